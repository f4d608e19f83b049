import { isIP, type Socket } from "node:net";
import { escapeText } from "../message/text.js";
import { abortable } from "./abortable.js";
import { TransportError } from "./errors.js";
import type { Endpoints } from "./stream-connection.js";
import type { ConnectOptions, ListenOptions } from "./transport.js";

/** An address as Diameter and its users write it: without a zone, and IPv4 as such even on an IPv6 socket. */
export function plainAddress(address: string): string {
  return address.replace(/%.*/, "").replace(/^::ffff:(?=\d+\.)/i, "");
}

export function isWildcard(address: string): boolean {
  return address === "0.0.0.0" || address === "::";
}

/** Names an end of a connection in a message. */
export function describe(addresses: readonly string[], port: number): string {
  return `${addresses.length === 0 ? "all addresses" : escapeText(addresses.join(", "))} port ${port}`;
}

/** Names a dial in a message. A fixed source port is the likeliest cause of its failure, so that is named too. */
export function describeDial({ host, port, localPort }: ConnectOptions): string {
  return `${describe([host], port)}${localPort ? ` from localPort ${localPort}` : ""}`;
}

/** Reads a socket's addresses while it is open; Node forgets them on closing. */
export function endpointsOf(socket: Socket): Endpoints {
  const listed = (address: string | undefined): string[] => (address === undefined ? [] : [plainAddress(address)]);
  return {
    localAddresses: listed(socket.localAddress),
    localPort: socket.localPort ?? 0,
    remoteAddresses: listed(socket.remoteAddress),
    remotePort: socket.remotePort ?? 0,
  };
}

/** The IP addresses to dial, in order of preference. */
export async function resolveAddresses({ host, addresses, signal }: ConnectOptions): Promise<string[]> {
  const names = addresses?.length ? addresses : [host];
  const found = await abortable(Promise.all(names.map(lookUp)), signal);
  return [...new Set(found.flat())];
}

async function lookUp(name: string): Promise<string[]> {
  if (isIP(name) !== 0) return [name];
  const { lookup } = await import("node:dns/promises");
  return (await lookup(name, { all: true })).map(({ address }) => address);
}

/** Whether the listener admits a peer. It is told of a refusal. */
export function admits({ admit, onError }: ListenOptions, address: string): boolean {
  if (admit === undefined || admit(address)) return true;
  onError?.(
    new TransportError("ERR_DIAMETER_ADDRESS_NOT_ALLOWED", `Refused ${address}, which is not on the allow-list`),
  );
  return false;
}

/** Like `admits`, for an accepted socket, which it closes on refusal. */
export function admitSocket(options: ListenOptions, socket: Socket): boolean {
  // There is no address if the peer has already reset the connection.
  if (socket.remoteAddress !== undefined && admits(options, plainAddress(socket.remoteAddress))) return true;
  socket.destroy();
  return false;
}
