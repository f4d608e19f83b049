import { createHash } from "node:crypto";
import type { Redis, RedisOptions } from "ioredis";
import { type Check, checkOptions, checkValue, is } from "../../node/support/option-checks.js";
import { after } from "../../node/support/clock.js";
import { asError, invalidOption } from "../../node/errors.js";
import { type Store, type StoreCondition, StoreError, type StoreWrite } from "../../node/store.js";
import { importPeer } from "../optional-package.js";
import { checkWrites, TTL_CHECK } from "./writes.js";

/** The options of {@link RedisStore.connect}. Times are in seconds. */
export interface RedisStoreOptions {
  /** The start of every key. Nodes with the same prefix are one service. Default `"diameter:"`. */
  prefix?: string | undefined;
  /** The wait for each command, after which it fails with a StoreError. Default 1. */
  timeout?: number | undefined;
  /** The wait for a connection. Default 5. */
  connectTimeout?: number | undefined;
}

const CHECKS: Record<keyof RedisStoreOptions, Check> = {
  prefix: is.text,
  timeout: TTL_CHECK,
  connectTimeout: TTL_CHECK,
};

/** Commands that may await their reply. */
const MAX_PENDING = 100_000;

/** ioredis must neither hold a command back for later nor send one again: a commit could then happen twice. */
const AT_MOST_ONCE: RedisOptions = {
  lazyConnect: true,
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
  // A master that has become a replica is left, so that the new one is found. `true` does not resend.
  reconnectOnError: (error) => error.message.includes("READONLY"),
};

/**
 * KEYS are those of the conditions and then of the writes. ARGV[1] counts the conditions; then each key has two
 * arguments: "-" for nothing, "+" for bytes or else their milliseconds to live; and the bytes.
 */
const COMMIT = `
local conditions = tonumber(ARGV[1])
for i = 1, conditions do
  if redis.call("GET", KEYS[i]) ~= (ARGV[2 * i] == "+" and ARGV[2 * i + 1]) then return 0 end
end
for i = conditions + 1, #KEYS do
  local kind, value = ARGV[2 * i], ARGV[2 * i + 1]
  if kind == "-" then redis.call("DEL", KEYS[i])
  elseif kind == "+" then redis.call("SET", KEYS[i], value)
  else redis.call("SET", KEYS[i], value, "PX", kind) end
end
return 1`;

type Argument = string | number | Buffer;

/** A {@link Store} in Redis, for nodes on many machines. It needs the package ioredis. */
export class RedisStore implements Store, AsyncDisposable {
  readonly #client: Redis;
  readonly #prefix: string;
  readonly #timeout: number;
  readonly #commitHash = createHash("sha1").update(COMMIT).digest("hex");
  readonly #pending = new Set<Promise<unknown>>();
  /** Why the connection was last lost. */
  #lastError: Error | undefined;
  #isClosed = false;

  private constructor(client: unknown, prefix: string, timeout: number) {
    this.#client = client as Redis;
    this.#prefix = prefix;
    this.#timeout = timeout;
    this.#client.on("error", (error: Error) => (this.#lastError = error));
    this.#client.on("ready", () => (this.#lastError = undefined));
  }

  /**
   * Connects, or rejects with a StoreError. A connection that is lost later is made again by itself.
   * @param target - A `redis://` or `rediss://` URL, or the options of ioredis's constructor.
   */
  static async connect(target: string | object, options: RedisStoreOptions = {}): Promise<RedisStore> {
    const { prefix = "diameter:", timeout = 1, connectTimeout = 5 } = checkOptions("RedisStore", options, CHECKS);
    if (typeof target !== "string") checkValue("The target of RedisStore", target, is.object);
    // The URL stays out of the message, since it may hold a password.
    else if (!/^rediss?:\/\/./.test(target) || !URL.canParse(target)) {
      throw invalidOption("The target of RedisStore must be a URL such as redis://127.0.0.1:6379");
    }
    const { Redis } = await importPeer("ioredis", "RedisStore", () => import("ioredis"));
    const settings = {
      connectTimeout: Math.ceil(1000 * connectTimeout),
      // A connection that has gone silent is made again, and what waits on it is let go.
      socketTimeout: Math.ceil(1000 * Math.max(3 * timeout, connectTimeout)),
      retryStrategy: (attempt: number) => Math.min(50 * attempt, 1000),
      ...(typeof target === "string" ? {} : target),
      ...AT_MOST_ONCE,
      replyMapping: "legacy" as const,
    };
    const client = typeof target === "string" ? new Redis(target, settings) : new Redis(settings);
    const store = new RedisStore(client, prefix, timeout);
    try {
      await within(connectTimeout, client.connect());
    } catch (error) {
      client.disconnect();
      throw store.#failure("Cannot connect to Redis", error);
    }
    return store;
  }

  async get(key: string): Promise<Buffer | undefined> {
    return ((await this.#run(() => this.#client.getBuffer(this.#prefix + key))) as Buffer | null) ?? undefined;
  }

  async commit(conditions: readonly StoreCondition[], writes: readonly StoreWrite[]): Promise<boolean> {
    checkWrites(writes);
    const items: readonly StoreWrite[] = [...conditions.map(({ key, value }) => ({ key, value })), ...writes];
    const values = items.flatMap(({ value, ttl }): Argument[] =>
      value === undefined ? ["-", ""] : [ttl === undefined ? "+" : Math.ceil(1000 * ttl), value],
    );
    const args = [items.length, ...items.map(({ key }) => this.#prefix + key), conditions.length, ...values];
    const outcome = await this.#run(() =>
      this.#client.call("EVALSHA", [this.#commitHash, ...args]).catch((error: Error) => {
        if (!error.message.startsWith("NOSCRIPT")) throw error;
        return this.#client.call("EVAL", [COMMIT, ...args]);
      }),
    );
    return Number(outcome) === 1;
  }

  /** Waits for the commands under way, and disconnects. Stop the nodes that use it first. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await within(this.#timeout, Promise.allSettled(this.#pending)).catch(() => {});
    this.#client.disconnect();
  }

  /** Closes the store, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #run(command: () => Promise<unknown>): Promise<unknown> {
    if (this.#isClosed) throw new StoreError("The Redis store is closed");
    if (this.#client.status !== "ready") throw this.#failure("Redis is not connected", undefined);
    if (this.#pending.size >= MAX_PENDING) throw new StoreError(`${MAX_PENDING} commands await Redis's reply`);
    const reply = command().finally(() => this.#pending.delete(reply));
    this.#pending.add(reply);
    try {
      return await within(this.#timeout, reply);
    } catch (error) {
      throw this.#failure("A Redis command failed", error);
    }
  }

  /** Only the text of ioredis's error is kept, since the error holds its command's arguments, a password perhaps. */
  #failure(problem: string, error: unknown): StoreError {
    const reason: NodeJS.ErrnoException | undefined =
      this.#lastError ?? (error === undefined ? undefined : asError(error));
    const why = reason?.message || reason?.code;
    return new StoreError(why ? `${problem}: ${why}` : problem);
  }
}

function within<T>(seconds: number, promise: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    // After a stall of this process, a reply that has long arrived is read before the wait counts as over.
    const timer = after(seconds, () => setImmediate(() => reject(new StoreError(`no reply in ${seconds} s`))));
    void promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
