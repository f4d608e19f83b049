import fc from "fast-check";
import { PeerStats, SecondSlotCounter } from "ts-diameter/node";
import { MemoryNetwork } from "ts-diameter/transport";
import { afterEach, describe, expect, it, vi } from "vitest";
import { ccr, connectClient, grant, makeNode, startServer } from "../../support/nodes.js";

afterEach(() => void vi.useRealTimers());

describe("SecondSlotCounter", () => {
  it("counts by period, and forgets what is older than its age", () => {
    vi.useFakeTimers();
    const counter = new SecondSlotCounter(100);
    counter.addCount(5);
    vi.advanceTimersByTime(60_000);
    counter.addCount(2);
    expect(counter.getCounts(10, 61)).toEqual([2, 7]);
    vi.advanceTimersByTime(50_000);
    expect(counter.getCount()).toBe(2);
    vi.advanceTimersByTime(1e9);
    expect(counter.getCount()).toBe(0);
  });

  it("keeps its quiet seconds when a busy one comes", () => {
    vi.useFakeTimers();
    const counter = new SecondSlotCounter(100);
    counter.addCount(255);
    vi.advanceTimersByTime(1000);
    for (const count of [255, 1, 1_000_000]) counter.addCount(count);
    expect(counter.getCounts(1, 2)).toEqual([1_000_256, 1_000_511]);
  });
});

describe("PeerStats", () => {
  it("is zero before any request", () => {
    expect(new PeerStats()).toMatchObject({ avgResponseTimeOverall: 0, processedReqPerSecondOverall: 0 });
  });

  it("averages the last 1,024 requests, of each command and of all", () => {
    const stats = new PeerStats();
    stats.addProcessedReqTime("Re-Auth", 2);
    for (let i = 0; i < 2000; i++) stats.addProcessedReqTime("Credit-Control", i < 976 ? 9 : 0.25);
    expect(stats.avgResponseTime).toEqual({ "Re-Auth": 2, "Credit-Control": 0.25 });
    expect(stats.processedReqPerSecond).toEqual({ "Re-Auth": 0.5, "Credit-Control": 4 });
    expect([stats.avgResponseTimeOverall, stats.processedReqPerSecondOverall]).toEqual([0.25, 4]);
    stats.addProcessedReqTime("Re-Auth", 3);
    expect(stats.processedReqTime["Re-Auth"]).toEqual([2, 3]);
    expect([stats.processedReqTimeTotal.length, stats.processedReqTimeTotal.at(-1)]).toEqual([1024, 3]);
  });

  it("keeps the latest times in order, however commands alternate and however many there are", () => {
    const run = fc.tuple(fc.oneof(fc.nat(2), fc.nat(400)), fc.oneof(fc.integer({ min: 1, max: 3 }), fc.nat(700)));
    const hasEveryCommand = Array.from({ length: 300 }, (_, command): [number, number] => [command, 1]);
    fc.assert(
      fc.property(fc.array(run), (runs) => {
        const stats = new PeerStats();
        runs.forEach(([command, count], time) => stats.addProcessedReqTime(`C${command}`, time, count));
        const timesOf = (wanted?: number) =>
          runs.flatMap(([command, count], time) => Array((wanted ?? command) === command ? count : 0).fill(time));
        expect(stats.processedReqTimeTotal).toEqual(timesOf().slice(-1024));
        expect(stats.processedReqTime.C0 ?? []).toEqual(timesOf(0).slice(-1024));
      }),
      { seed: 3, examples: [[hasEveryCommand]] },
    );
  });

  it("groups result codes by their thousand, in a bounded number of ranges", () => {
    const stats = new PeerStats();
    for (const code of [2001, 2002, 5012, 9999, 0xffff_ffff]) stats.addSentResultCode(code);
    const counts = Object.entries(stats.sentResultCodeRangeCounters).map(([range, each]) => [range, each.getCount()]);
    expect(Object.fromEntries(counts)).toEqual({ "2xxx": 2, "5xxx": 1, other: 2 });
  });
});

describe("a node's statistics", () => {
  it("count what each peer sent, and how it was served", async () => {
    const server = await startServer({
      handler: (app, request) => grant(app, request, 2001 + request.ccRequestNumber),
    });
    const client = await connectClient(server);
    for (const ccRequestNumber of [0, 0, 2011]) await client.app.sendRequest(ccr({ ccRequestNumber }));
    await client.node.ping(client.peer.connection);

    const peer = server.node.peers.get("gw.example.org");
    expect(peer.counters).toEqual({
      cer: 1,
      cea: 0,
      dwr: 1,
      dwa: 0,
      dpr: 0,
      dpa: 0,
      requests: 5,
      answers: 0,
      toleratedFaults: 0,
    });
    expect(client.peer.counters).toEqual({
      cer: 0,
      cea: 1,
      dwr: 0,
      dwa: 1,
      dpr: 0,
      dpa: 0,
      requests: 0,
      answers: 5,
      toleratedFaults: 0,
    });
    expect(peer.statistics.processedReqTime["Credit-Control"]).toHaveLength(3);
    const { statistics } = server.node;
    expect(statistics.receivedReqCounters).toEqual([5, 5, 5]);
    expect(statistics.sentResultCodeRangeCounters).toEqual({ "2xxx": [4, 4, 4], "4xxx": [1, 1, 1] });
    expect(Object.keys(statistics.avgResponseTime)).toEqual([
      "Capabilities-Exchange",
      "Credit-Control",
      "Device-Watchdog",
    ]);
    expect(statistics.avgResponseTimeOverall).toBeGreaterThan(0);
  });

  it("are kept once a minute for a day, and logged if asked", async () => {
    vi.useFakeTimers();
    const lines = [];
    const logger = { debug() {}, info: (line) => lines.push(line), warn() {}, error() {} };
    const node = makeNode("ocs", { statsLogger: logger, statsLogging: true, peersLogging: true });
    node.addPeer("aaa://gw.example.org");
    await node.start();
    vi.advanceTimersByTime(60_000);
    expect(node.statisticsHistory).toHaveLength(1);
    const [stats, peers] = lines.map((line) => JSON.parse(line.slice(6)));
    expect([stats.receivedReqCounters, peers[0].nodeName]).toEqual([[0, 0, 0], "gw.example.org"]);
    vi.advanceTimersByTime(1500 * 60_000);
    expect(node.statisticsHistory).toHaveLength(1440);
    expect(node.statisticsHistory.at(-1).timestamp - node.statisticsHistory[0].timestamp).toBe(1439 * 60);
  });

  it("can be followed request by request through an observer", async () => {
    const network = new MemoryNetwork();
    const server = await startServer({ transport: network.transport() });
    const client = await connectClient(server, { transport: network.transport() });
    const seen = [];
    const observer = new Proxy({}, { get: (_, method) => () => seen.push(method) });
    const stops = [server, client].map(({ node }) => node.observe(observer));
    await client.app.sendRequest(ccr());
    for (const stop of stops) stop();
    await client.app.sendRequest(ccr());
    expect(seen).toEqual(["requestSent", "requestReceived", "answerSent", "answerReceived"]);
  });
});
