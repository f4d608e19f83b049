// `--explain`: what a relay would do with sample requests, by the same stages that would do it.
import type { ContentRoute } from "../../../application/index.js";
import * as C from "../../../constants/index.js";
import { type Dictionary, escapeText, type Message } from "../../../message/index.js";
import type { Refusal, RouteInit } from "../../../node/index.js";
import { describeApplication, experimentalResults, shortName, soundValue } from "../../names.js";
import { readRequests } from "../../requests.js";
import type { Setup } from "../setup.js";
import type { RelayPolicy } from "./relay.js";
import type { PlacedRoute } from "./routes.js";

/** A step's name, the line of the file that decides it, and what happens. */
type Step = [name: string, place: string | undefined, outcome: string];

export async function explain(
  path: string,
  from: string | undefined,
  policy: RelayPolicy,
  setup: Setup,
): Promise<void> {
  const { node, terminal } = setup;
  for (const template of await readRequests(path, {}, node.dictionary, terminal)) {
    const request = template.create(undefined);
    const peer = from ?? soundValue<string>(request, C.AVP_ORIGIN_HOST);
    const heading = `${shortName(request)} of ${describeApplication(request.header.applicationId)}`;
    terminal.print(terminal.style.bold(escapeText(`${template.place}: ${heading}, from ${peer ?? "any inner peer"}`)));
    for (const [name, place, outcome] of stepsOf(request, peer ?? "", policy, setup)) {
      terminal.print(escapeText(`  ${name.padEnd(8)}${place === undefined ? "" : `${place}: `}${outcome}`));
    }
  }
}

function* stepsOf(request: Message, from: string, policy: RelayPolicy, setup: Setup): Generator<Step> {
  const { config, file, node } = setup;
  const partner = policy.edge.screening?.explain(request, from);
  if (partner) {
    const { logOnly } = config.partners[partner.index]!;
    const fault =
      partner.refusal &&
      `${logOnly ? "would refuse" : "refuses"} with ${describeRefusal(partner.refusal, node.dictionary)}`;
    yield ["partner", file.place(["partners", partner.index]), fault ?? "allows it"];
    if (fault && !logOnly) return;
  }
  if (yield* ruleSteps(request, from, undefined, policy, setup)) return;

  const host = soundValue<string>(request, C.AVP_DESTINATION_HOST)?.toLowerCase();
  const isPeer = host !== undefined && setup.peers.has(host);
  const found = isPeer ? undefined : routeFor(request, from, policy);
  const peers = isPeer ? [host] : (found?.peers ?? []);
  if (isPeer) yield ["route", undefined, `to ${host}, which Destination-Host names`];
  else if (found) yield ["route", found.place, found.outcome];
  else
    yield [
      "route",
      undefined,
      "none matches; it goes to a peer that advertises its realm and application, if there is one",
    ];
  for (const peer of peers) {
    const copy = (request.constructor as typeof Message).fromBytes(request.asBytes(), {
      dictionary: node.dictionary,
      lenient: true,
    });
    yield* ruleSteps(copy, from, peer, policy, setup);
  }
}

/** Returns whether a rule has rejected the request. */
function* ruleSteps(
  request: Message,
  from: string,
  to: string | undefined,
  { rules }: RelayPolicy,
  setup: Setup,
): Generator<Step, boolean> {
  const matches = rules.explain(request, from, to);
  for (const { index, refusal } of matches) {
    const rule = setup.config.rules[index]!;
    const actions = [
      refusal
        ? `rejects with ${describeRefusal(refusal, setup.node.dictionary)}`
        : describeEdits("request", rule.request),
      describeEdits("answer", rule.answer),
    ];
    const outcome = actions.filter(Boolean).join("; ");
    yield ["rule", setup.file.place(["rules", index]), to === undefined ? outcome : `on the way to ${to}, ${outcome}`];
  }
  return matches.some(({ refusal }) => refusal);
}

function describeEdits(what: string, edits: Record<string, object | undefined> | undefined): string | undefined {
  const parts = Object.entries(edits ?? {}).map(
    ([verb, avps = {}]) => `${verb} ${(Array.isArray(avps) ? avps : Object.keys(avps)).join(", ")}`,
  );
  return edits && `edits the ${what} (${parts.join("; ")})`;
}

function describeRefusal({ resultCode, vendorId, message }: Refusal, dictionary: Dictionary): string {
  const name = vendorId
    ? experimentalResults(vendorId).get(resultCode)
    : dictionary.getAvp(C.AVP_RESULT_CODE)?.values?.[resultCode];
  return [resultCode, name, message && `(${message})`].filter(Boolean).join(" ");
}

function routeFor(
  request: Message,
  from: string,
  { routes }: RelayPolicy,
): { place: string; outcome: string; peers: string[] } | undefined {
  const match = routes.stage.explain(request, from);
  const met: PlacedRoute<ContentRoute>[] = match ? [routes.byContent[match.index]!] : byRealm(request, routes.byRealm);
  const [first] = met;
  if (first === undefined) return undefined;
  const targets = met.flatMap(({ route }) => route.peers as (string | { peer: string })[]);
  const peers = targets.map((target) => (typeof target === "string" ? target : target.peer));
  const { rows, route } = first;
  const range = match?.range;
  const kind = range && rows?.imsi.includes(range) ? "imsi" : "msisdn";
  const notes = [
    range && `by ${range}${rows ? ` (${rows.place(kind, rows[kind].indexOf(range))})` : ""}`,
    route.binding && "by policy binding",
    route.retryOn && `retrying on ${route.retryOn.join(", ")}`,
  ];
  return {
    place: first.place.place(),
    peers,
    outcome: [`to ${peers.join(" or ")}`, ...notes].filter(Boolean).join(", "),
  };
}

/** The most exact routes, where the realm counts before the application (RFC 6733 §2.7). */
function byRealm(request: Message, routes: PlacedRoute<RouteInit>[]): PlacedRoute<RouteInit>[] {
  const wanted = soundValue<string>(request, C.AVP_DESTINATION_REALM)?.toLowerCase();
  for (const realm of [wanted, "*"]) {
    for (const id of [request.header.applicationId, undefined]) {
      const found = routes.filter(
        ({ route }) => (route.realm?.toLowerCase() ?? "*") === realm && route.applicationId === id,
      );
      if (found.length > 0) return found;
    }
  }
  return [];
}
