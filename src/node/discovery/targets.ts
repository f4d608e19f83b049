import type { PeerConnection } from "../connections/peer-connection.js";
import type { NodeCore } from "../core.js";
import { asError, NotRoutable } from "../errors.js";
import type { Peer } from "../peers/peer.js";
import { now } from "../support/clock.js";
import type { Server } from "./search.js";

/** Peers that exist only because DNS named them. */
const MAX_PEERS = 256;
/** The least seconds between two dials of a server that takes connections and drops them. */
const DIAL_GAP = 1;

/** A server as one realm's records give it. Several realms can lead to one peer, each with its own names. */
export class Target {
  server: Server;
  /** The dial under way, which resolves with whether the target is then usable. */
  dialling: Promise<boolean> | undefined;
  /** Why the last dial failed. */
  error: Error | undefined;

  readonly #peers: DiscoveredPeers;
  #peer: Peer | undefined;
  /** The connection that was found to meet the rules for this realm. */
  #approved: PeerConnection | undefined;
  #dialledAt = -Infinity;
  #isReleased = false;

  constructor(server: Server, peers: DiscoveredPeers) {
    this.server = server;
    this.#peers = peers;
  }

  /** Its peer, while that is ready and approved. */
  get peer(): Peer | undefined {
    return this.#approved?.isReady ? this.#peer : undefined;
  }

  /** Whether `other` is the same server in a later answer, so that the connection can stay. */
  isStill(other: Server): boolean {
    const { host, uris, names, addresses } = this.server;
    const isSame = (a: readonly string[], b: readonly string[]): boolean => a.toSorted().join() === b.toSorted().join();
    const reached = this.#approved?.remoteAddresses ?? addresses;
    const hasMoved = ![...reached, ...addresses].some((address) => other.addresses.includes(address));
    return host === other.host && isSame(uris, other.uris) && isSame(names, other.names) && !hasMoved;
  }

  /**
   * Dials, unless the last dial is too recent, and gives the dial under way.
   * @param isNeeded - Whether a request has nowhere else to go.
   */
  dial(isNeeded: boolean): Promise<boolean> | undefined {
    // A connection that is suspect or closing is not waited for, since the next server may be well.
    if (this.dialling !== undefined || this.#isReleased || this.#approved?.isClosed === false) return this.dialling;
    const { reconnectWait } = this.#peers;
    const wait = isNeeded && this.error === undefined ? Math.min(DIAL_GAP, reconnectWait) : reconnectWait;
    if (now() - this.#dialledAt < wait) return undefined;
    return (this.dialling = this.#connect().finally(() => {
      this.dialling = undefined;
      this.#dialledAt = now();
    }));
  }

  release(): void {
    this.#isReleased = true;
    this.#letGo();
  }

  async #connect(): Promise<boolean> {
    try {
      await this.#peers.removalOf(this.server.host);
      if (this.#isReleased) return false;
      const connection = await this.#peers.connect((this.#peer = this.#peers.take(this)));
      this.#peers.approve(connection, this.server);
      if (!this.#isReleased) this.#approved = connection;
      this.error = undefined;
      return !this.#isReleased;
    } catch (error) {
      this.error = asError(error);
      this.#letGo();
      return false;
    }
  }

  #letGo(): void {
    if (this.#peer !== undefined) this.#peers.giveUp(this.#peer, this);
    this.#peer = this.#approved = undefined;
  }
}

/** The peers that discovery has added, each for as long as some target wants it. */
export class DiscoveredPeers {
  readonly #core: NodeCore;
  readonly requireTls: boolean;
  readonly #wantedBy = new Map<Peer, Set<Target>>();
  readonly #removals = new Map<string, Promise<void>>();

  constructor(core: NodeCore, requireTls: boolean) {
    this.#core = core;
    this.requireTls = requireTls;
  }

  get reconnectWait(): number {
    return this.#core.node.reconnectWait;
  }

  /** The end of a peer of this name that is on its way out. */
  removalOf(host: string): Promise<void> | undefined {
    return this.#removals.get(host);
  }

  /** The peer for a target. One that was configured, or has connected by itself, is used as it is. */
  take(target: Target): Peer {
    const { node, peers } = this.#core;
    const { host, uris, addresses } = target.server;
    const known = peers.find(host);
    const wanting = known?.peer.isDiscovered ? this.#wantedBy.get(known.peer) : undefined;
    if (known && !wanting && (known.peer.isConfigured || !known.isClosed)) return known.peer;

    const [uri, ...alternatives] = uris as [string, ...string[]];
    const options = { ipAddresses: addresses, alternatives, verifyIdentity: true };
    if (known && wanting) {
      wanting.add(target);
      return known.isClosed ? known.peer.configure(uri, undefined, options) : known.peer;
    }
    for (const peer of this.#wantedBy.keys()) if (!peers.controllerOf(peer)) this.#wantedBy.delete(peer);
    if (this.#wantedBy.size + this.#removals.size >= MAX_PEERS) {
      throw new NotRoutable(`${MAX_PEERS} peers have already been added by discovery`);
    }
    const peer = node.addPeer(uri, options);
    peer.isTransient = peer.isDiscovered = true;
    this.#wantedBy.set(peer, new Set([target]));
    return peer;
  }

  async connect(peer: Peer): Promise<PeerConnection> {
    const { node, peers } = this.#core;
    if (peer.isReady) return peer.connection!;
    const controller = peers.controllerOf(peer)!;
    if (controller.isSwitchedOff) throw new NotRoutable("disconnectPeer was called for it");
    if (peer.persistent && controller.isClosed) throw new NotRoutable("it is a persistent peer that is down");
    const isByNameOnly = peer.isDiscovered || peer.isRedirectOnly || controller.isClosed;
    // The dial and the exchange have timeouts of their own.
    const connecting = node.connectPeer(peer, { timeout: Infinity });
    peer.isRedirectOnly = isByNameOnly;
    return connecting;
  }

  /** Throws unless a connection may carry the requests of the realm that led to `server` (RFC 6733 §5.2). */
  approve(connection: PeerConnection, { host, names }: Server): void {
    const { tls } = connection;
    const missing = [host, ...names].find((name) => tls?.checkIdentity(name) !== undefined);
    if (missing === undefined && (tls !== undefined || !this.requireTls)) return;
    const problem = tls
      ? `its certificate does not bear ${missing}`
      : "it is connected without TLS, and requireTls is set";
    this.#core.connectionLog?.warn(`${connection.toString()} is not used for ${names[0]}: ${problem}`);
    throw new NotRoutable(problem);
  }

  giveUp(peer: Peer, target: Target): void {
    const core = this.#core;
    const wanting = this.#wantedBy.get(peer);
    if (!wanting?.delete(target) || wanting.size > 0) return;
    this.#wantedBy.delete(peer);
    // The user may have removed it meanwhile, or made it a configured peer.
    if (core.peers.controllerOf(peer) === undefined || !peer.isDiscovered) return;
    const host = peer.nodeName.toLowerCase();
    const removal = core.node.removePeer(peer).catch((error: unknown) => core.report(error));
    this.#removals.set(
      host,
      removal.finally(() => this.#removals.delete(host)),
    );
  }

  /** The node's connections have closed. */
  stop(): void {
    for (const peer of [...this.#core.peers.byName.values()]) if (peer.isDiscovered) this.#core.peers.remove(peer);
    this.#wantedBy.clear();
  }
}
