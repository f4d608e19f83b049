import { CommandError } from "../errors.js";
import { didYouMean, formatMilliseconds } from "../names.js";
import type { Figures, Tally } from "./tally.js";

const RULE = /^(?:(.+):)?\s*(p\d+(?:\.\d+)?|min|mean|max|failed|rate)\s*([<>]=?)\s*(\d*\.?\d+)\s*(us|ms|s|%|\/s)?\s*$/;
const MILLISECONDS: Record<string, number> = { us: 0.001, ms: 1, s: 1000 };
const COMPARE: Record<string, (value: number, limit: number) => boolean> = {
  "<": (value, limit) => value < limit,
  "<=": (value, limit) => value <= limit,
  ">": (value, limit) => value > limit,
  ">=": (value, limit) => value >= limit,
};

export interface Verdict {
  rule: string;
  /** What was measured, with its unit. */
  value: string;
  hasPassed: boolean;
}

/** One `--threshold`, on the whole run or on each step of a name. */
export class Threshold {
  readonly #rule: string;
  readonly #subjects: readonly Figures[];
  readonly #metric: string;
  readonly #unit: string;
  readonly #holds: (value: number) => boolean;
  /** It says how many failures are acceptable, so these steps' failures do not set the exit code by themselves. */
  readonly excuses: readonly Figures[];

  constructor(rule: string, tally: Tally) {
    const fail = (advice: string): never => {
      throw new CommandError(`--threshold "${rule}"${advice}`);
    };
    const [, step, metric = "", operator = "", amount, unit = ""] =
      RULE.exec(rule) ?? fail(": expected a rule such as p99<50ms, failed<1% or rate>1000");
    const units = metric === "failed" ? ["", "%"] : metric === "rate" ? ["", "/s"] : Object.keys(MILLISECONDS);
    if (!units.includes(unit)) fail(`: ${metric} takes ${units.map((each) => each || "a bare number").join(" or ")}`);
    if (Number(metric.slice(1)) > 100) fail(": a percentile is at most 100, as in p99.9");
    this.#subjects = step === undefined ? [tally.total] : tally.steps.filter(({ name }) => name === step.trim());
    if (this.#subjects.length === 0) {
      const names = [...new Set(tally.steps.map(({ name }) => name))];
      fail(`: no step is called "${step}"${didYouMean(step ?? "", names) || `; there are ${names.join(", ")}`}`);
    }
    this.#rule = rule;
    this.#metric = metric;
    this.#unit = unit;
    this.#holds = (value) => COMPARE[operator]?.(value, Number(amount) * (MILLISECONDS[unit] ?? 1)) ?? false;
    this.excuses = metric !== "failed" ? [] : step === undefined ? tally.steps : this.#subjects;
  }

  judge(seconds: number): Verdict {
    const values = this.#subjects.map((figures) => this.#measure(figures, seconds));
    const value = values.find((each) => !this.#holds(each)) ?? values[0] ?? NaN;
    return { rule: this.#rule, value: this.#format(value), hasPassed: this.#holds(value) };
  }

  /** NaN, which passes no rule, where there is nothing to measure. */
  #measure({ latency, count, failed }: Figures, seconds: number): number {
    const metric = this.#metric;
    if (metric === "failed") return this.#unit === "%" ? (100 * failed) / count : failed;
    if (metric === "rate") return latency.count / seconds;
    if (latency.count === 0) return NaN;
    return metric.startsWith("p")
      ? latency.percentile(Number(metric.slice(1)))
      : latency[metric as "min" | "mean" | "max"];
  }

  #format(value: number): string {
    if (Number.isNaN(value)) return "nothing to measure";
    if (this.#metric === "rate") return `${value.toFixed(1)}/s`;
    return this.#metric === "failed"
      ? `${Number(value.toPrecision(this.#unit ? 4 : 16))}${this.#unit}`
      : formatMilliseconds(value);
  }
}
