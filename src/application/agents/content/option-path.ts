// A mistake deep in a stage's options says where it is, so that `diameter serve` can name the line of its file.
import { DiameterError } from "../../../message/index.js";
import { NodeError } from "../../../node/errors.js";

/** A mistake in the options of an agent's stage. Its `cause` is the same complaint without the path. */
export class OptionError extends NodeError {
  /** The keys and indices that lead to the mistake, such as `["rules", 0, "when", "userName"]`. */
  readonly path: readonly (string | number)[];
  declare readonly cause: DiameterError;

  /** @internal */
  constructor(path: readonly (string | number)[], cause: DiameterError) {
    const place = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
    super("ERR_DIAMETER_INVALID_OPTION", `${place.replace(/^\./, "")}: ${cause.message}`, { cause });
    this.path = path;
  }
}

/** Runs `work`, which reads the option `step`, and adds that step to the path of its complaint. */
export function inOption<T>(step: string | number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof OptionError) throw new OptionError([step, ...error.path], error.cause);
    throw error instanceof DiameterError ? new OptionError([step], error) : error;
  }
}

/** Reads each item of the list option `name`. */
export function eachOption<T, R>(name: string, items: readonly T[], read: (item: T, index: number) => R): R[] {
  return inOption(name, () => items.map((item, index) => inOption(index, () => read(item, index))));
}

/** One value will do for a list. */
export type OneOrMore<T> = T | readonly T[];

export function listOf<T>(given: OneOrMore<T> | undefined): readonly T[] {
  return given === undefined ? [] : Array.isArray(given) ? (given as T[]) : [given as T];
}

/** The check of an option that takes one value or a list that is not empty. */
export function oneOrMore(check: (value: unknown) => string | undefined): (value: unknown) => string | undefined {
  return (given) => {
    const items = listOf(given);
    if (items.length === 0) return "one value or more";
    for (const item of items) {
      const expected = check(item);
      if (expected !== undefined) return `${expected}, or a list of such`;
    }
    return undefined;
  };
}
