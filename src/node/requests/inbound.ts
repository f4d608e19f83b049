// Requests that this node receives, from their checks to their one answer.
import { APP_RELAY, AVP_ORIGIN_HOST } from "../../constants/index.js";
import { type Message, ProtocolError } from "../../message/index.js";
import { describe } from "../../message/text.js";
import { headerErrors } from "../../message/message.js";
import { completeAnswer, nameOrSkip, resultOf } from "./answers.js";
import type { NodeApplication } from "./application-table.js";
import { now } from "../support/clock.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import type { NodeCore } from "../core.js";
import { Duplicates, hasLooped, NO_SLOT, type SharedAnswers } from "../duplicates/index.js";
import { ApplicationError, Refusal } from "../errors.js";
import { Exchange } from "./exchange.js";
import { copyOf, snapshot, withoutTrailer } from "./request-copies.js";
import { isHeld, type Stage, type Verdict } from "./stages.js";
import { isUnknownCommand } from "./grammar-facts.js";
import { Turns } from "../overload/turns.js";
import { NOT_AN_AGENT, REFUSALS, refusalTo } from "./refusals.js";
import { Unanswered } from "./unanswered.js";
import * as Result from "../result-codes.js";

export class Inbound {
  readonly duplicates: Duplicates;

  readonly #core: NodeCore;
  /** The request being dispatched. One that is answered at once never reaches the table. */
  #current: Exchange | undefined;
  readonly #unanswered: Unanswered;
  readonly #turns: Turns;

  constructor(core: NodeCore) {
    this.#core = core;
    this.duplicates = new Duplicates(core);
    this.#unanswered = new Unanswered(core, (exchange) => this.#refuse(exchange, Result.UNABLE_TO_COMPLY));
    // An observer knows a request by its object.
    this.#turns = new Turns(core, (exchange) => this.#take(core.observer ? exchange : exchange.renewed()));
  }

  get count(): number {
    return this.#unanswered.count + this.#turns.count;
  }

  /** @param isLeaving - Whether the DPR and DPA have passed, after which no new work is taken. */
  receive(connection: PeerConnection, request: Message, isLeaving: boolean): void {
    const exchange = new Exchange(connection, request, isLeaving);
    const turns = this.#turns;
    connection.link!.count.addRequest();
    this.#core.observer?.requestReceived(request, connection);
    if (turns.isCrowded && turns.defer(exchange)) return;
    this.#take(exchange);
    turns.served(exchange);
  }

  #take(exchange: Exchange): void {
    const outer = this.#current;
    this.#current = exchange;
    try {
      const { arrived } = this.#core.stages;
      if (arrived === undefined) this.#serve(exchange);
      else this.#pass(exchange, "arrived", arrived, 0, undefined);
    } catch (error) {
      this.fail(exchange.request, error);
    }
    this.#current = outer;
    if (!exchange.isDone) this.#unanswered.keep(exchange);
  }

  /** The exchange of a request that awaits its answer. */
  exchangeOf(request: Message): Exchange | undefined {
    const current = this.#current;
    if (current?.request === request) return current.isDone ? undefined : current;
    return this.#unanswered.of(request);
  }

  /** The exchange that an answer belongs to. One not made by `toAnswer` is matched by its header, if that is clear. */
  exchangeFor(answer: Message): Exchange | undefined {
    if (answer.request !== undefined) return this.exchangeOf(answer.request);
    const { hopByHopIdentifier, endToEndIdentifier } = answer.header;
    const matches = (each: Exchange): boolean =>
      !each.isDone && each.hopByHop === hopByHopIdentifier && each.endToEnd === endToEndIdentifier;
    if (this.#current !== undefined && matches(this.#current)) return this.#current;
    const [first, ...others] = this.#unanswered.values().filter(matches);
    return others.every((each) => each.key?.origin.host === first!.key?.origin.host) ? first : undefined;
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
    if (error instanceof Refusal) this.#refuse(exchange, error.resultCode, error.message || undefined, error);
    else if (error instanceof ProtocolError) this.#refuse(exchange, error.resultCode, undefined, error);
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
    for (const exchange of this.#turns.clear()) this.discard(exchange);
    for (const exchange of this.#unanswered.values()) {
      // With a store the claim is given up, so that another node can take the request.
      if (exchange.slot === NO_SLOT || this.duplicates.shared !== undefined) {
        this.discard(exchange);
        exchange.giveUp(new ApplicationError("ERR_DIAMETER_APPLICATION", "The node has stopped"));
      } else if (!exchange.isDone && !exchange.isInterrupted) {
        this.#unanswered.interrupt(exchange);
        this.#core.observer?.requestDiscarded(exchange.request, exchange.connection);
      }
    }
    this.#unanswered.stopTimer();
  }

  #serve(exchange: Exchange): void {
    const { connection, request } = exchange;
    const { node, applications, checker } = this.#core;
    const badHeader = headerErrors(request);
    if (badHeader.length > 0) return this.#refuse(exchange, badHeader[0]!.resultCode, badHeader[0]!.message);
    // Where no request is passed on, checking comes first, since it finds the AVPs that routing reads.
    const faults = applications.hasRelay || exchange.isShed ? undefined : checker.validate(request);
    const application = applications.forRequest(connection, request, node.realmName);
    if (application === Result.UNABLE_TO_DELIVER) return this.#refuse(exchange, application, NOT_AN_AGENT);
    if (typeof application === "number") return this.#refuse(exchange, application);
    const host = nameOrSkip(request, AVP_ORIGIN_HOST);
    if (host !== undefined) this.#core.router.heard.noteRequest(connection, host);

    // A relay neither judges AVPs nor remembers requests: the server behind it does both.
    const isLocal = application.applicationId !== APP_RELAY;
    if (isLocal) {
      if (isUnknownCommand(request, node.dictionary)) return this.#refuse(exchange, Result.COMMAND_UNSUPPORTED);
      // One that is shed is refused whatever it holds, and a storm leaves no time to check it.
      const isSound = exchange.isShed || (faults ?? checker.validate(request)).length === 0;
      const fault = isSound ? undefined : checker.refusalOf(request, connection, application);
      if (fault !== undefined && !application.acceptsFaultyRequests) {
        return this.#refuse(exchange, fault.resultCode, fault.message, fault);
      }
      const first = host === undefined ? NO_SLOT : this.duplicates.find(exchange, host);
      if (first !== NO_SLOT) return this.#serveRepeat(exchange, first);
    }
    if (exchange.isShed) return this.#refuse(exchange, Result.TOO_BUSY);
    if (this.#unanswered.hasNoRoomFor(exchange)) return this.#refuseAtLimit(exchange);
    if (isLocal) this.duplicates.open(exchange);
    const { admit } = this.#core.stages;
    if (admit === undefined) this.#dispatch(exchange, application);
    else this.#pass(exchange, "admit", admit, 0, application);
  }

  /** Takes a request through the stages of one phase from `next` on, and then to the step that follows the phase. */
  #pass(
    exchange: Exchange,
    phase: "arrived" | "admit",
    stages: readonly Stage[],
    next: number,
    application: NodeApplication | undefined,
  ): void {
    while (next < stages.length) {
      const stage = stages[next++]!;
      const verdict = phase === "arrived" ? stage.arrived!(exchange) : stage.admit!(exchange);
      if (verdict === undefined) continue;
      if (!isHeld(verdict)) return this.#obey(exchange, verdict);
      // Requests that are held must not pile up beyond the limits.
      const isBeyondLimits = phase === "arrived" && !exchange.isKept && this.#unanswered.hasNoRoomFor(exchange);
      if (isBeyondLimits) this.#refuseAtLimit(exchange);
      const resume = (later: Verdict): void => {
        if (exchange.isInterrupted) this.discard(exchange);
        if (exchange.isDone) return;
        if (later === undefined) this.#pass(exchange, phase, stages, next, application);
        else this.#obey(exchange, later);
      };
      return void verdict.then(resume).then(undefined, (error) => this.fail(exchange.request, error));
    }
    if (application === undefined) this.#serve(exchange);
    else this.#dispatch(exchange, application);
  }

  #obey(exchange: Exchange, verdict: Verdict): void {
    if (verdict === "discard") return this.discard(exchange);
    const problem = `A stage returned ${describe(verdict)}, and not a Refusal, "discard" or undefined`;
    this.fail(
      exchange.request,
      verdict instanceof ProtocolError ? verdict : new ApplicationError("ERR_DIAMETER_APPLICATION", problem),
    );
  }

  #dispatch(exchange: Exchange, application: NodeApplication): void {
    const { request } = exchange;
    const { shared } = this.duplicates;
    if (application.sessions?.take(request)) return;
    // A proxy's claim would hold up the server behind it, were they to share a store.
    if (shared !== undefined && exchange.key !== undefined && !application.isProxy) {
      void this.#claim(shared, exchange, application);
    } else application.receiveRequest(request);
  }

  #serveRepeat(exchange: Exchange, first: number): void {
    const answer = this.duplicates.answerAt(first);
    if (answer !== undefined) this.#replay(exchange, answer);
    else if (hasLooped(exchange)) this.#refuse(exchange, Result.LOOP_DETECTED);
    // 3004 would invite the sender to have another server carry the request out a second time.
    else if (this.#unanswered.hasNoRoomFor(exchange)) this.discard(exchange);
    else this.duplicates.follow(first, exchange);
  }

  async #claim(shared: SharedAnswers, exchange: Exchange, application: NodeApplication): Promise<void> {
    const { request } = exchange;
    let answer: Buffer | undefined;
    try {
      answer = await shared.claim(exchange.key!.origin.host, exchange.endToEnd, request);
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

  #refuseAtLimit(exchange: Exchange): void {
    this.#core.shedder.count(exchange.request, "limit");
    this.#refuse(exchange, Result.TOO_BUSY);
  }

  #refuse(exchange: Exchange, resultCode: number, text = REFUSALS[resultCode], fault?: ProtocolError): void {
    const { connection, request } = exchange;
    // Refusals under overload take turns as other requests do, and must keep up with the flood.
    if (resultCode !== Result.TOO_BUSY) connection.link!.countRefusal();
    this.#core.log?.debug(`Answering ${request.name} from ${connection.toString()} with ${resultCode}: ${text ?? ""}`, {
      message: request,
      result: resultCode,
    });
    try {
      this.#send(exchange, refusalTo(exchange, resultCode, text, fault));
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
    const { answering } = this.#core.stages;
    let made, trailer;
    if (answering === undefined) made = link.write(answer);
    else if (answering.length === 1 && (trailer = answering[0]!.answerTrailer?.(exchange, answer)) !== undefined) {
      made = withoutTrailer(link.write(answer, trailer), trailer);
    } else {
      // The duplicate cache keeps the answer as the handler made it, and the handler's object stays as it is.
      if (exchange.key !== undefined || answer.connection === undefined) {
        answer = copyOf((made = snapshot(answer)), answer, this.#core.node.dictionary);
        answer.request = request;
      }
      for (const stage of answering) stage.answering(exchange, answer);
      const written = link.write(answer);
      made ??= written;
    }
    this.#finish(exchange);
    const result = resultOf(answer);
    // A protocol error says that the request was not carried out, and so does any failure of an accounting record.
    const isFinal = !header.isError && !(exchange.key?.isRecord && (result ?? 0) >= 3000);
    const repeats = this.duplicates.close(exchange, isFinal ? made : undefined);
    const bytes = repeats && made.buffer.subarray(made.start, made.end);
    link.count.addAnswer(request.name, result, exchange.receivedAt);
    const { observer } = this.#core;
    if (observer !== undefined && !exchange.isInterrupted)
      observer.answerSent(answer, request, connection, now() - exchange.receivedAt);
    if (repeats !== undefined) for (const repeat of repeats) this.#replay(repeat, bytes!);
  }

  #finish(exchange: Exchange): void {
    exchange.isDone = true;
    if (this.#core.stages.settled !== undefined) this.#core.tellSettled(exchange);
    if (exchange.isKept) this.#unanswered.remove(exchange);
  }
}
