// Writes the counted quotas into a request.
import * as C from "../../../constants/index.js";
import { MultipleServicesCreditControl } from "../../../message/avp/grouped/index.js";
import type { CreditControlRequest } from "../../../message/commands/index.js";
import type { AvpGroup } from "../../../message/index.js";
import { idOf, servicesOf } from "./grants.js";
import type { Step } from "./machine.js";
import type { Reason, Report } from "./meter.js";
import type { CountedQuota, QuotaTable } from "./quota-table.js";

/**
 * Adds to `request` the quotas that are due, and those that it names already. An update of the user's that names none
 * reports all that have a grant. The groups of `request` are edited, so they must be its own.
 * @returns A function to call once the request is sure to leave, which takes the units out of their meters, and says
 * whether there were any.
 */
export function addReports(
  request: CreditControlRequest,
  table: QuotaTable,
  step: Step,
  isUsers: boolean,
): () => boolean {
  const services = servicesOf(request);
  const groups = new Map(services.map((service) => [table.find(idOf(service)), service]));
  const time = Date.now();
  const reasonFor = (quota: CountedQuota): Reason | undefined => {
    const { meter, isOwn } = quota;
    const isInUse = meter.hasUnreported || meter.grant?.isFree === false;
    if (step === "terminate") return isInUse ? "ended" : undefined;
    const isNamed = groups.has(quota) || (services.length === 0 && (isOwn || (isUsers && isInUse)));
    return meter.due ?? (isNamed ? "changed" : undefined);
  };

  const reports: [CountedQuota, Report | undefined][] = [];
  for (const quota of table.counted) {
    const reason = step === "initial" ? undefined : reasonFor(quota);
    if (step !== "initial" && reason === undefined) continue;
    const report = reason && quota.meter.report(reason, time);
    reports.push([quota, report]);
    if (quota.isOwn) write(request, report, false);
    else if (groups.has(quota)) write(groups.get(quota)!, report, true);
    else {
      const service = new MultipleServicesCreditControl(quota.id);
      write(service, report, true);
      request.addValue(C.AVP_MULTIPLE_SERVICES_CREDIT_CONTROL, 0, service);
    }
  }
  if (step === "initial" && reports.some(([quota]) => !quota.isOwn)) {
    request.multipleServicesIndicator ??= C.E_MULTIPLE_SERVICES_INDICATOR_MULTIPLE_SERVICES_SUPPORTED;
  }

  return () => {
    for (const [{ meter, holding }, report] of reports) {
      holding.clear();
      if (report) meter.take(report);
      else meter.ask();
    }
    return reports.some(([, report]) => report?.hasUnits);
  };
}

/** Reporting-Reason is 3GPP's, which uses Multiple-Services-Credit-Control throughout, so it goes only there. */
function write(group: AvpGroup, report: Report | undefined, isService: boolean): void {
  if (report?.asksForMore === false) group.setValue(C.AVP_REQUESTED_SERVICE_UNIT, 0, undefined);
  else if (!group.hasAvp(C.AVP_REQUESTED_SERVICE_UNIT)) group.setValue(C.AVP_REQUESTED_SERVICE_UNIT, 0, {});
  if (report === undefined) return;
  const hasReason = group.hasAvp(C.AVP_TGPP_3GPP_REPORTING_REASON, C.VENDOR_TGPP);
  for (const used of report.used) {
    if (!isService) used.reportingReason = undefined;
    group.addValue(C.AVP_USED_SERVICE_UNIT, 0, used);
  }
  if (isService && !hasReason && report.reportingReason !== undefined) {
    group.addValue(C.AVP_TGPP_3GPP_REPORTING_REASON, C.VENDOR_TGPP, report.reportingReason);
  }
}
