import fc from "fast-check";
import { MemoryStore, StoreError } from "ts-diameter";
import { expect, onTestFinished, test, vi } from "vitest";
import { TextTable } from "../../../src/application/stores/text-table.js";
import { testStore } from "./contract.js";

testStore(() => {
  const store = new MemoryStore();
  return Promise.resolve([store, store]);
});

test("a full store refuses to grow, keeps what it has, and takes more once something has expired", async () => {
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  const store = new MemoryStore({ maxBytes: 2500 });
  const value = Buffer.alloc(1000);
  await store.commit(
    [],
    [
      { key: "balance", value },
      { key: "answer", value, ttl: 10 },
    ],
  );
  await expect(store.commit([], [{ key: "more", value }])).rejects.toThrow(StoreError);
  expect(await store.commit([], [{ key: "balance", value }])).toBe(true);
  clock.mockReturnValue(11_000);
  expect(await store.commit([], [{ key: "more", value }])).toBe(true);
  expect(await store.get("balance")).toEqual(value);
});

test("its table agrees with a Map through writes, deletes, sweeps, growth and shrinking", () => {
  const step = fc.tuple(fc.nat(400), fc.option(fc.string({ maxLength: 3 }), { nil: undefined }), fc.nat(150));
  const property = fc.property(fc.array(step, { minLength: 600, maxLength: 600 }), (steps) => {
    const table = new TextTable();
    const model = new Map<string, [string, number]>();
    const compare = (time: number) => {
      table.sweep(time);
      for (const [key, [, expires]] of model) if (expires <= time) model.delete(key);
      const found = Array.from({ length: 401 }, (_, key) => [`${key}`, table.find(`${key}`)]).filter(
        ([, slot]) => slot >= 0,
      );
      expect(new Map(found.map(([key, slot]) => [key, [table.valueAt(slot), table.expiryAt(slot)]]))).toEqual(model);
      const length = [...model].reduce((sum, [key, [value]]) => sum + key.length + value.length, 0);
      expect([table.count, table.length]).toEqual([model.size, length]);
    };
    steps.forEach(([key, value, life], time) => {
      table.set(`${key}`, value, time + life);
      if (value === undefined) model.delete(`${key}`);
      else model.set(`${key}`, [value, time + life]);
      if (time % 100 === 99) compare(time);
      else table.sweep(time, 2);
    });
    for (let time = 600; time <= 750; time += 25) compare(time);
  });
  fc.assert(property, { seed: 3, numRuns: 15 });
});
