// One server and its senders, with the real meter and abatement between them.
import { Abatement } from "../../../../src/node/overload/control/abatement.js";
import { Meter } from "../../../../src/node/overload/control/meter.js";
import { Random } from "../../../faults/simulation/random.js";
import { Clock } from "./clock.js";
import { SERVERS } from "./servers.js";

export interface Scenario {
  kind: keyof typeof SERVERS;
  /** Jobs at once, and the mean seconds of one, perhaps by the time. */
  size?: number;
  seconds: number | ((time: number) => number);
  spread?: keyof typeof SPREADS;
  maxQueueSize?: number;
  /** Requests a second from all clients, by the time. */
  load?: (time: number) => number;
  isPoisson?: boolean;
  /** The times at which closed loops begin, each of which sends its next request when it has an answer. */
  loops?: number[];
  clients?: number;
  algorithm?: "loss" | "rate";
  /** Seconds one way. */
  delay?: number;
  length: number;
  seed?: number;
}

export interface Outcome {
  readonly sentAt: number;
  readonly client: number;
  result?: number | "throttled";
  took?: number;
}

const SPREADS = {
  // Timers and clocks are never exact, so the ends of jobs do not keep step with the arrivals.
  none: () => 1.003,
  even: (random: Random) => random.between(0.5, 1.5),
  wide: (random: Random) => random.between(0, 2),
  exponential: (random: Random) => -Math.log(1 - random.next()),
};
export const PATIENCE = 2;

/** Gives what became of each request, in the order of sending. */
export async function storm(scenario: Scenario): Promise<Outcome[]> {
  const { kind, size = 1, seconds, spread = "none", maxQueueSize = 10_000, load, isPoisson, loops = [] } = scenario;
  const { clients = 1, algorithm, delay = 0.001, length, seed = 1 } = scenario;
  const [clock, random] = [new Clock(), new Random(seed)];
  const start = clock.time;
  const elapsed = () => clock.time - start;
  const outcomes: Outcome[] = [];
  const meter = new Meter(start);
  const senders = Array.from({ length: clients }, () => ({ isClosed: false, abatement: undefined }));
  const shedder = {
    totals: { queue: 0, limit: 0 },
    waiting: 0,
    unanswered: 0,
    isShedding: false,
    rankOf: () => 0,
    isMeasuredAsOverloaded: algorithm && (() => meter.wish !== undefined),
    backlogChanged: (isShedding) => (shedder.isShedding = isShedding),
    count: (_, cause) => (shedder.totals[cause]++, meter.shed(cause === "limit")),
  };
  let edition = { wish: undefined, sequence: 0n };

  function answer({ outcome, receivedAt, request: { connection: sender }, next }, result) {
    shedder.unanswered--;
    meter.left(result === 2001 ? clock.time - receivedAt : undefined);
    if (meter.wish !== edition.wish) edition = { wish: meter.wish, sequence: edition.sequence + 1n };
    const { wish, sequence } = edition;
    clock.after(delay, () => {
      Object.assign(outcome, { result, took: elapsed() - outcome.sentAt });
      next?.();
      if (!algorithm) return;
      const asked = algorithm === "rate" ? { rate: wish?.rate } : { reduction: wish?.reduction };
      const report = { sequence, type: 0, validity: wish ? 10 : 0, ...asked };
      if (sender.abatement?.isOver(clock.time) === false) sender.abatement.update(report, clock.time);
      else if (wish) sender.abatement = new Abatement(report, clock.time);
    });
  }

  const job = () => (typeof seconds === "number" ? seconds : seconds(elapsed())) * SPREADS[spread](random);
  const receive = SERVERS[kind]({ clock, shedder, size, maxQueueSize, job, answer });

  function send(client: number, next?: () => void) {
    const outcome: Outcome = { sentAt: elapsed(), client };
    const connection = senders[client];
    outcomes.push(outcome);
    if (connection.abatement?.holdsBack(0, clock.time, 0)) return void (outcome.result = "throttled");
    const received = {
      outcome,
      next,
      request: { connection },
      receivedAt: 0,
      read() {
        received.receivedAt = clock.time;
        if (meter.isDue(clock.time)) meter.review(clock.time, { ...shedder, utilization: 0 });
        meter.arrived(algorithm ?? "none", algorithm === "rate" ? `${client}` : undefined);
        shedder.unanswered++;
      },
    };
    clock.after(delay, () => (kind !== "sync" && received.read(), receive(received)));
  }

  function offer() {
    if (elapsed() >= length) return;
    const rate = load(elapsed());
    if (rate > 0) send(isPoisson ? Math.floor(random.between(0, clients)) : outcomes.length % clients);
    clock.after(rate > 0 ? (isPoisson ? SPREADS.exponential(random) : 1) / rate : 0.01, offer);
  }
  const loop = () => void (elapsed() < length && send(0, loop));

  await clock.run(
    length + 60,
    () => random.next(),
    () => {
      if (load) offer();
      for (const at of loops) clock.after(at, loop);
    },
  );
  return outcomes;
}

export const sentIn = (outcomes: Outcome[], from: number, to = Infinity) =>
  outcomes.filter(({ sentAt }) => sentAt >= from && sentAt < to);

export const isUseful = ({ result, took }: Outcome) => result === 2001 && took <= PATIENCE;

/** Successes a second that came in time, between two moments. */
export function usefulRate(outcomes: Outcome[], from: number, to: number) {
  const isWithin = ({ sentAt, took }: Outcome) => sentAt + took >= from && sentAt + took < to;
  return outcomes.filter((outcome) => isUseful(outcome) && isWithin(outcome)).length / (to - from);
}
