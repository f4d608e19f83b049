/** The message classes of a set of dictionaries. */
import type { CommandOptions } from "../../message/schema/declarations.js";
import { hasPragma, type Located } from "../model.js";
import type { ResolvedCommand, ResolvedDictionary, ResolvedMessage } from "../resolved.js";
import { classIdentifier, type Namespace, pascalCase } from "./names.js";
import { directives, numberAt, setting, settings, wordAt } from "./pragmas.js";
import { counterpart, propertiesFor, propertyFor, type PropertyLayout, settleNames } from "./properties.js";

/** A message class. */
export interface CommandLayout {
  name: string;
  dictionary: ResolvedDictionary;
  parent: CommandLayout | "DefinedMessage" | "UndefinedMessage";
  /** The options of `@command` that it does not inherit, without `answer`. */
  options: Omit<CommandOptions, "answer" | "dictionary" | "mandatory">;
  /** A request's answer, which may come later in the list. */
  answer?: CommandLayout;
  /** False for the common parent of a request and its answer. */
  registered: boolean;
  command: CommandName;
  /** The grammars that it stands for, each with its dictionary. */
  definitions: { message: ResolvedMessage; dictionary: ResolvedDictionary }[];
  properties: PropertyLayout[];
  /** The M bits that its application gives to members of groups, where they differ from the groups' own. */
  memberBits?: (readonly [code: number, vendorId: number, mandatory: boolean])[];
  /** See released.ts. */
  oneOrMany?: boolean;
}

/** What a command is called. */
export interface CommandName {
  code: number;
  name: string;
  /** What its classes' names start with. Absent when the dictionary has only short names, such as CCR and CCA. */
  stem?: string;
  /** Whether the stem takes no `@prefix`. */
  isWhole?: boolean;
  /** The constants for its code, where they do not follow from the name. */
  constants: string[];
  /** Whether its class sets the P bit if it has no grammar. */
  proxiable?: boolean;
}

interface Definition extends ResolvedCommand {
  dictionary: ResolvedDictionary;
}

type Direction = (typeof DIRECTIONS)[number];
type Pair = Record<Direction, CommandLayout>;

/** Not from the constants, which this code generates. */
const AVP_AUTH_APPLICATION_ID = 258;
const DIRECTIONS = ["request", "answer"] as const;
const SUFFIXES = { request: "Request", answer: "Answer" };

export function layOutCommands(dictionaries: readonly ResolvedDictionary[], names: Namespace): CommandLayout[] {
  const definitions = dictionaries.flatMap((dictionary) =>
    dictionary.commands.map((each) => ({ ...each, dictionary })),
  );
  const classes = new CommandClasses(names);
  /** The definition of the same code in a dictionary that this one's `amends` or `specialises` names. */
  const original = ({ code, dictionary }: Definition, keyword: string): Definition | undefined => {
    const named = directives(dictionary, keyword).flatMap(({ words }) => words);
    return named.length === 0
      ? undefined
      : definitions.find((other) => other.code === code && named.includes(other.dictionary.name));
  };

  const pairs = new Map<Definition | undefined, Pair | undefined>();
  const derived = new Set(definitions.filter((each) => original(each, "amends") ?? original(each, "specialises")));
  const untyped = dictionaries.flatMap((dictionary) =>
    directives(dictionary, "command").map((pragma) => {
      const name = wordAt(pragma, 1, "a command's name");
      return { dictionary, command: commandName(numberAt(pragma, 0, "a command code"), name, { pragmas: [pragma] }) };
    }),
  );
  const extensions = definitions.filter(
    ({ code, request }) => hasPragma(request, "extends") && untyped.some(({ command }) => command.code === code),
  );
  for (const definition of definitions) {
    if (!derived.has(definition) && !extensions.includes(definition)) pairs.set(definition, classes.define(definition));
  }
  const specialised: [Definition, Pair][] = [];
  for (const definition of derived) {
    const amended = pairs.get(original(definition, "amends"));
    const general = pairs.get(original(definition, "specialises"));
    if (amended) classes.amend(amended, definition);
    else if (general) specialised.push([definition, general]);
    else classes.define(definition);
  }
  for (const [definition, general] of specialised) classes.specialise(general, definition);

  const parents = new Map(untyped.map((each) => [each.command.code, classes.nameOnly(each.dictionary, each.command)]));
  for (const definition of extensions) classes.extend(parents.get(definition.code)!, definition);
  return classes.finish();
}

function commandName(code: number, name: string, line: Pick<Located, "pragmas">): CommandName {
  const stem = setting(line, "class") ?? (pascalCase(name) || String(code));
  return { code, name, stem, constants: settings(line, "constant"), proxiable: !hasPragma(line, "local") };
}

function nameOf({ code, request, answer }: ResolvedCommand): CommandName {
  const name = setting(request, "name") ?? /^(.+?)[-_ ]?Request$/is.exec(request.name)?.[1];
  if (name !== undefined) return commandName(code, name, request);
  const short = request.name.slice(0, -1);
  const isAbbreviation = short !== "" && request.name === `${short}R` && answer.name === `${short}A`;
  return { code, name: isAbbreviation ? short : request.name, constants: settings(request, "constant") };
}

class CommandClasses {
  readonly #classes: CommandLayout[] = [];
  readonly #specialised = new Map<CommandLayout, CommandLayout>();

  constructor(private readonly names: Namespace) {}

  /** Adds a command's own classes. One without any rule gets a single untyped class, and no pair. */
  define(definition: Definition): Pair | undefined {
    const { code, applicationId, dictionary, request, answer } = definition;
    const command = nameOf(definition);
    if (request.rules.length + answer.rules.length === 0)
      return void this.nameOnly(dictionary, command, request.proxiable);

    const shared = { code, name: command.name, applicationId, proxiable: request.proxiable };
    const base = command.stem === undefined ? undefined : this.#add(command.stem, dictionary, command, shared);
    if (base) base.registered = false;
    return this.#addPair(definition, command, (direction) => ({
      parent: base ?? "DefinedMessage",
      options: { ...(!base && shared), request: direction === "request" },
    }));
  }

  /** Widens a pair of classes to accept another specification's grammar as well. */
  amend(pair: Pair, definition: Definition): void {
    for (const direction of DIRECTIONS) {
      pair[direction].definitions.push({ message: definition[direction], dictionary: definition.dictionary });
    }
  }

  /** Adds subclasses of a pair, with another application's grammar. */
  specialise(general: Pair, definition: Definition): void {
    const options = { applicationId: definition.applicationId, ownGrammar: true };
    const stem = setting(definition.request, "subclass");
    const command = { ...general.request.command, ...(stem && { stem, isWhole: true }) };
    const pair = this.#addPair(definition, command, (direction) => ({
      parent: general[direction],
      options: { ...options },
    }));
    for (const direction of DIRECTIONS) this.#specialised.set(pair[direction], general[direction]);
  }

  /** Adds a pair under an untyped class, which goes on serving the other applications that use its code. */
  extend(parent: CommandLayout, definition: Definition): void {
    const { applicationId, request } = definition;
    const command = { ...parent.command, stem: setting(request, "subclass") ?? parent.name, isWhole: true };
    this.#addPair(definition, command, (direction) => ({
      parent,
      options: { applicationId, request: direction === "request" },
    }));
  }

  /** Adds an untyped class. It has no application id, so it never displaces a typed class of its application. */
  nameOnly(dictionary: ResolvedDictionary, command: CommandName, proxiable = command.proxiable): CommandLayout {
    const { code, name, stem = name } = command;
    const type = this.#add(stem, dictionary, command, { code, name, ...(proxiable && { proxiable }) });
    type.parent = "UndefinedMessage";
    return type;
  }

  finish(): CommandLayout[] {
    for (const type of this.#classes) type.properties = propertiesFor(type.definitions.map(({ message }) => message));
    for (const [special, general] of this.#specialised) shareProperties(special, general);
    for (const type of this.#classes) {
      settleNames(type.properties, this.#specialised.get(type)?.properties);
      setDefaults(type);
    }
    return this.#classes;
  }

  #addPair(
    definition: Definition,
    command: CommandName,
    describe: (direction: Direction) => Pick<CommandLayout, "parent" | "options">,
  ): Pair {
    const { dictionary } = definition;
    const add = (direction: Direction): CommandLayout => {
      const message = definition[direction];
      const { parent, options } = describe(direction);
      if (message.proxiable !== isProxiable({ parent, options })) options.proxiable = message.proxiable;
      const name = command.stem === undefined ? message.name : command.stem + SUFFIXES[direction];
      const definitions = [{ message, dictionary }];
      return Object.assign(this.#add(name, dictionary, command, options), { parent, definitions });
    };
    const pair = { request: add("request"), answer: add("answer") };
    pair.request.answer = pair.answer;
    return pair;
  }

  #add(
    stem: string,
    dictionary: ResolvedDictionary,
    command: CommandName,
    options: CommandLayout["options"],
  ): CommandLayout {
    const prefix = command.isWhole ? "" : pascalCase(dictionary.model.prefix ?? "");
    const wanted = classIdentifier(prefix + classIdentifier(stem, ""), "Command");
    const name = this.names.claim(wanted, classIdentifier(pascalCase(dictionary.name) + wanted, "Command"));
    const type = { name, dictionary, options, command, registered: true, definitions: [], properties: [] };
    this.#classes.push({ ...type, parent: "DefinedMessage" });
    return this.#classes.at(-1)!;
  }
}

function isProxiable({ options, parent }: Pick<CommandLayout, "parent" | "options">): boolean {
  return options.proxiable ?? (typeof parent !== "string" && isProxiable(parent));
}

/** Gives the general class the rules marked `general`, and makes a list of what its subclass repeats. */
function shareProperties(special: CommandLayout, general: CommandLayout): void {
  const rules = special.definitions.flatMap(({ message }) => message.rules);
  for (const property of rules.filter((rule) => hasPragma(rule, "general")).map(propertyFor)) {
    if (counterpart(general.properties, property)) continue;
    const max = property.list ? Infinity : 1;
    general.properties.push({ ...property, min: 0, max, outsideGrammar: true, mandatory: undefined });
  }
  for (const property of special.properties) {
    const original = counterpart(general.properties, property);
    if (original && property.list) original.list = true;
  }
}

/** A new message names its own application, unless other applications send the same command. */
function setDefaults({ definitions, properties, options }: CommandLayout): void {
  const [first] = definitions;
  const property = properties.find(({ avp }) => avp.code === AVP_AUTH_APPLICATION_ID && avp.vendorId === 0);
  if (!first || !property || property.min === 0 || property.list) return;
  const { applicationId, code } = first.message;
  const request = first.dictionary.commands.find((command) => command.code === code)!.request;
  if (applicationId !== 0 && !hasPragma(request, "reused")) options.defaults = { [property.name]: applicationId };
}
