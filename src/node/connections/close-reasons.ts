import * as K from "../constants.js";
import { NodeError } from "../errors.js";

/** Why a connection ended. */
export interface Ending {
  /** One of the `DISCONNECT_REASON_` constants. */
  readonly reason: number;
  readonly error: Error | undefined;
}

const REASONS: Record<number, string> = {
  [K.DISCONNECT_REASON_DPR]: "the peer sent a DPR",
  [K.DISCONNECT_REASON_NODE_SHUTDOWN]: "this node is stopping",
  [K.DISCONNECT_REASON_CLEAN_DISCONNECT]: "this node disconnected",
  [K.DISCONNECT_REASON_GONE_AWAY]: "the peer closed the connection",
};

export function explain(reason: number | undefined, error: Error | undefined): string {
  return error?.message ?? REASONS[reason ?? K.DISCONNECT_REASON_UNKNOWN] ?? "the reason is unknown";
}

export function failedExchange(why: string, cause?: Error): Ending {
  const message = `Capabilities exchange failed: ${cause?.message ?? why}`;
  const error = new NodeError("ERR_DIAMETER_CAPABILITIES", message, cause && { cause });
  return { reason: K.DISCONNECT_REASON_FAILED_CONNECT_CE, error };
}

/** What, if anything, went wrong with an open connection that ended for `reason`. */
export function failureOf(reason: number): "none" | "transport" | "watchdog" {
  if (reason === K.DISCONNECT_REASON_DWA_TIMEOUT) return "watchdog";
  return reason === K.DISCONNECT_REASON_SOCKET_FAIL || reason === K.DISCONNECT_REASON_GONE_AWAY ? "transport" : "none";
}
