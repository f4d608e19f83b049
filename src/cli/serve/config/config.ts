import type { z } from "zod";
import { CommandError } from "../../errors.js";
import { type Located, parseDocuments } from "../../input/document.js";
import { readText, type Source } from "../../input/source.js";
import { PARTNER, REDIRECT, ROUTE, ROUTE_CONDITIONS, RULE, TOPOLOGY_HIDING, TRACE } from "./agent-keys.js";
import { DICTIONARIES, LISTENER, NODE, OPERATIONS, PEER, STORE, TLS, TOLERATE } from "./node-keys.js";
import {
  fields,
  flag,
  hostName,
  integer,
  type JsonSchema,
  jsonSchemaOf,
  listOf,
  oneOf,
  seconds,
  section,
  text,
} from "./values.js";

const LATER_REQUEST = section({
  after: seconds.optional().describe("The wait from the answer on. Default: none."),
  command: text.describe("Such as RAR, ASR or CLR."),
  request: fields.optional().describe("Its AVPs. The session and the destination are filled in."),
});

const ANSWER = section({
  command: text.describe("The command that it answers, such as CCR."),
  application: text.optional().describe("Default: each of applications, or the command's usual one."),
  when: fields.optional().describe("AVPs that the request must have."),
  answer: fields
    .optional()
    .describe("AVPs for a 2001 answer. They may use ${request.NAME}, and forEach with ${each.NAME}."),
  delay: seconds.optional().describe("The wait before answering."),
  discard: flag.default(false).describe("Leaves the request unanswered."),
  send: listOf(LATER_REQUEST).default([]).describe("Requests to send to the same client later."),
});

const APPLICATION = section(
  { application: text.describe("Its name or id, such as Gy."), tolerate: TOLERATE },
  { main: "application" },
);

/** The keys that only one mode reads. */
const MODE_KEYS = {
  peer: ["applications", "realms", "answers", "simulate", "subscribers", "handler"],
  relay: ["routes", "rules", "partners", "topologyHiding", "sessions", "requestTimeout"],
  redirect: ["redirects"],
};

const CONFIG = section({
  $schema: text.optional().describe("For editors. It is not read."),
  originHost: hostName.describe("Sent as Origin-Host."),
  originRealm: hostName.optional().describe("Sent as Origin-Realm. Default: the host's domain."),
  mode: oneOf("peer", "relay", "redirect").default("peer").describe("A simulated peer (the default), or an agent."),
  listen: listOf(LISTENER).prefault([{}]).describe("Default: TCP on 127.0.0.1:3868. [] listens nowhere."),
  tls: TLS.optional().describe("For TLS listeners and aaas:// peers."),
  peers: listOf(PEER).default([]).describe("Each is dialled and kept connected, unless it has dial: false."),
  acceptUnknownPeers: flag
    .optional()
    .describe("Whether other hosts may connect. Default: only if all addresses are loopback."),
  dictionaries: DICTIONARIES.optional().describe("Your own AVPs and commands."),
  applications: listOf(APPLICATION).default([]).describe("The applications that a simulated peer serves."),
  realms: listOf(hostName).default([]).describe("The realms that it serves besides its own."),
  answers: listOf(ANSWER).default([]).describe("The first that matches a request answers it."),
  simulate: listOf(oneOf("ocs", "hss", "pcrf"))
    .default([])
    .describe("Ready servers for the requests that no answer matches."),
  subscribers: text.optional().describe("Their CSV file, with columns such as imsi, k, opc and octets."),
  handler: text.optional().describe("A JavaScript module for the requests that no answer matches."),
  store: STORE.optional().describe(
    "Shared state: a peer's answers and transactions, or a relay's sessions and bindings.",
  ),
  routes: listOf(ROUTE).default([]).describe("Where requests go. Routes by content come before those by realm alone."),
  rules: listOf(RULE).default([]).describe("Each that matches edits the request and its answer, until one rejects."),
  partners: listOf(PARTNER).default([]).describe("Other networks, and what each may send."),
  topologyHiding: TOPOLOGY_HIDING.optional().describe("Replaces inner host names in all that goes to partners."),
  sessions: section({
    maxSessions: integer(1, 2 ** 23)
      .optional()
      .describe("How many this process is sure to remember. Default 1,000,000."),
    maxAge: seconds.optional().describe("How long a silent session and its bindings are kept. Default 168h."),
  })
    .optional()
    .describe("How sessions that were routed by content are remembered."),
  requestTimeout: seconds.optional().describe("A relay's wait for each answer. Default 30."),
  redirects: listOf(REDIRECT).default([]).describe("Where a redirect agent sends requests."),
  trace: TRACE.optional().describe("Records the transactions of some subscribers or peers."),
  operations: OPERATIONS.optional().describe("An HTTP port for the status page, /metrics, /ready and /live."),
  drainTimeout: seconds
    .default(10)
    .describe("The wait for answers still owed, at a stop or when a peer is removed. Default 10."),
  node: NODE.optional().describe("Settings of the node, by their names in code."),
});

export type Config = z.output<typeof CONFIG>;
export type AnswerRule = z.output<typeof ANSWER>;

export function configSchema(): JsonSchema {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "A configuration of diameter serve",
    ...jsonSchemaOf(CONFIG),
  };
}

const KINDS: Record<string, string> = { string: "one value", array: "a list" };

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "invalid_value") return `expected one of ${issue.values.join(", ")}`;
  if (issue.code !== "invalid_type") return undefined;
  return issue.input === undefined ? "this key is required" : `expected ${KINDS[issue.expected] ?? "keys with values"}`;
}

/** Reads and checks a configuration, and reports all of its mistakes at once. `file` knows the line of each part. */
export async function readConfig(
  source: Source,
  warn: (text: string) => void,
): Promise<{ config: Config; file: Located }> {
  const [file, surplus] = parseDocuments(await readText(source), source.name, warn);
  if (!file) throw new CommandError(`${source.name} is empty; \`diameter serve --help\` shows a small configuration`);
  if (surplus) throw surplus.error("a configuration is one document, and a second starts here");
  const { data, error } = CONFIG.safeParse(file.value, { error: describeIssue });
  if (data) {
    refuseKeysOfOtherModes(data, file);
    refuseEmptyKeys(data, file);
    return { config: data, file };
  }
  const lines = error.issues.map((issue) => {
    const keys = issue.path.filter((step) => typeof step === "string").join(".");
    const place = file.place(issue.code === "unrecognized_keys" ? [...issue.path, ...issue.keys] : issue.path);
    return `${place}: ${keys && `${keys}: `}${issue.message}`;
  });
  throw new CommandError(lines);
}

function refuseKeysOfOtherModes(config: Config, file: Located): void {
  for (const [mode, keys] of Object.entries(MODE_KEYS)) {
    const stray = keys.find((key) => mode !== config.mode && file.at(key).value != null);
    if (stray) throw file.error(`"${stray}" needs "mode: ${mode}"`, [stray]);
  }
}

function refuseEmptyKeys(config: Config, file: Located): void {
  if (file.at("topologyHiding").value === null)
    throw file.error('topologyHiding needs a "key" or a "keyFile"', ["topologyHiding"]);
  for (const index of config.routes.keys()) {
    const route = itemAt(file, "routes", index);
    const empty = ROUTE_CONDITIONS.find((key) => route.at(key).value === null);
    if (empty) throw route.error(`routes.${empty}: expected a value`, [empty]);
  }
}

/** An item of a list, for which one item alone may stand. */
export function itemAt(file: Located, key: string, index: number): Located {
  return Array.isArray(file.at(key).value) ? file.at(key, index) : file.at(key);
}
