import { isIP } from "node:net";
import { describe } from "../../message/text.js";
import type { TlsOptions, Transport } from "../../transport/index.js";
import { type Capabilities, CAPABILITY_CHECK, type CapabilityOverrides } from "./capabilities.js";
import { type Check, checkOptions, checkValue, is, nested } from "../support/option-checks.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import { PEER_TRANSPORT_SCTP, PEER_TRANSPORT_TCP } from "../constants.js";
import { invalidOption } from "../errors.js";
import type { NodeSettings } from "../settings.js";
import { PeerCounters, PeerStats } from "../telemetry/statistics.js";
import { DIAMETER_PORT, parseDiameterUri } from "./uri.js";

/** Another way to reach a peer. What is left out comes from the peer. */
export interface PeerAlternative {
  /** Gives the scheme, port and transport; the peer keeps its name. */
  uri?: string;
  ipAddresses?: readonly string[];
  transport?: Transport;
}

/** The options of `Node.addPeer`. Times are in seconds; those left out follow the node's. */
export interface PeerOptions {
  /** Where to dial. A peer without any is known but never dialled. */
  ipAddresses?: readonly string[];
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
  /** Takes the place of the node's `tls`. */
  tls?: TlsOptions;
  /** The identity and capabilities shown to this peer. */
  capabilities?: CapabilityOverrides;
  /** Whether the CEA's Origin-Host must be the URI's host. Default: true, unless that is an IP address. */
  verifyIdentity?: boolean;
  alwaysReconnect?: boolean;
  ceaTimeout?: number;
  /** Applies to connections from the peer's `ipAddresses`, since nothing else is known before the CER. */
  cerTimeout?: number;
  dwaTimeout?: number;
  idleTimeout?: number;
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
  isPersistent: is.boolean,
  isDefault: is.boolean,
  alternatives: is.listOf((value) => (typeof value === "string" ? undefined : alternativeCheck(value))),
  transport: is.transport,
  localAddresses: is.listOf(is.address),
  tls: is.object,
  capabilities: CAPABILITY_CHECK,
  verifyIdentity: is.boolean,
  alwaysReconnect: is.boolean,
  ceaTimeout: is.seconds,
  cerTimeout: is.seconds,
  dwaTimeout: is.seconds,
  idleTimeout: is.seconds,
  reconnectWait: is.secondsOrZero,
};

function parsePeerUri(uri: string): { host: string; port: number; kind: "tcp" | "tls" | "sctp" } {
  const { fqdn, port, isSecure, params } = parseDiameterUri(uri);
  const { transport = "tcp", protocol = "diameter" } = params;
  const unusable = (why: string): Error => invalidOption(`Cannot use ${describe(uri)}: ${why}`);
  if (protocol !== "diameter") throw unusable("the protocol must be diameter");
  if (transport !== "tcp" && transport !== "sctp") throw unusable("the transport must be tcp or sctp");
  if (isSecure && transport === "sctp") throw unusable("DTLS over SCTP is not supported");
  return { host: fqdn, port, kind: isSecure ? "tls" : transport };
}

/** Another Diameter node, connected or not. `Node.addPeer` makes one, and so does a CER that `acceptPeer` admits. */
export class Peer {
  /** The peer's host name. */
  readonly nodeName: string;
  /** The realm given to `addPeer`; without one, the realm that the peer last announced. */
  realmName: string;
  /** `PEER_TRANSPORT_TCP` or `PEER_TRANSPORT_SCTP`. */
  transport: number = PEER_TRANSPORT_TCP;
  /** The port to dial. */
  port: number = DIAMETER_PORT;
  /** The addresses to dial. */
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

  /** The current connection, which may not be ready yet. */
  connection: PeerConnection | undefined;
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

  readonly #node: NodeSettings;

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
    return this.connection?.outstandingRequests ?? 0;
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

  /** @internal The ways to dial it, in order. */
  get endpoints(): Endpoint[] {
    return this.#allEndpoints().filter(({ addresses }) => addresses.length > 0);
  }

  /** @internal */
  configure(uri: string, realmName: string | undefined, options: PeerOptions): this {
    const { port, kind } = parsePeerUri(uri);
    if (realmName !== undefined) checkValue("realmName", realmName, is.name);
    this.options = checkOptions("addPeer", options, CHECKS);
    this.isConfigured = true;
    this.hasFixedRealm = realmName !== undefined;
    this.realmName = realmName ?? this.realmName;
    this.port = port;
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
    const first: Endpoint = { transport: this.options.transport ?? kind, addresses: this.ipAddresses, port: this.port };
    const others = (this.options.alternatives ?? []).map((each): Endpoint => {
      const {
        uri,
        ipAddresses = first.addresses,
        transport,
      }: PeerAlternative = typeof each === "string" ? { uri: each } : each;
      const parsed = uri === undefined ? undefined : parsePeerUri(uri);
      return {
        transport: transport ?? parsed?.kind ?? first.transport,
        addresses: ipAddresses,
        port: parsed?.port ?? first.port,
      };
    });
    return [first, ...others];
  }
}
