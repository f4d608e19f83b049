import { EventEmitter } from "node:events";
import { VENDOR_TGPP } from "../constants/index.js";
import { defaultDictionary, type Dictionary } from "../message/index.js";
import type { CapabilitiesExchangeRequest } from "../message/commands/index.js";
import type { AllowRule, SctpOptions, TlsOptions, Transport } from "../transport/index.js";
import { CAPABILITY_CHECK, type CapabilityOverrides, SECURITY_IDS_CHECK } from "./peers/capabilities.js";
import { type Check, checkOptions, checkValue, is, nested } from "./support/option-checks.js";
import { unixTime } from "./support/clock.js";
import type { PeerConnection } from "./connections/peer-connection.js";
import type { NodeEvents } from "./telemetry/events.js";
import type { Logger } from "./telemetry/log.js";
import { type PeerSelector, selectLeastUsedPeer } from "./routing/router.js";
import { checkToleratedNames, TOLERATE_CHECK, type ToleratedFault } from "./requests/tolerated-faults.js";
import { OVERLOAD_CONTROL_CHECK, type OverloadControlOptions } from "./overload/control/index.js";
import type { PriorityRule } from "./overload/priority.js";
import type { Store } from "./store.js";

const MIB = 1024 * 1024;

/** A port to listen on, with settings of its own. What is left out comes from the node. */
export interface ListenerOptions {
  /** 0 takes a free one. */
  port: number;
  /** Default `"tcp"`. */
  transport?: "tcp" | "tls" | "sctp" | Transport;
  /** The addresses to listen on. */
  ipAddresses?: readonly string[];
  /** Who may connect here. */
  allowedAddresses?: readonly AllowRule[];
  /** Credentials and trust for this port. */
  tls?: TlsOptions;
  /** The identity and capabilities shown to those who connect here. */
  capabilities?: CapabilityOverrides;
}

/**
 * How a node finds the servers of a realm in DNS, by NAPTR and SRV records (RFC 6733 §5.2, RFC 6408).
 *
 * Records are refreshed within the TTL of the address records, held between 1 and 60 s, because Node.js does not report
 * the TTL of NAPTR and SRV records. A server is disconnected when its records are gone or cannot be refreshed, or after
 * five minutes without a request for its realm. A realm without records is remembered for 30 s, and a failed look-up
 * for 5 s.
 */
export interface DiscoveryOptions {
  /** The resolvers to ask, as in `dns.setServers`: `"192.0.2.53"` or `"127.0.0.1:5353"`. Default: the system's. */
  servers?: readonly string[] | undefined;
  /**
   * Use only servers that offer TLS, with a certificate that bears the realm besides their own name. `false` also
   * dials TCP and SCTP, and so trusts DNS with the requests. Default `true`.
   */
  requireTls?: boolean | undefined;
}

/**
 * Sees each message's bytes, which it must not change. It may call `connection.pause()` and, later, `resume()`.
 * Returning `false` drops the message.
 */
export type MessageHook = (direction: "in" | "out", bytes: Buffer, connection: PeerConnection) => unknown;

/** Sees the bytes of each message that arrives or leaves, as they are on the wire. It may keep them, but not change them. */
export type MessageTap = (direction: "in" | "out", bytes: Buffer, connection: PeerConnection) => void;

/**
 * The settings of a {@link Node}. Each is an option of its constructor and a property that can be set afterwards.
 * Times are in seconds.
 */
export abstract class NodeSettings extends EventEmitter<NodeEvents> {
  /** The addresses to listen on; all of the machine's when empty. */
  ipAddresses: readonly string[] = [];
  /** The TCP port to listen on, if any. 0 takes a free one, which this holds after `start`. */
  tcpPort: number | undefined;
  /** The port for TLS from the first byte, usually 5868. It needs `tls`. */
  tlsPort: number | undefined;
  /** The SCTP port to listen on, if any. */
  sctpPort: number | undefined;
  /** Further ports, each with settings of its own. */
  listenOn: readonly ListenerOptions[] = [];
  /** Who may connect: addresses, CIDR ranges or patterns. Everyone when undefined. */
  allowedAddresses: readonly AllowRule[] | undefined;
  /**
   * Credentials and trust, for `aaas://` peers, `tlsPort` and in-band TLS. Assign it to renew the certificate for new
   * connections. If the new credentials cannot be used, `tlsPort` keeps the old ones, and its next connection causes a
   * `handlerError`. To renew a peer or a listener with its own `tls` object, assign that object's `key` and `cert`.
   */
  tls: TlsOptions | undefined;
  /** The Inband-Security-Id values offered: `[1]` demands TLS after the CEA, and `[0, 1]` prefers it. */
  inbandSecurityIds: readonly number[] = [];
  /** Tuning for SCTP. */
  sctp: SctpOptions | undefined;
  /** Where SCTP is asked for: fail without it, never use it, or go without it on a system that has none. */
  useSctp: "required" | "off" | "if-available" = "required";
  /** Takes the place of TCP, for `tcpPort` and `aaa://` peers. */
  transport: Transport | undefined;

  /** Sent as Vendor-Id. */
  vendorId = 0;
  /** Sent as Supported-Vendor-Id, with the vendors of the applications. */
  vendorIds: readonly number[] = [VENDOR_TGPP];
  /** Sent as Product-Name. */
  productName = "ts-diameter";
  /** Sent as Firmware-Revision. */
  firmwareRevision: number | undefined;
  /** Sent as Origin-State-Id. Default: the Unix time at which the node was made. */
  stateId: number = unixTime();

  /** Decides on a peer that `addPeer` has not named. Without it, such a peer gets 3010 (UNKNOWN_PEER). */
  acceptPeer:
    ((cer: CapabilitiesExchangeRequest, connection: PeerConnection) => boolean | Promise<boolean>) | undefined;
  /** Chooses among the peers that could take a request. */
  peerRouteSelectFunc: PeerSelector = selectLeastUsedPeer;
  /**
   * Says which requests give way under overload. By default DRMP decides, and within one priority a request that ends
   * a session or reports usage outlives one that starts a session.
   */
  requestPriority: PriorityRule | undefined;
  /** Asks senders for fewer requests under overload, and obeys such reports (RFC 7683). Read at `start`. */
  overloadControl: boolean | OverloadControlOptions = false;
  /** Sees the bytes of every message, in and out, and can drop it. To only watch, use `Node.tap`. */
  messageHook: MessageHook | undefined;

  /** Finds servers in DNS for the requests that no peer or route can take. Read at `start`. */
  discovery: DiscoveryOptions | undefined;
  /** Where a 3006 answer may send a request: to peers named by `addPeer`, to any host, or nowhere. */
  followRedirects: "configured" | "any" | "off" = "configured";
  /** Shares answers and sessions with the other nodes that have the same store. Read at `start`. */
  store: Store | undefined;
  /** How long the store keeps an answer for the duplicates of its request. */
  storedAnswerTime = 240;
  /** How long a node that handles a request may show the store no sign of life, before another takes it over. */
  claimTimeout = 3;

  /** The wait for a transport connection to one address, and for the look-up of a name. */
  connectTimeout = 4;
  /** The wait for a CEA. */
  ceaTimeout = 4;
  /** The wait for a new connection's CER, and for `acceptPeer`. */
  cerTimeout = 4;
  /** The silence after which a DWR is sent (RFC 3539's Tw). It varies by 2 s either way, or by a third below 6 s. */
  idleTimeout = 30;
  /** The wait for a DWA, after which the peer is suspect. After as long again, the connection is closed. */
  dwaTimeout = 4;
  /** The wait for a DPA, for the peer to close after ours, and for queued output to leave. */
  dpaTimeout = 4;
  /** The wait before a persistent peer is dialled again (RFC 6733's Tc). */
  reconnectWait = 30;
  /** Dial a persistent peer every `reconnectWait` even if its DPR said BUSY or DO_NOT_WANT_TO_TALK_TO_YOU. */
  alwaysReconnect = false;

  /** The AVPs and commands that this node knows. */
  dictionary: Dictionary = defaultDictionary;
  /** Whether requests are held to their grammar (5005, 5009). */
  validateReceivedRequestAvps = true;
  /** Which AVPs with the M bit get 5001: those that no dictionary knows, those outside the grammar, or none. */
  strictMbit: "dictionary" | "grammar" | false = "dictionary";
  /** Whether the bundled list of harmless quirks is served, such as Origin-Host twice with the same value. */
  knownQuirks = true;
  /** Further faults to let through, in the requests of any peer. The log line of a refusal gives the entry for it. */
  tolerate: readonly ToleratedFault[] = [];

  /** The longest message accepted, in bytes. */
  maxMessageSize = MIB;
  /** The deepest nesting of Grouped AVPs accepted. */
  maxNestingDepth = 32;
  /** How long a partial message may go without a new byte; 0 for ever. */
  fragmentTimeout = 30;
  /** Accepted connections that may await their CER. */
  maxAwaitingCer = 1024;
  /** Connections beyond which no more are accepted. */
  maxConnections = 16_384;
  /**
   * Connections admitted under one Origin-Host, for a peer that has one for each of its processes (RFC 6733 §2.1).
   * A further one gets 4003 (ELECTION_LOST). This node itself dials one.
   */
  maxConnectionsPerPeer = 1;
  /** Received requests that may await their answer. */
  maxIncomingRequests = 20_000;
  /** The same, for one connection. */
  maxIncomingRequestsPerPeer = 10_000;
  /** The bytes of the received requests that may await their answer. */
  maxIncomingBytes = 128 * MIB;
  /** How long an application may take to answer, before the node answers 5012. */
  handlerTimeout = 60;
  /** Sent requests that may await their answer. */
  maxOutstandingRequests = 65_536;
  /** The output that may be queued for one connection, in bytes. */
  maxQueuedBytes = 16 * MIB;
  /** Requests remembered, to give their duplicates the same answer; 0 for none. Read at the first request. */
  retransmitQueueSize = 10_240;
  /** The bytes of the answers so remembered. */
  retransmitQueueBytes = 64 * MIB;
  /** Sessions whose server is remembered, so that their later requests follow the first; 0 for none. */
  maxStickySessions = 100_000;
  /** Disconnected peers admitted by `acceptPeer` that stay in `peers`. */
  maxDepartedPeers = 1024;

  /** pino, `console` or the like. The node is silent without one. */
  logger: Logger | undefined;
  /** Takes the lines about peers and connections in place of `logger`. */
  connectionLogger: Logger | undefined;
  /** Takes the lines of `statsLogging` and `peersLogging` in place of `logger`. */
  statsLogger: Logger | undefined;
  /** Log every message in full at the debug level, with keys and passwords masked. */
  messageLogging = false;
  /** Log the node's statistics as JSON once a minute. */
  statsLogging = false;
  /** Log each peer's state and counters as JSON once a minute. */
  peersLogging = false;
}

/** The options of a {@link Node}: any of its {@link NodeSettings}. */
export type NodeOptions = Partial<Omit<NodeSettings, keyof EventEmitter>>;

const LISTENER_OPTIONS_CHECK = nested<ListenerOptions>("a listener", {
  port: is.port,
  transport: (value) => (typeof value === "string" ? is.oneOf("tcp", "tls", "sctp") : is.transport)(value),
  ipAddresses: is.listOf(is.address),
  allowedAddresses: is.list,
  tls: is.object,
  capabilities: CAPABILITY_CHECK,
});

export const LISTENER_CHECK: Check = (value) =>
  LISTENER_OPTIONS_CHECK(value) ?? void checkValue("A listener's port", (value as ListenerOptions).port, is.port);

const CHECKS: Record<keyof NodeOptions, Check> = {
  ipAddresses: is.listOf(is.address),
  tcpPort: is.port,
  tlsPort: is.port,
  sctpPort: is.port,
  listenOn: is.listOf(LISTENER_CHECK),
  allowedAddresses: is.list,
  tls: is.object,
  inbandSecurityIds: SECURITY_IDS_CHECK,
  sctp: is.object,
  useSctp: is.oneOf("required", "off", "if-available"),
  transport: is.transport,
  vendorId: is.uint32,
  vendorIds: is.listOf(is.uint32),
  productName: is.text,
  firmwareRevision: is.uint32,
  stateId: is.uint32,
  acceptPeer: is.function,
  peerRouteSelectFunc: is.function,
  requestPriority: is.function,
  overloadControl: OVERLOAD_CONTROL_CHECK,
  messageHook: is.function,
  discovery: nested<DiscoveryOptions>("discovery", {
    servers: (value) =>
      Array.isArray(value) && value.length === 0 ? "a list of one or more" : is.listOf(is.text)(value),
    requireTls: is.boolean,
  }),
  followRedirects: is.oneOf("configured", "any", "off"),
  store: is.store,
  storedAnswerTime: is.seconds,
  claimTimeout: is.seconds,
  connectTimeout: is.seconds,
  ceaTimeout: is.seconds,
  cerTimeout: is.seconds,
  idleTimeout: is.seconds,
  dwaTimeout: is.seconds,
  dpaTimeout: is.seconds,
  reconnectWait: is.secondsOrZero,
  alwaysReconnect: is.boolean,
  dictionary: is.object,
  validateReceivedRequestAvps: is.boolean,
  strictMbit: is.oneOf("dictionary", "grammar", false),
  knownQuirks: is.boolean,
  tolerate: TOLERATE_CHECK,
  maxMessageSize: is.integer(20, 2 ** 24),
  maxNestingDepth: is.integer(1, 128),
  fragmentTimeout: is.secondsOrZero,
  maxAwaitingCer: is.count,
  maxConnections: is.count,
  maxConnectionsPerPeer: is.count,
  maxIncomingRequests: is.count,
  maxIncomingRequestsPerPeer: is.count,
  maxIncomingBytes: is.count,
  handlerTimeout: is.seconds,
  maxOutstandingRequests: is.count,
  maxQueuedBytes: is.count,
  retransmitQueueSize: is.integer(0, 2 ** 24),
  retransmitQueueBytes: is.count,
  maxStickySessions: is.integer(0, 2 ** 24),
  maxDepartedPeers: is.integer(0, 2 ** 24),
  logger: is.logger,
  connectionLogger: is.logger,
  statsLogger: is.logger,
  messageLogging: is.boolean,
  statsLogging: is.boolean,
  peersLogging: is.boolean,
};

/** The options that were given, checked. */
export function checkNodeOptions(options: NodeOptions): NodeOptions {
  const given = checkOptions("Node", options, CHECKS);
  checkToleratedNames(given.tolerate, given.dictionary ?? defaultDictionary);
  return given;
}

/** Checks the settings as they stand, since they may have been assigned one by one. */
export function checkNodeSettings(settings: NodeSettings): void {
  checkNodeOptions(Object.fromEntries(Object.entries(settings).filter(([name]) => Object.hasOwn(CHECKS, name))));
}
