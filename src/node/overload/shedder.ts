import type { Message } from "../../message/index.js";
import type { NodeCore } from "../core.js";
import { now } from "../support/clock.js";
import { rankOf } from "./priority.js";

/** Why a request got 3004 (TOO_BUSY): a queue that keeps growing, one of the node's limits, or its peer's `rateLimit`. */
export type ShedCause = "queue" | "limit" | "rate";

const LOG_INTERVAL = 10;
const REASONS: Record<ShedCause, string> = {
  queue: "requests come faster than they are served",
  limit: "maxQueueSize or a maxIncoming limit is reached",
  rate: "a peer exceeds its rateLimit",
};

/** What a node's backlogs share: the priorities, and making their shedding known. */
export class Shedder {
  /** The requests refused so far, by cause. */
  readonly totals: Record<ShedCause, number> = { queue: 0, limit: 0, rate: 0 };
  /** The requests in all backlogs, which keep this count. */
  waiting = 0;
  /** Set by overload control: whether it is asking for fewer requests of this one's application. */
  isMeasuredAsOverloaded: ((request: Message) => boolean) | undefined = undefined;
  readonly #core: NodeCore;
  readonly #logged = {
    queue: { at: -Infinity, total: 0 },
    limit: { at: -Infinity, total: 0 },
    rate: { at: -Infinity, total: 0 },
  };
  #sheddingBacklogs = 0;
  #ruleFailedAt = -Infinity;

  constructor(core: NodeCore) {
    this.#core = core;
  }

  get isShedding(): boolean {
    return this.#sheddingBacklogs > 0;
  }

  /** The requests not yet answered, wherever they wait. */
  get unanswered(): number {
    return this.#core.inbound.count;
  }

  /** Changes whenever a repeat begins to wait for an earlier request's answer. */
  get repeats(): number {
    return this.#core.inbound.duplicates.followed;
  }

  /** Whether a repeat waits for this request's answer, so that it is wanted though its own connection has gone. */
  isRepeated(request: Message): boolean {
    const { inbound } = this.#core;
    const exchange = inbound.exchangeOf(request);
    return exchange !== undefined && inbound.duplicates.isFollowed(exchange);
  }

  rankOf(request: Message): number {
    try {
      return rankOf(request, this.#core.node.requestPriority?.(request));
    } catch (error) {
      // A storm would report it thousands of times a second.
      if (now() - this.#ruleFailedAt >= LOG_INTERVAL) {
        this.#ruleFailedAt = now();
        this.#core.report(error, request);
      }
      return rankOf(request);
    }
  }

  /** Told by a backlog as it begins or ends shedding. */
  backlogChanged(isShedding: boolean): void {
    const was = this.isShedding;
    this.#sheddingBacklogs += isShedding ? 1 : -1;
    if (this.isShedding === was) return;
    if (was) this.#core.log?.info(`The overload is over; ${this.totals.queue} requests have been shed since the start`);
    this.#core.emit("shedding", !was);
  }

  count(request: Message, cause: ShedCause): void {
    const total = ++this.totals[cause];
    this.#core.observer?.requestShed(request, request.connection!, cause);
    const last = this.#logged[cause];
    if (this.#core.node.logger === undefined || now() - last.at < LOG_INTERVAL) return;
    const tally = `${total - last.total} since the last such line, the latest from ${request.connection!.toString()}`;
    this.#core.log?.warn(`Refusing requests with 3004 (TOO_BUSY), because ${REASONS[cause]}: ${tally}`);
    this.#logged[cause] = { at: now(), total };
  }
}
