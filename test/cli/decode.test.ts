import { PassThrough, Writable } from "node:stream";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Avp, CreditControlRequest, Message } from "ts-diameter";
import { avp, hex, ipv4, join, message, pcap, sample, tcp } from "./capture/build.js";
import { diameter, folder, jsonLines, start } from "./run.js";

const ccr = new CreditControlRequest({
  header: { hopByHopIdentifier: 7, endToEndIdentifier: 8 },
  sessionId: "gw;1",
  originHost: "gw.example.org",
  originRealm: "example.org",
  destinationRealm: "example.org",
  serviceContextId: "32251@3gpp.org",
  ccRequestType: 1,
  ccRequestNumber: 0,
  subscriptionId: { subscriptionIdType: 1, subscriptionIdData: "001010000000001" },
  multipleServicesCreditControl: { requestedServiceUnit: { ccTotalOctets: 2n ** 64n - 1n } },
  additionalAvps: Avp.new("Framed-IP-Address", { value: "192.0.2.1" }),
});
const cca = Object.assign(ccr.toAnswer(), { sessionId: "gw;1", originHost: "ocs.example.org", resultCode: 4012 });
const [request, answer] = [ccr.asBytes(), cca.asBytes()];
const capture = pcap([ipv4(6, tcp(0, request)), ipv4(6, tcp(0, answer, { ports: [7000, 40000] }), { from: 2, to: 1 })]);
const decode = (stdin: Buffer | string, ...args: string[]) => diameter(["decode", ...args], { stdin });

describe("decode", () => {
  it("shows a tree with values by name", async () => {
    const { stdout, stderr, status } = await decode(gzipSync(capture));
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toContain("#1 frame 1, 2023-11-14T22:13:20.001000Z, 10.0.0.1:40000 → 10.0.0.2:7000 TCP");
    expect(stdout).toContain("Credit-Control-Request (272), Gy/Ro (4), RP--");
    expect(stdout).toMatch(/\n {4}Subscription-Id-Type \[450 M\] +END_USER_IMSI \(1\)/);
    expect(stdout).toMatch(/CC-Total-Octets .* 18446744073709551615/);
    expect(stdout).toMatch(/Framed-IP-Address .* 192\.0\.2\.1/);
    expect(stdout).toMatch(/Result-Code .* DIAMETER_CREDIT_LIMIT_REACHED \(4012\)/);
  });

  it("names an experimental result only for its vendor", async () => {
    const result = (vendorId: number) => message([avp(297, join(avp(266, vendorId), avp(298, 5001)))], { flags: 0 });
    for (const format of ["tree", "flow"]) {
      expect((await decode(result(10415), "-f", format)).stdout).toContain("DIAMETER_ERROR_USER_UNKNOWN");
      expect((await decode(result(9), "-f", format)).stdout).not.toContain("DIAMETER_");
    }
  });

  it("prints JSON from which the messages can be made again", async () => {
    const lines = jsonLines((await decode(capture, "-f", "json")).stdout);
    expect(lines.map((line) => Message.fromJSON(line).asBytes())).toEqual([request, answer]);
  });

  it("draws a ladder with results and latency", async () => {
    expect((await decode(capture, "-f", "flow")).stdout.split("\n")).toEqual([
      "            gw.example.org (10.0.0.1)",
      "            │        ocs.example.org (10.0.0.2)",
      "   0.000000 ├───────▶│  CCR  Gy/Ro  INITIAL_REQUEST  gw;1",
      "   0.001000 │◀───────┤  CCA  4012 DIAMETER_CREDIT_LIMIT_REACHED  1.00 ms  gw;1",
      "",
    ]);
  });

  it("draws for Mermaid, with hosts for addresses where there is no capture", async () => {
    expect((await decode(join(request, answer), "-f", "mermaid")).stdout.split("\n")).toEqual([
      "sequenceDiagram",
      "  participant N1 as gw.example.org",
      "  participant N2 as ocs.example.org",
      "  N1->>N2: CCR Gy/Ro INITIAL_REQUEST gw#59;1",
      "  N2-->>N1: CCA 4012 DIAMETER_CREDIT_LIMIT_REACHED gw#59;1",
      "",
    ]);
  });

  const gx = message([avp(263, "other")], { applicationId: 16777238 });
  const ulr = message([], { applicationId: 16777251, code: 316 });
  it.each([
    ["-s gw;", [request, answer]],
    ["-c CCR", [request, gx]],
    ["-c cca -c Update-Location", [answer, ulr]],
    ["-c 316", [ulr]],
    ["-a gx -a S6a", [gx, ulr]],
    ["-a 4 -c Credit-Control-Request", [request]],
  ])("filters with %s", async (options, kept) => {
    const { stdout } = await decode(join(request, answer, gx, ulr), "-f", "hex", ...options.split(" "));
    expect(stdout.trim().split("\n")).toEqual(hex(...kept));
  });

  it("tells a misspelt filter from one that matches nothing", async () => {
    expect(await decode(request, "-c", "Credit-Contrl")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"Credit-Control"'),
    });
    expect(await decode(request, "-c", "ULR")).toMatchObject({ status: 1, stdout: "" });
    expect(await decode("")).toMatchObject({ status: 1, stderr: expect.stringContaining("no Diameter message") });
  });

  it("reports departures from the grammar only with --validate", async () => {
    expect(await decode(sample(1))).toMatchObject({ status: 0, stdout: expect.not.stringContaining("fault") });
    expect(await decode(sample(1), "--validate")).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/CC-Request-Type.*5005/),
    });
    expect(await decode(request, "--validate")).toMatchObject({ status: 0, stderr: "1 checked, 0 at fault\n" });
  });

  it("shows a malformed message as far as it goes, and reads on", async () => {
    const group = avp(443, join(avp(450, 1), avp(444, "123").fill(99, 7, 8)));
    const { stdout, status } = await decode(join(message([avp(415, "12345"), group]), request));
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /CC-Request-Number .*malformed[^]*END_USER_IMSI[^]*only 12 of 99 bytes[^]*fault: .*5014[^]*#2/,
    );
  });

  it("shows a cut message in a tree, and keeps it out of the formats for programs", async () => {
    const cut = join(answer, request.subarray(0, 60));
    expect((await decode(cut)).stdout).toMatch(/#2[^]*"gw;1"[^]*fault: only 60 of its/);
    expect(await decode(cut, "-f", "hex")).toMatchObject({
      stdout: `${hex(answer)[0]}\n`,
      stderr: expect.stringContaining("only 60 of"),
    });
  });

  it.each(["tree", "json", "flow", "mermaid", "html", "yaml"])(
    "lets no control character of a peer into %s",
    async (format) => {
      const text = "a\x1b[2J\u009b\u202e\nforged";
      const { stdout } = await decode(message([avp(263, text), avp(264, text), avp(1, text)]), "-f", format);
      expect(stdout).toContain("forged");
      expect(stdout.replace(/\n(?!forged)/g, "")).not.toMatch(/[\p{Cc}\u202e]/u);
    },
  );

  it("survives damaged messages in every format", async () => {
    const edits = fc.array(fc.tuple(fc.integer({ min: 4, max: request.length - 1 }), fc.nat(255)), {
      minLength: 1,
      maxLength: 5,
    });
    const damaged = fc.sample(edits, { seed: 5, numRuns: 500 }).map((changes) => {
      const bytes = Buffer.from(request);
      for (const [offset, value] of changes) bytes[offset] = value;
      return bytes;
    });
    for (const format of ["tree", "json", "flow", "html", "yaml"]) {
      const { status, stderr } = await decode(join(...damaged), "-f", format, "--validate");
      expect(stderr).toMatch(/500 checked/);
      expect(status).toBe(1);
    }
  });

  it("uses colour only on a terminal, and not with NO_COLOR", async () => {
    const isColoured = async (options: object) =>
      (await diameter(["decode"], { stdin: request, ...options })).stdout.includes("\x1b[");
    expect(await isColoured({ isTTY: true })).toBe(true);
    expect(await isColoured({})).toBe(false);
    expect(await isColoured({ isTTY: true, env: { NO_COLOR: "1" } })).toBe(false);
  });

  it.each(["tree", "flow"])("prints a live capture's %s before the input ends", async (format) => {
    const stdin = new PassThrough();
    const running = start(["decode", "-f", format], { stdin });
    stdin.write(capture);
    await running.waitFor(/4012/);
    stdin.end();
    expect((await running.finished).status).toBe(0);
  });

  it("reports output that cannot be written", async () => {
    const stdout = new Writable({ write: (_chunk, _encoding, done) => done(new Error("disk full")) });
    expect(await diameter(["decode"], { stdin: request, stdout })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("disk full"),
    });
  });

  it("reads several files, and knows the AVPs of --dictionary", async () => {
    const path = folder({
      a: message([avp(999001, 5)]),
      b: hex(request)[0]!,
      "x.dia": "@avp_types\n Acme-Level 999001 Unsigned32 M\n",
    });
    const { stdout } = await diameter(["decode", path("a"), path("b"), "-d", path("x.dia")]);
    expect(stdout).toMatch(/Acme-Level \[999001 M\] +5\n[^]*#2/);
  });
});
