import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { diameter } from "./run.js";
import { server } from "./server.js";

it("the commands of the guide to traces print what it shows", async () => {
  const guide = readFileSync("docs/guides/read-a-trace.md", "utf8");
  const outputs: string[] = [];
  for (const [, command] of guide.matchAll(/^npx diameter (decode [^>\n]*)/gm)) {
    const { status, stdout, stderr } = await diameter(command!.trim().split(" "));
    expect([status, stderr]).toEqual([0, ""]);
    outputs.push(stdout);
  }
  const [stats, flow, page, scenario] = outputs;
  const [shownStats, shownFlow] = [...guide.matchAll(/```text\n([^`]*)```/g)].map(([, text]) => text);
  expect(stats).toContain(shownStats);
  expect(flow).toBe(shownFlow);
  expect(page).toContain("001010000000002");
  expect(page).not.toContain("001010000000001");

  const { uri, requests } = await server();
  const { status, stderr } = await diameter(["send", uri, "-", "-t", "60", "--var", "msisdn=15550199"], {
    stdin: scenario,
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining("DIAMETER_CREDIT_LIMIT_REACHED")]);
  expect(requests.map((request) => request.getValue(416))).toEqual([1, 2, 3]);
  expect(requests[0]!.asBytes().includes("15550199")).toBe(true);
});
