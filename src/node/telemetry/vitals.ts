// What metrics and readiness need to know of a node, beyond its public members.
import type { Node } from "../node.js";
import type { ShedCause } from "../overload/shedder.js";
import type { Peer } from "../peers/peer.js";
import { handlerTimeoutsOf } from "./handler-timeouts.js";

export interface Vitals {
  /** Whether the process has no file descriptor left for a new connection. */
  readonly isOutOfDescriptors: boolean;
  /** How often that has been found. */
  readonly descriptorShortages: number;
  readonly isShedding: boolean;
  /** The requests refused with 3004 (TOO_BUSY) so far, by cause. */
  readonly shed: Readonly<Record<ShedCause, number>>;
  /** The requests that have passed `handlerTimeout` so far. */
  readonly handlerTimeouts: number;
  /** Whether the handlers have lately answered none of their requests in time. */
  readonly areHandlersStuck: boolean;
}

export function vitalsOf({ core }: Node): Vitals {
  const { descriptors } = core.acceptor;
  const timeouts = handlerTimeoutsOf(core);
  return {
    isOutOfDescriptors: descriptors.isExhausted,
    descriptorShortages: descriptors.shortages,
    isShedding: core.shedder.isShedding,
    shed: core.shedder.totals,
    handlerTimeouts: timeouts.total,
    areHandlersStuck: timeouts.isStuck,
  };
}

/** Whether a peer's name was written by the operator, and not sent by another node. */
export function isNamedByOperator({ core }: Node, peer: Peer): boolean {
  return peer.isConfigured && !core.redirects.isGuest(peer);
}

/** Whether an application or a route of the node has this id. */
export function hasApplicationId({ core }: Node, id: number): boolean {
  return (
    core.applications.registrations.some(({ application }) => application.applicationId === id) ||
    core.routes.all.some(({ applicationId }) => applicationId === id)
  );
}
