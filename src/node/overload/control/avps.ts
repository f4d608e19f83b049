// The AVPs of RFC 7683 and 8581 to 8583. They are read by code, so any command may bear them, and one that is
// malformed counts as absent. They are written without the M bit, which lets a peer that does not know them skip them.
import * as C from "../../../constants/index.js";
import { Avp, AvpDecodeError, AvpGroup, type Message } from "../../../message/index.js";
import { CONTENT } from "../../../message/values/symbols.js";
import { LONGEST_VALIDITY } from "./options.js";

/** The bits of OC-Feature-Vector. */
export const LOSS = 0x1n;
export const RATE = 0x4n;
export const PEER_REPORTS = 0x10n;

export const HOST = C.E_OC_REPORT_TYPE_HOST_REPORT;
export const REALM = C.E_OC_REPORT_TYPE_REALM_REPORT;
export const PEER = C.E_OC_REPORT_TYPE_PEER_REPORT;
export const TYPE_NAMES = ["host", "realm", "peer"] as const;

/** The Load-Value of a node that has nothing to do. */
export const IDLE = 65_535;
const DEFAULT_VALIDITY = 30;
const MOST_CACHED = 1024;
const LONGEST_CACHED = 512;

export interface Features {
  readonly vector: bigint;
  readonly source?: string | undefined;
  readonly peerAlgorithm?: bigint | undefined;
  /** The members that extensions have added, which an agent passes on. */
  readonly extensions?: readonly Avp[] | undefined;
}

export interface Report {
  readonly sequence: bigint;
  readonly type: number;
  readonly validity: number;
  readonly reduction?: number | undefined;
  readonly rate?: number | undefined;
  readonly source?: string | undefined;
}

export interface Load {
  readonly type: number;
  readonly value: number;
  readonly source: string;
}

/** One kind of grouped AVP, as a plain object. */
class Grouped<T> {
  readonly #code: number;
  readonly #read: (group: AvpGroup) => T | undefined;
  readonly #byPayload = new Map<string, T>();

  constructor(code: number, read: (group: AvpGroup) => T | undefined) {
    this.#code = code;
    this.#read = read;
  }

  allIn(message: Message): T[] {
    if (!message.hasAvp(this.#code)) return [];
    const values = unlessMalformed<unknown[]>(() => message.getValues(this.#code));
    const all =
      values?.map((value) => this.#from(() => value)) ??
      this.#avpsIn(message).map((avp) => this.#from(() => avp.value));
    return all.filter((each) => each !== undefined);
  }

  /** For one that a peer sends alike in every message, and that is therefore decoded once. */
  firstIn(message: Message): T | undefined {
    if (!message.hasAvp(this.#code)) return undefined;
    const payload = receivedPayload(message, this.#code);
    const known = payload === undefined ? undefined : this.#byPayload.get(payload);
    if (known !== undefined) return known;
    const [first] = this.allIn(message);
    // Its extensions would keep the buffer that they were read from.
    if (payload === undefined || first === undefined || (first as Partial<Features>).extensions?.length) return first;
    if (this.#byPayload.size >= MOST_CACHED) this.#byPayload.clear();
    this.#byPayload.set(payload, first);
    return first;
  }

  /** Leaves in the message only those that are sound and pass the test, as they came. */
  keep(message: Message, test: (each: T) => boolean): void {
    const kept = this.#avpsIn(message).filter((avp) => {
      const each = this.#from(() => avp.value);
      return each !== undefined && test(each);
    });
    this.remove(message);
    for (const avp of kept) message.additionalAvps.push(avp);
  }

  remove(message: Message): void {
    if (message.hasAvp(this.#code)) message.setValue(this.#code, 0, undefined);
  }

  #avpsIn(message: Message): Avp[] {
    return unlessMalformed(() => message.findAvps([this.#code, 0])) ?? [];
  }

  #from(getValue: () => unknown): T | undefined {
    return unlessMalformed(() => {
      const value = getValue();
      if (value instanceof AvpGroup) return this.#read(value);
      return Array.isArray(value) ? this.#read(new AvpGroup({ avps: value as Avp[] })) : undefined;
    });
  }
}

/** The payload of a message's only such AVP, if it is short and still as it was received. */
function receivedPayload(message: Message, code: number): string | undefined {
  const content = message[CONTENT];
  const field = content.plan.find(code, 0);
  if (field === undefined ? content.additional !== undefined : content.cellOf(field) !== undefined) return undefined;
  const offsets = content.occurrences(code, 0);
  if (offsets.length !== 1) return undefined;
  const source = content.source!;
  const [start, end] = [source.payloadStart(offsets[0]!), source.payloadEnd(offsets[0]!)];
  return end - start <= LONGEST_CACHED ? source.bytes.toString("latin1", start, end) : undefined;
}

function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof AvpDecodeError) return undefined;
    throw error;
  }
}

const FEATURE_MEMBERS: readonly number[] = [C.AVP_OC_FEATURE_VECTOR, C.AVP_SOURCEID, C.AVP_OC_PEER_ALGO];

export const FEATURES = new Grouped<Features>(C.AVP_OC_SUPPORTED_FEATURES, (group) => ({
  vector: group.getValue(C.AVP_OC_FEATURE_VECTOR) ?? LOSS,
  source: group.getValue(C.AVP_SOURCEID),
  peerAlgorithm: group.getValue(C.AVP_OC_PEER_ALGO),
  extensions: group.additionalAvps.filter(({ code, vendorId }) => vendorId !== 0 || !FEATURE_MEMBERS.includes(code)),
}));

export const REPORTS = new Grouped<Report>(C.AVP_OC_OLR, (group) => {
  const sequence = group.getValue(C.AVP_OC_SEQUENCE_NUMBER);
  const type = group.getValue(C.AVP_OC_REPORT_TYPE);
  if (sequence === undefined || type === undefined) return undefined;
  const validity = group.getValue(C.AVP_OC_VALIDITY_DURATION) ?? DEFAULT_VALIDITY;
  return {
    sequence,
    type,
    validity: validity > LONGEST_VALIDITY ? DEFAULT_VALIDITY : validity,
    reduction: group.getValue(C.AVP_OC_REDUCTION_PERCENTAGE),
    rate: group.getValue(C.AVP_OC_MAXIMUM_RATE),
    source: group.getValue(C.AVP_SOURCEID),
  };
});

export const LOADS = new Grouped<Load>(C.AVP_LOAD, (group) => {
  const type = group.getValue(C.AVP_LOAD_TYPE);
  const value = group.getValue(C.AVP_LOAD_VALUE);
  const source = group.getValue(C.AVP_SOURCEID);
  if (type === undefined || value === undefined || source === undefined || value > IDLE) return undefined;
  return { type, value: Number(value), source };
});

export function hasAny(answer: Message): boolean {
  return answer.hasAvp(C.AVP_OC_SUPPORTED_FEATURES) || answer.hasAvp(C.AVP_OC_OLR) || answer.hasAvp(C.AVP_LOAD);
}

export function removeAll(answer: Message): void {
  for (const kind of [FEATURES, REPORTS, LOADS]) kind.remove(answer);
}

function avpOf(code: number, value: unknown): Avp {
  return Object.assign(Avp.new(code, 0, { value }), { flags: 0 });
}

function groupOf(code: number, members: [code: number, value: unknown][], others: readonly Avp[] = []): Avp {
  const present = members.filter(([, value]) => value !== undefined);
  return avpOf(code, [...present.map((member) => avpOf(...member)), ...others]);
}

export function reportAvp(report: Report): Avp {
  return groupOf(C.AVP_OC_OLR, [
    [C.AVP_OC_SEQUENCE_NUMBER, report.sequence],
    [C.AVP_OC_REPORT_TYPE, report.type],
    [C.AVP_OC_REDUCTION_PERCENTAGE, report.reduction],
    [C.AVP_OC_VALIDITY_DURATION, report.validity],
    [C.AVP_SOURCEID, report.source],
    [C.AVP_OC_MAXIMUM_RATE, report.rate],
  ]);
}

export function loadAvp({ type, value, source }: Load): Avp {
  return groupOf(C.AVP_LOAD, [
    [C.AVP_LOAD_TYPE, type],
    [C.AVP_LOAD_VALUE, BigInt(value)],
    [C.AVP_SOURCEID, source],
  ]);
}

export function featuresAvp({ vector, source, peerAlgorithm, extensions }: Features): Avp {
  const members: [number, unknown][] = [
    [C.AVP_OC_FEATURE_VECTOR, vector],
    [C.AVP_SOURCEID, source],
    [C.AVP_OC_PEER_ALGO, peerAlgorithm],
  ];
  return groupOf(C.AVP_OC_SUPPORTED_FEATURES, members, extensions);
}

/** Nearly every message bears the same few AVPs, which are encoded once. */
export class AvpCache {
  readonly #avps = new Map<string, Avp>();

  features(features: Features): Avp {
    if (features.extensions?.length) return featuresAvp(features);
    return this.#get(`f${features.vector} ${features.peerAlgorithm} ${features.source}`, featuresAvp, features);
  }

  report(report: Report): Avp {
    return this.#get(`r${report.sequence} ${report.rate} ${report.source}`, reportAvp, report);
  }

  load(load: Load): Avp {
    return this.#get(`l${load.type} ${load.value} ${load.source}`, loadAvp, load);
  }

  #get<T>(key: string, make: (content: T) => Avp, content: T): Avp {
    let avp = this.#avps.get(key);
    if (avp !== undefined) return avp;
    if (this.#avps.size >= MOST_CACHED) this.#avps.clear();
    this.#avps.set(key, (avp = make(content)));
    return avp;
  }
}
