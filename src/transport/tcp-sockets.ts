import { once } from "node:events";
import { type AddressInfo, createServer, isIP, type Server, type Socket } from "node:net";
import { abortable } from "./abortable.js";
import { admitSocket, describe, describeDial, isWildcard, resolveAddresses } from "./addresses.js";
import { wrapError } from "./errors.js";
import { LeanSocket } from "./lean-socket.js";
import type { ConnectOptions, Listener, ListenOptions } from "./transport.js";

/** Milliseconds for which an address may stay silent before the next is tried beside it (RFC 8305 §5). */
const ATTEMPT_DELAY = 500;
/** A free port on the first address may be taken on another. */
const FREE_PORT_ATTEMPTS = 8;
/** Room for all the peers that dial at once after a restart. */
export const BACKLOG = 4096;

/** Listens on every address, and hands over the sockets that are admitted, unread. */
export async function listenTcp(options: ListenOptions, onSocket: (socket: Socket) => void): Promise<Listener> {
  const accept = (socket: Socket): void => {
    if (admitSocket(options, socket)) onSocket(LeanSocket.adopt(socket));
  };
  for (let attempt = 1; ; attempt++) {
    try {
      return await bindAll(options, accept);
    } catch (error) {
      const taken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
      if (taken && options.port === 0 && attempt < FREE_PORT_ATTEMPTS) continue;
      throw wrapError(
        "ERR_DIAMETER_LISTEN_FAILED",
        `Cannot listen on ${describe(options.addresses, options.port)}`,
        error,
      );
    }
  }
}

async function bindAll(options: ListenOptions, accept: (socket: Socket) => void): Promise<Listener> {
  const hosts = options.addresses.length > 0 ? [...new Set(options.addresses)] : [undefined];
  const ipv6Only = options.addresses.some((address) => isIP(address) === 4);
  const servers: Server[] = [];
  const addresses: string[] = [];
  const close = (): Promise<void> => {
    // The descriptor closes within the call; its callback would also wait for the connections.
    for (const server of servers) server.close();
    return Promise.resolve();
  };
  let { port } = options;
  try {
    for (const host of hosts) {
      const server = createServer({ noDelay: true, allowHalfOpen: true, pauseOnConnect: true }, accept);
      servers.push(server);
      await once(server.listen({ host, port, ipv6Only, backlog: BACKLOG }), "listening");
      server.on("error", (error) => options.onError?.(wrapError("ERR_DIAMETER_LISTEN_FAILED", "Cannot accept", error)));
      const bound = server.address() as AddressInfo;
      addresses.push(bound.address);
      port = bound.port;
    }
  } catch (error) {
    await close();
    throw error;
  }
  return { addresses, port, close };
}

/** Connects to the first of the peer's addresses that answers. */
export async function dialTcp(options: ConnectOptions): Promise<Socket> {
  try {
    return await dialInTurn(await resolveAddresses(options), options);
  } catch (error) {
    options.signal?.throwIfAborted();
    throw wrapError("ERR_DIAMETER_CONNECT_FAILED", `Cannot connect to ${describeDial(options)}`, error);
  }
}

async function dialInTurn(addresses: string[], options: ConnectOptions): Promise<Socket> {
  const { port, localAddresses = [], localPort, signal } = options;
  const sockets: Socket[] = [];
  const errors: Error[] = [];
  let timer: NodeJS.Timeout | undefined;
  let winner: Socket | undefined;
  const first = new Promise<Socket>((resolve, reject) => {
    const tryNext = (): void => {
      clearTimeout(timer);
      const host = addresses[sockets.length];
      if (host === undefined) return;
      const localAddress = localAddresses.find((local) => isIP(local) === isIP(host) && !isWildcard(local));
      const socket = new LeanSocket().connect({ host, port, localAddress, localPort });
      sockets.push(socket);
      timer = setTimeout(tryNext, ATTEMPT_DELAY);
      socket.once("connect", () => resolve(socket));
      socket.on("error", (error) => {
        if (winner !== undefined) return;
        if (errors.push(error) < addresses.length) return tryNext();
        reject(errors.length === 1 ? error : new AggregateError(errors, errors.map((e) => e.message).join("; ")));
      });
    };
    tryNext();
  });
  try {
    return (winner = await abortable(first, signal));
  } finally {
    clearTimeout(timer);
    for (const socket of sockets) if (socket !== winner) socket.destroy();
  }
}
