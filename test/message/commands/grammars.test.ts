import * as diameter from "ts-diameter";
import { Avp, constants as C, Message } from "ts-diameter";
import { defaultDictionary } from "ts-diameter/message";
import { describe, expect, it } from "vitest";

const ROUTE = {
  sessionId: "a;1",
  originHost: "a.example.org",
  originRealm: "example.org",
  destinationRealm: "example.net",
};
const CX = {
  ...ROUTE,
  authSessionState: 1,
  vendorSpecificApplicationId: { vendorId: C.VENDOR_TGPP, authApplicationId: C.APP_3GPP_CX },
};

const received = <T extends Message>(message: T) => Message.fromBytes(message.asBytes()) as T;
const faults = (message: Message) => received(message).errors.map((error) => `${error.resultCode} ${error.avp.name}`);
const names = (message: Message) => message.avps.map((avp) => avp.name);

describe("an application's own classes", () => {
  it.each([
    ["Gx", "CreditControl", C.APP_3GPP_GX],
    ["Gx", "ReAuth", C.APP_3GPP_GX],
    ["Rx", "Aa", C.APP_3GPP_RX],
    ["Rx", "ReAuth", C.APP_3GPP_RX],
    ["Rx", "SessionTermination", C.APP_3GPP_RX],
    ["Rx", "AbortSession", C.APP_3GPP_RX],
    ["Swx", "MultimediaAuth", C.APP_3GPP_SWX],
    ["Swx", "ServerAssignment", C.APP_3GPP_SWX],
    ["Swx", "RegistrationTermination", C.APP_3GPP_SWX],
    ["Swx", "PushProfile", C.APP_3GPP_SWX],
  ])("%s%s is chosen by application id, and is still the general class", (prefix, stem, applicationId) => {
    const request = received(new diameter[`${stem}Request`]({ header: { applicationId } }));

    expect(request.constructor).toBe(diameter[`${prefix}${stem}Request`]);
    expect(request).toBeInstanceOf(diameter[`${stem}Request`]);
    expect(request.toAnswer().constructor).toBe(diameter[`${prefix}${stem}Answer`]);
    expect(request.toAnswer()).toBeInstanceOf(diameter[`${stem}Answer`]);
  });

  it("demand Service-Context-Id on Gy, and not on Gx", () => {
    const values = { ...ROUTE, ccRequestType: 1, ccRequestNumber: 0 };
    expect(faults(new diameter.CreditControlRequest(values))).toEqual(["5005 Service-Context-Id"]);
    expect(faults(new diameter.GxCreditControlRequest(values))).toEqual([]);
  });

  it("demand Auth-Request-Type in NASREQ, and not on Rx", () => {
    expect(faults(new diameter.AaRequest({ ...ROUTE, authApplicationId: 1 }))).toEqual(["5005 Auth-Request-Type"]);
    expect(faults(new diameter.RxAaRequest(ROUTE))).toEqual([]);
  });

  it("demand Specific-Action in place of Re-Auth-Request-Type on Rx", () => {
    expect(faults(new diameter.RxReAuthRequest({ ...ROUTE, destinationHost: "b" }))).toEqual(["5005 Specific-Action"]);
  });

  it("start with their application id, unless other applications send the same command", () => {
    expect(new diameter.CreditControlAnswer().authApplicationId).toBe(4);
    expect(new diameter.GxReAuthRequest().authApplicationId).toBe(C.APP_3GPP_GX);
    expect(new diameter.ReAuthRequest().authApplicationId).toBeUndefined();
    expect(new diameter.AaRequest().authApplicationId).toBeUndefined();
  });

  it("accept any number of an AVP that only the general class's grammar names", () => {
    const aar = new diameter.RxAaRequest({ ...ROUTE, authorizationLifetime: 60 });
    aar.appendAvp(Avp.new(C.AVP_AUTHORIZATION_LIFETIME, 0, { value: 90 }));
    expect(faults(aar)).toEqual([]);
    expect(received(aar).getValues(C.AVP_AUTHORIZATION_LIFETIME)).toEqual([60, 90]);

    aar.appendAvp(Avp.new(C.AVP_ORIGIN_HOST, 0, { value: "b.example.org" }));
    expect(faults(aar)).toEqual(["5009 Origin-Host"]);
  });

  it("use Gx's own 3GPP-PS-Data-Off-Status, and not that of charging", () => {
    const ccr = new diameter.GxCreditControlRequest({ tgppPsDataOffStatus: 1 });
    expect(received(ccr).getValue(2847, C.VENDOR_TGPP)).toBe(1);
  });

  it("carry Gx rules, QoS and usage monitoring", () => {
    const cca = new diameter.GxCreditControlAnswer({
      chargingRuleInstall: {
        chargingRuleDefinition: {
          chargingRuleName: "video",
          flowInformation: [{ flowDescription: "permit out ip from any to any" }],
          qosInformation: { allocationRetentionPriority: { priorityLevel: 9 } },
        },
      },
      usageMonitoringInformation: { grantedServiceUnit: { ccTotalOctets: 5n, monitoringTime: new Date(0) } },
    });

    const { chargingRuleInstall, usageMonitoringInformation } = received(cca);
    expect(
      chargingRuleInstall[0].chargingRuleDefinition[0].qosInformation.allocationRetentionPriority.priorityLevel,
    ).toBe(9);
    expect(usageMonitoringInformation[0].grantedServiceUnit[0].ccTotalOctets).toBe(5n);
  });
});

describe("the specifications' grammars", () => {
  it("let LIR go without authentication AVPs, and ULR without Vendor-Specific-Application-Id", () => {
    const ulr = { ...ROUTE, authSessionState: 1, userName: "1", ratType: 1004, ulrFlags: 0, visitedPlmnId: "00101" };
    expect(faults(new diameter.LocationInfoRequest({ ...CX, publicIdentity: "sip:a@example.org" }))).toEqual([]);
    expect(faults(new diameter.UpdateLocationRequest(ulr))).toEqual([]);
  });

  it("use 3GPP's SIP AVPs on Cx", () => {
    const mar = new diameter.MultimediaAuthRequest({
      sipAuthDataItem: { sipAuthenticationScheme: "Digest-AKAv1-MD5" },
    });
    expect(mar.findAvp([612, C.VENDOR_TGPP], [608, C.VENDOR_TGPP]).value).toBe("Digest-AKAv1-MD5");
  });

  it("put an optional AVP ahead of required ones where the specification does", () => {
    expect(names(new diameter.UserAuthorizationRequest({ ...CX, drmp: 1, destinationHost: "b" }))).toEqual([
      "Session-Id",
      "DRMP",
      "Vendor-Specific-Application-Id",
      "Auth-Session-State",
      "Origin-Host",
      "Origin-Realm",
      "Destination-Host",
      "Destination-Realm",
    ]);
  });

  it("give a CCA all that Ro adds", () => {
    const cca = received(
      new diameter.CreditControlAnswer({
        costInformation: { unitValue: { valueDigits: 5n }, currencyCode: 978 },
        lowBalanceIndication: 1,
        remainingBalance: { unitValue: { valueDigits: -7n }, currencyCode: 978 },
        creditControlFailureHandling: 1,
        directDebitingFailureHandling: 1,
        redirectHost: "aaa://b.example.org",
        failedAvp: [{}, {}],
        serviceInformation: { psInformation: { calledStationId: "internet" } },
      }),
    );
    expect(cca.remainingBalance.unitValue.valueDigits).toBe(-7n);
    expect(cca.failedAvp).toHaveLength(2);
    expect(cca.additionalAvps).toEqual([]);
  });

  it.each([3, 1])("accept accounting under application %i", (applicationId) => {
    const acr = new diameter.AccountingRequest({
      ...ROUTE,
      accountingRecordType: 2,
      accountingRecordNumber: 0,
      header: { applicationId },
    });
    expect(faults(acr)).toEqual([]);
    expect(received(acr).toAnswer()).toBeInstanceOf(diameter.AccountingAnswer);
    expect(received(acr).toAnswer().header.applicationId).toBe(applicationId);
  });

  it("accept a second Vendor-Id in Vendor-Specific-Application-Id", () => {
    const lir = new diameter.LocationInfoRequest({ ...CX, publicIdentity: "sip:a@example.org" });
    lir.vendorSpecificApplicationId.appendAvp(Avp.new(C.AVP_VENDOR_ID, 0, { value: C.VENDOR_ETSI }));
    expect(faults(lir)).toEqual([]);
    expect(received(lir).vendorSpecificApplicationId.getValues(C.AVP_VENDOR_ID)).toEqual([
      C.VENDOR_TGPP,
      C.VENDOR_ETSI,
    ]);
  });

  it("accept the 0xFF of 3GPP-Session-Stop-Indicator", () => {
    const stop = Buffer.of(0xff);
    const ccr = new diameter.CreditControlRequest({
      serviceInformation: { psInformation: { tgppSessionStopIndicator: stop } },
    });
    expect(received(ccr).serviceInformation.psInformation.tgppSessionStopIndicator).toEqual(stop);
  });

  it("set the M bit on Origin-Host, and not on Product-Name or Firmware-Revision", () => {
    const cer = new diameter.CapabilitiesExchangeRequest({ originHost: "a", productName: "b", firmwareRevision: 1 });
    expect(cer.avps.map((avp) => avp.isMandatory)).toEqual([true, false, false]);
  });

  it.each(["Reservation-Priority", "Line-Identifier", "Logical-Access-ID", "PPR-Flags", "TWAN-Access-Info"])(
    "leave the M bit off %s",
    (name) => expect(defaultDictionary.findAvp(name).mandatory).toBe(false),
  );

  it("demand Destination-Host of Cx's PPR and SWx's RTR, and not of Cx's RTR", () => {
    const values = { ...CX, userName: "a" };
    const rtr = { ...values, deregistrationReason: { reasonCode: 0 } };
    expect(faults(new diameter.RegistrationTerminationRequest(rtr))).toEqual([]);
    expect(faults(new diameter.SwxRegistrationTerminationRequest(rtr))).toEqual(["5005 Destination-Host"]);
    expect(faults(new diameter.PushProfileRequest(values))).toEqual(["5005 Destination-Host"]);
  });

  it("send a packet loss rate as an integer", () => {
    const aar = new diameter.RxAaRequest({ mediaComponentDescription: { mediaComponentNumber: 1, maxPlrDl: 20 } });
    const avp = received(aar).findAvp([517, C.VENDOR_TGPP], [2852, C.VENDOR_TGPP]);
    expect(avp.payload).toEqual(Buffer.of(0, 0, 0, 20));
  });

  it.each([
    ["E_EVENT_TRIGGER_LOSS_OF_BEARER", 5],
    ["E_EVENT_TRIGGER_RECOVERY_OF_BEARER", 6],
    ["E_ADAPTATIONS_YES", 0],
    ["E_ADAPTATIONS_NO", 1],
    ["E_TERMINATION_CAUSE_REAUTHENTICATION_FAILURE", 30],
    ["E_ARAP_ZONE_ACCESS_USE_ZONE_FILTER_EXCLUSIVELY", 4],
    ["E_REQUESTED_INFORMATION_353_ACCESS_NETWORK_TYPE", 3],
  ])("give %s the value %i, unlike python-diameter", (name, value) => {
    expect(C[name]).toBe(value);
  });

  it("send Framed-IP-Address as bare octets", () => {
    expect(received(new diameter.RxAaRequest({ framedIpAddress: "192.0.2.1" })).framedIpAddress).toEqual(
      Buffer.of(192, 0, 2, 1),
    );
  });
});

describe("python-diameter's names", () => {
  it("keep its misspelt and irregular properties beside the regular ones", () => {
    expect(new diameter.AaRequest({ serviceStype: 2 }).serviceType).toBe(2);
    expect(new diameter.GxCreditControlRequest({ tgppSgsnMccMnc: "00101" }).sgsnMccMnc).toBe("00101");
  });

  it("name the commands that have no grammar", () => {
    const message = received(new Message({ header: { commandCode: C.CMD_3GPP_PROVIDE_LOCATION } }));
    expect(message).toBeInstanceOf(diameter.ProvideLocation);
    expect(message.name).toBe("3GPP-Provide-Location");
  });
});
