// What the dictionary's formats and bit names do for properties, plain data and dump.
import * as D from "ts-diameter";
import { describe, expect, it } from "vitest";
import { PLMN } from "./samples.js";

const fromPlain = (name: string, value: unknown) => D.AvpGroup.fromJSON({ [name]: value }).avps[0];

describe("a formatted OctetString", () => {
  it("takes digits by every way in, however often, and leaves bytes alone", () => {
    const right = Buffer.from("51551000f1", "hex");
    for (let count = 0; count < 150; count++) {
      const identity = new D.UserIdentity({ msisdn: "+155501001" });
      expect([identity.findAvp("MSISDN").payload, identity.msisdn]).toEqual([right, right]);
    }
    const group = new D.AvpGroup();
    group.setValue(701, 10415, "155501001");
    expect(group.avps[0].payload).toEqual(right);
    expect(D.Avp.new("MSISDN", { value: "155501001" }).payload).toEqual(right);
    expect(new D.UserIdentity({ msisdn: Buffer.from("1555") }).avps[0].payload.toString()).toBe("1555");
    expect(new D.PsInformation({ tgppRatType: "\x06" }).tgppRatType).toEqual(Buffer.of(6));
  });

  it("refuses other text, and a number, with the path", () => {
    for (const msisdn of ["tel:1555", 1555]) {
      expect(() => new D.UserIdentity({ msisdn } as object).avps).toThrow("UserIdentity.msisdn: expected digits");
    }
    expect(fromPlain("Visited-PLMN-Id", "abc").payload).toEqual(Buffer.from("abc"));
    expect(() => fromPlain("Visited-PLMN-Id", "001")).toThrow("an MCC and an MNC");
    expect(() => fromPlain("Visited-PLMN-Id", "0010")).toThrow("an MCC and an MNC");
  });

  it.each([
    ["SGSN-Number", "15550100", "51551000", "15550100"],
    ["Visited-PLMN-Id", "00101", "00f110", "MCC 001, MNC 01"],
    ["Visited-PLMN-Id", "310-260", "130062", "MCC 310, MNC 260"],
    ["Visited-PLMN-Id", PLMN, "00f110", "MCC 001, MNC 01"],
    [
      "3GPP-User-Location-Info",
      { tai: { ...PLMN, tac: "0x1234" }, ecgi: { ...PLMN, eci: "257" } },
      "8200f110123400f11000000101",
      "TAI 001-01 TAC 4660, ECGI 001-01 ECI 257",
    ],
    ["3GPP-MS-TimeZone", "-0330", "4900", "UTC-03:30"],
    ["3GPP-MS-TimeZone", { offset: "+02:00", daylightSaving: "1" }, "8001", "UTC+02:00, with 1 h of daylight saving"],
    ["3GPP-RAT-Type", "eutran", "06", "EUTRAN"],
    ["3GPP-RAT-Type", "51", "33", "NR"],
    ["3GPP-IMEISV", "3512345678901201", Buffer.from("3512345678901201").toString("hex"), "IMEI 35123456789012, SVN 01"],
    ["Tracking-Area-Identity", { ...PLMN, tac: 7 }, "00f1100007", "001-01 TAC 7"],
    ["Framed-IP-Address", "192.0.2.1", "c0000201", "192.0.2.1"],
  ])("%s takes %j, and is explained", (name, given, hex, meaning) => {
    const avp = fromPlain(name, given);
    expect(D.dump(avp)).toContain(`Val: 0x${hex} (${meaning})>`);
    expect(avp.toJSON().value).toEqual({ hex });
  });

  it("shows malformed bytes as hex, and they are no fault", () => {
    const ccr = new D.CreditControlRequest({
      serviceInformation: { psInformation: { tgppUserLocationInfo: Buffer.of(0x82, 1) } },
    });
    expect(D.dump(ccr)).toContain("Val: 0x8201>");
    expect(ccr.validate({ grammar: false })).toEqual([]);
  });

  it("can be registered, for an OctetString only", () => {
    const dictionary = new D.Dictionary();
    D.register(1, "Acme-Number", D.AvpOctetString, { vendorId: 9, format: "tbcd", dictionary });
    expect(D.Avp.new(1, 9, { value: "12", dictionary }).payload).toEqual(Buffer.of(0x21));
    expect(() => D.register(2, "A", D.AvpUnsigned32, { format: "tbcd", dictionary })).toThrow("must be OctetString");
    expect(() => D.register(2, "A", D.AvpOctetString, { format: "bcd" as never, dictionary })).toThrow("one of tbcd");
  });
});

it.each([
  ["Destination-Realm", PLMN, "epc.mnc001.mcc001.3gppnetwork.org"],
  [
    "User-Name",
    { imsi: "001010000000001", eap: "AKA", realm: { ...PLMN, prefix: "nai.epc" } },
    "0001010000000001@nai.epc.mnc001.mcc001.3gppnetwork.org",
  ],
  [
    "Flow-Description",
    {
      action: "permit",
      direction: "out",
      protocol: "17",
      source: { address: "any", ports: "53" },
      destination: { address: "any" },
    },
    "permit out 17 from any 53 to any",
  ],
  ["Event-Timestamp", "2026-01-31T12:00:00+0130", new Date("2026-01-31T10:30:00Z")],
  ["Event-Timestamp", "2026-01-31 12:00:00 -02", new Date("2026-01-31T14:00:00Z")],
  ["CC-Total-Octets", "34.0", 34n],
])("plain data gives %s as %j", (name, given, value) => {
  expect(fromPlain(name, given).value).toEqual(value);
});

describe("a bit mask", () => {
  it.each(["S6A_S6D_INDICATOR | INITIAL_ATTACH_INDICATOR", ["s6a/s6d-indicator", "bit 5"], [2, "0x20"], "34.0"])(
    "is given as %j",
    (ulrFlags) => {
      expect(D.UpdateLocationRequest.fromJSON({ ulrFlags }).ulrFlags).toBe(34);
    },
  );

  it("is shown by its bits' names, in a form that can be given back", () => {
    const avp = D.Avp.new("ULR-Flags", { value: 4 | (1 << 31) });
    expect(D.dump(avp)).toContain("Val: 2147483652 (SKIP_SUBSCRIBER_DATA | bit 31)");
    expect(fromPlain("ULR-Flags", D.meaningOf(avp)).value).toBe(2147483652);
  });

  it("takes the negative number that | makes of the top bit, unlike another Unsigned32", () => {
    for (let count = 0; count < 150; count++) {
      const ulr = new D.UpdateLocationRequest({ ulrFlags: 1 | (1 << 31) });
      expect([ulr.findAvp("ULR-Flags").value, ulr.ulrFlags]).toEqual([0x80000001, 0x80000001]);
    }
    expect(() => D.Avp.new("Rating-Group", { value: -1 })).toThrow("from 0 to");
  });

  it("lists the right names for a wrong one", () => {
    expect(() => fromPlain("ULR-Flags", "SKIP")).toThrow(/no bit "SKIP".*choices are .*SKIP_SUBSCRIBER_DATA/);
    expect(() => fromPlain("CC-Request-Type", "first")).toThrow("choices are INITIAL_REQUEST, UPDATE_REQUEST");
  });

  it("has Feature-List's names by application and Feature-List-ID", () => {
    const ulr = D.UpdateLocationRequest.fromJSON({
      supportedFeatures: [
        { featureList: "ADDITIONAL_MSISDN", "Feature-List-ID": "1" },
        { featureListId: 99, featureList: 1 },
      ],
    });
    expect(D.dump(ulr)).toMatch(/Val: 2147483648 \(ADDITIONAL_MSISDN\)>[^]*Feature-List <.*Val: 1>/);
  });
});
