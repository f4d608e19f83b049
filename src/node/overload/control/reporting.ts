// The reporting node of RFC 7683: it puts its reports and its load in answers, and tidies those that it passes on.
import * as C from "../../../constants/index.js";
import type { Message } from "../../../message/index.js";
import type { NodeCore } from "../../core.js";
import type { Exchange } from "../../requests/exchange.js";
import type { Stage } from "../../requests/stages.js";
import { now } from "../../support/clock.js";
import { sameName } from "../../support/host-names.js";
import {
  AvpCache,
  FEATURES,
  type Features,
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
import type { OverloadControlOptions } from "./options.js";
import { type Edition, OwnReports } from "./own-reports.js";
import { nameIn, takesPeerReports, type Trust } from "./trust.js";

export class Reporting implements Stage {
  readonly #core: NodeCore;
  readonly #trust: Trust;
  readonly #measuring: Measuring;
  readonly #options: OverloadControlOptions;
  readonly #reports: OwnReports;
  readonly #avps = new AvpCache();

  constructor(core: NodeCore, trust: Trust, measuring: Measuring, options: OverloadControlOptions) {
    this.#core = core;
    this.#trust = trust;
    this.#measuring = measuring;
    this.#options = options;
    this.#reports = new OwnReports(core, options);
  }

  answering(exchange: Exchange, answer: Message): void {
    const { connection, request } = exchange;
    if (!this.#trust.mayLearn(connection)) return removeAll(answer);
    const source = connection.originHost;
    const isOwn = sameName(nameIn(answer, C.AVP_ORIGIN_HOST) ?? source, source);
    const isAgent = !isOwn || this.#core.applications.hasRelay;
    const offered = FEATURES.firstIn(request);
    if (offered !== undefined) this.#report(exchange, answer, offered, isOwn, isAgent);
    else {
      FEATURES.remove(answer);
      REPORTS.remove(answer);
    }
    // RFC 8583 §6.2: a peer's load goes one hop.
    const isForOthers = ({ type }: { type: number }): boolean => type !== C.E_LOAD_TYPE_PEER;
    if (!isOwn && !LOADS.allIn(answer).every(isForOthers)) LOADS.keep(answer, isForOthers);
    if (this.#options.load === false || (isOwn && answer.hasAvp(C.AVP_LOAD))) return;
    const type = isAgent ? C.E_LOAD_TYPE_PEER : C.E_LOAD_TYPE_HOST;
    answer.additionalAvps.push(this.#avps.load({ type, value: this.#measuring.meterOf(request).load, source }));
  }

  /** What a server behind this node, or a handler, has put in the answer stands, except what was for one hop. */
  #report(
    { connection, request }: Exchange,
    answer: Message,
    offered: Features,
    isOwn: boolean,
    isAgent: boolean,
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
    answer.additionalAvps.push(this.#avps.features({ vector, source, peerAlgorithm, extensions: given?.extensions }));
    this.#append(answer, HOST, host, chosen, undefined);
    this.#append(answer, REALM, realm, chosen, undefined);
    this.#append(answer, PEER, peer, peerAlgorithm ?? LOSS, source);
  }

  #algorithm(offered: Features, ...editions: (Edition | undefined)[]): bigint {
    const made = editions.filter((edition) => edition !== undefined);
    const inForce = made.some(({ validity }) => validity > 0) ? made.filter(({ validity }) => validity > 0) : made;
    const wantsRate =
      made.length > 0 ? inForce.every(({ rate }) => rate !== undefined) : this.#options.algorithm === "rate";
    return wantsRate && offered.vector & RATE ? RATE : LOSS;
  }

  #append(
    answer: Message,
    type: number,
    edition: Edition | undefined,
    algorithm: bigint,
    source: string | undefined,
  ): void {
    if (edition === undefined) return;
    const { sequence, validity, reduction, rate } = edition;
    const wish = algorithm & RATE ? { rate } : { reduction };
    if (validity > 0 && (wish.rate ?? wish.reduction) === undefined) return;
    answer.additionalAvps.push(this.#avps.report({ sequence, type, validity, source, ...wish }));
  }
}
