// Which connection a request leaves on (RFC 6733 §6.1.5, §6.1.6). It reads AVPs by code, so any command can be routed.
import { AVP_DESTINATION_HOST, AVP_DESTINATION_REALM } from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { nameIn } from "../../message/values/quick-reads.js";
import { CONTENT } from "../../message/values/symbols.js";
import { describe } from "../../message/text.js";
import type { NodeApplication, Registration } from "../requests/application-table.js";
import { Call } from "../requests/call.js";
import { isHeld } from "../requests/stages.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import type { NodeCore } from "../core.js";
import { NotRoutable } from "../errors.js";
import { includesName, LastName } from "../support/host-names.js";
import type { Node } from "../node.js";
import type { Peer } from "../peers/peer.js";
import { HeardHosts, RemoteHost } from "./remote-hosts.js";
import type { RoutePeers } from "./route-peers.js";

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

export class Router {
  readonly heard = new HeardHosts();
  readonly #core: NodeCore;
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
    return this.#readyPeers().all.some(
      (peer) =>
        (applicationId === undefined || peer.supports(applicationId)) &&
        (registration.serves(peer) || peer.isDefault || this.#core.routes.leadsTo(peer, applicationId)),
    );
  }

  /** The connection for a call's next attempt, if there is one. A promise says when to ask again. */
  route(call: Call): PeerConnection | undefined | Promise<void> {
    const { connection, pick } = call.options;
    if (!this.#core.isRunning) return undefined;
    if (connection !== undefined) return connection.isReady ? connection : undefined;
    let peers = this.#candidates(call);
    for (const stage of this.#core.stages.route!) {
      const chosen = call.resolved?.has(stage) ? call.resolved.get(stage) : stage.route(call, peers);
      if (chosen === undefined || chosen === peers) continue;
      if (!isHeld(chosen)) peers = usable(chosen, call);
      else return Promise.resolve(chosen).then((later) => void (call.resolved ??= new Map()).set(stage, later));
    }
    if (peers.length === 0) return undefined;
    const peer = pick ? pick(peers, call.request) : peers.length === 1 ? peers[0] : this.#select(call, peers);
    if (!peer?.isReady) return undefined;
    peer.lastUsed = ++this.#turn;
    return peer.connections.length > 1
      ? peer.pickConnection(undefined, call.request.header.applicationId)
      : peer.connection;
  }

  /** The connection that a request would take at once. Throws NotRoutable. */
  routeNow(registration: Registration, request: Message): PeerConnection {
    const call = new Call(
      registration,
      request,
      {},
      undefined,
      () => {},
      () => {},
    );
    const found = this.route(call);
    if (found !== undefined && !(found instanceof Promise)) return found;
    found?.catch(() => {});
    throw this.notRoutable(call);
  }

  /** For a stage that has routes of its own: the peers of `route`, whose weights and `retryOn` then apply. */
  along(route: RoutePeers, call: Call, peers: readonly Peer[]): readonly Peer[] {
    if (call.directedBy !== undefined) return peers;
    return this.#routed((call.route = route), call, this.#remoteHost(call, destinationHostOf(call)));
  }

  /** Says why `route` found nothing. */
  notRoutable({ request, options }: Call): NotRoutable {
    const { connection, filter, pick } = options;
    const [host, realm] = [request.getValue(AVP_DESTINATION_HOST), request.getValue(AVP_DESTINATION_REALM)];
    let why = `no ready peer of application ${request.header.applicationId}`;
    if (host !== undefined) why += ` leads to host ${describe(host)}${realm === undefined ? "" : " or"}`;
    if (realm !== undefined) why += ` serves realm ${describe(realm)}`;
    if (filter || pick) why += ", or none was chosen";
    if (connection) why = `the connection to ${connection.toString()} is not ready`;
    if (!this.#core.isRunning) why = "the node is not running";
    return new NotRoutable(`Cannot route ${request.name}: ${why}`);
  }

  #readyPeers(): ReadyPeers {
    return (this.#ready ??= new ReadyPeers(this.#core.peers.byName.values()));
  }

  /** The first of these that applies: the hosts of a redirect, the host named, a route, what the peers advertise. */
  #candidates(call: Call): readonly Peer[] {
    call.route = this.#core.routes.match(call.request);
    if (call.redirectedTo !== undefined) {
      call.directedBy = "redirect";
      return usable(call.redirectedTo, call);
    }
    const host = destinationHostOf(call);
    const named = host === undefined ? NO_PEERS : serving(this.#readyPeers().named.of(host), call, true);
    call.directedBy = named.length > 0 ? "host" : undefined;
    if (named.length > 0) return named;
    const remote = this.#remoteHost(call, host);
    return call.route ? this.#routed(call.route, call, remote) : this.#advertised(call, remote);
  }

  #remoteHost(call: Call, host: string | undefined): RemoteHost | undefined {
    if (host === undefined) return undefined;
    const { peers } = this.#core;
    return new RemoteHost(call, peers.find(host)?.peer, usable(this.heard.peersOf(host), call), peers.byName.size);
  }

  #routed(route: RoutePeers, call: Call, remote: RemoteHost | undefined): readonly Peer[] {
    for (const tier of route.tiers) {
      const peers = remote ? remote.among(usable(tier, call), true) : usable(tier, call);
      if (peers.length > 0) return peers;
    }
    return remote?.isClient ? remote.heardThrough : NO_PEERS;
  }

  /** The first of these that has a usable peer: the realm, the default peers, the relays. */
  #advertised(call: Call, remote: RemoteHost | undefined): readonly Peer[] {
    const heard = remote && serving(remote.heardThrough, call, false);
    if (heard?.length) return heard;
    const ready = this.#readyPeers();
    const realm = nameIn(call.request[CONTENT], AVP_DESTINATION_REALM);
    let peers = serving(realm === undefined ? ready.all : ready.inRealm.of(realm), call, false);
    if (peers.length === 0 && realm !== undefined && includesName(call.registration!.realms, realm)) {
      peers = serving(ready.all, call, false);
    }
    if (peers.length > 0 && remote === undefined) return peers;

    // A host that is not our peer can only be behind an agent. A proxy looks like any server, so those come last.
    const realmRelays = peers.filter((peer) => peer.connection!.isRelay);
    if (realmRelays.length > 0) return realmRelays;
    const defaults = usable(ready.defaults, call);
    if (defaults.length > 0) return defaults;
    const relays = serving(ready.relays, call, false);
    return relays.length > 0 || remote === undefined ? relays : remote.among(peers, false);
  }

  #select({ request, route, registration }: Call, peers: readonly Peer[]): Peer | undefined {
    const { node } = this.#core;
    const weighted = route?.isBalanced ? route.choose(peers, request) : undefined;
    return weighted ?? node.peerRouteSelectFunc(node, registration!.application, request, peers);
  }
}

function destinationHostOf({ request }: Call): string | undefined {
  return nameIn(request[CONTENT], AVP_DESTINATION_HOST);
}

export function usable(peers: readonly Peer[], call: Call): readonly Peer[] {
  let found: Peer[] | undefined;
  for (const peer of peers) if (call.canUse(peer)) found = append(found, peer);
  return found ?? NO_PEERS;
}

/** The usable peers that the call's application was added for. One dialled for a redirect counts only by name. */
function serving(peers: readonly Peer[], call: Call, isNamed: boolean): readonly Peer[] {
  let found: Peer[] | undefined;
  for (const peer of peers) {
    if (peer.isRedirectOnly && !isNamed && peer.connection?.isSender) continue;
    if (call.registration!.serves(peer) && call.canUse(peer)) found = append(found, peer);
  }
  return found ?? NO_PEERS;
}

/** An empty array that is pushed to takes room for 17. */
function append(peers: Peer[] | undefined, peer: Peer): Peer[] {
  if (peers === undefined) return [peer];
  peers.push(peer);
  return peers;
}
