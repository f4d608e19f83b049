import { escapeText } from "../../../message/index.js";

/** HTML that this package wrote. Anything else that is put into a template is text. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | readonly Content[];

export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.reduce((all, part, index) => all + sourceOf(values[index - 1]!) + part));
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "object") return content.map(sourceOf).join("");
  return escapeText(String(content)).replace(/[&<>"']/g, (symbol) => `&#${symbol.charCodeAt(0)};`);
}

/** With three significant digits or more, and a dash for no value. */
export function figure(value: number | null | undefined): string {
  if (value === null || value === undefined) return "–";
  const decimals = value >= 100 ? 0 : value >= 10 ? 1 : 2;
  return Number(value.toFixed(decimals)).toLocaleString("en-US");
}
