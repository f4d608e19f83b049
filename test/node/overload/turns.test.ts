import { once } from "node:events";
import { connect } from "node:net";
import { DeviceWatchdogRequest, Message } from "ts-diameter";
import { expect, it } from "vitest";
import { grant, startServer } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";

const cell = new Int32Array(new SharedArrayBuffer(4));
const handler = (app, request) => (Atomics.wait(cell, 0, 0, 3), grant(app, request));

it("a watchdog is answered ahead of the requests that wait for a slow synchronous handler", async () => {
  const raw = await RawPeer.open(await startServer({ handler }));
  const dwr = new DeviceWatchdogRequest({ originHost: raw.originHost, originRealm: "example.org" });
  raw.send(Buffer.concat([...Array.from({ length: 30 }, () => raw.ccr().asBytes()), dwr.asBytes()]));
  const codes = [];
  while (codes.length < 31) codes.push((await raw.next()).header.commandCode);
  expect(codes.indexOf(280)).toBeLessThan(10);
});

it("a burst is answered whole though its sender has closed its side behind it", async () => {
  const server = await startServer({ handler });
  const raw = await RawPeer.connect(server);
  const socket = connect({ port: server.port, host: "127.0.0.1", allowHalfOpen: true });
  socket.write(raw.cer().asBytes());
  await once(socket, "data");
  socket.end(Buffer.concat(Array.from({ length: 30 }, () => raw.ccr().asBytes())));
  const results = [];
  for (
    let bytes = Buffer.concat(await socket.toArray());
    bytes.length > 0;
    bytes = bytes.subarray(bytes.readUIntBE(1, 3))
  ) {
    results.push(Message.fromBytes(bytes.subarray(0, bytes.readUIntBE(1, 3))).result);
  }
  expect(results).toEqual(Array(30).fill(2001));
});
