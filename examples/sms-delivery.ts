// An SMS centre delivers a short message (TS 29.338): it asks the HSS over S6c which MME serves the subscriber, and
// sends the message to that MME over SGd.
// npx tsx examples/sms-delivery.ts
import { Client, constants as C, decodeTbcd, Node, SimpleThreadingApplication } from "ts-diameter";
import { MTForwardShortMessageRequest, SendRoutingInfoforSMRequest } from "ts-diameter";
import { ExperimentalResultCode, nameOf, ResultCode, SmRpMti } from "ts-diameter/enums";

const SMS_CENTRE = "15550199";
const subscribers = new Map([["15550100", { imsi: "001010000000001", mme: "mme.example.org" }]]);

const s6c = new SimpleThreadingApplication(C.APP_3GPP_S6C).handle(SendRoutingInfoforSMRequest, ({ msisdn }) => {
  const subscriber = msisdn && subscribers.get(decodeTbcd(msisdn));
  if (!subscriber) {
    return { experimentalResult: { experimentalResultCode: ExperimentalResultCode.DIAMETER_ERROR_USER_UNKNOWN } };
  }
  const servingNode = { mmeName: subscriber.mme, mmeRealm: "example.org", mmeNumberForMtSms: "15550150" };
  return { userName: subscriber.imsi, servingNode };
});

const sgd = new SimpleThreadingApplication(C.APP_3GPP_SGD).handle(MTForwardShortMessageRequest, (tfr) => {
  console.log(`mme: ${tfr.smRpUi.length} octets for ${tfr.userName}, from +${decodeTbcd(tfr.scAddress)}`);
  return {};
});

async function start(originHost: string, application: SimpleThreadingApplication): Promise<[Node, Client]> {
  const node = new Node(originHost, "example.org", { ipAddresses: ["127.0.0.1"], tcpPort: 0 });
  node.addPeer("aaa://smsc.example.org");
  node.addApplication(application);
  await node.start();
  const client = await Client.connect({
    originHost: "smsc.example.org",
    originRealm: "example.org",
    application: application.applicationId,
    peers: [`aaa://127.0.0.1:${node.tcpPort}`],
  });
  return [node, client];
}

const [hss, toHss] = await start("hss.example.org", s6c);
const [mme, toMme] = await start("mme.example.org", sgd);

async function deliver(msisdn: string, tpdu: Buffer): Promise<void> {
  // Numbers are given as digits, and go out as TBCD.
  const srr = new SendRoutingInfoforSMRequest({ msisdn, scAddress: SMS_CENTRE, smRpMti: SmRpMti.SM_DELIVER });
  const { result, userName, servingNode } = await toHss.sendRequest(srr);
  if (servingNode === undefined) return console.log(`smsc: +${msisdn}: ${nameOf(ExperimentalResultCode, result)}`);

  const tfa = await toMme.sendRequest(
    new MTForwardShortMessageRequest({
      destinationHost: servingNode.mmeName,
      destinationRealm: servingNode.mmeRealm,
      mmeNumberForMtSms: servingNode.mmeNumberForMtSms,
      userName,
      scAddress: SMS_CENTRE,
      smRpUi: tpdu,
    }),
  );
  console.log(`smsc: +${msisdn}: ${nameOf(ResultCode, tfa.result)}`);
}

// An SMS-DELIVER (TS 23.040 §9.2.2.1) from +15550101 that says "hello".
const hello = Buffer.from("0408915155101000005210102100000005e8329bfd06", "hex");
await deliver("15550100", hello);
await deliver("15550111", hello);

await Promise.all([toHss.close(), toMme.close()]);
await Promise.all([hss.stop(), mme.stop()]);
