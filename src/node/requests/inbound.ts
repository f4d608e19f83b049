// Requests that this node receives, from their checks to their one answer.
import { APP_RELAY, AVP_ORIGIN_HOST } from "../../constants/index.js";
import { type Message, ProtocolError } from "../../message/index.js";
import { ENVELOPE } from "../../message/values/symbols.js";
import { headerErrors } from "../../message/message.js";
import { completeAnswer, errorAnswer, readOrSkip, resultOf } from "./answers.js";
import type { NodeApplication } from "./application-table.js";
import { DeadlineTimer, now } from "../support/clock.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import type { NodeCore } from "../core.js";
import { NO_SLOT, type OriginKey } from "../duplicates/duplicate-cache.js";
import { Duplicates, hasLooped, type SharedAnswers } from "../duplicates/duplicate-detector.js";
import { ApplicationError } from "../errors.js";
import { isUnknownCommand } from "./grammar-facts.js";
import { IdTable } from "./id-table.js";
import * as Result from "../result-codes.js";

const REFUSALS: Record<number, string> = {
  [Result.COMMAND_UNSUPPORTED]: "The command is not supported",
  [Result.UNABLE_TO_DELIVER]: "The request cannot be delivered to its destination",
  [Result.REALM_NOT_SERVED]: "The Destination-Realm is not served here",
  [Result.TOO_BUSY]: "The node is too busy",
  [Result.LOOP_DETECTED]: "The request has been here before",
  [Result.APPLICATION_UNSUPPORTED]: "The application is not supported",
};

/** One received request, until it is answered or discarded. It notes the header, which a proxy may change. */
export class Exchange {
  readonly connection: PeerConnection;
  readonly request: Message;
  readonly receivedAt: number;
  readonly hopByHop: number;
  readonly endToEnd: number;
  readonly length: number;
  origin: OriginKey | undefined;
  /** Its place in the duplicate cache. */
  slot = NO_SLOT;
  /** Whether the shared duplicate cache has left it to this node. */
  isClaimed = false;
  /** Whether it is counted among those that await their answer. */
  isKept = false;
  /** Whether the node has stopped since. It then counts as discarded, and its answer only serves a repeat. */
  isInterrupted = false;
  isDone = false;
  /** Why the node no longer waits for the application's answer, if it has given the request up. */
  givenUpFor: Error | undefined;
  /** Told once if the request is given up, so that its handler's slot can be freed. */
  onGivenUp: ((exchange: Exchange) => void) | undefined;
  #controller: AbortController | undefined;

  constructor(connection: PeerConnection, request: Message) {
    this.connection = connection;
    this.request = request;
    this.receivedAt = connection.link!.lastHeard;
    this.hopByHop = request.header.hopByHopIdentifier;
    this.endToEnd = request.header.endToEndIdentifier;
    this.length = request.header.length;
  }

  /** Aborts when the request is given up. It is made on demand, since it costs more than a whole request. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.givenUpFor !== undefined) this.#controller.abort(this.givenUpFor);
    return this.#controller.signal;
  }

  giveUp(reason: Error): void {
    if (this.givenUpFor !== undefined) return;
    this.givenUpFor = reason;
    this.#controller?.abort(reason);
    this.onGivenUp?.(this);
  }
}

export class Inbound {
  readonly duplicates: Duplicates;

  readonly #core: NodeCore;
  /** The request being dispatched. One that is answered at once never reaches the table. */
  #current: Exchange | undefined;
  /** In order of arrival. */
  readonly #unanswered = new IdTable<Exchange>();
  #tickets = 0;
  #unansweredBytes = 0;
  #interrupted = 0;
  readonly #timer = new DeadlineTimer((time) => this.#expire(time));

  constructor(core: NodeCore) {
    this.#core = core;
    this.duplicates = new Duplicates(core);
  }

  get count(): number {
    return this.#unanswered.size - this.#interrupted;
  }

  /** @param isLeaving - Whether the DPR and DPA have passed, after which no new work is taken. */
  receive(connection: PeerConnection, request: Message, isLeaving: boolean): void {
    const exchange = new Exchange(connection, request);
    const outer = this.#current;
    this.#current = exchange;
    connection.link!.count.addRequest();
    this.#core.observer?.requestReceived(request, connection);
    try {
      this.#serve(exchange, isLeaving);
    } catch (error) {
      this.fail(request, error);
    }
    this.#current = outer;
    if (!exchange.isDone) this.#keep(exchange);
  }

  /** The exchange of a request that awaits its answer. */
  exchangeOf(request: Message): Exchange | undefined {
    const current = this.#current;
    if (current?.request === request) return current.isDone ? undefined : current;
    const kept = this.#unanswered.get(request[ENVELOPE].ticket);
    return kept?.request === request ? kept : undefined;
  }

  /** The exchange that an answer belongs to. One not made by `toAnswer` is matched by its header, if that is clear. */
  exchangeFor(answer: Message): Exchange | undefined {
    if (answer.request !== undefined) return this.exchangeOf(answer.request);
    const { hopByHopIdentifier, endToEndIdentifier } = answer.header;
    const matches = (each: Exchange): boolean =>
      !each.isDone && each.hopByHop === hopByHopIdentifier && each.endToEnd === endToEndIdentifier;
    if (this.#current !== undefined && matches(this.#current)) return this.#current;
    const [first, ...others] = this.#unanswered.values().filter(matches);
    return others.every((each) => each.origin?.host === first!.origin?.host) ? first : undefined;
  }

  /** Sends an answer on the connection of its request. If it cannot be encoded, 5012 goes instead. */
  answer(exchange: Exchange, answer: Message): boolean {
    try {
      completeAnswer(answer, exchange.request, exchange.connection);
      this.#send(exchange, answer);
      return true;
    } catch (error) {
      this.#core.report(error, exchange.request);
      this.#refuse(exchange, Result.UNABLE_TO_COMPLY);
      return false;
    }
  }

  /** Answers a request whose handler threw. The error's text stays off the wire. */
  fail(request: Message, error: unknown): void {
    const exchange = this.exchangeOf(request);
    if (!(error instanceof ProtocolError) || exchange === undefined) this.#core.report(error, request);
    if (exchange === undefined) return;
    if (error instanceof ProtocolError) this.#refuse(exchange, error.resultCode, undefined, error);
    else this.#refuse(exchange, Result.UNABLE_TO_COMPLY);
  }

  /** Ends a request without an answer. */
  discard(exchange: Exchange): void {
    if (exchange.isDone) return;
    this.#finish(exchange);
    const repeats = this.duplicates.close(exchange, undefined);
    if (!exchange.isInterrupted) this.#core.observer?.requestDiscarded(exchange.request, exchange.connection);
    for (const repeat of repeats ?? []) this.discard(repeat);
  }

  /** A handler that is still at work keeps its place in the duplicate cache, in case the node is started again. */
  stop(): void {
    for (const exchange of this.#unanswered.values()) {
      // With a store the claim is given up, so that another node can take the request.
      if (exchange.slot === NO_SLOT || this.duplicates.shared !== undefined) {
        this.discard(exchange);
        exchange.giveUp(new ApplicationError("ERR_DIAMETER_APPLICATION", "The node has stopped"));
      } else if (!exchange.isDone && !exchange.isInterrupted) {
        exchange.isInterrupted = true;
        this.#interrupted++;
        this.#core.observer?.requestDiscarded(exchange.request, exchange.connection);
      }
    }
    this.#timer.clear();
  }

  #serve(exchange: Exchange, isLeaving: boolean): void {
    const { connection, request } = exchange;
    const { node, applications } = this.#core;
    const badHeader = headerErrors(request)[0];
    if (badHeader !== undefined) return this.#refuse(exchange, badHeader.resultCode, badHeader.message);
    // Where no request is passed on, checking comes first, since it finds the AVPs that routing reads.
    const faults = applications.hasRelay ? undefined : this.#core.validate(request);
    const application = applications.forRequest(connection, request, node.realmName);
    if (typeof application === "number") return this.#refuse(exchange, application);

    // A relay neither judges AVPs nor remembers requests: the server behind it does both.
    const isLocal = application.applicationId !== APP_RELAY;
    if (isLocal) {
      if (isUnknownCommand(request, node.dictionary)) return this.#refuse(exchange, Result.COMMAND_UNSUPPORTED);
      const fault = (faults ?? this.#core.validate(request))[0];
      if (fault !== undefined && !application.acceptsFaultyRequests) {
        return this.#refuse(exchange, fault.resultCode, fault.message, fault);
      }
      const hasOrigin = fault === undefined || readOrSkip(request, AVP_ORIGIN_HOST) !== undefined;
      const first = hasOrigin ? this.duplicates.find(exchange) : NO_SLOT;
      if (first !== NO_SLOT) return this.#serveRepeat(exchange, first);
    }
    if (isLeaving || this.#isOverloaded(exchange)) return this.#refuse(exchange, Result.TOO_BUSY);
    if (isLocal) this.duplicates.open(exchange);
    const { shared } = this.duplicates;
    if (application.sessions?.take(request)) return;
    // A proxy's claim would hold up the server behind it, were they to share a store.
    if (shared !== undefined && exchange.origin !== undefined && !application.isProxy) {
      void this.#claim(shared, exchange, application);
    } else application.receiveRequest(request);
  }

  #serveRepeat(exchange: Exchange, first: number): void {
    const answer = this.duplicates.answerAt(first);
    if (answer !== undefined) this.#replay(exchange, answer);
    else if (hasLooped(exchange)) this.#refuse(exchange, Result.LOOP_DETECTED);
    // 3004 would invite the sender to have another server carry the request out a second time.
    else if (this.#isOverloaded(exchange)) this.discard(exchange);
    else this.duplicates.follow(first, exchange);
  }

  async #claim(shared: SharedAnswers, exchange: Exchange, application: NodeApplication): Promise<void> {
    const { request } = exchange;
    let answer: Buffer | undefined;
    try {
      answer = await shared.claim(exchange.origin!.host, exchange.endToEnd, request);
    } catch (error) {
      this.#core.report(error, request);
      return this.#refuse(exchange, Result.TOO_BUSY);
    }
    if (answer !== undefined) return this.#replay(exchange, answer);
    if (exchange.isDone) return this.duplicates.settleClaim(exchange, undefined);
    exchange.isClaimed = true;
    try {
      application.receiveRequest(request);
    } catch (error) {
      this.fail(request, error);
    }
  }

  #replay(exchange: Exchange, answer: Buffer): void {
    try {
      this.#send(exchange, this.duplicates.replay(answer, exchange.request));
    } catch (error) {
      this.#core.report(error, exchange.request);
      this.discard(exchange);
    }
  }

  #refuse(exchange: Exchange, resultCode: number, text = REFUSALS[resultCode], fault?: ProtocolError): void {
    const { connection, request } = exchange;
    connection.link!.countRefusal();
    this.#core.log?.debug(`Answering ${request.name} from ${connection.toString()} with ${resultCode}: ${text ?? ""}`);
    try {
      this.#send(exchange, errorAnswer(request, connection, resultCode, text, fault?.failedAvp));
    } catch (error) {
      if (fault !== undefined) return this.#refuse(exchange, resultCode, text);
      this.#core.report(error, request);
      this.discard(exchange);
    }
  }

  /** An answer whose connection has gone is still encoded and remembered: the request is likely to come again. */
  #send(exchange: Exchange, answer: Message): void {
    if (exchange.isDone) return;
    const { connection, request } = exchange;
    const { header } = answer;
    const link = connection.link!;
    header.hopByHopIdentifier = exchange.hopByHop;
    header.endToEndIdentifier = exchange.endToEnd;
    link.write(answer);
    this.#finish(exchange);
    // A protocol error says that the request was not carried out, so a repeat deserves a new try.
    const repeats = this.duplicates.close(exchange, header.isError ? undefined : link);
    const bytes = repeats && link.buffer.subarray(link.start, link.end);
    link.count.addAnswer(request.name, resultOf(answer), exchange.receivedAt);
    const { observer } = this.#core;
    if (observer !== undefined && !exchange.isInterrupted)
      observer.answerSent(answer, request, connection, now() - exchange.receivedAt);
    if (repeats !== undefined) for (const repeat of repeats) this.#replay(repeat, bytes!);
  }

  #isOverloaded({ connection, length }: Exchange): boolean {
    const { node } = this.#core;
    return (
      this.#unanswered.size >= node.maxIncomingRequests ||
      connection.unansweredRequests >= node.maxIncomingRequestsPerPeer ||
      this.#unansweredBytes + length > node.maxIncomingBytes
    );
  }

  #keep(exchange: Exchange): void {
    exchange.isKept = true;
    this.#tickets = (this.#tickets + 1) | 0;
    this.#unanswered.add((exchange.request[ENVELOPE].ticket = this.#tickets), exchange);
    this.#unansweredBytes += exchange.length;
    exchange.connection.unansweredRequests++;
    this.#timer.cover(exchange.receivedAt + this.#core.node.handlerTimeout);
  }

  #finish(exchange: Exchange): void {
    exchange.isDone = true;
    if (!exchange.isKept) return;
    this.#unanswered.delete(exchange.request[ENVELOPE].ticket);
    this.#unansweredBytes -= exchange.length;
    exchange.connection.unansweredRequests--;
    if (exchange.isInterrupted) this.#interrupted--;
  }

  #expire(time: number): number {
    const { handlerTimeout } = this.#core.node;
    for (const exchange of this.#unanswered.values()) {
      const { request, receivedAt, isDone } = exchange;
      if (isDone) continue;
      if (receivedAt + handlerTimeout > time) return receivedAt + handlerTimeout;
      const problem = `The application did not answer ${request.name} within handlerTimeout, ${handlerTimeout} s`;
      const error = new ApplicationError("ERR_DIAMETER_APPLICATION", problem);
      this.fail(request, error);
      exchange.giveUp(error);
    }
    return Infinity;
  }
}
