import { APP_RELAY, AVP_DESTINATION_HOST, AVP_DESTINATION_REALM } from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { nameIn } from "../../message/values/quick-reads.js";
import { CONTENT } from "../../message/values/symbols.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import { includesName, sameName } from "../support/host-names.js";
import type { Node } from "../node.js";
import type { Peer } from "../peers/peer.js";
import { APPLICATION_UNSUPPORTED, COMMAND_UNSUPPORTED, REALM_NOT_SERVED, UNABLE_TO_DELIVER } from "../result-codes.js";
import type { ToleratedFault } from "./tolerated-faults.js";

/** What a node needs of an application. `Application` is the usual way to be one. */
export interface NodeApplication {
  /** With `APP_RELAY`, it gets the requests that nothing local takes, checked for a sound header only. */
  readonly applicationId: number;
  readonly isAuthApplication: boolean;
  readonly isAcctApplication: boolean;
  /** If set, the id is also advertised in a Vendor-Specific-Application-Id. */
  readonly vendorId: number | undefined;
  /** Whether it gets requests with faulty AVPs, and decides on their `errors` itself. */
  readonly acceptsFaultyRequests: boolean;
  /** Faults to let through, besides the node's and the peer's. */
  readonly tolerate?: readonly ToleratedFault[] | undefined;
  /** Whether it also gets the requests of its application that are for other hosts and realms, to pass them on. */
  readonly isProxy?: boolean;
  /** @internal Is offered each request first, and returns whether one of its client sessions took it. */
  readonly sessions?: { take(request: Message): boolean } | undefined;
  /** Called by `addApplication`. */
  attach(node: Node): void;
  /** Takes a request, which it answers now or later. A throw is answered with 5012. */
  receiveRequest(request: Message): void;
  /** Takes an answer that nobody awaits. */
  receiveAnswer(answer: Message): void;
  /** Called as the node starts, before any connection. */
  start(): void | Promise<void>;
  /** Called as the node stops, after the last connection has closed. */
  stop(): void | Promise<void>;
}

/** An application with the peers and realms that it was added for. */
export class Registration {
  readonly application: NodeApplication;
  /** Realms besides the node's own, and besides those of the peers. */
  readonly realms: readonly string[];
  readonly #peers: WeakSet<Peer> | undefined;

  constructor(application: NodeApplication, peers: readonly Peer[], realms: readonly string[]) {
    this.application = application;
    this.realms = [...realms];
    this.#peers = peers.length === 0 ? undefined : new WeakSet(peers);
  }

  serves(peer: Peer): boolean {
    return this.#peers === undefined || this.#peers.has(peer);
  }
}

/** A node's applications, and which of them a received message belongs to. */
export class ApplicationTable {
  readonly registrations: Registration[] = [];
  hasRelay = false;

  add(registration: Registration): void {
    this.registrations.push(registration);
    this.hasRelay ||= registration.application.applicationId === APP_RELAY;
  }

  find(application: NodeApplication): Registration | undefined {
    for (const each of this.registrations) if (each.application === application) return each;
    return undefined;
  }

  /** The application that takes a request, or else the Result-Code that says why none does (RFC 6733 §6.1). */
  forRequest(connection: PeerConnection, request: Message, nodeRealm: string): NodeApplication | number {
    const content = request[CONTENT];
    const host = nameIn(content, AVP_DESTINATION_HOST);
    const realm = nameIn(content, AVP_DESTINATION_REALM);
    const { applicationId } = request.header;
    const peer = connection.peer!;
    const isForThisHost = host !== undefined && sameName(host, connection.originHost);
    const isForOtherHost = host !== undefined && !isForThisHost;
    const isOwnRealm =
      isForThisHost || realm === undefined || sameName(realm, connection.originRealm) || sameName(realm, nodeRealm);

    if (!isForOtherHost && applicationId !== APP_RELAY) {
      for (const each of this.registrations) {
        if (each.application.applicationId !== applicationId || !each.serves(peer)) continue;
        if (isOwnRealm || includesName(each.realms, realm)) return each.application;
      }
    }
    // §6.1.4: a request that names this host, or no destination at all, is never passed on.
    const agent = isForThisHost || (host ?? realm) === undefined ? undefined : this.#agentFor(applicationId, peer);
    if (agent !== undefined) return agent;
    if (!isOwnRealm && !this.registrations.some((each) => includesName(each.realms, realm))) return REALM_NOT_SERVED;
    if (isForOtherHost) return UNABLE_TO_DELIVER;
    return applicationId === 0 ? COMMAND_UNSUPPORTED : APPLICATION_UNSUPPORTED;
  }

  /** The application that hears of an answer which nobody awaits. */
  forAnswer(connection: PeerConnection, answer: Message): NodeApplication | undefined {
    return this.#withId(answer.header.applicationId, connection.peer!) ?? this.#withId(APP_RELAY, connection.peer!);
  }

  #agentFor(applicationId: number, peer: Peer): NodeApplication | undefined {
    for (const each of this.registrations) {
      const { application } = each;
      if (application.isProxy && application.applicationId === applicationId && each.serves(peer)) return application;
    }
    return this.#withId(APP_RELAY, peer);
  }

  #withId(applicationId: number, peer: Peer): NodeApplication | undefined {
    for (const each of this.registrations) {
      if (each.application.applicationId === applicationId && each.serves(peer)) return each.application;
    }
    return undefined;
  }
}
