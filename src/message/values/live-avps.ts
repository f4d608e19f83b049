// The list of AVPs of a command that 0.1 had without a grammar. It was all that such a message held, so a program may
// edit the list, or an Avp in it, at any time. The message now has properties too, and the two are kept alike: from when
// the list is first asked for, each use of the message's Content begins with a look at whether the list has changed.
import { type Avp, readAvps } from "../avp/avp.js";
import { avpsAsBytes, isAvp } from "../avp/members.js";
import { encodeContent } from "../codec/encode.js";
import type { AvpGroup } from "../group.js";
import { HEADER_LENGTH } from "../wire/layout.js";
import { Source } from "../wire/received-bytes.js";
import type { Cell, Content } from "./content.js";
import { CONTENT, LIVE_AVPS } from "./symbols.js";

/** An AVP as it was when the list and the Content were last alike. */
type Seen = Pick<Avp, "code" | "vendorId" | "flags" | "payload">;

export class LiveAvps {
  #list: Avp[];
  #seen: Seen[];
  /** What a new message starts with, which gives way to an AVP of the same kind. */
  #defaults: Avp[];
  readonly #content: Content;

  private constructor(content: Content) {
    this.#content = content;
    this.#list = this.#encoded();
    this.#seen = this.#list.map(seen);
    const defaults = content.plan.defaults.filter(({ field, value }) => content.cellOf(field)?.value === value);
    this.#defaults = this.#list.filter((avp) => defaults.some(({ field }) => kindOf(field) === kindOf(avp)));
  }

  /** The message's own, which is made on first use. */
  static of(message: AvpGroup & { [LIVE_AVPS]?: LiveAvps }): LiveAvps {
    if (message[LIVE_AVPS] !== undefined) return message[LIVE_AVPS];
    const live = new LiveAvps(message[CONTENT]);
    Object.defineProperty(message, LIVE_AVPS, { value: live });
    Object.defineProperty(message, CONTENT, { get: () => live.#current() });
    return live;
  }

  /** The list, with all edits of the properties in it. */
  get list(): Avp[] {
    this.reconcile();
    return this.#list;
  }

  /** Replaces every AVP. */
  set list(avps: Avp[]) {
    this.#receive(avps);
    this.#list = avps;
    this.#seen = avps.map(seen);
  }

  append(avp: Avp): void {
    // While the list is ahead, nothing has used the Content since the last append.
    (this.#isEdited() ? this.#list : this.list).push(avp);
  }

  /** Gives each side the other's edits. If both have changed the AVPs of one code, the list wins. */
  reconcile(): void {
    const list = this.#list;
    const isEdited = this.#isEdited();
    const bytes = isEdited ? avpsAsBytes(list) : undefined;
    if (bytes !== undefined) this.#dropDefaults();
    const inList = isEdited ? changedKinds(this.#seen, list) : new Set<string>();
    if (this.#content.touched) {
      const encoded = this.#encoded();
      for (const kind of changedKinds(this.#seen, encoded)) if (!inList.has(kind)) replaceKind(list, kind, encoded);
    }
    if (isEdited) this.#takeList(inList);
    this.#seen = list.map(seen);
  }

  #current(): Content {
    if (this.#isEdited()) this.reconcile();
    return this.#content;
  }

  #isEdited(): boolean {
    const list = this.#list;
    return (
      list.length !== this.#seen.length || this.#seen.some((avp, at) => !isAvp(list[at]) || !isSame(avp, list[at]))
    );
  }

  #encoded(): Avp[] {
    const content = this.#content;
    return readAvps(new Source(encodeContent(content), -HEADER_LENGTH, content.dictionary));
  }

  #dropDefaults(): void {
    const list = this.#list;
    for (const preset of this.#defaults.filter((avp) => list.includes(avp))) {
      if (list.some((avp) => avp !== preset && kindOf(avp) === kindOf(preset))) list.splice(list.indexOf(preset), 1);
    }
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
    const bytes = avpsAsBytes(avps);
    this.#content.receive(new Source(bytes, -HEADER_LENGTH, this.#content.dictionary), 0, bytes.length, 0);
  }
}

function seen({ code, vendorId, flags, payload }: Seen): Seen {
  return { code, vendorId, flags, payload: Buffer.from(payload) };
}

function isSame(a: Seen, b: Seen | undefined): boolean {
  if (a.code !== b?.code || a.vendorId !== b.vendorId || a.flags !== b.flags) return false;
  const [ours, theirs] = [a.payload, b.payload];
  // Most values are too short for a call of `equals` to pay.
  let at = ours.length === theirs.length ? 0 : Infinity;
  while (at < ours.length && ours[at] === theirs[at]) at++;
  return at === ours.length;
}

function kindOf({ code, vendorId }: { code: number; vendorId: number }): string {
  return `${vendorId}:${code}`;
}

function byKind(avps: readonly Seen[]): Map<string, Seen[]> {
  const kinds = new Map<string, Seen[]>();
  for (const avp of avps) if (!kinds.get(kindOf(avp))?.push(avp)) kinds.set(kindOf(avp), [avp]);
  return kinds;
}

/** In the order in which they occur now, and then those that are gone. */
function changedKinds(before: readonly Seen[], now: readonly Seen[]): Set<string> {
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
