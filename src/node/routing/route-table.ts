// The routing table that `addRoute` fills (RFC 6733 §2.7).
import { AVP_DESTINATION_REALM, AVP_SESSION_ID } from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { describe } from "../../message/text.js";
import { type Check, checkOptions, checkValue, is } from "../support/option-checks.js";
import type { NodeCore } from "../core.js";
import { invalidOption } from "../errors.js";
import { Peer } from "../peers/peer.js";
import { type Destination, DESTINATION_CHECKS, RealmTable } from "./realm-table.js";

/** One peer of a route. */
export interface RouteTarget {
  /** A peer, or its name, which may be that of one that `acceptPeer` has yet to admit. */
  peer: Peer | string;
  /** Only the ready peers with the lowest number get requests. Default: the route's. */
  priority?: number | undefined;
  /** Its share of the requests, among peers of the same priority. Default: the route's. */
  weight?: number | undefined;
}

/** The argument of `Node.addRoute`. Routes for the same realm and application add up. */
export interface RouteInit extends Destination {
  peers: readonly (Peer | string | RouteTarget)[];
  /** For peers that have none of their own. Default 0. */
  priority?: number | undefined;
  /** For peers that have none of their own. Default 1; if no peer has a weight, `peerRouteSelectFunc` chooses. */
  weight?: number | undefined;
  /** Choose by a hash of the Session-Id, so that a session keeps its server for as long as that is ready. */
  bySession?: boolean | undefined;
}

/** An entry of `Node.routes`. */
export interface Route extends Readonly<Destination> {
  readonly peers: readonly Readonly<RouteTarget>[];
  readonly bySession: boolean;
}

const SHARE_CHECKS = { priority: is.uint32, weight: is.integer(1, 65_535) };
const TARGET_CHECKS: Record<keyof RouteTarget, Check> = {
  ...SHARE_CHECKS,
  peer: (value) => (value instanceof Peer || is.name(value) === undefined ? undefined : "a peer or its name"),
};
const ROUTE_CHECKS: Record<keyof RouteInit, Check> = {
  ...DESTINATION_CHECKS,
  ...SHARE_CHECKS,
  peers: (value) => (Array.isArray(value) && value.length > 0 ? undefined : "a list of one peer or more"),
  bySession: is.boolean,
};

interface Share {
  readonly weight: number;
  /** Depends on the peer's name alone, so that every agent sends a session to the same server. */
  readonly seed: number;
  credit: number;
}

/** The peers for one destination, as far as they exist now. */
export class RoutePeers {
  /** By priority, the preferred first. */
  readonly tiers: Peer[][];
  /** Whether `choose` has a say. */
  readonly isBalanced: boolean;
  readonly #bySession: boolean;
  readonly #shares = new Map<Peer, Share>();

  constructor(
    readonly routes: readonly Route[],
    find: (peer: Peer | string) => Peer | undefined,
  ) {
    const targets = routes.flatMap(({ peers }) => peers).sort((a, b) => (a.priority ?? 0) - (b.priority ?? 0));
    const tiers = new Map<number, Peer[]>();
    for (const { peer: named, priority = 0, weight = 1 } of targets) {
      const peer = find(named);
      if (peer === undefined || this.#shares.has(peer)) continue;
      const name = peer.hasKnownIdentity ? peer.nodeName : `${peer.nodeName}:${peer.port}`;
      this.#shares.set(peer, { weight, seed: hash(name.toLowerCase()), credit: 0 });
      tiers.set(priority, [...(tiers.get(priority) ?? []), peer]);
    }
    this.tiers = [...tiers.values()];
    this.#bySession = routes.some(({ bySession }) => bySession);
    this.isBalanced = this.#bySession || targets.some(({ weight }) => weight !== undefined);
  }

  /** One of `peers` by the route's weights, or undefined if none of them is the route's. */
  choose(peers: readonly Peer[], request: Message): Peer | undefined {
    const sessionId = this.#bySession ? (request.getValue(AVP_SESSION_ID) as string | undefined) : undefined;
    const session = sessionId === undefined ? undefined : hash(sessionId);
    let best: Peer | undefined;
    let bestScore = -Infinity;
    let total = 0;
    for (const peer of peers) {
      const share = this.#shares.get(peer);
      if (share === undefined) continue;
      total += share.weight;
      // Smooth weighted round robin; or rendezvous hashing, in which a lost peer moves only its own sessions.
      const score = session === undefined ? (share.credit += share.weight) : draw(session, share);
      if (score <= bestScore) continue;
      best = peer;
      bestScore = score;
    }
    if (best !== undefined && session === undefined) this.#shares.get(best)!.credit -= total;
    return best;
  }
}

function hash(text: string): number {
  let value = 0x811c_9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x0100_0193);
  return value;
}

function draw(session: number, { seed, weight }: Share): number {
  let mixed = Math.imul(session ^ seed ^ ((session ^ seed) >>> 16), 0x85eb_ca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2_ae35);
  return Math.log((((mixed ^ (mixed >>> 16)) >>> 0) + 0.5) / 2 ** 32) / weight;
}

export class RouteTable {
  readonly all: Route[] = [];
  readonly #core: NodeCore;
  #table: RealmTable<RoutePeers> | undefined;

  constructor(core: NodeCore) {
    this.#core = core;
  }

  add(init: RouteInit): Route {
    const { realm, applicationId, peers, priority, weight, bySession } = checkOptions("addRoute", init, ROUTE_CHECKS);
    checkValue("peers", peers, ROUTE_CHECKS.peers);
    const targets = peers!.map((each) => Object.freeze({ priority, weight, ...this.#target(each) }));
    const route = Object.freeze({ realm, applicationId, peers: Object.freeze(targets), bySession: bySession ?? false });
    this.all.push(route);
    this.#core.readinessChanged();
    return route;
  }

  remove(route: Route): boolean {
    const index = this.all.indexOf(route);
    if (index < 0) return false;
    this.all.splice(index, 1);
    this.#core.readinessChanged();
    return true;
  }

  /** Must be called when a peer or a route has come or gone. */
  invalidate(): void {
    this.#table = undefined;
  }

  match(request: Message): RoutePeers | undefined {
    if (this.all.length === 0) return undefined;
    const realm = request.getValue(AVP_DESTINATION_REALM) as string | undefined;
    return this.#current.match(realm, request.header.applicationId);
  }

  namesRealm(realm: string): boolean {
    return this.#current.names(realm);
  }

  /** Whether a route leads to this peer, for this application or, without one, for any. */
  leadsTo(peer: Peer, applicationId: number | undefined): boolean {
    const isFor = (route: Route): boolean =>
      route.applicationId === undefined || applicationId === undefined || route.applicationId === applicationId;
    return this.all.some((route) => isFor(route) && route.peers.some((each) => this.#find(each.peer) === peer));
  }

  get #current(): RealmTable<RoutePeers> {
    return (this.#table ??= RealmTable.of<Route, RoutePeers>(
      this.all,
      (route, earlier) => new RoutePeers([...(earlier?.routes ?? []), route], (peer) => this.#find(peer)),
    ));
  }

  #find(peer: Peer | string): Peer | undefined {
    const { peers } = this.#core;
    return (typeof peer === "string" ? peers.find(peer) : peers.controllerOf(peer))?.peer;
  }

  #target(given: Peer | string | RouteTarget): RouteTarget {
    const target = typeof given === "string" || given instanceof Peer ? { peer: given } : given;
    const checked = checkOptions("a route's peer", target, TARGET_CHECKS);
    const { peer } = target;
    checkValue("peer", peer, TARGET_CHECKS.peer);
    const isName = typeof peer === "string";
    if (this.#find(peer) !== undefined || (isName && this.#core.node.acceptPeer)) return { ...checked, peer };
    throw invalidOption(`${describe(isName ? peer : peer.nodeName)} is not a peer of this node: call addPeer first`);
  }
}
