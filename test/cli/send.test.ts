import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { CreditControlRequest, DeviceWatchdogRequest } from "ts-diameter";
import { diameter, jsonLines, start } from "./run.js";
import { CCR, server, succeed } from "./server.js";

const send = (uri: string, stdin: string | Buffer, ...args: string[]) =>
  diameter(["send", uri, "-", ...args], { stdin });

describe("send", () => {
  it("sends the example session under one fresh Session-Id, and shows the answers", async () => {
    const { uri, requests } = await server();
    const { status, stdout, stderr } = await diameter(["send", uri, "examples/cli/session.yaml"]);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout.match(/← CCA {2}2001 DIAMETER_SUCCESS/g)).toHaveLength(3);
    expect(requests.map((request) => request.getValue(416))).toEqual([1, 2, 3]);
    expect([...new Set(requests.map((request) => request.getValue(263)))]).toEqual([
      expect.stringMatching(/^cli\.example\.org;/),
    ]);
  });

  it.each([
    `${CCR}Subscription-Id: { subscription_id_type: 1, subscriptionIdData: 001010000000001 }\nusedServiceUnit:\n  ccTotalOctets: 18446744073709551615`,
    `{\n\t"command": "CreditControlRequest", "serviceContextId": "x", "ccRequestType": 4, "ccRequestNumber": 0,
\t"subscriptionId": [{"subscriptionIdType": 1, "subscriptionIdData": 001010000000001}],\n\t"usedServiceUnit": {"ccTotalOctets":18446744073709551615}\n}`,
  ])("keeps the digits of unquoted numbers (%#), in UTF-16 with CRLF too", async (text) => {
    const { uri, requests } = await server();
    for (const file of [text, Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le")]) {
      expect((await send(uri, file)).stderr).toBe("");
      const request = requests.pop() as CreditControlRequest;
      expect(request.subscriptionId[0]?.subscriptionIdData).toBe("001010000000001");
      expect(request.usedServiceUnit[0]?.ccTotalOctets).toBe(2n ** 64n - 1n);
    }
  });

  it("applies --set only to the messages that it sends", async () => {
    const { uri, requests } = await server();
    const trace = `${JSON.stringify(new DeviceWatchdogRequest())}\n---\n${CCR}`;
    expect(await send(uri, trace, "--set", "ccRequestNumber=5")).toMatchObject({ status: 0 });
    expect(requests.map((request) => request.getValue(415))).toEqual([5]);
  });

  it("says where an AVP outside the grammar goes, and sends it from there", async () => {
    const { uri, requests } = await server();
    expect((await send(uri, `${CCR}Visited-PLMN-Id: abc`)).stderr).toContain("goes in additionalAvps");
    await send(uri, `${CCR}additionalAvps: [{ name: Visited-PLMN-Id, value: 00101 }]`);
    expect(requests.map((request) => request.getValue(1407, 10415))).toEqual([Buffer.from("00f110", "hex")]);
  });

  it("replays what decode prints, without its answers, and twice over without being taken for a duplicate", async () => {
    const { uri, requests } = await server();
    const original = (await send(uri, `${CCR}originHost: gw.example.org\nsessionId: s1`, "-v", "-f", "hex")).stdout;
    const { stdout: json } = await diameter(["decode", "-f", "json"], { stdin: original });
    expect(await send(uri, json)).toMatchObject({ status: 0, stderr: expect.stringContaining("skipping 1 of the 2") });
    await send(uri, json, "--new-sessions", "--set", "CC-Request-Number=5");
    expect(
      requests.map((request) => [request.getValue(263), request.getValue(415), request.connection?.hostIdentity]),
    ).toEqual([
      ["s1", 0, "gw.example.org"],
      ["s1", 0, "gw.example.org"],
      [expect.stringMatching(/^gw\.example\.org;/), 5, "gw.example.org"],
    ]);
  });

  it.each(["application: Gx", "authApplicationId: 16777238", "header: { applicationId: 16777238 }"])(
    "chooses the application by %j",
    async (line) => {
      const { uri, requests } = await server();
      expect((await send(uri, CCR + line)).status).toBe(0);
      expect([requests[0]?.header.applicationId, requests[0]?.getValue(258)]).toEqual([16777238, 16777238]);
    },
  );

  it("sends a command that has no class, with Session-Id first", async () => {
    const { uri } = await server();
    const { stdout } = await send(uri, "command: 9999\napplication: 4\nUser-Name: me", "-v");
    expect(stdout).toMatch(/→ 9999R\nUnknown-Request \(9999\).*\n {2}Session-Id .*\n {2}User-Name/);
  });

  it.each([
    [`${CCR}subscriptionId:\n  - subscriptionIdType: 0\n  - subscriptionIdType: END_USER_IMS`, /:7: .*END_USER_IMSI/],
    [`${CCR}subscriptionId:\n  subscriptionIdType: 0\n  subscriptionIdDta: 1`, /:7: .*"subscriptionIdData"/],
    [`${CCR}---\n${CCR}origin_state_id: -1`, /:10: .*originStateId/],
    [`${CCR}application: Gz9x`, /:5: no application/],
    [`${CCR}ccRequestNumber: 1`, /:5: .*unique/],
    ["\ncommand: CreditControlReqest", /:2: .*"CreditControlRequest"/],
    ['{"command":"CCR"}\n\n{"command":"CCR","userName":[1]}', /:3: .*userName/],
    ["a: [1\nb: 2", /input:\d: /],
    ["just words", /:1: expected a request/],
    ["sessionId: a", /:1: .*"command"/],
    ["# nothing", /holds no request/],
    ["&a { command: CCR, proxyInfo: *a }", /:1: /],
  ])("names the line of a mistake before it connects (%#)", async (text, message) => {
    const { uri, node } = await server();
    expect(await send(uri, text)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(node.peers.size).toBe(0);
  });

  it("exits with 1 for a refusal, whose text it escapes", async () => {
    const { uri } = await server((app, request) =>
      app.generateAnswer(request, { resultCode: 3004, errorMessage: "no\x1b[2J" }),
    );
    const { status, stdout } = await send(uri, CCR, "-f", "summary");
    expect(status).toBe(1);
    expect(stdout).toMatch(/^← CCA {2}3004 DIAMETER_TOO_BUSY .* no\\u001b\[2J\n$/);
  });

  it("exits with 3 when no answer comes", async () => {
    const { uri } = await server((app, request) => app.discardRequest(request));
    expect(await send(uri, CCR, "-t", "300ms")).toMatchObject({ status: 3, stdout: "" });
  });

  it("exits with 3 when it is interrupted", async () => {
    let arrived = () => {};
    const { uri } = await server((app, request) => (arrived(), app.discardRequest(request)));

    const running = start(["send", uri, "-", "-t", "60"], { stdin: CCR });
    await new Promise<void>((resolve) => (arrived = resolve));
    expect(await running.stop()).toMatchObject({ status: 3, stderr: "error: interrupted\n" });
  });

  it("says which option helps when the peer refuses the connection", async () => {
    const closed = await server(succeed, { acceptPeer: undefined });
    expect(await send(closed.uri, CCR)).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/3010.*--origin-host/),
    });
    const other = await server(succeed, {}, [1]);
    expect(await send(other.uri, readFileSync("examples/cli/ulr.json"))).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("5010"),
    });
  });
});

describe("ping", () => {
  it("shows the capabilities of a peer of any application, and each round trip", async () => {
    const { uri, node } = await server(succeed, { productName: "lab\x07" }, [16777251]);
    const { status, stdout } = await diameter(["ping", `aaa://${uri}`, "-n", "2", "-i", "1ms"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^ocs\.example\.org[^]*lab\\u0007[^]*S6a\/S6d \(16777251\)[^]*DWA 2 {2}2001[^]*2 answered/);
    expect(node.peers.get("cli.example.org")?.counters).toMatchObject({ dwr: 2, dpr: 1 });
  });

  it("does not look like a restart of the host whose name it takes", async () => {
    const { uri, node } = await server();
    const { stdout } = await diameter(["ping", uri, "-n", "1", "-f", "json", "--origin-host", "gw.example.net"]);
    expect(jsonLines(stdout)).toMatchObject([{ capabilities: { originHost: "ocs.example.org" }, answered: 1 }]);
    expect(node.peers.get("gw.example.net")?.capabilities).toMatchObject({
      originRealm: "example.net",
      originStateId: 0,
    });
  });

  it("sums up when it is interrupted", async () => {
    const running = start(["ping", (await server()).uri, "-n", "9", "-i", "1h"]);
    await running.waitFor(/DWA 1/);
    expect(await running.stop()).toMatchObject({ status: 0, stdout: expect.stringContaining("1 answered") });
  });

  it("exits with 3 when nothing listens", async () => {
    const { uri, node } = await server();
    await node.stop();
    expect(await diameter(["ping", uri])).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("Cannot connect"),
    });
  });
});
