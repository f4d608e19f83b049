// Finds a request's IMSI and MSISDN, wherever its application carries them.
import * as C from "../../../constants/index.js";
import type { Message } from "../../../message/index.js";
import type { Source } from "../../../message/wire/received-bytes.js";
import { firstOf, integerOf, membersAt, nextOf, payloadAt, type Span, spanOf, textOf } from "./avp-bytes.js";

const DIGITS = /^\d{1,15}$/;
/** A NAI may be decorated with the realms that it is to pass (TS 23.003 §19.3.3). */
const NAI = /^(?:[^@]*!)?(\d{6,16})(?:@(.*))?$/s;
/** In these realms a digit for the EAP method stands before the IMSI (TS 23.003 §14.3, §17.2.1, §19.3.2). */
const EAP_REALM = /(?:^|[.!@])(?:nai\.epc|wlan|gan)\.mnc\d/i;
const NUMBER_URI = /^<?(?:sips?|tel):(\+?)([\d().-]{1,32})(?:[@;>]|$)/i;
const USUAL_IMSI_LENGTH = 15;

type Reader = (span: Span) => string | undefined;

function digitsIn(text: string | undefined): string | undefined {
  return text !== undefined && DIGITS.test(text) ? text : undefined;
}

function imsiInNai(text = ""): string | undefined {
  const digits = NAI.exec(text)?.[1];
  if (digits === undefined || (digits.length <= USUAL_IMSI_LENGTH && !EAP_REALM.test(text))) return digits;
  return /^[016]/.test(digits) ? digits.slice(1) : undefined;
}

/** A temporary public identity is the IMSI as a SIP URI (TS 23.003 §13.4B). Only its length tells it from a number. */
function imsiInUri(text = ""): string | undefined {
  const [, plus, digits = ""] = NUMBER_URI.exec(text) ?? [];
  return plus === "" && digits.length >= USUAL_IMSI_LENGTH - 1 ? digitsIn(digits) : undefined;
}

function msisdnInUri(text = ""): string | undefined {
  const [, plus, number = ""] = NUMBER_URI.exec(text) ?? [];
  const digits = digitsIn(number.replace(/\D/g, ""));
  return plus === "" && digits?.length === USUAL_IMSI_LENGTH ? undefined : digits;
}

function e164In(text: string | undefined): string | undefined {
  return digitsIn(text?.startsWith("+") ? text.slice(1) : text);
}

function tbcdAt(source: Source, at: number): string | undefined {
  const swapped = payloadAt(source, at)
    .toString("hex", 0, 9)
    .replace(/(.)(.)/g, "$2$1");
  return digitsIn(swapped.replace(/f+$/, ""));
}

/** What `read` first finds in the groups of one code. */
function inGroups(span: Span, code: number, vendorId: number, read: Reader): string | undefined {
  for (let at = firstOf(span, code, vendorId); at >= 0; at = nextOf(span, at)) {
    const found = read(membersAt(span.source, at));
    if (found !== undefined) return found;
  }
  return undefined;
}

function subscriptionId(type: number, parse: (data: string | undefined) => string | undefined): Reader {
  const read: Reader = (members) =>
    integerOf(members, C.AVP_SUBSCRIPTION_ID_TYPE) === type
      ? parse(textOf(members, C.AVP_SUBSCRIPTION_ID_DATA))
      : undefined;
  return (span) => inGroups(span, C.AVP_SUBSCRIPTION_ID, 0, read);
}

function extension(code: number, parse: (data: string | undefined) => string | undefined): Reader {
  const read: Reader = (members) => parse(textOf(members, code));
  return (span) => inGroups(span, C.AVP_SUBSCRIPTION_ID_EXTENSION, 0, read);
}

/** Tries `readers` in order at the top level, and then in the groups in which Sh, S6m and Rf name the subscriber. */
function firstFound(...readers: Reader[]): Reader {
  const here: Reader = (span) => {
    for (const read of readers) {
      const found = read(span);
      if (found !== undefined) return found;
    }
    return undefined;
  };
  return (span) =>
    here(span) ??
    inGroups(span, C.AVP_TGPP_USER_IDENTITY, C.VENDOR_TGPP, here) ??
    inGroups(span, C.AVP_TGPP_USER_IDENTIFIER, C.VENDOR_TGPP, here) ??
    inGroups(span, C.AVP_TGPP_SERVICE_INFORMATION, C.VENDOR_TGPP, here);
}

export const imsiOf = firstFound(
  subscriptionId(C.E_SUBSCRIPTION_ID_TYPE_END_USER_IMSI, digitsIn),
  extension(C.AVP_SUBSCRIPTION_ID_IMSI, digitsIn),
  (span) => digitsIn(textOf(span, C.AVP_TGPP_3GPP_IMSI, C.VENDOR_TGPP)),
  (span) => imsiInNai(textOf(span, C.AVP_USER_NAME)),
  subscriptionId(C.E_SUBSCRIPTION_ID_TYPE_END_USER_NAI, imsiInNai),
  subscriptionId(C.E_SUBSCRIPTION_ID_TYPE_END_USER_PRIVATE, imsiInNai),
  extension(C.AVP_SUBSCRIPTION_ID_NAI, imsiInNai),
  (span) => imsiInUri(textOf(span, C.AVP_TGPP_PUBLIC_IDENTITY, C.VENDOR_TGPP)),
  subscriptionId(C.E_SUBSCRIPTION_ID_TYPE_END_USER_SIP_URI, imsiInUri),
);

export const msisdnOf = firstFound(
  subscriptionId(C.E_SUBSCRIPTION_ID_TYPE_END_USER_E164, (data) => e164In(data) ?? msisdnInUri(data)),
  extension(C.AVP_SUBSCRIPTION_ID_E164, e164In),
  (span) => {
    const at = firstOf(span, C.AVP_TGPP_MSISDN, C.VENDOR_TGPP);
    return at < 0 ? undefined : tbcdAt(span.source, at);
  },
  (span) => msisdnInUri(textOf(span, C.AVP_TGPP_PUBLIC_IDENTITY, C.VENDOR_TGPP)),
  subscriptionId(C.E_SUBSCRIPTION_ID_TYPE_END_USER_SIP_URI, msisdnInUri),
  extension(C.AVP_SUBSCRIPTION_ID_SIP_URI, msisdnInUri),
);

/** The two kinds of number by which a subscriber is known. */
export const NUMBER_READERS = { imsi: imsiOf, msisdn: msisdnOf };
export type NumberKind = keyof typeof NUMBER_READERS;
export const NUMBER_KINDS: readonly NumberKind[] = ["imsi", "msisdn"];

/** The IMSI and the MSISDN that a message names, wherever its application carries them. Either may be absent. */
export function subscriberOf(message: Message): { imsi: string | undefined; msisdn: string | undefined } {
  const avps = spanOf(message);
  // An HSS tells the MSISDN in the subscriber's profile.
  const msisdn = msisdnOf(avps) ?? inGroups(avps, C.AVP_TGPP_SUBSCRIPTION_DATA, C.VENDOR_TGPP, msisdnOf);
  return { imsi: imsiOf(avps), msisdn };
}
