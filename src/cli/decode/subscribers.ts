// Follows subscribers through their sessions. Few messages name a subscriber, and those that do may use either number.
import { subscriberOf } from "../../application/index.js";
import * as C from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { CommandError } from "../errors.js";
import { soundValue } from "../names.js";
import { Recent } from "./recent.js";
import { soundAvps } from "./sound-avps.js";
import type { Transaction } from "./transactions.js";

const MAX_REMEMBERED = 100_000;

interface Numbers {
  imsi?: string | undefined;
  msisdn?: string | undefined;
}

/** The handset's IPv4 address and its IPv6 prefix of 64 bits, as keys. */
function addressesIn(message: Message): string[] {
  const [[ipv4], [ipv6]] = [soundAvps(message, C.AVP_FRAMED_IP_ADDRESS), soundAvps(message, C.AVP_FRAMED_IPV6_PREFIX)];
  return [ipv4?.payload.toString("hex", 0, 16), ipv6?.payload.toString("hex", 2, 10).padEnd(16, "0")].filter(
    (key) => key !== undefined,
  );
}

function agree(one: Numbers, other: Numbers): boolean {
  if (one.imsi && other.imsi) return one.imsi === other.imsi;
  return !one.msisdn || !other.msisdn || one.msisdn === other.msisdn;
}

function parseNumber(text: string): string {
  const digits = text.replace(/^(?:imsi|msisdn|tel)[-:]?/i, "").replace(/^\+|[ ().-]/g, "");
  if (/^\d{1,15}$/.test(digits)) return digits;
  throw new CommandError(`--subscriber takes an IMSI or an MSISDN of up to 15 digits, not "${text}"`);
}

interface Session extends Numbers {
  hasEnded?: boolean;
}

export class Subscribers {
  readonly #given: Set<string | undefined>;
  /** The other numbers of those given. They lead no further, since many SIMs may share a dummy MSISDN. */
  readonly #learnt = new Recent<true>(MAX_REMEMBERED);
  readonly #sessions = new Recent<Session>(MAX_REMEMBERED);
  /** Rx names no subscriber, but only the address that a session of theirs holds at the time. */
  readonly #addresses = new Recent<Session>(MAX_REMEMBERED);
  readonly #numbers = new WeakMap<Transaction, Numbers>();

  constructor(numbers: string[]) {
    this.#given = new Set(numbers.map(parseNumber));
  }

  /** Takes in every message, in the order of the capture. */
  learn(message: Message, transaction: Transaction): void {
    const [earlier, own] = [this.#numbers.get(transaction), subscriberOf(message)];
    const numbers = { imsi: earlier?.imsi ?? own.imsi, msisdn: earlier?.msisdn ?? own.msisdn };
    if (numbers.imsi ?? numbers.msisdn) this.#numbers.set(transaction, numbers);
    const addresses = addressesIn(message);
    const holders = addresses.map((address) => this.#addresses.get(address));
    const holder = holders.find((each) => each && !each.hasEnded && agree(each, numbers));
    const isGx = transaction.applicationId === C.APP_3GPP_GX;
    if (!this.has(transaction) && (isGx || !holder || numbers.imsi)) {
      // The address has gone to someone else.
      if (isGx && (numbers.imsi ?? numbers.msisdn)) {
        for (const [index, address] of addresses.entries()) {
          if (holders[index]) this.#addresses.set(address, { hasEnded: true });
        }
      }
      return;
    }
    const session = this.#join(transaction, numbers);
    if (soundValue(message, C.AVP_CC_REQUEST_TYPE) === C.E_CC_REQUEST_TYPE_TERMINATION_REQUEST) session.hasEnded = true;
    else if (isGx) for (const address of addresses) this.#addresses.set(address, session);
  }

  /** Whether it is known by now to be about one of the subscribers. */
  has(transaction: Transaction): boolean {
    const numbers = this.#numbers.get(transaction) ?? {};
    const { imsi, msisdn } = numbers;
    if (this.#given.has(imsi) || this.#given.has(msisdn) || this.#learnt.get(imsi ?? msisdn ?? "")) return true;
    const session = transaction.session ? this.#sessions.get(transaction.session) : undefined;
    return session !== undefined && agree(session, numbers);
  }

  #join({ session: id }: Transaction, numbers: Numbers): Session {
    const known = id ? this.#sessions.get(id) : undefined;
    const session = known && agree(known, numbers) ? known : {};
    const [imsi, msisdn] = [(session.imsi ??= numbers.imsi), (session.msisdn ??= numbers.msisdn)];
    if (id) this.#sessions.set(id, session);
    if (msisdn && this.#given.has(imsi)) this.#learnt.set(msisdn, true);
    if (imsi && this.#given.has(msisdn)) this.#learnt.set(imsi, true);
    return session;
  }
}
