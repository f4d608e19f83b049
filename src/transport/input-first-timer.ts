// Node.js runs its timers before it reads its sockets. After a stall (a blocking handler, a long garbage collection,
// a paused VM) a plain timer would therefore blame a peer whose message has been waiting in the socket all along.
import { MAX_DELAY } from "./errors.js";
import { deliverBatch } from "./socket-batch.js";

/** Milliseconds of lateness that are only rounding. */
const ROUNDING = 0.001;

/** Counts the deliveries of all connections, since they share one event loop. */
let deliveries = 0;

/** Says that a connection has delivered input, and so may have more. */
export function noteInput(): void {
  deliveries = (deliveries + 1) | 0;
}

/**
 * A timer that judges a peer or a request. When it is late, it lets the event loop read first: for one turn, and then
 * for as long as input keeps coming, but no longer than it was late, so that a flood cannot put it off for ever.
 */
export class InputFirstTimer {
  readonly #timeout: NodeJS.Timeout;
  #turn: NodeJS.Immediate | undefined;
  #isCancelled = false;

  /** @param action - Gets the monotonic time, in seconds, before which all input has been read. */
  constructor(seconds: number, action: (time: number) => void) {
    const delay = Math.min(Math.max(Math.ceil(seconds * 1000), 0), MAX_DELAY);
    const due = performance.now() + delay;
    this.#timeout = setTimeout(() => {
      const firedAt = performance.now();
      const lateness = firedAt - due;
      const act = (): void => action(firedAt / 1000);
      if (lateness > ROUNDING) this.#read(firedAt + lateness, act);
      else act();
    }, delay);
  }

  cancel(): void {
    this.#isCancelled = true;
    clearTimeout(this.#timeout);
    if (this.#turn !== undefined) clearImmediate(this.#turn);
  }

  #read(until: number, act: () => void): void {
    const before = deliveries;
    this.#turn = setImmediate(() => {
      this.#turn = undefined;
      deliverBatch();
      if (this.#isCancelled) return;
      if (deliveries !== before && performance.now() < until) this.#read(until, act);
      else act();
    });
  }
}
