import type { AnswerOf, Message } from "../message/index.js";
import { type Check, checkOptions, checkValue, is } from "../node/support/option-checks.js";
import { InputFirstTimer } from "../node/support/clock.js";
import { asError, NodeError } from "../node/errors.js";
import type { StopOptions } from "../node/lifecycle.js";
import { Node } from "../node/node.js";
import type { RequestOptions } from "../node/requests/call.js";
import type { PeerOptions } from "../node/peers/peer.js";
import type { NodeOptions } from "../node/settings.js";
import { parseDiameterUri } from "../node/peers/uri.js";
import { DEFAULT_TIMEOUT, onAbort, type WaitOptions } from "../node/support/waiting.js";
import { Application } from "./application.js";
import { SimpleThreadingApplication } from "./threading.js";

/** A peer of a {@link Client}. Without `ipAddresses`, the URI's host is looked up before each dial. */
export interface ClientPeer extends PeerOptions {
  /** The server's address, such as `aaa://ocs.example.org:3868`. */
  uri: string;
  /** Default: the one that it announces. */
  realm?: string;
}

/** The argument of {@link Client.connect}. The `timeout` is the wait for the peers. */
export interface ClientOptions extends WaitOptions {
  /** The client's Diameter identity, such as `pgw.example.org`, by which its servers admit it. */
  originHost: string;
  /** The client's realm, such as `example.org`. */
  originRealm: string;
  /** An application id; or an application, for its options or to answer the servers' requests. */
  application: number | Application;
  /** URIs such as `aaa://ocs.example.org:3868`. */
  peers: readonly (string | ClientPeer)[];
  /** The options of its node, such as `tls` and `logger`. */
  node?: NodeOptions | undefined;
}

const CHECKS: Record<keyof ClientOptions, Check> = {
  originHost: is.name,
  originRealm: is.name,
  application: (value) => (value instanceof Application || !is.uint32(value) ? undefined : "an application or its id"),
  peers: (value) => (Array.isArray(value) && value.length > 0 ? undefined : "a list of one URI or more"),
  node: is.object,
  timeout: is.seconds,
  signal: is.signal,
};

/** A node with one application that only dials, set up in one call. */
export class Client implements AsyncDisposable {
  private constructor(
    readonly node: Node,
    /** For sessions, and whatever else takes an application. */
    readonly app: Application,
  ) {}

  /**
   * Looks the peers up and dials them all. It resolves when each is up or has failed once, and rejects, with every
   * cause, if none is up. A peer that is down is dialled again in the background.
   */
  static async connect(options: ClientOptions): Promise<Client> {
    checkOptions("Client.connect", options, CHECKS);
    for (const name of ["originHost", "originRealm", "application", "peers"] as const) {
      checkValue(name, options[name], CHECKS[name]);
    }
    const { application, timeout = DEFAULT_TIMEOUT, signal } = options;
    signal?.throwIfAborted();
    const peers = options.peers.map((peer) => (typeof peer === "string" ? { uri: peer } : peer));
    for (const peer of peers) parseDiameterUri(peer?.uri);
    const node = new Node(options.originHost, options.originRealm, options.node);
    const app = typeof application === "number" ? new SimpleThreadingApplication(application) : application;
    node.addApplication(app);
    await node.start();

    const problems = new Map<ClientPeer, Error>();
    let timer: InputFirstTimer | undefined;
    let unwatch: (() => void) | undefined;
    try {
      await new Promise((resolve, reject) => {
        timer = new InputFirstTimer(timeout, () => resolve(undefined));
        unwatch = signal && onAbort(signal, () => resolve(undefined));
        if (signal?.aborted) resolve(undefined);
        Promise.all(peers.map((peer) => dial(node, peer, problems))).then(resolve, reject);
      });
      signal?.throwIfAborted();
      if (app.isReady) return new Client(node, app);
      const causes = peers.map((peer) => `${peer.uri}: ${problems.get(peer)?.message ?? `not up in ${timeout} s`}`);
      const [cause] = problems.values();
      throw new NodeError(
        "ERR_DIAMETER_PEER_UNAVAILABLE",
        `Cannot connect to ${causes.join("; ")}`,
        cause && { cause },
      );
    } catch (error) {
      await node.stop({ force: true });
      throw error;
    } finally {
      timer?.cancel();
      unwatch?.();
    }
  }

  /** As `Application.sendRequest`. A request that needs a Session-Id and has none gets a new one. */
  sendRequest<R extends Message>(request: R, options?: RequestOptions): Promise<AnswerOf<R>> {
    return this.app.sendRequest(request, options);
  }

  /** Sends each peer a DPR, waits for the answers still owed, and closes. */
  close(options?: StopOptions): Promise<void> {
    return this.node.stop(options);
  }

  /** Closes the client, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** Rejects for a mistake in the options. What goes wrong on the network is left in `problems`. */
async function dial(node: Node, given: ClientPeer, problems: Map<ClientPeer, Error>): Promise<void> {
  const { uri, realm, ...options } = given;
  const { fqdn } = parseDiameterUri(uri);
  // Like an address, "localhost" says where a peer is and not who.
  const verifyIdentity = fqdn.toLowerCase() === "localhost" ? false : undefined;
  const lookUp = options.ipAddresses === undefined;
  const peer = node.addPeer(uri, realm, { isPersistent: true, verifyIdentity, lookUp, ...options });
  await node.connectPeer(peer, { timeout: Infinity }).catch((error: unknown) => problems.set(given, asError(error)));
}
