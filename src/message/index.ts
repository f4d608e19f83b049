/**
 * Messages, and all that it takes to describe a command or a group of your own.
 * @module ts-diameter/message
 */
import "./avp/grouped/index.js";
import "./commands/index.js";

export { Avp, type AvpClass, type AvpInit, type NewAvpOptions } from "./avp/avp.js";
export type { PlainAvp, PlainValue } from "./avp/to-plain.js";
export * from "./avp/types.js";
export * from "./schema/decorators.js";
export {
  type AvpDefinition,
  type AvpDetails,
  type AvpFormat,
  type AvpRow,
  type BitNames,
  defaultDictionary,
  Dictionary,
} from "./schema/dictionary.js";
export { dump, type DumpOptions } from "./formats/dump.js";
export { UndefinedGroupedAvp } from "./values/dynamic-properties.js";
export {
  AvpDecodeError,
  AvpEncodeError,
  DiameterError,
  MessageDecodeError,
  ProtocolError,
  type ProtocolErrorOptions,
  SchemaError,
} from "./errors.js";
export * from "./group.js";
export { MessageHeader, type MessageHeaderInit } from "./wire/header.js";
export type { PlainGroup } from "./formats/group-json.js";
export type { PlainMessage } from "./formats/message-json.js";
export {
  type AnswerOf,
  commandOf,
  DefinedMessage,
  type FromBytesOptions,
  Message,
  type CommandClass,
  type MessageConnection,
  type MessageInit,
  missingAvps,
  UndefinedMessage,
} from "./message.js";
export * from "./wire/packer.js";
export * from "./schema/register.js";
export type { AvpOptions, AvpProperty, CommandOptions, GroupOptions, NamedAvpProperty } from "./schema/declarations.js";
export type { AvpSelector } from "./values/search.js";
export * from "./telecom/index.js";
export { type AvpPlace, meaningOf } from "./avp/meaning.js";
export { propertyName } from "./schema/property-names.js";
export { escapeText, nearest } from "./text.js";
export type * from "./type-marks.js";
export type { ValidateOptions } from "./codec/validate.js";
