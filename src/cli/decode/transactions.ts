// Pairs each answer with its request, on the link that both crossed.
import { createHash } from "node:crypto";
import * as C from "../../constants/index.js";
import type { Dictionary, Message } from "../../message/index.js";
import { declaredLength } from "../capture/candidate.js";
import type { FoundMessage, Sighting } from "../capture/types.js";
import { shortName, soundValue } from "../names.js";
import { type Outcome, outcomeOf } from "./outcome.js";
import { type End, Parties, type Route, shortText } from "./parties.js";

export const MAX_OPEN_REQUESTS = 50_000;
export const MAX_OPEN_BYTES = 32 * 1024 * 1024;
/** Some test tools give every request the same identifiers. */
const MAX_WITH_SAME_IDENTIFIERS = 256;
const MAX_SESSION_LENGTH = 512;
const HEADER_LENGTH = 20;

export interface NumberedMessage extends FoundMessage {
  /** Counted from 1, before any filter. */
  number: number;
  message: Message;
}

/** A request with its answer, or either alone. `from` is the client. */
export interface Transaction extends Route {
  /** That of its first message. */
  readonly number: number;
  /** Such as CCR. */
  readonly name: string;
  readonly applicationId: number;
  /** The Session-Id, or a hash of one that is too long to keep. */
  session: string | undefined;
  /** How often the request was seen: 0 if only the answer was captured, and more than 1 if it was sent again. */
  requests: number;
  /** Of the latest request, in microseconds. */
  time: number | undefined;
  /** Whether its answer is still awaited. */
  isOpen: boolean;
  outcome: Outcome | undefined;
  milliseconds: number | undefined;
  /** Whether its answer came after it had been given up. */
  isLate: boolean;
}

export function isUnanswered({ isOpen, outcome }: Transaction): boolean {
  return !isOpen && outcome === undefined;
}

export function hasFailed(transaction: Transaction): boolean {
  return isUnanswered(transaction) || transaction.isLate || transaction.outcome?.hasFailed === true;
}

interface Waiting {
  readonly transaction: Transaction;
  readonly key: string;
  readonly since: number;
  readonly length: number;
  /** Tells a repeated request from another with the same identifiers. */
  readonly checksum: number;
}

export class Transactions {
  readonly #dictionary: Dictionary;
  readonly #byKey = new Map<string, Waiting[]>();
  readonly #open = new Set<Waiting>();
  /** Remembered, since their answers may still come. */
  readonly #givenUp = new Set<Waiting>();
  #openRequests = 0;
  #openBytes = 0;
  readonly parties = new Parties();
  onUnanswered: (transaction: Transaction) => void = () => {};

  constructor(dictionary: Dictionary) {
    this.#dictionary = dictionary;
  }

  /** @param now On the clock that `giveUp` is called with. */
  add(found: NumberedMessage, now: number): Transaction {
    const { message, sighting } = found;
    if (sighting) this.parties.learn(sighting.source, message);
    const text = soundValue<string>(message, C.AVP_SESSION_ID);
    const session = text && text.length > MAX_SESSION_LENGTH ? createHash("sha256").update(text).digest("hex") : text;
    const key = keyOf(message, sighting);
    return message.header.isRequest ? this.#request(found, key, session, now) : this.#answer(found, key, session);
  }

  /** Counts the requests that have waited since `time` or longer as unanswered. */
  giveUp(time = Infinity): void {
    this.#giveUpWhile(({ since }) => since <= time);
  }

  #request(found: NumberedMessage, key: string, session: string | undefined, since: number): Transaction {
    const { length } = found.bytes;
    const others = this.#byKey.get(key) ?? [];
    const checksum = checksumOf(found.bytes);
    let waiting = others.find(
      (each) => each.checksum === checksum && each.length === length && isOpenOn(each.transaction, found.sighting),
    );
    if (!waiting) {
      if (others.length >= MAX_WITH_SAME_IDENTIFIERS) this.#abandon(others[0] as Waiting, true);
      waiting = { transaction: transactionOf(found, session), key, since, length, checksum };
      others.push(waiting);
      this.#byKey.set(key, others);
      this.#open.add(waiting);
    }
    const { transaction } = waiting;
    transaction.requests++;
    transaction.time = found.sighting?.time;
    this.#openRequests++;
    this.#openBytes += length;
    // Many at once, since a set that loses its first member again and again gets slow.
    if (this.#isFuller(1)) this.#giveUpWhile(() => this.#isFuller(0.9));
    return transaction;
  }

  #answer(found: NumberedMessage, key: string, session: string | undefined): Transaction {
    const { message, bytes, sighting } = found;
    const waiting = likeliest(this.#byKey.get(key) ?? [], sighting, session);
    const transaction = waiting?.transaction ?? transactionOf(found, session);
    transaction.isLate = !transaction.isOpen;
    if (waiting) {
      this.#close(waiting);
      this.#forget(waiting);
    }
    transaction.isOpen = false;
    transaction.session ??= session;
    transaction.outcome = outcomeOf(message, bytes.length < declaredLength(bytes), this.#dictionary);
    if (!sighting) transaction.to = shortText(message, C.AVP_ORIGIN_HOST) ?? transaction.to;
    else if (sighting.time !== undefined && transaction.time !== undefined) {
      transaction.milliseconds = (sighting.time - transaction.time) / 1000;
    }
    return transaction;
  }

  #isFuller(share: number): boolean {
    return this.#openRequests > share * MAX_OPEN_REQUESTS || this.#openBytes > share * MAX_OPEN_BYTES;
  }

  #giveUpWhile(isDue: (waiting: Waiting) => boolean): void {
    for (const waiting of this.#open) {
      if (!isDue(waiting)) break;
      this.#abandon(waiting, false);
    }
    for (const waiting of this.#givenUp) {
      if (this.#givenUp.size <= MAX_OPEN_REQUESTS) break;
      this.#forget(waiting);
    }
  }

  #abandon(waiting: Waiting, isForgotten: boolean): void {
    if (this.#close(waiting)) this.onUnanswered(waiting.transaction);
    if (isForgotten) this.#forget(waiting);
    else this.#givenUp.add(waiting);
  }

  #close(waiting: Waiting): boolean {
    if (!this.#open.delete(waiting)) return false;
    const { transaction, length } = waiting;
    transaction.isOpen = false;
    this.#openRequests -= transaction.requests;
    this.#openBytes -= transaction.requests * length;
    return true;
  }

  #forget(waiting: Waiting): void {
    const others = this.#byKey.get(waiting.key) as Waiting[];
    others.splice(others.indexOf(waiting), 1);
    if (others.length === 0) this.#byKey.delete(waiting.key);
    this.#givenUp.delete(waiting);
  }
}

/** The link tells the legs of a relayed request apart. In SCTP an answer may take a path with other addresses. */
function keyOf({ header }: Message, sighting: Sighting | undefined): string {
  const ends = sighting ? [sighting.source, sighting.destination] : [];
  if (!header.isRequest) ends.reverse();
  const link = ends.map(({ address, port }) => (sighting?.transport === "tcp" ? `${address} ${port}` : port));
  return [header.commandCode, header.hopByHopIdentifier, header.endToEndIdentifier, ...link].join();
}

const addressOf = (end: End): string | undefined => (typeof end === "string" ? undefined : end.address);

/** Of the AVPs alone. In the header, a request that is sent again gains the T bit. */
function checksumOf(bytes: Buffer): number {
  let sum = 0x811c9dc5;
  for (let at = HEADER_LENGTH; at + 4 <= bytes.length; at += 4) {
    sum = Math.imul(sum ^ (sum >>> 15) ^ bytes.readInt32BE(at), 0x01000193);
  }
  return sum;
}

function isOpenOn({ isOpen, from, to }: Transaction, sighting: Sighting | undefined): boolean {
  return isOpen && addressOf(from) === sighting?.source.address && addressOf(to) === sighting?.destination.address;
}

/** Of the requests with an answer's identifiers, the first that agrees with it most. */
function likeliest(all: Waiting[], sighting: Sighting | undefined, session: string | undefined): Waiting | undefined {
  const score = ({ transaction }: Waiting): number =>
    (transaction.session === session ? 8 : 0) +
    (addressOf(transaction.from) === sighting?.destination.address ? 2 : 0) +
    (addressOf(transaction.to) === sighting?.source.address ? 2 : 0) +
    (transaction.isOpen ? 1 : 0);
  return all.length <= 1 ? all[0] : all.reduce((best, each) => (score(each) > score(best) ? each : best));
}

function transactionOf({ number, message, sighting }: NumberedMessage, session: string | undefined): Transaction {
  const { isRequest, applicationId } = message.header;
  const source = sighting?.source ?? shortText(message, C.AVP_ORIGIN_HOST) ?? "?";
  const destination = sighting?.destination ?? shortText(message, C.AVP_DESTINATION_HOST) ?? "?";
  return {
    number,
    name: `${shortName(message).slice(0, -1)}R`,
    applicationId,
    from: isRequest ? source : destination,
    to: isRequest ? destination : source,
    session,
    requests: 0,
    time: undefined,
    isOpen: true,
    outcome: undefined,
    milliseconds: undefined,
    isLate: false,
  };
}
