// The subscriber CSV, and what has happened to each subscriber since it was read.
import * as C from "../../constants/index.js";
import { escapeText } from "../../message/index.js";
import { CommandError } from "../errors.js";
import { columnKey, type Table } from "../input/csv.js";
import { type Keys, opcOf } from "./milenage.js";

export const UNITS = ["octets", "seconds", "events"] as const;
export type Unit = (typeof UNITS)[number];

export interface Profile {
  readonly imsi: string | undefined;
  readonly msisdn: string | undefined;
  readonly keys: Keys | undefined;
  readonly amf: Buffer;
  readonly sqn: number;
  /** A unit without a balance is unlimited. */
  readonly balances: Readonly<Record<Unit, bigint | undefined>>;
  readonly apn: string;
  readonly qci: number;
  readonly uplink: number;
  readonly downlink: number;
}

export interface Subscriber {
  profile: Profile;
  sqn: number;
  readonly used: Record<Unit, bigint>;
  readonly reserved: Record<Unit, bigint>;
  mme?: { destinationHost: string; destinationRealm: string } | undefined;
}

const COLUMNS = ["imsi", "msisdn", "k", "op", "opc", "amf", "sqn", ...UNITS, "apn", "qci", "uplink", "downlink"];
/** Other names that exports of subscribers commonly have. */
const ALIASES: Record<string, string | undefined> = { ki: "k", key: "k", balance: "octets" };
const MULTIPLES: Record<string, bigint> = { "": 1n, k: 1000n, m: 1000n ** 2n, g: 1000n ** 3n };

export function readProfiles(table: Table, name: string, warn: (text: string) => void): Profile[] {
  const names = table.columns.map(columnKey).map((key) => (Object.hasOwn(ALIASES, key) ? ALIASES[key]! : key));
  if (!names.includes("imsi") && !names.includes("msisdn"))
    throw new CommandError(`${name} needs a column imsi or msisdn`);
  const unread = table.columns.filter((_, index) => !COLUMNS.includes(names[index]!));
  if (unread.length > 0)
    warn(`${name}: not read: ${escapeText(unread.join(", "))}. The columns are ${COLUMNS.join(", ")}`);
  const seen = new Set<string>();
  return table.rows.map((row, index) => {
    const fail = (cause: string): never => {
      throw new CommandError(`${table.place(index)}: ${cause}`);
    };
    const profile = profileOf((column) => row[names.indexOf(column)] || undefined, fail);
    if (profile.imsi === undefined && profile.msisdn === undefined) fail("the row has neither imsi nor msisdn");
    for (const id of idsOf(profile)) {
      if (seen.has(id)) fail(`${id} is in an earlier row too`);
      seen.add(id);
    }
    return profile;
  });
}

function profileOf(cell: (column: string) => string | undefined, fail: (cause: string) => never): Profile {
  const read = (column: string, form: RegExp, expected: string): RegExpExecArray | undefined => {
    const text = cell(column);
    if (text === undefined) return undefined;
    // A key is a secret, and stays out of the log.
    const given = ["k", "op", "opc"].includes(column) ? "" : `, not "${escapeText(text.slice(0, 40))}"`;
    return form.exec(text) ?? fail(`${column}: expected ${expected}${given}`);
  };
  const hex = (column: string, digits: number): Buffer | undefined => {
    const found = read(column, new RegExp(`^(?:0x)?([\\da-f]{${digits}})$`, "i"), `${digits} hex digits`);
    return found && Buffer.from(found[1]!, "hex");
  };
  const amount = (column: string): bigint | undefined => {
    const found = read(
      column,
      /^(\d{1,15})(?:\.0)? ?([kmg]?)(?:b|bps|bit\/s)?$/i,
      "a whole number, such as 500 or 10M",
    );
    return found && BigInt(found[1]!) * MULTIPLES[found[2]!.toLowerCase()]!;
  };
  const bounded = (column: string, most: number, usual: number): number => {
    const value = Number(amount(column) ?? usual);
    return value <= most ? value : fail(`${column}: expected ${most} at most`);
  };
  const [k, op] = [hex("k", 32), hex("op", 32)];
  const opc = hex("opc", 32) ?? (k && op && opcOf(k, op));
  if ((k === undefined) !== (opc === undefined)) fail("k needs opc or op beside it, and they need k");
  return {
    // A spreadsheet drops the zeros before a test network's 00101, which leaves 13 digits.
    imsi: read("imsi", /^\d{14,15}$/, "14 or 15 digits (has a spreadsheet dropped leading zeros?)")?.[0],
    msisdn: read("msisdn", /^\+?(\d{1,15})(?:\.0)?$/, "up to 15 digits")?.[1],
    keys: k && opc && { k, opc },
    amf: hex("amf", 4) ?? Buffer.of(0x80, 0),
    sqn: bounded("sqn", 2 ** 48 - 1, 0),
    balances: { octets: amount("octets"), seconds: amount("seconds"), events: amount("events") },
    apn: cell("apn") ?? "internet",
    qci: bounded("qci", 255, 9),
    uplink: bounded("uplink", 2 ** 32 - 1, 50_000_000),
    downlink: bounded("downlink", 2 ** 32 - 1, 100_000_000),
  };
}

function idsOf({ imsi, msisdn }: Profile): string[] {
  return [imsi && `imsi ${imsi}`, msisdn && `msisdn ${msisdn}`].filter((id) => id !== undefined);
}

export class Subscribers {
  #byId = new Map<string, Subscriber>();

  /** A subscriber who stays keeps their state. A balance that the file has changed is a top-up, and starts afresh. */
  replace(profiles: readonly Profile[]): void {
    const byId = new Map<string, Subscriber>();
    const none = (): Record<Unit, bigint> => ({ octets: 0n, seconds: 0n, events: 0n });
    for (const profile of profiles) {
      const ids = idsOf(profile);
      const subscriber = this.#byId.get(ids[0]!) ?? { profile, sqn: profile.sqn, used: none(), reserved: none() };
      for (const unit of UNITS)
        if (subscriber.profile.balances[unit] !== profile.balances[unit]) subscriber.used[unit] = 0n;
      if (subscriber.profile.sqn !== profile.sqn) subscriber.sqn = profile.sqn;
      subscriber.profile = profile;
      for (const id of ids) byId.set(id, subscriber);
    }
    this.#byId = byId;
  }

  withImsi(imsi: string): Subscriber | undefined {
    return this.#byId.get(`imsi ${imsi}`);
  }

  /** The subscriber that one of a request's Subscription-Ids names. A SIP URI or an NAI may hold either number. */
  named(ids: readonly { subscriptionIdType: number; subscriptionIdData: string }[]): Subscriber | undefined {
    for (const { subscriptionIdType: type, subscriptionIdData: data } of ids) {
      const digits = /^(?:sips?:|tel:)?\+?(\d+)(?:[@;]|$)/.exec(data)?.[1] ?? "";
      const byImsi = type === C.E_SUBSCRIPTION_ID_TYPE_END_USER_E164 ? undefined : this.withImsi(digits);
      const found =
        type === C.E_SUBSCRIPTION_ID_TYPE_END_USER_IMSI ? byImsi : (this.#byId.get(`msisdn ${digits}`) ?? byImsi);
      if (found !== undefined) return found;
    }
    return undefined;
  }
}
