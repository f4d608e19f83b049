// One machine of the simulated network, on which nodes are started, stopped and replaced.
import { type MemoryNetwork, Node, RelayApplication, SimpleThreadingApplication } from "ts-diameter";
// Loaded now, since a node would otherwise load it in real time.
import "../../../src/node/overload/control/stages.js";
import { controlTallyOf } from "../../../src/node/overload/control/tally.js";
import { grant, GY } from "../../support/nodes.js";
import { InjectedError, type Ledger } from "./ledger.js";
import type { Random } from "./random.js";

export const ACCESS = "access.example";
export const CORE = "core.example";
export const HANDLER_TIMEOUT = 20;

/** Each life of a host has one of these, so that agents also act for clients without it. */
const OVERLOAD_CONTROLS = [true, true, { algorithm: "rate" }, { reports: ["host", "realm", "peer"] }, false];

export interface World {
  readonly network: MemoryNetwork;
  readonly random: Random;
  readonly ledger: Ledger;
  /** Whether hosts have small limits, so that bursts overload them. */
  readonly isCramped: boolean;
  /** Whether one server must stay able to answer everything. */
  readonly hasSpare: boolean;
  /** Whether most hosts have overload control. */
  readonly hasOverloadControl: boolean;
  /** Seconds that a relay waits for an answer. */
  readonly relayTimeout: number;
  /** Once set, handlers are quick and sound. */
  isCalm: boolean;
}

export const sleep = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000));

export class Host {
  readonly name: string;
  readonly peers: { host: Host; isPersistent: boolean }[] = [];
  node: Node;
  app;
  isRestarting = false;
  /** Until this time, each handler takes 0.4 s. */
  slowUntil = 0;

  constructor(
    readonly world: World,
    label: string,
    readonly realm: string,
    readonly address: string,
    readonly isRelay = false,
  ) {
    this.name = `${label}.${realm}`;
  }

  /** Starts a new node, which knows nothing of the last one. */
  async start() {
    const { network, ledger, random, isCramped } = this.world;
    const node = (this.node = new Node(this.name, this.realm, {
      transport: network.transport(this.address),
      tcpPort: 3868,
      idleTimeout: 6,
      dwaTimeout: 2,
      // The same for all, so that both ends of a lost link dial at the same moment.
      reconnectWait: 2,
      handlerTimeout: this.isRelay ? undefined : HANDLER_TIMEOUT,
      overloadControl: this.world.hasOverloadControl && random.pick(OVERLOAD_CONTROLS),
      ...(isCramped && { maxIncomingRequestsPerPeer: 12, maxOutstandingRequests: 16, maxQueuedBytes: 64 * 1024 }),
    }));
    ledger.watch(node);
    const peers = this.peers.map(({ host, isPersistent }) =>
      node.addPeer(`aaa://${host.name}:3868`, host.realm, { ipAddresses: [host.address], isPersistent }),
    );
    this.app = this.isRelay
      ? new RelayApplication({ requestOptions: { timeout: this.world.relayTimeout } })
      : new SimpleThreadingApplication(GY, {
          maxThreads: this.world.hasSpare ? 0 : random.pick([0, 4, 4]),
          requestHandler: (app, request) => this.#handle(node, app, request),
        });
    node.addApplication(this.app);
    // With the relay as good a way as any, a request can reach one server by two paths.
    if (this.realm === ACCESS) node.addRoute({ realm: CORE, peers });
    await node.start();
  }

  /** @param stop - The options of `Node.stop`. */
  async restart(stop, downtime: number) {
    if (this.isRestarting) return;
    this.isRestarting = true;
    await this.node.stop(stop);
    this.requireIdle();
    this.world.ledger.require(this.node.connections.size === 0, `${this.name} has connections after its stop`);
    await sleep(downtime);
    await this.start();
    this.isRestarting = false;
  }

  /** Asks for fewer requests, or none, for a while. */
  async declareOverload(seconds: number) {
    const { random } = this.world;
    if (!this.node.overloadControl) return;
    const wish = random.pick([{ reduction: 50 }, { reduction: 100 }, { reduction: 80, rate: 1 }]);
    const end = this.node.reportOverload({
      ...wish,
      type: random.pick([undefined, undefined, "host", "realm", "peer"]),
    });
    await sleep(seconds);
    end();
  }

  requireIdle() {
    const { node } = this;
    const counts = [node, ...node.connections.values()].flatMap((each) => [
      each.outstandingRequests,
      each.unansweredRequests,
    ]);
    const isIdle = counts.every((count) => count === 0);
    this.world.ledger.require(isIdle, `${this.name} still counts requests: ${counts.join()}`);
    const inForce = Object.values(controlTallyOf(node).inForce?.() ?? {}).flatMap((counts) => Object.values(counts));
    this.world.ledger.require(!inForce.some(Boolean), `${this.name} still has overload reports: ${inForce.join()}`);
  }

  #handle(node, app, request) {
    const { random, ledger, isCalm } = this.world;
    const fails = !isCalm && random.chance(0.1);
    ledger.handled(node, request.sessionId, fails ? 5012 : 2001);
    const finish = () => {
      if (fails) throw new InjectedError();
      return grant(app, request);
    };
    if (performance.now() / 1000 < this.slowUntil) return sleep(0.4).then(finish);
    if (isCalm || random.chance(0.4)) return finish();
    return sleep(random.between(0, random.pick([0.05, 0.05, 1, 5, 1.5 * HANDLER_TIMEOUT]))).then(finish);
  }
}
