import { Avp, constants as C, Node } from "ts-diameter";
import { describe, expect, it, vi } from "vitest";
import { MAX_REPORTS_PER_PEER } from "../../../src/node/overload/control/report-table.js";
import { startAgent } from "../../application/agents/support.js";
import { ccr, grant, GY, REALM } from "../../support/nodes.js";
import {
  client,
  offer,
  reportsIn,
  scriptedServer,
  served,
  server,
  tally,
  THROTTLED,
  transport,
  useSimulation,
} from "./control-support.js";

useSimulation();

const [HOST, REALM_REPORT, PEER] = [0, 1, 2];
const olr = (values = {}) => ({ ocSequenceNumber: 1n, ocReportType: HOST, ocReductionPercentage: 100, ...values });
const ask = ({ app }, values = {}) => app.sendRequest(ccr(values));
const pass = (seconds) => vi.advanceTimersByTime(seconds * 1000);
const ending = { ccRequestType: C.E_CC_REQUEST_TYPE_TERMINATION_REQUEST };
const near = (value, margin) => expect.toSatisfy((each) => Math.abs(each - value) <= margin, `${value} ± ${margin}`);

async function agentOf(servers, options = {}) {
  const agent = await startAgent(servers, { overloadControl: true, transport, ...options });
  agent.node.addRoute({ realm: REALM, peers: agent.peers });
  return { ...agent, originHost: agent.node.originHost, port: agent.node.tcpPort };
}

describe("announcing", () => {
  it("offers loss, rate and peer reports without the M bit, and leaves the caller's request alone", async () => {
    const ocs = await server();
    const request = ccr();
    const answer = await (await client(ocs)).app.sendRequest(request);
    const offered = ocs.requests[0].findAvp([621, 0]);
    expect([offered.flags, ...offered.value.map(({ value }) => value)]).toEqual([0, 0x15n, "gw.example.org"]);
    expect(answer.findAvp([621, 0]).value.map(({ value }) => value)).toEqual([0x11n, "ocs.example.org", 1n]);
    expect([request.hasAvp(621), answer.hasAvp(623)]).toEqual([false, false]);
  });

  it.each([
    ["has not announced itself", {}, { overloadControl: false }],
    ["is not in reportTo", { overloadControl: { reportTo: ["other.example.org"] } }, {}],
  ])("tells nothing to a client that %s", async (_, ofServer, ofClient) => {
    const ocs = await server(ofServer);
    ocs.node.reportOverload({ reduction: 50 });
    const answer = await ask(await client(ocs, ofClient));
    expect([answer.hasAvp(621), answer.hasAvp(623)]).toEqual([false, false]);
  });

  it("refuses bad options", async () => {
    expect(() => new Node("a.b", "b", { overloadControl: { validity: 0 } })).toThrow("validity must be");
    expect(() => new Node("a.b", "b", { overloadControl: "yes" })).toThrow("true, false or an object");
    expect(() => new Node("a.b", "b").reportOverload({ reduction: 1 })).toThrow("overloadControl");
    const { node } = await server();
    expect(() => node.reportOverload({})).toThrow("a reduction or a rate");
    expect(() => node.reportOverload({ reduction: 101 })).toThrow("from 0 to 100");
  });
});

describe("a report by hand", () => {
  it("is renewed, changed and ended under rising numbers, also over a restart", async () => {
    const ocs = await server();
    const gw = await client(ocs, { overloadControl: false });
    const request = () => Object.assign(ccr(), { additionalAvps: [new Avp(621, 0)] });
    const seen = async () => reportsIn(await gw.app.sendRequest(request()))[0];
    const endReplaced = ocs.node.reportOverload({ reduction: 30 });
    const first = await seen();
    expect(first).toMatchObject({ type: HOST, reduction: 30, validity: 10, rate: undefined });
    expect(first.sequence).toBeGreaterThan(BigInt(Date.now() - 60_000) * 1000n);
    expect(await seen()).toEqual(first);
    pass(4);
    const renewed = await seen();
    const end = ocs.node.reportOverload({ reduction: 60, rate: 5 });
    endReplaced();
    const changed = await seen();
    expect(changed).toMatchObject({ reduction: 60, rate: undefined });
    end();
    const ended = await seen();
    expect(ended.validity).toBe(0);
    expect([
      first.sequence < renewed.sequence,
      renewed.sequence < changed.sequence,
      changed.sequence < ended.sequence,
    ]).not.toContain(false);
    pass(9);
    expect(await seen()).toEqual(ended);
    pass(2);
    expect(await seen()).toBeUndefined();
  });

  it.each([["host"], ["realm"], ["peer"], ["host", "realm", "peer"]])(
    "of type %s holds back its percentage, once",
    async (...types) => {
      const ocs = await server();
      const gw = await client(ocs);
      for (const type of types) ocs.node.reportOverload({ type, reduction: 40 });
      expect(await tally(gw, 200, () => ({ destinationRealm: REALM }))).toEqual({
        2001: near(120, 3),
        [THROTTLED]: near(80, 3),
      });
    },
  );

  it("spares other applications, and a realm's report spares requests for a host", async () => {
    const ocs = await server();
    ocs.node.reportOverload({ reduction: 100, applicationId: GY + 1 });
    ocs.node.reportOverload({ reduction: 100, type: "realm" });
    const gw = await client(ocs);
    expect((await tally(gw, 5, () => ({ destinationHost: ocs.originHost })))[2001]).toBe(5);
    await expect(ask(gw)).rejects.toMatchObject({
      name: "NodeError",
      code: THROTTLED,
      message: expect.stringContaining("realm"),
    });
  });

  it("holds back the least urgent first, and the urgent only as far as it must", async () => {
    const ocs = await server();
    const gw = await client(ocs);
    const values = (index) => [{}, {}, ending, { drmp: 0 }][index % 4];
    const passed = async (reduction) => {
      ocs.node.reportOverload({ reduction });
      await tally(gw, 40, values);
      ocs.requests.length = 0;
      await tally(gw, 200, values);
      const count = (test) => ocs.requests.filter(test).length;
      return [count((each) => each.drmp === 0), count((each) => each.ccRequestType === 3), ocs.requests.length];
    };
    expect(await passed(40)).toEqual([50, 50, near(120, 4)]);
    expect(await passed(65)).toEqual([50, near(20, 4), near(70, 4)]);
  });

  it("holds a sender to a rate, and gives it to the urgent", async () => {
    const ocs = await server();
    ocs.node.reportOverload({ rate: 50 });
    const from = await client(ocs);
    const [starts, ends] = await offer(4, { from, rate: 150 }, { from, rate: 30, values: () => ending });
    expect(served(ends)).toHaveLength(ends.length);
    expect(served(starts).length + ends.length).toEqual(near(205, 8));
  });
});

describe("a report that is received", () => {
  async function told(values, options = {}) {
    const ocs = await scriptedServer();
    const gw = await client(ocs, options);
    ocs.values = values;
    const answer = await ask(gw);
    ocs.values = {};
    return { ocs, gw, answer };
  }

  it.each([
    [5, 5],
    [undefined, 30],
    [86_401, 30],
  ])("with validity %s lasts %i s, and then fades", async (ocValidityDuration, seconds) => {
    const { gw } = await told({ reports: [olr({ ocValidityDuration })] }, { idleTimeout: 100 });
    pass(seconds - 0.1);
    expect((await tally(gw, 20))[2001]).toBe(0);
    pass(1.1);
    expect((await tally(gw, 40))[2001]).toEqual(near(20, 2));
    pass(1.1);
    expect((await tally(gw, 20))[2001]).toBe(20);
  });

  it.each([
    [5n, 4n, 20],
    [5n, 5n, 20],
    [5n, 6n, 0],
    [2n ** 64n - 2n, 1n, 0],
  ])("numbered %s and then %s lets %i of 20 pass", async (first, second, expected) => {
    const { ocs, gw } = await told({ reports: [olr({ ocSequenceNumber: first, ocReductionPercentage: 0 })] });
    ocs.values = { reports: [olr({ ocSequenceNumber: second })] };
    await ask(gw);
    expect((await tally(gw, 20))[2001]).toBe(expected);
  });

  it("ends gradually at a validity of 0", async () => {
    const { ocs, gw } = await told({ reports: [olr({ ocReductionPercentage: 80 })] });
    ocs.values = { reports: [{ ocSequenceNumber: 2n, ocReportType: HOST, ocValidityDuration: 0 }] };
    expect((await tally(gw, 50))[2001]).toEqual(near(10, 2));
    pass(1);
    expect((await tally(gw, 50))[2001]).toEqual(near(30, 2));
    pass(1.1);
    expect((await tally(gw, 50))[2001]).toBe(50);
  });

  const behind = { originHost: "far.example.org", reports: [olr()] };
  const toFar = { destinationHost: "far.example.org" };
  it.each([
    ["from a peer outside acceptFrom", { reports: [olr()] }, { acceptFrom: [] }, {}],
    ["from behind a peer outside acceptForwardedFrom", behind, { acceptForwardedFrom: [] }, toFar],
    [
      "about a realm that was not asked",
      { originRealm: "rival.net", reports: [olr({ ocReportType: REALM_REPORT })] },
      true,
      { destinationRealm: "rival.net" },
    ],
    [
      "about a peer that is not adjacent",
      { reports: [olr({ ocReportType: PEER, sourceid: "far.example.org" })] },
      true,
      {},
    ],
    ["of an unknown type", { reports: [olr({ ocReportType: 9 })] }, true, {}],
  ])("%s is neither obeyed nor kept", async (_, values, overloadControl, next) => {
    const { gw, answer } = await told(values, { overloadControl });
    expect(answer.hasAvp(623)).toBe(false);
    expect((await tally(gw, 5, () => next, { connection: gw.peer.connection }))[THROTTLED]).toBe(0);
  });

  it("from behind a trusted peer holds back the requests for that host only", async () => {
    const { gw } = await told(behind);
    expect([(await tally(gw, 5, () => toFar))[THROTTLED], (await tally(gw, 5))[THROTTLED]]).toEqual([5, 0]);
  });

  it("cannot silence another server", async () => {
    const [rogue, other] = [await scriptedServer(), await server({ name: "ocs2" })];
    const gw = await client([rogue, other]);
    rogue.values = { originHost: other.originHost, reports: [olr()] };
    await gw.app.sendRequest(ccr(), { connection: gw.peer.connection });
    expect((await tally(gw, 5, () => ({ destinationHost: other.originHost })))[2001]).toBe(5);
  });

  it("is ignored if it is malformed or beyond 100%, and its answer is delivered", async () => {
    const { gw } = await told({ reports: [olr({ ocReductionPercentage: 101 })] });
    expect((await tally(gw, 5))[2001]).toBe(5);
    const handler = (app, request) => {
      const answer = grant(app, request);
      const shortNumber = new Avp(624, 0, { payload: Buffer.alloc(3) }).asBytes();
      for (const code of [621, 623, 650])
        answer.additionalAvps.push(new Avp(code, 0, { payload: Buffer.from("0123456789") }));
      answer.additionalAvps.push(new Avp(623, 0, { payload: shortNumber }));
      return answer;
    };
    const sloppy = await server({ name: "sloppy", overloadControl: false, handler });
    expect((await tally(await client(await agentOf([sloppy])), 5))[2001]).toBe(5);
  });

  it("finds no room beyond its peer's share of the table, until others have expired", async () => {
    const { ocs, gw } = await told({});
    const reportOn = async (index) => {
      ocs.values = { originHost: `h${index}.example.org`, reports: [olr({ ocValidityDuration: 5 })] };
      await ask(gw);
      ocs.values = {};
    };
    const isObeyed = async (index) =>
      (await tally(gw, 1, () => ({ destinationHost: `h${index}.example.org` })))[THROTTLED] === 1;
    for (let index = 1; index <= MAX_REPORTS_PER_PEER + 1; index++) await reportOn(index);
    expect([await isObeyed(MAX_REPORTS_PER_PEER), await isObeyed(MAX_REPORTS_PER_PEER + 1)]).toEqual([true, false]);
    pass(8);
    await reportOn(0);
    expect(await isObeyed(0)).toBe(true);
  });
});

describe("choosing a peer", () => {
  it("diverts a host's percentage to another, but not the requests that are bound to it", async () => {
    const servers = [
      await server({ overloadControl: { load: false } }),
      await server({ name: "ocs2", overloadControl: { load: false } }),
    ];
    const gw = await client(servers);
    await gw.app.sendRequest(ccr({ sessionId: "bound" }), { connection: gw.peer.connection });
    servers[0].node.reportOverload({ reduction: 50 });
    expect((await tally(gw, 400))[2001]).toBe(400);
    expect(servers[0].requests.length).toEqual(near(100, 15));
    const elsewhere = servers[1].requests.length;
    expect((await tally(gw, 40, () => ({ sessionId: "bound" })))[THROTTLED]).toEqual(near(20, 2));
    expect((await tally(gw, 40, () => ({ destinationHost: servers[0].originHost })))[THROTTLED]).toEqual(near(20, 2));
    expect(servers[1].requests).toHaveLength(elsewhere);
  });

  it("diverts to a route's spare server only what has no session to follow", async () => {
    const servers = [await server(), await server({ name: "spare" })];
    const gw = await client(servers);
    gw.node.addRoute({ realm: REALM, peers: gw.peers.map((peer, priority) => ({ peer, priority })) });
    servers[0].node.reportOverload({ reduction: 100 });
    await tally(gw, 10, () => ({ destinationRealm: REALM, ccRequestType: C.E_CC_REQUEST_TYPE_EVENT_REQUEST }));
    expect(servers.map(({ requests }) => requests.length)).toEqual([1, 9]);
    expect((await tally(gw, 5, () => ({ destinationRealm: REALM })))[THROTTLED]).toBe(5);
  });

  it.each([
    [true, 300],
    [false, 200],
  ])("with load: %s gives %i of 400 to the peer with three times the room", async (load, expected) => {
    const servers = [await scriptedServer(), await scriptedServer({ name: "ocs2" })];
    for (const [index, each] of servers.entries()) {
      each.values = { load: { loadType: 0, loadValue: [60_000n, 20_000n][index], sourceid: each.originHost } };
    }
    await tally(await client(servers, { overloadControl: { load } }), 400);
    expect(servers[0].requests.length).toEqual(near(expected, 20));
  });
});

describe("an agent", () => {
  const toHost = () => ({ destinationRealm: REALM, destinationHost: "ocs.example.org" });
  const toRealm = () => ({ destinationRealm: REALM });

  it("acts for a client without overload control, which sees none of it", async () => {
    const ocs = await server();
    ocs.node.reportOverload({ reduction: 50 });
    const gw = await client(await agentOf([ocs]), { overloadControl: false });
    const answer = await ask(gw, toHost());
    expect([answer.hasAvp(621), answer.hasAvp(623)]).toEqual([false, false]);
    expect(await tally(gw, 100, toHost)).toEqual({ 2001: near(50, 1), 5012: near(50, 1), [THROTTLED]: 0 });
  });

  it.each([
    ["host", toHost],
    ["realm", toRealm],
  ])("leaves a %s report to a client that obeys it", async (type, values) => {
    const ocs = await server();
    ocs.node.reportOverload({ reduction: 50 });
    ocs.node.reportOverload({ reduction: 50, type });
    const gw = await client(await agentOf([ocs]));
    expect(await tally(gw, 100, values)).toEqual({ 2001: near(50, 2), [THROTTLED]: near(50, 2) });
  });

  it("diverts for any client when it is the one to choose the server", async () => {
    const servers = [await server(), await server({ name: "ocs2" })];
    servers[0].node.reportOverload({ reduction: 100 });
    expect((await tally(await client(await agentOf(servers)), 40, toRealm))[2001]).toBe(40);
    expect(servers[0].requests).toHaveLength(1);
  });

  it("puts its own peer report and load in place of those from behind it", async () => {
    const ocs = await server();
    const inner = await agentOf([ocs], { name: "inner" });
    const outer = await agentOf([inner]);
    inner.node.reportOverload({ reduction: 0 });
    outer.node.reportOverload({ rate: 500 });
    ocs.node.reportOverload({ reduction: 1 });
    const answer = await ask(await client(outer), toRealm());
    expect(ocs.requests[0].findAvp([621, 0], [649, 0]).value).toBe("inner.example.org");
    expect(answer.findAvp([621, 0]).value.map(({ value }) => value)).toEqual([0x11n, "dra.example.org", 4n]);
    expect(reportsIn(answer)).toMatchObject([
      { type: HOST, reduction: 1 },
      { type: PEER, rate: 500, reduction: undefined, source: "dra.example.org" },
    ]);
    const loads = answer.findAvps([650, 0]).map(({ value }) => [value[0].value, value[2].value]);
    expect(loads).toEqual([
      [0, "ocs.example.org"],
      [1, "dra.example.org"],
    ]);
  });

  it("that is overloaded loses even a session's requests to another agent", async () => {
    const ocs = await server();
    const agents = [await agentOf([ocs]), await agentOf([ocs], { name: "dra2" })];
    const gw = await client(agents);
    agents[0].node.reportOverload({ reduction: 100 });
    await gw.app.sendRequest(ccr({ sessionId: "s", ...toHost() }), { connection: gw.peer.connection });
    expect((await tally(gw, 10, () => ({ sessionId: "s", ...toHost() })))[2001]).toBe(10);
    expect(ocs.requests.filter(({ connection }) => connection.hostIdentity === "dra2.example.org")).toHaveLength(10);
  });
});
