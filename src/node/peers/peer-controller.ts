import * as C from "../../constants/index.js";
import { type Ending, explain, failureOf } from "../connections/close-reasons.js";
import type { ConnectionEvents, OpenConnection } from "../connections/message-dispatch.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import type { NodeCore } from "../core.js";
import { NodeError } from "../errors.js";
import { after, now, unixTime } from "../support/clock.js";
import type { Offer } from "./capabilities-exchange.js";
import { MachineRunner, type RunnerEvents } from "./machine-runner.js";
import type { Peer } from "./peer.js";
import { RestartDetector } from "./restart-detector.js";

/**
 * One peer as a whole: it gives each connection a state machine, decides when to dial, and tells the node's listeners
 * when the first connection is up and when the last is down.
 */
export class PeerController implements RunnerEvents, ConnectionEvents {
  readonly peer: Peer;
  /** How often the peer was left with no connection and no attempt, for those who wait on the current one. */
  endings = 0;

  readonly #core: NodeCore;
  readonly #runners = new Set<MachineRunner>();
  readonly #restarts = new RestartDetector();
  #retryTimer: NodeJS.Timeout | undefined;
  /** Who has asked that there be no connection. A busy peer is still dialled for a request. */
  #heldBy: "us" | "peer" | "busy peer" | undefined;
  #lastFailure: "none" | "transport" | "watchdog" = "none";
  /** What the node's events last said of the peer. */
  #announced: "down" | "up" | "suspect" = "down";
  #redial: { readonly outcome: Promise<boolean>; readonly settle: (isReady: boolean) => void } | undefined;
  #redialledAt = -Infinity;

  constructor(core: NodeCore, peer: Peer) {
    this.#core = core;
    this.peer = peer;
  }

  /** Whether there is no connection, and no attempt at one. */
  get isClosed(): boolean {
    return this.#runners.size === 0;
  }

  runnerOf(connection: PeerConnection): MachineRunner | undefined {
    for (const runner of this.#runners) if (runner.connection === connection) return runner;
    return undefined;
  }

  /** Whether the node's user has asked that there be no connection. */
  get isSwitchedOff(): boolean {
    return this.#heldBy === "us";
  }

  /** Dials, unless there is a connection or an attempt already. */
  connect(): void {
    this.#hold(undefined);
    this.#dial();
  }

  /** Dials a peer that said BUSY, for a request that has nowhere else to go (RFC 6733 §5.4). See `PeerTable.redial`. */
  redial(): Promise<boolean> | undefined {
    if (this.#redial !== undefined) return this.#redial.outcome;
    const isDue = now() - this.#redialledAt >= this.peer.reconnectWait;
    if (this.#heldBy !== "busy peer" || !isDue || !this.peer.persistent || !this.#canDial()) return undefined;
    let settle!: (isReady: boolean) => void;
    const outcome = new Promise<boolean>((resolve) => (settle = resolve));
    this.#redial = { outcome, settle };
    this.#redialledAt = now();
    this.#dial();
    return outcome;
  }

  /** Ends every connection, or `only` one, with a DPR. A peer left without any is not dialled until `connect`. */
  disconnect(reason: number, disconnectCause: number, only?: MachineRunner): void {
    if (only === undefined || this.#runners.size === 1) this.#hold("us");
    for (const runner of only ? [only] : [...this.#runners]) runner.stop(reason, disconnectCause);
  }

  /** Ends every connection at once, and dials no more until `connect`. */
  destroy(reason: number): void {
    this.#hold("us");
    for (const runner of [...this.#runners]) runner.destroy(reason);
  }

  /** Takes an acceptable CER: into the election with our own dial, as a further connection, or to be refused. */
  offer(offer: Offer): void {
    const others = [...this.#runners];
    // A peer that has said goodbye and is back already has no more use for the old connection.
    const spent = others.filter(({ open }) => open?.isLeaving && !open.isBusy);
    const hasRoom = others.length - spent.length < this.#core.node.maxConnectionsPerPeer;
    const runner =
      others.find((each) => each.isDialling) ??
      (hasRoom ? new MachineRunner(this.#core, this) : others.find((each) => !spent.includes(each))!);
    this.#runners.add(runner);
    for (const { open } of spent) open?.connection.close();
    runner.offer(offer);
  }

  /** Sends a DWR on each connection, unless one is unanswered. */
  probe(): void {
    for (const { open } of this.#runners) open?.watchdog.probe();
  }

  onConnection(runner: MachineRunner): void {
    this.#runners.add(runner);
    clearTimeout(this.#retryTimer);
    if (runner.open !== undefined && this.#heldBy !== "us") this.#heldBy = undefined;
    this.#listConnections();
  }

  mustReopen(connection: PeerConnection): boolean {
    if (this.#announced === "up") return false;
    // A client that comes back after merely losing its socket has nothing to prove to the side that accepts it.
    return this.#lastFailure === "watchdog" || (this.#lastFailure === "transport" && connection.isSender);
  }

  onDpr(cause: unknown): void {
    if (this.peer.alwaysReconnect) return;
    // §5.4.3: only a peer that is rebooting wants to be dialled again.
    if (cause === C.E_DISCONNECT_CAUSE_BUSY) this.#heldBy ??= "busy peer";
    else if (cause === C.E_DISCONNECT_CAUSE_DO_NOT_WANT_TO_TALK_TO_YOU) this.#heldBy ??= "peer";
  }

  onStateId(connection: PeerConnection, stateId: unknown): void {
    const core = this.#core;
    const isAlone = ![...this.#runners].some(({ open }) => open !== undefined && open.connection !== connection);
    const verdict = this.#restarts.note(connection, stateId, isAlone, core.node.maxConnectionsPerPeer);
    if (verdict === "newcomer") {
      // It is another process of the peer, or else the other connections are dead. A DWR finds out.
      for (const { open } of this.#runners) if (open?.connection !== connection) open?.watchdog.probe();
    } else if (verdict === "restart") {
      core.inbound.duplicates.retire(this.peer.capabilities?.originHost ?? this.peer.nodeName);
      core.connectionLog?.info(`${this.peer.nodeName} has restarted`, { peer: this.peer.nodeName });
      core.emit("peerRestarted", this.peer);
    }
  }

  onReadiness(): void {
    this.#listConnections();
    if (this.peer.isReady) this.#endRedial();
    this.#core.readinessChanged();
  }

  onUp(connection: PeerConnection): void {
    const before = this.#announced;
    this.#announced = "up";
    if (before === "down") this.#core.emit("peerUp", this.peer, connection);
    else if (before === "suspect") this.#core.emit("peerRecovered", this.peer);
  }

  onSuspect(): void {
    if (this.#announced !== "up" || this.peer.isReady) return;
    this.#announced = "suspect";
    this.#core.emit("peerSuspect", this.peer);
  }

  onClosed(runner: MachineRunner, open: OpenConnection | undefined, { reason, error }: Ending): void {
    const core = this.#core;
    const { peer } = this;
    this.#runners.delete(runner);
    this.#listConnections();
    const remaining = [...this.#runners].flatMap((each) => (each.open?.wasUp ? each.open : []));
    if (open !== undefined) this.#restarts.closed(open.connection);
    if (remaining.length === 0) {
      peer.disconnectReason = reason;
      peer.lastError = error;
      peer.lastDisconnect = unixTime();
      if (open !== undefined) this.#lastFailure = failureOf(reason);
    }
    if (this.isClosed) this.#rest();
    // The DPR of one of the peer's processes does not speak for the others.
    else if (peer.isReady && this.#heldBy !== "us") this.#heldBy = undefined;
    core.readinessChanged();

    const name = open?.connection.toString() ?? peer.nodeName;
    const fields = { peer: peer.nodeName, error };
    if (open?.wasUp) {
      const level = failureOf(reason) === "none" ? "info" : "warn";
      core.connectionLog?.[level](`${name} is down: ${explain(reason, error)}`, fields);
      if (remaining.length === 0) {
        this.#announced = "down";
        core.emit("peerDown", peer, reason, error);
      } else if (remaining.some(({ watchdog }) => watchdog.status === "SUSPECT")) this.onSuspect();
    } else if (this.#heldBy !== "us") {
      core.connectionLog?.warn(`Could not connect with ${name}: ${explain(reason, error)}`, fields);
      core.emit("connectFailed", peer, error ?? new NodeError("ERR_DIAMETER_PEER_UNAVAILABLE", explain(reason, error)));
    }
    if (open !== undefined) core.outbound.failOver(open.connection);
  }

  #canDial(): boolean {
    return this.isClosed && this.#core.isRunning && this.peer.isDialled;
  }

  #dial(): void {
    if (this.#canDial()) new MachineRunner(this.#core, this).start();
  }

  #hold(by: "us" | undefined): void {
    this.#heldBy = by;
    if (by !== undefined) clearTimeout(this.#retryTimer);
    this.#core.peers.setResting(this.peer, false);
  }

  /** The last connection or attempt has ended. */
  #rest(): void {
    const { peer } = this;
    const { peers, isRunning } = this.#core;
    this.endings++;
    if (isRunning && peer.persistent && !this.#heldBy) {
      this.#retryTimer = after(peer.reconnectWait, () => peer.persistent && this.connect());
    }
    this.#endRedial();
    peers.departed(this);
  }

  #endRedial(): void {
    this.#core.peers.setResting(this.peer, this.#heldBy === "busy peer" && this.isClosed && this.peer.persistent);
    this.#redial?.settle(this.peer.isReady);
    this.#redial = undefined;
  }

  #listConnections(): void {
    const connections = [...this.#runners].flatMap(({ connection }) => connection ?? []);
    this.peer.connections = connections;
    this.peer.connection = connections.find(({ isReady }) => isReady) ?? connections[0];
  }
}
