import { pino } from "pino";
import { CreditControlAnswer } from "ts-diameter";
import { expect, test } from "vitest";
import { Log } from "../../../src/node/telemetry/log.js";
import { ccr, connectClient, startServer } from "../../support/nodes.js";

const FORGERY = "x\n    at forged (a.js:1:1)\nERROR forged\u001b[2J";

function throwing(_, request) {
  throw new RangeError(`No user ${request.userName}`, { cause: new Error(request.userName) });
}

function pinoInto(records, level = "debug") {
  return pino({ level }, { write: (line) => records.push(JSON.parse(line)) }).child({ name: "test" });
}

function expectSafe(stack) {
  const [first, ...rest] = stack.split("\n");
  expect(first).toContain(String.raw`No user x\u000a    at forged (a.js:1:1)\u000aERROR forged\u001b[2J`);
  expect(rest[0]).toMatch(/^ {4}at .*throwing/);
  expect(rest.filter((line) => !/^( {4}at (?!forged)| *caused by)/.test(line))).toEqual([]);
  expect(stack).toMatch(/caused by:? Error: x\\u000a/);
}

test("a stack keeps its line breaks, and a peer's text in it stays escaped", async () => {
  const calls = [];
  const logger = { debug() {}, info() {}, warn() {}, error: (...details) => calls.push(details) };
  const { app } = await connectClient(await startServer({ logger, handler: throwing }));
  await app.sendRequest(ccr({ userName: FORGERY }));
  expect(calls).toEqual([[expect.stringMatching(/^While handling Credit-Control: RangeError/)]]);
  expectSafe(calls[0][0]);
});

test("pino gets the error, peer, Session-Id, command and result as fields", async () => {
  const records = [];
  const { app } = await connectClient(await startServer({ logger: pinoInto(records), handler: throwing }));
  await app.sendRequest(ccr({ userName: FORGERY, sessionId: `s\n${"s".repeat(1000)}` }));
  const about = { peer: "gw.example.org", sessionId: `s\\u000a${"s".repeat(254)}`, command: "Credit-Control" };
  const [thrown, refused] = records.filter(({ command }) => command);
  expect(thrown).toMatchObject({ ...about, level: 50, err: { type: "RangeError" } });
  expect(refused).toMatchObject({ ...about, result: 5012 });
  expect(thrown.msg).not.toContain("\n");
  expectSafe(thrown.err.stack);
});

test("pino gets an answer's result with its vendor, and nothing below its level", () => {
  const records = [];
  const log = new Log(pinoInto(records, "warn"));
  const message = new CreditControlAnswer({ experimentalResult: { vendorId: 10415, experimentalResultCode: 5001 } });
  log.debug("unseen", { message });
  log.warn("100%s %d", { message });
  log.warn("plain");
  expect(records).toMatchObject([{ msg: "100%s %d", result: 5001, resultVendorId: 10415 }, { msg: "plain" }]);
});
