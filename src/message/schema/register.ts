import type { AvpClass } from "../avp/avp.js";
import { type AvpDefinition, type AvpDetails, defaultDictionary, type Dictionary } from "./dictionary.js";
import { wrongArgument } from "../errors.js";
import type { CommandClass } from "../message.js";
import { optionsOf } from "./declarations.js";

defaultDictionary.registerAvps(0, []);
const { 0: ietfAvps = {} } = defaultDictionary.vendors;

/** The default dictionary's AVPs without a vendor, by code. */
export const AVP_DICTIONARY: Readonly<Record<number, AvpDefinition>> = ietfAvps;

/** The default dictionary's AVPs by vendor id and code. */
export const AVP_VENDOR_DICTIONARY: Readonly<Record<number, Readonly<Record<number, AvpDefinition>>>> =
  defaultDictionary.vendors;

/** The class for a code, as python-diameter has it: the parent of its request and answer. */
function commandWith(key: string | symbol): CommandClass | undefined {
  const code = typeof key === "string" && /^\d+$/.test(key) ? Number(key) : -1;
  let type = defaultDictionary.findCommand(-1, code, true);
  while (type && optionsOf(type).request !== undefined) {
    const parent = Object.getPrototypeOf(type) as CommandClass;
    if (optionsOf(parent).code !== code) break;
    type = parent;
  }
  return type;
}

/** The default dictionary's commands by code, each as the parent class of its request and answer. It follows `register`. */
export const allCommands: Readonly<Record<number, CommandClass>> = new Proxy(
  {},
  {
    get: (target, key): unknown => commandWith(key) ?? Reflect.get(target, key),
    has: (_, key) => commandWith(key) !== undefined,
    set: () => false,
    ownKeys: () => [...new Set(defaultDictionary.commands().map((type) => String(optionsOf(type).code)))],
    getOwnPropertyDescriptor(_, key) {
      const value = commandWith(key);
      return value && { value, enumerable: true, configurable: true };
    },
  },
);

/** What the default dictionary knows of an AVP. */
export function getAvpDictionaryEntry(code: number, vendorId = 0): AvpDefinition | undefined {
  return defaultDictionary.getAvp(code, vendorId);
}

/** The optional facts of an AVP given to {@link register}. */
export interface RegisterAvpOptions extends AvpDetails {
  /** The vendor that defines the AVP. Default: 0, for an AVP of the IETF. */
  vendorId?: number;
  /** The same as `vendorId`, under python-diameter's name. */
  vendor?: number;
  /** Whether it is sent with the M bit. Default: no. */
  mandatory?: boolean;
  /** The names of an enumeration's values. */
  values?: Readonly<Record<number, string>>;
  /** Where to register it. Default: the default dictionary. */
  dictionary?: Dictionary;
}

/** An AVP for {@link register}, under the names of python-diameter's keywords. */
export interface AvpRegistration extends RegisterAvpOptions {
  /** The AVP's code. */
  avp: number;
  /** Its name, such as "Acme-Points". */
  name: string;
  /** Its data type. */
  typeCls: AvpClass;
}

/** Makes an AVP known, or replaces what is known of it. Classes that are already in use follow. */
export function register(code: number, name: string, type: AvpClass, options?: RegisterAvpOptions): void;
/** The same with one object. */
export function register(avp: AvpRegistration): void;
/** Makes `Message.fromBytes` return these classes. A request class brings its answer class along. */
export function register(...classes: CommandClass[]): void;
export function register(
  ...given: [number, string, AvpClass, RegisterAvpOptions?] | [AvpRegistration] | CommandClass[]
): void {
  if (typeof given[0] === "object" && given[0] !== null) {
    const { avp, name, typeCls } = given[0];
    if (typeof avp !== "number") throw wrongArgument("the AVP's code as `avp`", avp);
    return register(avp, name, typeCls, given[0]);
  }
  if (typeof given[0] === "number") {
    const [code, name, type, options = {}] = given as [number, string, AvpClass, RegisterAvpOptions?];
    const { vendorId = options.vendor ?? 0, mandatory = false, values, dictionary = defaultDictionary } = options;
    dictionary.registerAvps(vendorId, [[code, name, type, mandatory, values, options]]);
    return;
  }
  for (const type of given as CommandClass[]) {
    defaultDictionary.registerCommand(type);
    const answer = optionsOf(type).answer?.();
    if (answer && !defaultDictionary.commands().includes(answer)) defaultDictionary.registerCommand(answer);
  }
}
