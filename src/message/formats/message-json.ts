// What a message adds to a group's plain data: its command and its header.
import { refuse } from "../avp/codecs.js";
import { integerFromPlain, isPlainObject } from "../avp/plain.js";
import { defaultDictionary, type Dictionary } from "../schema/dictionary.js";
import { defineDynamicProperties } from "../values/dynamic-properties.js";
import { AvpEncodeError, within } from "../errors.js";
import { assignHeader, HEADER_FLAGS, HEADER_NUMBERS, MessageHeader, type MessageHeaderInit } from "../wire/header.js";
import { groupFromPlain, type PlainGroup } from "./group-json.js";
import { CONTENT } from "../values/symbols.js";
import { Message, type CommandClass, UndefinedMessage } from "../message.js";
import { nameKey } from "../schema/property-names.js";
import { optionsOf } from "../schema/declarations.js";
import { describe, quote, suggestion } from "../text.js";

/** A message in plain data: its class's name, its header, and its values by property. */
export interface PlainMessage extends PlainGroup {
  command?: string;
  header: {
    version: number;
    commandFlags: number;
    commandCode: number;
    applicationId: number;
    hopByHopIdentifier: number;
    endToEndIdentifier: number;
  };
}

const HEADER_KEYS = [...HEADER_NUMBERS, ...HEADER_FLAGS];

export function messageToPlain(message: Message, values: PlainGroup): PlainMessage {
  const { version, commandFlags, commandCode, applicationId, hopByHopIdentifier, endToEndIdentifier } = message.header;
  const { type, options } = message[CONTENT].plan;
  return {
    ...(options.code !== undefined && { command: type.name }),
    header: { version, commandFlags, commandCode, applicationId, hopByHopIdentifier, endToEndIdentifier },
    ...values,
  };
}

export function messageFromPlain(asked: CommandClass, plain: unknown, dictionary?: Dictionary): Message {
  if (!isPlainObject(plain)) refuse("a message as an object", plain);
  const { command, header: plainHeader, ...values } = plain;
  let header: MessageHeaderInit;
  try {
    header = headerFromPlain(plainHeader ?? {});
  } catch (error) {
    throw within("header", error);
  }
  const message = new (chooseClass(asked, command, header, dictionary ?? defaultDictionary))();
  if (dictionary && message instanceof UndefinedMessage)
    defineDynamicProperties(UndefinedMessage.prototype, dictionary);
  assignHeader(message.header, header);
  return groupFromPlain(message, values, dictionary);
}

function headerFromPlain(plain: unknown): MessageHeaderInit {
  if (!isPlainObject(plain)) refuse("an object", plain);
  const header: Record<string, number | boolean> = {};
  for (const [given, value] of Object.entries(plain)) {
    const key = HEADER_KEYS.find((known) => nameKey(known) === nameKey(given));
    if (key === undefined) throw new AvpEncodeError(`unknown key ${quote(given)}${suggestion(given, HEADER_KEYS)}`);
    if (!key.startsWith("is")) header[key] = integerFromPlain(key, value);
    else if ([true, false, "true", "false"].includes(value as string)) header[key] = String(value) === "true";
    else throw new AvpEncodeError(`expected true or false, got ${describe(value)}`, key);
  }
  return header;
}

/** By the command's name, else by the header, and never outside the class that `fromJSON` was called on. */
function chooseClass(
  asked: CommandClass,
  command: unknown,
  header: MessageHeaderInit,
  dictionary: Dictionary,
): CommandClass {
  if (command === asked.name) return asked;
  const { applicationId, commandCode, isRequest } = new MessageHeader(header);
  const { code, request } = optionsOf(asked);
  let found: CommandClass | undefined;
  if (command !== undefined) found = classNamed(command, header, dictionary);
  else if (code !== undefined && header.commandCode === undefined) return asked;
  else if (header.commandCode === undefined)
    throw new AvpEncodeError('a message needs "command" or header.commandCode');
  else {
    const saysDirection = header.commandFlags !== undefined || header.isRequest !== undefined;
    found = dictionary.findCommand(applicationId, commandCode, saysDirection ? isRequest : (request ?? false));
  }
  found ??= UndefinedMessage;
  if (asked === Message || found === asked || found.prototype instanceof asked) return found;
  if (asked.prototype instanceof found || (found === UndefinedMessage && code === commandCode)) return asked;
  throw new AvpEncodeError(`expected a ${asked.name}, but the data is a ${found.name}`);
}

function classNamed(command: unknown, header: MessageHeaderInit, dictionary: Dictionary): CommandClass {
  if (typeof command !== "string") refuse('the name of a class for "command"', command);
  const classes = dictionary.commands();
  const key = nameKey(command);
  const { applicationId, commandCode, isRequest } = new MessageHeader(header);
  // Names are not unique across dictionaries, so the header has the first word.
  const byHeader = dictionary.findCommand(applicationId, commandCode, isRequest);
  const named =
    [...(byHeader ? [byHeader] : []), ...classes.toReversed()].find((type) => nameKey(type.name) === key) ??
    classes.find((type) => nameKey(fullName(type)) === key);
  if (named === undefined) {
    const names = classes.map((type) => type.name);
    throw new AvpEncodeError(`no command ${describe(command)} is known${suggestion(command, names)}`);
  }
  const { code = 0, request = isRequest } = optionsOf(named);
  // "CreditControlRequest" with Gx's application id is Gx's CCR, as it would be from bytes.
  const specific =
    header.applicationId === undefined ? undefined : dictionary.findCommand(applicationId, code, request);
  return specific?.prototype instanceof named ? specific : named;
}

function fullName(type: CommandClass): string {
  const { name = "", request } = optionsOf(type);
  return request === undefined ? name : `${name}-${request ? "Request" : "Answer"}`;
}
