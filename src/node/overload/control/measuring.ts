import { type EventLoopUtilization, performance } from "node:perf_hooks";
import * as C from "../../../constants/index.js";
import type { Message } from "../../../message/index.js";
import type { PeerConnection } from "../../connections/peer-connection.js";
import type { NodeCore } from "../../core.js";
import { now } from "../../support/clock.js";
import type { TrafficObserver } from "../../telemetry/events.js";
import type { ShedCause } from "../shedder.js";
import { FEATURES, RATE } from "./avps.js";
import { Meter } from "./meter.js";
import type { OverloadControlOptions } from "./options.js";
import { nameIn, takesPeerReports, type Trust } from "./trust.js";

/** A relay meets whatever Application-Ids its peers make up. Those beyond this many share one meter. */
const MOST_APPLICATIONS = 64;
const OTHERS = -1;

/** Feeds each application's meter with the node's traffic. */
export class Measuring implements TrafficObserver {
  readonly #core: NodeCore;
  readonly #trust: Trust;
  readonly #usesRate: boolean;
  readonly #meters = new Map<number, Meter>();
  /** The event loop's times at each meter's last review. */
  readonly #loops = new Map<Meter, EventLoopUtilization>();

  constructor(core: NodeCore, trust: Trust, options: OverloadControlOptions) {
    this.#core = core;
    this.#trust = trust;
    this.#usesRate = options.algorithm === "rate";
  }

  meterOf({ header: { applicationId } }: Message): Meter {
    const meters = this.#meters;
    const key = meters.size < MOST_APPLICATIONS || meters.has(applicationId) ? applicationId : OTHERS;
    let meter = meters.get(key);
    if (meter !== undefined) return meter;
    meters.set(key, (meter = new Meter(now())));
    this.#loops.set(meter, performance.eventLoopUtilization());
    return meter;
  }

  requestReceived(request: Message, connection: PeerConnection): void {
    const meter = this.meterOf(request);
    if (meter.isDue(connection.link!.lastHeard)) this.#review(meter, request);
    const obeys = request.hasAvp(C.AVP_OC_SUPPORTED_FEATURES) && this.#trust.mayLearn(connection);
    if (!this.#usesRate) return meter.arrived(obeys ? "loss" : "none", undefined);
    const features = obeys ? FEATURES.firstIn(request) : undefined;
    if (features === undefined) return meter.arrived("none", connection.hostIdentity);
    const isForPeer = this.#core.applications.hasRelay && takesPeerReports(features, connection);
    meter.arrived(
      features.vector & RATE ? "rate" : "loss",
      isForPeer ? connection.hostIdentity : nameIn(request, C.AVP_ORIGIN_HOST),
    );
  }

  requestShed(request: Message, _connection: PeerConnection, cause: ShedCause): void {
    // One peer's rateLimit says nothing of the node.
    if (cause !== "rate") this.meterOf(request).shed(cause === "limit");
  }

  answerSent(answer: Message, request: Message, _connection: PeerConnection, elapsed: number): void {
    // An error that a server behind this node has sent was work like any other.
    this.meterOf(request).left(!answer.header.isError || answer.connection !== undefined ? elapsed : undefined);
  }

  requestDiscarded(request: Message): void {
    this.meterOf(request).left();
  }

  #review(meter: Meter, { header }: Message): void {
    const before = meter.wish;
    const { isShedding, waiting } = this.#core.shedder;
    const loop = performance.eventLoopUtilization();
    const utilization = performance.eventLoopUtilization(loop, this.#loops.get(meter)).utilization || 0;
    this.#loops.set(meter, loop);
    meter.review(now(), { isShedding, waiting, utilization });
    if ((before === undefined) === (meter.wish === undefined)) return;
    if (before === undefined) this.#core.log?.warn(`Application ${header.applicationId} is overloaded`);
    else this.#core.log?.info(`Application ${header.applicationId} is no longer overloaded`);
  }
}
