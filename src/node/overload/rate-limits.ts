import type { NodeCore } from "../core.js";
import { NodeError, Refusal } from "../errors.js";
import type { Peer } from "../peers/peer.js";
import type { Attempt, Call } from "../requests/call.js";
import type { Exchange } from "../requests/exchange.js";
import type { Held, Stage, Verdict } from "../requests/stages.js";
import { TOO_BUSY } from "../result-codes.js";
import { after, now } from "../support/clock.js";
import { type Check, nested } from "../support/option-checks.js";
import { Deque } from "./flow.js";
import { TokenBucket } from "./token-bucket.js";

/** The most requests a second between this node and one peer, over all its connections. */
export interface RateLimit {
  /** Requests from the peer. A second's worth may come at once, and the excess gets 3004 (TOO_BUSY). */
  in?: number | undefined;
  /**
   * Requests to the peer. The excess goes to another peer, or else waits its turn. A request whose turn would come
   * after its timeout, or after a second if it is being passed on, rejects with `ERR_DIAMETER_THROTTLED`.
   */
  out?: number | undefined;
}

const isRate: Check = (value) =>
  typeof value === "number" && value > 0 && value < Infinity ? undefined : "a number of requests a second above 0";
export const RATE_LIMIT_CHECK = nested<RateLimit>("rateLimit", { in: isRate, out: isRate });

/** Seconds' worth of requests that may leave at once. It is small, so that a peer with the same limit refuses none. */
const OUT_BURST = 0.1;
/** The sender of a request that is passed on will not wait much longer. */
const LONGEST_RELAYED_WAIT = 1;

/** The requests that wait to leave for one peer. */
class Pacer {
  readonly #rate: number;
  readonly #bucket: TokenBucket;
  readonly #waiting = new Deque<{ call: Call; release: () => void }>();

  constructor(rate: number) {
    this.#rate = rate;
    this.#bucket = new TokenBucket(rate, rate * OUT_BURST);
  }

  /** The seconds that a request would wait. */
  get wait(): number {
    return this.#bucket.wait(now()) + this.#waiting.size / this.#rate;
  }

  turn(call: Call): Promise<void> | undefined {
    if (this.#waiting.size === 0 && this.#bucket.take(now())) return undefined;
    if (this.#waiting.size === 0) this.#releaseLater();
    return new Promise((release) => this.#waiting.push({ call, release }));
  }

  /** The node's timer for its calls keeps the process alive for as long as any waits. */
  #releaseLater(): void {
    after(this.#bucket.wait(now()), () => {
      const waiting = this.#waiting;
      while (waiting.first && (waiting.first.call.isSettled || this.#bucket.take(now()))) waiting.shift()!.release();
      if (waiting.size > 0) this.#releaseLater();
    }).unref();
  }
}

/** The stage that holds peers to their `rateLimit`. A node has it once any peer has one. */
export class RateLimits implements Stage {
  readonly #core: NodeCore;
  readonly #limits = new WeakMap<RateLimit, WeakMap<Peer, { in: TokenBucket | undefined; out: Pacer | undefined }>>();
  readonly #refusal = new Refusal(TOO_BUSY, "The peer's rate limit is exceeded");

  constructor(core: NodeCore) {
    this.#core = core;
  }

  admit({ connection, request }: Exchange): Verdict {
    if (this.#of(connection.peer!)?.in?.take(now()) !== false) return undefined;
    this.#core.shedder.count(request, "rate");
    return this.#refusal;
  }

  route(_call: Call, peers: readonly Peer[]): readonly Peer[] | undefined {
    if (peers.length < 2) return undefined;
    const waits = peers.map((peer) => this.#of(peer)?.out?.wait ?? 0);
    const least = Math.min(...waits);
    return peers.filter((_, index) => waits[index] === least);
  }

  sending({ call, connection }: Attempt): Held<Verdict> {
    const pacer = this.#of(connection.peer!)?.out;
    if (pacer === undefined) return undefined;
    const patience = Math.min(call.deadline - now(), call.cameFrom ? LONGEST_RELAYED_WAIT : Infinity);
    if (pacer.wait <= patience) return pacer.turn(call);
    throw new NodeError(
      "ERR_DIAMETER_THROTTLED",
      `${call.request.name} would exceed the rateLimit of ${connection.toString()}`,
    );
  }

  /** By the option's object too, so that a peer which is configured anew gets new buckets. */
  #of(peer: Peer): { in: TokenBucket | undefined; out: Pacer | undefined } | undefined {
    const { rateLimit } = peer.options;
    if (rateLimit === undefined) return undefined;
    let byPeer = this.#limits.get(rateLimit);
    if (byPeer === undefined) this.#limits.set(rateLimit, (byPeer = new WeakMap()));
    let limits = byPeer.get(peer);
    if (limits !== undefined) return limits;
    limits = {
      in: rateLimit.in ? new TokenBucket(rateLimit.in) : undefined,
      out: rateLimit.out ? new Pacer(rateLimit.out) : undefined,
    };
    byPeer.set(peer, limits);
    return limits;
  }
}
