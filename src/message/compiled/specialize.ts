// Code made at run time, for speed alone: every caller has a slower way that needs none.
// Only the package's own text and numbers go into it. Names and values come in as bindings.

/** Code is made only at every so many uses of the slower way, so that what comes once costs none. */
export const MISSES_PER_FUNCTION = 64;

let isAllowed = true;
/** Makes each text unique, since the engine would share one function, and its profile, among equal ones. */
let serial = 0;

/** Runs `body` with the bindings in scope, or gives undefined where Node forbids making code from strings. */
export function specialize<T>(body: string, bindings: Record<string, unknown>): T | undefined {
  if (!isAllowed) return undefined;
  try {
    const prologue = `"use strict"; const { ${Object.keys(bindings).join(", ")} } = bindings; // ${++serial}`;
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- this is the one place that makes code
    return (new Function("bindings", `${prologue}\n${body}`) as (bindings: object) => T)(bindings);
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
    isAllowed = false;
    return undefined;
  }
}
