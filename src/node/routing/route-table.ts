// The routing table that `addRoute` fills (RFC 6733 §2.7).
import { AVP_DESTINATION_REALM } from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { nameIn } from "../../message/values/quick-reads.js";
import { CONTENT } from "../../message/values/symbols.js";
import { describe } from "../../message/text.js";
import { type Check, checkOptions, checkValue, is } from "../support/option-checks.js";
import type { NodeCore } from "../core.js";
import { invalidOption } from "../errors.js";
import { Peer } from "../peers/peer.js";
import { type Destination, DESTINATION_CHECKS, RealmTable } from "./realm-table.js";
import { type PeerFinder, RoutePeers } from "./route-peers.js";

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
  /** The peers that get the requests: each a peer, its name, or a target with a priority and weight of its own. */
  peers: readonly (Peer | string | RouteTarget)[];
  /** For peers that have none of their own. Default 0. */
  priority?: number | undefined;
  /** For peers that have none of their own. Default 1; if no peer has a weight, `peerRouteSelectFunc` chooses. */
  weight?: number | undefined;
  /** Choose by a hash of the Session-Id, so that a session keeps its server for as long as that is ready. */
  bySession?: boolean | undefined;
  /** Results after which another of the route's peers is tried, such as `[3002, 3004]`. */
  retryOn?: readonly number[] | undefined;
}

/** An entry of `Node.routes`. */
export interface Route extends Readonly<Destination> {
  readonly peers: readonly Readonly<RouteTarget>[];
  readonly bySession: boolean;
  readonly retryOn?: readonly number[] | undefined;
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
  retryOn: is.listOf(is.uint32),
};

export class RouteTable implements PeerFinder {
  readonly all: Route[] = [];
  version = 0;
  readonly #core: NodeCore;
  #table: RealmTable<RoutePeers> | undefined;

  constructor(core: NodeCore) {
    this.#core = core;
  }

  /** A route that is checked, but not in the table. */
  make(init: RouteInit): Route {
    const { realm, applicationId, peers, priority, weight, bySession, retryOn } = checkOptions(
      "addRoute",
      init,
      ROUTE_CHECKS,
    );
    checkValue("peers", peers, ROUTE_CHECKS.peers);
    const targets = peers!.map((each) => Object.freeze({ priority, weight, ...this.#target(each) }));
    return Object.freeze({
      realm,
      applicationId,
      peers: Object.freeze(targets),
      bySession: bySession ?? false,
      ...(retryOn && { retryOn: Object.freeze([...retryOn]) }),
    });
  }

  add(init: RouteInit): Route {
    const route = this.make(init);
    this.all.push(route);
    this.#table = undefined;
    this.#core.readinessChanged();
    return route;
  }

  remove(route: Route): boolean {
    const index = this.all.indexOf(route);
    if (index < 0) return false;
    this.all.splice(index, 1);
    this.#table = undefined;
    this.#core.readinessChanged();
    return true;
  }

  /** Must be called when a peer has come or gone. */
  invalidate(): void {
    this.version++;
  }

  match(request: Message): RoutePeers | undefined {
    if (this.all.length === 0) return undefined;
    const realm = nameIn(request[CONTENT], AVP_DESTINATION_REALM);
    return this.#current().match(realm, request.header.applicationId);
  }

  namesRealm(realm: string): boolean {
    return this.#current().names(realm);
  }

  /** Whether a route leads to this peer, for this application or, without one, for any. */
  leadsTo(peer: Peer, applicationId: number | undefined): boolean {
    const isFor = (route: Route): boolean =>
      route.applicationId === undefined || applicationId === undefined || route.applicationId === applicationId;
    return this.all.some((route) => isFor(route) && route.peers.some((each) => this.find(each.peer) === peer));
  }

  #current(): RealmTable<RoutePeers> {
    return (this.#table ??= RealmTable.of<Route, RoutePeers>(
      this.all,
      (route, earlier) => new RoutePeers([...(earlier?.routes ?? []), route], this),
    ));
  }

  find(peer: Peer | string): Peer | undefined {
    const { peers } = this.#core;
    return (typeof peer === "string" ? peers.find(peer) : peers.controllerOf(peer))?.peer;
  }

  #target(given: Peer | string | RouteTarget): RouteTarget {
    const target = typeof given === "string" || given instanceof Peer ? { peer: given } : given;
    const checked = checkOptions("a route's peer", target, TARGET_CHECKS);
    const { peer } = target;
    checkValue("peer", peer, TARGET_CHECKS.peer);
    const isName = typeof peer === "string";
    if (this.find(peer) !== undefined || (isName && this.#core.node.acceptPeer)) return { ...checked, peer };
    throw invalidOption(`${describe(isName ? peer : peer.nodeName)} is not a peer of this node: call addPeer first`);
  }
}
