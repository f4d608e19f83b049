import fc from "fast-check";
import { MemoryStore, StoreError } from "ts-diameter";
import { expect, onTestFinished, test, vi } from "vitest";
import { RecordTable } from "../../../src/application/stores/memory/table.js";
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
  const lengths = fc.constantFrom(0, 1, 2, 3, 4, 5, 9, 700, 3000, 3001, 17_000);
  const value = fc.tuple(lengths, fc.nat(255)).map(([length, byte]) => String.fromCharCode(byte).repeat(length));
  const step = fc.tuple(fc.nat(400), fc.option(value, { nil: undefined }), fc.nat(150));
  const property = fc.property(fc.array(step, { minLength: 600, maxLength: 600 }), (steps) => {
    const table = new RecordTable();
    const model = new Map<string, [string, number]>();
    const compare = (time: number) => {
      table.sweepAll(time);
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
      else table.sweep(time);
    });
    for (let time = 600; time <= 750; time += 25) compare(time);
  });
  fc.assert(property, { seed: 3, numRuns: 15 });
});

test("keys that differ in a wide character, a lone surrogate, their length or their last byte are kept apart", () => {
  const long = "k".repeat(2000);
  const keys = ["", "\0", "\0\0", "a", "\0a", "a\0", "\u0161", "\u6100", "\ud800", "\ud801", "\ufffd", "é"];
  keys.push(...keys.map((key) => long + key));
  const table = new RecordTable();
  keys.forEach((key, index) => table.set(key, `${index}`, Infinity));
  expect(keys.map((key) => table.valueAt(table.find(key)))).toEqual(keys.map((_, index) => `${index}`));
});

test.each([
  ["values that change their size", (step) => [`hot${step % 50}`, "x".repeat(100 + (step % 97) * 8), Infinity]],
  ["large values", (step) => ["large", "x".repeat(step % 50 === 0 ? 40_000 + step : 8), Infinity]],
  ["values that expire", (step) => [`brief${step}`, "x".repeat(500), step + 100]],
])("the room of %s is reused, though lasting entries lie between them", (_, entryOf) => {
  const table = new RecordTable();
  let most = 0;
  for (let step = 0; step < 30_000; step++) {
    table.sweep(step);
    table.set(...entryOf(step));
    if (step % 30 === 0) table.set(`lasting${step}`, `${step}`, Infinity);
    if (step % 100 === 0) most = Math.max(most, table.allocated);
  }
  expect(most).toBeLessThan(1_000_000);
  for (let step = 0; step < 30_000; step += 30) expect(table.valueAt(table.find(`lasting${step}`))).toBe(`${step}`);
});
