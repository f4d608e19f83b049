// From a node's settings to the transport layer: which transport to use, dialling, and listening.
import { allowList, type Connection, type Listener, SctpTransport, TcpTransport } from "../../transport/index.js";
import { type TlsOptions, TlsTransport, type Transport } from "../../transport/index.js";
import { abortable } from "../../transport/abortable.js";
import { InputFirstTimer } from "../support/clock.js";
import type { NodeCore } from "../core.js";
import { asError, invalidOption, NodeError } from "../errors.js";
import type { Endpoint, Peer } from "../peers/peer.js";
import type { ListenerOptions, NodeSettings } from "../settings.js";

function transportFor(node: NodeSettings, kind: Endpoint["transport"], tls: TlsOptions | undefined): Transport {
  if (kind === "tcp") return node.transport ?? new TcpTransport();
  if (kind === "tls") return TlsTransport.following(() => tls ?? node.tls ?? {});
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
    onError: (error) => (isOurMistake(error) ? core.report(error) : core.acceptor.reportRefusal(error, undefined)),
  });
  // A transport of the user's own may need no descriptors, and may run under fake timers.
  if (typeof kind === "string" && transport !== node.transport) core.acceptor.descriptors.start();
  core.connectionLog?.info(`Listening for ${transport.name} on ${listener.addresses.join(", ")} port ${listener.port}`);
  return listener;
}

/** Whether a listener's error is about this node's settings, such as a renewed certificate that cannot be used. */
function isOurMistake(error: Error): boolean {
  return (error as NodeJS.ErrnoException).code === "ERR_DIAMETER_TRANSPORT_OPTION";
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
export async function dial(core: NodeCore, peer: Peer, signal: AbortSignal): Promise<[Connection, string]> {
  const { node } = core;
  const errors: Error[] = [];
  const { findAddresses } = peer;
  if (findAddresses !== undefined) {
    try {
      const what = `address for ${peer.nodeName}`;
      peer.ipAddresses = await inTime(node, what, signal, (patience) => abortable(findAddresses(), patience));
    } catch (error) {
      signal.throwIfAborted();
      if (peer.ipAddresses.length > 0)
        core.connectionLog?.warn(`${asError(error).message}: dialling its last addresses`);
      errors.push(asError(error));
    }
  }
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
  const connection = await inTime(
    node,
    `connection to ${to.addresses.join(", ")} port ${to.port}`,
    signal,
    (patience) =>
      transport.connect({
        host: peer.nodeName,
        addresses: to.addresses,
        port: to.port,
        localAddresses: peer.options.localAddresses ?? (transport.name === "sctp" ? node.ipAddresses : undefined),
        localPort: peer.options.localPort,
        signal: patience,
      }),
  );
  return [connection, transport.name];
}

/** Runs one step of a dial, with a signal that also aborts after `connectTimeout`. */
async function inTime<T>(
  { connectTimeout }: NodeSettings,
  what: string,
  signal: AbortSignal,
  step: (patience: AbortSignal) => Promise<T>,
): Promise<T> {
  const patience = new AbortController();
  const giveUp = (): void => patience.abort(signal.reason);
  const timer = new InputFirstTimer(connectTimeout, () => {
    patience.abort(new NodeError("ERR_DIAMETER_PEER_UNAVAILABLE", `No ${what} in ${connectTimeout} s`));
  });
  signal.addEventListener("abort", giveUp);
  try {
    return await step(patience.signal);
  } finally {
    timer.cancel();
    signal.removeEventListener("abort", giveUp);
  }
}
