// The overloads that a node's user has declared. They outlast a stop, and may be declared before the start.
import type { NodeCore } from "../../core.js";
import { invalidOption } from "../../errors.js";
import { checkOptions } from "../../support/option-checks.js";
import { type OverloadReport, REPORT_CHECKS } from "./options.js";

const declared = new WeakMap<NodeCore, OverloadReport[]>();

/** The latest first. The list stays the same object. */
export function declaredBy(core: NodeCore): OverloadReport[] {
  if (!declared.has(core)) declared.set(core, []);
  return declared.get(core)!;
}

/** Replaces any report of the same type and application, and returns a function that ends this one. */
export function reportOverload(core: NodeCore, given: OverloadReport): () => void {
  const report = checkOptions("reportOverload", given, REPORT_CHECKS);
  if (report.reduction === undefined && report.rate === undefined) {
    throw invalidOption("reportOverload needs a reduction or a rate");
  }
  if (!core.node.overloadControl) throw invalidOption("reportOverload needs the node's option overloadControl");
  const reports = declaredBy(core);
  const remove = (index: number): void => void (index >= 0 && reports.splice(index, 1));
  remove(
    reports.findIndex(({ type, applicationId }) => type === report.type && applicationId === report.applicationId),
  );
  reports.unshift(report);
  return () => remove(reports.indexOf(report));
}
