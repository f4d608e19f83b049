// Two gateways, a relay and two servers on a network that fails at random, in simulated time.
//
//   gw1 ═══ ocs1, ocs2        ═══  both ends dial
//   gw1, gw2 ──▶ dra ═══ ocs1, ocs2
import { MemoryNetwork, ReAuthRequest } from "ts-diameter";
import { vi } from "vitest";
import { ccr } from "../../support/nodes.js";
import { ACCESS, CORE, HANDLER_TIMEOUT, Host, sleep, type World } from "./host.js";
import { Ledger, seconds } from "./ledger.js";
import { Random } from "./random.js";

/** Seconds of faults. */
const STORM = 40;
/** The longest that a fault lasts. */
const OUTAGE = 15;
/** A timeout that leaves room for several failovers. */
const PATIENT = 120;

/**
 * With `"one server"`, faults befall ocs1 alone, and so each of gw1's requests must be answered.
 * With `"everything"`, a request may also fail, in the ways that `sendRequest` documents.
 * `"overload control"` is the same, with more storms, and with reports that are measured or declared.
 */
export type Victims = "one server" | "everything" | "overload control";

class Simulation implements World {
  readonly random: Random;
  readonly ledger = new Ledger();
  readonly network: MemoryNetwork;
  readonly isCramped: boolean;
  readonly relayTimeout: number;
  isCalm = false;
  readonly hasSpare: boolean;
  readonly hasOverloadControl: boolean;
  readonly #hosts: Host[];
  readonly #victims: Host[];
  readonly #pairs: [Host, Host][] = [];
  #requests = 0;

  constructor(seed: number, victims: Victims) {
    const random = (this.random = new Random(seed));
    const [latency, readSize] = [random.pick([0, 0.002, 0.05, 0.3]), random.pick([100, 1500, 65_536])];
    const isJittery = random.chance(0.5);
    this.network = new MemoryNetwork({
      latency: () => (isJittery ? random.between(0, latency) : latency),
      readSize: () => random.between(1, readSize),
    });
    this.hasSpare = victims === "one server";
    this.hasOverloadControl = victims === "overload control";
    this.relayTimeout = this.hasSpare ? PATIENT / 2 : 30;
    this.isCramped = !this.hasSpare && random.chance(0.3);
    const [gw1, gw2, dra, ocs1, ocs2] = (this.#hosts = [
      new Host(this, "gw1", ACCESS, "192.0.2.1"),
      new Host(this, "gw2", ACCESS, "192.0.2.2"),
      new Host(this, "dra", "transit.example", "192.0.2.3", true),
      new Host(this, "ocs1", CORE, "192.0.2.4"),
      new Host(this, "ocs2", CORE, "192.0.2.5"),
    ]);
    this.#victims = this.hasSpare ? [ocs1] : this.#hosts;
    for (const gateway of [gw1, gw2]) this.#join(gateway, dra, false);
    for (const server of [ocs1, ocs2]) for (const host of [gw1, dra]) this.#join(host, server, true);
  }

  async run() {
    const { random, ledger, network } = this;
    await Promise.all(this.#hosts.map((host) => host.start()));
    await advance(5);
    this.#requireOneLinkEach();

    for (const end = seconds() + STORM; seconds() < end;) {
      if (random.chance(0.3)) this.#injectFault();
      if (this.hasOverloadControl && random.chance(0.3)) this.#overload();
      for (let burst = random.pick([1, 1, 2, 20]); burst > 0; burst--) void this.#sendRisky();
      await advance(random.between(0, random.pick([0, 0.01, 0.5, 4])));
    }

    this.isCalm = true;
    await advance(PATIENT + 1);
    ledger.requireAllSettled();
    this.#requireOneLinkEach();
    for (const host of this.#hosts) host.requireIdle();

    // The stack is as good as new, and a stop under load loses nothing that was accepted.
    for (const host of this.#hosts.filter(({ isRelay }) => !isRelay)) {
      const served = this.#send(host, 5);
      void served.then((outcome) => ledger.require(outcome === 2001, `${host.name} got ${outcome} after the faults`));
    }
    await advance(5);
    this.isCalm = false;
    for (let burst = 10; burst > 0; burst--) void this.#sendRisky();
    let running = this.#hosts.length;
    for (const { node } of this.#hosts) {
      void sleep(random.pick([0, 0, 0.1, 1])).then(() => node.stop().then(() => running--));
    }
    // Long enough for the slowest handler, and too short for a forgotten request timer to run out unseen.
    await advance(2 * HANDLER_TIMEOUT);
    ledger.require(running === 0, `${running} nodes have not stopped`);
    ledger.requireAllSettled();
    for (const host of this.#hosts) host.requireIdle();
    ledger.countOverloadControl();
    ledger.require(network.links.length === 0, `${network.links.length} links are left`);
    ledger.require(vi.getTimerCount() === 0, `${vi.getTimerCount()} timers are left`);
  }

  #join(dialler: Host, other: Host, bothDial: boolean) {
    dialler.peers.push({ host: other, isPersistent: true });
    other.peers.push({ host: dialler, isPersistent: bothDial });
    this.#pairs.push([dialler, other]);
  }

  #injectFault() {
    const { random, network } = this;
    const victim = random.pick(this.#victims);
    const other = random.pick(victim.peers).host;
    const link = random.pick(this.#linksBetween(victim, other));
    const later = (action) => void sleep(random.between(0, OUTAGE)).then(action);
    // Origin-State-Id and the End-to-End ids tell two lives of a host apart by the second.
    const restart = (stop) => void victim.restart(stop, random.between(1, 5));
    const faults = {
      cut: () => link?.cut(),
      stall() {
        link?.stall();
        later(() => link?.release());
      },
      "stall for ever": () => link?.stall(),
      partition() {
        network.partition(victim.address, other.address);
        later(() => network.heal(victim.address, other.address));
      },
      storm: () => void this.#storm(victim),
      crash: () => restart({ force: true }),
      restart: () => restart({ waitTimeout: random.pick([0.1, 3, 60]) }),
      "silence after a DPR"() {
        restart({ waitTimeout: 5 });
        void sleep(0.5).then(() => link?.stall());
      },
      disconnect() {
        const { node } = victim;
        const redial = () => node.connectPeer(other.name).catch(() => {});
        void node.disconnectPeer(other.name, { disconnectCause: 0, waitTimeout: 5 }).then(redial);
      },
    };
    const name = random.pick(Object.keys(faults));
    this.ledger.count(name);
    faults[name]();
    // A link that never recovers must still leave the network, once both its nodes have given it up.
    if (link) void sleep(PATIENT).then(() => link.release());
  }

  #overload() {
    const { random } = this;
    const victim = random.pick(this.#hosts.slice(2));
    if (random.chance(0.3)) void this.#storm(victim);
    else void victim.declareOverload(random.between(0, OUTAGE));
  }

  /** Slows a server down to ten requests a second, and sends it four times as many from the second gateway. */
  async #storm(victim: Host) {
    if (victim.realm !== CORE) return;
    const gateway = this.#hosts[1];
    victim.slowUntil = seconds() + 4;
    for (; seconds() < victim.slowUntil; await sleep(0.025)) {
      void this.#send(gateway, 2, { retryOn: this.random.pick([[], [3004]]) }, victim.name);
    }
  }

  async #sendRisky() {
    const { random, ledger } = this;
    const from = random.pick(this.#hosts.filter(({ isRelay }) => !isRelay));
    if (this.hasSpare && from === this.#hosts[0] && from.node.isRunning) {
      const outcome = await this.#send(from, PATIENT);
      const mayFail = !this.#hosts.every((host) => this.#victims.includes(host) || host.node.isRunning);
      ledger.require(mayFail || [2001, 5012].includes(outcome), `${from.name} got ${outcome} with a server up`);
    } else if (random.chance(0.15)) {
      const controller = new AbortController();
      void sleep(random.between(0, random.pick([0, 0.1, 5]))).then(() => controller.abort({ code: "ABORTED" }));
      await this.#send(from, PATIENT, { signal: controller.signal });
    } else
      await this.#send(from, random.pick([0.5, 5, 30, PATIENT]), {
        failover: random.chance(0.9),
        retryOn: random.pick([undefined, [3002, 3004]]),
      });
  }

  /** A gateway sends a CCR to either server, and a server a RAR to one gateway. */
  #send(from: Host, timeout: number, options = {}, destinationHost?: string) {
    const { random } = this;
    const sessionId = `${from.name};1;${++this.#requests}`;
    const gateway = random.pick(this.#hosts.filter(({ realm }) => realm === ACCESS)).name;
    const request =
      from.realm === ACCESS
        ? ccr({ sessionId, destinationRealm: CORE, destinationHost })
        : new ReAuthRequest({ sessionId, destinationRealm: ACCESS, destinationHost: gateway, reAuthRequestType: 0 });
    if (this.isCramped && random.chance(0.05)) request.userName = "x".repeat(40_000);
    return this.ledger.follow(sessionId, timeout, () => from.app.sendRequest(request, { timeout, ...options }));
  }

  #linksBetween(a: Host, b: Host) {
    const ends = [a.address, b.address];
    return this.network.links.filter(({ client, server }) =>
      [client, server].every((end) => ends.includes(end.address)),
    );
  }

  #requireOneLinkEach() {
    for (const [a, b] of this.#pairs) {
      const links = this.#linksBetween(a, b).length;
      const isReady = a.node.peers.get(b.name)!.isReady && b.node.peers.get(a.name)!.isReady;
      this.ledger.require(links === 1 && isReady, `${a.name} and ${b.name} have ${links} links, ready: ${isReady}`);
    }
    for (const { name, node, peers } of this.#hosts) {
      this.ledger.require(node.connections.size === peers.length, `${name} has ${node.connections.size} connections`);
    }
  }
}

const advance = (time: number) => vi.advanceTimersByTimeAsync(time * 1000);

/** Runs one seed under fake timers. The same seed gives the same run. */
export async function simulate(seed: number, victims: Victims): Promise<Ledger> {
  vi.useFakeTimers({ now: new Date("2030-01-01") });
  const simulation = new Simulation(seed, victims);
  const jitter = vi.spyOn(Math, "random").mockImplementation(() => simulation.random.next());
  try {
    await simulation.run();
  } finally {
    jitter.mockRestore();
    vi.useRealTimers();
  }
  return simulation.ledger;
}
