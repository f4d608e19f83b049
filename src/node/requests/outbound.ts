// Requests that this node sends, from routing to their one outcome: an answer, or an error.
import { AVP_DESTINATION_REALM, AVP_ORIGIN_HOST, AVP_ORIGIN_REALM } from "../../constants/index.js";
import { decodeMessage } from "../../message/codec/decode.js";
import type { Message } from "../../message/index.js";
import { resultOf } from "./answers.js";
import type { Registration } from "./application-table.js";
import { checkValue, is } from "../support/option-checks.js";
import { DeadlineTimer, now } from "../support/clock.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import { PEER_DISCONNECTING } from "../constants.js";
import type { NodeCore } from "../core.js";
import { ApplicationError, EmptyAnswer, NodeError, NotRoutable, RequestTimeout } from "../errors.js";
import { asAnswerTo, grammarFacts } from "./grammar-facts.js";
import type { Peer } from "../peers/peer.js";
import { assignEndToEnd } from "./end-to-end-ids.js";
import { TOO_BUSY, UNABLE_TO_DELIVER } from "../result-codes.js";
import type { RouteOptions, RouteQuery } from "../routing/router.js";
import { DEFAULT_TIMEOUT, onAbort, type WaitOptions } from "../support/waiting.js";

/** Gets a request just before it leaves on `connection`, and may edit it. Returning `false` discards it. */
export type PrepareHook = (request: Message, connection: PeerConnection) => unknown;

/** The options of `sendRequest`. The `timeout` covers all attempts together. */
export interface RequestOptions extends WaitOptions, RouteOptions {
  /** Whether the request goes to another peer if its own fails. Default true. */
  failover?: boolean | undefined;
  /** Runs before the first attempt. */
  prepareRequest?: PrepareHook | undefined;
  /** Runs before each failover, on a copy of the request as it was last sent. */
  prepareRetransmit?: PrepareHook | undefined;
}

const NO_BYTES: Buffer = Buffer.alloc(0);
/** Seconds after which a request gets a copy of its bytes. */
const STRAGGLER_AGE = 1;

/** A request on its way. Exactly one of its two callbacks is called, once. */
export class PendingRequest implements RouteQuery {
  readonly registration: Registration | undefined;
  readonly request: Message;
  readonly options: RequestOptions;
  readonly cameFrom: PeerConnection | undefined;
  readonly onAnswer: (answer: Message) => void;
  readonly onFailure: (error: unknown) => void;
  readonly sentAt = now();
  deadline = Infinity;
  isSettled = false;
  /** Where it was last sent, and under which key of that connection's `awaited`. */
  connection: PeerConnection | undefined;
  key = 0;
  /** Suspect connections that it has left, whose answer is still welcome. */
  earlier: [PeerConnection, number][] | undefined;
  /** The bytes as sent. Failover uses these, since the caller is free to change the object. */
  buffer = NO_BYTES;
  start = 0;
  end = 0;
  commandCode = 0;
  sessionId: string | undefined;
  hasFilledRealm = false;
  /** How many redirects have led to this attempt, and where the last one pointed. */
  redirects = 0;
  redirectedTo: readonly Peer[] | undefined;
  unwatchSignal: (() => void) | undefined;

  constructor(
    registration: Registration | undefined,
    request: Message,
    options: RequestOptions,
    cameFrom: PeerConnection | undefined,
    onAnswer: (answer: Message) => void,
    onFailure: (error: unknown) => void,
  ) {
    this.registration = registration;
    this.request = request;
    this.options = options;
    this.cameFrom = cameFrom;
    this.onAnswer = onAnswer;
    this.onFailure = onFailure;
  }
}

export class Outbound {
  /** The requests that await their answer. */
  count = 0;
  readonly #core: NodeCore;
  readonly #timer = new DeadlineTimer((time) => this.#expire(time), STRAGGLER_AGE);

  constructor(core: NodeCore) {
    this.#core = core;
  }

  /** Routes and sends. A request with `cameFrom` is being passed on, with a new Hop-by-Hop id and a Route-Record. */
  send(pending: PendingRequest): void {
    const { request, options, cameFrom } = pending;
    const { router, node } = this.#core;
    try {
      const { timeout = DEFAULT_TIMEOUT, signal } = options;
      if (!(timeout > 0) || typeof timeout !== "number") checkValue("timeout", timeout, is.seconds);
      if (signal !== undefined) checkValue("signal", signal, is.signal);
      signal?.throwIfAborted();
      if (this.count >= node.maxOutstandingRequests) {
        const problem = `${this.count} requests await their answer, which is maxOutstandingRequests`;
        throw new NodeError("ERR_DIAMETER_OVERLOADED", problem);
      }
      const connection = router.route(request, pending);
      if (connection === undefined) throw router.notRoutable(request, pending);
      if (cameFrom === undefined) this.#fillIn(pending, connection);
      if (options.prepareRequest) prepare(options.prepareRequest, request, connection);
      pending.commandCode = request.header.commandCode;
      pending.sessionId = router.stickyKey(request, pending);
      pending.deadline = pending.sentAt + timeout;
      this.#transmit(pending, request, connection, cameFrom === undefined ? request.header.hopByHopIdentifier : 0);
      this.#core.observer?.requestSent(request, connection);
      if (signal !== undefined) this.#watch(pending, signal);
    } catch (error) {
      this.#settle(pending);
      pending.onFailure(error);
    }
  }

  /** Hands an answer to whoever awaits it. Returns false if nobody does. */
  receive(connection: PeerConnection, received: Message): boolean {
    const { header } = received;
    const pending = connection.awaited.get(header.hopByHopIdentifier | 0);
    if (pending === undefined || pending.commandCode !== header.commandCode) return false;
    const { isError } = header;
    if (isError && this.#outlivesRefusal(pending, connection, received)) return true;
    const { request, sessionId } = pending;
    const answer = pending.cameFrom ? received : asAnswerTo(request, received, connection, this.#core.node.dictionary);
    answer.request = request;
    this.#settle(pending);
    if (sessionId !== undefined && !isError) this.#core.router.stick(sessionId, connection.peer!);
    this.#core.observer?.answerReceived(answer, request, connection, connection.link!.lastHeard - pending.sentAt);
    if (!isError || !this.#core.redirects.follow(pending, answer)) pending.onAnswer(answer);
    return true;
  }

  /**
   * Moves a connection's requests to other peers (RFC 6733 §5.5.4). Those with nowhere to go fail if it has closed,
   * and stay if it is only suspect.
   */
  failOver(from: PeerConnection): void {
    const requests = from.awaited.values();
    // A messageHook has closed the connection under a request whose bytes are not recorded yet.
    if (requests.some(({ buffer }) => buffer === NO_BYTES)) return queueMicrotask(() => this.failOver(from));
    for (const pending of requests) {
      if (pending.connection !== from || pending.isSettled) continue;
      try {
        if (this.#retransmit(pending, from) || !from.isClosed) continue;
        const problem = `The connection to ${from.toString()} ended before the answer to ${pending.request.name}`;
        this.#fail(pending, new EmptyAnswer(problem, { cause: from.ending?.error }));
      } catch (error) {
        this.#fail(pending, error);
      }
    }
    if (from.isClosed) from.awaited.clear();
  }

  /** Called once no connection, and so no request, is left. */
  stop(): void {
    this.#timer.clear();
  }

  #fillIn(pending: PendingRequest, connection: PeerConnection): void {
    const { request } = pending;
    if (!request.hasAvp(AVP_ORIGIN_HOST)) request.setValue(AVP_ORIGIN_HOST, 0, connection.originHost);
    if (!request.hasAvp(AVP_ORIGIN_REALM)) request.setValue(AVP_ORIGIN_REALM, 0, connection.originRealm);
    if (!request.hasAvp(AVP_DESTINATION_REALM) && grammarFacts(request).wantsDestinationRealm) {
      request.setValue(AVP_DESTINATION_REALM, 0, connection.peer!.realmName);
      pending.hasFilledRealm = true;
    }
    assignEndToEnd(request.header, this.#core.node.endToEndSeq);
  }

  /** Records the request as pending, and then writes it. `wanted` is the user's Hop-by-Hop id, or 0. */
  #transmit(pending: PendingRequest, message: Message, connection: PeerConnection, wanted: number): void {
    this.#core.checkRoom(connection);
    const { awaited } = connection;
    // A failover or a redirect sends the bytes of the first attempt, which have it already.
    const isFirst = pending.connection === undefined && pending.redirects === 0;
    const routeRecord = isFirst ? pending.cameFrom?.routeRecord : undefined;
    let hopByHop = wanted;
    while (hopByHop === 0 || awaited.get(hopByHop | 0) !== undefined) hopByHop = connection.hopByHopSeq.nextSequence();
    if (pending.connection === undefined) this.count++;
    else pending.connection.outstandingRequests--;
    pending.connection = connection;
    pending.key = hopByHop | 0;
    awaited.add(pending.key, pending);
    connection.outstandingRequests++;
    this.#timer.cover(pending.deadline);

    const { header } = message;
    const link = connection.link!;
    const received = header.hopByHopIdentifier;
    header.hopByHopIdentifier = hopByHop;
    try {
      link.write(message, routeRecord);
    } finally {
      if (pending.cameFrom !== undefined) header.hopByHopIdentifier = received;
    }
    pending.buffer = link.buffer;
    pending.start = link.start;
    pending.end = link.end;
  }

  /** Whether a request goes on at another peer, though this one has refused it. */
  #outlivesRefusal(pending: PendingRequest, from: PeerConnection, answer: Message): boolean {
    const result = resultOf(answer);
    if (result !== UNABLE_TO_DELIVER && result !== TOO_BUSY) return false;
    // It has failed over, and the caller would take for undone what the other peer may be doing.
    if (pending.connection !== from || pending.key !== (answer.header.hopByHopIdentifier | 0)) return true;
    // It crossed a DPR, and so a planned restart would cost what a crash does not.
    try {
      return from.state === PEER_DISCONNECTING && this.#retransmit(pending, from);
    } catch (error) {
      this.#fail(pending, error);
      return true;
    }
  }

  #retransmit(pending: PendingRequest, from: PeerConnection): boolean {
    const { options } = pending;
    const core = this.#core;
    if (options.failover === false) return false;
    // Its length may be why the link closed, and it would close each of the others in turn.
    if (pending.end - pending.start > core.node.maxMessageSize) return false;
    const copy = decodeMessage(pending.buffer, pending.start, pending.end, core.node.dictionary);
    const realm = pending.hasFilledRealm ? copy.getValue(AVP_DESTINATION_REALM) : undefined;
    let to = core.router.route(copy, pending);
    if (to === undefined && realm !== undefined) {
      // The realm was only that of the first peer: the caller asked for none.
      copy.setValue(AVP_DESTINATION_REALM, 0, undefined);
      to = core.router.route(copy, pending);
      copy.setValue(AVP_DESTINATION_REALM, 0, to?.peer?.realmName ?? realm);
    }
    if (to === undefined || to === from || !core.hasRoom(to)) return false;
    copy.header.isRetransmit = true;
    if (options.prepareRetransmit?.(copy, to) === false) throw discarded(copy, "prepareRetransmit");
    if (pending.isSettled) return true;
    if (to.isClosed) return this.#retransmit(pending, from);
    if (!from.isClosed) (pending.earlier ??= []).push([from, pending.key]);
    this.#transmit(pending, copy, to, 0);
    core.observer?.requestFailedOver(pending.request, from, to);
    return true;
  }

  #watch(pending: PendingRequest, signal: AbortSignal): void {
    if (signal.aborted) this.#fail(pending, signal.reason);
    else if (!pending.isSettled) pending.unwatchSignal = onAbort(signal, () => this.#fail(pending, signal.reason));
  }

  #settle(pending: PendingRequest): void {
    const { connection, earlier } = pending;
    if (pending.isSettled) return;
    pending.isSettled = true;
    if (connection === undefined) return;
    connection.awaited.delete(pending.key);
    connection.outstandingRequests--;
    this.count--;
    if (earlier !== undefined) for (const [left, key] of earlier) left.awaited.delete(key);
    pending.unwatchSignal?.();
  }

  #fail(pending: PendingRequest, error: unknown): void {
    if (pending.isSettled) return;
    this.#settle(pending);
    this.#core.observer?.requestFailed(pending.request, error, pending.connection!);
    try {
      pending.onFailure(error);
    } catch (thrown) {
      this.#core.report(thrown, pending.request);
    }
  }

  #expire(time: number): number {
    let next = Infinity;
    for (const connection of this.#core.connections.values()) {
      for (const pending of connection.awaited.values()) {
        if (pending.deadline <= time) this.#fail(pending, timedOut(pending));
        else {
          next = Math.min(next, pending.deadline);
          if (time - pending.sentAt > STRAGGLER_AGE) keepOwnBytes(pending);
        }
      }
    }
    return next;
  }
}

function prepare(hook: PrepareHook, request: Message, connection: PeerConnection): void {
  if (hook(request, connection) === false) throw discarded(request, "prepareRequest");
  if (connection.isClosed) throw new NotRoutable(`prepareRequest closed the connection to ${connection.toString()}`);
}

/** A request lies in one buffer with hundreds of others, so a few unanswered ones would hold all recent output. */
function keepOwnBytes(pending: PendingRequest): void {
  const { buffer, start, end } = pending;
  if (buffer.buffer.byteLength === end - start) return;
  pending.buffer = Buffer.allocUnsafeSlow(end - start);
  pending.start = 0;
  pending.end = buffer.copy(pending.buffer, 0, start, end);
}

function timedOut({ request, options, connection }: PendingRequest): RequestTimeout {
  const timeout = options.timeout ?? DEFAULT_TIMEOUT;
  return new RequestTimeout(`No answer to ${request.name} from ${connection!.toString()} in ${timeout} s`);
}

function discarded(request: Message, hook: string): ApplicationError {
  return new ApplicationError("ERR_DIAMETER_DISCARDED", `${hook} discarded ${request.name}`);
}
