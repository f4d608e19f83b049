import * as m from "ts-diameter/message";
import { expect, it } from "vitest";

const hex = (text: string) => Buffer.from(text, "hex");

it.each([
  ["15550100123", "5155100021f3"],
  ["*1#a", "1acb"],
  ["", ""],
])("%s is TBCD %s", (digits, bytes) => {
  expect([m.encodeTbcd(digits), m.decodeTbcd(hex(bytes))]).toEqual([hex(bytes), digits]);
});

it.each([
  [{ mcc: "001", mnc: "01" }, "00f110"],
  [{ mcc: "310", mnc: "410" }, "130014"],
])("%o is the PLMN id %s", (plmn, bytes) => {
  expect([m.encodePlmnId(plmn), m.decodePlmnId(hex(bytes))]).toEqual([hex(bytes), plmn]);
});

it("converts the addresses and prefixes of RADIUS", () => {
  expect(m.decodeRadiusAddress(hex("c0000201"))).toBe("192.0.2.1");
  expect(m.decodeRadiusAddress(m.encodeRadiusAddress("2001:DB8:0::1"))).toBe("2001:db8::1");
  expect(m.decodeIpv6Prefix(m.encodeIpv6Prefix("2001:db8::/48"))).toBe("2001:db8::/48");
});

it.each([
  () => m.encodeTbcd("+1555"),
  () => m.decodeTbcd(hex("f121")),
  () => m.encodePlmnId({ mcc: "1", mnc: "01" }),
  () => m.decodePlmnId(hex("00f1")),
  () => m.decodeRadiusAddress(hex("0001c0000201")),
  () => m.encodeIpv6Prefix("2001:db8::/129"),
  () => m.decodeIpv6Prefix(hex("004020")),
])("refuses what is not of its form (%#)", (convert) => {
  expect(convert).toThrow(m.DiameterError);
});
