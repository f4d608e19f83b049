import type { UserLocation } from "ts-diameter";

export const PLMN = { mcc: "001", mnc: "01" };
const tai = { ...PLMN, tac: 0x1234 };
const tai5gs = { ...PLMN, tac: 0x123456 };
const ecgi = { ...PLMN, eci: 0xabcde01 };
const ncgi = { ...PLMN, nci: 0x987654321 };
const enodeb = { ...PLMN, id: 0xabcde };

/** One of each Geographic Location Type. */
export const LOCATIONS: [hex: string, location: UserLocation][] = [
  ["00 00f110 0102 0304", { cgi: { ...PLMN, lac: 0x102, ci: 0x304 } }],
  ["01 00f110 0102 0304", { sai: { ...PLMN, lac: 0x102, sac: 0x304 } }],
  ["02 00f110 0102 03ff", { rai: { ...PLMN, lac: 0x102, rac: 3 } }],
  ["80 00f110 1234", { tai }],
  ["81 00f110 0abcde01", { ecgi }],
  ["82 00f110 1234 00f110 0abcde01", { tai, ecgi }],
  ["83 00f110 0abcde", { enodeb }],
  ["84 00f110 1234 00f110 0abcde", { tai, enodeb }],
  ["85 00f110 1abcde", { extendedEnodeb: { ...PLMN, id: 0x1abcde } }],
  ["86 00f110 1234 00f110 83bcde", { tai, extendedEnodeb: { ...PLMN, id: 0x3bcde, isShort: true } }],
  ["87 00f110 0987654321", { ncgi }],
  ["88 00f110 123456", { tai5gs }],
  ["89 00f110 123456 00f110 0987654321", { tai5gs, ncgi }],
  ["8a 16 00f110 000004", { ngRanNode: { ...PLMN, id: 1, bits: 22 } }],
  ["8b 00f110 123456 20 00f110 fedcba98", { tai5gs, ngRanNode: { ...PLMN, id: 0xfedcba98, bits: 32 } }],
];
