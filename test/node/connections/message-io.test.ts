import { Duplex } from "node:stream";
import { Message } from "ts-diameter";
import { StreamConnection } from "ts-diameter/transport";
import { describe, expect, it } from "vitest";
import { ccr, connectClient, grant, Inbox, LOOPBACK, startServer } from "../../support/nodes.js";

const ENDS = { localAddresses: LOOPBACK, localPort: 1, remoteAddresses: LOOPBACK, remotePort: 1 };

/** A transport whose streams hand each write to the other end when `carry` says so, by default at once. */
function directTransport(carry: (deliver: () => void, chunk: Buffer) => void = (deliver) => deliver()) {
  const listeners = [];
  const end = (other: () => Duplex) =>
    new Duplex({
      read() {},
      write(chunk, _, done) {
        carry(() => {
          other().push(chunk);
          done();
        }, chunk);
      },
    });
  return {
    name: "direct",
    listen: ({ onConnection }) =>
      Promise.resolve({ addresses: LOOPBACK, port: listeners.push(onConnection), async close() {} }),
    connect({ port }) {
      const near = end(() => far);
      const far = end(() => near);
      listeners[port - 1](new StreamConnection(far, ENDS));
      return Promise.resolve(new StreamConnection(near, ENDS));
    },
  };
}

const sessionsOf = ({ requests }) => requests.map(({ sessionId }) => sessionId);
const turn = () => new Promise(setImmediate);

describe("over a stream that answers within the write", () => {
  it("each request of a burst can fail over", async () => {
    const transport = directTransport();
    const held = new Inbox();
    const handler = (app, request) =>
      request.ccRequestNumber % 2 ? grant(app, request) : new Promise(() => held.push(request));
    const one = await startServer({ name: "one", transport, handler });
    const two = await startServer({ name: "two", transport });
    const { app, peer } = await connectClient([one, two], { transport });
    const filter = (each) => each === peer || !peer.isReady;
    await turn();
    const requests = Array.from({ length: 64 }, (_, index) => ccr({ ccRequestNumber: index + 1 }));
    const answers = Promise.all(requests.map((request) => app.sendRequest(request, { filter })));
    await held.take(32);
    peer.connection.destroy();
    expect((await answers).map(({ sessionId }) => sessionId)).toEqual(sessionsOf({ requests }));
  });

  it("a message goes to its own peer, though that peer sends a burst while the hook runs", async () => {
    const transport = directTransport();
    const servers = [await startServer({ name: "one", transport }), await startServer({ name: "two", transport })];
    const { app, node } = await connectClient(servers, { transport });
    const send = (sessionId, { originHost }) => app.sendRequest(ccr({ sessionId, destinationHost: originHost }));
    const [back] = servers[0].node.connections.values();
    await turn();
    node.messageHook = () => {
      node.messageHook = undefined;
      for (let count = 0; count < 32; count++) back.addOutMsg(ccr().toAnswer());
    };
    const atTwo = [];
    servers[1].node.messageHook = (direction, bytes) => {
      if (direction === "in") atTwo.push(Message.fromBytes(bytes).sessionId);
    };
    const sent = send("for one", servers[0]);
    await send("for two", servers[1]);
    expect(atTwo).toEqual(["for two"]);
    await sent;
    expect(sessionsOf(servers[0])).toEqual(["for one"]);
  });
});

it("quiet links whose writes finish later, as under TLS, do not each keep a busy link's buffer", async () => {
  const buffers = new Set<ArrayBufferLike>();
  const transport = directTransport((deliver, chunk) => {
    buffers.add(chunk.buffer);
    setImmediate(deliver);
  });
  const server = await startServer({ transport });
  const busy = await connectClient(await startServer({ name: "other" }));
  const quiet = [];
  for (let index = 0; index < 8; index++) {
    await busy.app.sendRequest(ccr({ userName: "x".repeat(10_000) }));
    quiet.push(await connectClient(server, { name: `gw${index}`, transport }));
  }
  buffers.clear();
  for (const { app } of quiet) {
    await turn();
    await app.sendRequest(ccr());
  }
  expect(buffers.size).toBeLessThanOrEqual(2);
});
