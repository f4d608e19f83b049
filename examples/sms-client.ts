// An SMS gateway that charges each message before it sends it (RFC 8506 §6.3, TS 32.274), until the credit is used up.
// npx tsx examples/sms-client.ts [URI]     Without a URI it starts charging-server.ts for itself.
import { Client, constants as C, CreditControlRequest } from "ts-diameter";
import { AddressType, CcRequestType, RequestedAction, ResultCode } from "ts-diameter/enums";
import { SmMessageType, SubscriptionIdType } from "ts-diameter/enums";
import { openAccounts, startChargingServer } from "./charging-server.js";

const server = process.argv[2] === undefined ? await startChargingServer(await openAccounts()) : undefined;

const client = await Client.connect({
  originHost: "smsgw.example.org",
  originRealm: "example.org",
  application: C.APP_DIAMETER_CREDIT_CONTROL_APPLICATION,
  peers: [process.argv[2] ?? `aaa://127.0.0.1:${server?.tcpPort}`],
});

for (const recipient of ["15550101", "15550102", "15550103"]) {
  const ccr = new CreditControlRequest({
    serviceContextId: "32274@3gpp.org",
    ccRequestType: CcRequestType.EVENT_REQUEST,
    ccRequestNumber: 0,
    requestedAction: RequestedAction.DIRECT_DEBITING,
    eventTimestamp: new Date(),
    serviceInformation: {
      smsInformation: {
        smMessageType: SmMessageType.SUBMISSION,
        recipientInfo: { recipientAddress: { addressType: AddressType.MSISDN, addressData: recipient } },
      },
    },
  });
  ccr.addSubscriptionId(SubscriptionIdType.END_USER_E164, "15550100");
  ccr.addMultipleServicesCreditControl({ requestedServiceUnit: { ccServiceSpecificUnits: 1n } });

  const cca = await client.sendRequest(ccr, { timeout: 5 });
  const outcome = cca.result === ResultCode.DIAMETER_SUCCESS ? "sent" : `refused with ${cca.result}`;
  console.log(`SMS to ${recipient}: ${outcome}, ${cca.remainingBalance?.unitValue?.valueDigits} cents left`);
}

await client.close();
await server?.stop();
