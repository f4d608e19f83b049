/**
 * Nodes, their peers and connections, and statistics.
 * @module ts-diameter/node
 */
export type { NodeApplication } from "./requests/application-table.js";
export type { Capabilities, CapabilityOverrides, VendorApplication } from "./peers/capabilities.js";
export { PeerConnection } from "./connections/peer-connection.js";
export * from "./constants.js";
export { CapabilitiesError, NodeError, type NodeErrorCode, NotRoutable } from "./errors.js";
export type { NodeEvents, TrafficObserver } from "./telemetry/events.js";
export { SequenceGenerator, SessionGenerator } from "./requests/generators.js";
export type { StopOptions } from "./lifecycle.js";
export type { Logger } from "./telemetry/log.js";
export { type AddApplicationOptions, Node } from "./node.js";
export type { PrepareHook, RequestOptions } from "./requests/outbound.js";
export { Peer, type PeerAlternative, type PeerOptions } from "./peers/peer.js";
export type { Destination } from "./routing/realm-table.js";
export type { Route, RouteInit, RouteTarget } from "./routing/route-table.js";
export { type PeerSelector, type RouteOptions, selectLeastUsedPeer } from "./routing/router.js";
export type { ListenerOptions, MessageHook, NodeOptions, NodeSettings } from "./settings.js";
export { NodeStats, PeerCounters, PeerStats, SecondSlotCounter } from "./telemetry/statistics.js";
export { type Store, type StoreCondition, StoreError, type StoreWrite } from "./store.js";
export { type DiameterUri, parseDiameterUri } from "./peers/uri.js";
export type { WaitOptions } from "./support/waiting.js";
export { missingAvps as validateMessageAvps } from "../message/index.js";
