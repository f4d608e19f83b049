export type { NodeApplication } from "./application-table.js";
export { SequenceGenerator, SessionGenerator } from "./generators.js";
export type { PrepareHook, RequestOptions } from "./outbound.js";
