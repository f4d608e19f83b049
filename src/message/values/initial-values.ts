// A constructor's argument, copied into a new group or message.
import type { Avp } from "../avp/avp.js";
import { refuse } from "../avp/codecs.js";
import { isAvp } from "../avp/members.js";
import { Drafter } from "../compiled/literal-compiler.js";
import { AvpEncodeError } from "../errors.js";
import type { AvpGroup } from "../group.js";
import type { Plan } from "../schema/plan.js";
import { quote, suggestion } from "../text.js";
import { appendAvp } from "./by-code.js";
import type { Content } from "./content.js";
import { CONTENT, IS_VIEW } from "./symbols.js";

export function initialize(group: AvpGroup, content: Content, init: object): void {
  if (typeof init !== "object" || init === null) refuse(`an object with values for ${content.plan.type.name}`, init);
  const drafter = (content.plan.drafter ??= new Drafter(content.plan));
  const draft = content.source === undefined ? drafter.draftOf(init) : undefined;
  if (draft !== undefined) return content.takeDraft(draft);
  initializeByKeys(group, content, init);
  if (content.source === undefined) drafter.missed(init);
}

function initializeByKeys(group: AvpGroup, content: Content, init: object): void {
  // Another instance, or a spread of one, keeps its values out of sight of for…in.
  const other = (init as { [CONTENT]?: Content })[CONTENT];
  if (other !== undefined) copyFrom(other, group);
  // A view's keys are the same values again.
  if (other !== undefined && IS_VIEW in init) return;
  const { plan } = content;
  let position = 0;
  for (const key in init) {
    const field = plan.fieldForKey(key, position++);
    const value = (init as Record<string, unknown>)[key];
    if (field === undefined) {
      if (key === "avps" && value !== undefined) return initializeOver(value as Avp[], group, init);
      takeSpecial(group, key, value);
    } else if (value !== undefined || other !== undefined) {
      content.set(field, value);
    }
  }
}

/** `avps` replaces everything, so it goes first wherever it stands. */
function initializeOver(avps: Avp[], group: AvpGroup, init: object): void {
  group.avps = Array.isArray(avps) ? [...avps] : avps;
  initialize(group, group[CONTENT], { ...init, avps: undefined, [CONTENT]: undefined });
}

function takeSpecial(group: AvpGroup, key: string, value: unknown): void {
  if (key === "additionalAvps") {
    const content = group[CONTENT];
    for (const avp of [value ?? []].flat()) {
      // Before the command had a grammar, any AVP could be given here.
      if (content.plan.options.oneOrMany && isAvp(avp)) appendAvp(content, avp);
      else group.additionalAvps.push(avp as Avp);
    }
  } else if (key !== "avps" && !(key === "header" && key in group)) {
    throw unknownProperty(group[CONTENT].plan, key);
  }
}

function copyFrom(other: Content, group: AvpGroup): void {
  const content = group[CONTENT];
  const { values, others } = other.snapshot();
  for (const [{ code, vendorId, property, list }, value] of values) {
    const field = content.plan.find(code, vendorId);
    if (field === undefined) throw unknownProperty(content.plan, property);
    content.set(field, list ? [...(value as unknown[])] : value);
  }
  if (others.length > 0) group.additionalAvps = others;
}

export function unknownProperty({ type, byProperty }: Plan, key: string): AvpEncodeError {
  return new AvpEncodeError(`${type.name} has no property ${quote(key)}${suggestion(key, byProperty.keys())}`);
}
