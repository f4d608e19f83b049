import { type Check, checkValue, is } from "../../node/support/option-checks.js";
import type { StoreWrite } from "../../node/store.js";

/** A century: far from where a store's clock would overflow. */
const MAX_TTL = 100 * 365 * 86_400;

export const TTL_CHECK: Check = (value) =>
  is.seconds(value) ?? ((value as number) <= MAX_TTL ? undefined : `at most ${MAX_TTL} seconds`);

/** Run before anything is written: Redis does not undo the first writes of a script whose later one fails. */
export function checkWrites(writes: readonly StoreWrite[]): void {
  for (const { key, value, ttl } of writes) {
    checkValue("A key", key, is.text);
    if (value !== undefined) checkValue("A value", value, (each) => (Buffer.isBuffer(each) ? undefined : "a Buffer"));
    if (ttl !== undefined) checkValue("ttl", ttl, TTL_CHECK);
  }
}
