// Gives records their Accounting-Record-Number (RFC 6733 §9.8.3). The counters are in the store, because a number that
// came again after a restart would make the server drop its record as a duplicate.
import * as C from "../../constants/index.js";
import type { AccountingRequest } from "../../message/commands/index.js";
import type { Store, StoreWrite } from "../../node/store.js";
import { type Counter, type Keys, packCounter, unpackCounter } from "./formats.js";

/** The seconds that a counter is kept after its session's last record: while the service goes on, and after its end. */
const OPEN_TTL = 90 * 86_400;
const ENDED_TTL = 600;

export interface NewRecord {
  /** The client's own copy, which has a Session-Id. */
  readonly record: AccountingRequest;
  /** The number that the user gave it. */
  readonly number: number | undefined;
  /** Whether the client has made up its Session-Id, which no later record will have. */
  readonly isSingle: boolean;
}

/** Numbers the records in order, and gives the writes that keep the counters in step. */
export async function numberRecords(store: Store, keys: Keys, records: readonly NewRecord[]): Promise<StoreWrite[]> {
  const counters = new Map<string, Counter>();
  const keyOf = ({ record }: NewRecord): string => keys.counter(record.sessionId!);
  await Promise.all(
    [...new Set(records.filter(({ isSingle }) => !isSingle).map(keyOf))].map(async (key) => {
      const value = await store.get(key);
      counters.set(key, value ? unpackCounter(key, value) : { next: 0, isOpen: false });
    }),
  );
  for (const each of records) {
    const { record, isSingle } = each;
    const counter = counters.get(keyOf(each));
    const number = (record.accountingRecordNumber = each.number ?? counter?.next ?? 0);
    if (isSingle) continue;
    counters.set(keyOf(each), { next: Math.max(counter!.next, number + 1), isOpen: isOpenAfter(record, counter!) });
  }
  return [...counters].map(([key, counter]) => ({
    key,
    value: packCounter(counter),
    ttl: counter.isOpen ? OPEN_TTL : ENDED_TTL,
  }));
}

function isOpenAfter(record: AccountingRequest, { isOpen }: Counter): boolean {
  const type = record.accountingRecordType;
  if (type === C.E_ACCOUNTING_RECORD_TYPE_EVENT_RECORD) return isOpen;
  // §9.6: a STOP_RECORD without a sub-session ends them all, and one with it ends only that one.
  return type !== C.E_ACCOUNTING_RECORD_TYPE_STOP_RECORD || (isOpen && record.hasAvp(C.AVP_ACCOUNTING_SUB_SESSION_ID));
}
