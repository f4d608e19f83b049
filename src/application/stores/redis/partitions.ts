// A cluster commits atomically only within one slot, so every key lives in a partition, which is its hash tag.
//  - Most keys name theirs: the text in their first braces, or else what follows their last colon.
//  - An answer lives in the partition of its request.
//  - So does a session. A pointer under its Session-Id says where, for a request without the subscriber and for a
//    server that sends a RAR. It is written before the session, and outlives it.
import * as C from "../../../constants/index.js";
import { DiameterError, type Message } from "../../../message/index.js";
import { describe } from "../../../message/text.js";
import { readOrSkip } from "../../../node/requests/answers.js";
import { invalidOption } from "../../../node/errors.js";
import {
  type Condition,
  contentOf,
  HEADS,
  readText,
  type Records,
  type Stored,
  storeText,
  type Write,
} from "../../../node/store.js";
import type { Batcher } from "./batcher.js";

export type Partitioner = (request: Message) => string | undefined;

/** The seconds by which a pointer outlives its session and the answer stored with it. */
const LINGER = 600;

export const isSession = (key: string): boolean => key.startsWith("session:");
/** Whether a key lives in its request's partition, and not in one that it names. */
export const followsRequest = (key: string): boolean => isSession(key) || key.startsWith("answer:");

/** The partition that a key names. That of a session is its Session-Id. */
export function namedBy(key: string): string {
  if (isSession(key)) return key.slice(key.indexOf(":", "session:".length) + 1);
  const open = key.indexOf("{");
  const close = key.indexOf("}", open);
  return open >= 0 && close > open + 1 ? key.slice(open + 1, close) : key.slice(key.lastIndexOf(":") + 1);
}

export function subscriberOf(request: Message): string | undefined {
  const [data] = request.findAvps([C.AVP_SUBSCRIPTION_ID, 0], [C.AVP_SUBSCRIPTION_ID_DATA, 0]);
  return (data?.value ?? readOrSkip(request, C.AVP_USER_NAME)) as string | undefined;
}

function stray(key: string, its: string, ours: string): DiameterError {
  const name = key.startsWith("data:") ? key.slice("data:".length) : key;
  const problem = `The key ${describe(name)} is in the partition ${describe(its)}, and its transaction in ${describe(ours)}`;
  const rule = "A key's partition is the text in its braces, or else after its last colon";
  return new DiameterError("ERR_DIAMETER_PARTITION", isSession(key) ? problem : `${problem}. ${rule}`);
}

/** What was moved from a single Redis and awaits the first request that tells its partition. */
export interface Arrivals {
  peek(key: string): Promise<Stored>;
  /** Takes it into `partition`, if there is any. */
  adopt(key: string, partition: string): Promise<void>;
}

export class Partitions implements Records {
  readonly isOrdered = true;
  arrivals: Arrivals | undefined;
  /** For each partition, the last commit that is not yet in a batch. */
  readonly #tails = new Map<string, Promise<unknown>>();

  constructor(
    private readonly batcher: Batcher,
    private readonly prefix: string,
    private readonly partitioner: Partitioner,
  ) {}

  /** The keys of a partition as Redis has them, with no rules. Redis ends a tag at "}", and ignores an empty one. */
  raw(partition: string): Records {
    return this.batcher.under(`${this.prefix}{${partition.replaceAll("}", ")") || "-"}}`);
  }

  async partitionOf(request: Message): Promise<Records> {
    const partition = await this.#nameOf(request);
    return {
      isOrdered: true,
      read: (key) => this.#readIn(partition, key),
      commit: (conditions, writes) => this.#commitIn(partition, conditions, writes),
    };
  }

  async read(key: string): Promise<Stored> {
    const partition = isSession(key) ? await this.#pointer(key) : undefined;
    if (partition !== undefined) return this.#readIn(partition, key);
    return isSession(key) ? this.arrivals?.peek(key) : this.raw(namedBy(key)).read(key);
  }

  /** Outside a request, the keys themselves choose the partition. */
  async commit(conditions: readonly Condition[], writes: readonly Write[]): Promise<boolean> {
    const keys = [...conditions, ...writes].map(({ key }) => key);
    const sessions = [...new Set(keys.filter(isSession))];
    const homes = sessions.length === 0 ? [] : await Promise.all(sessions.map((key) => this.#pointer(key)));
    const named = keys.find((key) => !isSession(key));
    const partition = named === undefined ? (homes.find(Boolean) ?? namedBy(keys[0] ?? "")) : namedBy(named);
    for (const key of keys) {
      const its = isSession(key) ? (homes[sessions.indexOf(key)] ?? partition) : namedBy(key);
      if (its !== partition) throw stray(key, its, partition);
    }
    return this.#commitIn(partition, conditions, writes);
  }

  /** Says where a session lives. `ttl` is the session's. */
  async point(key: string, partition: string, ttl: number | undefined): Promise<void> {
    const write = { key: `partition:${key}`, value: storeText(HEADS.partition + partition), ttl: ttl && ttl + LINGER };
    await this.raw(namedBy(key)).commit([], [write]);
  }

  async #pointer(key: string): Promise<string | undefined> {
    const record = await this.raw(namedBy(key)).read(`partition:${key}`);
    return record && readText(contentOf("partition", `partition:${key}`, record));
  }

  async #nameOf(request: Message): Promise<string> {
    const chosen: unknown = (0, this.partitioner)(request);
    if (typeof chosen === "string") return chosen;
    if (chosen !== undefined) throw invalidOption(`partition must return text or undefined, not ${describe(chosen)}`);
    const sessionId = readOrSkip(request, C.AVP_SESSION_ID) as string | undefined;
    if (sessionId === undefined) return ((readOrSkip(request, C.AVP_ORIGIN_HOST) as string) ?? "").toLowerCase();
    return (await this.#pointer(`session:${request.header.applicationId}:${sessionId}`)) ?? sessionId;
  }

  async #readIn(partition: string, key: string): Promise<Stored> {
    if (!followsRequest(key) && namedBy(key) !== partition) throw stray(key, namedBy(key), partition);
    if (this.arrivals !== undefined && followsRequest(key)) await this.arrivals.adopt(key, partition);
    const value = await this.raw(partition).read(key);
    if (value !== undefined || !isSession(key)) return value;
    // A session that lives elsewhere must not pass for unknown.
    const home = (await this.#pointer(key)) ?? partition;
    if (home !== partition && (await this.raw(home).read(key)) !== undefined) throw stray(key, home, partition);
    return undefined;
  }

  async #commitIn(partition: string, conditions: readonly Condition[], writes: readonly Write[]): Promise<boolean> {
    const keys = [...conditions, ...writes].map(({ key }) => key);
    for (const key of keys)
      if (!followsRequest(key) && namedBy(key) !== partition) throw stray(key, namedBy(key), partition);
    const sessions = writes.filter(({ key }) => isSession(key));
    const longest = writes.reduce((most, { key, ttl = 0 }) => (followsRequest(key) ? Math.max(most, ttl) : most), 1);
    const steps = sessions.flatMap(({ key, value, ttl }) =>
      value === undefined ? [] : this.point(key, partition, ttl && longest),
    );
    const { arrivals } = this;
    if (arrivals) for (const key of new Set(keys.filter(followsRequest))) steps.push(arrivals.adopt(key, partition));
    await this.#inOrder(partition, steps);
    const isCommitted = await this.raw(partition).commit(conditions, writes);
    for (const { key, value } of isCommitted ? sessions : []) {
      // If this fails, the pointer only stays for longer.
      if (value === undefined) this.point(key, partition, longest).catch(() => {});
    }
    return isCommitted;
  }

  /** Waits for `steps`, and for the earlier commits of the partition to have done theirs. */
  async #inOrder(partition: string, steps: Promise<void>[]): Promise<void> {
    const earlier = this.#tails.get(partition);
    if (earlier === undefined && steps.length === 0) return;
    const tail = Promise.allSettled([earlier, ...steps]);
    this.#tails.set(partition, tail);
    const failure = (await tail).find((each) => each.status === "rejected");
    if (this.#tails.get(partition) === tail) this.#tails.delete(partition);
    if (failure !== undefined) throw failure.reason;
  }
}
