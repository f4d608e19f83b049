// The authorization state machines of RFC 6733 §8.1, with no I/O and no clock.

/** The states of an authorization session at its client (RFC 6733 §8.1). */
export type AuthorizationState = "Idle" | "Pending" | "Open" | "Discon";

export type ClientEvent =
  | "Request"
  | "Success"
  | "Failed-Answer"
  | "Failure-To-Send"
  | "Failure-To-Send-Allowed"
  | "RAR-Refused"
  | "ASR-Accepted"
  | "Session-Timeout"
  | "Authorization-Expired"
  | "Accounting-Failed"
  | "Terminate"
  | "STA";

export type ClientAction = "Provide-Service" | "Extend-Service" | "Disconnect-User" | "Send-STR" | "Clean-Up";
export type ClientTransition = readonly [actions: readonly ClientAction[], next: AuthorizationState];

type ClientTable = Record<AuthorizationState, Partial<Record<ClientEvent, ClientTransition>>>;

const CLIENT_STATEFUL: ClientTable = {
  Idle: {
    Request: [[], "Pending"],
    Terminate: [[], "Discon"],
  },
  Pending: {
    Success: [["Provide-Service"], "Open"],
    "Failed-Answer": [[], "Idle"],
    "Failure-To-Send": [[], "Idle"],
    "Failure-To-Send-Allowed": [[], "Idle"],
    Terminate: [[], "Discon"],
  },
  Open: {
    Success: [["Provide-Service"], "Open"],
    "Failed-Answer": [["Disconnect-User"], "Idle"],
    // §8.18: REFUSE_SERVICE and TRY_AGAIN end the service, and the other two take the re-authorization as granted.
    "Failure-To-Send": [["Disconnect-User"], "Idle"],
    "Failure-To-Send-Allowed": [["Extend-Service"], "Open"],
    "RAR-Refused": [["Disconnect-User"], "Idle"],
    "ASR-Accepted": [["Disconnect-User", "Send-STR"], "Discon"],
    "Session-Timeout": [["Disconnect-User", "Send-STR"], "Discon"],
    "Authorization-Expired": [["Disconnect-User", "Send-STR"], "Discon"],
    // §8.2: accounting's "Disconnect user/dev" ends the authorization too.
    "Accounting-Failed": [["Disconnect-User", "Send-STR"], "Discon"],
    Terminate: [[], "Discon"],
  },
  Discon: {
    STA: [["Clean-Up"], "Idle"],
  },
};

/** With NO_STATE_MAINTAINED the server awaits no STR (§8.11). */
const CLIENT_STATELESS: ClientTable = {
  ...CLIENT_STATEFUL,
  Open: {
    ...CLIENT_STATEFUL.Open,
    "ASR-Accepted": [["Disconnect-User", "Clean-Up"], "Idle"],
    "Session-Timeout": [["Disconnect-User", "Clean-Up"], "Idle"],
    "Authorization-Expired": [["Disconnect-User", "Clean-Up"], "Idle"],
    "Accounting-Failed": [["Disconnect-User", "Clean-Up"], "Idle"],
  },
};

/** An event without a row changes nothing. */
export function clientTransition(state: AuthorizationState, event: ClientEvent, isStateful: boolean): ClientTransition {
  return (isStateful ? CLIENT_STATEFUL : CLIENT_STATELESS)[state][event] ?? [[], state];
}

export type ServerEvent =
  | "Authorized"
  | "Authorized-Stateless"
  | "Not-Authorized"
  | "STR"
  | "RAA-Success"
  | "RAA-Failed"
  | "ASA"
  | "ASR-Not-Sent";

export type ServerAction = "Save" | "Clean-Up" | "Resend-ASR" | "None";

/**
 * A session is Open while it is in the store, and Idle otherwise. Pending and Discon last as long as the call that
 * sent the RAR or ASR. The rows for Session-Timeout and Authorization-Lifetime are the stored session's expiry.
 */
export const SERVER: Record<ServerEvent, ServerAction> = {
  Authorized: "Save",
  "Authorized-Stateless": "Clean-Up",
  "Not-Authorized": "Clean-Up",
  STR: "Clean-Up",
  "RAA-Success": "None",
  "RAA-Failed": "Clean-Up",
  "ASR-Not-Sent": "Resend-ASR",
  ASA: "Clean-Up",
};
