import { createHash, randomInt } from "node:crypto";
import { copyBytes, copyOf } from "../../message/wire/layout.js";

/** No entry. */
export const NO_SLOT = -1;

/** An End-to-End id is unique for this many seconds (RFC 6733 §3); after that only the T bit marks a duplicate. */
const UNIQUE_FOR = 240;
const SLAB_SIZE = 128 * 1024;
const LONGEST_NAME = 255;

// An entry's numbers lie side by side: two doubles, and then words.
const SESSION = 0;
const TIME = 1;
const STATE = 4;
const ID = 5;
const COMMAND = 6;
const APPLICATION = 7;
const BUCKET = 8;
/** The next slot in the bucket's chain. */
const NEXT = 9;
const IS_DISPLACED = 10;
/** Where the answer lies in its slab. */
const START = 11;
const LENGTH = 12;
const WORDS = 14;
const DOUBLES = WORDS / 2;

const FREE = 0;
const OPEN = 1;
const ANSWERED = 2;

/** An Origin-Host, prepared once so that a look-up needs no work on text. */
export interface OriginKey {
  readonly host: string;
  readonly hash: number;
}

/** What a request and its duplicates have in common. */
export interface RequestKey {
  readonly origin: OriginKey;
  /** The End-to-End id. */
  readonly id: number;
  readonly command: number;
  readonly application: number;
  /** A 53-bit hash of the Session-Id, since a client that has restarted may use its End-to-End ids again. */
  readonly session: number;
  /** Whether it is that of an accounting record, all of whose key is in `origin`, and whose repeats come at any time. */
  readonly isRecord?: boolean;
}

/** Holds the answers of neighbouring slots. One that has emptied is used again, which spares the collector. */
class Slab {
  readonly bytes: Buffer;
  used = 0;
  answers = 0;

  constructor(size: number) {
    this.bytes = Buffer.allocUnsafeSlow(size);
  }
}

const SEED = randomInt(0x7fff_ffff);

export function originKey(originHost: string): OriginKey {
  return exactKey(originHost.toLowerCase());
}

export function exactKey(host: string): OriginKey {
  // Each entry holds its host, and a peer can send a megabyte of one.
  if (host.length > LONGEST_NAME) host = createHash("sha256").update(host).digest("hex");
  let hash = SEED;
  for (let i = 0; i < host.length; i++) hash = Math.imul(hash ^ host.charCodeAt(i), 0x0100_0193);
  return { host, hash };
}

/**
 * The latest requests by their keys, each with its encoded answer (RFC 6733 §3, §5.5.4).
 *
 * Entries sit in a ring in one typed array with a chained hash index, so that a request allocates nothing.
 * The oldest answered entry gives way to a new one; an entry whose request is still being handled never does.
 */
export class DuplicateCache {
  readonly capacity: number;
  readonly #maxBytes: number;
  readonly #shift: number;
  readonly #buckets: Int32Array;
  /** Two views of the entries. */
  readonly #words: Int32Array;
  readonly #doubles: Float64Array;
  readonly #hosts: string[];
  readonly #slabs: (Slab | undefined)[];
  /** How many entries are in their second bucket. */
  #displaced = 0;
  #cursor = 0;
  #open = 0;
  #bytes = 0;
  #slab = new Slab(0);
  #spare: Slab | undefined;
  /** The latest answers mostly lie one behind the other, and are copied together. Their room ends the slab. */
  #uncopied: Buffer | undefined = undefined;
  #uncopiedStart = 0;
  #uncopiedEnd = 0;

  constructor(capacity: number, maxBytes: number) {
    this.capacity = capacity;
    this.#maxBytes = maxBytes;
    this.#shift = Math.clz32(Math.max(capacity, 4)) - 1;
    this.#buckets = new Int32Array(2 ** (32 - this.#shift)).fill(NO_SLOT);
    this.#words = new Int32Array(WORDS * capacity);
    this.#doubles = new Float64Array(this.#words.buffer);
    this.#hosts = new Array<string>(capacity).fill("");
    this.#slabs = new Array<Slab | undefined>(capacity).fill(undefined);
  }

  /** The slot of the request that this one repeats, or NO_SLOT. */
  find(key: RequestKey, isRetransmit: boolean, time: number): number {
    let slot = this.#search(key, this.#bucket(key.origin, key.id));
    if (slot === NO_SLOT && this.#displaced > 0) slot = this.#search(key, this.#secondBucket(key));
    if (slot === NO_SLOT) return NO_SLOT;
    return isRetransmit || key.isRecord || time - this.#doubles[DOUBLES * slot + TIME]! < UNIQUE_FOR ? slot : NO_SLOT;
  }

  #search(key: RequestKey, bucket: number): number {
    const id = key.id | 0;
    let slot = this.#buckets[bucket]!;
    for (; slot !== NO_SLOT; slot = this.#words[WORDS * slot + NEXT]!) {
      if (this.#words[WORDS * slot + ID] !== id || this.#hosts[slot] !== key.origin.host) continue;
      if (
        this.#words[WORDS * slot + COMMAND] !== key.command ||
        this.#words[WORDS * slot + APPLICATION] !== (key.application | 0)
      )
        continue;
      if (this.#doubles[DOUBLES * slot + SESSION] === key.session) break;
    }
    return slot;
  }

  /** Records a request as being handled. Gives NO_SLOT if every slot holds such a request. */
  open(key: RequestKey, time: number): number {
    if (this.#open === this.capacity) return NO_SLOT;
    let slot = this.#cursor;
    while (this.#words[WORDS * slot + STATE] === OPEN) slot = this.#after(slot);
    this.#cursor = this.#after(slot);
    this.release(slot);

    let bucket = this.#bucket(key.origin, key.id);
    if (this.#isTaken(bucket, key)) {
      bucket = this.#secondBucket(key);
      this.#words[WORDS * slot + IS_DISPLACED] = 1;
      this.#displaced++;
    }
    this.#words[WORDS * slot + NEXT] = this.#buckets[bucket]!;
    this.#buckets[bucket] = slot;
    this.#words[WORDS * slot + BUCKET] = bucket;
    this.#words[WORDS * slot + STATE] = OPEN;
    this.#words[WORDS * slot + ID] = key.id;
    this.#words[WORDS * slot + COMMAND] = key.command;
    this.#words[WORDS * slot + APPLICATION] = key.application;
    this.#doubles[DOUBLES * slot + SESSION] = key.session;
    this.#doubles[DOUBLES * slot + TIME] = time;
    this.#hosts[slot] = key.origin.host;
    this.#open++;
    return slot;
  }

  /** Keeps a copy of the answer to the open request in `slot`. Those bytes of `source` must never change. */
  complete(slot: number, source: Buffer, start: number, end: number): void {
    const length = end - start;
    if (length > this.#maxBytes) return this.release(slot);
    for (let oldest = this.#cursor; this.#bytes + length > this.#maxBytes; oldest = this.#after(oldest)) {
      if (this.#words[WORDS * oldest + STATE] === ANSWERED) this.release(oldest);
    }
    if (this.#slab.used + length > this.#slab.bytes.length) {
      this.#copyAnswers();
      this.#slab = this.#emptySlab(length);
    }
    const slab = this.#slab;
    if (source !== this.#uncopied || start !== this.#uncopiedEnd) {
      this.#copyAnswers();
      this.#uncopied = source;
      this.#uncopiedStart = start;
    }
    this.#uncopiedEnd = end;
    this.#slabs[slot] = slab;
    this.#words[WORDS * slot + START] = slab.used;
    this.#words[WORDS * slot + LENGTH] = length;
    this.#words[WORDS * slot + STATE] = ANSWERED;
    slab.used += length;
    slab.answers++;
    this.#bytes += length;
    this.#open--;
  }

  /** A copy of the answer in `slot`, or undefined while its request is being handled. */
  answerAt(slot: number): Buffer | undefined {
    this.#copyAnswers();
    const start = this.#words[WORDS * slot + START]!;
    const slab = this.#slabs[slot];
    return slab && copyOf(slab.bytes, start, start + this.#words[WORDS * slot + LENGTH]!);
  }

  /** Forgets the entry in `slot`, so that a repeat of its request is handled afresh. */
  release(slot: number): void {
    const state = this.#words[WORDS * slot + STATE];
    if (state === FREE) return;
    if (state === OPEN) this.#open--;
    else this.#bytes -= this.#words[WORDS * slot + LENGTH]!;
    this.#words[WORDS * slot + STATE] = FREE;
    if (this.#displaced > 0) {
      this.#displaced -= this.#words[WORDS * slot + IS_DISPLACED]!;
      this.#words[WORDS * slot + IS_DISPLACED] = 0;
    }
    const slab = this.#slabs[slot];
    if (slab !== undefined && --slab.answers === 0 && slab !== this.#slab) this.#spare = slab;
    this.#slabs[slot] = undefined;

    const bucket = this.#words[WORDS * slot + BUCKET]!;
    let previous = this.#buckets[bucket]!;
    if (previous === slot) {
      this.#buckets[bucket] = this.#words[WORDS * slot + NEXT]!;
      return;
    }
    while (this.#words[WORDS * previous + NEXT] !== slot) previous = this.#words[WORDS * previous + NEXT]!;
    this.#words[WORDS * previous + NEXT] = this.#words[WORDS * slot + NEXT]!;
  }

  /** Ages a host's entries: after a restart some stacks use their End-to-End ids again. */
  retire(origin: OriginKey): void {
    this.#hosts.forEach((host, slot) => {
      if (host === origin.host) this.#doubles[DOUBLES * slot + TIME] = -Infinity;
    });
  }

  #copyAnswers(): void {
    if (this.#uncopied === undefined) return;
    const { bytes, used } = this.#slab;
    const start = this.#uncopiedStart;
    const end = this.#uncopiedEnd;
    copyBytes(this.#uncopied, start, end, bytes, used - (end - start));
    this.#uncopied = undefined;
  }

  #emptySlab(length: number): Slab {
    const spare = this.#spare;
    this.#spare = undefined;
    if (spare?.bytes.length !== SLAB_SIZE || length > SLAB_SIZE) return new Slab(Math.max(length, SLAB_SIZE));
    spare.used = 0;
    return spare;
  }

  #after(slot: number): number {
    return slot + 1 === this.capacity ? 0 : slot + 1;
  }

  /** Whether another session's entry has this id there. A client that never changes its id would fill one chain. */
  #isTaken(bucket: number, key: RequestKey): boolean {
    const id = key.id | 0;
    let isTaken = false;
    for (let slot = this.#buckets[bucket]!; slot !== NO_SLOT; slot = this.#words[WORDS * slot + NEXT]!) {
      if (this.#words[WORDS * slot + ID] !== id) continue;
      // The new entry must come before an expired one of its own session, or that would be found first.
      if (this.#doubles[DOUBLES * slot + SESSION] === key.session) return false;
      isTaken = true;
    }
    return isTaken;
  }

  /** Seeded and mixed twice, so that a peer cannot choose ids that share a chain. Runs of 16 share a cache line. */
  #bucket(origin: OriginKey, id: number): number {
    const mixed = Math.imul((id >>> 4) ^ origin.hash, 0x85eb_ca6b);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x9e37_79b1) >>> this.#shift) ^ (id & 15);
  }

  #secondBucket({ origin, id, session }: RequestKey): number {
    return this.#bucket(origin, id ^ session);
  }
}
