import type { Message } from "../message/index.js";
import { checkValue, is } from "../node/support/option-checks.js";
import { Application, type ApplicationOptions, THREADING } from "./application.js";

/** What a handler gives back: the answer, or nothing if it has itself answered or discarded the request. */
export type HandlerResult = Message | undefined | null | void;

/** The options of a {@link ThreadingApplication}. */
export interface ThreadingApplicationOptions extends ApplicationOptions {
  /** How many async handlers may run at once; 0, the default, for any number. One past `handlerTimeout` does not count. */
  maxThreads?: number | undefined;
  /** How many requests may wait for a turn, beyond which the answer is 3004 (TOO_BUSY). Default 10,000. */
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

  constructor(applicationId: number, options: ThreadingApplicationOptions = {}) {
    const { maxThreads = 0, maxQueueSize = 10_000, ...rest } = options;
    super(applicationId, rest);
    checkValue("maxThreads", maxThreads, is.uint32);
    checkValue("maxQueueSize", maxQueueSize, is.uint32);
    this.maxThreads = maxThreads;
    this.maxQueueSize = maxQueueSize;
    this[THREADING] = { maxThreads, maxQueueSize };
  }

  /** Called for each request that no handler of `handle` takes, and returns its answer. */
  override handleRequest(request: Message): HandlerResult | PromiseLike<HandlerResult> {
    return super.handleRequest(request) as HandlerResult;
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
  /** Answers each request that no handler of `handle` takes. An application that only sends needs none. */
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
