import fc from "fast-check";
import * as D from "ts-diameter";
import { MemoryNetwork } from "ts-diameter/transport";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { search } from "../../../src/node/discovery/search.js";
import { ccr, GY, makeNode, startServer } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";
import { zone } from "./zone.js";

vi.mock("node:dns/promises", async () => {
  const { zone } = await import("./zone.js");
  return { Resolver: new Proxy(Object, { construct: () => zone }) };
});

beforeEach(() => void zone.clear());
afterEach(() => void vi.useRealTimers());

describe("a search", () => {
  const find = () => search(zone as never, "r", GY, ["tls", "tcp", "sctp"]);
  const urisOf = async () => (await find()).servers.flatMap(({ uris }) => uris);

  it.each([
    ["aaa+ap4:diameter.tcp", ["aaa://h;transport=tcp"]],
    ["AAA+AP4:Diameter.TLS.TCP", ["aaas://h"]],
    ["aaa+ap4294967295:diameter.sctp:diameter.tcp", ["aaa://h;transport=tcp", "aaa://h;transport=sctp"]],
    ["aaa", ["aaas://h", "aaa://h;transport=tcp", "aaa://h;transport=sctp"]],
    ["AAA+D2S", ["aaa://h;transport=sctp"]],
    ["aaa+ap5:diameter.tcp", []],
    ["aaa:diameter.dtls.sctp", []],
    ["SIP+D2T", ["aaa://fallback:3868;transport=tcp"]],
  ])("reads the service %s", async (service, uris) => {
    zone.naptr("r", service, "A", "H").a("h").srv("_diameter._tcp.r", "fallback").a("fallback");
    expect(await urisOf()).toEqual(uris);
  });

  it("leaves the general records aside in a realm that names applications", async () => {
    zone.naptr("r", "aaa+ap5:diameter.tcp", "a", "h").naptr("r", "aaa:diameter.tcp", "a", "h").a("h");
    expect(await urisOf()).toEqual([]);
  });

  it("orders by NAPTR and then SRV, and gathers each host's names, ways and addresses", async () => {
    zone.naptr("r", "aaa", "s", "_diameter._tcp.late", 2).naptr("r", "aaa:diameter.tls.tcp", "", "next", 1);
    zone.naptr("next", "aaa", "s", "_x._tcp.far").srv("_diameter._tcp.late", "c").srv("_diameter._tcp.late", "a");
    zone.srv("_x._tcp.far", "b", { priority: 10, weight: 7 }).srv("_x._tcp.far", "a", { priority: 9, port: 1 });
    zone.srv("_x._tcp.far", "").srv("_x._tcp.far", "bad;name").srv("_x._tcp.far", "no-address", { priority: 99 });
    zone.a("a").a("a", "::1", 7).a("b").a("c");
    expect(await find()).toMatchObject({
      ttl: 7,
      servers: [
        { host: "a", priority: 0, uris: ["aaas://a:1", "aaa://a:3868;transport=tcp"], addresses: ["127.0.0.1", "::1"] },
        { host: "b", priority: 1, weight: 7, names: ["r", "next", "far"] },
        { host: "c", priority: 3, names: ["r", "late"] },
      ],
    });
  });

  it("ends within its bounds in any zone, loops included", async () => {
    const name = fc.constantFrom("r", "a", "b");
    const records = fc.array(fc.tuple(name, fc.constantFrom("", "", "s", "a", "u"), name), {
      maxLength: 60,
      size: "max",
    });
    const property = fc.asyncProperty(records, async (naptrs) => {
      zone.clear();
      for (const [from, flags, to] of naptrs) zone.naptr(from, "aaa", flags, to);
      for (let i = 0; i < 30; i++) zone.srv("a", `h${i}`).a(`h${i}`);
      const { servers } = await find();
      return zone.queries.length <= 64 + 2 * 16 && servers.length <= 16;
    });
    await fc.assert(property, { seed: 6408, numRuns: 30 });
  });
});

describe("a node with discovery", () => {
  const NET = "example.net";
  let network: MemoryNetwork;
  let hosts = 0;

  beforeEach(() => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    network = new MemoryNetwork();
  });

  /** Lets time pass in steps, with turns of the event loop for the messages between them. */
  async function pass(seconds: number) {
    for (let step = 0; step < 40; step++) {
      await vi.advanceTimersByTimeAsync(seconds * 25);
      await new Promise(setImmediate);
    }
  }

  async function server(name: string, record = {}) {
    const address = `127.0.1.${++hosts}`;
    const place = { ipAddresses: [address], tcpPort: 3868, transport: network.transport(address), idleTimeout: 9999 };
    const started = await startServer({ name: `${name}.${NET}`, ...place });
    started.node.realmName = NET;
    const publish = () => zone.srv(`_diameter._tcp.${NET}`, started.originHost, record).a(started.originHost, address);
    publish();
    return { ...started, address, publish };
  }

  async function client(options = {}) {
    const settings = { discovery: { requireTls: false }, useSctp: "off", idleTimeout: 9999, ...options };
    const node = makeNode("gw", { transport: network.transport(), ...settings });
    const app = new D.Application(GY);
    node.addApplication(app);
    await node.start();
    const send = async (values = {}) => (await app.sendRequest(ccr({ destinationRealm: NET, ...values }))).originHost;
    return { node, app, send };
  }
  const lookups = () => zone.queries.filter((query) => query.startsWith("NAPTR")).length;

  it("shares one look-up and a first burst by weight, and keeps a session on its server", async () => {
    const [heavy, light] = [
      await server("heavy", { weight: 4 }),
      await server("light"),
      await server("zero", { weight: 0 }),
    ];
    const { send } = await client();
    const first = await Promise.all(Array.from({ length: 50 }, (_, i) => send({ sessionId: `s${i}` })));
    expect([heavy.requests.length, light.requests.length, lookups()]).toEqual([40, 10, 1]);
    for (const i of [7, 3, 2, 49, 12]) expect(await send({ sessionId: `s${i}` })).toBe(first[i]);
  });

  it("goes to the next priority when a server is down, and back when it returns", async () => {
    const [main, backup] = [await server("main"), await server("backup", { priority: 1 })];
    const { send } = await client();
    expect(await send()).toBe(main.originHost);
    await main.node.stop();
    expect(await send()).toBe(backup.originHost);
    await main.node.start();
    await pass(31);
    await send();
    await pass(0.1);
    expect(await send()).toBe(main.originHost);
  });

  it("fails over to the next priority as soon as a server is suspect", async () => {
    await server("main");
    const backup = await server("backup", { priority: 1 });
    const { node, send } = await client({ dwaTimeout: 4 });
    await send();
    network.links[0].stall();
    node.sendDwr(node.peers.get("main.example.net").connection);
    const answered = send();
    await pass(5);
    expect([backup.requests.length, await answered]).toEqual([1, backup.originHost]);
  });

  it("dials the server that a request names, whatever its priority", async () => {
    await server("main");
    const { originHost } = await server("backup", { priority: 1 });
    expect(await (await client()).send({ destinationHost: originHost })).toBe(originHost);
  });

  it("says why each server failed, and dials it again only after reconnectWait", async () => {
    const down = await server("down");
    await down.node.stop();
    const { node, send } = await client();
    await expect(send()).rejects.toThrow(/discovery found none: down.example.net: .*nothing listens/);
    await down.node.start();
    await expect(send()).rejects.toThrow(D.NotRoutable);
    expect(node.peers.size).toBe(0);
    await pass(31);
    expect(await send()).toBe(down.originHost);
  });

  it("keeps its connection while the records are refreshed, and drops it when they go or nobody needs it", async () => {
    const ocs = await server("ocs");
    const { node, send } = await client();
    await send();
    await pass(100);
    expect([lookups(), ocs.node.peers.get("gw.example.org").counters.cer]).toEqual([5, 1]);
    zone.clear();
    await pass(30);
    expect(node.peers.size).toBe(0);
    ocs.publish();
    await expect(send()).rejects.toThrow("DNS names no server");
    await pass(31);
    await send();
    await pass(400);
    expect([node.peers.size, ocs.node.peers.get("gw.example.org").counters.dpr]).toEqual([0, 2]);
  });

  it("serves from its records until they expire when the resolver fails, and asks again soon", async () => {
    await server("ocs");
    const { send } = await client();
    await send();
    zone.failure = "ETIMEOUT";
    await pass(29);
    await send();
    await pass(2);
    await expect(send()).rejects.toThrow("the look-up failed (ETIMEOUT)");
    zone.failure = undefined;
    await pass(6);
    expect(await send()).toBe("ocs.example.net");
  });

  it("follows a server to its new address", async () => {
    const old = await server("ocs");
    const { send } = await client();
    await send();
    zone.clear();
    const moved = await server("ocs");
    await pass(30);
    await send();
    expect([old.requests.length, moved.requests.length]).toEqual([1, 1]);
  });

  it("asks nothing where the configuration has a say, or for what is no domain name", async () => {
    const ocs = await server("ocs");
    const { node, send } = await client();
    const down = node.addPeer("aaa://client.example.net");
    node.addRoute({ realm: "routed.example", peers: [down] });
    for (const values of [
      { destinationHost: down.nodeName },
      { destinationRealm: "routed.example" },
      { destinationRealm: "a..b" },
    ]) {
      await expect(send(values)).rejects.toThrow(D.NotRoutable);
    }
    await node.connectPeer(node.addPeer(`aaa://${ocs.originHost}`, { ipAddresses: [ocs.address] }));
    await send();
    expect(zone.queries).toEqual([]);
  });

  it("gives a discovered relay no other realm's requests, and does not admit its name", async () => {
    const relay = await server("dra");
    relay.node.addApplication(new D.RelayApplication());
    const { node, send } = await client({ tcpPort: 3868 });
    await send();
    await expect(send({ destinationRealm: "other.example" })).rejects.toThrow("DNS names no server");
    const impostor = { originHost: relay.originHost, transport: network.transport() };
    await expect(RawPeer.open({ port: node.tcpPort }, impostor)).rejects.toThrow("3010");
  });

  it("dials nothing in clear text by default", async () => {
    const ocs = await server("ocs");
    await expect((await client({ discovery: {} })).send()).rejects.toThrow("with TLS (see requireTls)");
    expect(ocs.node.peers.size).toBe(0);
  });

  it("bounds the look-ups under way, and forgets its peers at a stop", async () => {
    await server("ocs");
    const { node, send } = await client();
    await send();
    const failures = Array.from({ length: 70 }, (_, i) =>
      send({ destinationRealm: `r${i}` }).catch(({ message }) => message),
    );
    expect((await Promise.all(failures)).filter((text) => text.includes("64 other realms"))).toHaveLength(6);
    await node.stop();
    expect(node.peers.size).toBe(0);
    await node.start();
    expect(await send()).toBe("ocs.example.net");
  });

  it("finds a relay's next hop, and answers 3003 for a realm that has none", async () => {
    await server("ocs");
    const transport = network.transport();
    const dra = makeNode("dra", { transport, tcpPort: 1, acceptPeer: () => true, discovery: { requireTls: false } });
    dra.addApplication(new D.RelayApplication());
    await dra.start();
    const raw = await RawPeer.open({ port: 1 }, { transport });
    expect((await raw.ask(raw.ccr({ destinationRealm: NET }))).originHost).toBe("ocs.example.net");
    expect((await raw.ask(raw.ccr({ destinationRealm: "none.example" }))).resultCode).toBe(3003);
  });
});

it.each([
  [{ server: [] }, /did you mean "servers"/],
  [{ servers: [] }, /one or more/],
])("the option discovery: %j is refused", (discovery, problem) => {
  expect(() => makeNode("gw", { discovery })).toThrow(problem);
});
