/**
 * Prints classes. Each is followed by a call that describes it, in place of decorators: that compiles under either kind
 * of them, and builds the table of properties only when the class is first used.
 */
import type { ResolvedAvp, ResolvedDictionary } from "../resolved.js";
import { avpClassName } from "./avps.js";
import { commaList, docComment, Expression, Imports, type Literal, literal, member, wrap } from "./code.js";
import type { CommandLayout } from "./command-layout.js";
import type { Constants } from "./constants.js";
import type { GroupLayout, Layout } from "./layout.js";
import type { Enums } from "./enums.js";
import { setting, sourceOf, specificationOf } from "./pragmas.js";
import { type PropertyLayout, propertyOptions } from "./properties.js";
import { valueTypeOf } from "./value-types.js";

const FORMAT_NOTES = new Map<string | undefined, string>([
  ["tbcd", "Digits given as text are converted to TBCD."],
  ["plmn", "An MCC and MNC given as text are converted."],
]);

/** Where a file of classes imports from. */
export interface Modules {
  constants: string;
  decorators: string;
  group: string;
  message: string;
  /** The module of the types that exist only for the compiler. */
  marks: string;
  /** The module of the bundled group classes, for a user's dictionary. */
  bundledGroups?: string;
  /** The module that exports the classes' `dictionary`, unless they use the default one. */
  dictionary?: string;
  groupsOf(dictionary: ResolvedDictionary): string;
  commandsOf(dictionary: ResolvedDictionary): string;
}

/** Prints the group classes or the message classes of one dictionary, as one file. */
export class ClassPrinter {
  readonly #imports = new Imports();
  readonly #local = new Set<GroupLayout | CommandLayout>();

  constructor(
    private readonly layout: Layout,
    private readonly constants: Constants,
    private readonly enums: Enums,
    private readonly modules: Modules,
  ) {}

  print(classes: readonly (GroupLayout | CommandLayout)[]): string[][] {
    for (const type of classes) this.#local.add(type);
    const blocks = classes.flatMap((type) => ("avps" in type ? this.#group(type) : this.#command(type)));
    return [this.#imports.lines(), ...blocks];
  }

  #group({ name, aliases, avps, properties }: GroupLayout): string[][] {
    const { group, dictionary } = this.modules;
    const distinct = avps.filter((avp, index) => avps.findIndex((other) => other.name === avp.name) === index);
    return [
      [
        ...docComment(`${distinct.map(title).join(" and ")}: ${[...new Set(avps.map(sourceOf))].join(", ")}.`),
        `export class ${name} extends ${this.#imports.value("AvpGroup", group)} {`,
        ...this.#required(properties),
        ...this.#body(properties, `${this.#imports.type("GroupInit", group)}<${name}>`),
      ],
      this.#groupAccessors(name, properties),
      this.#description("defineGroup", name, { dictionary: this.#dictionary(dictionary) }, properties),
      aliases.map((alias) => `export { ${name} as ${alias} };`),
    ];
  }

  #command(type: CommandLayout): string[][] {
    const { name, parent, options, answer, properties, memberBits } = type;
    const { message, dictionary } = this.modules;
    const opening = `export class ${name} extends ${this.#parent(type)} {`;
    const declaration =
      type.definitions.length === 0
        ? [`${opening}}`]
        : [
            opening,
            ...this.#required(properties, options.ownGrammar),
            ...(answer ? [`  declare toAnswer: () => ${answer.name};`, ""] : []),
            ...this.#body(properties, `${this.#imports.type("MessageInit", message)}<${name}>`),
          ];
    const described = {
      ...options,
      answer: answer && new Expression(`() => ${answer.name}`),
      dictionary: typeof parent === "string" ? this.#dictionary(dictionary) : undefined,
      mandatory: memberBits && new Expression(`() => ${literal(memberBits)}`),
    };
    return [
      [...docComment(describeCommand(type)), ...declaration],
      this.#groupAccessors(name, properties),
      this.#description("defineCommand", name, described, properties),
    ];
  }

  #parent({ parent }: CommandLayout): string {
    const { message } = this.modules;
    if (typeof parent === "string") return this.#imports.value(parent, message);
    if (parent.parent !== "UndefinedMessage") return this.#nameOf(parent);
    // The compiler must not see the untyped parent's properties, or it would accept any name.
    return `(${this.#nameOf(parent)} as typeof ${this.#imports.type("DefinedMessage", message)})`;
  }

  #dictionary(module: string | undefined): Expression | undefined {
    return module === undefined ? undefined : new Expression(this.#imports.value("dictionary", module));
  }

  #description(
    define: string,
    name: string,
    options: Record<string, Literal | undefined>,
    properties: readonly PropertyLayout[],
  ): string[] {
    // The name is given as text too, since a minifier changes the class's.
    const members = Object.entries<Literal | undefined>({ className: name, ...options }).flatMap(([key, value]) => {
      if (value instanceof Expression && value.code === key) return [key];
      return value === undefined ? [] : [member(key, value)];
    });
    const opening = `${this.#imports.value(define, this.modules.decorators)}(${name}, {`;
    if (properties.length === 0) return commaList(opening, members, "});");
    return [
      opening,
      ...wrap(
        members.map((each) => `${each},`),
        "  ",
      ),
      "  avps: () => ({",
      ...properties.map((property) => `    ${member(property.name, this.#rule(property))},`),
      "  }),",
      "});",
    ];
  }

  #rule(property: PropertyLayout): Literal {
    const { code, vendorId } = property.avp;
    const group = this.#groupClass(property.avp);
    return {
      code: this.#constant(this.constants.codeOf(property.avp), code),
      vendorId: vendorId === 0 ? undefined : this.#constant(this.constants.vendorOf(vendorId), vendorId),
      ...propertyOptions(property),
      group: group && new Expression(`() => ${group}`),
    };
  }

  /** A class with its own grammar always says what it requires, so that its parent's list does not show through. */
  #required(properties: readonly PropertyLayout[], isOwnGrammar = false): string[] {
    const names = properties.filter(({ min }) => min > 0).map(({ name }) => literal(name));
    if (names.length === 0 && !isOwnGrammar) return [];
    const mark = this.#imports.type("RequiredAvps", this.modules.marks);
    return [`  declare readonly "~required"?: ${mark}<${names.join(" | ") || "never"}>;`, ""];
  }

  #body(properties: readonly PropertyLayout[], initType: string): string[] {
    return [
      ...properties.filter((each) => !this.#groupClass(each.avp)).flatMap((each) => this.#property(each)),
      "",
      `  constructor(init?: ${initType}) {`,
      "    super(init);",
      "  }",
      "}",
    ];
  }

  #property(property: PropertyLayout): string[] {
    const single = this.#valueType(this.layout.definitionOf(property.avp));
    const type = property.list ? `${single}[]` : `${single} | undefined`;
    return this.#namesOf(property).flatMap(([name, comment]) => [...comment, `  declare ${name}: ${type};`]);
  }

  /** A group is read as an instance and set from a plain object too, which only an interface's accessors can say. */
  #groupAccessors(className: string, properties: readonly PropertyLayout[]): string[] {
    const { group: from } = this.modules;
    const lines = properties.flatMap((property) => {
      const group = this.#groupClass(property.avp);
      if (group === undefined) return [];
      const read = property.list ? `${this.#imports.type("GroupList", from)}<${group}>` : `${group} | undefined`;
      const written = `${this.#imports.type("PropertyInit", from)}<${property.list ? `${group}[]` : read}>`;
      return this.#namesOf(property).flatMap(([name, comment]) => [
        ...comment,
        `  get ${name}(): ${read};`,
        `  set ${name}(value: ${written});`,
      ]);
    });
    return lines.length === 0 ? [] : [`export interface ${className} {`, ...lines, "}"];
  }

  /** A property's name and its aliases, each with its comment. */
  #namesOf(property: PropertyLayout): [name: string, comment: string[]][] {
    const { name, aliases, avp } = property;
    return [
      [name, docComment(this.#describe(property, this.layout.definitionOf(avp)), "  ")],
      ...aliases.map((alias): [string, string[]] => [
        alias.name,
        alias.deprecated
          ? docComment(`Use \`${name}\`.`, "  ", "@deprecated ")
          : docComment(`The same as \`${name}\`.`, "  "),
      ]),
    ];
  }

  #valueType(definition: ResolvedAvp): string {
    const { group, marks } = this.modules;
    const type = valueTypeOf(definition, this.enums, (name) => this.#imports.type(name, marks));
    return type ?? this.#imports.type("AvpGroup", group);
  }

  #constant(name: string | undefined, value: number): Literal {
    return name === undefined ? value : new Expression(this.#imports.within("C", name, this.modules.constants));
  }

  #groupClass(avp: ResolvedAvp): string | undefined {
    const group = this.layout.groupOf(avp);
    if (typeof group !== "string") return group && this.#nameOf(group);
    return this.modules.bundledGroups && this.#imports.within("bundled", group, this.modules.bundledGroups);
  }

  #nameOf(type: GroupLayout | CommandLayout): string {
    if (this.#local.has(type)) return type.name;
    const from = "avps" in type ? this.modules.groupsOf(type.dictionary) : this.modules.commandsOf(type.dictionary);
    return this.#imports.value(type.name, from);
  }

  /** What an editor shows for a property. */
  #describe({ min, max, list, outsideGrammar }: PropertyLayout, avp: ResolvedAvp): string {
    return [
      `${title(avp)}, ${avp.type}, ${sourceOf(avp)}.`,
      avpClassName(avp).startsWith("AvpRadius") && "Bare octets; an address given as text is converted.",
      FORMAT_NOTES.get(setting(avp, "format")),
      min > 0 && "Required.",
      max === 0 ? "Must be absent." : list && max < Infinity && `At most ${max}.`,
      outsideGrammar && "Not in this grammar in the specification.",
      this.#describeValues(avp),
    ]
      .filter(Boolean)
      .join(" ");
  }

  #describeValues(avp: ResolvedAvp): string | undefined {
    const values = this.enums.of(avp);
    return values && `${values.isMask ? "Bits" : "Values"}: \`${values.name}\`.`;
  }
}

function title({ name, code, vendorId }: ResolvedAvp): string {
  return `${name} (${code}${vendorId === 0 ? "" : `, vendor ${vendorId}`})`;
}

function describeCommand({ command, definitions, registered }: CommandLayout): string {
  const [first] = definitions;
  if (!first) {
    const role = registered ? "It has no grammar, so its AVPs are untyped." : "The parent of its request and answer.";
    return `${command.name} (${command.code}). ${role}`;
  }
  const { name, request, applicationId } = first.message;
  const fullName = `${command.name}-${request ? "Request" : "Answer"}`;
  const facts = [...(name === fullName ? [] : [name]), `code ${command.code}`, `application ${applicationId}`];
  const sources = definitions.map(({ dictionary }) => specificationOf(dictionary));
  return `${fullName} (${facts.join(", ")}): ${sources.join(", ")}.`;
}
