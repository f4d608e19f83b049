// Sends the journal's records: many sessions at once, and one record at a time within each, which keeps their order.
import type { AccountingAnswer } from "../../message/commands/index.js";
import { asError } from "../../node/errors.js";
import { resultOf } from "../../node/requests/answers.js";
import type { Application } from "../application.js";
import { Alarm } from "../sessions/alarm.js";
import type { Change, Journal } from "./journal.js";
import { type Ending, PendingRecord } from "./sending.js";

/** The oldest records are held in memory, up to a count and a size. The rest wait in the store. */
const MAX_HELD = 16_384;
const MAX_HELD_BYTES = 32 * 1024 * 1024;
const READ_SIZE = 256;
/** The records that await their answer. */
const MAX_SENDING = 256;
/** The sessions that are tried again after each pause. Each success brings two more, so a server is not stormed. */
const PROBES = 64;
const FIRST_PAUSE = 0.1;
const LONGEST_PAUSE = 5;
/** The records of a session's backlog that get their T bit in one commit, once its server is taking them. */
const MARK_AHEAD = 32;

/** One session's records. While it has any, it is ready, sending or resting. */
interface Lane {
  readonly records: PendingRecord[];
  hasFailed: boolean;
  isFlowing: boolean;
}

export interface OutboxListener {
  ended(record: PendingRecord, ending: Ending): void;
  /** A refused record has moved to the queue of those. */
  setAside(record: PendingRecord, answer: AccountingAnswer, cause: Error): void;
  /** Something that is tried again has failed. */
  troubled(error: Error): void;
  unreadable(error: Error): void;
  /** The journal may have fewer records. */
  progressed(): void;
}

export class Outbox {
  readonly #lanes = new Map<string, Lane>();
  readonly #ready = new Set<Lane>();
  readonly #resting = new Set<Lane>();
  /** Removals that the store has failed to make. */
  readonly #redo: (() => void)[] = [];
  readonly #alarm = new Alarm();
  #pause = FIRST_PAUSE;
  #isPausing = false;
  #held = 0;
  #heldBytes = 0;
  #sending = 0;
  #isReading = false;
  #isClosed = false;

  constructor(
    private readonly app: Application,
    private readonly journal: Journal,
    private readonly timeout: number,
    private readonly listener: OutboxListener,
  ) {}

  /** Starts whatever can be done now. */
  pump(): void {
    if (this.#isClosed) return;
    const { journal } = this;
    if (!this.app.node.isRunning) return journal.isOpen && journal.size === 0 ? undefined : this.#pauseAndResume();
    const hasRoom = this.#held + READ_SIZE <= MAX_HELD && this.#heldBytes < MAX_HELD_BYTES;
    if (!this.#isReading && (!journal.isOpen || (journal.unread > 0 && hasRoom))) void this.#read();
    for (const lane of this.#ready) {
      if (this.#sending >= MAX_SENDING) break;
      this.#ready.delete(lane);
      void this.#serve(lane);
    }
  }

  /** Ends the pause, as when a peer has come up. */
  resume(): void {
    this.#pause = FIRST_PAUSE;
    this.#resume();
  }

  close(): void {
    this.#isClosed = true;
    this.#alarm.clear();
  }

  #resume(): void {
    this.#alarm.clear();
    this.#isPausing = false;
    if (this.app.node.isRunning) {
      for (const redo of this.#redo.splice(0)) redo();
      this.#wake(PROBES);
    }
    this.pump();
    if (this.#resting.size > 0) this.#pauseAndResume();
  }

  #pauseAndResume(): void {
    if (this.#isPausing || this.#isClosed) return;
    this.#isPausing = true;
    this.#alarm.set(this.#pause, () => {
      this.#pause = Math.min(2 * this.#pause, LONGEST_PAUSE);
      this.#resume();
    });
  }

  #wake(count: number): void {
    for (const lane of this.#resting) {
      if (count-- === 0) return;
      this.#resting.delete(lane);
      this.#ready.add(lane);
    }
  }

  #retryLater(error: unknown, redo: () => void): void {
    this.listener.troubled(asError(error));
    this.#redo.push(redo);
    this.#pauseAndResume();
  }

  async #read(): Promise<void> {
    this.#isReading = true;
    try {
      await this.journal.open();
      for (const [position, stored] of await this.journal.read(READ_SIZE)) {
        try {
          if (stored instanceof Error) throw stored;
          this.#hold(new PendingRecord(this.app, position, stored.bytes));
        } catch (error) {
          this.listener.unreadable(asError(error));
        }
      }
    } catch (error) {
      return this.#retryLater(error, () => (this.#isReading = false));
    }
    this.#isReading = false;
    this.listener.progressed();
    this.pump();
  }

  #hold(record: PendingRecord): void {
    this.#held++;
    this.#heldBytes += record.bytes.length;
    const lane = this.#lanes.get(record.sessionId) ?? { records: [], hasFailed: false, isFlowing: false };
    if (lane.records.push(record) > 1) return;
    this.#lanes.set(record.sessionId, lane);
    this.#ready.add(lane);
  }

  async #serve(lane: Lane): Promise<void> {
    const record = lane.records[0]!;
    this.#sending++;
    const ending = await this.#send(lane, record);
    this.#sending--;
    lane.isFlowing = ending.event !== "Failure-To-Send";
    if (ending.event === "Failure-To-Send") {
      this.listener.troubled(ending.cause);
      this.#resting.add(lane);
      this.#pauseAndResume();
    } else {
      if (lane.hasFailed) {
        this.#pause = FIRST_PAUSE;
        this.#wake(2);
      }
      lane.records.shift();
      if (lane.records.length > 0) this.#ready.add(lane);
      else this.#lanes.delete(record.sessionId);
      this.#retire(record, ending);
    }
    lane.hasFailed = !lane.isFlowing;
    this.listener.ended(record, ending);
    this.pump();
  }

  async #send(lane: Lane, record: PendingRecord): Promise<Ending> {
    try {
      if (!record.isMarked) {
        const obstacle = await record.findObstacle(this.timeout);
        if (obstacle !== undefined) throw obstacle;
        await Promise.all(lane.records.slice(0, lane.isFlowing ? MARK_AHEAD : 1).map((each) => this.#mark(each)));
      }
      return await record.send(this.timeout);
    } catch (error) {
      return { event: "Failure-To-Send", cause: asError(error) };
    }
  }

  async #mark(record: PendingRecord): Promise<void> {
    if (record.isMarked) return;
    const { position } = record;
    await this.journal.change({ kind: "rewrite", position, record: { bytes: record.markedBytes(), resultCode: 0 } });
    record.isMarked = true;
  }

  /** The session's next record does not wait for this: after a crash both are sent again, in order. */
  #retire(record: PendingRecord, ending: Exclude<Ending, { event: "Failure-To-Send" }>): void {
    const { position, bytes } = record;
    const change: Change =
      ending.event === "Success"
        ? { kind: "remove", position }
        : { kind: "refuse", position, record: { bytes, resultCode: resultOf(ending.answer)! } };
    if (this.#isClosed) return;
    this.journal.change(change).then(
      () => {
        this.#held--;
        this.#heldBytes -= bytes.length;
        if (ending.event === "Failed-Answer") this.listener.setAside(record, ending.answer, ending.cause);
        this.listener.progressed();
        this.pump();
      },
      (error: unknown) => this.#retryLater(error, () => this.#retire(record, ending)),
    );
  }
}
