import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import type { PeerConnection } from "ts-diameter/node";
import { Generator, type Plan } from "../../src/cli/load/generator.js";
import { Histogram } from "../../src/cli/load/histogram.js";
import { Schedule } from "../../src/cli/load/schedule.js";
import { diameter, start } from "./run.js";
import { CCR, server, succeed } from "./server.js";

const SESSION = "examples/cli/session.yaml";

describe("load", () => {
  it("runs each round as a session of its own, in order, and counts by result", async () => {
    const { uri, requests } = await server((app, request) => {
      const answer = succeed(app, request) as typeof request;
      if (request.getValue(416) === 3) answer.setResult(5002);
      return answer;
    });
    const { status, stdout } = await diameter(["load", uri, SESSION, "-n", "300", "-w", "8", "-f", "json"]);
    const report = JSON.parse(stdout);
    expect(status).toBe(1);
    expect(report).toMatchObject({
      sent: 300,
      answered: 300,
      results: [
        { code: 2001, count: 200 },
        { code: 5002, count: 100 },
      ],
    });
    expect(Object.keys(report.latencyMs)).toEqual(["min", "mean", "p50", "p90", "p99", "p99.9", "max"]);
    const sessions = new Map<unknown, string>();
    for (const request of requests) {
      sessions.set(request.getValue(263), (sessions.get(request.getValue(263)) ?? "") + String(request.getValue(416)));
    }
    expect([...sessions.values()]).toEqual(Array(100).fill("123"));
  });

  it("spreads whole sessions over --connections, each under a name of its own", async () => {
    const seen = new Map<unknown, string[]>();
    const { uri } = await server((app, request) => {
      const hosts = seen.get(request.getValue(263)) ?? [];
      seen.set(request.getValue(263), [...hosts, request.connection.hostIdentity, request.getValue(264)]);
      return succeed(app, request);
    });
    const options = ["-n", "18", "--connections", "3", "--origin-host", "gw.example.org"];
    expect(await diameter(["load", uri, SESSION, ...options])).toMatchObject({ status: 0 });
    const expected = ["gw", "gw-2", "gw-3"].flatMap((name) => Array(2).fill(Array(6).fill(`${name}.example.org`)));
    expect([...seen.values()].sort()).toEqual(expected.sort());
  });

  it("sends nothing, and closes the others, when one of --connections is refused", async () => {
    let admitted = 0;
    const { uri, node, requests } = await server(succeed, { acceptPeer: () => ++admitted < 3 });
    const { status, stderr } = await diameter(["load", uri, SESSION, "--connections", "3"]);
    expect([status, requests]).toEqual([3, []]);
    expect(stderr).toMatch(/connection 3: .*3010/);
    await expect.poll(() => node.connections.size, { timeout: 25_000 }).toBe(0);
  });

  it("shows progress, and finishes its sessions when it is interrupted", async () => {
    const { uri, requests } = await server();
    const running = start(["load", uri, SESSION, "--rate", "100", "--duration", "1h"]);
    await running.waitFor(/\d s: \d+ answered/);
    expect(await running.stop()).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/answers\/s[^]*p99 [^]*100\.0% {2}2001/),
    });
    const ofType = (type: number) => requests.filter((request) => request.getValue(416) === type).length;
    expect(ofType(3)).toBe(ofType(1));
  });

  it("stops with a report when the connection is lost", async () => {
    const { uri, requests } = await server((app, request) =>
      requests.length < 5 ? succeed(app, request) : (request.connection as PeerConnection).close(),
    );
    const { status, stdout, stderr } = await diameter(["load", uri, "-", "-w", "1", "--duration", "1h", "-f", "json"], {
      stdin: CCR,
    });
    expect(status).toBe(3);
    expect(JSON.parse(stdout)).toMatchObject({ answered: 4, failures: { "connection lost": 1 } });
    expect(stderr).toContain("stopped early");
  });
});

describe("the load generator", () => {
  afterEach(() => vi.useRealTimers());

  /** The latencies from the due time, against a server that takes `service` ms. */
  async function simulate(plan: Partial<Plan>, service: number, pauses = [0]) {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));
    const latencies: number[] = [];
    const sentAt: number[] = [];
    let peak = 0;
    const whole = {
      schedule: undefined,
      window: 1000,
      rounds: plan.window ?? 1000,
      count: Infinity,
      duration: Infinity,
    };
    const generator: Generator = new Generator({ ...whole, ...plan }, () => {
      const left = [...pauses];
      return {
        length: pauses.length,
        advance() {
          const pause = left.shift();
          return pause ? sleep(pause).then(() => true) : pause === 0;
        },
        async send(dueAt) {
          peak = Math.max(peak, generator.inFlight);
          sentAt.push(generator.elapsed);
          await sleep(service);
          latencies.push(performance.now() - dueAt);
        },
        close() {},
      };
    });
    await Promise.all([generator.run(), vi.runAllTimersAsync()]);
    return { latencies, peak, sentAt };
  }

  it.each([[[0, 500, 0]], [[500, 0, 0]]])("does not count the pauses %j as latency", async (pauses) => {
    const { latencies } = await simulate({ schedule: Schedule.of(100), count: 30 }, 5, pauses);
    expect(latencies).toEqual(Array(30).fill(5));
  });

  it("follows ramps up and down", async () => {
    const schedule = Schedule.of(undefined, ["2s:100", "1s:100", "1s:0"]);
    const { sentAt } = await simulate({ schedule, duration: 4000 }, 1);
    const inSecond = (second: number) => sentAt.filter((time) => Math.floor((time + 2) / 1000) === second).length;
    expect([0, 1, 2, 3].map(inSecond)).toEqual([25, 75, 100, 50]);
    expect([1, 2, 4, 9].map((seconds) => schedule?.countBy(seconds))).toEqual([25, 100, 250, 250]);
  });

  it("keeps its rate when the server is slow", async () => {
    const { latencies } = await simulate({ schedule: Schedule.of(100), duration: 1000 }, 50);
    expect(latencies).toEqual(Array(100).fill(50));
  });

  it("counts the wait for the window as latency", async () => {
    const { latencies } = await simulate({ schedule: Schedule.of(100), window: 1, count: 4 }, 50);
    expect(latencies).toEqual([50, 90, 130, 170]);
  });

  it("fills its window and no more, and finishes the rounds that it began", async () => {
    const { latencies, peak } = await simulate({ window: 4, duration: 25 }, 10, [0, 0, 0, 0, 0]);
    expect([peak, latencies.length]).toEqual([4, 20]);
  });
});

it("a histogram's percentiles are at most half a percent above the true ones", () => {
  const times = fc.array(fc.double({ min: 0.001, max: 1e6, noNaN: true }), { minLength: 1 });
  fc.assert(
    fc.property(times, fc.integer({ min: 1, max: 100 }), (values, percent) => {
      const histogram = new Histogram();
      for (const value of values) histogram.add(value);
      const exact = values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1]!;
      expect(histogram.percentile(percent) / exact).toSatisfy((ratio: number) => ratio > 0.999999 && ratio < 1.005001);
    }),
    { seed: 6 },
  );
});
