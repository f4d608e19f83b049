/**
 * Nodes, their peers and connections, and statistics.
 * @module ts-diameter/node
 */
export * from "./constants.js";
export { CapabilitiesError, NodeError, type NodeErrorCode, NotRoutable, Refusal } from "./errors.js";
export type { StopOptions } from "./lifecycle.js";
export { type AddApplicationOptions, Node } from "./node.js";
export type {
  DiscoveryOptions,
  ListenerOptions,
  MessageHook,
  MessageTap,
  NodeOptions,
  NodeSettings,
} from "./settings.js";
export { type Store, type StoreCondition, StoreError, type StoreWrite } from "./store.js";
export type { WaitOptions } from "./support/waiting.js";
export { missingAvps as validateMessageAvps } from "../message/index.js";
export * from "./connections/index.js";
export * from "./peers/index.js";
export * from "./requests/index.js";
export * from "./routing/index.js";
export * from "./telemetry/index.js";
export * from "./overload/index.js";
