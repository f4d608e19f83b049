import { expect, it, onTestFinished } from "vitest";
import { serve } from "../cli/serve/start.js";
import { CCR, server } from "../cli/server.js";
import { Dnsmasq } from "./support/dnsmasq.js";
import { forThisTest } from "./support/nodes.js";
import { RedisCluster, SentinelGroup } from "./support/redis.js";

const PATIENTLY = ["--timeout", "60"];

/** Two simulated peers with the same `store` must give a retransmission the first one's answer. */
async function expectShared(store: object) {
  const settings = JSON.stringify({ ...store, prefix: "lab:", timeout: 60, connectTimeout: 60 });
  const start = (host: string) =>
    serve(`originHost: ${host}\nlisten: 0\nstore: ${settings}\nanswers: { command: CCR }`);
  const again = `${CCR}sessionId: s1\nuserName: alice\nheader: { isRetransmit: true, endToEndIdentifier: 7 }`;
  for (const peer of [await start("ocs1.example.org"), await start("ocs2.example.org")]) {
    expect(await peer.ask(again, ...PATIENTLY)).toMatchObject([{ resultCode: 2001, originHost: "ocs1.example.org" }]);
  }
}

it("serve keeps its answers in a Redis Cluster", async () => {
  const cluster = await RedisCluster.start();
  onTestFinished(() => cluster.stop());
  await expectShared({ cluster: cluster.urls });
  expect(await cluster.keys()).toContainEqual(expect.stringMatching(/^lab:\{alice\}answer:/));
});

it("serve finds its Redis through Sentinel, and waits for the replica", async () => {
  const group = await SentinelGroup.start();
  onTestFinished(() => group.stop());
  await expectShared({ ...group.target, replicas: 1 });
  expect(await group.client(group.servers[1]).keys("*")).toContainEqual(expect.stringMatching(/^lab:answer:/));
});

it("a relay with discovery finds a realm's server in DNS", async () => {
  const { node } = await server();
  node.realmName = "example.net";
  const dns = forThisTest(
    await Dnsmasq.start([
      `srv-host=_diameter._tcp.example.net,ocs.example.org,${node.tcpPort},0,1`,
      "host-record=ocs.example.org,127.0.0.1",
    ]),
  );
  const relay = await serve(`originHost: dra.example.org\nmode: relay\nlisten: 0
node: { discovery: { servers: "${dns.address}", requireTls: false } }`);
  expect(await relay.ask(`${CCR}destinationRealm: example.net`, ...PATIENTLY)).toMatchObject([
    { resultCode: 2001, originHost: "ocs.example.org" },
  ]);
});
