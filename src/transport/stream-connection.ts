import type { Duplex } from "node:stream";
import { milliseconds, TransportError, wrapError } from "./errors.js";
import { Framer } from "./framer.js";
import { InputFirstTimer, noteInput } from "./input-first-timer.js";
import { deliverBatch } from "./socket-batch.js";
import type { Connection, FramingLimits, Receiver } from "./transport.js";

/** The two ends of a connection. */
export type Endpoints = Pick<Connection, "localAddresses" | "localPort" | "remoteAddresses" | "remotePort">;

/** Queued bytes at which `write` reports that output is backing up. */
const HIGH_WATER_MARK = 64 * 1024;
/** Seconds for which queued output may hold up a close that the peer began. */
const LINGER = 5;

/**
 * A `Connection` over any Node duplex stream of bytes, which gives it framing, flow control and bounded closing.
 * All the bundled transports are built on it, and so can one's own be.
 */
export class StreamConnection implements Connection {
  readonly localAddresses: readonly string[];
  readonly localPort: number;
  readonly remoteAddresses: readonly string[];
  readonly remotePort: number;

  #stream: Duplex;
  #state: "open" | "closing" | "closed" = "open";
  #receiver: Receiver | undefined;
  #framer = new Framer();
  #paused = false;
  #inputEnded = false;
  #drainOwed = false;
  /** Output that waits while the stream is being replaced. */
  #held: { batches: Buffer[]; bytes: number } | undefined;
  #error: Error | undefined;
  #fragmentDelay = 0;
  #fragmentTimer: NodeJS.Timeout | undefined;
  #reads = 0;
  readonly #closed: Promise<void>;
  #resolveClosed!: () => void;

  constructor(stream: Duplex, endpoints: Endpoints) {
    this.localAddresses = endpoints.localAddresses;
    this.localPort = endpoints.localPort;
    this.remoteAddresses = endpoints.remoteAddresses;
    this.remotePort = endpoints.remotePort;
    this.#closed = new Promise((resolve) => (this.#resolveClosed = resolve));
    this.#stream = stream;
    this.#watch(stream);
  }

  get queuedBytes(): number {
    return this.#state === "closed" ? 0 : this.#stream.writableLength + (this.#held?.bytes ?? 0);
  }

  start(receiver: Receiver, limits: FramingLimits = {}): void {
    this.#framer = new Framer(limits.maxMessageSize);
    this.#fragmentDelay = milliseconds("fragmentTimeout", limits.fragmentTimeout ?? 30);
    this.#receiver = receiver;
    void this.#closed.then(() => receiver.onClose(this.#error));
    queueMicrotask(this.#flow);
  }

  write(messages: Buffer): boolean {
    if (this.#state !== "open") return true;
    if (this.#held === undefined) {
      // The stream's own verdict is not enough: it also says no to a large batch that the system took at once.
      if (this.send(this.#stream, messages)) return true;
    } else {
      this.#held.batches.push(messages);
      this.#held.bytes += messages.length;
    }
    if (this.queuedBytes < HIGH_WATER_MARK) return true;
    this.#drainOwed = true;
    return false;
  }

  pause(): void {
    if (this.#state !== "open") return;
    this.#paused = true;
    if (this.#held === undefined) this.#stream.pause();
  }

  resume(): void {
    if (!this.#paused) return;
    this.#paused = false;
    queueMicrotask(this.#flow);
  }

  async close(timeout: number): Promise<void> {
    milliseconds("timeout", timeout);
    if (this.#state === "open") {
      this.#state = "closing";
      if (this.#held === undefined) this.#finish();
    }
    const timer = new InputFirstTimer(timeout, () => this.#giveUp(timeout));
    await this.#closed;
    timer.cancel();
  }

  destroy(error?: Error): void {
    if (this.#state === "closed") return;
    this.#state = "closed";
    this.#error ??= error;
    clearTimeout(this.#fragmentTimer);
    this.#stream.destroy();
    this.#resolveClosed();
  }

  /** Hands a batch to the stream, and returns the stream's verdict. @internal */
  protected send(stream: Duplex, messages: Buffer): boolean {
    return stream.write(messages);
  }

  /** Ends the output in good order; the stream must close of itself afterwards. @internal */
  protected endOutput(stream: Duplex): void {
    stream.end();
  }

  /** Tells the peer that the stream was given up rather than closed, where the transport can. @internal */
  protected reset(): void {}

  /**
   * Goes on over the stream that `replace` makes of the present one, which gets back the input behind the last frame.
   * @internal
   */
  protected async replaceStream(replace: (stream: Duplex) => Promise<Duplex>): Promise<void> {
    if (this.#state !== "open" || this.#inputEnded) throw new Error("the connection is closed");
    if (this.#framer.partialBytes > 0) throw new Error("a message in clear text is under way");
    const old = this.#stream;
    const held = (this.#held = { batches: [] as Buffer[], bytes: 0 });
    old.pause().off("data", this.#onData).off("end", this.#onEnd).off("drain", this.#onDrain);
    old.off("error", this.#onError).off("close", this.#onStreamClose);
    if (this.#framer.hasUnread) old.unshift(this.#framer.takeUnread());

    const stream = await replace(old);
    this.#stream = stream;
    this.#watch(stream);
    // Whoever awaits the change acts on it before the first frame.
    setImmediate(() => {
      this.#held = undefined;
      if (stream.destroyed || this.#state === "closed") return void stream.destroy();
      for (const batch of held.batches) this.send(stream, batch);
      if (this.#state === "closing") return this.#finish();
      if (!stream.writableNeedDrain) this.#onDrain();
      this.#flow();
    });
  }

  #watch(stream: Duplex): void {
    // The end of the input must not end the output while frames wait to be answered.
    stream.allowHalfOpen = true;
    stream.pause().on("data", this.#onData).on("end", this.#onEnd).on("drain", this.#onDrain);
    stream.on("error", this.#onError).on("close", this.#onStreamClose);
    this.#inputEnded = stream.readableEnded;
    if (stream.destroyed) this.#onStreamClose();
  }

  #delivering(): boolean {
    return this.#state === "open" && !this.#paused && this.#held === undefined && this.#receiver !== undefined;
  }

  /** Delivers what was held back, and then reads on. */
  readonly #flow = (): void => {
    if (this.#delivering()) this.#deliver();
    if (this.#delivering()) this.#stream.resume();
  };

  readonly #onData = (chunk: Buffer): void => {
    if (this.#state !== "open") return;
    this.#reads++;
    this.#framer.push(chunk);
    this.#deliver();
  };

  #deliver(): void {
    const framer = this.#framer;
    const receiver = this.#receiver!;
    let delivered = false;
    let fault: Error | undefined;
    while (this.#delivering()) {
      try {
        if (!framer.next()) break;
      } catch (error) {
        fault = error as Error;
        break;
      }
      delivered = true;
      receiver.onFrame(framer.buffer, framer.start, framer.end);
    }
    if (delivered) {
      noteInput();
      receiver.onBatchEnd();
    }
    if (fault !== undefined) this.#abort(fault);
    else if (this.#inputEnded) this.#onEnd();
    else if (framer.partialBytes > 0) this.#awaitFragment();
  }

  #awaitFragment(): void {
    if (this.#fragmentDelay === 0 || this.#state !== "open") return;
    if (this.#fragmentTimer !== undefined) return void this.#fragmentTimer.refresh();
    this.#fragmentTimer = setTimeout(() => {
      this.#fragmentTimer = undefined;
      const reads = this.#reads;
      // If it was this process that stalled, the rest is in the socket: allow one turn of the loop to read it.
      setImmediate(() => {
        deliverBatch();
        const bytes = this.#framer.partialBytes;
        if (reads !== this.#reads || bytes === 0 || !this.#delivering() || this.#fragmentTimer !== undefined) return;
        const stall = `The peer sent ${bytes} bytes of a message and then nothing for ${this.#fragmentDelay / 1000} s`;
        this.#abort(new TransportError("ERR_DIAMETER_FRAGMENT_TIMEOUT", stall));
      });
    }, this.#fragmentDelay).unref();
  }

  /** RFC 6733 §2.1: a stream that cannot be parsed is reset, not closed in good order. */
  #abort(error: Error): void {
    if (this.#state !== "open") return;
    this.reset();
    this.destroy(error);
  }

  readonly #onEnd = (): void => {
    this.#inputEnded = true;
    if (this.#state !== "open" || this.#held !== undefined || this.#framer.hasUnread) return;
    if (this.#receiver?.putsOffEnd?.()) return;
    const bytes = this.#framer.partialBytes;
    if (bytes > 0)
      this.#error = new TransportError("ERR_DIAMETER_CONNECTION_LOST", `The peer closed ${bytes} bytes into a message`);
    void this.close(LINGER);
  };

  readonly #onDrain = (): void => {
    if (!this.#drainOwed || this.#state !== "open") return;
    this.#drainOwed = false;
    this.#receiver?.onDrain();
  };

  readonly #onError = (error: Error): void => {
    // A reset in reply to our own finished close is the peer's way of closing.
    if (this.#state === "closing" && this.#stream.writableFinished) this.destroy();
    else this.destroy(wrapError("ERR_DIAMETER_CONNECTION_LOST", "The connection was lost", error));
  };

  readonly #onStreamClose = (): void => {
    const orderly = this.#state !== "open";
    this.destroy(orderly ? undefined : new TransportError("ERR_DIAMETER_CONNECTION_LOST", "The connection was lost"));
  };

  #finish(): void {
    // Input is read and dropped: closing over unread bytes sends a reset, which would cost the peer our last output.
    this.#stream.resume();
    this.endOutput(this.#stream);
  }

  #giveUp(timeout: number): void {
    const bytes = this.queuedBytes;
    if (bytes === 0) return this.destroy();
    this.destroy(
      new TransportError("ERR_DIAMETER_CLOSE_TIMEOUT", `The peer left ${bytes} bytes unread for ${timeout} s`),
    );
  }
}
