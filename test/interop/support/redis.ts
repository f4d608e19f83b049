import { setTimeout as sleep } from "node:timers/promises";
import { Redis } from "ioredis";
import type { Credentials } from "../../transport/support/certificates.js";
import { Daemon, freePort } from "./daemon.js";

/** A running redis-server on 127.0.0.1, which keeps nothing on disk. */
export class RedisServer extends Daemon {
  port = 0;

  /**
   * @param port - That of an earlier one, to take its place.
   * @param tls - With these it speaks only TLS, and demands a client's certificate.
   */
  static async start({ port = 0, args = [] as string[], tls = undefined as Credentials | undefined } = {}) {
    const server = new RedisServer();
    server.port = port || (await freePort());
    const files = tls && server.credentialFiles(tls);
    const listen = files
      ? ["--port", "0", "--tls-port", `${server.port}`, "--tls-key-file", files.key, "--tls-cert-file", files.cert]
      : ["--port", `${server.port}`];
    if (files) listen.push("--tls-ca-cert-file", files.ca);
    server.spawn("redis-server", ["--bind", "127.0.0.1", ...listen, "--dir", server.folder, "--save", "", ...args]);
    await server.waitFor(/Ready to accept connections/).catch(async (error: unknown) => {
      await server.stop();
      throw error;
    });
    return server;
  }

  get url() {
    return `redis://127.0.0.1:${this.port}`;
  }
}

const REPLICATING = ["--repl-diskless-sync-delay", "0"];

async function until(isDone: () => Promise<unknown>) {
  for (const deadline = performance.now() + 90_000; !(await isDone()); await sleep(50)) {
    if (performance.now() > deadline) throw new Error(`Redis never got to ${isDone.toString()}`);
  }
}

interface Security {
  tls: Credentials;
  password: string;
}

/** Redis servers that work together, each with a client. */
abstract class RedisGroup {
  readonly servers: RedisServer[] = [];
  readonly #clients = new Map<Daemon, Redis>();
  readonly #daemons: Daemon[] = [];
  /** With these, its servers speak only mutual TLS and want a password. */
  protected security: Security | undefined;

  client(server: Daemon) {
    return this.#clients.get(server)!;
  }

  async stop() {
    for (const client of this.#clients.values()) client.disconnect();
    await Promise.all(this.#daemons.map((daemon) => daemon.stop()));
  }

  protected keep<D extends Daemon>(daemon: D, port: number) {
    this.#daemons.push(daemon);
    this.#clients.set(
      daemon,
      new Redis({ host: "127.0.0.1", port, ...this.security }).on("error", () => {}),
    );
    return daemon;
  }

  protected async add(args: string[]) {
    const { tls, password } = this.security ?? {};
    const secured = password === undefined ? [] : ["--requirepass", password, "--tls-cluster", "yes"];
    const server = await RedisServer.start({ args: [...REPLICATING, ...secured, ...args], tls });
    this.servers.push(server);
    return this.keep(server, server.port);
  }

  /** Waits until a replica has caught up and acknowledges. */
  protected async synced(master: RedisServer) {
    await until(async () => /state=online,offset=[1-9]/.test(await this.#afterWrite(master)));
  }

  async #afterWrite(master: RedisServer) {
    await this.client(master).flushall();
    return this.client(master).info("replication");
  }
}

/** A master, a replica and a Sentinel. */
export class SentinelGroup extends RedisGroup {
  sentinel!: Daemon;
  target = {};

  static async start() {
    const group = new SentinelGroup();
    const master = await group.add([]);
    await group.add(["--replicaof", "127.0.0.1", `${master.port}`]);
    await group.synced(master);
    const [sentinel, port] = [new Daemon(), await freePort()];
    const lines = [`port ${port}`, "bind 127.0.0.1", `sentinel monitor main 127.0.0.1 ${master.port} 1`];
    sentinel.spawn("redis-server", [sentinel.file("sentinel.conf", `${lines.join("\n")}\n`), "--sentinel"]);
    await sentinel.waitFor(/\+slave/);
    group.sentinel = group.keep(sentinel, port);
    group.target = { sentinels: [{ host: "127.0.0.1", port }], name: "main" };
    return group;
  }

  /** Has Sentinel promote the replica while the master is well. */
  async switchOver() {
    const ask = () => this.client(this.sentinel).call("sentinel", "failover", "main");
    await until(() => ask().catch(() => false));
    await this.sentinel.waitFor(/\+switch-master/);
  }
}

/** A Redis Cluster of three masters, which come first in `servers`, and perhaps a replica of each. */
export class RedisCluster extends RedisGroup {
  readonly #buses = new Map<RedisServer, number>();

  static async start({ hasReplicas = false, security = undefined as Security | undefined } = {}) {
    const cluster = new RedisCluster();
    cluster.security = security;
    while (cluster.servers.length < (hasReplicas ? 6 : 3)) await cluster.#addNode();
    const { servers } = cluster;
    const masters = servers.slice(0, 3);
    for (const [i, server] of servers.entries()) {
      await cluster.ask(server, "set-config-epoch", i + 1);
      if (i < 3) await cluster.ask(server, "addslotsrange", i * 5462, Math.min(i * 5462 + 5461, 16_383));
    }
    for (const server of servers) {
      for (const other of servers) await cluster.#meet(server, other);
    }
    await cluster.#untilAll("info", (text) => text.includes("cluster_state:ok"));
    for (const [i, replica] of servers.slice(3).entries()) {
      await cluster.ask(replica, "replicate", await cluster.ask(masters[i], "myid"));
    }
    if (hasReplicas) {
      await Promise.all(masters.map((master) => cluster.synced(master)));
      await cluster.#untilAll("nodes", (text) => text.match(/slave/g)?.length === 3);
    }
    return cluster;
  }

  get urls() {
    return this.servers.map(({ url }) => url);
  }

  ask(server: RedisServer, ...args: (string | number)[]) {
    return this.client(server).call("cluster", ...args) as Promise<string>;
  }

  async keys() {
    return (await Promise.all(this.servers.slice(0, 3).map((each) => this.client(each).keys("*")))).flat().sort();
  }

  /** Moves a partition's slot from the master that first had it to the next, as redis-cli does. */
  async moveSlot(partition: string, midway = async () => {}) {
    const slot = Number(await this.ask(this.servers[0], "keyslot", partition));
    const place = Math.floor(slot / 5462);
    const [from, to, third] = [0, 1, 2].map((step) => this.servers[(place + step) % 3]);
    const id = await this.ask(to, "myid");
    await this.ask(to, "setslot", slot, "importing", await this.ask(from, "myid"));
    await this.ask(from, "setslot", slot, "migrating", id);
    await midway();
    for (;;) {
      const keys = (await this.ask(from, "getkeysinslot", slot, 100)) as unknown as string[];
      if (keys.length === 0) break;
      await this.client(from).call("migrate", "127.0.0.1", to.port, "", 0, 60_000, "keys", ...keys);
    }
    for (const server of [to, from, third]) await this.ask(server, "setslot", slot, "node", id);
  }

  async addReplica(master: RedisServer) {
    const [server, id] = [await this.#addNode(), await this.ask(master, "myid")];
    await this.#meet(server, master);
    await until(() => this.ask(server, "replicate", id).catch(() => false));
  }

  async #addNode() {
    const port = await freePort();
    const settings = { enabled: "yes", port, "node-timeout": 3000, "replica-validity-factor": 0 };
    const args = Object.entries(settings).flatMap(([name, value]) => [`--cluster-${name}`, `${value}`]);
    const server = await this.add([...args, "--cluster-allow-replica-migration", "no"]);
    this.#buses.set(server, port);
    return server;
  }

  #meet(server: RedisServer, other: RedisServer) {
    return this.ask(server, "meet", "127.0.0.1", other.port, this.#buses.get(other)!);
  }

  async #untilAll(question: string, isDone: (text: string) => boolean) {
    for (const server of this.servers) await until(async () => isDone(await this.ask(server, question)));
  }
}
