// The loop that every attempt of a call goes through, be it the first, a failover, a redirect or a retry:
//
//   #route → #prepare → #passSending → #transmit ⋯ receive → #passAnswered → the caller
//     ↑                                              │             │
//     └───────────────── #again ←──── failOver ──────┴── a Retry ──┘
//
// An attempt that finds no way out ends in #stuck, which knows what each kind of attempt falls back on.
import { DiameterError, type Message } from "../../message/index.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import { PEER_DISCONNECTING } from "../constants.js";
import type { NodeCore } from "../core.js";
import { ApplicationError, EmptyAnswer, NodeError, NotRoutable } from "../errors.js";
import type { Peer } from "../peers/peer.js";
import { TOO_BUSY, UNABLE_TO_DELIVER } from "../result-codes.js";
import { addressTo } from "../routing/redirects.js";
import { checkValue, is } from "../support/option-checks.js";
import { DEFAULT_TIMEOUT } from "../support/waiting.js";
import { resultOf } from "./answers.js";
import { Attempt, type AttemptReason, type Call } from "./call.js";
import { assignEndToEnd } from "./end-to-end-ids.js";
import { asAnswerTo } from "./grammar-facts.js";
import { OutstandingCalls } from "./outstanding-calls.js";
import { copyOf, dropFilledRealm, fillIn, keepOwnBytes, missingRouteRecord, snapshot } from "./request-copies.js";
import { isHeld, type Retry, type StagesOf, type Verdict } from "./stages.js";

/** Ends a stage's redirects, should they go round in a circle. */
const MAX_REDIRECTS = 16;
const RESULT_CODES = is.listOf(is.uint32);

export class Outbound {
  readonly #core: NodeCore;
  readonly #calls: OutstandingCalls;

  constructor(core: NodeCore) {
    this.#core = core;
    this.#calls = new OutstandingCalls(core);
  }

  /** The calls that await their answer. */
  get count(): number {
    return this.#calls.count;
  }

  /** Starts a call. A request with `cameFrom` is being passed on, with a new Hop-by-Hop id and a Route-Record. */
  send(call: Call): void {
    const { timeout = DEFAULT_TIMEOUT, signal, retryOn } = call.options;
    try {
      if (!(timeout > 0) || typeof timeout !== "number") checkValue("timeout", timeout, is.seconds);
      if (signal !== undefined) checkValue("signal", signal, is.signal);
      if (retryOn !== undefined) checkValue("retryOn", retryOn, RESULT_CODES);
      signal?.throwIfAborted();
      if (this.count >= this.#core.node.maxOutstandingRequests) {
        const problem = `${this.count} requests await their answer, which is maxOutstandingRequests`;
        throw new NodeError("ERR_DIAMETER_OVERLOADED", problem);
      }
    } catch (error) {
      return call.onFailure(error);
    }
    this.#calls.add(call, timeout);
    try {
      if (call.cameFrom === undefined) assignEndToEnd(call.given.header, this.#core.node.endToEndSeq);
      else call.exchange = this.#core.inbound.exchangeOf(call.given);
      this.#route(call);
    } catch (error) {
      this.#calls.fail(call, error);
    }
    if (signal !== undefined) this.#calls.watch(call, signal);
  }

  /** Hands an answer to whoever awaits it. Returns false if nobody does. */
  receive(connection: PeerConnection, received: Message): boolean {
    const { header } = received;
    const attempt = connection.awaited.get(header.hopByHopIdentifier | 0);
    if (attempt === undefined || attempt.commandCode !== header.commandCode) return false;
    const { call } = attempt;
    const result = header.isError ? resultOf(received) : undefined;
    if (result === UNABLE_TO_DELIVER || result === TOO_BUSY) {
      // The call has failed over, and its caller would take for undone what the other peer may be doing.
      if (call.attempt !== attempt) return true;
      // The peer refused this because it is shutting down, so fail over as if the link had dropped.
      if (connection.state === PEER_DISCONNECTING) {
        this.#failOver(call, received);
        return true;
      }
    }
    this.#accept(attempt, received);
    return true;
  }

  /**
   * Moves a connection's requests to other peers (RFC 6733 §5.5.4). Those with nowhere to go fail if it has closed,
   * and stay if it is only suspect.
   */
  failOver(from: PeerConnection): void {
    const attempts = from.awaited.values();
    // A messageHook has closed the connection under a request whose bytes are not recorded yet.
    if (attempts.some(({ call }) => call.prepared === undefined)) return queueMicrotask(() => this.failOver(from));
    for (const attempt of attempts) if (attempt.call.attempt === attempt) this.#failOver(attempt.call, undefined);
  }

  stop(): void {
    this.#calls.stop();
  }

  #failOver(call: Call, refusal: Message | undefined): void {
    const { start, end } = call.prepared!;
    call.lastAnswer = refusal;
    call.reason = "failover";
    this.#calls.release(call);
    // Its length may be why the link closed, and it would close each of the others in turn.
    if (call.options.failover === false || end - start > this.#core.node.maxMessageSize) this.#stuck(call, undefined);
    else this.#again(call, "failover");
  }

  #again(call: Call, reason: AttemptReason): void {
    try {
      call.reason = reason;
      call.resolved = undefined;
      const isFailover = reason === "failover";
      call.request = copyOf((isFailover ? call.prepared : call.original)!, call.given, this.#core.node.dictionary);
      // RFC 6733 §3: the T bit is for a request that went unanswered, and not for one that was refused.
      if ((call.hasFailedOver ||= isFailover)) call.request.header.isRetransmit = true;
      if (reason === "redirect") dropFilledRealm(call);
      this.#route(call);
    } catch (error) {
      this.#calls.fail(call, error);
    }
  }

  #route(call: Call): void {
    const { router } = this.#core;
    let connection;
    try {
      const found = router.route(call);
      if (found instanceof Promise) return this.#holdRouting(call, found);
      connection = found;
      if (connection === undefined && dropFilledRealm(call)) return this.#route(call);
      if (connection === undefined) throw router.notRoutable(call);
      this.#core.checkRoom(connection);
    } catch (error) {
      return this.#stuck(call, error);
    }
    this.#prepare(call, connection);
  }

  #holdRouting(call: Call, routing: PromiseLike<void>): void {
    const resume = (): void => this.#route(call);
    this.#calls.hold(call, routing, resume, (error) => this.#stuck(call, error));
    if (call.request !== call.given) return;
    // The caller is free to change its object as soon as `sendRequest` has returned.
    call.request = copyOf(snapshot(call.given, missingRouteRecord(call)), call.given, this.#core.node.dictionary);
  }

  #prepare(call: Call, connection: PeerConnection): void {
    const { request, options } = call;
    const routeRecord = missingRouteRecord(call);
    if (call.cameFrom === undefined) fillIn(call, connection);
    const hookName = call.reason === "failover" ? "prepareRetransmit" : "prepareRequest";
    const hook = call.reason === "failover" ? options.prepareRetransmit : options.prepareRequest;
    if (hook) {
      call.original ??= snapshot(request, routeRecord);
      if (hook(request, connection) === false) throw discarded(request, hookName);
      if (call.isSettled) return;
      if (connection.isClosed && call.reason !== "first") return this.#again(call, call.reason);
      if (connection.isClosed) throw new NotRoutable(`${hookName} closed the connection to ${connection.toString()}`);
    }
    const attempt = new Attempt(call, connection);
    const sending = call.registration && this.#core.stages.sending;
    if (sending === undefined && call.directedBy !== "redirect") return this.#transmit(attempt, request, routeRecord);
    if (sending?.length === 1 && call.cameFrom === undefined && call.directedBy !== "redirect") {
      let trailer;
      try {
        trailer = sending[0]!.requestTrailer?.(attempt, request);
      } catch (error) {
        return this.#stuck(call, error);
      }
      if (trailer !== undefined) return this.#transmit(attempt, request, trailer);
    }

    call.prepared = snapshot(request, routeRecord);
    call.original ??= call.prepared;
    const copy = copyOf(call.prepared, request, this.#core.node.dictionary);
    if (call.directedBy === "redirect") addressTo(copy, connection, call.lastAnswer);
    this.#passSending(attempt, copy, sending, 0, undefined);
  }

  /** @param verdict - That of the stage before `next`. */
  #passSending(attempt: Attempt, request: Message, stages: StagesOf<"sending">, next: number, verdict: Verdict): void {
    const { call, connection } = attempt;
    try {
      while (verdict === undefined && stages !== undefined && next < stages.length) {
        const result = stages[next++]!.sending(attempt, request);
        if (!isHeld(result)) verdict = result;
        else {
          keepOwnBytes(call);
          const resume = (later: Verdict): void => this.#passSending(attempt, request, stages, next, later);
          return this.#calls.hold(call, result, resume, (error) => this.#stuck(call, error));
        }
      }
      if (verdict !== undefined) throw verdict === "discard" ? discarded(request, "A stage") : verdict;
    } catch (error) {
      return this.#stuck(call, error);
    }
    if (call.isSettled) return;
    if (connection.isReady) this.#transmit(attempt, request, undefined);
    else this.#again(call, call.reason);
  }

  /** Records the attempt, and then writes its request. */
  #transmit(attempt: Attempt, request: Message, routeRecord: Buffer | undefined): void {
    const { call, connection, reason } = attempt;
    const { header } = request;
    const given = header.hopByHopIdentifier;
    const isOwn = call.cameFrom === undefined;
    const left = call.attempt;
    attempt.commandCode = header.commandCode;
    header.hopByHopIdentifier = this.#calls.await(attempt, isOwn && reason === "first" ? given : 0);
    let written;
    try {
      written = connection.link!.write(request, routeRecord);
    } finally {
      if (!isOwn) header.hopByHopIdentifier = given;
    }
    if (request === call.request) {
      call.prepared = written;
      call.original ??= written;
    } else if (isOwn) call.request.header.hopByHopIdentifier = header.hopByHopIdentifier;
    const { observer } = this.#core;
    if (left === undefined) observer?.requestSent(call.given, connection);
    else observer?.requestFailedOver(call.given, left.connection, connection);
  }

  /** Ends an attempt that cannot be made, with what its kind falls back on. */
  #stuck(call: Call, error: unknown): void {
    const { attempt, lastAnswer } = call;
    if (call.reason === "first") return this.#calls.fail(call, error);
    if (error !== undefined && !(error instanceof DiameterError)) this.#core.report(error, call.given);
    if (attempt === undefined) return this.#calls.succeed(call, lastAnswer!);
    if (lastAnswer !== undefined) return this.#accept(attempt, lastAnswer);
    const { connection } = attempt;
    if (!connection.isClosed) return;
    const problem = `The connection to ${connection.toString()} ended before the answer to ${call.given.name}`;
    this.#calls.fail(call, new EmptyAnswer(problem, { cause: connection.ending?.error }));
  }

  #accept(attempt: Attempt, received: Message): void {
    const { call, connection } = attempt;
    const { given } = call;
    const core = this.#core;
    const answer = call.cameFrom ? received : asAnswerTo(given, received, connection, core.node.dictionary);
    answer.request = given;
    this.#calls.stopWaiting(call);
    core.router.heard.noteAnswer(connection, answer);
    core.observer?.answerReceived(answer, given, connection, connection.link!.lastHeard - call.startedAt);
    this.#passAnswered(attempt, answer, call.registration && core.stages.answered, 0, undefined);
  }

  /** Every stage sees every answer, also after one has asked for a retry: the answer may stand in the end. */
  #passAnswered(attempt: Attempt, answer: Message, stages: StagesOf<"answered">, next: number, retry?: Retry): void {
    const { call } = attempt;
    try {
      while (stages !== undefined && next < stages.length) {
        const result = stages[next++]!.answered(attempt, answer);
        if (result === undefined) continue;
        if (!isHeld(result)) retry ??= result;
        else
          return this.#holdAnswer(call, result, (later) =>
            this.#passAnswered(attempt, answer, stages, next, retry ?? later),
          );
      }
    } catch (error) {
      // The request was answered, so its caller must not take it for one that never left.
      const problem = `A stage failed on the answer to ${call.given.name}`;
      this.#core.report(error, call.given);
      return this.#calls.fail(call, new EmptyAnswer(problem, { cause: error }));
    }
    if (retry === undefined || call.options.connection !== undefined) return this.#calls.succeed(call, answer);
    if (!call.isSettled) this.#retry(attempt, answer, retry);
  }

  /** An answer outlives a stage that fails or takes too long, since its request has been carried out. */
  #holdAnswer(call: Call, held: PromiseLike<Retry | void>, resume: (retry: Retry | undefined) => void): void {
    const goOn = (error: unknown): void => {
      if (!(error instanceof NotRoutable)) this.#core.report(error, call.given);
      resume(undefined);
    };
    this.#calls.hold(call, held, (retry) => resume(retry ?? undefined), goOn);
  }

  #retry({ call, connection }: Attempt, answer: Message, retry: Retry): void {
    call.lastAnswer = answer;
    if (retry === "retry") {
      (call.refusedBy ??= []).push(connection.peer!);
      return this.#again(call, "retry");
    }
    if (++call.redirects > MAX_REDIRECTS) return this.#calls.succeed(call, answer);
    call.reason = "redirect";
    const follow = (peers: readonly Peer[]): void => {
      call.redirectedTo = peers;
      this.#again(call, "redirect");
    };
    this.#calls.hold(call, Promise.resolve(retry.redirectTo), follow, (error) => this.#stuck(call, error));
  }
}

function discarded(request: Message, by: string): ApplicationError {
  return new ApplicationError("ERR_DIAMETER_DISCARDED", `${by} discarded ${request.name}`);
}
