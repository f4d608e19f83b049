// Where each session's first request went, so that its later ones can follow.
import * as C from "../../../constants/index.js";
import type { MessageHeader } from "../../../message/index.js";
import type { Source } from "../../../message/wire/received-bytes.js";
import type { Store } from "../../../node/store.js";
import { unixTime } from "../../../node/support/clock.js";
import { firstOf, integerOf, type Span, textAt } from "../content/avp-bytes.js";
import { type Fingerprint, fingerprintOf } from "./session-table.js";
import { bounded, readRecord, writeRecord } from "./stored-records.js";

/** A request's place in its session. Of an AAR and its like, that cannot be told, and they count as `"later"`. */
export class SessionStep {
  readonly phase: "first" | "later" | "last";
  readonly fingerprint: Fingerprint;
  readonly #source: Source;
  readonly #at: number;

  /** @param at - The offset of the Session-Id. */
  constructor(phase: SessionStep["phase"], source: Source, at: number) {
    this.phase = phase;
    this.fingerprint = fingerprintOf(source.view, source.payloadStart(at), source.payloadEnd(at));
    this.#source = source;
    this.#at = at;
  }

  /** The Session-Id, as part of a store's key. */
  get id(): string {
    return bounded(textAt(this.#source, this.#at));
  }
}

/** By CC-Request-Type (RFC 8506 §8.3) and Accounting-Record-Type (RFC 6733 §9.8.1). An event has no session to follow. */
const CREDIT_PHASES = [undefined, "first", "later", "last"] as const;
const ACCOUNTING_PHASES = [undefined, undefined, "first", "later", "last"] as const;

function phaseOf(avps: Span, { commandCode }: MessageHeader): SessionStep["phase"] | undefined {
  if (commandCode === C.CMD_SESSION_TERMINATION) return "last";
  if (commandCode === C.CMD_CREDIT_CONTROL) return CREDIT_PHASES[integerOf(avps, C.AVP_CC_REQUEST_TYPE) ?? 0];
  if (commandCode === C.CMD_ACCOUNTING) return ACCOUNTING_PHASES[integerOf(avps, C.AVP_ACCOUNTING_RECORD_TYPE) ?? 0];
  const state = integerOf(avps, C.AVP_AUTH_SESSION_STATE);
  return state === C.E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED ? undefined : "later";
}

export function sessionStepOf(avps: Span, header: MessageHeader): SessionStep | undefined {
  const phase = phaseOf(avps, header);
  const at = phase === undefined ? -1 : firstOf(avps, C.AVP_SESSION_ID);
  return at < 0 ? undefined : new SessionStep(phase!, avps.source, at);
}

/** Where a session is served. */
export interface Placement {
  /** The peer's Origin-Host. */
  readonly peer: string;
  /** The name of its route's pool. */
  readonly pool: string;
  /** In a store, the Unix time at which it was written. */
  readonly at?: number;
}

/** Placements in a store, for agents that share their sessions. */
export const storedSessions = {
  get: (store: Store, id: string): Promise<Placement | undefined> => readRecord(store, `route:${id}`),
  set: (store: Store, id: string, placement: Placement | undefined, maxAge: number): Promise<void> =>
    writeRecord(store, `route:${id}`, placement && { ...placement, at: unixTime() }, lifetimeFor(maxAge)),
};

/** A record is renewed once it is half of `maxAge` old, and must then still last for all of `maxAge`. */
export function lifetimeFor(maxAge: number): number {
  return 1.5 * maxAge;
}

export function needsRenewal(writtenAt: number, maxAge: number): boolean {
  return Date.now() / 1000 - writtenAt > maxAge / 2;
}
