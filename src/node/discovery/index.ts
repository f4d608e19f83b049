// Finding a realm's servers in DNS (RFC 6733 §5.2, RFC 6408). A node loads this folder only if `discovery` is set.
//
//   search.ts   turns a realm and an application into hosts, by NAPTR, SRV and address records
//   cache.ts    remembers what was found and what was not, and refreshes or expires it
//   targets.ts  makes peers of the hosts, dials them, and holds their certificates against the DNS names
//   stages.ts   routes the requests that no configured peer can take, and holds them while the rest happens
//
// A discovered peer gets only the requests of the realms that led to it, and those that name it as Destination-Host.
import { Resolver } from "node:dns/promises";
import { SctpTransport } from "../../transport/index.js";
import type { NodeCore } from "../core.js";
import { asError, invalidOption } from "../errors.js";
import { POSITION } from "../requests/stages.js";
import type { DiscoveryOptions } from "../settings.js";
import { RealmCache } from "./cache.js";
import { search, type TransportKind } from "./search.js";
import { discoveryStages } from "./stages.js";
import { DiscoveredPeers } from "./targets.js";

/** Milliseconds for a resolver's answer, and how often it is asked. Requests wait meanwhile. */
const PATIENCE = { timeout: 1000, tries: 2 };

/** Starts discovery on a node. Returns the function that ends it, once the node's connections have closed. */
export async function startDiscovery(core: NodeCore, options: DiscoveryOptions): Promise<() => void> {
  const { servers, requireTls = true } = options;
  const resolver = new Resolver(PATIENCE);
  try {
    if (servers !== undefined) resolver.setServers(servers);
  } catch (error) {
    throw invalidOption(
      `The servers of discovery must be IP addresses, each with an optional port: ${asError(error).message}`,
    );
  }
  const transports: TransportKind[] = requireTls ? ["tls"] : ["tls", "tcp"];
  if (!requireTls && core.node.useSctp !== "off" && (await SctpTransport.isAvailable())) transports.push("sctp");

  const peers = new DiscoveredPeers(core, requireTls);
  const cache = new RealmCache(core, peers, (realm, id) => search(resolver, realm, id, transports));
  const removals = discoveryStages(core, cache).map((stage) => core.stages.add(stage, POSITION.discovery));
  return () => {
    for (const remove of removals) remove();
    cache.stop();
    peers.stop();
    resolver.cancel();
  };
}
