import { expect, test } from "vitest";
import { Lab } from "../../bench/harness/lab.js";

test("the benchmark's load generator takes the right answers, and fails the run on others", async () => {
  const lab = new Lab({ warmUp: 0, seconds: 0.1, rounds: 1 });
  await lab.prepare();
  await lab.withServer(
    (port) => lab.command("floor", "server", port, "gy"),
    undefined,
    async (port, pid) => {
      const load = (workload) => lab.load(port, pid, { workload, connections: 2, window: 4 }, undefined);
      expect((await load("gy")).rate).toBeGreaterThan(0);
      // The floor's canned answer is a success with the right ids, but grants only two of these rating groups.
      await expect(load("gy-x10")).rejects.toThrow(/not the expected AVPs/);
      await expect(load("gy-varied")).rejects.toThrow(/not the expected AVPs/);
      expect((await load("gy-subscribers")).rate).toBeGreaterThan(0);
      await expect(load("gx")).rejects.toThrow(/wrong command or application/);
    },
  );
});
