import { constants as C, EmptyAnswer, NotRoutable, Refusal } from "ts-diameter";
import { describe, expect, it } from "vitest";
import { ccr, connectClient, grant, holdingHandler, Inbox, startServer } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";

const busy = (app, request) => grant(app, request, 3004);

describe("the stages of a server", () => {
  it("see requests in order, answers in reverse, and each end once", async () => {
    const server = await startServer();
    const seen = [];
    const phases = ["arrived", "admit", "answering", "settled"];
    const [remove] = ["a", "b"].map((name) =>
      server.node.use(Object.fromEntries(phases.map((phase) => [phase, () => void seen.push(`${phase} ${name}`)]))),
    );
    const { app } = await connectClient(server);
    await app.sendRequest(ccr());
    expect(seen.splice(0).join()).toBe(
      "arrived a,arrived b,admit a,admit b,answering b,answering a,settled a,settled b",
    );
    remove();
    await app.sendRequest(ccr());
    expect(seen).toEqual(phases.map((phase) => `${phase} b`));
  });

  it.each(["arrived", "admit"])("refuse, hold and fail a request at %s", async (phase) => {
    const server = await startServer();
    const verdicts = {
      no: () => new Refusal(5003, "Not you"),
      vendor: () => Promise.resolve(new Refusal(5001, "", { vendorId: 10415 })),
      later: () => Promise.resolve(),
      bug: () => Promise.reject(new Error("secret")),
      wrong: () => false,
    };
    server.node.use({ [phase]: ({ request }) => verdicts[request.userName]() });
    const { app } = await connectClient(server);
    const answers = await Promise.all(Object.keys(verdicts).map((userName) => app.sendRequest(ccr({ userName }))));
    expect(answers.map((each) => [each.result, each.errorMessage])).toEqual([
      [5003, "Not you"],
      [5001, undefined],
      [2001, undefined],
      [5012, undefined],
      [5012, undefined],
    ]);
    expect([answers[1].resultCode, server.requests.length, server.node.unansweredRequests]).toEqual([undefined, 1, 0]);
  });

  it("hold no more requests than the limits allow", async () => {
    const server = await startServer({ maxIncomingRequests: 2 });
    server.node.use({ arrived: () => new Promise(() => {}) });
    const { app } = await connectClient(server);
    for (let i = 0; i < 2; i++) app.sendRequest(ccr()).catch(() => {});
    expect((await app.sendRequest(ccr())).resultCode).toBe(3004);
  });

  it("edit a replay afresh, since the cache keeps the handler's answer", async () => {
    const server = await startServer();
    let count = 0;
    server.node.use({ answering: (_, answer) => answer.addValue(C.AVP_ROUTE_RECORD, 0, `n${++count}`) });
    const raw = await RawPeer.open(server);
    const request = raw.ccr();
    expect([(await raw.ask(request)).routeRecord, (await raw.ask(request)).routeRecord]).toEqual([["n1"], ["n2"]]);
    expect(server.requests).toHaveLength(1);
  });
});

describe("the stages of a client", () => {
  it("edit each attempt from the request as it was given, and leave the caller's alone", async () => {
    const one = await startServer({ name: "one", handler: (_, request) => request.connection.destroy() });
    const [two, three] = [await startServer({ name: "two", handler: busy }), await startServer({ name: "three" })];
    const { node, app } = await connectClient([one, two, three]);
    node.use({ sending: ({ reason }, request) => void request.routeRecord.push(reason) });
    const request = ccr();
    expect((await app.sendRequest(request, { retryOn: [3004] })).resultCode).toBe(2001);
    const received = [one, two, three].map(({ requests }) => requests[0]);
    expect(received.map(({ routeRecord }) => routeRecord)).toEqual([["first"], ["failover"], ["retry"]]);
    expect(received.map(({ header }) => header.isRetransmit)).toEqual([false, true, true]);
    expect(new Set(received.map(({ header }) => header.endToEndIdentifier)).size).toBe(1);
    expect([request.routeRecord, node.outstandingRequests]).toEqual([[], 0]);
  });

  it("hold a request as it was given, and count it", async () => {
    const servers = [await startServer({ name: "one" }), await startServer({ name: "two" })];
    const { node, app, peers } = await connectClient(servers);
    node.use({ route: () => Promise.resolve([peers[1]]) });
    const request = ccr({ userName: "given" });
    const sent = app.sendRequest(request);
    request.userName = "changed";
    expect(node.outstandingRequests).toBe(1);
    await sent;
    expect(servers[1].requests.map(({ userName }) => userName)).toEqual(["given"]);
  });

  it.each(["route", "sending"])("that hold at %s for ever end with the timeout, an abort or a stop", async (phase) => {
    const { node, app } = await connectClient(await startServer());
    const settled = [];
    node.use({ [phase]: () => new Promise(() => {}), settled: (call) => settled.push(call) });
    await expect(app.sendRequest(ccr(), { timeout: 0.02 })).rejects.toThrow(NotRoutable);
    await expect(app.sendRequest(ccr(), { signal: AbortSignal.timeout(5) })).rejects.toThrow(/timeout/);
    await Promise.all([expect(app.sendRequest(ccr())).rejects.toThrow(/has stopped/), node.stop()]);
    expect([settled.length, node.outstandingRequests]).toEqual([3, 0]);
  });

  it("do not lose an answer that one of them holds too long", async () => {
    const { node, app } = await connectClient(await startServer());
    const held = new Inbox();
    node.use({ answered: (_, answer) => void (answer.userName = "edited") });
    node.use({ answered: () => new Promise(() => held.push(1)) });
    const sent = app.sendRequest(ccr());
    await held.next();
    await node.stop();
    expect(await sent).toMatchObject({ resultCode: 2001, userName: "edited" });
  });

  it("never have a request that may have been carried out look unsent", async () => {
    const { held, handler } = holdingHandler();
    const { node, app } = await connectClient([await startServer({ handler }), await startServer({ name: "two" })]);
    node.use({ sending: ({ reason }) => (reason === "failover" ? "discard" : undefined) });
    const sent = app.sendRequest(ccr());
    (await held.next()).request.connection.destroy();
    await expect(sent).rejects.toThrow(EmptyAnswer);
  });
});

describe("retryOn", () => {
  it("tries each peer once, without the T bit, and then lets the last answer stand", async () => {
    const servers = [await startServer({ handler: busy }), await startServer({ name: "two", handler: busy })];
    const { app } = await connectClient(servers);
    const prepareRequest = (request, { hostIdentity }) => void request.routeRecord.push(hostIdentity);
    const answer = await app.sendRequest(ccr(), { retryOn: [3004], prepareRequest });
    expect([answer.resultCode, answer.originHost]).toEqual([3004, "two.example.org"]);
    expect(servers.map(({ requests }) => requests.map((each) => [each.header.isRetransmit, each.routeRecord]))).toEqual(
      [[[false, ["ocs.example.org"]]], [[false, ["two.example.org"]]]],
    );
  });

  it("of a route goes on to its next priority, but not for a request that names its host", async () => {
    const servers = [await startServer({ handler: busy }), await startServer({ name: "two" })];
    const { node, app, peers } = await connectClient(servers);
    node.addRoute({ peers: [peers[0], { peer: peers[1], priority: 1 }], retryOn: [3004] });
    expect((await app.sendRequest(ccr())).resultCode).toBe(2001);
    expect((await app.sendRequest(ccr({ destinationHost: "ocs.example.org" }))).resultCode).toBe(3004);
    expect((await app.sendRequest(ccr(), { retryOn: [] })).resultCode).toBe(3004);
  });
});
