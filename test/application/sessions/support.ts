import { Application } from "ts-diameter";
import { ScriptedPeer } from "ts-diameter/testing";
import { onTestFinished, vi } from "vitest";
import { makeNode } from "../../support/nodes.js";

/** From here on, time passes only in `pass`. */
export function freezeTime() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setImmediate", "clearImmediate", "Date", "performance"] });
  onTestFinished(() => void vi.useRealTimers());
}

/** Lets some seconds pass, and then what follows from them settle. */
export async function pass(seconds = 0) {
  await vi.advanceTimersByTimeAsync(1000 * seconds);
  for (let turn = 0; turn < 10; turn++) await vi.advanceTimersByTimeAsync(1);
}

/** Awaits what needs frozen time to move a little. */
export async function settled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  await pass();
  return promise;
}

export function scriptedPeer(id: number, options = {}) {
  const peer = new ScriptedPeer(id, { ...options, nodeOptions: { idleTimeout: 1e6 } });
  onTestFinished(() => peer.stop());
  return peer;
}

/** A client's application, connected in memory to a scripted server, with time frozen. */
export async function connectToScript(id: number, options = {}, nodeOptions = {}) {
  freezeTime();
  const server = scriptedPeer(id, options);
  const app = new Application(id);
  const node = makeNode("gw", { idleTimeout: 1e6, ...nodeOptions });
  node.addApplication(app);
  const errors = [];
  node.on("handlerError", (error) => errors.push(error.message));
  const link = await settled(server.connect(node));
  return { server, app, node, link, errors };
}

/** A step that gives the answer these values. */
export const answering = (values) => (_, answer) => void Object.assign(answer, values);
