// A PCRF that gives a gateway its rules over Gx, and later pushes another with a Re-Auth-Request (TS 29.212 §4.5.2).
// npx tsx examples/gx-rar.ts
import { Client, CreditControlSession, GxCreditControlAnswer, GxCreditControlRequest, Node } from "ts-diameter";
import { constants as C, GxReAuthRequest, ServerSessions, SimpleThreadingApplication } from "ts-diameter";
import { CcRequestType, ReAuthRequestType, SubscriptionIdType } from "ts-diameter/enums";

const gx = new SimpleThreadingApplication(C.APP_3GPP_GX);
// It remembers each session's gateway, so that a request finds its way there.
const sessions = new ServerSessions(gx);

gx.handle(GxCreditControlRequest, async (ccr) => {
  if (ccr.ccRequestType === CcRequestType.INITIAL_REQUEST) {
    await sessions.save(ccr, undefined);
    return { chargingRuleInstall: { chargingRuleName: "full-speed" } };
  }
  if (ccr.ccRequestType === CcRequestType.TERMINATION_REQUEST) await sessions.delete(ccr.sessionId);
  return {};
});

function throttle(sessionId: string) {
  const rar = new GxReAuthRequest({
    reAuthRequestType: ReAuthRequestType.AUTHORIZE_ONLY,
    chargingRuleRemove: { chargingRuleName: "full-speed" },
    chargingRuleInstall: { chargingRuleName: "throttled" },
  });
  return sessions.sendRequest(sessionId, rar, { timeout: 5 });
}

const pcrf = new Node("pcrf.example.org", "example.org", { ipAddresses: ["127.0.0.1"], tcpPort: 0 });
pcrf.addPeer("aaa://pgw.example.org");
pcrf.addApplication(gx);
await pcrf.start();

// The rest plays the gateway.

const rules = new Set<string>();

function enforce(message: unknown): void {
  if (!(message instanceof GxCreditControlAnswer || message instanceof GxReAuthRequest)) return;
  for (const name of message.chargingRuleRemove.flatMap((rule) => rule.chargingRuleName)) rules.delete(String(name));
  for (const name of message.chargingRuleInstall.flatMap((rule) => rule.chargingRuleName)) rules.add(String(name));
  console.log(`gateway: after the ${message.header.isRequest ? "RAR" : "CCA"} the rules are ${[...rules].join(", ")}`);
}

const gateway = await Client.connect({
  originHost: "pgw.example.org",
  originRealm: "example.org",
  application: C.APP_3GPP_GX,
  peers: [`aaa://127.0.0.1:${pcrf.tcpPort}`],
});
const session = new CreditControlSession(gateway.app, { requestHandler: enforce });
const { answer } = await session.initial({
  subscriptionId: { subscriptionIdType: SubscriptionIdType.END_USER_E164, subscriptionIdData: "15550100" },
});
enforce(answer);

const raa = await throttle(session.sessionId);
console.log(`pcrf: the RAA says ${raa.result}`);

await session.terminate();
console.log(`pcrf: the session is ${(await sessions.get(session.sessionId)) ? "open" : "over"}`);

await gateway.close();
await pcrf.stop();
