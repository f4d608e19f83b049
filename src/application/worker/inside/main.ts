// The program of a worker thread.
import { parentPort } from "node:worker_threads";
import { defaultDictionary, Dictionary } from "../../../message/index.js";
import { describe } from "../../../message/text.js";
import { registerHost } from "../../../node/requests/application-host.js";
import { type RequestHandler, SimpleThreadingApplication, ThreadingApplication } from "../../threading.js";
import { workerError } from "../errors.js";
import type { Setup, ToWorker } from "../protocol.js";
import { Outbox } from "./outbox.js";
import { StandIn } from "./stand-in.js";

interface HandlerModule {
  default?: unknown;
  dictionary?: unknown;
  stop?: unknown;
}

function applicationOf(module: HandlerModule, { applicationId, options }: Setup): ThreadingApplication {
  // A module compiled to CommonJS has its default export one level down.
  const given = (module.default as HandlerModule | undefined)?.default ?? module.default;
  if (typeof given === "function") {
    return new SimpleThreadingApplication(applicationId, { ...options, requestHandler: given as RequestHandler });
  }
  if (!(given instanceof ThreadingApplication)) {
    const expected = "the request handler or a SimpleThreadingApplication";
    throw workerError(`its default export must be ${expected}, not ${describe(given)}`);
  }
  if (given.applicationId !== applicationId) {
    throw workerError(`it exports application ${given.applicationId}, and the node runs it as ${applicationId}`);
  }
  // The answers must name the vendor that the node advertises.
  return Object.assign(given, { vendorId: options.vendorId || given.vendorId });
}

function dictionaryOf({ dictionary }: HandlerModule, { hasOwnDictionary }: Setup): Dictionary {
  if (dictionary instanceof Dictionary) return dictionary;
  if (!hasOwnDictionary) return defaultDictionary;
  throw workerError('the node has a dictionary of its own, so the module must export one as "dictionary"');
}

const port = parentPort!;
const setup = await new Promise<Setup>((resolve) => {
  port.on("message", (message: ToWorker) => {
    if (message.kind === "setup") resolve(message.setup);
    else if (message.kind === "abandon") process.exit(1);
  });
});
// A module that awaits what can never come then ends the thread at once.
port.unref();
const module = (await import(setup.handlerModule)) as HandlerModule;
const outbox = new Outbox(port);
const app = applicationOf(module, setup);
const host = new StandIn(setup, app, dictionaryOf(module, setup), outbox);
registerHost(host);
app.attach(host.node);
await app.start();

async function stop(): Promise<void> {
  await host.jobs.whenIdle();
  await app.stop();
  if (typeof module.stop === "function") await (module.stop as () => unknown)();
  // In a worker this ends only the thread, whatever the module has left open.
  process.exit(0);
}

// Work that is done is answered even if the thread then crashes.
process.on("exit", () => outbox.flush());
port.on("message", (message: ToWorker) => {
  if (message.kind === "stop") void stop();
  else host.receive(message);
});
port.ref();
outbox.post({ kind: "ready" });
