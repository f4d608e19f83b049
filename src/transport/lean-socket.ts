// With many peers of one request each, a message costs a read and a write of its own, and Node's streams spend more on
// those than the node spends on the message: an ArrayBuffer for each read, a request object and a tick for each write.
// This socket skips them while nothing is queued, and is an ordinary stream otherwise.
import { AsyncResource } from "node:async_hooks";
import { writeSync } from "node:fs";
import { Socket, type SocketConstructorOpts } from "node:net";
import { Duplex } from "node:stream";
import { type BatchMember, deliverLater, writeLater } from "./socket-batch.js";

/** What Node keeps under a socket. It has no public way to it. */
interface Handle {
  readonly fd: number;
  readonly useUserBuffer?: unknown;
}

type WithHandle = { _handle: Handle | null };

/** With fewer sockets than this, a batch would cost more than it saves. */
const BATCH_FROM = 8;
/** A longer read or write holds enough messages to be a batch by itself. */
const LONGEST_HELD = 4096;

let openSockets = 0;

/** Every socket reads into this. The bytes are copied out before the next read, small ones into Node's pool. */
let scratch: Buffer | undefined;

export class LeanSocket extends Socket implements BatchMember {
  /** What waits for this turn's batch. Whatever else happens to the socket, these come first. */
  #input: Buffer | undefined;
  #output: Buffer | undefined;
  /** The batch runs in the asynchronous context of its first socket, and each must keep its own. */
  #context: AsyncResource | undefined;

  constructor(handle?: Handle) {
    const buffer = (scratch ??= Buffer.allocUnsafeSlow(64 * 1024));
    const onread = { buffer, callback: (length: number): boolean => this.#receive(buffer, length) };
    const options = { allowHalfOpen: true, noDelay: true, onread };
    super((handle ? { ...options, handle, pauseOnCreate: true } : options) as SocketConstructorOpts);
    openSockets++;
    this.once("close", () => openSockets--);
  }

  /** Takes over a socket that was accepted paused, since a server has no `onread` option. */
  static adopt(accepted: Socket): Socket {
    const handle = (accepted as unknown as WithHandle)._handle;
    // On Windows, and on a runtime whose sockets are made otherwise, the plain socket serves.
    if (typeof handle?.useUserBuffer !== "function" || !(handle.fd >= 0)) return accepted;
    (accepted as unknown as WithHandle)._handle = null;
    accepted.destroy();
    return new LeanSocket(handle);
  }

  /** As `write`, but straight to the system if nothing is queued. Not for a socket that TLS has taken over. */
  send(bytes: Buffer): boolean {
    const mayWait = this.#output === undefined && bytes.length <= LONGEST_HELD && this.writableLength === 0;
    if (mayWait && writeLater(this)) {
      this.#output = bytes;
      return true;
    }
    this.writeHeld();
    return this.#writeNow(bytes);
  }

  writeHeld(): void {
    const bytes = this.#output;
    this.#output = undefined;
    if (bytes !== undefined) this.#writeNow(bytes);
  }

  deliverHeld(): void {
    const chunk = this.#input;
    this.#input = undefined;
    if (chunk !== undefined && !this.destroyed) this.#context!.runInAsyncScope(this.#deliver, this, chunk);
  }

  #writeNow(bytes: Buffer): boolean {
    const fd = (this as unknown as WithHandle)._handle?.fd ?? -1;
    if (fd < 0 || this.writableLength > 0 || !this.writable) return this.write(bytes);
    let written = 0;
    try {
      written = writeSync(fd, bytes);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") this.destroy(error as Error);
    }
    return written === bytes.length || this.destroyed || this.write(bytes.subarray(written));
  }

  override end(...details: unknown[]): this {
    this.writeHeld();
    return super.end(...(details as []));
  }

  /** Node calls this with null at the end of the input. */
  override push(chunk: unknown): boolean {
    this.deliverHeld();
    return super.push(chunk);
  }

  override destroy(error?: NodeJS.ErrnoException): this {
    // The peer's last message may have come just before its reset.
    if (error?.syscall === "read") this.deliverHeld();
    this.writeHeld();
    return super.destroy(error);
  }

  // With `onread`, Node's own three stop reading at a pause, so a peer that closes meanwhile would go unnoticed.
  override pause(): this {
    Duplex.prototype.pause.call(this);
    return this;
  }

  override resume(): this {
    Duplex.prototype.resume.call(this);
    return this;
  }

  override read(size?: number): unknown {
    return Duplex.prototype.read.call(this, size);
  }

  /** Returns whether to read on. */
  #receive(from: Buffer, length: number): boolean {
    const chunk = Buffer.allocUnsafe(length);
    from.copy(chunk, 0, 0, length);
    if (this.#input !== undefined) this.deliverHeld();
    if (openSockets < BATCH_FROM || length > LONGEST_HELD || !this.#isFlowing()) return this.#deliver(chunk);
    this.#input = chunk;
    this.#context ??= new AsyncResource("DiameterSocket");
    deliverLater(this);
    return true;
  }

  #isFlowing(): boolean {
    return this.readableFlowing === true && this.readableLength === 0;
  }

  #deliver(chunk: Buffer): boolean {
    return (this.#isFlowing() && this.emit("data", chunk)) || super.push(chunk);
  }
}
