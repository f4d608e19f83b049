// Whether an answer reports a failure.
import * as C from "../../constants/index.js";
import { type Dictionary, escapeText, type Message } from "../../message/index.js";
import { resultOf } from "../names.js";
import { numberIn, soundAvps } from "./sound-avps.js";

const MAX_SERVICES = 32;

/** A Multiple-Services-Credit-Control whose own Result-Code is an error. */
export interface Refusal {
  ratingGroup: number | undefined;
  serviceIdentifier: number | undefined;
  code: number;
  /** Such as "4012 DIAMETER_CREDIT_LIMIT_REACHED". */
  text: string;
}

export interface Outcome {
  code: number | undefined;
  isExperimental: boolean;
  /** Of an Experimental-Result. */
  vendorId: number | undefined;
  /** Such as "2001 DIAMETER_SUCCESS". */
  text: string;
  /** Of the command itself, whatever its services got. */
  isError: boolean;
  refusals: readonly Refusal[];
  hasFailed: boolean;
}

const NONE: readonly Refusal[] = [];

/** 1xxx asks for another round, and is no failure (RFC 6733 §7.1.1). */
const isErrorCode = (code: number): boolean => code < 1000 || code >= 3000;

export function outcomeOf(answer: Message, isCut: boolean, dictionary: Dictionary): Outcome {
  const { code, text } = resultOf(answer, dictionary);
  // The result of a cut answer may be in the part that was not captured.
  const isError = answer.header.isError || (code === undefined ? !isCut : isErrorCode(code));
  const refusals = refusalsIn(answer, dictionary);
  const [experimental] = answer.hasAvp(C.AVP_RESULT_CODE) ? [] : soundAvps(answer, C.AVP_EXPERIMENTAL_RESULT);
  const vendorId = experimental && numberIn(experimental, C.AVP_VENDOR_ID);
  return {
    code,
    isExperimental: experimental !== undefined,
    vendorId,
    text,
    isError,
    refusals,
    hasFailed: isError || refusals.length > 0,
  };
}

function refusalsIn(answer: Message, dictionary: Dictionary): readonly Refusal[] {
  let refusals = NONE;
  for (const service of soundAvps(answer, C.AVP_MULTIPLE_SERVICES_CREDIT_CONTROL)) {
    if (refusals.length === MAX_SERVICES) break;
    const code = numberIn(service, C.AVP_RESULT_CODE);
    if (code === undefined || !isErrorCode(code)) continue;
    const name = dictionary.getAvp(C.AVP_RESULT_CODE)?.values?.[code];
    const refusal = {
      ratingGroup: numberIn(service, C.AVP_RATING_GROUP),
      serviceIdentifier: numberIn(service, C.AVP_SERVICE_IDENTIFIER),
      code,
      text: name ? `${code} ${escapeText(name)}` : String(code),
    };
    refusals = [...refusals, refusal];
  }
  return refusals;
}

/** Such as "Rating-Group 1: 4012 DIAMETER_CREDIT_LIMIT_REACHED", or "" if there are none. */
export function describeRefusals(refusals: readonly Refusal[]): string {
  const [first] = refusals;
  if (!first) return "";
  const { ratingGroup, serviceIdentifier, text } = first;
  const service = serviceIdentifier === undefined ? "a service" : `Service-Identifier ${serviceIdentifier}`;
  const more = refusals.length > 1 ? `, and ${refusals.length - 1} more` : "";
  return `${ratingGroup === undefined ? service : `Rating-Group ${ratingGroup}`}: ${text}${more}`;
}
