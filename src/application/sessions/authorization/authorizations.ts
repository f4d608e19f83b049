// The authorized sessions of each node, for accounting, which may belong to another of its applications.
import type { Node } from "../../../node/node.js";

/** What accounting needs of a session's authorization (RFC 6733 §8.2, §8.20, §9.8.2, §9.8.7). */
export interface Authorization {
  classes: readonly Buffer[];
  interimInterval: number | undefined;
  realtimeRequired: number | undefined;
  /** Ends the session, since its accounting has failed. */
  disconnect(): void;
}

const byNode = new WeakMap<Node, Map<string, Authorization>>();

export function authorizationsOf(node: Node): Map<string, Authorization> {
  if (!byNode.has(node)) byNode.set(node, new Map());
  return byNode.get(node)!;
}
