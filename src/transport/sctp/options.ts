import { inspect } from "node:util";
import { invalidOption } from "../errors.js";

/** Settings of SCTP associations (RFC 9260 §16), with times in seconds. What is left out keeps the kernel's default. */
export interface SctpOptions {
  /** The retransmission timeout before a round trip has been measured. */
  rtoInitial?: number | undefined;
  /** The least retransmission timeout, which is about how long a message is late when its path fails. */
  rtoMin?: number | undefined;
  /** The longest retransmission timeout. */
  rtoMax?: number | undefined;
  /** The time between heartbeats on an idle path; 0 sends none. */
  heartbeatInterval?: number | undefined;
  /** Timeouts in a row after which a path counts as down. */
  pathMaxRetransmits?: number | undefined;
  /** Timeouts in a row, on all paths together, after which the association is lost. */
  maxRetransmits?: number | undefined;
  /** SO_SNDBUF in bytes. Linux caps it at `net.core.wmem_max` and doubles it; no message can exceed the result. */
  sendBufferSize?: number | undefined;
  /** SO_RCVBUF in bytes. Linux caps it at `net.core.rmem_max` and doubles it. */
  receiveBufferSize?: number | undefined;
  /**
   * Streams to send on, or as many of them as the peer takes, so that a lost packet holds up fewer messages. The
   * messages of one session keep to one stream, and so stay in order. Default 1.
   */
  streams?: number | undefined;
  /**
   * `false` acknowledges each packet at once. That suits a peer that leaves Nagle's algorithm on or has a short
   * `rtoMin`, and would otherwise wait up to 200 ms or retransmit. Default `true`.
   */
  delayedAck?: boolean | undefined;
}

const DAY = 86_400;
type Range = [least: number, most: number, unit: "seconds" | "times" | "bytes" | "streams"];

const RANGES: Record<keyof SctpOptions, Range | "boolean"> = {
  rtoInitial: [0.001, DAY, "seconds"],
  rtoMin: [0.001, DAY, "seconds"],
  rtoMax: [0.001, DAY, "seconds"],
  heartbeatInterval: [0, DAY, "seconds"],
  pathMaxRetransmits: [1, 0xffff, "times"],
  maxRetransmits: [1, 0xffff, "times"],
  sendBufferSize: [1, 2 ** 30, "bytes"],
  receiveBufferSize: [1, 2 ** 30, "bytes"],
  streams: [1, 0xffff, "streams"],
  delayedAck: "boolean",
};

/** Refuses what the kernel would refuse later with a bare EINVAL, or silently ignore. */
export function checkSctpOptions(options: SctpOptions): void {
  for (const [name, value] of Object.entries(options) as [keyof SctpOptions, unknown][]) {
    if (!Object.hasOwn(RANGES, name)) {
      throw invalidOption(`${name} is not an SCTP option; there are ${Object.keys(RANGES).join(", ")}`);
    }
    if (value === undefined) continue;
    const range = RANGES[name];
    if (range === "boolean") {
      if (typeof value === "boolean") continue;
      throw invalidOption(`The SCTP option ${name} must be true or false, not ${inspect(value)}`);
    }
    const [least, most, unit] = range;
    const isNumber = unit === "seconds" ? typeof value === "number" : Number.isInteger(value);
    if (!isNumber || !((value as number) >= least && (value as number) <= most)) {
      throw invalidOption(`The SCTP option ${name} must be from ${least} to ${most} ${unit}, not ${inspect(value)}`);
    }
  }
  const { rtoMin = 0, rtoMax = Infinity } = options;
  if (rtoMin > rtoMax) throw invalidOption(`The SCTP option rtoMin (${rtoMin}) exceeds rtoMax (${rtoMax})`);
}
