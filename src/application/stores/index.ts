// A Store holds bytes by key, and has one way to change them: a commit that is conditional on what was read. Everything
// else is built on that. An Attempt collects a transaction's reads and writes; transaction.ts commits it, and after a
// conflict runs the work again from a line (lines.ts); answering.ts adds a request's answer to the same commit, which is
// what makes a charge happen once. The bundled stores also offer the library `Records`, the same two operations on
// strings, and each gathers the commits of one turn of the event loop into one step.
export { LmdbStore, type LmdbStoreOptions } from "./lmdb-store.js";
export { MemoryStore, type MemoryStoreOptions } from "./memory-store.js";
export { type RedisClusterOptions, RedisStore, type RedisStoreOptions } from "./redis-store.js";
export { migrateToCluster, type MigrationOptions, type MigrationResult } from "./redis/migration.js";
export { transact, type Transaction, type TransactionWork } from "./transaction.js";
