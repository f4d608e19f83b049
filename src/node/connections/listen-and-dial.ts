// From a node's settings to the transport layer: which transport to use, dialling, and listening.
import { allowList, type Connection, type Listener, SctpTransport, TcpTransport } from "../../transport/index.js";
import { type TlsOptions, TlsTransport, type Transport } from "../../transport/index.js";
import { after } from "../support/clock.js";
import type { NodeCore } from "../core.js";
import { asError, invalidOption, NodeError } from "../errors.js";
import type { Endpoint, Peer } from "../peers/peer.js";
import type { ListenerOptions, NodeSettings } from "../settings.js";

function transportFor(node: NodeSettings, kind: Endpoint["transport"], tls: TlsOptions | undefined): Transport {
  if (kind === "tcp") return node.transport ?? new TcpTransport();
  if (kind === "tls") return new TlsTransport(tls ?? node.tls);
  return kind === "sctp" ? new SctpTransport(node.sctp) : kind;
}

/** Whether the `useSctp` setting rules out SCTP here. If it is required and missing, the transport says why. */
async function goesWithoutSctp(node: NodeSettings): Promise<boolean> {
  return node.useSctp === "off" || (node.useSctp === "if-available" && !(await SctpTransport.isAvailable()));
}

/** Starts a listener. Gives undefined for SCTP on a node that goes without it. */
export async function listen(core: NodeCore, options: ListenerOptions): Promise<Listener | undefined> {
  const { node } = core;
  const { transport: kind = "tcp", port, ipAddresses = node.ipAddresses } = options;
  if (kind === "sctp" && (await goesWithoutSctp(node))) {
    core.connectionLog?.info(`Not listening for SCTP on port ${port}: useSctp is "${node.useSctp}"`);
    return undefined;
  }
  const inbandSecurityIds = options.capabilities?.inbandSecurityIds ?? node.inbandSecurityIds;
  if (inbandSecurityIds.includes(1) && (options.tls ?? node.tls) === undefined) {
    throw invalidOption("A listener that offers in-band TLS needs the option tls, with a key and a certificate");
  }
  const transport = transportFor(node, kind, options.tls);
  const rules = options.allowedAddresses ?? node.allowedAddresses;
  const listener = await transport.listen({
    addresses: ipAddresses,
    port,
    admit: rules && allowList(rules),
    onConnection: (connection) => core.acceptor.accept(connection, transport.name, options),
    onError: (error) => core.acceptor.reportRefusal(error, undefined),
  });
  core.connectionLog?.info(`Listening for ${transport.name} on ${listener.addresses.join(", ")} port ${listener.port}`);
  return listener;
}

/** The single attempts that an endpoint stands for. Each TCP address gets its own, so a dead one hides no other. */
async function attemptsOf(node: NodeSettings, endpoint: Endpoint, isLast: boolean): Promise<Endpoint[]> {
  if (endpoint.transport === "sctp" && (await goesWithoutSctp(node))) {
    return isLast ? attemptsOf(node, { ...endpoint, transport: "tcp" }, true) : [];
  }
  const { transport, addresses } = endpoint;
  const isMultihomed = (typeof transport === "string" ? transport : transport.name) === "sctp";
  return isMultihomed ? [endpoint] : addresses.map((address) => ({ ...endpoint, addresses: [address] }));
}

/** Tries each way to a peer in order, until one connects or `signal` aborts. */
export async function dial(node: NodeSettings, peer: Peer, signal: AbortSignal): Promise<[Connection, string]> {
  const errors: Error[] = [];
  const { endpoints } = peer;
  for (const endpoint of endpoints) {
    for (const attempt of await attemptsOf(node, endpoint, endpoint === endpoints.at(-1))) {
      signal.throwIfAborted();
      try {
        return await connect(node, peer, attempt, signal);
      } catch (error) {
        errors.push(asError(error));
      }
    }
  }
  if (errors.length === 1) throw errors[0]!;
  const problem = `Cannot connect to ${peer.nodeName}: ${errors.map((error) => error.message).join("; ")}`;
  throw new NodeError("ERR_DIAMETER_PEER_UNAVAILABLE", problem, { cause: new AggregateError(errors) });
}

async function connect(
  node: NodeSettings,
  peer: Peer,
  to: Endpoint,
  signal: AbortSignal,
): Promise<[Connection, string]> {
  const transport = transportFor(node, to.transport, peer.options.tls);
  const attempt = new AbortController();
  const giveUp = (): void => attempt.abort(signal.reason);
  const timer = after(node.connectTimeout, () => {
    const problem = `No connection to ${to.addresses.join(", ")} port ${to.port} in ${node.connectTimeout} s`;
    attempt.abort(new NodeError("ERR_DIAMETER_PEER_UNAVAILABLE", problem));
  });
  signal.addEventListener("abort", giveUp);
  try {
    const connection = await transport.connect({
      host: peer.nodeName,
      addresses: to.addresses,
      port: to.port,
      localAddresses: peer.options.localAddresses ?? (transport.name === "sctp" ? node.ipAddresses : undefined),
      signal: attempt.signal,
    });
    return [connection, transport.name];
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", giveUp);
  }
}
