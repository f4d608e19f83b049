export { ClientSession } from "./client-session.js";
export { CreditControlSession } from "./credit-control-session.js";
export type * from "./credit-control-types.js";
export { SessionError, type SessionErrorCode } from "./errors.js";
export { type ServerSession, ServerSessions, type ServerSessionsOptions } from "./server-sessions.js";
export { Session, type SessionEvents, type SessionOptions } from "./session.js";
