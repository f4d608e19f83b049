import { asError } from "../../../node/errors.js";
import { type Records, StoreError } from "../../../node/store.js";
import { within } from "../within.js";
import { Batch, type Reply } from "./batch.js";

/** One Redis, or a cluster. */
export interface Servers {
  /** Carries a batch out at most once. */
  run(batch: Batch): Promise<Reply>;
  /** Hears that a batch has had no reply in time. */
  suspect?(): void;
  close(): void;
}

/** Reads and commits that may await their reply. */
const MAX_PENDING = 100_000;

/** Gathers the work of each turn of the event loop into a batch for each prefix, and gives them all one timer. */
export class Batcher {
  #open = new Map<string, Batch>();
  #unsent: Batch[] = [];
  #pending = 0;
  readonly #underWay = new Set<Promise<unknown>>();
  #isClosed = false;

  constructor(
    private readonly servers: Servers,
    private readonly timeout: number,
  ) {}

  /** The keys that start with `prefix`. */
  under(prefix: string): Records {
    return {
      isOrdered: true,
      read: (key) => this.#refusal() ?? this.#batchFor(prefix).read(key),
      commit: (conditions, writes) => this.#refusal() ?? this.#batchFor(prefix).commit(conditions, writes),
    };
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#flush();
    await Promise.all(this.#underWay);
    this.servers.close();
  }

  #refusal(): Promise<never> | undefined {
    if (this.#isClosed) return Promise.reject(new StoreError("The Redis store is closed"));
    if (this.#pending < MAX_PENDING) return undefined;
    return Promise.reject(new StoreError(`${MAX_PENDING} commands await Redis's reply`));
  }

  #batchFor(prefix: string): Batch {
    this.#pending++;
    let batch = this.#open.get(prefix);
    if (batch === undefined || batch.isFull) {
      this.#open.set(prefix, (batch = new Batch(prefix)));
      if (this.#unsent.push(batch) === 1) setImmediate(() => this.#flush());
    }
    return batch;
  }

  #flush(): void {
    const batches = this.#unsent;
    this.#unsent = [];
    // A Map that was cleared would keep the batches alive until a full collection.
    this.#open = new Map();
    const settled = within(this.timeout, Promise.all(batches.map((batch) => this.#run(batch))))
      .catch((error: Error) => {
        this.servers.suspect?.();
        for (const batch of batches) batch.fail(failure(batch.obstacle ?? error));
      })
      .finally(() => this.#underWay.delete(settled));
    this.#underWay.add(settled);
  }

  async #run(batch: Batch): Promise<void> {
    try {
      batch.settle(await this.servers.run(batch));
    } catch (error) {
      batch.fail(error instanceof StoreError ? error : failure(error));
    }
    this.#pending -= batch.size;
  }
}

/** Only the text of ioredis's error is kept, since the error holds its command's arguments, a password perhaps. */
function failure(error: unknown): StoreError {
  const { message } = asError(error);
  const hint = /^(CROSSSLOT|MOVED) /.test(message) ? " (a cluster needs RedisStore.connectCluster)" : "";
  return new StoreError(`A Redis command failed: ${message}${hint}`);
}
