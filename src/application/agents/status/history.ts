// Counts a node's traffic, and keeps a few minutes of it in samples of fixed size.
import { AVP_RESULT_CODE } from "../../../constants/index.js";
import type { Message } from "../../../message/index.js";
import type { PeerConnection } from "../../../node/connections/peer-connection.js";
import type { Node } from "../../../node/node.js";
import type { Peer } from "../../../node/peers/peer.js";
import { resultOf } from "../../../node/requests/answers.js";
import { TOO_BUSY } from "../../../node/result-codes.js";
import { now } from "../../../node/support/clock.js";
import type { TrafficObserver } from "../../../node/telemetry/events.js";

export const SAMPLE_SECONDS = 2;
export const HISTORY_SECONDS = 300;
/** Peers choose the results, so those beyond this many are counted together. */
const MAX_RESULTS = 64;
/** Times are counted in steps of an eighth of an octave from 10 µs, which is exact to 9%. */
const [SHORTEST, STEPS_PER_OCTAVE, STEPS] = [1e-5, 8, 200];

/** One stretch of time. Rates are for a second, and latencies in milliseconds. */
export interface Sample {
  /** Its end, in milliseconds since 1970. */
  time: number;
  received: number;
  sent: number;
  succeeded: number;
  failed: number;
  /** Answered with 3004 (TOO_BUSY), which is not counted as failed too. */
  tooBusy: number;
  p50: number | null;
  p99: number | null;
  unanswered: number;
  /** The share of the time for which the event loop was busy, in percent. */
  busy: number;
}

/** A peer's traffic. `latency` is the mean time that it took to answer. */
export interface PeerRates {
  received: number;
  sent: number;
  failed: number;
  latency: number | null;
}

class PeerTally {
  received = 0;
  sent = 0;
  failed = 0;
  answered = 0;
  seconds = 0;
}

export interface ResultCount {
  /** Null for the answers without a result, and for those beyond the limit. */
  readonly code: number | null;
  readonly isExperimental: boolean;
  count: number;
}

export class History implements TrafficObserver {
  readonly samples: Sample[] = [];
  /** The answers sent since the start. An Experimental-Result-Code's key is negative. */
  readonly results = new Map<number | null, ResultCount>();
  peerRates = new Map<Peer | undefined, PeerRates>();

  readonly #node: Node;
  #peers = new Map<Peer | undefined, PeerTally>();
  #answers = { succeeded: 0, failed: 0, tooBusy: 0 };
  readonly #times = new Uint32Array(STEPS);
  #since = now();
  #loop = performance.eventLoopUtilization();

  constructor(node: Node) {
    this.#node = node;
  }

  requestReceived(_request: Message, connection: PeerConnection): void {
    this.#tallyOf(connection).received++;
  }

  answerSent(answer: Message, _request: Message, _connection: PeerConnection, elapsed: number): void {
    const code = resultOf(answer) ?? null;
    const isExperimental = code !== null && !answer.hasAvp(AVP_RESULT_CODE);
    this.#answers[isSuccess(code) ? "succeeded" : code === TOO_BUSY && !isExperimental ? "tooBusy" : "failed"]++;
    this.#countResult(code, isExperimental);
    const step = Math.ceil(STEPS_PER_OCTAVE * Math.log2(Math.max(elapsed, SHORTEST) / SHORTEST));
    this.#times[Math.min(step, STEPS - 1)]!++;
  }

  requestSent(_request: Message, connection: PeerConnection): void {
    this.#tallyOf(connection).sent++;
  }

  requestFailedOver(_request: Message, from: PeerConnection, to: PeerConnection): void {
    this.#tallyOf(from).failed++;
    this.#tallyOf(to).sent++;
  }

  answerReceived(answer: Message, _request: Message, connection: PeerConnection, elapsed: number): void {
    const tally = this.#tallyOf(connection);
    tally.answered++;
    tally.seconds += elapsed;
    if (!isSuccess(resultOf(answer) ?? null)) tally.failed++;
  }

  requestFailed(_request: Message, _error: unknown, connection: PeerConnection): void {
    this.#tallyOf(connection).failed++;
  }

  /** Ends the current sample. */
  sample(): void {
    const seconds = Math.max(now() - this.#since, 0.001);
    const rates = [...this.#peers].map(([peer, tally]): [Peer | undefined, PeerRates] => [
      peer,
      {
        received: tally.received / seconds,
        sent: tally.sent / seconds,
        failed: tally.failed / seconds,
        latency: tally.answered === 0 ? null : (1000 * tally.seconds) / tally.answered,
      },
    ]);
    const { succeeded, failed, tooBusy } = this.#answers;
    this.samples.push({
      time: Date.now(),
      received: rates.reduce((sum, [, { received }]) => sum + received, 0),
      sent: rates.reduce((sum, [, { sent }]) => sum + sent, 0),
      succeeded: succeeded / seconds,
      failed: failed / seconds,
      tooBusy: tooBusy / seconds,
      p50: this.#percentile(0.5, succeeded + failed + tooBusy),
      p99: this.#percentile(0.99, succeeded + failed + tooBusy),
      unanswered: this.#node.unansweredRequests,
      busy: 100 * performance.eventLoopUtilization(this.#loop).utilization,
    });
    if (this.samples.length > HISTORY_SECONDS / SAMPLE_SECONDS) this.samples.shift();
    this.peerRates = new Map(rates);
    this.#peers = new Map();
    this.#answers = { succeeded: 0, failed: 0, tooBusy: 0 };
    this.#times.fill(0);
    this.#since = now();
    this.#loop = performance.eventLoopUtilization();
  }

  #tallyOf(connection: PeerConnection | undefined): PeerTally {
    let tally = this.#peers.get(connection?.peer);
    if (tally === undefined) this.#peers.set(connection?.peer, (tally = new PeerTally()));
    return tally;
  }

  #countResult(code: number | null, isExperimental: boolean): void {
    const key = code !== null && isExperimental ? -code : code;
    const known = this.results.get(key);
    if (known !== undefined) known.count++;
    else if (key === null || this.results.size < MAX_RESULTS) this.results.set(key, { code, isExperimental, count: 1 });
    else this.#countResult(null, false);
  }

  #percentile(share: number, count: number): number | null {
    let left = Math.ceil(share * count);
    const step = this.#times.findIndex((each) => (left -= each) <= 0);
    return count === 0 ? null : 1000 * SHORTEST * 2 ** (step / STEPS_PER_OCTAVE);
  }
}

function isSuccess(code: number | null): boolean {
  return code !== null && code < 3000;
}
