/* global expect, test */
import { Client, CreditControlRequest, Message, Node, SimpleThreadingApplication } from "ts-diameter";
import { loadDictionary } from "ts-diameter/dictionary";
import { connectPair } from "ts-diameter/testing";

const request = (ccTotalOctets) =>
  new CreditControlRequest({
    serviceContextId: "32251@3gpp.org",
    ccRequestType: 1,
    ccRequestNumber: 0,
    eventTimestamp: new Date("2026-01-31T12:00:00Z"),
    ccCorrelationId: new Uint8Array([0, 255]),
    multipleServicesCreditControl: [{ ratingGroup: 1, usedServiceUnit: [{ ccTotalOctets }] }],
  });
const received = (octets) => Message.fromBytes(request(octets).asBytes());
const groupOf = (message) => message.multipleServicesCreditControl[0];

function charging() {
  const application = new SimpleThreadingApplication(4);
  application.handle(CreditControlRequest, () => ({ grantedServiceUnit: { ccTotalOctets: 1000 } }));
  return application;
}

test("toEqual compares groups by value", () => {
  expect(groupOf(received(7))).toEqual(groupOf(request(7)));
  expect(groupOf(received(7))).toStrictEqual(groupOf(received(7)));
  expect(groupOf(received(7))).not.toEqual(groupOf(received(8)));
  expect(groupOf(request(7))).not.toEqual(groupOf(request(8)));
});

test("toEqual compares messages by value", () => {
  expect(received(7)).toEqual(received(7));
  expect(received(7)).not.toEqual(received(8));
});

test("toMatchObject compares a group with a plain object", () => {
  expect(groupOf(received(7))).toMatchObject({ ratingGroup: 1, usedServiceUnit: [{ ccTotalOctets: 7n }] });
  expect(groupOf(received(7))).not.toMatchObject({ ratingGroup: 2 });
});

test("a failed comparison shows the values", () => {
  expect(() => expect(groupOf(received(7001))).toEqual(groupOf(received(8002)))).toThrow(/8002[^]*7001/);
  expect(() => expect(received(7001)).toEqual(received(8002))).toThrow(/8002[^]*7001/);
  expect(() => expect(received(7)).toMatchObject({ ccRequestNumber: 9003 })).toThrow(/9003/);
});

test("a dictionary loads", () => {
  loadDictionary("@vendor 32473 Example\n@inherits rfc6733\n@avp_types\nMeter-Total 9003 Unsigned64 MV\n");
  const ccr = request(7);
  ccr.setValue(9003, 32473, 7n);
  expect(Message.fromBytes(ccr.asBytes()).findAvp("Meter-Total").value).toBe(7n);
});

test("a request is answered in memory", async () => {
  const pair = await connectPair({ server: charging() });
  const cca = await pair.client.sendRequest(request(7));
  await pair.stop();
  expect(cca).toMatchObject({ resultCode: 2001, grantedServiceUnit: { ccTotalOctets: 1000n } });
});

test("a request is answered over TCP", async () => {
  const node = new Node("ocs.example.org", "example.org", { ipAddresses: ["127.0.0.1"], tcpPort: 0 });
  node.addPeer("aaa://pgw.example.org");
  node.addApplication(charging());
  await node.start();
  const peers = [`aaa://127.0.0.1:${node.tcpPort}`];
  const client = await Client.connect({
    originHost: "pgw.example.org",
    originRealm: "example.org",
    application: 4,
    peers,
  });
  const cca = await client.sendRequest(request(7));
  await client.close();
  await node.stop();
  expect(cca.resultCode).toBe(2001);
});
