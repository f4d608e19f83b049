// Making answers: what RFC 6733 §6.2 has each one take from its request, and the error answers of §7.
import * as C from "../../constants/index.js";
import { type Avp, AvpDecodeError, AvpGroup, type Message } from "../../message/index.js";
import * as base from "../../message/schema/base-avps.js";
import { borrowText } from "../../message/values/by-code.js";
import { type Content, isPresent } from "../../message/values/content.js";
import { assignedNumber, lacks, nameIn } from "../../message/values/quick-reads.js";
import { CONTENT } from "../../message/values/symbols.js";
import type { Field } from "../../message/schema/plan.js";
import { ruleOf } from "../../message/message.js";
import { vendorApplicationAvp } from "../peers/capabilities.js";
import { ApplicationError } from "../errors.js";
import { type GrammarFacts, grammarFacts } from "./grammar-facts.js";
import { quickAnswersTo } from "./quick-answers.js";
import { isProtocolError } from "../result-codes.js";

/** Who answers. */
export interface Origin {
  readonly originHost: string;
  readonly originRealm: string;
}

/** What an answer takes from its application. One without a grammar repeats them from its request. */
const APPLICATION_AVPS = [
  C.AVP_VENDOR_SPECIFIC_APPLICATION_ID,
  C.AVP_AUTH_APPLICATION_ID,
  C.AVP_ACCT_APPLICATION_ID,
  C.AVP_AUTH_SESSION_STATE,
];

/** An AVP's value, or undefined if it is malformed: a faulty request must still be answered. */
export function readOrSkip(message: Message, code: number, vendorId = 0): unknown {
  try {
    return message.getValue(code, vendorId);
  } catch (error) {
    if (error instanceof AvpDecodeError) return undefined;
    throw error;
  }
}

/** `readOrSkip` for a host or realm. */
export function nameOrSkip(message: Message, code: number): string | undefined {
  try {
    return nameIn(message[CONTENT], code);
  } catch (error) {
    if (error instanceof AvpDecodeError) return undefined;
    throw error;
  }
}

/** An answer's Result-Code or Experimental-Result-Code, if it has one that can be read. */
export function resultOf(answer: Message): number | undefined {
  try {
    return assignedNumber(answer[CONTENT], C.AVP_RESULT_CODE) ?? answer.result;
  } catch {
    return undefined;
  }
}

/** The Vendor-Id of the Experimental-Result that is an answer's result: 0 if it names none. Undefined for a Result-Code. */
export function experimentalVendorOf(answer: Message): number | undefined {
  if (answer.hasAvp(C.AVP_RESULT_CODE) || !answer.hasAvp(C.AVP_EXPERIMENTAL_RESULT)) return undefined;
  try {
    const given: unknown = answer.getValue(C.AVP_EXPERIMENTAL_RESULT);
    const group = given instanceof AvpGroup ? given : new AvpGroup({ avps: given });
    return group.getValue(C.AVP_VENDOR_ID) ?? 0;
  } catch {
    return 0;
  }
}

/** An answer with all that follows from its request. `vendorId` is that of the application, if it has one. */
export function makeAnswer(
  request: Message,
  origin: Origin,
  resultCode: number | undefined,
  vendorId?: number,
): Message {
  const quick = isProtocolError(resultCode) ? undefined : quickAnswersTo(request);
  const answer = quick?.make(request, origin.originHost, origin.originRealm, resultCode);
  if (answer === undefined) return makeAnyAnswer(request, origin, resultCode, vendorId);
  addApplicationAvps(request, answer, quick!.facts, vendorId);
  if (quick!.uncopied.length > 0) repeatRequired(request, answer, quick!.uncopied);
  return answer;
}

function makeAnyAnswer(request: Message, origin: Origin, resultCode: number | undefined, vendorId?: number): Message {
  const answer = request.toAnswer();
  const facts = grammarFacts(answer);
  const { baseFields } = facts;
  const content = answer[CONTENT];
  repeatSessionId(request, answer);
  if (baseFields !== undefined && content.extras === undefined) {
    // Refusals come this way by the thousand, so each AVP is not looked up.
    content.hold(baseFields.originRealm, origin.originRealm);
    content.hold(baseFields.originHost, origin.originHost);
    if (resultCode !== undefined) content.hold(baseFields.resultCode, resultCode);
  } else {
    if (resultCode !== undefined) answer.setValue(C.AVP_RESULT_CODE, 0, resultCode);
    answer.setValue(C.AVP_ORIGIN_HOST, 0, origin.originHost);
    answer.setValue(C.AVP_ORIGIN_REALM, 0, origin.originRealm);
  }
  if (isProtocolError(resultCode)) markAsProtocolError(answer);
  else {
    addApplicationAvps(request, answer, facts, vendorId);
    repeatRequired(request, answer, facts.repeated);
  }
  copyProxyInfo(request, answer);
  return answer;
}

/** With the E bit the grammar is that of §7.2, and a strict peer drops an answer that has the application's AVPs. */
function markAsProtocolError(answer: Message): void {
  answer.header.isError = true;
  for (const code of APPLICATION_AVPS) if (!lacks(answer[CONTENT], code)) answer.setValue(code, 0, undefined);
}

function addApplicationAvps(
  request: Message,
  answer: Message,
  facts: GrammarFacts,
  vendorId: number | undefined,
): void {
  const { applicationId } = request.header;
  if (facts.applicationIdCode !== undefined && facts.defaultApplicationId !== applicationId) {
    answer.setValue(facts.applicationIdCode, 0, applicationId);
  }
  if (facts.wantsVendorApplication) {
    const code = C.AVP_VENDOR_SPECIFIC_APPLICATION_ID;
    if (vendorId === undefined) echo(request, answer, code);
    else answer.setValue(code, 0, vendorApplicationFor(answer, vendorId));
  }
  if (!facts.isTyped) for (const code of APPLICATION_AVPS) echo(request, answer, code);
}

/**
 * Copies what the answer's grammar requires, the answer lacks and the request has. Every answer that this node makes
 * passes here: a strict peer drops a CCA that has no CC-Request-Type, even if it is a refusal.
 */
function repeatRequired(request: Message, answer: Message, fields: readonly Field[]): void {
  const content = answer[CONTENT];
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index]!;
    const { code, vendorId } = field;
    if (content.has(field) || (content.additional !== undefined && answer.hasAvp(code, vendorId))) continue;
    echo(request, answer, code, vendorId);
  }
}

/** A handler that appends an AVP which the answer has repeated already means to give its one value. */
function preferAppended(answer: Message): void {
  for (const { code, vendorId } of grammarFacts(answer).repeated) {
    const appended = answer.additionalAvps.filter((avp) => avp.code === code && avp.vendorId === vendorId);
    if (appended.length !== 1) continue;
    answer.setValue(code, vendorId, undefined);
    answer.appendAvp(appended[0]!);
  }
}

/** The Vendor-Specific-Application-Id that goes with a message's header. */
export function vendorApplicationFor({ header }: Message, vendorId: number): AvpGroup {
  const id = header.applicationId;
  if (header.commandCode === C.CMD_ACCOUNTING) return vendorApplicationAvp({ vendorId, acctApplicationId: id });
  return vendorApplicationAvp({ vendorId, authApplicationId: id });
}

/** The answer to a request that is refused. `extend` may add to it. */
export function errorAnswer(
  request: Message,
  origin: Origin,
  resultCode: number,
  text?: string,
  failedAvp?: Avp,
  extend?: (answer: Message) => void,
): Message {
  const answer = makeAnswer(request, origin, resultCode);
  extend?.(answer);
  if (text !== undefined) answer.setValue(C.AVP_ERROR_MESSAGE, 0, text);
  if (failedAvp !== undefined) answer.addValue(C.AVP_FAILED_AVP, 0, new AvpGroup({ avps: [failedAvp] }));
  return answer;
}

/** Adds what an application's answer must have and lacks. One that came from another node is left as it is. */
export function completeAnswer(answer: Message, request: Message, origin: Origin): void {
  const { header } = answer;
  if (header.isRequest)
    throw new ApplicationError("ERR_DIAMETER_APPLICATION", `${answer.name} is a request, not an answer`);
  if (answer.connection !== undefined) return;
  header.commandCode = request.header.commandCode;
  header.applicationId = request.header.applicationId;
  header.isProxyable = request.header.isProxyable;
  if (isComplete(answer[CONTENT]) && lacks(request[CONTENT], C.AVP_PROXY_INFO)) return;
  const present = base.baseAvpsIn(answer);
  if (!(present & base.HAS_SESSION_ID)) repeatSessionId(request, answer);
  if (!(present & base.HAS_ORIGIN_HOST)) answer.setValue(C.AVP_ORIGIN_HOST, 0, origin.originHost);
  if (!(present & base.HAS_ORIGIN_REALM)) answer.setValue(C.AVP_ORIGIN_REALM, 0, origin.originRealm);
  if (!(present & base.HAS_PROXY_INFO)) copyProxyInfo(request, answer);
  // §7.6: one or the other. The Experimental-Result is the more exact, and usually the later set.
  if (present & base.HAS_EXPERIMENTAL_RESULT) answer.setValue(C.AVP_RESULT_CODE, 0, undefined);
  else if (isProtocolError(answer.getValue(C.AVP_RESULT_CODE))) markAsProtocolError(answer);
  if (!header.isError) repeatRequired(request, answer, grammarFacts(answer).repeated);
  if (answer[CONTENT].additional !== undefined) preferAppended(answer);
}

/** As most answers are: built from properties, with all that is required, and with a Result-Code that is no 3xxx. */
function isComplete(content: Content): boolean {
  if (content.source !== undefined || content.extras !== undefined) return false;
  let bits = 0;
  let missing = content.plan.required.length;
  for (let cell = content.cells; cell !== undefined; cell = cell.next) {
    const { field, value } = cell;
    if ((field.baseBit | field.min) === 0 && field.code !== C.AVP_RESULT_CODE) continue;
    if (!isPresent(cell)) continue;
    if (field.code === C.AVP_RESULT_CODE && isProtocolError(value as number)) return false;
    bits |= field.baseBit;
    if (field.min > 0) missing--;
  }
  return missing === 0 && bits === (base.HAS_SESSION_ID | base.HAS_ORIGIN_HOST | base.HAS_ORIGIN_REALM);
}

function echo(request: Message, answer: Message, code: number, vendorId = 0): void {
  if (borrowText(request, answer, code, vendorId)) return;
  const value = readOrSkip(request, code, vendorId);
  if (value === undefined) return;
  if (typeof value !== "object") answer.setValue(code, vendorId, value);
  else answer.appendAvp(request.findAvp([code, vendorId])!);
}

/** §6.2 asks this of every answer, a CEA or DWA too. */
export function repeatSessionId(request: Message, answer: Message): void {
  if (ruleOf(answer, C.AVP_SESSION_ID)) echo(request, answer, C.AVP_SESSION_ID);
  else if (request.hasAvp(C.AVP_SESSION_ID))
    answer.additionalAvps.unshift(...request.findAvps([C.AVP_SESSION_ID, 0]).slice(0, 1));
}

function copyProxyInfo(request: Message, answer: Message): void {
  if (!lacks(request[CONTENT], C.AVP_PROXY_INFO)) copyEachProxyInfo(request, answer);
}

function copyEachProxyInfo(request: Message, answer: Message): void {
  const group = ruleOf(answer, C.AVP_PROXY_INFO)?.group;
  if (group !== undefined && group === ruleOf(request, C.AVP_PROXY_INFO)?.group && request.errors.length === 0) {
    answer.setValue(C.AVP_PROXY_INFO, 0, request.getValues(C.AVP_PROXY_INFO));
  } else {
    for (const avp of request.findAvps([C.AVP_PROXY_INFO, 0])) answer.appendAvp(avp);
  }
}
