import type { NodeCore } from "../core.js";
import { NotRoutable } from "../errors.js";
import { RoutePeers } from "../routing/route-peers.js";
import { after, now } from "../support/clock.js";
import type { Findings } from "./search.js";
import { type DiscoveredPeers, Target } from "./targets.js";

/** Bounds on a time to live, in seconds. The upper one stands in for those of NAPTR and SRV, which Node.js hides. */
const MIN_TTL = 1;
const MAX_TTL = 60;
/** The part of its life after which an entry in use is refreshed, so that no request has to wait. */
const REFRESH_AT = 0.8;
/** Seconds without a request after which an entry is left to expire, and its peers are disconnected. */
const IDLE_TIME = 300;
/** Seconds for which a realm without servers is remembered, and one whose look-up failed. */
const ABSENCE_TIME = 30;
const FAILURE_TIME = 5;
const MAX_REALMS = 1024;
const MAX_ABSENCES = 4096;
const MAX_LOOKUPS = 64;
/** RFC 2782: a server of weight 0 gets next to nothing, as long as another is up. */
const LEAST_WEIGHT = 0.001;

/** The servers of one realm for one application. */
export interface RealmServers {
  /** By priority, the preferred first. */
  readonly tiers: readonly (readonly Target[])[];
  /** Chooses among them by weight. */
  readonly route: RoutePeers;
  readonly expiresAt: number;
}

interface Entry extends RealmServers {
  readonly key: string;
  readonly realm: string;
  readonly applicationId: number;
  timer: NodeJS.Timeout | undefined;
  usedAt: number;
  /** The router's latest turn at one of its peers, which also counts the requests that name their host. */
  turn: number;
}

/** What DNS has said of each realm. Absences are kept apart, so that made-up realms cannot push real ones out. */
export class RealmCache {
  readonly #core: NodeCore;
  readonly #peers: DiscoveredPeers;
  readonly #search: (realm: string, applicationId: number) => Promise<Findings>;
  readonly #entries = new Map<string, Entry>();
  /** Oldest first. */
  readonly #absences = new Map<string, { until: number; why: string }>();
  readonly #lookups = new Map<string, Promise<void>>();
  #isStopped = false;

  constructor(core: NodeCore, peers: DiscoveredPeers, search: (realm: string, id: number) => Promise<Findings>) {
    this.#core = core;
    this.#peers = peers;
    this.#search = search;
  }

  /** A realm's servers, if they are known and have not expired. */
  get(realm: string, applicationId: number): RealmServers | undefined {
    const entry = this.#entries.get(keyOf(realm, applicationId));
    const time = now();
    if (entry === undefined || entry.expiresAt < time) return undefined;
    entry.usedAt = time;
    return entry;
  }

  /** Asks DNS, unless it has lately had nothing to say. Throws NotRoutable if there are no servers. */
  async find(realm: string, applicationId: number): Promise<RealmServers> {
    const key = keyOf(realm, applicationId);
    if ((this.#absences.get(key)?.until ?? 0) <= now()) {
      if (this.#lookups.size >= MAX_LOOKUPS && !this.#lookups.has(key)) {
        throw new NotRoutable(`${MAX_LOOKUPS} other realms are being looked up`);
      }
      await this.#lookUp(realm, applicationId);
    }
    const servers = this.get(realm, applicationId);
    if (servers !== undefined) return servers;
    throw new NotRoutable(this.#absences.get(key)?.why ?? "its records have expired");
  }

  stop(): void {
    this.#isStopped = true;
    for (const { timer } of this.#entries.values()) clearTimeout(timer);
    this.#entries.clear();
  }

  #lookUp(realm: string, applicationId: number): Promise<void> {
    const key = keyOf(realm, applicationId);
    let lookup = this.#lookups.get(key);
    if (lookup !== undefined) return lookup;
    lookup = this.#search(realm, applicationId)
      .then((findings) => {
        if (this.#isStopped) return;
        if (findings.servers.length > 0) this.#enter(realm, applicationId, findings);
        else this.#noteAbsence(key, applicationId, findings.failure);
      })
      .finally(() => this.#lookups.delete(key));
    this.#lookups.set(key, lookup);
    return lookup;
  }

  #enter(realm: string, applicationId: number, { servers, ttl }: Findings): void {
    const key = keyOf(realm, applicationId);
    const old = this.#entries.get(key);
    const earlier = old?.tiers.flat() ?? [];
    const targets = servers.map((server) => {
      const kept = earlier.find((target) => target.isStill(server));
      return kept ? Object.assign(kept, { server }) : new Target(server, this.#peers);
    });
    if (old !== undefined) this.#drop(old, targets);
    else if (this.#entries.size >= MAX_REALMS) {
      this.#drop([...this.#entries.values()].reduce((a, b) => (b.usedAt < a.usedAt ? b : a)));
    }
    const priorities = [...new Set(servers.map(({ priority }) => priority))];
    const peers = servers.map(({ host, weight }) => ({ peer: host, weight: weight || LEAST_WEIGHT }));
    const life = Math.min(Math.max(ttl, MIN_TTL), MAX_TTL);
    const entry: Entry = {
      key,
      realm,
      applicationId,
      tiers: priorities.map((priority) => targets.filter(({ server }) => server.priority === priority)),
      route: new RoutePeers([{ realm, applicationId, peers, bySession: false }], this.#core.routes),
      expiresAt: now() + life,
      timer: after(life * REFRESH_AT, () => void this.#refresh(entry)).unref(),
      usedAt: old?.usedAt ?? now(),
      turn: old?.turn ?? 0,
    };
    this.#entries.set(key, entry);
    this.#absences.delete(key);
  }

  /** RFC 6733 §5.2: an entry must be refreshed or expire within its time to live. */
  async #refresh(entry: Entry): Promise<void> {
    const turn = Math.max(...entry.tiers.flat().map(({ peer }) => peer?.lastUsed ?? 0));
    if (turn > entry.turn) [entry.turn, entry.usedAt] = [turn, now()];
    if (now() - entry.usedAt < IDLE_TIME) {
      await this.#lookUp(entry.realm, entry.applicationId).catch((error: unknown) => this.#core.report(error));
    }
    if (this.#entries.get(entry.key) !== entry) return;
    entry.timer = after(Math.max(entry.expiresAt - now(), 0), () => this.#drop(entry)).unref();
  }

  #noteAbsence(key: string, applicationId: number, failure: string | undefined): void {
    const entry = this.#entries.get(key);
    // A resolver that fails says nothing against the records, which serve until they expire.
    if (entry !== undefined && failure !== undefined && entry.expiresAt > now()) return;
    if (entry !== undefined) this.#drop(entry);
    const why = failure
      ? `the look-up failed (${failure})`
      : `DNS names no server for application ${applicationId}${this.#peers.requireTls ? " with TLS (see requireTls)" : ""}`;
    this.#absences.delete(key);
    this.#absences.set(key, { until: now() + (failure ? FAILURE_TIME : ABSENCE_TIME), why });
    if (this.#absences.size > MAX_ABSENCES) this.#absences.delete(this.#absences.keys().next().value!);
  }

  #drop(entry: Entry, kept: readonly Target[] = []): void {
    clearTimeout(entry.timer);
    this.#entries.delete(entry.key);
    for (const target of entry.tiers.flat()) if (!kept.includes(target)) target.release();
  }
}

function keyOf(realm: string, applicationId: number): string {
  return `${applicationId} ${realm}`;
}
