import { type Check, is, nested } from "../../support/option-checks.js";

/** What a report spares: this host, its whole realm, or this node as the next hop (RFC 8581). */
export type OverloadReportType = "host" | "realm" | "peer";

/** How a node takes part in overload control (RFC 7683). Peers are named as in `addPeer`. */
export interface OverloadControlOptions {
  /** The peers whose reports are believed. The reports of others are removed from their answers. Default: all. */
  acceptFrom?: readonly string[] | undefined;
  /** Those of them that may also bring the reports of hosts behind them. Default: all. */
  acceptForwardedFrom?: readonly string[] | undefined;
  /** The peers that may learn of overload and load, be it this node's or that of a host behind it. Default: all. */
  reportTo?: readonly string[] | undefined;
  /**
   * The reports that the node makes when it measures overload. Default: a host report in its own
   * answers, and a peer report in those that it passes on. Add `"realm"` if its load stands for that of the whole
   * realm. With `[]` it reports only by `reportOverload`.
   */
  reports?: readonly OverloadReportType[] | undefined;
  /**
   * What measured reports ask for: a percentage less, or a most requests a second (RFC 8582) of the senders that
   * support it. Default `"loss"`.
   */
  algorithm?: "loss" | "rate" | undefined;
  /** Seconds for which a sender obeys a report that is not renewed. Default 10. */
  validity?: number | undefined;
  /** Whether the node reports its load, and prefers the peers that report less of it (RFC 8583). Default true. */
  load?: boolean | undefined;
}

/** An overload that is declared by hand. It needs `reduction`, `rate` or both. */
export interface OverloadReport {
  /** The percentage of their requests that senders are to hold back, from 0 to 100. */
  reduction?: number | undefined;
  /** The most requests a second from each sender that supports RFC 8582. The others get `reduction`, if it is given. */
  rate?: number | undefined;
  /** Default: a host report in the node's own answers, and a peer report in those that it passes on. */
  type?: OverloadReportType | undefined;
  /** The one application that is overloaded. Default: all. */
  applicationId?: number | undefined;
}

/** RFC 7683 §7.5. */
export const LONGEST_VALIDITY = 86_400;

const isType = is.oneOf("host", "realm", "peer");
const checkObject = nested<OverloadControlOptions>("overloadControl", {
  acceptFrom: is.listOf(is.name),
  acceptForwardedFrom: is.listOf(is.name),
  reportTo: is.listOf(is.name),
  reports: is.listOf(isType),
  algorithm: is.oneOf("loss", "rate"),
  validity: is.integer(1, LONGEST_VALIDITY),
  load: is.boolean,
});

export const OVERLOAD_CONTROL_CHECK: Check = (value) => {
  if (typeof value === "boolean") return undefined;
  return is.object(value) || Array.isArray(value) ? "true, false or an object of options" : checkObject(value);
};

export const REPORT_CHECKS: Record<keyof OverloadReport, Check> = {
  reduction: is.integer(0, 100),
  rate: is.uint32,
  type: isType,
  applicationId: is.uint32,
};
