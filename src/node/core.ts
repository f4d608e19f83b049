import { AVP_ORIGIN_HOST, AVP_ORIGIN_REALM } from "../constants/index.js";
import type { Message } from "../message/index.js";
import { Acceptor } from "./connections/acceptor.js";
import { resultOf } from "./requests/answers.js";
import { ApplicationTable } from "./requests/application-table.js";
import type { PeerConnection } from "./connections/peer-connection.js";
import { asError, NodeError } from "./errors.js";
import { combineObservers, type NodeEvents, type TrafficObserver } from "./telemetry/events.js";
import { Inbound } from "./requests/inbound.js";
import { Log, type Logger } from "./telemetry/log.js";
import type { Node } from "./node.js";
import { Outbound } from "./requests/outbound.js";
import { RateLimits } from "./overload/rate-limits.js";
import { Shedder } from "./overload/shedder.js";
import { PeerTable } from "./peers/peer-table.js";
import { Redirects } from "./routing/redirects.js";
import { RouteTable } from "./routing/route-table.js";
import { Router } from "./routing/router.js";
import type { Call } from "./requests/call.js";
import type { Exchange } from "./requests/exchange.js";
import { RequestChecker } from "./requests/request-checker.js";
import { POSITION, Stages } from "./requests/stages.js";
import { redialStage } from "./routing/redial.js";
import { retryOn } from "./routing/retry-on.js";
import { StickySessions } from "./routing/sticky-sessions.js";
import { PeerStats } from "./telemetry/statistics.js";
import { Waiters } from "./support/waiting.js";

/** The parts of one node, and the services that they share. */
export class NodeCore {
  readonly node: Node;
  readonly applications = new ApplicationTable();
  readonly peers = new PeerTable(this);
  readonly connections = new Map<string, PeerConnection>();
  readonly acceptor = new Acceptor(this);
  readonly routes = new RouteTable(this);
  readonly redirects = new Redirects(this);
  readonly router = new Router(this);
  readonly stages = new Stages();
  readonly checker = new RequestChecker(this);
  readonly shedder = new Shedder(this);
  readonly inbound = new Inbound(this);
  readonly outbound = new Outbound(this);
  readonly waiters = new Waiters();
  /** The statistics of all peers together, those that have been removed included. */
  readonly totals = new PeerStats();
  /** Undefined while nobody observes, so that the per-message path pays one comparison. */
  observer: Required<TrafficObserver> | undefined;
  /** Whether connections are made and taken: from `start` until `stop` is called. */
  isRunning = false;

  #observers: readonly TrafficObserver[] = [];
  #lastIdent = 0;
  #hasRateLimits = false;

  constructor(node: Node) {
    this.node = node;
    this.stages.add(this.redirects, POSITION.redirects);
    this.stages.add(retryOn, POSITION.redirects);
    this.stages.add(redialStage(this), POSITION.discovery);
    this.stages.add(new StickySessions(this), POSITION.choice);
  }

  /** Undefined without a logger, so that `log?.info(...)` formats nothing. */
  get log(): Log | undefined {
    return logTo(this.node.logger);
  }

  get connectionLog(): Log | undefined {
    return logTo(this.node.connectionLogger ?? this.node.logger);
  }

  get statsLog(): Log | undefined {
    return logTo(this.node.statsLogger ?? this.node.logger);
  }

  /** Emits an event. A listener that throws is reported, and disturbs neither the node nor the other listeners. */
  emit<E extends keyof NodeEvents>(event: E, ...details: NodeEvents[E]): void {
    const failed = (error: unknown): void => {
      if (event !== "handlerError") this.report(error);
    };
    for (const listener of this.node.rawListeners(event) as ((...details: unknown[]) => unknown)[]) {
      try {
        const result = listener.apply(this.node, details);
        if (result instanceof Promise) result.catch(failed);
      } catch (error) {
        failed(error);
      }
    }
  }

  /** Makes known an error that has no caller to go to. */
  report(thrown: unknown, request?: Message): void {
    const error = asError(thrown);
    this.log?.thrown(error, request);
    this.emit("handlerError", error, request);
  }

  /** Called for each peer that is given a `rateLimit`. */
  useRateLimits(): void {
    if (!this.#hasRateLimits) this.stages.add(new RateLimits(this), POSITION.overload);
    this.#hasRateLimits = true;
  }

  tellSettled(each: Exchange | Call): void {
    for (const stage of this.stages.settled ?? []) {
      try {
        stage.settled(each);
      } catch (error) {
        this.report(error, each.request);
      }
    }
  }

  observe(observer: TrafficObserver): () => void {
    const use = (observers: readonly TrafficObserver[]): void => {
      this.#observers = observers;
      this.observer = combineObservers(observers, (error) => this.report(error));
    };
    use([...this.#observers, observer]);
    return () => use(this.#observers.filter((each) => each !== observer));
  }

  /** Enters a new connection, and returns its `ident`. */
  register(connection: PeerConnection): string {
    const ident = (++this.#lastIdent).toString(16).padStart(12, "0");
    this.connections.set(ident, connection);
    return ident;
  }

  readinessChanged(): void {
    this.router.invalidate();
    this.routes.invalidate();
    this.waiters.check();
  }

  hasRoom(connection: PeerConnection): boolean {
    return connection.queuedBytes < this.node.maxQueuedBytes;
  }

  checkRoom(connection: PeerConnection): void {
    if (this.hasRoom(connection)) return;
    const problem = `${connection.queuedBytes} bytes are queued for ${connection.toString()}, which reaches maxQueuedBytes`;
    throw new NodeError("ERR_DIAMETER_OVERLOADED", problem);
  }

  /** Sends a CER, DWR or DPR. No limit holds these back. */
  sendPeerRequest(connection: PeerConnection, request: Message): void {
    request.setValue(AVP_ORIGIN_HOST, 0, connection.originHost);
    request.setValue(AVP_ORIGIN_REALM, 0, connection.originRealm);
    request.header.hopByHopIdentifier = connection.hopByHopSeq.nextSequence();
    request.header.endToEndIdentifier = this.node.endToEndSeq.nextSequence();
    connection.link!.write(request);
  }

  /** Sends a CEA, DWA or DPA. */
  sendPeerAnswer(connection: PeerConnection, request: Message, answer: Message): void {
    const link = connection.link!;
    link.write(answer);
    link.count.addRequest();
    link.count.addAnswer(request.name, resultOf(answer), link.lastHeard);
  }
}

function logTo(logger: Logger | undefined): Log | undefined {
  return logger && new Log(logger);
}
