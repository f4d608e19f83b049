// The beginning of `makeAnswer` for the usual request, by code that is made for its class.
import { AVP_PROXY_INFO } from "../../constants/index.js";
import { type AnswerMaker, canCopy, compileAnswerMaker } from "../../message/compiled/answer-maker.js";
import { Message } from "../../message/index.js";
import { ruleOf } from "../../message/message.js";
import type { Field, Plan } from "../../message/schema/plan.js";
import { CONTENT } from "../../message/values/symbols.js";
import { type GrammarFacts, grammarFacts } from "./grammar-facts.js";

export interface QuickAnswers {
  /** Takes the request, the Origin-Host, the Origin-Realm and the Result-Code. It leaves out requests with Proxy-Info. */
  readonly make: AnswerMaker;
  readonly facts: GrammarFacts;
  /** What the answer must repeat and `make` does not. */
  readonly uncopied: readonly Field[];
}

interface Entry {
  readonly plan: Plan;
  readonly revision: number;
  readonly quick: QuickAnswers | undefined;
}

const known = new WeakMap<Plan, Entry>();
let last: Entry | undefined;

export function quickAnswersTo(request: Message): QuickAnswers | undefined {
  const { plan } = request[CONTENT];
  if (last?.plan !== plan) last = known.get(plan);
  if (last?.revision !== plan.revision)
    known.set(plan, (last = { plan, revision: plan.revision, quick: workOut(request) }));
  return last.quick;
}

function workOut(request: Message): QuickAnswers | undefined {
  if (request.toAnswer !== Message.prototype.toAnswer || !request[CONTENT].plan.answer?.instances.isPlain)
    return undefined;
  const facts = grammarFacts(request.toAnswer());
  const { baseFields, repeated } = facts;
  const unwanted = ruleOf(request, AVP_PROXY_INFO);
  if (baseFields === undefined || unwanted === undefined || !canCopy(request, baseFields.sessionId)) return undefined;
  const { originHost, originRealm, resultCode, sessionId } = baseFields;
  const copied = [sessionId, ...repeated.filter((field) => canCopy(request, field))];
  const make = compileAnswerMaker(request, { given: [originHost, originRealm, resultCode], copied, unwanted });
  return make && { make, facts, uncopied: repeated.filter((field) => !copied.includes(field)) };
}
