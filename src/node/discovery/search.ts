// From a realm to its servers' addresses: S-NAPTR (RFC 3958, RFC 6408 §5), or else SRV (RFC 6733 §5.2, RFC 2782).
import type { NaptrRecord } from "node:dns";
import type { Resolver } from "node:dns/promises";
import { APP_RELAY } from "../../constants/index.js";

export type TransportKind = "tls" | "tcp" | "sctp";

/** The queries that a search makes. */
export type Dns = Pick<Resolver, "resolveNaptr" | "resolveSrv" | "resolve4" | "resolve6">;

/** One server of a realm. */
export interface Server {
  readonly host: string;
  /** The ways to it, the preferred first. */
  readonly uris: readonly string[];
  readonly addresses: readonly string[];
  /** The names that led to it, which its certificate must bear besides its own (RFC 6733 §5.2). */
  readonly names: readonly string[];
  /** From 0. Servers of one priority share the requests by weight. */
  readonly priority: number;
  readonly weight: number;
}

export interface Findings {
  /** The preferred first. */
  readonly servers: readonly Server[];
  /** The least time to live among the address records, in seconds. Node.js does not tell that of NAPTR or SRV. */
  readonly ttl: number;
  /** The code of a query that got no proper answer, if there was one. */
  readonly failure: string | undefined;
}

/** Bounds on what one realm's zone can make this node do. */
const MAX_QUERIES = 64;
const MAX_DEPTH = 4;
const MAX_SERVERS = 16;
const MAX_WAYS = 4;
const MAX_ADDRESSES = 8;

/** In the order of preference of RFC 6733 §2.1. */
const TRANSPORTS = {
  tls: { tag: "diameter.tls.tcp", srv: "_diameters._tcp." },
  tcp: { tag: "diameter.tcp", srv: "_diameter._tcp." },
  sctp: { tag: "diameter.sctp", srv: "_diameter._sctp." },
} as const;
const KINDS = Object.keys(TRANSPORTS) as TransportKind[];
/** The services of RFC 3588, which older zones still have. */
const LEGACY = new Map([
  ["aaa+d2t", "aaa:diameter.tcp"],
  ["aaa+d2s", "aaa:diameter.sctp"],
]);

/** One way to one host, before its addresses are known. */
interface Lead extends Trail {
  readonly host: string;
  readonly uri: string;
  readonly weight: number;
}

/** The records that were followed so far. */
interface Trail {
  /** Their orders, preferences and priorities, which sort the leads. */
  readonly rank: readonly number[];
  readonly names: readonly string[];
}

/** Whether a name can be looked up and put in a URI. Realms come from peers, and hosts from others' zones. */
export function isDomainName(name: string): boolean {
  return name.length <= 253 && /^[\w-]{1,63}(?:\.[\w-]{1,63})*$/.test(name);
}

export function search(dns: Dns, realm: string, id: number, transports: readonly TransportKind[]): Promise<Findings> {
  return new Search(dns, id).run(realm, transports);
}

class Search {
  readonly #dns: Dns;
  readonly #applicationId: number;
  #queries = 0;
  #ttl = Infinity;
  #failure: string | undefined;

  constructor(dns: Dns, applicationId: number) {
    this.#dns = dns;
    this.#applicationId = applicationId;
  }

  async run(realm: string, transports: readonly TransportKind[]): Promise<Findings> {
    const trail = { rank: [], names: [realm] };
    const bySrv = async (): Promise<Lead[]> =>
      (await Promise.all(transports.map((kind) => this.#bySrv(TRANSPORTS[kind].srv + realm, [kind], trail)))).flat();
    const leads = (await this.#byNaptr(realm, transports, trail, 0)) ?? (await bySrv());
    leads.sort((a, b) => compare(a.rank, b.rank));

    // A host is one peer, so its further records are only further ways to it.
    const hosts = [...new Set(leads.map(({ host }) => host))].slice(0, MAX_SERVERS);
    const ranks = [...new Set(leads.map(({ rank }) => rank.join()))];
    const servers = await Promise.all(
      hosts.map(async (host): Promise<Server> => {
        const ways = leads.filter((lead) => lead.host === host).slice(0, MAX_WAYS);
        const { rank, weight } = ways[0]!;
        const uris = [...new Set(ways.map(({ uri }) => uri))];
        const names = [...new Set(ways.flatMap((way) => way.names))];
        return {
          host,
          uris,
          names,
          weight,
          priority: ranks.indexOf(rank.join()),
          addresses: await this.#addressesOf(host),
        };
      }),
    );
    return { servers: servers.filter(({ addresses }) => addresses.length > 0), ttl: this.#ttl, failure: this.#failure };
  }

  /** Gives undefined if the name has no NAPTR record for Diameter at all. */
  async #byNaptr(
    name: string,
    kinds: readonly TransportKind[],
    trail: Trail,
    depth: number,
  ): Promise<Lead[] | undefined> {
    const all = (await this.#ask(name, () => this.#dns.resolveNaptr(name))).flatMap(readService);
    // A resolver that is silent would only be asked three more times.
    if (all.length === 0) return this.#failure === "ETIMEOUT" ? [] : undefined;
    // RFC 6408 §5: a realm that names applications at all serves only those.
    const named = all.filter(({ id }) => id !== undefined);
    const records = named.length > 0 ? named.filter(({ id }) => id === this.#applicationId || id === APP_RELAY) : all;
    records.sort((a, b) => a.order - b.order || a.preference - b.preference);
    const found = records.slice(0, MAX_SERVERS).map(async ({ tags, flags, order, preference, replacement }) => {
      const next = replacement.toLowerCase();
      const usable = kinds.filter((kind) => tags.length === 0 || tags.includes(TRANSPORTS[kind].tag));
      if (usable.length === 0 || !isDomainName(next)) return [];
      // A certificate cannot bear the service and protocol labels of an SRV name.
      const domain = next.replace(/^(?:_[\w-]+\.)+/, "");
      const further = { rank: [...trail.rank, order, preference], names: [...trail.names, domain] };
      if (/^s$/i.test(flags)) return this.#bySrv(next, tags.length === 0 ? impliedBy(next, usable) : usable, further);
      if (/^a$/i.test(flags)) return usable.map((kind) => leadTo(next, kind, undefined, further));
      return flags === "" && depth < MAX_DEPTH ? ((await this.#byNaptr(next, usable, further, depth + 1)) ?? []) : [];
    });
    return (await Promise.all(found)).flat();
  }

  async #bySrv(name: string, kinds: readonly TransportKind[], trail: Trail): Promise<Lead[]> {
    if (kinds.length === 0) return [];
    const records = await this.#ask(name, () => this.#dns.resolveSrv(name));
    // The target "." says that there is no such service.
    return records
      .filter((record) => isDomainName(record.name) && record.port !== 0)
      .flatMap((record) => kinds.map((kind) => leadTo(record.name.toLowerCase(), kind, record, trail)));
  }

  /** These queries are bounded by MAX_SERVERS, and so are made however many went before. */
  async #addressesOf(host: string): Promise<string[]> {
    const answers = await Promise.allSettled([
      this.#dns.resolve4(host, { ttl: true }),
      this.#dns.resolve6(host, { ttl: true }),
    ]);
    const records = answers.flatMap((each) => (each.status === "fulfilled" ? each.value.slice(0, MAX_ADDRESSES) : []));
    if (records.length === 0) for (const each of answers) if (each.status === "rejected") this.#note(each.reason);
    for (const { ttl } of records) this.#ttl = Math.min(this.#ttl, ttl);
    return records.map(({ address }) => address);
  }

  /** A branch that fails is left out, so that the others can serve (RFC 3958 §2.2.4). */
  async #ask<T>(name: string, query: () => Promise<T[]>): Promise<T[]> {
    if (++this.#queries > MAX_QUERIES || !isDomainName(name)) return [];
    return query().catch((error: unknown) => (this.#note(error), []));
  }

  #note(error: unknown): void {
    const { code = "EUNKNOWN" } = error as NodeJS.ErrnoException;
    if (code !== "ENOTFOUND" && code !== "ENODATA") this.#failure ??= code;
  }
}

/** A record with its service field read, such as `aaa+ap4:diameter.tcp`; none if it is not for Diameter. */
function readService(record: NaptrRecord): (NaptrRecord & { id: number | undefined; tags: string[] })[] {
  const field = record.service.toLowerCase();
  const [service = "", ...tags] = (LEGACY.get(field) ?? field).split(":");
  const match = /^aaa(?:\+ap(\d{1,10}))?$/.exec(service);
  // S-NAPTR has no regular expressions.
  if (match === null || record.regexp !== "") return [];
  return [{ ...record, id: match[1] === undefined ? undefined : Number(match[1]), tags }];
}

/** Of `kinds`, the one that an SRV name stands for, or all if it is none of the usual names. */
function impliedBy(name: string, kinds: readonly TransportKind[]): readonly TransportKind[] {
  const implied = KINDS.find((kind) => name.startsWith(TRANSPORTS[kind].srv));
  return implied === undefined ? kinds : kinds.filter((kind) => kind === implied);
}

function leadTo(
  host: string,
  kind: TransportKind,
  srv: { port: number; priority: number; weight: number } | undefined,
  { rank, names }: Trail,
): Lead {
  const authority = srv ? `${host}:${srv.port}` : host;
  const uri = kind === "tls" ? `aaas://${authority}` : `aaa://${authority};transport=${kind}`;
  return { host, uri, names, weight: srv?.weight ?? 1, rank: [...rank, KINDS.indexOf(kind), srv?.priority ?? 0] };
}

function compare(a: readonly number[], b: readonly number[]): number {
  const index = a.findIndex((value, i) => value !== b[i]);
  return index < 0 ? a.length - b.length : a[index]! - (b[index] ?? -1);
}
