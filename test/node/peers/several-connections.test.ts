import fc from "fast-check";
import * as D from "ts-diameter";
import { describe, expect, it, vi } from "vitest";
import { ccr, GY, LOOPBACK, nextEvent, startClient, startServer } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";

const EVENTS = ["peerUp", "peerDown", "peerSuspect", "peerRecovered", "peerRestarted"];
const until = (isDone) => vi.waitUntil(isDone, { timeout: 20_000, interval: 2 });

async function serverWith(limit: number, ...cers: object[]) {
  const server = await startServer({ maxConnectionsPerPeer: limit });
  const events: string[] = [];
  for (const name of EVENTS) server.node.on(name, () => events.push(name));
  const raws: RawPeer[] = [];
  for (const cer of cers) raws.push(await RawPeer.open(server, { cer }));
  return { ...server, events, raws, peer: server.node.peers.get("raw.example.org") };
}

describe("a peer with several connections", () => {
  it("is served on each, up to maxConnectionsPerPeer", async () => {
    const server = await serverWith(2, {}, {});
    for (const raw of server.raws) expect((await raw.ask(raw.ccr())).resultCode).toBe(2001);
    const refused = nextEvent(server.node, "connectionRefused");
    await expect(RawPeer.open(server)).rejects.toThrow("4003");
    expect((await refused)[0].message).toContain("maxConnectionsPerPeer is 2");
    for (const raw of server.raws) expect((await raw.next()).code).toBe(280);
    expect(server.peer.connections).toHaveLength(2);
  });

  it("is up from its first connection until its last has gone", async () => {
    const { peer, raws, events, node } = await serverWith(3, {}, {});
    const [, second] = peer.connections;
    await raws[0].ask(raws[0].dpr(D.constants.E_DISCONNECT_CAUSE_BUSY));
    expect(peer.connection).toBe(second);
    raws[0].connection.destroy();
    await until(() => peer.connections.length === 1);
    expect([events, peer.isReady, peer.disconnectReason]).toEqual([["peerUp"], true, undefined]);
    const down = nextEvent(node, "peerDown");
    raws[1].connection.destroy();
    await down;
    expect([events, peer.connection, peer.connections]).toEqual([["peerUp", "peerDown"], undefined, []]);
  });

  it("has a watchdog on each, and loses only the silent one", async () => {
    const { peer, raws, events, node } = await serverWith(2, {}, {});
    peer.dwaTimeout = 0.01;
    node.sendDwr(peer.connections[0]);
    await raws[0].closed;
    expect((await raws[1].ask(raws[1].ccr())).resultCode).toBe(2001);
    expect(events).toEqual(["peerUp"]);
    node.sendDwr(peer.connection);
    await raws[1].closed;
    expect(events).toEqual(["peerUp", "peerSuspect", "peerDown"]);
  });

  it("has a request fail over from one to another", async () => {
    const { app, raws } = await serverWith(2, {}, {});
    const answer = app.sendRequest(ccr());
    await until(() => raws.some((raw) => raw.received.all.length === 2));
    const [taker, other] = raws[0].received.all.length === 2 ? raws : raws.toReversed();
    taker.connection.destroy();
    const repeat = await other.next();
    expect(repeat.header.isRetransmit).toBe(true);
    other.send(other.answer(repeat));
    expect((await answer).resultCode).toBe(2001);
  });

  it("offers the router its connections in turn, by application", async () => {
    const { peer } = await serverWith(3, {}, {}, { authApplicationId: [GY, 16777238] });
    const [first, second, third] = peer.connections;
    expect(new Set([1, 2, 3].map(() => peer.pickConnection())).size).toBe(3);
    expect([peer.pickConnection(undefined, 16777238), peer.pickConnection(third, 16777238)]).toEqual([
      third,
      undefined,
    ]);
    first.outstandingRequests = third.outstandingRequests = 2;
    expect([peer.pickConnection() === second, peer.outstandingRequests]).toEqual([true, 4]);
    first.outstandingRequests = third.outstandingRequests = 0;
  });

  it("has not restarted because its processes have different Origin-State-Ids", async () => {
    const server = await serverWith(2, { originStateId: 1 }, { originStateId: 2 });
    const { raws, events, peer } = server;
    await raws[0].answerWatchdogs(1);
    for (const index of [0, 1, 0]) await raws[index].ask(raws[index].dwr({ originStateId: index + 1 }));
    for (const raw of raws) raw.connection.destroy();
    await until(() => peer.connections.length === 0);
    (await RawPeer.open(server, { cer: { originStateId: 1 } })).connection.destroy();
    await until(() => peer.connections.length === 0);
    expect(events).not.toContain("peerRestarted");
    await RawPeer.open(server, { cer: { originStateId: 3 } });
    expect(events).toContain("peerRestarted");
  });

  it("gets a DPR on one from sendDpr, and on all from stop", async () => {
    const { node, peer, raws } = await serverWith(3, {}, {}, {});
    const leave = async (raw) => {
      const dpr = await raw.next();
      expect(dpr.code).toBe(282);
      raw.send(raw.answer(dpr));
      await raw.closed;
    };
    node.sendDpr(peer.connections[1]);
    await leave(raws[1]);
    expect(peer.connections.map(({ isReady }) => isReady)).toEqual([true, true]);
    await Promise.all([node.stop(), leave(raws[0]), leave(raws[2])]);
  });

  it("takes the place of one that has said goodbye, even if a listener then closes it", async () => {
    const server = await serverWith(1, {});
    const { node, peer, raws, events } = server;
    await raws[0].ask(raws[0].dpr());
    const second = await RawPeer.open(server);
    expect(events).toEqual(["peerUp", "peerDown", "peerUp"]);
    await second.ask(second.dpr());
    node.once("peerDown", () => node.connections.forEach((connection) => connection.destroy()));
    const third = await RawPeer.connect(server);
    third.send(third.cer());
    await third.closed;
    expect(peer.connections).toEqual([]);
    await RawPeer.open(server);
  });

  it("still holds an election when both sides dial at once", async () => {
    const listener = await RawPeer.listen();
    const options = { name: "zulu", ipAddresses: LOOPBACK, tcpPort: 0, maxConnectionsPerPeer: 2 };
    const { node, peer } = await startClient(listener, options);
    const dialled = await listener.accept();
    await dialled.next();
    await RawPeer.open({ port: node.tcpPort });
    await dialled.closed;
    expect(peer.connections.map(({ isReceiver }) => isReceiver)).toEqual([true]);
  });

  it("keeps its list and its events right through any order of arrivals and losses", async () => {
    const steps = fc.array(fc.option(fc.nat(2), { freq: 2 }), { minLength: 4, maxLength: 12 });
    const property = fc.asyncProperty(steps, async (losses) => {
      const server = await serverWith(3, {});
      const { raws, peer, events } = server;
      for (const lost of losses) {
        if (lost !== null) raws.splice(lost, 1)[0]?.connection.destroy();
        else if (raws.length < 3) raws.push(await RawPeer.open(server));
        await until(() => peer.connections.length === raws.length);
        expect(peer.connections.map(({ port }) => port)).toEqual(raws.map(({ connection }) => connection.localPort));
        expect([peer.isReady, events.length % 2 === 1]).toEqual([raws.length > 0, raws.length > 0]);
        expect(events).toEqual(events.map((_, index) => (index % 2 ? "peerDown" : "peerUp")));
      }
    });
    await fc.assert(property, { seed: 21, numRuns: 10 });
  });
});
