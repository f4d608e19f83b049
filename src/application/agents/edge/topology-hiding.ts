// The stage that keeps a network's host names from the peers outside it.
import type { Message } from "../../../message/index.js";
import type { PeerConnection } from "../../../node/connections/peer-connection.js";
import type { Node } from "../../../node/node.js";
import type { Attempt } from "../../../node/requests/call.js";
import type { Exchange } from "../../../node/requests/exchange.js";
import type { Stage } from "../../../node/requests/stages.js";
import { sameName } from "../../../node/support/host-names.js";
import { type Check, checkOptions, checkValue, is } from "../../../node/support/option-checks.js";
import { invalidOption } from "../../../node/errors.js";
import { setAvps, spanOf } from "../content/avp-bytes.js";
import { HOST_PATTERNS_CHECK, HostPatterns } from "../content/host-patterns.js";
import { listOf, type OneOrMore } from "../content/option-path.js";
import { type Rename, renameHosts } from "./host-names.js";
import { Pseudonyms } from "./pseudonyms.js";

/** The options of {@link TopologyHiding}. Hosts are given by name, or by a pattern such as `*.example.org`. */
export interface TopologyHidingOptions {
  /** The peers outside, from which the names are kept. */
  peers: OneOrMore<string>;
  /**
   * A secret of 16 bytes or more. Agents with the same key and `realm` restore each other's pseudonyms. Partners keep
   * those in sessions and databases, and so a new key cuts them off from the hosts that they knew.
   */
  key: string | Uint8Array;
  /** More hosts to hide, besides all those under the node's realm and all its other peers. */
  hosts?: OneOrMore<string> | undefined;
  /** Hosts not to hide, such as a partner's whose realm lies under the node's. The node's own name is never hidden. */
  except?: OneOrMore<string> | undefined;
  /** The domain in which pseudonyms end. Default: the node's realm. */
  realm?: string | undefined;
}

const MIN_KEY_BYTES = 16;
/** Longer text is no host's name (RFC 1035 §2.3.4). */
const MAX_NAME_LENGTH = 255;
const MAX_ECHOES = 64;
const CHECKS: Record<keyof TopologyHidingOptions, Check> = {
  peers: HOST_PATTERNS_CHECK,
  // A failed check would quote the secret.
  key: () => undefined,
  hosts: HOST_PATTERNS_CHECK,
  except: HOST_PATTERNS_CHECK,
  realm: is.name,
};
const ECHOES = {};

/**
 * A stage that replaces inner host names by pseudonyms in all that goes to the peers outside, and restores them in all
 * that comes back. It covers Session-Id, Proxy-State, Error-Message, and each DiameterIdentity and DiameterURI at any
 * depth that is not a realm. It keeps nothing for a session: a pseudonym is the name, encrypted.
 */
export class TopologyHiding implements Stage {
  readonly #options: TopologyHidingOptions;
  readonly #outside: HostPatterns;
  readonly #shown: HostPatterns;
  #inner!: HostPatterns;
  #pseudonyms!: Pseudonyms;
  #node!: Node;

  constructor(options: TopologyHidingOptions) {
    const { peers, key, except } = checkOptions("TopologyHiding", options, CHECKS);
    checkValue("peers", peers, CHECKS.peers);
    if (!(typeof key === "string" || key instanceof Uint8Array) || Buffer.byteLength(key) < MIN_KEY_BYTES) {
      throw invalidOption(`The key must be text or bytes, and at least ${MIN_KEY_BYTES} bytes long`);
    }
    this.#options = { ...options };
    this.#outside = new HostPatterns(peers!);
    this.#shown = new HostPatterns([...listOf(peers), ...listOf(except)]);
  }

  /** Takes the node's realm. */
  attach(node: Node): void {
    const { key, hosts, realm = node.realmName } = this.#options;
    this.#node = node;
    this.#inner = new HostPatterns([`*.${node.realmName}`, ...listOf(hosts)]);
    this.#pseudonyms = new Pseudonyms(key, realm);
  }

  /** Restores the names in a request from outside. */
  arrived(exchange: Exchange): void {
    const { connection, request } = exchange;
    if (!this.#outside.hasPeer(connection)) return;
    // The answer must repeat Session-Id and Proxy-Info as they came, even with a name that looks like an inner one.
    const echoes = new Map<string, string>();
    exchange.setNote(ECHOES, echoes);
    rename(request, (name, isEchoed) => {
      const host = this.#pseudonyms.restore(name);
      const isOurs = host !== undefined || this.#isInner(name, connection);
      if (isEchoed && isOurs && echoes.size < MAX_ECHOES) echoes.set(host ?? name, name);
      return host;
    });
  }

  /** Hides the names in its answer. */
  answering(exchange: Exchange, answer: Message): void {
    const { connection } = exchange;
    const echoes = exchange.getNote<Map<string, string>>(ECHOES);
    if (echoes === undefined && !this.#outside.hasPeer(connection)) return;
    rename(answer, (name, isEchoed) => (isEchoed ? echoes?.get(name) : undefined) ?? this.#hide(name, connection));
  }

  /** Hides the names in a request that leaves. */
  sending({ connection }: Attempt, request: Message): void {
    if (this.#outside.hasPeer(connection)) rename(request, (name) => this.#hide(name, connection));
  }

  /** Restores the names in its answer. */
  answered({ connection }: Attempt, answer: Message): void {
    if (this.#outside.hasPeer(connection)) rename(answer, (name) => this.#pseudonyms.restore(name));
  }

  #hide(name: string, connection: PeerConnection): string | undefined {
    return this.#isInner(name, connection) ? this.#pseudonyms.hide(name) : undefined;
  }

  #isInner(name: string, connection: PeerConnection): boolean {
    if (name.length > MAX_NAME_LENGTH || this.#shown.has(name) || sameName(name, connection.originHost)) return false;
    const peer = this.#node.core.peers.find(name)?.peer;
    if (peer === undefined) return this.#inner.has(name);
    return !this.#outside.has(peer.nodeName);
  }
}

function rename(message: Message, how: Rename): void {
  const avps = spanOf(message);
  const renamed = renameHosts(avps, how);
  if (renamed !== avps) setAvps(message, renamed);
}
