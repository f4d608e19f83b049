import { once } from "node:events";
import { type AddressInfo, createServer, isIP, Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { admitSocket, describe, describeDial, isWildcard, resolveAddresses } from "../addresses.js";
import { wrapError } from "../errors.js";
import { BACKLOG } from "../tcp-sockets.js";
import type { Connection, ConnectOptions, Listener, ListenOptions, Transport } from "../transport.js";
import { SctpConnection } from "./connection.js";
import { type Libc, loadLibc } from "./libc.js";
import { checkSctpOptions, type SctpOptions } from "./options.js";
import { SctpSocket } from "./socket.js";

/** The longest wait, in milliseconds, between two looks at a handshake. */
const MAX_POLL_DELAY = 50;

/** Linux's kernel SCTP, with multi-homing. It needs the optional package koffi, which is loaded on first use. */
export class SctpTransport implements Transport {
  readonly name: string = "sctp";
  readonly #options: SctpOptions;

  constructor(options: SctpOptions = {}) {
    checkSctpOptions(options);
    this.#options = { ...options };
  }

  /** Whether SCTP works here. If not, `listen` and `connect` reject with `ERR_DIAMETER_SCTP_UNAVAILABLE`, which says why. */
  static async isAvailable(): Promise<boolean> {
    try {
      SctpSocket.open(await loadLibc(), false).close();
      return true;
    } catch {
      return false;
    }
  }

  async listen(options: ListenOptions): Promise<Listener> {
    const libc = await loadLibc();
    const server = createServer({ allowHalfOpen: true, pauseOnConnect: true }, (socket) => {
      if (!admitSocket(options, socket)) return;
      const sctp = new SctpSocket(libc, descriptorOf(socket));
      options.onConnection(new SctpConnection(socket, sctp, "server", this.#options.streams));
    });
    try {
      const { sctp, addresses } = this.#bindListener(libc, options);
      await once(server.listen({ fd: sctp.fd, backlog: BACKLOG, exclusive: true }), "listening");
      server.on("error", (error) => options.onError?.(wrapError("ERR_DIAMETER_LISTEN_FAILED", "Cannot accept", error)));
      const { port } = server.address() as AddressInfo;
      return { addresses, port, close: () => Promise.resolve(void server.close()) };
    } catch (error) {
      throw wrapError(
        "ERR_DIAMETER_LISTEN_FAILED",
        `Cannot listen for SCTP on ${describe(options.addresses, options.port)}`,
        error,
      );
    }
  }

  async connect(options: ConnectOptions): Promise<Connection> {
    const { port, localPort = 0, signal } = options;
    const libc = await loadLibc();
    let sctp: SctpSocket | undefined;
    try {
      const { local, remote } = usablePaths(options.localAddresses ?? [], await resolveAddresses(options));
      sctp = SctpSocket.open(libc, remote.some(isIpv6));
      sctp.configure(this.#options);
      if (local.length > 0) sctp.bind(local, localPort);
      else if (localPort !== 0) sctp.bind([remote.some(isIpv6) ? "::" : "0.0.0.0"], localPort);
      sctp.connect(remote, port);
      // Node cannot wait on a handshake that it did not begin: a write before its end would fail with EPIPE.
      for (let delay = 1; !sctp.isConnected(); delay = Math.min(2 * delay, MAX_POLL_DELAY)) {
        await sleep(delay, undefined, { signal });
      }
    } catch (error) {
      sctp?.close();
      signal?.throwIfAborted();
      throw wrapError("ERR_DIAMETER_CONNECT_FAILED", `Cannot connect by SCTP to ${describeDial(options)}`, error);
    }
    const socket = new Socket({ fd: sctp.fd, readable: true, writable: true, allowHalfOpen: true });
    return new SctpConnection(socket, sctp, "client", this.#options.streams);
  }

  #bindListener(libc: Libc, options: ListenOptions): { sctp: SctpSocket; addresses: string[] } {
    let addresses = [...new Set(options.addresses)];
    if (addresses.length === 0) addresses = [hasIpv6(libc) ? "::" : "0.0.0.0"];
    // A wildcard cannot be bound beside other addresses, and "::" covers IPv4 too.
    if (addresses.some(isWildcard)) addresses = [addresses.some(isIpv6) ? "::" : "0.0.0.0"];
    const sctp = SctpSocket.open(libc, addresses.some(isIpv6));
    try {
      sctp.configure(this.#options);
      sctp.bind(addresses, options.port);
      return { sctp, addresses };
    } catch (error) {
      sctp.close();
      throw error;
    }
  }
}

function isIpv6(address: string): boolean {
  return isIP(address) === 6;
}

function hasIpv6(libc: Libc): boolean {
  try {
    SctpSocket.open(libc, true).close();
    return true;
  } catch {
    return false;
  }
}

/** Leaves out the addresses of a family that the other end lacks: no path could use them. */
function usablePaths(locals: readonly string[], remotes: string[]): { local: string[]; remote: string[] } {
  const sharesFamily = (address: string, others: string[]): boolean => others.some((o) => isIP(o) === isIP(address));
  const local = [...new Set(locals)].filter((address) => !isWildcard(address) && sharesFamily(address, remotes));
  return { local, remote: remotes.filter((address) => local.length === 0 || sharesFamily(address, local)) };
}

/** Node has no public way to an accepted socket's descriptor. */
function descriptorOf(socket: Socket): number {
  return (socket as unknown as { _handle: { fd: number } })._handle.fd;
}
