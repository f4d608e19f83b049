import { constants as C, Node } from "ts-diameter";
import { describe, expect, it, vi } from "vitest";
import { GY, REALM, startServer } from "../../support/nodes.js";
import { RawPeer, rawAvp, withBytes } from "../../support/raw-peer.js";

const u32 = (value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
const text = (code, value) => rawAvp(code, Buffer.from(value));
const vendorApplication = (...ids) => rawAvp(260, Buffer.concat([rawAvp(266, u32(10415)), ...ids]));
const unknown = (code) => rawAvp(code, u32(1));

async function resultFor(options, values, ...avps) {
  const raw = await RawPeer.open(await startServer(options));
  return (await raw.ask(withBytes(Object.assign(raw.ccr(), values), Buffer.concat(avps)))).resultCode;
}

describe("a known quirk", () => {
  const noId = { authApplicationId: undefined };
  it.each([
    ["Origin-Host twice", 5009, {}, [text(264, "RAW.example.org")]],
    ["Origin-Realm three times", 5009, {}, [text(296, REALM), text(296, REALM)]],
    ["Destination-Realm twice", 5009, {}, [text(283, REALM)]],
    ["Origin-State-Id twice", 5009, { originStateId: 7 }, [rawAvp(278, u32(7))]],
    ["the application id only in its group", 5005, noId, [vendorApplication(rawAvp(258, u32(GY)))]],
  ])("is served, and refused without knownQuirks: %s", async (_, refusal, values, avps) => {
    expect(await resultFor({}, values, ...avps)).toBe(2001);
    expect(await resultFor({ knownQuirks: false }, values, ...avps)).toBe(refusal);
  });

  it.each([
    ["another Origin-Host", 5009, {}, [text(264, "other.example.org")]],
    ["an equal and then another Origin-Realm", 5009, {}, [text(296, REALM), text(296, "other.org")]],
    ["another Origin-State-Id", 5009, { originStateId: 7 }, [rawAvp(278, u32(8))]],
    ["an equal CC-Request-Number", 5009, {}, [rawAvp(415, u32(0))]],
    ["no application id at all", 5005, noId, []],
    ["another application's id in the group", 5005, noId, [vendorApplication(rawAvp(258, u32(5)))]],
    ["a fault behind twenty quirks", 5001, {}, [...Array(20).fill(text(296, REALM)), unknown(70_001)]],
  ])("is not %s", async (_, refusal, values, avps) => {
    expect(await resultFor({}, values, ...avps)).toBe(refusal);
  });

  it("is a CER without Host-IP-Address, or with both kinds of id in one group", async () => {
    const both = { vendorId: 10415, authApplicationId: GY, acctApplicationId: GY };
    const [easy, strict] = [await startServer(), await startServer()];
    for (const [index, cer] of [{ hostIpAddress: [] }, { vendorSpecificApplicationId: [both] }].entries()) {
      const originHost = `raw${index}.org`;
      strict.node.addPeer(`aaa://${originHost}`, REALM, { knownQuirks: false });
      await RawPeer.open(easy, { cer, originHost });
      await expect(RawPeer.open(strict, { cer, originHost })).rejects.toThrow(["5005", "5009"][index]);
    }
  });

  it("is logged once for each peer, counted, and left in the request's errors", async () => {
    const logger = { debug() {}, info() {}, warn: vi.fn(), error() {} };
    const server = await startServer({ logger });
    const raws = [await RawPeer.open(server), await RawPeer.open(server, { originHost: "two.org" })];
    for (const raw of [...raws, ...raws]) await raw.ask(withBytes(raw.ccr(), text(283, REALM)));
    expect(logger.warn).toHaveBeenCalledTimes(2);
    expect(server.node.peers.get("two.org").counters.toleratedFaults).toBe(2);
    expect(server.requests[0].errors.map(({ resultCode }) => resultCode)).toEqual([5009]);
  });
});

describe("tolerate", () => {
  const tolerate = [{ resultCode: 5001, avp: 70_001 }];

  it("lets through what it lists and nothing else, for a node or an application", async () => {
    expect(await resultFor({ tolerate }, {}, unknown(70_001))).toBe(2001);
    expect(await resultFor({ app: { tolerate } }, {}, unknown(70_001))).toBe(2001);
    expect(await resultFor({ tolerate }, {}, unknown(70_001), unknown(70_002))).toBe(5001);
    const byName = [{ resultCode: 5005, avp: "Service-Context-Id" }];
    expect(await resultFor({ tolerate: byName }, { serviceContextId: undefined })).toBe(2001);
    expect(await resultFor({ tolerate: byName }, { ccRequestNumber: undefined })).toBe(5005);
  });

  it("holds for one peer only", async () => {
    const server = await startServer();
    server.node.addPeer("aaa://sloppy.org", REALM, { tolerate });
    const raws = [await RawPeer.open(server, { originHost: "sloppy.org" }), await RawPeer.open(server)];
    const answers = await Promise.all(raws.map((raw) => raw.ask(withBytes(raw.ccr(), unknown(70_001)))));
    expect(answers.map(({ resultCode }) => resultCode)).toEqual([2001, 5001]);
  });

  it("never lets through a request that cannot be read to its end", async () => {
    const broken = rawAvp(C.AVP_USER_NAME, Buffer.from("x"), { length: 999 });
    expect(await resultFor({ tolerate: [{ resultCode: 5014 }] }, {}, broken)).toBe(5014);
  });

  it("is named in the log line of a refusal", async () => {
    const logger = { debug() {}, info() {}, warn: vi.fn(), error() {} };
    await resultFor({ logger }, {}, unknown(70_001));
    expect(logger.warn.mock.calls[0][0]).toContain("add { resultCode: 5001, avp: 70001 } to tolerate");
  });

  it.each([
    [{ resultCode: 5005, avp: "Sevice-Context-Id" }, /no AVP is called/],
    [{ resultCode: 3001 }, /resultCode must be one of/],
    [{ avp: 1 }, /resultCode must be one of/],
  ])("refuses the entry %j", (entry, problem) => {
    expect(() => new Node("a.org", "org", { tolerate: [entry] })).toThrow(problem);
  });
});
