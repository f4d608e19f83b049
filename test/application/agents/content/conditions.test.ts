import fc from "fast-check";
import { constants as C, defaultDictionary, encodeTbcd, Message } from "ts-diameter";
import { describe, expect, test } from "vitest";
import { spanOf } from "../../../../src/application/agents/content/avp-bytes.js";
import { compileConditions } from "../../../../src/application/agents/content/conditions.js";
import { parseRange, RangeIndex } from "../../../../src/application/agents/content/number-ranges.js";
import { imsiOf, msisdnOf } from "../../../../src/application/agents/content/subscriber.js";
import { ccr } from "../../../support/nodes.js";
import { rawAvp, withBytes } from "../../../support/raw-peer.js";

const IMSI = "001010123456789";
const received = (bytes: Buffer) => spanOf(Message.fromBytes(bytes, { lenient: true }));

describe("when", () => {
  const request = ccr({
    originRealm: "Partner.Example.NET",
    userName: "Alice",
    subscriptionId: [
      { subscriptionIdType: 0, subscriptionIdData: "46701234567" },
      { subscriptionIdType: 1, subscriptionIdData: IMSI },
    ],
    multipleServicesCreditControl: [
      { ratingGroup: 1 },
      { ratingGroup: 2, usedServiceUnit: [{ ccTotalOctets: 2n ** 63n }] },
    ],
    serviceInformation: { psInformation: { calledStationId: "IMS", sgsnAddress: ["10.1.130.7"] } },
  });
  request.addValue(C.AVP_FRAMED_IP_ADDRESS, 0, "192.0.2.200");
  request.addValue(C.AVP_FRAMED_IPV6_PREFIX, 0, "2001:db8:aa::/48");
  const avps = received(withBytes(request, rawAvp(99_999, Buffer.from("own"))));

  test.each([
    [{ originRealm: "partner.example.net" }, { userName: "alice" }],
    [{ "Called-Station-Id": "ims" }, { called_station_id: "im" }],
    [{ ccRequestType: ["UPDATE_REQUEST", "INITIAL_REQUEST"] }, { ccRequestType: [2, 3] }],
    [{ userName: [..."abcdefgh", "Alice"] }, { userName: [..."abcdefgh", "alice"] }],
    [{ ratingGroup: "2" }, { ratingGroup: 3 }],
    [{ ccTotalOctets: "9223372036854775808" }, { ccTotalOctets: "9223372036854775809" }],
    [
      { subscriptionId: { subscriptionIdType: "END_USER_IMSI", subscriptionIdData: { prefix: "00101" } } },
      { subscriptionId: { subscriptionIdType: "END_USER_E164", subscriptionIdData: { prefix: "00101" } } },
    ],
    [{ "serviceInformation.psInformation.calledStationId": "ims" }, { "subscriptionId.calledStationId": "ims" }],
    [{ originRealm: { suffix: [".org", ".example.net"] } }, { originRealm: { prefix: "example" } }],
    [{ userName: [{ prefix: "B" }, "Alice"] }, { userName: { prefix: "Alice and more" } }],
    [{ usedServiceUnit: { present: true } }, { usedServiceUnit: { present: "false" } }],
    [{ drmp: { present: false } }, { drmp: { present: true } }],
    [{ ratingGroup: { not: 3 }, drmp: { not: 1 } }, { ratingGroup: { not: [1, 5] } }],
    [{ sgsnAddress: { prefix: "10.1.128.0/22" } }, { sgsnAddress: { prefix: ["10.1.128.0/23", "a01::/8"] } }],
    [{ framedIpAddress: { prefix: "192.0.2.128/25" } }, { framedIpAddress: "192.0.2.201" }],
    [{ framedIpv6Prefix: { prefix: "2001:db8::/32" } }, { framedIpv6Prefix: { prefix: "2001:db8:aa::/56" } }],
    [{ 99999: "own" }, { "10415:99999": "own" }],
  ])("%j holds, and %j does not", (holds, fails) => {
    expect([holds, fails].map((when) => compileConditions(when, defaultDictionary)(avps))).toEqual([true, false]);
  });

  test.each([
    [{ userNam: "a" }, /^userNam: no AVP is called "userNam".*"userName"/],
    [{ subscriptionId: { subscriptionIdType: "IMZI" } }, /^subscriptionId.subscriptionIdType: .*has no value/],
    [{ subscriptionId: "1" }, /Grouped AVP/],
    [{ userName: { prefx: "a" } }, /has no members.*"prefix"/],
    [{ ratingGroup: { prefix: "1" } }, /has no prefix/],
    [{ framedIpAddress: { prefix: "10.0.0.0/33" } }, /range of addresses/],
    [{ userName: [] }, /empty list/],
    [{ userName: null }, /needs a value/],
    [{ userName: undefined }, /needs a value/],
    [{ userName: { present: "maybe" } }, /true or false/],
  ])("%j is refused", (when, message) => {
    expect(() => compileConditions(when, defaultDictionary)).toThrow(message);
  });

  test("no bytes make a search throw", () => {
    const holds = compileConditions({ ratingGroup: 7, subscriptionId: { subscriptionIdData: "x" } }, defaultDictionary);
    const group = fc.constantFrom(C.AVP_MULTIPLE_SERVICES_CREDIT_CONTROL, C.AVP_SUBSCRIPTION_ID);
    const inner = fc.constantFrom(C.AVP_RATING_GROUP, C.AVP_SUBSCRIPTION_ID_TYPE);
    const property = fc.property(group, inner, fc.uint8Array(), fc.nat(40), (code, member, payload, length) => {
      const span = received(withBytes(ccr(), rawAvp(code, rawAvp(member, Buffer.from(payload), { length }))));
      expect([holds(span), imsiOf(span), msisdnOf(span)]).toEqual([false, undefined, undefined]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe("the subscriber", () => {
  const id = (type: number, data: string) => ({
    subscriptionId: { subscriptionIdType: type, subscriptionIdData: data },
  });
  const tbcd = { hex: encodeTbcd("46701234567").toString("hex") };
  const REALM = "mnc001.mcc001.3gppnetwork.org";

  test.each([
    [{ userName: IMSI }, IMSI, undefined],
    [{ userName: `${IMSI}@ims.${REALM}` }, IMSI, undefined],
    [{ userName: `0${IMSI}@nai.epc.${REALM}` }, IMSI, undefined],
    [{ userName: `600101012345678@nai.epc.${REALM}` }, "00101012345678", undefined],
    [{ userName: `nai.epc.${REALM}!6${IMSI}@visited.example` }, IMSI, undefined],
    [{ userName: `2${IMSI}@nai.epc.${REALM}` }, undefined, undefined],
    [{ userName: "alice@example.org" }, undefined, undefined],
    [{ userName: "999999999999999", ...id(1, IMSI) }, IMSI, undefined],
    [id(0, "+46701234567"), undefined, "46701234567"],
    [id(2, "sip:+46701234567@ims.example.org;user=phone"), undefined, "46701234567"],
    [id(3, `0${IMSI}@wlan.${REALM}`), IMSI, undefined],
    [{ serviceInformation: id(1, IMSI) }, IMSI, undefined],
    [{ publicIdentity: "tel:+46-70-1234567" }, undefined, "46701234567"],
    [{ publicIdentity: `sip:46701234567@ims.${REALM}` }, undefined, "46701234567"],
    [{ publicIdentity: `sip:${IMSI}@ims.${REALM}` }, IMSI, undefined],
    [{ publicIdentity: "sip:46alice@example.org" }, undefined, undefined],
    [{ userIdentity: { msisdn: tbcd } }, undefined, "46701234567"],
    [{ userIdentifier: { userName: IMSI, msisdn: tbcd } }, IMSI, "46701234567"],
  ])("of %j", (values, imsi, msisdn) => {
    const avps = received(
      Message.fromJSON({ header: { commandCode: 9_000_000, isRequest: true }, ...values }).asBytes(),
    );
    expect([imsiOf(avps), msisdnOf(avps)]).toEqual([imsi, msisdn]);
  });
});

describe("ranges", () => {
  test("the narrowest that holds a number wins, as a search of all would find", () => {
    const digits = (length: number) =>
      fc.string({ unit: fc.constantFrom(..."0189"), minLength: length, maxLength: length });
    const range = fc.integer({ min: 1, max: 4 }).chain((length) => fc.tuple(digits(length), digits(length)));
    const number = fc.integer({ min: 4, max: 15 }).chain(digits);
    const property = fc.property(fc.array(range, { maxLength: 30 }), fc.array(number), (pairs, numbers) => {
      const ends = pairs.map((pair) => pair.sort());
      const ranges = ends.map((pair) => parseRange(pair.join("-")));
      const index = new RangeIndex(ranges);
      for (const each of numbers) {
        const holds = ([first, last]) => each.slice(0, first.length) >= first && each.slice(0, last.length) <= last;
        const [narrowest] = ranges.filter((_, at) => holds(ends[at])).sort((a, b) => a.size - b.size);
        expect(ranges[index.find(each)]).toBe(narrowest);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 200 });
  });

  test("both ends belong to a range, and a number is not within a longer prefix", () => {
    const index = new RangeIndex(["999999999999990-999999999999998", "+4670"].map(parseRange));
    const numbers = ["999999999999989", "999999999999990", "999999999999998", "999999999999999", "467", "4670"];
    expect(numbers.map((each) => index.find(each) >= 0)).toEqual([false, true, true, false, false, true]);
  });

  test.each(["", "12a", "1234567890123456", "5-4", "10-100", "1-2-3"])("%j is refused", (text) => {
    expect(() => parseRange(text)).toThrow(JSON.stringify(text));
  });
});
