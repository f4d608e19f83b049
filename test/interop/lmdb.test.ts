// LmdbStore in processes of its own: killed while they write, sharing a folder, and out of disk.
import { LmdbStore, transact } from "ts-diameter";
import { expect, onTestFinished, test } from "vitest";
import { folder } from "../cli/run.js";
import { Daemon } from "./support/daemon.js";

/** Moves 1 from "a" to "b" and to its own key again and again, and prints each count that was acknowledged. */
const PROGRAM = `
import { LmdbStore, transact } from "ts-diameter";
const [path, name, padding] = process.argv.slice(1);
const store = await LmdbStore.open(path, { timeout: 60 });
const add = async (each, key, step) => each.set(key, ((await each.get(key)) ?? 0) + step);
async function move(each) {
  await Promise.all([add(each, "a", -1), add(each, "b", 1), add(each, name, 1)]);
  const count = await each.get(name);
  each.set(name + count, "x".repeat(Number(padding)));
  return count;
}
async function loop() {
  for (;;) console.log("done", await transact(store, move, { timeout: 60 }));
}
const [{ reason }] = await Promise.allSettled([loop(), loop(), loop()]);
await new Promise((resolve) => setTimeout(resolve, 50));
console.log("failed", reason.code, reason.message, await transact(store, (each) => each.get(name)));`;

function start(path: string, name: string, { padding = 0, limit = "unlimited" } = {}) {
  const daemon = new Daemon();
  const node = [process.execPath, "--input-type=module", "-e", PROGRAM, path, name, `${padding}`];
  daemon.spawn("sh", ["-c", `cd "$0" && ulimit -f ${limit} && exec "$@"`, process.cwd(), ...node]);
  onTestFinished(() => daemon.stop());
  return daemon;
}

const acknowledged = ({ lines }: Daemon) =>
  Math.max(...lines.map((line) => Number(/^done (\d+)/.exec(line)?.[1] ?? 0)));

test("two processes share a folder, and being killed loses nothing that was acknowledged", async () => {
  const path = folder()("store");
  const writers = [start(path, "one"), start(path, "two")];
  await Promise.all(writers.map((writer) => writer.waitFor(/^done/, 50)));
  await Promise.all(writers.map((writer) => writer.stop("SIGKILL")));
  await using store = await LmdbStore.open(path);
  const [a, b, ...counts] = await transact(store, (each) =>
    Promise.all(["a", "b", "one", "two"].map((key) => each.get<number>(key))),
  );
  expect([a, b]).toEqual([-b!, counts[0] + counts[1]]);
  writers.forEach((writer, i) => expect(counts[i]).toBeGreaterThanOrEqual(acknowledged(writer)));
});

test("a file that cannot grow is a StoreError with the cause, and the store can still be read", async () => {
  const writer = start(folder()("store"), "one", { padding: 100_000, limit: "4000" });
  const line = await writer.waitFor(/failed ERR/);
  expect(line).toMatch(
    new RegExp(`ERR_DIAMETER_STORE Cannot write to the store: .*(large|output).* ${acknowledged(writer)}$`),
  );
});
