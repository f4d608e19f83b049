import { describe, expect, it } from "vitest";
import { seeds } from "./seeds.js";
import { simulate } from "./simulation/simulation.js";

const USUAL_SEEDS = 10;
const tallies = new Map<number, Record<string, number>>();
const CONTROL_SEEDS = 6;
const controlTallies = new Map<number, Record<string, number>>();
const tallyOf = async (seed) => tallies.get(seed) ?? (await simulate(seed, "everything")).tally;

describe("under random faults", () => {
  it.each(seeds(USUAL_SEEDS))(
    "each request settles once, links recover and nothing is left (seed %i)",
    async (seed) => {
      const { violations, tally } = await simulate(seed, "everything");
      tallies.set(seed, tally);
      expect(violations).toEqual([]);
    },
  );

  it.each(seeds(CONTROL_SEEDS))(
    "the same holds with overload control, whose reports all end (seed %i)",
    async (seed) => {
      const { violations, tally } = await simulate(seed, "overload control");
      controlTallies.set(seed, tally);
      expect(violations).toEqual([]);
    },
  );

  it.each(seeds(6))("each request is answered while one server is sound (seed %i)", async (seed) => {
    expect((await simulate(seed, "one server")).violations).toEqual([]);
  });
});

describe("the simulation", { timeout: 120_000 }, () => {
  it("repeats a run from its seed", async () => {
    expect((await simulate(1, "everything")).tally).toEqual(await tallyOf(1));
  });

  it("sends, obeys and diverts around reports within its usual seeds", async () => {
    const seen = [];
    for (let seed = 1; seed <= CONTROL_SEEDS; seed++) {
      seen.push(...Object.keys(controlTallies.get(seed) ?? (await simulate(seed, "overload control")).tally));
    }
    const outcomes = [
      ...["host", "realm", "peer"].flatMap((type) => [`sent: ${type}`, `throttled: ${type}`]),
      ...["diverted: host", "diverted: peer", "ERR_DIAMETER_THROTTLED"],
    ];
    expect(outcomes.filter((outcome) => !seen.includes(outcome))).toEqual([]);
  });

  it("reaches every outcome within its usual seeds", async () => {
    const seen = [];
    for (let seed = 1; seed <= USUAL_SEEDS; seed++) seen.push(...Object.keys(await tallyOf(seed)));
    const outcomes = [
      ...["2001", "3002", "3004", "5012", "ABORTED", "failover", "duplicate", "shed: queue", "shed: limit"],
      ...["NOT_ROUTABLE", "OVERLOADED", "REQUEST_TIMEOUT", "EMPTY_ANSWER"].map((code) => `ERR_DIAMETER_${code}`),
      ...["peerSuspect", "peerRecovered", "peerRestarted"],
    ];
    expect(outcomes.filter((outcome) => !seen.includes(outcome))).toEqual([]);
  });
});
