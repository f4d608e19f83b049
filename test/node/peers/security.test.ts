import { Application, Avp, constants as C } from "ts-diameter";
import { MemoryNetwork, TlsTransport } from "ts-diameter/transport";
import { describe, expect, it } from "vitest";
import { ccr, GY, LOOPBACK, makeNode, nextEvent, REALM, startServer } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";
import { authority } from "../../transport/support/certificates.js";

const ca = await authority();
const [ocs, gw, other] = await Promise.all(["ocs", "gw", "other"].map((name) => ca.issue(`${name}.example.org`)));
const foreign = await (await authority("Another authority")).issue("ocs.example.org");

/** Dials, and gives the connection after a request has passed over it. */
async function exchange(uri, options = {}) {
  const node = makeNode("gw", options);
  const app = new Application(GY);
  node.addApplication(app);
  await node.start();
  const connection = await node.connectPeer(node.addPeer(uri, REALM, { ipAddresses: LOOPBACK }));
  await app.sendRequest(ccr());
  return connection;
}

describe("TLS from the first byte", () => {
  async function overTls(serverTls, clientTls) {
    const server = await startServer({ tls: serverTls, tlsPort: 0 });
    return exchange(`aaas://ocs.example.org:${server.node.tlsPort}`, { tls: clientTls });
  }

  it("carries traffic with both certificates verified", async () => {
    expect((await overTls(ocs, gw)).tls.peerCertificate.subject).toBe("CN=ocs.example.org");
  });

  it("presents the certificate last assigned to node.tls, unless that cannot be used", async () => {
    const { node } = await startServer({ tls: foreign, tlsPort: 0 });
    const dial = () => exchange(`aaas://ocs.example.org:${node.tlsPort}`, { tls: gw });
    await expect(dial()).rejects.toThrow(/certificate/i);
    node.tls = ocs;
    const down = nextEvent(node, "peerDown");
    (await dial()).close();
    await down;
    const reported = nextEvent(node, "handlerError");
    node.tls = { ...ocs, key: gw.key };
    expect((await dial()).tls.peerCertificate.subject).toBe("CN=ocs.example.org");
    expect((await reported)[0].message).toMatch(/keeps its earlier certificate.*key values mismatch/);
  });

  it("can do without a client certificate if the server says so", async () => {
    expect((await overTls({ ...ocs, requestCert: false }, { ca: ca.cert })).tls).toBeDefined();
  });

  it.each([
    ["a server of another authority", foreign, gw, /certificate/i],
    ["a server that the client has no reason to trust", ocs, undefined, /certificate/i],
    ["a server with another's certificate", other, gw, /ocs.example.org/],
    ["a client without a certificate", ocs, { ca: ca.cert }, /Capabilities exchange failed|TLS/],
    ["a client whose certificate is not its Origin-Host's", ocs, other, /3010/],
  ])("refuses %s", async (_, serverTls, clientTls, problem) => {
    await expect(overTls(serverTls, clientTls)).rejects.toThrow(problem);
  });

  it("accepts Inband-Security-Id 1, and starts no second handshake", async () => {
    const { node } = await startServer({ tls: ocs, tlsPort: 0 });
    const options = { transport: new TlsTransport(gw), originHost: "gw.example.org", cer: { inbandSecurityId: 1 } };
    const raw = await RawPeer.open({ port: node.tlsPort }, options);
    expect((await raw.ask(raw.ccr())).resultCode).toBe(2001);
  });

  it("keeps an aaas:// peer out of the clear-text port", async () => {
    const server = await startServer({ tls: ocs });
    server.node.addPeer("aaas://gw.example.org");
    await expect(exchange(`aaa://ocs.example.org:${server.port}`)).rejects.toMatchObject({ resultCode: 5017 });
  });
});

describe("in-band TLS", () => {
  async function inband(serverIds, clientIds, { serverTls = ocs, clientTls = gw, transport = undefined } = {}) {
    const server = await startServer({ tls: serverTls, inbandSecurityIds: serverIds, transport });
    const uri = `aaa://ocs.example.org:${server.port}`;
    return { server, outcome: exchange(uri, { tls: clientTls, inbandSecurityIds: clientIds, transport }) };
  }

  it.each([
    [[1], [1], true],
    [[0, 1], [0, 1], true],
    [[0, 1], [1], true],
    [[0, 1], [], false],
    [[], [0, 1], false],
  ])("with %j against %j is used: %s", async (serverIds, clientIds, isUsed) => {
    const { outcome } = await inband(serverIds, clientIds);
    expect((await outcome).tls !== undefined).toBe(isUsed);
  });

  it.each([
    [[1], []],
    [[0], [1]],
  ])("with %j against %j ends in 5017", async (serverIds, clientIds) => {
    await expect((await inband(serverIds, clientIds)).outcome).rejects.toMatchObject({ resultCode: 5017 });
  });

  it.each([
    [[1], []],
    [[], [1]],
  ])("with %j against %j on a transport without TLS ends in 5017", async (serverIds, clientIds) => {
    const { outcome } = await inband(serverIds, clientIds, { transport: new MemoryNetwork().transport() });
    await expect(outcome).rejects.toMatchObject({ resultCode: 5017 });
  });

  it.each([
    ["server", { serverTls: other }],
    ["client", { clientTls: other }],
  ])("serves nothing when the %s's certificate bears another name", async (_, credentials) => {
    const { server, outcome } = await inband([0, 1], [0, 1], credentials);
    await expect(outcome).rejects.toThrow();
    expect(server.requests).toEqual([]);
  });

  it("does not serve a request sent in clear text behind the CER", async () => {
    const server = await startServer({ tls: ocs, inbandSecurityIds: [1] });
    const failed = nextEvent(server.node, "connectFailed");
    const raw = await RawPeer.connect(server);
    raw.send(raw.cer({ inbandSecurityId: 1 }), raw.ccr());
    await failed;
    expect(server.requests).toEqual([]);
  });

  it("is refused at the start without credentials", async () => {
    await expect(startServer({ inbandSecurityIds: [1] })).rejects.toThrow(/needs the option tls/);
  });
});

describe("the log", () => {
  it("shows a peer's control characters as text, and masks passwords", async () => {
    const lines = [];
    const logger = Object.fromEntries(
      ["debug", "info", "warn", "error"].map((level) => [level, (line) => lines.push(line)]),
    );
    const handler = (app, request) => Promise.reject(new Error(request.userName));
    const server = await startServer({ logger, messageLogging: true, handler });
    const forgery = "x\nFORGED \u001b[2J";
    const raw = await RawPeer.open(server, { cer: { productName: forgery } });
    const additionalAvps = Avp.new(C.AVP_USER_PASSWORD, { value: "hunter2" });
    await raw.ask(raw.ccr({ userName: forgery, additionalAvps }));
    const stranger = await RawPeer.connect(server, { originHost: forgery });
    await stranger.ask(stranger.cer());

    const text = lines.join("\n");
    expect(text).toContain("FORGED");
    expect(text).toContain("User-Password");
    for (const leak of ["\nFORGED", "\u001b", "hunter2", Buffer.from("hunter2").toString("hex")]) {
      expect(text).not.toContain(leak);
    }
  });
});
