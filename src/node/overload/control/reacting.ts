// The reacting node of RFC 7683: it announces itself in requests, and learns from their answers.
import * as C from "../../../constants/index.js";
import type { Message } from "../../../message/index.js";
import type { PeerConnection } from "../../connections/peer-connection.js";
import type { NodeCore } from "../../core.js";
import type { Attempt } from "../../requests/call.js";
import type { Stage } from "../../requests/stages.js";
import { now } from "../../support/clock.js";
import { LastName } from "../../support/host-names.js";
import {
  AvpCache,
  FEATURES,
  featuresAvp,
  LOADS,
  LOSS,
  PEER,
  PEER_REPORTS,
  RATE,
  removeAll,
  type Report,
  REPORTS,
} from "./avps.js";
import type { PeerLoads } from "./peer-loads.js";
import type { ReportTable } from "./report-table.js";
import type { Steering } from "./steering.js";
import { type Destination, destinationOf, isAdjacent, type Trust } from "./trust.js";

/** The report with only what the chosen algorithm reads, or undefined if it lacks that. */
function forAlgorithm(report: Report, algorithm: bigint): Report | undefined {
  if (report.validity === 0) return report;
  const isRate = (algorithm & RATE) !== 0n && report.rate !== undefined;
  if (isRate) return { ...report, reduction: undefined };
  return report.reduction !== undefined && report.reduction <= 100 ? { ...report, rate: undefined } : undefined;
}

export class Reacting implements Stage {
  readonly #core: NodeCore;
  readonly #steering: Steering;
  readonly #trust: Trust;
  readonly #table: ReportTable;
  readonly #loads: PeerLoads | undefined;
  readonly #avps = new AvpCache();
  readonly #announcement = new LastName((source) =>
    featuresAvp({ vector: RATE | LOSS | PEER_REPORTS, source }).asBytes(),
  );

  constructor(core: NodeCore, trust: Trust, table: ReportTable, steering: Steering, loads: PeerLoads | undefined) {
    this.#core = core;
    this.#steering = steering;
    this.#trust = trust;
    this.#table = table;
    this.#loads = loads;
  }

  /** A request that announces nothing yet needs no copy. */
  requestTrailer(attempt: Attempt, request: Message): Buffer | undefined {
    // The log would show the request without its trailer.
    if (request.hasAvp(C.AVP_OC_SUPPORTED_FEATURES) || this.#core.node.messageLogging) return undefined;
    this.#steering.admit(attempt);
    attempt.call.setNote(this, destinationOf(request));
    return this.#announcement.of(attempt.connection.originHost);
  }

  sending(attempt: Attempt, request: Message): void {
    const { call, connection } = attempt;
    this.#steering.admit(attempt);
    // Noted now, since the caller may change its request before the answer comes.
    call.setNote(this, destinationOf(request));
    const given =
      call.cameFrom === undefined || this.#trust.mayLearn(call.cameFrom) ? FEATURES.firstIn(request) : undefined;
    const vector = (given?.vector ?? RATE) | LOSS | PEER_REPORTS;
    FEATURES.remove(request);
    request.additionalAvps.push(
      this.#avps.features({ vector, source: connection.originHost, extensions: given?.extensions }),
    );
  }

  answered({ call, connection }: Attempt, answer: Message): void {
    if (!this.#trust.believes(connection)) return removeAll(answer);
    if (answer.hasAvp(C.AVP_LOAD)) this.#learnLoad(answer, connection);
    const asked = call.getNote<Destination>(this);
    if (asked !== undefined && answer.hasAvp(C.AVP_OC_OLR)) {
      this.#learnReports(answer, asked, connection, call.request.header.applicationId);
    }
  }

  #learnReports(answer: Message, asked: Destination, connection: PeerConnection, applicationId: number): void {
    const subjectOf = (report: Report): string | undefined =>
      answer.header.applicationId === applicationId
        ? this.#trust.subjectOf(report, answer, asked, connection)
        : undefined;
    const features = FEATURES.firstIn(answer);
    let isSuspect = false;
    for (const given of REPORTS.allIn(answer)) {
      const subject = subjectOf(given);
      const report = forAlgorithm(given, (given.type === PEER ? features?.peerAlgorithm : features?.vector) ?? LOSS);
      if (subject === undefined) isSuspect = true;
      else if (report !== undefined) this.#table.enter(report, applicationId, subject, connection.peer!, now());
    }
    // §10.1: what is not believed is not passed on either.
    if (isSuspect) REPORTS.keep(answer, (report) => subjectOf(report) !== undefined);
  }

  #learnLoad(answer: Message, connection: PeerConnection): void {
    if (!this.#trust.mayForward(connection)) LOADS.keep(answer, ({ source }) => isAdjacent(source, connection));
    if (!this.#loads?.isDue(connection.peer!, now())) return;
    const own = LOADS.allIn(answer).find(({ source }) => isAdjacent(source, connection));
    if (own !== undefined) this.#loads.note(connection.peer!, own.value, now());
  }
}
