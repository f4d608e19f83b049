import { type CheckedStep, type Outcome, problemsOf } from "../scenario/index.js";
import { Histogram } from "./histogram.js";
import { failureName } from "./servers.js";

/** A peer could send a new result each time. */
const MAX_RESULTS = 100;
/** A histogram takes 50 KB, and a replayed trace has thousands of steps. */
const MAX_STEPS = 100;
const MAX_PROBLEMS_PER_STEP = 10;

export interface ResultCount {
  code: number | null;
  name: string;
  isSuccess: boolean;
  count: number;
}

/** The outcomes of one step, or of all. */
export class Figures {
  /** For a request, until its answer; for an await, until the peer's request. */
  readonly latency = new Histogram();
  /** One example of each way in which the step has failed. */
  readonly problems = new Map<string, { examples: string[]; count: number }>();
  count = 0;
  failed = 0;

  constructor(
    readonly name: string,
    readonly place?: string,
  ) {}
}

/** The outcomes of a run, in fixed memory. */
export class Tally {
  readonly total = new Figures("all");
  readonly results = new Map<string, ResultCount>();
  /** The requests that got no answer, by cause. */
  readonly failures: Record<string, number> = {};
  readonly #steps = new Map<CheckedStep, Figures>();
  readonly #others = new Figures("all later steps");
  readonly #hasOthers: boolean;
  sent = 0;

  constructor(steps: readonly CheckedStep[]) {
    for (const step of steps.slice(0, MAX_STEPS)) this.#steps.set(step, new Figures(step.name, step.place.place()));
    this.#hasOthers = steps.length > MAX_STEPS;
  }

  get steps(): Figures[] {
    return [...this.#steps.values(), ...(this.#hasOthers ? [this.#others] : [])];
  }

  /** Gives the name under which a request's outcome is counted. */
  add(outcome: Outcome): string | undefined {
    const { step, milliseconds, result, error, hasPassed } = outcome;
    const figures = this.#steps.get(step) ?? this.#others;
    figures.count++;
    this.total.count++;
    if (milliseconds !== undefined) figures.latency.add(milliseconds);
    if (!hasPassed) this.#addProblem(figures, outcome);
    if (error) {
      const cause = failureName(error) ?? "not sent";
      this.failures[cause] = (this.failures[cause] ?? 0) + 1;
      this.sent++;
      return cause;
    }
    if (!result) return undefined;
    this.sent++;
    this.total.latency.add(milliseconds as number);
    const { code = null, text, isSuccess } = result;
    const isListed = this.results.has(text) || this.results.size < MAX_RESULTS;
    const name = isListed ? text : `other ${isSuccess ? "successes" : "results"}`;
    let entry = this.results.get(name);
    if (!entry) this.results.set(name, (entry = { code: isListed ? code : null, name, isSuccess, count: 0 }));
    entry.count++;
    return name;
  }

  #addProblem(figures: Figures, outcome: Outcome): void {
    figures.failed++;
    this.total.failed++;
    const { mismatches, error, result } = outcome;
    const key = `${failureName(error)} ${result?.code} ${mismatches.map(({ path }) => path.join()).join(" ")}`;
    const problem = figures.problems.get(key);
    if (problem) problem.count++;
    else if (figures.problems.size < MAX_PROBLEMS_PER_STEP)
      figures.problems.set(key, { examples: problemsOf(outcome), count: 1 });
  }
}
