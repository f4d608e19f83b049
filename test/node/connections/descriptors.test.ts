import { openSync } from "node:fs";
import { afterEach, expect, it, vi } from "vitest";
import { startServer } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";

vi.mock("node:fs", { spy: true });

afterEach(() => {
  vi.useRealTimers();
  vi.mocked(openSync).mockRestore();
});

function exhaust(code: string) {
  vi.mocked(openSync).mockImplementation(() => {
    throw Object.assign(new Error(code), { code });
  });
}

async function watchedServer() {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval", "performance"] });
  const [lines, events] = [[], []];
  const logger = { debug() {}, info() {}, warn() {}, error: (line) => lines.push(line) };
  const server = await startServer({ logger });
  server.node.on("connectionRefused", (error) => events.push(error));
  return { ...server, lines, events, watch: server.node.core.acceptor.descriptors };
}

it("the connection that takes the last descriptor is served, and the shortage is reported", async () => {
  const server = await watchedServer();
  exhaust("EMFILE");
  await RawPeer.open(server);
  expect(server.lines).toEqual([expect.stringMatching(/No file descriptor is left \(EMFILE\).*ulimit -n/)]);
  expect(server.events).toMatchObject([{ code: "ERR_DIAMETER_OVERLOADED", cause: { code: "EMFILE" } }]);
});

it("a shortage that others cause is noticed, reported every ten seconds, and seen to end", async () => {
  const { lines, watch } = await watchedServer();
  exhaust("ENFILE");
  vi.advanceTimersByTime(15_000);
  expect([lines.length, watch.isExhausted, watch.shortages]).toEqual([2, true, 1]);
  vi.mocked(openSync).mockRestore();
  vi.advanceTimersByTime(1000);
  expect(watch.isExhausted).toBe(false);
});

it("a sandbox that forbids the probe is no shortage", async () => {
  const { lines, watch } = await watchedServer();
  exhaust("ERR_ACCESS_DENIED");
  vi.advanceTimersByTime(2000);
  expect([lines, watch.isExhausted]).toEqual([[], false]);
});
