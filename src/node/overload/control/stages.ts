import type { NodeCore } from "../../core.js";
import { POSITION } from "../../requests/stages.js";
import { now } from "../../support/clock.js";
import { Measuring } from "./measuring.js";
import type { OverloadControlOptions } from "./options.js";
import { OwnReports } from "./own-reports.js";
import { PeerLoads } from "./peer-loads.js";
import { Reacting } from "./reacting.js";
import { ReportTable } from "./report-table.js";
import { Reporting } from "./reporting.js";
import { Steering } from "./steering.js";
import { controlTallyOf } from "./tally.js";
import { Trust } from "./trust.js";

/** Answers pass the stages in reverse, so this one sees them as they leave, after users' stages have edited them. */
const LAST_TO_ANSWER = POSITION.redirects - 1;

/** Returns a function that takes them out again. */
export function addStages(core: NodeCore, options: OverloadControlOptions): () => void {
  const trust = new Trust(core, options);
  const table = new ReportTable(core);
  const loads = new PeerLoads();
  const measuring = new Measuring(core, trust, options);
  const steering = new Steering(core, trust, table, loads);
  const reacting = new Reacting(core, trust, table, steering, options.load === false ? undefined : loads);
  const reports = new OwnReports(core, options);
  const tally = controlTallyOf(core.node);
  tally.inForce = () => ({ in: table.countInForce(now()), out: reports.countInForce(now()) });
  core.shedder.isMeasuredAsOverloaded = (request) => measuring.meterOf(request).wish !== undefined;
  const removers = [
    () => (tally.inForce = core.shedder.isMeasuredAsOverloaded = undefined),
    core.observe(measuring),
    core.stages.add(new Reporting(core, trust, measuring, reports, options), LAST_TO_ANSWER),
    // Just before the rate limits, so that a throttled request does not wait for a turn first.
    core.stages.add(reacting, POSITION.overload - 0.5),
    core.stages.add(steering.candidates, POSITION.choice - 0.5),
    core.stages.add({ route: (call, peers) => steering.route(call, peers) }, POSITION.choice + 0.5),
  ];
  return () => removers.forEach((remove) => remove());
}
