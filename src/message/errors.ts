// TypeScript 6 includes no @types by itself. Every entry's declarations that need Node's lead to this file.
/// <reference types="node" preserve="true" />
import type { Avp } from "./avp/avp.js";
import { describe } from "./text.js";

/** The base of every error that this package throws. */
export class DiameterError extends Error {
  /** Names the kind of failure. It stays the same from release to release; the message may not. */
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, "name", { value: new.target.name, configurable: true, writable: true });
  }
}

/** What a {@link ProtocolError} knows of the place of its fault. */
export interface ProtocolErrorOptions extends ErrorOptions {
  /** The offending AVP. */
  avp?: Avp | undefined;
  /** The offending AVP inside its enclosing groups; `avp` when left out. */
  failedAvp?: Avp | undefined;
  /** Where the fault lies, in bytes from the start of the message. */
  offset?: number | undefined;
  /** The innermost group that holds the offending AVP. */
  group?: { readonly code: number; readonly vendorId: number } | undefined;
}

/** A fault that Diameter reports with a Result-Code (RFC 6733 §7). */
export class ProtocolError extends DiameterError {
  override readonly code: string = "ERR_DIAMETER_PROTOCOL";
  /** The Result-Code that an answer to the faulty request carries. */
  readonly resultCode: number;
  /** The offending AVP. For a missing one, an example with a zero-filled payload. */
  readonly avp: Avp | undefined;
  /** What goes into Failed-AVP: the offending AVP inside its enclosing groups (§7.5). */
  readonly failedAvp: Avp | undefined;
  /** Where the fault lies, in bytes from the start of the message. */
  readonly offset: number | undefined;
  /** The innermost group that holds the offending AVP, or `undefined` at the top level. `validate` sets it. */
  readonly group: { readonly code: number; readonly vendorId: number } | undefined;

  constructor(resultCode: number, message: string, options: ProtocolErrorOptions = {}) {
    super("ERR_DIAMETER_PROTOCOL", message, options);
    this.resultCode = resultCode;
    this.avp = options.avp;
    this.failedAvp = options.failedAvp ?? options.avp;
    this.offset = options.offset;
    this.group = options.group;
  }
}

/** The bytes are not a Diameter message: the header is cut short or contradicts them. */
export class MessageDecodeError extends ProtocolError {
  override readonly code: string = "ERR_DIAMETER_MESSAGE_DECODE";
}

/** An AVP's length or payload is not what its type allows. */
export class AvpDecodeError extends ProtocolError {
  override readonly code: string = "ERR_DIAMETER_AVP_DECODE";
}

/** A value cannot be put on the wire, or is given under a name that does not exist. */
export class AvpEncodeError extends DiameterError {
  /** What is wrong, without the path. */
  readonly reason: string;
  /** The way to the value, such as `CreditControlRequest.subscriptionId[0].subscriptionIdType`. */
  readonly path: string;

  constructor(reason: string, path = "", options?: ErrorOptions) {
    super("ERR_DIAMETER_AVP_ENCODE", path ? `${path}: ${reason}` : reason, options);
    this.reason = reason;
    this.path = path;
  }
}

/** A class, an AVP or a command is declared in a way that cannot work. */
export class SchemaError extends DiameterError {
  constructor(message: string) {
    super("ERR_DIAMETER_SCHEMA", message);
  }
}

export function wrongArgument(expected: string, given: unknown): DiameterError {
  return new DiameterError("ERR_DIAMETER_ARGUMENT", `expected ${expected}, got ${describe(given)}`);
}

export function requireBytes(given: unknown): void {
  if (!(given instanceof Uint8Array)) throw wrongArgument("a Buffer or a Uint8Array", given);
}

/** Puts `step` in front of an encoding error's path, as the error passes up through the groups. */
export function within(step: string, error: unknown): unknown {
  if (!(error instanceof AvpEncodeError)) return error;
  const path = error.path ? `${step}.${error.path}` : step;
  return new AvpEncodeError(error.reason, path, error.cause === undefined ? undefined : { cause: error.cause });
}
