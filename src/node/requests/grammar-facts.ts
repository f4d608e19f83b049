// What the node needs to know of a message's class in order to fill it in, worked out once for each class.
import * as C from "../../constants/index.js";
import { decodeMessage } from "../../message/codec/decode.js";
import {
  commandOf,
  type Dictionary,
  type Message,
  type NamedAvpProperty,
  UndefinedMessage,
} from "../../message/index.js";
import { ruleOf } from "../../message/message.js";
import type { Field } from "../../message/schema/plan.js";
import type { PeerConnection } from "../connections/peer-connection.js";

export interface GrammarFacts {
  /** Whether the class has a grammar at all. */
  readonly isTyped: boolean;
  readonly wantsDestinationRealm: boolean;
  /** The code of Auth-Application-Id or Acct-Application-Id, whichever the grammar has. */
  readonly applicationIdCode: number | undefined;
  /** The value that a new message has for it. */
  readonly defaultApplicationId: unknown;
  readonly wantsVendorApplication: boolean;
  readonly requiresAuthSessionState: boolean;
  readonly requiresSessionId: boolean;
  readonly required: readonly NamedAvpProperty[];
  /** What an answer requires and only its request can give, such as CC-Request-Number. */
  readonly repeated: readonly Field[];
  /** Undefined unless the class has a plain property for each, as the answers with a grammar do. */
  readonly baseFields: Record<"sessionId" | "resultCode" | "originHost" | "originRealm", Field> | undefined;
}

/** The required AVPs that an answer has from its own node and application, or by a rule of RFC 6733 §6.2. */
const SET_BY_ANSWERER: readonly number[] = [
  C.AVP_SESSION_ID,
  C.AVP_RESULT_CODE,
  C.AVP_EXPERIMENTAL_RESULT,
  C.AVP_ORIGIN_HOST,
  C.AVP_ORIGIN_REALM,
  C.AVP_ORIGIN_STATE_ID,
  C.AVP_AUTH_APPLICATION_ID,
  C.AVP_ACCT_APPLICATION_ID,
];

const known = new WeakMap<object, { command: object; facts: GrammarFacts }>();
/** Making one answer asks several times, and the next request is usually of the same class. */
let last: { command: object; facts: GrammarFacts } | undefined;

/** The commands that concern one hop only, and never reach an application. */
export function isPeerCommand(code: number): boolean {
  return code === C.CMD_DEVICE_WATCHDOG || code === C.CMD_DISCONNECT_PEER || code === C.CMD_CAPABILITIES_EXCHANGE;
}

export function grammarFacts(message: Message): GrammarFacts {
  const command = commandOf(message);
  if (command === last?.command) return last.facts;
  let entry = known.get(command);
  if (entry === undefined) known.set(command, (entry = { command, facts: workOut(message) }));
  return (last = entry).facts;
}

function workOut(message: Message): GrammarFacts {
  const { code, defaults } = commandOf(message);
  const isTyped = message.avpDef.length > 0;
  const allows = (avp: number): boolean => ruleOf(message, avp)?.outsideGrammar === false;
  const requires = (avp: number): boolean => (ruleOf(message, avp)?.min ?? 0) > 0;
  const defaultOf = (avp: number): unknown => defaults?.[ruleOf(message, avp)?.property ?? ""];
  const ids = [C.AVP_AUTH_APPLICATION_ID, C.AVP_ACCT_APPLICATION_ID];
  if (code === C.CMD_ACCOUNTING) ids.reverse();
  const isForOneHop = isPeerCommand(code ?? 0);
  const applicationIdCode = isForOneHop ? undefined : ids.find((avp) => allows(avp) || defaultOf(avp) !== undefined);
  const vendorApplication = C.AVP_VENDOR_SPECIFIC_APPLICATION_ID;
  const required = message.avpDef.filter(({ required, min }) => required || min);
  const repeated = required.filter(({ code, vendorId }) => vendorId || !SET_BY_ANSWERER.includes(code));
  return {
    isTyped,
    wantsDestinationRealm: !isTyped || allows(C.AVP_DESTINATION_REALM),
    applicationIdCode,
    defaultApplicationId: applicationIdCode && defaultOf(applicationIdCode),
    // Where the grammar offers both forms of the id, one is enough (RFC 6733 §9.7.1).
    wantsVendorApplication:
      requires(vendorApplication) || (allows(vendorApplication) && applicationIdCode === undefined && !isForOneHop),
    requiresAuthSessionState: requires(C.AVP_AUTH_SESSION_STATE),
    requiresSessionId: requires(C.AVP_SESSION_ID),
    required,
    baseFields: baseFieldsOf(message),
    repeated: isForOneHop ? [] : repeated.map(({ code, vendorId }) => ruleOf(message, code, vendorId)!),
  };
}

function baseFieldsOf(message: Message): GrammarFacts["baseFields"] {
  const codes = [C.AVP_SESSION_ID, C.AVP_RESULT_CODE, C.AVP_ORIGIN_HOST, C.AVP_ORIGIN_REALM];
  const [sessionId, resultCode, originHost, originRealm] = codes.map((code) => {
    const field = ruleOf(message, code);
    return field?.list === false ? field : undefined;
  });
  return sessionId && resultCode && originHost && originRealm && { sessionId, resultCode, originHost, originRealm };
}

/** Whether a request is of a command that the dictionary does not know, on an application that takes no others. */
export function isUnknownCommand(request: Message, dictionary: Dictionary): boolean {
  const { applicationId, commandCode } = request.header;
  return (
    request.constructor === UndefinedMessage &&
    dictionary.refusesUnknownCommands(applicationId) &&
    dictionary.findCommand(applicationId, commandCode, true) === undefined
  );
}

/** A received answer as the class that `request` promises, which the dictionary may not have chosen. */
export function asAnswerTo(
  request: Message,
  answer: Message,
  connection: PeerConnection,
  dictionary: Dictionary,
): Message {
  const type = commandOf(request).answer?.();
  if (type === undefined || (answer as object) instanceof type) return answer;
  const bytes = answer.asBytes();
  const typed = decodeMessage(bytes, 0, bytes.length, dictionary, type);
  typed.connection = connection;
  return typed;
}
