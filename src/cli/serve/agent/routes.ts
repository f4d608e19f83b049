// The `routes` section. A route by realm and application alone is one of the node's, and any other is by content.
import { createHash } from "node:crypto";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type ContentRoute, ContentRoutes, OptionError } from "../../../application/index.js";
import type { RouteInit } from "../../../node/index.js";
import { CommandError } from "../../errors.js";
import type { Located } from "../../input/document.js";
import { openSource, readText } from "../../input/source.js";
import { didYouMean } from "../../names.js";
import { ROUTE_CONDITIONS } from "../config/agent-keys.js";
import type { Config } from "../config/config.js";
import { parseResult } from "../results.js";
import type { Setup } from "../setup.js";
import { selectorOf } from "./options.js";
import { parseSubscribers, type SubscriberGroup } from "./subscribers.js";

/** A route, and where it was written. */
export interface PlacedRoute<T> {
  readonly route: T;
  readonly place: Located;
  readonly rows?: SubscriberGroup;
}

export interface Routes {
  readonly byRealm: PlacedRoute<RouteInit>[];
  readonly byContent: PlacedRoute<ContentRoute>[];
  readonly stage: ContentRoutes;
  /** Stands for all that the routes were made from. */
  readonly digest: string;
}

/** Gives undefined if nothing has changed since the routes with the digest `inForce`: a long CSV file is slow to read. */
export async function readRoutes(setup: Setup, inForce: string | undefined): Promise<Routes | undefined> {
  const { node, config, file, terminal, pathOf } = setup;
  const read = (name: string): Promise<string> => readText(openSource(pathOf(name), terminal.stdin));
  const texts = await Promise.all(
    config.routes.map(async ({ subscribers }, index) =>
      subscribers ? read(subscribers).catch(file.blame("routes", index, "subscribers")) : "",
    ),
  );
  const inputs = [config.routes, config.sessions, [...setup.peers.keys()], texts];
  const digest = createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
  if (digest === inForce) return undefined;

  const byRealm: Routes["byRealm"] = [];
  const byContent: Routes["byContent"] = [];
  for (const [index, keys] of config.routes.entries()) {
    const place = file.at("routes", index);
    const { subscribers, peers = [], retryOn, ...rest } = keys;
    if (keys.peers === undefined && subscribers === undefined) throw place.error("routes.peers: this key is required");
    for (const [position, { peer }] of peers.entries())
      requirePeer(peer, setup, () => place.place(["peers", position]));
    const results = retryOn?.map((name, at) =>
      place.explain(() => parseResult(name, node.dictionary), ["retryOn", at]),
    );
    const route = {
      ...selectorOf(rest, place, node.dictionary),
      peers,
      retryOn: results?.map(({ resultCode }) => resultCode),
    };
    if (subscribers !== undefined) {
      if (keys.imsi ?? keys.msisdn)
        throw place.error('"subscribers" takes the place of "imsi" and "msisdn"', ["subscribers"]);
      const groups = parseSubscribers(texts[index]!, pathOf(subscribers), terminal);
      // Requests have been waiting.
      await nextTurn();
      for (const rows of groups) byContent.push({ route: routeForRows(route, rows, setup), place, rows });
    } else if (isByContent(keys)) byContent.push({ route, place });
    else {
      const { priority, weight, bySession } = keys;
      for (const realm of keys.realm ?? [undefined]) {
        for (const applicationId of (route.applicationId as number[] | undefined) ?? [undefined]) {
          const init = { realm, applicationId, peers, priority, weight, bySession, retryOn: route.retryOn };
          // Tried on the setup's node, so that it cannot fail on the one that runs.
          place.explain(() => node.removeRoute(node.addRoute(init)));
          byRealm.push({ route: init, place });
        }
      }
    }
  }
  return { byRealm, byContent, digest, stage: stageFor(byContent, setup) };
}

function isByContent(keys: Config["routes"][number]): boolean {
  return (
    ROUTE_CONDITIONS.some((key) => keys[key] !== undefined) ||
    (keys.realm ?? []).some((realm) => realm.startsWith("*."))
  );
}

/** A node that admits unknown peers would take a misspelt name for one that has yet to connect. */
export function requirePeer(name: string, { peers }: Setup, place: () => string): void {
  if (peers.has(name.toLowerCase())) return;
  throw new CommandError(`${place()}: "${name}" is not the host of any of "peers"${didYouMean(name, peers.keys())}`);
}

function routeForRows(route: ContentRoute, rows: SubscriberGroup, setup: Setup): ContentRoute {
  for (const peer of rows.peers) requirePeer(peer, setup, () => rows.place());
  const peers = rows.peers.length > 0 ? rows.peers : route.peers;
  if (peers.length === 0) throw new CommandError(`${rows.place()}: neither this row nor its route has "peers"`);
  const [imsi, msisdn] = [rows.imsi, rows.msisdn].map((numbers) => (numbers.length > 0 ? numbers : undefined));
  return { ...route, peers, imsi, msisdn };
}

function stageFor(routes: Routes["byContent"], { config, node }: Setup): ContentRoutes {
  try {
    return new ContentRoutes({
      ...config.sessions,
      routes: routes.map(({ route }) => route),
      dictionary: node.dictionary,
    });
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    const [, index, ...path] = error.path;
    const { place, rows } = routes[index as number]!;
    const [key, position] = path;
    const isInRow = rows && (key === "imsi" || key === "msisdn");
    throw new CommandError(
      `${isInRow ? rows.place(key, position as number) : place.place(path)}: ${error.cause.message}`,
    );
  }
}
