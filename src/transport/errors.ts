import { DiameterError } from "../message/errors.js";

/**
 * Why a transport failed. Each code begins with `ERR_DIAMETER_`.
 *
 * - `ADDRESS_NOT_ALLOWED`: the peer is not on the allow-list.
 * - `CERTIFICATE_MISMATCH`: the certificate does not bear the peer's Origin-Host.
 * - `CLOSE_TIMEOUT`: the peer did not read the last output in time.
 * - `CONNECT_FAILED`: no address of the peer could be reached.
 * - `CONNECTION_LOST`: the connection was reset, or ended within a message.
 * - `FRAGMENT_TIMEOUT`: a partial message got no new byte for `fragmentTimeout`.
 * - `FRAMING_LOST`: a header announced less than 20 bytes, or the peer speaks another protocol.
 * - `TRANSPORT_OPTION`: an option, a credential or an allow-list rule is unusable.
 * - `LISTEN_FAILED`: a port could not be bound.
 * - `MESSAGE_TOO_LARGE`: a header announced more than `maxMessageSize`.
 * - `SCTP_UNAVAILABLE`: the system, its kernel module or the package koffi is missing.
 * - `TLS_FAILED`: the handshake failed or timed out, or a certificate was refused.
 */
export type TransportErrorCode =
  | "ERR_DIAMETER_ADDRESS_NOT_ALLOWED"
  | "ERR_DIAMETER_CERTIFICATE_MISMATCH"
  | "ERR_DIAMETER_CLOSE_TIMEOUT"
  | "ERR_DIAMETER_CONNECT_FAILED"
  | "ERR_DIAMETER_CONNECTION_LOST"
  | "ERR_DIAMETER_FRAGMENT_TIMEOUT"
  | "ERR_DIAMETER_FRAMING_LOST"
  | "ERR_DIAMETER_TRANSPORT_OPTION"
  | "ERR_DIAMETER_LISTEN_FAILED"
  | "ERR_DIAMETER_MESSAGE_TOO_LARGE"
  | "ERR_DIAMETER_SCTP_UNAVAILABLE"
  | "ERR_DIAMETER_TLS_FAILED";

/** A failure to listen, to connect or to keep a connection. The system's own error, if any, is its `cause`. */
export class TransportError extends DiameterError {
  declare readonly code: TransportErrorCode;

  constructor(code: TransportErrorCode, message: string, options?: ErrorOptions) {
    super(code, message, options);
  }
}

/** Puts a system error in context. One that is a `TransportError` already says enough. */
export function wrapError(code: TransportErrorCode, context: string, cause: unknown): TransportError {
  if (cause instanceof TransportError) return cause;
  return new TransportError(code, `${context}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
}

export function invalidOption(message: string): TransportError {
  return new TransportError("ERR_DIAMETER_TRANSPORT_OPTION", message);
}

/** The longest delay that Node's timers take; they fire at once on a longer one. */
export const MAX_DELAY = 2 ** 31 - 1;

/** Checks a time given in seconds, and returns it as a delay for a timer. */
export function milliseconds(name: string, seconds: number): number {
  if (typeof seconds !== "number" || !(seconds >= 0)) {
    throw invalidOption(`${name} must be a number of seconds, not ${String(seconds)}`);
  }
  return Math.min(Math.ceil(seconds * 1000), MAX_DELAY);
}
