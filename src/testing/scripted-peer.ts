import { Application, ApplicationError } from "../application/index.js";
import { E_RESULT_CODE_DIAMETER_SUCCESS, E_RESULT_CODE_DIAMETER_UNABLE_TO_COMPLY } from "../constants/index.js";
import type { AnswerOf, Message } from "../message/index.js";
import { checkValue, is } from "../node/support/option-checks.js";
import { Node, type NodeOptions, type RequestOptions, type WaitOptions } from "../node/index.js";
import type { MemoryLink } from "../transport/index.js";
import { connectNodes, type LinkOptions } from "./connect.js";

/**
 * What a {@link ScriptedPeer} does with one request: answer with a Result-Code, leave it unanswered, drop the
 * connection, or call a function that checks the request and edits a successful answer. That answer already has what it
 * must repeat of the request, and is sent when the function returns or resolves. If the function throws, the answer is
 * 5012 (UNABLE_TO_COMPLY), and `stop` rejects with the error.
 */
export type ScriptStep<Request extends Message = Message> =
  number | "ignore" | "disconnect" | ((request: Request, answer: AnswerOf<Request>) => unknown);

/** The options of a {@link ScriptedPeer}. */
export interface ScriptedPeerOptions<Request extends Message = Message> {
  /** Its Diameter identity. Default: `peer.example.org`. */
  originHost?: string | undefined;
  /** Its realm. Default: `example.org`. */
  realmName?: string | undefined;
  /** The step for requests that come when the script has run out. Default: 2001 (SUCCESS). */
  otherwise?: ScriptStep<Request> | undefined;
  /** The options of its node, such as `tolerate` or shorter timers. */
  nodeOptions?: NodeOptions | undefined;
}

const MAX_KEPT_REQUESTS = 10_000;
const NEXT_REQUEST_TIMEOUT = 5;

/** The far end for a node under test: it treats each request as the next step of a script says, and keeps them all. */
export class ScriptedPeer<Request extends Message = Message> implements AsyncDisposable {
  readonly node: Node;
  /** The requests received, oldest first; at most the last 10,000. */
  readonly requests: Request[] = [];
  readonly #application: Application;
  readonly #otherwise: ScriptStep<Request>;
  readonly #steps: ScriptStep<Request>[] = [];
  readonly #unread: Request[] = [];
  readonly #readers = new Set<(outcome: Request | Error) => void>();
  #failure: { error: unknown } | undefined;

  constructor(applicationId: number, options: ScriptedPeerOptions<Request> = {}) {
    const { originHost = "peer.example.org", realmName = "example.org", nodeOptions } = options;
    this.#otherwise = options.otherwise ?? E_RESULT_CODE_DIAMETER_SUCCESS;
    this.#application = new Application(applicationId);
    this.#application.handleRequest = (request) => this.#receive(request as Request);
    this.node = new Node(originHost, realmName, nodeOptions);
    this.node.addApplication(this.#application);
  }

  /** Has `node` dial this peer in memory, as {@link connectNodes} does. Stopping `node` is left to the caller. */
  connect(node: Node, options?: LinkOptions): Promise<MemoryLink> {
    return connectNodes(node, this.node, options);
  }

  /** Adds steps, of which each takes one request. */
  script(...steps: ScriptStep<Request>[]): this {
    this.#steps.push(...steps);
    return this;
  }

  /** The oldest request that this has not yet given, or the next to come. The default `timeout` is 5 seconds. */
  nextRequest({ timeout = NEXT_REQUEST_TIMEOUT, signal }: WaitOptions = {}): Promise<Request> {
    return new Promise((resolve, reject) => {
      if (signal !== undefined) checkValue("signal", signal, is.signal);
      signal?.throwIfAborted();
      const waiting = this.#unread.shift();
      if (waiting) return resolve(waiting);
      const settle = (outcome: Request | Error): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", onAbort);
        this.#readers.delete(settle);
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome);
      };
      const onAbort = (): void => settle(this.#noRequest("before the wait was aborted", signal?.reason));
      const timer = setTimeout(() => settle(this.#noRequest(`in ${timeout} s`)), 1000 * timeout);
      signal?.addEventListener("abort", onAbort);
      this.#readers.add(settle);
    });
  }

  /** Takes a step now, for a request that was left unanswered by `"ignore"`. */
  async answer(request: Request, step: ScriptStep<Request> = E_RESULT_CODE_DIAMETER_SUCCESS): Promise<void> {
    if (step === "ignore") return;
    if (step === "disconnect") return request.connection!.destroy();
    const resultCode = typeof step === "number" ? step : E_RESULT_CODE_DIAMETER_SUCCESS;
    const answer = this.#application.generateAnswer(request, { resultCode });
    if (typeof step === "function") await step(request, answer);
    // A value that cannot be encoded is the test's mistake, which sendAnswer would hide behind a 5012.
    answer.asBytes();
    this.#application.sendAnswer(answer);
  }

  /** Sends the node under test a request, such as a RAR. */
  sendRequest<R extends Message>(request: R, options?: RequestOptions): Promise<AnswerOf<R>> {
    return this.#application.sendRequest(request, options);
  }

  /** Closes at once. Rejects with the first error that a step threw, so that a failed assertion fails the test. */
  async stop(): Promise<void> {
    for (const reader of this.#readers) reader(this.#noRequest("before it was stopped"));
    await this.node.stop({ force: true });
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
  }

  /** Calls `stop`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  async #receive(request: Request): Promise<void> {
    const [reader] = this.#readers;
    for (const list of reader ? [this.requests] : [this.requests, this.#unread]) {
      if (list.push(request) > MAX_KEPT_REQUESTS) list.shift();
    }
    reader?.(request);
    try {
      await this.answer(request, this.#steps.shift() ?? this.#otherwise);
    } catch (error) {
      this.#failure ??= { error };
      await this.answer(request, E_RESULT_CODE_DIAMETER_UNABLE_TO_COMPLY);
    }
  }

  #noRequest(when: string, cause?: unknown): ApplicationError {
    return new ApplicationError("ERR_DIAMETER_APPLICATION", `${this.node.originHost} got no request ${when}`, {
      cause,
    });
  }
}
