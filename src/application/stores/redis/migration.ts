// Copies a service's keys from a single Redis, which is only read, into a cluster. The cluster is marked while that
// goes on, so that no server starts on half of the balances, and a run that was cut short can be made again.
import { describe } from "../../../message/text.js";
import { type Check, checkOptions, is } from "../../../node/support/option-checks.js";
import { invalidOption } from "../../../node/errors.js";
import { HEADS, type Records, StoreError } from "../../../node/store.js";
import { openCluster, withDefaults } from "../redis-store.js";
import { readValue } from "../values.js";
import { within } from "../within.js";
import { parked, parkedValue, readMigration, STATE, writeMigration } from "./arrivals.js";
import { Link } from "./link.js";
import { followsRequest, isSession, namedBy, type Partitions } from "./partitions.js";

/** The options of {@link migrateToCluster}. */
export interface MigrationOptions {
  /** The start of the service's keys, in both places. Default `"diameter:"`. */
  prefix?: string | undefined;
  /** What its first group matches in one of your keys is put in braces, and so becomes the key's partition. */
  tag?: RegExp | undefined;
  /**
   * The property of a session's state, or a path such as `"user.imsi"`, that holds its partition. It is needed if a
   * session's later requests lack the subscriber.
   */
  sessionPartition?: string | undefined;
}

/** What {@link migrateToCluster} has copied. */
export interface MigrationResult {
  /** Your own keys, and those of agents and accounting clients. */
  values: number;
  sessions: number;
  answers: number;
  /** One of your keys as it is now, and its partition. */
  example?: [key: string, partition: string];
}

interface Entry {
  readonly key: string;
  readonly value: string;
  /** In seconds. */
  readonly ttl: number | undefined;
}

const TIMEOUT = 30;
const PAGE = 1000;
const DATA = "data:";
const STILL_RUNNING = "stop all servers that use the single Redis, and run this again";

const CHECKS: Record<keyof MigrationOptions, Check> = {
  prefix: is.text,
  // An empty alternative always matches, which shows how many groups there are.
  tag: (value) =>
    value instanceof RegExp && new RegExp(`${value.source}|`, value.flags).exec("")!.length > 1
      ? undefined
      : "a regular expression with a group",
  sessionPartition: is.text,
};

/**
 * Copies a service's keys from a single Redis into a Redis Cluster, and compares the copy. Stop the servers first. It
 * only reads the single Redis, and refuses a cluster in which the prefix is in use. After a failure, which is a
 * StoreError, no server can connect to the cluster until this has been run again to its end.
 * @param from - As for {@link RedisStore.connect}.
 * @param to - As for {@link RedisStore.connectCluster}.
 */
export async function migrateToCluster(
  from: string | object,
  to: readonly (string | object)[],
  options: MigrationOptions = {},
): Promise<MigrationResult> {
  const checked = checkOptions("migrateToCluster", options, CHECKS);
  checked.tag &&= new RegExp(checked.tag, `${checked.tag.flags.replace(/[dgy]/g, "")}d`);
  if ((from as { keyPrefix?: string } | null)?.keyPrefix) {
    throw invalidOption("migrateToCluster takes ioredis's keyPrefix as the start of its option prefix");
  }
  const { prefix, ...settings } = withDefaults({ prefix: options.prefix, timeout: TIMEOUT });
  const source = await Link.to(from, settings);
  try {
    await source.connect();
    const { cluster, batcher, partitions } = await openCluster(to, { prefix, timeout: TIMEOUT });
    try {
      const migration = new Migration(source, partitions, prefix, checked);
      await migration.begin(cluster.masters);
      return await migration.copy();
    } finally {
      await batcher.close();
    }
  } finally {
    source.close();
  }
}

async function* scan({ client }: Link, start: string): AsyncGenerator<string[]> {
  const pattern = `${start.replace(/[\\*?[\]]/g, "\\$&")}*`;
  let cursor = "0";
  do {
    const [next, keys] = await ask(client.scan(cursor, "MATCH", pattern, "COUNT", PAGE));
    if (keys.length > 0) yield keys;
    cursor = next;
  } while (cursor !== "0");
}

function ask<T>(reply: Promise<T>): Promise<T> {
  return within(TIMEOUT, reply).catch((error: Error) => {
    throw new StoreError(`A Redis command failed: ${error.message}`);
  });
}

class Migration {
  constructor(
    private readonly source: Link,
    private readonly partitions: Partitions,
    private readonly prefix: string,
    private readonly options: MigrationOptions,
  ) {}

  async begin(masters: readonly Link[]): Promise<void> {
    const { partitions, prefix } = this;
    if ((await scan(this.source, prefix).next()).done) {
      throw new StoreError(`The single Redis has no key that starts with ${describe(prefix)}`);
    }
    const earlier = await readMigration(partitions);
    if (earlier?.isDone) throw new StoreError("The cluster has had its migration already, and may have newer balances");
    for (const master of masters) {
      for await (const keys of scan(master, `${prefix}{`)) {
        if (earlier === undefined) {
          throw new StoreError(`The cluster is in use: it holds the key ${describe(keys[0])}. Nothing was written`);
        }
        // These are from the run that was cut short, and the single Redis may have deleted some since.
        const stale = keys.filter((key) => key !== `${prefix}{${STATE}}${STATE}`);
        await ask(Promise.all(stale.map((key) => master.client.del(key))));
      }
    }
    await writeMigration(partitions, { isDone: false });
  }

  async copy(): Promise<MigrationResult> {
    const moved: MigrationResult = { values: 0, sessions: 0, answers: 0 };
    let until = 0;
    for await (const entries of this.#pages()) {
      await Promise.all(entries.map((entry) => this.#write(entry)));
      for (const { key, ttl = 0 } of entries) if (followsRequest(key)) until = Math.max(until, Date.now() + 1000 * ttl);
    }
    for await (const entries of this.#pages()) {
      await Promise.all(entries.map((entry) => this.#verify(entry)));
      for (const { key } of entries) {
        moved[isSession(key) ? "sessions" : followsRequest(key) ? "answers" : "values"]++;
        if (key.startsWith(DATA)) moved.example ??= [key.slice(DATA.length), namedBy(key)];
      }
    }
    await writeMigration(this.partitions, { isDone: true, until: Math.ceil(until) });
    return moved;
  }

  async *#pages(): AsyncGenerator<Entry[]> {
    const { client } = this.source;
    for await (const keys of scan(this.source, this.prefix)) {
      const [values, lives] = await ask(
        Promise.all([client.mgetBuffer(keys), Promise.all(keys.map((key) => client.pttl(key)))]),
      );
      yield keys.flatMap((whole, i): Entry[] => {
        const [key, value, life] = [whole.slice(this.prefix.length), values[i]?.toString("latin1"), Number(lives[i])];
        // It has just expired, or is not the store's.
        if (value === undefined || life === -2 || life === 0 || key === "probe") return [];
        if (key.startsWith("answer:") && value.startsWith(HEADS.claim)) {
          throw new StoreError(`A request is being handled: ${STILL_RUNNING}`);
        }
        return [{ key: this.#tagged(key), value, ttl: life < 0 ? undefined : life / 1000 }];
      });
    }
  }

  #tagged(key: string): string {
    const span = key.startsWith(DATA) ? this.options.tag?.exec(key.slice(DATA.length))?.indices?.[1] : undefined;
    if (span === undefined) return key;
    const [start, end] = [DATA.length + span[0], DATA.length + span[1]];
    return `${key.slice(0, start)}{${key.slice(start, end)}}${key.slice(end)}`;
  }

  #placeOf({ key, ttl }: Entry): { records: Records; key: string } {
    if (!followsRequest(key)) return { records: this.partitions.raw(namedBy(key)), key };
    if (ttl === undefined) throw new StoreError(`The key ${describe(key)} has no expiry, so no server wrote it`);
    return parked(this.partitions, key);
  }

  async #write(entry: Entry): Promise<void> {
    const { records, key } = this.#placeOf(entry);
    const { ttl } = entry;
    const value = key === entry.key ? entry.value : parkedValue(entry.value, Math.ceil(Date.now() + 1000 * ttl!));
    const { sessionPartition } = this.options;
    if (isSession(entry.key) && sessionPartition !== undefined) {
      await this.partitions.point(entry.key, partitionIn(entry, sessionPartition), ttl);
    }
    await records.commit([], [{ key, value, ttl }]);
  }

  async #verify(entry: Entry): Promise<void> {
    const { records, key } = this.#placeOf(entry);
    const asked = performance.now();
    const copy = await records.read(key);
    const content = key === entry.key ? copy : copy?.slice(copy.indexOf(" ") + 1);
    const hasExpired = copy === undefined && (entry.ttl ?? Infinity) < 1 + (performance.now() - asked) / 1000;
    if (content !== entry.value && !hasExpired) {
      throw new StoreError(`The key ${describe(entry.key)} changed during the copy: ${STILL_RUNNING}`);
    }
  }
}

function partitionIn({ key, value }: Entry, path: string): string {
  const { state } = readValue(key, value) as { state?: unknown };
  const found = path.split(".").reduce((part, step) => (part as Record<string, unknown> | undefined)?.[step], state);
  if (typeof found === "string" || typeof found === "number" || typeof found === "bigint") return `${found}`;
  throw new StoreError(`The state of ${describe(key)} has ${describe(found)} at ${describe(path)}, and no partition`);
}
