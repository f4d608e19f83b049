// What the main thread and a worker say to each other. Diameter messages cross as bytes.
import { decodeMessage } from "../../message/codec/decode.js";
import { encodeMessage } from "../../message/codec/encode.js";
import type { Dictionary, Message, ValidateOptions } from "../../message/index.js";
import { readUint24 } from "../../message/wire/layout.js";
import { ByteWriter } from "../../message/wire/byte-writer.js";
import { now } from "../../node/support/clock.js";
import type { SpanIds } from "../../node/telemetry/tracing.js";
import type { ApplicationOptions } from "../application.js";
import type { PackedError } from "./errors.js";

/**
 * Added to `now()`, gives a time that means the same on every thread. A delay between the two readings can only make it
 * too small, and the first has one of milliseconds, while Node loads `performance`.
 */
export const CLOCK_OFFSET = Math.max(...Array.from({ length: 8 }, () => Number(process.hrtime.bigint()) / 1e9 - now()));

/** All that a worker needs to stand in for the application. */
export interface Setup {
  readonly handlerModule: string;
  readonly applicationId: number;
  readonly options: ApplicationOptions;
  readonly originHost: string;
  readonly realmName: string;
  readonly hasOwnDictionary: boolean;
  readonly validation: ValidateOptions;
  /** Shared memory, non-zero once the application stops. A message would wait behind the worker's backlog. */
  readonly isStopping: Int32Array;
}

/** What a handler knows of `request.connection`. */
export interface ConnectionFacts {
  readonly ident: string;
  readonly hostIdentity: string;
  readonly ip: string;
  readonly port: number;
  readonly localCapabilities: { readonly originHost: string; readonly originRealm: string };
}

/** The options of `sendRequest` that can cross. */
export interface CallOptions {
  timeout?: number;
  failover?: boolean;
  retryOn?: readonly number[];
  /** A connection's `ident`. */
  connection?: string;
}

/** Messages end to end, and the same count of numbers for each. */
export interface Batch {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly numbers: number[];
}

/** While requests are traced, the span of each by its id. */
export type Spans = Map<number, SpanIds | undefined>;

export type ToWorker =
  | { kind: "setup"; setup: Setup }
  /** For each request: its id, its times of arrival and deadline, its place in `connections`, and its count of faults. */
  | { kind: "requests"; batch: Batch; connections: ConnectionFacts[]; spans: Spans | undefined }
  | { kind: "givenUp"; id: number; error: PackedError }
  | { kind: "callAnswered"; call: number; batch: Batch; connection: ConnectionFacts }
  | { kind: "callFailed"; call: number; error: PackedError }
  | { kind: "stop" }
  | { kind: "abandon" };

export type FromWorker =
  | { kind: "ready" }
  /** The worker has been through some batches of requests, which kept it busy for `seconds`. */
  | { kind: "taken"; batches: number; seconds: number }
  /** For each answer: its request's id. */
  | { kind: "answers"; batch: Batch }
  /** Without an id, the handler threw after its request had been settled. */
  | { kind: "failed"; id: number | undefined; error: PackedError }
  | { kind: "discarded" | "expired"; id: number }
  | { kind: "call"; call: number; batch: Batch; options: CallOptions; parent: SpanIds | undefined }
  | { kind: "abort"; call: number };

/** Posts a message, moving the memory of its batch instead of copying it. */
export function post<T extends ToWorker | FromWorker>(
  port: { postMessage(message: unknown, transfer: ArrayBuffer[]): void },
  message: T,
): void {
  port.postMessage(message, "batch" in message ? [message.batch.bytes.buffer] : []);
}

export class BatchWriter {
  readonly #writer = new ByteWriter();
  #numbers: number[] = [];

  get isEmpty(): boolean {
    return this.#writer.pending === 0;
  }

  /** If the message cannot be encoded, it throws and the batch is as it was. */
  add(message: Message, ...numbers: number[]): this {
    encodeMessage(message, this.#writer);
    this.#numbers.push(...numbers);
    return this;
  }

  take(): Batch {
    // The writer's slab is shared with other bytes, and so cannot be moved.
    const batch = { bytes: new Uint8Array(this.#writer.take()), numbers: this.#numbers };
    this.#numbers = [];
    return batch;
  }
}

export class BatchReader {
  readonly #bytes: Buffer;
  readonly #numbers: number[];
  #offset = 0;
  #index = 0;

  constructor({ bytes, numbers }: Batch) {
    this.#bytes = Buffer.from(bytes.buffer);
    this.#numbers = numbers;
  }

  get hasMore(): boolean {
    return this.#offset < this.#bytes.length;
  }

  number(): number {
    return this.#numbers[this.#index++]!;
  }

  /** Moves on even if the message's class throws. */
  message(dictionary: Dictionary): Message {
    const start = this.#offset;
    this.#offset += readUint24(this.#bytes, start + 1);
    return decodeMessage(this.#bytes, start, this.#offset, dictionary);
  }
}
