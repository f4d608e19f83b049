// An answer made from the values that a handler returns, or gives to `generateAnswer`.
import * as C from "../constants/index.js";
import { isPlainObject } from "../message/plain-object.js";
import type { AvpGroup, Message } from "../message/index.js";
import { ruleOf } from "../message/message.js";
import { describe, suggestion } from "../message/text.js";
import { CONTENT } from "../message/values/symbols.js";
import { invalidOption } from "../node/errors.js";
import { makeAnswer, type Origin, readOrSkip } from "../node/requests/answers.js";
import { SUCCESS } from "../node/result-codes.js";
import { checkValue, is } from "../node/support/option-checks.js";
import type { AnswerOptions } from "./handler-types.js";

type Values = AnswerOptions & Record<string, unknown>;

/** `vendorId` is that of the application, if it has one. */
export function answerWith(request: Message, origin: Origin, vendorId: number | undefined, given: object): Message {
  if (typeof given !== "object" || given === null) checkValue("The options of generateAnswer", given, is.object);
  let values = given as Values;
  const { resultCode, experimentalResult, errorMessage } = values;
  if (resultCode !== undefined && resultCode >>> 0 !== resultCode) checkValue("resultCode", resultCode, is.uint32);
  const isExperimental = experimentalResult !== undefined && experimentalResult !== null;
  const isResultAmongAvps = values.additionalAvps !== undefined && resultCode === undefined;
  const result = isExperimental || isResultAmongAvps ? undefined : (resultCode ?? SUCCESS);
  const answer = makeAnswer(request, origin, result, vendorId);
  if (hasOnlyResultCode(values)) return answer;

  // Any answer takes these three, though its class may have no property for them.
  if (errorMessage !== undefined || isExperimental || ruleOf(answer, C.AVP_RESULT_CODE) === undefined) {
    values = { ...values };
    delete values.resultCode;
    delete values.experimentalResult;
    delete values.errorMessage;
    if (errorMessage !== undefined) checkValue("errorMessage", errorMessage, is.text);
    if (errorMessage !== undefined) answer.setValue(C.AVP_ERROR_MESSAGE, 0, errorMessage);
    if (isExperimental) setExperimentalResult(answer, experimentalResult, vendorId);
  }
  assign(answer, values);
  if (isResultAmongAvps && answer.result === undefined) answer.setValue(C.AVP_RESULT_CODE, 0, SUCCESS);
  return answer;
}

/** As in most calls of `generateAnswer`, whose handlers then set the properties one by one. */
function hasOnlyResultCode(values: Values): boolean {
  for (const key in values) if (key !== "resultCode") return false;
  // An instance, or a spread of one, keeps its values out of sight of for…in.
  return !(CONTENT in values);
}

function setExperimentalResult(
  answer: Message,
  given: NonNullable<AnswerOptions["experimentalResult"]>,
  ownVendorId: number | undefined,
): void {
  checkValue("experimentalResult", given, is.object);
  if (isPlainObject(given)) {
    const stray = Object.keys(given).find((key) => key !== "vendorId" && key !== "experimentalResultCode");
    if (stray !== undefined) throw invalidOption(`experimentalResult has no property ${describe(stray)}`);
  }
  const vendorId = given.vendorId ?? ownVendorId ?? vendorIn(answer.request!);
  if (vendorId === undefined)
    throw invalidOption("experimentalResult needs a vendorId, since the application has none");
  checkValue("The vendorId of experimentalResult", vendorId, is.integer(1, 0xffff_ffff));
  checkValue("experimentalResultCode", given.experimentalResultCode, is.uint32);
  answer.setResult(given.experimentalResultCode!, vendorId);
}

function vendorIn(request: Message): number | undefined {
  const group = readOrSkip(request, C.AVP_VENDOR_SPECIFIC_APPLICATION_ID) as Partial<AvpGroup> | undefined;
  return group?.getValue?.(C.AVP_VENDOR_ID);
}

function assign(answer: Message, values: Values): void {
  if (values.header !== undefined || values.avps !== undefined) {
    throw invalidOption("An answer's values have no header or avps: set those on the answer from generateAnswer");
  }
  try {
    // As the constructor takes them, which for some classes includes any AVP of the dictionary.
    answer["initialize"](values);
  } catch (error) {
    const { byProperty } = answer[CONTENT].plan;
    const isKnown = (key: string): boolean => key in answer || byProperty.has(key);
    const stray = Object.keys(values).find((key) => !isKnown(key));
    if (stray === undefined) throw error;
    const hint = suggestion(stray, [...byProperty.keys(), "resultCode", "experimentalResult", "errorMessage"]);
    const problem = `${describe(stray)} is not an option of generateAnswer, or a property of ${answer.constructor.name}`;
    throw invalidOption(problem + hint);
  }
}
