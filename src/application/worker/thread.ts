// One worker thread as the main thread sees it, from its launch to its exit.
import { Worker, type WorkerOptions } from "node:worker_threads";
import { after, now } from "../../node/support/clock.js";
import { asError } from "../../node/errors.js";
import { workerError } from "./errors.js";
import { type FromWorker, post, type Setup, type ToWorker } from "./protocol.js";

export interface ThreadSettings {
  readonly setup: Setup;
  readonly threadOptions: WorkerOptions;
  readonly startTimeout: number;
  readonly stopTimeout: number;
}

/** Seconds after which a thread that is loading, and has not exited as asked, is taken to be blocked. */
const TIME_TO_ABANDON = 2;

export class Thread {
  /** Resolves when the handler's module is loaded, and rejects if the thread ends first. */
  readonly ready: Promise<void>;
  /** Resolves after the thread's last message, with the reason unless it stopped as asked. */
  readonly ended: Promise<Error | undefined>;

  readonly #settings: ThreadSettings;
  readonly #worker: Worker;
  #state: "loading" | "ready" | "ending" = "loading";
  #readyAt: number | undefined;
  #isStopping = false;
  #cause: Error | undefined;

  constructor(settings: ThreadSettings, onMessage: (message: FromWorker) => void) {
    const { setup, threadOptions, startTimeout } = settings;
    this.#settings = settings;
    try {
      this.#worker = new Worker(new URL("./inside/main.js", import.meta.url), threadOptions);
    } catch (error) {
      this.#cause = asError(error);
      throw this.#explain(1);
    }
    const timer = after(startTimeout, () =>
      this.kill(workerError(`not loaded within startTimeout, ${startTimeout} s`)),
    );
    // Messages may still follow "error", but none follows "exit".
    this.#worker.on("error", (error) => this.kill(asError(error)));
    this.ended = new Promise((resolve) => {
      this.#worker.once("exit", (code) => {
        clearTimeout(timer);
        this.#state = "ending";
        resolve(this.#isStopping && this.#cause === undefined ? undefined : this.#explain(code));
      });
    });
    this.ready = new Promise((resolve, reject) => {
      void this.ended.then((error) => reject(error ?? workerError(`${setup.options.name} was stopped as it started`)));
      this.#worker.on("message", (message: FromWorker | null) => {
        if (message?.kind !== "ready") return void (message && onMessage(message));
        if (this.#state !== "loading") return;
        clearTimeout(timer);
        this.#state = "ready";
        this.#readyAt = now();
        resolve();
      });
    });
    this.post({ kind: "setup", setup });
  }

  get isReady(): boolean {
    return this.#state === "ready";
  }

  /** Seconds since it became ready. */
  get age(): number {
    return now() - (this.#readyAt ?? now());
  }

  post(message: ToWorker): void {
    post(this.#worker, message);
  }

  kill(cause?: Error): void {
    const isLoading = this.#state === "loading";
    this.#cause ??= cause;
    this.#state = "ending";
    if (!isLoading) return void this.#worker.terminate();
    // V8 aborts the whole process if a thread is terminated just as a module with a top-level await begins to run. So
    // one that is loading is asked to exit, which it does between two modules.
    this.post({ kind: "abandon" });
    const timer = after(TIME_TO_ABANDON, () => void this.#worker.terminate());
    void this.ended.then(() => clearTimeout(timer));
  }

  async stop(): Promise<void> {
    const { stopTimeout } = this.#settings;
    this.#isStopping = true;
    if (this.isReady) this.post({ kind: "stop" });
    else if (this.#state === "loading") this.kill();
    this.#state = "ending";
    const timer = after(stopTimeout, () => this.kill(workerError(`still busy after stopTimeout, ${stopTimeout} s`)));
    await this.ended;
    clearTimeout(timer);
  }

  #explain(exitCode: number): Error {
    const { handlerModule, options } = this.#settings.setup;
    const what = this.#readyAt === undefined ? `could not load ${handlerModule}` : "has ended";
    const why = this.#cause?.message ?? `it exited with code ${exitCode}`;
    // A CommonJS bundle has no import.meta.url, and no bundle has the threads' entry file beside it.
    const isBundled = !import.meta.url || /^Cannot find module '.*inside[\\/]main\.js'/.test(why);
    const advice = isBundled ? ". A bundled program must leave ts-diameter external to use workers" : "";
    return workerError(`A worker of ${options.name} ${what}: ${why}${advice}`, this.#cause);
  }
}
