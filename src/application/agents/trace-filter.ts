// Chooses the transactions of some subscribers or peers for a PcapRecorder.
import { AVP_SESSION_ID } from "../../constants/index.js";
import { defaultDictionary, type Message } from "../../message/index.js";
import type { PeerConnection } from "../../node/connections/peer-connection.js";
import { RecentMap } from "../../node/routing/recent-map.js";
import { checkOptions, is } from "../../node/support/option-checks.js";
import { spanOf, textOf } from "./content/avp-bytes.js";
import { HOST_PATTERNS_CHECK, HostPatterns } from "./content/host-patterns.js";
import type { OneOrMore } from "./content/option-path.js";
import { compileSelector, CONTENT_CHECKS, type DictionaryOption, type RequestSelector } from "./content/selector.js";
import { bounded } from "./routing/stored-records.js";

/** The options of {@link traceFilter}. */
export interface TraceFilterOptions extends Omit<RequestSelector, "from">, DictionaryOption {
  /** Only what is sent to or received from these peers: names, or patterns such as `*.example.org`. */
  peers?: OneOrMore<string> | undefined;
}

const MAX_SESSIONS = 100_000;
const CHECKS = { ...CONTENT_CHECKS, peers: HOST_PATTERNS_CHECK, dictionary: is.object };

/**
 * A `filter` for {@link PcapRecorder} that chooses the requests that match, on each link that they cross. With
 * `imsi` or `msisdn` it also chooses the later requests of their sessions, which may not name the subscriber.
 */
export function traceFilter(options: TraceFilterOptions): (request: Message, connection: PeerConnection) => boolean {
  const { peers, dictionary = defaultDictionary, ...selector } = checkOptions("traceFilter", options, CHECKS);
  const matches = compileSelector(selector, dictionary);
  const links = peers === undefined ? undefined : new HostPatterns(peers);
  const followsSessions = (selector.imsi ?? selector.msisdn) !== undefined;
  const sessions = new RecentMap<true>();
  return (request, connection) => {
    if (links?.hasPeer(connection) === false) return false;
    const avps = spanOf(request);
    const session = followsSessions ? textOf(avps, AVP_SESSION_ID) : undefined;
    if (session && sessions.refresh(bounded(session), MAX_SESSIONS)) return true;
    if (!matches(avps, request.header, undefined)) return false;
    if (session) sessions.set(bounded(session), true, MAX_SESSIONS);
    return true;
  };
}
