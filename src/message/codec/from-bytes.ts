// From bytes to a message of the right class. Only the header is read here: values wait until someone asks.
import { framingError } from "../avp/faults.js";
import { Content } from "../values/content.js";
import { defaultDictionary, type Dictionary } from "../schema/dictionary.js";
import { isOpen } from "../schema/declarations.js";
import { LEARN } from "../values/symbols.js";
import { DiameterError, MessageDecodeError, requireBytes, wrongArgument } from "../errors.js";
import { FLAG_REQUEST, MessageHeader, readHeader } from "../wire/header.js";
import type { BaseClasses, CommandClass, FromBytesOptions, Message } from "../message.js";
import { type Plan, planOf } from "../schema/plan.js";
import { INVALID_MESSAGE_LENGTH } from "../result-codes.js";
import { Source } from "../wire/received-bytes.js";
import { unalignedError, versionError } from "./validate.js";
import { copyOf, HEADER_LENGTH, readUint24, readUint32 } from "../wire/layout.js";

export function classAt(bytes: Buffer, start: number, dictionary: Dictionary, bases: BaseClasses): CommandClass {
  const isRequest = (bytes[start + 4]! & FLAG_REQUEST) !== 0;
  const type = dictionary.findCommand(readUint32(bytes, start + 8), readUint24(bytes, start + 5), isRequest);
  if (type === undefined) return bases.UndefinedMessage;
  const chooser = type as typeof Message;
  if (chooser.typeFactory === bases.Message.typeFactory) return type;
  return chooser.typeFactory(MessageHeader.fromBytes(bytes.subarray(start))) ?? type;
}

/** `planOf` sees every class, which makes it slow, and the messages of one read are mostly of one. */
let lastPlan: Plan | undefined;

export function messageAt(
  bytes: Buffer,
  start: number,
  end: number,
  dictionary: Dictionary,
  type: CommandClass,
): Message {
  const plan = lastPlan?.type === type ? lastPlan.current() : (lastPlan = planOf(type));
  const source = new Source(bytes, start, dictionary === defaultDictionary ? plan.dictionary : dictionary);
  const message = plan.instances.around(new Content(plan, source, start + HEADER_LENGTH, end, 0)) as Message;
  if (dictionary !== defaultDictionary && isOpen(type)) type[LEARN](dictionary);
  readHeader(message.header, source.view, start);
  return message;
}

export function messageFromBytes(
  asked: CommandClass,
  given: Uint8Array,
  options: FromBytesOptions,
  bases: BaseClasses,
): Message {
  requireBytes(given);
  if (typeof options !== "object" || options === null) throw wrongArgument("options such as { plainMsg }", options);
  const { dictionary = defaultDictionary, plainMsg, lenient } = options;
  if (given.length < HEADER_LENGTH) MessageHeader.fromBytes(given);
  const bytes = copyOf(given);
  const length = readUint24(bytes, 1);
  const lengthFault = length === bytes.length ? undefined : lengthError(length, bytes.length);
  if (!lenient) {
    if (bytes[0] !== 1) throw versionError(bytes[0]!);
    if (lengthFault) throw lengthFault;
    if (length & 3) throw unalignedError(length);
    const source = new Source(bytes, 0, dictionary);
    const framed = source.framedEnd(HEADER_LENGTH, length);
    if (framed < length) throw framingError(source, framed, length);
  }
  const type = plainMsg ? bases.Message : narrow(asked, classAt(bytes, 0, dictionary, bases), bytes, bases);
  const message = messageAt(bytes, 0, bytes.length, dictionary, type);
  if (lengthFault) message.errors = [lengthFault, ...message.validate()];
  return message;
}

function lengthError(length: number, actual: number): MessageDecodeError {
  const problem = `the header gives a length of ${length}, but there are ${actual} bytes`;
  return new MessageDecodeError(INVALID_MESSAGE_LENGTH, problem, { offset: 1 });
}

/** The class to decode as, when `fromBytes` is called on `asked` and the dictionary says `found`. */
function narrow(
  asked: CommandClass,
  found: CommandClass,
  bytes: Buffer,
  { Message, UndefinedMessage }: BaseClasses,
): CommandClass {
  if (asked === Message || found === asked || found.prototype instanceof asked) return found;
  const { commandCode, isRequest } = MessageHeader.fromBytes(bytes);
  const { code, request = isRequest } = planOf(asked).options;
  if (code === undefined ? asked === UndefinedMessage : code === commandCode && request === isRequest) return asked;
  throw new DiameterError("ERR_DIAMETER_WRONG_COMMAND", `expected a ${asked.name}, but the bytes are a ${found.name}`);
}
