// The accounting sessions whose service goes on: their interim records, and their Accounting-Realtime-Required.
import * as C from "../../constants/index.js";
import type { AccountingRequest } from "../../message/commands/index.js";
import type { Message } from "../../message/index.js";
import type { Application } from "../application.js";
import { Alarm } from "../sessions/alarm.js";
import { authorizationsOf } from "../sessions/authorization/authorizations.js";
import { SessionError } from "../sessions/errors.js";
import { read, readAll } from "../sessions/reading.js";
import { type AccountingEvent, STATE_OF_TYPE, transition } from "./machine.js";

const MAX_SESSIONS = 1_000_000;

/** The AVPs that say whose session it is and where its records go. Usage is never copied, or it would count twice. */
const IDENTITY = [
  C.AVP_SESSION_ID,
  C.AVP_DESTINATION_REALM,
  C.AVP_DESTINATION_HOST,
  C.AVP_USER_NAME,
  C.AVP_ACCOUNTING_SUB_SESSION_ID,
  C.AVP_ACCT_SESSION_ID,
  C.AVP_ACCT_MULTI_SESSION_ID,
  C.AVP_SERVICE_CONTEXT_ID,
  C.AVP_CLASS,
];

/** One sequence of records: a session, or one of its sub-sessions (RFC 6733 §9.5). */
export class OpenSession {
  /** By AVP code. */
  readonly identity = new Map<number, unknown[]>();
  readonly alarm = new Alarm();
  interval = 0;
  realtime: number | undefined;
  /** Whether a server has set these two, so that a record's own values no longer count. */
  isDirected = { interval: false, realtime: false };
  isStopping = false;

  constructor(
    readonly sessionId: string,
    readonly subSessionId: bigint | undefined,
  ) {}

  /** Gives a record each identifying AVP that it lacks. */
  identify(record: Message, codes: readonly number[] = IDENTITY): void {
    for (const code of codes) {
      if (!record.hasAvp(code)) for (const value of this.identity.get(code) ?? []) record.addValue(code, 0, value);
    }
  }
}

export interface OpenSessionsListener {
  interimDue(session: OpenSession): void;
  disconnect(sessionId: string, cause: Error): void;
}

export class OpenSessions {
  readonly #sessions = new Map<string, Map<bigint | undefined, OpenSession>>();
  #count = 0;

  constructor(
    private readonly app: Application,
    private readonly listener: OpenSessionsListener,
  ) {}

  get isEmpty(): boolean {
    return this.#count === 0;
  }

  /** Takes note of a new record, and gives it its session's Class. Returns its Accounting-Realtime-Required. */
  enter(record: AccountingRequest): number | undefined {
    const authorization = authorizationsOf(this.app.node).get(record.sessionId!);
    if (authorization && !record.hasAvp(C.AVP_CLASS)) {
      for (const value of authorization.classes) record.addValue(C.AVP_CLASS, 0, value);
    }
    const realtime = read(record, C.AVP_ACCOUNTING_REALTIME_REQUIRED) ?? authorization?.realtimeRequired;
    const state = STATE_OF_TYPE[record.accountingRecordType!];
    this.#find(record)?.identify(record, [C.AVP_CLASS]);
    if (state === "PendingE") return realtime;
    if (state === "PendingL") {
      for (const session of this.#endedBy(record)) {
        session.isStopping = true;
        session.alarm.clear();
      }
      return undefined;
    }

    // An interim record opens its session too, so that one which began before a restart can go on.
    const session = this.#find(record) ?? this.#open(record);
    session.isStopping = false;
    for (const code of IDENTITY) {
      const values = readAll<unknown>(record, code).map((value) =>
        Buffer.isBuffer(value) ? Buffer.from(value) : value,
      );
      if (values.length > 0) session.identity.set(code, values);
    }
    const interval = read(record, C.AVP_ACCT_INTERIM_INTERVAL) ?? authorization?.interimInterval;
    if (!session.isDirected.interval) session.interval = interval ?? session.interval;
    if (!session.isDirected.realtime) session.realtime = realtime ?? session.realtime;
    this.schedule(session);
    return session.realtime;
  }

  /** A record is in the store. */
  stored(record: AccountingRequest): void {
    if (STATE_OF_TYPE[record.accountingRecordType!] !== "PendingL") return;
    for (const session of this.#endedBy(record)) if (session.isStopping) this.#forget(session);
  }

  /** §9.8.2 and §9.8.7: what an accounting server answers overrides what the client had. */
  learn(record: AccountingRequest, answer: Message): void {
    const session = this.#find(record);
    if (session === undefined) return;
    const interval = read(answer, C.AVP_ACCT_INTERIM_INTERVAL);
    const realtime = read(answer, C.AVP_ACCOUNTING_REALTIME_REQUIRED);
    session.isDirected.interval ||= interval !== undefined;
    session.isDirected.realtime ||= realtime !== undefined;
    session.realtime = realtime ?? session.realtime;
    if (interval === undefined || interval === session.interval) return;
    session.interval = interval;
    this.schedule(session);
  }

  /** Applies the state machine to a record that has failed. */
  fail(record: AccountingRequest, event: AccountingEvent, cause: Error): void {
    const session = this.#find(record);
    const state = STATE_OF_TYPE[record.accountingRecordType!];
    if (session === undefined || state === undefined) return;
    if (transition(state, event, session.realtime) === "Disconnect") this.#disconnect(session, cause);
  }

  /** §9.8.7: DELIVER_AND_GRANT grants the service only as long as there is a connection to an accounting server. */
  loseServers(cause: Error): void {
    for (const session of [...this.#sessions.values()].flatMap((subSessions) => [...subSessions.values()])) {
      if (transition("PendingI", "Failure-To-Send", session.realtime) === "Disconnect")
        this.#disconnect(session, cause);
    }
  }

  /** §9.8.2: up to a tenth early, at random, so that sessions which began together do not report together. */
  schedule(session: OpenSession): void {
    if (session.interval === 0 || session.isStopping) return session.alarm.clear();
    session.alarm.set(session.interval * (1 - Math.random() / 10), () => {
      this.schedule(session);
      this.listener.interimDue(session);
    });
  }

  clear(): void {
    for (const subSessions of this.#sessions.values())
      for (const session of subSessions.values()) this.#forget(session);
  }

  #find(record: AccountingRequest): OpenSession | undefined {
    return this.#sessions.get(record.sessionId!)?.get(record.accountingSubSessionId);
  }

  /** §9.6: a STOP_RECORD without a sub-session ends them all. */
  #endedBy(stop: AccountingRequest): OpenSession[] {
    const sub = stop.accountingSubSessionId;
    const all = [...(this.#sessions.get(stop.sessionId!)?.values() ?? [])];
    return sub === undefined ? all : all.filter(({ subSessionId }) => subSessionId === sub);
  }

  #open({ sessionId, accountingSubSessionId }: AccountingRequest): OpenSession {
    if (this.#count >= MAX_SESSIONS) {
      throw new SessionError("ERR_DIAMETER_SESSION", `${MAX_SESSIONS} accounting sessions await their STOP_RECORD`);
    }
    const session = new OpenSession(sessionId!, accountingSubSessionId);
    const subSessions = this.#sessions.get(sessionId!) ?? new Map<bigint | undefined, OpenSession>();
    this.#sessions.set(sessionId!, subSessions.set(accountingSubSessionId, session));
    this.#count++;
    return session;
  }

  #disconnect(session: OpenSession, cause: Error): void {
    if (session.isStopping) return;
    // The listener comes first, so that a STOP_RECORD which it makes gets the session's Class.
    this.listener.disconnect(session.sessionId, cause);
    this.#forget(session);
    authorizationsOf(this.app.node).get(session.sessionId)?.disconnect();
  }

  #forget(session: OpenSession): void {
    const subSessions = this.#sessions.get(session.sessionId);
    session.alarm.clear();
    if (subSessions?.get(session.subSessionId) !== session) return;
    subSessions.delete(session.subSessionId);
    this.#count--;
    if (subSessions.size === 0) this.#sessions.delete(session.sessionId);
  }
}
