// Routes by content, compiled: which of them a request meets.
import { inspect } from "node:util";
import { APPLICATIONS } from "../../../constants/index.js";
import type { Dictionary, MessageHeader } from "../../../message/index.js";
import { describe } from "../../../message/text.js";
import { invalidOption } from "../../../node/errors.js";
import type { RoutePeers } from "../../../node/routing/route-peers.js";
import type { RouteInit, RouteTarget } from "../../../node/routing/route-table.js";
import { type Check, checkOptions, checkValue, is } from "../../../node/support/option-checks.js";
import type { Span } from "../content/avp-bytes.js";
import { HostPatterns, type PeerIdentity } from "../content/host-patterns.js";
import { type NumberRange, parseRange, RangeIndex } from "../content/number-ranges.js";
import { eachOption, listOf, OptionError } from "../content/option-path.js";
import { compileSelector, type RequestSelector, type RequestTest, SELECTOR_CHECKS } from "../content/selector.js";
import { NUMBER_KINDS, NUMBER_READERS, type NumberKind } from "../content/subscriber.js";
import type { Placement } from "./session-routes.js";

/** A route for the requests that its conditions select. Its peers are given as for `Node.addRoute`. */
export interface ContentRoute extends RequestSelector, Omit<RouteInit, "realm" | "applicationId"> {
  /**
   * `"policy"` binds a subscriber to one PCRF (TS 29.213 §7.3). A Gx session that a PCRF accepts is noted in the node's
   * store under its IPv4 address, its IPv6 prefix, and its IMSI and APN. An Rx request that has one of those goes to that
   * PCRF, and any other gets 5065 (IP-CAN_SESSION_NOT_AVAILABLE).
   */
  binding?: "policy" | undefined;
}

/** The node checks these when the stage is added to it. */
const checkedLater: Check = () => undefined;
const ROUTE_CHECKS: Record<keyof ContentRoute, Check> = {
  ...SELECTOR_CHECKS,
  peers: (value) => (Array.isArray(value) && value.length > 0 ? undefined : "a list of one peer or more"),
  priority: checkedLater,
  weight: checkedLater,
  bySession: checkedLater,
  retryOn: checkedLater,
  binding: is.oneOf("policy"),
};

/** A route's peers, and how they are used. Routes that differ only in their conditions share one. */
export interface Pool {
  /** The same at every agent that has the same peers in a route. */
  readonly name: string;
  readonly init: RouteInit;
  readonly hosts: HostPatterns;
  readonly hasBinding: boolean;
  /** By the peer's Origin-Host. */
  readonly placements: Map<string, Placement>;
  /** Set when the stage is added to a node. */
  peers: RoutePeers | undefined;
}

export interface ListedRoute {
  readonly index: number;
  readonly pool: Pool;
  /** Its conditions, for people. */
  readonly conditions: string;
  requests: number;
}

type RouteRange = NumberRange & { readonly route: ListedRoute };

/** The routes by subscriber whose other conditions are the same. They share an index, however many they are. */
interface RangeGroup {
  readonly matches: RequestTest;
  readonly ranges: Record<NumberKind, RouteRange[]>;
}

/** A group's ranges of one kind, with what is known of each by its index. */
interface IndexedRanges {
  readonly matches: RequestTest;
  readonly kind: NumberKind;
  readonly index: RangeIndex;
  readonly sizes: Float64Array;
  readonly routes: Int32Array;
  /** One on each line. */
  readonly texts: string;
}

export class RouteList {
  readonly all: readonly ListedRoute[];
  /** Undefined if some route is for any application. */
  readonly applicationIds: ReadonlySet<number> | undefined;
  readonly #others: { route: ListedRoute; matches: RequestTest }[] = [];
  readonly #indices: IndexedRanges[];

  constructor(routes: readonly ContentRoute[], dictionary: Dictionary) {
    const pools = new Map<string, Pool>();
    const groups = new Map<string, RangeGroup>();
    this.all = eachOption("routes", routes, (given, index) => {
      checkOptions("a route", given, ROUTE_CHECKS);
      checkValue("peers", given.peers, ROUTE_CHECKS.peers);
      const route = { index, pool: poolFor(given, pools), conditions: describeConditions(given), requests: 0 };
      const { applicationId, commandCode, realm, from, when } = given;
      const rest = { applicationId, commandCode, realm, from, when };
      if ((given.imsi ?? given.msisdn) === undefined) {
        this.#others.push({ route, matches: compileSelector(rest, dictionary) });
      } else {
        const create = (): RangeGroup => ({
          matches: compileSelector(rest, dictionary),
          ranges: { imsi: [], msisdn: [] },
        });
        addRanges(given, route, intern(groups, keyOf(rest), create));
      }
      return route;
    });
    this.#indices = [...groups.values()].flatMap(({ matches, ranges }) =>
      NUMBER_KINDS.filter((kind) => ranges[kind].length > 0).map((kind) => {
        refuseConflicts(ranges[kind], kind, routes);
        return indexRanges(ranges[kind], kind, matches);
      }),
    );
    const ids = routes.map(({ applicationId }) => applicationId);
    this.applicationIds = ids.includes(undefined) ? undefined : new Set(ids.flatMap(listOf));
  }

  /** A request from one of a route's own peers does not meet it: an HSS's request is not for another HSS. */
  match(avps: Span, header: MessageHeader, from: PeerIdentity | undefined): ListedRoute | undefined {
    let best: ListedRoute | undefined;
    let bestSize = Infinity;
    for (const { matches, kind, index, sizes, routes } of this.#indices) {
      const found = matches(avps, header, from) ? index.find(NUMBER_READERS[kind](avps)) : -1;
      const route = found < 0 ? undefined : this.all[routes[found]!];
      if (route === undefined || route.pool.hosts.hasPeer(from)) continue;
      if (best !== undefined && (sizes[found]! - bestSize || route.index - best.index) >= 0) continue;
      best = route;
      bestSize = sizes[found]!;
    }
    for (const { route, matches } of this.#others) {
      if (best !== undefined && route.index > best.index) break;
      if (matches(avps, header, from) && !route.pool.hosts.hasPeer(from)) return route;
    }
    return best;
  }

  /** The prefix or range by which a request has met a route. */
  rangeOf(route: ListedRoute, avps: Span): string | undefined {
    for (const { kind, index, routes, texts } of this.#indices) {
      const found = index.find(NUMBER_READERS[kind](avps));
      if (routes[found] === route.index) return texts.split("\n")[found];
    }
    return undefined;
  }
}

function indexRanges(ranges: RouteRange[], kind: NumberKind, matches: RequestTest): IndexedRanges {
  return {
    matches,
    kind,
    index: new RangeIndex(ranges),
    sizes: new Float64Array(ranges.map(({ size }) => size)),
    routes: new Int32Array(ranges.map(({ route }) => route.index)),
    texts: ranges.map(({ text }) => text.replaceAll("\n", " ")).join("\n"),
  };
}

function keyOf(value: unknown): string {
  return inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity });
}

function intern<T>(table: Map<string, T>, key: string, create: () => T): T {
  if (!table.has(key)) table.set(key, create());
  return table.get(key)!;
}

function poolFor(
  { peers, priority, weight, bySession, retryOn, binding }: ContentRoute,
  pools: Map<string, Pool>,
): Pool {
  const targets = peers.map((each) =>
    typeof each === "object" && each !== null && "peer" in each ? each : { peer: each },
  );
  const hosts = targets.map(({ peer }: RouteTarget) => String(typeof peer === "object" ? peer?.nodeName : peer));
  const shares = targets.map((target) => ({ ...target, peer: undefined }));
  return intern(pools, keyOf([hosts, shares, priority, weight, bySession, retryOn, binding]), () => ({
    name: `${binding ?? "peers"} ${hosts.toSorted().join(" ").toLowerCase()}`,
    init: { peers, priority, weight, bySession, retryOn },
    hosts: new HostPatterns(hosts),
    hasBinding: binding !== undefined,
    placements: new Map(),
    peers: undefined,
  }));
}

function addRanges(given: ContentRoute, route: ListedRoute, { ranges }: RangeGroup): void {
  for (const kind of NUMBER_KINDS) {
    eachOption(kind, listOf(given[kind]), (text) => {
      const { start, end, size } = parseRange(text);
      ranges[kind].push({ text, start, end, size, route });
    });
  }
}

/** Throws if one range leads to two sets of peers, of which one would silently get nothing. */
function refuseConflicts(ranges: RouteRange[], kind: NumberKind, routes: readonly ContentRoute[]): void {
  const sorted = ranges.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const second = sorted.find(({ start, end, route }, index) => {
    const before = sorted[index - 1];
    return before?.start === start && before.end === end && before.route.pool !== route.pool;
  });
  if (second === undefined) return;
  const { text, route } = second;
  const path = ["routes", route.index, kind, listOf(routes[route.index]![kind]).indexOf(text)];
  throw new OptionError(path, invalidOption(`${describe(text)} is also given other peers; list them all in one place`));
}

function describeConditions(route: ContentRoute): string {
  const some = (label: string, items: readonly unknown[]): string | false => {
    const more = items.length > 3 ? ` and ${(items.length - 3).toLocaleString("en-US")} more` : "";
    return items.length > 0 && `${label} ${items.slice(0, 3).join(", ")}${more}`;
  };
  const parts = [
    some(
      "application",
      listOf(route.applicationId).map((id) => APPLICATIONS[id] ?? id),
    ),
    some("command", listOf(route.commandCode)),
    some("realm", listOf(route.realm)),
    some("from", listOf(route.from)),
    some("IMSI", listOf(route.imsi)),
    some("MSISDN", listOf(route.msisdn)),
    route.when && `when ${inspect(route.when, { depth: 4, maxArrayLength: 3, breakLength: Infinity, compact: true })}`,
    route.binding && "policy binding",
  ];
  return parts.filter(Boolean).join("; ") || "any request";
}
