import {
  AaRequest,
  AbortSessionRequest,
  AccountingRequest,
  Application,
  ClientSession,
  constants as C,
} from "ts-diameter";
import { ReAuthRequest, ServerSessions, SimpleThreadingApplication } from "ts-diameter";
import { connectNodes } from "ts-diameter/testing";
import { describe, expect, test, vi } from "vitest";
import { makeNode } from "../../support/nodes.js";
import { answering, connectToScript, freezeTime, pass, scriptedPeer, settled } from "./support.js";

const NASREQ = 1;
const aar = (values = {}) => new AaRequest({ userName: "alice", authRequestType: 3, ...values });
const classesOf = (message) => message.getValues(C.AVP_CLASS).map(String);
const setting = (code, value) => (_, answer) => answer.setValue(code, 0, value);

describe("a client", () => {
  async function begin(steps, options = {}) {
    const setup = await connectToScript(NASREQ);
    const { server } = setup;
    server.script(...steps);
    const session = new ClientSession(setup.app, options);
    const events = [];
    for (const event of ["reAuthDue", "disconnect"] as const)
      session.on(event, (value) => events.push(`${event} ${value}`));
    const send = (request = aar()) => settled(session.sendRequest(request));
    await send();
    const causes = () => server.requests.filter(({ code }) => code === 275).map((str) => str.terminationCause);
    const address = { sessionId: session.sessionId, destinationHost: "gw.example.org" };
    return { ...setup, session, events, send, causes, address };
  }

  test("returns the latest Class AVPs in each later request", async () => {
    const { server, session, send } = await begin([
      setting(C.AVP_CLASS, ["a", "b"]),
      2001,
      2001,
      setting(C.AVP_CLASS, "c"),
    ]);
    await send();
    await send(new AccountingRequest({ accountingRecordType: 2, accountingRecordNumber: 0 }));
    await send();
    await settled(session.terminate());
    expect(server.requests.map(classesOf)).toEqual([[], ["a", "b"], ["a", "b"], ["a", "b"], ["c"]]);
  });

  test.each([
    [0, [true, true, true]],
    [1, [false, true, true]],
    [4, [true, false, true]],
    [2, [true, true, false]],
  ])("with Session-Binding %i names the server in re-auth, accounting and STR: %j", async (binding, expected) => {
    const { server, session, send } = await begin([setting(C.AVP_SESSION_BINDING, binding)]);
    await send();
    await send(new AccountingRequest({ accountingRecordType: 2, accountingRecordNumber: 0 }));
    await settled(session.terminate());
    expect(server.requests.slice(1).map((each) => each.destinationHost !== undefined)).toEqual(expected);
  });

  test.each([
    [0, 0, "Idle"],
    [1, 1, "Idle"],
    [2, 0, "Open"],
    [3, 1, "Open"],
  ])(
    "with Session-Server-Failover %i tries %i other servers, and is %s when none answers",
    async (value, tries, state) => {
      const { node, session, send, events } = await begin([setting(C.AVP_SESSION_SERVER_FAILOVER, value), 3004], {
        failover: tries === 0,
      });
      const other = scriptedPeer(NASREQ, { originHost: "other.example.org", otherwise: 3004 });
      await settled(other.connect(node));
      await send();
      expect([other.requests.length, session.state, events]).toEqual([
        tries,
        state,
        state === "Idle" ? ["disconnect 5"] : [],
      ]);
    },
  );

  test("is told when its lifetime ends, and terminates after the grace period unless it is authorized again", async () => {
    const terms = answering({ authorizationLifetime: 100, authGracePeriod: 20, reAuthRequestType: 1 });
    const { session, send, events, causes } = await begin([terms, terms]);
    await pass(99);
    expect(events).toEqual([]);
    await pass(11);
    await send();
    await pass(119);
    expect([events, session.state]).toEqual([["reAuthDue 1", "reAuthDue 1"], "Open"]);
    await pass(1);
    expect([events[2], causes(), session.isClosed]).toEqual(["disconnect 6", [6], true]);
    expect((await session.terminate()).resultCode).toBe(2001);
  });

  test("without a grace period is told early, and a re-authorization under way decides", async () => {
    const { server, session, causes } = await begin([answering({ authorizationLifetime: 50 }), "ignore"]);
    session.on("reAuthDue", () => void session.sendRequest(aar()));
    await pass(46);
    expect(server.requests).toHaveLength(2);
    await pass(10);
    await settled(server.answer(server.requests[1]));
    await pass(1000);
    expect([session.state, causes()]).toEqual(["Open", []]);
  });

  test.each([
    [{}, [8]],
    [{ authSessionState: 1 }, []],
  ])("with %j ends at its Session-Timeout, however long and whatever it re-authorizes", async (more, expected) => {
    const { node, server, session, send, events, causes } = await begin([answering({ sessionTimeout: 3e6, ...more })]);
    node.idleTimeout = server.node.idleTimeout = 1e7;
    await send();
    await pass(3e6 - 1);
    expect(events).toEqual([]);
    await pass(1);
    expect([events, causes(), session.isClosed]).toEqual([["disconnect 8"], expected, true]);
  });

  test("is disconnected by a failed re-authorization or its own refusal of a RAR, but not by an Experimental-Result", async () => {
    const experimental = (_, answer) => answer.setResult(5063, 10415);
    const requestHandler = (rar) => app.generateAnswer(rar, { resultCode: 5012 });
    const { app, server, session, send, events, address } = await begin([2001, experimental, 5003], { requestHandler });
    const states = [];
    for (let i = 0; i < 3; i++) states.push(await send().then(() => session.state));
    await settled(server.sendRequest(new ReAuthRequest({ ...address, reAuthRequestType: 0 })));
    expect([...states, session.state, ...events]).toEqual([
      "Open",
      "Idle",
      "Open",
      "Idle",
      "disconnect 4",
      "disconnect 4",
    ]);
  });

  test.each([
    [false, [4]],
    [true, []],
  ])("after an ASR, with a listener for it %s, sends the STRs %j", async (listens, expected) => {
    const { server, session, causes, address } = await begin([]);
    if (listens) session.on("abort", () => {});
    await settled(server.sendRequest(new AbortSessionRequest(address)));
    expect(causes()).toEqual(expected);
    await settled(session.terminate());
    expect(causes()).toHaveLength(1);
  });
});

describe("a server", () => {
  async function setUp(options = {}) {
    freezeTime();
    const ended = [];
    const answers = [];
    const serverApp = new SimpleThreadingApplication(NASREQ, {
      requestHandler: (app, request) =>
        sessions.track(request, app.generateAnswer(request, answers.shift() ?? { resultCode: 2001 }), 1),
    });
    const sessions = new ServerSessions(serverApp, {
      onExpire: ({ sessionId }, reason) => ended.push(`${sessionId} ${reason}`),
      ...options,
    });
    const server = makeNode("aaa", { idleTimeout: 1e6, acceptPeer: () => true });
    server.addApplication(serverApp);
    const connect = async (stateId) => {
      const node = makeNode("nas", { idleTimeout: 1e6 });
      node.stateId = stateId;
      const app = new Application(NASREQ);
      node.addApplication(app);
      await settled(connectNodes(node, server));
      const send = (sessionId, answer?, values?) => {
        answers.push(answer);
        return settled(app.sendRequest(aar({ sessionId, ...values })));
      };
      return { node, app, send };
    };
    return { sessions, ended, connect, ...(await connect(100)) };
  }

  test("keeps each session for as long as its answer said", async () => {
    const { sessions, send, ended } = await setUp({ ttl: 500 });
    await send("ttl");
    await send("timeout", { sessionTimeout: 300 });
    const answer = await send(
      "lifetime",
      { authorizationLifetime: 900, authGracePeriod: 20 },
      { authorizationLifetime: 100 },
    );
    expect([answer.authorizationLifetime, answer.reAuthRequestType]).toEqual([100, 0]);
    await send("stateless", { authSessionState: 1 });
    await send("refused");
    await send("refused", { resultCode: 5003 });
    expect([await sessions.get("stateless"), await sessions.get("refused")]).toEqual([undefined, undefined]);
    await pass(119);
    await send("timeout");
    expect(ended).toEqual([]);
    await pass(182);
    expect(ended).toEqual(["lifetime timeout", "timeout timeout"]);
    await pass(200);
    expect(ended).toHaveLength(3);
  });

  test.each([3_600_000, -3_600_000])("keeps time when the system clock steps by %i ms", async (step) => {
    const { send, ended } = await setUp({ ttl: 60 });
    await send("before");
    vi.setSystemTime(Date.now() + step);
    await send("after");
    await pass(59);
    expect(ended).toEqual([]);
    await pass(2);
    expect(ended).toEqual(["before timeout", "after timeout"]);
  });

  test("ends a session at its STR, an answered ASR and a refused RAR, and sends an ASR until it arrives", async () => {
    const { app, sessions, ended, send } = await setUp();
    const results = [3004, 3004];
    const requestHandler = (request) => app.generateAnswer(request, { resultCode: results.shift() ?? 2001 });
    const [own, aborted] = ["own", "aborted"].map((sessionId) => new ClientSession(app, { sessionId, requestHandler }));
    aborted.on("abort", () => {});
    await settled(Promise.all([own.sendRequest(aar()), aborted.sendRequest(aar()), send("unknown")]));
    await settled(own.terminate());
    const asa = sessions.abort("aborted");
    await pass(3);
    expect([(await asa).resultCode, (await settled(sessions.reAuth("unknown"))).resultCode]).toEqual([2001, 5002]);
    expect([ended, await sessions.get("own")]).toEqual([["aborted abort", "unknown reAuthRefused"], undefined]);
  });

  test.each([
    [true, 101, ["s clientRestart"]],
    [true, 100, []],
    [true, 0, []],
    [false, 101, []],
  ])(
    "with endOnClientRestart %s, when a client of Origin-State-Id 100 comes back with %i, ends %j",
    async (endOnClientRestart, stateId, expected) => {
      const { node, send, connect, ended } = await setUp({ endOnClientRestart });
      await send("s");
      await settled(node.stop({ force: true }));
      await connect(stateId);
      await pass(1);
      expect(ended).toEqual(expected);
    },
  );

  test("sees the restart of a client behind an agent in its next request", async () => {
    const { send, ended, sessions } = await setUp({ endOnClientRestart: true });
    const from = (originHost, originStateId) => ({ originHost, originStateId });
    await send("old", undefined, from("far.example.org", 7));
    await send("other", undefined, from("other.example.org", 7));
    await send("silent", undefined, from("far.example.org", undefined));
    await send("new", undefined, from("FAR.example.org", 8));
    await pass(1);
    expect([ended, await sessions.get("old")]).toEqual([["old clientRestart"], undefined]);
  });
});
