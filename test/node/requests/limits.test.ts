import { constants as C } from "ts-diameter";
import { MemoryNetwork } from "ts-diameter/transport";
import { describe, expect, it, vi } from "vitest";
import { ccr, connectClient, grant, holdingHandler, Inbox, nextEvent, startClient } from "../../support/nodes.js";
import { startServer } from "../../support/nodes.js";
import { RawPeer, rawAvp, withBytes } from "../../support/raw-peer.js";

const turns = async (count) => {
  for (let i = 0; i < count; i++) await new Promise(setImmediate);
};

describe("input", () => {
  it.each([
    ["a header that announces more than 1 MiB", {}, Buffer.from([1, 0x10, 0, 4]), "ERR_DIAMETER_MESSAGE_TOO_LARGE"],
    ["a stalled partial message", { fragmentTimeout: 0.5 }, Buffer.from([1, 0, 1, 0]), "ERR_DIAMETER_FRAGMENT_TIMEOUT"],
  ])("ends at %s", async (_, options, bytes, code) => {
    const server = await startServer(options);
    const raw = await RawPeer.open(server);
    const down = nextEvent(server.node, "peerDown");
    raw.send(bytes);
    expect((await down)[2].code).toBe(code);
  });

  it("is refused beyond maxNestingDepth", async () => {
    const raw = await RawPeer.open(await startServer({ maxNestingDepth: 3 }));
    const nest = (depth) => rawAvp(C.AVP_GRANTED_SERVICE_UNIT, depth === 1 ? Buffer.alloc(0) : nest(depth - 1));
    expect((await raw.ask(withBytes(raw.ccr(), nest(3)))).resultCode).toBe(2001);
    expect((await raw.ask(withBytes(raw.ccr(), nest(4)))).resultCode).toBe(5004);
  });
});

describe("connections", () => {
  it("that await their CER give way to newer ones", async () => {
    const transport = new MemoryNetwork().transport();
    const server = await startServer({ transport, maxAwaitingCer: 2 });
    const idle = [await RawPeer.connect(server, { transport }), await RawPeer.connect(server, { transport })];
    await RawPeer.open(server, { transport });
    await idle[0].closed;
    expect(idle[1].isClosed).toBe(false);
  });

  it.each([
    [{ maxConnections: 1 }, /maxConnections/, 1],
    [{ allowedAddresses: ["10.0.0.0/8"] }, /127.0.0.1/, 0],
  ])("are refused by %j", async (options, problem, admitted) => {
    const server = await startServer(options);
    if (admitted) await RawPeer.open(server);
    const refused = nextEvent(server.node, "connectionRefused");
    await RawPeer.connect(server).then(
      (raw) => raw.closed,
      () => {},
    );
    expect((await refused)[0].message).toMatch(problem);
    expect(server.node.connections.size).toBe(admitted);
  });

  it("of admitted peers leave at most maxDepartedPeers behind", async () => {
    const server = await startServer({ maxDepartedPeers: 2 });
    for (const originHost of ["a.org", "b.org", "c.org"]) {
      const down = nextEvent(server.node, "peerDown");
      (await RawPeer.open(server, { originHost })).connection.destroy();
      await down;
    }
    expect([...server.node.peers.keys()]).toEqual(["b.org", "c.org"]);
  });
});

describe("overload", () => {
  it.each([{ maxIncomingRequests: 2 }, { maxIncomingRequestsPerPeer: 2 }, { maxIncomingBytes: 2999 }])(
    "at %j is answered with 3004, while the watchdog goes on",
    async (options) => {
      const { held, handler } = holdingHandler();
      const raw = await RawPeer.open(await startServer({ handler, ...options }));
      const request = () => raw.ccr({ userName: "x".repeat(1000) });
      raw.send(request(), request());
      expect(await raw.ask(request())).toMatchObject({ resultCode: 3004, header: { isError: true } });
      expect((await raw.ask(raw.dwr())).resultCode).toBe(2001);
      (await held.next()).release();
      await raw.next();
      raw.send(request());
      await held.take(2);
    },
  );

  it("refuses requests beyond maxOutstandingRequests", async () => {
    const { app } = await connectClient(await startServer(), { maxOutstandingRequests: 2 });
    const outcomes = await Promise.allSettled([1, 2, 3].map(() => app.sendRequest(ccr())));
    expect(outcomes.map(({ value, reason }) => value?.resultCode ?? reason.code)).toEqual([
      2001,
      2001,
      "ERR_DIAMETER_OVERLOADED",
    ]);
  });

  it("refuses requests for a peer that does not read", async () => {
    const network = new MemoryNetwork();
    const transport = network.transport();
    const { app, peer } = await connectClient(await startServer({ transport }), { transport, maxQueuedBytes: 200_000 });
    network.links[0].stall();
    const outcomes = Array.from({ length: 300 }, () =>
      app.sendRequest(ccr({ userName: "x".repeat(10_000) })).catch((e) => e),
    );
    expect((await outcomes.at(-1)).message).toMatch(/maxQueuedBytes/);
    expect(peer.connection.queuedBytes).toBeLessThan(211_000);
    network.links[0].release();
    expect((await outcomes[0]).resultCode).toBe(2001);
  });

  it("stops reading from a peer that does not read its answers, and serves the others", async () => {
    const transport = new MemoryNetwork().transport();
    const handler = (app, request) => Object.assign(grant(app, request), { errorMessage: "x".repeat(10_000) });
    const server = await startServer({ transport, handler });
    const [deaf, healthy] = [
      await RawPeer.open(server, { transport }),
      await RawPeer.open(server, { transport, originHost: "b.org" }),
    ];
    deaf.connection.pause();
    deaf.send(...Array.from({ length: 1000 }, () => deaf.ccr()));
    await turns(20);
    expect(server.requests.length).toBeLessThan(300);
    expect(server.node.peers.get("raw.example.org").connection.queuedBytes).toBeLessThan(1.2e6);
    expect((await healthy.ask(healthy.dwr())).resultCode).toBe(2001);
    deaf.connection.resume();
    await deaf.received.take(1000);
  });

  it("does not lock up two nodes that flood each other", async () => {
    const transport = new MemoryNetwork().transport();
    const handler = (app, request) => Object.assign(grant(app, request), { errorMessage: request.userName });
    const server = await startServer({ transport, handler });
    const client = await connectClient(server, { transport, app: { requestHandler: handler } });
    const flood = ({ app }) =>
      Array.from({ length: 400 }, () => app.sendRequest(ccr({ userName: "x".repeat(10_000) })));
    const answers = await Promise.all([...flood(server), ...flood(client)]);
    expect(new Set(answers.map((answer) => answer.resultCode))).toEqual(new Set([2001]));
  });
});

describe("a message too large for the transport", () => {
  function limited(transport) {
    const limit = (connection) => Object.assign(connection, { maxSendSize: 1000 });
    return {
      name: "limited",
      connect: async (options) => limit(await transport.connect(options)),
      listen: (options) => transport.listen({ ...options, onConnection: (each) => options.onConnection(limit(each)) }),
    };
  }

  it("fails that request, or becomes 5012, and spares the link", async () => {
    const transport = limited(new MemoryNetwork().transport());
    const handler = (app, request) =>
      Object.assign(grant(app, request), { errorMessage: "x".repeat(request.ccRequestNumber) });
    const { app } = await connectClient(await startServer({ transport, handler }), { transport });
    const large = app.sendRequest(ccr({ userName: "x".repeat(1000) }));
    await expect(large).rejects.toMatchObject({ code: "ERR_DIAMETER_MESSAGE_TOO_LARGE" });
    expect((await app.sendRequest(ccr({ ccRequestNumber: 1000 }))).resultCode).toBe(5012);
    expect((await app.sendRequest(ccr())).resultCode).toBe(2001);
  });
});

describe("output", () => {
  it.each([
    [30, 1],
    [50, 2],
  ])("of one turn is gathered, 32 messages to a write: %i leave in %i", async (length, writes) => {
    const transport = new MemoryNetwork().transport();
    const connect = vi.spyOn(transport, "connect");
    const { app } = await connectClient(await startServer({ transport }), { transport });
    await turns(1);
    const write = vi.spyOn(await connect.mock.results[0].value, "write");
    await Promise.all(Array.from({ length }, () => app.sendRequest(ccr())));
    expect(write).toHaveBeenCalledTimes(writes);
  });
});

describe("messageHook", () => {
  it("sees the bytes each way, and can drop them", async () => {
    const seen = [];
    const drops = ["in", "out"];
    const messageHook = (direction, bytes) => {
      if (bytes.readUIntBE(5, 3) !== 272) return;
      seen.push(bytes);
      return direction === drops[0] ? !drops.shift() : undefined;
    };
    const raw = await RawPeer.open(await startServer({ messageHook }));
    const requests = [raw.ccr(), raw.ccr(), raw.ccr()];
    raw.send(...requests);
    const answer = await raw.next();
    expect(answer.sessionId).toBe(requests[2].sessionId);
    expect([seen.length, seen[0], seen[4]]).toEqual([5, requests[0].asBytes(), answer.asBytes()]);
  });

  it("can pause the reading between two messages of one read", async () => {
    const paused = new Inbox();
    const messageHook = (direction, bytes, connection) => {
      if (direction !== "in" || bytes.readUIntBE(5, 3) !== 272) return;
      connection.pause();
      paused.push(connection);
    };
    const server = await startServer({ messageHook });
    const raw = await RawPeer.open(server);
    raw.send(raw.ccr(), raw.ccr());
    await raw.next();
    expect(server.requests).toHaveLength(1);
    (await paused.next()).resume();
    expect((await raw.next()).resultCode).toBe(2001);
  });

  it("that throws is reported, as is a listener that throws, and traffic goes on", async () => {
    const fail = (text) => () => {
      throw new Error(text);
    };
    const { node, app } = await startClient(await startServer(), { messageHook: fail("hook") });
    const errors = new Set();
    node.on("peerUp", fail("listener")).on("handlerError", (error) => errors.add(error.message));
    await app.waitForReady();
    expect((await app.sendRequest(ccr())).resultCode).toBe(2001);
    expect(errors).toEqual(new Set(["hook", "listener"]));
  });
});
