// Choosing the peer for each attempt of a call.
//
// `router.ts` finds the candidates from the request's destination, the route table and what peers advertise. The stages
// then narrow or replace them, and the router picks one by weight or by load. Redirects, `retryOn`, dialling a busy
// peer again and sticky sessions are such stages.
export type { Destination } from "./realm-table.js";
export type { Route, RouteInit, RouteTarget } from "./route-table.js";
export { type PeerSelector, type RouteOptions, selectLeastUsedPeer } from "./router.js";
