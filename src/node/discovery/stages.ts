import { AVP_DESTINATION_HOST, AVP_DESTINATION_REALM } from "../../constants/index.js";
import { describe } from "../../message/text.js";
import type { NodeCore } from "../core.js";
import { NotRoutable } from "../errors.js";
import type { Peer } from "../peers/peer.js";
import type { Call } from "../requests/call.js";
import type { Stage } from "../requests/stages.js";
import { after } from "../support/clock.js";
import { sameName } from "../support/host-names.js";
import type { RealmCache, RealmServers } from "./cache.js";
import { isDomainName } from "./search.js";
import type { Target } from "./targets.js";

/** Seconds for which requests wait for a server's equals once it is up, so that a first burst is shared by weight. */
const GRACE = 0.1;

/**
 * The first stage holds a request until a server of its realm is up, and the second chooses among those that are. They
 * are two, because a stage is not asked again after its own hold.
 */
export function discoveryStages(core: NodeCore, cache: RealmCache): Stage[] {
  /** The realm to look for, if the configuration has neither a peer for this call nor a rule against one. */
  const realmOf = (call: Call, peers: readonly Peer[]): string | undefined => {
    if (peers.length > 0 || call.route || call.directedBy || call.hasFilledRealm) return undefined;
    const host = hostOf(call);
    if (host !== undefined && core.peers.find(host)?.peer.isDiscovered === false) return undefined;
    const realm = call.request.getValue(AVP_DESTINATION_REALM)?.toLowerCase();
    return realm !== undefined && isDomainName(realm) ? realm : undefined;
  };

  const reach = async (call: Call, realm: string, known: RealmServers | undefined): Promise<void> => {
    try {
      const servers = known ?? (await cache.find(realm, call.request.header.applicationId));
      await connect(servers, call);
    } catch (cause) {
      if (!(cause instanceof NotRoutable)) throw cause;
      const problem = `no ready peer serves realm ${describe(realm)}, and discovery found none: ${cause.message}`;
      throw new NotRoutable(`Cannot route ${call.request.name}: ${problem}`, { cause });
    }
  };

  const finding: Stage = {
    route(call, peers) {
      const realm = realmOf(call, peers);
      if (realm === undefined) return undefined;
      const servers = cache.get(realm, call.request.header.applicationId);
      const isReady =
        servers !== undefined && !namedTarget(servers, call)?.dial(true) && choose(servers, call).length > 0;
      return isReady ? undefined : reach(call, realm, servers);
    },
  };
  const choosing: Stage = {
    route(call, peers) {
      const realm = realmOf(call, peers);
      const servers = realm === undefined ? undefined : cache.get(realm, call.request.header.applicationId);
      // Reading the route's tiers has it find the peers that now exist, whose weights the router then applies.
      if (servers === undefined || servers.route.tiers.length === 0) return undefined;
      call.route = servers.route;
      const chosen = choose(servers, call);
      keepDialled(servers, chosen[0]);
      return chosen;
    },
  };
  return [finding, choosing];
}

function hostOf({ request }: Call): string | undefined {
  return request.getValue(AVP_DESTINATION_HOST);
}

function namedTarget({ tiers }: RealmServers, call: Call): Target | undefined {
  const host = hostOf(call);
  return host === undefined ? undefined : tiers.flat().find(({ server }) => sameName(server.host, host));
}

/** The Destination-Host, or else the usable servers of the best priority that has any. */
function choose(servers: RealmServers, call: Call): Peer[] {
  const named = namedTarget(servers, call);
  if (named?.peer !== undefined && call.canUse(named.peer)) return [named.peer];
  // RFC 6733 §5.5.4: an agent must not hand a request for one server to another.
  const needsRelay = named !== undefined && call.cameFrom !== undefined;
  for (const tier of servers.tiers) {
    const peers = tier.flatMap(({ peer }) =>
      peer && call.canUse(peer) && (!needsRelay || peer.connection!.isRelay) ? peer : [],
    );
    if (peers.length > 0) return peers;
  }
  return [];
}

/** Dials the servers that are down and as good as the one in use, or better, so that the traffic returns to them. */
function keepDialled({ tiers }: RealmServers, inUse: Peer | undefined): void {
  if (inUse === undefined) return;
  for (const tier of tiers) {
    for (const target of tier) void target.dial(false);
    if (tier.some(({ peer }) => peer === inUse)) return;
  }
}

/** Dials the Destination-Host, and then one priority after another, until a server can take the call. */
async function connect(servers: RealmServers, call: Call): Promise<void> {
  await namedTarget(servers, call)?.dial(true);
  for (const tier of servers.tiers) {
    if (call.isSettled || choose(servers, call).length > 0) return;
    await firstAndEquals(tier.flatMap((target) => target.dial(true) ?? []));
  }
  if (choose(servers, call).length > 0) return;
  const causes = servers.tiers.flat().map(({ server, error, peer }) => {
    return `${server.host}: ${peer ? "it cannot take this request" : (error?.message ?? "it is not ready")}`;
  });
  throw new NotRoutable(causes.join("; "));
}

/** Resolves when all dials have ended, or shortly after the first success. */
async function firstAndEquals(dials: Promise<boolean>[]): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await new Promise((resolve) => {
    const watched = dials.map(async (dial) => (await dial) && (timer ??= after(GRACE, () => resolve(undefined))));
    void Promise.all(watched).then(resolve);
  });
  clearTimeout(timer);
}
