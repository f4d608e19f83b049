import * as C from "../constants/index.js";
import type { Message } from "../message/index.js";
import { type DeviceWatchdogAnswer, DeviceWatchdogRequest } from "../message/commands/index.js";
import { describe } from "../message/text.js";
import type { Listener } from "../transport/index.js";
import { type NodeApplication, Registration } from "./requests/application-table.js";
import { checkOptions, checkValue, is } from "./support/option-checks.js";
import { unixTime } from "./support/clock.js";
import type { PeerConnection } from "./connections/peer-connection.js";
import { DISCONNECT_REASON_CLEAN_DISCONNECT, DISCONNECT_REASON_UNKNOWN } from "./constants.js";
import { NodeCore } from "./core.js";
import { explain } from "./connections/close-reasons.js";
import { invalidOption, NodeError, NotRoutable } from "./errors.js";
import type { TrafficObserver } from "./telemetry/events.js";
import { SequenceGenerator, SessionGenerator } from "./requests/generators.js";
import { sendCer } from "./peers/capabilities-exchange.js";
import { Lifecycle, type StopOptions } from "./lifecycle.js";
import { Call } from "./requests/call.js";
import { checkToleratedNames } from "./requests/tolerated-faults.js";
import { type OverloadReport, reportOverload } from "./overload/control/index.js";
import { checkStage, POSITION, type Stage } from "./requests/stages.js";
import { idsOf } from "./peers/advertising.js";
import type { MachineRunner } from "./peers/machine-runner.js";
import type { PeerController } from "./peers/peer-controller.js";
import type { Peer, PeerOptions } from "./peers/peer.js";
import type { Route, RouteInit } from "./routing/route-table.js";
import {
  checkNodeOptions,
  LISTENER_CHECK,
  type ListenerOptions,
  type MessageTap,
  type NodeOptions,
  NodeSettings,
} from "./settings.js";
import { NodeStats } from "./telemetry/statistics.js";
import type { WaitOptions } from "./support/waiting.js";

/** The options of `Node.addApplication`. */
export interface AddApplicationOptions {
  /** Further realms: requests for them are accepted, and are routed to the application's peers. */
  realms?: readonly string[];
}

/** A Diameter node: one identity, with its peers and applications. It can be a client, a server or both. */
export class Node extends NodeSettings {
  /** Sent as Origin-Host. */
  originHost: string;
  /** Sent as Origin-Realm. */
  realmName: string;
  /** The source of End-to-End identifiers. */
  readonly endToEndSeq = new SequenceGenerator(unixTime());
  /** The source of Session-Id values. */
  readonly sessionGenerator: SessionGenerator;
  /** A snapshot of `statistics` for each minute of the last day, oldest first. */
  readonly statisticsHistory: NodeStats[] = [];
  /** @internal Undefined while there is none, so that a message pays one comparison. */
  taps: readonly MessageTap[] | undefined;

  readonly #core = new NodeCore(this);
  readonly #lifecycle = new Lifecycle(this.#core);

  constructor(originHost: string, realmName: string, options: NodeOptions = {}) {
    super();
    checkValue("originHost", originHost, is.name);
    checkValue("realmName", realmName, is.name);
    this.originHost = originHost;
    this.realmName = realmName;
    this.sessionGenerator = new SessionGenerator(originHost);
    Object.assign(this, checkNodeOptions(options));
  }

  /** @internal For the application layer. */
  get core(): NodeCore {
    return this.#core;
  }

  /** Whether the node is started, and not yet told to stop. */
  get isRunning(): boolean {
    return this.#core.isRunning;
  }

  /** The peers, by name in lower case. */
  get peers(): ReadonlyMap<string, Peer> {
    return this.#core.peers.byName;
  }

  /** The connections in any state, by `ident`. */
  get connections(): ReadonlyMap<string, PeerConnection> {
    return this.#core.connections;
  }

  /** The ports being listened on: `tcpPort`, `tlsPort`, `sctpPort`, `listenOn`, and then those of `listen`. */
  get boundListeners(): Listener[] {
    return [...this.#lifecycle.listeners];
  }

  /** The applications, in the order added. */
  get applications(): NodeApplication[] {
    return this.#core.applications.registrations.map(({ application }) => application);
  }

  /** The routes, in the order added. */
  get routes(): Route[] {
    return [...this.#core.routes.all];
  }

  /** The ids of the authentication applications. */
  get authApplicationIds(): readonly number[] {
    return idsOf(this.applications).authApplicationIds;
  }

  /** The ids of the accounting applications. */
  get acctApplicationIds(): readonly number[] {
    return idsOf(this.applications).acctApplicationIds;
  }

  /** How requests have been served, over all peers. */
  get statistics(): NodeStats {
    return new NodeStats(this.#core.totals);
  }

  /** The requests sent that await their answer. */
  get outstandingRequests(): number {
    return this.#core.outbound.count;
  }

  /** The requests received that await their answer. */
  get unansweredRequests(): number {
    return this.#core.inbound.count;
  }

  /**
   * Makes a peer known, so that it may connect or be dialled. On a running node, a persistent one is dialled now.
   * @param realm - The peer's realm, or the options with the realm among them. Default: the realm that it announces.
   */
  addPeer(uri: string, realm?: string | (PeerOptions & { realmName?: string }), options?: PeerOptions): Peer {
    const isOneObject = typeof realm === "object" && realm !== null && !Array.isArray(realm) && options === undefined;
    const { realmName, ...rest } = isOneObject ? realm : { realmName: realm as string | undefined };
    const controller = this.#core.peers.add(uri, realmName, options === undefined ? rest : options);
    if (controller.peer.options.rateLimit) this.#core.useRateLimits();
    this.#core.readinessChanged();
    if (controller.peer.persistent) controller.connect();
    return controller.peer;
  }

  /** Adds an application for some peers, or for all. It is advertised to them on the connections made from now on. */
  addApplication(app: NodeApplication, peers: readonly Peer[] = [], options: AddApplicationOptions = {}): void {
    checkValue("The application of addApplication", app, is.application);
    const { realms = [] } = checkOptions("addApplication", options, { realms: is.listOf(is.name) });
    checkValue("The peers of addApplication", peers, is.list);
    const served = peers.map((peer) => this.#controller(peer).peer);
    checkToleratedNames(app.tolerate, this.dictionary);
    app.attach(this);
    this.#core.applications.add(new Registration(app, served, realms));
    if (this.isRunning) this.#lifecycle.startApplication(app).catch((error: unknown) => this.#core.report(error));
  }

  /** Sends the requests for a realm, and perhaps only those of one application, to these peers and no others. */
  addRoute(route: RouteInit): Route {
    return this.#core.routes.add(route);
  }

  /** Removes what `addRoute` returned. Returns whether it was there. */
  removeRoute(route: Route): boolean {
    return this.#core.routes.remove(route);
  }

  /** Adds a policy to the path of every request, sent or received. Returns a function that removes it. */
  use(stage: Stage): () => void {
    checkStage(stage);
    stage.attach?.(this);
    return this.#core.stages.add(stage, POSITION.users);
  }

  /**
   * Declares an overload by hand, until the returned function is called. It replaces an earlier one of the same type
   * and application, and needs `overloadControl`.
   */
  reportOverload(report: OverloadReport): () => void {
    return reportOverload(this.#core, report);
  }

  /** Starts the applications, listens, and begins to dial the persistent peers. It does not wait for them. */
  start(): Promise<void> {
    return this.#lifecycle.start();
  }

  /** Sends each peer a DPR, waits for the answers still owed, and closes. Nothing then keeps the process alive. */
  stop(options: StopOptions = {}): Promise<void> {
    return this.#lifecycle.stop(options);
  }

  /** Stops the node, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  /** Opens one more port on a running node. Gives undefined for SCTP if `useSctp` rules that out. */
  async listen(options: ListenerOptions): Promise<Listener | undefined> {
    checkValue("The listener", options, LISTENER_CHECK);
    this.#requireRunning();
    return this.#lifecycle.listen(options);
  }

  /** Dials a peer now, unless it is connected. Rejects with the cause if this attempt fails. */
  async connectPeer(peer: Peer | string, options: WaitOptions = {}): Promise<PeerConnection> {
    const controller = this.#controller(peer);
    const target = controller.peer;
    this.#requireRunning();
    if (target.connection === undefined && !target.isDialled) {
      throw invalidOption(`${target.nodeName} cannot be dialled: it has no ipAddresses, and lookUp is not set`);
    }
    target.isRedirectOnly = false;
    const { endings } = controller;
    controller.connect();
    return this.#waitFor(options, target, () => {
      if (target.isReady || controller.endings === endings) return target;
      throw (
        target.lastError ?? new NodeError("ERR_DIAMETER_PEER_UNAVAILABLE", explain(target.disconnectReason, undefined))
      );
    });
  }

  /** Waits until a peer, or without one any peer, is ready. It outlasts failed attempts, and dials nothing itself. */
  async waitForConnection(peer?: Peer | string, options: WaitOptions = {}): Promise<PeerConnection> {
    const find = (): Peer | undefined => {
      if (peer === undefined) return [...this.peers.values()].find((each) => each.isReady);
      return typeof peer === "string" ? this.#core.peers.find(peer)?.peer : peer;
    };
    return this.#waitFor(options, peer, find);
  }

  /** Ends a peer's connection as `stop` would. The peer is not dialled again until `connectPeer`. */
  async disconnectPeer(peer: Peer | string, options: StopOptions = {}): Promise<void> {
    const cause = C.E_DISCONNECT_CAUSE_DO_NOT_WANT_TO_TALK_TO_YOU;
    await this.#lifecycle.disconnect([this.#controller(peer)], DISCONNECT_REASON_CLEAN_DISCONNECT, cause, options);
  }

  /** Disconnects a peer and forgets it. */
  async removePeer(peer: Peer | string, options: StopOptions = {}): Promise<void> {
    const controller = this.#controller(peer);
    // The peer may connect again just as its old socket closes.
    do await this.disconnectPeer(controller.peer, options);
    while (!controller.isClosed);
    this.#core.peers.remove(controller.peer);
  }

  /** Sends a DWR on a ready connection, and resolves with the DWA. */
  ping(connection: PeerConnection, options: WaitOptions = {}): Promise<DeviceWatchdogAnswer> {
    const dwr = new DeviceWatchdogRequest({ originStateId: connection.localCapabilities.originStateId });
    return new Promise((resolve, reject) => {
      const onAnswer = resolve as (answer: Message) => void;
      this.#core.outbound.send(new Call(undefined, dwr, { ...options, connection }, undefined, onAnswer, reject));
    });
  }

  /** Shows `observer` every application request and answer. Returns a function that ends this. */
  observe(observer: TrafficObserver): () => void {
    return this.#core.observe(observer);
  }

  /**
   * Shows `tap` the bytes of every message on every connection, for a recorder or a trace. There can be any number of
   * taps, beside `messageHook`. Returns a function that ends this.
   */
  tap(tap: MessageTap): () => void {
    checkValue("The tap", tap, is.function);
    const own: MessageTap = (direction, bytes, connection) => tap(direction, bytes, connection);
    this.taps = [...(this.taps ?? []), own];
    return () => {
      const others = this.taps?.filter((each) => each !== own);
      this.taps = others?.length ? others : undefined;
    };
  }

  /** The connection that a request would take, and the request with ids for it. Throws NotRoutable. */
  routeRequest<M extends Message>(app: NodeApplication, message: M): [PeerConnection, M] {
    const { applications, router } = this.#core;
    const registration = applications.find(app);
    if (registration === undefined) throw new NotRoutable("The application was not added to this node");
    const { header } = message;
    header.applicationId ||= app.applicationId;
    const connection = router.routeNow(registration, message);
    header.hopByHopIdentifier ||= connection.hopByHopSeq.nextSequence();
    header.endToEndIdentifier ||= this.endToEndSeq.nextSequence();
    return [connection, message];
  }

  /** The connection that an answer's request came by, and the answer. Throws NotRoutable. */
  routeAnswer<M extends Message>(message: M): [PeerConnection, M] {
    const connection = this.#core.inbound.exchangeFor(message)?.connection;
    if (connection === undefined) throw new NotRoutable(`No request awaits this ${message.name} answer`);
    if (connection.isClosed) throw new NotRoutable(`The connection to ${connection.toString()} has closed`);
    return [connection, message];
  }

  /** Sends a message on a connection. The answer to a request sent this way goes to `handleAnswer`. */
  sendMessage(connection: PeerConnection, message: Message): void {
    const exchange = message.header.isRequest ? undefined : this.#core.inbound.exchangeFor(message);
    if (exchange?.connection === connection) this.#core.inbound.answer(exchange, message);
    else connection.addOutMsg(message);
  }

  /** Closes a connection without a DPR, once its queued output has gone. A persistent peer is dialled again. */
  closeConnectionSocket(connection: PeerConnection, disconnectReason: number = DISCONNECT_REASON_UNKNOWN): void {
    connection.close(disconnectReason);
  }

  /** Closes a connection at once. A persistent peer is dialled again. */
  removePeerConnection(connection: PeerConnection, disconnectReason: number = DISCONNECT_REASON_UNKNOWN): void {
    connection.destroy(disconnectReason);
  }

  /** Sends the CER on a connection that has just been dialled. The node calls it; a subclass may wrap it. */
  sendCer(connection: PeerConnection): void {
    sendCer(this.#core, connection);
  }

  /** Has the watchdog send its DWR now, unless one is unanswered. */
  sendDwr(connection: PeerConnection): void {
    this.#runnerOf(connection)?.open?.watchdog.probe();
  }

  /** Sends a DPR and goes on to close, without waiting as `disconnectPeer` does. */
  sendDpr(connection: PeerConnection): void {
    const runner = this.#runnerOf(connection);
    if (runner === undefined) return;
    const cause = C.E_DISCONNECT_CAUSE_REBOOTING;
    this.#controller(connection.peer!).disconnect(DISCONNECT_REASON_CLEAN_DISCONNECT, cause, runner);
  }

  /** Takes a new connection's CER. The node calls this and the next five; a subclass may wrap them. */
  receiveCer(connection: PeerConnection, message: Message): void {
    this.#core.acceptor.receiveCer(connection, message);
  }

  /** Takes a CEA. */
  receiveCea(connection: PeerConnection, message: Message): void {
    this.#runnerOf(connection)?.receiveCea(connection, message);
  }

  /** Takes a sound DWR. */
  receiveDwr(connection: PeerConnection, message: Message): void {
    this.#runnerOf(connection)?.receive("DWR", connection, message);
  }

  /** Takes a DWA. */
  receiveDwa(connection: PeerConnection, message: Message): void {
    this.#runnerOf(connection)?.receive("DWA", connection, message);
  }

  /** Takes a sound DPR. */
  receiveDpr(connection: PeerConnection, message: Message): void {
    this.#runnerOf(connection)?.receive("DPR", connection, message);
  }

  /** Takes a DPA. */
  receiveDpa(connection: PeerConnection, message: Message): void {
    this.#runnerOf(connection)?.receive("DPA", connection, message);
  }

  #runnerOf(connection: PeerConnection): MachineRunner | undefined {
    return connection.isClosed ? undefined : this.#core.peers.controllerOf(connection.peer)?.runnerOf(connection);
  }

  #controller(peer: Peer | string): PeerController {
    const { peers } = this.#core;
    const controller = typeof peer === "string" ? peers.find(peer) : peers.controllerOf(peer);
    if (controller !== undefined) return controller;
    throw invalidOption(`${describe(typeof peer === "string" ? peer : peer?.nodeName)} is not a peer of this node`);
  }

  #requireRunning(): void {
    if (!this.isRunning) throw new NodeError("ERR_DIAMETER_NODE_STATE", "The node is not running: call start() first");
  }

  #waitFor(
    options: WaitOptions,
    wanted: Peer | string | undefined,
    find: () => Peer | undefined,
  ): Promise<PeerConnection> {
    const poll = (): PeerConnection | undefined => {
      const peer = find();
      return peer?.isReady ? peer.connection : undefined;
    };
    return this.#core.waiters.until(poll, options, (timeout) => {
      const name = typeof wanted === "object" ? wanted.nodeName : (wanted ?? "any peer");
      const cause = typeof wanted === "object" ? wanted.lastError : undefined;
      const problem = `No connection with ${name} in ${timeout} s${cause ? `: ${cause.message}` : ""}`;
      return new NodeError("ERR_DIAMETER_PEER_UNAVAILABLE", problem, cause && { cause });
    });
  }
}
