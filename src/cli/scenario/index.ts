// A scenario is a file of steps that `send` and `load` run alike. Reading compiles it: a constant request becomes
// bytes, and whatever holds a variable becomes a small function, so that a round pays only for what varies. A `Round`
// is one pass through the steps with its own variables and sessions, and reports an `Outcome` for each. The peer's
// requests reach their round through the `Inbox`, which answers them on arrival, even before their step is reached.
export { Inbox } from "./inbox.js";
export { type Outcome, problemsOf, Round, type Run } from "./round.js";
export { readScenario, type ScenarioOptions } from "./reader.js";
export type { CheckedStep, Scenario } from "./steps.js";
export { Waits } from "./waits.js";
