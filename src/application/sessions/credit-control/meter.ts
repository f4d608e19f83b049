// Counts one quota's usage against its grant, and says when and why to report it (TS 32.299 §6.5, §7.2.175).
// Each unit is in exactly one place: unreported here, or in the one request that `take` has put it in.
import * as C from "../../../constants/index.js";
import type { UsedServiceUnit } from "../../../message/avp/grouped/index.js";
import type { Grant } from "./grants.js";
import { entriesOf, isZero, type QuotaType, requireReportable, sum } from "./units.js";
import { type Unit, UNITS, type Units, usedServiceUnit } from "./units.js";

/** Why a quota is reported. */
export type Reason = keyof typeof REASONS;

/** In order of precedence. `perType` reasons go in Used-Service-Unit, and the others beside it. */
const REASONS = {
  ended: { code: C.E_3GPP_REPORTING_REASON_FINAL, perType: false, asksForMore: false },
  // RFC 8506 §5.6.2: the report that the redirection or restriction has begun asks for no units.
  restricted: { code: C.E_3GPP_REPORTING_REASON_QUOTA_EXHAUSTED, perType: true, asksForMore: false },
  reAuth: { code: C.E_3GPP_REPORTING_REASON_FORCED_REAUTHORISATION, perType: false, asksForMore: true },
  exhausted: { code: C.E_3GPP_REPORTING_REASON_QUOTA_EXHAUSTED, perType: true, asksForMore: true },
  idle: { code: C.E_3GPP_REPORTING_REASON_QHT, perType: false, asksForMore: false },
  validityTime: { code: C.E_3GPP_REPORTING_REASON_VALIDITY_TIME, perType: false, asksForMore: true },
  threshold: { code: C.E_3GPP_REPORTING_REASON_THRESHOLD, perType: true, asksForMore: true },
  changed: { code: C.E_3GPP_REPORTING_REASON_RATING_CONDITION_CHANGE, perType: false, asksForMore: true },
} as const;

const PRECEDENCE = Object.keys(REASONS);

/** One quota's part of a request. */
export interface Report {
  readonly used: UsedServiceUnit[];
  readonly reportingReason: number | undefined;
  readonly asksForMore: boolean;
  readonly hasUnits: boolean;
}

export class Meter {
  /** Why it is to be reported in the next request. */
  due: Reason | undefined;
  /** Whether a request that names it awaits its answer. */
  isPending = false;
  /** Whether the server has refused it, or its final units are used. Usage then brings no request. */
  isBlocked = false;
  /** False once it is given back, at its service's end or its Quota-Holding-Time. Only new usage then asks for more. */
  isActive = true;
  /** The grant that usage counts against. */
  grant: Grant | undefined;

  /** All that counts against `grant`, reported or not. */
  #used: Units = {};
  #unreported: Units = {};
  /** The part of `#unreported` that was used before the grant's Tariff-Time-Change. */
  #beforeChange: Units = {};
  #isWanted = false;

  get hasUnreported(): boolean {
    return !isZero(this.#unreported);
  }

  /** Whether the service may go on now. */
  get hasCredit(): boolean {
    return !this.isBlocked && this.grant !== undefined && this.#typesAt("end").length === 0;
  }

  get remaining(): Units {
    const granted = entriesOf(this.grant?.units ?? {});
    return Object.fromEntries(granted.map(([unit, amount]) => [unit, atLeastZero(amount - (this.#used[unit] ?? 0n))]));
  }

  /** @param time - By `Date.now()`. */
  add(units: Units, time: number): void {
    if (this.grant?.isFree) return;
    const unreported = sum(this.#unreported, units);
    requireReportable(unreported);
    this.#unreported = unreported;
    this.#used = sum(this.#used, units);
    if (time < (this.grant?.tariffChange?.getTime() ?? 0)) this.#beforeChange = unreported;
    this.#isWanted = this.isActive = true;
    if (this.due === "idle") this.due = undefined;
  }

  /** Makes it due, unless it is so for a stronger reason. */
  mark(reason: Reason): void {
    if (this.due === undefined || PRECEDENCE.indexOf(reason) < PRECEDENCE.indexOf(this.due)) this.due = reason;
  }

  /** The service has ended. */
  end(): void {
    this.mark("ended");
    this.#isWanted = this.isActive = false;
  }

  /** Makes it due if its usage calls for that. Returns whether that is the end of its final units. */
  review(): boolean {
    const { grant } = this;
    if (this.isPending || this.isBlocked) return false;
    if (grant === undefined) {
      if (this.#isWanted) this.mark("exhausted");
    } else if (this.#typesAt("end").length === 0) {
      if (grant.finalAction === undefined && this.#typesAt("threshold").length > 0) this.mark("threshold");
    } else if (grant.finalAction === undefined) this.mark("exhausted");
    else {
      this.mark(isRestriction(grant.finalAction) ? "restricted" : "ended");
      return (this.isBlocked = true);
    }
    return false;
  }

  /** Describes what is unreported, and changes nothing. */
  report(reason: Reason, time: number): Report {
    const { code, perType, asksForMore } = REASONS[reason];
    const hasUnits = this.hasUnreported;
    if (!hasUnits && this.grant === undefined) return { used: [], reportingReason: undefined, asksForMore, hasUnits };
    const granted = entriesOf(this.grant?.units ?? {});
    const triggers = perType ? this.#typesAt(reason === "threshold" ? "threshold" : "end") : [];
    const isOther = ([unit]: [Unit, bigint]): boolean =>
      triggers.length > 0 &&
      !triggers.includes(UNITS[unit].type) &&
      granted.some(([each]) => UNITS[each].type === UNITS[unit].type);
    const zeros = Object.fromEntries(granted.map(([unit]) => [unit, 0n]));
    const used = this.#byTariff(time).flatMap(([units, tariff]) => {
      const all = entriesOf(sum(zeros, units));
      const others = all.filter(isOther);
      const main = usedServiceUnit(
        all.filter((each) => !isOther(each)),
        perType ? code : undefined,
        tariff,
      );
      if (others.length === 0) return [main];
      return [main, usedServiceUnit(others, C.E_3GPP_REPORTING_REASON_OTHER_QUOTA_TYPE, tariff)];
    });
    return { used, reportingReason: perType ? undefined : code, asksForMore, hasUnits };
  }

  /** Hands what is unreported over to a request that is about to leave. */
  take(report: Report): void {
    this.#unreported = this.#beforeChange = {};
    if (!report.asksForMore) this.grant = undefined;
    if (this.due === "idle") this.isActive = false;
    this.due = undefined;
    this.#isWanted = false;
    this.isPending = true;
  }

  /** The request that names it is about to leave, and is not one that reports usage. */
  ask(): void {
    this.isPending = true;
  }

  /** Takes an answer's word on it. What was used while the request was under way counts against the new grant. */
  settle(grant: Grant | undefined): void {
    const hasGrant = grant?.outcome.isGranted === true && (grant.isFree || !!grant.outcome.grantedServiceUnit);
    this.isPending = false;
    this.isBlocked = !hasGrant && (this.isBlocked || grant?.outcome.isGranted === false);
    this.grant = hasGrant ? grant : undefined;
    this.#used = this.#unreported;
    this.#beforeChange = grant?.tariffChange ? this.#unreported : {};
    if (this.due !== "reAuth" && this.due !== "ended") this.due = undefined;
    // Asking again at once, of a server that has just given nothing, would never end.
    if (!hasGrant && !this.hasUnreported) this.#isWanted = false;
  }

  /** The types of quota that have reached their end, or their threshold. */
  #typesAt(limit: "end" | "threshold"): QuotaType[] {
    const { grant } = this;
    if (grant === undefined || grant.isFree) return [];
    return entriesOf(grant.units).flatMap(([unit, amount]) => {
      const { type } = UNITS[unit];
      const margin = BigInt(limit === "end" ? 0 : (grant.thresholds[type] ?? 0));
      // A threshold as large as the grant would bring an update for every packet.
      return amount - (this.#used[unit] ?? 0n) <= (margin < amount ? margin : 0n) ? type : [];
    });
  }

  /** RFC 8506 §5.1.1: once the tariff has changed, the units before and after are reported apart. */
  #byTariff(time: number): [Units, number | undefined][] {
    if (time < (this.grant?.tariffChange?.getTime() ?? Infinity)) return [[this.#unreported, undefined]];
    const before = this.#beforeChange;
    const since = entriesOf(this.#unreported).map(([unit, amount]) => [unit, amount - (before[unit] ?? 0n)] as const);
    return [
      [before, C.E_TARIFF_CHANGE_USAGE_UNIT_BEFORE_TARIFF_CHANGE],
      [Object.fromEntries(since), C.E_TARIFF_CHANGE_USAGE_UNIT_AFTER_TARIFF_CHANGE],
    ];
  }
}

/** TS 32.299 §6.5.3: an unknown Final-Unit-Action counts as TERMINATE. */
function isRestriction(action: number): boolean {
  return action === C.E_FINAL_UNIT_ACTION_REDIRECT || action === C.E_FINAL_UNIT_ACTION_RESTRICT_ACCESS;
}

function atLeastZero(amount: bigint): bigint {
  return amount < 0n ? 0n : amount;
}
