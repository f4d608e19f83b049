// An accounting client and its server, each a process with an LMDB store, are killed again and again.
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { LmdbStore, transact } from "ts-diameter";
import { expect, onTestFinished, test } from "vitest";
import { Daemon, freePort } from "./support/daemon.js";

function run(program: string, ...args: (string | number)[]) {
  const daemon = new Daemon();
  daemon.spawn(process.execPath, [
    fileURLToPath(new URL(`accounting/${program}.mjs`, import.meta.url)),
    ...args.map(String),
  ]);
  onTestFinished(() => daemon.stop());
  return daemon;
}

function scratchFolder() {
  const owner = new Daemon();
  onTestFinished(() => owner.stop());
  return owner.folder;
}

test("each of 100,000 records is handled exactly once and in order", { timeout: 480_000 }, async () => {
  const [clientFolder, serverFolder, port] = [scratchFolder(), scratchFolder(), await freePort()];
  let round = 0;
  let client = run("client", clientFolder, port, round);
  await client.waitFor(/^stored 2$/);
  let server = run("server", serverFolder, port);
  let thousands = 0;
  const output: string[] = [];

  for (const victims of ["client", "server", "both", "client", "server", "client", "both", "server", "client"]) {
    await server.waitFor(/^handled/, (thousands += 8));
    const [killsClient, killsServer] = [victims !== "server", victims !== "client"];
    await Promise.all([killsClient && client.stop("SIGKILL"), killsServer && server.stop("SIGKILL")]);
    if (killsClient) {
      output.push(...client.lines);
      round += client.lines.filter((line) => line.startsWith("stored")).length;
      client = run("client", clientFolder, port, round);
    }
    if (killsServer) [server, thousands] = [run("server", serverFolder, port), 0];
  }
  expect(round).toBeLessThan(100);
  await client.waitFor(/^stored 99$/);
  await client.waitFor(/^flushed$/);
  await Promise.all([client.stop(), server.stop()]);
  expect([...output, ...client.lines].filter((line) => !/^(stored|flushed)/.test(line))).toEqual([]);

  await using store = await LmdbStore.open(serverFolder);
  const wanted = Array.from({ length: 10 }, (_, place) => `${place}=${place}`).join();
  const wrong = [];
  for (let session = 0; session < 10_000; session++) {
    const sessionId = `smf.example.org;${Math.floor(session / 1000)};${session % 1000}`;
    const found = (await transact(store, (transaction) => transaction.get<string[]>(sessionId)))?.join();
    if (found !== wanted) wrong.push(`${sessionId}: ${found}`);
  }
  expect(wrong.slice(0, 10)).toEqual([]);
});

test("the Rf example delivers its records after a restart", async () => {
  const example = new Daemon();
  onTestFinished(() => example.stop());
  const path = fileURLToPath(new URL("../../examples/accounting/rf.ts", import.meta.url));
  example.spawn(process.execPath, ["--import", pathToFileURL(createRequire(path).resolve("tsx")).href, path]);
  await example.waitFor(/^cdf:/);
  expect(example.lines).toEqual([
    "gateway: 3 records wait for a CDF",
    "gateway: after its restart 0 records wait",
    "cdf: alice has used 5000 octets",
  ]);
});
