import fc from "fast-check";
import { expect, test } from "vitest";
import { fingerprintOf, SessionTable } from "../../../src/application/agents/routing/session-table.js";
import { now } from "../../../src/node/support/clock.js";

function of(id: string) {
  const bytes = Buffer.from(`#${id}#`);
  return fingerprintOf(new DataView(bytes.buffer, bytes.byteOffset, bytes.length), 1, bytes.length - 1);
}

test("ids that differ in one byte or in length have different fingerprints", () => {
  const ids = Array.from({ length: 20_000 }, (_, n) => `gw;${n}`).concat("", "\0", "\0\0\0\0", "gw;1\0");
  expect(new Set(ids.map((id) => JSON.stringify(of(id)))).size).toBe(ids.length);
});

test("below its limits the table is a Map, through growth and deletion", () => {
  const limits = { maxSessions: 10_000, maxAge: 1000 };
  const run = fc.record({ from: fc.nat(3000), count: fc.nat(900), value: fc.constantFrom("a", "b", undefined) });
  const property = fc.property(fc.array(run, { minLength: 5 }), (runs) => {
    const [table, map, time] = [new SessionTable<string>(), new Map<number, string | undefined>(), now()];
    for (const { from, count, value } of runs) {
      for (let n = from; n < from + count; n++) {
        map.set(n, value);
        if (value) table.set(of(`${n}`), value, limits, time);
        else table.delete(of(`${n}`));
      }
    }
    const all = Array.from({ length: 4000 }, (_, n) => n);
    expect(all.filter((n) => table.get(of(`${n}`), limits, time) !== map.get(n))).toEqual([]);
  });
  fc.assert(property, { seed: 5, numRuns: 10 });
});

test("a session lasts for maxAge after its last request, and is gone after twice that", () => {
  const [table, limits, start] = [new SessionTable<string>(), { maxSessions: 10, maxAge: 100 }, now()];
  for (const id of ["active", "silent"]) table.set(of(id), id, limits, start);
  for (const time of [99, 198, 297]) expect(table.get(of("active"), limits, start + time)).toBe("active");
  expect(table.get(of("silent"), limits, start + 299)).toBeUndefined();
});
