import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { ResourceLimits } from "node:worker_threads";
import type { Message } from "../../message/index.js";
import { type Check, checkOptions, checkValue, is } from "../../node/support/option-checks.js";
import { TOO_BUSY } from "../../node/result-codes.js";
import { Application, type ApplicationOptions } from "../application.js";
import type { Pool } from "./pool.js";

/** The options of a {@link WorkerApplication}. */
export interface WorkerApplicationOptions extends ApplicationOptions {
  /**
   * The module that each worker loads: a URL, or a path from the working directory. Its default export is a
   * `SimpleThreadingApplication` with its handlers, or a `RequestHandler`.
   */
  handlerModule: string | URL;
  /** The number of threads. Default: one less than the machine's cores, and at least one. */
  workers?: number | undefined;
  /** How many requests one worker may have, running or waiting, beyond which the answer is 3004 (TOO_BUSY). Default 10,000. */
  maxQueueSize?: number | undefined;
  /** Seconds for a worker to load the module. Default 30. */
  startTimeout?: number | undefined;
  /** Seconds for a worker to finish its running handlers and the module's `stop`. Default 10. */
  stopTimeout?: number | undefined;
  /** Seconds beyond the node's `handlerTimeout` after which a blocked worker is replaced. Default 10. */
  stallTimeout?: number | undefined;
  /** Copied to each worker, where it is `workerData` of `node:worker_threads`. */
  workerData?: unknown;
  /** Node.js options for the workers. Default: those of the process. */
  execArgv?: readonly string[] | undefined;
  /** Memory limits for each worker. One that exceeds them is replaced. */
  resourceLimits?: ResourceLimits | undefined;
}

type OwnOptions = Omit<WorkerApplicationOptions, keyof ApplicationOptions>;

const MODULE_CHECK: Check = (value) =>
  value instanceof URL || (typeof value === "string" && value !== "") ? undefined : "a URL or a path";

const CHECKS: Record<keyof OwnOptions, Check> = {
  handlerModule: MODULE_CHECK,
  workers: is.integer(1, 1024),
  maxQueueSize: is.count,
  startTimeout: is.seconds,
  stopTimeout: is.secondsOrZero,
  stallTimeout: is.seconds,
  workerData: () => undefined,
  execArgv: is.listOf(is.text),
  resourceLimits: is.object,
};

/**
 * An application whose handler runs on worker threads, for handlers that need the CPU. The requests of one session
 * go to one worker, one after another. Connections, validation and watchdogs stay on the main thread.
 *
 * In a worker, a handler's `app` is limited:
 *
 * - `generateAnswer`, `sendAnswer` and `discardRequest` work until the handler has finished.
 * - `sendRequest` goes through the main thread. It takes `timeout`, `signal`, `failover`, `retryOn` and `connection`.
 *   Give options that are functions as the `requestOptions` of the `WorkerApplication`.
 * - `app.node` has only `originHost`, `realmName`, `dictionary` and `sessionGenerator`.
 * - `request.connection` has only `ident`, `hostIdentity`, `ip` and `port`.
 */
export class WorkerApplication extends Application {
  /** The URL of the handler's module. */
  readonly handlerModule: string;
  /** The number of threads. */
  readonly workers: number;

  readonly #options: Partial<OwnOptions>;
  #loading: Promise<Pool> | undefined;
  #pool: Pool | undefined;

  constructor(applicationId: number, options: WorkerApplicationOptions) {
    checkValue("The options of a WorkerApplication", options, is.object);
    const part = (isOwn: boolean): object =>
      Object.fromEntries(Object.entries(options).filter(([name]) => Object.hasOwn(CHECKS, name) === isOwn));
    super(applicationId, part(false));
    checkValue("handlerModule", options.handlerModule, MODULE_CHECK);
    this.#options = checkOptions("a WorkerApplication", part(true) as OwnOptions, CHECKS);
    this.handlerModule = urlOf(options.handlerModule);
    this.workers = options.workers ?? Math.max(1, availableParallelism() - 1);
  }

  /** Starts the workers. If one cannot load the module, it rejects with the cause, and so does `Node.start`. */
  override async start(): Promise<void> {
    this.#loading ??= import("./pool.js").then(({ Pool }) => (this.#pool = new Pool(this, this.#options)));
    const pool = await this.#loading;
    await pool.started;
  }

  /** Lets the running handlers finish, for up to `stopTimeout`, and ends the workers. */
  override async stop(): Promise<void> {
    const pool = this.#pool ?? (await this.#loading?.catch(() => undefined));
    this.#loading = this.#pool = undefined;
    await pool?.stop();
  }

  /** Hands a request to its session's worker. One that a handler of `handle` takes stays on the main thread. */
  override handleRequest(request: Message): void {
    if (!this.#pool?.submit(request)) this.sendAnswer(this.generateAnswer(request, { resultCode: TOO_BUSY }));
  }
}

function urlOf(module: string | URL): string {
  if (module instanceof URL) return module.href;
  return module.startsWith("file:") ? module : pathToFileURL(resolve(module)).href;
}
