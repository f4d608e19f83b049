import { EventEmitter } from "node:events";
import * as C from "../../constants/index.js";
import { AccountingRequest } from "../../message/commands/index.js";
import { ApplicationError, invalidOption, NodeError, NotRoutable } from "../../node/errors.js";
import type { Node } from "../../node/node.js";
import { now } from "../../node/support/clock.js";
import { type Check, checkOptions, checkValue, is } from "../../node/support/option-checks.js";
import { Waiters, type WaitOptions } from "../../node/support/waiting.js";
import type { Application } from "../application.js";
import { Alarm } from "../sessions/alarm.js";
import { SessionError } from "../sessions/errors.js";
import { emitSafely, reportError, warn } from "../sessions/events.js";
import { newRequest } from "../sessions/requests.js";
import { Deliveries } from "./deliveries.js";
import { Keys } from "./formats.js";
import { Journal } from "./journal.js";
import { STATE_OF_TYPE } from "./machine.js";
import { type OpenSession, OpenSessions } from "./open-sessions.js";
import { Outbox } from "./outbox.js";
import { Refusals } from "./refusals.js";
import { decodeRecord, type Ending, type PendingRecord } from "./sending.js";
import type { AccountingClientEvents, AccountingClientOptions, AccountingReceipt } from "./types.js";

const CHECKS: Record<keyof AccountingClientOptions, Check> = {
  interim: is.function,
  onRefused: is.function,
  timeout: is.seconds,
};

/** Room for what is filled in as a record leaves: its number, the origin and the destination. */
const HEADROOM = 1024;
/** The seconds between two looks at an application that has no node yet. */
const ATTACH_POLL = 0.05;
/** The least seconds between two warnings that records are held up. */
const WARNING_GAP = 10;

const clients = new WeakSet<Application>();

/** What needs the application's node. */
interface Parts {
  readonly journal: Journal;
  readonly outbox: Outbox;
  readonly refusals: Refusals | undefined;
  readonly unsubscribe: () => void;
}

/**
 * Sends accounting records (RFC 6733 §9; Rf), and loses none. Each stays in the node's store until a server has
 * answered it, through outages and, with a durable store, restarts. It sends what the store holds for this Origin-Host
 * and application from when the node starts, in order within each session.
 */
export class AccountingClient extends EventEmitter<AccountingClientEvents> implements AsyncDisposable {
  readonly app: Application;

  readonly #options: AccountingClientOptions;
  readonly #timeout: number;
  readonly #sessions: OpenSessions;
  readonly #deliveries = new Deliveries();
  readonly #flushes = new Waiters();
  readonly #attaching = new Alarm();
  /** Records that were stored although `record` rejected, by the object that was given, with its bytes at the time. */
  readonly #storedAfterAll = new WeakMap<AccountingRequest, { bytes: Buffer; receipt: AccountingReceipt }>();
  #parts: Parts | undefined;
  /** The last record that was given to the journal. It settles after all earlier ones. */
  #lastAdded: Promise<unknown> = Promise.resolve();
  #trouble: Error | undefined;
  #lastWarning = -Infinity;
  #isClosed = false;

  constructor(app: Application, options: AccountingClientOptions = {}) {
    super();
    checkValue("The application of an AccountingClient", app, is.application);
    this.#options = checkOptions("AccountingClient", options, CHECKS);
    if (clients.has(app)) throw invalidOption(`${app.name} has an AccountingClient already`);
    clients.add(app);
    this.app = app;
    this.#timeout = this.#options.timeout ?? 10;
    this.#sessions = new OpenSessions(app, {
      interimDue: (session) => this.#recordInterim(session),
      disconnect: (...details) => emitSafely(app, this, "disconnect", details),
    });
    this.#attachSoon();
  }

  /** The stored records that await their answer. While a backlog is first read, it may count some that have had it. */
  get pending(): number {
    return this.#parts?.journal.size ?? 0;
  }

  /** The refused records that are in the store, since no `onRefused` has taken them. */
  get refused(): number {
    const head = this.#parts?.journal.head;
    return head ? head.nextRefused - head.firstRefused : 0;
  }

  /**
   * Stores a copy of a record, to be sent, and resolves once it is safe in the store. Under DELIVER_AND_GRANT it also
   * waits for the first try. The copy gets the session's next Accounting-Record-Number, an Event-Timestamp and a new
   * Session-Id, for each of these that the record lacks.
   *
   * It rejects with a StoreError if the store is full or fails. Give it the same object again later: if the store did
   * take the record, it is not stored twice.
   */
  async record(request: AccountingRequest): Promise<AccountingReceipt> {
    const { journal } = this.#attach();
    const bytes = this.#encode(request);
    let earlier = this.#takeEarlier(request, bytes);
    if (earlier !== undefined) return earlier;

    const record = decodeRecord(this.app, bytes);
    const isSingle = !record.sessionId && record.accountingRecordType === C.E_ACCOUNTING_RECORD_TYPE_EVENT_RECORD;
    const sessionId = (record.sessionId ||= this.app.node.sessionGenerator.nextId());
    record.header.endToEndIdentifier = record.header.hopByHopIdentifier = 0;
    if (!record.hasAvp(C.AVP_EVENT_TIMESTAMP)) record.setValue(C.AVP_EVENT_TIMESTAMP, 0, new Date());
    const realtime = this.#sessions.enter(record);
    const receipt = (isGranted: boolean): AccountingReceipt => ({
      sessionId,
      accountingRecordNumber: record.accountingRecordNumber!,
      isGranted,
    });
    const mustBeDelivered = realtime === C.E_ACCOUNTING_REALTIME_REQUIRED_DELIVER_AND_GRANT;
    let hasFailed = false;
    let delivery: Promise<boolean> | undefined;
    const adding = new Promise<void>((resolve, reject) => {
      const onStored = (position: number): void => {
        this.#sessions.stored(record);
        if (hasFailed) this.#storedAfterAll.set(request, { bytes, receipt: receipt(!mustBeDelivered) });
        else if (mustBeDelivered) delivery = this.#deliveries.wait(sessionId, position, 2 * this.#timeout);
        resolve();
      };
      const settleAsRepeat = (): boolean => {
        earlier = this.#takeEarlier(request, bytes);
        if (earlier !== undefined) resolve();
        return earlier !== undefined;
      };
      journal.add({
        record,
        number: record.accountingRecordNumber,
        isSingle,
        onStored,
        onError: reject,
        settleAsRepeat,
      });
    });
    this.#lastAdded = adding.catch(() => {});
    try {
      await adding;
    } catch (error) {
      hasFailed = true;
      this.#sessions.fail(record, "No-Buffer-Space", error as Error);
      // A commit that was made after all has left a record to send.
      this.#parts?.outbox.pump();
      throw error;
    }
    return earlier ?? receipt((await delivery) ?? true);
  }

  /**
   * Resolves once a server has answered every record that was given so far, and those that it refused have been offered
   * to `onRefused`. At the `timeout` it rejects with an ApplicationError, and the records stay in the store.
   */
  async flush(options: WaitOptions = {}): Promise<void> {
    const { journal, outbox, refusals } = this.#attach();
    let end: number | undefined;
    let isAdded = false;
    let isHandedBack: boolean | undefined;
    const poll = (): true | undefined => {
      if (isAdded && journal.isOpen) end ??= journal.head.next;
      if (end === undefined || journal.oldest < end) return undefined;
      if (refusals !== undefined && isHandedBack === undefined) {
        isHandedBack = false;
        void refusals.handBack().then(() => ((isHandedBack = true), this.#flushes.check()));
      }
      return isHandedBack === false ? undefined : true;
    };
    void this.#lastAdded.then(() => ((isAdded = true), this.#flushes.check()));
    void journal.open().catch((error: Error) => this.#troubled(error));
    outbox.resume();
    await this.#flushes.until(poll, options, (timeout) => {
      const cause = this.#trouble;
      const why = this.app.node.isRunning ? cause?.message : "the node is not running";
      const problem = `${journal.size} accounting records await their answer after ${timeout} s${why ? `: ${why}` : ""}`;
      return new ApplicationError("ERR_DIAMETER_REQUEST_TIMEOUT", problem, cause && { cause });
    });
  }

  /** Stops sending and making interim records, and resolves when the store can be closed. Unanswered records stay there. */
  async close(): Promise<void> {
    if (!this.#isClosed) clients.delete(this.app);
    this.#isClosed = true;
    this.#attaching.clear();
    this.#sessions.clear();
    this.#flushes.failAll(closed());
    this.#parts?.unsubscribe();
    this.#parts?.outbox.close();
    this.#parts?.refusals?.close();
    await this.#parts?.journal.settled();
    this.#deliveries.clear();
  }

  /** Calls `close`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #takeEarlier(request: AccountingRequest, bytes: Buffer): AccountingReceipt | undefined {
    const earlier = this.#storedAfterAll.get(request);
    this.#storedAfterAll.delete(request);
    return earlier?.bytes.equals(bytes) ? earlier.receipt : undefined;
  }

  /** Finds the caller's mistakes now, since a stored record that cannot be sent would hold up its session. */
  #encode(request: AccountingRequest): Buffer {
    checkValue("A record", request, (value) =>
      value instanceof AccountingRequest ? undefined : "an AccountingRequest",
    );
    checkValue("accountingRecordType", request.accountingRecordType, (type) =>
      STATE_OF_TYPE[type as number] ? undefined : "EVENT_RECORD, START_RECORD, INTERIM_RECORD or STOP_RECORD (1 to 4)",
    );
    const state = STATE_OF_TYPE[request.accountingRecordType!];
    if (!request.sessionId && (state === "PendingI" || state === "PendingL")) {
      throw invalidOption("An INTERIM_RECORD or STOP_RECORD must have the sessionId of its START_RECORD");
    }
    const bytes = request.asBytes();
    if (bytes.length + HEADROOM <= this.app.node.maxMessageSize) return bytes;
    const problem = `A record of ${bytes.length} bytes leaves no ${HEADROOM} for its addresses within maxMessageSize`;
    throw new NodeError("ERR_DIAMETER_MESSAGE_TOO_LARGE", problem);
  }

  #attachSoon(): void {
    try {
      void this.app.node;
    } catch {
      return this.#attaching.set(ATTACH_POLL, () => this.#attachSoon());
    }
    // The node's store and Origin-Host can be set until it starts.
    if (this.app.node.isRunning) this.#attach();
    else this.#attaching.set(ATTACH_POLL, () => this.#attachSoon());
  }

  #attach(): Parts {
    if (this.#isClosed) throw closed();
    if (this.#parts !== undefined) return this.#parts;
    const { app } = this;
    const { node } = app;
    const { onRefused } = this.#options;
    const journal = new Journal(app.store, new Keys(node.originHost, app.applicationId), () => outbox.pump());
    const refusals = onRefused && new Refusals(app, journal, onRefused);
    let hasOffered = false;
    const outbox = new Outbox(app, journal, this.#timeout, {
      ended: (record, ending) => this.#ended(record, ending),
      setAside: (record, answer, cause) => {
        if (refusals === undefined) return reportError(app, cause, record.toRequest());
        refusals.remember(record.bytes, answer);
        void refusals.handBack();
      },
      troubled: (error) => this.#troubled(error),
      unreadable: (error) => reportError(app, (this.#trouble = error)),
      progressed: () => {
        if (!hasOffered) void refusals?.handBack();
        hasOffered = true;
        this.#flushes.check();
      },
    });
    this.#attaching.clear();
    this.#parts = { journal, outbox, refusals, unsubscribe: this.#subscribe(node, outbox) };
    outbox.pump();
    return this.#parts;
  }

  #subscribe(node: Node, outbox: Outbox): () => void {
    const onUp = (): void => outbox.resume();
    const onDown = (): void => {
      if (this.#sessions.isEmpty || this.app.isReady) return;
      this.#sessions.loseServers(new NotRoutable("No accounting server is connected"));
    };
    node.on("peerUp", onUp).on("peerRecovered", onUp).on("peerDown", onDown);
    return () => void node.off("peerUp", onUp).off("peerRecovered", onUp).off("peerDown", onDown);
  }

  #ended(pending: PendingRecord, ending: Ending): void {
    const { sessionId, position } = pending;
    if (!this.#sessions.isEmpty) {
      if (ending.event === "Success") this.#sessions.learn(pending.toRequest(), ending.answer);
      else this.#sessions.fail(pending.toRequest(), ending.event, ending.cause);
    }
    this.#deliveries.settle(sessionId, position, ending.event);
  }

  #troubled(error: Error): void {
    this.#trouble = error;
    if (now() - this.#lastWarning < WARNING_GAP) return;
    this.#lastWarning = now();
    warn(this.app, `${this.pending} accounting records wait in the store: ${error.message}`);
  }

  #recordInterim(session: OpenSession): void {
    let record: AccountingRequest | undefined;
    const make = async (): Promise<void> => {
      const values = this.#options.interim?.(session.sessionId, session.subSessionId);
      if (values instanceof Promise) throw invalidOption("interim must return the record's values, and not a promise");
      record = newRequest(this.app, AccountingRequest, values);
      record.accountingRecordType = C.E_ACCOUNTING_RECORD_TYPE_INTERIM_RECORD;
      session.identify(record);
      await this.record(record);
    };
    // The record goes with the error, since it may hold usage that nobody else has.
    make().catch((error: unknown) => reportError(this.app, error, record));
  }
}

function closed(): SessionError {
  return new SessionError("ERR_DIAMETER_SESSION_STATE", "The AccountingClient is closed");
}
