import { AVP_PROXY_INFO, AVP_ROUTE_RECORD } from "../../constants/index.js";
import { decodeMessage } from "../../message/codec/decode.js";
import type { Message } from "../../message/index.js";
import type { NodeCore } from "../core.js";
import { DuplicateCache, exactKey, NO_SLOT, originKey } from "./duplicate-cache.js";
import { recordKeyOf } from "./record-key.js";
import { sessionHash } from "./session-hash.js";
import type { Exchange } from "../requests/exchange.js";
import type { WrittenBytes } from "../connections/message-io.js";
import { includesName, LastName } from "../support/host-names.js";

/** A duplicate cache that several nodes share. It is asked about each request that the node's own has not seen. */
export interface SharedAnswers {
  /**
   * Resolves with the encoded answer if some node has had this request, or with undefined if this node is to handle
   * it. A rejection is answered with 3004.
   */
  claim(originHost: string, endToEnd: number, request: Message): Promise<Buffer | undefined>;
  /** Ends a claim with the answer to keep, or with undefined if a repeat is to be handled afresh. */
  settle(originHost: string, endToEnd: number, answer: Buffer | undefined, request: Message): void;
}

/** Tells a node's requests from their repeats, and keeps the repeats that came while the first was being handled. */
export class Duplicates {
  shared: SharedAnswers | undefined;
  /** How many repeats have had to wait so far. */
  followed = 0;

  readonly #core: NodeCore;
  readonly #origins = new LastName(originKey);
  readonly #waiting = new Map<number, Set<Exchange>>();
  #cache: DuplicateCache | undefined;

  constructor(core: NodeCore) {
    this.#core = core;
  }

  /** The slot of the request that `exchange` repeats, or NO_SLOT if it is new. */
  find(exchange: Exchange, host: string): number {
    const { node } = this.#core;
    const { request } = exchange;
    const { commandCode: command, applicationId: application, isRetransmit } = request.header;
    const record = recordKeyOf(request);
    const isRecord = record !== undefined;
    const origin = isRecord ? exactKey(record) : this.#origins.of(host);
    const id = isRecord ? 0 : exchange.endToEnd;
    const session = isRecord ? 0 : sessionHash(request);
    exchange.key = { origin, id, command, application, session, isRecord };
    if (this.#cache === undefined) {
      if (node.retransmitQueueSize === 0) return NO_SLOT;
      this.#cache = new DuplicateCache(node.retransmitQueueSize, node.retransmitQueueBytes);
    }
    return this.#cache.find(exchange.key, isRetransmit, exchange.receivedAt);
  }

  /** Records a new request, after `find`. */
  open(exchange: Exchange): void {
    const { key, receivedAt } = exchange;
    if (key === undefined || this.#cache === undefined) return;
    exchange.slot = this.#cache.open(key, receivedAt);
  }

  answerAt(slot: number): Buffer | undefined {
    return this.#cache!.answerAt(slot);
  }

  /** Has a repeat share the outcome of the request in `slot`. */
  follow(slot: number, repeat: Exchange): void {
    this.#waiting.set(slot, (this.#waiting.get(slot) ?? new Set<Exchange>()).add(repeat));
    this.followed++;
  }

  isFollowed(exchange: Exchange): boolean {
    const { slot } = exchange;
    return this.#waiting.has(slot);
  }

  /**
   * Keeps the answer, or without one forgets the request. Returns the repeats that waited.
   */
  close(exchange: Exchange, answer: WrittenBytes | undefined): Iterable<Exchange> | undefined {
    const { slot } = exchange;
    if (exchange.isClaimed) this.settleClaim(exchange, answer?.buffer.subarray(answer.start, answer.end));
    if (slot === NO_SLOT) return undefined;
    if (answer === undefined) this.#cache!.release(slot);
    else this.#cache!.complete(slot, answer.buffer, answer.start, answer.end);
    if (this.#waiting.size === 0) return undefined;
    const repeats = this.#waiting.get(slot);
    this.#waiting.delete(slot);
    return repeats;
  }

  settleClaim(exchange: Exchange, answer: Buffer | undefined): void {
    try {
      this.shared?.settle(exchange.key!.origin.host, exchange.endToEnd, answer, exchange.request);
    } catch (error) {
      this.#core.report(error, exchange.request);
    }
  }

  /** Called when a host has restarted. */
  retire(host: string): void {
    this.#cache?.retire(originKey(host));
  }

  /** The first answer, as the answer to `repeat`, which may have come by another path (RFC 6733 §3). */
  replay(bytes: Buffer, repeat: Message): Message {
    const answer = decodeMessage(bytes, 0, bytes.length, this.#core.node.dictionary);
    if (answer.hasAvp(AVP_PROXY_INFO)) answer.removeAvps([AVP_PROXY_INFO, 0]);
    if (repeat.hasAvp(AVP_PROXY_INFO)) for (const avp of repeat.findAvps([AVP_PROXY_INFO, 0])) answer.appendAvp(avp);
    return answer;
  }
}

/** Whether a request has been through this node before, in which case waiting for the first would never end. */
export function hasLooped({ request, connection }: Exchange): boolean {
  return includesName(request.getValues(AVP_ROUTE_RECORD), connection.originHost);
}
