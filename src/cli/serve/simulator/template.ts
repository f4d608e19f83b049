// Values of a simulator's rule that depend on the request: `${request.NAME}`, and `forEach` with `${each.NAME}`.
import { type Avp, AvpGrouped, type Dictionary, type Message, propertyName } from "../../../message/index.js";
import { isRecord, isSameKey, type Located } from "../../input/document.js";
import { didYouMean } from "../../names.js";

const REFERENCE = /\$\{(request|each)(?:\.([^{}]*))?\}/g;
const FOR_EACH = "forEach";

interface Scope {
  request: readonly Avp[];
  each?: Avp | undefined;
}

/** Gives undefined for a value that the request lacks, and its key is then left out. */
type Fill = (scope: Scope) => unknown;
type Finder = (scope: Scope) => readonly Avp[];

export class Template {
  /** Whether no value depends on the request. */
  isConstant = true;
  readonly #dictionary: Dictionary;
  readonly #fill: Fill;

  constructor(values: Record<string, unknown>, place: Located, dictionary: Dictionary) {
    this.#dictionary = dictionary;
    if (FOR_EACH in values) throw place.error("forEach repeats a Grouped AVP, and so belongs inside one", [FOR_EACH]);
    this.#fill = this.#compile(values, place, false);
  }

  valuesFor(request: Message): Record<string, unknown> {
    return this.#fill({ request: request.avps }) as Record<string, unknown>;
  }

  /** All that is known before a request comes, so that it can be checked. Each `forEach` gives one group. */
  get sample(): Record<string, unknown> {
    return this.#fill({ request: SAMPLE }) as Record<string, unknown>;
  }

  #compile(value: unknown, place: Located, isRepeated: boolean): Fill {
    if (typeof value === "string") return this.#compileText(value, place, isRepeated);
    if (Array.isArray(value)) {
      const items = value.map((item, index) => this.#compile(item, place.at(index), isRepeated));
      return (scope) => items.flatMap((item) => item(scope)).filter((item) => item !== undefined);
    }
    if (!isRecord(value)) return () => value;
    const { [FOR_EACH]: repeated, ...members } = value;
    const fills = Object.entries(members).map(
      ([key, member]) => [key, this.#compile(member, place.at(key), isRepeated || repeated !== undefined)] as const,
    );
    const fill: Fill = (scope) =>
      Object.fromEntries(
        fills.map(([key, member]) => [key, member(scope)] as const).filter(([, each]) => each !== undefined),
      );
    if (repeated === undefined) return fill;
    if (typeof repeated !== "string") throw place.error("forEach takes the name of an AVP of the request", [FOR_EACH]);
    const [, root = "request", path = ""] = /^(?:(request|each)\.)?(.*)$/s.exec(repeated)!;
    const find = this.#finder(root, path, place.at(FOR_EACH), isRepeated);
    return (scope) => {
      if (scope.request === SAMPLE) return fill(scope);
      const groups = find(scope).map((each) => fill({ request: scope.request, each }));
      return groups.length > 1 ? groups : groups[0];
    };
  }

  #compileText(text: string, place: Located, isRepeated: boolean): Fill {
    const references = [...text.matchAll(REFERENCE)];
    const finders = references.map(([, root, path = ""]) => this.#finder(root!, path, place, isRepeated));
    if (finders.length === 0) return () => text;
    if (references[0]![0] === text) return (scope) => valuesOf(finders[0]!(scope).slice(0, 1));
    return (scope) => {
      const found = finders.map((find) => find(scope)[0]);
      let index = 0;
      return found.includes(undefined) ? undefined : text.replace(REFERENCE, () => textOf(found[index++]!));
    };
  }

  /** A step of a path is an AVP's name, which stands for all its occurrences, or the number of one from 0. */
  #finder(root: string, path: string, place: Located, isRepeated: boolean): Finder {
    this.isConstant = false;
    if (root === "each" && !isRepeated) throw place.error('"each" has a value only in a group that has forEach');
    if (root === "request" && path === "")
      throw place.error("name one of the request's AVPs, such as request.userName");
    const steps = path === "" ? [] : path.split(".");
    for (const step of steps) {
      if (/^\d+$/.test(step) || this.#dictionary.findAvp(step)) continue;
      const names = this.#dictionary.avps().map(({ name }) => propertyName(name));
      throw place.error(`no AVP is called "${step}"${didYouMean(step, names)}`);
    }
    const filters = steps.map((step, index) => {
      const name = this.#dictionary.findAvp(step)?.name;
      if (name === undefined) return (avps: readonly Avp[]) => avps.slice(Number(step), Number(step) + 1);
      const isTop = index === 0 && root === "request";
      return (avps: readonly Avp[]) =>
        (isTop ? avps : avps.flatMap(membersOf)).filter((avp) => avp.name === name || isSameKey(avp.name, name));
    });
    return ({ request, each }) =>
      filters.reduce((avps, filter) => filter(avps), root === "request" ? request : each ? [each] : []);
  }
}

/** Stands for the AVPs of a request that has yet to come. */
const SAMPLE: readonly Avp[] = [];

function membersOf(avp: Avp): Avp[] {
  return avp instanceof AvpGrouped ? avp.value : [];
}

/** The values of the occurrences of one AVP, as a file would give them. */
function valuesOf(avps: readonly Avp[]): unknown {
  const values = avps.map((avp) => {
    if (!(avp instanceof AvpGrouped)) return avp.toJSON().value ?? avp.toJSON().payload;
    const known = avp.value.filter(({ definition }) => definition !== undefined);
    const names = new Set(known.map(({ name }) => name));
    return Object.fromEntries([...names].map((name) => [name, valuesOf(known.filter((each) => each.name === name))]));
  });
  return values.length > 1 ? values : values[0];
}

function textOf(avp: Avp): string {
  const value = valuesOf([avp]);
  return typeof value === "string" || typeof value === "number" ? String(value) : avp.payload.toString();
}
