// Joins what TypeDoc reads of the generated classes and enumerations with what they hold at run time.
import {
  type Application,
  Comment,
  type CommentDisplayPart,
  CommentTag,
  Context,
  Converter,
  type DeclarationReflection,
  type Reflection,
  ReflectionKind,
  type TypeScript,
} from "typedoc";
import * as enums from "../../src/enums/index.js";
import * as groups from "../../src/message/avp/index.js";
import * as commands from "../../src/message/commands/index.js";
import type { NamedAvpProperty } from "../../src/message/index.js";
import { code, table } from "./markdown.js";

/** The rules of each generated class, in wire order. */
export const grammars = new Map<Reflection, readonly NamedAvpProperty[]>();

const COMMANDS = /\/src\/message\/commands\//;
const GROUPS = /\/src\/message\/avp\/grouped\//;
const ENUMS = /\/src\/enums\/generated\//;

function isIn(folder: RegExp, symbol: TypeScript.Symbol | undefined): boolean {
  return symbol?.declarations?.some((node) => folder.test(node.getSourceFile().fileName)) ?? false;
}

export function arrangeGenerated(app: Application): void {
  const enumerations = new Map<string, DeclarationReflection>();
  omitCommonMembers();
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const symbol = context.getSymbolFromReflection(reflection);
    if (reflection.kindOf(ReflectionKind.Variable) && isIn(ENUMS, symbol))
      enumerations.set(reflection.name, reflection);
    if (!reflection.kindOf(ReflectionKind.Class)) return;
    if (isIn(COMMANDS, symbol)) addClass(reflection, commands, "Commands");
    if (isIn(GROUPS, symbol)) addClass(reflection, groups, "Grouped AVPs");
  });
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, () => {
    for (const enumeration of enumerations.values()) listValues(enumeration);
    for (const type of grammars.keys()) {
      for (const member of (type as DeclarationReflection).children ?? []) {
        const comment = commentOf(member);
        if (comment) comment.summary = comment.summary.map((part) => linked(part, enumerations));
      }
    }
  });
}

export function commentOf(property: DeclarationReflection): Comment | undefined {
  return property.comment ?? property.getSignature?.comment;
}

export interface CommandFacts {
  /** Without "Request" or "Answer". */
  name: string;
  isRequest: boolean;
  abbreviation: string;
  code: number;
  applicationId: number;
}

const COMMAND_SUMMARY = /^(\S+?)-(Request|Answer)\s\((\w+),\scode\s(\d+),\sapplication\s(\d+)\)/;

/** What the generator says of a request's or an answer's class, in its comment. */
export function commandFacts(type: Reflection): CommandFacts | undefined {
  const [, name, direction, abbreviation, code, applicationId] =
    COMMAND_SUMMARY.exec(Comment.combineDisplayParts(type.comment?.summary)) ?? [];
  if (name === undefined || abbreviation === undefined) return undefined;
  const isRequest = direction === "Request";
  return { name, isRequest, abbreviation, code: Number(code), applicationId: Number(applicationId) };
}

/**
 * Leaves what every message or group inherits to the page of its base class. TypeDoc has no option for this, and to
 * remove the members afterwards would cost most of the build's time.
 */
function omitCommonMembers(): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with its `this`
  const { shouldIgnore } = Context.prototype;
  Context.prototype.shouldIgnore = function (symbol) {
    if (!grammars.has(this.scope)) return shouldIgnore.call(this, symbol);
    return symbol.name.startsWith("~") || !(isIn(COMMANDS, symbol) || isIn(GROUPS, symbol));
  };
}

function addClass(reflection: DeclarationReflection, exported: Record<string, unknown>, group: string): void {
  const type = exported[reflection.name] as { avpDef?: readonly NamedAvpProperty[] };
  grammars.set(reflection, type.avpDef ?? []);
  reflection.comment ??= new Comment();
  reflection.comment.blockTags.push(new CommentTag("@group", [{ kind: "text", text: group }]));
}

/** An enumeration's type hides its numbers, so its page has a table in place of the type. */
function listValues(enumeration: DeclarationReflection): void {
  const values = (enums as Record<string, object>)[enumeration.name]!;
  const rows = Object.entries(values).map(([name, value]) => [code(name), String(value)]);
  enumeration.project.removeTypeReflections(enumeration.type);
  enumeration.type = enumeration.defaultValue = undefined;
  enumeration.kind = ReflectionKind.Enum;
  enumeration.comment ??= new Comment();
  enumeration.comment.summary.push({ kind: "text", text: `\n\n${table(["Member", "Value"], rows)}` });
}

function linked(part: CommentDisplayPart, enumerations: Map<string, Reflection>): CommentDisplayPart {
  const target = part.kind === "code" ? enumerations.get(part.text.slice(1, -1)) : undefined;
  return target ? { kind: "inline-tag", tag: "@linkcode", text: target.name, target } : part;
}
