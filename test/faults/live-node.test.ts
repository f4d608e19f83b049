import fc from "fast-check";
import { Application, commandOf, constants as C, RelayApplication, SimpleThreadingApplication } from "ts-diameter";
import { DeviceWatchdogAnswer, DeviceWatchdogRequest, DisconnectPeerAnswer, DisconnectPeerRequest } from "ts-diameter";
import { describe, expect, it } from "vitest";
import { ccr, connectClient, grant, GY, LOOPBACK, makeNode, REALM, startClient } from "../support/nodes.js";
import { RawPeer } from "../support/raw-peer.js";
import { mutate, mutations, spansOf } from "./mutation/mutations.js";
import { APPLICATION_IDS, APPLICATION_REQUESTS, sample, variants } from "./mutation/samples.js";
import { seeds } from "./seeds.js";

const AS_RELAY = { authApplicationId: [C.APP_RELAY] };
const requestTypes = fc.constantFrom(...APPLICATION_REQUESTS);
let lastId = 0x1000_0000;

/** Collects what a node reports of itself, and has it format every message for a log. */
function watched(node) {
  const errors = [];
  node.on("handlerError", (error) => errors.push(error));
  node.logger = { debug() {}, info() {}, warn() {}, error() {} };
  node.messageLogging = true;
  return errors;
}

/** A server of every bundled application. */
async function startServer() {
  const node = makeNode("ocs", { ipAddresses: LOOPBACK, tcpPort: 0, acceptPeer: () => true, knownQuirks: false });
  const handled = [];
  const requestHandler = (app, request) => (handled.push(request), grant(app, request));
  for (const id of APPLICATION_IDS) node.addApplication(new SimpleThreadingApplication(id, { requestHandler }));
  await node.start();
  return { node, handled, errors: watched(node), originHost: node.originHost, port: node.tcpPort };
}

/** Malformed bytes under identifiers of their own, so that they are no duplicate. */
function spoil(message, steps) {
  message.header.applicationId ||= message.header.isProxyable ? GY : 0;
  const bytes = mutate(message.asBytes(), steps);
  for (const offset of [12, 16]) bytes.writeUInt32BE(++lastId, offset);
  return bytes;
}

/** Sends the bytes and a good request behind them. Returns the answer to the bytes, once both have been served. */
async function askThenServe(peer, bytes) {
  const good = peer.ccr();
  const isRequest = (bytes[4] & 0x80) !== 0;
  peer.send(bytes, good);
  const answers = await Promise.race([peer.received.take(isRequest ? 2 : 1), peer.closed.then(() => [])]);
  const answerTo = (id) => answers.find(({ header }) => header.hopByHopIdentifier === id);
  expect(answerTo(good.header.hopByHopIdentifier)).toMatchObject({ resultCode: 2001, sessionId: good.sessionId });
  if (!isRequest) return undefined;
  const answer = answerTo(bytes.readUInt32BE(12));
  expect(spansOf(answer.asBytes())).toBeDefined();
  expect(answer.header).toMatchObject({
    version: 1,
    isRequest: false,
    isError: Math.floor(answer.result / 1000) === 3,
    commandCode: bytes.readUIntBE(5, 3),
    endToEndIdentifier: bytes.readUInt32BE(16),
  });
  expect(answer.result).not.toBe(5012);
  return answer;
}

describe.each(seeds(1))("a node, given malformed messages (seed %i),", { timeout: 120_000 }, (seed) => {
  const check = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed, numRuns });

  it("answers each request, hands no faulty one to a handler, and serves the next", async () => {
    const server = await startServer();
    const peer = await RawPeer.open(server, { cer: AS_RELAY });
    const results = new Set();
    await check(800, requestTypes, variants, mutations, async (type, variant, steps) => {
      results.add((await askThenServe(peer, spoil(sample(type, variant), steps)))?.result);
      expect(server.handled.splice(0).flatMap((request) => request.validate())).toEqual([]);
      expect(server.errors.splice(0)).toEqual([]);
    });
    expect([...results]).toEqual(expect.arrayContaining([2001, 3001, 3007, 5001, 5004, 5005, 5009, 5014, 5015]));
    expect(server.node.unansweredRequests).toBe(0);
  });

  it("as a relay gets each request answered, and keeps both its links", async () => {
    const server = await startServer();
    const relay = makeNode("dra", { ipAddresses: LOOPBACK, tcpPort: 0, acceptPeer: () => true });
    const errors = watched(relay);
    const next = relay.addPeer(`aaa://${server.originHost}:${server.port}`, REALM, { ipAddresses: LOOPBACK });
    relay.realmName = "transit.example";
    relay.addApplication(new RelayApplication());
    await relay.start();
    await relay.connectPeer(next);
    const peer = await RawPeer.open({ port: relay.tcpPort }, { cer: AS_RELAY });
    await check(400, requestTypes, variants, mutations, async (type, variant, steps) => {
      await askThenServe(peer, spoil(sample(type, variant), steps));
      expect([...errors.splice(0), ...server.errors.splice(0)]).toEqual([]);
    });
    expect([relay.outstandingRequests, relay.unansweredRequests]).toEqual([0, 0]);
  });

  it("answers each watchdog or disconnect request, ignores their answers, and serves the next", async () => {
    const server = await startServer();
    const types = [DeviceWatchdogRequest, DeviceWatchdogAnswer, DisconnectPeerRequest, DisconnectPeerAnswer];
    await check(150, fc.constantFrom(...types), variants, mutations, async (type, variant, steps) => {
      const peer = await RawPeer.open(server, { originHost: `raw${++lastId}.${REALM}` });
      const bytes = spoil(sample(type, variant), steps);
      const isGoodbye = bytes.readUIntBE(5, 3) === C.CMD_DISCONNECT_PEER && bytes[4] & 0x80;
      if (!isGoodbye || (await peer.ask(bytes)).result !== 2001) await askThenServe(peer, bytes);
      peer.connection.destroy();
      expect(server.errors.splice(0)).toEqual([]);
    });
  });

  it("admits or drops each peer by its CER, and serves the others", async () => {
    const server = await startServer();
    const client = await connectClient(server);
    await check(200, mutations, async (steps) => {
      const peer = await RawPeer.connect(server, { originHost: `raw${++lastId}.${REALM}` });
      const cea = await Promise.race([peer.ask(spoil(peer.cer(), steps)), peer.closed]);
      if (cea?.result === 2001) expect((await peer.ask(peer.ccr())).result).toBe(2001);
      await (cea?.result === 2001 ? peer.connection.close(25) : peer.closed);
      expect((await client.app.sendRequest(ccr())).result).toBe(2001);
      expect(server.errors.splice(0)).toEqual([]);
    });
  });

  it("connects or says why not, by each CEA", async () => {
    const listener = await RawPeer.listen();
    await check(150, mutations, async (steps) => {
      const { node, peer } = await startClient(listener, { peer: { isPersistent: false } });
      const errors = watched(node);
      const attempt = node.connectPeer(peer, { timeout: Infinity }).catch((error) => error);
      const raw = await listener.accept();
      raw.send(mutate(raw.cea(await raw.next()).asBytes(), steps));
      const outcome = await attempt;
      if (outcome !== peer.connection) expect(outcome.code).toMatch(/^ERR_DIAMETER_/);
      await node.stop({ force: true });
      expect(errors).toEqual([]);
    });
  });

  it("hands each answer to its caller, and goes on", async () => {
    const listener = await RawPeer.listen();
    const { node, peer } = await startClient(listener);
    const errors = watched(node);
    const raw = await listener.open(AS_RELAY);
    const connection = await node.waitForConnection(peer);
    const app = new Application(C.APP_RELAY);
    node.addApplication(app);
    const resultCodes = fc.constantFrom(2001, 3006);
    await check(400, requestTypes, variants, resultCodes, mutations, async (type, variant, resultCode, steps) => {
      const request = sample(type, variant);
      const outcome = app.sendRequest(request, { pick: () => peer, timeout: Infinity });
      const sent = (await raw.next()).asBytes();
      const answer = Object.assign(sample(commandOf(type).answer(), variant), { resultCode });
      answer.header.isError = resultCode === 3006;
      // The command, the R bit and the identifiers are what make it this request's answer.
      const bytes = mutate(answer.asBytes(), steps);
      sent.copy(bytes, 5, 5, 8);
      sent.copy(bytes, 12, 12, 20);
      bytes[4] &= 0x7f;
      raw.send(bytes);
      expect(await outcome).toBeInstanceOf(commandOf(type).answer());
      expect((await outcome).asBytes().toString("hex")).toBe(bytes.toString("hex"));
      expect(errors.splice(0)).toEqual([]);
    });
    expect([connection.isReady, node.outstandingRequests]).toEqual([true, 0]);
  });
});
