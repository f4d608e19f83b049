import { decodeMessage } from "../../message/codec/decode.js";
import type { CommandClass, Message } from "../../message/index.js";
import { CONTENT } from "../../message/values/symbols.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import { NO_SLOT, type RequestKey } from "../duplicates/duplicate-cache.js";
import { Notes } from "./notes.js";

/** The bytes from which a request that has waited is decoded anew. */
const LONG = 8192;

/** One received request, until it is answered or discarded. */
export class Exchange extends Notes {
  /** The connection that the request came by, and that its answer leaves on. */
  readonly connection: PeerConnection;
  readonly request: Message;
  /** When it arrived, in seconds on the clock of `performance.now()`. */
  receivedAt: number;
  /** Whether it has been answered or discarded. */
  isDone = false;

  /** @internal The header as it arrived, since a proxy may change it. */
  readonly hopByHop: number;
  /** @internal */
  readonly endToEnd: number;
  /** @internal */
  readonly length: number;
  /** @internal Whether it gets 3004 unless it is a duplicate: it was shed, or came after the DPR and DPA. */
  isShed: boolean;
  /** @internal What its duplicates have in common with it. */
  key: RequestKey | undefined = undefined;
  /** @internal Its place in the duplicate cache. */
  slot = NO_SLOT;
  /** @internal Whether the shared duplicate cache has left it to this node. */
  isClaimed = false;
  /** @internal Whether it is counted among those that await their answer. */
  isKept = false;
  /** @internal Whether the node has stopped since. It then counts as discarded, and its answer only serves a repeat. */
  isInterrupted = false;
  /** @internal Why the node no longer waits for the application's answer, if it has given the request up. */
  givenUpFor: Error | undefined = undefined;
  /** @internal Told once if the request is given up, so that its handler's slot can be freed. */
  onGivenUp: ((exchange: Exchange) => void) | undefined = undefined;
  #controller: AbortController | undefined = undefined;

  /** @internal */
  constructor(connection: PeerConnection, request: Message, isLeaving: boolean) {
    super();
    this.connection = connection;
    this.request = request;
    this.receivedAt = connection.link!.lastHeard;
    this.hopByHop = request.header.hopByHopIdentifier;
    this.endToEnd = request.header.endToEndIdentifier;
    this.length = request.header.length;
    this.isShed = isLeaving;
  }

  /**
   * A request that has waited has grown old, and the collector would keep all that a handler reads from it until a full
   * collection. For a long one that doubles the cost, so it is decoded anew.
   * @internal
   */
  renewed(): Exchange {
    const { request, connection } = this;
    const { source, end, dictionary, touched } = request[CONTENT];
    if (this.length < LONG || source === undefined || touched) return this;
    const copy = decodeMessage(source.bytes, source.origin, end, dictionary, request.constructor as CommandClass);
    copy.connection = connection;
    const exchange = new Exchange(connection, copy, this.isShed);
    exchange.receivedAt = this.receivedAt;
    return exchange;
  }

  /** Aborts when the node gives the request up: after `handlerTimeout`, or when it stops. */
  get signal(): AbortSignal {
    // Made on demand, since it costs more than a whole request.
    this.#controller ??= new AbortController();
    if (this.givenUpFor !== undefined) this.#controller.abort(this.givenUpFor);
    return this.#controller.signal;
  }

  /** @internal */
  giveUp(reason: Error): void {
    if (this.givenUpFor !== undefined) return;
    this.givenUpFor = reason;
    this.#controller?.abort(reason);
    this.onGivenUp?.(this);
  }
}
