// Holds messages back until later ones have shown whether to print them, and releases them in their order.
import { type Dictionary, Message } from "../../message/index.js";
import type { Sighting } from "../capture/types.js";
import { type FilterOptions, type MessageFilter, messageFilter } from "./filter.js";
import type { DecodedMessage, Printer } from "./printers.js";
import type { Subscribers } from "./subscribers.js";
import {
  hasFailed,
  MAX_OPEN_BYTES,
  MAX_OPEN_REQUESTS,
  type NumberedMessage,
  type Transaction,
  type Transactions,
} from "./transactions.js";

/** Open requests cannot be released, so they must leave room. */
const MAX_HELD = 2 * MAX_OPEN_REQUESTS;
const MAX_HELD_BYTES = 2 * MAX_OPEN_BYTES;
/** Milliseconds for which a live capture's message is held back, and for which its request awaits an answer. */
const LIVE_HOLD = 400;
const LIVE_TIMEOUT = 5000;

interface Held {
  readonly number: number;
  /** As Latin-1, since a Buffer would keep in memory the whole chunk that it is a part of. */
  readonly bytes: string;
  readonly sighting: Sighting | undefined;
  readonly transaction: Transaction;
  readonly since: number;
}

/** "open" is to be printed, but awaits its answer; "undecided" may be either; and no subscriber has claimed "stray". */
type Verdict = "print" | "drop" | "open" | "undecided" | "stray";

/** Makes a message ready for printing. */
export type Examine = (found: NumberedMessage) => DecodedMessage;

export class Selection {
  readonly #passes: MessageFilter;
  readonly #subscribers: Subscribers | undefined;
  #held: Held[] = [];
  #heldBytes = 0;
  /** Milliseconds spent waiting for live input. Time spent on work or on a slow reader makes no request late. */
  #now = 0;

  constructor(
    private readonly options: FilterOptions,
    private readonly dictionary: Dictionary,
    private readonly transactions: Transactions,
    private readonly printer: Printer,
    subscribers: Subscribers | undefined,
    private readonly examine: Examine,
  ) {
    this.#passes = messageFilter(options, dictionary);
    this.#subscribers = subscribers;
    transactions.onUnanswered = (transaction) => printer.unanswered?.(transaction);
  }

  add(found: NumberedMessage): void {
    const { number, message, bytes, sighting } = found;
    const transaction = this.transactions.add(found, this.#now);
    this.#subscribers?.learn(message, transaction);
    if (!this.#passes(message, transaction.session)) return;
    const verdict = this.#verdictOn(transaction);
    if (verdict === "drop") return;
    if (verdict === "print" && this.#held.length === 0) return this.printer.print(this.examine(found), transaction);
    this.#held.push({ number, bytes: bytes.toString("latin1"), sighting, transaction, since: this.#now });
    this.#heldBytes += bytes.length;
  }

  /** Prints what no earlier message holds up, and makes room if too much is held. It yields after each message. */
  *release(): Generator<void> {
    let count = 0;
    for (const held of this.#held) {
      const verdict = this.#verdictOn(held.transaction);
      if (verdict !== "print" && verdict !== "drop") break;
      count++;
      this.#heldBytes -= held.bytes.length;
      if (verdict === "print") yield this.#print(held);
    }
    this.#held.splice(0, count);
    if (this.#held.length <= MAX_HELD && this.#heldBytes <= MAX_HELD_BYTES) return;
    yield* this.#sweep(() => false, false);
    yield* this.#sweep((_, left) => left > 0.75 * MAX_HELD || this.#heldBytes > 0.75 * MAX_HELD_BYTES, true);
  }

  /** Notes a wait for live input, and prints what has been held for long enough. */
  *waited(milliseconds: number): Generator<void> {
    this.#now += milliseconds;
    this.transactions.giveUp(this.#now - LIVE_TIMEOUT);
    yield* this.#sweep(({ since }) => since <= this.#now - LIVE_HOLD, false);
    yield* this.release();
  }

  *end(): Generator<void> {
    this.transactions.giveUp();
    yield* this.#sweep(() => true, true);
  }

  /** Lets the messages that are due pass those that must wait longer. */
  *#sweep(isDue: (held: Held, left: number) => boolean, dropsStrays: boolean): Generator<void> {
    const kept: Held[] = [];
    let left = this.#held.length;
    for (const held of this.#held) {
      const verdict = this.#verdictOn(held.transaction);
      const isPrinted = verdict === "print" || (verdict === "open" && this.printer.waits === "briefly");
      if (verdict === "drop" || ((isPrinted || (dropsStrays && verdict === "stray")) && isDue(held, left))) {
        left--;
        this.#heldBytes -= held.bytes.length;
        if (isPrinted) yield this.#print(held);
      } else kept.push(held);
    }
    this.#held = kept;
  }

  #verdictOn(transaction: Transaction): Verdict {
    const { failed } = this.options;
    if (failed && !transaction.isOpen && !hasFailed(transaction)) return "drop";
    if (this.#subscribers?.has(transaction) === false) return "stray";
    if (!transaction.isOpen) return "print";
    if (failed) return "undecided";
    return this.printer.waits ? "open" : "print";
  }

  #print({ number, bytes: text, sighting, transaction }: Held): void {
    const bytes = Buffer.from(text, "latin1");
    const message = Message.fromBytes(bytes, { lenient: true, dictionary: this.dictionary });
    this.printer.print(this.examine({ number, message, bytes, sighting }), transaction);
  }
}
