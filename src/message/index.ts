/**
 * Messages, and all that it takes to describe a command or a group of your own.
 * @module ts-diameter/message
 */
// A server reads a few AVPs of each request, and a relay almost none, so a message keeps its bytes and decodes on demand.
// group.ts and message.ts are the public faces. Behind them schema/ describes the classes, values/ holds an instance's
// state, codec/ works on whole messages, wire/ on bytes, and avp/ on single AVPs; compiled/ makes all that fast.
// formats/ has JSON and `dump`, and telecom/ the values inside octet strings.
import "./avp/grouped/index.js";
import "./commands/index.js";

export { Avp, type AvpClass, type AvpInit, type NewAvpOptions } from "./avp/avp.js";
export type { PlainAvp, PlainValue } from "./avp/to-plain.js";
export * from "./avp/types.js";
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
export * from "./telecom/index.js";
export { type AvpPlace, meaningOf } from "./avp/meaning.js";
export { escapeText, nearest } from "./text.js";
export type * from "./type-marks.js";
export * from "./wire/index.js";
export * from "./schema/index.js";
export * from "./values/index.js";
export * from "./formats/index.js";
export type * from "./codec/index.js";
