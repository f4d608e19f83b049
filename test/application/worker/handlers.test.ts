import { Avp, constants as C, RequestTimeout, SessionTerminationRequest } from "ts-diameter";
import { describe, expect, test } from "vitest";
import * as custom from "./fixtures/custom.mjs";
import { fixture, PATIENCE, startPair } from "./support.js";

describe("a handler in a worker", { timeout: 1000 * PATIENCE }, () => {
  test("runs each session in order on one worker, and spreads the sessions", async () => {
    const { seen } = await startPair({ workers: 2 });
    const sessions = await Promise.all(
      Array.from({ length: 40 }, (_, index) =>
        Promise.all(
          [0, 1, 2, 3].map((number) => seen("step", { sessionId: `gw;1;${index}`, ccRequestNumber: number })),
        ),
      ),
    );
    for (const answers of sessions) {
      expect(answers.at(-1).steps).toBe("+0-0+1-1+2-2+3-3");
      expect(new Set(answers.map(({ threadId }) => threadId)).size).toBe(1);
    }
    const onFirst = sessions.filter(([{ threadId }]) => threadId === sessions[0][0].threadId).length;
    expect(Math.min(onFirst, 40 - onFirst)).toBeGreaterThan(10);
  });

  test("holds up only its own session while it waits, and gets 3004 for others once the queue is full", async () => {
    const { ask, entered, openGate } = await startPair({ maxQueueSize: 3 });
    const held = [ask("hold", { sessionId: "a" }), ask("hold", { sessionId: "a" })];
    expect((await ask("grant")).resultCode).toBe(2001);
    await entered(1);
    held.push(ask("hold"));
    expect((await ask("grant")).resultCode).toBe(3004);
    openGate();
    expect((await Promise.all(held)).map((answer) => answer.resultCode)).toEqual([2001, 2001, 2001]);
    expect((await ask("grant")).resultCode).toBe(2001);
  });

  test("does not keep the node from answering watchdogs while it blocks its thread", async () => {
    const { ask, client, entered, openGate } = await startPair();
    const blocked = ask("block");
    await entered(1);
    expect((await client.node.ping(client.peer.connection)).resultCode).toBe(2001);
    openGate();
    expect((await blocked).resultCode).toBe(2001);
  });

  test("knows its node, the peer, the request's faults and the AVPs that its module registers", async () => {
    const { seen } = await startPair({ acceptsFaultyRequests: true });
    const additionalAvps = [new Avp({ code: 7, vendorId: 32_473, payload: Buffer.from("night") })];
    expect(await seen("facts", { additionalAvps })).toMatchObject({
      peer: "gw.example.org",
      host: "ocs.example.org",
      session: expect.stringMatching(/^ocs\.example\.org;\d+;\d+;w\d+$/),
      faults: [],
      tariff: "night",
    });
    expect((await seen("facts", { serviceContextId: undefined })).faults).toEqual([5005]);
  });

  test("gets the user's own classes from the dictionary that its module exports", async () => {
    const { APP: id, dictionary, PointsRequest } = custom;
    const options = { id, handlerModule: fixture("custom.mjs"), node: { dictionary } };
    const { client } = await startPair(options, { id, dictionary });
    const answer = await client.app.sendRequest(new PointsRequest({ points: 2n ** 60n }));
    expect([answer.result, answer.points]).toEqual([2001, 2n ** 61n]);
  });

  test("that fails gives 5012 and a handlerError, with its text off the wire and the worker alive", async () => {
    const { ask, seen, errors } = await startPair();
    const { threadId } = await seen("grant");
    for (const [action, expected] of Object.entries({
      throw: { name: "RangeError", code: "E_SECRET", stack: expect.stringContaining("handler.mjs") },
      reject: { message: "secret" },
      nothing: { code: "ERR_DIAMETER_EMPTY_ANSWER" },
      unencodable: { message: expect.stringContaining("ccRequestNumber") },
      forward: { message: "app.forwardRequest is not available in a worker" },
      store: { message: expect.stringMatching(/In a worker, app.node has .* no store/) },
      peers: { message: expect.stringMatching(/In a worker, app.node has .* no peers/) },
    })) {
      const answer = await ask(action);
      expect(answer.resultCode).toBe(5012);
      expect(answer.asBytes().includes("secret")).toBe(false);
      expect(await errors.next()).toMatchObject(expected);
    }
    expect(await seen("grant")).toEqual({ threadId });
  });

  test("may refuse, answer early, answer sparsely or discard, as on the main thread", async () => {
    const { ask, node, errors } = await startPair();
    const refusal = await ask("refuse");
    expect(refusal.resultCode).toBe(5004);
    expect(refusal.findAvp(C.AVP_FAILED_AVP, C.AVP_CC_REQUEST_NUMBER).value).toBe(9);

    expect((await ask("early")).resultCode).toBe(2001);
    expect((await errors.next()).message).toBe("afterwards true,false");

    const bare = await ask("bare", { sessionId: "s" });
    expect([bare.avps[0].value, bare.originHost, bare.header.isError]).toEqual(["s", "ocs.example.org", true]);

    const discarded = new Promise((resolve) => node.observe({ requestDiscarded: resolve }));
    await expect(ask("discard", {}, { timeout: 0.1 })).rejects.toThrow(RequestTimeout);
    await discarded;
    expect(errors.all).toHaveLength(1);
  });

  test("sends requests through the main thread, and gets their answers and errors", async () => {
    const { seen, client, node } = await startPair();
    client.app.requestHandler = (app, rar) => app.generateAnswer(rar, { resultCode: rar.errors.length ? 5012 : 2002 });
    expect(await seen("reAuth")).toMatchObject({ isRaa: true, result: 2002 });

    client.app.requestHandler = (app, rar) => app.discardRequest(rar);
    expect(await seen("reAuthBriefly")).toMatchObject({ isTimeout: true, code: "ERR_DIAMETER_REQUEST_TIMEOUT" });
    expect((await seen("reAuthAborted")).error).toMatch(/aborted/);
    expect(node.outstandingRequests).toBe(0);
    expect((await seen("reAuthFiltered")).error).toMatch(/"filter" is not an option of sendRequest in a worker/);
  });

  test("can be an application with handlers and middleware, whose slot and signal obey handlerTimeout", async () => {
    const options = { handlerModule: fixture("application.mjs"), stallTimeout: PATIENCE, acceptsFaultyRequests: true };
    const { ask, node, app, client, entered } = await startPair(options);
    const granted = { resultCode: 2001, validityTime: 60, originStateId: 9, ccRequestNumber: 3, errors: [] };
    const burst = await Promise.all(Array.from({ length: 50 }, () => ask("grant", { ccRequestNumber: 3 })));
    for (const answer of burst) expect(answer).toMatchObject(granted);
    expect(await ask("refuse")).toMatchObject({ experimentalResult: { vendorId: 10415 }, errorMessage: "Not here" });
    expect((await ask("context", { serviceContextId: undefined })).result).toBe(5005);

    const str = () => client.app.sendRequest(new SessionTerminationRequest({ terminationCause: 1 }));
    expect((await str()).result).toBe(3001);
    app.handle(SessionTerminationRequest, () => ({ resultCode: 2002 }));
    expect((await str()).result).toBe(2002);

    node.handlerTimeout = 1;
    expect((await ask("hang")).result).toBe(5012);
    node.handlerTimeout = 60;
    await entered(1);
    expect((await ask("grant")).result).toBe(2001);
  });

  test("that never finishes frees its session at handlerTimeout, and what waited behind it is not run", async () => {
    const { ask, node, shared } = await startPair({ stallTimeout: PATIENCE });
    node.handlerTimeout = 1;
    const hung = ask("hang", { sessionId: "a" });
    const behind = ask("hold", { sessionId: "a" });
    expect([(await hung).resultCode, (await behind).resultCode]).toEqual([5012, 5012]);
    node.handlerTimeout = 60;
    expect((await ask("grant", { sessionId: "a" })).resultCode).toBe(2001);
    expect(shared.entered[0]).toBe(0);
  });
});
