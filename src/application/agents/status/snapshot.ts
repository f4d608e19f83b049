// What the status page shows, as plain data.
import { APPLICATIONS, AVP_RESULT_CODE } from "../../../constants/index.js";
import { explain } from "../../../node/connections/close-reasons.js";
import { PEER_CONNECTED, PEER_CONNECTING, PEER_SUSPECT } from "../../../node/constants.js";
import type { Node } from "../../../node/node.js";
import type { Peer } from "../../../node/peers/peer.js";
import type { RouteTarget } from "../../../node/routing/route-table.js";
import { routesOfNodes } from "../routing/content-routes.js";
import type { History, PeerRates, Sample } from "./history.js";

/** The rows of one table. Peers that are not up come first, so that they are never the ones left out. */
const MAX_ROWS = 500;
const NO_TRAFFIC: PeerRates = { received: 0, sent: 0, failed: 0, latency: null };

export type PeerState = "up" | "suspect" | "connecting" | "closing" | "down";

export interface PeerStatus extends PeerRates {
  host: string;
  realm: string;
  product: string;
  state: PeerState;
  /** Its address if it is connected, and otherwise why it is not. */
  detail: string;
  /** The Unix time at which it last came up or went down. */
  since: number | null;
  outstanding: number;
}

export interface RouteStatus {
  conditions: string;
  peers: { host: string; state: PeerState; priority: number; weight: number }[];
  /** Counted only for routes by content. */
  requests: number | null;
}

export interface Snapshot {
  version: 1;
  originHost: string;
  originRealm: string;
  isRunning: boolean;
  /** Whether it is refusing requests because more come than it can serve. */
  isShedding: boolean;
  time: number;
  peerCount: number;
  peersUp: number;
  routeCount: number;
  maxIncomingRequests: number;
  peers: PeerStatus[];
  routes: RouteStatus[];
  results: { code: number | null; name: string; count: number }[];
  samples: readonly Sample[];
}

function stateOf(peer: Peer | undefined): PeerState {
  const state = peer?.connection?.state;
  if (peer?.isReady) return "up";
  if (state === undefined) return "down";
  if (state === PEER_SUSPECT) return "suspect";
  return state === PEER_CONNECTING || state === PEER_CONNECTED ? "connecting" : "closing";
}

function peerStatus(peer: Peer, rates = NO_TRAFFIC): PeerStatus {
  const { connection, disconnectReason, lastError } = peer;
  const state = stateOf(peer);
  const isLinked = state === "up" || state === "suspect";
  const absence = disconnectReason === undefined ? "has not connected yet" : explain(disconnectReason, lastError);
  return {
    host: peer.nodeName,
    realm: peer.realmName,
    product: peer.capabilities?.productName?.slice(0, 80) ?? "",
    state,
    detail: isLinked
      ? `${connection!.transportName} ${connection!.ip} port ${connection!.port}`
      : absence.slice(0, 300),
    since: (isLinked ? peer.lastConnect : peer.lastDisconnect) ?? null,
    outstanding: peer.outstandingRequests,
    ...rates,
  };
}

export function takeSnapshot(node: Node, history: History): Snapshot {
  const target = ({ peer, priority = 0, weight = 1 }: RouteTarget): RouteStatus["peers"][number] => {
    const host = typeof peer === "string" ? peer : peer.nodeName;
    return {
      host,
      state: stateOf(typeof peer === "string" ? node.core.peers.find(peer)?.peer : peer),
      priority,
      weight,
    };
  };
  const byRealm = node.routes.map(({ realm = "*", applicationId: id, peers }) => {
    const application = id === undefined ? "" : `, application ${APPLICATIONS[id] ?? id}`;
    return {
      conditions: (realm === "*" ? "any realm" : `realm ${realm}`) + application,
      targets: peers,
      requests: null,
    };
  });
  const routes = [...(routesOfNodes.get(node)?.routes ?? []), ...byRealm];
  const peers = [...node.peers.values()];
  const rank = (peer: Peer): number => (peer.isReady ? 1 : peer.isConfigured ? 0 : 2);
  const names = node.dictionary.getAvp(AVP_RESULT_CODE)?.values ?? {};
  const results = [...history.results.values()].map(({ code, isExperimental, count }) => {
    const name = code === null ? "other, or no result" : isExperimental ? "Experimental-Result" : (names[code] ?? "");
    return { code, name, count };
  });
  return {
    version: 1,
    originHost: node.originHost,
    originRealm: node.realmName,
    isRunning: node.isRunning,
    isShedding: node.core.shedder.isShedding,
    time: Date.now(),
    peerCount: peers.length,
    peersUp: peers.filter((peer) => peer.isReady).length,
    routeCount: routes.length,
    maxIncomingRequests: node.maxIncomingRequests,
    peers: peers
      .sort((a, b) => rank(a) - rank(b))
      .slice(0, MAX_ROWS)
      .map((peer) => peerStatus(peer, history.peerRates.get(peer))),
    routes: routes
      .slice(0, MAX_ROWS)
      .map(({ conditions, targets, requests }) => ({ conditions, peers: targets.map(target), requests })),
    results: results.sort((a, b) => b.count - a.count),
    samples: history.samples,
  };
}
