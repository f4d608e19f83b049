import { SessionError } from "../errors.js";

/** The user's requests that may wait for the one under way. */
const MAX_WAITING = 2048;

/** Runs a session's requests one at a time, in the order in which they were asked for. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve();
  #length = 0;
  readonly #waiting = new Map<string, () => Promise<void>>();

  take<T>(work: () => Promise<T>): Promise<T> {
    if (this.#length < MAX_WAITING) return this.#append(work);
    return Promise.reject(new SessionError("ERR_DIAMETER_SESSION", `${MAX_WAITING} requests await their turn`));
  }

  /** As `take`, but it takes the place of any waiting work of the same key. So a storm of RARs fills no queue. */
  async takeOnce(key: string, work: () => Promise<void>): Promise<void> {
    const hasPlace = this.#waiting.has(key);
    this.#waiting.set(key, work);
    if (hasPlace) return;
    await this.#append(() => {
      const latest = this.#waiting.get(key)!;
      this.#waiting.delete(key);
      return latest();
    });
  }

  /** Whether the session has as much of its own work waiting as it takes. */
  get isCrowded(): boolean {
    return this.#waiting.size >= MAX_WAITING;
  }

  #append<T>(work: () => Promise<T>): Promise<T> {
    this.#length++;
    const result = this.#last.then(work).finally(() => this.#length--);
    this.#last = result.catch(() => {});
    return result;
  }
}
