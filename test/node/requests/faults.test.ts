import { Avp, AvpUnsigned32, constants as C, Dictionary, ProtocolError } from "ts-diameter";
import { SimpleThreadingApplication, UndefinedMessage } from "ts-diameter";
import { describe, expect, it } from "vitest";
import { GY, grant, nextEvent, REALM, startServer } from "../../support/nodes.js";
import { RawPeer, rawAvp, withBytes } from "../../support/raw-peer.js";

const FOUR = Buffer.alloc(4);
const UNKNOWN_AVP = 777_777;
const PROXIES = ["first", "second"].map((name) => ({ proxyHost: `${name}.example.org`, proxyState: name }));

function edited(message, edit) {
  const bytes = message.asBytes();
  edit(bytes);
  return bytes;
}

/** The codes on the way down to the one AVP in Failed-AVP. */
function failedPath(answer) {
  const path = [];
  for (let members = answer.findAvp("Failed-AVP")?.value; Array.isArray(members); members = members[0].value) {
    expect(members).toHaveLength(1);
    path.push(members[0].code);
    if (members[0].code !== C.AVP_SUBSCRIPTION_ID) break;
  }
  return path;
}

const inSubscriptionId = (...avps) => rawAvp(C.AVP_SUBSCRIPTION_ID, Buffer.concat(avps));
const idType = rawAvp(C.AVP_SUBSCRIPTION_ID_TYPE, FOUR);

const FAULTS = [
  [3001, "an unknown command", (ccr) => edited(ccr, (bytes) => bytes.writeUIntBE(999_999, 5, 3)), []],
  [3001, "a session command of the base application", (ccr) => edited(ccr, (bytes) => bytes.writeUInt32BE(0, 8)), []],
  [3002, "another Destination-Host", (ccr) => Object.assign(ccr, { destinationHost: "other.example.org" }), []],
  [3003, "another realm", (ccr) => Object.assign(ccr, { destinationRealm: "other.net" }), []],
  [3007, "an unknown application", (ccr) => edited(ccr, (bytes) => bytes.writeUInt32BE(4242, 8)), []],
  [3008, "the E bit", (ccr) => edited(ccr, (bytes) => (bytes[4] |= 0x20)), []],
  [5001, "an unknown AVP with the M bit", (ccr) => withBytes(ccr, rawAvp(UNKNOWN_AVP, FOUR)), [UNKNOWN_AVP]],
  [5004, "bad UTF-8", (ccr) => withBytes(ccr, rawAvp(C.AVP_USER_NAME, Buffer.from([0xff]))), [C.AVP_USER_NAME]],
  [5004, "a Destination-Host that is no text", (ccr) => withBytes(ccr, rawAvp(293, Buffer.from([0xff]))), [293]],
  [5005, "a missing AVP", (ccr) => Object.assign(ccr, { serviceContextId: undefined }), [C.AVP_SERVICE_CONTEXT_ID]],
  [5005, "an AVP missing from a group", (ccr) => withBytes(ccr, inSubscriptionId(idType)), [443, 444]],
  [5009, "a second of a single AVP", (ccr) => withBytes(ccr, rawAvp(C.AVP_CC_REQUEST_NUMBER, FOUR)), [415]],
  [5011, "another version", (ccr) => edited(ccr, (bytes) => (bytes[0] = 2)), []],
  [5014, "a short integer", (ccr) => withBytes(ccr, inSubscriptionId(rawAvp(450, Buffer.alloc(2)))), [443, 450]],
  [5014, "an AVP past the end", (ccr) => withBytes(ccr, rawAvp(C.AVP_USER_NAME, FOUR, { length: 400 })), [1]],
  [5015, "a length that is no multiple of 4", (ccr) => withBytes(ccr, Buffer.alloc(1)), []],
];

describe("a faulty request", () => {
  it.each(FAULTS)("gets %i for %s, and the link stays up", async (resultCode, _, spoil, path) => {
    const server = await startServer();
    const raw = await RawPeer.open(server);
    const request = raw.ccr({ proxyInfo: PROXIES, ccRequestNumber: 3 });
    const answer = await raw.ask(spoil(request));

    expect(answer.result).toBe(resultCode);
    expect(answer.header).toMatchObject({
      version: 1,
      isError: resultCode < 4000,
      isProxyable: true,
      isRequest: false,
    });
    expect(answer.header.hopByHopIdentifier).toBe(request.header.hopByHopIdentifier);
    expect(answer.avps[0].value).toBe(request.sessionId);
    expect(answer.originHost).toBe("ocs.example.org");
    expect(answer.findAvps("Proxy-Info", "Proxy-Host").map((avp) => avp.value)).toEqual(
      PROXIES.map((p) => p.proxyHost),
    );
    expect(failedPath(answer)).toEqual(path);
    if (resultCode > 5000) expect(answer).toMatchObject({ ccRequestNumber: 3, errors: [] });
    else expect(answer.hasAvp(C.AVP_AUTH_APPLICATION_ID)).toBe(false);

    expect(server.requests).toEqual([]);
    expect((await raw.ask(raw.ccr())).resultCode).toBe(2001);
  });

  it("is not also told that a malformed AVP is missing", async () => {
    const server = await startServer({ app: { acceptsFaultyRequests: true } });
    const raw = await RawPeer.open(server);
    await raw.ask(withBytes(raw.ccr({ serviceContextId: undefined }), rawAvp(461, Buffer.from([0xff]))));
    expect(server.requests[0].errors.map((error) => error.resultCode)).toEqual([5004]);
  });

  it("is answered on a DWR and a DPR too", async () => {
    const raw = await RawPeer.open(await startServer());
    expect((await raw.ask(withBytes(raw.dwr(), rawAvp(UNKNOWN_AVP, FOUR)))).resultCode).toBe(5001);
    expect((await raw.ask(Object.assign(raw.dpr(), { disconnectCause: undefined }))).resultCode).toBe(5005);
    expect((await raw.ask(raw.ccr())).resultCode).toBe(2001);
  });

  it("closes the link only when the framing is lost", async () => {
    const server = await startServer();
    const raw = await RawPeer.open(server);
    const down = nextEvent(server.node, "peerDown");
    raw.send(edited(raw.ccr(), (bytes) => bytes.writeUIntBE(8, 1, 3)));
    await raw.closed;
    expect((await down)[2].code).toBe("ERR_DIAMETER_FRAMING_LOST");
  });
});

describe("the checks", () => {
  const outsideGrammar = rawAvp(C.AVP_NAS_PORT, FOUR);
  const unknown = rawAvp(UNKNOWN_AVP, FOUR);
  const ownDictionary = new Dictionary();
  ownDictionary.registerAvps(0, [[UNKNOWN_AVP, "Operator-Number", AvpUnsigned32, true]]);

  it.each([
    [2001, "an unknown AVP without the M bit", {}, rawAvp(UNKNOWN_AVP, FOUR, { flags: 0 })],
    [2001, "an unlisted enumeration value", {}, rawAvp(C.AVP_REQUESTED_ACTION, Buffer.from([0, 0, 0, 99]))],
    [2001, "a known AVP outside the grammar", {}, outsideGrammar],
    [5001, "the same with strictMbit grammar", { strictMbit: "grammar" }, outsideGrammar],
    [2001, "an unknown AVP with strictMbit off", { strictMbit: false }, unknown],
    [2001, "an AVP that the node's own dictionary knows", { dictionary: ownDictionary }, unknown],
    [2001, "a surplus AVP with the grammar checks off", { validateReceivedRequestAvps: false }, rawAvp(415, FOUR)],
  ])("give %i for %s", async (resultCode, _, options, avp) => {
    const raw = await RawPeer.open(await startServer(options));
    expect((await raw.ask(withBytes(raw.ccr(), avp))).resultCode).toBe(resultCode);
  });

  it("leave the decision to an application that takes faulty requests", async () => {
    const handler = (app, request) => {
      const fault = request.errors.find((error) => error.resultCode !== 5001);
      if (fault) throw fault;
      return grant(app, request);
    };
    const raw = await RawPeer.open(await startServer({ handler, app: { acceptsFaultyRequests: true } }));
    expect((await raw.ask(withBytes(raw.ccr(), unknown))).resultCode).toBe(2001);
    expect(failedPath(await raw.ask(raw.ccr({ serviceContextId: undefined })))).toEqual([461]);
  });

  it("pass any command of an application that the dictionary does not know", async () => {
    const raw = await RawPeer.open(await startServer({ id: 4242 }), { cer: { authApplicationId: 4242 } });
    const header = { applicationId: 4242, commandCode: 999_999, isRequest: true };
    const answer = await raw.ask(raw.stamp(new UndefinedMessage({ header, authApplicationId: 4242 })));
    expect(answer).toMatchObject({ resultCode: 2001, authApplicationId: 4242, header: { isProxyable: false } });
  });

  it("let a handler refuse with a ProtocolError, whose text stays off the wire", async () => {
    const handler = () => {
      throw new ProtocolError(5004, "secret", { avp: Avp.new(C.AVP_USER_NAME, { value: "bob" }) });
    };
    const raw = await RawPeer.open(await startServer({ handler }));
    const answer = await raw.ask(raw.ccr());
    expect([answer.resultCode, failedPath(answer), answer.errorMessage]).toEqual([5004, [1], undefined]);
  });

  it("serve an application only to its peers, and in its further realms", async () => {
    const { node, port } = await startServer({ id: 1 });
    const app = new SimpleThreadingApplication(GY, { requestHandler: grant });
    node.addApplication(app, [node.addPeer("aaa://friend.example.org", REALM)], { realms: ["Other.net"] });
    const [friend, stranger] = [
      await RawPeer.open({ port }, { originHost: "friend.example.org" }),
      await RawPeer.open({ port }, { cer: { authApplicationId: [1, GY] } }),
    ];
    expect((await friend.ask(friend.ccr({ destinationRealm: "other.NET" }))).resultCode).toBe(2001);
    expect((await stranger.ask(stranger.ccr())).resultCode).toBe(3007);
  });
});
