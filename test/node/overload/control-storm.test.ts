import { describe, expect, it } from "vitest";
import { grant } from "../../support/nodes.js";
import { client, offer, served, server, sleep, THROTTLED, useSimulation } from "./control-support.js";

useSimulation();

const CAPACITY = 50;
const SETTLED = 6;
const LENGTH = 18;

/** Serves 50 requests a second, until `pace.seconds` is changed. */
async function slowServer(overloadControl) {
  const pace = { seconds: 0.1 };
  const handler = (...given) => sleep(pace.seconds).then(() => grant(...given));
  return Object.assign(pace, await server({ overloadControl, app: { maxThreads: 5 }, handler }));
}

function expectSteady(outcomes, capacity) {
  const settled = outcomes.filter(({ at }) => at >= SETTLED);
  const bySecond = Array.from({ length: LENGTH - SETTLED }, (_, index) => {
    return served(settled).filter(({ at }) => Math.floor(at) === SETTLED + index).length;
  });
  expect(served(settled).length / bySecond.length).toBeGreaterThan(0.92 * capacity);
  expect(Math.min(...bySecond)).toBeGreaterThan(0.75 * capacity);
  expect(new Set(settled.map(({ result }) => result))).toEqual(new Set([2001, THROTTLED]));
  expect(Math.max(...served(settled).map(({ took }) => took))).toBeLessThan(0.7);
}

describe.each(["loss", "rate"])("a storm under the %s algorithm", (algorithm) => {
  it.each([2, 10])("at %i times capacity is held back steadily at its source, and then no longer", async (factor) => {
    const ocs = await slowServer({ algorithm });
    const [a, b] = [await client(ocs), await client(ocs, { name: "gw2" })];
    const rate = (factor * CAPACITY) / 2;
    const storm = await offer(LENGTH, { from: a, rate }, { from: b, rate });
    expectSteady(storm.flat(), CAPACITY);
    expect(served(storm[0]).length / served(storm[1]).length).toBeCloseTo(1, 0.7);

    const [calm] = await offer(10, { from: a, rate: 0.6 * CAPACITY });
    expect(calm.filter(({ at, result }) => at > 3 && result !== 2001)).toEqual([]);
    const [burst] = await offer(0.2, { from: a, rate: 4 * CAPACITY });
    expect(served(burst)).toHaveLength(burst.length);
  });

  it.each([0.06, 0.2])("follows a capacity that changes, to handlers of %f s", async (seconds) => {
    const ocs = await slowServer({ algorithm });
    const from = await client(ocs);
    await offer(6, { from, rate: 150 });
    ocs.seconds = seconds;
    await offer(8, { from, rate: 150 });
    const [outcomes] = await offer(LENGTH, { from, rate: 150 });
    expectSteady(outcomes, 5 / seconds);
  });
});

it("leaves a sender that obeys its share beside one that cannot", async () => {
  const ocs = await slowServer(true);
  const [polite, deaf] = [await client(ocs), await client(ocs, { name: "old", overloadControl: false })];
  const [outcomes] = await offer(12, { from: polite, rate: 100 }, { from: deaf, rate: 100 });
  expect(served(outcomes.filter(({ at }) => at >= SETTLED)).length / SETTLED).toBeGreaterThan(0.35 * CAPACITY);
});

it("measures nothing with reports: []", async () => {
  const [outcomes] = await offer(5, { from: await client(await slowServer({ reports: [] })), rate: 150 });
  expect(new Set(outcomes.map(({ result }) => result))).toEqual(new Set([2001, 3004]));
});
