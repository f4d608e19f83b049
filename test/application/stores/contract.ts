// What every Store must do, alone and under the nodes that share it.
import { constants as C, type Store, StoreError, transact } from "ts-diameter";
import { expect, test, vi } from "vitest";
import { grant, Inbox, startServer } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";

const bytes = (text: string) => Buffer.from(text, "latin1");

export const balanceIn = (store: Store) => transact(store, (transaction) => transaction.get("balance"));

/** Takes 1 from the balance, and answers with what is left. `pause` runs between the read and the write. */
export function debiting(pause = async () => {}) {
  return (app, request) =>
    app.transact(
      request,
      async (transaction) => {
        const left = ((await transaction.get("balance")) ?? 100) - 1;
        await pause();
        transaction.set("balance", left);
        return Object.assign(grant(app, request), { validityTime: left });
      },
      { timeout: 25 },
    );
}

/** A server and a raw client of it, under the same name for every server. */
export async function startSharing(name: string, store: Store, handler, options = {}) {
  const server = await startServer({ name, store, handler, claimTimeout: 25, ...options });
  return { ...server, client: await RawPeer.open(server) };
}

/** A store that a node can be cut off from, as if it had died. */
export function severable(store: Store) {
  const guard =
    (method) =>
    (...args) =>
      view.isCut ? Promise.reject(new Error("cut off")) : store[method](...args);
  const view = { isCut: false, get: guard("get"), commit: guard("commit") };
  return view;
}

/** @param open - Gives two handles on one new, empty store. */
export function testStore(open: () => Promise<[Store, Store]>) {
  test("a commit makes all its writes if its conditions hold, and otherwise none", async () => {
    const [store, other] = await open();
    const writes = [
      { key: "a", value: bytes("\0\xff+") },
      { key: "b", value: bytes("") },
    ];
    expect(await store.commit([{ key: "a", value: bytes("") }], writes)).toBe(false);
    expect(await other.get("b")).toBeUndefined();
    expect(await store.commit([{ key: "a", value: undefined }], writes)).toBe(true);
    expect([await other.get("a"), await other.get("b")]).toEqual([bytes("\0\xff+"), bytes("")]);
    const deletion = [{ key: "a", value: undefined }];
    expect(await other.commit([writes[0], { key: "b", value: undefined }], deletion)).toBe(false);
    expect(await other.commit(writes, deletion)).toBe(true);
    expect(await store.get("a")).toBeUndefined();
  });

  test("keys and values of any length and content are kept apart, in one large commit", async () => {
    const [store, other] = await open();
    const odd = ["", "ü", "\0", "x".repeat(5000), `${"x".repeat(5000)}y`];
    const keys = [...odd, ...Array.from({ length: 1200 }, (_, i) => `${i}`)];
    const writes = keys.map((key, i) => ({ key, value: Buffer.alloc(i === 0 ? 100_000 : i, i) }));
    expect(await store.commit([], writes)).toBe(true);
    expect(await other.commit(writes, [])).toBe(true);
    const values = await Promise.all(keys.map((key) => other.get(key)));
    expect(values.every((value, i) => value?.equals(writes[i].value))).toBe(true);
  });

  test("commits that are made at once see each other's writes", async () => {
    const [store] = await open();
    const step = (from?: string, to?: string) =>
      store.commit([{ key: "a", value: from && bytes(from) }], [{ key: "a", value: to && bytes(to) }]);
    const steps = [step(undefined, "1"), step(undefined, "x"), step("1"), step(undefined, "2"), step("1", "y")];
    expect([await Promise.all(steps), await store.get("a")]).toEqual([[true, false, true, true, false], bytes("2")]);
  });

  test("a value expires, unless it is written again without a ttl", async () => {
    const [store] = await open();
    const value = bytes("x");
    await store.commit([], [{ key: "kept", value, ttl: 0.05 }]);
    await store.commit(
      [],
      [
        { key: "kept", value },
        { key: "long", value, ttl: 600 },
        { key: "short", value, ttl: 0.05 },
      ],
    );
    await expect.poll(() => store.get("short"), { timeout: 25_000 }).toBeUndefined();
    expect([await store.get("kept"), await store.get("long")]).toEqual([value, value]);
  });

  test("a commit with a bad ttl writes nothing", async () => {
    const [store] = await open();
    const writes = [
      { key: "a", value: bytes("x") },
      { key: "b", value: bytes("x"), ttl: Infinity },
    ];
    await expect(store.commit([], writes)).rejects.toThrow(/ttl must be/);
    expect(await store.get("a")).toBeUndefined();
  });

  test("transfers that race lose no update, and take few attempts", async () => {
    const stores = await open();
    let attempts = 0;
    const transfer = (store: Store, from: string, to: string, amount: bigint) =>
      transact(
        store,
        async (transaction) => {
          attempts++;
          transaction.set(from, ((await transaction.get<bigint>(from)) ?? 0n) - amount);
          transaction.set(to, ((await transaction.get<bigint>(to)) ?? 0n) + amount);
        },
        { timeout: 25 },
      );
    await Promise.all(
      Array.from({ length: 100 }, (_, i) =>
        i % 3 ? transfer(stores[i % 2], "a", "b", 3n) : transfer(stores[i % 2], "b", "a", 1n),
      ),
    );
    expect(await transact(stores[0], (each) => Promise.all([each.get("a"), each.get("b")]))).toEqual([-164n, 164n]);
    expect(attempts).toBeLessThan(500);
  });

  test("a request retransmitted to a second server gets the first one's answer, with its own ids and Proxy-Info", async () => {
    const [one, two] = await open();
    const [first, second] = [await startSharing("ocs1", one, grant), await startSharing("ocs2", two, grant)];
    const request = first.client.ccr({ proxyInfo: { proxyHost: "a.example.org", proxyState: "a" } });
    await first.client.ask(request);
    request.proxyInfo[0].proxyHost = "b.example.org";
    Object.assign(request.header, { isRetransmit: true, hopByHopIdentifier: 77 });
    const answer = await second.client.ask(request);
    expect([answer.result, answer.originHost, answer.header.hopByHopIdentifier]).toEqual([
      2001,
      "ocs1.example.org",
      77,
    ]);
    expect(answer.proxyInfo.map((each) => each.proxyHost)).toEqual(["b.example.org"]);
    expect(second.requests).toEqual([]);
  });

  test("the same request at two servers at once is charged once", async () => {
    const [one, two] = await open();
    const servers = [await startSharing("ocs1", one, debiting()), await startSharing("ocs2", two, debiting())];
    const requests = Array.from({ length: 30 }, () => servers[0].client.ccr());
    for (const { client } of servers) client.send(...requests);
    const answers = await Promise.all(servers.map(({ client }) => client.received.take(30)));
    const [left, right] = answers.map((each) => each.map((cca) => `${cca.sessionId} ${cca.validityTime}`).sort());
    expect(left).toEqual(right);
    expect(await balanceIn(one)).toBe(70);
  });

  test("a server that was taken for dead and goes on after all charges nothing, and gives the other's answer", async () => {
    const [one, two] = await open();
    const paused = new Inbox<() => void>();
    const view = severable(one);
    const stall = () => new Promise<void>((resume) => paused.push(resume));
    // It is cut off only once it has the claim and has read the balance; until then it renews the claim.
    const first = await startSharing("ocs1", view, debiting(stall), { claimTimeout: 0.1 });
    const second = await startSharing("ocs2", two, debiting());
    const request = first.client.ccr();
    first.client.send(request);
    const resume = await paused.next();
    view.isCut = true;
    expect((await second.client.ask(request)).validityTime).toBe(99);
    view.isCut = false;
    resume();
    const late = await first.client.next();
    expect([late.originHost, late.validityTime, await balanceIn(one)]).toEqual(["ocs2.example.org", 99, 99]);
  });

  test("a commit whose reply is lost is answered with 3004, and the next try gets its answer", async () => {
    const [one, two] = await open();
    const commit = vi.fn(async (conditions, writes) => {
      const outcome = await one.commit(conditions, writes);
      if (writes.length > 1) throw new StoreError("no reply");
      return outcome;
    });
    const first = await startSharing("ocs1", { get: (key) => one.get(key), commit }, debiting());
    const second = await startSharing("ocs2", two, debiting());
    const request = first.client.ccr();
    expect((await first.client.ask(request)).result).toBe(C.E_RESULT_CODE_DIAMETER_TOO_BUSY);
    await first.node.stop({ force: true });
    expect((await second.client.ask(request)).validityTime).toBe(99);
    expect([second.requests, await balanceIn(one)]).toEqual([[], 99]);
  });
}
