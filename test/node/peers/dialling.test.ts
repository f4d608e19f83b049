import dns from "node:dns/promises";
import * as D from "ts-diameter";
import { MemoryNetwork } from "ts-diameter/transport";
import { TlsTransport } from "ts-diameter/transport";
import { afterEach, describe, expect, it, vi } from "vitest";
import { GY, LOOPBACK, makeNode, nextEvent, REALM, startClient, startServer } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";

vi.mock("node:dns/promises", () => {
  const lookup = vi.fn();
  return { lookup, default: { lookup } };
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.mocked(dns.lookup).mockReset();
});

async function startedNode(options = {}) {
  const node = makeNode("gw", options);
  node.addApplication(new D.Application(GY));
  await node.start();
  return node;
}

describe("lookUp", () => {
  const gives = (address: string) => vi.mocked(dns.lookup).mockResolvedValue([{ address, family: 4 }] as never);
  const fails = () => vi.mocked(dns.lookup).mockRejectedValue(Object.assign(new Error("later"), { code: "EAI_AGAIN" }));
  const serverAt = (network, address) =>
    startServer({ ipAddresses: [address], tcpPort: 3868, transport: network.transport(address) });

  it("finds a peer whose first look-up failed, and again when it has moved", async () => {
    const network = new MemoryNetwork();
    const node = await startedNode({ transport: network.transport(), reconnectWait: 0.001 });
    const first = await serverAt(network, "127.0.0.2");
    fails();
    const failed = nextEvent(node, "connectFailed");
    const peer = node.addPeer("aaa://ocs.example.org", { lookUp: true, isPersistent: true });
    expect((await failed)[1].message).toBe('Cannot resolve "ocs.example.org" (EAI_AGAIN)');
    gives("127.0.0.2");
    expect((await node.waitForConnection(peer)).ip).toBe("127.0.0.2");
    await serverAt(network, "127.0.0.3");
    gives("127.0.0.3");
    await first.node.stop();
    expect((await node.waitForConnection(peer)).ip).toBe("127.0.0.3");
  });

  it("dials the last addresses while the resolver is down", async () => {
    const network = new MemoryNetwork();
    const node = await startedNode({ transport: network.transport() });
    await serverAt(network, "127.0.0.2");
    gives("127.0.0.2");
    const peer = node.addPeer("aaa://ocs.example.org", { lookUp: true });
    await node.connectPeer(peer);
    await node.disconnectPeer(peer);
    fails();
    expect((await node.connectPeer(peer)).ip).toBe("127.0.0.2");
  });

  it("gives up on a resolver that hangs, without piling look-ups on it", async () => {
    const node = await startedNode({ transport: new MemoryNetwork().transport(), connectTimeout: 0.01 });
    vi.mocked(dns.lookup).mockReturnValue(new Promise(() => {}));
    const peer = node.addPeer("aaa://hung.example.org", { lookUp: true });
    for (let i = 0; i < 3; i++) await expect(node.connectPeer(peer)).rejects.toThrow("No address for hung.example.org");
    await vi.waitFor(() => expect(dns.lookup).toHaveBeenCalledOnce());
  });
});

describe("localPort", () => {
  it("is the source port of each dial, straight after a close too", async () => {
    const server = await startServer();
    const free = await RawPeer.listen();
    await free.close();
    const node = await startedNode();
    const peer = node.addPeer(`aaa://ocs.example.org:${server.port}`, { ipAddresses: LOOPBACK, localPort: free.port });
    for (let round = 0; round < 2; round++) {
      await node.connectPeer(peer);
      expect(server.node.peers.get("gw.example.org").connection.port).toBe(free.port);
      await node.disconnectPeer(peer);
    }
  });

  it("is named when it is taken", async () => {
    const { port } = await startServer();
    const node = await startedNode();
    const peer = node.addPeer(`aaa://ocs.example.org:${port}`, { ipAddresses: LOOPBACK, localPort: port });
    await expect(node.connectPeer(peer)).rejects.toThrow(new RegExp(`from localPort ${port}: .*EADDRINUSE`));
  });
});

it.each([
  ["aaas://h", [], [5868, 5658]],
  ["aaas://h:5658", [], [5658]],
  ["aaas://h;5658;transport=tcp", [], [5658]],
  ["aaas://h:1", ["aaas://h"], [1, 5868, 5658]],
])("%s with the alternatives %j dials the ports %j", async (uri, alternatives, ports) => {
  const connect = vi.spyOn(TlsTransport.prototype, "connect").mockRejectedValue(new Error("refused"));
  const node = await startedNode();
  await expect(node.connectPeer(node.addPeer(uri, { ipAddresses: LOOPBACK, alternatives }))).rejects.toThrow("refused");
  expect(connect.mock.calls.map(([{ port }]) => port)).toEqual(ports);
});

describe("addPeer", () => {
  it("takes python-diameter's keywords as one object, and its way to write a port", () => {
    const peer = makeNode("gw").addPeer("aaa://h;3870;transport=sctp", { realmName: "r", isPersistent: true });
    expect(peer).toMatchObject({ port: 3870, realmName: "r", persistent: true, transport: D.PEER_TRANSPORT_SCTP });
  });

  it.each([
    [["aaa://h", { realm: "r" }], /"realm" is not an option/],
    [["aaa://h", { realmName: 5 }], /realmName must be/],
    [["aaa://h", ["127.0.0.1"]], /realmName must be/],
    [["aaa://h", {}, {}], /realmName must be/],
    [["aaa://h", { localPort: 70_000 }], /localPort must be/],
    [["aaa://h:1;2"], /name=value/],
    [["aaa://h;99999"], /port must be/],
  ])("refuses %j", (values, problem) => {
    expect(() => makeNode("gw").addPeer(...values)).toThrow(problem);
  });
});

describe("a peer that left with a DPR", () => {
  async function leftWith(cause: string) {
    const listener = await RawPeer.listen();
    const { node, peer } = await startClient(listener, { reconnectWait: 1000 });
    const leave = async (raw) => {
      const down = nextEvent(node, "peerDown");
      await raw.ask(raw.dpr(D.constants[`E_DISCONNECT_CAUSE_${cause}`]));
      raw.connection.destroy();
      await down;
    };
    await leave(await listener.open());
    return { node, peer, listener, leave, peers: node.core.peers };
  }

  it("is dialled on demand after BUSY, once for all who ask, and at most once per reconnectWait", async () => {
    const { peer, peers, listener, leave } = await leftWith("BUSY");
    expect([...peers.resting]).toEqual([peer]);
    const asked = [peers.redial(peer)!, peers.redial(peer)!];
    const raw = await listener.open();
    expect([await Promise.all(asked), peers.resting.size, listener.peers.all.length]).toEqual([[true, true], 0, 2]);
    await leave(raw);
    expect(peers.redial(peer)).toBeUndefined();

    peer.reconnectWait = 0;
    const failing = peers.redial(peer);
    (await listener.accept()).connection.destroy();
    expect([await failing, [...peers.resting]]).toEqual([false, [peer]]);
  });

  it.each(["DO_NOT_WANT_TO_TALK_TO_YOU", "REBOOTING"])("is not dialled on demand after %s", async (cause) => {
    const { peer, peers } = await leftWith(cause);
    expect([peers.resting.size, peers.redial(peer)]).toEqual([0, undefined]);
  });

  it("is not dialled on demand after disconnectPeer", async () => {
    const { node, peer, peers } = await leftWith("BUSY");
    await node.disconnectPeer(peer);
    expect([peers.resting.size, peers.redial(peer), peer.realmName]).toEqual([0, undefined, REALM]);
  });
});
