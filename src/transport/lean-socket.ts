// With many peers of one request each, a message costs a read and a write of its own, and Node's streams spend more on
// those than the node spends on the message: an ArrayBuffer for each read, a request object and a tick for each write.
// This socket skips them while nothing is queued, and is an ordinary stream otherwise.
import { writeSync } from "node:fs";
import { Socket, type SocketConstructorOpts } from "node:net";
import { Duplex } from "node:stream";

/** What Node keeps under a socket. It has no public way to it. */
interface Handle {
  readonly fd: number;
  readonly useUserBuffer?: unknown;
}

type WithHandle = { _handle: Handle | null };

/** Every socket reads into this. The bytes are copied out before the next read, small ones into Node's pool. */
let scratch: Buffer | undefined;

export class LeanSocket extends Socket {
  constructor(handle?: Handle) {
    const buffer = (scratch ??= Buffer.allocUnsafeSlow(64 * 1024));
    const onread = { buffer, callback: (length: number): boolean => this.#receive(buffer, length) };
    const options = { allowHalfOpen: true, noDelay: true, onread };
    super((handle ? { ...options, handle, pauseOnCreate: true } : options) as SocketConstructorOpts);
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
  writeNow(bytes: Buffer): boolean {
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

  // With `onread`, Node's own three stop reading at a pause, so a peer that closes meanwhile would go unnoticed.
  override pause(): this {
    return Duplex.prototype.pause.call(this) as this;
  }

  override resume(): this {
    return Duplex.prototype.resume.call(this) as this;
  }

  override read(size?: number): unknown {
    return Duplex.prototype.read.call(this, size);
  }

  /** Returns whether to read on. */
  #receive(from: Buffer, length: number): boolean {
    const chunk = Buffer.allocUnsafe(length);
    from.copy(chunk, 0, 0, length);
    return (this.readableFlowing === true && this.readableLength === 0 && this.emit("data", chunk)) || this.push(chunk);
  }
}
