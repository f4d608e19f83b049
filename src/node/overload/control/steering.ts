// Steering requests by what peers have reported: by load, around an overload, and failing that nowhere.
//
// A report asks for a part of what its subject would otherwise get. So the peer is chosen first, as if there were no
// report, and only a request that the report then holds back looks for another.
import * as C from "../../../constants/index.js";
import type { Message } from "../../../message/index.js";
import { describe } from "../../../message/text.js";
import type { NodeCore } from "../../core.js";
import { NodeError, Refusal } from "../../errors.js";
import type { Peer } from "../../peers/peer.js";
import { readOrSkip } from "../../requests/answers.js";
import type { Attempt, Call } from "../../requests/call.js";
import type { Stage } from "../../requests/stages.js";
import { UNABLE_TO_COMPLY } from "../../result-codes.js";
import { selectLeastUsedPeer, usable } from "../../routing/router.js";
import { now } from "../../support/clock.js";
import type { Abatement } from "./abatement.js";
import { HOST, PEER, REALM, TYPE_NAMES } from "./avps.js";
import type { PeerLoads } from "./peer-loads.js";
import type { ReportTable } from "./report-table.js";
import { type ControlTally, controlTallyOf } from "./tally.js";
import { destinationOf, type Trust } from "./trust.js";

/** The report that holds a request back. */
interface Obstacle {
  readonly type: number;
  readonly subject: string;
}

/** What routing has decided for the attempt that follows it. */
interface Decision {
  readonly obstacle: Obstacle | undefined;
}

function standsAlone(request: Message): boolean {
  return (
    !request.hasAvp(C.AVP_SESSION_ID) ||
    readOrSkip(request, C.AVP_AUTH_SESSION_STATE) === C.E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED ||
    readOrSkip(request, C.AVP_CC_REQUEST_TYPE) === C.E_CC_REQUEST_TYPE_EVENT_REQUEST ||
    readOrSkip(request, C.AVP_ACCOUNTING_RECORD_TYPE) === C.E_ACCOUNTING_RECORD_TYPE_EVENT_RECORD
  );
}

/** One attempt's way past the reports that concern it. */
class Passage {
  readonly namesHost: boolean;
  readonly #table: ReportTable;
  readonly #applicationId: number;
  readonly #destination: Obstacle | undefined;
  readonly #getRank: () => number;
  readonly time = now();
  #rank: number | undefined;
  #lost = 0;

  constructor(core: NodeCore, table: ReportTable, { request }: Call) {
    const { host, realm } = destinationOf(request);
    const subject = host ?? realm;
    this.namesHost = host !== undefined;
    this.#table = table;
    this.#applicationId = request.header.applicationId;
    this.#destination = subject === undefined ? undefined : { type: this.namesHost ? HOST : REALM, subject };
    this.#getRank = () => core.shedder.rankOf(request);
  }

  /** No path leads around the destination's own report. If the request's sender has obeyed it, it only counts. */
  atDestination(isObeyed: boolean): Obstacle | undefined {
    const destination = this.#destination;
    const abatement = destination && this.#find(destination);
    if (abatement === undefined) return undefined;
    if (!isObeyed && this.#holdsBack(abatement, 0)) return destination;
    this.#lost = abatement.loss(this.time);
    return undefined;
  }

  atPeer(peer: Peer): Obstacle | undefined {
    let lost = this.#lost;
    for (const obstacle of this.#reportsOf(peer)) {
      const abatement = this.#find(obstacle);
      if (abatement === undefined) continue;
      if (this.#holdsBack(abatement, lost)) return obstacle;
      lost = Math.max(lost, abatement.loss(this.time));
    }
    return undefined;
  }

  concerns(peer: Peer): boolean {
    return this.#reportsOf(peer).some((obstacle) => this.#find(obstacle) !== undefined);
  }

  /** A request that names no host is for the server that it is handed to. */
  #reportsOf(peer: Peer): Obstacle[] {
    const subject = peer.connection?.hostIdentity ?? peer.nodeName;
    const reports = (this.namesHost ? [PEER] : [HOST, PEER]).map((type) => ({ type, subject }));
    // One that names no realm either is about to be given the peer's.
    return this.#destination ? reports : [{ type: REALM, subject: peer.realmName }, ...reports];
  }

  #find({ type, subject }: Obstacle): Abatement | undefined {
    return this.#table.find(type, this.#applicationId, subject, this.time);
  }

  #holdsBack(abatement: Abatement, lost: number): boolean {
    return abatement.holdsBack((this.#rank ??= this.#getRank()), this.time, lost);
  }
}

/** It routes after sticky sessions have, and `candidates` before. */
export class Steering {
  readonly #core: NodeCore;
  readonly #trust: Trust;
  readonly #table: ReportTable;
  readonly #loads: PeerLoads;
  readonly #tally: ControlTally;

  readonly candidates: Stage = {
    route: (call, peers) => {
      if (!this.#table.isEmpty) call.setNote(this.candidates, peers);
    },
  };

  constructor(core: NodeCore, trust: Trust, table: ReportTable, loads: PeerLoads) {
    this.#core = core;
    this.#trust = trust;
    this.#table = table;
    this.#loads = loads;
    this.#tally = controlTallyOf(core.node);
  }

  route(call: Call, peers: readonly Peer[]): readonly Peer[] | undefined {
    if (peers.length === 0 || call.options.pick !== undefined) return undefined;
    if (this.#table.isEmpty) return this.#byLoad(call, peers);
    const passage = new Passage(this.#core, this.#table, call);
    const obstacle = passage.atDestination(this.#isObeyedBySender(call));
    if (obstacle !== undefined || !peers.some((peer) => passage.concerns(peer))) {
      this.#decide(call, obstacle);
      return this.#byLoad(call, peers);
    }
    const first = this.#choose(call, peers);
    if (first === undefined) return [];
    const atFirst = passage.atPeer(first);
    const other = atFirst && this.#divert(call, passage, this.#alternatives(call, passage, peers, atFirst), first);
    this.#decide(call, other ? undefined : atFirst);
    if (other) this.#tally.diverted[TYPE_NAMES[atFirst.type]!]++;
    return [other ?? first];
  }

  /** Throws if the attempt is throttled. */
  admit({ call, connection }: Attempt): void {
    const decision = call.getNote<Decision>(this);
    if (decision !== undefined) call.setNote(this, undefined);
    let obstacle = decision?.obstacle;
    // The caller has chosen the peer, so there is nowhere to divert to.
    if (decision === undefined && !this.#table.isEmpty) {
      const passage = new Passage(this.#core, this.#table, call);
      obstacle = passage.atDestination(this.#isObeyedBySender(call)) ?? passage.atPeer(connection.peer!);
    }
    if (obstacle === undefined) return;
    this.#tally.throttled[TYPE_NAMES[obstacle.type]!]++;
    const who = `${TYPE_NAMES[obstacle.type]} ${describe(obstacle.subject)}`;
    const cause = new NodeError(
      "ERR_DIAMETER_THROTTLED",
      `${call.request.name} was throttled, because ${who} reports overload`,
    );
    if (call.cameFrom === undefined || obstacle.type === PEER) throw cause;
    // RFC 7683 §8: 3004 would have the client try another agent, which leads to the same servers.
    throw new Refusal(UNABLE_TO_COMPLY, "The request was throttled, because its destination is overloaded", { cause });
  }

  #decide(call: Call, obstacle: Obstacle | undefined): void {
    call.setNote(this, { obstacle } satisfies Decision);
  }

  /** If not, an agent acts in the sender's place (RFC 7683 §5.1.3). */
  #isObeyedBySender({ cameFrom, request }: Call): boolean {
    return cameFrom !== undefined && request.hasAvp(C.AVP_OC_SUPPORTED_FEATURES) && this.#trust.mayLearn(cameFrom);
  }

  #byLoad(call: Call, peers: readonly Peer[]): readonly Peer[] | undefined {
    if (peers.length < 2 || call.route?.isBalanced || this.#core.node.peerRouteSelectFunc !== selectLeastUsedPeer)
      return undefined;
    const time = now();
    return this.#loads.knowsAny(peers, time) ? [this.#loads.choose(peers, time)] : undefined;
  }

  /** As the router would, except that the least used peer would always be the one whose requests are held back. */
  #choose({ route, request, registration }: Call, peers: readonly Peer[]): Peer | undefined {
    if (peers.length === 1) return peers[0];
    const { node } = this.#core;
    const weighted = route?.isBalanced ? route.choose(peers, request) : undefined;
    if (weighted !== undefined) return weighted;
    if (node.peerRouteSelectFunc === selectLeastUsedPeer) return this.#loads.choose(peers, now());
    return node.peerRouteSelectFunc(node, registration!.application, request, peers);
  }

  /** The peers to divert to, the preferred first. */
  #alternatives(call: Call, passage: Passage, peers: readonly Peer[], obstacle: Obstacle): (readonly Peer[])[] {
    const candidates = call.getNote<readonly Peer[]>(this.candidates) ?? peers;
    // A session may take another path, but another server would not know it.
    const isBound = candidates.length > peers.length || call.route?.routes.some(({ bySession }) => bySession);
    if (isBound && obstacle.type === HOST) return [];
    if (call.directedBy !== undefined || call.route === undefined) return [candidates];
    // The rest of a session would go to the preferred server, and not follow its start to a spare one.
    if (obstacle.type === HOST && !standsAlone(call.request)) return [candidates];
    const [preferred = [], ...spare] = call.route.tiers
      .map((tier) => usable(tier, call))
      .filter((tier) => tier.length > 0);
    // A stage that has narrowed the route's peers would not want its spare ones either.
    if (!preferred.every((peer) => candidates.includes(peer))) return [candidates];
    return [candidates, ...spare.map((tier) => tier.filter((peer) => !passage.namesHost || peer.connection!.isRelay))];
  }

  #divert(call: Call, passage: Passage, tiers: (readonly Peer[])[], from: Peer): Peer | undefined {
    for (const tier of tiers) {
      // Were overloaded peers to take each other's requests, none would get fewer.
      const peers = tier.filter((peer) => peer !== from && !passage.concerns(peer));
      if (peers.length > 0) return this.#choose(call, peers);
    }
    return undefined;
  }
}
