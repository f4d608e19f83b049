import {
  AccountingRequest,
  constants as C,
  NotRoutable,
  ReAuthRequest,
  RedirectApplication,
  RelayApplication,
} from "ts-diameter";
import { describe, expect, it } from "vitest";
import {
  ccr,
  connectClient,
  grant,
  holdingHandler,
  LOOPBACK,
  makeNode,
  nextEvent,
  REALM,
  startServer,
} from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";

const rar = (destinationHost) => new ReAuthRequest({ sessionId: "s;1", reAuthRequestType: 0, destinationHost });
const uriOf = ({ originHost, port }) => `aaa://${originHost}:${port}`;

async function startAgent(app) {
  const node = makeNode("agent", { ipAddresses: LOOPBACK, tcpPort: 0, acceptPeer: () => true });
  node.addApplication(app);
  await node.start();
  return { node, originHost: node.originHost, port: node.tcpPort };
}

describe("a request for one client", () => {
  it("reaches no other, whether that client is unknown, down or on a route", async () => {
    const server = await startServer();
    const down = server.node.addPeer("aaa://down.example.org:1", REALM, { ipAddresses: LOOPBACK });
    await RawPeer.open(server);
    await expect(server.app.sendRequest(rar("unknown.example.org"))).rejects.toThrow(NotRoutable);
    await expect(server.app.sendRequest(rar("down.example.org"))).rejects.toThrow(NotRoutable);
    server.node.addRoute({ peers: [down, "raw.example.org"] });
    await expect(server.app.sendRequest(rar("down.example.org"))).rejects.toThrow(NotRoutable);
  });

  it("reaches no other that the server has dialled", async () => {
    const { app } = await connectClient([await startServer({ name: "mme1" }), await startServer({ name: "mme2" })]);
    await expect(app.sendRequest(rar("mme3.example.org"))).rejects.toThrow(NotRoutable);
  });

  it("goes through the proxy that its host was heard from", async () => {
    const server = await startServer();
    const proxies = [
      await RawPeer.open(server, { originHost: "a.org" }),
      await RawPeer.open(server, { originHost: "b.org" }),
    ];
    for (const [index, proxy] of proxies.entries()) await proxy.ask(proxy.ccr({ originHost: `gw${index}.org` }));
    for (const index of [1, 1, 0]) {
      const sent = server.app.sendRequest(rar(`GW${index}.org`));
      proxies[index].send(proxies[index].answer(await proxies[index].next()));
      expect((await sent).originHost).toBe(proxies[index].originHost);
    }
  });
});

describe("a redirect", () => {
  it("gives the request its new Destination-Host, and runs prepareRequest again", async () => {
    const two = await startServer({ name: "two" });
    const handler = (app, request) => Object.assign(grant(app, request, 3006), { redirectHost: [uriOf(two)] });
    const { app } = await connectClient([await startServer({ handler }), two]);
    const prepareRequest = (request, { hostIdentity }) => void request.routeRecord.push(hostIdentity);
    expect((await app.sendRequest(ccr({ destinationHost: "ocs.example.org" }), { prepareRequest })).result).toBe(2001);
    expect(two.requests[0]).toMatchObject({ destinationHost: "two.example.org", routeRecord: ["two.example.org"] });
  });

  it("brings its host no other user's requests, and does not undo disconnectPeer", async () => {
    const servers = { alice: await startServer({ name: "one" }), bob: await startServer({ name: "two" }) };
    const locator = new RedirectApplication();
    locator.findRedirect = ({ userName }) => ({ hosts: [uriOf(servers[userName])] });
    const { node, app } = await connectClient(await startAgent(locator));
    const anywhere = new app.constructor(app.applicationId);
    node.addApplication(anywhere);
    for (const server of Object.values(servers)) node.addPeer(uriOf(server), REALM, { ipAddresses: LOOPBACK });
    for (const userName of ["alice", "bob", "bob", "bob", "alice", "alice"]) {
      expect((await anywhere.sendRequest(ccr({ userName }))).originHost).toBe(servers[userName].originHost);
    }
    await node.disconnectPeer("one.example.org");
    expect((await anywhere.sendRequest(ccr({ userName: "alice" }))).resultCode).toBe(3006);
  });
});

it("a peer that left with BUSY is dialled for a request, at most once per reconnectWait", async () => {
  const server = await startServer();
  const { node, app } = await connectClient(server, { reconnectWait: 600 });
  const leaveAndReturn = async () => {
    await Promise.all([nextEvent(node, "peerDown"), server.node.stop({ disconnectCause: C.E_DISCONNECT_CAUSE_BUSY })]);
    await server.node.start();
  };
  await leaveAndReturn();
  expect((await Promise.all([app.sendRequest(ccr()), app.sendRequest(ccr())])).map((each) => each.result)).toEqual([
    2001, 2001,
  ]);
  await leaveAndReturn();
  await expect(app.sendRequest(ccr())).rejects.toThrow(NotRoutable);
});

it("an agent's 3002 says which cause it has, and names no host", async () => {
  const silent = await startServer({ handler: holdingHandler().handler });
  const relay = await startAgent(new RelayApplication({ requestOptions: { timeout: 0.05 } }));
  const peer = relay.node.addPeer(uriOf(silent), "silent.org", { ipAddresses: LOOPBACK });
  relay.node.addRoute({ realm: "down.org", peers: [relay.node.addPeer("aaa://down.org", "down.org")] });
  await relay.node.connectPeer(peer);
  const { app } = await connectClient(relay);
  const ask = async (values) => {
    const { resultCode, errorMessage } = await app.sendRequest(ccr(values));
    return `${resultCode} ${errorMessage}`;
  };
  expect(await ask({ destinationHost: silent.originHost })).toBe("3002 No answer came from the next hop in time");
  expect(await ask({ destinationRealm: "down.org" })).toBe("3002 All peers that lead to the destination are down");
  expect(await ask({ destinationHost: "down.org" })).toBe("3002 The Destination-Host is down");
  await relay.node.removePeer(peer);
  expect(await ask({})).toBe("3002 No route leads to the application in that realm");
});

describe("a request with an earlier one's End-to-End id", () => {
  it("is no duplicate in another session", async () => {
    const server = await startServer();
    const raw = await RawPeer.open(server);
    const ask = async (sessionId) =>
      (await raw.ask(raw.ccr({ sessionId, header: { endToEndIdentifier: 1 } }))).sessionId;
    expect([await ask("gw;1;1"), await ask("gw;2;1"), await ask("gw;1;1")]).toEqual(["gw;1;1", "gw;2;1", "gw;1;1"]);
    expect(server.requests).toHaveLength(2);
  });
});

it("an accounting record is known by its session and number, once it has been taken", async () => {
  const results = [4002, 2001, 2001];
  const server = await startServer({ id: 3, handler: (app, request) => grant(app, request, results.shift()) });
  const { app } = await connectClient(server, { id: 3 });
  const send = async (accountingRecordNumber) =>
    (await app.sendRequest(new AccountingRequest({ sessionId: "s", accountingRecordType: 3, accountingRecordNumber })))
      .result;
  expect([await send(1), await send(1), await send(1), await send(2)]).toEqual([4002, 2001, 2001, 2001]);
  expect(server.requests.map((each) => each.accountingRecordNumber)).toEqual([1, 1, 2]);
});
