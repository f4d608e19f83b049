import fc from "fast-check";
import { expect, it } from "vitest";
import { IdTable } from "../../../src/node/requests/id-table.js";

it("behaves as a Map, in its order too", () => {
  const id = fc.oneof(
    fc.nat(40),
    fc.nat(8).map((n) => n << 28),
  );
  fc.assert(
    fc.property(fc.array(id, { size: "large" }), (ids) => {
      const table = new IdTable<number>();
      const model = new Map<number, number>();
      ids.forEach((key, step) => {
        expect(table.get(key)).toBe(model.get(key));
        if (model.delete(key)) return table.delete(key);
        model.set(key, step);
        table.add(key, step);
      });
      expect([table.size, table.values()]).toEqual([model.size, [...model.values()]]);
    }),
    { seed: 6733 },
  );
});
