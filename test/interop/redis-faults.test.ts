// Two processes of examples/cluster/ocs.mjs under load, while Redis changes beneath them. Balances must come out exact.
import { setTimeout as sleep } from "node:timers/promises";
import { Client, CreditControlRequest } from "ts-diameter";
import { expect, onTestFinished, test, vi } from "vitest";
import { Daemon } from "./support/daemon.js";
import { RedisCluster, SentinelGroup } from "./support/redis.js";

const SUBSCRIBERS = Array.from({ length: 12 }, (_, i) => `${15_550_100 + i}`);
const SESSIONS_EACH = 3;
const CREDIT = 10n ** 15n;
const PATIENT = { timeout: 100_000 };

vi.setConfig({ testTimeout: 300_000 });

function run(program: string, ...args: string[]) {
  const daemon = new Daemon();
  daemon.spawn(process.execPath, [`${process.cwd()}/examples/cluster/${program}`, ...args]);
  onTestFinished(() => daemon.stop());
  return daemon;
}

/** A gateway that sends each refused request again, unchanged, to the other server. */
async function startLoad(storeArgs: string[]) {
  async function balances(...args: string[]) {
    const accounts = run("accounts.mjs", ...storeArgs, ...args, ...SUBSCRIBERS);
    const lines = await Promise.all(SUBSCRIBERS.map((each) => accounts.waitFor(new RegExp(`^${each} has `))));
    return lines.map((line) => BigInt(line.split(" ")[2]));
  }
  async function connect(name: string) {
    const ocs = run("ocs.mjs", "--host", `${name}.example.org`, "--port", "0", ...storeArgs);
    const port = (await ocs.waitFor(/listens on port/)).split(" ").at(-1);
    const identity = { originHost: "relay.example.org", originRealm: "example.org" };
    const client = await Client.connect({ ...identity, application: 4, peers: [`aaa://127.0.0.1:${port}`] });
    onTestFinished(() => client.close());
    return client;
  }
  const [, ...clients] = await Promise.all([balances("--add", `${CREDIT}`), connect("ocs1"), connect("ocs2")]);
  const used = SUBSCRIBERS.map(() => 0n);
  const answered = SUBSCRIBERS.map(() => 0);
  const counts = { sent: 0, repeated: 0 };
  const wrong: unknown[] = [];
  let isRunning = true;
  onTestFinished(() => void (isRunning = false));

  async function charge(subscriber: number, sessionId: string, ccRequestNumber: number) {
    const id = ++counts.sent;
    const octets = BigInt(ccRequestNumber && id);
    for (let tries = 0; ; tries++, counts.repeated++, await sleep(20)) {
      const request = new CreditControlRequest({
        ...{ sessionId, ccRequestNumber, ccRequestType: [1, 2, 2, 3][ccRequestNumber], serviceContextId: "x" },
        subscriptionId: { subscriptionIdType: 0, subscriptionIdData: SUBSCRIBERS[subscriber] },
        usedServiceUnit: { ccTotalOctets: octets },
        header: { endToEndIdentifier: id, isRetransmit: tries > 0 },
      });
      const { result } = await clients[(id + tries) % 2].sendRequest(request, { timeout: 60 });
      if (result === 3004) continue;
      if (result !== 2001) wrong.push([sessionId, ccRequestNumber, result]);
      used[subscriber] += octets;
      return void answered[subscriber]++;
    }
  }
  async function runSessions(subscriber: number, lane: number) {
    for (let n = 0; isRunning; n++) {
      for (const number of [0, 1, 2, 3]) await charge(subscriber, `gw;${subscriber};${lane};${n}`, number);
    }
  }
  const lanes = SUBSCRIBERS.flatMap((_, i) => Array.from({ length: SESSIONS_EACH }, (_, lane) => runSessions(i, lane)));
  const finished = Promise.all(lanes);
  finished.catch((error) => wrong.push(error));

  /** Waits until each subscriber has had more answers. */
  async function progress() {
    const before = [...answered];
    await vi.waitUntil(() => wrong.length > 0 || answered.every((count, i) => count > before[i] + 40), PATIENT);
  }
  async function expectExactBalances() {
    await progress();
    isRunning = false;
    await finished;
    expect(wrong).toEqual([]);
    expect(await balances()).toEqual(used.map((octets) => CREDIT - octets));
  }
  await progress();
  return { counts, expectExactBalances };
}

async function startCluster(options = {}) {
  const cluster = await RedisCluster.start(options);
  onTestFinished(() => cluster.stop());
  return { cluster, args: ["--cluster", ...cluster.urls.flatMap((url) => ["--redis", url])] };
}

test("through a Sentinel switch-over", async () => {
  const group = await SentinelGroup.start();
  onTestFinished(() => group.stop());
  const url = `redis://127.0.0.1:${group.target.sentinels[0].port}`;
  const load = await startLoad(["--redis", url, "--sentinel", "main", "--replicas", "1"]);
  await group.switchOver();
  // Sentinel would take ten seconds to make the old master the replica that each commit needs.
  await group.client(group.servers[0]).replicaof("127.0.0.1", group.servers[1].port);
  await load.expectExactBalances();
  expect(load.counts.repeated).toBeGreaterThan(0);
});

test("through a resharding of every subscriber's slot", async () => {
  const { cluster, args } = await startCluster();
  const load = await startLoad(args);
  for (const subscriber of SUBSCRIBERS) await cluster.moveSlot(subscriber, () => sleep(50));
  await load.expectExactBalances();
  const errors = await Promise.all(cluster.servers.map((server) => cluster.client(server).info("errorstats")));
  for (const kind of ["MOVED", "ASK", "TRYAGAIN"]) expect(errors.join()).toContain(`errorstat_${kind}:`);
});

test("through the death of a master whose replica is behind", async () => {
  const { cluster, args } = await startCluster({ hasReplicas: true });
  const load = await startLoad([...args, "--replicas", "1"]);
  const [master, , , replica] = cluster.servers;
  // The master goes on writing with no replica to copy it, so without `replicas` those charges would be lost.
  await replica.freeze();
  await cluster.client(master).client("KILL", "TYPE", "replica");
  await sleep(300);
  await master.stop();
  replica.signal("SIGCONT");
  await replica.waitFor(/Failover election won/);
  await cluster.addReplica(replica);
  await load.expectExactBalances();
  expect(load.counts.repeated).toBeGreaterThan(0);
});
