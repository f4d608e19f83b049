// Overload control in simulated time, with seeded chance.
import { constants as C, MemoryNetwork } from "ts-diameter";
import { Load, OcOlr, OcSupportedFeatures } from "ts-diameter/message/avp/grouped";
import { afterEach, beforeEach, vi } from "vitest";
// Loaded now, since a node would otherwise load it within the first test.
import "../../../src/node/overload/control/stages.js";
import { ccr, connectClient, grant, startServer } from "../../support/nodes.js";

export const time = () => performance.now() / 1000;
export const sleep = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000));
export const THROTTLED = "ERR_DIAMETER_THROTTLED";

export let transport;

export function useSimulation() {
  const { random } = Math;
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "performance"] });
    let state = 7683;
    Math.random = () => (state = (state * 48_271) % 0x7fff_ffff) / 0x7fff_ffff;
    transport = new MemoryNetwork().transport();
  });
  afterEach(() => {
    vi.useRealTimers();
    Math.random = random;
  });
}

export const server = (options = {}) => startServer({ overloadControl: true, transport, ...options });
export const client = (servers, options = {}) =>
  connectClient(servers, { overloadControl: true, transport, ...options });

/** A server without overload control, whose answers bear whatever `values` holds. */
export async function scriptedServer(options = {}) {
  const script = { values: {} };
  const handler = (app, request) => {
    const answer = grant(app, request);
    const {
      originHost,
      originRealm,
      reports = [],
      features = { ocFeatureVector: 1n },
      load,
    } = script.values as Record<string, never>;
    Object.assign(answer, originHost && { originHost }, originRealm && { originRealm });
    answer.setValue(C.AVP_OC_SUPPORTED_FEATURES, 0, new OcSupportedFeatures(features));
    for (const report of reports) answer.addValue(C.AVP_OC_OLR, 0, new OcOlr(report));
    if (load) answer.addValue(C.AVP_LOAD, 0, new Load(load));
    return answer;
  };
  return Object.assign(script, await server({ overloadControl: false, handler, ...options }));
}

export const outcomeOf = (sent) =>
  sent.then(
    (answer) => answer.result,
    (error) => error.code,
  );

/** Sends requests one after another while the clock stands still, and counts their outcomes. */
export async function tally({ app }, count, values: (index: number) => object = () => ({}), options = {}) {
  const counts = { 2001: 0, [THROTTLED]: 0 };
  for (let index = 0; index < count; index++) {
    const outcome = await outcomeOf(app.sendRequest(ccr(values(index)), options));
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  }
  return counts;
}

/** Sends each stream at its rate, whatever comes back, and gives each request's outcome. */
export async function offer(seconds, ...streams) {
  const start = time();
  const outcomes = streams.map(() => []);
  const sent = streams.map(() => 0);
  while (time() - start <= seconds || outcomes.some((each, index) => each.length < sent[index])) {
    for (const [index, { from, rate, values = () => ({}) }] of streams.entries()) {
      for (; sent[index] < rate * Math.min(time() - start, seconds); sent[index]++) {
        const [request, at] = [ccr(values(sent[index])), time() - start];
        const note = (result) => outcomes[index].push({ request, at, result, took: time() - start - at });
        void outcomeOf(from.app.sendRequest(request, { timeout: 2 })).then(note);
      }
    }
    await new Promise(setImmediate);
    vi.advanceTimersByTime(20);
  }
  return outcomes;
}

export const served = (outcomes) => outcomes.filter(({ result }) => result === 2001);

export function reportsIn(answer) {
  return answer.findAvps([C.AVP_OC_OLR, 0]).map((avp) => {
    const valueOf = (code) => avp.value.find((member) => member.code === code)?.value;
    return {
      sequence: valueOf(C.AVP_OC_SEQUENCE_NUMBER),
      type: valueOf(C.AVP_OC_REPORT_TYPE),
      validity: valueOf(C.AVP_OC_VALIDITY_DURATION),
      reduction: valueOf(C.AVP_OC_REDUCTION_PERCENTAGE),
      rate: valueOf(C.AVP_OC_MAXIMUM_RATE),
      source: valueOf(C.AVP_SOURCEID),
    };
  });
}
