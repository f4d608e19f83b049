import * as C from "../../constants/index.js";
import { DisconnectPeerRequest } from "../../message/commands/index.js";
import type { Message } from "../../message/index.js";
import { makeAnswer, readOrSkip } from "../requests/answers.js";
import { InputFirstTimer } from "../support/clock.js";
import { PeerConnection } from "../connections/peer-connection.js";
import * as K from "../constants.js";
import type { NodeCore } from "../core.js";
import { type Ending, failedExchange, failureOf } from "../connections/close-reasons.js";
import { asError, CapabilitiesError } from "../errors.js";
import { acceptCea, type Agreement, type Offer, refuseCer, sendCea } from "./capabilities-exchange.js";
import { advertise, applicationsFor } from "./advertising.js";
import { type ConnectionEvents, OpenConnection } from "../connections/message-dispatch.js";
import {
  type PeerAction,
  type PeerEvent,
  type PeerState,
  peerTransition,
  type Side,
  winsElection,
} from "./peer-machine.js";
import type { Capabilities } from "./capabilities.js";
import type { Peer } from "./peer.js";
import { echoingSessionId } from "./session-echo.js";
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

/** What a state machine asks and tells the peer that it belongs to. */
export interface RunnerEvents {
  readonly peer: Peer;
  /** The runner has a new `connection`. */
  onConnection(runner: MachineRunner): void;
  /** Whether a connection must answer three DWRs before it gets requests (RFC 3539 §3.4.1). */
  mustReopen(connection: PeerConnection): boolean;
  /** The peer has sent a DPR, with this Disconnect-Cause. */
  onDpr(cause: unknown): void;
  onClosed(runner: MachineRunner, open: OpenConnection | undefined, ending: Ending): void;
  probe(): void;
}

/** Runs the peer state machine for one connection: turns what happens into its events, and carries out its actions. */
export class MachineRunner {
  /** From the CEA to the close. */
  open: OpenConnection | undefined;

  readonly #core: NodeCore;
  readonly #owner: RunnerEvents & ConnectionEvents;
  readonly #peer: Peer;
  readonly #events: [PeerEvent, Input][] = [];
  #state: PeerState = "Closed";
  #initiator: PeerConnection | undefined;
  #responder: Offer | undefined;
  #dialling: AbortController | undefined;
  #timer: InputFirstTimer | undefined;

  constructor(core: NodeCore, owner: RunnerEvents & ConnectionEvents) {
    this.#core = core;
    this.#owner = owner;
    this.#peer = owner.peer;
  }

  /** The open connection, or else the one being dialled. */
  get connection(): PeerConnection | undefined {
    return this.open?.connection ?? this.#initiator;
  }

  /** Whether a CER from the peer would start an election. */
  get isDialling(): boolean {
    return this.#state === "Wait-Conn-Ack" || this.#state === "Wait-I-CEA";
  }

  start(): void {
    this.#handle("Start");
  }

  /** Ends the connection with a DPR. */
  stop(reason: number, disconnectCause: number): void {
    this.#handle("Stop", { ending: { reason, error: undefined }, disconnectCause });
  }

  destroy(reason: number): void {
    if (this.open === undefined) return this.#handle("Stop", { ending: { reason, error: undefined } });
    this.open.connection.link!.flush();
    this.open?.connection.destroy(reason);
  }

  offer(offer: Offer): void {
    offer.connection.onEnd = undefined;
    this.#handle("R-Conn-CER", { offer });
  }

  receiveCea(connection: PeerConnection, cea: Message): void {
    if (connection !== this.#initiator || this.open !== undefined) return;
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
    const open = this.open;
    if (open?.connection !== connection) return;
    const event: PeerEvent = `${sideOf(connection)}-Rcv-${kind}`;
    if (kind === "DWA" && this.#state === "Closing") return open.watchdog.receivedDwa();
    if (kind !== "DPA") return this.#handle(event, { message });
    if (this.#state !== "Closing") return;
    open.isLeaving = true;
    this.#whenIdle(0, () => this.#handle(event));
  }

  /** An action may cause an event, and so may a user's listener. Each waits until the one before is done. */
  #handle(event: PeerEvent, input: Input = {}): void {
    if (this.#events.push([event, input]) > 1) return;
    for (let next = this.#events[0]; next !== undefined; this.#events.shift(), next = this.#events[0]) {
      try {
        this.#step(...next);
      } catch (error) {
        this.#core.report(error);
        this.connection?.destroy(K.DISCONNECT_REASON_UNKNOWN, asError(error));
        this.#responder?.connection.destroy(K.DISCONNECT_REASON_UNKNOWN, asError(error));
      }
    }
  }

  #step(event: PeerEvent, input: Input): void {
    const transition = peerTransition(this.#state, event);
    if (transition === undefined) return;
    const [actions, next] = transition;
    const previous = this.#state;
    const ending = this.open?.connection.ending ?? input.ending;
    this.#state = next;
    for (const action of actions) this.#act(action, input);
    if (next === previous) return;
    if (next === "I-Open") this.#opened(input.agreement!);
    else if (next === "R-Open") this.#opened(this.#responder!);
    else if (next === "Closing") this.#closing(input);
    else if (next === "Closed") this.#closed(ending!);
  }

  #act(action: PeerAction, input: Input): void {
    const core = this.#core;
    const open = this.open;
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
        this.#peer.counters.cer++;
        return void this.#peer.counters.requests++;
      case "R-Snd-CEA":
        return sendCea(core, this.#responder!);
      case "Elect": {
        const { originHost, hostIdentity } = this.#responder!.connection;
        return winsElection(originHost, hostIdentity) ? this.#handle("Win-Election") : undefined;
      }
      case "Process-DWA":
        open!.watchdog.receivedDwa();
        return this.#owner.onStateId(open!.connection, readOrSkip(input.message!, C.AVP_ORIGIN_STATE_ID));
      case "Process-DWR":
        return this.#owner.onStateId(open!.connection, readOrSkip(input.message!, C.AVP_ORIGIN_STATE_ID));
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
    const peer = this.#peer;
    const capabilities = (addresses: readonly string[]): Capabilities =>
      advertise(core, applicationsFor(core, peer, true), addresses, peer.options.capabilities);
    const connection = (this.#initiator = new PeerConnection(core, K.PEER_SEND, capabilities([])));
    const { signal } = (this.#dialling = new AbortController());
    this.#owner.onConnection(this);
    this.#adopt(connection);
    connection.messageHandler = (_, message) => this.#receiveFirst(connection, message);
    dial(core, peer, signal)
      .then(([transport, name]) => {
        if (connection.isClosed) return transport.destroy();
        connection.localCapabilities = capabilities(transport.localAddresses);
        connection.attach(transport, name);
        this.#handle("I-Rcv-Conn-Ack");
      })
      .catch((error: unknown) => connection.destroy(K.DISCONNECT_REASON_FAILED_CONNECT, asError(error)));
  }

  #adopt(connection: PeerConnection): void {
    connection.peer = this.#peer;
    connection.onEnd = (ending) => {
      const event: PeerEvent = connection.link ? `${sideOf(connection)}-Peer-Disc` : "I-Rcv-Conn-Nack";
      const wasLost = failureOf(ending.reason) === "transport";
      if (connection === this.#initiator) this.#dialling?.abort();
      this.#handle(event, {
        ending: wasLost && !this.open ? failedExchange("it closed the connection", ending.error) : ending,
      });
    };
    // A listener that heard of the old connection's end may have closed the new one already.
    if (connection.isClosed) connection.onEnd(connection.ending!);
  }

  #sendCer(connection: PeerConnection): void {
    const timeout = this.#peer.ceaTimeout ?? this.#core.node.ceaTimeout;
    this.#setTimer(timeout, () => this.#handle("Timeout", { ending: failedExchange(`no CEA in ${timeout} s`) }));
    this.#core.node.sendCer(connection);
    connection.link!.flushSoon();
  }

  #receiveFirst(connection: PeerConnection, message: Message): void {
    const { commandCode, isRequest } = message.header;
    if (commandCode !== C.CMD_CAPABILITIES_EXCHANGE || isRequest) {
      return this.#handle("I-Rcv-Non-CEA", { ending: failedExchange(`it sent command ${commandCode} before a CEA`) });
    }
    this.#peer.counters.cea++;
    this.#peer.counters.answers++;
    this.#core.node.receiveCea(connection, message);
  }

  #reject({ connection, cer }: Offer): void {
    const problem = "There is already a connection with this Origin-Host";
    const limit = `maxConnectionsPerPeer is ${this.#core.node.maxConnectionsPerPeer}`;
    const error = new CapabilitiesError(ELECTION_LOST, `${problem}, and ${limit}`);
    refuseCer(connection, cer, ELECTION_LOST, problem);
    connection.close(K.DISCONNECT_REASON_CER_REJECTED, error);
    this.#core.acceptor.reportRefusal(error, connection);
    // If the peer has rebooted, the old connection is dead without our knowing. A DWR finds out.
    this.#owner.probe();
  }

  #confirm(request: Message, stateId: number | undefined): void {
    const { connection } = this.open!;
    const answer = makeAnswer(request, connection, SUCCESS);
    if (stateId !== undefined) answer.setValue(C.AVP_ORIGIN_STATE_ID, 0, stateId);
    this.#core.sendPeerAnswer(connection, request, echoingSessionId(request, answer));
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
    this.#timer?.cancel();
    if (connection.isReceiver) this.#release("I");
    this.open = new OpenConnection(this.#core, connection, this.#owner.mustReopen(connection), this.#owner);
    this.#owner.onConnection(this);
    this.open.start(agreement);
  }

  #closing({ ending, message: dpr }: Input): void {
    if (dpr !== undefined) this.#owner.onDpr(readOrSkip(dpr, C.AVP_DISCONNECT_CAUSE));
    this.open!.beginDisconnect(ending ?? { reason: K.DISCONNECT_REASON_DPR, error: undefined });
    this.#whenIdle(this.#core.node.dpaTimeout, () => this.#handle("Timeout"));
  }

  /** Acts after `delay`, or later once no answer is owed. That comes, since each request has its own deadline. */
  #whenIdle(delay: number, action: () => void): void {
    if (delay === 0 && !this.open!.isBusy) return action();
    this.#setTimer(delay || DRAIN_POLL, () => {
      // With no DPA in time, the peer could otherwise keep the link busy with new requests for ever.
      this.open!.isLeaving = true;
      this.#whenIdle(0, action);
    });
  }

  #closed(ending: Ending): void {
    const { open } = this;
    this.#timer?.cancel();
    open?.watchdog.stop();
    this.open = undefined;
    this.#owner.onClosed(this, open, ending);
  }

  #setTimer(delay: number, action: () => void): void {
    this.#timer?.cancel();
    this.#timer = new InputFirstTimer(delay, action);
  }
}

function sideOf(connection: PeerConnection): Side {
  return connection.isSender ? "I" : "R";
}
