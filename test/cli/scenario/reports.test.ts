import { readFileSync } from "node:fs";
import { SaxesParser } from "saxes";
import { describe, expect, it } from "vitest";
import type { Message } from "ts-diameter";
import type { RequestHandler } from "ts-diameter/application";
import type { PeerConnection } from "ts-diameter/node";
import { Timeline } from "../../../src/cli/load/timeline.js";
import { read } from "../capture/build.js";
import { diameter, folder } from "../run.js";
import { CCR, server, succeed } from "../server.js";

const TWO_STEPS = `${CCR}name: first\n---\n${CCR}name: second\nuserName: \${u}\nexpect: { errorMessage: absent }`;

/** Adds a remark for every fourth user. */
const remarking: RequestHandler = (app, request) => {
  const answer = succeed(app, request) as Message;
  if (Number(request.getValue(1)) % 4 === 0) answer.setValue(281, 0, '<b a="1">&\x07\uffff');
  return answer;
};

async function load(uri: string, stdin: string, ...args: string[]) {
  const result = await diameter(["load", uri, "-", "-q", "-t", "30", "--var", "u=1..20", ...args], { stdin });
  return { ...result, report: result.stdout.startsWith("{") ? JSON.parse(result.stdout) : undefined };
}

/** Throws unless it is well-formed XML. */
function elementsOf(path: string) {
  const elements: Record<string, string>[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ tag: name, ...(attributes as object) }));
  parser.write(readFileSync(path, "utf8")).close();
  return elements;
}

describe("load", () => {
  it("gives each step's figures, and each kind of failure once with its line", async () => {
    const { uri } = await server(remarking);
    const { status, report } = await load(uri, TWO_STEPS, "-n", "40", "-f", "json");
    expect([status, report.failed]).toEqual([1, 5]);
    expect(report.steps).toMatchObject([
      { name: "first", count: 20, failed: 0, latencyMs: { p99: expect.any(Number) } },
      {
        name: "second",
        count: 20,
        failed: 5,
        problems: [{ count: 5, examples: [expect.stringContaining(":13: errorM")] }],
      },
    ]);
    const { stdout } = await load(uri, TWO_STEPS, "-n", "40");
    expect(stdout).toMatch(/second, line 7 +20 +5 [^]* 5 {2}standard input:13: .*\\u0007/);
  });

  it.each([
    [0, "failed<13%"],
    [1, "failed<12%"],
    [0, "second:failed<=5", "p99.9<100s", "rate>0.1"],
    [1, "first:failed<1"],
    [1, "failed<50%", "second:p50<1us"],
    [1, "failed<50%", "rate>9999999/s"],
    [2, "p99<50"],
    [2, "third:max<1s"],
    [2, "fast"],
  ])("exits with %d for the thresholds %s %s", async (status, ...rules) => {
    const args = rules.flatMap((rule) => ["--threshold", rule]);
    expect((await load((await server(remarking)).uri, TWO_STEPS, "-n", "40", ...args)).status).toBe(status);
  });

  it("fails over with the T bit and the same End-to-End id, and loses nothing", async () => {
    const first = await server((app, request) =>
      first.requests.length < 5 ? succeed(app, request) : (request.connection as PeerConnection).destroy(),
    );
    const second = await server();
    const { status, report } = await load(
      first.uri,
      TWO_STEPS,
      "-n",
      "20",
      "-w",
      "1",
      "--failover",
      second.uri,
      "-f",
      "json",
    );
    expect([status, report]).toMatchObject([0, { answered: 20, failovers: 1 }]);
    expect(second.requests.map(({ header }) => header.isRetransmit)).toEqual([true, ...Array(15).fill(false)]);
    expect(second.requests[0]?.header.endToEndIdentifier).toBe(first.requests[4]?.header.endToEndIdentifier);
  });

  it("stops at a value that does not fit, with its report", async () => {
    const data = folder({ "d.csv": "n\n1\n2\nx" })("d.csv");
    const { status, stderr, report } = await load(
      (await server()).uri,
      `${CCR}originStateId: \${n}`,
      "--data",
      data,
      "-f",
      "json",
    );
    expect([status, report.answered, stderr]).toEqual([2, 2, expect.stringMatching(/stopped early: .*:5: .*"x"/)]);
  });

  it("keeps every outcome of a long run in a bounded timeline", () => {
    const timeline = new Timeline();
    for (let second = 0; second < 5000; second++) timeline.add(1000 * second, second < 2500 ? "early" : "late", 1);
    const { intervals, width } = timeline;
    expect(intervals.length).toBeLessThanOrEqual(160);
    expect(intervals.reduce((sum, { latency }) => sum + latency.count, 0)).toBe(5000);
    expect(intervals.findIndex(({ outcomes }) => outcomes.has("late"))).toBe(Math.floor(2_500_000 / width));
  });
});

describe("the files of a run", () => {
  it("hold a JUnit case for each step of send, with a peer's text as text, and all messages", async () => {
    const path = folder();
    const args = ["--var", "u=3..4", "--junit", path("r.xml"), "--pcap", path("c.pcapng")];
    await diameter(["send", (await server(remarking)).uri, "-", ...args], { stdin: TWO_STEPS });
    const elements = elementsOf(path("r.xml"));
    expect(elements.map(({ tag }) => tag).join()).toBe(
      "testsuites,testsuite,testcase,testcase,testcase,testcase,failure",
    );
    expect(elements[1]).toMatchObject({ tests: "4", failures: "1", errors: "0" });
    expect(elements.slice(-2)).toMatchObject([
      { name: "second at standard input:7 (round 2)" },
      { message: expect.stringContaining('got "<b a=\\"1\\">&\\u0007') },
    ]);
    const codes = read(readFileSync(path("c.pcapng"))).found.map(({ bytes }) => bytes.readUIntBE(5, 3));
    expect(codes).toEqual([257, 257, 280, 280, ...Array(8).fill(272), 282, 282]);
  });

  it("hold a JUnit case for each step and threshold of load", async () => {
    const path = folder()("r.xml");
    await load((await server(remarking)).uri, TWO_STEPS, "-n", "40", "--junit", path, "--threshold", "max<1us");
    expect(elementsOf(path).slice(1)).toMatchObject([
      { tests: "3", failures: "2" },
      { name: "first at standard input:1" },
      { name: "second at standard input:7" },
      { message: expect.stringMatching(/^5 of 20 failed/) },
      { name: "threshold max<1us" },
      { tag: "failure" },
    ]);
  });

  it("report a peer that is down as an error", async () => {
    const { uri, node } = await server();
    await node.stop();
    const path = folder({ "r.xml": "an earlier run's" })("r.xml");
    expect((await diameter(["send", uri, "-", "--junit", path], { stdin: CCR })).status).toBe(3);
    expect(elementsOf(path).at(-1)).toMatchObject({ tag: "error", message: expect.stringContaining("Cannot connect") });
  });

  it("never replace the scenario, and are refused before connecting where they cannot be written", async () => {
    const path = folder({ "s.yaml": CCR });
    const { uri } = await server();
    const run = (...args: string[]) => diameter(["load", uri, path("s.yaml"), ...args]);
    expect(await run("--html", path("s.yaml"))).toMatchObject({ status: 2, stderr: expect.stringContaining("twice") });
    expect(await run("--junit", path("no/r.xml"))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("folder"),
    });
    expect(readFileSync(path("s.yaml"), "utf8")).toBe(CCR);
  });
});
