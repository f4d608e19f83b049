// A route's `subscribers`: a CSV file of IMSI and MSISDN prefixes and ranges, each perhaps with its peers.
import { CommandError } from "../../errors.js";
import { columnKey, parseCsv } from "../../input/csv.js";
import type { Terminal } from "../../terminal.js";

const KINDS = ["imsi", "msisdn"] as const;
type Kind = (typeof KINDS)[number];

/** What a column may be called, without its spelling. */
const FIRST = /^(imsi|msisdn)(?:s|from|start|first|prefix|range)?$/;
const LAST = /^(imsi|msisdn)?(?:to|end|last)$/;
const PEERS = /^peers?$/;
const REMARK = /^(?:name|notes?|comments?|description|remarks?)$/;

/** The rows that have the same peers. */
export interface SubscriberGroup extends Record<Kind, string[]> {
  /** Empty for the rows that leave it to the route. */
  readonly peers: string[];
  /** `file:line` of one of its numbers, or without one of its first row. */
  place(kind?: Kind, index?: number): string;
}

export function parseSubscribers(text: string, path: string, terminal: Terminal): SubscriberGroup[] {
  const table = parseCsv(text, path);
  const keys = table.columns.map(columnKey);
  const column = (isIt: (key: string) => boolean): number => {
    const [first, second] = [keys.findIndex(isIt), keys.findLastIndex(isIt)];
    if (first === second) return first;
    throw new CommandError(
      `${path}: the columns "${table.columns[first]}" and "${table.columns[second]}" mean the same`,
    );
  };
  const kinds = KINDS.map((kind) => ({
    kind,
    first: column((key) => FIRST.exec(key)?.[1] === kind),
    last: column((key) => LAST.test(key) && (LAST.exec(key)![1] ?? kind) === kind),
  })).filter(({ first }) => first >= 0);
  if (kinds.length === 0)
    throw new CommandError(`${path}: no column is called imsi or msisdn; found ${table.columns.join(", ")}`);
  const peersAt = column((key) => PEERS.test(key));
  const unread = table.columns.filter(
    (_, index) => ![FIRST, LAST, PEERS, REMARK].some((known) => known.test(keys[index]!)),
  );
  if (unread.length > 0) terminal.warn(`${path}: these columns are not read: ${unread.join(", ")}`);

  const groups = new Map<string, SubscriberGroup & { rows: Record<Kind, number[]> }>();
  for (const [row, cells] of table.rows.entries()) {
    const hosts = cells[peersAt] ?? "";
    let group = groups.get(hosts);
    if (group === undefined) {
      const rows: Record<Kind, number[]> = { imsi: [], msisdn: [] };
      const place = (kind?: Kind, index = 0): string => table.place(kind ? rows[kind][index]! : row);
      groups.set(
        hosts,
        (group = { peers: hosts.split(/[\s,;|]+/).filter(Boolean), imsi: [], msisdn: [], rows, place }),
      );
    }
    const filled = kinds.filter(({ first }) => cells[first] !== "");
    if (filled.length === 0)
      throw new CommandError(`${table.place(row)}: the row has no ${kinds.map(({ kind }) => kind).join(" or ")}`);
    for (const { kind, first, last } of filled) {
      const number = cells[last] ? `${cells[first]}-${cells[last]}` : cells[first]!;
      // No country code of E.212 starts with 1, and the test network's is 001.
      if (kind === "imsi" && number.startsWith("1")) {
        throw new CommandError(
          `${table.place(row)}: the IMSI ${number} has lost its leading zeros; format the column as text`,
        );
      }
      group[kind].push(number);
      group.rows[kind].push(row);
    }
  }
  return [...groups.values()];
}
