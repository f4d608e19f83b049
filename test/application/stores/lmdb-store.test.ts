import { writeFileSync } from "node:fs";
import { open } from "lmdb";
import { LmdbStore, StoreError, transact } from "ts-diameter";
import { expect, onTestFinished, test, vi } from "vitest";
import { folder } from "../../cli/run.js";
import { balanceIn, debiting, startSharing, testStore } from "./contract.js";

async function openStore(path: string, options = {}) {
  const store = await LmdbStore.open(path, { timeout: 25, ...options });
  onTestFinished(() => store.close());
  return store;
}

const value = Buffer.alloc(1000, 1);

function mockClock() {
  const clock = vi.spyOn(Date, "now").mockReturnValue(1_000_000);
  onTestFinished(() => clock.mockRestore());
  return clock;
}

testStore(async () => {
  const path = folder()("store");
  return [await openStore(path), await openStore(path)];
});

test("a balance and its answer survive a restart, so the request is not charged again", async () => {
  const path = folder()("a.folder/with.dots");
  const before = await openStore(path);
  const first = await startSharing("ocs1", before, debiting());
  const request = first.client.ccr();
  await first.client.ask(request);
  await first.node.stop({ force: true });
  await before.close();
  await expect(before.get("k")).rejects.toThrow("The LMDB store is closed");
  const after = await openStore(path);
  const second = await startSharing("ocs2", after, debiting());
  expect([(await second.client.ask(request)).originHost, await balanceIn(after)]).toEqual(["ocs1.example.org", 99]);
});

test("close waits for the commits under way, and those of one turn share one transaction", async () => {
  const path = folder()("store");
  const store = await openStore(path);
  const puts = Array.from({ length: 500 }, (_, i) => store.commit([], [{ key: `k${i}`, value }]));
  await store.close();
  expect(new Set(await Promise.all(puts))).toEqual(new Set([true]));
  const raw = open({ path, overlappingSync: false });
  expect(raw.getStats().lastTxnId).toBeLessThan(10);
  await raw.close();
  expect(await (await openStore(path)).get("k499")).toEqual(value);
});

test("a full store refuses only what would grow it, and takes more once something has expired", async () => {
  const clock = mockClock();
  const path = folder()("store");
  const store = await openStore(path, { maxBytes: 2500 });
  const put = (key: string, ttl?: number, into = store) => into.commit([], [{ key, value, ttl }]);
  await Promise.all([put("balance"), put("answer", 10)]);
  const [more, same] = await Promise.allSettled([put("more"), put("balance")]);
  expect([more.reason, same.value]).toEqual([new StoreError("The store is full: it holds at most 2500 bytes"), true]);
  clock.mockReturnValue(1_010_000);
  expect(await put("more")).toBe(true);
  await store.close();

  const smaller = await openStore(path, { maxBytes: 1 });
  await expect(put("other", undefined, smaller)).rejects.toThrow(/is full/);
  expect(await put("more", undefined, smaller)).toBe(true);
  expect(await smaller.commit([], [{ key: "more", value: undefined }])).toBe(true);
  expect(await smaller.get("balance")).toEqual(value);
});

test("expired keys leave the disk, and a renewed one stays", async () => {
  const clock = mockClock();
  const path = folder()("store");
  const store = await openStore(path);
  await Promise.all(["a", "b", "renewed"].map((key) => store.commit([], [{ key, value, ttl: 1 }])));
  await store.commit([], [{ key: "renewed", value, ttl: 100 }]);
  clock.mockReturnValue(1_002_000);
  await store.commit([], [{ key: "c", value }]);
  await store.close();
  const raw = open({ path, overlappingSync: false });
  const keys = raw.openDB({ name: "values", keyEncoding: "binary" }).getKeys().map(String);
  expect([...keys]).toEqual(["kc", "krenewed"]);
  await raw.close();
});

test("a folder that cannot be used, or has a later format, is refused with the cause", async () => {
  const path = folder();
  writeFileSync(path("file"), "text");
  await expect(openStore(path("file"))).rejects.toThrow(/^Cannot open the store in .*Not a directory/i);
  const raw = open({ path: path("later"), overlappingSync: false });
  raw.openDB({ name: "meta", encoding: "json" }).putSync("version", 2);
  await raw.close();
  await expect(openStore(path("later"))).rejects.toThrow(/it has the format 2, and not 1/);
  await expect(openStore("")).rejects.toThrow(/must be a folder's path/);
  expect(await transact(await openStore(path("new")), (each) => each.get("k"))).toBeUndefined();
});
