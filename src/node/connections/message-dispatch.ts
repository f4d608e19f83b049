import * as C from "../../constants/index.js";
import { DeviceWatchdogRequest } from "../../message/commands/index.js";
import type { Message } from "../../message/index.js";
import { errorAnswer } from "../requests/answers.js";
import { now, unixTime } from "../support/clock.js";
import type { PeerConnection } from "./peer-connection.js";
import * as K from "../constants.js";
import type { NodeCore } from "../core.js";
import type { Ending } from "./close-reasons.js";
import { asError, NodeError } from "../errors.js";
import { isPeerCommand } from "../requests/grammar-facts.js";
import { type Agreement, requireCertifiedIdentity } from "../peers/capabilities-exchange.js";
import { PAUSED_BY_HANDSHAKE } from "./message-io.js";
import type { Peer } from "../peers/peer.js";
import { echoingSessionId } from "../peers/session-echo.js";
import { UNABLE_TO_COMPLY } from "../result-codes.js";
import type { WatchdogState, WatchdogStatus } from "./watchdog-machine.js";
import { Watchdog, type WatchedLink } from "./watchdog.js";

/** What an open connection tells the peer that it belongs to. */
export interface ConnectionEvents {
  /** The connection has become ready, or has ceased to be. */
  onReadiness(): void;
  /** It is up, or answers again. */
  onUp(connection: PeerConnection): void;
  onSuspect(): void;
  onStateId(connection: PeerConnection, stateId: unknown): void;
}

/** A connection from its CEA to its end: in-band TLS, the watchdog, and handing each message to its place. */
export class OpenConnection implements WatchedLink {
  readonly connection: PeerConnection;
  readonly watchdog: Watchdog;
  /** Whether it has ever been ready. */
  wasUp = false;
  /** Whether a DPR has been answered, by either side. */
  isLeaving = false;

  readonly #core: NodeCore;
  readonly #peer: Peer;
  readonly #owner: ConnectionEvents;

  constructor(core: NodeCore, connection: PeerConnection, isReopening: boolean, owner: ConnectionEvents) {
    this.#core = core;
    this.connection = connection;
    this.#peer = connection.peer!;
    this.#owner = owner;
    this.watchdog = new Watchdog(this, isReopening);
    connection.messageHandler = (_, message) => this.#receive(message);
  }

  /** Whether answers are owed in either direction. */
  get isBusy(): boolean {
    return this.connection.outstandingRequests > 0 || this.connection.unansweredRequests > 0;
  }

  start({ inbandTls }: Agreement): void {
    const { connection } = this;
    const link = connection.link!;
    if (inbandTls === undefined) this.#establish();
    else {
      link.flush();
      link.transport.startTls!(inbandTls, connection.hostIdentity)
        .then(() => {
          requireCertifiedIdentity(connection, connection.hostIdentity);
          this.#establish();
        })
        .catch((error: unknown) => connection.destroy(K.DISCONNECT_REASON_FAILED_CONNECT_CE, asError(error)));
    }
    link.resume(PAUSED_BY_HANDSHAKE);
  }

  /** A DPR was sent or received: no new request is routed here, and the link will end for this reason. */
  beginDisconnect(ending: Ending): void {
    if (this.connection.isClosed) return;
    this.connection.ending = ending;
    this.#setState(K.PEER_DISCONNECTING);
  }

  idleTimeout(): number {
    return this.#peer.idleTimeout ?? this.#core.node.idleTimeout;
  }

  dwaTimeout(): number {
    return this.#peer.dwaTimeout ?? this.#core.node.dwaTimeout;
  }

  lastHeard(): number {
    const link = this.connection.link!;
    return link.isPausedByUser ? now() : link.lastHeard;
  }

  sendWatchdog(): void {
    const dwr = new DeviceWatchdogRequest();
    dwr.originStateId = this.connection.localCapabilities.originStateId;
    this.connection.dwrSentAt = now();
    this.#core.sendPeerRequest(this.connection, dwr);
    this.connection.link!.flushSoon();
  }

  onWatchdogState({ status, pending }: WatchdogState, previous: WatchdogStatus): void {
    const { connection } = this;
    const core = this.#core;
    if (connection.isClosed) return;
    const fields = { peer: this.#peer.nodeName };
    if (!pending) connection.dwrSentAt = undefined;
    if (status === "DOWN") {
      const error = new NodeError(
        "ERR_DIAMETER_PEER_UNAVAILABLE",
        `${connection.toString()} does not answer the watchdog`,
      );
      connection.destroy(K.DISCONNECT_REASON_DWA_TIMEOUT, error);
    } else if (connection.state === K.PEER_DISCONNECTING) {
      // While its last answers are awaited the link is watched only for its death, so that they can fail over.
    } else if (status === "SUSPECT") {
      this.#setState(K.PEER_SUSPECT);
      core.connectionLog?.warn(`${connection.toString()} is suspect: no DWA in ${this.dwaTimeout()} s`, fields);
      this.#owner.onSuspect();
      core.outbound.failOver(connection);
    } else if (status === "OKAY") {
      this.#setState(pending ? K.PEER_READY_WAITING_DWA : K.PEER_READY);
      if (previous === "OKAY") return;
      core.connectionLog?.info(`${connection.toString()} is ${this.wasUp ? "answering again" : "up"}`, fields);
      this.wasUp = true;
      this.#owner.onUp(connection);
    }
  }

  #establish(): void {
    const { connection } = this;
    const peer = this.#peer;
    if (connection.isClosed) return;
    const capabilities = connection.capabilities!;
    this.#core.peers.identify(peer, capabilities.originHost);
    peer.capabilities = capabilities;
    peer.lastConnect = unixTime();
    peer.disconnectReason = peer.lastError = undefined;
    if (!peer.hasFixedRealm) peer.realmName = capabilities.originRealm;
    this.#owner.onStateId(connection, capabilities.originStateId);
    this.watchdog.start();
  }

  #setState(state: number): void {
    const { connection } = this;
    const wasReady = connection.isReady;
    connection.state = state;
    if (connection.isReady !== wasReady) this.#owner.onReadiness();
  }

  /** Application messages skip the state table, whose Rcv-Message rows all say Process and change nothing. */
  #receive(message: Message): void {
    const { connection } = this;
    const { commandCode, isRequest } = message.header;
    const { counters } = this.#peer;
    if (isRequest) counters.requests++;
    else counters.answers++;
    if (commandCode === C.CMD_DEVICE_WATCHDOG && !isRequest) return this.#receiveDwa(message);
    if (connection.state === K.PEER_SUSPECT) this.watchdog.receivedOther();

    if (isPeerCommand(commandCode)) this.#receivePeerMessage(message);
    else if (isRequest) this.#core.inbound.receive(connection, message, this.isLeaving);
    else if (!this.#core.outbound.receive(connection, message)) {
      this.#core.log?.debug(`Nobody awaits ${message.name} from ${connection.toString()}`, {
        peer: this.#peer.nodeName,
        message,
      });
      this.#core.applications.forAnswer(connection, message)?.receiveAnswer(message);
    }
  }

  #receiveDwa(dwa: Message): void {
    this.#peer.counters.dwa++;
    this.#core.outbound.receive(this.connection, dwa);
    this.#core.node.receiveDwa(this.connection, dwa);
  }

  #receivePeerMessage(message: Message): void {
    const { connection } = this;
    const core = this.#core;
    const { commandCode, isRequest } = message.header;
    const { counters } = this.#peer;
    if (!isRequest) {
      if (commandCode === C.CMD_CAPABILITIES_EXCHANGE) return void counters.cea++;
      counters.dpa++;
      return core.node.receiveDpa(connection, message);
    }
    if (commandCode === C.CMD_CAPABILITIES_EXCHANGE) {
      counters.cer++;
      const refusal = errorAnswer(message, connection, UNABLE_TO_COMPLY, "Capabilities were already exchanged");
      return core.sendPeerAnswer(connection, message, echoingSessionId(message, refusal));
    }
    const isWatchdog = commandCode === C.CMD_DEVICE_WATCHDOG;
    counters[isWatchdog ? "dwr" : "dpr"]++;
    core.checker.validate(message);
    const fault = core.checker.refusalOf(message, connection);
    if (fault !== undefined) {
      connection.link!.countRefusal();
      const refusal = errorAnswer(message, connection, fault.resultCode, fault.message, fault.failedAvp);
      core.sendPeerAnswer(connection, message, echoingSessionId(message, refusal));
    } else if (isWatchdog) core.node.receiveDwr(connection, message);
    else core.node.receiveDpr(connection, message);
  }
}
