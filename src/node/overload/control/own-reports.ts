// The reports that a node makes, with their sequence numbers (RFC 7683 §5.2.1.4).
import type { NodeCore } from "../../core.js";
import { declaredBy } from "./declared.js";
import type { Wish } from "./meter.js";
import type { OverloadControlOptions, OverloadReport, OverloadReportType } from "./options.js";
import { type ByType, noneByType } from "./tally.js";

const DEFAULT_VALIDITY = 10;
/** Validity counts from the first sight of a number, so a report gets a new one when this part of it has passed. */
const RENEWAL = 1 / 3;
/** Beyond this many, the oldest is forgotten: it gets a new number, or expires at the senders in place of ending. */
const MOST_EDITIONS = 1024;

/** A report under one sequence number. A validity of 0 says that it has ended. */
export interface Edition extends Wish {
  readonly sequence: bigint;
  readonly validity: number;
}

let lastSequence = 0n;

/** Taken from the clock, so that the numbers go on rising after a restart. */
function nextSequence(): bigint {
  const clock = BigInt(Date.now()) * 1000n;
  return (lastSequence = clock > lastSequence ? clock : lastSequence + 1n);
}

export class OwnReports {
  readonly #declared: readonly OverloadReport[];
  readonly #options: OverloadControlOptions;
  readonly #validity: number;
  readonly #editions = new Map<string, { edition: Edition; type: OverloadReportType; madeAt: number }>();

  constructor(core: NodeCore, options: OverloadControlOptions) {
    this.#declared = declaredBy(core);
    this.#options = options;
    this.#validity = options.validity ?? DEFAULT_VALIDITY;
  }

  get hasDeclared(): boolean {
    return this.#declared.length > 0;
  }

  /** Those that senders may still be obeying. */
  countInForce(time: number): ByType {
    const counts = noneByType();
    for (const { edition, type, madeAt } of this.#editions.values())
      if (time < madeAt + edition.validity) counts[type]++;
    return counts;
  }

  /** The report to put in an answer now, if any. */
  current(
    type: OverloadReportType,
    applicationId: number,
    measured: Wish | undefined,
    isAgent: boolean,
    time: number,
  ): Edition | undefined {
    const editions = this.#editions;
    if (measured === undefined && this.#declared.length === 0 && editions.size === 0) return undefined;
    const wish = this.#wish(type, applicationId, measured, isAgent);
    const key = `${type} ${applicationId} ${type === "peer" && isAgent}`;
    const last = editions.get(key);
    const age = time - (last?.madeAt ?? -Infinity);
    const isInForce = last !== undefined && last.edition.validity > 0;
    if (wish === undefined && !isInForce) {
      // The end is told for as long as a sender may still be obeying.
      if (age <= this.#validity) return last!.edition;
      editions.delete(key);
      return undefined;
    }
    const isSame =
      isInForce && wish !== undefined && wish.reduction === last.edition.reduction && wish.rate === last.edition.rate;
    if (isSame && age < this.#validity * RENEWAL) return last.edition;
    const content = wish
      ? { ...wish, validity: this.#validity }
      : { reduction: 0, rate: last!.edition.rate, validity: 0 };
    const edition = { ...content, sequence: nextSequence() };
    if (last === undefined && editions.size >= MOST_EDITIONS) editions.delete(editions.keys().next().value!);
    editions.set(key, { edition, type, madeAt: time });
    return edition;
  }

  /** The strictest of what is declared and what is measured. */
  #wish(
    type: OverloadReportType,
    applicationId: number,
    measured: Wish | undefined,
    isAgent: boolean,
  ): Wish | undefined {
    const { reports, algorithm } = this.#options;
    const isUsual = type === "host" || (type === "peer" && isAgent);
    const declared: Wish[] = this.#declared.filter(
      (report) =>
        (report.type === undefined ? isUsual : report.type === type) &&
        (report.applicationId ?? applicationId) === applicationId,
    );
    const isMeasured = measured !== undefined && (reports?.includes(type) ?? isUsual);
    const wishes = isMeasured ? [...declared, measured] : declared;
    if (wishes.length === 0) return undefined;
    const hasRate = declared.length > 0 ? declared.every(({ rate }) => rate !== undefined) : algorithm === "rate";
    const reductions = wishes.flatMap(({ reduction }) => reduction ?? []);
    return {
      reduction: reductions.length > 0 ? Math.max(...reductions) : undefined,
      rate: hasRate ? Math.min(...wishes.flatMap(({ rate }) => rate ?? [])) : undefined,
    };
  }
}
