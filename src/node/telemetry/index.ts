// What a node tells of itself: events, log lines, statistics, and the hooks that metrics and traces build on. Only the
// statistics are always kept; the rest costs one comparison until someone listens. A peer's text is escaped, and never
// becomes a key of any table.
export type { NodeEvents, TrafficObserver } from "./events.js";
export type { Logger } from "./log.js";
export { NodeStats, PeerCounters, PeerStats, SecondSlotCounter } from "./statistics.js";
