import { AvpEncodeError, DiameterError, propertyName } from "../../message/index.js";
import { CommandError } from "../errors.js";

export type Path = readonly PropertyKey[];

/** The complaint about a key, when no property is near enough to suggest. */
const UNKNOWN_KEY = /has no property "[^"]*"$/;

/** A value from a YAML or JSON file that knows its place there. Every scalar is its source text, or `null`. */
export class Located {
  readonly #placeOf: (path: Path) => string;

  constructor(
    readonly value: unknown,
    placeOf: (path: Path) => string,
  ) {
    this.#placeOf = placeOf;
  }

  /** `file:line` of what is at `path`, or of the nearest thing above it. */
  place(path: Path = []): string {
    return this.#placeOf(path);
  }

  /** The same place, for messages about a value that need not stay in memory. */
  withoutValue(): Located {
    return new Located(undefined, this.#placeOf);
  }

  at(...path: Path): Located {
    const value = path.reduce((outer, key) => (outer as Record<PropertyKey, unknown> | undefined)?.[key], this.value);
    return new Located(value, (rest) => this.place([...path, ...rest]));
  }

  error(cause: string, path: Path = []): CommandError {
    return new CommandError(`${this.place(path)}: ${cause}`);
  }

  /** For a promise's `catch`: puts the line of `path` before the failure's message. */
  blame(...path: Path): (error: unknown) => never {
    return (error) => {
      throw error instanceof DiameterError ? this.error(error.message, path) : error;
    };
  }

  /** Runs `work`, which reads this value or the part of it at `path`, and adds the line to its complaint. */
  explain<T>(work: () => T, path: Path = []): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof AvpEncodeError)) return this.blame(...path)(error);
      const steps = error.path.split(/[.[\]]+/).filter(Boolean);
      // An error about a key quotes it, and has the path of the object around it.
      const quoted = /"([^"]*)"/.exec(error.reason)?.[1] ?? "";
      const inner = [...steps.slice(steps[0] === "header" ? 0 : 1), quoted];
      const hint = UNKNOWN_KEY.test(error.reason)
        ? "; an AVP outside the grammar goes in additionalAvps, as { name, value }"
        : "";
      throw this.error((steps.length === 1 ? error.reason : error.message) + hint, [...path, ...inner]);
    }
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether two keys name the same thing, in camelCase, snake_case or as an AVP. */
export function isSameKey(a: string, b: string): boolean {
  return propertyName(a).toLowerCase() === propertyName(b).toLowerCase();
}
