import { escapeMarkup } from "./markup.js";

/** Of passed cases and of failed ones. */
const MAX_CASES = 50_000;
const MAX_PROBLEMS = 20;

export interface TestCase {
  name: string;
  seconds: number;
  problems: readonly string[];
  /** It could not be carried out, as when no answer came. */
  isError?: boolean;
}

/** Test results in the JUnit XML that CI servers read. */
export class JUnitReport {
  readonly #suite: string;
  readonly #startedAt = new Date();
  readonly #cases: string[] = [];
  readonly #counts = { passed: 0, failures: 0, errors: 0 };
  readonly #unlisted = { passed: 0, failed: 0 };

  constructor(suite: string) {
    this.#suite = escapeMarkup(suite);
  }

  /** `describe` is called only for a case that is listed. */
  add(hasPassed: boolean, describe: () => TestCase): void {
    const { passed, failures, errors } = this.#counts;
    if ((hasPassed ? passed : failures + errors) >= MAX_CASES) this.#unlisted[hasPassed ? "passed" : "failed"]++;
    else this.#list(describe());
  }

  toString(): string {
    const { passed, failures, errors } = this.#counts;
    const seconds = ((Date.now() - this.#startedAt.getTime()) / 1000).toFixed(3);
    const totals = `name="${this.#suite}" tests="${passed + failures + errors}" failures="${failures}" errors="${errors}" time="${seconds}"`;
    const unlisted = this.#unlisted;
    const remark = `    <system-out>Not listed: ${unlisted.passed} passed, ${unlisted.failed} failed</system-out>`;
    return [
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<testsuites ${totals}>`,
      `  <testsuite ${totals} skipped="0" timestamp="${this.#startedAt.toISOString().slice(0, 19)}">`,
      ...this.#cases,
      ...(unlisted.passed + unlisted.failed > 0 ? [remark] : []),
      "  </testsuite>",
      "</testsuites>\n",
    ].join("\n");
  }

  #list({ name, seconds, problems, isError }: TestCase): void {
    const start = `    <testcase classname="${this.#suite}" name="${escapeMarkup(name)}" time="${seconds.toFixed(6)}"`;
    const lines = problems.slice(0, MAX_PROBLEMS).map((problem) => escapeMarkup(problem.slice(0, 1000)));
    const tag = isError ? "error" : "failure";
    this.#counts[lines.length === 0 ? "passed" : (`${tag}s` as const)]++;
    const body = `\n      <${tag} message="${lines[0]}">${lines.join("\n")}</${tag}>\n    `;
    this.#cases.push(lines.length === 0 ? `${start}/>` : `${start}>${body}</testcase>`);
  }
}
