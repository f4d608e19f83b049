import { readFileSync } from "node:fs";
import { Writable } from "node:stream";
import { describe, expect, it } from "vitest";
import { CancelLocationRequest, type CreditControlRequest, type Message, ReAuthRequest } from "ts-diameter";
import type { RequestHandler } from "ts-diameter/application";
import { diameter, folder, start } from "../run.js";
import { serve } from "../serve/start.js";
import { CCR, server, succeed } from "../server.js";

const HUGE = 2n ** 64n - 3n;
const send = (uri: string, stdin: string, ...args: string[]) =>
  diameter(["send", uri, "-", "-f", "summary", "-t", "30", ...args], { stdin });
const steps = (...texts: string[]) => texts.join("\n---\n");
const usersOf = (requests: Message[]) => requests.map((request) => request.getValue(1));

const granting: RequestHandler = (app, request) =>
  app.generateAnswer(request as CreditControlRequest, {
    resultCode: request.getValue(1) === "broke" ? 4012 : 2001,
    multipleServicesCreditControl: [
      { ratingGroup: 1, grantedServiceUnit: { ccTotalOctets: HUGE }, validityTime: 60 },
      { ratingGroup: 2, resultCode: 4012 },
    ],
    redirectHost: ["aaa://present"],
  });

function startLab() {
  const read = (file: string) => readFileSync(`examples/scenarios/${file}`, "utf8");
  return serve(read("lab.yaml").replace("listen: 3868", "listen: 0"), { "pcrf.mjs": read("pcrf.mjs") });
}

describe("the example scenarios", () => {
  it.each([
    ["gy", 12],
    ["gx-rx", 18],
    ["s6a", 12],
  ])("%s passes against serve, once for each subscriber and under load", async (name, lines) => {
    const { uri } = await startLab();
    const args = [uri, `examples/scenarios/${name}.yaml`, "-t", "30"];
    const sent = await diameter(["send", ...args, "-f", "summary", "--data", "examples/scenarios/subscribers.csv"]);
    expect([sent.stderr, sent.status, sent.stdout.match(/←/g)?.length]).toEqual(["", 0, lines]);
    const loaded = await diameter(["load", ...args, "-n", "80", "-f", "json", "--var", "ip=10.45.0.1..250"]);
    expect([loaded.status, JSON.parse(loaded.stdout)]).toMatchObject([0, { answered: 80, failed: 0 }]);
  });
});

it("the guide's scenario fails as the guide says", async () => {
  const [, text = "", error] =
    /```yaml\n([^]*?)```[^]*?```text\n([^]*?)```/.exec(readFileSync("docs/guides/test-a-peer.md", "utf8")) ?? [];
  const { status, stderr } = await send((await startLab()).uri, text, "--var", "imsi=001010000000001");
  expect([status, stderr.replace("standard input", "grant.yaml")]).toEqual([1, error]);
});

describe("variables", () => {
  it("come from ranges with their zeros, and from CSV, a round for each", async () => {
    const { uri, requests } = await server();
    const data = folder({ "d.csv": "\uFEFFUser Name;State\r\nÅsa;7\r\nBo;\r\n" })("d.csv");
    await send(
      uri,
      `${CCR}userName: \${n}-\${userName}\noriginStateId: \${state}`,
      "--var",
      "n=0098..0100",
      "--data",
      data,
    );
    expect(usersOf(requests)).toEqual(["0098-Åsa", "0099-Bo", "0100-Åsa"]);
    expect(requests.map((request) => request.getValue(278))).toEqual([7, undefined, 7]);
    expect(new Set(requests.map((request) => request.getValue(263))).size).toBe(3);
  });

  it.each([
    ["u1..2@a.org", ["u1@a.org", "u2@a.org"]],
    ["10.0.0.9..10.0.0.10", ["10.0.0.9", "10.0.0.10"]],
    ["9007199254740993..9007199254740994", ["9007199254740993", "9007199254740994"]],
    ["a..b", ["a..b"]],
  ])("take the range %s", async (range, users) => {
    const { uri, requests } = await server();
    await send(uri, steps("vars: { u: default }", `${CCR}userName: \${u}`), "--var", `u=${range}`);
    expect(usersOf(requests)).toEqual(users);
  });

  it("leave an undefined name as it is, with a warning", async () => {
    const { uri, requests } = await server();
    const { status, stderr } = await send(uri, `${CCR}userName: \${a}\${b}`, "--var", "b=${a}");
    expect([status, usersOf(requests)]).toEqual([0, ["${a}${a}"]]);
    expect(stderr).toMatch(/^warning: .*:1: \$\{a\} is not defined/);
  });

  it("are saved exactly: numbers of 64 bits and whole groups", async () => {
    const { uri, requests } = await server(granting);
    const path = "multipleServicesCreditControl.0.grantedServiceUnit";
    const text = steps(
      `${CCR}save: { quota: ${path}.ccTotalOctets, unit: ${path} }`,
      `${CCR}userName: q\${quota}\nusedServiceUnit: [{ ccTotalOctets: "\${quota}" }, "\${unit}"]`,
    );
    expect(await send(uri, text)).toMatchObject({ status: 0, stderr: "" });
    const { userName, usedServiceUnit } = requests[1] as CreditControlRequest;
    expect([userName, ...usedServiceUnit.map((unit) => unit.ccTotalOctets)]).toEqual([`q${HUGE}`, HUGE, HUGE]);
  });

  it("that were not saved fail their steps, and the session is still ended", async () => {
    const { uri, requests } = await server();
    const text = steps(`${CCR}save: { q: validityTime }`, `${CCR}userName: \${q}`, `${CCR}userName: last`);
    const { status, stderr } = await send(uri, text);
    expect([status, usersOf(requests)]).toEqual([1, [undefined, "last"]]);
    expect(stderr).toMatch(/:5: cannot save q: validityTime is absent\n.*:7: not sent, since \$\{q\} was not saved/);
  });

  it("that do not fit end the run with the line and the value", async () => {
    const { uri, requests } = await server();
    const data = folder({ "d.csv": "n\n1\nx\n2" })("d.csv");
    const { status, stderr } = await send(uri, `${CCR}originStateId: \${n}`, "--data", data);
    expect([status, requests.length, stderr]).toEqual([
      2,
      1,
      expect.stringMatching(/:5: originStateId: .*"x" \(round 2, .*d\.csv:3\)/),
    ]);
  });
});

describe("values", () => {
  it("may be any AVP by name for a command that once had no grammar", async () => {
    const { uri } = await server(succeed, {}, [16777313]);
    const { stdout, stderr } = await send(
      uri,
      "command: OFR\napplication: SGd\nCalled-Station-Id: apn",
      "-v",
      "-f",
      "json",
    );
    expect([stderr, stdout]).toEqual(["", expect.stringContaining('"value":"apn"')]);
  });

  it("are read as decode prints them and as people write them", async () => {
    const { uri, requests } = await server();
    const text = `${CCR}ccCorrelationId: 0x00f110\nuserName: 0x41\noriginStateId: 34.0\neventTimestamp: 2030-01-01T12:00:00+0130
additionalAvps: [{ name: Class, value: '0x6162 ("ab")' }, { code: 9, vendorId: 32473, payload: 0xff00 }]`;
    expect((await send(uri, text)).stderr).toBe("");
    const values = [411, 1, 278, 55, 25].map((code) => requests[0]?.getValue(code));
    expect(values).toEqual([
      Buffer.from("00f110", "hex"),
      "0x41",
      34,
      new Date("2030-01-01T10:30Z"),
      Buffer.from("ab"),
    ]);
    expect(requests[0]?.findAvp([9, 32473])?.payload).toEqual(Buffer.from("ff00", "hex"));
  });
});

describe("expect", () => {
  const MSCC = "multipleServicesCreditControl";

  it.each([
    `{ resultCode: DIAMETER_SUCCESS, within: 1m, Session-Id: present, validityTime: absent, header: { isError: false } }`,
    `{ ${MSCC}: { ratingGroup: 2, resultCode: 4012, grantedServiceUnit: absent } }`,
    `{ ${MSCC}: [{ ratingGroup: 1..2 }, { ratingGroup: 1 }] }`,
    `{ ${MSCC}.0.grantedServiceUnit.ccTotalOctets: ${HUGE}, ${MSCC}.2: absent }`,
    `{ ${MSCC}.validityTime: ..60, RAT-Type: absent, originHost: { equals: ocs.example.org } }`,
  ])("passes %s", async (wanted) => {
    expect(await send((await server(granting)).uri, `${CCR}expect: ${wanted}`)).toMatchObject({
      status: 0,
      stderr: "",
    });
  });

  it.each([
    ["resultCode: 4012", ":6: resultCode: expected 4012 DIAMETER_CREDIT_LIMIT_REACHED, got 2001 DIAMETER_SUCCESS"],
    [
      `${MSCC}:\n    ratingGroup: 2\n    resultCode: 2001`,
      `:8: ${MSCC}.resultCode: expected 2001 DIAMETER_SUCCESS, got 4012`,
    ],
    [`${MSCC}.grantedServiceUnit.ccTotalOctets: ${HUGE + 1n}..`, `expected ${HUGE + 1n}.., got ${HUGE}`],
    [`${MSCC}.1.ratingGroup: 1`, "expected 1, got 2"],
    [`${MSCC}: [{ ratingGroup: 1 }, { ratingGroup: 1 }]`, `${MSCC}[1].ratingGroup: expected 1, got 2`],
    [`${MSCC}: [{}, {}, {}]`, "expected 3 of them, got 2"],
    ["originHost: absent", 'expected none, got "ocs.example.org"'],
    ["costInformation: present", "expected it present, got none"],
    ["header: { isError: true }", "header.isError: expected true, got false"],
    ["within: 0.001ms", ":6: expected it within 0.001 ms, got it after"],
  ])("fails %j, and says what came", async (wanted, message) => {
    const { status, stderr } = await send((await server(granting)).uri, `${CCR}expect:\n  ${wanted}`);
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  });

  it("passes a refusal only where it names the result", async () => {
    const { uri } = await server(granting);
    expect(await send(uri, `${CCR}userName: broke\nexpect: { resultCode: 4012 }`)).toMatchObject({ status: 0 });
    const unnamed = await send(uri, `${CCR}userName: broke\nexpect: { originHost: present }`);
    expect(unnamed).toMatchObject({ status: 1, stderr: expect.stringContaining("expected a success, got 4012") });
  });

  it.each([
    [`${CCR}expect: { resultCod: 2001 }`, /:5: .*"resultCode"/],
    [`${CCR}expcet: { resultCode: 2001 }`, /:5: .*"expect"/],
    [`${CCR}expect: { resultCode: DIAMETER_ERROR_RAT_NOT_ALLOWED }`, /:5: .*experimentalResult/],
    [`${CCR}expect: { validityTime: 9..1 }`, /:5: .*ends before/],
    [`${CCR}save: { a: resultCode.b }`, /:5: Result-Code is not a group/],
    [`${CCR}ccCorrelationId: 0x123`, /:5: .*pairs of hex/],
    [steps(CCR, "pause: soon"), /:7: pause: expected a time/],
    [steps(CCR, "puase: 1"), /:7: .*did you mean "pause"/],
    [steps(CCR, "await: RAR\nanser: {}"), /:8: .*"answer"/],
    [steps(`${CCR}save: { n: validityTime }`, `${CCR}repeat: \${n}`), /:11: .*saved value/],
  ])("names a mistake before it connects (%#)", async (text, message) => {
    const { uri, node } = await server();
    expect(await send(uri, text)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(node.peers.size).toBe(0);
  });
});

describe("steps", () => {
  it("repeat, pause, count requests for each session, and keep named sessions apart", async () => {
    const { uri, requests } = await server();
    const ccr = (more = "") => `{ command: CCR, serviceContextId: x, ccRequestType: 2, ccRequestNumber: next${more} }`;
    const text = `- ${ccr(", repeat: 2")}\n- repeat: 2\n  steps: [${ccr(", session: b")}, pause: 30ms, ${ccr()}]`;
    const startedAt = performance.now();
    expect(await send(uri, text)).toMatchObject({ status: 0 });
    expect(performance.now() - startedAt).toBeGreaterThan(55);
    const seen = requests.map(
      (each) => `${each.getValue(263) === requests[0]?.getValue(263) ? "a" : "b"}${Number(each.getValue(415))}`,
    );
    expect(seen).toEqual(["a0", "a1", "b0", "a2", "b1", "a3"]);
  });

  /** Sends a RAR with the CCR's User-Name, and answers the CCR only after the RAA. */
  function reauthorizing(answers: Message[]): RequestHandler {
    return async (app, request) => {
      const { sessionId, userName, originHost } = request as CreditControlRequest;
      const values = { sessionId, userName, destinationHost: originHost, destinationRealm: "example.org" };
      answers.push(await app.sendRequest(new ReAuthRequest({ ...values, reAuthRequestType: 0 })));
      return succeed(app, request);
    };
  }

  it("answer an awaited request that comes early, each round its own", async () => {
    const answers: Message[] = [];
    const { uri } = await server(reauthorizing(answers));
    const text = steps(
      `${CCR}userName: \${u}`,
      'await: RAR\nexpect: { userName: "${u}" }\nsave: { v: userName }\nanswer: { resultCode: 2002, userName: "${v}!" }',
    );
    const { status, stdout } = await diameter(
      ["load", uri, "-", "-n", "40", "-t", "30", "--var", "u=1..40", "-f", "json"],
      { stdin: text },
    );
    expect([status, JSON.parse(stdout).steps]).toMatchObject([
      0,
      [{ count: 40 }, { name: "RAR", count: 40, failed: 0 }],
    ]);
    expect(new Set(answers.map((answer) => `${answer.result} ${String(answer.getValue(1))}`))).toEqual(
      new Set(Array.from({ length: 40 }, (_, index) => `2002 ${index + 1}!`)),
    );
  });

  it("fail when the request does not come, and give any other a success", async () => {
    const answers: Message[] = [];
    const { uri } = await server(reauthorizing(answers));
    const text = steps(
      `${CCR}userName: a`,
      "await: RAR\nwhen: { userName: b }\ntimeout: 50ms\nanswer: { resultCode: 5012 }",
    );
    const { status, stderr } = await send(uri, text);
    expect([status, answers[0]?.result]).toEqual([1, 2001]);
    expect(stderr).toContain(":7: expected RAR within 0.05 s, got none");
  });

  it("may await a request before any is sent, and refuse it", async () => {
    const { uri, node } = await server();
    const ready = new Promise((resolve) => node.once("peerUp", resolve));
    const sent = send(
      uri,
      "await: CLR\nanswer: { experimentalResult: { experimentalResultCode: DIAMETER_ERROR_USER_UNKNOWN } }",
    );
    await ready;
    const values = {
      destinationHost: "cli.example.org",
      destinationRealm: "example.org",
      userName: "1",
      cancellationType: 0,
    };
    const s6a = [...node.applications].find((app) => app.applicationId === 16777251) as Parameters<RequestHandler>[0];
    const answer = await s6a.sendRequest(new CancelLocationRequest({ sessionId: "h;1", ...values }));
    expect([answer.resultCode, answer.experimentalResult?.vendorId, answer.result]).toEqual([undefined, 10415, 5001]);
    expect(await sent).toMatchObject({ status: 0, stdout: expect.stringContaining("← CLR") });
  });

  it("end at an interrupt or a lost connection, even in a pause", async () => {
    const { uri, node } = await server();
    const pausing = () => start(["send", uri, "-"], { stdin: steps(CCR, "pause: 1h") });
    const interrupted = pausing();
    await interrupted.waitFor(/CCA/);
    expect(await interrupted.stop()).toMatchObject({ status: 3, stderr: "error: interrupted\n" });
    const lost = pausing();
    await lost.waitFor(/CCA/);
    await node.stop({ force: true });
    expect(await lost.finished).toMatchObject({ status: 3, stderr: expect.stringContaining("connection was lost") });
  });

  it("do not exit with 0 when the output closes", async () => {
    const { uri, requests } = await server();
    const stdout = new Writable({
      write: (_chunk, _encoding, done) => done(Object.assign(new Error(), { code: "EPIPE" })),
    });
    const { status } = await diameter(["send", uri, "-"], { stdin: `${CCR}repeat: 9`, stdout });
    expect([status, requests.length]).toEqual([141, 1]);
  });
});
