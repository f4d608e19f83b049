// The code that makes a class's instances. As with accessors.ts, each class gets a copy of its own.
import type { Content } from "../values/content.js";
import { Envelope } from "../values/envelope.js";
import type { AvpGroup, GroupClass } from "../group.js";
import { MessageHeader } from "../wire/header.js";
import { CONTENT, ENVELOPE, KIND } from "../values/symbols.js";
import { specialize } from "./specialize.js";

export interface Instances {
  /** Whether the class has no code of its own to run, so that an instance can be made without it, later or never. */
  readonly isPlain: boolean;
  attach(group: AvpGroup, content: Content): Content;
  /** An instance that holds `content` in place of whatever its constructor would give it. */
  around(content: Content): AvpGroup;
}

/** A class with nothing in it but, perhaps, a constructor that passes its argument on. */
const EMPTY_CLASS = /^class\b[^{]*\{\s*(?:constructor\((\w+)\)\s*\{\s*super\(\1\);?\s*\}\s*)?\}$/;

function hasNoCode(type: GroupClass): boolean {
  if (Object.hasOwn(type, KIND)) return true;
  const parent = Object.getPrototypeOf(type) as GroupClass;
  return EMPTY_CLASS.test(Function.prototype.toString.call(type)) && hasNoCode(parent);
}

export function instancesOf(type: GroupClass): Instances {
  const attach = (group: AvpGroup, content: Content): Content => (group[CONTENT] = content);
  const construct = (content: Content): AvpGroup => {
    const group = new type();
    attach(group, content);
    return group;
  };
  const isPlain = hasNoCode(type);
  const isMessage = (type as typeof AvpGroup)[KIND] === "message";
  const code = `
    function Instance(content) {
      this[CONTENT] = content;
      ${isMessage ? "this.header = new MessageHeader(); this[ENVELOPE] = new Envelope();" : ""}
    }
    Instance.prototype = type.prototype;
    return {
      isPlain,
      attach: (group, content) => (group[CONTENT] = content),
      around: isPlain ? (content) => new Instance(content) : construct,
    };`;
  const bindings = { type, isPlain, construct, CONTENT, ENVELOPE, Envelope, MessageHeader };
  return specialize<Instances>(code, bindings) ?? { isPlain: false, attach, around: construct };
}
