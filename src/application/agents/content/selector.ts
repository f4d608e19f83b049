import { AVP_DESTINATION_REALM } from "../../../constants/index.js";
import type { Dictionary, MessageHeader } from "../../../message/index.js";
import type { Refusal } from "../../../node/errors.js";
import { type Check, is } from "../../../node/support/option-checks.js";
import { type Span, textOf } from "./avp-bytes.js";
import { type AvpConditions, compileConditions } from "./conditions.js";
import { HOST_PATTERNS_CHECK, HostPatterns, type PeerIdentity } from "./host-patterns.js";
import { parseRange, RangeIndex } from "./number-ranges.js";
import { eachOption, inOption, listOf, type OneOrMore, oneOrMore } from "./option-path.js";
import { NUMBER_KINDS, NUMBER_READERS } from "./subscriber.js";

/** The requests that a route, a rule or a trace is for. All that is given must hold, and of a list any one item. */
export interface RequestSelector {
  /** The application id in the header. */
  applicationId?: OneOrMore<number> | undefined;
  /** The command code. */
  commandCode?: OneOrMore<number> | undefined;
  /** The Destination-Realm. `*.example.org` stands for each realm under that domain, and `*` for any. */
  realm?: OneOrMore<string> | undefined;
  /** The peer that the request came from, by its host name or a pattern such as `*.example.org`. */
  from?: OneOrMore<string> | undefined;
  /**
   * Prefixes such as `"00101"`, and ranges such as `"0010200-0010249"`, whose ends are prefixes of one length. The IMSI
   * is read from Subscription-Id, 3GPP-IMSI, User-Name (an NAI too) or Public-Identity.
   */
  imsi?: OneOrMore<string> | undefined;
  /**
   * As `imsi`, for the number in Subscription-Id, MSISDN or Public-Identity (`tel:` or `sip:`). With both `imsi` and
   * `msisdn`, either will do.
   */
  msisdn?: OneOrMore<string> | undefined;
  /** Conditions on any AVPs. */
  when?: AvpConditions | undefined;
}

const NUMBERS_CHECK = oneOrMore((value) => is.text(value) && "digits as text, which keeps their leading zeros");
export const RECORD_CHECK: Check = (value) => (Array.isArray(value) ? "AVPs by name" : is.object(value));

export const CONTENT_CHECKS: Record<Exclude<keyof RequestSelector, "from">, Check> = {
  applicationId: oneOrMore(is.uint32),
  commandCode: oneOrMore(is.integer(0, 0xff_ffff)),
  realm: (value) => (value === "*" ? undefined : HOST_PATTERNS_CHECK(value)),
  imsi: NUMBERS_CHECK,
  msisdn: NUMBERS_CHECK,
  when: RECORD_CHECK,
};
export const SELECTOR_CHECKS: Record<keyof RequestSelector, Check> = { ...CONTENT_CHECKS, from: HOST_PATTERNS_CHECK };

export type RequestTest = (avps: Span, header: MessageHeader, from: PeerIdentity | undefined) => boolean;

/** The cheapest tests come first. */
export function compileSelector(selector: RequestSelector, dictionary: Dictionary): RequestTest {
  const { applicationId, commandCode, realm = "*", from, when } = selector;
  const ids = applicationId === undefined ? undefined : listOf(applicationId);
  const codes = commandCode === undefined ? undefined : listOf(commandCode);
  const peers = from === undefined ? undefined : new HostPatterns(from);
  const realms = realm === "*" ? undefined : new HostPatterns(realm);
  const conditions = when && inOption("when", () => compileConditions(when, dictionary));
  const numbers = NUMBER_KINDS.filter((kind) => selector[kind] !== undefined).map((kind) => ({
    read: NUMBER_READERS[kind],
    index: new RangeIndex(eachOption(kind, listOf(selector[kind]), parseRange)),
  }));
  const hasNumber = (avps: Span): boolean => numbers.some(({ read, index }) => index.find(read(avps)) >= 0);
  return (avps, header, peer) =>
    (ids === undefined || ids.includes(header.applicationId)) &&
    (codes === undefined || codes.includes(header.commandCode)) &&
    (peers === undefined || peers.hasPeer(peer)) &&
    (realms === undefined || realms.has(textOf(avps, AVP_DESTINATION_REALM))) &&
    (conditions === undefined || conditions(avps)) &&
    (numbers.length === 0 || hasNumber(avps));
}

/** What a stage's `explain` has found for a request. */
export interface Explanation {
  /** The place of the route, rule or partner in its list. */
  readonly index: number;
  /** The prefix or range by which a route was chosen. */
  readonly range?: string | undefined;
  /** What the request would be refused with. */
  readonly refusal?: Refusal | undefined;
}

/** The options of each stage that names AVPs. */
export interface DictionaryOption {
  /** Knows the AVPs that are named. Give the node's, if it has one of its own. */
  dictionary?: Dictionary | undefined;
}
