// 3GPP lets each application choose the M bit of an AVP that it reuses. A shared group has one class and one encoder,
// so the few bits that differ are changed in the bytes, right after the group's properties are written.
import type { Field, Plan } from "../schema/plan.js";
import type { ByteWriter } from "../wire/byte-writer.js";
import { FLAG_MANDATORY, FLAG_VENDOR, padded } from "../wire/layout.js";

/** The flags of a new AVP of the field, in the message that `writer` is given. */
export function flagsOf(field: Field, plan: Plan, { mBits }: ByteWriter): number {
  return mBits !== undefined && plan.withOtherBit(mBits).includes(field) ? field.flags ^ FLAG_MANDATORY : field.flags;
}

/** Corrects the AVPs that were written for the plan's properties from `start` on. */
export function applyMBits(plan: Plan, writer: ByteWriter, start: number): void {
  if (writer.mBits === undefined || plan.withOtherBit(writer.mBits).length === 0) return;
  const { view, offset } = writer;
  for (let at = start; at < offset; at += padded(view.getInt32(at + 4) & 0xffffff)) {
    const vendorId = view.getUint8(at + 4) & FLAG_VENDOR ? view.getUint32(at + 8) : 0;
    view.setUint8(at + 4, flagsOf(plan.find(view.getUint32(at), vendorId)!, plan, writer));
  }
}
