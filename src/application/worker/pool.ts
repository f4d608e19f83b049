// The workers of one application, and the choice among them.
import { AVP_SESSION_ID } from "../../constants/index.js";
import { defaultDictionary, type Message } from "../../message/index.js";
import { readOrSkip } from "../../node/requests/answers.js";
import { type ApplicationHost, hostOf } from "../../node/requests/application-host.js";
import { Lane } from "./lane.js";
import type { Setup } from "./protocol.js";
import type { WorkerApplication, WorkerApplicationOptions } from "./worker-application.js";

export class Pool {
  /** Settles when every worker has loaded the module, or one has failed to. */
  readonly started: Promise<unknown>;

  readonly #host: ApplicationHost;
  readonly #lanes: Lane[];
  readonly #maxQueueSize: number;
  readonly #isStopping = new Int32Array(new SharedArrayBuffer(4));

  constructor(app: WorkerApplication, options: Partial<WorkerApplicationOptions>) {
    const { maxQueueSize = 10_000, startTimeout = 30, stopTimeout = 10, stallTimeout = 10 } = options;
    const { workerData, resourceLimits, execArgv = inheritedExecArgv() } = options;
    const threadOptions = { workerData, resourceLimits, execArgv: execArgv && [...execArgv] };
    const settings = { setup: setupOf(app, this.#isStopping), threadOptions, startTimeout, stopTimeout, stallTimeout };
    this.#host = hostOf(app.node);
    this.#maxQueueSize = maxQueueSize;
    this.#lanes = Array.from({ length: app.workers }, () => new Lane(app, settings));
    this.started = Promise.all(this.#lanes.map((lane) => lane.start())).catch(async (error: unknown) => {
      await this.stop();
      throw error;
    });
  }

  /** Returns false if the pool is stopping. */
  submit(request: Message): boolean {
    const sessionId = readOrSkip(request, AVP_SESSION_ID);
    const lanes = this.#lanes;
    const lane =
      typeof sessionId === "string"
        ? lanes[hash(sessionId) % lanes.length]!
        : lanes.reduce((best, each) => (each.load < best.load ? each : best));
    if (Atomics.load(this.#isStopping, 0) !== 0) return false;
    const received = this.#host.received(request);
    if (received !== undefined) lane.submit(received, this.#maxQueueSize);
    return true;
  }

  async stop(): Promise<void> {
    Atomics.store(this.#isStopping, 0, 1);
    await Promise.all(this.#lanes.map((lane) => lane.stop()));
  }
}

function setupOf(app: WorkerApplication, isStopping: Int32Array): Setup {
  const { node, name, isAuthApplication, isAcctApplication, vendorId = 0, authSessionState } = app;
  return {
    handlerModule: app.handlerModule,
    applicationId: app.applicationId,
    options: { name, isAuthApplication, isAcctApplication, vendorId, authSessionState },
    originHost: node.originHost,
    realmName: node.realmName,
    hasOwnDictionary: node.dictionary !== defaultDictionary,
    validation: {
      strictMbit: node.strictMbit,
      grammar: node.validateReceivedRequestAvps,
      maxDepth: node.maxNestingDepth,
    },
    isStopping,
  };
}

/** Undefined leaves it to Node.js, which would also pass on `--input-type`, and then refuse to load a file. */
function inheritedExecArgv(): string[] | undefined {
  const all = process.execArgv;
  const own = all.filter((arg, index) => !arg.startsWith("--input-type") && all[index - 1] !== "--input-type");
  return own.length < all.length ? own : undefined;
}

/** FNV-1a, of which only the high bits depend on every bit of the text. */
function hash(text: string): number {
  let value = 0x811c_9dc5;
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x0100_0193);
  return Math.imul(value ^ (value >>> 15), 0x85eb_ca6b) >>> 12;
}
