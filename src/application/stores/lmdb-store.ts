import type * as Lmdb from "lmdb";
import { describe } from "../../message/text.js";
import { checkOptions, checkValue, is } from "../../node/support/option-checks.js";
import { asError } from "../../node/errors.js";
import {
  bytesOf,
  type Condition,
  offerRecords,
  type Records,
  type Store,
  type StoreCondition,
  type Stored,
  StoreError,
  type StoreWrite,
  type Write,
} from "../../node/store.js";
import { importPeer } from "../optional-package.js";
import { type Commit, LmdbTables } from "./lmdb-tables.js";
import { within } from "./within.js";
import { commitBytes, TTL_CHECK } from "./writes.js";

/** The options of {@link LmdbStore.open}. */
export interface LmdbStoreOptions {
  /**
   * The keys and values that it holds, in bytes, with 64 more for each. Beyond it, a commit that would add to them
   * fails with a StoreError. The files can grow to about twice this. Default 4 GiB.
   */
  maxBytes?: number | undefined;
  /** The seconds that a commit waits for the disk, after which it fails with a StoreError. Default 5. */
  timeout?: number | undefined;
}

/**
 * A {@link Store} on this machine's disk, which survives a crash or a restart. A commit resolves once it is on the
 * disk, and those that wait together share one flush. Processes of one machine can open the same folder. It needs the
 * package lmdb.
 */
export class LmdbStore implements Store, AsyncDisposable {
  readonly #records: LmdbRecords;

  private constructor(records: unknown) {
    this.#records = records as LmdbRecords;
    offerRecords(this, LmdbStore.prototype, this.#records);
  }

  /**
   * Opens the store in a folder, which is made if need be, or rejects with a StoreError.
   * @param path - A folder on a local file system.
   */
  static async open(path: string, options: LmdbStoreOptions = {}): Promise<LmdbStore> {
    checkValue("The path of LmdbStore", path, (each) => (is.text(each) || each === "" ? "a folder's path" : undefined));
    const checks = { maxBytes: is.count, timeout: TTL_CHECK };
    const { maxBytes = 4 * 1024 ** 3, timeout = 5 } = checkOptions("LmdbStore", options, checks);
    const { open } = await importPeer("lmdb", "LmdbStore", () => importUnbundled<typeof Lmdb>("lmdb"));
    let root: Lmdb.RootDatabase | undefined;
    try {
      // With overlappingSync a commit would resolve, and be read by others, before it is flushed.
      root = open({ path, noSubdir: false, overlappingSync: false, eventTurnBatching: false });
      return new LmdbStore(new LmdbRecords(root, new LmdbTables(root, maxBytes), timeout));
    } catch (cause) {
      await root?.close();
      throw new StoreError(`Cannot open the store in ${describe(path)}: ${asError(cause).message}`, { cause });
    }
  }

  get(key: string): Promise<Buffer | undefined> {
    return new Promise((resolve) => resolve(bytesOf(this.#records.read(key))));
  }

  commit(conditions: readonly StoreCondition[], writes: readonly StoreWrite[]): Promise<boolean> {
    return commitBytes(this.#records, conditions, writes);
  }

  /** Waits for the commits under way, and closes the files. Stop the nodes that use it first. */
  close(): Promise<void> {
    return this.#records.close();
  }

  /** Closes the store, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** A bundler cannot see the name, and so leaves the package beside its native code. */
function importUnbundled<T>(name: string): Promise<T> {
  return import(/* @vite-ignore */ name) as Promise<T>;
}

/** Commits that may wait for the disk. */
const MAX_WAITING = 100_000;
/** The most commits in one of LMDB's transactions, which holds up the event loop while it is filled. */
const GROUP_SIZE = 1000;

interface Group {
  readonly commits: Commit[];
  readonly outcomes: Promise<(boolean | StoreError)[]>;
  readonly settle: (outcomes: Promise<(boolean | StoreError)[]>) => void;
}

class LmdbRecords implements Records {
  readonly isOrdered = true;
  readonly #groups: Group[] = [];
  #writing: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  constructor(
    private readonly root: Lmdb.RootDatabase,
    private readonly tables: LmdbTables,
    private readonly timeout: number,
  ) {}

  read(key: string): Stored {
    this.#requireOpen();
    try {
      // Another process may have written since the last read.
      this.root.resetReadTxn();
      return this.tables.read(key, Date.now());
    } catch (cause) {
      throw new StoreError(`Cannot read the store: ${asError(cause).message}`, { cause });
    }
  }

  async commit(conditions: readonly Condition[], writes: readonly Write[]): Promise<boolean> {
    this.#requireOpen();
    const last = this.#groups.at(-1);
    const group = last !== undefined && last.commits.length < GROUP_SIZE ? last : this.#addGroup();
    const place = group.commits.push({ conditions, writes }) - 1;
    const outcome = (await group.outcomes)[place]!;
    if (typeof outcome === "boolean") return outcome;
    throw outcome;
  }

  close(): Promise<void> {
    return (this.#closing ??= Promise.resolve(this.#writing).then(() => this.root.close()));
  }

  #requireOpen(): void {
    if (this.#closing !== undefined) throw new StoreError("The LMDB store is closed");
  }

  #addGroup(): Group {
    if (this.#groups.length * GROUP_SIZE >= MAX_WAITING) throw new StoreError(`${MAX_WAITING} commits await the disk`);
    let settle!: Group["settle"];
    const written = new Promise<(boolean | StoreError)[]>((resolve) => (settle = resolve));
    const outcomes = within(this.timeout, written).catch(async (error: unknown) => {
      // lmdb gives the reason for a failed commit as a promise, which must not be left unhandled.
      const cause = await Promise.resolve((error as { commitError?: unknown }).commitError).catch(asError);
      throw new StoreError(`Cannot write to the store: ${asError(cause ?? error).message}`, { cause: cause ?? error });
    });
    const group = { commits: [], outcomes, settle };
    this.#groups.push(group);
    this.#writing ??= this.#write();
    return group;
  }

  async #write(): Promise<void> {
    do {
      await new Promise(setImmediate);
      const { commits, settle } = this.#groups.shift()!;
      // A child transaction is undone as a whole if anything in it throws.
      const written = new Promise<(boolean | StoreError)[]>((resolve) =>
        resolve(this.root.childTransaction(() => this.tables.apply(commits, Date.now()))),
      );
      settle(written);
      await written.catch(() => {});
    } while (this.#groups.length > 0);
    this.#writing = undefined;
  }
}
