// Many kinds of server and storm, in a model around the real queues and the real control loop.
import { describe, expect, it } from "vitest";
import { seeds } from "../../faults/seeds.js";
import { isUseful, PATIENCE, type Scenario, sentIn, storm, usefulRate } from "./model/storm.js";

type Server = [kind: Scenario["kind"], size: number, seconds: number];

const END = 8;
const UNEVEN = { spread: "even", isPoisson: true } as const;

/** A storm until END, and then half of the capacity. */
async function surge([kind, size, seconds]: Server, factor: number, more: Partial<Scenario> = {}) {
  const capacity = size / seconds;
  const load = (time) => (time < END ? factor : 0.5) * capacity;
  const outcomes = await storm({ kind, size, seconds, load, length: END + 4, ...more });
  return { outcomes, capacity, share: (from, to) => usefulRate(outcomes, from, to) / capacity };
}

const refused = (outcomes) => outcomes.filter(({ result }) => result === 3004);
const timedOut = (outcomes) => outcomes.filter(({ took }) => took > PATIENCE);
const failedInCalm = (outcomes) => sentIn(outcomes, END + 2).filter((outcome) => !isUseful(outcome));

describe.each([2, 10])("at %i times capacity", (factor) => {
  it.each<Server>([
    ["slots", 1, 0.25],
    ["slots", 1, 0.1],
    ["slots", 50, 0.5],
    ["pool", 1, 0.1],
    ["pool", 10, 0.1],
    ["pool", 30, 0.1],
    ["pool", 2, 0.01],
    ["sync", 1, 0.2],
    ["sync", 1, 0.01],
    ["worker", 1, 0.1],
    ["worker", 1, 0.005],
  ])("%s of %i, with jobs of %f s, stay useful by default", async (...server) => {
    const { outcomes, share } = await surge(server, factor);
    for (let second = 2; second < END; second += 2) expect(share(second, second + 2)).toBeGreaterThanOrEqual(0.87);
    expect(share(2, END)).toBeGreaterThan(0.95);
    expect([timedOut(outcomes), failedInCalm(outcomes)]).toEqual([[], []]);
  });

  it.each(seeds(3))("a pool is found though its jobs and the arrivals vary (seed %i)", async (seed) => {
    const { outcomes, share } = await surge(["pool", 10, 0.1], factor, { ...UNEVEN, seed });
    expect(share(2, END)).toBeGreaterThan(0.93);
    expect(timedOut(outcomes)).toEqual([]);
  });
});

describe.each(["loss", "rate"] as const)("under the %s algorithm", (algorithm) => {
  describe.each([2, 5, 10])("at %i times capacity", (factor) => {
    it.each<[...Server, clients: number]>([
      ["slots", 2, 0.1, 1],
      ["slots", 50, 0.5, 1],
      ["pool", 10, 0.1, 3],
      ["sync", 1, 0.002, 1],
      ["sync", 1, 0.004, 10],
      ["worker", 1, 0.005, 4],
    ])("%s of %i, with jobs of %f s and %i clients, stay full and refuse nothing", async (...given) => {
      const [kind, size, seconds, clients] = given;
      const more = { algorithm, clients, ...(clients > 1 && { ...UNEVEN, delay: 0.01 }) };
      const { outcomes, capacity, share } = await surge([kind, size, seconds], factor, more);
      expect(share(2, 4)).toBeGreaterThan(0.9);
      expect(share(4, END)).toBeGreaterThan(0.95);
      expect(refused(sentIn(outcomes, 4)).length).toBeLessThan(0.05 * capacity);
      expect([timedOut(outcomes), failedInCalm(outcomes)]).toEqual([[], []]);
    });
  });

  it("a server whose limit refuses before a queue forms stays full", async () => {
    const { outcomes, capacity, share } = await surge(["slots", 20, 0.1], 5, { algorithm, maxQueueSize: 5 });
    expect(share(3, END)).toBeGreaterThan(0.9);
    expect(refused(sentIn(outcomes, 3, END)).length / (END - 3)).toBeLessThan(0.1 * capacity);
  });

  it.each([0.5, 1.5, 3])("a second storm after a lull of %f s leaves no long queue", async (lull) => {
    const load = (time) => (time < 5 ? 1000 : time < 5 + lull ? 50 : 5000);
    const outcomes = await storm({ kind: "sync", seconds: 0.002, algorithm, load, length: 12 });
    expect(timedOut(outcomes)).toHaveLength(0);
    expect(usefulRate(outcomes, 7 + lull, 12)).toBeGreaterThan(0.95 * 500);
  });

  it("the reports follow a storm that grows and shrinks", async () => {
    const load = (time) => [300, 1000, 200][Math.floor(time / 8)];
    const outcomes = await storm({ kind: "slots", size: 10, seconds: 0.1, algorithm, load, length: 24 });
    for (let second = 2; second < 24; second += 2) expect(usefulRate(outcomes, second, second + 2)).toBeGreaterThan(90);
    expect(refused(sentIn(outcomes, 13))).toEqual([]);
  });
});

describe("nothing is refused", () => {
  describe.each<Server>([
    ["slots", 1, 0.5],
    ["pool", 1, 0.2],
    ["pool", 10, 0.1],
    ["sync", 1, 0.1],
    ["worker", 1, 0.1],
  ])("by %s of %i, with jobs of %f s,", (kind, size, seconds) => {
    it.each([
      [32, 0],
      [500, 0],
      [500, 1],
      [32, 3],
      [20, 10],
    ])("to a window of %i that opens within %i s", async (window, ramp) => {
      const loops = Array.from({ length: window }, (_, index) => (index * ramp) / window);
      const outcomes = await storm({ kind, size, seconds, loops, length: 15 });
      const ends = outcomes.filter(({ result }) => result).map(({ sentAt, took }) => sentAt + took);
      expect(refused(outcomes)).toEqual([]);
      expect(ends.length).toBeGreaterThan(((14 - ramp / 2) * size) / seconds);
      expect(ends.filter((end, index) => end < ends[index - 1] - 1e-9)).toEqual([]);
    });
  });

  const LATENCIES = {
    "are slow": () => 1,
    "become slow at once": (time) => (time < 2 ? 0.05 : 0.9),
    "become slow by and by": (time) => 0.01 + time / 8,
    "stall for a second": (time) => (time > 2 && time < 3 ? 3.05 - time : 0.02),
  };
  it.each(Object.keys(LATENCIES))("by handlers without a queue that %s", async (name) => {
    for (const spread of ["none", "even", "wide", "exponential"] as const) {
      for (const load of [() => 200, (time) => (time < 2 ? 10 : 500)]) {
        const outcomes = await storm({ kind: "unbounded", seconds: LATENCIES[name], spread, load, length: 6 });
        expect([spread, refused(outcomes).length]).toEqual([spread, 0]);
      }
    }
  });
});

it("a pool that slows down under a steady load is found", async () => {
  const seconds = (time) => (time < 3 ? 0.01 : 0.1);
  const outcomes = await storm({ kind: "pool", size: 10, seconds, load: () => 900, length: END });
  expect(usefulRate(outcomes, 4, END)).toBeGreaterThan(95);
});
