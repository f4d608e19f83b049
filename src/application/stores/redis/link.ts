// One connection to one Redis, on which nothing is ever sent twice.
import type { Redis, RedisOptions } from "ioredis";
import { checkValue, is } from "../../../node/support/option-checks.js";
import { asError, invalidOption } from "../../../node/errors.js";
import { StoreError } from "../../../node/store.js";
import { importPeer } from "../../optional-package.js";
import { within } from "../within.js";
import { type Batch, type Reply, SCRIPT } from "./batch.js";

export interface LinkSettings {
  readonly timeout: number;
  readonly connectTimeout: number;
  readonly replicas: number;
}

/** ioredis must neither hold a command back for later nor send one again: a commit could then happen twice. */
const AT_MOST_ONCE: RedisOptions = {
  lazyConnect: true,
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
  // A master that has become a replica is left, so that the new one is found. `true` does not resend.
  reconnectOnError: (error) => error.message.includes("READONLY"),
};

const NO_COMMITS = Buffer.alloc(0);

/** A batch never left this process, so it can be sent elsewhere. */
export class NotSent extends StoreError {}

export async function loadRedis(): Promise<typeof Redis> {
  // Bundlers pass over a package that is not installed only if its import has a `catch`.
  const ioredis = await importPeer("ioredis", "RedisStore", () =>
    import("ioredis").catch((error: Error) => Promise.reject(error)),
  );
  return ioredis.Redis;
}

function checkTarget(target: string | object): void {
  if (typeof target !== "string") return checkValue("The target of RedisStore", target, is.object);
  // The URL stays out of the message, since it may hold a password.
  if (!/^rediss?:\/\/./.test(target) || !URL.canParse(target)) {
    throw invalidOption("The target of RedisStore must be a URL such as redis://127.0.0.1:6379");
  }
  // ioredis would take any other path for database 0.
  if (!/^\/?\d*\/?$/.test(new URL(target).pathname)) {
    throw invalidOption("The path of a Redis URL must be the number of a database");
  }
}

interface Outgoing {
  readonly batch: Batch;
  readonly isAsking: boolean;
  readonly settle: (reply: Promise<Reply>) => void;
}

export class Link {
  readonly client: Redis;
  /** While it is set, why nothing may be sent. */
  hold: string | undefined;
  readonly #settings: LinkSettings;
  /** Why the connection was last lost. */
  #lastError: NodeJS.ErrnoException | undefined;
  #isInWrongDatabase = false;
  #outbox: Outgoing[] = [];
  #isAwaitingReplicas = false;

  constructor(client: Redis, settings: LinkSettings) {
    this.client = client;
    this.#settings = settings;
    client.on("connecting", () => (this.#isInWrongDatabase = false));
    client.on("ready", () => this.#isInWrongDatabase || (this.#lastError = undefined));
    client.on("error", (error: Error & { command?: { name: string } }) => {
      if (this.#isInWrongDatabase) return;
      this.#lastError = error;
      // ioredis only reports a failed SELECT, and would go on in database 0.
      if (error.command?.name !== "select") return;
      this.#isInWrongDatabase = true;
      this.#lastError = new Error(`database ${client.options.db} cannot be selected: ${error.message}`);
      client.disconnect(true);
    });
  }

  /** A link that is not yet connected. `target` is a URL, or ioredis's options. */
  static async to(target: string | object, settings: LinkSettings): Promise<Link> {
    checkTarget(target);
    const Redis = await loadRedis();
    const { timeout, connectTimeout } = settings;
    const options = {
      connectTimeout: Math.ceil(1000 * connectTimeout),
      // A connection that has gone silent is made again, and what waits on it is let go.
      socketTimeout: Math.ceil(1000 * Math.max(3 * timeout, connectTimeout)),
      retryStrategy: (attempt: number) => Math.min(50 * attempt, 1000),
      sentinelRetryStrategy: (attempt: number) => Math.min(50 * attempt, 1000),
      sentinelReconnectStrategy: () => 1000,
      sentinelCommandTimeout: Math.ceil(1000 * Math.min(timeout, connectTimeout)),
      failoverDetector: true,
      ...(typeof target === "string" ? {} : target),
      ...AT_MOST_ONCE,
      replyMapping: "legacy" as const,
    };
    return new Link(typeof target === "string" ? new Redis(target, options) : new Redis(options), settings);
  }

  get isReady(): boolean {
    return this.client.status === "ready" && !this.#isInWrongDatabase;
  }

  /** Rejects with a StoreError if the first try fails. The tries go on until `close`. */
  async connect(): Promise<void> {
    try {
      await within(this.#settings.connectTimeout, this.client.connect());
      if (!this.isReady) throw new Error("the connection was closed");
    } catch (error) {
      throw new StoreError(this.#explain("Cannot connect to Redis", asError(error)));
    }
  }

  close(): void {
    this.client.disconnect();
  }

  /** @param isAsking - Whether it follows a cluster's ASK. */
  run(batch: Batch, isAsking = false): Promise<Reply> {
    return new Promise((settle) => {
      if (this.#outbox.push({ batch, isAsking, settle }) === 1) queueMicrotask(() => this.#send());
    });
  }

  /** Writes the outbox with one system call. Since WAIT blocks the connection, what comes meanwhile is gathered. */
  #send(): void {
    if (this.#isAwaitingReplicas || this.#outbox.length === 0) return;
    const outbox = this.#outbox;
    this.#outbox = [];
    const obstacle = this.hold ?? (this.isReady ? undefined : this.#explain("Redis is not connected"));
    if (obstacle !== undefined) {
      for (const { settle } of outbox) settle(Promise.reject(new NotSent(obstacle)));
      return;
    }
    const { stream } = this.client;
    stream.cork();
    const replies = outbox.map((each) => this.#call(each));
    const copied = this.#settings.replicas > 0 ? this.#awaitReplicas() : undefined;
    stream.uncork();
    outbox.forEach(({ settle }, i) => settle(copied ? confirmed(replies[i]!, copied) : replies[i]!));
  }

  #call({ batch, isAsking }: Outgoing): Promise<Reply> {
    if (batch.isOver) return Promise.reject(new NotSent("Its time is up"));
    // If ASKING fails, so does the script.
    if (isAsking) this.client.asking().catch(() => {});
    const { keys } = batch;
    const touch = this.#settings.replicas > 0 ? "1" : "0";
    if (touch === "0" && batch.isPlainRead)
      return this.client.mgetBuffer(keys).then((values) => [NO_COMMITS, ...values]);
    // EVALSHA would save little, and its retry after NOSCRIPT would come out of order and behind the WAIT.
    return this.client.callBuffer("eval", [SCRIPT, keys.length, ...keys, batch.program, touch]) as Promise<Reply>;
  }

  /** Resolves with what went wrong, if anything. */
  async #awaitReplicas(): Promise<Error | undefined> {
    const { replicas, timeout } = this.#settings;
    this.#isAwaitingReplicas = true;
    try {
      const count = Number(await this.client.wait(replicas, Math.ceil((1000 * timeout) / 2)));
      if (count >= replicas) return undefined;
      return new StoreError(`Only ${count} of the ${replicas} replicas that are required kept up with Redis`);
    } catch (error) {
      return asError(error);
    } finally {
      this.#isAwaitingReplicas = false;
      this.#send();
    }
  }

  /** Only the text of ioredis's error is kept, since the error holds its command's arguments, a password perhaps. */
  #explain(problem: string, error?: NodeJS.ErrnoException): string {
    const reason = this.#lastError ?? error;
    const why = reason?.message || reason?.code;
    return why ? `${problem}: ${why}` : problem;
  }
}

async function confirmed(reply: Promise<Reply>, copied: Promise<Error | undefined>): Promise<Reply> {
  const outcome = await reply;
  const problem = await copied;
  if (problem !== undefined) throw problem;
  return outcome;
}
