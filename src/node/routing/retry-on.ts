import { resultOf } from "../requests/answers.js";
import type { Stage } from "../requests/stages.js";

/** The stage that tries another peer after the results that a request, or else its route, lists in `retryOn`. */
export const retryOn: Stage = {
  answered({ call }, answer) {
    const results = call.options.retryOn ?? call.route?.retryOn;
    return results?.includes(resultOf(answer) ?? 0) ? "retry" : undefined;
  },
};
