// Reaching a Destination-Host that is not a ready peer. A proxy advertises only its applications, and so looks like any
// other peer: what tells it apart is the Origin-Host of the messages that it has brought.
import { AVP_DESTINATION_HOST, AVP_ORIGIN_HOST } from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { ruleOf } from "../../message/message.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import type { Peer } from "../peers/peer.js";
import { nameOrSkip } from "../requests/answers.js";
import type { Call } from "../requests/call.js";
import { LastName, sameName } from "../support/host-names.js";
import { RecentMap } from "./recent-map.js";

const MAX_HOSTS = 20_000;
const MAX_PEERS_PER_HOST = 4;
const LONGEST_NAME = 255;
const NO_PEERS: readonly Peer[] = [];

/** The peers through which each host has lately been heard from. */
export class HeardHosts {
  readonly #peers = new RecentMap<Peer[]>();
  readonly #key = new LastName((host) => host.toLowerCase());

  peersOf(host: string): readonly Peer[] {
    return this.#peers.get(this.#key.of(host)) ?? NO_PEERS;
  }

  /** @param host - The Origin-Host of a request that came on the connection. */
  noteRequest(connection: PeerConnection, host: string): void {
    if (sameName(host, connection.hostIdentity)) connection.peer!.originatesRequests = true;
    else this.#note(host, connection.peer!);
  }

  /** Any relay can reach a server, and learning which one has would leave the others idle. */
  noteAnswer(connection: PeerConnection, answer: Message): void {
    const host = connection.isRelay ? undefined : nameOrSkip(answer, AVP_ORIGIN_HOST);
    if (host !== undefined && !sameName(host, connection.hostIdentity)) this.#note(host, connection.peer!);
  }

  #note(host: string, peer: Peer): void {
    if (host.length > LONGEST_NAME) return;
    peer.forwardsForOthers = true;
    const key = this.#key.of(host);
    const peers = this.#peers.refresh(key, MAX_HOSTS);
    if (peers?.includes(peer)) return;
    this.#peers.set(key, [peer, ...(peers ?? NO_PEERS)].slice(0, MAX_PEERS_PER_HOST), MAX_HOSTS);
  }
}

/** The Destination-Host of one attempt, when that is not a ready peer. */
export class RemoteHost {
  readonly heardThrough: readonly Peer[];
  /** Whether the command must name its host, as those do that a server sends to one client: RAR, ASR, CLR and others. */
  readonly isClient: boolean;
  readonly #peer: Peer | undefined;
  /** Whether another server may get the request in the host's place. */
  readonly #allowsStandIn: boolean;
  readonly #hasOnePeer: boolean;

  /** @param peer - The host, if it is a peer of the node. */
  constructor(call: Call, peer: Peer | undefined, heardThrough: readonly Peer[], peerCount: number) {
    this.heardThrough = heardThrough;
    this.isClient = (ruleOf(call.request, AVP_DESTINATION_HOST)?.min ?? 0) > 0;
    this.#peer = peer;
    // RFC 6733 §5.5.4: an agent must not hand a request for one of its peers to another server.
    const isOnlyForHost = this.isClient || call.cameFrom !== undefined || call.reason === "retry";
    this.#allowsStandIn = peer === undefined ? !this.isClient : !isOnlyForHost;
    this.#hasOnePeer = peerCount === 1;
  }

  /**
   * Those of `peers` that may get the request.
   * @param isRouted - Whether a route has named them, rather than their own advertising.
   */
  among(peers: readonly Peer[], isRouted: boolean): readonly Peer[] {
    const host = this.#peer;
    if (host !== undefined && peers.includes(host)) return [host];
    const heard = peers.filter((peer) => this.heardThrough.includes(peer));
    if (heard.length > 0) return heard;
    if (this.isClient && this.heardThrough.length > 0 && isRouted) return NO_PEERS;
    return peers.filter((peer) => peer.connection!.isRelay || this.#mayLeadThere(peer, isRouted));
  }

  #mayLeadThere(peer: Peer, isRouted: boolean): boolean {
    const host = this.#peer;
    const wasDialled = peer.connection!.isSender;
    if (this.#allowsStandIn) {
      if (isRouted) return true;
      // Servers may stand in for each other, but a host without an address is a client, and so is a peer that has
      // come here with requests of its own.
      return host?.isDialled !== false && (wasDialled || peer.forwardsForOthers || !peer.originatesRequests);
    }
    if (host !== undefined) return false;
    return peer.forwardsForOthers || (!peer.originatesRequests && (isRouted || (wasDialled && this.#hasOnePeer)));
  }
}
