import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { Registry } from "prom-client";
import {
  checkReadiness,
  collectMetrics,
  drainOnSignal,
  MemoryStore,
  publishDiagnostics,
  serveOperations,
} from "ts-diameter";
import { expect, onTestFinished, test } from "vitest";
import { importPeer } from "../../../src/application/optional-package.js";
import { ccr, connectClient, grant, holdingHandler, makeNode, nextEvent, startServer } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";
import { severable } from "../stores/contract.js";

const GY = 'application="4",command="Credit-Control"';
const linesOf = async (metrics) => (await metrics.text()).split("\n");

test("metrics count requests by result, with latency, requests in flight, failovers and peer states", async () => {
  const { held, handler } = holdingHandler();
  const servers = [await startServer({ name: "a", handler }), await startServer({ name: "b", handler })];
  const { node, app } = await connectClient(servers);
  const [metrics, served] = [await collectMetrics(node), await collectMetrics(servers[1].node)];
  const answer = app.sendRequest(ccr());
  await held.next();
  expect(await linesOf(metrics)).toContain('diameter_requests_in_flight{direction="out"} 1');
  await servers[0].node.stop({ force: true });
  (await held.next()).release(4012);
  await answer;
  await app.sendRequest(ccr(), { timeout: 0.01 }).catch(() => {});
  expect(await linesOf(metrics)).toEqual(
    expect.arrayContaining([
      `diameter_requests_total{direction="out",${GY},result="4012"} 1`,
      `diameter_requests_total{direction="out",${GY},result="timeout"} 1`,
      `diameter_request_duration_seconds_count{direction="out",${GY}} 1`,
      `diameter_failovers_total{${GY}} 1`,
      'diameter_requests_in_flight{direction="out"} 0',
      'diameter_peer_state{peer="a.example.org",state="down"} 1',
      'diameter_peer_state{peer="a.example.org",state="up"} 0',
      'diameter_peer_state{peer="b.example.org",state="up"} 1',
    ]),
  );
  expect(await linesOf(served)).toContain(`diameter_requests_total{direction="in",${GY},result="4012"} 1`);
});

test("a peer's names, applications, commands and results make no labels of their own", async () => {
  const server = await startServer({ handler: (app, request) => grant(app, request, 5500 + request.ccRequestNumber) });
  const metrics = await collectMetrics(server.node);
  for (let i = 0; i < 20; i++) {
    const peer = await RawPeer.open(server, { originHost: `unique${i}.example.org` });
    await peer.ask(peer.ccr({ ccRequestNumber: i }));
    await peer.ask(peer.ccr({ header: { applicationId: 9000 + i } }));
    await peer.ask(peer.ccr({ header: { commandCode: 9000 + i } }));
  }
  const lines = await linesOf(metrics);
  expect(lines.filter((line) => /^diameter_(requests_total|peer_state|admitted_peers.*"up")/.test(line))).toEqual([
    'diameter_admitted_peers{state="up"} 20',
    `diameter_requests_total{direction="in",${GY},result="5xxx"} 20`,
    'diameter_requests_total{direction="in",application="other",command="other",result="3007"} 20',
    'diameter_requests_total{direction="in",application="4",command="other",result="3001"} 20',
  ]);
});

test("an Experimental-Result is counted apart from the Result-Code with its number", async () => {
  const results = [
    { resultCode: 5001 },
    { experimentalResult: { vendorId: 10415, experimentalResultCode: 5001 } },
    { experimentalResult: { vendorId: 10415, experimentalResultCode: 9999 } },
    { experimentalResult: { vendorId: 4_000_000_000, experimentalResultCode: 5001 } },
  ];
  const handler = (app, request) => app.generateAnswer(request, results[request.ccRequestNumber]);
  const server = await startServer({ handler });
  const client = await connectClient(server);
  const both = [await collectMetrics(server.node), await collectMetrics(client.node)];
  for (const ccRequestNumber of results.keys()) await client.app.sendRequest(ccr({ ccRequestNumber }));
  for (const metrics of both) {
    expect((await metrics.text()).match(/result=.*/g)).toEqual([
      'result="5001"} 1',
      'result="10415:5001"} 1',
      'result="experimental:other"} 1',
      'result="experimental:5xxx"} 1',
    ]);
  }
});

test("metrics count tolerated faults and shed requests", async () => {
  const { held, handler } = holdingHandler();
  const tolerate = [{ resultCode: 5005, avp: "Service-Context-Id" }];
  const server = await startServer({ handler, tolerate, maxIncomingRequests: 1 });
  const metrics = await collectMetrics(server.node);
  const { app } = await connectClient(server);
  const first = app.sendRequest(ccr({ serviceContextId: undefined }));
  expect((await app.sendRequest(ccr())).result).toBe(3004);
  (await held.next()).release();
  await first;
  expect(await linesOf(metrics)).toEqual(
    expect.arrayContaining([
      `diameter_tolerated_faults_total{${GY},result="5005"} 1`,
      'diameter_shed_requests_total{cause="limit"} 1',
      'diameter_shed_requests_total{cause="queue"} 0',
      "diameter_shedding 0",
      "diameter_out_of_descriptors 0",
    ]),
  );
  metrics.stop();
  expect(server.node.listenerCount("faultTolerated")).toBe(0);
});

test("overload control counts its reports, and the requests that they divert or throttle", async () => {
  const options = { overloadControl: { load: false } };
  const [busy, spare] = [await startServer({ name: "a", ...options }), await startServer({ name: "b", ...options })];
  const client = await connectClient([busy, spare], { ...options, peerRouteSelectFunc: (...given) => given[3][0] });
  const [reporter, reactor] = [await collectMetrics(busy.node), await collectMetrics(client.node)];
  const controlLines = async (metrics) =>
    (await linesOf(metrics)).filter((line) => /^diameter_(overload|throttled|diverted).* [1-9]/.test(line));
  const toBusy = () => client.app.sendRequest(ccr({ destinationHost: busy.originHost }));
  await toBusy();
  expect([await controlLines(reporter), await controlLines(reactor)]).toEqual([[], []]);

  busy.node.reportOverload({ reduction: 100 });
  await toBusy();
  await expect(toBusy()).rejects.toMatchObject({ code: "ERR_DIAMETER_THROTTLED" });
  for (let i = 0; i < 2; i++) expect((await client.app.sendRequest(ccr())).originHost).toBe(spare.originHost);
  expect(await controlLines(reporter)).toEqual([
    'diameter_overload_reports_sent_total{type="host"} 1',
    'diameter_overload_reports{direction="out",type="host"} 1',
  ]);
  expect(await controlLines(reactor)).toEqual([
    'diameter_throttled_requests_total{type="host"} 1',
    'diameter_diverted_requests_total{type="host"} 2',
    'diameter_overload_reports{direction="in",type="host"} 1',
  ]);
});

test("hung handlers give an event each, one log line, a count, and unreadiness until one answers", async () => {
  const [lines, errors] = [[], []];
  const logger = { debug() {}, info() {}, warn() {}, error: (line) => lines.push(line) };
  const handler = (app, request) => (request.userName ? grant(app, request) : new Promise(() => {}));
  const server = await startServer({ handler, logger, handlerTimeout: 0.02 });
  server.node.on("handlerError", (error) => errors.push(error));
  const metrics = await collectMetrics(server.node);
  const { app } = await connectClient(server);
  const problemsAfter = async (count, values?) => {
    await Promise.all(Array.from({ length: count }, () => app.sendRequest(ccr(values))));
    return (await checkReadiness(server.node)).problems;
  };
  expect(await problemsAfter(9)).toEqual([]);
  expect(await problemsAfter(1)).toEqual(["The handlers answer no request within handlerTimeout"]);
  server.node.handlerTimeout = 30;
  expect(await problemsAfter(1, { userName: "healthy" })).toEqual([]);
  expect([errors.length, lines]).toEqual([10, [expect.stringMatching(/did not answer Credit-Control within/)]]);
  expect(await linesOf(metrics)).toContain("diameter_handler_timeouts_total 10");
});

test("the endpoint serves further pages, and 500 for one that throws", async () => {
  const page = { contentType: "text/html", body: "<p>up", headers: { "x-frame-options": "DENY" } };
  const pages = { "/status": () => page, "/broken": () => JSON.parse("") };
  const operations = await serveOperations(makeNode("a"), { port: 0, metrics: false, pages });
  onTestFinished(() => operations.close());
  const [status, broken, other] = await Promise.all(
    ["status", "broken", "other"].map((path) => fetch(`http://127.0.0.1:${operations.port}/${path}`)),
  );
  expect([await status.text(), status.headers.get("x-frame-options"), broken.status]).toEqual(["<p>up", "DENY", 500]);
  expect(await other.text()).toBe("Try /status, /broken, /ready, /live\n");
  await expect(serveOperations(makeNode("b"), { port: 0, pages: { status: () => page } })).rejects.toThrow(
    /begin with/,
  );
});

test("nodes share a registry under their own prefixes, and stop takes one out", async () => {
  const registry = new Registry();
  const first = await collectMetrics(makeNode("a"), { registry });
  await expect(collectMetrics(makeNode("b"), { registry })).rejects.toThrow(/another prefix/);
  await collectMetrics(makeNode("b"), { registry, prefix: "b_" });
  first.stop();
  expect(new Set(registry.getMetricsAsArray().map(({ name }) => name.split("_")[0]))).toEqual(new Set(["b"]));
});

test("a missing optional package is named, with its cure", async () => {
  const name = "a-package-that-is-not-installed";
  await expect(importPeer(name, "This", () => import(name))).rejects.toMatchObject({
    code: "ERR_DIAMETER_MISSING_PACKAGE",
    message: `This needs the package ${name}, which is not installed: npm install ${name}`,
  });
});

test("a node is ready while one persistent peer is up", async () => {
  const servers = [await startServer({ name: "a" }), await startServer({ name: "b" })];
  const { node, app } = await connectClient(servers);
  const problemsWithout = async (server) => {
    await Promise.all([server.node.stop(), nextEvent(node, "peerDown")]);
    return (await checkReadiness(node, { applications: [app] })).problems;
  };
  expect(await problemsWithout(servers[0])).toEqual([]);
  expect(await problemsWithout(servers[1])).toEqual(["No persistent peer is up", `No peer is ready for ${app.name}`]);
});

test("the endpoint serves metrics and readiness on loopback, and refuses the rest", async () => {
  const store = severable(new MemoryStore());
  const { node } = await startServer({ store });
  const operations = await serveOperations(node, { port: 0 });
  onTestFinished(() => operations.close());
  const get = async (path, init?) => {
    const response = await fetch(`http://${operations.address}:${operations.port}${path}`, init);
    return `${response.status} ${await response.text()}`;
  };
  expect([operations.address, await get("/ready?x"), await get("/live")]).toEqual([
    "127.0.0.1",
    "200 ready\n",
    "200 live\n",
  ]);
  expect(await get("/metrics")).toMatch(/^200 # HELP diameter_/);
  expect([await get("/"), await get("/ready", { method: "POST" })]).toEqual([
    expect.stringMatching(/^404/),
    expect.stringMatching(/^405/),
  ]);
  store.isCut = true;
  expect(await get("/ready")).toBe("503 The store is unavailable: cut off\n");
  await expect(serveOperations(node, { port: operations.port })).rejects.toThrow(/Cannot serve operations.*EADDRINUSE/);
});

test.each([
  [1, 2001],
  [2, "EmptyAnswer"],
])("after %i signals a draining node is unready, and its request in flight ends in %s", async (count, expected) => {
  const { held, handler } = holdingHandler();
  const server = await startServer({ handler });
  const { app } = await connectClient(server);
  const drained = drainOnSignal(server.node, { signals: ["SIGWINCH"] });
  const outcome = app.sendRequest(ccr()).then(
    (answer) => answer.resultCode,
    (error) => error.name,
  );
  const { release } = await held.next();
  for (let i = 0; i < count; i++) process.emit("SIGWINCH");
  await expect.poll(() => app.isReady, { timeout: 25_000 }).toBe(false);
  expect((await checkReadiness(server.node)).problems).toEqual(["The node is not running"]);
  release();
  expect(await outcome).toBe(expected);
  await drained;
});

test("the diagnostics channels follow one request object from its start to its end", async () => {
  const { held, handler } = holdingHandler();
  const servers = [await startServer({ name: "a", handler }), await startServer({ name: "b", handler })];
  const { node, app } = await connectClient(servers);
  const events = [];
  const listen = (event, name) => events.push({ name: name.replace("ts-diameter:", ""), ...event });
  for (const name of [
    "outgoing:request",
    "outgoing:failover",
    "outgoing:answer",
    "outgoing:error",
    "incoming:request",
    "incoming:answer",
  ]) {
    subscribe(`ts-diameter:${name}`, listen);
    onTestFinished(() => void unsubscribe(`ts-diameter:${name}`, listen));
  }
  publishDiagnostics(node);
  const stop = publishDiagnostics(servers[1].node);
  const request = ccr();
  const answer = app.sendRequest(request);
  await held.next();
  await servers[0].node.stop({ force: true });
  (await held.next()).release();
  await answer;
  stop();
  await app.sendRequest(request, { timeout: 0.01 }).catch(() => {});
  expect(
    events.map(
      ({ name, connection, ...event }) => `${name} ${connection.hostIdentity[0]} ${event.request === request}`,
    ),
  ).toEqual([
    "outgoing:request a true",
    "outgoing:failover b true",
    "incoming:request g false",
    "incoming:answer g false",
    "outgoing:answer b true",
    "outgoing:request b true",
    "outgoing:error b true",
  ]);
  expect([events[3].request === events[2].request, events[4].answer === (await answer)]).toEqual([true, true]);
});
