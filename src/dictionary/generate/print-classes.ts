/**
 * Prints classes. Each is followed by a call that describes it, in place of decorators: that compiles under either kind
 * of them, and builds the table of properties only when the class is first used.
 */
import type { ResolvedAvp, ResolvedDictionary } from "../resolved.js";
import { commaList, docComment, Expression, Imports, type Literal, literal, member, wrap } from "./code.js";
import type { CommandLayout } from "./command-layout.js";
import type { Constants } from "./constants.js";
import type { GroupLayout, Layout } from "./layout.js";
import type { Enums } from "./enums.js";
import { sourceOf, specificationOf } from "./pragmas.js";
import { MemberPrinter, title } from "./print-members.js";
import { type PropertyLayout, propertyOptions } from "./properties.js";
import { isInherited, type SharedProperties } from "./shared-properties.js";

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
  /** The module of `readRules`. With it the properties are printed as text, which only the bundled classes can be. */
  rules?: string;
  shared?: SharedProperties;
  groupsOf(dictionary: ResolvedDictionary): string;
  commandsOf(dictionary: ResolvedDictionary): string;
}

/** Prints the group classes or the message classes of one dictionary, as one file. */
export class ClassPrinter {
  readonly #imports = new Imports();
  readonly #members: MemberPrinter;
  readonly #local = new Set<GroupLayout | CommandLayout>();

  constructor(
    private readonly layout: Layout,
    private readonly constants: Constants,
    enums: Enums,
    private readonly modules: Modules,
  ) {
    this.#members = new MemberPrinter(layout, enums, {
      groupClass: (avp) => this.#groupClass(avp),
      type: (name) => this.#imports.type(name, name === "EnumValue" ? modules.marks : modules.group),
    });
  }

  print(classes: readonly (GroupLayout | CommandLayout)[]): string[][] {
    for (const type of classes) this.#local.add(type);
    const blocks = classes.flatMap((type) => ("avps" in type ? this.#group(type) : this.#command(type)));
    return [this.#imports.lines(), ...blocks];
  }

  #group({ name, aliases, avps, properties, oneOrMany }: GroupLayout): string[][] {
    const { group, dictionary } = this.modules;
    const distinct = avps.filter((avp, index) => avps.findIndex((other) => other.name === avp.name) === index);
    return [
      [
        ...docComment(`${distinct.map(title).join(" and ")}: ${[...new Set(avps.map(sourceOf))].join(", ")}.`),
        `export class ${name} extends ${this.#imports.value("AvpGroup", group)} {`,
        ...this.#required(properties),
        ...this.#body(properties, `${this.#imports.type("GroupInit", group)}<${name}>`),
      ],
      this.#merged(name, properties),
      this.#description("defineGroup", name, { dictionary: this.#dictionary(dictionary), oneOrMany }, properties),
      aliases.map((alias) => `export { ${name} as ${alias} };`),
    ];
  }

  #command(type: CommandLayout): string[][] {
    const { name, parent, options, answer, properties, memberBits } = type;
    const { message, dictionary } = this.modules;
    const opening = `export class ${name} extends ${this.#parent(type)} {`;
    const { shared } = this.modules;
    const own = properties.filter((property) => !isInherited(property, type));
    const declared = own.filter((property) => !shared?.names.has(property));
    const sharedNames = own.flatMap((property) => {
      const sharedName = shared?.names.get(property);
      return sharedName === undefined ? [] : this.#imports.type(sharedName, shared!.module);
    });
    const declaration =
      type.definitions.length === 0
        ? [`${opening}}`]
        : [
            opening,
            ...this.#required(properties, options.ownGrammar),
            ...(answer ? [`  declare toAnswer: () => ${answer.name};`, ""] : []),
            ...this.#body(declared, `${this.#imports.type("MessageInit", message)}<${name}>`),
          ];
    const described = {
      ...options,
      oneOrMany: type.oneOrMany,
      answer: answer && new Expression(`() => ${answer.name}`),
      dictionary: typeof parent === "string" ? this.#dictionary(dictionary) : undefined,
      mandatory: memberBits && new Expression(`() => ${literal(memberBits)}`),
    };
    return [
      [...docComment(describeCommand(type)), ...declaration],
      this.#merged(name, declared, sharedNames),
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
      ...(this.modules.rules ? this.#rulesAsText(properties, this.modules.rules) : this.#rules(properties)),
      "});",
    ];
  }

  #rules(properties: readonly PropertyLayout[]): string[] {
    return ["  avps: () => ({", ...properties.map((each) => `    ${member(each.name, this.#rule(each))},`), "  }),"];
  }

  #rulesAsText(properties: readonly PropertyLayout[], module: string): string[] {
    const lines = properties.map((property) => {
      const { code, vendorId } = property.avp;
      const options = Object.entries({
        ...propertyOptions(property),
        ...(this.#groupClass(property.avp) && { group: true }),
      });
      const words = options.map(([key, value]) =>
        value === true ? key : `${key}=${literal(value).replaceAll(" ", "")}`,
      );
      return [`    ${property.name}`, vendorId === 0 ? code : `${vendorId}:${code}`, ...words].join(" ");
    });
    const groups = properties.flatMap(({ avp }) => this.#groupClass(avp) ?? []);
    const end = groups.length === 0 ? ["  `),"] : commaList("`, [", groups, "]),", "  ");
    return [`  avps: () => ${this.#imports.value("readRules", module)}(\``, ...lines, ...end];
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
    const fields = properties.flatMap((property) => this.#members.field(property));
    return [
      ...fields,
      ...(fields.length > 0 ? [""] : []),
      `  constructor(init?: ${initType}) {`,
      "    super(init);",
      "  }",
      "}",
    ];
  }

  /** The part of a class that only an interface can say. */
  #merged(name: string, properties: readonly PropertyLayout[], parents: readonly string[] = []): string[] {
    const accessors = properties.flatMap((property) => this.#members.accessors(property));
    if (accessors.length + parents.length === 0) return [];
    if (parents.length === 0) return [`export interface ${name} {`, ...accessors, "}"];
    return [`export interface ${name} extends`, ...wrap(parents.join(", ").split(" "), "  "), "{", ...accessors, "}"];
  }

  /** An interface for each property that many classes share. */
  printShared({ names }: SharedProperties): string[][] {
    const blocks = [...new Map([...names].map(([property, name]) => [name, property]))].map(([name, property]) => [
      "/** @hidden */",
      `export interface ${name} {`,
      ...this.#members.field(property, ""),
      ...this.#members.accessors(property),
      "}",
    ]);
    return [this.#imports.lines(), ...blocks];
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
