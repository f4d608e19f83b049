// An MME, a gateway or an application function, which sends each request to the next of its agents in turn.
// Arguments: ROLE PORT PORT. A line "report" on standard input prints how often each outcome has come since the last.
import { createInterface } from "node:readline";
import { Application, constants as C, Message, Node } from "ts-diameter";

const [role, ...ports] = process.argv.slice(2);
const applicationId = { mme: C.APP_3GPP_S6A_S6D, gateway: C.APP_3GPP_GX, af: C.APP_3GPP_RX }[role];
const node = new Node(`${role}.example.org`, "example.org", { ceaTimeout: 60, dwaTimeout: 60 });
const app = new Application(applicationId);
node.addApplication(app);
await node.start();
const links = await Promise.all(
  ports.map((port, index) =>
    node.connectPeer(node.addPeer(`aaa://dra${index + 1}.example.org:${port}`, { ipAddresses: ["127.0.0.1"] })),
  ),
);

let outcomes = {};
let count = 0;
let answered = 0;
async function ask(label, commandCode, values) {
  const header = { applicationId, commandCode, isRequest: true, isProxyable: true };
  const request = Message.fromJSON({ destinationRealm: "example.org", ...values, header });
  const outcome = await app.sendRequest(request, { connection: links[count++ % links.length], timeout: 60 }).then(
    (answer) => `${answer.result} ${answer.originHost.split(".")[0]}`,
    (error) => error.code,
  );
  outcomes[`${label} ${outcome}`] = (outcomes[`${label} ${outcome}`] ?? 0) + 1;
  if (++answered % 200 === 0) console.log("progress");
}

const nextId = () => node.sessionGenerator.nextId();
const waiting = new Map();
let subscribers = 0;

const rounds = {
  async mme() {
    const ulr = { ratType: 1004, ulrFlags: 34, visitedPlmnId: { hex: "00f110" } };
    await ask("first", 316, { ...ulr, sessionId: nextId(), userName: "001010000000001" });
    await ask("second", 316, { ...ulr, sessionId: nextId(), userName: "001010000100001" });
  },
  /** Has the application function make a call in the middle of each session. */
  async gateway() {
    const [sessionId, n] = [nextId(), ++subscribers];
    const framedIpAddress = `10.${n >> 16}.${(n >> 8) & 255}.${n & 255}`;
    const subscriptionId = { subscriptionIdType: 1, subscriptionIdData: `00101${String(n).padStart(10, "0")}` };
    const ccr = (type, values) =>
      ask("gx", 272, { sessionId, ccRequestType: type, ccRequestNumber: type - 1, ...values });
    await ccr(1, { subscriptionId, framedIpAddress, calledStationId: "ims" });
    console.log(`call ${framedIpAddress}`);
    await new Promise((resolve) => waiting.set(framedIpAddress, resolve));
    await ccr(2);
    await ccr(3);
  },
};

async function call(framedIpAddress) {
  const sessionId = nextId();
  await ask("rx", 265, { sessionId, framedIpAddress });
  await ask("rx", 275, { sessionId, terminationCause: 1 });
  console.log(`called ${framedIpAddress}`);
}

let isStopping = false;
const loops = Array.from({ length: rounds[role] ? 8 : 0 }, async () => {
  while (!isStopping) await rounds[role]();
});

function report() {
  console.log(`report ${JSON.stringify(outcomes)}`);
  outcomes = {};
}

createInterface({ input: process.stdin }).on("line", (line) => {
  const [verb, address] = line.split(" ");
  if (verb === "call") void call(address);
  if (verb === "called") waiting.get(address)();
  if (verb === "report") report();
  if (verb !== "stop") return;
  isStopping = true;
  void Promise.all(loops).then(report);
});
