// The request path.
//
// A request that arrives is an Exchange. `inbound.ts` takes it through validation and the duplicate look-up to its
// application, and sends its one answer. A request that leaves is a Call, which `outbound.ts` turns into one Attempt
// after another until it has an answer or an error. Neither holds a policy: redirects, retries, overload control and an
// agent's rules are stages (`stages.ts`), which both consult at fixed points.
export type { NodeApplication } from "./application-table.js";
export { SequenceGenerator, SessionGenerator } from "./generators.js";
export type { Attempt, AttemptReason, Call, PrepareHook, RequestOptions } from "./call.js";
export type { Exchange } from "./exchange.js";
export type { Notes } from "./notes.js";
export type { Held, Retry, Stage, Verdict } from "./stages.js";
export type { ToleratedFault } from "./tolerated-faults.js";
