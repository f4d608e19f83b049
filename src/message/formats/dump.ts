import { Avp } from "../avp/avp.js";
import { type AvpPlace, meaningOf } from "../avp/meaning.js";
import { membersOf } from "../avp/members.js";
import { flagLetters, formatAvp, mayHoldSecret, valueText } from "../avp/format.js";
import { DiameterError } from "../errors.js";
import { AvpGroup } from "../group.js";
import { Message } from "../message.js";
import { describe, escapeText } from "../text.js";
import { MAX_DEPTH } from "../wire/layout.js";

/** The options of {@link dump}. */
export interface DumpOptions {
  /** Default: an indented tree of text. */
  format?: "text" | "xml";
  /** Leave out the values of passwords and keys, as for a log. */
  mask?: boolean;
}

/** A message, a group or an AVP with all that it holds, safe to print. A malformed value is shown as its bytes. */
export function dump(subject: Message | AvpGroup | Avp, { format = "text", mask = false }: DumpOptions = {}): string {
  if (!(subject instanceof Avp || subject instanceof AvpGroup)) {
    throw new DiameterError(
      "ERR_DIAMETER_ARGUMENT",
      `dump takes a message, a group or an Avp, not ${describe(subject)}`,
    );
  }
  if (format === "xml") return `${xmlLines(subject, mask).join("\n")}\n`;
  if (format !== "text") {
    throw new DiameterError("ERR_DIAMETER_ARGUMENT", `the format is "text" or "xml", not ${describe(format)}`);
  }
  if (subject instanceof Avp) return `${formatAvp(subject, { members: true, mask })}\n`;
  const title = subject instanceof Message ? subject.toString() : escapeText(subject.constructor.name);
  const place = placeIn(subject);
  const avps = place.siblings.map((avp) => formatAvp(avp, { ...place, members: true, depth: 1, mask }));
  return `${[title, ...avps].join("\n")}\n`;
}

function placeIn(group: AvpGroup): AvpPlace & { siblings: Avp[] } {
  return { applicationId: group instanceof Message ? group.header.applicationId : undefined, siblings: group.avps };
}

function xmlLines(subject: AvpGroup | Avp, mask: boolean): string[] {
  if (subject instanceof Avp) return [avpXml(subject, 0, mask, {})];
  const place = placeIn(subject);
  const avps = place.siblings.map((avp) => avpXml(avp, 1, mask, place));
  if (!(subject instanceof Message))
    return [`<group${attributes({ name: subject.constructor.name })}>`, ...avps, "</group>"];
  const { version, commandFlags, commandCode, applicationId, hopByHopIdentifier, endToEndIdentifier } = subject.header;
  const ids = { applicationId, hopByHopIdentifier, endToEndIdentifier };
  const header = attributes({ name: subject.name, version, commandCode, commandFlags, ...ids });
  return [`<message${header}>`, ...avps, "</message>"];
}

function avpXml(avp: Avp, depth: number, mask: boolean, place: AvpPlace): string {
  const indent = "  ".repeat(depth);
  const { name, code, vendorId } = avp;
  const open = `${indent}<avp${attributes({ name, code, vendorId: vendorId || undefined, flags: flagLetters(avp) })}`;
  const members = depth < MAX_DEPTH ? membersOf(avp) : undefined;
  if (members)
    return [
      `${open}>`,
      ...members.map((member) => avpXml(member, depth + 1, mask, { ...place, siblings: members })),
      `${indent}</avp>`,
    ].join("\n");
  if (mask && mayHoldSecret(avp)) return `${open} masked="true"/>`;
  const value = valueText(avp);
  const hex = value === undefined ? avp.payload.toString("hex") : undefined;
  return `${open}${attributes({ value, valueName: meaningOf(avp, place), hex })}/>`;
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escapeXml(String(value))}"`))
    .join("");
}

/** XML 1.0 cannot hold most control characters even as references, so they are written as `escapeText` does. */
function escapeXml(text: string): string {
  return escapeText(text)
    .replace(/[\ufffe\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`)
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
