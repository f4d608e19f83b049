import { abortable } from "../abortable.js";
import { admits, describe, isWildcard } from "../addresses.js";
import { milliseconds, TransportError } from "../errors.js";
import { StreamConnection } from "../stream-connection.js";
import type { Connection, ConnectOptions, Listener, ListenOptions, Transport } from "../transport.js";
import { Wire } from "./wire.js";

/** How a `MemoryNetwork` carries bytes. Give functions of a seeded generator for a run that can be repeated. */
export interface MemoryNetworkOptions {
  /** Seconds that a write or a connection attempt takes to arrive. Default 0, which uses no timer. */
  latency?: number | (() => number) | undefined;
  /** The most bytes in one read, to split messages as a real network does. Default 65,536. */
  readSize?: number | (() => number) | undefined;
}

/** One end of a `MemoryLink`. */
export interface MemoryEndpoint {
  readonly address: string;
  readonly port: number;
}

/** A connection as the network sees it, and the faults that can befall it. */
export interface MemoryLink {
  readonly client: MemoryEndpoint;
  readonly server: MemoryEndpoint;
  /** Resets both ends; bytes under way are lost. */
  cut(): void;
  /** Holds up everything in both directions, a close included, and tells neither end. */
  stall(): void;
  /** Ends a stall. Nothing was lost. */
  release(): void;
}

const FIRST_FREE_PORT = 49152;

/** A network within the process, for tests and simulations. It opens no socket, and works under fake timers. */
export class MemoryNetwork {
  readonly #options: MemoryNetworkOptions;
  readonly #listeners = new Map<string, ListenOptions>();
  readonly #links = new Map<MemoryLink, Wire[]>();
  readonly #partitions = new Map<string, [string, string]>();
  /** Connection attempts that wait for a partition to heal. */
  readonly #waiting = new Set<() => void>();
  #nextPort = FIRST_FREE_PORT;

  constructor(options: MemoryNetworkOptions = {}) {
    this.#options = options;
  }

  /** The links of which at least one end is open, oldest first. */
  get links(): MemoryLink[] {
    return [...this.#links.keys()];
  }

  /** The transport of a host on this network. It dials from `address`, and listens there unless told otherwise. */
  transport(address = "127.0.0.1"): Transport {
    return {
      name: "memory",
      listen: (options) => new Promise((resolve) => resolve(this.#listen(address, options))),
      connect: (options) => this.#connect(address, options),
    };
  }

  /** Stalls all links and connection attempts between two addresses, until `heal`. */
  partition(a: string, b: string): void {
    this.#partitions.set(pairKey(a, b), [a, b]);
  }

  /** Ends the partition between two addresses, those of one address, or all. */
  heal(a?: string, b?: string): void {
    for (const [key, pair] of this.#partitions) {
      if ([a, b].every((address) => address === undefined || pair.includes(address))) this.#partitions.delete(key);
    }
    for (const wires of this.#links.values()) for (const wire of wires) wire.wake();
    for (const retry of this.#waiting) retry();
  }

  #listen(home: string, options: ListenOptions): Listener {
    const named = options.addresses.map((address) => (isWildcard(address) ? home : address));
    const addresses = named.length > 0 ? [...new Set(named)] : [home];
    const isTaken = (port: number): boolean => addresses.some((address) => this.#listeners.has(`${address} ${port}`));
    let port = options.port || this.#freePort();
    while (options.port === 0 && isTaken(port)) port = this.#freePort();
    if (isTaken(port)) {
      throw new TransportError(
        "ERR_DIAMETER_LISTEN_FAILED",
        `Cannot listen on ${describe(addresses, port)}: the port is in use`,
      );
    }
    let keys = addresses.map((address) => `${address} ${port}`);
    for (const key of keys) this.#listeners.set(key, options);
    const close = (): Promise<void> => {
      for (const key of keys) this.#listeners.delete(key);
      keys = [];
      return Promise.resolve();
    };
    return { addresses, port, close };
  }

  async #connect(home: string, options: ConnectOptions): Promise<Connection> {
    const { host, port, signal } = options;
    const from = options.localAddresses?.find((address) => !isWildcard(address)) ?? home;
    const addresses = options.addresses?.length ? options.addresses : [host];
    await this.#travel(signal);
    for (;;) {
      signal?.throwIfAborted();
      const reachable = addresses.filter((address) => !this.#partitions.has(pairKey(from, address)));
      for (const address of reachable) {
        const listener = this.#listeners.get(`${address} ${port}`);
        if (listener)
          return this.#join(
            { address: from, port: options.localPort || this.#freePort() },
            { address, port },
            listener,
          );
      }
      if (reachable.length === addresses.length) {
        throw new TransportError(
          "ERR_DIAMETER_CONNECT_FAILED",
          `Cannot connect to ${describe([host], port)}: nothing listens there`,
        );
      }
      await this.#nextHeal(signal);
    }
  }

  async #travel(signal: AbortSignal | undefined): Promise<void> {
    const delay = this.#delay();
    if (delay === 0) return;
    let timer: NodeJS.Timeout | undefined;
    await abortable(new Promise((resolve) => (timer = setTimeout(resolve, delay))), signal).finally(() => {
      clearTimeout(timer);
    });
  }

  async #nextHeal(signal: AbortSignal | undefined): Promise<void> {
    let retry!: () => void;
    const healed = new Promise<void>((resolve) => this.#waiting.add((retry = resolve)));
    await abortable(healed, signal).finally(() => this.#waiting.delete(retry));
  }

  #join(client: MemoryEndpoint, server: MemoryEndpoint, listener: ListenOptions): Connection {
    const route = pairKey(client.address, server.address);
    let stalled = false;
    const wires = Wire.pair({
      delay: () => this.#delay(),
      readSize: () => Math.max(1, Math.floor(sample(this.#options.readSize ?? 65536))),
      isStalled: () => stalled || this.#partitions.has(route),
    });
    const link: MemoryLink = {
      client,
      server,
      cut: () => wires.forEach((wire) => wire.destroy(new Error("the link was cut"))),
      stall: () => void (stalled = true),
      release: () => {
        stalled = false;
        for (const wire of wires) wire.wake();
      },
    };
    this.#links.set(link, wires);
    for (const wire of wires) wire.once("close", () => wires.every((end) => end.destroyed) && this.#links.delete(link));

    const dialled = connectionOver(wires[0], client, server);
    if (admits(listener, client.address)) listener.onConnection(connectionOver(wires[1], server, client));
    else wires[1].destroy();
    return dialled;
  }

  #delay(): number {
    return milliseconds("latency", sample(this.#options.latency ?? 0));
  }

  #freePort(): number {
    if (this.#nextPort > 65535) this.#nextPort = FIRST_FREE_PORT;
    return this.#nextPort++;
  }
}

function connectionOver(wire: Wire, local: MemoryEndpoint, remote: MemoryEndpoint): Connection {
  return new StreamConnection(wire, {
    localAddresses: [local.address],
    localPort: local.port,
    remoteAddresses: [remote.address],
    remotePort: remote.port,
  });
}

function pairKey(a: string, b: string): string {
  return a < b ? `${a} ${b}` : `${b} ${a}`;
}

function sample(value: number | (() => number)): number {
  return typeof value === "function" ? value() : value;
}
