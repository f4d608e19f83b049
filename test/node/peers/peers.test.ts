import { execFile } from "node:child_process";
import { networkInterfaces } from "node:os";
import { promisify } from "node:util";
import * as D from "ts-diameter";
import { MemoryNetwork, SctpTransport } from "ts-diameter/transport";
import { afterEach, describe, expect, it, vi } from "vitest";
import { ccr, connectClient, GY, holdingHandler, LOOPBACK, makeNode, nextEvent, REALM } from "../../support/nodes.js";
import { WITH_PACKAGE } from "../../support/processes.js";
import { startClient, startServer } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";

const C = D.constants;

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

async function clientOfRawServer(options = {}) {
  const listener = await RawPeer.listen(options);
  const client = await startClient(listener, { reconnectWait: 0.001, ...options });
  const raw = await listener.open({ originStateId: 1 });
  await client.app.waitForReady();
  return { ...client, listener, raw };
}

describe("the election", () => {
  /** A node that has sent its CER to a raw peer, which now sends its own. */
  async function crossCers(name) {
    const listener = await RawPeer.listen();
    const { node, peer } = await startClient(listener, { name, ipAddresses: LOOPBACK, tcpPort: 0 });
    const dialled = await listener.accept();
    const cer = await dialled.next();
    const incoming = await RawPeer.connect({ port: node.tcpPort });
    incoming.send(incoming.cer());
    await vi.waitUntil(() => peer.counters.cer === 1, { timeout: 20_000, interval: 2 });
    return { node, peer, dialled, cer, incoming };
  }

  it("has the winner close the connection that it dialled", async () => {
    const { peer, dialled, incoming } = await crossCers("zulu");
    expect((await incoming.next()).resultCode).toBe(2001);
    await dialled.closed;
    expect(peer.connection.isReceiver).toBe(true);
  });

  it("has the loser keep the connection that it dialled", async () => {
    const { node, dialled, cer, incoming } = await crossCers("alpha");
    dialled.send(dialled.cea(cer));
    expect((await node.waitForConnection()).isSender).toBe(true);
    await incoming.closed;
    expect(incoming.received.all).toEqual([]);
  });

  it("has the loser fall back on the other connection if its own fails", async () => {
    const { dialled, incoming } = await crossCers("alpha");
    dialled.connection.destroy();
    expect((await incoming.next()).resultCode).toBe(2001);
  });

  it.each([0, 0.002])("leaves two nodes that dial at once with one link, at a latency of %d s", async (latency) => {
    const network = new MemoryNetwork({ latency });
    const ends = ["10.0.0.1", "10.0.0.2"];
    const servers = await Promise.all(
      ends.map((address, i) => {
        return startServer({
          name: `n${i}`,
          ipAddresses: [address],
          tcpPort: 3868,
          transport: network.transport(address),
        });
      }),
    );
    const peers = servers.map(({ node }, i) =>
      node.addPeer(`aaa://n${1 - i}.example.org`, REALM, { ipAddresses: [ends[1 - i]], isPersistent: true }),
    );
    await Promise.all(servers.map(({ app }) => app.waitForReady()));
    expect(peers.map((peer) => peer.connection.isSender)).toEqual([true, false]);
    for (const { app } of servers) expect((await app.sendRequest(ccr())).resultCode).toBe(2001);
    await vi.waitUntil(() => network.links.length === 1, { timeout: 20_000, interval: 2 });
  });
});

describe("the watchdog", () => {
  it("answers a DWR with the Origin-State-Id of the CEA", async () => {
    const raw = await RawPeer.open(await startServer());
    const dwa = await raw.ask(raw.dwr());
    expect(dwa).toMatchObject({ resultCode: 2001, originStateId: raw.received.all[0].originStateId, errors: [] });
  });

  it("asks an idle peer, and stays ready while it waits", async () => {
    const { peer, raw } = await clientOfRawServer({ peer: { idleTimeout: 0.01 } });
    const dwr = await raw.next();
    expect(dwr).toBeInstanceOf(D.DeviceWatchdogRequest);
    expect(peer.connection).toMatchObject({ state: D.PEER_READY_WAITING_DWA, isWaitingForDwa: true, isReady: true });
    raw.send(raw.answer(dwr));
    expect((await raw.next()).code).toBe(280);
    expect(peer.counters.dwa).toBe(1);
  });

  it("suspects a silent peer, closes, and wants three DWAs of the next connection", async () => {
    const { node, peer, raw, listener } = await clientOfRawServer({ peer: { dwaTimeout: 0.01 } });
    const events = [];
    node.on("peerSuspect", () => events.push(peer.connection.state));
    node.on("peerDown", (_, reason) => events.push(reason) && (peer.dwaTimeout = 25));
    node.sendDwr(peer.connection);
    await raw.closed;
    expect(events).toEqual([D.PEER_SUSPECT, D.DISCONNECT_REASON_DWA_TIMEOUT]);

    const again = await listener.open();
    await again.answerWatchdogs(2);
    const third = await again.next();
    expect(peer.isReady).toBe(false);
    again.send(again.answer(third));
    await node.waitForConnection(peer);
    expect(peer.disconnectReason).toBeUndefined();
  });

  it("serves the requests of a peer that is still reopening", async () => {
    const server = await startServer();
    const first = await RawPeer.open(server);
    const peer = server.node.peers.get("raw.example.org");
    peer.dwaTimeout = 0.01;
    server.node.sendDwr(peer.connection);
    await first.closed;
    peer.dwaTimeout = 25;
    const again = await RawPeer.open(server);
    expect((await again.next()).code).toBe(280);
    expect((await again.ask(again.ccr())).resultCode).toBe(2001);
    expect(peer.isReady).toBe(false);
  });

  it("takes a client that only lost its socket back at once", async () => {
    const server = await startServer();
    const down = nextEvent(server.node, "peerDown");
    await (await RawPeer.open(server)).connection.close(1);
    expect((await down)[1]).toBe(D.DISCONNECT_REASON_GONE_AWAY);
    const again = await RawPeer.open(server);
    expect((await again.ask(again.ccr())).resultCode).toBe(2001);
    expect(server.app.isReady).toBe(true);
  });
});

describe("a restart", () => {
  it("is a change of Origin-State-Id, and not its first value", async () => {
    const { node, raw, listener } = await clientOfRawServer();
    const restarted = vi.fn();
    node.on("peerRestarted", restarted);
    await raw.ask(raw.dwr({ originStateId: 1 }));
    await raw.ask(raw.dwr({ originStateId: 0 }));
    raw.connection.destroy();
    const same = await listener.open({ originStateId: 1 });
    await same.answerWatchdogs();
    expect(restarted).not.toHaveBeenCalled();
    same.connection.destroy();
    await (await listener.open({ originStateId: 2 })).answerWatchdogs();
    expect(restarted).toHaveBeenCalledOnce();
    const ours = listener.peers.all.map((each) => each.received.all[0].originStateId);
    expect(ours).toEqual([node.stateId, node.stateId, node.stateId]);
  });
});

describe("reconnection", () => {
  it.each([
    ["REBOOTING", false, 2],
    ["BUSY", false, 1],
    ["DO_NOT_WANT_TO_TALK_TO_YOU", false, 1],
    ["BUSY", true, 2],
    ["DO_NOT_WANT_TO_TALK_TO_YOU", true, 2],
  ])(
    "after a DPR with %s and alwaysReconnect %s makes %i connections in all",
    async (cause, alwaysReconnect, count) => {
      vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
      const transport = new MemoryNetwork().transport();
      const connect = vi.spyOn(transport, "connect");
      const { node, raw } = await clientOfRawServer({ transport, reconnectWait: 30, peer: { alwaysReconnect } });
      const down = nextEvent(node, "peerDown");
      expect((await raw.ask(raw.dpr(C[`E_DISCONNECT_CAUSE_${cause}`]))).resultCode).toBe(2001);
      raw.connection.destroy();
      expect((await down)[1]).toBe(D.DISCONNECT_REASON_DPR);
      await vi.advanceTimersByTimeAsync(29_000);
      expect(connect).toHaveBeenCalledTimes(1);
      await vi.advanceTimersByTimeAsync(2000);
      expect(connect).toHaveBeenCalledTimes(count);
    },
  );

  it("follows a refused connection, a failed exchange and a failed write alike", async () => {
    const transport = new MemoryNetwork().transport();
    const listener = await RawPeer.listen({ transport });
    const connect = vi.spyOn(transport, "connect").mockRejectedValueOnce(new Error("refused"));
    const { app, peer } = await startClient(listener, { transport, reconnectWait: 0.001 });
    (await listener.accept()).connection.destroy();
    await listener.open();
    await app.waitForReady();
    const connection = await connect.mock.results.at(-1).value;
    connection.write = () => (connection.destroy(new Error("EPIPE")), true);
    await expect(app.sendRequest(ccr())).rejects.toThrow(D.EmptyAnswer);
    expect([peer.disconnectReason, peer.lastError.message]).toEqual([D.DISCONNECT_REASON_SOCKET_FAIL, "EPIPE"]);
    await (await listener.open()).answerWatchdogs();
    await app.waitForReady();
  });

  it("closes by itself when the peer does not after its DPR", async () => {
    const raw = await RawPeer.open(await startServer({ dpaTimeout: 0.01 }));
    expect((await raw.ask(raw.dpr())).code).toBe(282);
    await raw.closed;
  });
});

describe("dialling", () => {
  it("never dials a peer without addresses", async () => {
    const transport = new MemoryNetwork().transport();
    const connect = vi.spyOn(transport, "connect");
    const node = makeNode("gw", { transport });
    const peer = node.addPeer("aaa://localhost", REALM, { isPersistent: true });
    await node.start();
    await expect(node.connectPeer(peer)).rejects.toThrow(/no ipAddresses/);
    expect(connect).not.toHaveBeenCalled();
  });

  it("tries each address and then each alternative in order, past one that hangs", async () => {
    const network = new MemoryNetwork();
    await startServer({ ipAddresses: ["10.0.0.9"], tcpPort: 3869, transport: network.transport("10.0.0.9") });
    const transport = network.transport("10.0.0.1");
    const hang = ({ signal }) => new Promise((_, reject) => (signal.onabort = () => reject(signal.reason as Error)));
    const connect = vi.spyOn(transport, "connect").mockImplementationOnce(hang);
    const peer = { ipAddresses: ["10.0.0.8", "10.0.0.9"], alternatives: ["aaa://ocs.example.org:3869"] };
    await connectClient({ originHost: "ocs.example.org", port: 3868 }, { transport, peer, connectTimeout: 0.2 });
    const tried = connect.mock.calls.map(([{ addresses, port }]) => `${addresses.join()}:${port}`);
    expect(tried).toEqual(["10.0.0.8:3868", "10.0.0.9:3868", "10.0.0.8:3869", "10.0.0.9:3869"]);
  });

  const hasIpv6 = Object.values(networkInterfaces()).some((all) => all.some(({ address }) => address === "::1"));
  it.runIf(hasIpv6)("works over IPv6", async () => {
    const server = await startServer({ ipAddresses: ["::1"] });
    const { app, peer } = await connectClient(server, { peer: { ipAddresses: ["::1"] } });
    expect((await app.sendRequest(ccr())).resultCode).toBe(2001);
    expect(peer.capabilities.hostIpAddresses).toEqual(["::1"]);
  });

  it("adds, dials, disconnects and removes peers while running", async () => {
    const server = await startServer();
    const node = makeNode("gw");
    await node.start();
    const app = new D.Application(GY);
    node.addApplication(app);
    const peer = node.addPeer(`aaa://ocs.example.org:${server.port}`, REALM, { ipAddresses: LOOPBACK });
    expect(node.connections.size).toBe(0);
    await node.connectPeer("OCS.example.org");
    await node.disconnectPeer(peer);
    expect([peer.disconnectReason, app.isReady]).toEqual([D.DISCONNECT_REASON_CLEAN_DISCONNECT, false]);
    await node.connectPeer(peer);
    expect((await app.sendRequest(ccr())).resultCode).toBe(2001);
    await node.removePeer(peer);
    expect([node.peers.size, node.connections.size]).toEqual([0, 0]);
    expect(server.node.peers.get("gw.example.org").counters.dpr).toBe(2);
  });
});

describe("on a system without SCTP", () => {
  async function dialSctp(options, peerOptions = () => ({})) {
    vi.spyOn(SctpTransport, "isAvailable").mockResolvedValue(false);
    vi.spyOn(SctpTransport.prototype, "connect").mockRejectedValue(new Error("no SCTP here"));
    const { port } = await startServer();
    const node = makeNode("gw", options);
    node.addApplication(new D.Application(GY));
    await node.start();
    const uri = `aaa://ocs.example.org:${port}`;
    return node.connectPeer(
      node.addPeer(`${uri};transport=sctp`, REALM, { ipAddresses: LOOPBACK, ...peerOptions(uri) }),
    );
  }

  it("an SCTP peer fails with the cause", async () => {
    await expect(dialSctp({})).rejects.toThrow("no SCTP here");
  });

  it("an SCTP peer falls back to its TCP alternative", async () => {
    expect((await dialSctp({}, (uri) => ({ alternatives: [uri] }))).transportName).toBe("tcp");
  });

  it.each(["off", "if-available"])("useSctp %s dials TCP instead, and skips sctpPort", async (useSctp) => {
    expect((await dialSctp({ useSctp, sctpPort: 0, ipAddresses: LOOPBACK })).socketProto).toBe(D.PEER_TRANSPORT_TCP);
  });
});

describe("stop", () => {
  it("sends a DPR, and closes only when the answers owed each way have passed", async () => {
    const { held, handler } = holdingHandler();
    const { node, app, raw } = await clientOfRawServer({ app: { requestHandler: handler } });
    const ours = app.sendRequest(ccr());
    const request = await raw.next();
    raw.send(raw.ccr());
    const theirs = await held.next();

    const stopped = node.stop();
    await expect(app.sendRequest(ccr())).rejects.toThrow(D.NotRoutable);
    const dpr = await raw.next();
    expect(dpr.disconnectCause).toBe(C.E_DISCONNECT_CAUSE_REBOOTING);
    raw.send(raw.answer(dpr));
    expect((await raw.ask(raw.ccr())).resultCode).toBe(3004);
    raw.send(raw.answer(request));
    expect((await ours).resultCode).toBe(2001);
    theirs.release();
    expect((await raw.next()).resultCode).toBe(2001);
    await Promise.all([stopped, raw.closed]);
  });

  it.each([
    ["waitTimeout", { waitTimeout: 0.02 }, [257, 272, 282]],
    ["force", { force: true }, [257, 272]],
  ])("is bounded by %s", async (_, options, commands) => {
    const { node, app, peer, raw } = await clientOfRawServer();
    const outcome = app.sendRequest(ccr()).catch((error) => error);
    await raw.next();
    await node.stop(options);
    expect(await outcome).toBeInstanceOf(D.EmptyAnswer);
    await raw.closed;
    expect(raw.received.all.map((message) => message.code)).toEqual(commands);
    expect([peer.disconnectReason, node.connections.size]).toEqual([D.DISCONNECT_REASON_NODE_SHUTDOWN, 0]);
  });

  it("works from both ends at once, twice over, and before another start", async () => {
    const server = await startServer();
    const client = await connectClient(server);
    await Promise.all([server.node.stop(), client.node.stop(), client.node.stop()]);
    await server.node.start();
    await client.node.start();
    await client.app.waitForReady();
    expect((await client.app.sendRequest(ccr())).resultCode).toBe(2001);
  });

  it("starts and stops the applications, and undoes a start that fails", async () => {
    const { port } = await startServer();
    const node = makeNode("second", { ipAddresses: LOOPBACK, tcpPort: port });
    const app = new D.Application(GY);
    const [start, stop] = [vi.spyOn(app, "start"), vi.spyOn(app, "stop")];
    node.addApplication(app);
    await expect(node.start()).rejects.toThrow(/EADDRINUSE/);
    expect([start.mock.calls.length, stop.mock.calls.length, node.isRunning]).toEqual([1, 1, false]);
  });

  it("leaves nothing that keeps the process alive", async () => {
    const program = new URL("../../support/run-and-stop.mjs", import.meta.url).pathname;
    const { stdout } = await promisify(execFile)(process.execPath, [...WITH_PACKAGE, program], { timeout: 100_000 });
    expect(stdout).toBe("2001\n");
  }, 120_000);
});

describe("settings", () => {
  it.each([
    [() => new D.Node("a", "b", { idleTimeot: 1 }), /did you mean "idleTimeout"/],
    [() => new D.Node("a", "b", { tcpPort: "3868" }), /tcpPort must be an integer/],
    [() => new D.Node("a", "b", { ipAddresses: ["localhost"] }), /each item is an IP address/],
    [() => new D.Node("a", "b", { listenOn: [{}] }), /port must be/],
    [() => new D.Node("a\n", "b"), /originHost must be/],
    [() => new D.Node("a", "b").addPeer("aaa://h;transport=udp"), /tcp or sctp/],
    [() => new D.Node("a", "b").addPeer("aaas://h;transport=sctp"), /DTLS/],
    [() => new D.Node("a", "b").addPeer("aaa://h", "b", { alternatives: ["h"] }), /not a Diameter URI/],
    [() => new D.Node("a", "b").addApplication(new D.Application(4), [{ nodeName: "h" }]), /not a peer/],
    [() => new D.Application(undefined), /applicationId must be/],
  ])("are refused where the mistake is made: %#", (make, problem) => {
    expect(make).toThrow(problem);
  });

  it("have python-diameter's defaults, which a peer follows until it has its own", async () => {
    const node = new D.Node("a", "b");
    expect(node).toMatchObject({ ceaTimeout: 4, cerTimeout: 4, dwaTimeout: 4, idleTimeout: 30 });
    const peer = node.addPeer("aaa://h");
    expect(peer).toMatchObject({ reconnectWait: 30, alwaysReconnect: false, port: 3868, realmName: "b" });
    node.reconnectWait = 5;
    expect(peer.reconnectWait).toBe(5);
    node.idleTimeout = -1;
    await expect(node.start()).rejects.toThrow(/idleTimeout must be/);
  });
});
