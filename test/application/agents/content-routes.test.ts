import { constants as C, ContentRoutes, MemoryStore, OptionError } from "ts-diameter";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { GX, GY, imsi, outcome, RX, S6A, startHost, startHosts, step } from "./network.js";
import { startAgent } from "./support.js";

const [A, B, THIRD] = ["a.example.org", "b.example.org", "c.example.org"];
const [CCR, ULR, AAR, STR] = [272, 316, 265, 275];

async function agentFor(servers, options, settings = {}) {
  const agent = await startAgent(servers, settings);
  const remove = agent.node.use(new ContentRoutes(options));
  const client = await startHost(`gw-${agent.originHost}`, { to: agent });
  return { ...agent, remove, client, ask: async (id, code, values) => outcome(await client.ask(id, code, values)) };
}

async function network(routes, options = {}, settings = {}) {
  const servers = await startHosts("a", "b", "c");
  return { servers, ...(await agentFor(servers, { routes, ...options }, settings)) };
}

async function takeDown(agent, server) {
  await agent.node.disconnectPeer(server.originHost);
}

describe("routes", () => {
  test("the narrowest range wins among those whose other conditions hold, and else the first route", async () => {
    const { ask, node } = await network([
      { when: { calledStationId: "sos" }, peers: [THIRD] },
      { imsi: "00101", peers: [A] },
      { imsi: ["0010150-0010159"], msisdn: "4670", peers: [B] },
      { applicationId: GY, imsi: "00101555", peers: [THIRD] },
      { applicationId: GY, when: { ratingGroup: 9 }, peers: [B] },
    ]);
    node.addRoute({ applicationId: GY, peers: [A] });
    const event = (values) => ask(GY, CCR, { ccRequestType: 4, ...values });
    expect(await ask(S6A, ULR, { userName: "001014999999999" })).toBe("a");
    expect(await ask(S6A, ULR, { userName: "001015550000000" })).toBe("b");
    expect(await event(imsi("001015550000000"))).toBe("c");
    expect(await event({ subscriptionId: { subscriptionIdType: 0, subscriptionIdData: "467012" } })).toBe("b");
    expect(await event({ ...imsi("001010"), serviceInformation: { psInformation: { calledStationId: "SOS" } } })).toBe(
      "c",
    );
    expect(await event({ multipleServicesCreditControl: { ratingGroup: 9 } })).toBe("b");
    expect(await event({ ...imsi("001010"), multipleServicesCreditControl: { ratingGroup: 9 } })).toBe("a");
    expect(await event(imsi("999990"))).toBe("a");
    expect(await ask(S6A, ULR, { userName: "001014999999999", destinationHost: THIRD })).toBe("c");
  });

  test("retryOn tries the route's other peers, and no peer outside it stands in", async () => {
    const net = await network([{ imsi: "00101", peers: [A, { peer: B, priority: 1 }], retryOn: [3004] }]);
    const ask = () => net.ask(S6A, ULR, { userName: "001010000000001" });
    const [a, b, c] = net.servers;
    expect(await ask()).toBe("a");
    a.reply = () => ({ resultCode: 3004 });
    expect(await ask()).toBe("b");
    b.reply = a.reply;
    expect(await ask()).toBe(3004);
    await Promise.all([a, b].map((server) => takeDown(net, server)));
    expect([await ask(), c.requests]).toEqual([3002, []]);
  });

  test("a server's request for a client behind another agent does not go to the route's other server", async () => {
    const { servers, node } = await network([{ imsi: "00101", peers: [A, B] }]);
    const far = await startHost("mme.far.example", {
      realm: "far.example",
      to: { originHost: node.originHost, port: node.tcpPort },
    });
    node.addRoute({ realm: "far.example", peers: [far.originHost] });
    const clr = { userName: "001010000000001", destinationRealm: "far.example" };
    expect(outcome(await servers[0].ask(S6A, 317, clr))).toBe("mme");
  });

  test("a mistake says where it is", async () => {
    const make = (...routes) => new ContentRoutes({ routes });
    expect(() => make({ imsi: "1", peers: [A] }, { imsi: ["2", "1"], peers: [B] })).toThrow(
      /^routes\[1\].imsi\[1\]: "1" is also/,
    );
    expect(() => make({ imsi: 101, peers: [A] })).toThrow(/leading zeros/);
    expect(() => make({ imsi: "1", peers: [] })).toThrow(OptionError);
    const { node } = await startAgent([], { acceptPeer: undefined });
    expect(() => node.use(make({ imsi: "1", peers: [A] }))).toThrow(/^routes\[0\]: "a.example.org" is not a peer/);
  });
});

describe("sessions", () => {
  const ROUTES = [
    { applicationId: GY, imsi: "00101", peers: [A, B], retryOn: [3004] },
    { applicationId: GY, peers: [THIRD] },
  ];

  test("later requests follow the first until the session ends, also under new routes", async () => {
    const { ask, node, remove } = await network(ROUTES);
    const first = [await ask(GY, CCR, step("1", 1, imsi("001011"))), await ask(GY, CCR, step("2", 1, imsi("001011")))];
    expect(first.toSorted()).toEqual(["a", "b"]);
    remove();
    node.use(new ContentRoutes({ routes: [ROUTES[1]] }));
    for (const type of [2, 3])
      expect([await ask(GY, CCR, step("1", type)), await ask(GY, CCR, step("2", type))]).toEqual(first);
    expect(await ask(GY, CCR, step("1", 2))).toBe("c");
  });

  test("a session stays with a busy server, and moves within its route when that is down", async () => {
    const net = await network(ROUTES);
    const server = await net.ask(GY, CCR, step("1", 1, imsi("001011")));
    const [own, other] = server === "a" ? net.servers : [net.servers[1], net.servers[0]];
    own.reply = () => ({ resultCode: 3004 });
    expect(await net.ask(GY, CCR, step("1", 2))).toBe(3004);
    await takeDown(net, own);
    const moved = other.originHost[0];
    expect(await net.ask(GY, CCR, step("1", 2))).toBe(moved);
    await net.node.connectPeer(own.originHost);
    expect(await net.ask(GY, CCR, step("1", 2))).toBe(moved);
  });

  test("the sessions that were silent longest are forgotten beyond maxSessions", async () => {
    const { ask } = await network(ROUTES, { maxSessions: 2 });
    for (const id of "12345") await ask(GY, CCR, step(id, 1, imsi("001011")));
    expect(await ask(GY, CCR, step("1", 2))).toBe("c");
    expect(await ask(GY, CCR, step("5", 2))).toMatch(/a|b/);
  });
});

describe("policy binding", () => {
  const ROUTES = [{ applicationId: [GX, RX], binding: "policy", peers: [A, B] }];
  const subscriber = (n: number) => ({ ...imsi(`00101000000000${n}`), calledStationId: "ims" });

  async function twoAgents(options = {}, store = new MemoryStore()) {
    const servers = await startHosts("a", "b");
    const [one, two] = await Promise.all(
      ["one", "two"].map((name) => agentFor(servers, { routes: ROUTES, ...options }, { name, store })),
    );
    return {
      servers,
      one,
      two,
      gx: (...args: [string, number, object?]) => one.ask(GX, CCR, step(...args)),
      rx: (values) => two.ask(RX, AAR, values),
    };
  }

  test("Rx finds the Gx session's PCRF from another agent, by each key, until that session ends", async () => {
    const { gx, rx, one, two } = await twoAgents();
    const used = new Set();
    for (let n = 0; n < 6; n++) {
      const addresses = {
        framedIpAddress: `10.0.0.${n}`,
        framedIpv6Prefix: n % 2 ? `2001:db8:${n}::/64` : `2001:db8:${n}::/56`,
      };
      const pcrf = await gx(`gx${n}`, 1, { ...subscriber(n), ...addresses });
      used.add(pcrf);
      const keys = [
        { framedIpAddress: `10.0.0.${n}` },
        { framedIpv6Prefix: `2001:db8:${n}:${n % 2 ? 0 : "ff"}::9/128` },
        { ...subscriber(n), calledStationId: "IMS.mnc001.mcc001.gprs" },
      ];
      expect(await Promise.all(keys.map(rx))).toEqual([pcrf, pcrf, pcrf]);
      await rx({ sessionId: `rx${n}`, ...keys[0] });
      expect(await two.ask(GX, CCR, step(`gx${n}`, 3, n % 2 ? { destinationHost: `${pcrf}.example.org` } : {}))).toBe(
        pcrf,
      );
      expect(await Promise.all(keys.map(rx))).toEqual([5065, 5065, 5065]);
      expect(await one.ask(RX, STR, { sessionId: `rx${n}` })).toBe(pcrf);
    }
    expect(used.size).toBe(2);
    expect((await two.client.ask(RX, AAR)).experimentalResult.vendorId).toBe(C.VENDOR_TGPP);
  });

  test("a session that the store has lost is followed from memory, and stored again", async () => {
    const store = new MemoryStore();
    const { gx, two } = await twoAgents({}, store);
    await gx("gx", 1, { ...subscriber(1), destinationHost: B });
    await store.commit([], [{ key: "route:gx", value: undefined }]);
    expect([await gx("gx", 2), await two.ask(GX, CCR, step("gx", 2))]).toEqual(["b", "b"]);
    expect(String(await store.get("route:gx"))).toMatch(
      /^1j\{"peer":"b.example.org","pool":"policy a.example.org b.example.org","at":\d+\}$/,
    );
    expect(await two.ask(RX, STR, { sessionId: "unknown" })).toBe(5002);
  });

  test("an address follows allocation, release and reuse, and a refused session binds nothing", async () => {
    const { gx, rx, servers } = await twoAgents();
    const address = { framedIpAddress: "10.0.0.1" };
    const pcrf = await gx("old", 1, subscriber(1));
    await gx("old", 2, address);
    expect(await rx(address)).toBe(pcrf);
    await gx("old", 2, { ...address, eventTrigger: "UE_IP_ADDRESS_RELEASE" });
    expect(await rx(address)).toBe(5065);
    await gx("old", 2, { ...address, ccRequestNumber: 5 });
    const next = await gx("new", 1, { ...subscriber(2), ...address, destinationHost: pcrf === "a" ? B : A });
    await gx("old", 3);
    expect([await rx(address), next === pcrf]).toEqual([next, false]);
    for (const server of servers) server.reply = (request) => (request.code === CCR ? { resultCode: 5003 } : {});
    await gx("refused", 1, subscriber(3));
    expect(await rx(subscriber(3))).toBe(5065);
  });

  test("two APNs may use one address, and a subscriber's sessions share a PCRF and a binding", async () => {
    const { gx, rx } = await twoAgents();
    const address = { framedIpAddress: "10.0.0.1" };
    await gx("1", 1, { ...subscriber(1), ...address, destinationHost: A });
    await gx("2", 1, { ...subscriber(2), ...address, calledStationId: "corp", destinationHost: B });
    expect([
      await rx({ ...address, calledStationId: "ims" }),
      await rx({ ...address, calledStationId: "corp" }),
    ]).toEqual(["a", "b"]);
    for (const host of [A, B]) {
      await gx(`first ${host}`, 1, { ...subscriber(5), destinationHost: host });
      expect(await gx(`second ${host}`, 1, subscriber(5))).toBe(host[0]);
      await gx(`second ${host}`, 3);
      expect(await rx(subscriber(5))).toBe(host[0]);
    }
  });

  test("no other PCRF stands in for one that is down, but a new session goes there", async () => {
    const { gx, rx, one, two, servers } = await twoAgents();
    await gx("1", 1, { ...subscriber(1), destinationHost: A });
    await Promise.all([one, two].map((agent) => takeDown(agent, servers[0])));
    expect([await rx(subscriber(1)), await gx("1", 2), servers[1].requests]).toEqual([3002, 3002, []]);
    expect([await gx("2", 1, subscriber(1)), await rx(subscriber(1))]).toEqual(["b", "b"]);
  });

  test("a binding ends by age, unless its session is updated", async () => {
    const { gx, rx } = await twoAgents({ maxAge: 10 });
    const [realNow, realDate] = [performance.now.bind(performance), Date.now];
    let skipped = 0;
    vi.spyOn(performance, "now").mockImplementation(() => realNow() + skipped);
    vi.spyOn(Date, "now").mockImplementation(() => realDate() + skipped);
    onTestFinished(() => void vi.restoreAllMocks());
    const pcrf = await gx("active", 1, { ...subscriber(1), framedIpAddress: "10.0.0.1" });
    await gx("silent", 1, subscriber(2));
    skipped = 8000;
    await gx("active", 2);
    skipped = 16_000;
    expect(await Promise.all([subscriber(1), { framedIpAddress: "10.0.0.1" }, subscriber(2)].map(rx))).toEqual([
      pcrf,
      pcrf,
      5065,
    ]);
  });

  test("without its store an agent serves what it knows, and does not guess a PCRF", async () => {
    const store = new MemoryStore();
    const { gx, rx } = await twoAgents({}, store);
    const pcrf = await gx("1", 1, subscriber(1));
    store.get = store.commit = () => Promise.reject(new Error("gone"));
    expect([await gx("1", 2), await rx(subscriber(1)), await gx("unknown", 2)]).toEqual([pcrf, 3004, 3004]);
    expect(await gx("2", 1, subscriber(2))).toMatch(/a|b/);
  });

  test("one agent needs no store", async () => {
    const { ask } = await network(ROUTES);
    const pcrf = await ask(GX, CCR, step("1", 1, subscriber(1)));
    expect(await ask(RX, AAR, subscriber(1))).toBe(pcrf);
  });
});
