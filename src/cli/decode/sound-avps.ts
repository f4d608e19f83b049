// Reads AVPs of a message that may be malformed anywhere.
import type { Avp, Message } from "../../message/index.js";

/** The top-level AVPs with a code, or none if a fault hides them. */
export function soundAvps(message: Message, code: number): Avp[] {
  try {
    return message.hasAvp(code) ? message.findAvps([code, 0]) : [];
  } catch {
    return [];
  }
}

/** An Unsigned32 among a group's members. */
export function numberIn(group: Avp, code: number): number | undefined {
  try {
    const member = (group.value as Avp[]).find((each) => each.code === code && each.vendorId === 0);
    return member?.payload.length === 4 ? member.payload.readUInt32BE() : undefined;
  } catch {
    return undefined;
  }
}
