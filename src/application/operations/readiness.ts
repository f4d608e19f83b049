import { checkOptions, is } from "../../node/support/option-checks.js";
import { asError } from "../../node/errors.js";
import type { Node } from "../../node/node.js";
import { vitalsOf } from "../../node/telemetry/vitals.js";
import type { Application } from "../application.js";

/** The options of {@link checkReadiness}. */
export interface ReadinessOptions {
  /** Applications that must each have a peer to send to. */
  applications?: readonly Application[] | undefined;
}

/** Whether a node should be given traffic. */
export interface Readiness {
  readonly isReady: boolean;
  /** Why not, in one sentence for each cause. */
  readonly problems: readonly string[];
}

export const READINESS_CHECKS = { applications: is.listOf(is.object) };

/**
 * A node is ready if it runs and is not stopping, has file descriptors left, its handlers and its store answer, and at
 * least one of its persistent peers is up, if it has any. One dead server does not make its relay unready, since the
 * others can still be reached. Nor does shedding, since taking a busy node out would overload the next.
 */
export async function checkReadiness(node: Node, options: ReadinessOptions = {}): Promise<Readiness> {
  const { applications = [] } = checkOptions("checkReadiness", options, READINESS_CHECKS);
  const problems: string[] = [];
  try {
    // A write, since a replica or a full store still serves reads.
    await node.store?.commit([], [{ key: "probe", value: Buffer.from("1j0"), ttl: 1 }]);
  } catch (error) {
    problems.push(`The store is unavailable: ${asError(error).message}`);
  }
  if (!node.isRunning) problems.push("The node is not running");
  const vitals = vitalsOf(node);
  if (vitals.isOutOfDescriptors) problems.push("No file descriptor is left, so new connections are dropped");
  if (vitals.areHandlersStuck) problems.push("The handlers answer no request within handlerTimeout");
  const persistent = [...node.peers.values()].filter((peer) => peer.persistent);
  if (persistent.length > 0 && !persistent.some((peer) => peer.isReady)) problems.push("No persistent peer is up");
  for (const app of applications) if (!app.isReady) problems.push(`No peer is ready for ${app.name}`);
  return { isReady: problems.length === 0, problems };
}
