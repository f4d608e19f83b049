import { isIP } from "node:net";
import { describe } from "../../message/text.js";
import type { TlsOptions, Transport } from "../../transport/index.js";
import { type Capabilities, CAPABILITY_CHECK, type CapabilityOverrides } from "./capabilities.js";
import { type Check, checkOptions, checkValue, is, nested } from "../support/option-checks.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import { PEER_TRANSPORT_SCTP, PEER_TRANSPORT_TCP } from "../constants.js";
import { invalidOption } from "../errors.js";
import { checkToleratedNames, TOLERATE_CHECK, type ToleratedFault } from "../requests/tolerated-faults.js";
import { RATE_LIMIT_CHECK, type RateLimit } from "../overload/rate-limits.js";
import type { Node } from "../node.js";
import type { NodeSettings } from "../settings.js";
import { PeerCounters, PeerStats } from "../telemetry/statistics.js";
import { resolveHost } from "./resolve-host.js";
import { DIAMETER_PORT, DIAMETER_TLS_PORT, IANA_TLS_PORT, readUri } from "./uri.js";

/** Another way to reach a peer. What is left out comes from the peer. */
export interface PeerAlternative {
  /** Gives the scheme, port and transport; the peer keeps its name. */
  uri?: string;
  /** Where to dial. */
  ipAddresses?: readonly string[];
  /** Dials with this in place of the transport that the URI names. */
  transport?: Transport;
}

/** The options of `Node.addPeer`. Times are in seconds; those left out follow the node's. */
export interface PeerOptions {
  /** Where to dial. TCP tries each in turn, and SCTP uses all in one association. Without any, see `lookUp`. */
  ipAddresses?: readonly string[];
  /**
   * Look the URI's host up before each dial, so that a peer that moves is found again. If a look-up fails, the last
   * addresses are used. A peer with neither this nor `ipAddresses` may connect, but is never dialled.
   */
  lookUp?: boolean;
  /** Dial at `start`, and again whenever the connection is lost. */
  isPersistent?: boolean;
  /** Takes the requests for realms that no other peer serves. */
  isDefault?: boolean;
  /** Tried in order when the URI itself cannot be connected to, such as TCP after SCTP. */
  alternatives?: readonly (string | PeerAlternative)[];
  /** Dials with this in place of the transport that the URI names. */
  transport?: Transport;
  /** The addresses to dial from. */
  localAddresses?: readonly string[];
  /** The port to dial from, for a peer that admits only an agreed one. The node cannot also listen on it. */
  localPort?: number;
  /** Takes the place of the node's `tls`. */
  tls?: TlsOptions;
  /** The identity and capabilities shown to this peer. */
  capabilities?: CapabilityOverrides;
  /** Whether the CEA's Origin-Host must be the URI's host. Default: true, unless that is an IP address. */
  verifyIdentity?: boolean;
  /** Takes the place of the node's `knownQuirks`. */
  knownQuirks?: boolean;
  /** Faults to let through in this peer's requests, besides the node's. */
  tolerate?: readonly ToleratedFault[];
  /** The most requests a second from and to this peer. */
  rateLimit?: RateLimit;
  /** Dial again even after a DPR that said BUSY or DO_NOT_WANT_TO_TALK_TO_YOU. */
  alwaysReconnect?: boolean;
  /** The wait for a CEA. */
  ceaTimeout?: number;
  /** The wait for a CER, on connections that come from the peer's `ipAddresses`. */
  cerTimeout?: number;
  /** The wait for a DWA. */
  dwaTimeout?: number;
  /** The silence after which a DWR is sent. */
  idleTimeout?: number;
  /** The wait before a persistent peer is dialled again. */
  reconnectWait?: number;
}

/** One way to dial a peer. */
export interface Endpoint {
  readonly transport: "tcp" | "tls" | "sctp" | Transport;
  readonly addresses: readonly string[];
  readonly port: number;
}

const alternativeCheck = nested<PeerAlternative>("an alternative", {
  uri: is.text,
  ipAddresses: is.listOf(is.address),
  transport: is.transport,
});

const CHECKS: Record<keyof PeerOptions, Check> = {
  ipAddresses: is.listOf(is.address),
  lookUp: is.boolean,
  isPersistent: is.boolean,
  isDefault: is.boolean,
  alternatives: is.listOf((value) => (typeof value === "string" ? undefined : alternativeCheck(value))),
  transport: is.transport,
  localAddresses: is.listOf(is.address),
  localPort: is.port,
  tls: is.object,
  capabilities: CAPABILITY_CHECK,
  verifyIdentity: is.boolean,
  knownQuirks: is.boolean,
  tolerate: TOLERATE_CHECK,
  rateLimit: RATE_LIMIT_CHECK,
  alwaysReconnect: is.boolean,
  ceaTimeout: is.seconds,
  cerTimeout: is.seconds,
  dwaTimeout: is.seconds,
  idleTimeout: is.seconds,
  reconnectWait: is.secondsOrZero,
};

function parsePeerUri(uri: string): { port: number; hasPort: boolean; kind: "tcp" | "tls" | "sctp" } {
  const { parts, hasPort } = readUri(uri);
  const { port, isSecure, params } = parts;
  const { transport = "tcp", protocol = "diameter" } = params;
  const unusable = (why: string): Error => invalidOption(`Cannot use ${describe(uri)}: ${why}`);
  if (protocol !== "diameter") throw unusable("the protocol must be diameter");
  if (transport !== "tcp" && transport !== "sctp") throw unusable("the transport must be tcp or sctp");
  if (isSecure && transport === "sctp") throw unusable("DTLS over SCTP is not supported");
  return { port, hasPort, kind: isSecure ? "tls" : transport };
}

function portsToDial(port: number, hasPort: boolean): number[] {
  return port === DIAMETER_TLS_PORT && !hasPort ? [IANA_TLS_PORT, port] : [port];
}

/** Another Diameter node, connected or not. `Node.addPeer` makes one, and so does a CER that `acceptPeer` admits. */
export class Peer {
  /** The peer's host name. */
  readonly nodeName: string;
  /** The realm given to `addPeer`; without one, the realm that the peer last announced. */
  realmName: string;
  /** `PEER_TRANSPORT_TCP` or `PEER_TRANSPORT_SCTP`. */
  transport: number = PEER_TRANSPORT_TCP;
  /** The port to dial. For an `aaas://` URI without one it is 5658, and 5868 is tried before it. */
  port: number = DIAMETER_PORT;
  /** The addresses to dial. With `lookUp`, those last found. */
  ipAddresses: readonly string[] = [];
  /** Whether the URI was `aaas://`. */
  isSecure = false;
  /** Whether it is dialled at `start`, and again whenever the connection is lost. */
  persistent = false;
  /** Whether it was named by `addPeer`, rather than admitted by `acceptPeer`. */
  isConfigured = false;

  /** These take the place of the node's settings of the same names. */
  ceaTimeout: number | undefined;
  cerTimeout: number | undefined;
  dwaTimeout: number | undefined;
  idleTimeout: number | undefined;

  /** The current connection, which may not be ready yet. Of several, the oldest that is ready. */
  connection: PeerConnection | undefined;
  /** All its connections, oldest first. There are several only under the node's `maxConnectionsPerPeer`. */
  connections: readonly PeerConnection[] = [];
  /** What the peer advertised in its latest capabilities exchange. */
  capabilities: Capabilities | undefined;
  /** Why it was last disconnected, as a `DISCONNECT_REASON_` constant; undefined once it has connected again. */
  disconnectReason: number | undefined;
  /** The error behind `disconnectReason`, if there was one. */
  lastError: Error | undefined;
  /** The Unix time of the last successful connection. */
  lastConnect: number | undefined;
  /** The Unix time of the last disconnection or failed attempt. */
  lastDisconnect: number | undefined;
  /** The messages received from it. */
  readonly counters = new PeerCounters();
  /** How its requests were served. */
  readonly statistics = new PeerStats();

  /** @internal */
  options: PeerOptions = {};
  /** @internal Whether `realmName` was given, and so is not to be learnt. */
  hasFixedRealm = false;
  /** @internal The turn at which a request was last routed here, for taking turns. */
  lastUsed = 0;
  /** @internal Whether it has sent requests under its own Origin-Host. */
  originatesRequests = false;
  /** @internal Whether it has brought messages from other hosts, as only an agent does. */
  forwardsForOthers = false;
  /** @internal Whether it was dialled for a redirect, and so gets no request by realm. */
  isRedirectOnly = false;
  /** @internal Whether the node added it of its own accord, after a redirect or by discovery. */
  isTransient = false;
  /** @internal Whether DNS named it, which does not entitle it to connect to this node. */
  isDiscovered = false;
  /** @internal Finds its addresses before each dial. */
  findAddresses: (() => Promise<string[]>) | undefined;

  readonly #node: NodeSettings;
  #hasPort = true;
  #turn = 0;

  /** @internal */
  constructor(node: NodeSettings, nodeName: string, realmName: string) {
    this.#node = node;
    this.nodeName = nodeName;
    this.realmName = realmName;
  }

  /** Seconds before a persistent peer is dialled again. Unless set, the node's. */
  get reconnectWait(): number {
    return this.options.reconnectWait ?? this.#node.reconnectWait;
  }

  set reconnectWait(seconds: number) {
    this.options.reconnectWait = seconds;
  }

  /** Whether it is dialled again even after a DPR that said BUSY or DO_NOT_WANT_TO_TALK_TO_YOU. */
  get alwaysReconnect(): boolean {
    return this.options.alwaysReconnect ?? this.#node.alwaysReconnect;
  }

  set alwaysReconnect(always: boolean) {
    this.options.alwaysReconnect = always;
  }

  /** Whether its known quirks are served. Unless set, as the node says. */
  get knownQuirks(): boolean | undefined {
    return this.options.knownQuirks;
  }

  set knownQuirks(knownQuirks: boolean | undefined) {
    this.#change({ knownQuirks });
  }

  /** Faults to let through in its requests, besides the node's. */
  get tolerate(): readonly ToleratedFault[] | undefined {
    return this.options.tolerate;
  }

  set tolerate(tolerate: readonly ToleratedFault[] | undefined) {
    this.#change({ tolerate });
  }

  /** The most requests a second from and to it. */
  get rateLimit(): RateLimit | undefined {
    return this.options.rateLimit;
  }

  set rateLimit(rateLimit: RateLimit | undefined) {
    this.#change({ rateLimit });
  }

  #change(options: PeerOptions): void {
    checkOptions("a peer", options, CHECKS);
    checkToleratedNames(options.tolerate, this.#node.dictionary);
    Object.assign(this.options, options);
    if (options.rateLimit) (this.#node as Node).core.useRateLimits();
  }

  /** Whether requests can be routed to it now. */
  get isReady(): boolean {
    return this.connection?.isReady ?? false;
  }

  /** Whether it takes the requests for realms that no other peer serves. */
  get isDefault(): boolean {
    return this.options.isDefault ?? false;
  }

  /** The requests sent to it that await their answer. */
  get outstandingRequests(): number {
    let count = 0;
    for (const connection of this.connections) count += connection.outstandingRequests;
    return count;
  }

  /** Whole seconds since `lastDisconnect`, or -1 if it has never been disconnected. */
  get disconnectedSince(): number {
    return this.lastDisconnect === undefined ? -1 : Math.floor(Date.now() / 1000) - this.lastDisconnect;
  }

  /** @internal Whether the CEA must bear `nodeName`. */
  get hasKnownIdentity(): boolean {
    return this.options.verifyIdentity ?? isIP(this.nodeName) === 0;
  }

  /** @internal Whether every way to it is TLS, so that it may not come in clear text either. */
  get demandsTls(): boolean {
    return this.isSecure && this.#allEndpoints().every(({ transport }) => transport === "tls");
  }

  /** @internal Whether this node can dial it. If not, it is a client. */
  get isDialled(): boolean {
    return this.findAddresses !== undefined || this.endpoints.length > 0;
  }

  /** @internal The ways to dial it, in order. */
  get endpoints(): Endpoint[] {
    return this.#allEndpoints().filter(({ addresses }) => addresses.length > 0);
  }

  /** @internal Whether a ready connection can carry an application. Each process of a peer may have its own. */
  supports(applicationId: number): boolean {
    for (const connection of this.connections)
      if (connection.isReady && connection.supports(applicationId)) return true;
    return false;
  }

  /** @internal The ready connection of an application with the fewest outstanding requests. Equals take turns. */
  pickConnection(except?: PeerConnection, applicationId = 0): PeerConnection | undefined {
    const { connections } = this;
    const first = connections.length > 1 ? (this.#turn = (this.#turn + 1) % connections.length) : 0;
    let best: PeerConnection | undefined;
    for (let i = 0; i < connections.length; i++) {
      const each = connections[(first + i) % connections.length]!;
      if (each === except || !each.isReady || !each.supports(applicationId)) continue;
      if (best === undefined || each.outstandingRequests < best.outstandingRequests) best = each;
    }
    return best;
  }

  /** @internal */
  configure(uri: string, realmName: string | undefined, options: PeerOptions): this {
    const { port, hasPort, kind } = parsePeerUri(uri);
    if (realmName !== undefined) checkValue("realmName", realmName, is.name);
    this.options = checkOptions("addPeer", options, CHECKS);
    checkToleratedNames(options.tolerate, this.#node.dictionary);
    this.isConfigured = true;
    this.hasFixedRealm = realmName !== undefined;
    this.realmName = realmName ?? this.realmName;
    this.port = port;
    this.#hasPort = hasPort;
    this.findAddresses = options.lookUp ? () => resolveHost(this.nodeName) : undefined;
    this.transport = kind === "sctp" ? PEER_TRANSPORT_SCTP : PEER_TRANSPORT_TCP;
    this.isSecure = kind === "tls";
    this.ipAddresses = [...(options.ipAddresses ?? [])];
    this.persistent = options.isPersistent ?? false;
    this.ceaTimeout = options.ceaTimeout;
    this.cerTimeout = options.cerTimeout;
    this.dwaTimeout = options.dwaTimeout;
    this.idleTimeout = options.idleTimeout;
    // A bad alternative is reported now, and not at the first failure.
    this.#allEndpoints();
    return this;
  }

  #allEndpoints(): Endpoint[] {
    const kind = this.isSecure ? "tls" : this.transport === PEER_TRANSPORT_SCTP ? "sctp" : "tcp";
    const ways = [{}, ...(this.options.alternatives ?? [])];
    return ways.flatMap((way: string | PeerAlternative) => {
      const { uri, ipAddresses: addresses = this.ipAddresses, ...given } = typeof way === "string" ? { uri: way } : way;
      const parsed = uri === undefined ? undefined : parsePeerUri(uri);
      const transport = given.transport ?? parsed?.kind ?? this.options.transport ?? kind;
      const ports = parsed ? portsToDial(parsed.port, parsed.hasPort) : portsToDial(this.port, this.#hasPort);
      return ports.map((port) => ({ transport, addresses, port }));
    });
  }
}
