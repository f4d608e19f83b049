// The received requests that await their answer: the limits on them, and their `handlerTimeout`.
import type { Message } from "../../message/index.js";
import { ENVELOPE } from "../../message/values/symbols.js";
import type { NodeCore } from "../core.js";
import { ApplicationError } from "../errors.js";
import { DeadlineTimer } from "../support/clock.js";
import { handlerTimeoutsOf } from "../telemetry/handler-timeouts.js";
import type { Exchange } from "./exchange.js";
import { IdTable } from "./id-table.js";

export class Unanswered {
  readonly #core: NodeCore;
  readonly #refuse: (exchange: Exchange) => void;
  readonly #table = new IdTable<Exchange>();
  readonly #timer = new DeadlineTimer((time) => this.#expire(time));
  #tickets = 0;
  #bytes = 0;
  #interrupted = 0;

  /** @param refuse - Answers a request whose time is up. */
  constructor(core: NodeCore, refuse: (exchange: Exchange) => void) {
    this.#core = core;
    this.#refuse = refuse;
  }

  /** Those that a stop of the node has interrupted do not count. */
  get count(): number {
    return this.#table.size - this.#interrupted;
  }

  /** A copy, in order of arrival. */
  values(): Exchange[] {
    return this.#table.values();
  }

  of(request: Message): Exchange | undefined {
    const kept = this.#table.get(request[ENVELOPE].ticket);
    return kept?.request === request ? kept : undefined;
  }

  /** Whether keeping this request too would exceed a limit. */
  hasNoRoomFor({ connection, length, isKept }: Exchange): boolean {
    if (isKept) return false;
    const { node } = this.#core;
    return (
      this.#table.size >= node.maxIncomingRequests ||
      connection.unansweredRequests - connection.link!.deferredRequests >= node.maxIncomingRequestsPerPeer ||
      this.#bytes + length > node.maxIncomingBytes
    );
  }

  keep(exchange: Exchange): void {
    exchange.isKept = true;
    this.#tickets = (this.#tickets + 1) | 0;
    this.#table.add((exchange.request[ENVELOPE].ticket = this.#tickets), exchange);
    this.#bytes += exchange.length;
    exchange.connection.unansweredRequests++;
    this.#timer.cover(exchange.receivedAt + this.#core.node.handlerTimeout);
  }

  remove(exchange: Exchange): void {
    this.#table.delete(exchange.request[ENVELOPE].ticket);
    this.#bytes -= exchange.length;
    exchange.connection.unansweredRequests--;
    if (exchange.isInterrupted) this.#interrupted--;
  }

  interrupt(exchange: Exchange): void {
    exchange.isInterrupted = true;
    this.#interrupted++;
  }

  stopTimer(): void {
    this.#timer.clear();
  }

  #expire(time: number): number {
    const { handlerTimeout } = this.#core.node;
    let next = Infinity;
    for (const exchange of this.#table.values()) {
      const { request, receivedAt, isDone } = exchange;
      if (isDone) continue;
      if (receivedAt + handlerTimeout > time) {
        next = Math.min(next, receivedAt + handlerTimeout);
        continue;
      }
      const problem = `The application did not answer ${request.name} within handlerTimeout, ${handlerTimeout} s`;
      const error = new ApplicationError("ERR_DIAMETER_APPLICATION", problem);
      handlerTimeoutsOf(this.#core).report(error, request);
      this.#refuse(exchange);
      exchange.giveUp(error);
    }
    return next;
  }
}
