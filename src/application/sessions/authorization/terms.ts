// What an authorization answer says about the rest of its session (RFC 6733 §8.9 to §8.13, §8.17, §8.18, §8.20).
import * as C from "../../../constants/index.js";
import type { Message } from "../../../message/index.js";
import { read } from "../reading.js";

const NO_RE_AUTH = 0xffff_ffff;

export interface Lifetime {
  /** Seconds until the user must be authorized again. */
  readonly seconds: number;
  /** Seconds after that until the session ends. */
  readonly grace: number;
}

export function lifetimeOf(answer: Message): Lifetime | undefined {
  const seconds = read(answer, C.AVP_AUTHORIZATION_LIFETIME);
  if (seconds === undefined || seconds === NO_RE_AUTH) return undefined;
  // A lifetime of 0 asks for an immediate re-authorization, which needs a moment.
  return { seconds, grace: Math.max(read(answer, C.AVP_AUTH_GRACE_PERIOD) ?? 0, 1 - seconds) };
}

/** Infinity for the value 0, and undefined without the AVP. */
export function sessionTimeoutOf(answer: Message): number | undefined {
  const seconds = read(answer, C.AVP_SESSION_TIMEOUT);
  return seconds === 0 ? Infinity : seconds;
}

export function isStateless(answer: Message): boolean {
  return read(answer, C.AVP_AUTH_SESSION_STATE) === C.E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED;
}

/** An Experimental-Result refuses one request by its application's rules, as on Rx, and leaves the session as it was. */
export function isExperimental(answer: Message): boolean {
  return answer.hasAvp(C.AVP_EXPERIMENTAL_RESULT) && !answer.hasAvp(C.AVP_RESULT_CODE);
}

/** The bit of Session-Binding that frees a request from its server. */
export function bindingBitOf({ code }: Message): number {
  if (code === C.CMD_ACCOUNTING) return C.E_SESSION_BINDING_ACCOUNTING;
  return code === C.CMD_SESSION_TERMINATION ? C.E_SESSION_BINDING_STR : C.E_SESSION_BINDING_RE_AUTH;
}

/** Session-Server-Failover's four values are these two bits. */
export const TRIES_AGAIN = C.E_SESSION_SERVER_FAILOVER_TRY_AGAIN;
export const ALLOWS_SERVICE = C.E_SESSION_SERVER_FAILOVER_ALLOW_SERVICE;
