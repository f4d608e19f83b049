// Accounting as its client (RFC 6733 §8.2, §9), such as on Rf.
//
// Every record goes through the node's store, whether or not a server is up, so there is one path and a crash can come
// at any point of it. The `Journal` is the queue in the store: it numbers a record in the commit that adds it. The
// `Outbox` reads the oldest records, sends one at a time for each session, and removes each when it is answered. Before
// a record first leaves, its stored copy gets the T bit, so a process that finds it after a crash sends it as a
// possible duplicate. A refused record moves to a second queue, where it stays until the user has taken it.
// `OpenSessions` makes the interim records and applies Accounting-Realtime-Required, by the table in machine.ts.
//
// The server's side is the node's duplicate detection, which knows a record by its Session-Id and number.
export { AccountingClient } from "./accounting-client.js";
export type * from "./types.js";
