// A server and its clients over loopback, for bundlers and other runtimes. It has no top-level await, which CommonJS lacks.
import assert from "node:assert/strict";
import { Client, CreditControlRequest, Message, Node, SimpleThreadingApplication } from "ts-diameter";
import { collectMetrics, LmdbStore, RedisStore, traceRequests } from "ts-diameter";
import { loadDictionary } from "ts-diameter/dictionary";
import { CcRequestType } from "ts-diameter/enums";

const CREDIT_CONTROL = 4;
/** Enough sockets for their reads and writes to be batched. */
const GATEWAYS = Array.from({ length: 5 }, (_, index) => `pgw${index}.example.org`);
/** More than the system takes in one write. */
const BURST = { requests: 40, bytes: 60_000 };

const request = (ccRequestNumber, more) =>
  new CreditControlRequest({
    serviceContextId: "32251@3gpp.org",
    ccRequestType: CcRequestType.EVENT_REQUEST,
    ccRequestNumber,
    ...more,
  });

async function startServer() {
  const charging = new SimpleThreadingApplication(CREDIT_CONTROL);
  charging.handle(CreditControlRequest, (ccr) => ({
    grantedServiceUnit: { ccTotalOctets: ccr.ccCorrelationId?.length ?? ccr.ccRequestNumber },
  }));
  const node = new Node("ocs.example.org", "example.org", { ipAddresses: ["127.0.0.1"], tcpPort: 0 });
  for (const gateway of GATEWAYS) node.addPeer(`aaa://${gateway}`);
  node.addApplication(charging);
  await node.start();
  return node;
}

async function charge(client) {
  for (let number = 0; number < 10; number++) {
    const cca = await client.sendRequest(request(number));
    const json = JSON.parse(JSON.stringify(cca));
    assert.equal(json.command, "CreditControlAnswer");
    assert.equal(json.resultCode, 2001);
    assert.equal(json.grantedServiceUnit.ccTotalOctets, String(number));
    assert.deepEqual(Message.fromJSON(json).asBytes(), cca.asBytes());
  }
}

async function burst(client) {
  const ccCorrelationId = new Uint8Array(BURST.bytes);
  const sent = Array.from({ length: BURST.requests }, () => client.sendRequest(request(0, { ccCorrelationId })));
  for (const cca of await Promise.all(sent)) assert.equal(cca.grantedServiceUnit.ccTotalOctets, BigInt(BURST.bytes));
}

function useDictionary() {
  loadDictionary("@vendor 32473 Example\n@inherits rfc6733\n@avp_types\nMeter-Total 9003 Unsigned64 MV\n");
  const ccr = request(0);
  ccr.setValue(9003, 32473, 7n);
  assert.equal(Message.fromBytes(ccr.asBytes()).findAvp("Meter-Total").value, 7n);
}

function checkNames() {
  assert.equal(Message.fromJSON({ command: "UpdateLocationRequest" }).header.commandCode, 316);
  assert.throws(() => request("one").asBytes(), { name: "AvpEncodeError", message: /CreditControlRequest/ });
  assert.throws(() => Message.fromBytes(new Uint8Array(3)), { name: "MessageDecodeError" });
}

async function missOptionalPackages(node) {
  await assert.rejects(collectMetrics(node), /npm install prom-client/);
  await assert.rejects(RedisStore.connect(`redis://127.0.0.1:${node.tcpPort}`), /npm install ioredis/);
  await assert.rejects(LmdbStore.open("state"), /npm install lmdb/);
  await assert.rejects(traceRequests(node), /npm install @opentelemetry\/api/);
}

async function main() {
  const node = await startServer();
  const options = {
    originRealm: "example.org",
    application: CREDIT_CONTROL,
    peers: [`aaa://127.0.0.1:${node.tcpPort}`],
  };
  const clients = await Promise.all(GATEWAYS.map((originHost) => Client.connect({ originHost, ...options })));
  await Promise.all(clients.map(charge));
  await burst(clients[0]);
  useDictionary();
  checkNames();
  await missOptionalPackages(node);
  await Promise.all(clients.map((client) => client.close()));
  await node.stop();
  console.log("done");
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
