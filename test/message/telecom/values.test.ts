import fc from "fast-check";
import * as D from "ts-diameter";
import { describe, expect, it } from "vitest";
import { LOCATIONS, PLMN } from "./samples.js";

const bytes = (hex: string) => Buffer.from(hex.replaceAll(" ", ""), "hex");

describe("3GPP-User-Location-Info", () => {
  it.each(LOCATIONS)("reads and writes %s, and refuses another length", (hex, location) => {
    expect(D.decodeUserLocationInfo(bytes(hex))).toEqual(location);
    expect(D.encodeUserLocationInfo(location)).toEqual(bytes(hex));
    expect(() => D.decodeUserLocationInfo(bytes(hex).subarray(0, -1))).toThrow("too short");
    expect(() => D.decodeUserLocationInfo(bytes(`${hex}00`))).toThrow("too long");
  });

  it("ignores spare bits", () => {
    expect(D.decodeUserLocationInfo(bytes("81 00f110 f0000101"))).toEqual({ ecgi: { ...PLMN, eci: 257 } });
  });

  it.each([
    [{ tai: { ...PLMN, tac: 65536 } }, "tai.tac: expected an integer from 0 to 65535"],
    [{ tai: { ...PLMN } }, "tai.tac: expected an integer"],
    [{ tai: { ...PLMN, tac: 1, eci: 1 } }, 'unknown key "eci"'],
    [{ tai: { mcc: 1, mnc: "01", tac: 1 } }, "an MCC of three digits"],
    [{ tai: { ...PLMN, tac: 1 }, ncgi: { ...PLMN, nci: 1 } }, "no type of location has tai + ncgi"],
    [{ ngRanNode: { ...PLMN, id: 1, bits: 19 } }, "ngRanNode.bits"],
    [{ extendedEnodeb: { ...PLMN, id: 2 ** 18, isShort: true } }, "from 0 to 262143"],
    [{}, "no type of location has nothing"],
  ])("refuses %j", (location, message) => {
    expect(() => D.encodeUserLocationInfo(location as D.UserLocation)).toThrow(message);
  });

  it("either refuses damaged bytes clearly, or reads a value that it can write", () => {
    fc.assert(
      fc.property(fc.constantFrom(...LOCATIONS), fc.nat(), fc.nat(255), ([hex], at, byte) => {
        const damaged = bytes(hex);
        damaged[at % damaged.length] = byte;
        let location: D.UserLocation;
        try {
          location = D.decodeUserLocationInfo(damaged);
        } catch (error) {
          expect(error).toBeInstanceOf(D.AvpDecodeError);
          return;
        }
        expect(D.decodeUserLocationInfo(D.encodeUserLocationInfo(location))).toEqual(location);
      }),
      { seed: 18, numRuns: 1000 },
    );
  });
});

it.each([
  ["Tai", "00f110 1234", { ...PLMN, tac: 0x1234 }],
  ["Ecgi", "130062 0fffffff", { mcc: "310", mnc: "260", eci: 2 ** 28 - 1 }],
  ["Ncgi", "00f110 0fffffffff", { ...PLMN, nci: 2 ** 36 - 1 }],
  ["Cgi", "00f110 0001 0002", { ...PLMN, lac: 1, ci: 2 }],
  ["Sai", "00f110 0001 0002", { ...PLMN, lac: 1, sac: 2 }],
  ["Rai", "00f110 0001 02", { ...PLMN, lac: 1, rac: 2 }],
  ["Lai", "00f110 0001", { ...PLMN, lac: 1 }],
  ["MsTimeZone", "8001", { offset: "+02:00", daylightSaving: 1 }],
  ["MsTimeZone", "4900", { offset: "-03:30", daylightSaving: 0 }],
  ["MsTimeZone", "3200", { offset: "+05:45", daylightSaving: 0 }],
  ["RatType", "06", "EUTRAN"],
  ["RatType", "33", "NR"],
  ["RatType", "c8", 200],
  ["Imeisv", Buffer.from("3512345678901201").toString("hex"), { tac: "35123456", snr: "789012", svn: "01" }],
])("%s reads and writes %s", (name, hex, value) => {
  expect(D[`decode${name}`](bytes(hex))).toEqual(value);
  expect(D[`encode${name}`](value)).toEqual(bytes(hex));
  expect(() => D[`decode${name}`](bytes(`${hex}00`))).toThrow(D.AvpDecodeError);
});

it("reads an IMEI of any length, and a packed one", () => {
  const handset = { tac: "35123456", snr: "789012" };
  expect(D.decodeImeisv(Buffer.from("35123456789012"))).toEqual(handset);
  expect(D.decodeImeisv(D.encodeTbcd("351234567890127"))).toEqual({ ...handset, spare: "7" });
  expect(D.decodeImeisv(D.encodeTbcd("3512345678901201"))).toEqual({ ...handset, svn: "01" });
  expect(() => D.encodeImeisv({ ...handset, svn: "1" })).toThrow("2 digits as text for svn");
});

it("refuses a time zone that is not one", () => {
  for (const offset of ["+02:10", "2", "+20:00"]) expect(() => D.encodeMsTimeZone({ offset })).toThrow("quarters");
  for (const hex of ["a000", "8003"]) expect(() => D.decodeMsTimeZone(bytes(hex))).toThrow("not a time zone");
});

describe("IPFilterRule", () => {
  it("has its parts", () => {
    expect(
      D.decodeIpFilterRule("deny in 6  from ! 192.0.2.10/24 80, 8000-8080 to assigned setup tcpflags syn,!ack"),
    ).toEqual({
      action: "deny",
      direction: "in",
      protocol: 6,
      source: { address: "192.0.2.10/24", isNegated: true, ports: [80, { from: 8000, to: 8080 }] },
      destination: { address: "assigned" },
      options: ["setup", "tcpflags syn,!ack"],
    });
  });

  it.each([
    ["permit out 17 from 192.0.2.1 5060 to 2001:db8::/64 49152", undefined],
    ["permit in ip from any to any", undefined],
    ["deny in ip from any to any", "must be permit"],
    ["permit in 1 from any to any icmptypes echo reply,3-5,echo request frag", "no options"],
    ["permit in ip from any to !192.0.2.1", "inverted"],
    ["permit out ip from any to assigned", '"assigned"'],
    ["permit out 6 from any 1,2 to any", "list or range"],
    ["permit out 6 from any to any 1-2", "list or range"],
  ])("round-trips %s, and holds it to Rx's limits", (text, problem) => {
    const rule = D.decodeIpFilterRule(text);
    expect(D.encodeIpFilterRule(rule)).toBe(text);
    if (problem === undefined) return expect(D.decodeIpFilterRule(text, { rx: true })).toEqual(rule);
    expect(() => D.decodeIpFilterRule(text, { rx: true })).toThrow(problem);
    expect(() => D.encodeIpFilterRule(rule, { rx: true })).toThrow(problem);
  });

  it.each([
    ["allow in ip from any to any", "permit or deny"],
    ["permit up ip from any to any", "in or out"],
    ["permit in udp from any to any", "ip or 0 to 255"],
    ["permit in ip from 192.0.2.1/33 to any", "0 to 32 bits"],
    ["permit in ip from 192.0.2 to any", "not an address"],
    ["permit in 6 from any 65536 to any", "not a port"],
    ["permit in 6 from any to any 9-8", "rising range"],
    ["permit in 6 from any to any tcpflags nope", "not an option"],
    ["permit in 6 from any to any 80 frag", "frag cannot go"],
    ["permit in ip from any", "its form is"],
  ])("refuses %s", (text, problem) => {
    expect(() => D.decodeIpFilterRule(text)).toThrow(problem);
  });

  it("does not let a part smuggle in others", () => {
    const rule = D.decodeIpFilterRule("permit in ip from any to any");
    expect(() => D.encodeIpFilterRule({ ...rule, destination: { address: "any 80" } })).toThrow("one word");
  });
});

describe("realms and NAIs", () => {
  const realm = (prefix: string, network = "mnc015.mcc234") => `${prefix}.${network}.3gppnetwork.org`;
  const imsi = "234150999999999";

  it("pads the MNC", () => {
    expect(D.encodeRealm({ mcc: "234", mnc: "15" })).toBe(realm("epc"));
    const text = realm("xcap.ims", "mnc015.mcc234.pub");
    expect(D.decodeRealm(text)).toEqual({ mcc: "234", mnc: "015", prefix: "xcap.ims", isPublic: true });
    expect(D.encodeRealm(D.decodeRealm(text))).toBe(text);
    expect(() => D.decodeRealm("epc.mnc15.mcc234.3gppnetwork.org")).toThrow("is not a realm");
  });

  it.each([
    [`0${imsi}@${realm("nai.epc")}`, { imsi, eap: "AKA", realm: realm("nai.epc") }],
    [`6${imsi}@${realm("sos.nai.epc")}`, { imsi, eap: "AKA'", realm: realm("sos.nai.epc") }],
    [`1${imsi}@${realm("wlan")}`, { imsi, eap: "SIM", realm: realm("wlan") }],
    [`${imsi}@${realm("ims")}`, { imsi, realm: realm("ims") }],
    [
      `001010000000001@${realm("ims", "mnc001.mcc001")}`,
      { imsi: "001010000000001", realm: realm("ims", "mnc001.mcc001") },
    ],
    [`4358405627015@${realm("nai.epc")}`, { user: "4358405627015", realm: realm("nai.epc") }],
    [
      `b.example!${realm("nai.epc")}!0${imsi}@a.example`,
      { imsi, eap: "AKA", realm: realm("nai.epc"), via: ["a.example", "b.example"] },
    ],
  ])("reads and writes %s", (text, nai) => {
    expect(D.decodeNai(text)).toEqual(nai);
    expect(D.encodeNai(nai as D.Nai)).toBe(text);
  });

  it("refuses what is no NAI", () => {
    for (const text of [imsi, "a@b@c", "@example.org"]) expect(() => D.decodeNai(text)).toThrow("is not a NAI");
    expect(() => D.encodeNai({ user: "a@b", realm: "example.org" })).toThrow("without @");
  });
});
