// The reporting node of RFC 7683: it puts its reports and its load in answers, and tidies those that it passes on.
import * as C from "../../../constants/index.js";
import type { Avp, Message } from "../../../message/index.js";
import type { PeerConnection } from "../../connections/peer-connection.js";
import type { NodeCore } from "../../core.js";
import type { Exchange } from "../../requests/exchange.js";
import type { Stage } from "../../requests/stages.js";
import { now } from "../../support/clock.js";
import { sameName } from "../../support/host-names.js";
import {
  AvpCache,
  FEATURES,
  type Features,
  hasAny,
  HOST,
  LOADS,
  LOSS,
  PEER,
  PEER_REPORTS,
  RATE,
  REALM,
  removeAll,
  REPORTS,
  TYPE_NAMES,
} from "./avps.js";
import type { Measuring } from "./measuring.js";
import type { Meter } from "./meter.js";
import type { OverloadControlOptions, OverloadReportType } from "./options.js";
import type { Edition, OwnReports } from "./own-reports.js";
import { type ByType, controlTallyOf } from "./tally.js";
import { nameIn, takesPeerReports, type Trust } from "./trust.js";

/** Seconds for which a connection's trailer is used again. Reports are renewed far less often. */
const TRAILER_LIFE = 0.1;
const NOTHING = Buffer.alloc(0);

/** What an answer gains. */
interface Additions {
  readonly avps: Avp[];
  /** The types of the reports among them that are in force. */
  readonly reports: OverloadReportType[];
}

/** Encoded additions, and what they depend on. */
interface Trailer {
  readonly bytes: Buffer;
  readonly reports: readonly OverloadReportType[];
  readonly offered: Features | undefined;
  readonly applicationId: number;
  readonly wish: Meter["wish"];
  readonly goodUntil: number;
}

export class Reporting implements Stage {
  readonly #core: NodeCore;
  readonly #trust: Trust;
  readonly #measuring: Measuring;
  readonly #options: OverloadControlOptions;
  readonly #reports: OwnReports;
  readonly #sent: ByType;
  readonly #avps = new AvpCache();
  readonly #trailers = new WeakMap<PeerConnection, Trailer>();

  constructor(
    core: NodeCore,
    trust: Trust,
    measuring: Measuring,
    reports: OwnReports,
    options: OverloadControlOptions,
  ) {
    this.#core = core;
    this.#trust = trust;
    this.#measuring = measuring;
    this.#options = options;
    this.#reports = reports;
    this.#sent = controlTallyOf(core.node).sent;
  }

  answering(exchange: Exchange, answer: Message): void {
    if (!this.#trust.mayLearn(exchange.connection)) return removeAll(answer);
    const { avps, reports } = this.#tidyAndChoose(exchange, answer, FEATURES.firstIn(exchange.request));
    for (const avp of avps) answer.additionalAvps.push(avp);
    for (const type of reports) this.#sent[type]++;
  }

  /** An answer with nothing to tidy needs no copy, and gets the same few bytes as the last on its connection. */
  answerTrailer(exchange: Exchange, answer: Message): Buffer | undefined {
    // The log would show the answer without its trailer.
    if (hasAny(answer) || this.#core.node.messageLogging) return undefined;
    const { connection, request } = exchange;
    if (!this.#trust.mayLearn(connection)) return NOTHING;
    const offered = FEATURES.firstIn(request);
    const { applicationId } = request.header;
    const { wish } = this.#measuring.meterOf(request);
    const time = now();
    const isUsual = !this.#reports.hasDeclared && isOwnAnswer(answer, connection);
    let trailer = isUsual ? this.#trailers.get(connection) : undefined;
    const isStale = trailer === undefined || time > trailer.goodUntil || trailer.wish !== wish;
    if (isStale || trailer!.offered !== offered || trailer!.applicationId !== applicationId) {
      const { avps, reports } = this.#tidyAndChoose(exchange, answer, offered);
      const bytes = Buffer.concat(avps.map((avp) => avp.asBytes()));
      trailer = { bytes, reports, offered, applicationId, wish, goodUntil: isUsual ? time + TRAILER_LIFE : -Infinity };
      this.#trailers.set(connection, trailer);
    }
    for (const type of trailer!.reports) this.#sent[type]++;
    return trailer!.bytes;
  }

  /** It edits only an answer that has AVPs of overload control already. */
  #tidyAndChoose(exchange: Exchange, answer: Message, offered: Features | undefined): Additions {
    const { connection, request } = exchange;
    const additions: Additions = { avps: [], reports: [] };
    const isOwn = isOwnAnswer(answer, connection);
    const isAgent = !isOwn || this.#core.applications.hasRelay;
    if (offered !== undefined) this.#report(exchange, answer, offered, isOwn, isAgent, additions);
    else {
      FEATURES.remove(answer);
      REPORTS.remove(answer);
    }
    // RFC 8583 §6.2: a peer's load goes one hop.
    const isForOthers = ({ type }: { type: number }): boolean => type !== C.E_LOAD_TYPE_PEER;
    if (!isOwn && !LOADS.allIn(answer).every(isForOthers)) LOADS.keep(answer, isForOthers);
    if (this.#options.load === false || (isOwn && answer.hasAvp(C.AVP_LOAD))) return additions;
    const type = isAgent ? C.E_LOAD_TYPE_PEER : C.E_LOAD_TYPE_HOST;
    const value = this.#measuring.meterOf(request).load;
    additions.avps.push(this.#avps.load({ type, value, source: connection.originHost }));
    return additions;
  }

  /** What a server behind this node, or a handler, has put in the answer stands, except what was for one hop. */
  #report(
    { connection, request }: Exchange,
    answer: Message,
    offered: Features,
    isOwn: boolean,
    isAgent: boolean,
    additions: Additions,
  ): void {
    const given = FEATURES.firstIn(answer);
    const present = REPORTS.allIn(answer).map(({ type }) => type);
    if (present.includes(PEER)) REPORTS.keep(answer, ({ type }) => type !== PEER);

    const measured = this.#measuring.meterOf(request).wish;
    const editionOf = (type: number): Edition | undefined => {
      return this.#reports.current(TYPE_NAMES[type]!, request.header.applicationId, measured, isAgent, now());
    };
    const isOfOurRealm = isOwn || sameName(nameIn(answer, C.AVP_ORIGIN_REALM) ?? "", connection.originRealm);
    const host = isOwn && !present.includes(HOST) ? editionOf(HOST) : undefined;
    const realm = isOfOurRealm && !present.includes(REALM) ? editionOf(REALM) : undefined;
    const source = takesPeerReports(offered, connection) ? connection.originHost : undefined;
    const peer = source === undefined ? undefined : editionOf(PEER);

    const chosen =
      given === undefined ? (present.length > 0 ? LOSS : this.#algorithm(offered, host, realm)) : given.vector;
    const peerAlgorithm = source === undefined ? undefined : this.#algorithm(offered, peer);
    const vector = source === undefined ? chosen & ~PEER_REPORTS || LOSS : chosen | PEER_REPORTS;
    FEATURES.remove(answer);
    additions.avps.push(this.#avps.features({ vector, source, peerAlgorithm, extensions: given?.extensions }));
    this.#append(additions, HOST, host, chosen, undefined);
    this.#append(additions, REALM, realm, chosen, undefined);
    this.#append(additions, PEER, peer, peerAlgorithm ?? LOSS, source);
  }

  #algorithm(offered: Features, ...editions: (Edition | undefined)[]): bigint {
    const made = editions.filter((edition) => edition !== undefined);
    const inForce = made.some(({ validity }) => validity > 0) ? made.filter(({ validity }) => validity > 0) : made;
    const wantsRate =
      made.length > 0 ? inForce.every(({ rate }) => rate !== undefined) : this.#options.algorithm === "rate";
    return wantsRate && offered.vector & RATE ? RATE : LOSS;
  }

  #append(
    additions: Additions,
    type: number,
    edition: Edition | undefined,
    algorithm: bigint,
    source: string | undefined,
  ): void {
    if (edition === undefined) return;
    const { sequence, validity, reduction, rate } = edition;
    const wish = algorithm & RATE ? { rate } : { reduction };
    if (validity > 0 && (wish.rate ?? wish.reduction) === undefined) return;
    additions.avps.push(this.#avps.report({ sequence, type, validity, source, ...wish }));
    if (validity > 0) additions.reports.push(TYPE_NAMES[type]!);
  }
}

function isOwnAnswer(answer: Message, { originHost }: PeerConnection): boolean {
  return sameName(nameIn(answer, C.AVP_ORIGIN_HOST) ?? originHost, originHost);
}
