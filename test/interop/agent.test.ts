// The example files of a core and an edge agent, run by the built command among other real processes.
import { execFileSync, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Avp } from "ts-diameter";
import { expect, onTestFinished, test } from "vitest";
import { S6A, startHost } from "../application/agents/network.js";
import { startAgent } from "../application/agents/support.js";
import { Inbox } from "../support/nodes.js";
import { exampleWith, inProject, serve } from "./agent/serve.js";
import { OtpPeer } from "./support/otp.js";
import { RedisServer } from "./support/redis.js";

function startClient(role: string, agents: { port: number }[]) {
  const args = [inProject("test/interop/agent/client.mjs"), role, ...agents.map(({ port }) => `${port}`)];
  const child = spawn(process.execPath, args, { stdio: ["pipe", "pipe", "inherit"] });
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdin.on("error", () => {});
  const lines = createInterface({ input: child.stdout });
  const reports = new Inbox<Record<string, number>>();
  lines.on("line", (line) => line.startsWith("report ") && reports.push(JSON.parse(line.slice(7))));
  const tell = (line: string) => child.stdin.write(`${line}\n`);
  return {
    lines,
    tell,
    /** Resolves after at least 200 more requests. */
    progress: () =>
      new Promise((resolve) => {
        let marks = 0;
        lines.on("line", (line) => line === "progress" && ++marks === 2 && resolve(undefined));
      }),
    async outcomes(verb: "report" | "stop") {
      tell(verb);
      return Object.keys(await reports.next()).sort();
    },
  };
}

test("two agents that share Redis lose and misroute nothing through a faulty reload and a sound one", async () => {
  const [redis, otp] = await Promise.all([
    RedisServer.start(),
    OtpPeer.start({ host: "hss1.example.org", dictionaries: ["ts29272_s6a"], quiet: true }),
  ]);
  onTestFinished(async () => void (await Promise.all([redis.stop(), otp.stop()])));
  const hss = (name: string) =>
    serve(`originHost: ${name}.example.org\nlisten: 0\nanswers: { command: ULR, delay: 5ms }`);
  const handler = inProject("test/interop/agent/pcrf.mjs");
  const pcrf = (name: string) =>
    serve(`originHost: ${name}.example.org\nlisten: 0\napplications: [Gx, Rx]\nhandler: ${handler}`);
  const [hss1, hss2, hss3, pcrf1, pcrf2] = await Promise.all([
    otp.listen(),
    hss("hss2"),
    hss("hss3"),
    pcrf("pcrf1"),
    pcrf("pcrf2"),
  ]);

  const configOf = (name: string, second: number) =>
    exampleWith("core-dra.yaml", { 3870: 0, 9464: 0, 3871: hss1, 3872: second, 3873: pcrf1.port, 3874: pcrf2.port })
      .replace("dra1.example.org", `${name}.example.org`)
      .replace(/^# store: .*/m, `store: { url: "${redis.url}", timeout: 30 }`);
  const subscribers = exampleWith("subscribers.csv");
  const agents = await Promise.all(
    ["dra1", "dra2"].map((name) => serve(configOf(name, hss2.port), { "subscribers.csv": subscribers })),
  );
  await Promise.all([otp.up("ts29272_s6a", 2), ...agents.map((agent) => agent.waitFor(/ is up/, 4))]);

  const [mme, gateway, af] = ["mme", "gateway", "af"].map((role) => startClient(role, agents));
  gateway.lines.on("line", (line) => line.startsWith("call ") && af.tell(line));
  af.lines.on("line", (line) => line.startsWith("called ") && gateway.tell(line));
  const progress = () => Promise.all([mme, gateway, af].map((client) => client.progress()));
  const reload = (pattern: RegExp, edit: (text: string) => string) =>
    Promise.all(
      agents.map((agent, index) => {
        agent.file("config.yaml", edit(configOf(`dra${index + 1}`, hss3.port)));
        agent.file("subscribers.csv", edit(subscribers));
        agent.signal("SIGHUP");
        return agent.waitFor(pattern);
      }),
    );
  await progress();

  await reload(/Not reloaded/, (text) => text.replace("[DRMP]", "[DRNP]"));
  expect(agents[0].lines.join("\n")).toMatch(/config\.yaml:\d+: no AVP is called "DRNP"/);
  await progress();
  expect(await mme.outcomes("report")).toEqual(["first 2001 hss1", "second 2001 hss2"]);

  // hss3 takes the place of hss2, and the PCRFs get other weights, which must move no session.
  await reload(/Reloaded config/, (text) =>
    text.replaceAll("hss2", "hss3").replace("[pcrf1.example.org,", "[{ peer: pcrf1.example.org, weight: 4 },"),
  );
  await progress();
  expect(await mme.outcomes("report")).toEqual(
    expect.toSatisfy((all) => all.every((each) => /^first 2001 hss1$|^second 2001 hss[23]$/.test(each))),
  );
  await progress();
  expect(await mme.outcomes("stop")).toEqual(["first 2001 hss1", "second 2001 hss3"]);
  expect(await gateway.outcomes("stop")).toEqual(["gx 2001 pcrf1", "gx 2001 pcrf2"]);
  expect(await af.outcomes("stop")).toEqual(["rx 2001 pcrf1", "rx 2001 pcrf2"]);
  for (const { lines } of agents)
    expect(lines.filter((line) => / is down/.test(line))).toEqual([expect.stringContaining("hss2")]);
  expect(execFileSync("redis-cli", ["-u", redis.url, "keys", "*"], { encoding: "utf8" }).trim()).toBe("");
});

test("a capture outside the edge holds no inner host name, with requests from either side", async () => {
  const realm = "epc.mnc002.mcc001.3gppnetwork.org";
  const origin = `originHost: hss.${realm}, originRealm: ${realm}`;
  const partner = await serve(
    `originHost: ipx.carrier.example\nlisten: 0\nrealms: ${realm}\nanswers:\n  - command: ULR\n    answer: { ${origin} }\n` +
      `    send: { command: CLR, request: { ${origin}, cancellationType: SUBSCRIPTION_WITHDRAWAL } }`,
    {},
    "--pcap",
    "outside.pcapng",
  );
  const core = await startAgent([], { name: "dra1" });
  const mme = await startHost("mme7", { to: core });
  const config = exampleWith("edge-dra.yaml", { 3870: core.port, 3880: partner.port, 9465: 0 });
  const edge = await serve(config, { "hiding.key": "8b0c1f7e5a9d4c3b8b0c1f7e5a9d4c3b\n" });
  await edge.waitFor(/ is up/, 2);

  const proxyInfo = { proxyHost: "proxy9.example.org", proxyState: "at proxy9.example.org" };
  const ulr = {
    destinationRealm: realm,
    userName: "001020000000001",
    ratType: 1004,
    ulrFlags: 34,
    visitedPlmnId: { hex: "00f110" },
    proxyInfo,
  };
  const ula = await mme.ask(S6A, 316, ulr);
  expect([ula.result, ula.sessionId, ula.proxyInfo[0].proxyHost]).toEqual([
    2001,
    expect.stringMatching(/^mme7\./),
    proxyInfo.proxyHost,
  ]);
  await partner.waitFor(/CLR to h1\w+\.example\.org: 2001/);
  expect(mme.requests).toMatchObject([{ destinationHost: "mme7.example.org", userName: ulr.userName }]);
  mme.reply = () => ({
    resultCode: 3004,
    additionalAvps: [Avp.new("Error-Reporting-Host", { value: "mme7.example.org" })],
  });
  await mme.ask(S6A, 316, ulr);
  await partner.waitFor(/CLR to .*: 3004/);

  partner.signal("SIGTERM");
  await partner.waitFor(/Stopped/);
  await partner.until("end", () => partner.pid === undefined || !isAlive(partner.pid));
  const capture = join(partner.folder, "outside.pcapng");
  const dissected = execFileSync("tshark", ["-n", "-r", capture, "-V"], { encoding: "utf8", stdio: "pipe" });
  for (const name of ["Session-Id", "Origin-Host", "Route-Record", "Proxy-Host", "Error-Reporting-Host"]) {
    expect(dissected).toMatch(new RegExp(`AVP: ${name}\\(.* val=h1\\w+\\.example\\.org`));
  }
  expect(dissected).not.toMatch(/Malformed/);
  expect(readFileSync(capture, "latin1")).not.toMatch(/(mme7|dra1|proxy9)\./i);
});

function isAlive(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
