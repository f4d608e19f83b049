import { AVP_SESSION_ID } from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import type { NodeCore } from "../core.js";
import type { Peer } from "../peers/peer.js";
import { readOrSkip } from "../requests/answers.js";
import type { Attempt, Call } from "../requests/call.js";
import type { Stage } from "../requests/stages.js";
import { RecentMap } from "./recent-map.js";
import { selectLeastUsedPeer } from "./router.js";

/** The stage that sends a session's later requests to the peer that last answered it. */
export class StickySessions implements Stage {
  readonly #core: NodeCore;
  readonly #peers = new RecentMap<Peer>();

  constructor(core: NodeCore) {
    this.#core = core;
  }

  route(call: Call, peers: readonly Peer[]): readonly Peer[] | undefined {
    const { node, peers: known } = this.#core;
    if (known.byName.size < 2 || node.maxStickySessions === 0 || call.cameFrom !== undefined) return undefined;
    const sessionId = call.request.getValue(AVP_SESSION_ID);
    if (sessionId === undefined) return undefined;
    call.setNote(this, sessionId);
    const isOurChoice = peers.length > 1 && !call.options.pick && node.peerRouteSelectFunc === selectLeastUsedPeer;
    const earlier = isOurChoice ? this.#peers.get(sessionId) : undefined;
    return earlier !== undefined && peers.includes(earlier) ? [earlier] : undefined;
  }

  answered({ call, connection }: Attempt, answer: Message): void {
    if (answer.header.isError) return;
    const sessionId = call.options.connection ? this.#sessionOfPinned(call, answer) : call.getNote<string>(this);
    if (sessionId !== undefined) this.#peers.set(sessionId, connection.peer!, this.#core.node.maxStickySessions);
  }

  /** A request with the `connection` option was not routed, and its session's next request may be. */
  #sessionOfPinned(call: Call, answer: Message): string | undefined {
    const { node, peers } = this.#core;
    if (peers.byName.size < 2 || node.maxStickySessions === 0 || call.cameFrom !== undefined) return undefined;
    return readOrSkip(answer, AVP_SESSION_ID) as string | undefined;
  }
}
