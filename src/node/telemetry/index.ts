export type { NodeEvents, TrafficObserver } from "./events.js";
export type { Logger } from "./log.js";
export { NodeStats, PeerCounters, PeerStats, SecondSlotCounter } from "./statistics.js";
