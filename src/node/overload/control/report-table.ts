import { describe } from "../../../message/text.js";
import type { NodeCore } from "../../core.js";
import type { Peer } from "../../peers/peer.js";
import { Abatement } from "./abatement.js";
import { type Report, TYPE_NAMES } from "./avps.js";
import { type ByType, noneByType } from "./tally.js";

export const MAX_REPORTS = 16_384;
/** So that one peer cannot fill the table. */
export const MAX_REPORTS_PER_PEER = 1024;
const SWEEP_INTERVAL = 1;
const LOG_INTERVAL = 10;

function keyOf(type: number, applicationId: number, subject: string): string {
  return `${type} ${applicationId} ${subject.toLowerCase()}`;
}

/** The reports that a node obeys, by type, application and the host or realm that they are about. */
export class ReportTable {
  readonly #core: NodeCore;
  readonly #entries = new Map<string, { abatement: Abatement; broughtBy: Peer }>();
  readonly #counts = new WeakMap<Peer, number>();
  #sweptAt = -Infinity;
  readonly #loggedAt = { new: -Infinity, full: -Infinity };

  constructor(core: NodeCore) {
    this.#core = core;
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  countInForce(time: number): ByType {
    const counts = noneByType();
    for (const { abatement } of this.#entries.values())
      if (abatement.isInForce(time)) counts[TYPE_NAMES[abatement.type]!]++;
    return counts;
  }

  find(type: number, applicationId: number, subject: string | undefined, time: number): Abatement | undefined {
    if (time - this.#sweptAt >= SWEEP_INTERVAL) this.#sweep(time);
    const abatement =
      subject === undefined ? undefined : this.#entries.get(keyOf(type, applicationId, subject))?.abatement;
    return abatement?.isOver(time) ? undefined : abatement;
  }

  enter(report: Report, applicationId: number, subject: string, broughtBy: Peer, time: number): void {
    const known = this.find(report.type, applicationId, subject, time);
    if (known !== undefined) return known.update(report, time);
    if (report.validity === 0) return;
    const key = keyOf(report.type, applicationId, subject);
    this.#delete(key);
    const count = this.#counts.get(broughtBy) ?? 0;
    const what = `the overload report of ${TYPE_NAMES[report.type]} ${describe(subject)} for application ${applicationId}`;
    if (count >= MAX_REPORTS_PER_PEER || this.#entries.size >= MAX_REPORTS) {
      return this.#warn("full", `Ignoring ${what}, because too many reports are in force`, time);
    }
    this.#counts.set(broughtBy, count + 1);
    this.#entries.set(key, { abatement: new Abatement(report, time), broughtBy });
    const wish =
      report.rate === undefined ? `${report.reduction}% fewer requests` : `at most ${report.rate} requests a second`;
    this.#warn("new", `Obeying ${what}: ${wish}`, time);
  }

  #sweep(time: number): void {
    this.#sweptAt = time;
    for (const [key, { abatement }] of this.#entries) if (abatement.isOver(time)) this.#delete(key);
  }

  #delete(key: string): void {
    const peer = this.#entries.get(key)?.broughtBy;
    if (peer !== undefined) this.#counts.set(peer, this.#counts.get(peer)! - 1);
    this.#entries.delete(key);
  }

  #warn(kind: "new" | "full", line: string, time: number): void {
    if (time - this.#loggedAt[kind] < LOG_INTERVAL) return;
    this.#loggedAt[kind] = time;
    this.#core.log?.warn(line);
  }
}
