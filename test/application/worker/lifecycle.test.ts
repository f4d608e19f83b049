import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { ApplicationError, Dictionary, WorkerApplication } from "ts-diameter";
import { describe, expect, test } from "vitest";
import { fixture, makeServer, PATIENCE, startPair } from "./support.js";

describe("a WorkerApplication", { timeout: 1000 * PATIENCE }, () => {
  test.each([
    [undefined, /options of a WorkerApplication must be an object/],
    [{}, /handlerModule must be a URL or a path/],
    [{ handlerModule: "a.js", workers: 0 }, /workers must be an integer from 1/],
    [{ handlerModule: "a.js", requestHandler() {} }, /"requestHandler" is not an option/],
  ])("refuses the options %o", (options, message) => {
    expect(() => new WorkerApplication(4, options)).toThrow(message);
  });

  test.each([
    ["is missing", { handlerModule: "no/such.mjs" }, /could not load file:.*no\/such.mjs: Cannot find module/],
    ["has no handler", { handlerModule: fixture("no-default.mjs") }, /default export must be the request handler/],
    [
      "has another application",
      { handlerModule: fixture("application.mjs"), id: 3 },
      /exports application 4, and .* as 3/,
    ],
    ["lacks the node's dictionary", { node: { dictionary: new Dictionary() } }, /must export one as "dictionary"/],
    ["cannot be given its workerData", { workerData: () => {} }, /could not be cloned/],
  ])("fails the node's start if the module %s", async (_, options, message) => {
    const { node } = makeServer(options);
    const error = await node.start().catch((error) => error);
    expect(error).toBeInstanceOf(ApplicationError);
    expect(error.message).toMatch(message);
    expect(node.isRunning).toBe(false);
  });

  test("gives the module's own error as the cause, and can be started again", async () => {
    const { node, shared } = makeServer({ workers: 2 });
    shared.failLoad[0] = 1;
    await expect(node.start()).rejects.toMatchObject({ cause: { message: "no database" } });
    shared.failLoad[0] = 0;
    await node.start();
    await node.stop();
    expect(shared.stopped[0]).toBe(2);
  });

  test("gives up on a module that takes longer than startTimeout", async () => {
    const { node, shared } = makeServer({ startTimeout: 0.2 });
    shared.hangLoad[0] = 1;
    await expect(node.start()).rejects.toThrow(/not loaded within startTimeout/);
  });

  test.each([
    ["waits, and exits by itself", 1, 1],
    ["blocks its thread, and is terminated", 2, 0],
  ])("can be stopped while its module loads and %s", async (_, hang, exits) => {
    const { app, shared, entered } = makeServer();
    shared.hangLoad[0] = hang;
    const started = app.start().catch((error) => error);
    await entered(1);
    await app.stop();
    expect((await started).message).toMatch(/stopped as it started/);
    expect(shared.stopped[0]).toBe(exits);
  });

  test.each([
    ["exit", /has ended: it exited with code 3/],
    ["crash", /has ended: .*secret/],
  ])("answers 5012 for what a worker held at its %s, and replaces it", async (action, message) => {
    const { ask, seen, errors } = await startPair();
    const first = await seen("grant");
    const answers = await Promise.all(["hold", "grant", "grant", action].map((each) => ask(each)));
    expect(answers.map((answer) => answer.resultCode)).toEqual([5012, 2001, 2001, 5012]);
    expect((await seen("grant")).threadId).toBeGreaterThan(first.threadId);
    expect(errors.all.map((error) => error.message)).toEqual([expect.stringMatching(message)]);
  });

  test("answers 5012 while replacements fail to load, and keeps trying", async () => {
    const { ask, errors, shared } = await startPair();
    shared.failLoad[0] = 1;
    expect((await ask("exit")).resultCode).toBe(5012);
    expect((await ask("grant")).resultCode).toBe(5012);
    expect((await errors.take(2))[1].message).toMatch(/could not load .*no database/);
    shared.failLoad[0] = 0;
    await expect.poll(async () => (await ask("grant")).resultCode, { timeout: 100_000 }).toBe(2001);
  });

  test("replaces a worker that stays blocked", async () => {
    const { ask, node, errors, entered } = await startPair({ stallTimeout: 0.1 });
    node.handlerTimeout = 2;
    const blocked = ask("block");
    await entered(1);
    expect((await blocked).resultCode).toBe(5012);
    expect((await errors.take(2))[1].message).toMatch(/was blocked/);
    node.handlerTimeout = PATIENCE;
    expect((await ask("grant")).resultCode).toBe(2001);
  });

  test("on a forced stop lets the running handler finish, runs no other, and calls the module's stop", async () => {
    const { ask, node, app, shared, entered, openGate } = await startPair();
    const lost = Promise.allSettled([ask("hold", { sessionId: "a" }), ask("hold", { sessionId: "a" })]);
    await ask("grant");
    await entered(1);
    const stop = app.stop.bind(app);
    const isStopping = new Promise((resolve) => (app.stop = () => (resolve(undefined), stop())));
    const stopped = node.stop({ force: true });
    await Promise.all([isStopping, lost]);
    expect(shared.stopped[0]).toBe(0);
    openGate();
    await stopped;
    expect([shared.entered[0], shared.stopped[0]]).toEqual([1, 1]);
  });

  test("ends a worker that is still busy after stopTimeout, and says so", async () => {
    const { ask, node, errors, entered } = await startPair({ stopTimeout: 0.05 });
    const lost = Promise.allSettled([ask("block")]);
    await entered(1);
    await node.stop({ force: true });
    await lost;
    expect((await errors.next()).message).toMatch(/still busy after stopTimeout/);
  });

  test("loads no worker code before it starts, and lets the process exit after it stops", async () => {
    // The sources, in which each file can be told from the others.
    const execArgv = ["--import", fixture("typescript.mjs").href];
    const program = `await import(${JSON.stringify(fixture("program.mjs").href)})`;
    const { stdout } = await promisify(execFile)(process.execPath, [...execArgv, "--input-type=module", "-e", program]);
    expect(stdout).toBe("worker-application\nstopped\n");
  });
});
