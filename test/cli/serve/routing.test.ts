import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { GY, imsi, outcome, S6A, startHost, startHosts, step } from "../../application/agents/network.js";
import { Inbox } from "../../support/nodes.js";
import { authority } from "../../transport/support/certificates.js";
import { diameter, folder, jsonLines } from "../run.js";
import { example, serve } from "./start.js";

const HEAD = "originHost: dra.example.org\nmode: relay\nlisten: 0\n";
const LISTED = `${HEAD}peers: [{ uri: a.example.org, dial: no }, { uri: b.example.org, dial: no }]\n`;
const [CCR, ULR] = [272, 316];
const check = (config: string, files = {}, ...flags: string[]) =>
  diameter(["serve", folder({ "c.yaml": config, ...files })("c.yaml"), "--check", ...flags]);
const peersOf = (hosts, more = "") =>
  `peers:\n${hosts.map(({ originHost, port }) => `  - { uri: "${originHost}:${port}", addresses: 127.0.0.1${more} }\n`).join("")}`;

async function agentFor(hosts, rest: string, files = {}) {
  const agent = await serve(HEAD + peersOf(hosts) + rest, files);
  for (const { originHost } of hosts) await agent.waitFor(new RegExp(`${originHost} .* is up`));
  const client = await startHost("gw", { to: { originHost: "dra.example.org", port: agent.port } });
  return { ...agent, client, ulr: async (userName: string) => outcome(await client.ask(S6A, ULR, { userName })) };
}

describe("a reload", () => {
  it("swaps a peer, ranges and rules, answers what was in flight, and keeps sessions and other links", async () => {
    const [a, b, c] = await startHosts("a", "b", "c");
    const routes = "routes: { subscribers: s.csv }\n";
    const agent = await agentFor([a, b], routes, { "s.csv": "imsi,peers\n00101,a.example.org\n00102,b.example.org\n" });
    await agent.client.ask(GY, CCR, step("open", 1, imsi("001011")));
    const held = new Inbox<() => void>();
    b.reply = () => new Promise((resolve) => held.push(() => resolve({})));
    const [inFlight, release] = [agent.ulr("001021"), await held.next()];

    const rules = "rules: { imsi: '00103', reject: DIAMETER_ERROR_USER_UNKNOWN }\n";
    const reloaded = agent.reload(HEAD + peersOf([a, c], ", rateLimit: { out: 1000 }") + routes + rules, {
      "s.csv": "IMSI from;IMSI to;Peer\n00101;00102;c.example.org\n",
    });
    await expect.poll(() => b.node.peers.get("dra.example.org")!.isReady, { timeout: 20_000 }).toBe(false);
    expect([await agent.ulr("001011"), await agent.ulr("001021"), await agent.ulr("001031")]).toEqual(["c", "c", 5001]);
    release();
    expect(await inFlight).toBe("b");
    expect((await reloaded).match(/\S+(?= \S+ is down)/g)).toEqual(["b.example.org"]);
    expect(outcome(await agent.client.ask(GY, CCR, step("open", 2)))).toBe("a");
  });

  it("changes nothing if the file has a mistake, and a later one still works", async () => {
    const [a, b] = await startHosts("a", "b");
    const config = (to: string) => `${HEAD}${peersOf([a, b])}routes: { peers: ${to}.example.org }\n`;
    const agent = await agentFor([a, b], "routes: { peers: a.example.org }\n");
    for (const [faulty, message] of [
      [`${config("b")}rules:\n  - reject: NO_SUCH_RESULT`, /config\.yaml:9: no result is called/],
      [config("b").replace("listen: 0", "listen: 1"), /config\.yaml:3: .*"listen" needs a restart/],
      [`${config("b")}trace: { file: missing/t.pcapng }`, /config\.yaml:8: Cannot write/],
      ["", /is empty/],
    ] as const) {
      expect(await agent.reload(faulty)).toMatch(new RegExp(`${message.source}[^]*stays in force`));
      expect(await agent.ulr("1")).toBe("a");
    }
    await agent.reload(config("b"));
    expect(await agent.ulr("1")).toBe("b");
  });

  it("keeps hiding from a partner that it removes, until that has gone", async () => {
    const [inner, partner] = await Promise.all([
      startHost("secret"),
      startHost("far.example.net", { realm: "example.net" }),
    ]);
    const routes = "routes: { realm: example.org, peers: secret.example.org }\n";
    const agent = await agentFor(
      [inner, partner],
      `${routes}partners: { peers: far.example.net }\ntopologyHiding: { key: 0123456789abcdef }`,
    );
    const held = new Inbox<() => void>();
    inner.reply = () => new Promise((resolve) => held.push(() => resolve({})));
    const [answer, release] = [partner.ask(S6A, ULR), await held.next()];
    const reloaded = agent.reload(HEAD + peersOf([inner]) + routes);
    await expect.poll(() => partner.node.peers.get("dra.example.org")!.isReady, { timeout: 20_000 }).toBe(false);
    release();
    expect([(await answer).originHost, await reloaded]).toEqual([
      expect.stringMatching(/^h1/),
      expect.stringContaining("Reloaded"),
    ]);
  });

  it("starts and ends a trace of one subscriber's sessions, on both links", async () => {
    const [a] = await startHosts("a");
    const config = `${HEAD}${peersOf([a])}routes: { peers: a.example.org }\n`;
    const agent = await agentFor([a], "routes: { peers: a.example.org }\n", { "t.pcapng": "earlier" });
    await agent.reload(`${config}trace: { file: t.pcapng, imsi: "001011", maxBytes: 1MB }`);
    for (const id of ["1", "2"]) await agent.client.ask(GY, CCR, step(id, 1, imsi(`00101${id}`)));
    for (const id of ["1", "2"]) await agent.client.ask(GY, CCR, step(id, 2));
    await agent.reload(config);
    await agent.client.ask(GY, CCR, step("1", 3));
    const messages = jsonLines((await diameter(["decode", agent.path("t.pcapng"), "-f", "json"])).stdout);
    expect(messages.map(({ sessionId, ccRequestType }) => `${sessionId}${ccRequestType}`).join()).toBe(
      "11,11,11,11,12,12,12,12",
    );
    expect(readFileSync(agent.path("t.pcapng.1"), "utf8")).toBe("earlier");
  });

  it("renews the certificate, and a simulated peer's answers", async () => {
    const [first, second] = await Promise.all([authority(), authority()]);
    const config = (result: number) => `originHost: ocs.example.org\nlisten: { port: 0, transport: tls }
tls: { cert: cert, key: key, requestCert: no }\nanswers: { command: CCR, answer: { resultCode: ${result} } }`;
    const server = await serve(config(2001), { ...(await first.issue("ocs.example.org")) });
    await server.reload(config(4012), { ...(await second.issue("ocs.example.org")) });
    const args = [
      "send",
      `aaas://ocs.example.org:${server.port}`,
      "examples/cli/session.yaml",
      "--address",
      "127.0.0.1",
    ];
    const { stdout } = await diameter([...args, "--ca", server.path("ca"), "-f", "json"]);
    expect(jsonLines(stdout)[0]).toMatchObject({ resultCode: 4012 });
  });
});

it("--explain names the partner, the rules and the route, each with its line", async () => {
  const explained = async (name: string, request: string, ...flags: string[]) => {
    const files = { "subscribers.csv": example("subscribers.csv"), "hiding.key": "0123456789abcdef\n" };
    const path = folder({ "c.yaml": example(name), ...files });
    const { stdout, stderr } = await diameter(["serve", path("c.yaml"), "--check", "--explain", "-", ...flags], {
      stdin: request,
    });
    const lines = example(name).split("\n");
    return (stdout + stderr)
      .replaceAll(path() + "/", "")
      .replace(/c\.yaml:(\d+)/g, (_, line) => `<${lines[line - 1].trim()}>`);
  };
  const ulr = (userName: string) => `command: ULR\nuserName: "${userName}"\ndestinationRealm: old.example.org`;
  expect(await explained("core-dra.yaml", ulr("001010000000042"))).toMatch(
    /rule +<- realm: old.*set destinationRealm\)\n +route +<.*subscribers.csv }>: to hss2.example.org, by 001010000000042 \(subscribers.csv:4\)\n +rule +<- to: hss2/,
  );
  expect(await explained("core-dra.yaml", ulr("001019999999999"))).toMatch(
    /rejects with 5003 DIAMETER_AUTHORIZATION_REJECTED\nc.yaml is valid/,
  );
  expect(await explained("core-dra.yaml", ulr("999990000000000"))).toMatch(/route +none matches/);
  expect(await explained("edge-dra.yaml", ulr("1"))).toMatch(/route +<- { peers: ipx/);
  expect(await explained("edge-dra.yaml", ulr("1"), "--from", "ipx.carrier.example")).toMatch(
    /partner <- name: North Mobile>: refuses with 5003/,
  );
});

it("the guide's steps work", async () => {
  const guide = readFileSync("docs/guides/routing-agent.md", "utf8");
  const { stdout } = await diameter([
    "serve",
    "examples/cli/core-dra.yaml",
    "--check",
    "--explain",
    "examples/cli/ulr.json",
  ]);
  expect(guide).toContain(stdout.replaceAll("examples/cli/", ""));

  const hss = await serve(example("hss1.yaml"));
  // Only the first HSS is dialled, since anything may listen on the other ports.
  const config = example("core-dra.yaml")
    .replace("3871", hss.port)
    .replace(/(?<=387[234]"), addresses: [\d.]+/g, ", dial: no")
    .replace("9464,", "0,");
  const agent = await serve(config, { "subscribers.csv": example("subscribers.csv") });
  await agent.waitFor(/hss1.example.org .* is up/);
  const ask = () => agent.ask(example("ulr.json"), "--set", "destinationRealm=example.org");
  expect(await ask()).toMatchObject([{ originHost: "hss1.example.org", resultCode: 2001 }]);
  await agent.reload(config.replace("\n# Two agents", `${/^ *- { imsi.*/m.exec(guide)![0]}\n#`));
  expect(await ask()).toMatchObject([{ experimentalResult: { vendorId: 10415, experimentalResultCode: 5004 } }]);
});

it.each([
  ["routes:\n  - peers: a.example.org\n    imsi:\n      - '00101'\n      - 9-1", /c.yaml:9: .*"9-1" ends before/],
  ["routes:\n  - peers: a.example.org\n    imsi:", /:7: routes.imsi: expected a value/],
  ["routes:\n  - peers: a.example.org\n    when:\n      calledStationID2: ims", /:8: no AVP is called/],
  ["routes:\n  - peers: a.example.org\n    retryOn: TOO_BUZY", /:7: no result/],
  ["routes: { subscribers: gone.csv }", /:5: .*gone.csv: no such file/],
  ["routes: { subscribers: twice.csv }", /twice.csv:4: "00101" is also given other peers/],
  ["routes: { subscribers: typo.csv }", /typo.csv:3: "c.example.org" is not the host/],
  ["routes: { subscribers: zeros.csv }", /zeros.csv:2: .*lost its leading zeros/],
  ["rules:\n  - when:\n    reject: 5003", /:6: rules.when: expected keys/],
  ["rules:\n  - { imsi: '1' }", /:6: a rule needs/],
  ["rules:\n  - reject: DIAMETER_SUCCESS", /:6: resultCode must be/],
  ["rules:\n  - request:\n      set:\n        originStateId: soon", /:8: expected/],
  [
    "acceptUnknownPeers: no\npartners: { peers: aa.example.org }",
    /:6: "aa.example.org" is not the host.*"a.example.org"/,
  ],
  ["partners:\n  - peers: a.example.org\n    plmns: 1-2", /:6: plmns must be/],
  ["partners: { peers: a.example.org }\ntopologyHiding: { key: short }", /:6: The key must be/],
  ["topologyHiding: { key: 0123456789abcdef }", /:5: .*needs "peers"/],
  ["node:\n  overloadControl:\n    algoritm: rate", /:7: .*unknown key "algoritm".*"algorithm"/],
  ["store: { url: redis://a, path: b }", /:5: .*takes no "path"/],
  ["node:\n  tolerate: { resultCode: MISSING_AVP, avp: Sesion-Id }", /:5: .*Sesion-Id/],
])("a mistake is reported with its line (%#)", async (rest, message) => {
  const files = {
    "twice.csv": "imsi,peers\n00101,a.example.org\n00102,a.example.org\n00101,b.example.org",
    "typo.csv": "imsi,peers\n00101,a.example.org\n00102,c.example.org",
    "zeros.csv": "imsi,peers\n1010000000001,a.example.org",
  };
  expect(await check(LISTED + rest, files)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

it("the JSON Schema that ships is current, takes the examples, and refuses mistakes", async () => {
  const schema = JSON.parse((await diameter(["serve", "--schema"])).stdout);
  expect(
    JSON.parse(example("serve.schema.json")),
    "run: diameter serve --schema > examples/cli/serve.schema.json",
  ).toEqual(schema);
  const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);
  for (const name of ["core-dra", "edge-dra", "relay", "ocs", "hss"]) {
    expect(isValid(parse(example(`${name}.yaml`))) || isValid.errors).toBe(true);
  }
  const faulty = [
    "routs: []",
    "routes: { binding: session }",
    "rules: [{ request: { sett: {} } }]",
    "partners: { name: x }",
  ];
  expect(faulty.filter((rest) => isValid(parse(HEAD + rest)))).toEqual([]);
});
