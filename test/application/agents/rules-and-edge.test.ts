import { Avp, constants as C, encodePlmnId, MessageRules, PartnerScreening, TopologyHiding } from "ts-diameter";
import { describe, expect, test } from "vitest";
import { Inbox } from "../../support/nodes.js";
import { rawAvp, RawPeer, withBytes } from "../../support/raw-peer.js";
import { GX, GY, outcome, S6A, startHost, startHosts } from "./network.js";
import { startAgent, startRelay } from "./support.js";

const [CCR, ULR, CLR] = [272, 316, 317];
const EVENT = { ccRequestType: 4, ccRequestNumber: 0 };

describe("rules", () => {
  async function network(rules) {
    const servers = await startHosts("a", "b");
    const agent = await startAgent(servers);
    agent.node.addRoute({
      realm: "example.org",
      peers: ["a.example.org", { peer: "b.example.org", priority: 1 }],
      retryOn: [3004],
    });
    const remove = agent.node.use(new MessageRules({ rules }));
    const client = await startHost("gw", { to: agent });
    return { ...agent, servers, remove, ask: (values = {}) => client.ask(GY, CCR, { ...EVENT, ...values }) };
  }

  test("apply in order before routing, and edit the answer by what the request was", async () => {
    const { ask, servers } = await network([
      {
        realm: "old.example",
        request: { set: { destinationRealm: "example.org" } },
        answer: { copy: { userName: "request.userName" } },
      },
      { realm: "example.org", from: "*.example.org", request: { add: { originStateId: 7 } } },
      { from: "other.example.org", reject: 5003 },
    ]);
    expect(await ask({ destinationRealm: "old.example", userName: "u" })).toMatchObject({
      resultCode: 2001,
      userName: "u",
    });
    expect((await ask({ userName: "u" })).userName).toBeUndefined();
    expect(servers[0].requests.map(({ originStateId }) => originStateId)).toEqual([7, 7]);
  });

  test("with `to`, each attempt starts from the request as it came", async () => {
    const { ask, servers } = await network([
      { to: "a.example.org", request: { set: { userName: "for a" } }, answer: { set: { userName: "from a" } } },
      { to: "b.example.org", when: { userName: "banned" }, reject: 5003 },
    ]);
    expect((await ask()).userName).toBe("from a");
    servers[0].reply = () => ({ resultCode: 3004 });
    expect((await ask({ userName: "u" })).userName).toBeUndefined();
    expect(servers.map(({ requests }) => requests.at(-1).userName)).toEqual(["for a", "u"]);
    await ask({ userName: "banned" });
    expect(servers[1].requests).toHaveLength(1);
  });

  test("reject with a result or a vendor's, and the E bit follows a changed result", async () => {
    const { ask, servers } = await network([
      { when: { userName: "unknown" }, reject: { resultCode: 5001, vendorId: C.VENDOR_TGPP, errorMessage: "Who?" } },
      { answer: { when: { resultCode: 5012 }, set: { resultCode: "DIAMETER_UNABLE_TO_DELIVER" } } },
    ]);
    expect((await ask({ userName: "unknown" })).toJSON()).toMatchObject({
      experimentalResult: { vendorId: C.VENDOR_TGPP, experimentalResultCode: 5001 },
    });
    expect([servers[0].requests.length, outcome(await ask())]).toEqual([0, "a"]);
    servers[0].reply = () => ({ resultCode: 5012 });
    expect(await ask()).toMatchObject({ resultCode: 3002, header: { isError: true } });
  });

  test("a request in flight keeps the rules that it began under", async () => {
    const { ask, servers, node, remove } = await network([{ answer: { set: { userName: "old" } } }]);
    const held = new Inbox<() => void>();
    servers[0].reply = () => new Promise((resolve) => held.push(() => resolve({})));
    const answer = ask();
    const release = await held.next();
    remove();
    node.use(new MessageRules({ rules: [{ answer: { set: { userName: "new" } } }] }));
    release();
    expect((await answer).userName).toBe("old");
  });

  test("what is appended does not mend a request whose last AVP is too long", async () => {
    const { port } = await network([{ request: { add: { originStateId: 7 } } }]);
    const client = await RawPeer.open({ port });
    expect((await client.ask(withBytes(client.ccr(), rawAvp(99_999, Buffer.alloc(4), { length: 24 })))).result).toBe(
      5014,
    );
  });
});

const NORTH = "epc.mnc002.mcc001.3gppnetwork.org";
const plmn = (mnc: string) => ({ visitedPlmnId: { hex: encodePlmnId({ mcc: "001", mnc }).toString("hex") } });

describe("screening", () => {
  async function edge(...partners) {
    const [hss] = await startHosts("hss");
    const warnings = [];
    const logger = { debug() {}, info() {}, error() {}, warn: (text) => warnings.push(text) };
    const agent = await startRelay([hss], { logger });
    agent.node.use(new PartnerScreening({ partners: partners.map((each) => ({ peers: "*.ipx.example", ...each })) }));
    const [carrier, inner] = await Promise.all(
      ["dea.ipx.example", "mme"].map((name) => startHost(name, { to: agent })),
    );
    const ask = async (values = {}, id = S6A, code = ULR) =>
      outcome(await carrier.ask(id, code, { originHost: `mme.${NORTH}`, originRealm: NORTH, ...values }));
    return { ask, inner, warnings };
  }

  test("holds a partner to its terms, and leaves other peers alone", async () => {
    const terms = { realms: NORTH, destinationRealms: "example.org", applicationIds: S6A, commandCodes: ULR };
    const { ask, inner, warnings } = await edge(terms);
    const second = { additionalAvps: [{ name: "Origin-Realm", value: "example.org" }] };
    expect([await ask(plmn("02")), await ask({ originHost: `MME.${NORTH.toUpperCase()}` })]).toEqual(["hss", "hss"]);
    expect([await ask({}, GX, CCR), await ask({}, S6A, CLR), await ask({ destinationRealm: "other.example" })]).toEqual(
      [3007, 3001, 3003],
    );
    const forged = [
      { originHost: `mme${NORTH}` },
      { originHost: "mme.example.org", originRealm: "example.org" },
      plmn("03"),
      second,
    ];
    expect(await Promise.all(forged.map((values) => ask(values)))).toEqual([5003, 5003, 5003, 5003]);
    expect(await ask({ destinationHost: "other.ipx.example" })).toBe(3003);
    expect(await ask({ visitedPlmnId: { hex: "00" } })).toBe(5003);
    expect(warnings).toContainEqual(expect.stringMatching(/^Refused .*partner epc.* with 5003.*Origin-Host is not in/));
    expect(outcome(await inner.ask(GX, CCR, EVENT))).toBe("hss");
  });

  test("partners behind one peer have their own terms, and one that only logs lends that to no stranger", async () => {
    const { ask, warnings } = await edge(
      { realms: "south.example", plmns: "001-03", logOnly: true },
      { realms: NORTH, rateLimit: 0.01 },
    );
    const south = { originHost: "mme.south.example", originRealm: "south.example" };
    expect([await ask({ ...south, ...plmn("03") }), warnings.length]).toEqual(["hss", 0]);
    expect([await ask({ ...south, ...plmn("02") }), warnings]).toEqual([
      "hss",
      [expect.stringMatching(/^Would refuse.*Visited-PLMN-Id/)],
    ]);
    expect(await ask({ originHost: "mme.west.example", originRealm: "west.example" })).toBe(5003);
    expect([await ask(), await ask()]).toEqual(["hss", 3004]);
  });
});

describe("topology hiding", () => {
  const KEY = "a secret that is long enough";

  /** Each agent has its own link to the same inner host and the same partner. */
  async function edge(inner, partner, name = "dea") {
    const agent = await startAgent([inner, partner], { name });
    agent.node.addRoute({ realm: "example.org", peers: [inner.originHost] });
    agent.node.addRoute({ peers: [partner.originHost] });
    agent.node.use(new TopologyHiding({ peers: partner.originHost, key: KEY, hosts: "*.internal" }));
    return agent;
  }

  async function network() {
    const [inner, partner] = await Promise.all([
      startHost("secret1"),
      startHost("hss.far.example", { realm: "far.example" }),
    ]);
    const outside = [];
    partner.node.tap((_, bytes) => outside.push(bytes.toString("latin1")));
    return { inner, partner, outside, agent: await edge(inner, partner) };
  }

  test("no inner name gets out in a request, and its answer comes back with them all", async () => {
    const { inner, partner, outside } = await network();
    const proxyInfo = [{ proxyHost: "Secret2.example.org", proxyState: "for secret3.internal/1" }];
    const sessionId = "secret1.example.org;1;2;via secret4.core.example.org";
    const answer = await inner.ask(S6A, ULR, {
      sessionId,
      destinationRealm: "far.example",
      proxyInfo,
      routeRecord: ["secret5.example.org"],
    });
    expect([answer.sessionId, answer.proxyInfo[0].proxyHost, String(answer.proxyInfo[0].proxyState)]).toEqual([
      sessionId,
      ...Object.values(proxyInfo[0]),
    ]);
    const [seen] = partner.requests;
    expect([seen.originRealm, seen.routeRecord.length, seen.routeRecord[1]]).toEqual([
      "example.org",
      2,
      seen.originHost,
    ]);
    expect(seen.sessionId).toMatch(new RegExp(`^${seen.originHost};1;2;via `));
    expect(outside.join()).not.toMatch(/secret/i);
  });

  test("a partner reaches an inner host by its pseudonym, through another agent, and errors name no host", async () => {
    const { inner, partner, outside, agent } = await network();
    await inner.ask(S6A, ULR, { destinationRealm: "far.example" });
    const { originHost: pseudonym, sessionId } = partner.requests[0];
    await agent.node.stop();
    await edge(inner, partner, "dea2");
    const answer = await partner.ask(S6A, CLR, { destinationHost: pseudonym.toUpperCase(), sessionId });
    expect([answer.resultCode, answer.originHost, answer.sessionId]).toEqual([2001, pseudonym, sessionId]);
    expect(inner.requests[0]).toMatchObject({
      destinationHost: inner.originHost,
      sessionId: expect.stringMatching(/^secret1/),
    });
    inner.reply = () => ({
      resultCode: 3002,
      errorMessage: "No link to secret7.example.org.",
      additionalAvps: [Avp.new("Error-Reporting-Host", { value: "secret8.example.org" })],
    });
    expect((await partner.ask(S6A, CLR, { destinationHost: pseudonym })).getValue(C.AVP_ERROR_MESSAGE)).toMatch(
      /^No link to h1\w+\.example\.org\.$/,
    );
    expect(outside.join()).not.toMatch(/secret/i);
  });

  test("a partner's own Session-Id comes back as it went, and a name in it unmasks no host", async () => {
    const { partner } = await network();
    const answer = await partner.ask(S6A, CLR, { sessionId: "secret1.example.org;9" });
    expect([answer.sessionId, answer.originHost]).toEqual(["secret1.example.org;9", expect.stringMatching(/^h1/)]);
  });

  test("a short key is refused without being shown", () => {
    expect(() => new TopologyHiding({ peers: "a", key: "hunter2" })).toThrow(/^The key must be [^"]*$/);
  });
});
