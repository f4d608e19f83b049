import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import fc from "fast-check";
import { expect, it, onTestFinished } from "vitest";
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
    for (const bytes of sent) near.writeNow(bytes);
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
  expect(near.writeNow(Buffer.of(1))).toBe(false);
});
