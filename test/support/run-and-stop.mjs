// A program that leaves a timer of every kind behind it, and must still exit by itself after `stop`.
import { CreditControlRequest, Node, SimpleThreadingApplication } from "ts-diameter";

const forever = { idleTimeout: 1e5, reconnectWait: 1e5, handlerTimeout: 1e5, cerTimeout: 1e5, dpaTimeout: 1e5 };
const ipAddresses = ["127.0.0.1"];

const server = new Node("ocs.example.org", "example.org", {
  ...forever,
  ipAddresses,
  tcpPort: 0,
  acceptPeer: () => true,
});
const requestHandler = (app, ccr) => Promise.resolve(app.generateAnswer(ccr, { resultCode: 2001 }));
server.addApplication(new SimpleThreadingApplication(4, { requestHandler }));
await server.start();

const client = new Node("gw.example.org", "example.org", { ...forever, ceaTimeout: 1e5, connectTimeout: 1e5 });
client.addPeer(`aaa://ocs.example.org:${server.tcpPort}`, "example.org", { ipAddresses, isPersistent: true });
const app = new SimpleThreadingApplication(4);
client.addApplication(app);
await client.start();
await app.waitForReady({ timeout: 1e5 });

const ccr = new CreditControlRequest({ sessionId: "s", serviceContextId: "c", ccRequestType: 1, ccRequestNumber: 0 });
console.log((await app.sendRequest(ccr, { timeout: 1e5 })).resultCode);
await server.stop();
await client.stop();
