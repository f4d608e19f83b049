// The stage that edits or rejects requests, and edits their answers.
import { AVP_RESULT_CODE } from "../../constants/index.js";
import { defaultDictionary, type Dictionary, type Message } from "../../message/index.js";
import { invalidOption, Refusal } from "../../node/errors.js";
import type { Attempt } from "../../node/requests/call.js";
import type { Exchange } from "../../node/requests/exchange.js";
import type { Stage, Verdict } from "../../node/requests/stages.js";
import { type Check, checkOptions, checkValue, is } from "../../node/support/option-checks.js";
import { integerOf, setAvps, type Span, spanOf } from "./content/avp-bytes.js";
import { type AvpConditions, compileConditions, type SpanTest } from "./content/conditions.js";
import { type AvpEdits, compileEdits, type Edit, EDIT_CHECKS } from "./content/edits.js";
import { HOST_PATTERNS_CHECK, HostPatterns, type PeerIdentity } from "./content/host-patterns.js";
import { eachOption, inOption, type OneOrMore } from "./content/option-path.js";
import {
  compileSelector,
  type DictionaryOption,
  type Explanation,
  RECORD_CHECK,
  type RequestSelector,
  type RequestTest,
  SELECTOR_CHECKS,
} from "./content/selector.js";

/** Changes to an answer. */
export interface AnswerEdits extends AvpEdits {
  /** Conditions on the answer's own AVPs, such as its Result-Code. */
  when?: AvpConditions | undefined;
}

/** The answer to a request that a rule rejects. */
export interface Rejection {
  /** The answer's Result-Code. */
  resultCode: number;
  /** Makes the result that vendor's Experimental-Result-Code. */
  vendorId?: number | undefined;
  /** Sent as Error-Message. */
  errorMessage?: string | undefined;
}

/** What to do with some requests. */
export interface MessageRule extends RequestSelector {
  /**
   * The peer that the request is about to go to. A rule with this applies after routing, to each attempt anew. A rule
   * without it applies as the request arrives, and so routing sees its edits.
   */
  to?: OneOrMore<string> | undefined;
  /** Changes to the request. */
  request?: AvpEdits | undefined;
  /** Changes to its answer. The E bit follows a changed Result-Code. */
  answer?: AnswerEdits | undefined;
  /** Answers with this result, and passes the request no further. */
  reject?: number | Rejection | undefined;
}

/** The options of {@link MessageRules}. */
export interface MessageRulesOptions extends DictionaryOption {
  /** Each rule that matches applies, in order and to what the earlier ones have made, until one rejects. */
  rules: readonly MessageRule[];
}

const RULE_CHECKS: Record<keyof MessageRule, Check> = {
  ...SELECTOR_CHECKS,
  to: HOST_PATTERNS_CHECK,
  request: is.object,
  answer: is.object,
  reject: (value) => (typeof value === "number" ? undefined : is.object(value) && "a Result-Code"),
};
const FAILURE = is.integer(3000, 0xffff_ffff);

interface Rule {
  readonly index: number;
  readonly matches: RequestTest;
  readonly to: HostPatterns | undefined;
  readonly editRequest: Edit | undefined;
  readonly editAnswer: Edit | undefined;
  readonly answerMatches: SpanTest | undefined;
  readonly refusal: Refusal | undefined;
}

/** A rule that a request has met, and those that it met before. */
interface Outcome {
  readonly rule: Rule;
  readonly earlier: Outcome | undefined;
  /** The request as this rule has left it. Only the last rule's is read. */
  readonly request: Span;
}

/** Shared by all instances, so that a stage that replaces another finishes the requests that the other began. */
const OUTCOME = {};

/** A stage that sets, adds, removes and copies AVPs, or rejects requests. All other bytes pass untouched. */
export class MessageRules implements Stage {
  /** Applies the rules with `to`. It is present only if there are some, since the phase costs a copy of each request. */
  declare readonly sending?: (attempt: Attempt, request: Message) => Verdict;
  readonly #onArrival: readonly Rule[];
  readonly #onSending: readonly Rule[];

  /** Throws an {@link OptionError} for a mistake in a rule. */
  constructor(options: MessageRulesOptions) {
    const checks = { rules: is.list, dictionary: is.object };
    const { rules, dictionary = defaultDictionary } = checkOptions("MessageRules", options, checks);
    checkValue("rules", rules, is.list);
    const compiled = eachOption("rules", rules!, (rule, index) => compileRule(rule, index, dictionary));
    this.#onArrival = compiled.filter(({ to }) => to === undefined);
    this.#onSending = compiled.filter(({ to }) => to !== undefined);
    if (this.#onSending.length === 0) return;
    this.sending = ({ call, connection }, request) => {
      const outcome = applyRules(this.#onSending, request, call.cameFrom, connection);
      call.setNote(connection, outcome);
      return outcome?.rule.refusal;
    };
  }

  /** Makes the edits that a request from the peer `from` gets as it arrives, or else as it leaves for the peer `to`. */
  explain(request: Message, from: string, to?: string): Explanation[] {
    const [rules, next] = to === undefined ? [this.#onArrival] : [this.#onSending, { hostIdentity: to }];
    const outcome = applyRules(rules, request, { hostIdentity: from }, next);
    return explanationsOf(outcome);
  }

  /** Applies the rules without `to`. */
  arrived(exchange: Exchange): Verdict {
    const outcome = applyRules(this.#onArrival, exchange.request, exchange.connection, undefined);
    if (outcome === undefined) return undefined;
    exchange.setNote(OUTCOME, outcome);
    return outcome.rule.refusal;
  }

  /** Edits the answer as those rules said. */
  answering(exchange: Exchange, answer: Message): void {
    editAnswer(exchange.getNote(OUTCOME), answer);
  }

  /** Edits the answer as the rules with `to` said. */
  answered({ call, connection }: Attempt, answer: Message): void {
    editAnswer(call.getNote(connection), answer);
  }
}

function compileRule(rule: MessageRule, index: number, dictionary: Dictionary): Rule {
  const { to, request, answer, reject } = checkOptions("a rule", rule, RULE_CHECKS);
  if ((request ?? answer ?? reject) === undefined) throw invalidOption('a rule needs "request", "answer" or "reject"');
  const edits = (name: string, given: AnswerEdits | undefined, checks: Record<string, Check>): Edit | undefined =>
    given && inOption(name, () => compileEdits(checkOptions(`a rule's ${name}`, given, checks as never), dictionary));
  return {
    index,
    matches: compileSelector(rule, dictionary),
    to: to === undefined ? undefined : new HostPatterns(to),
    editRequest: edits("request", request, EDIT_CHECKS),
    editAnswer: edits("answer", answer, { ...EDIT_CHECKS, when: RECORD_CHECK }),
    answerMatches:
      answer?.when && inOption("answer", () => inOption("when", () => compileConditions(answer.when!, dictionary))),
    refusal: reject === undefined ? undefined : inOption("reject", () => refusalFor(reject)),
  };
}

function refusalFor(reject: number | Rejection): Refusal {
  const given = typeof reject === "number" ? { resultCode: reject } : reject;
  const checks = { resultCode: FAILURE, vendorId: is.uint32, errorMessage: is.text };
  const { resultCode, vendorId, errorMessage = "" } = checkOptions<Rejection>("a rejection", given, checks);
  checkValue("resultCode", resultCode, FAILURE);
  return new Refusal(resultCode!, errorMessage, { vendorId });
}

function applyRules(
  rules: readonly Rule[],
  request: Message,
  from: PeerIdentity | undefined,
  to: PeerIdentity | undefined,
): Outcome | undefined {
  if (rules.length === 0) return undefined;
  const original = spanOf(request);
  let avps = original;
  let outcome: Outcome | undefined;
  for (const rule of rules) {
    if (rule.to?.hasPeer(to) === false || !rule.matches(avps, request.header, from)) continue;
    if (rule.editRequest !== undefined && rule.refusal === undefined) avps = rule.editRequest(avps, avps);
    outcome = { rule, earlier: outcome, request: avps };
    if (rule.refusal !== undefined) break;
  }
  if (avps !== original && isFramed(original)) setAvps(request, avps);
  return outcome;
}

function explanationsOf(outcome: Outcome | undefined): Explanation[] {
  return outcome
    ? [...explanationsOf(outcome.earlier), { index: outcome.rule.index, refusal: outcome.rule.refusal }]
    : [];
}

function editedBy({ rule, earlier }: Outcome, answer: Span, request: Span): Span {
  const avps = earlier === undefined ? answer : editedBy(earlier, answer, request);
  return rule.editAnswer !== undefined && (rule.answerMatches?.(avps) ?? true) ? rule.editAnswer(avps, request) : avps;
}

function editAnswer(outcome: Outcome | undefined, answer: Message): void {
  if (outcome === undefined) return;
  const original = spanOf(answer);
  const avps = editedBy(outcome, original, outcome.request);
  if (avps === original || !isFramed(original)) return;
  const result = integerOf(avps, AVP_RESULT_CODE) ?? 0;
  // RFC 6733 §7.1.3.
  if (result !== (integerOf(original, AVP_RESULT_CODE) ?? 0)) answer.header.isError = result >= 3000 && result < 4000;
  setAvps(answer, avps);
}

/** Behind an AVP with a wrong length, what is appended would be taken for its data. Such a message stays as it is. */
function isFramed({ source, start, end }: Span): boolean {
  return source.framedEnd(start, end) === end && ((end - start) & 3) === 0;
}
