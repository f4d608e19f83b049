// 3GPP-RAT-Type (TS 29.061 §16.4.7.2): one byte. Its numbers are not those of Gx's RAT-Type.
import { AvpEncodeError, requireBytes } from "../errors.js";
import { integerFromPlain, integerText } from "../plain-object.js";
import { nameKey } from "../schema/property-names.js";
import { choices, describe } from "../text.js";
import { malformed } from "./checks.js";

const NAMES: Readonly<Record<number, string>> = {
  1: "UTRAN",
  2: "GERAN",
  3: "WLAN",
  4: "GAN",
  5: "HSPA_EVOLUTION",
  6: "EUTRAN",
  7: "VIRTUAL",
  8: "EUTRAN_NB_IOT",
  9: "LTE_M",
  51: "NR",
  52: "NR_UNLICENSED",
  53: "TRUSTED_WLAN",
  54: "TRUSTED_NON_3GPP",
  55: "WIRELINE",
  56: "WIRELINE_CABLE",
  57: "WIRELINE_BBF",
  58: "NR_REDCAP",
  101: "IEEE_802_16E",
  102: "EHRPD",
  103: "HRPD",
  104: "CDMA2000_1X",
  105: "UMB",
};

/** The byte of 3GPP-RAT-Type, from its number or from a name such as "EUTRAN" or "NR". */
export function encodeRatType(type: string | number): Buffer {
  if (typeof type !== "string" || integerText(type) !== undefined) return Buffer.of(integerFromPlain("", type, 0xff));
  const [number] = Object.entries(NAMES).find(([, name]) => nameKey(name) === nameKey(type)) ?? [];
  if (number !== undefined) return Buffer.of(Number(number));
  throw new AvpEncodeError(`there is no radio access type ${describe(type)}${choices(type, Object.values(NAMES))}`);
}

/** The name of the radio access type in 3GPP-RAT-Type, or its number if it has no name. */
export function decodeRatType(bytes: Uint8Array): string | number {
  requireBytes(bytes);
  if (bytes.length !== 1) throw malformed("a radio access type, which takes 1 byte", bytes);
  return NAMES[bytes[0]!] ?? bytes[0]!;
}
