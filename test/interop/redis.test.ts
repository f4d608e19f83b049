import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { Redis } from "ioredis";
import { checkReadiness, RedisStore, ServerSessions, StoreError, transact } from "ts-diameter";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { balanceIn, debiting, startSharing, testStore } from "../application/stores/contract.js";
import { ccr, Inbox, REALM, startServer } from "../support/nodes.js";
import { authority } from "../transport/support/certificates.js";
import { freePort } from "./support/daemon.js";
import { RedisServer, SentinelGroup } from "./support/redis.js";
import { startTap } from "./support/tap.js";

const PATIENT = { timeout: 60_000 };
let redis: RedisServer;
let prefixes = 0;

beforeAll(async () => void (redis = await RedisServer.start()));
afterAll(() => redis.stop());

async function connect(target: string | object, options = {}) {
  const store = await RedisStore.connect(target, { timeout: 60, connectTimeout: 60, ...options });
  onTestFinished(() => store.close());
  return store;
}

async function ownRedis(options = {}) {
  const server = await RedisServer.start(options);
  onTestFinished(() => server.stop());
  return server;
}

testStore(async () => {
  const prefix = `test${++prefixes}:`;
  return [await connect(redis.url, { prefix }), await connect({ host: "127.0.0.1", port: redis.port }, { prefix })];
});

test("Redis holds versioned values under the prefix, and only the answers expire", async () => {
  const { client } = await startSharing("ocs", await connect(redis.url), debiting());
  const answer = await client.ask(client.ccr());
  const raw = new Redis(redis.url);
  onTestFinished(() => raw.disconnect());
  const [answerKey, balanceKey] = (await raw.keys("diameter:*")).sort();
  expect([answerKey, balanceKey]).toEqual([
    expect.stringMatching(/^diameter:answer:[\w-]{43}$/),
    "diameter:data:balance",
  ]);
  expect([await raw.get(balanceKey), await raw.ttl(balanceKey)]).toEqual(["1j99", -1]);
  expect(await raw.getBuffer(answerKey)).toEqual(Buffer.concat([Buffer.from("1a"), answer.asBytes()]));
  expect(await raw.ttl(answerKey)).toSatisfy((seconds) => seconds > 100 && seconds <= 240);
});

test("while Redis is down the answer is 3004 and the node is unready, and both mend when it is back", async () => {
  const server = await ownRedis();
  const { node, client, requests } = await startSharing("ocs", await connect(server.url), debiting());
  await server.stop();
  const request = client.ccr();
  expect([(await client.ask(request)).result, requests]).toEqual([3004, []]);
  expect((await checkReadiness(node)).problems).toEqual([expect.stringMatching(/^The store is unavailable/)]);
  await ownRedis({ port: server.port });
  await expect.poll(async () => (await checkReadiness(node)).isReady, PATIENT).toBe(true);
  expect((await client.ask(request)).validityTime).toBe(99);
});

test("while Redis hangs the answer is 3004 by the store's timeout, and the request is later charged once", async () => {
  const server = await ownRedis();
  const store = await connect(server.url, { timeout: 0.5 });
  const { node, client } = await startSharing("ocs", store, debiting(), { claimTimeout: 1 });
  const errors: string[] = [];
  node.on("handlerError", (error) => errors.push(error.message));
  server.signal("SIGSTOP");
  const request = client.ccr();
  expect((await client.ask(request)).result).toBe(3004);
  expect(errors).toEqual(["A Redis command failed: no reply in 0.5 s"]);
  server.signal("SIGCONT");
  await expect.poll(async () => (await client.ask(request)).result, PATIENT).toBe(2001);
  expect(await balanceIn(await connect(server.url))).toBe(99);
});

test("a commit whose connection breaks before the reply fails, and is not sent again", async () => {
  const tap = await startTap(redis.port);
  const store = await connect(`redis://127.0.0.1:${tap.port}`, { prefix: "once:" });
  const debit = () =>
    transact(store, async (each) => each.set("balance", ((await each.get<number>("balance")) ?? 100) - 1));
  await debit();
  const lost = tap.loseFrom("down", (chunk) => chunk.toString() === "*1\r\n$1\r\n1\r\n").then(tap.cut);
  await Promise.all([expect(debit()).rejects.toThrow(StoreError), lost]);
  await expect.poll(() => balanceIn(store), PATIENT).toBe(98);
});

test("a full Redis refuses a charge whole", async () => {
  const server = await ownRedis({ args: ["--maxmemory", "1"] });
  const store = await connect(server.url);
  await expect(transact(store, (each) => each.set("balance", 1))).rejects.toThrow(/OOM/);
  expect(await balanceIn(store)).toBeUndefined();
});

test("connect names the cause of a failure, and never the password", async () => {
  await expect(connect(`redis://127.0.0.1:${await freePort()}`)).rejects.toThrow(
    /Cannot connect to Redis: .*ECONNREFUSED/,
  );
  const server = await ownRedis({ args: ["--requirepass", "right"] });
  const error = await connect(`redis://:mistaken@127.0.0.1:${server.port}`).catch((error) => error);
  expect(error.message).toMatch(/WRONGPASS/);
  expect(inspect(error, { depth: 9 })).not.toContain("mistaken");
  await expect(connect("127.0.0.1:6379")).rejects.toThrow(/must be a URL/);
  expect(await (await connect(`redis://:right@127.0.0.1:${server.port}`)).get("k")).toBeUndefined();
});

test("over mutual TLS a charge is stored, and a Redis that cannot be verified is refused", async () => {
  const issuer = await authority();
  const { port } = await ownRedis({ tls: await issuer.issue("redis.example.org", { altNames: ["127.0.0.1"] }) });
  const target = { host: "127.0.0.1", port, tls: await issuer.issue("ocs.example.org") };
  const store = await connect(target);
  const { client } = await startSharing("ocs", store, debiting());
  expect([(await client.ask(client.ccr())).resultCode, await balanceIn(store)]).toEqual([2001, 99]);

  await expect(connect(`rediss://127.0.0.1:${port}`)).rejects.toThrow(/Cannot connect to Redis: .*certificate/);
  const misnamed = { ...target, tls: { ...target.tls, servername: "other.example.org" } };
  await expect(connect(misnamed)).rejects.toThrow(/does not match certificate/);
});

test("the server that last saved a session is told of its lapse, and Redis holds it no longer", async () => {
  const expired = new Inbox();
  const prefix = `test${++prefixes}:`;
  async function sessionsOf(name, ttl) {
    const { app } = await startServer({ name, store: await connect(redis.url, { prefix }) });
    return new ServerSessions(app, { ttl, onExpire: ({ state }) => expired.push([name, state]) });
  }
  const [a, b] = [await sessionsOf("a", 3600), await sessionsOf("b", 0.05)];
  const request = ccr({ sessionId: "s", originHost: "gw.example.org", originRealm: REALM });
  await a.save(request, 1n);
  await b.save(request, 2n);
  expect(await expired.next()).toEqual(["b", 2n]);
  expect(await a.get("s")).toBeUndefined();
});

test("a database that cannot be selected is refused, at the start and after a reconnection", async () => {
  const small = { args: ["--databases", "1"] };
  await expect(connect(`${(await ownRedis(small)).url}/3`)).rejects.toThrow(/database 3 cannot be selected/);
  await expect(connect(`${redis.url}/three`)).rejects.toThrow(/must be the number of a database/);

  const first = await ownRedis();
  const store = await connect(`${first.url}/3`);
  await first.stop();
  const raw = new Redis((await ownRedis({ ...small, port: first.port })).url);
  onTestFinished(() => raw.disconnect());
  const write = () => transact(store, (each) => each.set("balance", 1)).catch((error) => error.message);
  await expect.poll(write, { ...PATIENT, interval: 1 }).toMatch(/database 3 cannot be selected/);
  expect(await raw.keys("*")).toEqual([]);
});

test("ioredis's keyPrefix still comes before each key", async () => {
  const store = await connect({ host: "127.0.0.1", port: redis.port, keyPrefix: "outer:" }, { prefix: "inner:" });
  await transact(store, (each) => each.set("balance", 7));
  expect(await balanceIn(await connect(redis.url, { prefix: "outer:inner:" }))).toBe(7);
});

test("a thousand transactions take a few commands, on many accounts or on one", async () => {
  const server = await ownRedis();
  const [store, raw] = [await connect(server.url), new Redis(server.url)];
  onTestFinished(() => raw.disconnect());
  for (const accountOf of [(i: number) => `account:${i}`, () => "balance"]) {
    await raw.config("RESETSTAT");
    const add = (key: string) =>
      transact(store, async (each) => each.set(key, ((await each.get<number>(key)) ?? 0) + 1), { timeout: 60 });
    await Promise.all(Array.from({ length: 1000 }, (_, i) => add(accountOf(i))));
    const stats = await raw.info("commandstats");
    for (const name of ["eval", "mget"])
      expect(Number(new RegExp(`_${name}:calls=(\\d+)`).exec(stats)![1])).toBeLessThan(20);
  }
  expect(await balanceIn(store)).toBe(1000);
});

test("with replicas required, nothing is acknowledged or read that the replica lacks", async () => {
  const group = await SentinelGroup.start();
  onTestFinished(() => group.stop());
  const [master, replica] = group.servers;
  const store = await connect(master.url, { replicas: 1 });
  await transact(store, (each) => each.set("balance", 1));
  expect(await group.client(replica).get("diameter:data:balance")).toBe("1j1");

  const [writer, reader] = await Promise.all([0, 1].map(() => connect(master.url, { replicas: 1, timeout: 2 })));
  await replica.freeze();
  await expect(transact(writer, (each) => each.set("balance", 2))).rejects.toThrow(/Only 0 of the 1 replicas/);
  await expect(balanceIn(reader)).rejects.toThrow(/Only 0 of the 1 replicas/);
  replica.signal("SIGCONT");
  expect(await balanceIn(store)).toBe(2);
});

test("a planned Sentinel failover loses no acknowledged write, even with no replicas required", async () => {
  const group = await SentinelGroup.start();
  onTestFinished(() => group.stop());
  const store = await connect(group.target);
  const acknowledged: string[] = [];
  let left = Infinity;
  const writing = (async () => {
    for (let i = 0; left > 0; i++, await sleep(5)) {
      if (!(await store.commit([], [{ key: `${i}`, value: Buffer.from("x") }]).catch(() => false))) continue;
      acknowledged.push(`diameter:${i}`);
      left--;
    }
  })();
  await group.switchOver();
  left = 20;
  await writing;
  expect(await group.client(group.servers[1]).exists(acknowledged)).toBe(acknowledged.length);
});
