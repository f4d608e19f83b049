// A call is what the sender of a request awaits. An attempt is one try of it at one peer.
import type { Message } from "../../message/index.js";
import type { WrittenBytes } from "../connections/message-io.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import type { Peer } from "../peers/peer.js";
import type { RoutePeers } from "../routing/route-peers.js";
import type { RouteOptions } from "../routing/router.js";
import { now } from "../support/clock.js";
import type { WaitOptions } from "../support/waiting.js";
import type { Registration } from "./application-table.js";
import type { Exchange } from "./exchange.js";
import { Notes } from "./notes.js";
import type { Stage } from "./stages.js";

/** Gets a request just before it leaves on `connection`, and may edit it. Returning `false` discards it. */
export type PrepareHook = (request: Message, connection: PeerConnection) => unknown;

/** The options of `sendRequest`. The `timeout` covers all attempts together. */
export interface RequestOptions extends WaitOptions, RouteOptions {
  /** Whether the request goes to another peer if its own fails. Default true. */
  failover?: boolean | undefined;
  /**
   * Results after which a peer that has not had the request is tried, such as `[3002, 3004]`. When none is left, the
   * last answer stands. Default: the route's `retryOn`, or none.
   */
  retryOn?: readonly number[] | undefined;
  /** Runs before the first attempt, and before each redirect or retry on a copy of the request as it was given. */
  prepareRequest?: PrepareHook | undefined;
  /** Runs before each failover, on a copy of the request as it was last sent. */
  prepareRetransmit?: PrepareHook | undefined;
}

/** Why an attempt is made. */
export type AttemptReason = "first" | "failover" | "redirect" | "retry";

/** A request that this node sends, from its routing to its one outcome: an answer or an error. */
export class Call extends Notes {
  /** The request as its caller gave it. Each attempt after the first has a copy of its own. Do not edit it. */
  request: Message;
  readonly options: RequestOptions;
  /** For a request that is being passed on, the connection that it came by. */
  readonly cameFrom: PeerConnection | undefined;
  /** For a request that is being passed on, its exchange with the node that sent it here. */
  exchange: Exchange | undefined = undefined;
  /** Why the attempt now being made is made. */
  reason: AttemptReason = "first";
  /** Whether the caller has its outcome. */
  isSettled = false;

  /** @internal The caller's own object, which it is free to change once the first attempt has left. */
  readonly given: Message;
  /** @internal Undefined for a DWR, which has `options.connection` and passes no stage. */
  readonly registration: Registration | undefined;
  /** @internal Exactly one of the two callbacks is called, once. */
  readonly onAnswer: (answer: Message) => void;
  /** @internal */
  readonly onFailure: (error: unknown) => void;
  /** @internal */
  readonly startedAt = now();
  /** @internal */
  deadline = Infinity;
  /** @internal The attempt whose answer is awaited. */
  attempt: Attempt | undefined = undefined;
  /** @internal The request as given and filled in. A redirect or a retry starts from it. */
  original: WrittenBytes | undefined = undefined;
  /** @internal The same after the last prepare hook, without the stages' edits. A failover starts from it. */
  prepared: WrittenBytes | undefined = undefined;
  /** @internal Whether Destination-Realm was left to the node, which took that of a peer. */
  hasFilledRealm = false;
  /** @internal Whether some attempt went unanswered, so that all later ones need the T bit. */
  hasFailedOver = false;
  /** @internal The answer that stands if no further attempt can be made. */
  lastAnswer: Message | undefined = undefined;
  /** @internal The peers that a retry leaves out. */
  refusedBy: Peer[] | undefined = undefined;
  /** @internal How many redirects were followed. */
  redirects = 0;
  /** @internal After a redirect, the only peers that it may go to. */
  redirectedTo: readonly Peer[] | undefined = undefined;
  /** @internal What has fixed this attempt's peers, so that no route may replace them. */
  directedBy: "host" | "redirect" | undefined = undefined;
  /** @internal The route that this attempt follows. */
  route: RoutePeers | undefined = undefined;
  /** @internal What the stages that held this attempt's routing have resolved with. */
  resolved: Map<Stage, readonly Peer[] | undefined | void> | undefined = undefined;
  /** @internal */
  unwatchSignal: (() => void) | undefined = undefined;

  /** @internal */
  constructor(
    registration: Registration | undefined,
    request: Message,
    options: RequestOptions,
    cameFrom: PeerConnection | undefined,
    onAnswer: (answer: Message) => void,
    onFailure: (error: unknown) => void,
  ) {
    super();
    this.request = this.given = request;
    this.options = options;
    this.cameFrom = cameFrom;
    this.registration = registration;
    this.onAnswer = onAnswer;
    this.onFailure = onFailure;
  }

  /** Whether a peer could take the request now: it is ready, has the application, and is not ruled out for this call. */
  canUse(peer: Peer): boolean {
    if (peer === this.cameFrom?.peer || this.refusedBy?.includes(peer)) return false;
    if (!peer.supports(this.request.header.applicationId)) return false;
    const { filter } = this.options;
    return filter === undefined || filter(peer, this.request);
  }
}

/** One try of a call at one peer: the first, a failover, a redirect or a retry. */
export class Attempt {
  readonly call: Call;
  readonly connection: PeerConnection;
  readonly reason: AttemptReason;

  /** @internal Its key in the connection's `awaited`. */
  key = 0;
  /** @internal */
  commandCode = 0;
  /** @internal The attempt on a suspect connection that this one took over from, whose answer is still welcome. */
  earlier: Attempt | undefined = undefined;

  /** @internal */
  constructor(call: Call, connection: PeerConnection) {
    this.call = call;
    this.connection = connection;
    this.reason = call.reason;
  }
}
