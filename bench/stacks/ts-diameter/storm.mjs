// Offers requests at a fixed rate, whatever the server does, and waits 2 s for each. It reports the successes and the
// server's refusals per second, after a ramp. Arguments: PORT RATE RAMP SECONDS [control]
import { setTimeout as sleep } from "node:timers/promises";
import { CreditControlRequest, DiameterError, Node, SimpleThreadingApplication } from "ts-diameter";
import { sessionId, SUCCESS, WORKLOADS } from "../../workloads.mjs";
import { finish } from "../measure.mjs";

const PATIENCE = 2;
const TOO_BUSY = 3004;

const [port, rate, ramp, seconds] = process.argv.slice(2, 6).map(Number);
const node = new Node("load.example.org", "example.org", process.argv[6] ? { overloadControl: true } : {});
const peer = { ipAddresses: ["127.0.0.1"], isPersistent: true };
const app = new SimpleThreadingApplication(4);
node.addApplication(app, [node.addPeer(`aaa://ocs.example.org:${port}`, "example.org", peer)]);
await node.start();
await app.waitForReady();
// OTP drops requests that come right after its CEA.
await sleep(200);

const counts = { offered: 0, useful: 0, refused: 0 };
const start = performance.now();
const elapsed = () => (performance.now() - start) / 1000;

async function call(number) {
  const sentAt = elapsed();
  if (sentAt >= ramp) counts.offered++;
  const ccr = new CreditControlRequest(WORKLOADS.gy.request);
  ccr.sessionId = sessionId(number);
  const cca = await app.sendRequest(ccr, { timeout: PATIENCE }).catch((error) => {
    // It timed out, was throttled, or found the connection full.
    if (!(error instanceof DiameterError)) throw error;
  });
  if (cca === undefined) return;
  const isGrant = cca.result === SUCCESS && cca.multipleServicesCreditControl.length === 2;
  if (cca.sessionId !== ccr.sessionId || !(isGrant || cca.result === TOO_BUSY)) throw new Error("wrong answer");
  const time = elapsed();
  if (time >= ramp && time - sentAt <= PATIENCE) counts[isGrant ? "useful" : "refused"]++;
}

for (let sent = 0; elapsed() < ramp + seconds; await sleep(2)) {
  for (const due = Math.min(rate * elapsed(), sent + 500); sent < due;) void call(++sent);
}
const measured = elapsed() - ramp;
finish(Object.fromEntries(Object.entries(counts).map(([name, count]) => [name, count / measured])));
