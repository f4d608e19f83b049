export type { Destination } from "./realm-table.js";
export type { Route, RouteInit, RouteTarget } from "./route-table.js";
export { type PeerSelector, type RouteOptions, selectLeastUsedPeer } from "./router.js";
