// Sessions: state that lasts over several requests.
//
// `Session` is what all client sessions share: a Session-Id, a server to keep to, one move to another server, and the
// session's own RAR and ASR, which the application's `SessionTable` hands to it. On top of it, authorization/ is RFC
// 6733 §8.1 and credit-control/ is RFC 8506 §7. In each, machine.ts holds the RFC's tables with no I/O and no clock,
// and the session class turns endings and timers into its events and carries out its actions. A credit-control session
// also counts usage: each unit is either in its quota's meter or in exactly one request.
//
// server/ keeps a server's sessions in the node's store, and watches for those that lapse. ../accounting is apart,
// since its records outlive their sessions and the process.
export * from "../accounting/index.js";
export { ClientSession, type ClientSessionEvents } from "./authorization/client-session.js";
export type { AuthorizationState } from "./authorization/machine.js";
export type { BundledValues } from "./bundled.js";
export { CreditControlSession } from "./credit-control/credit-control-session.js";
export type * from "./credit-control/types.js";
export { SessionError, type SessionErrorCode } from "./errors.js";
export { ServerSessions } from "./server/server-sessions.js";
export type * from "./server/types.js";
export { Session, type SessionEvents, type SessionOptions, type WithAvpsOf } from "./session.js";
