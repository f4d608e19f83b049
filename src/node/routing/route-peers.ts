// The peers of one route, and the choice among them by weight.
import { AVP_SESSION_ID } from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import type { Peer } from "../peers/peer.js";
import type { Route, RouteTarget } from "./route-table.js";

interface Share {
  readonly weight: number;
  /** Depends on the peer's name alone, so that every agent sends a session to the same server. */
  readonly seed: number;
  credit: number;
}

/** How a route's names become peers. */
export interface PeerFinder {
  /** Changes whenever `find` may give other results. */
  readonly version: number;
  find(peer: Peer | string): Peer | undefined;
}

/** The peers for one destination. Names are looked up when the route is used, so a new peer costs other routes nothing. */
export class RoutePeers {
  readonly routes: readonly Route[];
  /** Whether `choose` has a say. */
  readonly isBalanced: boolean;
  readonly retryOn: readonly number[] | undefined;
  readonly #finder: PeerFinder;
  readonly #targets: readonly RouteTarget[];
  readonly #bySession: boolean;
  #version = -1;
  #tiers: Peer[][] = [];
  #shares = new Map<Peer, Share>();

  constructor(routes: readonly Route[], finder: PeerFinder) {
    this.routes = routes;
    this.#finder = finder;
    this.#targets = routes.flatMap(({ peers }) => peers).sort((a, b) => (a.priority ?? 0) - (b.priority ?? 0));
    this.#bySession = routes.some(({ bySession }) => bySession);
    this.isBalanced = this.#bySession || this.#targets.some(({ weight }) => weight !== undefined);
    const retryOn = routes.flatMap((route) => route.retryOn ?? []);
    this.retryOn = retryOn.length > 0 ? retryOn : undefined;
  }

  /** The peers that exist now, by priority, the preferred first. */
  get tiers(): readonly (readonly Peer[])[] {
    if (this.#version !== this.#finder.version) this.#findPeers();
    return this.#tiers;
  }

  #findPeers(): void {
    const tiers = new Map<number, Peer[]>();
    const shares = new Map<Peer, Share>();
    for (const { peer: named, priority = 0, weight = 1 } of this.#targets) {
      const peer = this.#finder.find(named);
      if (peer === undefined || shares.has(peer)) continue;
      const name = peer.hasKnownIdentity ? peer.nodeName : `${peer.nodeName}:${peer.port}`;
      shares.set(peer, this.#shares.get(peer) ?? { weight, seed: hash(name.toLowerCase()), credit: 0 });
      tiers.set(priority, [...(tiers.get(priority) ?? []), peer]);
    }
    this.#version = this.#finder.version;
    this.#tiers = [...tiers.values()];
    this.#shares = shares;
  }

  /**
   * One of `peers` by the route's weights, or undefined if none of them is the route's.
   * @param key - What to choose by in place of the Session-Id, such as a subscriber.
   */
  choose(peers: readonly Peer[], request: Message, key?: string): Peer | undefined {
    const sessionId = key ?? (this.#bySession ? request.getValue(AVP_SESSION_ID) : undefined);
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
