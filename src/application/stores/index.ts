export { MemoryStore, type MemoryStoreOptions } from "./memory-store.js";
export { RedisStore, type RedisStoreOptions } from "./redis-store.js";
export { transact, type Transaction, type TransactionWork } from "./transaction.js";
