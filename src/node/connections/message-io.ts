import { AVP_ROUTE_RECORD } from "../../constants/index.js";
import { decodeMessage } from "../../message/codec/decode.js";
import { encodeMessage } from "../../message/codec/encode.js";
import type { Message } from "../../message/index.js";
import { ByteWriter } from "../../message/wire/byte-writer.js";
import type { Connection, Receiver } from "../../transport/index.js";
import { now } from "../support/clock.js";
import type { PeerConnection } from "./peer-connection.js";
import type { NodeCore } from "../core.js";
import { NodeError } from "../errors.js";
import { TrafficCount } from "../telemetry/traffic-count.js";

/** Who has paused the reading. It goes on when nobody has. */
export const PAUSED_BY_USER = 1;
export const PAUSED_BY_HANDSHAKE = 2;
const PAUSED_BY_OUTPUT = 4;
const PAUSED_BY_REFUSALS = 8;
export const PAUSED_BY_BACKLOG = 16;
export const PAUSED_BY_SET_ASIDE = 32;
const PAUSED_FOR_END = 64;

/** Output that is written without waiting for the end of the turn. */
const FLUSH_SIZE = 64 * 1024;
/** Messages that are written without waiting either, so that the peer can work on them meanwhile. */
const MESSAGES_PER_WRITE = 32;
/** The part of `maxQueuedBytes` that answers may fill, on a link where no answers are awaited. */
const ANSWER_SHARE = 1 / 16;
/** Refusals after which the other connections get a turn. */
const REFUSALS_PER_TURN = 64;

/** Links take turns with one writer while they can, or each of a thousand quiet ones would hold a buffer of its own. */
let spareWriter: ByteWriter | undefined;

/** Where a message that was written lies. These bytes never change, so they may be kept without a copy. */
export interface WrittenBytes {
  readonly buffer: Buffer;
  readonly start: number;
  readonly end: number;
}

/** The bytes of one connection: decodes what arrives, gathers each turn's output into one write, and pushes back. */
export class Link implements Receiver {
  readonly transport: Connection;
  readonly count: TrafficCount;
  /** When a message last arrived, on the monotonic clock. */
  lastHeard = now();
  /** Requests that were read ahead, and wait for their turn. */
  deferredRequests = 0;

  readonly #owner: PeerConnection;
  readonly #core: NodeCore;
  #writer: ByteWriter | undefined = undefined;
  /** Up to this length any message can be sent. */
  readonly #safeLength: number;
  #isReading = false;
  #unwritten = 0;
  #flushIsDue = false;
  #pausedBy = 0;
  #refusals = 0;
  #isEndPutOff = false;
  /** The bytes of answers written since the transport last took everything. */
  #answerBacklog = 0;

  constructor(transport: Connection, owner: PeerConnection, core: NodeCore) {
    this.transport = transport;
    this.count = new TrafficCount(owner, core.totals);
    this.#owner = owner;
    this.#core = core;
    this.#safeLength = Math.min(transport.maxSendSize ?? Infinity, core.node.maxMessageSize);
  }

  get queuedBytes(): number {
    return (this.#writer?.pending ?? 0) + this.transport.queuedBytes;
  }

  get isPausedByOutput(): boolean {
    return (this.#pausedBy & PAUSED_BY_OUTPUT) !== 0;
  }

  get isPausedByUser(): boolean {
    return (this.#pausedBy & PAUSED_BY_USER) !== 0;
  }

  onFrame(buffer: Buffer, start: number, end: number): void {
    const { node } = this.#core;
    const owner = this.#owner;
    // The messages of one read arrived together.
    if (!this.#isReading) this.lastHeard = now();
    this.#isReading = this.#flushIsDue = true;
    try {
      if (node.taps !== undefined) this.#tap("in", buffer.subarray(start, end));
      if (node.messageHook !== undefined && this.#isDropped("in", buffer.subarray(start, end))) return;
      const message = decodeMessage(buffer, start, end, node.dictionary);
      message.connection = owner;
      if (node.messageLogging) this.#core.log?.message(`Received from ${owner.toString()}`, message);
      owner.messageHandler(owner, message);
    } catch (error) {
      this.#core.report(error);
    }
  }

  onBatchEnd(): void {
    this.#isReading = false;
    this.#endTurn();
  }

  /** A peer may close its side behind a burst, and still read the answers. */
  putsOffEnd(): boolean {
    return (this.#isEndPutOff = this.deferredRequests > 0);
  }

  /** Called when the last request that was read ahead has been served. Resuming has the transport look at its end. */
  caughtUp(): void {
    if (!this.#isEndPutOff) return;
    this.flush();
    this.pause(PAUSED_FOR_END);
    this.resume(PAUSED_FOR_END);
  }

  onDrain(): void {
    this.#answerBacklog = 0;
    this.resume(PAUSED_BY_OUTPUT);
  }

  onClose(error?: Error): void {
    this.#owner.transportClosed(error);
  }

  /** Queues a message, with the encoded AVP `trailer` as its last. If it throws, nothing was queued. */
  write(message: Message, trailer?: Buffer): WrittenBytes {
    const writer = (this.#writer ??= takeWriter());
    const { node } = this.#core;
    const start = writer.offset;
    encodeMessage(message, writer);
    if (trailer !== undefined) appendAvp(writer, start, trailer);
    const length = writer.offset - start;
    if (length > this.#safeLength && length > this.#longest(message)) {
      writer.offset = start;
      const problem = `${message.name} has ${length} bytes, and the connection can carry ${this.#longest(message)}`;
      throw new NodeError("ERR_DIAMETER_MESSAGE_TOO_LARGE", problem);
    }
    const { buffer } = writer;
    if (!message.header.isRequest) this.#answerBacklog += length;
    if (node.messageLogging) this.#core.log?.message(`Sent to ${this.#owner.toString()}`, message);
    const shown = node.messageHook === undefined ? undefined : this.#showLast(writer, start);
    if (node.taps !== undefined && shown === undefined) this.#tap("out", buffer.subarray(start, start + length));

    // A flood of refusals gives the peer nothing to work on, and each write costs as much as several of them.
    if (!message.header.isError) this.#unwritten++;
    if (this.#unwritten >= MESSAGES_PER_WRITE || writer.pending >= FLUSH_SIZE) this.flush();
    if (!this.#flushIsDue) {
      this.#flushIsDue = true;
      setImmediate(this.#endTurn);
    }
    return shown === undefined ? { buffer, start, end: start + length } : { buffer: shown, start: 0, end: length };
  }

  flush(): void {
    this.count.commit();
    this.#unwritten = 0;
    if (!this.#writer?.pending) return;
    if (this.transport.write(this.#writer.take())) this.#answerBacklog = 0;
    else this.#pushBack();
  }

  /** For a request whose timer has started: a stall before the end of the turn must not use up the peer's time. */
  flushSoon(): void {
    queueMicrotask(() => this.flush());
  }

  pause(reason: number): void {
    if (this.#pausedBy === 0) this.transport.pause();
    this.#pausedBy |= reason;
  }

  resume(reason: number): void {
    if (this.#pausedBy === reason) this.transport.resume();
    this.#pausedBy &= ~reason;
  }

  /** An agent closes its link on too long an answer, and takes the request to the next server, with the same result. */
  #longest({ request }: Message): number {
    return request?.hasAvp(AVP_ROUTE_RECORD) ? this.#safeLength : (this.transport.maxSendSize ?? Infinity);
  }

  /** A faulty request can be tiny and is dear to diagnose, so a socket full of them would stall the node for seconds. */
  countRefusal(): void {
    if (++this.#refusals % REFUSALS_PER_TURN !== 0) return;
    this.pause(PAUSED_BY_REFUSALS);
    setImmediate(() => this.resume(PAUSED_BY_REFUSALS));
  }

  readonly #endTurn = (): void => {
    this.#flushIsDue = false;
    // Asked before the flush, since under TLS the latest write always counts as queued.
    const isBehind = this.transport.queuedBytes > 0;
    this.flush();
    // Output that waits for a slow peer would keep every buffer that it shares with the others' output.
    if (isBehind || this.#writer?.pending !== 0) return;
    spareWriter = this.#writer;
    this.#writer = undefined;
  };

  /**
   * Stops reading requests from a peer that does not read their answers. Our own queued requests do not count, and
   * the limit is higher while we await answers: two busy nodes that both stopped reading would never start again.
   */
  #pushBack(): void {
    const limit = this.#core.node.maxQueuedBytes * (this.#owner.outstandingRequests > 0 ? 1 : ANSWER_SHARE);
    if (Math.min(this.#answerBacklog, this.transport.queuedBytes) > limit) this.pause(PAUSED_BY_OUTPUT);
  }

  /** Shows the hook the last message, taken out of the writer so that the hook may itself send. */
  #showLast(writer: ByteWriter, start: number): Buffer {
    const bytes = Buffer.from(writer.buffer.subarray(start, writer.offset));
    writer.offset = start;
    if (this.#isDropped("out", bytes)) return bytes;
    // By now `writer` may be another link's.
    (this.#writer ??= takeWriter()).bytes(bytes);
    this.#tap("out", bytes);
    return bytes;
  }

  #tap(direction: "in" | "out", bytes: Buffer): void {
    // An answer is encoded even when its connection has gone, but never reaches the wire.
    if (direction === "out" && this.#owner.isClosed) return;
    for (const tap of this.#core.node.taps ?? []) {
      try {
        tap(direction, bytes, this.#owner);
      } catch (error) {
        this.#core.report(error);
      }
    }
  }

  #isDropped(direction: "in" | "out", bytes: Buffer): boolean {
    try {
      return this.#core.node.messageHook?.(direction, bytes, this.#owner) === false;
    } catch (error) {
      this.#core.report(error);
      return false;
    }
  }
}

function takeWriter(): ByteWriter {
  const writer = spareWriter ?? new ByteWriter();
  spareWriter = undefined;
  return writer;
}

/** Extends the message that was just written from `start`. If that throws, the message is taken back. */
function appendAvp(writer: ByteWriter, start: number, avp: Buffer): void {
  writer.bytes(avp);
  try {
    writer.setLength(start + 1, writer.offset - start);
  } catch (error) {
    writer.offset = start;
    throw error;
  }
}
