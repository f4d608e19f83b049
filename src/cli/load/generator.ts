/** What to send, and for how long. Times are in milliseconds. */
export interface Plan {
  /** When each request is due. Without it, a request leaves as soon as the window has room. */
  schedule: { dueAt(index: number): number } | undefined;
  window: number;
  /** The most rounds under way, those in a pause included. */
  rounds: number;
  count: number;
  duration: number;
}

/** A series of requests, of which each waits for the outcome of the one before. None of its methods may fail. */
export interface Round {
  readonly length: number;
  /** Waits for whatever comes before the next request, and tells whether there is one. */
  advance(): boolean | Promise<boolean>;
  /** Sends that request and records its outcome. `dueAt` is on the clock of `performance.now()`. */
  send(dueAt: number): Promise<unknown>;
  close(): void;
}

interface Progress {
  round: Round;
  /** The requests after which `count` cuts it short, or Infinity. */
  left: number;
  /** For a round that has had a pause: when its next request could first have left. */
  notBefore: number | undefined;
}

/** A timer is this coarse, so a request may leave this much early rather than be charged for leaving late. */
const TIMER_RESOLUTION = 1;
/** So many rounds begin in one go, so that rounds with nothing to send cannot hold the thread. */
const MAX_BURST = 8192;

/**
 * Decides when each request leaves. At a fixed rate the schedule does not give way to a slow server: a request that
 * the window holds up keeps its due time, so that the wait counts as latency.
 */
export class Generator {
  readonly #plan: Plan;
  readonly #newRound: () => Round;
  /** Rounds whose next request awaits its turn. */
  readonly #ready: Progress[] = [];
  /** Rounds that had their turn when they began, and paused before their first request. */
  readonly #overdue: Progress[] = [];
  readonly #startedAt = performance.now();
  /** The requests of all rounds begun. A round is always finished, so that it leaves no session open. */
  #committed = 0;
  #turns = 0;
  #underWay = 0;
  #isStopping = false;
  #timer: NodeJS.Timeout | undefined;
  #onDone = (): void => {};
  inFlight = 0;

  constructor(plan: Plan, newRound: () => Round) {
    this.#plan = plan;
    this.#newRound = newRound;
  }

  get elapsed(): number {
    return performance.now() - this.#startedAt;
  }

  /** Resolves when every round that was begun has ended. */
  run(): Promise<void> {
    return new Promise((resolve) => {
      this.#onDone = resolve;
      this.#pump();
    });
  }

  /** Begins no more rounds. */
  stop(): void {
    this.#isStopping = true;
    // A round may call this from within the pump.
    queueMicrotask(() => this.#pump());
  }

  #pump(): void {
    const { schedule, window, rounds, count, duration } = this.#plan;
    for (let burst = 0; this.inFlight < window; burst++) {
      const now = this.elapsed;
      if (this.#overdue.length > 0) {
        this.#send(this.#overdue.shift() as Progress, 0);
        continue;
      }
      const dueAt = schedule?.dueAt(this.#turns) ?? now;
      const mayBegin = !this.#isStopping && this.#committed < count && Math.max(now, dueAt) < duration;
      if (this.#ready.length === 0 && !(mayBegin && this.#underWay < rounds)) break;
      // Rounds that outlast a ramp down to nothing are finished at once.
      const isPaced = !this.#isStopping && dueAt !== Infinity;
      if (isPaced && dueAt > now + TIMER_RESOLUTION) return this.#wakeIn(dueAt - now - TIMER_RESOLUTION);
      if (burst === MAX_BURST) return this.#wakeIn(0);
      this.#turns++;
      const next = this.#ready.shift() ?? this.#begin();
      if (next) this.#send(next, Math.min(now, dueAt));
    }
    if (this.#underWay > 0) return;
    clearTimeout(this.#timer);
    this.#onDone();
  }

  /** Gives the new round if its first request is ready. */
  #begin(): Progress | undefined {
    const round = this.#newRound();
    const room = this.#plan.count - this.#committed;
    const progress = { round, left: round.length > room ? room : Infinity, notBefore: undefined };
    this.#committed += Math.max(1, round.length);
    this.#underWay++;
    return this.#advance(progress, this.#overdue) ? progress : undefined;
  }

  #send(progress: Progress, dueAt: number): void {
    this.inFlight++;
    void progress.round.send(this.#startedAt + Math.max(dueAt, progress.notBefore ?? 0)).then(() => {
      this.inFlight--;
      if (progress.notBefore !== undefined) progress.notBefore = this.elapsed;
      if (--progress.left === 0) this.#end(progress);
      else if (this.#advance(progress, this.#ready)) this.#ready.push(progress);
      this.#pump();
    });
  }

  /** Tells whether the next request is ready now. If it is ready later, the round joins `queue`. */
  #advance(progress: Progress, queue: Progress[]): boolean {
    const hasMore = progress.round.advance();
    if (hasMore === false) this.#end(progress);
    if (typeof hasMore === "boolean") return hasMore;
    void hasMore.then((isReady) => {
      progress.notBefore = this.elapsed;
      if (isReady) queue.push(progress);
      else this.#end(progress);
      this.#pump();
    });
    return false;
  }

  #end({ round }: Progress): void {
    round.close();
    this.#underWay--;
  }

  #wakeIn(milliseconds: number): void {
    this.#timer ??= setTimeout(
      () => {
        this.#timer = undefined;
        this.#pump();
      },
      Math.min(milliseconds, 60_000),
    );
  }
}
