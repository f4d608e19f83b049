// What overload control has done, for metrics. The totals outlast a stop.
import type { Node } from "../../node.js";
import type { OverloadReportType } from "./options.js";

export type ByType = Record<OverloadReportType, number>;

export function noneByType(): ByType {
  return { host: 0, realm: 0, peer: 0 };
}

export class ControlTally {
  /** The node's own reports that have left in answers, without those that tell of an end. */
  readonly sent = noneByType();
  /** The requests that a report has held back, which were not sent or took another peer. */
  readonly throttled = noneByType();
  readonly diverted = noneByType();
  /** Counts the reports in force, while the node runs: those that it obeys, and its own. */
  inForce: (() => Record<"in" | "out", ByType>) | undefined;
}

const tallies = new WeakMap<Node, ControlTally>();

export function controlTallyOf(node: Node): ControlTally {
  if (!tallies.has(node)) tallies.set(node, new ControlTally());
  return tallies.get(node)!;
}
