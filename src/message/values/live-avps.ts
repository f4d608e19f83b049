// The list of AVPs of a command that 0.1 had without a grammar. It was all that such a message held, so a program may
// edit the list, or an Avp in it, at any time. The message now has properties too, and the two are kept alike: from when
// the list is first asked for, each use of the message's Content begins with a look at whether the list has changed.
import { type Avp, readAvps } from "../avp/avp.js";
import { refuse } from "../avp/codecs.js";
import { avpsAsBytes, isAvp } from "../avp/members.js";
import { encodeContent } from "../codec/encode.js";
import type { AvpGroup } from "../group.js";
import { FLAG_VENDOR, HEADER_LENGTH } from "../wire/layout.js";
import { Source } from "../wire/received-bytes.js";
import type { Cell, Content } from "./content.js";
import { CONTENT, LIVE_AVPS } from "./symbols.js";

export class LiveAvps {
  #list: Avp[];
  // The bytes of the list and of the Content, when the two were last alike.
  #listed: Source;
  #held: Buffer;
  /** What a new message starts with, which gives way to an AVP of the same kind. */
  readonly #defaults: Avp[];
  readonly #content: Content;

  private constructor(content: Content) {
    this.#content = content;
    this.#held = encodeContent(content);
    this.#listed = this.#sourceOf(this.#held);
    this.#list = readAvps(this.#listed);
    const defaults = content.plan.defaults.filter(({ field, value }) => content.cellOf(field)?.value === value);
    this.#defaults = this.#list.filter((avp) => defaults.some(({ field }) => kindOf(field) === kindOf(avp)));
  }

  /** The message's own, which is made on first use. */
  static of(message: AvpGroup & { [LIVE_AVPS]?: LiveAvps }): LiveAvps {
    if (message[LIVE_AVPS] !== undefined) return message[LIVE_AVPS];
    const live = new LiveAvps(message[CONTENT]);
    Object.defineProperty(message, LIVE_AVPS, { value: live });
    Object.defineProperty(message, CONTENT, LiveAvps.#reconciling);
    return live;
  }

  /** One function for all messages, so that they keep one hidden class. */
  static readonly #reconciling = {
    get(this: { [LIVE_AVPS]: LiveAvps }): Content {
      const live = this[LIVE_AVPS];
      if (live.#isEdited()) live.reconcile();
      return live.#content;
    },
  };

  /** The list, with all edits of the properties in it. */
  get list(): Avp[] {
    this.reconcile();
    return this.#list;
  }

  /** Replaces every AVP. */
  set list(avps: Avp[]) {
    this.#receive(avps);
    this.#list = avps;
  }

  append(avp: Avp): void {
    // While the list is ahead, nothing has used the Content since the last append.
    (this.#isEdited() ? this.#list : this.list).push(avp);
  }

  /** Gives each side the other's edits. If both have changed the AVPs of one code, the list wins. */
  reconcile(): void {
    const list = this.#list;
    const inList = this.#isEdited() ? this.#editedKinds() : undefined;
    const bytes = this.#content.touched ? encodeContent(this.#content) : this.#held;
    if (!bytes.equals(this.#held)) {
      const [before, now] = [readAvps(this.#sourceOf(this.#held)), readAvps(this.#sourceOf(bytes))];
      for (const kind of changedKinds(before, now)) if (!inList?.has(kind)) replaceKind(list, kind, now);
      this.#held = bytes;
      this.#listed = this.#sourceOf(avpsAsBytes(list));
    }
    if (inList !== undefined) this.#takeList(inList);
  }

  #sourceOf(bytes: Buffer): Source {
    return new Source(bytes, -HEADER_LENGTH, this.#content.dictionary);
  }

  /** How many AVPs the list had, if it still begins with them all, and otherwise -1. */
  #intact(): number {
    const source = this.#listed;
    let count = 0;
    for (let at = 0; source.lengthAt(at, source.bytes.length) !== 0; at = source.after(at)) {
      if (!isAt(source, at, this.#list[count++])) return -1;
    }
    return count;
  }

  #isEdited(): boolean {
    return this.#intact() !== this.#list.length;
  }

  #editedKinds(): Set<string> {
    const list = this.#list;
    for (const avp of list) if (!isAvp(avp)) refuse("an Avp in avps", avp);
    for (const preset of this.#defaults.filter((avp) => list.includes(avp))) {
      if (list.some((avp) => avp !== preset && kindOf(avp) === kindOf(preset))) list.splice(list.indexOf(preset), 1);
    }
    const intact = this.#intact();
    return intact < 0 ? changedKinds(readAvps(this.#listed), list) : new Set(list.slice(intact).map(kindOf));
  }

  /** The groups and the `additionalAvps` that the program holds stay the message's, unless the list has changed them. */
  #takeList(changed: ReadonlySet<string>): void {
    const content = this.#content;
    const { additional = [] } = content;
    const kept: Cell[] = [];
    for (let cell = content.cells; cell !== undefined; cell = cell.next) {
      if (cell.field.isGroup && !changed.has(kindOf(cell.field))) kept.push(cell);
    }
    this.#receive(this.#list);
    for (const { field, value } of kept) content.hold(field, value);
    additional.length = 0;
    for (const avp of content.getAdditional()) additional.push(avp);
    content.setAdditional(additional);
  }

  #receive(avps: readonly Avp[]): void {
    this.#held = avpsAsBytes(avps);
    this.#listed = this.#sourceOf(this.#held);
    this.#content.receive(this.#sourceOf(this.#held), 0, this.#held.length, 0);
  }
}

/** Whether it would be written as the AVP at `at`. Most values are too short for a call of `equals` to pay. */
function isAt(source: Source, at: number, avp: Avp | undefined): boolean {
  if (!isAvp(avp) || avp.code !== source.codeAt(at) || avp.vendorId !== source.vendorAt(at)) return false;
  const [{ payload }, start] = [avp, source.payloadStart(at)];
  const flags = avp.isVendor ? avp.flags | FLAG_VENDOR : avp.flags;
  if (flags !== source.flagsAt(at) || payload.length !== source.payloadEnd(at) - start) return false;
  for (let index = 0; index < payload.length; index++) if (payload[index] !== source.bytes[start + index]) return false;
  return true;
}

function isSame(a: Avp, b: Avp | undefined): boolean {
  return a.flags === b?.flags && a.payload.equals(b.payload);
}

function kindOf({ code, vendorId }: { code: number; vendorId: number }): string {
  return `${vendorId}:${code}`;
}

function byKind(avps: readonly Avp[]): Map<string, Avp[]> {
  const kinds = new Map<string, Avp[]>();
  for (const avp of avps) if (!kinds.get(kindOf(avp))?.push(avp)) kinds.set(kindOf(avp), [avp]);
  return kinds;
}

/** In the order in which they occur now, and then those that are gone. */
function changedKinds(before: readonly Avp[], now: readonly Avp[]): Set<string> {
  const [old, current] = [byKind(before), byKind(now)];
  const isChanged = (kind: string): boolean => {
    const [a = [], b = []] = [old.get(kind), current.get(kind)];
    return a.length !== b.length || a.some((avp, index) => !isSame(avp, b[index]));
  };
  return new Set([...current.keys(), ...old.keys()].filter(isChanged));
}

/** Gives `list` the AVPs of one kind that `from` has, at their places there. One that is unchanged stays the same object. */
function replaceKind(list: Avp[], kind: string, from: readonly Avp[]): void {
  const old = list.filter((avp) => kindOf(avp) === kind);
  let kept = 0;
  for (const avp of list) if (kindOf(avp) !== kind) list[kept++] = avp;
  list.length = kept;
  let next = 0;
  for (const [at, avp] of from.entries()) {
    if (kindOf(avp) !== kind) continue;
    const former = old[next++];
    list.splice(at, 0, isSame(avp, former) ? former! : avp);
  }
}
