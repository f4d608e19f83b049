// Which connection a request leaves on (RFC 6733 §6.1.5, §6.1.6). It reads AVPs by code, so any command can be routed.
import { AVP_DESTINATION_HOST, AVP_DESTINATION_REALM, AVP_SESSION_ID } from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { describe } from "../../message/text.js";
import type { NodeApplication, Registration } from "../requests/application-table.js";
import { now } from "../support/clock.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import type { NodeCore } from "../core.js";
import { NotRoutable } from "../errors.js";
import { includesName, LastName } from "../support/host-names.js";
import type { Node } from "../node.js";
import type { Peer } from "../peers/peer.js";

/** Chooses one of `peers`, all of which are ready and can take `message`. Undefined sends it to none. */
export type PeerSelector = (
  node: Node,
  app: NodeApplication,
  message: Message,
  peers: readonly Peer[],
) => Peer | undefined;

/** The peer with the fewest outstanding requests. Equals take turns. */
export function selectLeastUsedPeer(
  _node: Node,
  _app: NodeApplication,
  _message: Message,
  peers: readonly Peer[],
): Peer | undefined {
  let best: Peer | undefined;
  for (const peer of peers) {
    if (
      best === undefined ||
      (peer.outstandingRequests - best.outstandingRequests || peer.lastUsed - best.lastUsed) < 0
    ) {
      best = peer;
    }
  }
  return best;
}

/** A say in where one request goes. */
export interface RouteOptions {
  /** Sends on this connection and no other, whatever the request's destination. */
  connection?: PeerConnection | undefined;
  /** Leaves out the peers for which it returns false. */
  filter?: ((peer: Peer, request: Message) => boolean) | undefined;
  /** Chooses among the peers that remain, in place of the node's `peerRouteSelectFunc`. */
  pick?: ((peers: readonly Peer[], request: Message) => Peer | undefined) | undefined;
}

/** What the router needs to know of one request. */
export interface RouteQuery {
  /** Undefined only with `options.connection`. */
  readonly registration: Registration | undefined;
  readonly options: RouteOptions;
  /** For a request that is being passed on, the connection that it came by and must not return to. */
  readonly cameFrom: PeerConnection | undefined;
  /** For a request that follows a redirect, the only peers that it may go to. */
  readonly redirectedTo?: readonly Peer[] | undefined;
}

const NO_PEERS: readonly Peer[] = [];

/** The peers that are ready, arranged for look-up. It is made again whenever one comes or goes. */
class ReadyPeers {
  readonly all: Peer[];
  readonly defaults: Peer[];
  readonly relays: Peer[];
  readonly #byHost = new Map<string, Peer[]>();
  readonly #byRealm = new Map<string, Peer[]>();
  readonly named = new LastName((host) => this.#byHost.get(host.toLowerCase()) ?? NO_PEERS);
  readonly inRealm = new LastName((realm) => this.#byRealm.get(realm.toLowerCase()) ?? NO_PEERS);

  constructor(peers: Iterable<Peer>) {
    this.all = [...peers].filter((peer) => peer.isReady);
    this.defaults = this.all.filter((peer) => peer.isDefault);
    this.relays = this.all.filter((peer) => peer.connection!.isRelay);
    for (const peer of this.all) {
      const { originHost, originRealm } = peer.connection!.capabilities!;
      index(this.#byHost, [peer.nodeName, originHost], peer);
      index(this.#byRealm, [peer.realmName, originRealm], peer);
    }
  }
}

function index(table: Map<string, Peer[]>, names: string[], peer: Peer): void {
  for (const name of new Set(names.map((each) => each.toLowerCase()))) {
    const peers = table.get(name);
    if (peers) peers.push(peer);
    else table.set(name, [peer]);
  }
}

/** The peer that answered each recent session. Two generations make forgetting the older half free. */
class StickySessions {
  #young = new Map<string, Peer>();
  #old = new Map<string, Peer>();

  get(sessionId: string): Peer | undefined {
    return this.#young.get(sessionId) ?? this.#old.get(sessionId);
  }

  set(sessionId: string, peer: Peer, limit: number): void {
    if (this.#young.size >= limit / 2) [this.#old, this.#young] = [this.#young, new Map<string, Peer>()];
    this.#young.set(sessionId, peer);
  }
}

export class Router {
  readonly #core: NodeCore;
  readonly #sessions = new StickySessions();
  #ready: ReadyPeers | undefined;
  #turn = 0;

  constructor(core: NodeCore) {
    this.#core = core;
  }

  /** Must be called when a peer has become ready, or has ceased to be. */
  invalidate(): void {
    this.#ready = undefined;
  }

  /** Whether any peer can take requests of an application. */
  canRoute(registration: Registration, applicationId: number | undefined): boolean {
    return this.#readyPeers.all.some(
      (peer) =>
        (registration.serves(peer) || peer.isDefault || this.#core.routes.leadsTo(peer, applicationId)) &&
        (applicationId === undefined || peer.connection!.supports(applicationId)),
    );
  }

  /** The connection for a request, or undefined if there is none. */
  route(request: Message, query: RouteQuery): PeerConnection | undefined {
    const { connection, pick } = query.options;
    if (!this.#core.isRunning) return undefined;
    if (connection !== undefined) return connection.isReady ? connection : undefined;
    const peers = this.#candidates(request, query);
    if (peers.length === 0) return undefined;
    const peer = pick ? pick(peers, request) : peers.length === 1 ? peers[0] : this.#select(request, query, peers);
    if (!peer?.isReady) return undefined;
    peer.lastUsed = ++this.#turn;
    return peer.connection;
  }

  /** Says why `route` found nothing. */
  notRoutable(request: Message, query: RouteQuery): NotRoutable {
    const { connection, filter, pick } = query.options;
    const [host, realm] = [request.getValue(AVP_DESTINATION_HOST), request.getValue(AVP_DESTINATION_REALM)];
    let why = `no ready peer of application ${request.header.applicationId}`;
    if (host !== undefined) why += ` leads to host ${describe(host)}${realm === undefined ? "" : " or"}`;
    if (realm !== undefined) why += ` serves realm ${describe(realm)}`;
    if (filter || pick) why += ", or none was chosen";
    if (connection) why = `the connection to ${connection.toString()} is not ready`;
    if (!this.#core.isRunning) why = "the node is not running";
    return new NotRoutable(`Cannot route ${request.name}: ${why}`);
  }

  /** The Session-Id under which to remember who answers a request, if the node will ever have a choice. */
  stickyKey(request: Message, query: RouteQuery): string | undefined {
    const { node, peers } = this.#core;
    if (peers.byName.size < 2 || node.maxStickySessions === 0 || query.cameFrom !== undefined) return undefined;
    return request.getValue(AVP_SESSION_ID) as string | undefined;
  }

  stick(sessionId: string, peer: Peer): void {
    this.#sessions.set(sessionId, peer, this.#core.node.maxStickySessions);
  }

  get #readyPeers(): ReadyPeers {
    return (this.#ready ??= new ReadyPeers(this.#core.peers.byName.values()));
  }

  /** The first of these that applies: the host named, a cached redirect, a route, what the peers advertise. */
  #candidates(request: Message, query: RouteQuery): readonly Peer[] {
    if (query.redirectedTo !== undefined) return usable(query.redirectedTo, request, query, true);
    const host = request.getValue(AVP_DESTINATION_HOST) as string | undefined;
    const named = host === undefined ? NO_PEERS : usable(this.#readyPeers.named.of(host), request, query);
    if (named.length > 0) return named;

    const { routes, redirects, peers: known } = this.#core;
    // §5.5.4: an agent must not hand a request for one of its peers to another server.
    const target = host === undefined || query.cameFrom === undefined ? undefined : known.find(host)?.peer;
    const tiers = routes.match(request)?.tiers;
    const peers = tiers ? firstUsable(tiers, request, query, target) : this.#advertised(request, query, host, target);
    if (redirects.cache.isEmpty) return peers;
    const hosts = peers.map((peer) => peer.connection!.hostIdentity);
    const redirected = firstUsable(redirects.cache.matches(request, hosts, now()), request, query, target);
    return redirected.length > 0 ? redirected : peers;
  }

  /** The first of these that has a usable peer: the realm, the default peers, the relays. */
  #advertised(request: Message, query: RouteQuery, host?: string, target?: Peer): readonly Peer[] {
    const ready = this.#readyPeers;
    const realm = request.getValue(AVP_DESTINATION_REALM) as string | undefined;
    let peers = usable(realm === undefined ? ready.all : ready.inRealm.of(realm), request, query);
    if (peers.length === 0 && realm !== undefined && includesName(query.registration!.realms, realm)) {
      peers = usable(ready.all, request, query);
    }
    if (peers.length > 0 && host === undefined) return peers;

    // A host that is not our peer can only be behind an agent. A proxy looks like any server, so those come last.
    const realmRelays = peers.filter((peer) => peer.connection!.isRelay);
    if (realmRelays.length > 0) return realmRelays;
    const defaults = usable(ready.defaults, request, query, true);
    if (defaults.length > 0) return defaults;
    const relays = usable(ready.relays, request, query);
    if (relays.length > 0 || target !== undefined) return relays;
    // Servers may stand in for each other, but one client's RAR or CLR is nothing for the realm's other clients.
    const isForClient = host !== undefined && this.#core.peers.find(host)?.peer.ipAddresses.length === 0;
    return isForClient ? NO_PEERS : peers;
  }

  #select(request: Message, query: RouteQuery, peers: readonly Peer[]): Peer | undefined {
    const { node } = this.#core;
    const sessionId = node.peerRouteSelectFunc === selectLeastUsedPeer ? this.stickyKey(request, query) : undefined;
    const earlier = sessionId === undefined ? undefined : this.#sessions.get(sessionId);
    if (earlier !== undefined && peers.includes(earlier)) return earlier;
    const route = this.#core.routes.match(request);
    const weighted = route?.isBalanced ? route.choose(peers, request) : undefined;
    return weighted ?? node.peerRouteSelectFunc(node, query.registration!.application, request, peers);
  }
}

/** @param target - The peer that the request is for, if only that or a relay will do. */
function firstUsable(
  tiers: Iterable<readonly Peer[]>,
  request: Message,
  query: RouteQuery,
  target: Peer | undefined,
): readonly Peer[] {
  for (const tier of tiers) {
    let peers = usable(tier, request, query, true);
    if (target !== undefined)
      peers = peers.includes(target) ? [target] : peers.filter((peer) => peer.connection!.isRelay);
    if (peers.length > 0) return peers;
  }
  return NO_PEERS;
}

function usable(
  peers: readonly Peer[],
  request: Message,
  query: RouteQuery,
  forAnyApplication = false,
): readonly Peer[] {
  const { filter } = query.options;
  let found: Peer[] | undefined;
  for (const peer of peers) {
    const { connection } = peer;
    if (!connection?.isReady || peer === query.cameFrom?.peer) continue;
    if (!connection.supports(request.header.applicationId)) continue;
    if (!forAnyApplication && !query.registration!.serves(peer)) continue;
    if (filter !== undefined && !filter(peer, request)) continue;
    // An empty array that is pushed to takes room for 17.
    if (found === undefined) found = [peer];
    else found.push(peer);
  }
  return found ?? NO_PEERS;
}
