// How test runners compare the parts of an instance that hold no value. Jest walks an instance's symbols too, and
// would compare bytes, caches and connections. It leaves to `isEqualNode` any object that has these three members.
import { isDeepStrictEqual } from "node:util";
import { isAvp } from "../avp/members.js";
import type { Content } from "./content.js";
import { isGroup } from "./field-values.js";
import { CONTENT } from "./symbols.js";

export function compareBy<T extends object>(prototype: T, isEqual: (a: T, b: T) => boolean): void {
  function isEqualNode(this: T, other: T): boolean {
    return isEqual(this, other);
  }
  function cloneNode(this: T): T {
    return this;
  }
  Object.defineProperties(prototype, {
    nodeType: { value: 1 },
    nodeName: { value: "" },
    isEqualNode: { value: isEqualNode },
    // For a diff, Jest copies all that it can reach, and a copied DataView throws. A custom element copies itself.
    tagName: { value: "hidden-state" },
    attributes: { value: [] },
    childNodes: { value: [] },
    cloneNode: { value: cloneNode },
  });
}

/** Whether the same properties have equal values, whether those were received or given. */
export function haveSameValues(a: Content, b: Content): boolean {
  const [ours, theirs] = [a, b].map((content) => {
    const { values, others } = content.snapshot();
    return [values.map(([field, value]) => [field.property, value]), others];
  });
  return isSame(ours, theirs);
}

interface Matcher {
  asymmetricMatch?: (actual: unknown) => boolean;
}

function isSame(actual: unknown, expected: unknown): boolean {
  const matcher = expected as Matcher | null | undefined;
  if (typeof matcher?.asymmetricMatch === "function") return matcher.asymmetricMatch(actual);
  if (isGroup(actual) && isGroup(expected)) return haveSameValues(actual[CONTENT], expected[CONTENT]);
  if (isAvp(actual) && isAvp(expected)) return actual.asBytes().equals(expected.asBytes());
  if (!Array.isArray(actual) || !Array.isArray(expected)) return isDeepStrictEqual(actual, expected);
  return actual.length === expected.length && actual.every((item, index) => isSame(item, expected[index]));
}
