import { Message } from "../message/index.js";
import { describe } from "../message/text.js";
import { checkValue, is } from "../node/support/option-checks.js";
import { ApplicationError } from "../node/errors.js";
import { TOO_BUSY } from "../node/result-codes.js";
import { Application, type ApplicationOptions, isThenable } from "./application.js";

/** What a handler gives back: the answer, or nothing if it has itself answered or discarded the request. */
export type HandlerResult = Message | undefined | null | void;

/** The options of a {@link ThreadingApplication}. */
export interface ThreadingApplicationOptions extends ApplicationOptions {
  /** How many async handlers may run at once; 0, the default, for any number. */
  maxThreads?: number | undefined;
  /** How many requests may wait for a turn, beyond which the answer is 3004. Default 10,000. */
  maxQueueSize?: number | undefined;
}

/**
 * An application whose `handleRequest` returns the answer, or a promise of it. A throw, a rejection or no answer
 * becomes 5012. A slow handler holds up no other request.
 */
export class ThreadingApplication extends Application {
  /** How many async handlers may run at once; 0 for any number. */
  readonly maxThreads: number;
  /** How many requests may wait for a turn. */
  readonly maxQueueSize: number;

  #running = 0;
  /** The queue is two stacks, so that taking from its front moves nothing. */
  #arrivals: Message[] = [];
  #departures: Message[] = [];

  constructor(applicationId: number, options: ThreadingApplicationOptions = {}) {
    const { maxThreads = 0, maxQueueSize = 10_000, ...rest } = options;
    super(applicationId, rest);
    checkValue("maxThreads", maxThreads, is.uint32);
    checkValue("maxQueueSize", maxQueueSize, is.uint32);
    this.maxThreads = maxThreads;
    this.maxQueueSize = maxQueueSize;
  }

  /** Takes a request from the node, and runs `handleRequest` when its turn comes. */
  override receiveRequest(request: Message): void {
    if (this.maxThreads === 0 || this.#running < this.maxThreads) this.#run(request);
    else if (this.#arrivals.length + this.#departures.length < this.maxQueueSize) this.#arrivals.push(request);
    else this.sendAnswer(this.generateAnswer(request, { resultCode: TOO_BUSY }));
  }

  /** Called for each request, and returns its answer. */
  override handleRequest(request: Message): HandlerResult | PromiseLike<HandlerResult> {
    return super.handleRequest(request) as HandlerResult;
  }

  #run(request: Message): void {
    try {
      const outcome = this.handleRequest(request);
      if (isThenable(outcome)) void this.#await(request, outcome);
      else this.#conclude(request, outcome);
    } catch (error) {
      this.node.core.inbound.fail(request, error);
    }
  }

  async #await(request: Message, outcome: PromiseLike<unknown>): Promise<void> {
    const { inbound } = this.node.core;
    this.#running++;
    try {
      this.#conclude(request, await outcome);
    } catch (error) {
      inbound.fail(request, error);
    }
    this.#running--;
    for (let next; this.#running < this.maxThreads && (next = this.#nextInQueue()) !== undefined;) {
      // One that was given up on while it waited must not be carried out after all.
      const exchange = inbound.exchangeOf(next);
      if (exchange?.isInterrupted && !this.node.isRunning) inbound.discard(exchange);
      else if (exchange !== undefined) this.#run(next);
    }
  }

  #nextInQueue(): Message | undefined {
    if (this.#departures.length === 0) this.#departures = this.#arrivals.splice(0).reverse();
    return this.#departures.pop();
  }

  #conclude(request: Message, answer: unknown): void {
    if (answer instanceof Message && answer !== request) {
      answer.request = request;
      this.sendAnswer(answer);
    } else if (this.node.core.inbound.exchangeOf(request) !== undefined) {
      const problem = `The handler of ${this.name} returned ${describe(answer)}, and no answer`;
      throw new ApplicationError("ERR_DIAMETER_EMPTY_ANSWER", problem);
    }
  }
}

/**
 * Answers one request. To have `request` typed, annotate it with the class that the application receives, or narrow
 * it with `instanceof`.
 */
export type RequestHandler = {
  // A method's parameters are bivariant, which is what lets a handler name a subclass of Message.
  handle(app: SimpleThreadingApplication, request: Message): HandlerResult | PromiseLike<HandlerResult>;
}["handle"];

/** The options of a {@link SimpleThreadingApplication}. */
export interface SimpleThreadingApplicationOptions extends ThreadingApplicationOptions {
  /** Answers each request. An application that only sends needs none. */
  requestHandler?: RequestHandler | undefined;
}

/** A {@link ThreadingApplication} that takes its handler as a function, and needs no subclass. */
export class SimpleThreadingApplication extends ThreadingApplication {
  /** Answers each request. */
  requestHandler: RequestHandler | undefined;

  constructor(applicationId: number, options: SimpleThreadingApplicationOptions = {}) {
    const { requestHandler, ...rest } = options;
    super(applicationId, rest);
    if (requestHandler !== undefined) checkValue("requestHandler", requestHandler, is.function);
    this.requestHandler = requestHandler;
  }

  /** Calls `requestHandler`. */
  override handleRequest(request: Message): HandlerResult | PromiseLike<HandlerResult> {
    return this.requestHandler === undefined ? super.handleRequest(request) : this.requestHandler(this, request);
  }
}
