// Following a 3006 answer to the hosts that it names (RFC 6733 §6.1.8, §6.12).
import * as C from "../../constants/index.js";
import { decodeMessage } from "../../message/codec/decode.js";
import type { CommandClass, Message } from "../../message/index.js";
import { readOrSkip, resultOf } from "../requests/answers.js";
import { after, now } from "../support/clock.js";
import type { NodeCore } from "../core.js";
import { asError, NotRoutable } from "../errors.js";
import { PendingRequest } from "../requests/outbound.js";
import type { Peer } from "../peers/peer.js";
import { RedirectCache } from "./redirect-cache.js";
import { resolveHost } from "../peers/resolve-host.js";
import { type DiameterUri, parseDiameterUri } from "../peers/uri.js";
import { onAbort } from "../support/waiting.js";

/** Redirects followed for one request. */
const MAX_HOPS = 4;
/** Redirect-Host AVPs read from one answer. */
const MAX_HOSTS = 8;
/** Peers that exist only because a redirect named them, and hosts being looked up. */
const MAX_GUESTS = 64;
/** How long such a peer is kept after its last redirect, at least, in seconds. */
const GUEST_TIME = 60;

export class Redirects {
  readonly cache = new RedirectCache();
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

  /** Takes over a settled request whose answer is a redirect. If no host can be reached, that answer stands. */
  follow(pending: PendingRequest, answer: Message): boolean {
    if (resultOf(answer) !== C.E_RESULT_CODE_DIAMETER_REDIRECT_INDICATION) return false;
    const isPinned = pending.options.connection !== undefined;
    if (this.#core.node.followRedirects === "off" || isPinned || pending.redirects >= MAX_HOPS) return false;
    const report = (error: unknown): undefined => void this.#core.report(error, pending.request);
    this.#nextAttempt(pending, answer)
      .catch(report)
      .then((next) => {
        const { signal } = pending.options;
        if (signal?.aborted) pending.onFailure(signal.reason);
        else if (next === undefined) pending.onAnswer(answer);
        else this.#core.outbound.send(next);
      })
      .catch(report);
    return true;
  }

  async #nextAttempt(pending: PendingRequest, redirect: Message): Promise<PendingRequest | undefined> {
    const { request, options } = pending;
    const lifetime = (readOrSkip(redirect, C.AVP_REDIRECT_MAX_CACHE_TIME) as number | undefined) ?? 0;
    const peers = await this.#reach(pending, hostsOf(redirect), now() + Math.max(lifetime, GUEST_TIME));
    const timeout = pending.deadline - now();
    if (peers.length === 0 || timeout <= 0) return undefined;

    const { dictionary } = this.#core.node;
    const type = request.constructor as CommandClass;
    const copy = decodeMessage(pending.buffer, pending.start, pending.end, dictionary, type);
    // That realm was the agent's, and not the caller's wish.
    if (pending.hasFilledRealm) copy.setValue(C.AVP_DESTINATION_REALM, 0, undefined);
    const usage = readOrSkip(redirect, C.AVP_REDIRECT_HOST_USAGE) as number | undefined;
    const agent = (readOrSkip(redirect, C.AVP_ORIGIN_HOST) as string | undefined) ?? "";
    if (usage && lifetime > 0) this.cache.set(usage, copy, agent, peers, now() + lifetime);

    const next = new PendingRequest(
      pending.registration,
      copy,
      { ...options, timeout, prepareRequest: undefined },
      pending.cameFrom,
      (answer) => {
        answer.request = request;
        pending.onAnswer(answer);
      },
      (error) => (error instanceof NotRoutable ? pending.onAnswer(redirect) : pending.onFailure(error)),
    );
    next.redirects = pending.redirects + 1;
    next.redirectedTo = peers;
    return next;
  }

  /** The peers for these hosts, once one of them is ready; or none, by the request's deadline. */
  async #reach(pending: PendingRequest, hosts: DiameterUri[], until: number): Promise<Peer[]> {
    const { node } = this.#core;
    const mayUse = (peer: Peer | undefined): peer is Peer =>
      peer !== undefined && peer !== pending.connection!.peer && peer !== pending.cameFrom?.peer;
    const known = (): Peer[] => [...new Set(hosts.map((uri) => this.#find(uri, until)))].filter(mayUse);
    if (known().some((peer) => peer.isReady)) return known();

    const { signal } = pending.options;
    const patience = new AbortController();
    const timer = after(Math.max(pending.deadline - now(), 0), () => patience.abort());
    const unwatch = signal && onAbort(signal, () => patience.abort());
    try {
      for (const uri of hosts) {
        try {
          const peer = this.#find(uri, until) ?? (await this.#invite(uri, until, patience.signal));
          if (!mayUse(peer)) continue;
          await node.connectPeer(peer, { signal: patience.signal, timeout: Infinity });
          return known();
        } catch (error) {
          this.#core.log?.warn(`Cannot follow a redirect to ${uri.fqdn}: ${asError(error).message}`);
          if (patience.signal.aborted || signal?.aborted) break;
        }
      }
      return [];
    } finally {
      clearTimeout(timer);
      unwatch?.();
    }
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

  async #invite(uri: DiameterUri, until: number, signal: AbortSignal): Promise<Peer | undefined> {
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
    const guest = node.addPeer(`${uri.scheme}://${host}:${uri.port}${parameters.join("")}`, undefined, { ipAddresses });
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

/** The Redirect-Host AVPs that are sound. */
function hostsOf(redirect: Message): DiameterUri[] {
  return redirect
    .findAvps([C.AVP_REDIRECT_HOST, 0])
    .slice(0, MAX_HOSTS)
    .flatMap(({ payload }) => {
      try {
        return parseDiameterUri(payload.toString());
      } catch {
        return [];
      }
    });
}
