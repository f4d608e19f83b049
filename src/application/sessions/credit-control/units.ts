// Amounts of service units, and their form in a Used-Service-Unit.
import * as C from "../../../constants/index.js";
import { UsedServiceUnit } from "../../../message/avp/grouped/index.js";
import type { AvpGroup } from "../../../message/index.js";
import { invalidOption } from "../../../node/errors.js";
import { type Check, checkOptions } from "../../../node/support/option-checks.js";
import { read } from "../reading.js";
import type { Usage } from "./types.js";

export type Unit = keyof Usage;
export type Units = Partial<Record<Unit, bigint>>;
/** TS 32.299 gives each type of quota its own threshold and its own Reporting-Reason. */
export type QuotaType = "time" | "volume" | "specific";

const MAX_32 = 2n ** 32n - 1n;
const MAX_64 = 2n ** 64n - 1n;

export const UNITS: Record<Unit, { code: number; type: QuotaType; max: bigint }> = {
  ccTime: { code: C.AVP_CC_TIME, type: "time", max: MAX_32 },
  ccTotalOctets: { code: C.AVP_CC_TOTAL_OCTETS, type: "volume", max: MAX_64 },
  ccInputOctets: { code: C.AVP_CC_INPUT_OCTETS, type: "volume", max: MAX_64 },
  ccOutputOctets: { code: C.AVP_CC_OUTPUT_OCTETS, type: "volume", max: MAX_64 },
  ccServiceSpecificUnits: { code: C.AVP_CC_SERVICE_SPECIFIC_UNITS, type: "specific", max: MAX_64 },
};

const NAMES = Object.keys(UNITS) as Unit[];

const isAmount: Check = (value) =>
  (typeof value === "bigint" || Number.isSafeInteger(value)) && (value as number) >= 0
    ? undefined
    : "a whole number from 0";
const CHECKS = Object.fromEntries(NAMES.map((unit) => [unit, isAmount])) as Record<Unit, Check>;

export function entriesOf(units: Units): [Unit, bigint][] {
  return Object.entries(units) as [Unit, bigint][];
}

export function isZero(units: Units): boolean {
  return Object.values(units).every((amount) => amount === 0n);
}

export function unitsOfUsage(usage: Usage): Units {
  const given = Object.entries(checkOptions("the usage", usage, CHECKS)) as [Unit, number | bigint][];
  const units: Units = Object.fromEntries(given.map(([unit, amount]) => [unit, BigInt(amount)]));
  const { ccInputOctets: input, ccOutputOctets: output } = units;
  if ((input ?? output) !== undefined) units.ccTotalOctets ??= (input ?? 0n) + (output ?? 0n);
  return units;
}

export function unitsOfGroup(group: AvpGroup): Units {
  const units: Units = {};
  for (const unit of NAMES) {
    const amount = read<number | bigint>(group, UNITS[unit].code);
    if (amount !== undefined) units[unit] = BigInt(amount);
  }
  return units;
}

export function sum(a: Units, b: Units): Units {
  const total = { ...a };
  for (const [unit, amount] of entriesOf(b)) total[unit] = (total[unit] ?? 0n) + amount;
  return total;
}

export function requireReportable(units: Units): void {
  for (const [unit, amount] of entriesOf(units)) {
    if (amount > UNITS[unit].max) throw invalidOption(`${unit} would reach ${amount}, which no request can report`);
  }
}

export function usedServiceUnit(
  units: [Unit, bigint][],
  reportingReason: number | undefined,
  tariffChangeUsage: number | undefined,
): UsedServiceUnit {
  const amounts = units.map(([unit, amount]) => [unit, unit === "ccTime" ? Number(amount) : amount] as const);
  return new UsedServiceUnit({ ...Object.fromEntries(amounts), reportingReason, tariffChangeUsage });
}
