import { AsyncLocalStorage } from "node:async_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import * as D from "ts-diameter";
import { constants as C, CreditControlRequest, SimpleThreadingApplication, UpdateLocationRequest } from "ts-diameter";
import { connectPair } from "ts-diameter/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { ccr, grant, GY, Inbox } from "../support/nodes.js";

const S6A = C.APP_3GPP_S6A_S6D;
const ulr = (values = {}) =>
  new UpdateLocationRequest({ userName: "001", ratType: 1004, ulrFlags: 2, visitedPlmnId: Buffer.alloc(3), ...values });
const str = () => new D.SessionTerminationRequest({ terminationCause: 1 });

async function pairWith(server, serverOptions = {}, client?) {
  const pair = await connectPair({ server, client, serverOptions });
  onTestFinished(() => pair.stop());
  const errors = [];
  server.node.on("handlerError", (error) => errors.push(error));
  return { ...pair, errors, ask: (request, options?) => pair.client.sendRequest(request, options) };
}

const gy = (options?) => new SimpleThreadingApplication(GY, options);

function logTo(lines) {
  return { debug() {}, info() {}, warn: (line) => lines.push(line), error() {} };
}

describe("handle", () => {
  test("answers 2001 with the values, and repeats what the answer must", async () => {
    const values = { validityTime: 60, multipleServicesCreditControl: [{ grantedServiceUnit: { ccTime: 5 } }] };
    const { ask } = await pairWith(gy().handle(CreditControlRequest, () => values));
    // Enough requests for the code that is made at run time to take over.
    for (let ccRequestNumber = 0; ccRequestNumber < 300; ccRequestNumber++) {
      const answer = await ask(ccr({ ccRequestType: 2, ccRequestNumber }));
      expect(answer).toMatchObject({ ...values, resultCode: 2001, ccRequestType: 2, ccRequestNumber, errors: [] });
    }
  });

  test("gives an Experimental-Result the application's vendor, and no Result-Code", async () => {
    const experimentalResult = Object.freeze({ experimentalResultCode: 5001 });
    const hss = new SimpleThreadingApplication(S6A).handle(UpdateLocationRequest, () => ({ experimentalResult }));
    const answer = await (await pairWith(hss)).ask(ulr());
    expect(answer.experimentalResult.toJSON()).toEqual({ vendorId: 10415, experimentalResultCode: 5001 });
    expect([answer.resultCode, answer.authSessionState, answer.errors]).toEqual([undefined, 1, []]);
  });

  test("leaves other commands to requestHandler, or answers 3001", async () => {
    const { ask, server, errors } = await pairWith(gy().handle(CreditControlRequest, () => ({})));
    expect(await ask(str())).toMatchObject({ resultCode: 3001, header: { isError: true } });
    server.requestHandler = (app, request) => app.generateAnswer(request, { resultCode: 5002 });
    expect([(await ask(str())).result, (await ask(ccr())).result, errors]).toEqual([5002, 2001, []]);
  });

  test("takes the nearest class, and the latest handler of it, on any kind of application", async () => {
    const app = new D.Application(C.APP_3GPP_GX).handle(D.Message, () => ({ resultCode: 5003 }));
    const { ask } = await pairWith(app);
    const results = [(await ask(ccr())).result];
    for (const [type, resultCode] of [
      [D.GxCreditControlRequest, 2002],
      [CreditControlRequest, 4012],
      [D.GxCreditControlRequest, 2001],
    ]) {
      app.handle(type, () => ({ resultCode }));
      results.push((await ask(ccr())).result);
    }
    expect(results).toEqual([5003, 2002, 2002, 2001]);
  });

  test("says once why the handler of another application's class is never reached", async () => {
    const lines = [];
    const app = gy().handle(D.GxCreditControlRequest, () => ({}));
    const { ask } = await pairWith(app, { logger: logTo(lines) });
    expect([(await ask(ccr())).result, (await ask(ccr())).result]).toEqual([3001, 3001]);
    expect(lines).toEqual([expect.stringMatching(/GxCreditControlRequest is passed over.* as CreditControlRequest/)]);
  });

  test.each([
    [undefined, /returned undefined, and no answer/],
    [2001, /returned 2001, and no answer/],
    [[], /returned a list/],
    [new Map(), /an instance of Map/],
    [{ validityTme: 1 }, /"validityTme" is not .*CreditControlAnswer.*validityTime/],
    [{ resultCode: "2001" }, /resultCode must be an integer/],
    [{ header: { isError: true } }, /no header/],
    [{ experimentalResult: { experimentalResultCode: 5001 } }, /needs a vendorId/],
    [{ experimentalResult: { vendorId: 10415 } }, /experimentalResultCode must be/],
    [{ experimentalResult: { vendorId: 10415, code: 5001 } }, /has no property "code"/],
  ])("answers 5012 for a handler that returns %o", async (result, problem) => {
    const { ask, errors } = await pairWith(gy().handle(CreditControlRequest, () => Promise.resolve(result)));
    expect(await ask(ccr())).toMatchObject({ resultCode: 5012, ccRequestType: 1, errors: [] });
    expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(problem)]);
  });

  test("refuses what is no request's class, or no function", () => {
    for (const type of [D.CreditControlAnswer, "CCR", ccr(), undefined, D.SubscriptionId]) {
      expect(() => gy().handle(type, () => ({}))).toThrow(/must be the class of a request/);
    }
    expect(() => gy().handle(CreditControlRequest, {})).toThrow(/must be a function/);
    expect(() => gy().use(undefined)).toThrow(/must be a function/);
  });

  test("commits a transaction with the values that it returns, and none with a protocol error", async () => {
    const app = gy().handle(CreditControlRequest, (request) =>
      app.transact(request, async (transaction) => {
        const count = ((await transaction.get("count")) ?? 0) + 1;
        transaction.set("count", count);
        return request.ccRequestNumber === 1 ? { resultCode: 3004 } : { validityTime: count };
      }),
    );
    const { ask } = await pairWith(app, { store: new D.MemoryStore() });
    const answers = [await ask(ccr()), await ask(ccr({ ccRequestNumber: 1 })), await ask(ccr())];
    expect(answers.map((answer) => answer.validityTime ?? answer.result)).toEqual([1, 3004, 2]);
  });
});

describe("a required AVP that the node has done without", () => {
  const reading = (app) =>
    app.handle(CreditControlRequest, (request) => {
      if (request.userName === "context") return { errorMessage: request.serviceContextId.trim() };
      if (request.userName === "id") return { errorMessage: request.subscriptionId[0].subscriptionIdData.trim() };
      if (request.userName === "own")
        return { errorMessage: ((request.serviceContextId = "x"), request.serviceContextId) };
      return {};
    });

  test.each([
    ["acceptsFaultyRequests", () => pairWith(reading(gy({ acceptsFaultyRequests: true })))],
    ["no grammar checks", () => pairWith(reading(gy()), { validateReceivedRequestAvps: false })],
  ])("under %s gives 5005 to a handler that reads it, and to no other", async (_, start) => {
    const { ask, errors } = await start();
    const faulty = (userName) =>
      ask(ccr({ userName, serviceContextId: undefined, subscriptionId: { subscriptionIdType: 0 } }));
    const [context, id] = [await faulty("context"), await faulty("id")];
    expect([context.result, context.findAvp("Failed-AVP").value[0].name]).toEqual([5005, "Service-Context-Id"]);
    expect([id.result, id.findAvp("Failed-AVP").value[0].name]).toEqual([5005, "Subscription-Id-Data"]);
    expect([(await faulty("none")).result, (await faulty("own")).getValue(C.AVP_ERROR_MESSAGE)]).toEqual([2001, "x"]);
    expect(errors).toEqual([]);
  });

  test.each([C.APP_3GPP_GX, 16_777_266])("gives 5005 too where application %i does not require it", async (id) => {
    const { ask } = await pairWith(reading(new SimpleThreadingApplication(id)));
    const resultOf = async (userName) => (await ask(ccr({ userName, serviceContextId: undefined }))).result;
    expect([await resultOf("context"), await resultOf("none")]).toEqual([5005, 2001]);
  });
});

describe("generateAnswer", () => {
  const attached = (id) => {
    const app = new SimpleThreadingApplication(id);
    new D.Node("a.example.org", "example.org").addApplication(app);
    return app;
  };

  test("takes any property, and sets no result without values", () => {
    const app = attached(S6A);
    const answer = app.generateAnswer(ulr(), { resultCode: 2002, ulaFlags: 1, errorMessage: "text" });
    expect([answer.result, answer.ulaFlags, answer.getValues(C.AVP_ERROR_MESSAGE)]).toEqual([2002, 1, ["text"]]);
    expect([app.generateAnswer(ulr(), {}).result, app.generateAnswer(ulr()).result]).toEqual([2001, undefined]);
    const additionalAvps = [D.Avp.new(C.AVP_RESULT_CODE, { value: 5003 })];
    expect(app.generateAnswer(ulr(), { additionalAvps }).getValues(C.AVP_RESULT_CODE)).toEqual([5003]);
  });

  test("takes the AVPs of the dictionary for a command that has no class", () => {
    const request = new D.UndefinedMessage({ sessionId: "s", header: { commandCode: 9999, isRequest: true } });
    const answer = attached(77).generateAnswer(request, { userName: "u", originHost: "b.example.org" });
    expect(answer.avps[0].value).toBe("s");
    expect([answer.resultCode, answer.userName, answer.originHost]).toEqual([2001, "u", "b.example.org"]);
    expect(() => attached(77).generateAnswer(request, { userNam: "u" })).toThrow(/userNam/);
  });

  test("takes groups for a class that has a grammar and descends from one without", () => {
    const values = { userName: "001", servingNode: { mmeName: "mme.example.org" } };
    const answer = attached(16_777_312).generateAnswer(new D.SendRoutingInfoforSMRequest(), values);
    expect(D.Message.fromBytes(answer.asBytes())).toMatchObject({ ...values, resultCode: 2001 });
  });

  test("repeats what each command's answer requires of its request, unless the values give it", () => {
    const commands = [
      [
        3,
        D.AccountingRequest,
        { accountingRecordType: fc.integer({ min: 1, max: 4 }), accountingRecordNumber: fc.nat() },
      ],
      [GY, CreditControlRequest, { ccRequestType: fc.integer({ min: 1, max: 4 }), ccRequestNumber: fc.nat() }],
      [C.APP_3GPP_SWX, D.SwxMultimediaAuthRequest, { userName: fc.string(), authSessionState: fc.nat(1) }],
    ];
    for (const [id, type, arbitraries] of commands) {
      const app = attached(id);
      const given = fc.record(arbitraries, { requiredKeys: [] });
      const property = fc.property(fc.record(arbitraries), given, (asked, own) => {
        const answer = app.generateAnswer(D.Message.fromBytes(new type(asked).asBytes()), own);
        expect(D.Message.fromBytes(answer.asBytes())).toMatchObject({ ...asked, ...own });
      });
      fc.assert(property, { seed: 14, numRuns: 50 });
    }
  });
});

describe("an answer that leaves", () => {
  test("has what it must repeat once, however its handler made it", async () => {
    const { ask, server } = await pairWith(gy());
    server.requestHandler = (_, request) => Object.assign(request.toAnswer(), { resultCode: 2001 });
    expect(await ask(ccr({ ccRequestNumber: 7 }))).toMatchObject({ ccRequestType: 1, ccRequestNumber: 7 });
    server.requestHandler = (app, request) => {
      const answer = app.generateAnswer(request, { resultCode: 2001 });
      answer.appendAvp(D.Avp.new(C.AVP_CC_REQUEST_NUMBER, { value: 8 }));
      answer.addValue(C.AVP_CC_REQUEST_TYPE, 0, 1);
      return answer;
    };
    const answer = await ask(ccr());
    expect([answer.getValues(C.AVP_CC_REQUEST_NUMBER), answer.errors]).toEqual([[8], []]);
  });

  test("without a required AVP is logged once for each kind, and still sent", async () => {
    const lines = [];
    const makers = {
      sound: (app, request) => grant(app, request),
      experimental: (app, request) =>
        app.generateAnswer(request, { experimentalResult: { vendorId: 10415, experimentalResultCode: 5001 } }),
      busy: (app, request) => app.generateAnswer(request, { resultCode: 3004 }),
      noResult: (app, request) => app.generateAnswer(request),
      noId: (app, request) => Object.assign(grant(app, request), { authApplicationId: undefined }),
      nested: (app, request) => app.generateAnswer(request, { finalUnitIndication: {} }),
    };
    const app = gy({ requestHandler: (app, request) => makers[request.userName](app, request) });
    const { ask } = await pairWith(app, { logger: logTo(lines) });
    for (const userName of [...Object.keys(makers), ...Object.keys(makers)]) await ask(ccr({ userName }));
    const problems = [/neither Result-Code nor/, /authApplicationId/, /Final-Unit-Action/];
    expect(lines).toEqual(problems.map((problem) => expect.stringMatching(problem)));
  });
});

describe("middleware", () => {
  test("runs in order around handlers of both kinds, in their async context, and can edit the answer", async () => {
    const storage = new AsyncLocalStorage<string>();
    const steps = [];
    const app = gy({ maxThreads: 1, requestHandler: (app, request) => grant(app, request, 5002) });
    app.handle(CreditControlRequest, async () => (await sleep(1), { userName: storage.getStore() }));
    app.use((request, next) => (steps.push(`outer ${storage.getStore()}`), storage.run(request.sessionId, next)));
    app.use(async (_, next) => {
      const answer = await next();
      steps.push(`inner ${answer.result}`);
      answer.originStateId = 9;
    });
    const { ask } = await pairWith(app);
    const answers = await Promise.all([ask(ccr({ sessionId: "a" })), ask(ccr({ sessionId: "b" })), ask(str())]);
    expect(answers).toMatchObject([{ userName: "a", originStateId: 9 }, { userName: "b" }, { originStateId: 9 }]);
    expect(steps).toEqual([2001, 2001, 5002].flatMap((result) => ["outer undefined", `inner ${result}`]));
  });

  test("answers in the handler's place, or for its error", async () => {
    const app = gy().handle(CreditControlRequest, () => Promise.reject(new Error("down")));
    app.use((request, next) => {
      if (request.userName === "barred") return { resultCode: 5003 };
      if (request.userName === "hasty") return (void next(), { resultCode: 2002 });
      if (request.userName === "mute") return undefined;
      return request.userName === "caught"
        ? next().catch(({ message }) => ({ resultCode: 4010, errorMessage: message }))
        : next();
    });
    const { ask, errors } = await pairWith(app);
    const results = [];
    for (const userName of ["barred", "hasty", "caught", "plain", "mute"])
      results.push((await ask(ccr({ userName }))).result);
    expect(results).toEqual([5003, 2002, 4010, 5012, 5012]);
    expect(errors.map(({ message }) => message)).toEqual(["down", expect.stringMatching(/A middleware .* no answer/)]);
  });

  test("hears of an answer that the handler has sent itself", async () => {
    const app = gy().handle(CreditControlRequest, (request) => void app.sendAnswer(grant(app, request, 2002)));
    const [heard, lines] = [new Inbox(), []];
    app.use(async (_, next) => heard.push((await next()).result));
    const { ask, errors } = await pairWith(app, { logger: logTo(lines) });
    expect([(await ask(ccr())).result, await heard.next()]).toEqual([2002, 2002]);
    await sleep(1);
    expect([errors, lines]).toEqual([[], []]);
  });

  test("hears of an answer that is sent later, and of a discard", async () => {
    const app = new D.Application(GY);
    app.handleRequest = (request) =>
      setImmediate(() => (request.userName ? app.discardRequest(request) : app.sendAnswer(grant(app, request, 2002))));
    const heard = new Inbox();
    app.use((_, next) =>
      next().then(
        (answer) => (heard.push(answer.result), answer),
        (error) => {
          heard.push(error.code);
          throw error;
        },
      ),
    );
    const lines = [];
    const { ask, errors } = await pairWith(app, { logger: logTo(lines) });
    expect((await ask(ccr())).result).toBe(2002);
    ask(ccr({ userName: "x" })).catch(() => {});
    expect(await heard.take(2)).toEqual([2002, "ERR_DIAMETER_DISCARDED"]);
    await sleep(1);
    expect([errors, lines]).toEqual([[], []]);
  });
});

describe("a handler past handlerTimeout", () => {
  test("frees its slot, and its signal aborts without a second report", async () => {
    const signals = [];
    const app = gy({ maxThreads: 2 }).handle(CreditControlRequest, (request, { signal }) => {
      signals.push(signal);
      if (request.userName === "deaf") return new Promise(() => {});
      return request.userName === "polite" ? sleep(600_000, {}, { signal }) : Promise.resolve({});
    });
    const { ask, errors, server } = await pairWith(app, { handlerTimeout: 0.05 });
    const hung = await Promise.all(["deaf", "polite"].map((userName) => ask(ccr({ userName }))));
    server.node.handlerTimeout = 30;
    const later = await Promise.all([ask(ccr()), ask(ccr()), ask(ccr())]);
    expect([...hung, ...later].map(({ result }) => result)).toEqual([5012, 5012, 2001, 2001, 2001]);
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, false, false, false]);
    expect(errors.map(({ message }) => /handlerTimeout/.test(message))).toEqual([true, true]);
  });

  test("frees its slot though it hangs only after it has answered", async () => {
    const app = gy({ maxThreads: 1 }).handle(CreditControlRequest, (request) => {
      app.sendAnswer(grant(app, request));
      return new Promise(() => {});
    });
    const { ask } = await pairWith(app, { handlerTimeout: 0.5 });
    await ask(ccr());
    await sleep(500);
    expect((await ask(ccr())).result).toBe(2001);
  });
});

describe("sendRequest", () => {
  test("fills in a required Session-Id, and keeps one that is given", async () => {
    const { ask } = await pairWith(gy().handle(CreditControlRequest, () => ({})));
    const ids = [];
    for (const sessionId of [undefined, undefined, "own"]) ids.push((await ask(ccr({ sessionId }))).sessionId);
    expect(ids).toEqual([expect.stringMatching(/^client\.example\.org;/), expect.not.stringContaining(ids[0]), "own"]);
  });

  test("keeps the application's default for an option given as undefined", async () => {
    const client = gy({ requestOptions: { timeout: 0.01, prepareRequest: (request) => (request.userName = "hook") } });
    const seen = new Inbox();
    const server = gy().handle(CreditControlRequest, ({ userName }) => new Promise(() => seen.push(userName)));
    const { ask } = await pairWith(server, {}, client);
    await expect(ask(ccr(), { timeout: undefined, prepareRequest: undefined })).rejects.toThrow(/in 0.01 s/);
    expect(await seen.next()).toBe("hook");
  });
});
