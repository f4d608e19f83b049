import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import fc from "fast-check";
import { describe, expect, it, onTestFinished } from "vitest";
import { InputFirstTimer } from "../../src/transport/input-first-timer.js";
import { LeanSocket } from "../../src/transport/lean-socket.js";

async function pair() {
  const server = createServer({ pauseOnConnect: true }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const near = new LeanSocket().connect({ host: "127.0.0.1", port: (server.address() as AddressInfo).port });
  const [[accepted]] = await Promise.all([once(server, "connection"), once(near, "connect")]);
  const far = LeanSocket.adopt(accepted);
  server.close();
  onTestFinished(() => [near, far].forEach((socket) => socket.destroy()));
  return { near, far };
}

it.runIf(process.platform !== "win32")("an accepted socket is taken over, with its addresses", async () => {
  const { near, far } = await pair();
  expect([far instanceof LeanSocket, far.remotePort]).toEqual([true, near.localPort]);
});

it("bytes arrive whole, in order and for keeps, through partial writes and pauses", async () => {
  const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 5000 }), fc.constant(3_000_000)), {
    minLength: 4,
    maxLength: 8,
  });
  const property = fc.asyncProperty(sizes, async (lengths) => {
    const { near, far } = await pair();
    const sent = lengths.map((length, index) => Buffer.alloc(length, `${index} of ${length};`));
    const chunks: Buffer[] = [];
    for (const bytes of sent) near.send(bytes);
    near.end();
    far.on("data", (chunk: Buffer) => {
      if (chunks.push(chunk) % 3 === 0) setImmediate((paused) => paused.resume(), far.pause());
    });
    await once(far.resume(), "end");
    expect(Buffer.concat(chunks).equals(Buffer.concat(sent))).toBe(true);
  });
  await fc.assert(property, { seed: 3, numRuns: 6 });
});

it("a reset is noticed while paused, and a later write is harmless", async () => {
  const { near, far } = await pair();
  await once(near.end(), "finish");
  await once(far.resume(), "end");
  const failed = once(near.pause(), "error");
  far.resetAndDestroy();
  expect((await failed)[0].code).toMatch(/ECONNRESET|EPIPE/);
  expect(near.send(Buffer.of(1))).toBe(false);
});

describe("among many sockets", () => {
  const block = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  const pairs = (make = pair) => Promise.all(Array.from({ length: 6 }, make));
  function collect(socket) {
    const seen: string[] = [];
    socket.on("data", (chunk) => seen.push(String(chunk))).resume();
    return new Promise((resolve) =>
      socket.on("error", () => resolve(seen.join(""))).on("end", () => resolve(seen.join(""))),
    );
  }

  it.each(["end", "destroy", "resetAndDestroy"])("answers leave in order, and before a following %s", async (close) => {
    const all = await pairs();
    const replies = all.map(({ near, far }, index) => {
      far.on("data", (chunk: Buffer) => {
        for (const bytes of index % 2 ? [chunk] : [chunk, Buffer.from("!")]) (far as LeanSocket).send(bytes);
        far[close]();
      });
      far.resume();
      near.send(Buffer.from(`to ${index}`));
      return collect(near);
    });
    expect(await Promise.all(replies)).toEqual(all.map((_, index) => (index % 2 ? `to ${index}` : `to ${index}!`)));
  });

  it("input for a socket that another's receiver has paused waits, and is not lost", async () => {
    const all = await pairs();
    const received = all.map(({ far }) => collect(far));
    const heard = [];
    for (const { far } of all) far.on("data", () => heard.push(far) === 1 && all.forEach((each) => each.far.pause()));
    await new Promise(setImmediate);
    for (const { near } of all) near.send(Buffer.from("x"));
    while (heard.length === 0) await new Promise(setImmediate);
    expect(heard).toHaveLength(1);
    for (const { near } of all) near.end();
    for (const { far } of all) far.resume();
    expect(await Promise.all(received)).toEqual(Array(6).fill("x"));
  });

  it("each keeps its asynchronous context", async () => {
    const storage = new AsyncLocalStorage<number>();
    let made = 0;
    const all = await pairs(() => storage.run(made++, pair));
    const contexts = all.map(
      ({ near }) => new Promise((resolve) => near.on("data", () => resolve(storage.getStore()))),
    );
    await new Promise(setImmediate);
    for (const { far } of all) far.write("x");
    expect(await Promise.all(contexts)).toEqual([0, 1, 2, 3, 4, 5]);
  });

  it("a timer that is late acts only after all have delivered", async () => {
    const all = await pairs();
    let heard = 0;
    for (const { far } of all) far.on("data", () => heard++).resume();
    await new Promise(setImmediate);
    const judged = new Promise((resolve) => new InputFirstTimer(0.001, () => resolve(heard)));
    for (const { near } of all) near.send(Buffer.from("x"));
    block(20);
    expect(await judged).toBe(6);
  });
});
