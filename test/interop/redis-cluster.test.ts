import { readFileSync } from "node:fs";
import { Redis } from "ioredis";
import { checkReadiness, Message, RedisStore, ServerSessions, transact } from "ts-diameter";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { slotOf } from "../../src/application/stores/redis/cluster.js";
import { startSharing } from "../application/stores/contract.js";
import { diameter } from "../cli/run.js";
import { VALUES } from "../released/samples.mjs";
import { grant, nextEvent } from "../support/nodes.js";
import { authority } from "../transport/support/certificates.js";
import { freePort } from "./support/daemon.js";
import { RedisCluster, RedisServer } from "./support/redis.js";

let cluster: RedisCluster;
let single: RedisServer;
let raw: Redis;
let prefixes = 0;

beforeAll(async () => {
  [cluster, single] = await Promise.all([RedisCluster.start(), RedisServer.start()]);
  raw = new Redis(single.url);
});
afterAll(async () => {
  raw.disconnect();
  await Promise.all([cluster.stop(), single.stop()]);
});

const newPrefix = () => `test${++prefixes}:`;
const of = (subscriber: string) => ({ subscriptionId: { subscriptionIdType: 1, subscriptionIdData: subscriber } });
const get = (store, key: string) => transact(store, (each) => each.get(key));

async function connect(prefix: string, options = {}, urls = cluster.urls.slice(0, 1)) {
  const store = await RedisStore.connectCluster(urls, { prefix, timeout: 60, connectTimeout: 60, ...options });
  onTestFinished(() => store.close());
  return store;
}

/** Takes 1 from the balance of the session's subscriber, whom only the first request need name. */
async function startOcs(name: string, store: RedisStore, keyOf = (subscriber: string) => `balance:${subscriber}`) {
  const server = await startSharing(name, store, (app, request) =>
    app.transact(request, async (transaction) => {
      const session = await sessions.get(request.sessionId, transaction);
      const subscriber = request.subscriptionId[0]?.subscriptionIdData ?? session?.state.subscriber;
      if (subscriber === undefined) return grant(app, request, 5002);
      const left = ((await transaction.get(keyOf(subscriber))) ?? 100) - 1;
      transaction.set(keyOf(subscriber), left);
      const count = (session?.state.count ?? 0) + 1;
      if (request.ccRequestType === 3) await sessions.delete(request.sessionId, transaction);
      else await sessions.save(request, { subscriber, count }, transaction);
      return Object.assign(grant(app, request), { validityTime: left, originStateId: count });
    }),
  );
  const sessions = new ServerSessions(server.app);
  return { ...server, sessions };
}

test("slots are worked out as Redis does", async () => {
  for (const prefix of ["a{1}", "diameter:{15550100}", "{ü😀}", "x{a{b}", "{pgw.example.org;1;2}"]) {
    expect(slotOf(prefix)).toBe(await cluster.ask(cluster.servers[0], "keyslot", `${prefix}data:{other}`));
  }
});

test("requests at two servers at once are charged once, and all masters hold some subscribers", async () => {
  const prefix = newPrefix();
  const store = await connect(prefix, {}, [`redis://127.0.0.1:${await freePort()}`, cluster.urls[2]]);
  const servers = [await startOcs("ocs1", store), await startOcs("ocs2", await connect(prefix))];
  const requests = Array.from({ length: 100 }, (_, i) =>
    servers[0].client.ccr({ sessionId: `s${i}`, ...of(`${i % 10}`) }),
  );
  for (const { client } of servers) client.send(...requests);
  const answers = await Promise.all(servers.map(({ client }) => client.received.take(100)));
  const [left, right] = answers.map((each) => each.map((cca) => `${cca.sessionId} ${cca.validityTime}`).sort());
  expect(left).toEqual(right);
  for (let i = 0; i < 10; i++) expect(await get(store, `balance:${i}`)).toBe(90);
  for (const master of cluster.servers) expect(await cluster.client(master).keys(`${prefix}*balance*`)).not.toEqual([]);
  expect((await checkReadiness(servers[0].node)).isReady).toBe(true);
});

test("a request without the subscriber finds its session's partition, and so does its repeat after the end", async () => {
  const prefix = newPrefix();
  const [first, second] = [
    await startOcs("ocs1", await connect(prefix)),
    await startOcs("ocs2", await connect(prefix)),
  ];
  await first.client.ask(first.client.ccr({ sessionId: "gw;{1}:2", ...of("7") }));
  expect((await second.sessions.get("gw;{1}:2"))?.state).toEqual({ subscriber: "7", count: 1 });
  const last = first.client.ccr({ sessionId: "gw;{1}:2", ccRequestType: 3 });
  for (const { client } of [first, second]) expect((await client.ask(last)).validityTime).toBe(98);
  expect([second.requests, await second.sessions.get("gw;{1}:2")]).toEqual([[], undefined]);
});

test("a transaction that strays from its partition writes nothing, and names the key", async () => {
  const prefix = newPrefix();
  const store = await connect(prefix);
  const transfer = (from: string, to: string) =>
    transact(store, (each) => [from, to].forEach((key) => each.set(key, 1)));
  await expect(transfer("balance:1", "balance:2")).rejects.toMatchObject({
    code: "ERR_DIAMETER_PARTITION",
    message: expect.stringContaining('The key "balance:2" is in the partition "2", and its transaction in "1"'),
  });
  const { client, node } = await startOcs("ocs", store, () => "total");
  const reported = nextEvent(node, "handlerError");
  expect((await client.ask(client.ccr(of("1")))).result).toBe(5012);
  expect((await reported)[0].message).toMatch(/"total" is in the partition "total", and its transaction in "1"/);
  expect((await cluster.keys()).filter((key) => key.startsWith(prefix) && !key.includes("answer"))).toEqual([]);
  await transfer("balance:1", "user:{1}:plan");
  expect(await get(store, "user:{1}:plan")).toBe(1);
});

test("a session is not taken for unknown by a request of another partition", async () => {
  const { client, node } = await startOcs("ocs", await connect(newPrefix()));
  await client.ask(client.ccr({ sessionId: "s", ...of("1") }));
  const reported = nextEvent(node, "handlerError");
  expect((await client.ask(client.ccr({ sessionId: "s", ...of("2") }))).result).toBe(5012);
  expect((await reported)[0].code).toBe("ERR_DIAMETER_PARTITION");
});

test("the partition is the user's choice, and may be any text", async () => {
  const store = await connect(newPrefix(), {
    partition: (request) => request.subscriptionId[0].subscriptionIdData.slice(1),
  });
  const { client } = await startOcs("ocs", store, (subscriber) => `balance:${subscriber.slice(1)}`);
  for (const subscriber of ["+1", "+", "+a}b", "+ü"]) {
    expect((await client.ask(client.ccr({ sessionId: subscriber, ...of(subscriber) }))).validityTime).toBe(99);
  }
});

test("a commit waits while its slot is half moved, and is made once at the new master", async () => {
  const store = await connect(newPrefix());
  const add = (key: string) => transact(store, async (each) => each.set(key, ((await each.get<number>(key)) ?? 0) + 1));
  await add("old:moving");
  let both: Promise<void> | undefined;
  await cluster.moveSlot("moving", async () => {
    await add("old:moving");
    await add("new:moving");
    both = transact(store, async (each) =>
      each.set("old:moving", (await each.get<number>("old:moving")) + (await each.get<number>("new:moving"))),
    );
    await add("elsewhere");
  });
  await both;
  expect(await get(store, "old:moving")).toBe(3);
});

test("every master is reached with the password and the certificate that were given for one", async () => {
  const tls = await (await authority()).issue("redis.example.org", { altNames: ["127.0.0.1"] });
  const secured = await RedisCluster.start({ security: { tls, password: "p@ss/word" } });
  onTestFinished(() => secured.stop());
  const seed = { host: "127.0.0.1", port: secured.servers[0].port, tls };
  const store = await connect("secured:", {}, [{ ...seed, password: "p@ss/word" }]);
  for (let account = 0; account < 30; account++) {
    await transact(store, (each) => each.set(`balance:${account}`, account));
    expect(await get(store, `balance:${account}`)).toBe(account);
  }
  for (const server of secured.servers) expect(await secured.client(server).dbsize()).toBeGreaterThan(0);
  const error = await connect("secured:", {}, [{ ...seed, password: "mistaken" }]).catch((thrown) => thrown);
  expect(error.message).toMatch(/WRONGPASS/);
  expect(error.message).not.toContain("mistaken");
});

test("the wrong kind of Redis, or a bad option, is refused with the cause", async () => {
  await expect(connect("p:", {}, [single.url])).rejects.toThrow(/cluster support disabled/);
  await expect(connect("p:", {}, [`${cluster.urls[0]}/2`])).rejects.toThrow(/database 2 cannot be selected/);
  await expect(connect("p:", {}, [])).rejects.toThrow(/at least one URL/);
  await expect(connect("{p}")).rejects.toThrow(/prefix must be text without braces/);
  await using store = await RedisStore.connect(cluster.urls[0], { timeout: 60 });
  const both = transact(store, (each) => ["a", "b"].forEach((key) => each.set(key, 1)));
  await expect(both).rejects.toThrow(/a cluster needs RedisStore.connectCluster/);
});

const migrate = (prefix: string, ...args: string[]) =>
  diameter(["migrate", single.url, cluster.urls[1], "--prefix", prefix, ...args]);

test("what the release 0.1.0 stored opens unchanged in a single Redis, and whole after migrate", async () => {
  const { entries, requests } = JSON.parse(readFileSync("test/released/fixtures/0.1.0/redis.json", "utf8"));
  for (const { key, latin1, ttl } of entries) {
    await raw.call("set", key, Buffer.from(latin1, "latin1"), ...(ttl > 0 ? ["ex", 3600] : []));
  }
  expect(await migrate("diameter:")).toMatchObject({ status: 1, stderr: expect.stringContaining("stop all servers") });
  await expect(connect("diameter:")).rejects.toThrow(/half of a migration/);
  await raw.del(entries.find(({ latin1 }) => latin1.startsWith("1c")).key);
  expect(await migrate("diameter:")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("values 9, sessions 2, answers 2"),
  });

  await using before = await RedisStore.connect(single.url, { timeout: 60 });
  for (const store of [before, await connect("diameter:", { partition: () => "15550100" })]) {
    for (const [key, value] of Object.entries(VALUES)) expect(await get(store, key)).toEqual(value);
    const { client, sessions } = await startOcs("new", store);
    expect((await sessions.get("pgw;watched"))?.state).toEqual({ reserved: 10n });
    const answer = await client.ask(Message.fromBytes(Buffer.from(requests.answered, "hex")));
    expect([answer.originHost, answer.validityTime]).toEqual(["old.example.org", 99]);
  }
  const lives = await Promise.allSettled(
    cluster.servers.map((each) => cluster.client(each).ttl("diameter:{expiring}data:expiring")),
  );
  expect(lives.find(({ status }) => status === "fulfilled").value).toSatisfy(
    (seconds) => seconds > 3000 && seconds <= 3600,
  );
  expect(await migrate("diameter:")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("has had its migration"),
  });
});

test.each([
  ["name the subscriber", [], of("7")],
  ["do not", ["--session-partition", "subscriber"], {}],
])("a session goes on after migrate if its requests %s, and stays ended", async (_, args, values) => {
  const prefix = `[${newPrefix()}]*`;
  await using before = await RedisStore.connect(single.url, { prefix, timeout: 60 });
  const old = await startOcs("old", before, (subscriber) => `user:${subscriber}:balance`);
  const first = old.client.ccr({ sessionId: "s", ...of("7") });
  await old.client.ask(first);
  const { status, stdout } = await migrate(prefix, "--tag", "^user:(\\d+):", ...args);
  expect([status, stdout]).toEqual([0, expect.stringContaining('"user:{7}:balance" is in the partition "7"')]);

  const { client, sessions } = await startOcs(
    "new",
    await connect(prefix),
    (subscriber) => `user:{${subscriber}}:balance`,
  );
  expect((await client.ask(first)).originHost).toBe("old.example.org");
  const last = await client.ask(client.ccr({ sessionId: "s", ccRequestType: 3, ...values }));
  expect([last.validityTime, last.originStateId, await sessions.get("s")]).toEqual([98, 2, undefined]);
});

test("migrate refuses a cluster that is in use, a wrong prefix and bad arguments", async () => {
  const prefix = newPrefix();
  expect(await migrate(prefix)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no key that starts with"),
  });
  const store = await connect(prefix);
  await transact(store, (each) => each.set("balance:1", 5));
  await raw.set(`${prefix}data:balance:1`, "1j9");
  expect(await migrate(prefix)).toMatchObject({ status: 1, stderr: expect.stringContaining("The cluster is in use") });
  expect(await get(store, "balance:1")).toBe(5);
  expect((await migrate(prefix, "--tag", "no group")).status).toBe(2);
  expect((await diameter(["migrate", `redis://127.0.0.1:${await freePort()}`, cluster.urls[0]])).status).toBe(3);
});
