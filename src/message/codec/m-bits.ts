// 3GPP lets each application choose the M bit of an AVP that it reuses. A shared group has one class and one encoder,
// so the few bits that differ are changed in the bytes, right after the group's properties are written.
import type { Field, MBits, Plan } from "../schema/plan.js";
import type { ByteWriter } from "../wire/byte-writer.js";
import { padded } from "../wire/layout.js";

/** The flags of a new AVP of the field, in a message of an application with these bits. */
export function flagsOf(field: Field, plan: Plan, bits: MBits | undefined): number {
  return field.flags ^ ((bits && plan.flipsFor(bits)?.[field.slot]) ?? 0);
}

/** Corrects the AVPs that were written for the plan's properties from `start` on. */
export function applyMBits(plan: Plan, bits: MBits, { view, offset }: ByteWriter, start: number): void {
  const flips = plan.flipsFor(bits);
  if (flips === undefined) return;
  for (let at = start; at < offset;) {
    const word = view.getInt32(at + 4);
    const { slot } = plan.find(view.getUint32(at), word < 0 ? view.getUint32(at + 8) : 0)!;
    view.setUint8(at + 4, (word >>> 24) ^ flips[slot]!);
    at += padded(word & 0xffffff);
  }
}
