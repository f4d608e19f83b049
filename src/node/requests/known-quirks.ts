// Faults that real peers are known to have, and that change the meaning of no request.
import * as C from "../../constants/index.js";
import type { Message, ProtocolError } from "../../message/index.js";
import { sameName } from "../support/host-names.js";

interface Quirk {
  readonly resultCode: number;
  /** The IETF AVPs that it concerns. */
  readonly avps: readonly number[];
  /** The group that they are in, as a code and a vendor; none for the top level. */
  readonly group?: readonly [number, number];
  readonly isHarmless?: (request: Message, fault: ProtocolError) => boolean;
}

const MISSING = C.E_RESULT_CODE_DIAMETER_MISSING_AVP;
const REPEATED = C.E_RESULT_CODE_DIAMETER_AVP_OCCURS_TOO_MANY_TIMES;
const APPLICATION_IDS = [C.AVP_AUTH_APPLICATION_ID, C.AVP_ACCT_APPLICATION_ID];
const VENDOR_APPLICATION = [C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, 0] as const;

const QUIRKS: readonly Quirk[] = [
  {
    resultCode: REPEATED,
    avps: [C.AVP_ORIGIN_HOST, C.AVP_ORIGIN_REALM, C.AVP_DESTINATION_HOST, C.AVP_DESTINATION_REALM],
    isHarmless: (request, { avp }) => sameName(...payloadsToCompare(request, avp!.code, avp!.payload)),
  },
  {
    resultCode: REPEATED,
    avps: [C.AVP_ORIGIN_STATE_ID],
    isHarmless: (request, { avp }) => request.findAvp([avp!.code, 0])!.payload.equals(avp!.payload),
  },
  {
    resultCode: MISSING,
    avps: APPLICATION_IDS,
    isHarmless: (request) =>
      APPLICATION_IDS.flatMap((code) => request.findAvps(VENDOR_APPLICATION, [code, 0])).some(
        ({ payload }) => payload.length === 4 && payload.readUInt32BE() === request.header.applicationId,
      ),
  },
  {
    resultCode: REPEATED,
    avps: APPLICATION_IDS,
    group: VENDOR_APPLICATION,
    // Both kinds of id, and not one kind twice.
    isHarmless: (request, { avp }) =>
      request.findAvps(VENDOR_APPLICATION, [avp!.code, 0]).length <= request.findAvps(VENDOR_APPLICATION).length,
  },
  {
    resultCode: MISSING,
    avps: [C.AVP_HOST_IP_ADDRESS],
    isHarmless: (request) => request.header.commandCode === C.CMD_CAPABILITIES_EXCHANGE,
  },
  { resultCode: MISSING, avps: [C.AVP_VENDOR_ID], group: [C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP] },
];

export function isKnownQuirk(request: Message, fault: ProtocolError): boolean {
  const { avp, group } = fault;
  if (avp?.vendorId !== 0) return false;
  return QUIRKS.some(
    (quirk) =>
      quirk.resultCode === fault.resultCode &&
      quirk.avps.includes(avp.code) &&
      quirk.group?.[0] === group?.code &&
      quirk.group?.[1] === group?.vendorId &&
      (quirk.isHarmless?.(request, fault) ?? true),
  );
}

function payloadsToCompare(request: Message, code: number, repeated: Buffer): [string, string] {
  return [request.findAvp([code, 0])!.payload.toString("latin1"), repeated.toString("latin1")];
}
