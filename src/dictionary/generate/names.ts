/** Turns names from a dictionary, which may hold any characters, into identifiers. */
import { propertyName } from "../../message/schema/property-names.js";

/** Hands out each name once. */
export class Namespace {
  readonly #taken: Set<string>;
  readonly #counts = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    this.#taken = new Set(reserved);
  }

  /** The wanted name if it is free, else the second choice, numbered if need be. */
  claim(wanted: string, secondChoice = wanted): string {
    let name = this.#taken.has(wanted) ? secondChoice : wanted;
    let count = this.#counts.get(secondChoice) ?? 1;
    while (this.#taken.has(name)) name = `${secondChoice}${++count}`;
    this.#counts.set(secondChoice, count);
    this.#taken.add(name);
    return name;
  }
}

function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** `CC-Money` is `CcMoney`. The result may be empty, or start with a digit. */
export function pascalCase(name: string): string {
  return capitalise(propertyName(name));
}

/** The letters and digits of `text` as a class name. `stem` goes in front if they do not start with a letter. */
export function classIdentifier(text: string, stem: string): string {
  const bare = text.replace(/[^A-Za-z0-9]/g, "");
  return /^[A-Za-z]/.test(bare) ? capitalise(bare) : stem + bare;
}

/** The letters and digits of `text` as the name of the property for the AVP with this code. */
export function propertyIdentifier(text: string, code: number): string {
  const bare = text.replace(/[^A-Za-z0-9]/g, "");
  return /^[A-Za-z]/.test(bare) ? bare : `avp${bare || code}`;
}

/** Joins a constant's name as python-diameter does: in capitals, with `_` for each character that is no letter or digit. */
export function constantName(...parts: string[]): string {
  const name = parts
    .join("_")
    .replace(/[^A-Za-z0-9]/g, "_")
    .toUpperCase();
  // No class name has an underscore, so the two kinds never collide.
  return /^[A-Z].*_/.test(name) ? name : `CONSTANT_${name}`;
}
