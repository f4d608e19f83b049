// An HSS that registers subscribers over S6a (TS 29.272 §5.2.1), and tells the old MME when one of them has moved.
// npx tsx examples/s6a-hss.ts
import { CancelLocationRequest, Client, Node, SimpleThreadingApplication, UpdateLocationRequest } from "ts-diameter";
import { constants as C, decodeTbcd, encodePlmnId } from "ts-diameter";
import { AllApnConfigurationsIncludedIndicator, CancellationType, ExperimentalResultCode } from "ts-diameter/enums";
import { PdnType, RatType, SubscriberStatus, UlaFlags, UlrFlags } from "ts-diameter/enums";

const subscribers = new Map<string, { msisdn: string; mme?: string }>([["001010000000001", { msisdn: "15550100" }]]);

const s6a = new SimpleThreadingApplication(C.APP_3GPP_S6A_S6D);

s6a.handle(UpdateLocationRequest, async (ulr, { signal }) => {
  const subscriber = subscribers.get(ulr.userName);
  if (subscriber === undefined) {
    return { experimentalResult: { experimentalResultCode: ExperimentalResultCode.DIAMETER_ERROR_USER_UNKNOWN } };
  }

  const previous = subscriber.mme;
  subscriber.mme = ulr.originHost;
  if (previous !== undefined && previous !== subscriber.mme) {
    const clr = new CancelLocationRequest({
      destinationHost: previous,
      userName: ulr.userName,
      cancellationType: CancellationType.MME_UPDATE_PROCEDURE,
    });
    // An old MME that is down must not keep the subscriber from the new one.
    await s6a.sendRequest(clr, { timeout: 2, signal }).catch((error: Error) => console.error(error.message));
  }

  return {
    ulaFlags: UlaFlags.SEPARATION_INDICATION,
    subscriptionData: {
      subscriberStatus: SubscriberStatus.SERVICE_GRANTED,
      msisdn: subscriber.msisdn,
      ambr: { maxRequestedBandwidthUl: 50_000_000, maxRequestedBandwidthDl: 100_000_000 },
      apnConfigurationProfile: {
        contextIdentifier: 1,
        allApnConfigurationsIncludedIndicator: AllApnConfigurationsIncludedIndicator.ALL_APN_CONFIGURATIONS_INCLUDED,
        apnConfiguration: { contextIdentifier: 1, pdnType: PdnType.IPV4V6, serviceSelection: "internet" },
      },
    },
  };
});

const hss = new Node("hss.example.org", "example.org", { ipAddresses: ["127.0.0.1"], tcpPort: 0 });
hss.addPeer("aaa://mme1.example.org");
hss.addPeer("aaa://mme2.example.org");
hss.addApplication(s6a);
await hss.start();

// The rest plays two MMEs.

function connectMme(originHost: string): Promise<Client> {
  const application = new SimpleThreadingApplication(C.APP_3GPP_S6A_S6D).handle(CancelLocationRequest, (clr) => {
    console.log(`${originHost}: ${clr.userName} is cancelled`);
    return {};
  });
  const peers = [`aaa://127.0.0.1:${hss.tcpPort}`];
  return Client.connect({ originHost, originRealm: "example.org", application, peers });
}

async function attach(mme: Client, imsi: string): Promise<void> {
  const ulr = new UpdateLocationRequest({
    userName: imsi,
    ratType: RatType.EUTRAN,
    ulrFlags: UlrFlags.S6A_S6D_INDICATOR,
    visitedPlmnId: encodePlmnId({ mcc: "001", mnc: "01" }),
  });
  const { result, subscriptionData } = await mme.sendRequest(ulr);
  const msisdn = subscriptionData?.msisdn;
  console.log(`${mme.node.originHost}: ${imsi} ${msisdn ? `is +${decodeTbcd(msisdn)}` : `is refused with ${result}`}`);
}

const [mme1, mme2] = await Promise.all([connectMme("mme1.example.org"), connectMme("mme2.example.org")]);
await attach(mme1, "001010000000001");
await attach(mme2, "001010000000001");
await attach(mme2, "001019999999999");

await Promise.all([mme1.close(), mme2.close()]);
await hss.stop();
