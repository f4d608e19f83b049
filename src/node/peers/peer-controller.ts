import * as C from "../../constants/index.js";
import { DisconnectPeerRequest } from "../../message/commands/index.js";
import type { Message } from "../../message/index.js";
import { makeAnswer, readOrSkip } from "../requests/answers.js";
import { after, unixTime } from "../support/clock.js";
import { PeerConnection } from "../connections/peer-connection.js";
import * as K from "../constants.js";
import type { NodeCore } from "../core.js";
import { type Ending, explain, failedExchange, failureOf } from "../connections/close-reasons.js";
import { asError, CapabilitiesError, NodeError } from "../errors.js";
import { acceptCea, type Agreement, type Offer, refuseCer, sendCea } from "./capabilities-exchange.js";
import { OpenConnection } from "../connections/message-dispatch.js";
import {
  type PeerAction,
  type PeerEvent,
  type PeerState,
  peerTransition,
  type Side,
  winsElection,
} from "./peer-machine.js";
import type { Peer } from "./peer.js";
import { ELECTION_LOST, SUCCESS } from "../result-codes.js";
import { dial } from "../connections/listen-and-dial.js";

/** How often a link that has exchanged DPR and DPA looks whether its last answers have passed, in seconds. */
const DRAIN_POLL = 0.01;

/** What came with an event. */
interface Input {
  readonly message?: Message;
  readonly offer?: Offer;
  readonly agreement?: Agreement;
  readonly ending?: Ending;
  readonly disconnectCause?: number;
}

/** Runs the peer state machine for one peer: turns what happens into its events, and carries out its actions. */
export class PeerController {
  readonly peer: Peer;
  state: PeerState = "Closed";
  /** How many connections and attempts have ended, for those who wait on the current one. */
  endings = 0;

  readonly #core: NodeCore;
  readonly #events: [PeerEvent, Input][] = [];
  #initiator: PeerConnection | undefined;
  #responder: Offer | undefined;
  #open: OpenConnection | undefined;
  #dialling: AbortController | undefined;
  #timer: NodeJS.Timeout | undefined;
  #retryTimer: NodeJS.Timeout | undefined;
  /** Who has asked that there be no connection. */
  #heldBy: "us" | "peer" | undefined;
  #lastFailure: "none" | "transport" | "watchdog" = "none";
  #stateId: number | undefined;

  constructor(core: NodeCore, peer: Peer) {
    this.#core = core;
    this.peer = peer;
  }

  /** Dials, unless there is a connection or an attempt already. */
  connect(): void {
    this.#heldBy = undefined;
    if (this.#core.isRunning && this.peer.endpoints.length > 0) this.#handle("Start");
  }

  /** Ends the connection with a DPR, and dials no more until `connect`. */
  disconnect(reason: number, disconnectCause: number): void {
    this.#heldBy = "us";
    clearTimeout(this.#retryTimer);
    this.#handle("Stop", { ending: { reason, error: undefined }, disconnectCause });
  }

  /** Ends the connection at once, and dials no more until `connect`. */
  destroy(reason: number): void {
    this.#heldBy = "us";
    clearTimeout(this.#retryTimer);
    if (this.#open === undefined) return this.#handle("Stop", { ending: { reason, error: undefined } });
    this.#open.connection.link!.flush();
    this.#open.connection.destroy(reason);
  }

  offer(offer: Offer): void {
    // A peer that has said goodbye and is back already has no more use for the old connection.
    if (this.#open?.isLeaving && !this.#open.isBusy) this.#open.connection.close();
    offer.connection.onEnd = undefined;
    this.#handle("R-Conn-CER", { offer });
  }

  receiveCea(connection: PeerConnection, cea: Message): void {
    if (connection !== this.#initiator || this.#open !== undefined) return;
    try {
      this.#handle("I-Rcv-CEA", { agreement: acceptCea(this.#core, connection, cea) });
    } catch (error) {
      const isRefusal = error instanceof CapabilitiesError;
      connection.close(
        isRefusal ? K.DISCONNECT_REASON_CER_REJECTED : K.DISCONNECT_REASON_FAILED_CONNECT_CE,
        asError(error),
      );
    }
  }

  receive(kind: "DWR" | "DWA" | "DPR" | "DPA", connection: PeerConnection, message: Message): void {
    const open = this.#open;
    if (open?.connection !== connection) return;
    const event: PeerEvent = `${sideOf(connection)}-Rcv-${kind}`;
    if (kind === "DWA" && this.state === "Closing") return open.watchdog.receivedDwa();
    if (kind !== "DPA") return this.#handle(event, { message });
    if (this.state !== "Closing") return;
    open.isLeaving = true;
    this.#whenIdle(0, () => this.#handle(event));
  }

  /** Sends a DWR now, unless one is unanswered. */
  probe(): void {
    this.#open?.watchdog.probe();
  }

  /** An action may cause an event, and so may a user's listener. Each waits until the one before is done. */
  #handle(event: PeerEvent, input: Input = {}): void {
    if (this.#events.push([event, input]) > 1) return;
    for (let next = this.#events[0]; next !== undefined; this.#events.shift(), next = this.#events[0]) {
      try {
        this.#step(...next);
      } catch (error) {
        this.#core.report(error);
        this.peer.connection?.destroy(K.DISCONNECT_REASON_UNKNOWN, asError(error));
        this.#responder?.connection.destroy(K.DISCONNECT_REASON_UNKNOWN, asError(error));
      }
    }
  }

  #step(event: PeerEvent, input: Input): void {
    const transition = peerTransition(this.state, event);
    if (transition === undefined) return;
    const [actions, next] = transition;
    const previous = this.state;
    const ending = this.#open?.connection.ending ?? input.ending;
    this.state = next;
    for (const action of actions) this.#act(action, input);
    if (next === previous) return;
    if (next === "I-Open") this.#opened(input.agreement!);
    else if (next === "R-Open") this.#opened(this.#responder!);
    else if (next === "Closing") this.#closing(input);
    else if (next === "Closed") this.#closed(ending!);
  }

  #act(action: PeerAction, input: Input): void {
    const core = this.#core;
    const open = this.#open;
    switch (action) {
      case "I-Snd-Conn-Req":
        return this.#dial();
      case "I-Snd-CER":
        return this.#sendCer(this.#initiator!);
      case "R-Accept":
        this.#responder = input.offer;
        return this.#adopt(input.offer!.connection);
      case "R-Reject":
        return this.#reject(input.offer!);
      case "Process-CER":
        this.peer.counters.cer++;
        return void this.peer.counters.requests++;
      case "R-Snd-CEA":
        return sendCea(core, this.#responder!);
      case "Elect": {
        const { originHost, hostIdentity } = this.#responder!.connection;
        return winsElection(originHost, hostIdentity) ? this.#handle("Win-Election") : undefined;
      }
      case "Process-DWA":
        open!.watchdog.receivedDwa();
        return this.#noteStateId(readOrSkip(input.message!, C.AVP_ORIGIN_STATE_ID));
      case "Process-DWR":
        return this.#noteStateId(readOrSkip(input.message!, C.AVP_ORIGIN_STATE_ID));
      case "I-Snd-DWA":
      case "R-Snd-DWA":
        return this.#confirm(input.message!, open!.connection.localCapabilities.originStateId);
      case "I-Snd-DPA":
      case "R-Snd-DPA":
        open!.isLeaving = true;
        return this.#confirm(input.message!, undefined);
      case "I-Snd-DPR":
      case "R-Snd-DPR":
        return core.sendPeerRequest(
          open!.connection,
          new DisconnectPeerRequest({ disconnectCause: input.disconnectCause }),
        );
      case "I-Disc":
        return this.#release("I");
      case "R-Disc":
        return this.#release("R");
      case "Cleanup":
      case "Error":
        this.#release("I", true);
        return this.#release("R", true);
      // The CEA was judged before it became an event, and application messages do not come this way.
      case "Process-CEA":
      case "Process":
      case "I-Snd-Message":
      case "R-Snd-Message":
        return;
    }
  }

  #dial(): void {
    const core = this.#core;
    const { capabilities } = this.peer.options;
    const connection = new PeerConnection(core, K.PEER_SEND, core.capabilities(undefined, capabilities));
    const { signal } = (this.#dialling = new AbortController());
    clearTimeout(this.#retryTimer);
    this.#initiator = this.peer.connection = connection;
    this.#adopt(connection);
    connection.messageHandler = (_, message) => this.#receiveFirst(connection, message);
    dial(core.node, this.peer, signal)
      .then(([transport, name]) => {
        if (connection.isClosed) return transport.destroy();
        connection.localCapabilities = core.capabilities(transport, capabilities);
        connection.attach(transport, name);
        this.#handle("I-Rcv-Conn-Ack");
      })
      .catch((error: unknown) => connection.destroy(K.DISCONNECT_REASON_FAILED_CONNECT, asError(error)));
  }

  #adopt(connection: PeerConnection): void {
    connection.peer = this.peer;
    connection.onEnd = (ending) => {
      const event: PeerEvent = connection.link ? `${sideOf(connection)}-Peer-Disc` : "I-Rcv-Conn-Nack";
      const wasLost = failureOf(ending.reason) === "transport";
      if (connection === this.#initiator) this.#dialling?.abort();
      this.#handle(event, {
        ending: wasLost && !this.#open ? failedExchange("it closed the connection", ending.error) : ending,
      });
    };
  }

  #sendCer(connection: PeerConnection): void {
    const timeout = this.peer.ceaTimeout ?? this.#core.node.ceaTimeout;
    this.#setTimer(timeout, () => this.#handle("Timeout", { ending: failedExchange(`no CEA in ${timeout} s`) }));
    this.#core.node.sendCer(connection);
  }

  #receiveFirst(connection: PeerConnection, message: Message): void {
    const { commandCode, isRequest } = message.header;
    if (commandCode !== C.CMD_CAPABILITIES_EXCHANGE || isRequest) {
      return this.#handle("I-Rcv-Non-CEA", { ending: failedExchange(`it sent command ${commandCode} before a CEA`) });
    }
    this.peer.counters.cea++;
    this.peer.counters.answers++;
    this.#core.node.receiveCea(connection, message);
  }

  #reject({ connection, cer }: Offer): void {
    const error = new CapabilitiesError(ELECTION_LOST, "There is already a connection with this Origin-Host");
    refuseCer(connection, cer, ELECTION_LOST, error.problem);
    connection.close(K.DISCONNECT_REASON_CER_REJECTED, error);
    this.#core.acceptor.reportRefusal(error, connection);
    // If the peer has rebooted, the old connection is dead without our knowing. A DWR finds out.
    this.probe();
  }

  #confirm(request: Message, stateId: number | undefined): void {
    const { connection } = this.#open!;
    const answer = makeAnswer(request, connection, SUCCESS);
    if (stateId !== undefined) answer.setValue(C.AVP_ORIGIN_STATE_ID, 0, stateId);
    this.#core.sendPeerAnswer(connection, request, answer);
  }

  #release(side: Side, isAbortive = false): void {
    const connection = side === "I" ? this.#initiator : this.#responder?.connection;
    if (side === "R") this.#responder = undefined;
    else {
      this.#initiator = undefined;
      this.#dialling?.abort();
    }
    if (connection === undefined) return;
    connection.onEnd = undefined;
    if (isAbortive && connection.queuedBytes === 0) connection.destroy();
    else connection.close();
  }

  #opened(agreement: Agreement): void {
    const { connection } = agreement;
    clearTimeout(this.#timer);
    clearTimeout(this.#retryTimer);
    if (connection.isReceiver) this.#release("I");
    if (this.#heldBy === "peer") this.#heldBy = undefined;
    // A client that comes back after merely losing its socket has nothing to prove to the side that accepts it.
    const isReopening = this.#lastFailure === "watchdog" || (this.#lastFailure === "transport" && connection.isSender);
    this.peer.connection = connection;
    this.#open = new OpenConnection(this.#core, connection, isReopening, (stateId) => this.#noteStateId(stateId));
    this.#open.start(agreement);
  }

  #closing({ ending, message: dpr }: Input): void {
    const { dpaTimeout } = this.#core.node;
    const cause = dpr && readOrSkip(dpr, C.AVP_DISCONNECT_CAUSE);
    // §5.4.3: only a peer that is rebooting wants to be dialled again.
    const isUnwelcome =
      cause === C.E_DISCONNECT_CAUSE_BUSY || cause === C.E_DISCONNECT_CAUSE_DO_NOT_WANT_TO_TALK_TO_YOU;
    if (isUnwelcome && !this.peer.alwaysReconnect) this.#heldBy ??= "peer";
    this.#open!.beginDisconnect(ending ?? { reason: K.DISCONNECT_REASON_DPR, error: undefined });
    this.#whenIdle(dpaTimeout, () => this.#handle("Timeout"));
  }

  /** Acts after `delay`, or later once no answer is owed. That comes, since each request has its own deadline. */
  #whenIdle(delay: number, action: () => void): void {
    if (delay === 0 && !this.#open!.isBusy) return action();
    this.#setTimer(delay || DRAIN_POLL, () => {
      // With no DPA in time, the peer could otherwise keep the link busy with new requests for ever.
      this.#open!.isLeaving = true;
      this.#whenIdle(0, action);
    });
  }

  #closed({ reason, error }: Ending): void {
    const core = this.#core;
    const { peer } = this;
    const open = this.#open;
    clearTimeout(this.#timer);
    open?.watchdog.stop();
    this.#open = peer.connection = undefined;
    peer.disconnectReason = reason;
    peer.lastError = error;
    peer.lastDisconnect = unixTime();
    this.endings++;
    if (open !== undefined) this.#lastFailure = failureOf(reason);
    if (core.isRunning && peer.persistent && !this.#heldBy) {
      this.#retryTimer = after(peer.reconnectWait, () => peer.persistent && this.connect());
    }
    core.peers.departed(this);
    core.readinessChanged();

    const name = open?.connection.toString() ?? peer.nodeName;
    if (open?.wasUp) {
      core.connectionLog?.[failureOf(reason) === "none" ? "info" : "warn"](
        `${name} is down: ${explain(reason, error)}`,
      );
      core.emit("peerDown", peer, reason, error);
    } else if (!this.#heldBy) {
      core.connectionLog?.warn(`Could not connect with ${name}: ${explain(reason, error)}`);
      core.emit("connectFailed", peer, error ?? new NodeError("ERR_DIAMETER_PEER_UNAVAILABLE", explain(reason, error)));
    }
    if (open !== undefined) core.outbound.failOver(open.connection);
  }

  /** §8.16. The first value seen is the baseline, and 0 says that nothing can be inferred. */
  #noteStateId(stateId: unknown): void {
    if (typeof stateId !== "number" || stateId === 0 || stateId === this.#stateId) return;
    const isRestart = this.#stateId !== undefined;
    this.#stateId = stateId;
    if (!isRestart) return;
    this.#core.inbound.duplicates.retire(this.peer.capabilities?.originHost ?? this.peer.nodeName);
    this.#core.connectionLog?.info(`${this.peer.nodeName} has restarted`);
    this.#core.emit("peerRestarted", this.peer);
  }

  #setTimer(delay: number, action: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = after(delay, action);
  }
}

function sideOf(connection: PeerConnection): Side {
  return connection.isSender ? "I" : "R";
}
