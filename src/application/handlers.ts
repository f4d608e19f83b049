// An application's handlers and middleware: which of them a request goes to, and the answer made of what they return.
import { isPlainObject } from "../message/plain-object.js";
import { type CommandClass, commandOf, Message } from "../message/index.js";
import { describe } from "../message/text.js";
import { ApplicationError } from "../node/errors.js";
import { type ApplicationHost, hostOf, type Received } from "../node/requests/application-host.js";
import { TOO_BUSY } from "../node/result-codes.js";
import type { Application } from "./application.js";
import type { Work } from "./dispatcher.js";
import type { HandlerContext, Middleware } from "./handler-types.js";
import { GrammarPromise } from "./required-avps.js";
import { isThenable } from "./thenable.js";

export type AnyHandler = (request: Message, context: HandlerContext) => unknown;

interface Route {
  readonly handler: AnyHandler;
  readonly required: GrammarPromise;
}

/** What the middleware's chain resolves with, since it has itself sent the answer. */
const CONCLUDED = Symbol("concluded");

/** One request's way through the middleware. */
interface Chain {
  readonly middleware: readonly Middleware[];
  readonly received: Received;
  readonly context: Context;
  /** How the request has ended, if that was not by a returned answer. Nothing more is then sent or reported for it. */
  outcome: Message | Error | undefined;
}

class Context implements HandlerContext {
  readonly #received: Received;

  constructor(received: Received) {
    this.#received = received;
  }

  get signal(): AbortSignal {
    return this.#received.signal;
  }
}

export class Handlers implements Work {
  /** Whether `handleRequest` returns the answer. In a plain Application it answers with `sendAnswer`, at any time. */
  returnsAnswers = false;

  readonly #app: Application;
  readonly #byClass = new Map<unknown, AnyHandler>();
  /** By the class of a received request; null where no handler takes it. */
  readonly #routes = new Map<unknown, Route | null>();
  #middleware: readonly Middleware[] | undefined;
  /** With middleware, the answers that handlers have sent themselves, by request. */
  readonly #sentAside = new WeakMap<Message, Message>();
  /** The latest answer that middleware has returned. */
  #returned: Message | undefined;
  #ownHost: ApplicationHost | undefined;

  constructor(app: Application) {
    this.#app = app;
  }

  get isEmpty(): boolean {
    return this.#byClass.size === 0;
  }

  add(type: CommandClass, handler: AnyHandler): void {
    this.#byClass.set(type, handler);
    this.#routes.clear();
  }

  use(middleware: Middleware): void {
    this.#middleware = [...(this.#middleware ?? []), middleware];
  }

  /** Hears of each answer that the application sends, so that `next` can resolve with it. */
  noteSent(answer: Message): void {
    if (this.#middleware === undefined || answer === this.#returned || answer.request === undefined) return;
    this.#sentAside.set(answer.request, answer);
  }

  start(received: Received): unknown {
    return this.#middleware === undefined ? this.#call(received) : this.#runChain(this.#middleware, received);
  }

  conclude({ request }: Received, result: unknown): void {
    const answer = result === CONCLUDED ? undefined : this.#answerOfHandler(request, result);
    if (answer !== undefined) this.#app.sendAnswer(answer);
  }

  refuse({ request }: Received): void {
    this.#app.sendAnswer(this.#app.generateAnswer(request, { resultCode: TOO_BUSY }));
  }

  #host(): ApplicationHost {
    return (this.#ownHost ??= hostOf(this.#app.node));
  }

  #call(received: Received): unknown {
    const { request } = received;
    const route = this.#routeOf(request);
    if (route === null) return this.#app.handleRequest(request);
    const { handler, required } = route;
    required.guard(request, this.#host().checksGrammar);
    return handler(request, new Context(received));
  }

  #routeOf(request: Message): Route | null {
    if (this.#byClass.size === 0) return null;
    let route = this.#routes.get(request.constructor);
    if (route === undefined) this.#routes.set(request.constructor, (route = this.#findRoute(request)));
    return route;
  }

  /** The handler of the request's class, or of its nearest ancestor. */
  #findRoute(request: Message): Route | null {
    const actual = request.constructor as CommandClass;
    for (let type = actual; type !== null; type = Object.getPrototypeOf(type) as CommandClass) {
      const handler = this.#byClass.get(type);
      if (handler !== undefined) return { handler, required: new GrammarPromise(type, actual) };
    }
    const twin = ([...this.#byClass.keys()] as CommandClass[]).find((type) => commandOf(type).code === request.code);
    if (twin !== undefined) {
      const why = `application ${request.header.applicationId} decodes this command as ${actual.name}`;
      this.#host().log?.warn(
        `The handler of ${twin.name} is passed over, since ${why}: handle that, or register yours`,
      );
    }
    return null;
  }

  #answerOfHandler(request: Message, result: unknown): Message | undefined {
    const isRouted = this.#routeOf(request) !== null;
    return isRouted || this.returnsAnswers ? this.#answerOf(request, result, isRouted, "The handler") : undefined;
  }

  /** Undefined if the request has been answered or discarded by other means. */
  #answerOf(request: Message, result: unknown, takesValues: boolean, who: string): Message | undefined {
    if (takesValues && isPlainObject(result)) return this.#app.generateAnswer(request, result);
    if (result instanceof Message && result !== request) {
      result.request = request;
      return result;
    }
    if (this.#host().received(request) === undefined) return undefined;
    const problem = `${who} of ${this.#app.name} returned ${describe(result)}, and no answer`;
    throw new ApplicationError("ERR_DIAMETER_EMPTY_ANSWER", problem);
  }

  async #runChain(middleware: readonly Middleware[], received: Received): Promise<typeof CONCLUDED> {
    const chain: Chain = { middleware, received, context: new Context(received), outcome: undefined };
    try {
      const answer = await this.#runFrom(chain, 0);
      if (answer !== chain.outcome) this.#send(answer);
    } catch (error) {
      if (chain.outcome === undefined || error !== chain.outcome) throw error;
    }
    return CONCLUDED;
  }

  async #runFrom(chain: Chain, index: number): Promise<Message> {
    const { request } = chain.received;
    const middleware = chain.middleware[index];
    if (middleware === undefined) {
      const result = this.#call(chain.received);
      return this.#answerOfHandler(request, isThenable(result) ? await result : result) ?? this.#outcomeOf(chain);
    }
    let rest: Promise<Message> | undefined;
    const next = (): Promise<Message> => {
      rest = this.#runFrom(chain, index + 1);
      // A middleware that answers without waiting for the rest must not cause an unhandled rejection.
      rest.catch(ignore);
      return rest;
    };
    const result = await middleware(request, next, chain.context);
    if (result === undefined && rest !== undefined) return await rest;
    return this.#answerOf(request, result, true, "A middleware") ?? this.#outcomeOf(chain);
  }

  /** The answer to a request that is answered without being returned, be that in the past or still to come. */
  async #outcomeOf(chain: Chain): Promise<Message> {
    const { request } = chain.received;
    const isOpen = this.#host().received(request) !== undefined;
    const answer = isOpen ? await this.#host().outcomeOf(request) : this.#sentAside.get(request);
    chain.outcome ??=
      answer ??
      new ApplicationError("ERR_DIAMETER_DISCARDED", `${request.name} ended without an answer from its handler`);
    if (chain.outcome instanceof Error) throw chain.outcome;
    return chain.outcome;
  }

  #send(answer: Message): void {
    this.#returned = answer;
    this.#app.sendAnswer(answer);
  }
}

function ignore(): void {}
