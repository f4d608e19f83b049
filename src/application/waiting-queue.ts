// Where requests wait for a handler's slot, or for a worker. It is the only such place in an application.
import type { ApplicationHost, Received } from "../node/requests/application-host.js";

export class WaitingQueue {
  readonly #host: ApplicationHost;
  /** The queue is two stacks, so that taking from its front moves nothing. */
  #arrivals: Received[] = [];
  #departures: Received[] = [];

  constructor(host: ApplicationHost) {
    this.#host = host;
  }

  get size(): number {
    return this.#arrivals.length + this.#departures.length;
  }

  add(received: Received): void {
    this.#arrivals.push(received);
  }

  /** The next request to carry out. One that was given up while it waited must not be carried out after all. */
  take(): Received | undefined {
    while (this.size > 0) {
      if (this.#departures.length === 0) this.#departures = this.#arrivals.splice(0).reverse();
      const next = this.#departures.pop()!;
      if (this.#host.mayStart(next)) return next;
      this.#host.handlerEnded?.(next);
    }
    return undefined;
  }
}
