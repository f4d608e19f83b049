import { isIPv6 } from "node:net";
import { inspect } from "node:util";
import { APP_RELAY, AVP_ROUTE_RECORD } from "../../constants/index.js";
import { Avp, type Message } from "../../message/index.js";
import { escapeText } from "../../message/text.js";
import type { Connection, TlsSession } from "../../transport/index.js";
import { allApplicationIds, applicationIds, type Capabilities } from "../peers/capabilities.js";
import { now } from "../support/clock.js";
import * as K from "../constants.js";
import type { NodeCore } from "../core.js";
import type { Ending } from "./close-reasons.js";
import { NotRoutable } from "../errors.js";
import { SequenceGenerator } from "../requests/generators.js";
import { IdTable } from "../requests/id-table.js";
import { Link, PAUSED_BY_USER } from "./message-io.js";
import type { Attempt } from "../requests/call.js";
import type { Peer } from "../peers/peer.js";

/** One transport connection to a peer. The node makes and closes them. */
export class PeerConnection {
  /** Unique within the node: 12 hexadecimal digits. */
  readonly ident: string;
  /** One of the `PEER_` states. */
  state: number = K.PEER_CONNECTING;
  /** Undefined on an accepted connection until its CER is admitted. */
  peer: Peer | undefined;
  /** What the peer advertised; undefined before capabilities exchange. */
  capabilities: Capabilities | undefined;
  /** What this node advertises on this connection. */
  localCapabilities: Capabilities;
  /** The source of Hop-by-Hop identifiers. */
  readonly hopByHopSeq = new SequenceGenerator();
  /** The requests sent here that await their answer. */
  outstandingRequests = 0;
  /** The requests received here that await their answer. */
  unansweredRequests = 0;
  /** The name of the transport, such as `"tcp"`; empty while connecting. */
  transportName = "";
  /** Takes each received message. The node sets it, and changes it when the peer is admitted. */
  messageHandler: (connection: PeerConnection, message: Message) => void = () => {};

  /** @internal Undefined while connecting. */
  link: Link | undefined;
  /** @internal The requests whose answer may come here, by Hop-by-Hop id as a signed integer. */
  readonly awaited = new IdTable<Attempt>();
  /** @internal When the unanswered DWR was sent. */
  dwrSentAt: number | undefined;
  /** @internal Set once the reason for the coming close is known. */
  ending: Ending | undefined;
  /** @internal Told once, as soon as the connection is of no more use. */
  onEnd: ((ending: Ending) => void) | undefined;

  readonly #core: NodeCore;
  readonly #direction: number;
  #applicationIds: ReadonlySet<number> = new Set();
  #isRelay = false;
  #routeRecord: Buffer | undefined;
  readonly #closeWaiters: (() => void)[] = [];

  /** @internal */
  constructor(core: NodeCore, direction: number, localCapabilities: Capabilities) {
    this.#core = core;
    this.#direction = direction;
    this.localCapabilities = localCapabilities;
    this.ident = core.register(this);
  }

  /** Whether the peer opened the connection. */
  get isReceiver(): boolean {
    return this.#direction === K.PEER_RECV;
  }

  /** Whether this node opened the connection. */
  get isSender(): boolean {
    return this.#direction === K.PEER_SEND;
  }

  /** Whether requests can be routed here. */
  get isReady(): boolean {
    return this.state === K.PEER_READY || this.state === K.PEER_READY_WAITING_DWA;
  }

  /** Whether the connection is closed, or about to be. */
  get isClosed(): boolean {
    return this.state === K.PEER_CLOSING || this.state === K.PEER_CLOSED;
  }

  /** Whether a DWR is unanswered. */
  get isWaitingForDwa(): boolean {
    return this.dwrSentAt !== undefined;
  }

  /** Seconds since the unanswered DWR was sent, or 0. */
  get dwaWaitTime(): number {
    return this.dwrSentAt === undefined ? 0 : now() - this.dwrSentAt;
  }

  /** Seconds since the last message arrived. */
  get lastReadSince(): number {
    return this.link === undefined ? 0 : now() - this.link.lastHeard;
  }

  /** The peer's Origin-Host; empty before capabilities exchange. */
  get hostIdentity(): string {
    return this.capabilities?.originHost ?? "";
  }

  /** The name given to `addPeer`; empty for a peer that `acceptPeer` admitted. */
  get nodeName(): string {
    return this.peer?.isConfigured ? this.peer.nodeName : "";
  }

  /** This node's Origin-Host on this connection. */
  get originHost(): string {
    return this.localCapabilities.originHost;
  }

  /** This node's Origin-Realm on this connection. */
  get originRealm(): string {
    return this.localCapabilities.originRealm;
  }

  /** The addresses that this node advertises on this connection. */
  get hostIpAddress(): readonly string[] {
    return this.localCapabilities.hostIpAddresses;
  }

  /** The peer's authentication applications, those with a vendor included. */
  get authApplicationIds(): number[] {
    return this.capabilities ? applicationIds(this.capabilities, "auth") : [];
  }

  /** The peer's accounting applications, those with a vendor included. */
  get acctApplicationIds(): number[] {
    return this.capabilities ? applicationIds(this.capabilities, "acct") : [];
  }

  /** Whether the peer advertised itself as a relay. */
  get isRelay(): boolean {
    return this.#isRelay;
  }

  /** The peer's primary address; empty while connecting. */
  get ip(): string {
    return this.remoteAddresses[0] ?? "";
  }

  /** The peer's addresses: one for TCP, perhaps several for SCTP. */
  get remoteAddresses(): readonly string[] {
    return this.link?.transport.remoteAddresses ?? [];
  }

  /** The peer's port; 0 while connecting. */
  get port(): number {
    return this.link?.transport.remotePort ?? 0;
  }

  /** `PEER_TRANSPORT_SCTP`, or else `PEER_TRANSPORT_TCP`. */
  get socketProto(): number {
    return this.transportName === "sctp" ? K.PEER_TRANSPORT_SCTP : K.PEER_TRANSPORT_TCP;
  }

  /** Present when the connection is under TLS. */
  get tls(): TlsSession | undefined {
    return this.link?.transport.tls;
  }

  /** The output that the system has not yet taken. */
  get queuedBytes(): number {
    return this.link?.queuedBytes ?? 0;
  }

  /** @internal The encoded Route-Record of the requests that came from here and are passed on (RFC 6733 §6.1.9). */
  get routeRecord(): Buffer {
    return (this.#routeRecord ??= Avp.new(AVP_ROUTE_RECORD, { value: this.hostIdentity }).asBytes());
  }

  /** Whether the peer advertised an application, or is a relay. */
  supports(applicationId: number): boolean {
    return this.#isRelay || applicationId === 0 || this.#applicationIds.has(applicationId);
  }

  /** Queues a message as it is: nothing is filled in, and no answer is awaited. */
  addOutMsg(message: Message): void {
    if (this.link === undefined || this.isClosed) throw new NotRoutable(`${this.toString()} is not connected`);
    this.#core.checkRoom(this);
    this.link.write(message);
  }

  /** Counts as hearing from the peer, which puts off the next DWR. */
  resetLastMessage(): void {
    if (this.link) this.link.lastHeard = now();
  }

  /** The same as `resetLastMessage`. */
  resetLastRead(): void {
    this.resetLastMessage();
  }

  /** Stops reading, at once. The watchdog does not hold the silence against the peer. */
  pause(): void {
    this.link?.pause(PAUSED_BY_USER);
  }

  /** Undoes `pause`. */
  resume(): void {
    if (!this.link?.isPausedByUser) return;
    this.resetLastMessage();
    this.link.resume(PAUSED_BY_USER);
  }

  /** Sends what is queued and closes, without a DPR. `Node.disconnectPeer` is the polite way. */
  close(disconnectReason: number = K.DISCONNECT_REASON_CLEAN_DISCONNECT, error?: Error): void {
    if (this.isClosed) return;
    const { link } = this;
    if (link === undefined) return this.destroy(disconnectReason, error);
    link.flush();
    void link.transport.close(this.#core.node.dpaTimeout);
    this.#end(disconnectReason, error);
  }

  /** Closes at once, dropping queued output. */
  destroy(disconnectReason: number = K.DISCONNECT_REASON_UNKNOWN, error?: Error): void {
    this.link?.transport.destroy();
    this.#end(disconnectReason, error);
    if (this.link === undefined) this.transportClosed(undefined);
  }

  /** The peer's name and address, safe to print. */
  toString(): string {
    const name = escapeText(this.hostIdentity || (this.peer?.nodeName ?? ""));
    const address = this.link && `${isIPv6(this.ip) ? `[${this.ip}]` : this.ip}:${this.port}`;
    return name && address ? `${name} (${address})` : (address ?? name);
  }

  /** @internal */
  [inspect.custom](): string {
    return `PeerConnection <${this.toString()}>`;
  }

  /** @internal */
  attach(transport: Connection, transportName: string): Link {
    const { maxMessageSize, fragmentTimeout } = this.#core.node;
    this.link = new Link(transport, this, this.#core);
    this.transportName = transportName;
    this.state = K.PEER_CONNECTED;
    transport.start(this.link, { maxMessageSize, fragmentTimeout });
    return this.link;
  }

  /** @internal */
  learn(capabilities: Capabilities): void {
    this.capabilities = capabilities;
    this.#applicationIds = allApplicationIds(capabilities);
    this.#isRelay = this.#applicationIds.has(APP_RELAY);
  }

  /** @internal */
  transportClosed(error: Error | undefined): void {
    this.#end(error ? K.DISCONNECT_REASON_SOCKET_FAIL : K.DISCONNECT_REASON_GONE_AWAY, error);
    this.state = K.PEER_CLOSED;
    this.#core.connections.delete(this.ident);
    for (const resolve of this.#closeWaiters.splice(0)) resolve();
  }

  /** @internal */
  async whenClosed(): Promise<void> {
    if (this.state !== K.PEER_CLOSED) await new Promise<void>((resolve) => this.#closeWaiters.push(resolve));
  }

  #end(reason: number, error: Error | undefined): void {
    if (this.isClosed) return;
    this.state = K.PEER_CLOSING;
    this.ending ??= { reason, error };
    this.onEnd?.(this.ending);
  }
}

// The message layer cannot import this class, so it is from here that `message.connection` gets its full type.
declare module "../../message/message.js" {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it adds by what it extends
  interface MessageConnection extends PeerConnection {}
}
