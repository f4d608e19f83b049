// Rare turns of events, each of which once cost a request, a link or memory.
import { constants as C, MemoryNetwork, RelayApplication } from "ts-diameter";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { originKey } from "../../src/node/duplicates/duplicate-cache.js";
import { ccr, connectClient, holdingHandler, LOOPBACK, makeNode, REALM } from "../support/nodes.js";
import { startClient, startServer } from "../support/nodes.js";
import { rawAvp, RawPeer, withBytes } from "../support/raw-peer.js";

const MIB = 1024 * 1024;

const startServers = (count, options = {}) =>
  Promise.all(Array.from({ length: count }, (_, index) => startServer({ name: `ocs${index}`, ...options })));

/** A client of a raw peer and of a real server, on a network that fake timers drive. Requests go to the raw peer. */
async function clientOfRawPeer() {
  const transport = new MemoryNetwork().transport();
  vi.useFakeTimers();
  const server = await startServer({ transport });
  const listener = await RawPeer.listen({ transport });
  const client = await startClient([listener, server], { transport, dpaTimeout: 4, dwaTimeout: 4, idleTimeout: 6 });
  const opening = listener.open();
  await vi.advanceTimersByTimeAsync(100);
  onTestFinished(() => void vi.useRealTimers());
  const send = (request) => client.app.sendRequest(request, { timeout: 100, pick: (peers) => peers[0] });
  return { client, server, raw: await opening, send };
}

describe("a request whose connection is closed by a hook", () => {
  const once = (hook) => vi.fn().mockImplementationOnce(hook);

  it("is refused as not sent from prepareRequest", async () => {
    const { app, node } = await connectClient(await startServers(2));
    const prepareRequest = once((_, connection) => connection.destroy());
    await expect(app.sendRequest(ccr(), { prepareRequest })).rejects.toMatchObject({
      code: "ERR_DIAMETER_NOT_ROUTABLE",
    });
    expect(node.outstandingRequests).toBe(0);
  });

  it("goes on to a third peer from prepareRetransmit", async () => {
    const { app, node, peers } = await connectClient(await startServers(3));
    const prepareRetransmit = once((_, connection) => connection.destroy());
    const answer = app.sendRequest(ccr(), { prepareRetransmit, pick: (ready) => ready[0] });
    peers[0].connection.destroy();
    expect(await answer).toMatchObject({ resultCode: 2001, originHost: peers[2].nodeName });
    expect(node.outstandingRequests).toBe(0);
  });

  it("fails over from messageHook", async () => {
    const { app, node } = await connectClient(await startServers(2));
    node.messageHook = once((_direction, _bytes, connection) => connection.destroy());
    const request = ccr();
    expect(await app.sendRequest(request)).toMatchObject({ resultCode: 2001, sessionId: request.sessionId });
    expect(node.outstandingRequests).toBe(0);
  });
});

describe("a peer that has sent its DPR and still owes an answer", () => {
  it("is failed over when it falls silent", async () => {
    const { raw, server, send } = await clientOfRawPeer();
    const outcome = send(ccr()).catch((error) => error);
    raw.send(raw.dpr());
    await vi.advanceTimersByTimeAsync(101_000);
    expect(await outcome).toMatchObject({ resultCode: 2001, originHost: server.originHost });
  });

  it("is waited for, and gets no new request, while it answers the watchdog", async () => {
    const { client, raw, send } = await clientOfRawPeer();
    const outcome = send(ccr());
    await vi.advanceTimersByTimeAsync(10);
    const request = await raw.next();
    raw.send(raw.dpr());
    for (let second = 0, seen = 2; second < 60; second++) {
      await vi.advanceTimersByTimeAsync(1000);
      while (seen < raw.received.all.length) raw.send(raw.answer(raw.received.all[seen++]));
      expect(client.peer.isReady).toBe(false);
    }
    raw.send(raw.answer(request));
    expect(await outcome).toMatchObject({ originHost: raw.originHost });
  });
});

describe("a refusal", () => {
  const refuse = (raw, request, resultCode) => {
    const answer = raw.answer(request, resultCode);
    answer.header.isError = true;
    return answer;
  };

  it.each([3002, 3004])("with %i from a peer that is leaving sends the request to another", async (resultCode) => {
    const { raw, server, send } = await clientOfRawPeer();
    const outcome = send(ccr());
    await vi.advanceTimersByTimeAsync(10);
    raw.send(raw.dpr(), refuse(raw, await raw.next(), resultCode));
    await vi.advanceTimersByTimeAsync(10);
    expect(await outcome).toMatchObject({ resultCode: 2001, originHost: server.originHost });
  });

  it("from a suspect peer does not hide that another is carrying the request out", async () => {
    const { client, raw, server, send } = await clientOfRawPeer();
    const { held, handler } = holdingHandler();
    server.app.requestHandler = handler;
    const outcome = send(ccr());
    while (held.all.length === 0) await vi.advanceTimersByTimeAsync(1000);
    raw.send(refuse(raw, await raw.next(), 3004));
    await vi.advanceTimersByTimeAsync(10);
    held.all[0].release();
    await vi.advanceTimersByTimeAsync(10);
    expect(await outcome).toMatchObject({ resultCode: 2001, originHost: server.originHost });
    expect(client.node.outstandingRequests).toBe(0);
  });
});

describe("one long message", () => {
  it("closes one server's link, and is not taken round the others", async () => {
    const { app, peers } = await connectClient(await startServers(3));
    const outcome = app.sendRequest(ccr({ userName: "x".repeat(MIB) }));
    await expect(outcome).rejects.toMatchObject({ code: "ERR_DIAMETER_EMPTY_ANSWER" });
    expect(peers.filter((peer) => peer.isReady)).toHaveLength(2);
  });

  it("cannot make an answer so long that a relay drops its servers", async () => {
    const relay = makeNode("dra", { ipAddresses: LOOPBACK, tcpPort: 0, acceptPeer: () => true });
    relay.realmName = "transit.example";
    const peers = (await startServers(2)).map(({ originHost, port }) =>
      relay.addPeer(`aaa://${originHost}:${port}`, REALM, { ipAddresses: LOOPBACK }),
    );
    relay.addApplication(new RelayApplication());
    await relay.start();
    for (const peer of peers) await relay.connectPeer(peer);
    const raw = await RawPeer.open({ port: relay.tcpPort });
    // The answer would have this twice: as the Proxy-Info to copy, and in Failed-AVP.
    const proxyInfo = rawAvp(C.AVP_PROXY_INFO, rawAvp(999_999, Buffer.alloc(0.6 * 1e6)));
    const answer = await raw.ask(withBytes(raw.ccr(), proxyInfo));
    expect([answer.result, ...peers.map((peer) => peer.isReady)]).toEqual([5001, true, true]);
  });
});

it.each([
  ["Credit-Control", "01000014c000011000000004"],
  ["Device-Watchdog", "010000148000011800000000"],
])("serves other peers amid a flood of faulty %s requests, and answers them all", async (_, header) => {
  const transport = new MemoryNetwork().transport();
  const server = await startServer({ transport });
  const flooder = await RawPeer.open(server, { transport });
  const healthy = await RawPeer.open(server, { transport, originHost: `healthy.${REALM}` });
  const served = [];
  server.node.messageHook = (direction, _, connection) => {
    if (direction === "out") served.push(connection.hostIdentity);
  };
  flooder.send(Buffer.from(header.padEnd(40, "1").repeat(1000), "hex"));
  expect((await healthy.ask(healthy.dwr())).result).toBe(2001);
  expect(served.indexOf(healthy.originHost)).toBeLessThan(200);
  expect(new Set((await flooder.received.take(1000)).map(({ result }) => result))).toEqual(new Set([5005]));
});

describe("memory", () => {
  it("for duplicates does not grow with the length of Origin-Host", () => {
    const long = "x".repeat(MIB);
    expect(originKey(`${long}a`).host.length).toBeLessThanOrEqual(255);
    expect(originKey(`${long}a`)).toEqual(originKey(`${long}A`));
    expect(originKey(`${long}a`).host).not.toBe(originKey(`${long}b`).host);
  });

  it("for a request that waits long is its own bytes, with which it can still fail over", async () => {
    const { client, raw, server, send } = await clientOfRawPeer();
    const request = ccr();
    const outcome = send(request);
    await vi.advanceTimersByTimeAsync(2500);
    const [{ call }] = client.peer.connection.awaited.values();
    expect(call.prepared.buffer.buffer.byteLength).toBe((await raw.next()).header.length);
    raw.connection.destroy();
    await vi.advanceTimersByTimeAsync(100);
    expect(await outcome).toMatchObject({ originHost: server.originHost, sessionId: request.sessionId });
  });
});

it("hands a request with a malformed Origin-Host to an application that takes faulty requests", async () => {
  const server = await startServer({ app: { acceptsFaultyRequests: true } });
  const raw = await RawPeer.open(server);
  const request = raw.ccr();
  request.originHost = undefined;
  const answer = await raw.ask(withBytes(request, rawAvp(C.AVP_ORIGIN_HOST, Buffer.from([0xff]))));
  expect([answer.result, server.requests[0]?.errors[0].resultCode]).toEqual([2001, 5004]);
});
