import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { expect, it } from "vitest";
import { CCR, server } from "../server.js";
import { serve } from "./start.js";

it("a store with a path gives a retransmission its first answer after a restart", async () => {
  const again = `${CCR}sessionId: s1\nheader: { isRetransmit: true, endToEndIdentifier: 7 }`;
  const config = (path: string, validityTime: number) =>
    `originHost: ocs.example.org\nlisten: 0\nstore: { path: ${JSON.stringify(path)}, timeout: 60, maxBytes: 10MB }
answers: { command: CCR, answer: { validityTime: ${validityTime} } }`;
  const before = await serve(config("state", 1));
  expect(await before.ask(again, "-t", "60")).toMatchObject([{ resultCode: 2001, validityTime: 1 }]);
  await before.stop();

  // The first path was relative to its file.
  const after = await serve(config(before.path("state"), 2));
  expect(await after.ask(again, "-t", "60")).toMatchObject([{ validityTime: 1 }]);
  expect(await after.ask(CCR, "-t", "60")).toMatchObject([{ validityTime: 2 }]);
});

it("a peer is dialled from its localPort", async () => {
  const { node } = await server();
  const finder = createServer().listen(0, "127.0.0.1");
  await once(finder, "listening");
  const { port } = finder.address() as AddressInfo;
  const start = serve(`originHost: dra.example.org\nmode: relay\nlisten: 0\nnode: { reconnectWait: 0.1 }
peers: { uri: "ocs.example.org:${node.tcpPort}", addresses: 127.0.0.1, localPort: ${port} }`);
  await once(finder.close(), "close");
  await (await start).waitFor(/ocs\.example\.org .* is up/);
  expect(node.peers.get("dra.example.org")?.connection?.port).toBe(port);
});

it("the log names the process that takes SIGHUP", async () => {
  const { output } = await serve("originHost: ocs.example.org\nlisten: 0\nanswers: { command: CCR }");
  expect(output.stderr).toContain(`kill -HUP ${process.pid}\n`);
});
