// Makes hung handlers known. A database that stops answering hangs thousands a second, so the log has a line for many.
import type { Message } from "../../message/index.js";
import type { NodeCore } from "../core.js";
import { UNABLE_TO_COMPLY } from "../result-codes.js";
import { now } from "../support/clock.js";

const LOG_INTERVAL = 10;
/** With this many timeouts and no answer between them, the node cannot serve. */
const STUCK_STREAK = 10;
/** Seconds for which that holds. A node that is unready gets no requests with which to show that it has recovered. */
const STUCK_TIME = 10;

export class HandlerTimeouts {
  total = 0;
  readonly #core: NodeCore;
  #streak = 0;
  #lastAt = -Infinity;
  #loggedAt = -Infinity;
  #loggedTotal = 0;

  constructor(core: NodeCore) {
    this.#core = core;
  }

  get isStuck(): boolean {
    return this.#streak >= STUCK_STREAK && now() - this.#lastAt < STUCK_TIME;
  }

  /** A handler has answered in time. */
  answered(): void {
    this.#streak = 0;
  }

  /** A request has passed `handlerTimeout`. */
  report(error: Error, request: Message): void {
    this.total++;
    this.#streak++;
    this.#lastAt = now();
    if (this.#lastAt - this.#loggedAt >= LOG_INTERVAL) {
      const skipped = this.total - this.#loggedTotal - 1;
      const line = skipped === 0 ? error.message : `${error.message}, nor ${skipped} others since the last such line`;
      this.#core.log?.error(line, { error, message: request, result: UNABLE_TO_COMPLY });
      this.#loggedAt = this.#lastAt;
      this.#loggedTotal = this.total;
    }
    this.#core.emit("handlerError", error, request);
  }
}

const known = new WeakMap<NodeCore, HandlerTimeouts>();

export function handlerTimeoutsOf(core: NodeCore): HandlerTimeouts {
  if (!known.has(core)) known.set(core, new HandlerTimeouts(core));
  return known.get(core)!;
}
