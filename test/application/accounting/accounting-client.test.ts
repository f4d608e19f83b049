import {
  AaRequest,
  AccountingClient,
  AccountingRequest,
  Application,
  ClientSession,
  constants as C,
} from "ts-diameter";
import { MemoryStore, StoreError } from "ts-diameter";
import { connectNodes } from "ts-diameter/testing";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { seeds } from "../../faults/seeds.js";
import { Random } from "../../faults/simulation/random.js";
import { makeNode } from "../../support/nodes.js";
import { answering, freezeTime, pass, scriptedPeer, settled } from "../sessions/support.js";

const [EVENT, START, INTERIM, STOP] = [1, 2, 3, 4];
const [DELIVER_AND_GRANT, GRANT_AND_STORE, GRANT_AND_LOSE] = [1, 2, 3];
const acr = (sessionId, accountingRecordType, values = {}) =>
  new AccountingRequest({ sessionId, accountingRecordType, ...values });
/** Such as `a1T` for record 1 of session a, with the T bit. */
const seen = ({ requests }) =>
  requests.map((each) => `${each.sessionId}${each.accountingRecordNumber}${each.header.isRetransmit ? "T" : ""}`);

beforeEach(freezeTime);

async function start({ store = new MemoryStore(), ...options } = {}) {
  const app = new Application(3);
  const node = makeNode("smf", { store, idleTimeout: 1e6, reconnectWait: 1e6 });
  node.addApplication(app);
  const rf = new AccountingClient(app, options);
  onTestFinished(() => rf.close());
  const [errors, disconnected] = [[], []];
  node.on("handlerError", (error, request) => errors.push([error.message, request]));
  rf.on("disconnect", (sessionId) => disconnected.push(sessionId));
  await node.start();
  const connect = async (...steps) => {
    const server = scriptedPeer(3, { originHost: `cdf${node.peers.size}.example.org` }).script(...steps);
    await settled(server.connect(node));
    return server;
  };
  const record = (...values) => settled(rf.record(acr(...values)));
  return { app, node, rf, store, connect, record, errors, disconnected };
}

test("records made while no server is up are numbered, stamped, and sent in order without the T bit", async () => {
  const { rf, connect, record } = await start();
  const request = acr("a", START);
  const [startedAt, receipt] = [Date.now(), await rf.record(request)];
  await Promise.all([record("b", START), record("a", INTERIM), record("a", EVENT), record("a", STOP)]);
  expect([receipt, request.accountingRecordNumber, rf.pending]).toEqual([
    { sessionId: "a", accountingRecordNumber: 0, isGranted: true },
    undefined,
    5,
  ]);
  const flush = expect(rf.flush({ timeout: 60 })).rejects.toThrow(
    /^5 accounting records await their answer after 60 s: ./,
  );
  await pass(61);
  await flush;
  const server = await connect();
  await settled(rf.flush());
  expect([seen(server), rf.pending]).toEqual([["a0", "b0", "a1", "a2", "a3"], 0]);
  expect(server.requests[0].eventTimestamp.getTime()).toBe(startedAt - (startedAt % 1000));
});

test("after a crash only the record that was under way has the T bit, and its session's numbers go on", async () => {
  const first = await start();
  const lost = await first.connect(2001, "ignore");
  for (const type of [START, INTERIM, INTERIM]) await first.record("a", type);
  await settled(first.node.stop({ force: true }));
  const { connect, record } = await start({ store: first.store });
  const server = await connect();
  await pass(1);
  expect(seen(server)).toEqual(["a1T", "a2"]);
  expect(server.requests[0].header.endToEndIdentifier).toBe(lost.requests[1].header.endToEndIdentifier);
  expect((await record("a", STOP)).accountingRecordNumber).toBe(3);
});

test.each([
  [3004, "a0"],
  [4002, "a0"],
  [3002, "a0T"],
  ["ignore", "a0T"],
])(
  "after %s a record is sent again as %s, before its session's next and without holding up others",
  async (step, again) => {
    const { connect, record } = await start();
    const server = await connect(step, 2001, step === "ignore" ? 2001 : step);
    // The server's own duplicate detection would hide the repeat from the script.
    const arrived = { requests: [] };
    server.node.observe({ requestReceived: (request) => arrived.requests.push(request) });
    await Promise.all([record("a", START), record("b", EVENT), record("a", STOP)]);
    await pass(10.5);
    if (step === "ignore") await server.answer(server.requests[0]);
    await pass(1);
    expect(seen(arrived)).toEqual(step === "ignore" ? ["a0", "b0", again, "a1"] : ["a0", "b0", again, again, "a1"]);
  },
);

test("a record moves to a second server at once, which is no reason to disconnect", async () => {
  const { connect, record, disconnected } = await start();
  const servers = [await connect(), await connect()];
  await record("a", START, { accountingRealtimeRequired: DELIVER_AND_GRANT });
  const [own, other] = servers[0].requests.length > 0 ? servers : servers.reverse();
  own.script(4002, 4002);
  await record("a", INTERIM);
  await record("a", INTERIM);
  expect([seen(other), disconnected]).toEqual([["a1", "a2"], []]);
});

test("a server that keeps failing is tried for few sessions at a time, and a recovered one gets the rest quickly", async () => {
  const { node, rf } = await start();
  let resultCode = 3004;
  const server = scriptedPeer(3, { otherwise: (_, answer) => answer.setResult(resultCode) });
  await settled(server.connect(node));
  await Promise.all(Array.from({ length: 300 }, () => rf.record(acr(undefined, EVENT))));
  await pass(10);
  const tries = server.requests.length;
  await pass(10);
  expect(server.requests.length - tries).toBe(128);
  resultCode = 2001;
  await pass(5);
  expect(rf.pending).toBe(0);
});

test("a refused record is handed back, and stays in the store until that has succeeded", async () => {
  const first = await start();
  const server = await first.connect(5004);
  await Promise.all([first.record("a", EVENT, { userName: "alice" }), first.record("a", EVENT)]);
  await settled(first.rf.flush());
  expect([seen(server), first.rf.refused, first.errors[0][1].userName]).toEqual([["a0", "a1"], 1, "alice"]);
  await first.rf.close();
  const failing = await start({ store: first.store, onRefused: () => Promise.reject(new Error("disk full")) });
  await pass(1);
  expect([failing.rf.refused, failing.errors[0][0]]).toEqual([1, "disk full"]);
  await failing.rf.close();

  const refused = [];
  const { rf, connect, record } = await start({
    store: first.store,
    onRefused: ({ record, resultCode, answer }) => refused.push([record.userName, resultCode, answer?.resultCode]),
  });
  await connect(5012);
  await record("b", EVENT, { userName: "bob" });
  await settled(rf.flush());
  expect([refused, rf.refused]).toEqual([
    [
      ["alice", 5004, undefined],
      ["bob", 5012, 5012],
    ],
    0,
  ]);
});

test("a full store takes what fits, rejects the rest, and can be emptied", async () => {
  const { rf, connect, record } = await start({ store: new MemoryStore({ maxBytes: 5000 }) });
  const outcomes = await settled(Promise.allSettled(Array.from({ length: 100 }, () => rf.record(acr("a", INTERIM)))));
  const taken = outcomes.findIndex(({ status }) => status === "rejected");
  expect(taken).toBeGreaterThan(10);
  expect(outcomes.slice(taken).every(({ reason }) => reason instanceof StoreError)).toBe(true);
  const server = await connect();
  await pass(1);
  await record("a", STOP);
  expect(seen(server)).toEqual(Array.from({ length: taken + 1 }, (_, number) => `a${number}`));
});

test("a value of an unknown format is reported and kept, and the other records are sent", async () => {
  const first = await start();
  await Promise.all([first.record("a", EVENT), first.record("b", EVENT)]);
  await first.rf.close();
  const key = "accounting:{smf.example.org/3}:pending:000000000000";
  await first.store.commit([], [{ key, value: Buffer.from("2r and more") }]);
  const { rf, connect, errors } = await start({ store: first.store });
  const server = await connect();
  await pass(1);
  expect([seen(server), rf.pending, errors[0][0]]).toEqual([["b0"], 1, expect.stringContaining('format "2r"')]);
});

test("a caller's mistake is found before anything is stored", async () => {
  const { app, rf } = await start();
  await expect(rf.record({})).rejects.toThrow("an AccountingRequest");
  await expect(rf.record(acr("a", undefined))).rejects.toThrow("accountingRecordType");
  await expect(rf.record(acr(undefined, STOP))).rejects.toThrow("sessionId");
  await expect(rf.record(acr("a", START, { userName: "x".repeat(app.node.maxMessageSize) }))).rejects.toThrow(
    "maxMessageSize",
  );
  expect(() => new AccountingClient(app)).toThrow("already");
  expect(rf.pending).toBe(0);
  await rf.close();
  await expect(rf.record(acr("a", START))).rejects.toThrow("closed");
});

test("interim records follow the server's interval, with the session's identity and no old usage, until the stop", async () => {
  let packets = 0;
  const { connect, record } = await start({ interim: () => ({ accountingInputPackets: ++packets }) });
  const server = await connect(answering({ acctInterimInterval: 100 }));
  await record("a", START, { acctInterimInterval: 5, userName: "alice", accountingOutputPackets: 9 });
  await pass(89);
  expect(seen(server)).toEqual(["a0"]);
  await pass(112);
  await record("a", STOP);
  await pass(1000);
  expect(seen(server)).toEqual(["a0", "a1", "a2", "a3"]);
  const { accountingRecordType, userName, accountingInputPackets, accountingOutputPackets } = server.requests[2];
  expect([accountingRecordType, userName, accountingInputPackets, accountingOutputPackets]).toEqual([
    INTERIM,
    "alice",
    2n,
    undefined,
  ]);
});

describe.each([
  [DELIVER_AND_GRANT, { down: true, full: true, refused: true }],
  [GRANT_AND_STORE, { down: false, full: true, refused: true }],
  [GRANT_AND_LOSE, { down: false, full: false, refused: false }],
])("with Accounting-Realtime-Required %i", (accountingRealtimeRequired, expected) => {
  test.each(Object.entries(expected))(
    "a server or store that is %s disconnects the user: %s",
    async (fault, disconnects) => {
      const { store, connect, record, disconnected } = await start();
      const server = await connect(answering({ accountingRealtimeRequired }), 5012);
      await record("a", START);
      if (fault === "down") await settled(server.stop());
      if (fault === "full") vi.spyOn(store, "commit").mockRejectedValue(new Error("full"));
      if (fault !== "down")
        expect(
          await record("a", INTERIM).then(
            () => "refused",
            ({ message }) => message,
          ),
        ).toBe(fault);
      expect(disconnected).toEqual(disconnects ? ["a"] : []);
    },
  );

  test("a start with no server is granted or not, and its record is kept", async () => {
    const { rf, record } = await start();
    expect([(await record("a", START, { accountingRealtimeRequired })).isGranted, rf.pending]).toEqual([
      !expected.down,
      1,
    ]);
  });
});

test("an authorized session's records have its Class and terms, and their failure ends it", async () => {
  const { node, connect, record } = await start();
  const nasreq = new Application(1);
  node.addApplication(nasreq);
  const aaa = scriptedPeer(1).script((_, answer) => {
    answer.setValue(C.AVP_CLASS, 0, "plan-7");
    answer.setValue(C.AVP_ACCT_INTERIM_INTERVAL, 0, 10);
  });
  await settled(aaa.connect(node));
  const server = await connect(2001, 5012);
  const session = new ClientSession(nasreq, { sessionId: "a" });
  await settled(session.sendRequest(new AaRequest({ authRequestType: 3 })));
  await record("a", START);
  await pass(11);
  expect(server.requests.map((each) => String(each.getValue(C.AVP_CLASS)))).toEqual(["plan-7", "plan-7"]);
  expect([aaa.requests[1].terminationCause, session.isClosed]).toEqual([2, true]);
});

test.each(seeds(5))(
  "each record is handled once and in order while the store and the link fail, with seed %i",
  async (seed) => {
    const random = new Random(seed);
    const memory = new MemoryStore();
    let failureRate = 0.1;
    const sometimesFail = async () => {
      await new Promise((resolve) => setTimeout(resolve, random.between(0, 3)));
      if (random.chance(failureRate)) throw new Error("The store is away");
    };
    const store = {
      get: (key) => sometimesFail().then(() => memory.get(key)),
      // The reply to a commit that was made can be lost too.
      commit: (...all) =>
        sometimesFail()
          .then(() => memory.commit(...all))
          .finally(sometimesFail),
    };
    const handled = new Map<string, string[]>();
    const cdf = makeNode("cdf", { acceptPeer: () => true });
    cdf.addApplication(
      new Application(3).handle(AccountingRequest, ({ sessionId, accountingRecordNumber, userName }) => {
        if (random.chance(0.1)) return { resultCode: random.pick([3004, 4002]) };
        handled.set(sessionId, [...(handled.get(sessionId) ?? []), `${accountingRecordNumber} ${userName}`]);
        return { resultCode: 2001 };
      }),
    );
    const { node, rf } = await start({ store });
    node.reconnectWait = 0.05;
    await settled(connectNodes(node, cdf));
    cdf.observe({ answerSent: (_, __, connection) => void (random.chance(0.03) && connection.destroy()) });
    const numbers = Array.from({ length: 15 }, (_, number) => number);
    const producing = ["a", "b", "c", "d"].map(async (sessionId) => {
      for (const number of numbers) {
        const request = acr(sessionId, INTERIM, { userName: `u${number}` });
        while (!(await rf.record(request).catch(() => false)));
      }
    });
    await pass(10);
    await Promise.all(producing);
    failureRate = 0;
    await pass(60);
    const expected = numbers.map((number) => `${number} u${number}`);
    expect([[...handled.values()], rf.pending]).toEqual([Array(4).fill(expected), 0]);
  },
);
