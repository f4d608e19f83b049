// Where requests wait for a handler's slot, or for a worker. It is the only such place in an application.
import { Backlog } from "../node/overload/backlog.js";
import type { ApplicationHost, Received } from "../node/requests/application-host.js";

export class WaitingQueue extends Backlog<Received> {
  readonly #host: ApplicationHost;

  /** @param refuse - Answers 3004 to a request that is shed. */
  constructor(host: ApplicationHost, refuse: (received: Received) => void) {
    super(host.shedder, (received) => {
      if (!received.isDone) refuse(received);
      host.handlerEnded?.(received);
    });
    this.#host = host;
  }

  /** The next request to carry out. One that was given up while it waited must not be carried out after all. */
  override take(): Received | undefined {
    for (let next; (next = super.take()) !== undefined;) {
      if (this.#host.mayStart(next)) return next;
      this.#host.handlerEnded?.(next);
    }
    return undefined;
  }
}
