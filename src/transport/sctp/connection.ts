import type { Socket } from "node:net";
import type { Duplex } from "node:stream";
import { endpointsOf } from "../addresses.js";
import { HEADER_LENGTH, lengthAt } from "../framer.js";
import { type Endpoints, StreamConnection } from "../stream-connection.js";
import type { FramingLimits, Receiver } from "../transport.js";
import type { SctpSocket } from "./socket.js";
import { streamFor } from "./streams.js";

/** An association whose descriptor Node reads and writes as if it were TCP, kept to one message per write. */
export class SctpConnection extends StreamConnection {
  readonly maxSendSize: number;

  readonly #socket: Socket;
  readonly #sctp: SctpSocket;
  readonly #streams: number;
  /** Messages still to arrive before the peer is known to have ended capabilities exchange. Until then, stream 0. */
  #awaited: number;

  /** @param streams - The most to send on. */
  constructor(socket: Socket, sctp: SctpSocket, role: "client" | "server", streams = 1) {
    super(socket, associationEndpoints(socket, sctp));
    this.#socket = socket;
    this.#sctp = sctp;
    this.maxSendSize = sctp.sendBufferSize;
    // Node would merge queued writes into one SCTP message, for which OTP and freeDiameter drop the link.
    socket._writev = undefined;
    // SCTP has no half-close: after shutdown(), libuv takes the hang-up for the end of the input.
    socket._final = (done) => done();
    this.#streams = streams > 1 ? Math.min(streams, sctp.outboundStreams) : 1;
    // RFC 6733 §2.1.1: a client waits for the CEA, and a server for the message that follows the CER.
    this.#awaited = role === "client" ? 1 : 2;
    if (this.#streams > 1) this.#spreadOverStreams();
  }

  override start(receiver: Receiver, limits?: FramingLimits): void {
    if (this.#streams === 1) return super.start(receiver, limits);
    const counting: Receiver = {
      onFrame: (buffer, start, end) => {
        if (this.#awaited > 0) this.#awaited--;
        receiver.onFrame(buffer, start, end);
      },
      onBatchEnd: () => receiver.onBatchEnd(),
      onDrain: () => receiver.onDrain(),
      onClose: (error) => receiver.onClose(error),
    };
    super.start(counting, limits);
  }

  protected override send(stream: Duplex, messages: Buffer): boolean {
    let room = true;
    for (let start = 0, end; start < messages.length; start = end) {
      const length = messages.length - start < HEADER_LENGTH ? 0 : lengthAt(messages, start);
      end = length < HEADER_LENGTH ? messages.length : start + length;
      room = stream.write(messages.subarray(start, end));
    }
    return room;
  }

  protected override endOutput(stream: Duplex): void {
    stream.end(() => {
      if (stream.destroyed) return;
      this.#sctp.discardInput();
      stream.destroy();
    });
  }

  protected override reset(): void {
    this.#socket.resetAndDestroy();
  }

  /** Node writes one message at a time, and waits for the kernel to take it, so the socket's default stream is its. */
  #spreadOverStreams(): void {
    const write = this.#socket._write.bind(this.#socket);
    let current = 0;
    this.#socket._write = (message: Buffer, encoding, done) => {
      const stream = this.#awaited > 0 ? 0 : streamFor(message, this.#streams);
      try {
        if (stream !== current) this.#sctp.sendOn((current = stream));
      } catch (error) {
        return done(error as Error);
      }
      write(message, encoding, done);
    };
  }
}

/** Node knows one address of each end, which has to do if the association ended before it was accepted. */
function associationEndpoints(socket: Socket, sctp: SctpSocket): Endpoints {
  const known = endpointsOf(socket);
  const [local, remote] = [sctp.addresses("local"), sctp.addresses("remote")];
  return {
    ...known,
    localAddresses: local.length > 0 ? local : known.localAddresses,
    remoteAddresses: remote.length > 0 ? remote : known.remoteAddresses,
  };
}
