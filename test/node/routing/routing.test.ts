import { AbortSessionRequest, Application, constants as C, NotRoutable, ReAuthRequest } from "ts-diameter";
import { EmptyAnswer, SpendingStatusNotificationRequest } from "ts-diameter";
import { describe, expect, it } from "vitest";
import {
  ccr,
  connectClient,
  grant,
  holdingHandler,
  Inbox,
  LOOPBACK,
  makeNode,
  nextEvent,
} from "../../support/nodes.js";
import { REALM, startServer } from "../../support/nodes.js";
import { RawPeer, rawAvp, withBytes } from "../../support/raw-peer.js";

const rar = (values) => new ReAuthRequest({ sessionId: "s;1", reAuthRequestType: 0, ...values });

async function twoServers(options = {}) {
  const servers = [await startServer({ name: "one" }), await startServer({ name: "two" })];
  const client = await connectClient(servers, options);
  const answerer = async (request, sendOptions) =>
    (await client.app.sendRequest(request, sendOptions)).originHost.split(".")[0];
  return { ...client, answerer };
}

describe("a request", () => {
  it("goes to the peers in turn, and to the one that Destination-Host names", async () => {
    const { answerer } = await twoServers();
    expect([await answerer(ccr()), await answerer(ccr()), await answerer(ccr())]).toEqual(["one", "two", "one"]);
    expect(await answerer(ccr({ destinationHost: "ONE.example.org" }))).toBe("one");
  });

  it("goes to the peer with the fewest outstanding", async () => {
    const slow = await startServer({ name: "one", handler: holdingHandler().handler });
    const { app } = await connectClient([slow, await startServer({ name: "two" })]);
    app.sendRequest(ccr()).catch(() => {});
    for (let i = 0; i < 3; i++) expect((await app.sendRequest(ccr())).originHost).toBe("two.example.org");
  });

  it.each([
    [100, ["one", "one", "one"]],
    [0, ["one", "two", "one"]],
  ])("of one session, with maxStickySessions %i, goes to %j", async (maxStickySessions, expected) => {
    const { answerer } = await twoServers({ maxStickySessions });
    const send = () => answerer(ccr({ sessionId: "sticky" }));
    expect([await send(), await send(), await send()]).toEqual(expected);
  });

  it("obeys peerRouteSelectFunc, filter, pick and connection", async () => {
    const { answerer, peers } = await twoServers({ peerRouteSelectFunc: (node, app, message, all) => all.at(-1) });
    expect([await answerer(ccr()), await answerer(ccr())]).toEqual(["two", "two"]);
    expect(await answerer(ccr(), { filter: (peer) => peer === peers[0] })).toBe("one");
    expect(await answerer(ccr(), { pick: (all) => all[0] })).toBe("one");
    expect(await answerer(ccr(), { connection: peers[0].connection })).toBe("one");
    await expect(answerer(ccr(), { pick: () => undefined })).rejects.toThrow(NotRoutable);
  });

  it("for an unknown realm goes to a default peer", async () => {
    const { app } = await connectClient(await startServer(), { peer: { isDefault: true } });
    expect((await app.sendRequest(ccr({ destinationRealm: "far.net" }))).resultCode).toBe(3003);
  });

  it("never goes to a peer that lacks its application", async () => {
    const { node } = await connectClient(await startServer());
    const other = new Application(C.APP_3GPP_GX);
    node.addApplication(other);
    expect(other.isReady).toBe(false);
    await expect(other.sendRequest(ccr())).rejects.toThrow(/application 16777238/);
  });

  it("can be routed and sent in two steps", async () => {
    const { app, node, peer } = await connectClient(await startServer());
    const answered = new Promise((resolve) => (app.handleAnswer = resolve));
    const [connection, request] = node.routeRequest(
      app,
      ccr({ originHost: "gw", originRealm: REALM, destinationRealm: REALM }),
    );
    expect(connection).toBe(peer.connection);
    node.sendMessage(connection, request);
    expect((await answered).resultCode).toBe(2001);
  });
});

describe("a server's request", () => {
  it("has the P bit", () => {
    const requests = [rar(), new AbortSessionRequest(), new SpendingStatusNotificationRequest()];
    expect(requests.map((request) => request.header.isProxyable)).toEqual([true, true, true]);
  });

  it("reaches the client named, over its accepted link, and again after a reconnect", async () => {
    const server = await startServer();
    await connectClient(server, { name: "bystander" });
    const client = await connectClient(server, { app: { requestHandler: grant } });
    const reAuth = () => server.app.sendRequest(rar({ destinationHost: "gw.example.org" }));
    expect(await reAuth()).toMatchObject({ resultCode: 2001, originHost: "gw.example.org" });
    const down = nextEvent(server.node, "peerDown");
    await Promise.all([client.node.stop(), down]);
    await client.node.start();
    await client.app.waitForReady();
    expect((await reAuth()).resultCode).toBe(2001);
  });

  it("is not handed to another client when the one named has gone, at first or by failover", async () => {
    const server = await startServer();
    await connectClient(server, { name: "bystander", app: { requestHandler: grant } });
    const client = await RawPeer.open(server);
    const reAuth = () => server.app.sendRequest(rar({ destinationHost: client.originHost }));
    const pending = reAuth();
    await client.next();
    client.connection.destroy();
    await expect(pending).rejects.toThrow(EmptyAnswer);
    await expect(reAuth()).rejects.toThrow(NotRoutable);
  });

  it.each([REALM, "far.net"])("reaches a client of %s behind a relay", async (destinationRealm) => {
    const server = await startServer();
    await RawPeer.open(server, { originHost: "bystander.example.org" });
    const relay = await RawPeer.open(server, { cer: { authApplicationId: C.APP_RELAY } });
    const sent = server.app.sendRequest(rar({ destinationHost: "hidden.example.org", destinationRealm }));
    relay.send(relay.answer(await relay.next()));
    expect((await sent).resultCode).toBe(2001);
  });
});

describe("an answer", () => {
  it("leaves on the connection of its request, when two peers use the same ids", async () => {
    const { held, handler } = holdingHandler();
    const server = await startServer({ handler });
    const raws = [
      await RawPeer.open(server, { originHost: "a.org" }),
      await RawPeer.open(server, { originHost: "b.org" }),
    ];
    const header = { hopByHopIdentifier: 5, endToEndIdentifier: 5 };
    for (const raw of raws) raw.send(raw.ccr({ header, sessionId: raw.originHost }));
    for (const { release } of (await held.take(2)).reverse()) release();
    for (const raw of raws) expect((await raw.next()).sessionId).toBe(raw.originHost);
  });
});

describe("an application with the relay id", () => {
  class Forwarder extends Application {
    readonly failures = new Inbox();

    override receiveRequest(request) {
      const onFailure = (error) => {
        this.failures.push(error);
        this.sendAnswer(this.generateAnswer(request, { resultCode: 3002 }));
      };
      this.dispatch(request, undefined, request.connection, (answer) => this.sendAnswer(answer), onFailure);
    }
  }

  async function startForwarder() {
    const node = makeNode("dra", { ipAddresses: LOOPBACK, tcpPort: 0, acceptPeer: () => true });
    const app = new Forwarder(C.APP_RELAY);
    node.addApplication(app);
    await node.start();
    const open = (originHost) => RawPeer.open({ port: node.tcpPort }, { originHost });
    return { app, open };
  }

  it("passes on a request that breaks its grammar, byte for byte, and restores the Hop-by-Hop id", async () => {
    const { open } = await startForwarder();
    const [client, first, second] = [await open("gw.org"), await open("one.org"), await open("two.org")];
    expect(client.received.all[0].authApplicationId).toEqual([C.APP_RELAY]);
    const request = client.ccr({ serviceContextId: undefined });
    const bytes = withBytes(request, rawAvp(777_777, Buffer.alloc(3)));
    client.send(bytes);
    const routeRecord = rawAvp(C.AVP_ROUTE_RECORD, Buffer.from("gw.org"));
    expect((await first.next()).asBytes().subarray(16)).toEqual(Buffer.concat([bytes.subarray(16), routeRecord]));
    first.connection.destroy();
    const forwarded = await second.next();
    expect(forwarded.header.isRetransmit).toBe(true);
    const answer = second.answer(forwarded);
    second.send(answer);
    answer.header.hopByHopIdentifier = request.header.hopByHopIdentifier;
    expect((await client.next()).asBytes()).toEqual(answer.asBytes());
  });

  it("never sends a request back, and does not get one that names its host", async () => {
    const { app, open } = await startForwarder();
    const client = await open("gw.org");
    expect((await client.ask(client.ccr())).resultCode).toBe(3002);
    expect(await app.failures.next()).toBeInstanceOf(NotRoutable);
    expect((await client.ask(client.ccr({ destinationHost: "dra.example.org" }))).resultCode).toBe(3007);
  });
});
