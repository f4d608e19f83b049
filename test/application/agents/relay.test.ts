import fc from "fast-check";
import { constants as C, ProtocolError, RelayApplication, SimpleThreadingApplication } from "ts-diameter";
import { describe, expect, test } from "vitest";
import { ccr, connectClient, GY, holdingHandler, nextEvent, REALM, startServer } from "../../support/nodes.js";
import { rawAvp, RawPeer, withBytes } from "../../support/raw-peer.js";
import { startAgent, startRelay } from "./support.js";

const ROUTE_RECORD = rawAvp(C.AVP_ROUTE_RECORD, Buffer.from("raw.example.org"));

/** A relay with raw peers on both sides. */
async function startBetween(names = ["ocs"], options = {}) {
  const listeners = await Promise.all(names.map((name) => RawPeer.listen({ originHost: `${name}.${REALM}` })));
  const [relay, ...servers] = await Promise.all([
    startRelay(listeners, options),
    ...listeners.map((each) => each.open()),
  ]);
  return { relay, servers, server: servers[0], client: await RawPeer.open(relay) };
}

async function expectRefusal(client, request, resultCode) {
  const answer = await client.ask(request);
  expect([answer.result, answer.header.isError, answer.originHost]).toEqual([resultCode, true, "dra.example.org"]);
  expect([answer.header.hopByHopIdentifier, answer.sessionId]).toEqual([
    request.header.hopByHopIdentifier,
    request.sessionId,
  ]);
}

test("any command passes with its bytes, flags and End-to-End id, and a Route-Record last; so does its answer", async () => {
  const { server, client } = await startBetween();
  // Codes that the relay does not read, with payloads that fit no type.
  const code = fc.constantFrom(C.AVP_CC_REQUEST_NUMBER, C.AVP_SUBSCRIPTION_ID, C.AVP_EVENT_TIMESTAMP, 99_999);
  const avp = fc.tuple(code, fc.uint8Array(), fc.constantFrom(0, 0x40, 0x5f));
  const avps = fc.array(avp.map(([code, payload, flags]) => rawAvp(code, Buffer.from(payload), { flags })));
  const property = fc.asyncProperty(
    avps,
    fc.constantFrom(272, 8_000_000),
    fc.boolean(),
    async (extra, commandCode, isRetransmit) => {
      const request = client.ccr({ header: { commandCode, isRetransmit } });
      client.send(withBytes(request, ...extra));
      const forwarded = await server.next();
      const expected = withBytes(request, ...extra, ROUTE_RECORD);
      expected.writeUInt32BE(forwarded.header.hopByHopIdentifier, 12);
      expect(forwarded.asBytes()).toEqual(expected);

      const answer = withBytes(forwarded.toAnswer(), ...extra);
      server.send(Buffer.from(answer));
      answer.writeUInt32BE(request.header.hopByHopIdentifier, 12);
      expect((await client.next()).asBytes()).toEqual(answer);
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 50 });
});

test("two clients with the same Hop-by-Hop id each get their own answer", async () => {
  const { relay, server, client } = await startBetween();
  const clients = [client, await RawPeer.open(relay, { originHost: "other.example.org" })];
  for (const each of clients) each.send(each.ccr({ sessionId: each.originHost, header: { hopByHopIdentifier: 5 } }));
  server.send(...(await server.received.take(2)).reverse().map((request) => server.answer(request)));
  for (const each of clients) {
    const answer = await each.next();
    expect([answer.sessionId, answer.header.hopByHopIdentifier]).toEqual([each.originHost, 5]);
  }
});

test("when a server dies its request goes to another, with the T bit and still one Route-Record", async () => {
  const { servers, client } = await startBetween(["ocs1", "ocs2"]);
  const request = client.ccr();
  client.send(request);
  await servers[0].next();
  servers[0].connection.destroy();
  const again = await servers[1].next();
  expect([again.header.isRetransmit, again.header.endToEndIdentifier]).toEqual([
    true,
    request.header.endToEndIdentifier,
  ]);
  expect(again.routeRecord).toEqual(["raw.example.org"]);
  servers[1].send(servers[1].answer(again));
  expect((await client.next()).header.hopByHopIdentifier).toBe(request.header.hopByHopIdentifier);
});

describe("the relay itself answers", () => {
  test.each([
    ["a realm that it does not know", 3003, { destinationRealm: "nowhere.example" }],
    ["its own name in a Route-Record", 3005, { routeRecord: ["a.example.org", "DRA.example.org"] }],
    ["a request that its only server has had", 3002, { routeRecord: ["ocs.example.org"] }],
    ["a request without the P bit", 3002, { header: { isProxyable: false } }],
    ["a request for its own sender", 3002, { destinationHost: "raw.example.org" }],
    ["an application that no server has", 3002, { header: { applicationId: 16_777_251 } }],
    ["a request for itself", 3007, { destinationHost: "dra.example.org" }],
  ])("%s with %i", async (_, resultCode, values) => {
    const { server, client } = await startBetween();
    await expectRefusal(client, client.ccr(values), resultCode);
    expect(server.received.all).toHaveLength(1);
  });

  test("with 3002 when the named server dies, and troubles no other", async () => {
    const { servers, client } = await startBetween(["ocs1", "ocs2"]);
    void servers[0].next().then(() => servers[0].connection.destroy());
    for (let i = 0; i < 2; i++) await expectRefusal(client, client.ccr({ destinationHost: "ocs1.example.org" }), 3002);
    expect(servers[1].received.all).toHaveLength(1);
  });

  test("with 3002 when the server is silent, and then holds nothing", async () => {
    const { relay, client } = await startBetween(["ocs"], {
      app: new RelayApplication({ requestOptions: { timeout: 0.05 } }),
    });
    await expectRefusal(client, client.ccr(), 3002);
    expect([relay.node.outstandingRequests, relay.node.unansweredRequests]).toEqual([0, 0]);
  });

  test("with an Error-Message that names a clear P bit", async () => {
    const { client } = await startBetween();
    const answer = await client.ask(client.ccr({ header: { isProxyable: false } }));
    expect(answer.errorMessage).toBe("The P bit is clear, so the request may not be passed on");
  });

  test("with 3004 at its limit of outstanding requests", async () => {
    const { client } = await startBetween(["ocs"], { maxOutstandingRequests: 1 });
    client.send(client.ccr());
    await expectRefusal(client, client.ccr(), 3004);
  });

  test("with 3002 a request that its Route-Record would make too long", async () => {
    const { client } = await startBetween(["ocs"], { maxMessageSize: 1000 });
    const request = client.ccr();
    request.userName = "x".repeat(992 - request.asBytes().length);
    await expectRefusal(client, request, 3002);
  });

  test("with 5014 an AVP whose length would swallow the Route-Record", async () => {
    const { client } = await startBetween();
    const greedy = rawAvp(99_999, Buffer.alloc(0), { length: 8 + ROUTE_RECORD.length });
    expect((await client.ask(withBytes(client.ccr(), greedy))).result).toBe(5014);
  });

  test("with what an overriding handleRequest throws", async () => {
    class Screening extends RelayApplication {
      handleRequest(request) {
        if (request.userName === "barred") throw new ProtocolError(3003, "Barred");
        return super.handleRequest(request);
      }
    }
    const { server, client } = await startBetween(["ocs"], { app: new Screening() });
    await expectRefusal(client, client.ccr({ userName: "barred" }), 3003);
    client.send(client.ccr({ userName: "welcome" }));
    expect((await server.next()).userName).toBe("welcome");
  });
});

test("a request never goes back where it came from, nor to another client of the realm", async () => {
  const { relay, server, client } = await startBetween();
  await expectRefusal(server, server.ccr(), 3002);
  await relay.node.disconnectPeer("ocs.example.org", { force: true });
  const other = await RawPeer.open(relay, { originHost: "other.example.org" });
  await expectRefusal(other, other.ccr(), 3002);
  expect(client.received.all).toHaveLength(1);
});

test("two relays in a row each leave their Route-Record", async () => {
  const server = await startServer();
  const outer = await startRelay([await startRelay([server], { name: "inner" })]);
  const { app } = await connectClient(outer);
  expect((await app.sendRequest(ccr())).originHost).toBe("ocs.example.org");
  expect(server.requests[0].routeRecord).toEqual(["gw.example.org", "dra.example.org"]);
});

test("a relay that stops still delivers the answers that it owes", async () => {
  const { held, handler } = holdingHandler();
  const relay = await startRelay([await startServer({ handler })]);
  const client = await connectClient(relay);
  const answer = client.app.sendRequest(ccr());
  const { release } = await held.next();
  const stopped = Promise.all([relay.node.stop(), nextEvent(client.node, "peerDown")]);
  await expect.poll(() => client.app.isReady, { timeout: 25_000 }).toBe(false);
  release();
  expect((await answer).resultCode).toBe(2001);
  await stopped;
});

describe("a proxy", () => {
  async function startProxy(servers, requestHandler, options = {}) {
    const proxy = await startAgent(servers, {
      app: new SimpleThreadingApplication(GY, { requestHandler, ...options }),
    });
    proxy.node.addRoute({ peers: proxy.peers });
    return { proxy, client: await RawPeer.open(proxy) };
  }

  const editing = async (app, request) => {
    request.userName = "edited";
    request.proxyInfo.push({ proxyHost: app.node.originHost, proxyState: "mine" });
    return Object.assign(await app.forwardRequest(request), { validityTime: 60 });
  };
  const theirs = { proxyInfo: { proxyHost: "earlier.example.org", proxyState: "theirs" } };

  test("edits both ways, and takes its own Proxy-Info out of the answer", async () => {
    const server = await startServer();
    const { client } = await startProxy([server], editing);
    const request = client.ccr(theirs);
    const answer = await client.ask(request);
    const [seen] = server.requests;
    expect([seen.userName, seen.originHost, seen.proxyInfo.length]).toEqual(["edited", "raw.example.org", 2]);
    expect([seen.avps.at(-1).value, seen.header.endToEndIdentifier]).toEqual([
      "raw.example.org",
      request.header.endToEndIdentifier,
    ]);
    expect([answer.originHost, answer.validityTime, answer.proxyInfo.length]).toEqual(["ocs.example.org", 60, 1]);
    expect(answer.header.hopByHopIdentifier).toBe(request.header.hopByHopIdentifier);
  });

  test("answers with the reason why it could not forward", async () => {
    const { proxy, client } = await startProxy([await startServer()], editing);
    await expectRefusal(client, client.ccr({ routeRecord: "dra.example.org" }), 3005);
    await proxy.node.disconnectPeer(proxy.peers[0]);
    await expectRefusal(client, client.ccr(theirs), 3002);
    expect(client.received.all.at(-1).proxyInfo.map((each) => each.proxyHost)).toEqual(["earlier.example.org"]);
  });

  test.each([
    [true, 2001],
    [false, 3002],
  ])("with isProxy %s answers a request for another host with %i", async (isProxy, resultCode) => {
    const { client } = await startProxy([await startServer()], editing, { isProxy });
    expect((await client.ask(client.ccr({ destinationHost: "ocs.example.org" }))).result).toBe(resultCode);
  });

  test("cannot forward a request that it has not received", async () => {
    const { proxy } = await startProxy([await startServer()], editing);
    await expect(proxy.app.forwardRequest(ccr())).rejects.toThrow("Only a request that was received");
  });
});
