import * as D from "ts-diameter";
import { describe, expect, it, vi } from "vitest";
import { ccr, GY, makeNode, startServer } from "../support/nodes.js";
import { authority } from "../transport/support/certificates.js";
import { Dnsmasq } from "./support/dnsmasq.js";
import { forThisTest } from "./support/nodes.js";

const ca = await authority();
const REALM = "example.net";

async function server(name: string, options = {}) {
  const started = await startServer({ name, ...options });
  started.node.realmName = REALM;
  return started;
}

async function client(records: string[], discovery = {}) {
  const dns = forThisTest(await Dnsmasq.start(records));
  const node = makeNode("gw", {
    discovery: { servers: [dns.address], ...discovery },
    tls: await ca.issue("gw.example.org"),
  });
  const app = new D.Application(GY);
  node.addApplication(app);
  await node.start();
  const send = async (destinationRealm = REALM) => (await app.sendRequest(ccr({ destinationRealm }))).originHost;
  return { dns, node, send };
}

const srv = (service: string, { originHost, port }, priority = 0, weight = 1) => [
  `srv-host=${service}.${REALM},${originHost},${port},${priority},${weight}`,
  `host-record=${originHost},127.0.0.1`,
];

describe("discovery against dnsmasq", () => {
  it("follows the NAPTR record of its application, and shares by SRV priority and weight", async () => {
    const [one, two, backup, gx] = await Promise.all(
      ["one", "two", "backup", "gx"].map((name) => server(`${name}.${REALM}`)),
    );
    const { send } = await client(
      [
        `naptr-record=${REALM},10,10,s,aaa+ap16777238:diameter.tcp,,_gx._tcp.${REALM}`,
        `naptr-record=${REALM},20,10,s,aaa+ap4:diameter.tcp,,_gy._tcp.${REALM}`,
        ...[
          srv("_gx._tcp", gx),
          srv("_gy._tcp", one, 1, 3),
          srv("_gy._tcp", two, 1, 1),
          srv("_gy._tcp", backup, 2),
        ].flat(),
      ],
      { requireTls: false },
    );
    await vi.waitUntil(async () => (await send()) === two.originHost, { timeout: 60_000, interval: 1 });
    await vi.waitUntil(async () => (await send()) === one.originHost, { timeout: 60_000, interval: 1 });
    const hosts = await Promise.all(Array.from({ length: 400 }, () => send()));
    expect(Math.abs(hosts.filter((host) => host === one.originHost).length - 300)).toBeLessThan(5);
    expect([backup.node.peers.size, gx.node.peers.size]).toEqual([0, 0]);
    await Promise.all([one.node.stop(), two.node.stop()]);
    expect(await send()).toBe(backup.originHost);
  });

  it("falls back on SRV, and follows a record that changes", async () => {
    const [old, moved] = await Promise.all(["old", "moved"].map((name) => server(`${name}.${REALM}`)));
    const { dns, node, send } = await client(["local-ttl=1", ...srv("_diameter._tcp", old)], { requireTls: false });
    expect(await send()).toBe(old.originHost);
    await dns.stop();
    forThisTest(await Dnsmasq.start(srv("_diameter._tcp", moved), dns.port));
    await vi.waitUntil(() => !node.peers.has(old.originHost), { timeout: 60_000 });
    await vi.waitFor(async () => expect(await send()).toBe(moved.originHost), { timeout: 60_000 });
  });

  it("asks once about a realm that has no records", async () => {
    const { dns, send } = await client([]);
    for (let i = 0; i < 5; i++) await expect(send()).rejects.toThrow("DNS names no server for application 4");
    await expect(send("last.example.net")).rejects.toThrow(D.NotRoutable);
    await dns.waitFor(/query\[NAPTR\] last/);
    expect(dns.lines.filter((line) => line.includes(`query[NAPTR] ${REALM}`))).toHaveLength(1);
  });

  it.each([
    [[REALM, "hosting.example.com"], undefined],
    [["hosting.example.com"], `does not bear ${REALM}`],
    [[REALM], "does not bear hosting.example.com"],
  ])("by default wants TLS, with a certificate for the realm and the replacement: %j", async (altNames, problem) => {
    const host = "ocs.hosting.example.com";
    const { node, requests, port } = await server(host, { tlsPort: 0, tls: await ca.issue(host, { altNames }) });
    const { send } = await client([
      `naptr-record=${REALM},10,10,s,aaa:diameter.tcp,,_diameter._tcp.hosting.example.com`,
      `naptr-record=${REALM},20,10,s,aaa:diameter.tls.tcp,,_diameters._tcp.hosting.example.com`,
      `srv-host=_diameter._tcp.hosting.example.com,${host},${port}`,
      `srv-host=_diameters._tcp.hosting.example.com,${host},${node.tlsPort}`,
      `host-record=${host},127.0.0.1`,
    ]);
    expect(await send().catch((error) => error.message)).toContain(problem ?? host);
    expect(requests.map(({ connection }) => connection.transportName)).toEqual(problem ? [] : ["tls"]);
  });
});
