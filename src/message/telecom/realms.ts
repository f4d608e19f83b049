// The realms and network access identifiers that TS 23.003 derives from an IMSI.
import { refuse } from "../avp/codecs.js";
import { AvpEncodeError } from "../errors.js";
import { booleanFromPlain } from "../plain-object.js";
import { fieldsOf, malformed } from "./checks.js";
import { encodePlmnId, type PlmnId } from "./digits.js";

/** An operator's realm under 3gppnetwork.org. A realm's MNC always has three digits, so "15" reads back as "015". */
export interface NetworkRealm extends PlmnId {
  /** The labels in front, such as "ims", "nai.epc", "wlan", "5gc" or "hss1.epc". Default: "epc". */
  prefix?: string;
  /** Whether it is under pub.3gppnetwork.org. */
  isPublic?: boolean;
}

const LABELS = /^[a-z0-9-]+(?:\.[a-z0-9-]+)*$/i;
const REALM = /^(?:(.+)\.)?mnc(\d{3})\.mcc(\d{3})\.(pub\.)?3gppnetwork\.org\.?$/i;

/** Such as "epc.mnc015.mcc234.3gppnetwork.org" (TS 23.003 §13.2, §14.2, §19.2 and §28.2). */
export function encodeRealm(realm: NetworkRealm): string {
  const { prefix = "epc", isPublic = false } = fieldsOf(realm, ["mcc", "mnc", "prefix", "isPublic"]);
  encodePlmnId(realm);
  if (typeof prefix !== "string" || (prefix !== "" && !LABELS.test(prefix)))
    refuse('a prefix such as "nai.epc"', prefix);
  const domain = booleanFromPlain("isPublic", isPublic) ? "pub.3gppnetwork.org" : "3gppnetwork.org";
  return `${prefix && `${prefix}.`}mnc${realm.mnc.padStart(3, "0")}.mcc${realm.mcc}.${domain}`;
}

/** Reads a realm or a host's name under 3gppnetwork.org. */
export function decodeRealm(text: string): NetworkRealm & { prefix: string } {
  const [, prefix = "", mnc = "", mcc, pub] = REALM.exec(text) ?? [];
  if (mcc === undefined || (prefix !== "" && !LABELS.test(prefix))) {
    throw malformed('a realm such as "epc.mnc015.mcc234.3gppnetwork.org"', text);
  }
  return { mcc, mnc, prefix, ...(pub && { isPublic: true }) };
}

/** A network access identifier, as in User-Name (TS 23.003 §13.3, §14.3 and §19.3). It has `imsi` or `user`. */
export interface Nai {
  /** The IMSI of a root NAI or of a private identity of IMS. */
  imsi?: string;
  /** The EAP method that the digit before a root NAI's IMSI names. A private identity of IMS has none. */
  eap?: "AKA" | "SIM" | "AKA'";
  /** Any other name, such as a pseudonym, or "imei…" for an emergency call. */
  user?: string;
  /** The home realm. */
  realm: string;
  /** For a decorated NAI: the realms that a request passes on its way home, in order (RFC 5729). */
  via?: string[];
}

const EAP_DIGITS = new Map<unknown, string>([
  ["AKA", "0"],
  ["SIM", "1"],
  ["AKA'", "6"],
]);
const IMSI = /^\d{6,15}$/;
const USER = /^[^@!\s]+$/;

/** Such as "0234150999999999@nai.epc.mnc015.mcc234.3gppnetwork.org". A realm may be given as its parts. */
export function encodeNai(
  nai: Omit<Nai, "realm" | "via"> & { realm: string | NetworkRealm; via?: readonly (string | NetworkRealm)[] },
): string {
  const { imsi, eap, user, realm, via = [] } = fieldsOf(nai, ["imsi", "eap", "user", "realm", "via"]);
  if ((imsi === undefined) === (user === undefined)) throw new AvpEncodeError("a NAI needs imsi or user, and not both");
  if (imsi !== undefined && (typeof imsi !== "string" || !IMSI.test(imsi)))
    refuse("an IMSI of 6 to 15 digits, as text", imsi);
  if (user !== undefined && (typeof user !== "string" || !USER.test(user)))
    refuse("a user's name without @, ! or spaces", user);
  if (eap !== undefined && (imsi === undefined || !EAP_DIGITS.has(eap)))
    refuse("AKA, SIM or AKA' for eap, beside an IMSI", eap);
  const [first, ...further] = [...[via].flat(), realm].map((each) => {
    if (typeof each === "object") return encodeRealm(each as NetworkRealm);
    return typeof each === "string" && LABELS.test(each) ? each : refuse("a realm", each);
  });
  return `${[...further, (EAP_DIGITS.get(eap) ?? "") + (imsi ?? user!)].join("!")}@${first}`;
}

/** Reads a NAI. Its name counts as an IMSI if it starts with the network that the home realm names. */
export function decodeNai(text: string): Nai {
  const [name = "", first = "", ...surplus] = typeof text === "string" ? text.split("@") : [];
  const via = [first, ...name.split("!")];
  const user = via.pop()!;
  if (surplus.length > 0 || !USER.test(user) || !via.every((each) => LABELS.test(each))) {
    throw malformed("a NAI of the form user@realm", text);
  }
  const realm = via.pop()!;
  return { ...identityOf(user, realm), realm, ...(via.length > 0 && { via }) };
}

function identityOf(user: string, realm: string): Pick<Nai, "imsi" | "eap" | "user"> {
  const [, prefix = "", mnc = "", mcc] = REALM.exec(realm) ?? [];
  const isImsi = (digits: string): boolean =>
    mcc !== undefined &&
    IMSI.test(digits) &&
    [mnc, mnc.replace(/^0/, "")].some((code) => digits.startsWith(mcc + code));
  const [eap] = [...EAP_DIGITS].find(([, digit]) => digit === user[0]) ?? [];
  if (eap && prefix.toLowerCase() !== "ims" && isImsi(user.slice(1)))
    return { imsi: user.slice(1), eap: eap as Nai["eap"] };
  return isImsi(user) ? { imsi: user } : { user };
}
