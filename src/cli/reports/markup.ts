import { escapeText } from "../../message/index.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** Text that stays text in XML and HTML, in an element or an attribute. XML has no way to write some characters. */
export function escapeMarkup(text: string): string {
  return escapeText(text)
    .replace(/[&<>"']/g, (character) => ENTITIES[character] as string)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}
