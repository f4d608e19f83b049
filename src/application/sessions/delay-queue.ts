import { after } from "../../node/support/clock.js";

/** The keys that are worked on at once. */
const MAX_RUNNING = 64;
/** The least milliseconds between two sweeps. */
const SWEEP_GAP = 5;

/**
 * Hands each key to `work` a fixed time after it was last added. With one delay for all, the order of adding is the
 * order of falling due, so one timer serves. It does not keep the process alive.
 */
export class DelayQueue {
  /** When each key is due, by `Date.now()`, the clock that servers have in common. */
  readonly #due = new Map<string, number>();
  #running = 0;
  #isArmed = false;

  /** @param work - It must not reject. */
  constructor(
    private readonly seconds: number,
    private readonly work: (key: string) => Promise<void>,
  ) {}

  get size(): number {
    return this.#due.size;
  }

  has(key: string): boolean {
    return this.#due.has(key);
  }

  add(key: string): void {
    this.#due.delete(key);
    this.#due.set(key, Date.now() + 1000 * this.seconds);
    if (!this.#isArmed) this.#wakeIn(this.seconds);
  }

  delete(key: string): void {
    this.#due.delete(key);
  }

  #wakeIn(seconds: number): void {
    this.#isArmed = true;
    after(seconds, () => this.#sweep()).unref();
  }

  #sweep(): void {
    const time = Date.now();
    for (const [key, due] of this.#due) {
      if (due > time || this.#running === MAX_RUNNING) {
        this.#wakeIn(Math.max(due - time, SWEEP_GAP) / 1000);
        return;
      }
      this.#due.delete(key);
      this.#running++;
      void this.work(key).finally(() => this.#running--);
    }
    this.#isArmed = false;
  }
}
