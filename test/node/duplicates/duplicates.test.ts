import { describe, expect, it } from "vitest";
import { grant, holdingHandler, nextEvent, startServer } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";

function again(request, values = {}) {
  const copy = Object.assign(request.constructor.fromBytes(request.asBytes()), values);
  copy.header.hopByHopIdentifier += 1000;
  copy.header.isRetransmit = true;
  return copy;
}

describe("a duplicate request", () => {
  it("gets the first answer under its own Hop-by-Hop id and Proxy-Info, by any path", async () => {
    let balance = 10;
    const handler = (app, request) => Object.assign(grant(app, request), { validityTime: --balance });
    const server = await startServer({ handler });
    const [first, second] = [await RawPeer.open(server), await RawPeer.open(server, { originHost: "dra.example.org" })];
    const request = first.ccr({ proxyInfo: { proxyHost: "a.example.org", proxyState: "a" } });
    await first.ask(request);
    const repeat = again(request, {
      originHost: "RAW.example.org",
      proxyInfo: { proxyHost: "b.example.org", proxyState: "b" },
    });
    const answer = await second.ask(repeat);
    expect(answer).toMatchObject({ validityTime: 9, proxyInfo: [{ proxyHost: "b.example.org" }] });
    expect(answer.header.hopByHopIdentifier).toBe(repeat.header.hopByHopIdentifier);
    expect((await first.ask(request)).validityTime).toBe(9);
    expect((await first.ask(again(request, { originHost: "other.example.org" }))).validityTime).toBe(8);
  });

  it("waits for the first while that is being handled", async () => {
    const { held, handler } = holdingHandler();
    const server = await startServer({ handler });
    const raw = await RawPeer.open(server);
    const request = raw.ccr();
    raw.send(request, again(request), raw.dwr());
    expect((await raw.next()).code).toBe(280);
    (await held.next()).release(4012);
    expect((await raw.received.take(2)).map((answer) => answer.resultCode)).toEqual([4012, 4012]);
    expect([server.requests.length, server.node.unansweredRequests]).toEqual([1, 0]);
  });

  it("gets an answer that was made after the first connection had gone", async () => {
    const { held, handler } = holdingHandler();
    const server = await startServer({ handler });
    const first = await RawPeer.open(server);
    const request = first.ccr();
    first.send(request);
    const { release } = await held.next();
    const down = nextEvent(server.node, "peerDown");
    first.connection.destroy();
    await down;
    release(4012);
    expect((await (await RawPeer.open(server)).ask(again(request))).resultCode).toBe(4012);
    expect(server.requests).toHaveLength(1);
  });

  it("is handled afresh if the first got a protocol error, or was discarded", async () => {
    const outcomes = [
      (app, request) => grant(app, request, 3004),
      (app, request) => app.discardRequest(request),
      grant,
    ];
    const raw = await RawPeer.open(await startServer({ handler: (app, request) => outcomes.shift()(app, request) }));
    const request = raw.ccr();
    raw.send(request, again(request), again(request));
    expect((await raw.received.take(2)).map((answer) => answer.resultCode)).toEqual([3004, 2001]);
  });

  it("gets 3005 if it is the first come round again", async () => {
    const raw = await RawPeer.open(await startServer({ handler: holdingHandler().handler }));
    const request = raw.ccr();
    raw.send(request);
    expect((await raw.ask(again(request, { routeRecord: ["ocs.example.org"] }))).resultCode).toBe(3005);
  });

  it.each([
    [0, 4],
    [2, 4],
    [3, 3],
  ])(
    "with a retransmitQueueSize of %i, behind two others, makes %i handler calls",
    async (retransmitQueueSize, calls) => {
      const server = await startServer({ retransmitQueueSize });
      const raw = await RawPeer.open(server);
      const request = raw.ccr();
      raw.send(request, raw.ccr(), raw.ccr(), again(request));
      await raw.received.take(4);
      expect(server.requests).toHaveLength(calls);
    },
  );

  it("gets another node's answer from a shared cache, and 3004 when that fails", async () => {
    const answers = new Map();
    const shared = {
      claim: (host, id) => Promise.resolve(answers.get(`${host} ${id}`)),
      settle: (host, id, answer) => answers.set(`${host} ${id}`, answer),
    };
    const servers = [await startServer({ name: "one" }), await startServer({ name: "two" })];
    for (const { node } of servers) node.core.inbound.duplicates.shared = shared;
    const [one, two] = await Promise.all(servers.map((server) => RawPeer.open(server)));
    const request = one.ccr();
    await one.ask(request);
    expect((await two.ask(again(request))).originHost).toBe("one.example.org");
    shared.claim = () => Promise.reject(new Error("down"));
    expect((await two.ask(two.ccr())).resultCode).toBe(3004);
    expect(servers[1].requests).toEqual([]);
  });
});

describe("a node that is stopped and started again", () => {
  async function interrupted(app = {}) {
    const { held, handler } = holdingHandler();
    const server = await startServer({ handler, app });
    const ends = [];
    server.node.observe({ requestDiscarded: () => ends.push("discarded"), answerSent: () => ends.push("answered") });
    const raw = await RawPeer.open(server);
    const requests = [raw.ccr(), raw.ccr()];
    raw.send(...requests);
    await raw.ask(raw.dwr());
    await server.node.stop({ force: true });
    expect([server.node.unansweredRequests, ends]).toEqual([0, ["discarded", "discarded"]]);
    const restart = async () => {
      server.node.tcpPort = 0;
      await server.node.start();
      return RawPeer.open({ port: server.node.tcpPort });
    };
    return { server, held, requests, ends, restart };
  }

  it("gives a repeat the answer of a handler that outlived the stop", async () => {
    const { server, held, requests, ends, restart } = await interrupted();
    (await held.next()).release(4012);
    const raw = await restart();
    raw.send(again(requests[1]));
    await raw.ask(raw.dwr());
    expect(server.requests).toHaveLength(2);
    (await held.next()).release(4010);
    expect((await raw.next()).resultCode).toBe(4010);
    expect((await raw.ask(again(requests[0]))).resultCode).toBe(4012);
    expect([server.node.unansweredRequests, ends.slice(2)]).toEqual([0, ["answered", "answered"]]);
  });

  it("runs no queued request while stopped, and handles its repeat afresh", async () => {
    const { server, held, requests, restart } = await interrupted({ maxThreads: 1 });
    (await held.next()).release();
    const raw = await restart();
    expect(server.requests).toHaveLength(1);
    raw.send(again(requests[1]));
    (await held.next()).release(4012);
    expect((await raw.next()).resultCode).toBe(4012);
  });
});
