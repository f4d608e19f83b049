// The stage that holds other networks' requests to what was agreed with them.
import * as C from "../../../constants/index.js";
import { decodePlmnId, type Message, type MessageHeader, ProtocolError } from "../../../message/index.js";
import { describe } from "../../../message/text.js";
import { Refusal } from "../../../node/errors.js";
import type { Node } from "../../../node/node.js";
import { TokenBucket } from "../../../node/overload/token-bucket.js";
import type { Exchange } from "../../../node/requests/exchange.js";
import type { Stage, Verdict } from "../../../node/requests/stages.js";
import {
  APPLICATION_UNSUPPORTED,
  COMMAND_UNSUPPORTED,
  REALM_NOT_SERVED,
  TOO_BUSY,
} from "../../../node/result-codes.js";
import { now } from "../../../node/support/clock.js";
import { type Check, checkOptions, checkValue, is } from "../../../node/support/option-checks.js";
import { firstOf, nextOf, payloadAt, type Span, spanOf, textOf } from "../content/avp-bytes.js";
import { HOST_PATTERNS_CHECK, HostPatterns, type PeerIdentity } from "../content/host-patterns.js";
import { eachOption, listOf, type OneOrMore, oneOrMore } from "../content/option-path.js";
import type { Explanation } from "../content/selector.js";
import { SparingLog } from "../sparing-log.js";

/**
 * Another network, and what it may send. What is left out is not limited, but a request's Origin-Host must always lie in
 * its Origin-Realm, and its Visited-PLMN-Id must agree with that realm.
 */
export interface Partner {
  /** The peers through which it comes, by name or by a pattern such as `*.example.net`. */
  peers: OneOrMore<string>;
  /** A name for the log. Default: its first realm, or its first peer. */
  name?: string | undefined;
  /** Its Origin-Realms. Partners behind one carrier's peer are told apart by these. Any other gets 5003. */
  realms?: OneOrMore<string> | undefined;
  /** The Destination-Realms that it may address. Any other gets 3003 (REALM_NOT_SERVED). */
  destinationRealms?: OneOrMore<string> | undefined;
  /** The applications that it may use. Any other gets 3007 (APPLICATION_UNSUPPORTED). */
  applicationIds?: OneOrMore<number> | undefined;
  /** The commands that it may send. Any other gets 3001 (COMMAND_UNSUPPORTED). */
  commandCodes?: OneOrMore<number> | undefined;
  /**
   * The networks that its Visited-PLMN-Id may name, as MCC and MNC such as `"001-02"`. Default: the one in an Origin-Realm
   * such as `epc.mnc002.mcc001.3gppnetwork.org`. Under a realm of another form, only this list can check it.
   */
  plmns?: OneOrMore<string> | undefined;
  /** Requests a second, over all its peers. Those beyond get 3004 (TOO_BUSY). */
  rateLimit?: number | undefined;
  /** Logs what would be refused, and lets it pass. */
  logOnly?: boolean | undefined;
}

/** The options of {@link PartnerScreening}. */
export interface PartnerScreeningOptions {
  /** A request belongs to the first that has its peer and its Origin-Realm. Other peers' requests are not screened. */
  partners: readonly Partner[];
}

const PLMN = /^(\d{3})-?(\d{2,3})$/;
/** TS 23.003 §19.2. */
const PLMN_REALM = /(?:^|\.)mnc(\d{3})\.mcc(\d{3})\.3gppnetwork\.org$/;
/** With two of one of these, the next hop might read the one that was not screened. */
const SCREENED_AVPS = [C.AVP_ORIGIN_HOST, C.AVP_ORIGIN_REALM, C.AVP_DESTINATION_HOST, C.AVP_DESTINATION_REALM];

const CHECKS: Record<keyof Partner, Check> = {
  peers: HOST_PATTERNS_CHECK,
  name: is.text,
  realms: HOST_PATTERNS_CHECK,
  destinationRealms: HOST_PATTERNS_CHECK,
  applicationIds: oneOrMore(is.uint32),
  commandCodes: oneOrMore(is.integer(0, 0xff_ffff)),
  plmns: oneOrMore((value) =>
    typeof value === "string" && PLMN.test(value) ? undefined : 'an MCC and MNC such as "001-02"',
  ),
  rateLimit: (value) => (typeof value === "number" && value > 0 ? undefined : "a number of requests a second"),
  logOnly: is.boolean,
};

/** A result, with the text for the partner and the value for the log. */
type Fault = [resultCode: number, text: string, value?: string | number | undefined];

class Terms {
  readonly name: string;
  readonly peers: HostPatterns;
  readonly realms: HostPatterns | undefined;
  readonly bucket: TokenBucket | undefined;
  readonly logOnly: boolean;
  readonly log = new SparingLog();
  readonly destinations: HostPatterns | undefined;
  readonly #applicationIds: readonly number[];
  readonly #commandCodes: readonly number[];
  readonly #plmns: readonly string[];

  constructor(
    partner: Partner,
    readonly index: number,
  ) {
    const {
      peers,
      name,
      realms,
      destinationRealms,
      rateLimit,
      logOnly = false,
    } = checkOptions("a partner", partner, CHECKS);
    checkValue("peers", peers, CHECKS.peers);
    this.name = name ?? listOf(realms ?? peers)[0]!;
    this.peers = new HostPatterns(peers!);
    this.realms = realms === undefined ? undefined : new HostPatterns(realms);
    this.bucket = rateLimit === undefined ? undefined : new TokenBucket(rateLimit);
    this.logOnly = logOnly;
    this.destinations = destinationRealms === undefined ? undefined : new HostPatterns(destinationRealms);
    this.#applicationIds = listOf(partner.applicationIds);
    this.#commandCodes = listOf(partner.commandCodes);
    this.#plmns = listOf(partner.plmns).map((plmn) => plmn.replace("-", ""));
  }

  faultOf(avps: Span, { applicationId, commandCode }: MessageHeader): Fault | undefined {
    const rejected = C.E_RESULT_CODE_DIAMETER_AUTHORIZATION_REJECTED;
    const allows = (list: readonly number[], value: number): boolean => list.length === 0 || list.includes(value);
    if (!allows(this.#applicationIds, applicationId))
      return [APPLICATION_UNSUPPORTED, "The application is not allowed", applicationId];
    if (!allows(this.#commandCodes, commandCode))
      return [COMMAND_UNSUPPORTED, "The command is not allowed", commandCode];
    const repeated = SCREENED_AVPS.find((code) => isRepeated(avps, code));
    if (repeated) return [rejected, "An AVP that names the origin or the destination is repeated", repeated];
    const [host, realm, destination] = [C.AVP_ORIGIN_HOST, C.AVP_ORIGIN_REALM, C.AVP_DESTINATION_REALM].map((code) =>
      textOf(avps, code)?.toLowerCase(),
    );
    if (!realm || this.realms?.has(realm) === false) return [rejected, "The Origin-Realm is not allowed", realm];
    if (host !== realm && !host?.endsWith(`.${realm}`))
      return [rejected, "The Origin-Host is not in the Origin-Realm", host];
    if (this.destinations?.has(destination) === false)
      return [REALM_NOT_SERVED, "The Destination-Realm is not allowed", destination];
    for (let at = firstOf(avps, C.AVP_TGPP_VISITED_PLMN_ID, C.VENDOR_TGPP); at >= 0; at = nextOf(avps, at)) {
      const plmn = payloadAt(avps.source, at);
      if (this.#agrees(plmn, realm)) continue;
      return [rejected, "The Visited-PLMN-Id does not agree with the Origin-Realm", plmn.toString("hex", 0, 8)];
    }
    return undefined;
  }

  #agrees(plmn: Buffer, realm: string): boolean {
    const own = PLMN_REALM.exec(realm);
    if (own === null && this.#plmns.length === 0) return true;
    try {
      const { mcc, mnc } = decodePlmnId(plmn);
      return this.#plmns.length > 0
        ? this.#plmns.includes(mcc + mnc)
        : mcc === own![2] && mnc.padStart(3, "0") === own![1];
    } catch (error) {
      if (error instanceof ProtocolError) return false;
      throw error;
    }
  }
}

function isRepeated(avps: Span, code: number): boolean {
  const at = firstOf(avps, code);
  return at >= 0 && nextOf(avps, at) >= 0;
}

/**
 * A stage that refuses what a partner may not send, and logs each refusal as a warning. A request with a false origin
 * gets 5003 (AUTHORIZATION_REJECTED). Use it before the stages that edit requests.
 */
export class PartnerScreening implements Stage {
  readonly #partners: readonly Terms[];
  #node!: Node;

  /** Throws an {@link OptionError} for a mistake in a partner. */
  constructor(options: PartnerScreeningOptions) {
    const { partners } = checkOptions("PartnerScreening", options, { partners: is.list });
    checkValue("partners", partners, is.list);
    this.#partners = eachOption("partners", partners!, (partner, index) => new Terms(partner, index));
  }

  /** The partner that a request from the peer `from` belongs to, and what is wrong with it, `logOnly` or not. */
  explain(request: Message, from: string): Explanation | undefined {
    const terms = this.#termsFor(request, { hostIdentity: from });
    const fault = terms && this.#faultOf(request, terms);
    return terms && { index: terms.index, refusal: fault && new Refusal(fault[0], fault[1]) };
  }

  /** Takes the node's logger. */
  attach(node: Node): void {
    this.#node = node;
  }

  /** Screens a request. */
  arrived({ request, connection }: Exchange): Verdict {
    const terms = this.#termsFor(request, connection);
    if (terms === undefined) return undefined;
    let fault = this.#faultOf(request, terms);
    if (fault === undefined && terms.bucket?.take(now()) === false) fault = [TOO_BUSY, "The agreed rate is exceeded"];
    if (fault === undefined) return undefined;
    const [resultCode, text, value] = fault;
    const what = `${request.name} of partner ${terms.name} from ${connection.hostIdentity} with ${resultCode}`;
    const why = value === undefined ? text : `${text}: ${describe(value)}`;
    terms.log.warn(this.#node, `${terms.logOnly ? "Would refuse" : "Refused"} ${what}. ${why}`);
    return terms.logOnly ? undefined : new Refusal(resultCode, text);
  }

  #faultOf(request: Message, terms: Terms): Fault | undefined {
    const avps = spanOf(request);
    const fault = terms.faultOf(avps, request.header);
    if (fault !== undefined || terms.destinations === undefined) return fault;
    // Destination-Host wins in routing, and so could lead past the allowed realms to another partner.
    const host = textOf(avps, C.AVP_DESTINATION_HOST)?.toLowerCase();
    if (!this.#partners.some(({ peers }) => peers.has(host))) return undefined;
    const isInRealm = host!.endsWith(`.${textOf(avps, C.AVP_DESTINATION_REALM)?.toLowerCase()}`);
    return isInRealm ? undefined : [REALM_NOT_SERVED, "The Destination-Host is not in the Destination-Realm", host];
  }

  /** A realm that is nobody's falls to a partner of its peer, and if it can to one whose terms are enforced. */
  #termsFor(request: Message, from: PeerIdentity): Terms | undefined {
    let fallback: Terms | undefined;
    let realm: string | undefined;
    for (const terms of this.#partners) {
      if (!terms.peers.hasPeer(from)) continue;
      if (terms.realms?.has((realm ??= textOf(spanOf(request), C.AVP_ORIGIN_REALM))) ?? true) return terms;
      if (fallback === undefined || (fallback.logOnly && !terms.logOnly)) fallback = terms;
    }
    return fallback;
  }
}
