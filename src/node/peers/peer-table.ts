import type { NodeCore } from "../core.js";
import { invalidOption } from "../errors.js";
import { PeerController } from "./peer-controller.js";
import { Peer, type PeerOptions } from "./peer.js";
import { parseDiameterUri } from "./uri.js";

/** A node's peers, each with its controller. */
export class PeerTable {
  /** By name in lower case; by `name:port` for a peer whose name need not be its identity. */
  readonly byName = new Map<string, Peer>();

  readonly #core: NodeCore;
  readonly #controllers = new Map<Peer, PeerController>();
  /** The identities learnt from peers that were added by address. */
  readonly #aliases = new Map<string, Peer>();
  /** Admitted peers without a connection, oldest first. */
  readonly #departed = new Set<Peer>();
  readonly #resting = new Set<Peer>();

  constructor(core: NodeCore) {
    this.#core = core;
  }

  get controllers(): PeerController[] {
    return [...this.#controllers.values()];
  }

  /** The persistent peers that left with BUSY, and are dialled only by `redial`. Their `capabilities` are still known. */
  get resting(): ReadonlySet<Peer> {
    return this.#resting;
  }

  setResting(peer: Peer, isResting: boolean): void {
    if (isResting) this.#resting.add(peer);
    else this.#resting.delete(peer);
  }

  /**
   * Dials a resting peer, or joins that dial, and resolves with whether the peer is then ready. Gives undefined if the
   * peer is not resting, or was dialled in this way less than `reconnectWait` ago.
   */
  redial(peer: Peer): Promise<boolean> | undefined {
    return this.#controllers.get(peer)?.redial();
  }

  controllerOf(peer: Peer | undefined): PeerController | undefined {
    return peer && this.#controllers.get(peer);
  }

  find(name: string): PeerController | undefined {
    const key = name.toLowerCase();
    return this.controllerOf(this.byName.get(key) ?? this.#aliases.get(key));
  }

  add(uri: string, realmName: string | undefined, options: PeerOptions): PeerController {
    const { node } = this.#core;
    const peer = new Peer(node, parseDiameterUri(uri).fqdn, node.realmName).configure(uri, realmName, options);
    const existing = this.byName.get(keyOf(peer));
    if (existing === undefined) return this.admit(peer);
    if (existing.isConfigured && !existing.isDiscovered)
      throw invalidOption(`${peer.nodeName} is already a peer; give its other ways as alternatives`);
    this.#departed.delete(existing);
    existing.isDiscovered = existing.isTransient = existing.isRedirectOnly = false;
    return this.#controllers.get(existing.configure(uri, realmName, options))!;
  }

  /** A peer for a CER from an unknown host. It is not in the table until `admit`. */
  newcomer(originHost: string, originRealm: string): Peer {
    return new Peer(this.#core.node, originHost, originRealm);
  }

  admit(peer: Peer): PeerController {
    const controller = new PeerController(this.#core, peer);
    this.byName.set(keyOf(peer), peer);
    this.#controllers.set(peer, controller);
    return controller;
  }

  /** Notes that a peer has connected, and under which Origin-Host. */
  identify(peer: Peer, originHost: string): void {
    this.#departed.delete(peer);
    if (!peer.isConfigured || peer.hasKnownIdentity) return;
    this.#dropAlias(peer);
    this.#aliases.set(originHost.toLowerCase(), peer);
  }

  /** Keeps an admitted peer for a while after it has gone, for its statistics and to notice a restart. */
  departed({ peer }: PeerController): void {
    if (peer.isConfigured || !this.#controllers.has(peer)) return;
    this.#departed.add(peer);
    for (const oldest of this.#departed) {
      if (this.#departed.size <= this.#core.node.maxDepartedPeers) return;
      this.#departed.delete(oldest);
      if (this.#controllers.get(oldest)?.isClosed) this.remove(oldest);
    }
  }

  remove(peer: Peer): void {
    if (!this.#controllers.delete(peer)) return;
    this.byName.delete(keyOf(peer));
    this.#resting.delete(peer);
    this.#departed.delete(peer);
    this.#dropAlias(peer);
  }

  /** The `cerTimeout` of a peer that has one of these addresses. */
  cerTimeoutFor(addresses: readonly string[]): number | undefined {
    for (const { cerTimeout, ipAddresses } of this.byName.values()) {
      if (cerTimeout !== undefined && ipAddresses.some((address) => addresses.includes(address))) return cerTimeout;
    }
    return undefined;
  }

  #dropAlias(peer: Peer): void {
    for (const [name, each] of this.#aliases) if (each === peer) this.#aliases.delete(name);
  }
}

function keyOf(peer: Peer): string {
  const name = peer.nodeName.toLowerCase();
  return !peer.isConfigured || peer.hasKnownIdentity ? name : `${name}:${peer.port}`;
}
