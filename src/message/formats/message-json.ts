// What a message adds to a group's plain data: its command and its header.
import { refuse } from "../avp/codecs.js";
import { isPlainObject } from "../plain-object.js";
import { defaultDictionary, type Dictionary } from "../schema/dictionary.js";
import { AvpEncodeError, within } from "../errors.js";
import { assignHeader, MessageHeader, type MessageHeaderInit } from "../wire/header.js";
import { groupFromPlain } from "./group-input.js";
import { groupToPlain, type PlainGroup } from "./group-json.js";
import { headerFromPlain, headerToPlain } from "./header-json.js";
import { CONTENT, LEARN } from "../values/symbols.js";
import type { BaseClasses, CommandClass, Message } from "../message.js";
import { nameKey } from "../schema/property-names.js";
import { isOpen, optionsOf } from "../schema/declarations.js";
import { planOf } from "../schema/plan.js";
import { describe, suggestion } from "../text.js";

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

export function messageToPlain(message: Message): PlainMessage {
  const { type, options } = message[CONTENT].plan;
  const head = (): PlainGroup => {
    const header = headerToPlain(message.header);
    return options.code === undefined ? { header } : { command: type.name, header };
  };
  return groupToPlain(message, head) as PlainMessage;
}

export function messageFromPlain(
  asked: CommandClass,
  plain: unknown,
  dictionary: Dictionary | undefined,
  bases: BaseClasses,
): Message {
  if (!isPlainObject(plain)) refuse("a message as an object", plain);
  const { command, header: plainHeader } = plain;
  let header: MessageHeaderInit;
  try {
    header = headerFromPlain(plainHeader ?? {});
  } catch (error) {
    throw within("header", error);
  }
  const type = chooseClass(asked, command, header, dictionary ?? defaultDictionary, bases);
  const message = new type();
  if (dictionary && isOpen(type)) type[LEARN](dictionary);
  assignHeader(message.header, header);
  return groupFromPlain(message, plain, dictionary, message.header.applicationId);
}

/** By the command's name, else by the header, and never outside the class that `fromJSON` was called on. */
function chooseClass(
  asked: CommandClass,
  command: unknown,
  header: MessageHeaderInit,
  dictionary: Dictionary,
  { Message, UndefinedMessage }: BaseClasses,
): CommandClass {
  if (command === asked.name) return asked;
  const { applicationId, commandCode, isRequest } = new MessageHeader(header);
  const { code, request } = planOf(asked).options;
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
  const { applicationId, commandCode, isRequest } = new MessageHeader(header);
  // Names are not unique across dictionaries, so the header has the first word.
  const byHeader = dictionary.findCommand(applicationId, commandCode, isRequest);
  if (byHeader?.name === command && header.applicationId !== undefined) return byHeader;
  const classes = dictionary.commands();
  const key = nameKey(command);
  const chosen = (byHeader as typeof Message | undefined)?.typeFactory(new MessageHeader(header));
  const named =
    [...(byHeader ? [byHeader] : []), ...(chosen ? [chosen] : []), ...classes.toReversed()].find(
      (type) => nameKey(type.name) === key,
    ) ?? classes.find((type) => nameKey(fullName(type)) === key);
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
