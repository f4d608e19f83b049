import type * as Prometheus from "prom-client";
import type { Message, ProtocolError } from "../../message/index.js";
import { type Check, checkOptions, is } from "../../node/support/option-checks.js";
import { PEER_SUSPECT } from "../../node/constants.js";
import { invalidOption, RequestTimeout } from "../../node/errors.js";
import type { TrafficObserver } from "../../node/telemetry/events.js";
import type { Node } from "../../node/node.js";
import { controlTallyOf } from "../../node/overload/control/tally.js";
import type { Peer } from "../../node/peers/peer.js";
import { isNamedByOperator, vitalsOf } from "../../node/telemetry/vitals.js";
import { importPeer } from "../optional-package.js";
import { Labels } from "./labels.js";

/** A prom-client `Registry`, as far as it is used here. */
export interface MetricsRegistry {
  readonly contentType: string;
  metrics(): Promise<string>;
  getSingleMetric(name: string): unknown;
  removeSingleMetric(name: string): void;
}

/** The options of {@link collectMetrics}. */
export interface MetricsOptions {
  /** The prom-client registry to add to, such as its global `register`. Default: a new one. */
  registry?: MetricsRegistry | undefined;
  /** The start of each name. Default `"diameter_"`. Nodes that share a registry need one each. */
  prefix?: string | undefined;
  /** The upper bounds of the latency histogram, in seconds. */
  buckets?: readonly number[] | undefined;
}

/** A node's metrics, as they are being collected. */
export interface Metrics {
  /** The Content-Type of `text`. */
  readonly contentType: string;
  /** All of the registry, in Prometheus's format. */
  text(): Promise<string>;
  /** Stops collecting, and takes the node's metrics out of the registry. */
  stop(): void;
}

const CHECKS: Record<keyof MetricsOptions, Check> = {
  registry: is.object,
  prefix: (value) => (typeof value === "string" && /^[a-z_]\w*$/i.test(value) ? undefined : "a metric name's start"),
  buckets: (value) =>
    is.listOf(is.seconds)(value) ??
    ((value as number[]).every((bound, i, all) => i === 0 || bound > all[i - 1]!) ? undefined : "in rising order"),
};

const BUCKETS = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];
const PEER_STATES = ["up", "suspect", "down"] as const;
const KIND = ["application", "command"];

/** Makes the settings of one metric. */
type Describe = (
  name: string,
  help: string,
  labelNames: string[],
) => { name: string; help: string; labelNames: string[]; registers: Prometheus.Registry[] };

/** Starts to collect Prometheus metrics of a node. It needs the package prom-client. */
export async function collectMetrics(node: Node, options: MetricsOptions = {}): Promise<Metrics> {
  const { prefix = "diameter_", buckets = BUCKETS, ...given } = checkOptions("collectMetrics", options, CHECKS);
  const prometheus = await importPeer("prom-client", "Collecting metrics", () =>
    import("prom-client").catch((error: Error) => Promise.reject(error)),
  );
  const registry = (given.registry as Prometheus.Registry | undefined) ?? new prometheus.Registry();
  if (registry.getSingleMetric(`${prefix}requests_total`) !== undefined) {
    throw invalidOption(`The registry has a node's metrics under "${prefix}" already: give this node another prefix`);
  }
  const names: string[] = [];
  const describe: Describe = (name, help, labelNames) => {
    names.push(prefix + name);
    return { name: prefix + name, help, labelNames, registers: [registry] };
  };
  addGauges(prometheus, describe, node);
  addVitals(prometheus, describe, node);
  addOverloadControl(prometheus, describe, node);
  const labels = new Labels(node);
  const unobserve = node.observe(countTraffic(prometheus, describe, labels, buckets));
  const stopCounting = countFaults(prometheus, describe, node, labels);
  return {
    contentType: registry.contentType,
    text: () => registry.metrics(),
    stop() {
      unobserve();
      stopCounting();
      for (const name of names.splice(0)) registry.removeSingleMetric(name);
    },
  };
}

function countTraffic(
  { Counter, Histogram }: typeof Prometheus,
  describe: Describe,
  labels: Labels,
  buckets: readonly number[],
): TrafficObserver {
  const requests = new Counter(
    describe("requests_total", "Requests that have ended, by their result.", ["direction", ...KIND, "result"]),
  );
  const latency = new Histogram({
    ...describe("request_duration_seconds", "The time from a request to its answer.", ["direction", ...KIND]),
    buckets: [...buckets],
  });
  const failovers = new Counter(describe("failovers_total", "Requests sent again to another peer.", KIND));
  const answered =
    (direction: string): TrafficObserver["answerSent"] =>
    (answer, request, _, elapsed) => {
      const { application, command } = labels.of(request);
      requests.inc({ direction, application, command, result: labels.resultOf(answer, request) });
      latency.observe({ direction, application, command }, elapsed);
    };
  return {
    answerSent: answered("in"),
    answerReceived: answered("out"),
    requestDiscarded: (request) => requests.inc({ direction: "in", ...labels.of(request), result: "discarded" }),
    requestFailed(request, error) {
      const result = error instanceof RequestTimeout ? "timeout" : "failed";
      requests.inc({ direction: "out", ...labels.of(request), result });
    },
    requestFailedOver: (request) => failovers.inc({ ...labels.of(request) }),
  };
}

function addGauges({ Gauge }: typeof Prometheus, describe: Describe, node: Node): void {
  const stateOf = (peer: Peer): string =>
    peer.isReady ? "up" : peer.connection?.state === PEER_SUSPECT ? "suspect" : "down";
  const isNamedByUs = (peer: Peer): boolean => isNamedByOperator(node, peer);
  new Gauge({
    ...describe("peer_state", "1 for the state that a configured peer is in.", ["peer", "state"]),
    collect() {
      this.reset();
      for (const [name, peer] of node.peers) {
        if (!isNamedByUs(peer)) continue;
        for (const state of PEER_STATES) this.set({ peer: name, state }, state === stateOf(peer) ? 1 : 0);
      }
    },
  });
  new Gauge({
    ...describe("admitted_peers", "Peers from acceptPeer or a redirect, whose names are not ours.", ["state"]),
    collect() {
      const states = [...node.peers.values()].filter((peer) => !isNamedByUs(peer)).map(stateOf);
      for (const state of PEER_STATES) this.set({ state }, states.filter((each) => each === state).length);
    },
  });
  new Gauge({
    ...describe("requests_in_flight", "Requests that await their answer.", ["direction"]),
    collect() {
      this.set({ direction: "in" }, node.unansweredRequests);
      this.set({ direction: "out" }, node.outstandingRequests);
    },
  });
}

function addVitals({ Counter, Gauge }: typeof Prometheus, describe: Describe, node: Node): void {
  const flag = (name: string, help: string, key: "isShedding" | "isOutOfDescriptors"): unknown =>
    new Gauge({
      ...describe(name, help, []),
      collect() {
        this.set(Number(vitalsOf(node)[key]));
      },
    });
  const total = (name: string, help: string, key: "handlerTimeouts" | "descriptorShortages"): unknown =>
    new Counter({
      ...describe(name, help, []),
      collect() {
        this.reset();
        this.inc(vitalsOf(node)[key]);
      },
    });
  flag("shedding", "1 while requests come faster than they are served.", "isShedding");
  flag("out_of_descriptors", "1 while no file descriptor is left.", "isOutOfDescriptors");
  total("handler_timeouts_total", "Requests that were not answered within handlerTimeout.", "handlerTimeouts");
  total("descriptor_shortages_total", "How often no file descriptor was left.", "descriptorShortages");
  new Counter({
    ...describe("shed_requests_total", "Requests refused with 3004 for lack of capacity.", ["cause"]),
    collect() {
      this.reset();
      for (const [cause, count] of Object.entries(vitalsOf(node).shed)) this.inc({ cause }, count);
    },
  });
}

/** These have no series on a node without `overloadControl`. */
function addOverloadControl({ Counter, Gauge }: typeof Prometheus, describe: Describe, node: Node): void {
  const tally = controlTallyOf(node);
  const total = (name: string, help: string, key: "sent" | "throttled" | "diverted"): unknown =>
    new Counter({
      ...describe(name, help, ["type"]),
      collect() {
        this.reset();
        if (node.overloadControl) for (const [type, count] of Object.entries(tally[key])) this.inc({ type }, count);
      },
    });
  total("overload_reports_sent_total", "The node's own overload reports that have left in answers.", "sent");
  total("throttled_requests_total", "Requests that were not sent, because of an overload report.", "throttled");
  total("diverted_requests_total", "Requests that took another peer, because of an overload report.", "diverted");
  new Gauge({
    ...describe("overload_reports", "Reports in force: those obeyed (in), and the node's own (out).", [
      "direction",
      "type",
    ]),
    collect() {
      this.reset();
      for (const [direction, counts] of Object.entries(tally.inForce?.() ?? {})) {
        for (const [type, count] of Object.entries(counts)) this.set({ direction, type }, count);
      }
    },
  });
}

/** Returns a function that ends the counting. */
function countFaults({ Counter }: typeof Prometheus, describe: Describe, node: Node, labels: Labels): () => void {
  const faults = new Counter(
    describe("tolerated_faults_total", "Faults in spite of which requests were served.", [...KIND, "result"]),
  );
  const count = (fault: ProtocolError, request: Message): void =>
    faults.inc({ ...labels.of(request), result: `${fault.resultCode}` });
  node.on("faultTolerated", count);
  return () => void node.off("faultTolerated", count);
}
