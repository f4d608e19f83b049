// Who may send reports, about whom, and who may get them (RFC 7683 §10).
import * as C from "../../../constants/index.js";
import type { Message } from "../../../message/index.js";
import type { PeerConnection } from "../../connections/peer-connection.js";
import type { NodeCore } from "../../core.js";
import { readOrSkip } from "../../requests/answers.js";
import { includesName, sameName } from "../../support/host-names.js";
import { type Features, HOST, PEER, PEER_REPORTS, REALM, type Report } from "./avps.js";
import type { OverloadControlOptions } from "./options.js";

const LONGEST_NAME = 255;

export interface Destination {
  readonly host: string | undefined;
  readonly realm: string | undefined;
}

export function nameIn(message: Message, code: number): string | undefined {
  const name = readOrSkip(message, code);
  return typeof name === "string" && name.length <= LONGEST_NAME ? name : undefined;
}

export function destinationOf(request: Message): Destination {
  return { host: nameIn(request, C.AVP_DESTINATION_HOST), realm: nameIn(request, C.AVP_DESTINATION_REALM) };
}

/** Whether a name is that of the connection's other end. */
export function isAdjacent(name: string | undefined, connection: PeerConnection): boolean {
  return name !== undefined && sameName(name, connection.hostIdentity);
}

/** RFC 8581 §6.1.2. An agent without it passes the bit on, but with another node's SourceID. */
export function takesPeerReports({ vector, source }: Features, connection: PeerConnection): boolean {
  return (vector & PEER_REPORTS) !== 0n && isAdjacent(source, connection);
}

function isListed(names: readonly string[] | undefined, connection: PeerConnection): boolean {
  return (
    names === undefined ||
    includesName(names, connection.hostIdentity) ||
    includesName(names, connection.peer!.nodeName)
  );
}

export class Trust {
  readonly #core: NodeCore;
  readonly #options: OverloadControlOptions;

  constructor(core: NodeCore, options: OverloadControlOptions) {
    this.#core = core;
    this.#options = options;
  }

  believes(connection: PeerConnection): boolean {
    return isListed(this.#options.acceptFrom, connection);
  }

  mayForward(connection: PeerConnection): boolean {
    return isListed(this.#options.acceptForwardedFrom, connection);
  }

  mayLearn(connection: PeerConnection): boolean {
    return isListed(this.#options.reportTo, connection);
  }

  /** The host or realm that a report is about, provided that the peer which brought it can speak for that. */
  subjectOf(report: Report, answer: Message, asked: Destination, connection: PeerConnection): string | undefined {
    if (report.type === PEER) return isAdjacent(report.source, connection) ? connection.hostIdentity : undefined;
    const host = nameIn(answer, C.AVP_ORIGIN_HOST);
    const realm = nameIn(answer, C.AVP_ORIGIN_REALM);
    const isOwn = isAdjacent(host, connection);
    if (report.type === HOST && isOwn) return host;
    const peerRealm = connection.peer!.realmName;
    if (host === undefined || realm === undefined || !sameName(realm, asked.realm ?? peerRealm)) return undefined;
    if (!(isOwn && sameName(realm, peerRealm)) && !this.mayForward(connection)) return undefined;
    if (report.type === REALM) return realm;
    if (report.type !== HOST || !sameName(host, asked.host ?? host)) return undefined;
    // One server must not silence another. A proxy looks like a server, and so has to be named.
    const isKnownAgent = connection.isRelay || this.#options.acceptForwardedFrom !== undefined;
    return isKnownAgent || !this.#core.peers.find(host)?.peer.isReady ? host : undefined;
  }
}
