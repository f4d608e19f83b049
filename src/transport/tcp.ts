import type { Socket } from "node:net";
import type { Duplex } from "node:stream";
import { endpointsOf } from "./addresses.js";
import { TransportError, wrapError } from "./errors.js";
import { LeanSocket } from "./lean-socket.js";
import { StreamConnection } from "./stream-connection.js";
import { dialTcp, listenTcp } from "./tcp-sockets.js";
import { handshake } from "./tls-handshake.js";
import type {
  Connection,
  ConnectOptions,
  Listener,
  ListenOptions,
  TlsOptions,
  TlsSession,
  Transport,
} from "./transport.js";

/** TCP over IPv4 and IPv6, with Nagle's algorithm off. Its connections can turn to TLS in-band. */
export class TcpTransport implements Transport {
  readonly name: string = "tcp";

  listen(options: ListenOptions): Promise<Listener> {
    return listenTcp(options, (socket) => options.onConnection(new TcpConnection(socket, "server")));
  }

  async connect(options: ConnectOptions): Promise<Connection> {
    return new TcpConnection(await dialTcp(options), "client");
  }
}

/** A TCP connection, in clear text until `startTls`. */
export class TcpConnection extends StreamConnection {
  tls: TlsSession | undefined;

  readonly #socket: Socket;
  readonly #role: "client" | "server";
  #tlsStarted = false;

  constructor(socket: Socket, role: "client" | "server") {
    super(socket, endpointsOf(socket));
    this.#socket = socket;
    this.#role = role;
  }

  async startTls(options: TlsOptions, host: string): Promise<void> {
    if (this.#tlsStarted) throw new TransportError("ERR_DIAMETER_TLS_FAILED", "The connection is already under TLS");
    this.#tlsStarted = true;
    try {
      await this.replaceStream(async () => {
        const { socket, session } = await handshake(this.#socket, this.#role, options, host);
        this.tls = session;
        return socket;
      });
    } catch (cause) {
      const error = wrapError("ERR_DIAMETER_TLS_FAILED", "Cannot start TLS", cause);
      this.destroy(error);
      throw error;
    }
  }

  protected override send(stream: Duplex, messages: Buffer): boolean {
    // Under TLS the stream is another, and no LeanSocket.
    return stream instanceof LeanSocket ? stream.send(messages) : stream.write(messages);
  }

  protected override reset(): void {
    if (!this.#tlsStarted) this.#socket.resetAndDestroy();
  }
}
