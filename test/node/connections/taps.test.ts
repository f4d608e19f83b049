import { Message } from "ts-diameter";
import { expect, it } from "vitest";
import { nextEvent, startServer } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";

it("each tap sees the bytes on the wire, until it is ended", async () => {
  const server = await startServer();
  const first: [string, Buffer][] = [];
  const second: string[] = [];
  const end = server.node.tap((direction, bytes) => first.push([direction, bytes]));
  server.node.tap((direction) => second.push(direction));
  const raw = await RawPeer.connect(server);
  const cer = raw.cer();
  const cea = await raw.ask(cer);
  end();
  await raw.ask(raw.ccr());
  expect(first.map(([direction, bytes]) => `${direction} ${bytes.toString("hex")}`)).toEqual([
    `in ${cer.asBytes().toString("hex")}`,
    `out ${cea.asBytes().toString("hex")}`,
  ]);
  expect(second).toEqual(["in", "out", "in", "out"]);
});

it("a tap sees what messageHook drops on its way in, and not what it drops on its way out", async () => {
  const server = await startServer();
  const raw = await RawPeer.open(server);
  const name = (direction, bytes) => `${direction} ${Message.fromBytes(bytes).sessionId}`;
  const seen = [];
  server.node.messageHook = (direction, bytes) => !["in a", "out b"].includes(name(direction, bytes));
  server.node.tap((direction, bytes) => seen.push(name(direction, bytes)));
  raw.send(...["a", "b", "c"].map((sessionId) => raw.ccr({ sessionId })));
  expect((await raw.next()).sessionId).toBe("c");
  expect(seen.toSorted()).toEqual(["in a", "in b", "in c", "out c"]);
});

it("a tap that throws is reported, and costs no message", async () => {
  const server = await startServer();
  const reported = nextEvent(server.node, "handlerError");
  server.node.tap(() => {
    throw new Error("the disk is full");
  });
  const raw = await RawPeer.open(server);
  expect((await raw.ask(raw.ccr())).resultCode).toBe(2001);
  expect((await reported)[0].message).toBe("the disk is full");
  expect(() => server.node.tap("x")).toThrow("must be a function");
});
