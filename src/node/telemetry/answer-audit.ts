// Tells the programmer of answers that a strict peer would drop. They are still sent: most peers take them.
import { AVP_RESULT_CODE } from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { resultOf } from "../requests/answers.js";
import { grammarFacts } from "../requests/grammar-facts.js";
import { MISSING_AVP } from "../result-codes.js";
import type { Log } from "./log.js";

/** Looking inside groups costs as much as the answer did, so after this many of a class only every so many get it. */
const DEEP_CHECKS = 100;
const MOST_KINDS = 1000;

export class AnswerAudit {
  readonly #logged = new Set<string>();
  readonly #counts = new WeakMap<object, number>();

  /** Logs each AVP that the answers of a command lack, once. */
  check(answer: Message, log: Log): void {
    // Another node made it.
    if (answer.connection !== undefined || answer.header.isError) return;
    const facts = grammarFacts(answer);
    const count = this.#counts.get(facts) ?? 0;
    this.#counts.set(facts, count + 1);

    const hasResult = resultOf(answer) !== undefined;
    let isWhole = hasResult;
    if (!hasResult) this.#logOnce(answer, "it has neither Result-Code nor Experimental-Result", log);
    for (const { code, vendorId, property } of facts.required) {
      if (answer.hasAvp(code, vendorId) || (code === AVP_RESULT_CODE && !vendorId)) continue;
      isWhole = false;
      this.#logOnce(answer, `${property} is not set`, log);
    }
    if (!isWhole || (count >= DEEP_CHECKS && count % DEEP_CHECKS !== 0)) return;
    for (const { resultCode, message } of answer.validate()) {
      if (resultCode === MISSING_AVP) this.#logOnce(answer, message, log);
    }
  }

  #logOnce(answer: Message, problem: string, log: Log): void {
    const line = `Sent a ${answer.name} answer of application ${answer.header.applicationId} without a required AVP: ${problem}`;
    if (this.#logged.has(line) || this.#logged.size >= MOST_KINDS) return;
    this.#logged.add(line);
    log.warn(`${line}. This is logged once`, { message: answer });
  }
}
