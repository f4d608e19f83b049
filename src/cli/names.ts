// The names by which people know applications, commands and results, in both directions.
import * as C from "../constants/index.js";
import {
  type Avp,
  type CommandClass,
  commandOf,
  type Dictionary,
  escapeText,
  type Message,
  nearest,
  UndefinedMessage,
} from "../message/index.js";
import { CommandError } from "./errors.js";

/** Where the constant's name does not give the usual one. Each part between slashes is a name of its own. */
const APPLICATION_NAMES = new Map<number, string>([
  [C.APP_DIAMETER_COMMON_MESSAGES, "Base"],
  [C.APP_NASREQ_APPLICATION, "NASREQ"],
  [C.APP_DIAMETER_BASE_ACCOUNTING, "Accounting/Rf"],
  [C.APP_DIAMETER_CREDIT_CONTROL_APPLICATION, "Gy/Ro"],
  [C.APP_EAP_APPLICATION, "EAP"],
  [C.APP_3GPP_CX, "Cx/Dx"],
  [C.APP_3GPP_S6A_S6D, "S6a/S6d"],
  [C.APP_3GPP_S13_S13, "S13"],
  [C.APP_3GPP_STA, "STa/SWa"],
  [C.APP_3GPP_SWM, "SWm"],
  [C.APP_3GPP_SWX, "SWx"],
  [C.APP_3GPP_SLG, "SLg"],
  [C.APP_3GPP_SLH, "SLh"],
  [C.APP_3GPP_SGD, "SGd"],
  [C.APP_DIAMETER_SESSION_INITIATION_PROTOCOL_SIP_APPLICATION, "SIP"],
  [C.APP_3GPP_SGMB, "SGmb"],
  [C.APP_3GPP_MB2C, "MB2-C"],
  [C.APP_3GPP_PC4A, "PC4a"],
  [C.APP_3GPP_PC6_PC7, "PC6/PC7"],
  [C.APP_3GPP_S6M, "S6m/S6n"],
  [C.APP_3GPP_T6A_T6B, "T6a/T6b"],
  [C.APP_3GPP_S9A_STAR, "S9a*"],
  [C.APP_RELAY, "Relay"],
]);

/** Commands whose abbreviation is not the initials of their first two words. */
const ABBREVIATIONS: Readonly<Record<number, string>> = {
  ...{ 265: "AA", 271: "AC", 283: "UA", 284: "SA", 285: "LI", 286: "MA" },
  ...{ 287: "RT", 288: "PP", 319: "ID", 322: "RS", 323: "NO", 324: "EC" },
  ...{ 8388622: "RI", 8388636: "SN", 8388645: "OF", 8388646: "TF", 8388648: "AL", 8388649: "RD" },
  ...{ 8388664: "PI", 8388671: "PI", 8388672: "PR", 8388674: "AL", 8388713: "PS", 8388720: "NR" },
  ...{ 8388723: "BT", 8388725: "NC", 8388733: "OD", 8388734: "TD" },
};

/** What is left of a name without its case and punctuation. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, "");
}

export function didYouMean(name: string, candidates: Iterable<string>): string {
  const match = name === "" ? undefined : nearest(name, candidates);
  return match === undefined ? "" : `; did you mean "${match}"?`;
}

export function parseCode(text: string): number | undefined {
  return /^(?:\d+|0x[0-9a-f]+)$/i.test(text) && Number(text) <= 0xffffffff ? Number(text) : undefined;
}

/** The numeric constants with a prefix, as their value and the rest of their name. */
function constantsWith(prefix: string): [value: number, name: string][] {
  return Object.entries<unknown>(C).flatMap(([name, value]) =>
    name.startsWith(prefix) && typeof value === "number" ? [[value, name.slice(prefix.length)]] : [],
  );
}

let applications: Map<number, string> | undefined;

export function applicationNames(): ReadonlyMap<number, string> {
  const spelt = (id: number, name: string): string => {
    const [, first, rest = ""] = /^3GPP_([A-Z])(\w{1,2})$/.exec(name) ?? [];
    return first ? first + rest.toLowerCase() : (C.APPLICATIONS[id] ?? name);
  };
  return (applications ??= new Map([
    ...constantsWith("APP_").map(([id, name]) => [id, spelt(id, name)] as const),
    ...APPLICATION_NAMES,
  ]));
}

export function describeApplication(id: number): string {
  const name = applicationNames().get(id);
  return name ? `${name} (${id})` : String(id);
}

export function vendorName(id: number): string | undefined {
  return id === 0 ? undefined : C.VENDORS[id]?.replace(/^TGPP/, "3GPP");
}

export function describeVendor(id: number): string {
  const name = vendorName(id);
  return name ? `${name} (${id})` : String(id);
}

export function findApplication(text: string): number | undefined {
  // S9a and S9a* are two applications.
  const key = (name: string): string => plainName(name.replace(/\*$/, "star"));
  const wanted = key(text);
  if (wanted === "creditcontrol") return C.APP_DIAMETER_CREDIT_CONTROL_APPLICATION;
  const isNamed = (name: string): boolean => [name, ...name.split("/")].some((each) => key(each) === wanted);
  const known = [...applicationNames(), ...constantsWith("APP_")];
  return parseCode(text) ?? known.find(([, name]) => isNamed(name) || isNamed(`APP ${name}`))?.[0];
}

export function parseApplication(text: string): number {
  const id = findApplication(text);
  if (id !== undefined) return id;
  const names = [...applicationNames().values()].flatMap((name) => name.split("/"));
  throw new CommandError(`no application is called "${text}"${didYouMean(text, names) || "; give its id"}`);
}

/** The three letters by which a request or an answer is known, such as CCR. */
export function abbreviate(name: string, code: number, isRequest: boolean): string {
  const [first = "", second] = name.replace(/^3GPP-/i, "").match(/[a-z0-9]+/gi) ?? [];
  const initials = second ? first.charAt(0) + second.charAt(0) : first.slice(0, 2);
  return (ABBREVIATIONS[code] ?? initials.toUpperCase()) + (isRequest ? "R" : "A");
}

function nameOf(message: Message): string | undefined {
  return commandOf(message).name;
}

/** Such as CCR, or the code for a command that is not known. */
export function shortName(message: Message): string {
  const { commandCode, isRequest } = message.header;
  const name = nameOf(message);
  return name ? abbreviate(name, commandCode, isRequest) : `${commandCode}${isRequest ? "R" : "A"}`;
}

/** Such as Credit-Control-Request. */
export function longName(message: Message): string {
  return `${escapeText(nameOf(message)?.replace(/^3GPP-/, "") ?? "Unknown")}-${message.header.isRequest ? "Request" : "Answer"}`;
}

/** Whether it is about the connection itself, and so never passes through an agent. */
export function isLinkCommand({ code }: Message): boolean {
  return code === C.CMD_CAPABILITIES_EXCHANGE || code === C.CMD_DEVICE_WATCHDOG || code === C.CMD_DISCONNECT_PEER;
}

/** A command code, with a direction if the name that was given has one. */
export interface CommandChoice {
  code: number;
  isRequest: boolean | undefined;
  type: CommandClass | undefined;
}

function spellings(type: CommandClass): [spelling: string, isRequest: boolean | undefined][] {
  const { name = "", code = 0, request } = commandOf(type);
  const directions = request === undefined ? [true, false] : [request];
  const directed = directions.flatMap((isRequest) =>
    [abbreviate(name, code, isRequest), `${name}-${isRequest ? "Request" : "Answer"}`].map(
      (spelling): [string, boolean] => [spelling, isRequest],
    ),
  );
  return [[name, undefined], [type.name, request], ...directed];
}

/** Every class that a name or an abbreviation stands for. */
export function findCommands(text: string, dictionary: Dictionary): CommandChoice[] {
  const wanted = plainName(text).replace(/^3gpp/, "");
  return dictionary.commands().flatMap((type) => {
    const match = spellings(type).find(([spelling]) => plainName(spelling).replace(/^3gpp/, "") === wanted);
    return match && wanted ? [{ code: commandOf(type).code ?? 0, isRequest: match[1], type }] : [];
  });
}

export function commandSpellings(dictionary: Dictionary): string[] {
  return dictionary.commands().flatMap((type) => spellings(type).map(([spelling]) => spelling));
}

export function parseCommand(text: string, dictionary: Dictionary): [CommandChoice, ...CommandChoice[]] {
  const code = parseCode(text);
  const [first, ...others] =
    code === undefined ? findCommands(text, dictionary) : [{ code, isRequest: undefined, type: undefined }];
  if (first) return [first, ...others];
  throw new CommandError(`no command is called "${text}"${didYouMean(text, commandSpellings(dictionary))}`);
}

/**
 * The one command that a name or an abbreviation means, with its class.
 * @param applications - Those in which it is used, where that is known.
 * @throws CommandError with the choices, if it could mean several.
 */
export function chooseCommand(
  text: string,
  dictionary: Dictionary,
  applications: readonly number[] = [],
): CommandChoice {
  const all = parseCommand(text, dictionary);
  const exact = all.find(({ type }) => type?.name === text && isTyped(type));
  if (exact) return exact;
  // A name without a direction means the request.
  const suited = all.filter(
    ({ type, isRequest = true }) => !type || (commandOf(type).request ?? isRequest) === isRequest,
  );
  const choices = suited.length > 0 ? suited : all;
  const own = choices.filter(({ type }) => type && applications.includes(commandOf(type).applicationId ?? -1));
  const likeliest = [
    own,
    // MAR stays Cx's, although the SIP application has since been given one: files that leave out the application rely on it.
    choices.filter(({ type }) => isTyped(type) && !(type!.prototype instanceof UndefinedMessage)),
    choices.filter(({ type }) => isTyped(type)),
    choices,
  ].find((list) => list.length > 0)!;

  const [first] = likeliest;
  const isOneCode = likeliest.every(({ code }) => code === first!.code);
  // Classes under an untyped one are equals, while Gx's CCR only refines Credit-Control's.
  const areEquals = likeliest.length > 1 && first!.type!.prototype instanceof UndefinedMessage && isTyped(first!.type);
  if (isOneCode && (!areEquals || own.length > 0)) return first!;
  // An application without a grammar of its own gets the untyped class.
  const untyped = all.find(({ type }) => !isTyped(type));
  if (isOneCode && untyped && applications.length > 0) return untyped;

  const listed = [...new Set(likeliest.map(describeChoice))].join(", ");
  const advice = own.length > 0 ? "write its full name" : "name the application, or write the command's full name";
  throw new CommandError(`"${text}" could be ${listed}; ${isOneCode ? "name the application" : advice}`);
}

function isTyped(type: CommandClass | undefined): boolean {
  return type !== undefined && commandOf(type).request !== undefined;
}

function describeChoice({ code, type }: CommandChoice): string {
  const { name = "", applicationId } = commandOf(type!);
  const application =
    applicationId === undefined ? "" : ` on ${applicationNames().get(applicationId) ?? applicationId}`;
  return `${escapeText(name.replace(/^3GPP-/, ""))} (${code})${application}`;
}

/** An AVP's value, or `undefined` if it is absent or malformed. */
export function soundValue<T>(message: Message, code: number): T | undefined {
  try {
    return message.getValue(code) as T | undefined;
  } catch {
    return undefined;
  }
}

const EXPERIMENTAL_PREFIXES = new Map<number | undefined, string>([
  [C.VENDOR_TGPP, "E_EXPERIMENTAL_RESULT_CODE_"],
  [C.VENDOR_ETSI, "E_ETSI_EXPERIMENTAL_RESULT_CODE_"],
]);
const experimentalNames = new Map<string, Map<number, string>>();

/** The names of a vendor's Experimental-Result-Code values. Each vendor numbers its own (RFC 6733 §7.7). */
export function experimentalResults(vendorId: number | undefined): ReadonlyMap<number, string> {
  const prefix = EXPERIMENTAL_PREFIXES.get(vendorId);
  if (prefix === undefined) return new Map();
  const names = experimentalNames.get(prefix) ?? new Map(constantsWith(prefix).reverse());
  experimentalNames.set(prefix, names);
  return names;
}

/** The value of a Vendor-Id AVP, if it is sound. */
export function vendorIn(avp: Avp | undefined): number | undefined {
  return avp?.payload.length === 4 ? avp.payload.readUInt32BE() : undefined;
}

export interface Result {
  code: number | undefined;
  /** Such as "2001 DIAMETER_SUCCESS". */
  text: string;
  isSuccess: boolean;
}

export function resultOf(answer: Message, dictionary: Dictionary): Result {
  let code: number | undefined;
  try {
    code = answer.result;
  } catch {
    return { code, text: "a malformed result", isSuccess: false };
  }
  if (code === undefined) return { code, text: "no result", isSuccess: false };
  const isExperimental = !answer.hasAvp(C.AVP_RESULT_CODE);
  const name = isExperimental
    ? experimentalResults(vendorIn(answer.findAvps([C.AVP_EXPERIMENTAL_RESULT], [C.AVP_VENDOR_ID])[0])).get(code)
    : dictionary.getAvp(C.AVP_RESULT_CODE)?.values?.[code];
  const text = [code, name && escapeText(name), isExperimental && "(experimental)"].filter(Boolean).join(" ");
  return { code, text, isSuccess: code >= 2000 && code < 3000 };
}

/** With three significant digits or more. */
export function formatMilliseconds(value: number): string {
  return `${value.toFixed(Math.abs(value) >= 100 ? 0 : Math.abs(value) >= 10 ? 1 : Math.abs(value) >= 1 ? 2 : 3)} ms`;
}
