// The raw peer writes to its socket, and then the thread blocks for longer than the timer that judges it.
import { describe, expect, it, vi } from "vitest";
import { InputFirstTimer, noteInput } from "../../../src/transport/input-first-timer.js";
import { ccr, startClient, startServer } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";

const TIMEOUT = 0.3;
const stall = (seconds = TIMEOUT + 0.05) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, seconds * 1000);
/** Timers come next after this phase of the event loop, and sockets only after them. */
const checkPhase = () => new Promise(setImmediate);

describe("after a stall", () => {
  it("a CER that has arrived is answered", async () => {
    const server = await startServer({ cerTimeout: TIMEOUT });
    const raw = await RawPeer.connect(server);
    while (server.node.connections.size === 0) await checkPhase();
    await checkPhase();
    raw.send(raw.cer());
    stall();
    expect((await Promise.race([raw.next(), raw.closed]))?.resultCode).toBe(2001);
  });

  it("a CEA that has arrived opens the connection", async () => {
    const listener = await RawPeer.listen();
    const { node, peer } = await startClient(listener, { ceaTimeout: TIMEOUT });
    const raw = await listener.accept();
    const cer = await raw.next();
    await checkPhase();
    raw.send(raw.cea(cer));
    stall();
    expect((await node.connectPeer(peer)).isReady).toBe(true);
  });

  it("answers that have arrived end their requests, and the watchdog's wait", async () => {
    const listener = await RawPeer.listen();
    const { node, app, peer } = await startClient(listener, { dwaTimeout: TIMEOUT });
    const raw = await listener.open();
    await app.waitForReady();
    const suspected = vi.fn();
    node.on("peerSuspect", suspected);
    const answers = Promise.all(Array.from({ length: 100 }, () => app.sendRequest(ccr(), { timeout: TIMEOUT })));
    node.sendDwr(peer.connection);
    const requests = await raw.received.take(101);
    await checkPhase();
    raw.send(...requests.map((request) => raw.answer(request)));
    stall();
    expect((await answers).map(({ resultCode }) => resultCode)).toEqual(Array(100).fill(2001));
    await raw.ask(raw.dwr());
    expect(suspected).not.toHaveBeenCalled();
  });
});

describe("a late timer", () => {
  it("is not put off for ever by input that never ends", async () => {
    const action = vi.fn();
    new InputFirstTimer(0, action);
    stall(0.02);
    while (action.mock.calls.length === 0) await checkPhase().then(noteInput);
    expect(action).toHaveBeenCalledOnce();
  });

  it("can be cancelled by what it has waited to read", async () => {
    const action = vi.fn();
    const timer = new InputFirstTimer(0.001, action);
    const cancelled = new Promise((resolve) => setTimeout(() => resolve(timer.cancel()), 1));
    stall(0.01);
    await cancelled;
    await checkPhase().then(checkPhase);
    expect(action).not.toHaveBeenCalled();
  });
});
