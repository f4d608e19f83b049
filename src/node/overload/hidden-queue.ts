import { LineLimit, MOST_PASSED } from "./line-limit.js";
import { after, now } from "../support/clock.js";

/** A limit is set once a handler that began now would wait for this many seconds. */
const HARMFUL_WAIT = 0.45;
/** Unless this many begin for each that leaves the line, there is time to make sure, and it takes this longer wait. */
const STEEP = 1.5;
const CREEPING_WAIT = 1;
/** A handler is late when it has taken this many times the latency without a queue, and these seconds. */
const LATE_FACTOR = 1.1;
const LATE_MARGIN = 0.015;
/** A line that is shorter than this, or younger than these seconds, may be chance. */
const LEAST_LINE = 8;
const LEAST_DELAY = 0.08;
/** The seconds over which the front's speed is measured: fewer, once it has passed this many handlers. */
const SPAN = 0.25;
const SHORT_SPAN = 0.08;
const SHORT_SPAN_SIZE = 32;
/** Seconds for which handlers that have proved to be slow in themselves may go on getting slower. */
const GRACE = 3;

/**
 * Finds a queue inside async handlers, such as that for a database's connections, and limits how many join it. The
 * excess then waits in the node's backlog, where it can be shed.
 *
 * Handlers are numbered as they begin. The front is the highest number that has ended, and the line is those after it.
 * Where handlers are merely slow, or vary, the front keeps pace with the arrivals. In a queue it falls behind: the
 * head of the line is late, and the line is long for the speed at which the front moves.
 */
export class HiddenQueue {
  readonly #onRoom: () => void;
  #begun = 0;
  #front = 0;
  /** The handlers that have ended, or were given up. */
  #over = 0;
  /** About when the head of the line began. */
  #headAt = 0;
  #endedAt = 0;
  /** The latency without any queue, that from which a handler is late, and that at the front. */
  #base = Infinity;
  #late = Infinity;
  #latency = 0;
  /** Where the front and the end of the line were at the start of this span and of the last, and when. */
  #spanFront = 0;
  #spanBegun = 0;
  #spanAt = 0;
  #lastFront = 0;
  #lastBegun = 0;
  #lastAt = 0;
  #limit: LineLimit | undefined = undefined;
  #stallTimer: NodeJS.Timeout | undefined = undefined;
  #graceEndsAt = 0;

  /** @param onRoom - Called when the limit is lifted though no handler has ended. */
  constructor(onRoom: () => void) {
    this.#onRoom = onRoom;
  }

  /** Whether another handler may begin. */
  get hasRoom(): boolean {
    return this.#limit === undefined || this.#limit.admits(this.#begun - this.#front);
  }

  /** Returns the handler's number. */
  begin(time: number): number {
    if (this.#begun === this.#front) {
      this.#headAt = time;
      if (this.#limit === undefined) this.#measureAfresh(time);
    } else if (time - this.#headAt > this.#late && this.#limit === undefined) this.#suspect(time);
    return ++this.#begun;
  }

  ended(number: number, startedAt: number, time: number): void {
    const latency = time - startedAt;
    const silence = time - this.#endedAt;
    const limit = this.#limit;
    this.#endedAt = time;
    if (latency < this.#base) this.#setBase(latency);
    // A queue keeps moving, so a silence shows how long the work itself takes.
    else if (silence > this.#base && limit === undefined) this.#setBase(Math.min(latency, silence));
    this.#over++;
    if (number <= this.#front) return;
    this.#front = number;
    this.#headAt = startedAt;
    this.#latency = latency;
    if (limit && (number - this.#over > limit.mostPassed || limit.isNeedless(number, latency, this.#late)))
      this.#lift(time);
    const span = time - this.#spanAt;
    if (span < SHORT_SPAN || span < this.#base) return;
    if (span > SPAN || number - this.#spanFront >= SHORT_SPAN_SIZE) this.#endSpan(time);
  }

  /** Forgets handlers that will not be said to have ended. */
  abandon(count: number): void {
    this.#over += count;
  }

  #setBase(seconds: number): void {
    this.#base = seconds;
    this.#late = seconds * LATE_FACTOR + LATE_MARGIN;
  }

  #measureAfresh(time: number): void {
    this.#spanFront = this.#lastFront = this.#spanBegun = this.#lastBegun = this.#front;
    this.#spanAt = this.#lastAt = time;
  }

  /** Handlers a second. */
  #speed(time: number): number {
    return (this.#front - this.#lastFront) / (time - this.#lastAt);
  }

  /** At ten times capacity each moment of doubt adds nine to the wait, so the limit comes before the proof. */
  #suspect(time: number): void {
    const line = this.#begun - this.#front;
    const speed = this.#speed(time);
    const isMoving = speed > 0 && time - this.#endedAt < this.#late;
    if (!isMoving || line < LEAST_LINE || time - this.#headAt < LEAST_DELAY) return;
    if (this.#front - this.#over > line * MOST_PASSED) return;
    const isSteep = this.#begun - this.#lastBegun > STEEP * (this.#front - this.#lastFront);
    if (line < speed * (this.#late + (isSteep ? HARMFUL_WAIT : CREEPING_WAIT))) return;
    this.#limit = new LineLimit(this.#begun + 1, line + 1, speed, this.#base);
    this.#watchForStall(time);
  }

  #endSpan(time: number): void {
    if (this.#limit?.isUseless(this.#begun, this.#speed(time), this.#base)) this.#acquit(time);
    // A line that keeps its length, or that has proved to be no queue, shows what latency is usual now.
    const growth = this.#begun - this.#spanBegun - (this.#front - this.#spanFront);
    const isSteady = growth <= 0 && this.#latency < this.#base + HARMFUL_WAIT / 2;
    if (this.#limit === undefined && (isSteady || time < this.#graceEndsAt)) this.#setBase(this.#latency);
    this.#lastBegun = this.#spanBegun;
    this.#spanBegun = this.#begun;
    this.#lastFront = this.#spanFront;
    this.#lastAt = this.#spanAt;
    this.#spanFront = this.#front;
    this.#spanAt = time;
  }

  /** Where there is no queue, a pause in the starts becomes a pause in the ends. */
  #watchForStall(time: number): void {
    const left = this.#endedAt + this.#late + this.#limit!.patience - time;
    if (left > 0) return void (this.#stallTimer = after(left, () => this.#watchForStall(now())).unref());
    if (this.#begun === this.#front) this.#lift(time);
    else this.#acquit(time);
    this.#onRoom();
  }

  /** The handlers are slow in themselves, and a limit only costs throughput. */
  #acquit(time: number): void {
    this.#setBase(this.#latency);
    this.#graceEndsAt = time + GRACE;
    this.#lift(time);
  }

  #lift(time: number): void {
    // The head of the line may be older only because it was held back.
    this.#headAt = time;
    this.#limit = undefined;
    clearTimeout(this.#stallTimer);
  }
}
