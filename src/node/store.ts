// What the nodes of one service share, and how it is written down.
import { ProtocolError } from "../message/errors.js";
import type { Message } from "../message/index.js";
import { describe } from "../message/text.js";
import { asError } from "./errors.js";
import { TOO_BUSY } from "./result-codes.js";

/** A condition of {@link Store.commit}: the key holds these bytes, or with undefined nothing. */
export interface StoreCondition {
  readonly key: string;
  readonly value: Buffer | undefined;
}

/** A change of {@link Store.commit}. */
export interface StoreWrite {
  readonly key: string;
  /** Undefined deletes the key. */
  readonly value: Buffer | undefined;
  /** The seconds until it expires. Without it, it never does. */
  readonly ttl?: number | undefined;
}

/** Bytes by key, with expiry. Each method settles within a bounded time, and rejects if the store is unavailable. */
export interface Store {
  /** The key's value, unless it has none or that has expired. */
  get(key: string): Promise<Buffer | undefined>;
  /**
   * In one atomic step: makes all the writes if all the conditions hold, and otherwise none. Resolves with whether
   * they held. After a rejection it is unknown which happened. It must never be carried out twice.
   */
  commit(conditions: readonly StoreCondition[], writes: readonly StoreWrite[]): Promise<boolean>;
}

/** A store is unavailable or full, or holds what this release cannot read. From a handler, it is answered with 3004. */
export class StoreError extends ProtocolError {
  override readonly code: string = "ERR_DIAMETER_STORE";

  constructor(message: string, options?: ErrorOptions) {
    super(TOO_BUSY, message, options);
  }
}

/**
 * A stored value as latin1 text, or undefined for none. A string is cheaper to make and to compare than a Buffer, pins
 * no slab, and cannot be changed by whoever reads it.
 */
export type Stored = string | undefined;

export interface Condition {
  readonly key: string;
  readonly value: Stored;
}

export interface Write extends Condition {
  readonly ttl?: number | undefined;
}

/** A store as the library uses it. Its arguments are checked already, and a store in memory replies at once. */
export interface Records {
  /** Whether commits that are under way together take effect in the order of their calls. */
  readonly isOrdered: boolean;
  read(key: string): Stored | Promise<Stored>;
  commit(conditions: readonly Condition[], writes: readonly Write[]): boolean | Promise<boolean>;
  /** In a store with partitions: the view of it that holds a request's claim, answer, session and data. */
  partitionOf?(request: Message): Promise<Records>;
}

const bundled = new WeakMap<Store, { records: Records; methods: Store }>();

/** Lets the library go around the Buffers of a bundled store, unless a user has replaced its class's `methods`. */
export function offerRecords(store: Store, methods: Store, records: Records): void {
  bundled.set(store, { records, methods });
}

export function recordsOf(store: Store): Records {
  const offer = bundled.get(store);
  const isPlain = offer?.methods.get === store.get && offer.methods.commit === store.commit;
  return isPlain ? offer.records : new OwnRecords(store);
}

/** A user's own store. It may fail with any error, and each must lead to 3004. */
class OwnRecords implements Records {
  readonly isOrdered = false;

  constructor(private readonly store: Store) {}

  async read(key: string): Promise<Stored> {
    return (await asking(() => this.store.get(key)))?.toString("latin1");
  }

  commit(conditions: readonly Condition[], writes: readonly Write[]): Promise<boolean> {
    return asking(() =>
      this.store.commit(
        conditions.map(({ key, value }) => ({ key, value: bytesOf(value) })),
        writes.map(({ key, value, ttl }) => ({ key, value: bytesOf(value), ttl })),
      ),
    );
  }
}

async function asking<T>(call: () => Promise<T>): Promise<T> {
  try {
    return await call();
  } catch (cause) {
    throw cause instanceof StoreError ? cause : new StoreError(asError(cause).message, { cause });
  }
}

export function bytesOf(value: Stored): Buffer | undefined {
  return value === undefined ? undefined : Buffer.from(value, "latin1");
}

/** Every stored value starts with the format's version and a letter for its kind. */
export const HEADS = { claim: "1c", answer: "1a", json: "1j", moved: "1m", partition: "1p" } as const;

export type RecordKind = keyof typeof HEADS;

const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Text in UTF-8, as a stored value. */
export function storeText(text: string): string {
  return BEYOND_ASCII.test(text) ? Buffer.from(text).toString("latin1") : text;
}

export function readText(stored: string): string {
  return BEYOND_ASCII.test(stored) ? Buffer.from(stored, "latin1").toString() : stored;
}

/** A record's content. One of another version is refused: to take it for absent could charge someone twice. */
export function contentOf(kind: RecordKind, key: string, record: string): string {
  if (record.startsWith(HEADS[kind])) return record.slice(2);
  const head = describe(record.slice(0, 2));
  throw new StoreError(`The value of ${describe(key)} has the format ${head}, and not "${HEADS[kind]}"`);
}

export function packRecord(kind: RecordKind, content: Buffer | string): Buffer {
  const head = HEADS[kind];
  return typeof content === "string" ? Buffer.from(head + content) : Buffer.concat([Buffer.from(head), content]);
}

export function unpackRecord(kind: RecordKind, key: string, value: Buffer): Buffer {
  contentOf(kind, key, value.toString("latin1", 0, 2));
  return value.subarray(2);
}
