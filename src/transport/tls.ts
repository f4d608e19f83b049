import type * as Tls from "node:tls";
import { abortable } from "./abortable.js";
import { describe } from "./addresses.js";
import { milliseconds, TransportError } from "./errors.js";
import { dialTcp, listenTcp } from "./tcp-sockets.js";
import { TcpConnection } from "./tcp.js";
import { checkServerCredentials } from "./tls-handshake.js";
import type { Connection, ConnectOptions, Listener, ListenOptions, TlsOptions, Transport } from "./transport.js";

/** TLS over TCP from the first byte (`aaas://`). Both sides present and verify certificates unless told otherwise. */
export class TlsTransport implements Transport {
  readonly name: string = "tls";
  #options: TlsOptions;
  #current: (() => TlsOptions) | undefined;

  /** `options` is read at each handshake, so a `key` and `cert` renewed in it serve the connections that follow. */
  constructor(options: TlsOptions = {}) {
    milliseconds("handshakeTimeout", options.handshakeTimeout ?? 0);
    this.#options = options;
  }

  /** @internal A transport whose listener takes up each new object that `current` gives. */
  static following(current: () => TlsOptions): TlsTransport {
    const transport = new TlsTransport(current());
    transport.#current = current;
    return transport;
  }

  async listen(options: ListenOptions): Promise<Listener> {
    const tls = await import("node:tls");
    checkServerCredentials(tls, this.#options);
    const pending = new Set<TcpConnection>();
    let offered = this.#options;
    const listener = await listenTcp(options, (socket) => {
      const latest = this.#current?.() ?? offered;
      if (latest !== offered) this.#renew(tls, (offered = latest), options);
      const [oldest] = pending;
      if (oldest !== undefined && pending.size >= (this.#options.maxHandshakes ?? 1024)) {
        pending.delete(oldest);
        oldest.destroy();
        const peer = describe(oldest.remoteAddresses, oldest.remotePort);
        options.onError?.(
          new TransportError("ERR_DIAMETER_TLS_FAILED", `Dropped the handshake with ${peer}: maxHandshakes reached`),
        );
      }
      const connection = new TcpConnection(socket, "server");
      pending.add(connection);
      connection.startTls(this.#options, "").then(
        () => pending.delete(connection) && options.onConnection(connection),
        (error: Error) => pending.delete(connection) && options.onError?.(error),
      );
    });
    return {
      ...listener,
      close() {
        for (const connection of pending) connection.destroy();
        pending.clear();
        return listener.close();
      },
    };
  }

  async connect(options: ConnectOptions): Promise<Connection> {
    const connection = new TcpConnection(await dialTcp(options), "client");
    try {
      await abortable(connection.startTls({ ...this.#options, inbandDelay: 0 }, options.host), options.signal);
      return connection;
    } catch (error) {
      connection.destroy();
      throw error;
    }
  }

  /** A renewal that went wrong must not lock every peer out, so the credentials that work stay in use. */
  #renew(tls: typeof Tls, renewed: TlsOptions, { onError }: ListenOptions): void {
    try {
      checkServerCredentials(tls, renewed);
      this.#options = renewed;
    } catch (cause) {
      const problem = `The port keeps its earlier certificate. ${(cause as Error).message}`;
      onError?.(new TransportError("ERR_DIAMETER_TRANSPORT_OPTION", problem, { cause }));
    }
  }
}
