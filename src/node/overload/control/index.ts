// Overload control: an overloaded node asks its senders for fewer requests, in the answers that it sends them anyway.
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
