// Starting and stopping a node, and what it does once a minute in between.
import { E_DISCONNECT_CAUSE_REBOOTING } from "../constants/index.js";
import type { Listener } from "../transport/index.js";
import type { NodeApplication } from "./requests/application-table.js";
import { type Check, checkOptions, is } from "./support/option-checks.js";
import { InputFirstTimer } from "./support/clock.js";
import { DISCONNECT_REASON_NODE_SHUTDOWN } from "./constants.js";
import type { NodeCore } from "./core.js";
import { NodeError } from "./errors.js";
import type { PeerController } from "./peers/peer-controller.js";
import { checkNodeSettings, type ListenerOptions } from "./settings.js";
import { useOverloadControl } from "./overload/control/index.js";
import { StoredAnswers } from "./duplicates/stored-answers.js";
import { listen } from "./connections/listen-and-dial.js";
import { onAbort } from "./support/waiting.js";

/** How to end connections. */
export interface StopOptions {
  /** Seconds to wait for the DPA and for answers still owed, before closing regardless. Default 180. */
  waitTimeout?: number | undefined;
  /** Close at once, without a DPR. */
  force?: boolean | undefined;
  /** Cuts the wait short, as if `waitTimeout` had passed. */
  signal?: AbortSignal | undefined;
  /** The DPR's Disconnect-Cause. Default: REBOOTING for `stop`, and DO_NOT_WANT_TO_TALK_TO_YOU for one peer. */
  disconnectCause?: number | undefined;
}

const STOP_CHECKS: Record<keyof StopOptions, Check> = {
  waitTimeout: is.secondsOrZero,
  force: is.boolean,
  signal: is.signal,
  disconnectCause: is.integer(0, 0x7fff_ffff),
};

const WAIT_TIMEOUT = 180;
/** A day of one snapshot a minute. */
const HISTORY_LENGTH = 1440;
const PORT_SETTINGS = { tcp: "tcpPort", tls: "tlsPort", sctp: "sctpPort" } as const;

export class Lifecycle {
  readonly listeners = new Set<Listener>();

  readonly #core: NodeCore;
  readonly #started = new Set<NodeApplication>();
  #starting: Promise<void> | undefined;
  #stopping: Promise<void> | undefined;
  #minuteTimer: NodeJS.Timeout | undefined;
  #stopOverloadControl: (() => void) | undefined;
  #stopDiscovery: (() => void) | undefined;
  #storedAnswers: StoredAnswers | undefined;

  constructor(core: NodeCore) {
    this.#core = core;
  }

  async start(): Promise<void> {
    if (this.#stopping !== undefined) await this.#stopping;
    if (this.#starting !== undefined) throw new NodeError("ERR_DIAMETER_NODE_STATE", "The node is already started");
    checkNodeSettings(this.#core.node);
    try {
      await (this.#starting = this.#bringUp());
    } catch (error) {
      await this.stop({ force: true });
      throw error;
    }
  }

  async stop(options: StopOptions): Promise<void> {
    checkOptions("stop", options, STOP_CHECKS);
    if (this.#starting === undefined) return;
    if (this.#stopping === undefined)
      this.#stopping = this.#takeDown(options).finally(() => (this.#stopping = undefined));
    // A second call may be in more of a hurry than the first.
    else await this.#closeAll(options);
    await this.#stopping;
  }

  async listen(options: ListenerOptions): Promise<Listener | undefined> {
    const listener = await listen(this.#core, options);
    if (listener === undefined) return undefined;
    const close = async (): Promise<void> => {
      if (this.listeners.delete(tracked)) await listener.close();
    };
    const tracked: Listener = { addresses: listener.addresses, port: listener.port, close };
    this.listeners.add(tracked);
    if (!this.#core.isRunning) await close();
    return tracked;
  }

  async startApplication(application: NodeApplication): Promise<void> {
    if (this.#started.has(application)) return;
    this.#started.add(application);
    await application.start();
  }

  /** Ends some peers' connections, and resolves once their sockets have closed. */
  async disconnect(controllers: PeerController[], reason: number, cause: number, options: StopOptions): Promise<void> {
    checkOptions("disconnectPeer", options, STOP_CHECKS);
    const peers = new Set(controllers.map(({ peer }) => peer));
    const isAll = reason === DISCONNECT_REASON_NODE_SHUTDOWN;
    const connections = [...this.#core.connections.values()].filter(({ peer }) => isAll || peers.has(peer!));
    const closed = Promise.all(connections.map((connection) => connection.whenClosed()));
    const giveUp = (): void => {
      for (const controller of controllers) controller.destroy(reason);
      for (const connection of connections) connection.destroy(reason);
    };
    const { waitTimeout = WAIT_TIMEOUT, force, signal, disconnectCause = cause } = options;
    if (force || signal?.aborted) giveUp();
    else for (const controller of controllers) controller.disconnect(reason, disconnectCause);
    const timer = new InputFirstTimer(waitTimeout, giveUp);
    const unwatch = signal && onAbort(signal, giveUp);
    await closed;
    timer.cancel();
    unwatch?.();
  }

  async #bringUp(): Promise<void> {
    const core = this.#core;
    const { node } = core;
    if (node.store !== this.#storedAnswers?.store) {
      core.inbound.duplicates.shared = this.#storedAnswers = node.store && new StoredAnswers(core, node.store);
    }
    if (node.discovery !== undefined) {
      const { startDiscovery } = await import("./discovery/index.js");
      this.#stopDiscovery = await startDiscovery(core, node.discovery);
    }
    if (node.overloadControl) this.#stopOverloadControl = await useOverloadControl(core, node.overloadControl);
    for (const { application } of core.applications.registrations) await this.startApplication(application);
    core.isRunning = true;
    for (const transport of ["tcp", "tls", "sctp"] as const) {
      const port = node[PORT_SETTINGS[transport]];
      if (port !== undefined) node[PORT_SETTINGS[transport]] = (await this.listen({ transport, port }))?.port;
    }
    for (const options of node.listenOn) await this.listen(options);
    this.#minuteTimer = setInterval(() => this.#everyMinute(), 60_000).unref();
    for (const controller of core.peers.controllers) if (controller.peer.persistent) controller.connect();
  }

  async #takeDown(options: StopOptions): Promise<void> {
    const core = this.#core;
    // No new request leaves from here on. Said again below, in case the start was still under way.
    core.isRunning = false;
    await this.#starting?.catch(() => {});
    core.isRunning = false;
    clearInterval(this.#minuteTimer);
    core.waiters.failAll(new NodeError("ERR_DIAMETER_NODE_STATE", "The node was stopped"));
    await Promise.all([...[...this.listeners].map((listener) => listener.close()), this.#closeAll(options)]);
    core.outbound.stop();
    this.#stopDiscovery?.();
    this.#stopDiscovery = undefined;
    core.inbound.stop();
    this.#stopOverloadControl?.();
    this.#stopOverloadControl = undefined;
    await this.#storedAnswers?.flush();
    for (const application of [...this.#started].reverse()) {
      try {
        await application.stop();
      } catch (error) {
        core.report(error);
      }
    }
    this.#started.clear();
    this.#starting = undefined;
  }

  async #closeAll(options: StopOptions): Promise<void> {
    const { acceptor, peers } = this.#core;
    acceptor.stop();
    await this.disconnect(peers.controllers, DISCONNECT_REASON_NODE_SHUTDOWN, E_DISCONNECT_CAUSE_REBOOTING, options);
  }

  #everyMinute(): void {
    const { node, statsLog } = this.#core;
    const { statistics, statisticsHistory } = node;
    if (statisticsHistory.push(statistics) > HISTORY_LENGTH) statisticsHistory.shift();
    if (node.statsLogging) statsLog?.info(`STATS=${JSON.stringify(statistics)}`);
    if (!node.peersLogging) return;
    const peers = [...node.peers.values()].map((peer) => {
      const { nodeName, realmName, isReady, disconnectReason, lastConnect, lastDisconnect, counters } = peer;
      return { nodeName, realmName, isReady, disconnectReason, lastConnect, lastDisconnect, counters };
    });
    statsLog?.info(`PEERS=${JSON.stringify(peers)}`);
  }
}
