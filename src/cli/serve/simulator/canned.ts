import { isDeepStrictEqual } from "node:util";
import type { Application } from "../../../application/index.js";
import { E_RESULT_CODE_DIAMETER_SUCCESS } from "../../../constants/index.js";
import { type Avp, AvpGroup, AvpGrouped, commandOf, type Dictionary, Message } from "../../../message/index.js";
import { isSameKey, type Located } from "../../input/document.js";
import type { AnswerRule } from "../config/config.js";
import { withResultNumbers } from "../results.js";
import { LaterRequest } from "./later-requests.js";
import { Template } from "./template.js";

/** A rule of `answers`, for one application. */
export class CannedAnswer {
  readonly laterRequests: readonly LaterRequest[];
  readonly #conditions: readonly Condition[];
  readonly #avpsFor: (request: Message) => readonly Avp[];

  constructor(
    readonly rule: AnswerRule,
    readonly commandCode: number,
    applicationId: number,
    place: Located,
    dictionary: Dictionary,
  ) {
    const read = (key: "when" | "answer", given: Record<string, unknown>): Avp[] => {
      const values = withResultNumbers(given, place.at(key));
      const header = { commandCode, applicationId, isRequest: key === "when" };
      return place.explain(() => avpsOf(values, header, dictionary), [key]);
    };
    this.#conditions = read("when", rule.when ?? {}).map(conditionOf);
    const template = new Template(rule.answer ?? {}, place.at("answer"), dictionary);
    const avps = read("answer", template.sample);
    this.#avpsFor = template.isConstant ? () => avps : (request) => read("answer", template.valuesFor(request));
    this.laterRequests = rule.send.map(
      (keys, index) => new LaterRequest(keys, applicationId, place.at("send", index), dictionary),
    );
  }

  matches(request: Message): boolean {
    return request.code === this.commandCode && meetsAll(request, this.#conditions);
  }

  /** A success, with what the answer's grammar needs of the request, and then the rule's own AVPs in their place. */
  answer(app: Application, request: Message): Message {
    const answer = app.generateAnswer(request, { resultCode: E_RESULT_CODE_DIAMETER_SUCCESS });
    const avps = this.#avpsFor(request);
    for (const { code, vendorId } of avps) answer.setValue(code, vendorId, undefined);
    for (const avp of avps) answer.appendAvp(avp);
    return answer;
  }
}

/** The AVPs that `values` name, read by the command's class but without its defaults. */
function avpsOf(
  values: Record<string, unknown>,
  header: { commandCode: number; applicationId: number; isRequest: boolean },
  dictionary: Dictionary,
): Avp[] {
  const type = dictionary.findCommand(header.applicationId, header.commandCode, header.isRequest);
  const defaults = Object.keys((type && commandOf(type).defaults) ?? {});
  const unset = defaults.filter((name) => !Object.keys(values).some((key) => isSameKey(key, name)));
  const nulls = Object.fromEntries(unset.map((name) => [name, null]));
  return Message.fromJSON({ ...nulls, ...values, header }, { dictionary }).avps;
}

/** An AVP that a request must have: with this value, or, for a group, with at least these members. */
interface Condition {
  code: number;
  vendorId: number;
  value?: unknown;
  members?: Condition[];
}

function conditionOf(avp: Avp): Condition {
  const { code, vendorId } = avp;
  return avp instanceof AvpGrouped
    ? { code, vendorId, members: avp.value.map(conditionOf) }
    : { code, vendorId, value: avp.value };
}

function meetsAll(group: AvpGroup, conditions: readonly Condition[]): boolean {
  return conditions.every(({ code, vendorId, value, members }) =>
    group.getValues(code, vendorId).some((found) => {
      if (!members) return found === value || (typeof found === "object" && isDeepStrictEqual(found, value));
      return meetsAll(found instanceof AvpGroup ? found : new AvpGroup({ avps: found }), members);
    }),
  );
}
