// Storms in simulated time. A handler that works synchronously moves the clock itself.
import { constants as C, MemoryNetwork } from "ts-diameter";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { Random } from "../../faults/simulation/random.js";
import { ccr, connectClient, grant, startServer } from "../../support/nodes.js";

let worked = 0;
const time = () => performance.now() / 1000;
const sleep = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000));

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "performance"] });
  const timersTime = performance.now.bind(performance);
  worked = 0;
  vi.spyOn(performance, "now").mockImplementation(() => timersTime() + worked);
});
afterEach(() => void vi.useRealTimers());

/** Lets the event loop turn, and moves the timers on by the time worked, or by 5 ms if it was idle. */
async function runUntil(isDone) {
  while (!isDone()) {
    await new Promise(setImmediate);
    const step = worked || 5;
    worked = 0;
    vi.advanceTimersByTime(step);
  }
}

async function inTime(promise) {
  let isDone = false;
  const settled = promise.finally(() => (isDone = true));
  await runUntil(() => isDone);
  return settled;
}

function pool(size, seconds) {
  const waiting = [];
  return async (app, request) => {
    if (size-- <= 0) await new Promise((resolve) => waiting.push(resolve));
    await sleep(seconds);
    size++;
    waiting.shift()?.();
    return grant(app, request);
  };
}

/** Each serves 100 requests a second. */
const SERVERS = {
  "handlers with maxThreads": () => ({
    app: { maxThreads: 10 },
    handler: (...given) => sleep(0.1).then(() => grant(...given)),
  }),
  "a synchronous handler": () => ({ handler: (...given) => ((worked += 10), grant(...given)) }),
  "an async handler that computes": () => ({
    handler: (...given) => Promise.resolve().then(() => ((worked += 10), grant(...given))),
  }),
  "handlers that share a pool": () => ({ handler: pool(1, 0.01) }),
};

async function setUp(options, names = ["gw"]) {
  const network = new MemoryNetwork();
  const transport = network.transport();
  const server = await startServer({ ...options, transport });
  const clients = await inTime(Promise.all(names.map((name) => connectClient(server, { name, transport }))));
  return { server, clients };
}

/** Sends each stream at its rate, whatever comes back, and gives each request's outcome. */
async function offer(seconds, ...streams) {
  const start = time();
  const outcomes = streams.map(() => []);
  const sent = streams.map(() => 0);
  await runUntil(() => {
    for (const [index, { client, rate, values = () => ({}) }] of streams.entries()) {
      for (; sent[index] < rate * Math.min(time() - start, seconds); sent[index]++) {
        const [request, at] = [ccr(values(sent[index])), time() - start];
        const note = (result) => outcomes[index].push({ request, at, result, took: time() - start - at });
        client.app.sendRequest(request, { timeout: 2 }).then((answer) => note(answer.result), note);
      }
    }
    return time() - start > seconds && outcomes.every((each, index) => each.length === sent[index]);
  });
  return outcomes;
}

const served = (outcomes) => outcomes.filter(({ result }) => result === 2001);
const late = (outcomes) => outcomes.filter(({ at }) => at >= 2);

describe.each(Object.keys(SERVERS))("%s", (kind) => {
  it.each([2, 10])("at %i times capacity stay useful, spare a quiet peer, and recover", async (factor) => {
    const { server, clients } = await setUp(SERVERS[kind](), ["flood", "quiet"]);
    const events = [];
    server.node.on("shedding", (isShedding) => events.push(isShedding));
    const [flood, quiet] = await offer(4, { client: clients[0], rate: 100 * factor }, { client: clients[1], rate: 2 });
    expect(served(late(flood)).length).toBeGreaterThanOrEqual(180);
    expect(late(flood).filter(({ result, took }) => result !== 2001 && (result !== 3004 || took > 1.2))).toEqual([]);
    expect(late(quiet).map(({ result }) => result)).toEqual([2001, 2001, 2001, 2001].slice(0, late(quiet).length));
    expect(server.requests.length).toBeLessThan(600);
    const [calm] = await offer(2, { client: clients[0], rate: 50 });
    expect([served(calm).length, events]).toEqual([100, [true, false]]);
  });

  it("serve a burst and a large window whole, and in order", async () => {
    const { server, clients } = await setUp(SERVERS[kind]());
    let next = 0;
    const results = new Set();
    const loop = async () => {
      while (next < 900) results.add((await clients[0].app.sendRequest(ccr({ ccRequestNumber: next++ }))).result);
    };
    await inTime(Promise.all(Array.from({ length: 400 }, loop)));
    expect([...results]).toEqual([2001]);
    expect(server.requests.map((each) => each.ccRequestNumber)).toEqual([...Array(900).keys()]);
  });
});

it.each([1, 2, 3])("handlers that are slow and vary are never held back (seed %i)", async (seed) => {
  const random = new Random(seed);
  const handler = (...given) => sleep(random.between(0, time() > 2 ? 1.8 : 0.1)).then(() => grant(...given));
  const { clients } = await setUp({ handler });
  const [outcomes] = await offer(5, { client: clients[0], rate: 200 });
  expect(served(outcomes)).toHaveLength(1000);
});

describe("under shedding", () => {
  const options = SERVERS["handlers with maxThreads"];
  const drmp = (priority) => ({ drmp: priority });

  it.each([
    ["DRMP decides", {}, drmp(2), { ...drmp(12), ccRequestType: C.E_CC_REQUEST_TYPE_TERMINATION_REQUEST }],
    ["an update outlives a start", {}, { ccRequestType: C.E_CC_REQUEST_TYPE_UPDATE_REQUEST }, {}],
    [
      "the user's rule decides",
      { requestPriority: (request) => (request.userName ? 0 : undefined) },
      { userName: "a" },
      drmp(1),
    ],
  ])("%s, on one connection and across two", async (_, settings, urgent, other) => {
    const { clients } = await setUp({ ...options(), ...settings }, ["one", "two"]);
    for (const second of clients) {
      const [kept, rest] = await offer(
        4,
        { client: clients[0], rate: 70, values: () => urgent },
        { client: second, rate: 300, values: () => other },
      );
      expect(served(late(kept)).length).toBe(late(kept).length);
      expect(served(late(rest)).length).toBeGreaterThan(20);
    }
  });

  it("connections share the time, and not the count", async () => {
    const handler = (app, request) => ((worked += request.userName ? 20 : 5), grant(app, request));
    const { clients } = await setUp({ handler }, ["dear", "cheap"]);
    const dear = { client: clients[0], rate: 200, values: () => ({ userName: "a" }) };
    const counts = (await offer(5, dear, { client: clients[1], rate: 200 })).map((each) => served(late(each)).length);
    expect(counts[1] / counts[0]).toBeGreaterThan(2.5);
  });
});

it("a small window that fills slowly is served whole", async () => {
  const { clients } = await setUp({
    app: { maxThreads: 1 },
    handler: (...given) => sleep(0.5).then(() => grant(...given)),
  });
  const send = (_, index) => sleep(index / 10).then(() => clients[0].app.sendRequest(ccr()));
  const answers = await inTime(Promise.all(Array.from({ length: 32 }, send)));
  expect(served(answers)).toHaveLength(32);
});

it("work for a peer that has gone yields to work that someone awaits", async () => {
  const { server, clients } = await setUp(SERVERS["handlers with maxThreads"](), ["gone", "here"]);
  for (let i = 0; i < 200; i++) clients[0].app.sendRequest(ccr()).catch(() => {});
  await runUntil(() => server.node.unansweredRequests === 200);
  clients[0].peer.connection.destroy();
  await inTime(Promise.all(Array.from({ length: 50 }, () => clients[1].app.sendRequest(ccr()))));
  expect(server.requests.filter(({ originHost }) => originHost.startsWith("gone")).length).toBeLessThanOrEqual(20);
  await runUntil(() => server.node.unansweredRequests === 0);
  expect(server.requests).toHaveLength(250);
});

describe("rateLimit", () => {
  it("refuses a peer's excess with 3004", async () => {
    const { server, clients } = await setUp({});
    server.node.peers.get("gw.example.org").rateLimit = { in: 50 };
    const [outcomes] = await offer(4, { client: clients[0], rate: 200 });
    expect(served(outcomes).length).toBeCloseTo(250, -1);
    expect(new Set(outcomes.map(({ result }) => result))).toEqual(new Set([2001, 3004]));
  });

  it("paces requests in order, and rejects those whose turn would come too late", async () => {
    const { server, clients } = await setUp({});
    clients[0].peer.rateLimit = { out: 10 };
    const start = time();
    const send = (_, ccRequestNumber) =>
      clients[0].app.sendRequest(ccr({ ccRequestNumber }), { timeout: 2.05 }).then(
        (answer) => answer.result,
        (error) => error.code,
      );
    const results = await inTime(Promise.all(Array.from({ length: 30 }, send)));
    expect(results).toEqual([...Array(21).fill(2001), ...Array(9).fill("ERR_DIAMETER_THROTTLED")]);
    expect(server.requests.map((each) => each.ccRequestNumber)).toEqual([...Array(21).keys()]);
    expect(time() - start).toBeGreaterThanOrEqual(2);
  });
});
