import { type Check, checkValue, is } from "../../node/support/option-checks.js";
import type { Records, StoreCondition, StoreWrite, Write } from "../../node/store.js";

/** A century: far from where a store's clock would overflow. */
const MAX_TTL = 100 * 365 * 86_400;

export const TTL_CHECK: Check = (value) =>
  is.seconds(value) ?? ((value as number) <= MAX_TTL ? undefined : `at most ${MAX_TTL} seconds`);

const IS_BUFFER: Check = (value) => (Buffer.isBuffer(value) ? undefined : "a Buffer");

/** `Store.commit` of a bundled store. All is checked first: Redis does not undo the start of a script that fails. */
export async function commitBytes(
  records: Records,
  conditions: readonly StoreCondition[],
  writes: readonly StoreWrite[],
): Promise<boolean> {
  return records.commit(conditions.map(checked), writes.map(checked));
}

function checked({ key, value, ttl }: StoreWrite): Write {
  checkValue("A key", key, is.text);
  if (value !== undefined) checkValue("A value", value, IS_BUFFER);
  if (ttl !== undefined) checkValue("ttl", ttl, TTL_CHECK);
  return { key, value: value?.toString("latin1"), ttl };
}
