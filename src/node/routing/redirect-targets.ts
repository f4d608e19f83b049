// The peers that redirects lead to: finding, dialling, and dismissing those that exist only for a redirect.
import type { NodeCore } from "../core.js";
import { asError, NotRoutable } from "../errors.js";
import type { Peer } from "../peers/peer.js";
import { resolveHost } from "../peers/resolve-host.js";
import type { DiameterUri } from "../peers/uri.js";
import type { Attempt } from "../requests/call.js";
import { after, now } from "../support/clock.js";
import { onAbort } from "../support/waiting.js";

/** Peers that exist only because a redirect named them, and hosts being looked up. */
const MAX_GUESTS = 64;
/** How long such a peer is kept after its last redirect, at least, in seconds. */
const GUEST_TIME = 60;

/** A Redirect-Host. Without a port of its own, `aaas://` is dialled on both of its usual ports. */
export type RedirectHost = DiameterUri & { hasPort: boolean };

export class RedirectTargets {
  readonly #core: NodeCore;
  /** With the time until which each is wanted. */
  readonly #guests = new Map<Peer, number>();
  readonly #lookups = new Map<string, Promise<string[]>>();
  #timer: NodeJS.Timeout | undefined;

  constructor(core: NodeCore) {
    this.#core = core;
  }

  /** Whether a peer is there only because a redirect named it. */
  isGuest(peer: Peer): boolean {
    return this.#guests.has(peer);
  }

  /** The peers for these hosts, once one of them is ready; or none, by the call's deadline. */
  async reach({ call, connection }: Attempt, hosts: RedirectHost[], lifetime: number): Promise<Peer[]> {
    const until = now() + Math.max(lifetime, GUEST_TIME);
    const mayUse = (peer: Peer | undefined): peer is Peer =>
      peer !== undefined && peer !== connection.peer && peer !== call.cameFrom?.peer;
    const known = (): Peer[] => [...new Set(hosts.map((uri) => this.#find(uri, until)))].filter(mayUse);
    if (known().some((peer) => peer.isReady)) return known();

    const { signal } = call.options;
    const patience = new AbortController();
    const timer = after(Math.max(call.deadline - now(), 0), () => patience.abort());
    const unwatch = signal && onAbort(signal, () => patience.abort());
    try {
      for (const uri of hosts) {
        try {
          const peer = this.#find(uri, until) ?? (await this.#invite(uri, until, patience.signal));
          if (!mayUse(peer)) continue;
          await this.#dial(peer, patience.signal);
          return known();
        } catch (error) {
          this.#core.log?.warn(`Cannot follow a redirect to ${uri.fqdn}: ${asError(error).message}`);
          if (patience.signal.aborted || call.isSettled) break;
        }
      }
      return [];
    } finally {
      clearTimeout(timer);
      unwatch?.();
    }
  }

  /** A peer that nothing else would have dialled is kept to the requests that are redirected to it. */
  #dial(peer: Peer, signal: AbortSignal): Promise<unknown> {
    const controller = this.#core.peers.controllerOf(peer)!;
    if (controller.isSwitchedOff) throw new NotRoutable("disconnectPeer was called for it");
    const isRedirectOnly = peer.isRedirectOnly || (!peer.persistent && controller.isClosed);
    const connecting = this.#core.node.connectPeer(peer, { signal, timeout: Infinity });
    peer.isRedirectOnly = isRedirectOnly;
    return connecting;
  }

  /** The peer that a URI means. It is reached as it was configured, whatever port and scheme the URI has. */
  #find({ fqdn, port }: DiameterUri, until: number): Peer | undefined {
    const { peers, node } = this.#core;
    const peer =
      (peers.find(fqdn) ?? peers.find(`${fqdn}:${port}`))?.peer ??
      [...peers.byName.values()].find((each) => each.port === port && each.ipAddresses.includes(fqdn));
    if (peer === undefined) return undefined;
    const wanted = this.#guests.get(peer);
    if (wanted !== undefined) this.#guests.set(peer, Math.max(wanted, until));
    return peer.isConfigured || node.followRedirects === "any" ? peer : undefined;
  }

  async #invite(uri: RedirectHost, until: number, signal: AbortSignal): Promise<Peer | undefined> {
    const { node } = this.#core;
    if (node.followRedirects !== "any") return undefined;
    const ipAddresses = await new Promise<string[]>((resolve, reject) => {
      onAbort(signal, () => reject(asError(signal.reason)));
      this.#lookUp(uri.fqdn).then(resolve, reject);
    });
    // Another request may have been quicker.
    const existing = this.#find(uri, until);
    if (existing !== undefined) return existing;
    this.#requireRoom();
    const host = uri.fqdn.includes(":") ? `[${uri.fqdn}]` : uri.fqdn;
    const parameters = Object.entries(uri.params).map(([name, value]) => `;${name}=${value}`);
    const guest = node.addPeer(
      `${uri.scheme}://${host}${uri.hasPort ? `:${uri.port}` : ""}${parameters.join("")}`,
      undefined,
      { ipAddresses },
    );
    guest.isTransient = true;
    this.#guests.set(guest, until);
    this.#timer ??= setInterval(() => this.#dismissGuests(), GUEST_TIME * 1000).unref();
    return guest;
  }

  #lookUp(host: string): Promise<string[]> {
    let lookup = this.#lookups.get(host);
    if (lookup !== undefined) return lookup;
    this.#requireRoom();
    this.#lookups.set(host, (lookup = resolveHost(host).finally(() => this.#lookups.delete(host))));
    return lookup;
  }

  #requireRoom(): void {
    if (this.#guests.size + this.#lookups.size < MAX_GUESTS) return;
    throw new NotRoutable(`${MAX_GUESTS} peers have already been added for redirects`);
  }

  #dismissGuests(): void {
    const { node, peers } = this.#core;
    for (const [peer, until] of this.#guests) {
      if (peer.connection !== undefined && (until > now() || peer.outstandingRequests > 0)) continue;
      this.#guests.delete(peer);
      if (peers.controllerOf(peer)) node.removePeer(peer).catch((error: unknown) => this.#core.report(error));
    }
    if (this.#guests.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
