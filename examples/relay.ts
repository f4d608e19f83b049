// A relay in front of two charging servers that share their accounts. A data session outlives the first server.
// npx tsx examples/relay.ts
import { once } from "node:events";
import { Client, constants as C, CreditControlSession, Node, RelayApplication } from "ts-diameter";
import type { CreditControlOutcome } from "ts-diameter";
import { SubscriptionIdType } from "ts-diameter/enums";
import { openAccounts, startChargingServer } from "./charging-server.js";

const accounts = await openAccounts();
const first = await startChargingServer(accounts, 0, "ocs1.example.org");
const second = await startChargingServer(accounts, 0, "ocs2.example.org");

const relay = new Node("dra.example.org", "example.org", { ipAddresses: ["127.0.0.1"], tcpPort: 0 });
relay.addPeer("aaa://pgw.example.org");
relay.addApplication(new RelayApplication());
const servers = [first, second].map(({ originHost, tcpPort }) =>
  relay.addPeer(`aaa://${originHost}:${tcpPort}`, "example.org", { ipAddresses: ["127.0.0.1"], isPersistent: true }),
);
relay.addRoute({ realm: "example.org", peers: servers.map((peer, priority) => ({ peer, priority })) });
await relay.start();
await Promise.all(servers.map((peer) => relay.waitForConnection(peer)));

const gateway = await Client.connect({
  originHost: "pgw.example.org",
  originRealm: "example.org",
  application: C.APP_DIAMETER_CREDIT_CONTROL_APPLICATION,
  peers: [`aaa://127.0.0.1:${relay.tcpPort}`],
});
const session = new CreditControlSession(gateway.app, {
  failover: true,
  values: {
    serviceContextId: "32251@3gpp.org",
    subscriptionId: { subscriptionIdType: SubscriptionIdType.END_USER_E164, subscriptionIdData: "15550100" },
  },
});

function show(step: string, { answer, error }: CreditControlOutcome): void {
  if (answer === undefined) return console.log(`${step}: ${error?.message}`);
  const megabytes = (answer.multipleServicesCreditControl[0]?.grantedServiceUnit?.ccTotalOctets ?? 0n) / 1_000_000n;
  const euros = Number(answer.remainingBalance?.unitValue?.valueDigits) / 100;
  console.log(`${step}: ${answer.result} from ${answer.originHost}, ${megabytes} MB granted, balance €${euros}`);
}

const wanted = { ratingGroup: 10, requestedServiceUnit: {} };
const used = (octets: bigint) => ({ ratingGroup: 10, usedServiceUnit: { ccTotalOctets: octets } });

show("initial", await session.initial({ multipleServicesCreditControl: wanted }));
await Promise.all([once(relay, "peerDown"), first.stop({ force: true })]);
console.log(`${first.originHost} is down`);
show("update", await session.update({ multipleServicesCreditControl: { ...wanted, ...used(8_000_000n) } }));
show("terminate", await session.terminate({ multipleServicesCreditControl: used(2_500_000n) }));

await gateway.close();
await relay.stop();
await second.stop();
