import type { Message } from "../../message/index.js";
import { type Check, checkOptions, checkValue, is } from "../../node/support/option-checks.js";
import { invalidOption } from "../../node/errors.js";
import {
  bytesOf,
  offerRecords,
  type Records,
  type Store,
  type StoreCondition,
  type StoreWrite,
} from "../../node/store.js";
import { expectArrivals } from "./redis/arrivals.js";
import { Batcher } from "./redis/batcher.js";
import { Cluster } from "./redis/cluster.js";
import { Link, type LinkSettings } from "./redis/link.js";
import { type Partitioner, Partitions, subscriberOf } from "./redis/partitions.js";
import { watchSentinels } from "./redis/sentinel.js";
import { commitBytes, TTL_CHECK } from "./writes.js";

/** The options of {@link RedisStore.connect}. Times are in seconds. */
export interface RedisStoreOptions {
  /** The start of every key. Nodes with the same prefix are one service. Default `"diameter:"`. */
  prefix?: string | undefined;
  /** The wait for each read or commit, after which it fails with a StoreError. Default 1. */
  timeout?: number | undefined;
  /** The wait for a connection. Default 5. */
  connectTimeout?: number | undefined;
  /**
   * How many replicas must have a write before it counts as made, or is given to a reader. If they do not within half
   * of `timeout`, that is a StoreError. With the number of replicas that each master has, a failover loses nothing
   * that was acknowledged. Default 0.
   */
  replicas?: number | undefined;
}

/** The options of {@link RedisStore.connectCluster}. */
export interface RedisClusterOptions extends RedisStoreOptions {
  /**
   * Gives the partition in which a request's claim, answer and session are kept, and which each key of its transaction
   * must name. It must depend on the request alone, and be the same on all servers. With undefined, a request takes
   * the partition of its saved session, or else its Session-Id. Default: the first Subscription-Id-Data, or else
   * User-Name.
   */
  partition?(request: Message): string | undefined;
}

const CHECKS: Record<keyof RedisStoreOptions, Check> = {
  prefix: is.text,
  timeout: TTL_CHECK,
  connectTimeout: TTL_CHECK,
  replicas: is.integer(0, 1000),
};

/** @internal */
export function withDefaults(options: RedisStoreOptions): LinkSettings & { prefix: string } {
  const { prefix = "diameter:", timeout = 1, connectTimeout = 5, replicas = 0 } = options;
  return { prefix, timeout, connectTimeout, replicas };
}

/** @internal */
export async function openCluster(
  targets: readonly (string | object)[],
  options: RedisClusterOptions,
): Promise<{ cluster: Cluster; batcher: Batcher; partitions: Partitions }> {
  const checked = checkOptions("RedisStore", options, { ...CHECKS, partition: is.function });
  const { partition = subscriberOf, ...others } = checked as RedisStoreOptions & { partition?: Partitioner };
  const settings = withDefaults(others);
  // The targets stay out of the message, since they may hold a password.
  if (!Array.isArray(targets) || targets.length === 0) {
    throw invalidOption("The nodes of a cluster must be a list with at least one URL");
  }
  if (targets.some((target) => (target as { keyPrefix?: string } | null)?.keyPrefix)) {
    throw invalidOption("A cluster takes the option prefix, and not ioredis's keyPrefix");
  }
  checkValue("prefix", settings.prefix, (text) => (/[{}]/.test(text as string) ? "text without braces" : undefined));
  const cluster = await Cluster.connect(targets, settings);
  const batcher = new Batcher(cluster, settings.timeout);
  return { cluster, batcher, partitions: new Partitions(batcher, settings.prefix, partition) };
}

/** A {@link Store} in one Redis, behind Sentinel or in a Redis Cluster, for nodes on many machines. It needs ioredis. */
export class RedisStore implements Store, AsyncDisposable {
  readonly #batcher: Batcher;
  readonly #records: Records;

  private constructor(batcher: unknown, records: unknown) {
    this.#batcher = batcher as Batcher;
    this.#records = records as Records;
    offerRecords(this, RedisStore.prototype, this.#records);
  }

  /**
   * Connects, or rejects with a StoreError. A connection that is lost later is made again by itself.
   * @param target - A `redis://` or `rediss://` URL, or the options of ioredis's constructor, such as
   * `{ sentinels, name }` or `{ host, port, tls: { ca, cert, key } }`. Its offline queue and resending are turned off,
   * since they could commit twice.
   */
  static async connect(target: string | object, options: RedisStoreOptions = {}): Promise<RedisStore> {
    const settings = withDefaults(checkOptions("RedisStore", options, CHECKS));
    const link = await Link.to(target, settings);
    const [stopWatching, connected] = await Promise.all([
      watchSentinels(link, settings.connectTimeout),
      link.connect().catch((error: Error) => error),
    ]);
    const close = (): void => {
      stopWatching();
      link.close();
    };
    if (connected instanceof Error) {
      close();
      throw connected;
    }
    const batcher = new Batcher({ run: (batch) => link.run(batch), close }, settings.timeout);
    return new RedisStore(batcher, batcher.under(settings.prefix));
  }

  /**
   * Connects to a Redis Cluster, or rejects with a StoreError. All keys of a transaction must be in one partition. A
   * key's partition is the text in its first braces, or else what follows its last colon: `15550100` for both
   * `balance:15550100` and `user:{15550100}:plan`. A transaction that strays fails with `ERR_DIAMETER_PARTITION`.
   * @param nodes - Some of its nodes, each as for {@link RedisStore.connect}. The others are found through them, and
   * reached with the password and TLS settings of the first.
   */
  static async connectCluster(
    nodes: readonly (string | object)[],
    options: RedisClusterOptions = {},
  ): Promise<RedisStore> {
    const { batcher, partitions } = await openCluster(nodes, options);
    try {
      await expectArrivals(partitions);
    } catch (error) {
      await batcher.close();
      throw error;
    }
    return new RedisStore(batcher, partitions);
  }

  async get(key: string): Promise<Buffer | undefined> {
    checkValue("A key", key, is.text);
    return bytesOf(await this.#records.read(key));
  }

  commit(conditions: readonly StoreCondition[], writes: readonly StoreWrite[]): Promise<boolean> {
    return commitBytes(this.#records, conditions, writes);
  }

  /** Waits for the commands under way, and disconnects. Stop the nodes that use it first. */
  close(): Promise<void> {
    return this.#batcher.close();
  }

  /** Closes the store, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
