// Which PCRF holds a subscriber's IP-CAN session (TS 29.213 §7.3). Bindings are hints, each under a key of its own: a
// stale one leads to a PCRF that refuses the request itself.
import * as C from "../../../constants/index.js";
import type { Store } from "../../../node/store.js";
import { unixTime } from "../../../node/support/clock.js";
import { firstOf, integerAt, nextOf, payloadAt, type Span, textOf } from "../content/avp-bytes.js";
import { imsiOf } from "../content/subscriber.js";
import { lifetimeFor, needsRenewal } from "./session-routes.js";
import { bounded, changeRecord, readRecord, writeRecord } from "./stored-records.js";

/** The interfaces whose sessions make a binding. The others only follow one. */
export const BINDING_APPLICATIONS: ReadonlySet<number> = new Set([C.APP_3GPP_GX, C.APP_3GPP_GXX, C.APP_3GPP_S9]);

/** A device has a /64 (TS 23.401 §5.3.1.2.2), which may lie in a shorter prefix that was delegated to it. */
const [DEVICE_PREFIX, SHORTEST_PREFIX] = [64, 32];
const MAX_SESSIONS_OF_SUBSCRIBER = 8;
const MAX_ADDRESSES_OF_SESSION = 16;

interface Binding {
  peer: string;
  /** The sessions that keep it alive. */
  sessions: string[];
}

interface BoundSession {
  peer: string;
  apn: string | undefined;
  /** The keys of its bindings. */
  subscriber: string | undefined;
  addresses: string[];
  at: number;
}

function apnOf(avps: Span): string | undefined {
  // The operator's part of an APN is optional, and case does not count (TS 23.003 §9.1).
  const apn = textOf(avps, C.AVP_CALLED_STATION_ID)?.toLowerCase();
  return apn && bounded(apn.replace(/\.mnc\d{3}\.mcc\d{3}\.gprs$/, ""));
}

export function subscriberKeyOf(avps: Span): string | undefined {
  const [imsi, apn] = [imsiOf(avps), apnOf(avps)];
  return imsi && apn && `binding:imsi:${imsi}@${apn}`;
}

function payloadOf(avps: Span, code: number): Buffer | undefined {
  const at = firstOf(avps, code);
  return at < 0 ? undefined : payloadAt(avps.source, at);
}

/** The keys for the request's addresses. `lengths` gives the lengths to which an IPv6 prefix is cut. */
function addressKeys(avps: Span, apn: string | undefined, lengths: (own: number) => number[]): string[] {
  const ipv4 = payloadOf(avps, C.AVP_FRAMED_IP_ADDRESS);
  const keys = ipv4?.length === 4 ? [`binding:ipv4:${ipv4.join(".")}`] : [];
  const prefix = payloadOf(avps, C.AVP_FRAMED_IPV6_PREFIX);
  const own = prefix?.[1] ?? Infinity;
  if (own <= 128 && prefix!.length >= 2 + own / 8) {
    const bits = BigInt(`0x${Buffer.concat([prefix!.subarray(2)], 16).toString("hex")}`);
    for (const length of new Set(lengths(own).filter((each) => each <= own))) {
      const spare = BigInt(128 - length);
      keys.push(`binding:ipv6:${((bits >> spare) << spare).toString(16).padStart(32, "0")}/${length}`);
    }
  }
  return apn ? keys.map((key) => `${key}@${apn}`) : keys;
}

function releasesAddress(avps: Span): boolean {
  for (let at = firstOf(avps, C.AVP_TGPP_EVENT_TRIGGER, C.VENDOR_TGPP); at >= 0; at = nextOf(avps, at)) {
    if (integerAt(avps.source, at) === C.E_EVENT_TRIGGER_UE_IP_ADDRESS_RELEASE) return true;
  }
  return false;
}

export class PolicyBindings {
  readonly #store: Store;
  readonly #maxAge: number;
  readonly #ttl: number;

  constructor(store: Store, maxAge: number) {
    this.#store = store;
    this.#maxAge = maxAge;
    this.#ttl = lifetimeFor(maxAge);
  }

  /** The PCRF of the subscriber's other sessions with this APN. A new session's address says nothing: it may be reused. */
  pcrfOfSubscriber(avps: Span): Promise<string | undefined> {
    return this.#firstBound([subscriberKeyOf(avps)]);
  }

  /** The PCRF for an Rx request. Two APNs may use the same private addresses, so keys with the APN come first. */
  async pcrfFor(avps: Span): Promise<string | undefined> {
    const apn = apnOf(avps);
    const usual = (own: number): number[] => [own, DEVICE_PREFIX];
    const shorter = (): number[] =>
      Array.from({ length: DEVICE_PREFIX - SHORTEST_PREFIX }, (_, index) => DEVICE_PREFIX - 1 - index);
    const inApn = apn ? [...addressKeys(avps, apn, usual), subscriberKeyOf(avps)] : [];
    const found = await this.#firstBound([...inApn, ...addressKeys(avps, undefined, usual)]);
    return found ?? this.#firstBound(addressKeys(avps, undefined, shorter).filter((key) => key.includes("/")));
  }

  /** Notes a session that `peer` has accepted. */
  open(id: string, peer: string, avps: Span): Promise<void> {
    const session = { peer, apn: apnOf(avps), subscriber: subscriberKeyOf(avps), addresses: [], at: unixTime() };
    return this.#save(id, session, keysOfSession(avps, session.apn), [], true);
  }

  /** Follows an update that allocates or releases an address, and keeps the bindings of a long session alive. */
  async update(id: string, avps: Span): Promise<void> {
    const session = await readRecord<BoundSession>(this.#store, sessionKey(id));
    if (session === undefined) return;
    const named = keysOfSession(avps, session.apn);
    const isRelease = releasesAddress(avps);
    const changed = named.filter((key) => session.addresses.includes(key) === isRelease);
    const isDue = needsRenewal(session.at, this.#maxAge);
    if (changed.length > 0 || isDue)
      await this.#save(id, session, isRelease ? [] : changed, isRelease ? changed : [], isDue);
  }

  async close(id: string): Promise<void> {
    const session = await readRecord<BoundSession>(this.#store, sessionKey(id));
    if (session === undefined) return;
    await Promise.all([
      ...[...session.addresses, session.subscriber].flatMap((key) => (key ? this.#leave(key, id) : [])),
      writeRecord(this.#store, sessionKey(id), undefined, 0),
    ]);
  }

  async #save(id: string, session: BoundSession, added: string[], released: string[], renews: boolean): Promise<void> {
    const [store, ttl] = [this.#store, this.#ttl];
    const { peer, subscriber } = session;
    const own: Binding = { peer, sessions: [id] };
    const kept = session.addresses
      .filter((key) => !released.includes(key))
      .slice(added.length - MAX_ADDRESSES_OF_SESSION);
    const at = renews ? unixTime() : session.at;
    const writes = [
      writeRecord(store, sessionKey(id), { ...session, addresses: [...kept, ...added], at }, ttl),
      ...added.map((key) => writeRecord(store, key, own, ttl)),
      ...session.addresses.filter((key) => !kept.includes(key)).map((key) => this.#leave(key, id)),
    ];
    if (renews) {
      // An address that has since gone to another session stays with that one.
      const renew = (old: Binding | undefined): Binding | undefined =>
        old?.sessions.includes(id) === false ? old : own;
      for (const key of kept) writes.push(changeRecord(store, key, ttl, renew));
      if (subscriber) writes.push(changeRecord<Binding>(store, subscriber, ttl, (old) => joined(old, peer, id)));
    }
    await Promise.all(writes);
  }

  #leave(key: string, id: string): Promise<void> {
    return changeRecord<Binding>(this.#store, key, this.#ttl, (old) => {
      if (!old?.sessions.includes(id)) return old;
      return old.sessions.length === 1 ? undefined : { ...old, sessions: old.sessions.filter((each) => each !== id) };
    });
  }

  async #firstBound(keys: (string | undefined)[]): Promise<string | undefined> {
    const bindings = await Promise.all(keys.flatMap((key) => (key ? readRecord<Binding>(this.#store, key) : [])));
    return bindings.find((binding) => binding !== undefined)?.peer;
  }
}

function sessionKey(id: string): string {
  return `binding:session:${id}`;
}

function keysOfSession(avps: Span, apn: string | undefined): string[] {
  const lengths = (own: number): number[] => [own, DEVICE_PREFIX];
  return [...new Set([...addressKeys(avps, apn, lengths), ...addressKeys(avps, undefined, lengths)])];
}

function joined(binding: Binding | undefined, peer: string, id: string): Binding {
  const others = binding?.peer === peer ? binding.sessions.filter((each) => each !== id) : [];
  return { peer, sessions: [...others, id].slice(-MAX_SESSIONS_OF_SUBSCRIBER) };
}
