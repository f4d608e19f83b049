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

it.each([false, true])(
  "long requests that have waited are served whole and in order (observed: %s)",
  async (isObserved) => {
    const [handled, seen] = [[], []];
    const server = await startServer({ handler: (app, request) => (handled.push(request), handler(app, request)) });
    if (isObserved) server.node.observe({ requestReceived: (request) => seen.push(request) });
    const raw = await RawPeer.open(server);
    const sent = Array.from({ length: 20 }, (_, index) =>
      Object.assign(raw.ccr(), { userName: `${index}`.padEnd(9000) }),
    );
    raw.send(Buffer.concat(sent.map((request) => request.asBytes())));
    for (const { header } of sent) {
      expect(await raw.next()).toMatchObject({
        resultCode: 2001,
        header: { hopByHopIdentifier: header.hopByHopIdentifier },
      });
    }
    expect(handled.map((request) => request.asBytes())).toEqual(sent.map((request) => request.asBytes()));
    expect(handled.map((request) => request.connection.hostIdentity)).toEqual(sent.map(() => raw.originHost));
    if (isObserved) expect(handled.every((request, index) => request === seen[index])).toBe(true);
  },
);
