// Where each session's first request went, so that its later ones can follow.
import * as C from "../../../constants/index.js";
import type { MessageHeader } from "../../../message/index.js";
import type { Store } from "../../../node/store.js";
import { now, unixTime } from "../../../node/support/clock.js";
import { integerOf, type Span, textOf } from "../content/avp-bytes.js";
import { bounded, readRecord, writeRecord } from "./stored-records.js";

/** A request's place in its session. Of an AAR and its like, that cannot be told, and they count as `"later"`. */
export interface SessionStep {
  readonly id: string;
  readonly phase: "first" | "later" | "last";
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
  const id = phase && textOf(avps, C.AVP_SESSION_ID);
  return id === undefined ? undefined : { id: bounded(id), phase: phase! };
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

export interface SessionLimits {
  readonly maxSessions: number;
  readonly maxAge: number;
}

/** Two generations, so that forgetting the sessions that have been silent longest costs nothing. */
export class LocalSessions {
  #young = new Map<string, Placement>();
  #old = new Map<string, Placement>();
  #youngSince = now();

  /** A session that is asked for counts as new again. */
  get(id: string, limits: SessionLimits): Placement | undefined {
    this.#age(limits);
    const young = this.#young.get(id);
    const old = young === undefined ? this.#old.get(id) : undefined;
    if (old !== undefined) this.set(id, old, limits);
    return young ?? old;
  }

  set(id: string, placement: Placement, limits: SessionLimits): void {
    this.#age(limits);
    this.#young.set(id, placement);
  }

  delete(id: string): void {
    this.#young.delete(id);
    this.#old.delete(id);
  }

  #age({ maxSessions, maxAge }: SessionLimits): void {
    const age = now() - this.#youngSince;
    if (this.#young.size < maxSessions && age < maxAge) return;
    this.#old = age < 2 * maxAge ? this.#young : new Map<string, Placement>();
    this.#young = new Map();
    this.#youngSince += age;
  }
}

/** The same in a store, for agents that share their sessions. */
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
