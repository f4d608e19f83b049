// What relays, proxies and redirect agents all do with a request that is not theirs (RFC 6733 §6.1).
import * as C from "../../constants/index.js";
import { framingError } from "../../message/avp/faults.js";
import { type Avp, type Message, ProtocolError } from "../../message/index.js";
import { CONTENT } from "../../message/values/symbols.js";
import { readOrSkip } from "./answers.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import type { NodeCore } from "../core.js";
import { ApplicationError, EmptyAnswer, NodeError, NotRoutable, Refusal, RequestTimeout } from "../errors.js";
import { includesName, sameName } from "../support/host-names.js";
import type { Peer } from "../peers/peer.js";
import type { RequestOptions } from "./call.js";
import { LOOP_DETECTED, REALM_NOT_SERVED, TOO_BUSY, UNABLE_TO_DELIVER } from "../result-codes.js";

const NO_HOSTS: readonly string[] = [];

/** The hosts that a request has passed. Throws the ProtocolError to answer with if an agent must not handle it. */
export function admitToAgent(request: Message, from: PeerConnection): readonly string[] {
  if (!request.header.isProxyable)
    throw new Refusal(UNABLE_TO_DELIVER, "The P bit is clear, so the request may not be passed on");
  const passed = routeRecordsOf(request);
  if (includesName(passed, from.originHost)) throw new ProtocolError(LOOP_DETECTED, "The request has been here before");
  return passed;
}

/** The options with which to pass a request on. Throws the ProtocolError to answer with if it cannot be. */
export function forwardingOptions(
  core: NodeCore,
  request: Message,
  options: RequestOptions | undefined,
  defaults: RequestOptions | undefined,
): RequestOptions | undefined {
  const from = request.connection;
  if (from === undefined || !request.header.isRequest) {
    throw new ApplicationError("ERR_DIAMETER_APPLICATION", "Only a request that was received can be forwarded");
  }
  const passed = admitToAgent(request, from);
  // A next hop with the same limit would close the link, and then each peer that the request fails over to.
  if (request.header.length + from.routeRecord.length > core.node.maxMessageSize) {
    throw new Refusal(UNABLE_TO_DELIVER, "With its Route-Record the request would exceed maxMessageSize");
  }
  if (passed.length === 0) return options;
  // §6.1.7: a peer that has had the request would only answer 3005.
  const filter = options?.filter ?? defaults?.filter;
  return {
    ...options,
    filter: (peer, each) => !includesName(passed, peer.connection!.hostIdentity) && (filter?.(peer, each) ?? true),
  };
}

/**
 * One walk that decodes nothing else and leaves the message unedited, so that it is sent on with one copy. It checks
 * the framing too: behind an AVP with a wrong length, the Route-Record to come would be lost or taken for data.
 */
function routeRecordsOf(request: Message): readonly string[] {
  const { source, start, end } = request[CONTENT];
  if (source === undefined) return request.getValues(C.AVP_ROUTE_RECORD);
  let hosts: string[] | undefined;
  for (let at = start; at < end; at = source.after(at)) {
    if (source.lengthAt(at, end) === 0) throw framingError(source, at, end);
    if (source.codeAt(at) !== C.AVP_ROUTE_RECORD || source.vendorAt(at) !== 0) continue;
    (hosts ??= []).push(source.bytes.toString("utf8", source.payloadStart(at), source.payloadEnd(at)));
  }
  return hosts ?? NO_HOSTS;
}

/** What the peer is told of each error. The errors' own messages name hosts and addresses, which stay inside. */
const CAUSES: Record<string, [resultCode: number, text: string] | undefined> = {
  ERR_DIAMETER_REQUEST_TIMEOUT: [UNABLE_TO_DELIVER, "No answer came from the next hop in time"],
  ERR_DIAMETER_EMPTY_ANSWER: [UNABLE_TO_DELIVER, "No answer came before the connection to the next hop ended"],
  ERR_DIAMETER_MESSAGE_TOO_LARGE: [UNABLE_TO_DELIVER, "The request is too long for the next hop"],
  ERR_DIAMETER_OVERLOADED: [TOO_BUSY, "The agent is too busy"],
  ERR_DIAMETER_THROTTLED: [TOO_BUSY, "The request was throttled, to spare the next hop"],
};

/** Why forwarding failed, as the ProtocolError to answer with. An error that is not the network's stays as it is. */
export function asRefusal(core: NodeCore, request: Message, error: unknown): unknown {
  const isOfNetwork = error instanceof NodeError || error instanceof RequestTimeout || error instanceof EmptyAnswer;
  const cause = error instanceof NotRoutable ? whyNotRoutable(core, request) : isOfNetwork && CAUSES[error.code];
  return cause ? new Refusal(...cause, { cause: error }) : error;
}

function whyNotRoutable(core: NodeCore, request: Message): [resultCode: number, text: string] {
  if (!knowsRealm(core, request)) return [REALM_NOT_SERVED, "No route leads to the Destination-Realm"];
  const host = readOrSkip(request, C.AVP_DESTINATION_HOST) as string | undefined;
  const named = host === undefined ? undefined : core.peers.find(host)?.peer;
  if (named !== undefined && !named.isReady) return [UNABLE_TO_DELIVER, "The Destination-Host is down"];
  const { applicationId } = request.header;
  const realm = readOrSkip(request, C.AVP_DESTINATION_REALM) as string | undefined;
  const couldServe = (peer: Peer): boolean =>
    peer !== request.connection!.peer &&
    (peer.connection?.supports(applicationId) ?? true) &&
    (realm === undefined || peer.isDefault || sameName(peer.realmName, realm));
  const peers = core.routes.match(request)?.tiers.flat() ?? [...core.peers.byName.values()].filter(couldServe);
  if (peers.length > 0 && !peers.some((peer) => peer.isReady)) {
    return [UNABLE_TO_DELIVER, "All peers that lead to the destination are down"];
  }
  return [
    UNABLE_TO_DELIVER,
    `No route leads to the ${host === undefined ? "application in that realm" : "Destination-Host"}`,
  ];
}

/** Whether the request would have somewhere to go, were every peer up. */
function knowsRealm({ node, routes, peers, applications }: NodeCore, request: Message): boolean {
  const realm = readOrSkip(request, C.AVP_DESTINATION_REALM) as string | undefined;
  const host = readOrSkip(request, C.AVP_DESTINATION_HOST) as string | undefined;
  if (realm === undefined || sameName(realm, node.realmName) || (host !== undefined && peers.find(host))) return true;
  if (routes.namesRealm(realm) || routes.match(request) !== undefined) return true;
  if (applications.registrations.some(({ realms }) => includesName(realms, realm))) return true;
  const from = request.connection!.peer;
  for (const peer of peers.byName.values()) {
    if (sameName(peer.realmName, realm) || (peer !== from && (peer.isDefault || peer.connection?.isRelay))) return true;
  }
  return false;
}

/** Removes the last Proxy-Info if it is this host's (§6.2.2). */
export function dropOwnProxyInfo(message: Message, host: string): void {
  if (!message.hasAvp(C.AVP_PROXY_INFO)) return;
  try {
    const members = message.findAvps([C.AVP_PROXY_INFO, 0]).at(-1)!.value as Avp[];
    const owner = members.find((avp) => avp.code === C.AVP_PROXY_HOST && avp.vendorId === 0);
    if (owner !== undefined && sameName(owner.payload.toString(), host)) message.popProxyInfo();
  } catch (error) {
    // One that cannot be read is not ours.
    if (!(error instanceof ProtocolError)) throw error;
  }
}
