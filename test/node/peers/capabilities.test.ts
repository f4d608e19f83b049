import { Application, CapabilitiesError, constants as C, DISCONNECT_REASON_CER_REJECTED } from "ts-diameter";
import { DISCONNECT_REASON_FAILED_CONNECT_CE, PEER_READY } from "ts-diameter";
import { describe, expect, it } from "vitest";
import { ccr, connectClient, GY, Inbox, LOOPBACK, makeNode, nextEvent, REALM } from "../../support/nodes.js";
import { startClient, startServer } from "../../support/nodes.js";
import { RawPeer, rawAvp, withBytes } from "../../support/raw-peer.js";

async function ceaFor(cer, server) {
  const raw = await RawPeer.connect(server);
  return { raw, cea: await raw.ask(raw.cer(cer)) };
}

const uint32 = (value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");

describe("a node that accepts", () => {
  it("advertises itself, with no M bit on Product-Name or Firmware-Revision", async () => {
    const { cea } = await ceaFor({}, await startServer({ firmwareRevision: 3, vendorId: 7, stateId: 99 }));
    expect(cea).toMatchObject({ resultCode: 2001, originHost: "ocs.example.org", originRealm: REALM });
    expect(cea).toMatchObject({ hostIpAddress: LOOPBACK, vendorId: 7, originStateId: 99, authApplicationId: [GY] });
    expect(cea.errors).toEqual([]);
    const withoutM = cea.avps.filter((avp) => !avp.isMandatory).map((avp) => avp.name);
    expect(withoutM).toEqual(["Product-Name", "Firmware-Revision"]);
  });

  it("advertises a 3GPP application both plainly and with its vendor", async () => {
    const id = C.APP_3GPP_S6A_S6D;
    const { cea } = await ceaFor({ authApplicationId: id }, await startServer({ id }));
    expect(cea).toMatchObject({ authApplicationId: [id], supportedVendorId: [10415] });
    expect(cea.vendorSpecificApplicationId).toMatchObject([{ vendorId: 10415, authApplicationId: id }]);
  });

  it.each([
    ["one of several", { authApplicationId: [1, GY, 5] }],
    ["the relay id", { authApplicationId: C.APP_RELAY }],
    ["Acct-Application-Id", { authApplicationId: [], acctApplicationId: GY }],
    ["a vendor's", { authApplicationId: [], vendorSpecificApplicationId: { vendorId: 10415, authApplicationId: GY } }],
  ])("finds a common application in %s", async (_, cer) => {
    expect((await ceaFor(cer, await startServer())).cea.resultCode).toBe(2001);
  });

  it("accepts a Vendor-Specific-Application-Id with two Vendor-Ids", async () => {
    const raw = await RawPeer.connect(await startServer());
    const members = [rawAvp(266, uint32(10415)), rawAvp(266, uint32(13019)), rawAvp(258, uint32(GY))];
    const cea = await raw.ask(withBytes(raw.cer({ authApplicationId: [] }), rawAvp(260, Buffer.concat(members))));
    expect(cea.resultCode).toBe(2001);
  });

  it.each([
    [3010, "an unknown peer", {}, { acceptPeer: undefined }],
    [3010, "a peer that acceptPeer refuses", {}, { acceptPeer: () => Promise.resolve(false) }],
    [5012, "a peer on which acceptPeer throws", {}, { acceptPeer: () => Promise.reject(new Error("secret")) }],
    [5010, "no common application", { authApplicationId: 5 }, {}],
    [5017, "no common security", { inbandSecurityId: 1 }, {}],
    [5005, "a CER without Product-Name", { productName: undefined }, {}],
  ])("answers %i to %s, and closes", async (resultCode, _, cer, options) => {
    const server = await startServer(options);
    const refused = nextEvent(server.node, "connectionRefused");
    const { raw, cea } = await ceaFor(cer, server);
    expect([cea.resultCode, cea.header.isError]).toEqual([resultCode, resultCode === 3010]);
    expect(cea.errors).toEqual([]);
    expect(cea.asBytes().includes("secret")).toBe(false);
    await Promise.all([raw.closed, refused]);
    expect(server.node.peers.size).toBe(0);
  });

  it("leaves the Result-Code out of a refusal's text, so that the other side's error names it once", async () => {
    const { node, peer } = await startClient(await startServer({ acceptPeer: undefined }), {
      peer: { isPersistent: false },
    });
    await expect(node.connectPeer(peer)).rejects.toThrow(/is not a known peer" \(3010\)$/);
  });

  it("knows a configured peer in any case of letters, without asking acceptPeer", async () => {
    const server = await startServer({ acceptPeer: () => false });
    const peer = server.node.addPeer("aaa://RAW.example.org", REALM);
    const raw = await RawPeer.open(server, { originHost: "raw.EXAMPLE.org" });
    expect(peer.connection).toMatchObject({ state: PEER_READY, isReceiver: true, nodeName: "RAW.example.org" });
    const request = raw.ccr({ destinationRealm: "EXAMPLE.ORG", destinationHost: "OCS.example.org" });
    expect((await raw.ask(request)).resultCode).toBe(2001);
  });

  it("serves nothing before the CER", async () => {
    const server = await startServer();
    const raw = await RawPeer.connect(server);
    raw.send(raw.ccr(), raw.cer());
    await raw.closed;
    expect([raw.received.all, server.requests]).toEqual([[], []]);
  });

  it("holds a request behind the CER until a slow acceptPeer has decided", async () => {
    const asked = new Inbox();
    const acceptPeer = (cer, connection) => new Promise((admit) => asked.push({ cer, connection, admit }));
    const server = await startServer({ acceptPeer });
    const raw = await RawPeer.connect(server);
    raw.send(raw.cer(), raw.ccr());
    const { cer, connection, admit } = await asked.next();
    expect([cer.originHost, connection.ip, server.requests]).toEqual(["raw.example.org", "127.0.0.1", []]);
    admit(true);
    expect((await raw.received.take(2)).map((answer) => [answer.code, answer.result])).toEqual([
      [257, 2001],
      [272, 2001],
    ]);
  });

  it("closes a connection that sends no CER in time, by the node's setting or its peer's", async () => {
    await (
      await RawPeer.connect(await startServer({ cerTimeout: 0.01 }))
    ).closed;
    const server = await startServer({ cerTimeout: 1000 });
    server.node.addPeer("aaa://raw.example.org", REALM, { ipAddresses: LOOPBACK, cerTimeout: 0.01 });
    const refused = nextEvent(server.node, "connectionRefused");
    await (
      await RawPeer.connect(server)
    ).closed;
    expect((await refused)[0].message).toMatch(/more than 0.01 s/);
  });

  it("refuses a second connection from one host, and tests the first", async () => {
    const server = await startServer();
    const first = await RawPeer.open(server);
    const second = await ceaFor({}, server);
    expect(second.cea.resultCode).toBe(4003);
    expect(second.cea.errorMessage).toBe("There is already a connection with this Origin-Host");
    await second.raw.closed;
    await first.answerWatchdogs(1);
    expect((await first.ask(first.ccr())).resultCode).toBe(2001);
  });

  it("refuses a second CER on an open connection, and stays up", async () => {
    const raw = await RawPeer.open(await startServer());
    expect((await raw.ask(raw.cer())).resultCode).toBe(5012);
    expect((await raw.ask(raw.dwr())).resultCode).toBe(2001);
  });

  it("shows another identity on a listener, and to one peer", async () => {
    const capabilities = { originHost: "ocs.other.net", originRealm: "other.net", productName: "Other" };
    const server = await startServer({ listenOn: [{ port: 0, capabilities }] });
    const raw = await RawPeer.open(server.node.boundListeners[1]);
    expect(raw.received.all[0]).toMatchObject(capabilities);
    const answer = await raw.ask(raw.ccr({ destinationRealm: "other.net", destinationHost: "ocs.other.net" }));
    expect(answer).toMatchObject({ resultCode: 2001, originHost: "ocs.other.net", originRealm: "other.net" });

    server.node.addPeer("aaa://vip.example.org", REALM, { capabilities: { productName: "For you" } });
    expect((await ceaFor({ originHost: "vip.example.org" }, server)).cea.productName).toBe("For you");
  });
});

describe("a node that dials", () => {
  async function dialRaw(peerOptions = {}, uriHost = "raw.example.org") {
    const listener = await RawPeer.listen();
    const node = makeNode("gw");
    node.addApplication(new Application(GY));
    await node.start();
    const peer = node.addPeer(`aaa://${uriHost}:${listener.port}`, undefined, {
      ipAddresses: LOOPBACK,
      ...peerOptions,
    });
    const outcome = node.connectPeer(peer).catch((error) => error);
    const raw = await listener.accept();
    return { node, peer, raw, cer: await raw.next(), outcome };
  }

  it("reads the peer's capabilities, and learns its realm", async () => {
    const { peer, raw, cer, outcome } = await dialRaw();
    expect(cer.errors).toEqual([]);
    raw.send(raw.cea(cer, { originRealm: "far.net", firmwareRevision: 8, acctApplicationId: [3] }));
    const connection = await outcome;
    expect(connection).toMatchObject({ isSender: true, hostIdentity: "raw.example.org", acctApplicationIds: [3] });
    expect(peer.capabilities).toMatchObject({ productName: "raw", firmwareRevision: 8, hostIpAddresses: LOOPBACK });
    expect([peer.realmName, peer.disconnectedSince]).toEqual(["far.net", -1]);
    expect(peer.lastConnect).toBeGreaterThan(1.7e9);
  });

  it.each([
    [3010, "a refusal", { resultCode: 3010 }],
    [5010, "a CEA with no common application", { authApplicationId: [5] }],
    [5017, "a CEA that demands TLS", { inbandSecurityId: [1] }],
    [3010, "a CEA from another host", { originHost: "other.example.org" }],
  ])("fails with %i on %s, and closes", async (resultCode, _, values) => {
    const { peer, raw, cer, outcome } = await dialRaw();
    raw.send(raw.cea(cer, values));
    expect(await outcome).toBeInstanceOf(CapabilitiesError);
    expect([(await outcome).resultCode, peer.disconnectReason]).toEqual([resultCode, DISCONNECT_REASON_CER_REJECTED]);
    await raw.closed;
  });

  it.each([
    ["an address", {}, "127.0.0.1"],
    ["a name that is not to be verified", { verifyIdentity: false }, "localhost"],
  ])("takes any identity from a peer given by %s", async (_, options, host) => {
    const { node, raw, cer, outcome } = await dialRaw(options, host);
    raw.send(raw.cea(cer));
    expect(await node.waitForConnection("raw.example.org")).toBe(await outcome);
  });

  it.each([
    ["no CEA in time", { ceaTimeout: 0.2 }, () => {}],
    ["another message first", {}, (raw) => raw.send(raw.dwr())],
    ["a close", {}, (raw) => raw.connection.destroy()],
  ])("gives up on %s", async (_, options, act) => {
    const { peer, raw, outcome } = await dialRaw(options);
    act(raw);
    expect((await outcome).message).toMatch(/Capabilities exchange failed/);
    expect(peer.disconnectReason).toBe(DISCONNECT_REASON_FAILED_CONNECT_CE);
    await raw.closed;
  });

  it("serves a request right behind the CEA", async () => {
    const listener = await RawPeer.listen();
    await startClient(listener, {
      app: { requestHandler: (app, rar) => app.generateAnswer(rar, { resultCode: 2002 }) },
    });
    const raw = await listener.accept();
    raw.send(raw.cea(await raw.next()), raw.ccr());
    expect((await raw.next()).resultCode).toBe(2002);
  });

  it("shows another identity to one peer, in its requests too", async () => {
    const server = await startServer();
    const { app } = await connectClient(server, { peer: { capabilities: { originHost: "alias.example.org" } } });
    await app.sendRequest(ccr());
    expect([...server.node.peers.keys(), server.requests[0].originHost]).toEqual([
      "alias.example.org",
      "alias.example.org",
    ]);
  });
});
