import { type Node, NodeError, type Peer } from "../node/index.js";
import { type MemoryLink, MemoryNetwork } from "../transport/index.js";

/** The options of {@link connectNodes}. */
export interface LinkOptions {
  /** The network to use, for latency or faults. Default: a new one with neither. */
  network?: MemoryNetwork | undefined;
}

const ADDRESS = "127.0.0.1";

/**
 * Connects two nodes in memory, and resolves when both are ready. It makes each a peer of the other, and starts those
 * that are not running, so add their applications first. The link that it gives can be cut or stalled.
 *
 * `client` dials, and must not have `server` as a peer yet. If `server` has `acceptPeer`, that decides whether `client`
 * is admitted. After a cut, `client` dials again when its `reconnectWait` has passed.
 */
export async function connectNodes(client: Node, server: Node, options: LinkOptions = {}): Promise<MemoryLink> {
  const { network = new MemoryNetwork() } = options;
  const transport = network.transport(ADDRESS);
  const peerOf = (node: Node, other: Node): Peer | undefined => node.peers.get(other.originHost.toLowerCase());
  if (peerOf(client, server)) {
    throw new NodeError(
      "ERR_DIAMETER_INVALID_OPTION",
      `${server.originHost} is already a peer of ${client.originHost}`,
    );
  }
  if (!server.acceptPeer && !peerOf(server, client)) server.addPeer(`aaa://${client.originHost}`, client.realmName);
  for (const node of [server, client]) if (!node.isRunning) await node.start();

  const port = (await server.listen({ transport, port: 0, ipAddresses: [ADDRESS] }))?.port;
  const peerOptions = { ipAddresses: [ADDRESS], transport, isPersistent: true };
  await client.connectPeer(client.addPeer(`aaa://${server.originHost}:${port}`, server.realmName, peerOptions));
  await server.waitForConnection(client.originHost);
  return network.links.findLast((link) => link.server.port === port) as MemoryLink;
}
