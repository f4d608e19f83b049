// Staying useful when more requests come than can be served.
//
// A request waits in one of two places: for the event loop (`turns.ts`), or for a handler's slot or a worker. Both are
// a Backlog, in which connections take turns by the time that their requests cost. A backlog that keeps growing sheds:
// it keeps as much as can be served in half a second, by priority, and the rest get 3004 (TOO_BUSY) at once. One that
// is merely long, after a burst or under a client's large window, is served whole. Where async handlers
// queue for a pool of their own, `hidden-queue.ts` moves that queue into the backlog.
export type { RateLimit } from "./rate-limits.js";
export type { ShedCause } from "./shedder.js";
export type { PriorityRule } from "./priority.js";
export type { OverloadControlOptions, OverloadReport, OverloadReportType } from "./control/index.js";
