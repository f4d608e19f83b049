// What a ladder says about each message. All its text is escaped.
import * as C from "../../constants/index.js";
import { type Dictionary, escapeText, type Message } from "../../message/index.js";
import { applicationNames, shortName, soundValue } from "../names.js";
import type { Outcome } from "./outcome.js";
import { type Route, shortText } from "./parties.js";
import type { DecodedMessage } from "./printers.js";
import { isUnanswered, type Transaction } from "./transactions.js";

const TYPE_AVPS = [C.AVP_CC_REQUEST_TYPE, C.AVP_ACCOUNTING_RECORD_TYPE];
const MAX_SESSION_LENGTH = 120;

export interface Arrow extends Route {
  /** Since the first message. */
  seconds: number | undefined;
  name: string;
  /** Empty for the base protocol. */
  application: string;
  /** Such as INITIAL_REQUEST. */
  type: string;
  session: string | undefined;
  isRequest: boolean;
  isRetransmit: boolean;
  isUnanswered: boolean;
  /** Of an answer. */
  outcome: Outcome | undefined;
  milliseconds: number | undefined;
  faults: string[];
}

export function applicationName(id: number): string {
  return applicationNames().get(id) ?? `application ${id}`;
}

export class Arrows {
  readonly #dictionary: Dictionary;
  #startTime: number | undefined;

  constructor(dictionary: Dictionary) {
    this.#dictionary = dictionary;
  }

  of({ message, sighting, faults }: DecodedMessage, transaction: Transaction): Arrow {
    const { isRequest, isRetransmit, applicationId } = message.header;
    const time = sighting?.time;
    this.#startTime ??= time;
    return {
      from: sighting?.source ?? (isRequest ? transaction.from : transaction.to),
      to: sighting?.destination ?? (isRequest ? transaction.to : transaction.from),
      seconds: time === undefined ? undefined : (time - (this.#startTime ?? time)) / 1e6,
      name: shortName(message),
      application: applicationId === 0 ? "" : applicationName(applicationId),
      type: isRequest ? this.#typeOf(message) : "",
      session:
        shortText(message, C.AVP_SESSION_ID) ?? escapeText(transaction.session?.slice(0, MAX_SESSION_LENGTH) ?? ""),
      isRequest,
      isRetransmit,
      isUnanswered: isUnanswered(transaction),
      outcome: isRequest ? undefined : transaction.outcome,
      milliseconds: isRequest ? undefined : transaction.milliseconds,
      faults,
    };
  }

  #typeOf(request: Message): string {
    const names = TYPE_AVPS.map(
      (code) => this.#dictionary.getAvp(code)?.values?.[soundValue<number>(request, code) ?? -1],
    );
    return escapeText(names.find(Boolean) ?? "");
  }
}
