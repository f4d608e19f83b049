import { WorkerApplication } from "ts-diameter";
import { expect } from "vitest";
import { ccr, connectClient, GY, Inbox, LOOPBACK, makeNode } from "../../support/nodes.js";
import { WITH_PACKAGE } from "../../support/processes.js";

export const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
/** A worker on a loaded machine is slow to start. */
export const PATIENCE = 120;

export function makeServer({ node: nodeOptions = {}, id = GY, ...options } = {}) {
  const names = ["failLoad", "hangLoad", "gate", "entered", "stopped"];
  const shared = Object.fromEntries(names.map((name) => [name, new Int32Array(new SharedArrayBuffer(4))]));
  const node = makeNode("ocs", { ipAddresses: LOOPBACK, tcpPort: 0, acceptPeer: () => true, ...nodeOptions });
  const defaults = { handlerModule: fixture("handler.mjs"), workers: 1, startTimeout: PATIENCE, stopTimeout: 20 };
  const app = new WorkerApplication(id, { ...defaults, execArgv: WITH_PACKAGE, workerData: shared, ...options });
  node.addApplication(app);
  const errors = new Inbox<Error>();
  node.on("handlerError", (error) => errors.push(error));
  const openGate = () => {
    Atomics.store(shared.gate, 0, 1);
    Atomics.notify(shared.gate, 0);
  };
  const entered = (count) => expect.poll(() => Atomics.load(shared.entered, 0), { timeout: 25_000 }).toBe(count);
  return { node, app, errors, shared, openGate, entered };
}

/** A started server with workers, and a client. `ask` has the handler do one of its actions. */
export async function startPair(options = {}, clientOptions = {}) {
  const server = makeServer(options);
  await server.node.start();
  const address = { originHost: server.node.originHost, port: server.node.tcpPort };
  const client = await connectClient(address, clientOptions);
  const ask = (userName, values = {}, more = {}) =>
    client.app.sendRequest(ccr({ userName, ...values }), { timeout: PATIENCE, ...more });
  const seen = async (action, values = {}) => JSON.parse((await ask(action, values)).userName);
  return { ...server, client, ask, seen };
}
