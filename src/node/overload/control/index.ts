// Overload control: an overloaded node asks its senders for fewer requests, in the answers that it sends them anyway.
//
// As a reporting node (`reporting.ts`) it asks for what its user has declared, or what a meter of each application's
// traffic finds that it can serve. As a reacting node (`reacting.ts`) it enters the reports that it may believe in a
// table, by which `steering.ts` diverts or throttles its requests, the least urgent first. An agent is both, and
// reacts in the place of clients that cannot. Only the options and the declared overloads are loaded while it is off.
import type { NodeCore } from "../../core.js";
import type { OverloadControlOptions } from "./options.js";

export { reportOverload } from "./declared.js";
export { OVERLOAD_CONTROL_CHECK } from "./options.js";
export type { OverloadControlOptions, OverloadReport, OverloadReportType } from "./options.js";

/** Resolves with a function that turns it off again. The stages are loaded only here. */
export async function useOverloadControl(core: NodeCore, options: true | OverloadControlOptions): Promise<() => void> {
  const { addStages } = await import("./stages.js");
  return addStages(core, options === true ? {} : options);
}
