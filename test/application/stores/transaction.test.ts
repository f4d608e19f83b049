import fc from "fast-check";
import { createHash } from "node:crypto";
import { AccountingRequest, MemoryStore, SimpleThreadingApplication, transact } from "ts-diameter";
import { expect, test, vi } from "vitest";
import { offerRecords, recordsOf } from "../../../src/node/store.js";
import { ccr, connectClient, grant, holdingHandler, nextEvent, startServer } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";
import { balanceIn, debiting, severable, startSharing } from "./contract.js";

const put = (store, key, value) => transact(store, (transaction) => transaction.set(key, value));
const get = (store, key) => transact(store, (transaction) => transaction.get(key));

test("any value comes back as it was, whatever its keys look like", async () => {
  const leaf = fc.oneof(fc.bigInt(), fc.string(), fc.integer(), fc.date({ noInvalidDate: true }), fc.constant(null));
  const key = fc.oneof(fc.string(), fc.constantFrom("$bigint", "$$bytes", "$", "__proto__"));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.uint8Array().map((bytes) => Buffer.from(bytes)),
      fc.array(tie("value")),
      fc.dictionary(key, tie("value"), { noNullPrototype: true }),
    ),
  }));
  const store = new MemoryStore();
  const property = fc.asyncProperty(value, async (each) => {
    await put(store, "k", each);
    expect(await get(store, "k")).toEqual(each);
  });
  await fc.assert(property, { seed: 6, numRuns: 200 });
});

test("the stored format is version 1, and another version is refused", async () => {
  const store = new MemoryStore();
  await put(store, "k", { n: 5n, b: Buffer.from("hi"), $x: new Date(0) });
  expect(String(await store.get("data:k"))).toBe(
    '1j{"n":{"$bigint":"5"},"b":{"$bytes":"aGk="},"$$x":{"$date":"1970-01-01T00:00:00.000Z"}}',
  );
  await store.commit([], [{ key: "data:k", value: Buffer.from("2j5") }]);
  await expect(get(store, "k")).rejects.toThrow(/has the format "2j", and not "1j"/);
});

test.each([[{ a: [NaN] }], [{ a: [new Map()] }], [{ a: [undefined] }]])(
  "%o is refused with its path",
  async (value) => {
    await expect(put(new MemoryStore(), "k", value)).rejects.toThrow('Cannot store "k".a[0]');
  },
);

test("a transaction that throws writes nothing, and one that is over takes no more", async () => {
  const store = new MemoryStore();
  let kept;
  const work = (transaction) => {
    (kept = transaction).set("k", 1);
    throw new Error("mine");
  };
  await expect(transact(store, work)).rejects.toThrow("mine");
  expect(await get(store, "k")).toBeUndefined();
  expect(() => kept.set("k", 2)).toThrow(/is an await missing/);
});

test("a transaction that always conflicts gives up at its timeout", async () => {
  const store = { get: () => Promise.resolve(undefined), commit: () => Promise.resolve(false) };
  await expect(transact(store, (each) => each.set("k", 1), { timeout: 0.02 })).rejects.toThrow(/still in conflict/);
});

test("without a store option, transact works in memory and the node records no answers there", async () => {
  const server = await startServer({ handler: debiting() });
  const commit = vi.spyOn(server.app.store, "commit");
  const { app } = await connectClient(server);
  expect((await app.sendRequest(ccr())).validityTime).toBe(99);
  expect(commit.mock.calls.flatMap(([, writes]) => writes.map(({ key }) => key))).toEqual(["data:balance"]);
});

test.each([
  ["has the E bit", 3004, (app, request) => grant(app, request, 3004)],
  ["cannot be encoded", 5012, (app, request) => Object.assign(grant(app, request), { validityTime: -1 })],
  ["is missing", 5012, () => undefined],
])("nothing is charged if the answer %s", async (_, resultCode, answer) => {
  const store = new MemoryStore();
  const handler = (app, request) =>
    app.transact(request, (transaction) => {
      transaction.set("balance", 0);
      return answer(app, request);
    });
  const { client } = await startSharing("ocs", store, handler);
  expect([(await client.ask(client.ccr())).result, await balanceIn(store)]).toEqual([resultCode, undefined]);
});

test("nothing is charged for a request that the node has given up on", async () => {
  let resume;
  const handler = debiting(() => new Promise((resolve) => (resume = resolve)));
  const { node, app, requests } = await startServer({ handler, handlerTimeout: 0.05 });
  const client = await connectClient({ originHost: node.originHost, port: node.tcpPort });
  expect((await client.app.sendRequest(ccr())).resultCode).toBe(5012);
  const reported = nextEvent(node, "handlerError");
  resume();
  expect(await reported).toEqual([
    expect.objectContaining({ message: expect.stringMatching(/Nothing was written/) }),
    requests[0],
  ]);
  expect(await balanceIn(app.store)).toBeUndefined();
});

test("a slow handler keeps renewing its claim, and a repeat elsewhere waits for its answer", async () => {
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  try {
    const store = new MemoryStore();
    const commit = vi.spyOn(store, "commit");
    const { held, handler } = holdingHandler();
    const first = await startSharing("ocs1", store, handler, { claimTimeout: 0.06 });
    const second = await startSharing("ocs2", store, grant);
    const request = first.client.ccr();
    first.client.send(request);
    const { release } = await held.next();
    second.client.send(request);
    for (const time of [50, 100, 150]) {
      clock.mockReturnValue(time);
      commit.mockClear();
      await vi.waitUntil(() => commit.mock.calls.some(([[condition]]) => condition.value), { timeout: 25_000 });
    }
    release(4012);
    expect([(await second.client.next()).result, second.requests]).toEqual([4012, []]);
  } finally {
    clock.mockRestore();
  }
});

test("a request that was refused with a protocol error is handled afresh by the next server", async () => {
  const store = new MemoryStore();
  const first = await startSharing("ocs1", store, (app, request) => grant(app, request, 3004));
  const second = await startSharing("ocs2", store, grant);
  const request = first.client.ccr();
  expect([(await first.client.ask(request)).result, (await second.client.ask(request)).result]).toEqual([3004, 2001]);
});

test("an End-to-End id that is used again for another session is not a duplicate", async () => {
  const store = new MemoryStore();
  const [first, second] = [
    await startSharing("ocs1", store, debiting()),
    await startSharing("ocs2", store, debiting()),
  ];
  for (const { client } of [first, second]) await client.ask(client.ccr({ header: { endToEndIdentifier: 7 } }));
  expect(await balanceIn(store)).toBe(98);
});

test("while the store is down the answer is 3004, and the handler does not run", async () => {
  const store = severable(new MemoryStore());
  const { client, requests } = await startSharing("ocs", store, grant);
  const request = client.ccr();
  store.isCut = true;
  expect([(await client.ask(request)).result, requests]).toEqual([3004, []]);
  store.isCut = false;
  expect((await client.ask(request)).result).toBe(2001);
});

test("an answer that could not be stored at once is stored before stop resolves", async () => {
  const shared = new MemoryStore();
  const store = severable(shared);
  const first = await startSharing("ocs1", store, (app, request) => ((store.isCut = true), grant(app, request)));
  const request = first.client.ccr();
  await first.client.ask(request);
  store.isCut = false;
  await first.node.stop({ force: true });
  store.isCut = true;
  const second = await startSharing("ocs2", shared, grant);
  expect((await second.client.ask(request)).originHost).toBe("ocs1.example.org");
});

test("of many withdrawals from one balance, each is refused only if the money is really gone", async () => {
  const store = new MemoryStore();
  await put(store, "balance", 60);
  let runs = 0;
  const withdraw = () =>
    transact(
      store,
      async (each) => {
        runs++;
        const balance = await each.get<number>("balance");
        if (balance === 0) throw new Error("no credit");
        each.set("balance", balance - 1);
        return balance;
      },
      { timeout: 25 },
    );
  const outcomes = await Promise.allSettled(Array.from({ length: 100 }, withdraw));
  expect(new Set(outcomes.flatMap(({ value }) => value ?? [])).size).toBe(60);
  expect(outcomes.flatMap(({ reason }) => reason?.message ?? [])).toEqual(Array(40).fill("no credit"));
  expect([await balanceIn(store), runs]).toEqual([0, 199]);
});

test("transfers from two processes over a slow store keep the total, whatever their order", async () => {
  const step = fc.record({ side: fc.nat(1), from: fc.nat(3), to: fc.nat(3), fails: fc.boolean() });
  const property = fc.asyncProperty(
    fc.scheduler(),
    fc.array(step, { minLength: 5, maxLength: 25 }),
    async (order, steps) => {
      const shared = new MemoryStore();
      // Each side's commits keep their order, as on a connection, and their replies come at any time.
      const sides = [0, 1].map(() => {
        const side = { get: () => {}, commit: () => {} };
        const records = recordsOf(shared);
        const late = (value) => order.schedule(Promise.resolve(value));
        offerRecords(side, side, {
          isOrdered: true,
          read: (key) => late(records.read(key)),
          commit: (...args) => late(records.commit(...args)),
        });
        return side;
      });
      const expected = [0, 0, 0, 0];
      const move = async ({ side, from, to, fails }) => {
        const work = async (each) => {
          each.set(`${from}`, ((await each.get<number>(`${from}`)) ?? 0) - 1);
          each.set(`${to}`, ((await each.get<number>(`${to}`)) ?? 0) + 1);
          if (fails && from === 0) throw new Error("mine");
        };
        await transact(sides[side], work, { timeout: 25 });
        expected[from]--;
        expected[to]++;
      };
      const outcomes = await order.waitFor(Promise.allSettled(steps.map(move)));
      expect(outcomes.map(({ reason }) => reason?.message)).toEqual(
        steps.map(({ fails, from }) => (fails && from === 0 ? "mine" : undefined)),
      );
      expect(await Promise.all(expected.map(async (_, key) => (await get(shared, `${key}`)) ?? 0))).toEqual(expected);
    },
  );
  await fc.assert(property, { seed: 17, numRuns: 40 });
});

test("work that hangs in a line holds the others up only for a while", async () => {
  const store = new MemoryStore();
  const add = (pause = (): unknown => undefined) =>
    transact(store, async (each) => each.set("balance", ((await each.get<number>("balance")) ?? 0) + 1) ?? pause(), {
      timeout: 25,
    });
  let runs = 0;
  const first = add();
  void add(() => ++runs === 2 && new Promise(() => {}));
  await Promise.all([first, add()]);
  expect([runs, await balanceIn(store)]).toEqual([2, 2]);
});

async function startAccounting(store, results: number[]) {
  const server = await startServer({ store });
  const requestHandler = (app, acr) =>
    app.transact(acr, () => app.generateAnswer(acr, { resultCode: results.shift() }));
  server.node.addApplication(new SimpleThreadingApplication(3, { isAcctApplication: true, requestHandler }));
  const client = await RawPeer.open(server, { cer: { acctApplicationId: [3] } });
  const values = {
    sessionId: "s",
    destinationRealm: "example.org",
    accountingRecordType: 2,
    accountingRecordNumber: 0,
  };
  return async (header = {}, others = {}) => {
    const acr = new AccountingRequest({
      ...values,
      acctApplicationId: 3,
      header: { applicationId: 3, ...header },
      ...others,
    });
    const answer = await client.ask(client.stamp(acr));
    expect(answer.header.endToEndIdentifier).toBe(acr.header.endToEndIdentifier);
    return answer.result;
  };
}

const answerKey = (parts: unknown[]) =>
  `answer:${createHash("sha256").update(JSON.stringify(parts)).digest("base64url")}`;

test("an accounting record is known by its session and number once it has succeeded, whoever repeats it", async () => {
  const [store, results] = [new MemoryStore(), [4002, 2001, 2002]];
  const [first, second] = [await startAccounting(store, results), await startAccounting(store, results)];
  expect([await first(), await first(), await second({}, { originHost: "other.example.org" })]).toEqual([
    4002, 2001, 2001,
  ]);
  expect(await second({}, { accountingRecordNumber: 1 })).toBe(2002);

  // The key is a stored format. The release 0.1 used the same as for other requests, and that is still found.
  const value = await store.get(answerKey(["3 0 2  s"]));
  const old = new MemoryStore();
  await old.commit([], [{ key: answerKey(["raw.example.org", 7, 3, 271, "s"]), value }]);
  expect(await (await startAccounting(old, [5012]))({ endToEndIdentifier: 7, isRetransmit: true })).toBe(2001);
});
