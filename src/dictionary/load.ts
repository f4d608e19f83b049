import * as bundledGroups from "../message/avp/grouped/index.js";
import {
  AvpGroup,
  type AvpProperty,
  type CommandClass,
  defaultDictionary,
  defineCommand,
  DefinedMessage,
  defineGroup,
  Dictionary,
  type GroupClass,
  type Message,
  UndefinedMessage,
} from "../message/index.js";
import { optionsOf } from "../message/schema/declarations.js";
import { PEER_COMMANDS } from "./applications.js";
import { allBundled, isBundled } from "./bundled.js";
import { type Diagnostic, Diagnostics } from "./diagnostics.js";
import type { CommandLayout } from "./generate/command-layout.js";
import { Constants } from "./generate/constants.js";
import { Enums } from "./generate/enums.js";
import { type GroupLayout, type Layout, layOut } from "./generate/layout.js";
import { type PropertyLayout, propertyOptions } from "./generate/properties.js";
import { avpRows, type CodecModules } from "./load-avps.js";
import { bundledCommand, bundledGroup, canExtend, conformTo } from "./load-bundled.js";
import { hasPragma, SUPPLEMENT_PRAGMA } from "./model.js";
import { checkOptions, FLAG, type OptionCheck } from "./options.js";
import { parse, PARSE_OPTIONS, type ParseOptions } from "./parse.js";
import type { ResolvedDictionary } from "./resolved.js";
import type { DictionarySources } from "./source.js";

/** The options of {@link loadDictionary}. */
export interface LoadOptions extends ParseOptions {
  /** Where the definitions go. Default: the default dictionary, which every node without one of its own uses. */
  dictionary?: Dictionary;
  /** The data types for `@custom_types` and `@codecs`. */
  codecs?: CodecModules;
  /** Whether a definition displaces a known one with the same code. Default: true, except for Wireshark's XML. */
  replace?: boolean;
}

/** What {@link loadDictionary} has added. The names are those that `make` would export. */
export interface LoadResult {
  dictionary: Dictionary;
  /** The message classes. */
  commands: Record<string, new (init?: object) => Message & Record<string, unknown>>;
  /** The classes of the Grouped AVPs. */
  groups: Record<string, new (init?: object) => AvpGroup & Record<string, unknown>>;
  constants: Record<string, number | bigint | string>;
  /** An object for each enumeration and bit mask, as in `ts-diameter/enums`. */
  enums: Record<string, Readonly<Record<string, number | bigint>>>;
  warnings: Diagnostic[];
}

const LOAD_OPTIONS = {
  ...PARSE_OPTIONS,
  dictionary: ["a Dictionary", (value) => value instanceof Dictionary],
  codecs: ["an object of modules", (value) => typeof value === "object" && value !== null],
  replace: FLAG,
} satisfies Record<string, OptionCheck>;

/**
 * Makes the AVPs and commands of dictionary files known at run time: `Message.fromBytes` then gives properties and
 * validation for the commands, and `Avp.new` knows the AVPs.
 * @throws DictionaryError with every error found. Nothing has then been added.
 */
export function loadDictionary(sources: DictionarySources, options: LoadOptions = {}): LoadResult {
  checkOptions(options, LOAD_OPTIONS);
  const { dictionary = defaultDictionary, codecs = {} } = options;
  const replaces = ({ model }: ResolvedDictionary): boolean => options.replace ?? !hasPragma(model, SUPPLEMENT_PRAGMA);

  const diagnostics = new Diagnostics();
  const given = parse(sources, options, diagnostics).map((parsed) => parsed.dictionary);
  // A supplement's groups use the bundled classes, unless those are to be replaced or the dictionary lacks their AVPs.
  const keepsBundled = options.replace !== true && extendsDefault(dictionary);
  const layout = layOut(given, isBundled, keepsBundled ? { allBundled } : {});
  const constants = new Constants(layout).all.map(({ name, value }) => [name, value] as const);
  const enums = [...new Enums(layout).own].map(
    ({ name, members }) => [name, Object.freeze(Object.fromEntries(members))] as const,
  );
  const rows = avpRows(layout, { dictionary, codecs, replaces, diagnostics });

  // As in OTP, inheriting from a dictionary takes its AVPs and not its commands.
  const wanted = layout.commands.filter((type) => {
    const { code } = type.command;
    if (!type.registered || !given.includes(type.dictionary)) return false;
    const isKnown = dictionary.findCommand(type.dictionary.model.id ?? 0, code, true) !== undefined;
    return !isKnown || (replaces(type.dictionary) && !PEER_COMMANDS.includes(code));
  });

  const { groups, commands } = new Classes(layout, dictionary);
  for (const [vendorId, list] of rows) dictionary.registerAvps(vendorId, list);
  for (const type of wanted) dictionary.registerCommand(commands.get(type)!);

  const groupEntries = [...groups].flatMap(([{ name, aliases }, type]) =>
    [name, ...aliases].map((each) => [each, type]),
  );
  return {
    dictionary,
    commands: Object.fromEntries(
      [...commands].map(([{ name }, type]) => [name, type]),
    ) as unknown as LoadResult["commands"],
    groups: Object.fromEntries(groupEntries) as LoadResult["groups"],
    constants: Object.fromEntries(constants),
    enums: Object.fromEntries(enums),
    warnings: diagnostics.warnings,
  };
}

function extendsDefault(dictionary: Dictionary | undefined): boolean {
  return dictionary !== undefined && (dictionary === defaultDictionary || extendsDefault(dictionary.parent));
}

/** The classes that the generator would print for a layout, but extending the bundled ones that they stand in for. */
class Classes {
  readonly groups = new Map<GroupLayout, GroupClass>();
  readonly commands = new Map<CommandLayout, CommandClass>();

  constructor(
    private readonly layout: Layout,
    private readonly dictionary: Dictionary,
  ) {
    for (const group of layout.groups) this.groups.set(group, this.#group(group));
    for (const command of layout.commands) this.commands.set(command, this.#command(command));
  }

  #group({ name, avps, properties }: GroupLayout): GroupClass {
    const { dictionary } = this;
    const known = extendsDefault(dictionary) ? bundledGroup(avps[0]!) : undefined;
    const bundled = known && canExtend(known, properties) ? known : undefined;
    return defineGroup(named(class extends (bundled ?? AvpGroup) {}, name), {
      dictionary,
      ownGrammar: bundled !== undefined,
      avps: this.#properties(bundled ? conformTo(bundled, properties) : properties),
    });
  }

  #command(layout: CommandLayout): CommandClass {
    const { dictionary } = this;
    const { name, parent, answer, properties, memberBits = [] } = layout;
    const own: CommandClass =
      typeof parent === "string" ? { DefinedMessage, UndefinedMessage }[parent] : this.commands.get(parent)!;
    const options = { ...optionsOf(own), ownGrammar: false, ...layout.options };
    const { applicationId = 0, code = 0, request, ownGrammar } = options;
    // One with its own grammar already extends another of the loaded classes.
    const known =
      request === undefined || ownGrammar ? undefined : bundledCommand(dictionary, applicationId, code, request);
    const bundled = known && canExtend(known, properties) ? known : undefined;
    const Parent = bundled ?? own;
    return defineCommand(named(class extends Parent {}, name), {
      ...options,
      ...(answer && { answer: () => this.commands.get(answer)! }),
      ...(layout.memberBits && { mandatory: () => memberBits }),
      dictionary,
      ownGrammar: ownGrammar || bundled !== undefined,
      avps: this.#properties(bundled || ownGrammar ? conformTo(Parent, properties) : properties),
    });
  }

  #properties(properties: PropertyLayout[]): Record<string, AvpProperty> {
    return Object.fromEntries(
      properties.map((property) => {
        const { code, vendorId } = property.avp;
        const group = this.layout.groupOf(property.avp);
        const groupClass = group === undefined ? {} : { group: () => this.#groupClass(group) };
        return [property.name, { code, vendorId, ...propertyOptions(property), ...groupClass }];
      }),
    );
  }

  #groupClass(group: GroupLayout | string): GroupClass {
    return typeof group === "string" ? (Reflect.get(bundledGroups, group) as GroupClass) : this.groups.get(group)!;
  }
}

function named<T extends object>(type: T, name: string): T {
  return Object.defineProperty(type, "name", { value: name });
}
