import type { AvpClass } from "../avp/avp.js";
import { SchemaError } from "../errors.js";
import type { CommandClass } from "../message.js";
import { nameKey } from "./property-names.js";
import { isOneOrMany, isOpen, optionsOf } from "./declarations.js";
import { describe } from "../text.js";

/** The words that `format` takes. */
export const AVP_FORMATS = [
  "tbcd",
  "plmn",
  "user-location",
  "time-zone",
  "rat-type",
  "imeisv",
  "tai",
  "ecgi",
  "ncgi",
  "cgi",
  "sai",
  "rai",
  "lai",
] as const;

/** What the bytes of an OctetString hold. */
export type AvpFormat = (typeof AVP_FORMATS)[number];

/** The names of a bit mask's bits by their number, where 0 is the lowest. */
export type BitNames = Readonly<Record<number, string>>;

/** What an AVP's value means, beyond its data type. */
export interface AvpDetails {
  /** What an OctetString holds. Digits or a structure given for it are converted, and `dump` explains its bytes. */
  readonly format?: AvpFormat | undefined;
  /** The names of a bit mask's bits. */
  readonly bits?: BitNames | undefined;
  /** For Feature-List: the names of its bits, by application id and Feature-List-ID. */
  readonly featureLists?: Readonly<Record<number, Readonly<Record<number, BitNames>>>> | undefined;
}

/** What a dictionary knows of one AVP. */
export interface AvpDefinition extends AvpDetails {
  readonly code: number;
  /** 0 for an AVP of the IETF. */
  readonly vendorId: number;
  /** The same as `vendorId`, under python-diameter's name. */
  readonly vendor: number;
  readonly name: string;
  /** The class of its `Avp` objects, and so its data type. */
  readonly type: AvpClass;
  /** Whether it is sent with the M bit. */
  readonly mandatory: boolean;
  /** The names of an enumeration's values. */
  readonly values: Readonly<Record<number, string>> | undefined;
}

/** One AVP, as {@link Dictionary.registerAvps} takes it. */
export type AvpRow = readonly [
  code: number,
  name: string,
  type: AvpClass,
  mandatory: boolean,
  values?: Readonly<Record<number, string>> | undefined,
  details?: AvpDetails,
];

/** The classes of one command code: the answer's, the request's, and one that serves for both. */
type Directions = [answer?: CommandClass, request?: CommandClass, either?: CommandClass];
const EITHER = 2;

interface CommandEntry {
  readonly byApplication: Map<number, Directions>;
  readonly byCodeAlone: Directions;
}

interface Found {
  readonly code: number;
  readonly applicationId: number;
  readonly type: CommandClass | undefined;
  readonly revision: number;
}

/** Counts AVP registrations in all dictionaries, so that what was derived from them can tell that it is stale. */
export let revision = 0;
let commandRevision = 0;
/** The bundled classes of commands that had no grammar in 0.1. They give way to any class of a user's for their code. */
const yielding = new WeakSet<object>();

/**
 * The AVPs and message classes that decoding knows. A dictionary adds to its parent, without changing it, so one
 * node can know commands that another does not.
 */
export class Dictionary {
  readonly parent: Dictionary | undefined;
  /** @internal This dictionary's own AVPs, by vendor and code. */
  readonly vendors = Object.create(null) as Record<number, Record<number, AvpDefinition>>;
  readonly #commands = new Map<number, CommandEntry>();
  readonly #applications = new Set<number>();
  /** Those of this dictionary's applications on which a node refuses a command that has no class. */
  readonly #closed = new Set<number>();
  /** By direction. The next message is likely to be of the same command. */
  readonly #lastFound: (Found | undefined)[] = [undefined, undefined];
  #byName: Map<string, AvpDefinition> | undefined;

  /** @param parent - Consulted for what this dictionary lacks; `null` starts from nothing. */
  constructor(parent: Dictionary | null = defaultDictionary) {
    this.parent = parent ?? undefined;
  }

  /** Adds or replaces AVPs of one vendor. Classes that are already in use follow. */
  registerAvps(vendorId: number, rows: readonly AvpRow[]): void {
    checkId("a vendor id", vendorId);
    const table = (this.vendors[vendorId] ??= Object.create(null) as Record<number, AvpDefinition>);
    revision++;
    this.#byName = undefined;
    for (const row of rows) {
      const [code, name, type] = [row[0], row[1], row[2]];
      checkId("an AVP code", code);
      if (typeof name !== "string" || name === "") throw new SchemaError(`AVP ${code} needs a name`);
      if (typeof type !== "function" || !("dataType" in type)) {
        throw new SchemaError(`the type of ${describe(name)} must be a subclass of Avp, not ${describe(type)}`);
      }
      table[code] = { code, vendorId, vendor: vendorId, name, type, mandatory: row[3], values: row[4] };
      if (row[5] !== undefined) Object.assign(table[code], checkedDetails(name, type, row[5]));
    }
  }

  /**
   * Adds or replaces message classes, each under its application id and command code. The first for a code also
   * serves the applications that have no class of their own, until one with the same or no application id follows.
   */
  registerCommand(...classes: CommandClass[]): void {
    commandRevision++;
    for (const type of classes) {
      const { code, applicationId, request } = typeof type === "function" ? optionsOf(type) : {};
      if (code === undefined)
        throw new SchemaError(`${type?.name} has no command code: give it @command({ code }), or a static code`);
      const direction = request === undefined ? EITHER : Number(request);
      const entry = this.#commands.get(code) ?? { byApplication: new Map<number, Directions>(), byCodeAlone: [] };
      this.#commands.set(code, entry);
      if (supersedes(type, entry.byCodeAlone[direction] ?? untyped(entry.byCodeAlone[EITHER])))
        entry.byCodeAlone[direction] = type;
      if (applicationId === undefined) continue;
      this.#applications.add(applicationId);
      this.#closed.add(applicationId);
      if (isOneOrMany(type)) yielding.add(type);
      const earlier = entry.byApplication.get(applicationId) ?? [];
      const stays = (other: CommandClass | undefined): boolean => direction !== EITHER || !yielding.has(other!);
      const directions = earlier.map((other) => (stays(other) ? other : undefined)) as Directions;
      directions[direction] = type;
      entry.byApplication.set(applicationId, directions);
    }
  }

  getAvp(code: number, vendorId = 0): AvpDefinition | undefined {
    return this.vendors[vendorId]?.[code] ?? this.parent?.getAvp(code, vendorId);
  }

  /** An AVP by its name in any spelling. Where names collide, the lowest vendor id wins, unless one is given. */
  findAvp(name: string, vendorId?: number): AvpDefinition | undefined {
    if (this.#byName === undefined) {
      this.#byName = new Map();
      for (const avp of this.#ownAvps().reverse()) {
        const key = nameKey(avp.name);
        this.#byName.set(key, avp).set(`${avp.vendorId} ${key}`, avp);
      }
    }
    const key = vendorId === undefined ? nameKey(name) : `${vendorId} ${nameKey(name)}`;
    return this.#byName.get(key) ?? this.parent?.findAvp(name, vendorId);
  }

  /** The class for a message: by application id and command code, then by the code alone. */
  findCommand(applicationId: number, code: number, isRequest: boolean): CommandClass | undefined {
    const direction = isRequest ? 1 : 0;
    const last = this.#lastFound[direction];
    if (last?.code === code && last.applicationId === applicationId && last.revision === commandRevision)
      return last.type;
    let type = this.#inApplication(applicationId, code, direction);
    if (type === undefined || yielding.has(type)) {
      const general = this.#byCodeAlone(code, direction);
      if (general !== undefined && !(type?.prototype instanceof general)) type = general;
    }
    this.#lastFound[direction] = { code, applicationId, type, revision: commandRevision };
    return type;
  }

  /** @internal Every application's class for one command. */
  variantsOf(code: number, isRequest: boolean): CommandClass[] {
    const own = [...(this.#commands.get(code)?.byApplication.values() ?? [])].map(
      (classes) => classes[Number(isRequest)],
    );
    return [...(this.parent?.variantsOf(code, isRequest) ?? []), ...own.filter((type) => type !== undefined)];
  }

  /** Whether some class is registered under this application id. */
  knowsApplication(applicationId: number): boolean {
    return this.#applications.has(applicationId) || (this.parent?.knowsApplication(applicationId) ?? false);
  }

  /** @internal */
  refusesUnknownCommands(applicationId: number): boolean {
    return this.#closed.has(applicationId) || (this.parent?.refusesUnknownCommands(applicationId) ?? false);
  }

  /** @internal Lets unknown commands reach every application so far but these. A class that is registered later undoes it. */
  admitUnknownCommands(except: readonly number[]): void {
    for (const id of this.#closed) if (!except.includes(id)) this.#closed.delete(id);
  }

  /** Every AVP known, the parent's included. */
  avps(): AvpDefinition[] {
    const inherited = this.parent?.avps().filter((avp) => !this.vendors[avp.vendorId]?.[avp.code]) ?? [];
    return [...inherited, ...this.#ownAvps()];
  }

  /** Every message class known, the parent's first. */
  commands(): CommandClass[] {
    const own = [...this.#commands.values()].flatMap((entry) => [entry.byCodeAlone, ...entry.byApplication.values()]);
    return [...new Set([...(this.parent?.commands() ?? []), ...own.flat().filter((type) => type !== undefined)])];
  }

  #ownAvps(): AvpDefinition[] {
    return Object.values(this.vendors).flatMap((table) => Object.values(table));
  }

  #inApplication(applicationId: number, code: number, direction: number): CommandClass | undefined {
    const directions = this.#commands.get(code)?.byApplication.get(applicationId);
    const own = directions?.[direction] ?? directions?.[EITHER];
    return own ?? (this.parent && this.parent.#inApplication(applicationId, code, direction));
  }

  #byCodeAlone(code: number, direction: number): CommandClass | undefined {
    const directions = this.#commands.get(code)?.byCodeAlone;
    const own = directions?.[direction] ?? directions?.[EITHER];
    const inherited = this.parent && this.parent.#byCodeAlone(code, direction);
    return own !== undefined && supersedes(own, inherited) ? own : inherited;
  }
}

function supersedes(type: CommandClass, earlier: CommandClass | undefined): boolean {
  if (earlier === undefined) return true;
  const { applicationId } = optionsOf(type);
  return applicationId === undefined || applicationId === optionsOf(earlier).applicationId;
}

/** A class of no application keeps serving the applications that have no grammar for its code. */
function untyped(type: CommandClass | undefined): CommandClass | undefined {
  return type && isOpen(type) && optionsOf(type).applicationId === undefined ? type : undefined;
}

function checkedDetails(name: string, type: AvpClass, { format, bits, featureLists }: AvpDetails): AvpDetails {
  if (format !== undefined && !AVP_FORMATS.includes(format)) {
    throw new SchemaError(
      `the format of ${describe(name)} is ${describe(format)}, not one of ${AVP_FORMATS.join(", ")}`,
    );
  }
  if (format !== undefined && type.dataType !== "OctetString") {
    throw new SchemaError(`${describe(name)} has a format, so its type must be OctetString, not ${type.dataType}`);
  }
  return { ...(format && { format }), ...(bits && { bits }), ...(featureLists && { featureLists }) };
}

function checkId(what: string, id: unknown): void {
  if (typeof id !== "number" || id >>> 0 !== id) {
    throw new SchemaError(`${what} is an integer from 0 to 4294967295, not ${describe(id)}`);
  }
}

/** The bundled AVPs and commands, and all that `register` has added. */
export const defaultDictionary: Dictionary = new Dictionary(null);
