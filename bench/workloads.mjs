// The messages of the benchmark, as plain values. Every stack is given their bytes, and must answer with these values.
import * as D from "ts-diameter";

const C = D.constants;
export const SUCCESS = C.E_RESULT_CODE_DIAMETER_SUCCESS;
export const QUOTA = 10_485_760n;

/** All ids are equally long, so that the floor can patch them into a canned answer. */
export const sessionId = (number) => `load.example.org;1700000000;${String(number).padStart(16, "0")}`;

const hex = (text) => Buffer.from(text, "hex");
const asked = {
  sessionId: sessionId(0),
  originHost: "load.example.org",
  originRealm: "example.org",
  destinationRealm: "example.org",
};
const answered = {
  sessionId: sessionId(0),
  resultCode: SUCCESS,
  originHost: "ocs.example.org",
  originRealm: "example.org",
};
const IMSI = "001010123456789";
const subscriptionId = [
  { subscriptionIdType: C.E_SUBSCRIPTION_ID_TYPE_END_USER_E164, subscriptionIdData: "15555550123" },
  { subscriptionIdType: C.E_SUBSCRIPTION_ID_TYPE_END_USER_IMSI, subscriptionIdData: IMSI },
];
const userEquipmentInfo = { userEquipmentInfoType: 0, userEquipmentInfoValue: Buffer.from("0012345678901201") };
const location = hex("8200f110000100f11000000101");
const bearer = (qosClassIdentifier) => ({
  qosClassIdentifier,
  allocationRetentionPriority: { priorityLevel: 8, preEmptionCapability: 1, preEmptionVulnerability: 0 },
});
const ambr = { maxRequestedBandwidthUl: 50_000_000, maxRequestedBandwidthDl: 150_000_000 };

/** A gateway reports its use of some rating groups, and is granted more. */
function gy(services) {
  const groups = Array.from({ length: services }, (_, index) => 10 * (index + 1));
  const common = { authApplicationId: 4, ccRequestType: C.E_CC_REQUEST_TYPE_UPDATE_REQUEST, ccRequestNumber: 1 };
  const used = { ccTime: 300, ccTotalOctets: QUOTA, ccInputOctets: 1_048_576n, ccOutputOctets: 9_437_184n };
  return {
    Request: D.CreditControlRequest,
    Answer: D.CreditControlAnswer,
    request: {
      ...asked,
      ...common,
      serviceContextId: "32251@3gpp.org",
      originStateId: 1_700_000_000,
      eventTimestamp: new Date("2023-11-14T22:23:20Z"),
      subscriptionId,
      multipleServicesIndicator: 1,
      multipleServicesCreditControl: groups.map((ratingGroup) => ({
        requestedServiceUnit: { ccTotalOctets: QUOTA },
        usedServiceUnit: [{ ...used, reportingReason: 3 }],
        ratingGroup,
      })),
      userEquipmentInfo,
      serviceInformation: {
        psInformation: {
          tgppChargingId: hex("01020304"),
          tgppPdpType: 0,
          pdpAddress: ["198.51.100.23"],
          sgsnAddress: ["192.0.2.10"],
          ggsnAddress: ["192.0.2.20"],
          tgppImsiMccMnc: "00101",
          calledStationId: "internet",
          tgppChargingCharacteristics: "0800",
          tgppSgsnMccMnc: "00101",
          tgppUserLocationInfo: location,
          tgppRatType: hex("06"),
        },
      },
    },
    answer: {
      ...answered,
      ...common,
      multipleServicesCreditControl: groups.map((ratingGroup) => ({
        grantedServiceUnit: { ccTotalOctets: QUOTA },
        ratingGroup,
        validityTime: 3600,
        resultCode: SUCCESS,
      })),
    },
  };
}

/** An MME registers a subscriber, and gets a profile with two APNs. */
function s6a() {
  const common = {
    vendorSpecificApplicationId: { vendorId: C.VENDOR_TGPP, authApplicationId: 16_777_251 },
    authSessionState: C.E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED,
  };
  const apn = (contextIdentifier, serviceSelection, qci) => ({
    contextIdentifier,
    pdnType: 2,
    serviceSelection,
    epsSubscribedQosProfile: bearer(qci),
    vplmnDynamicAddressAllowed: 0,
    ambr,
  });
  return {
    Request: D.UpdateLocationRequest,
    Answer: D.UpdateLocationAnswer,
    request: {
      ...asked,
      ...common,
      userName: IMSI,
      supportedFeatures: [{ vendorId: C.VENDOR_TGPP, featureListId: 1, featureList: 0x1c00_0607 }],
      terminalInformation: { imei: "00123456789012", softwareVersion: "01" },
      ratType: 1004,
      ulrFlags: 34,
      visitedPlmnId: hex("00f110"),
    },
    answer: {
      ...answered,
      ...common,
      ulaFlags: 1,
      subscriptionData: {
        subscriberStatus: 0,
        msisdn: hex("5155550521f3"),
        networkAccessMode: 2,
        accessRestrictionData: 32,
        ambr,
        apnConfigurationProfile: {
          contextIdentifier: 1,
          allApnConfigurationsIncludedIndicator: 0,
          apnConfiguration: [apn(1, "internet", 9), apn(2, "ims", 5)],
        },
      },
    },
  };
}

/** A gateway opens a session, and gets two rules. */
function gx() {
  const common = {
    authApplicationId: 16_777_238,
    ccRequestType: C.E_CC_REQUEST_TYPE_INITIAL_REQUEST,
    ccRequestNumber: 0,
  };
  const qosInformation = { apnAggregateMaxBitrateUl: 50_000_000, apnAggregateMaxBitrateDl: 150_000_000 };
  const rule = (name, ratingGroup, network) => ({
    chargingRuleName: Buffer.from(name),
    ratingGroup,
    flowInformation: [1, 2].map((flowDirection) => ({
      flowDescription: `permit out ip from ${network} to any`,
      flowDirection,
    })),
    flowStatus: 2,
    qosInformation: { ...bearer(8), ...ambr },
    precedence: ratingGroup,
  });
  return {
    Request: D.GxCreditControlRequest,
    Answer: D.GxCreditControlAnswer,
    request: {
      ...asked,
      ...common,
      subscriptionId,
      supportedFeatures: [{ vendorId: C.VENDOR_TGPP, featureListId: 1, featureList: 11 }],
      networkRequestSupport: 1,
      framedIpAddress: hex("c6336417"),
      ipCanType: 5,
      ratType: 1004,
      userEquipmentInfo,
      qosInformation,
      defaultEpsBearerQos: bearer(9),
      anGwAddress: ["192.0.2.10"],
      userLocationInfo: location,
      calledStationId: "internet",
    },
    answer: {
      ...answered,
      ...common,
      eventTrigger: [2, 13],
      chargingRuleInstall: [
        { chargingRuleDefinition: [rule("video", 10, "203.0.113.0/25"), rule("music", 20, "203.0.113.128/25")] },
      ],
      qosInformation: [qosInformation],
      defaultEpsBearerQos: bearer(9),
    },
  };
}

export const WORKLOADS = { gy: gy(2), "gy-x10": gy(62), "gy-x100": gy(658), s6a: s6a(), gx: gx() };

/** Bits that look random, and are the same in every run. */
function scramble(number) {
  const mixed = Math.imul(number ^ (number >>> 16), 0x45d9_f3b);
  return (Math.imul(mixed ^ (mixed >>> 16), 0x45d9_f3b) >>> 1) ^ (number & 0xffff);
}

/** The IMSI of the `index`th subscriber. They are spread over the 100,000 ranges of the agent's table. */
const imsiOf = (index) => `00101${String(1000 * (scramble(index + 1) % 100_000) + (index % 900)).padStart(10, "0")}`;

/**
 * The `index`th of a workload's variants, each of another subscriber. A Gy request also has one to three rating groups
 * (two on average, as the constant one has), its own counters, addresses and times, and some AVPs only at times.
 */
export function variant(name, index, isSubscriberOnly = false) {
  const base = WORKLOADS[name];
  const draw = (nth, limit) => scramble(index * 64 + nth + 1) % limit;
  const ids = [
    { ...subscriptionId[0], subscriptionIdData: `1555${String(index).padStart(7, "0")}` },
    { ...subscriptionId[1], subscriptionIdData: imsiOf(index) },
  ];
  if (name === "s6a") return { ...base, request: { ...base.request, userName: imsiOf(index) } };
  if (isSubscriberOnly) return { ...base, request: { ...base.request, subscriptionId: ids } };
  const address = [198, 51, 100, draw(0, 256)];
  if (name === "gx") {
    return { ...base, request: { ...base.request, subscriptionId: ids, framedIpAddress: Buffer.from(address) } };
  }
  const { request, answer } = gy(1 + draw(1, 3));
  request.subscriptionId = ids;
  request.ccRequestNumber = answer.ccRequestNumber = 1 + draw(2, 500);
  request.eventTimestamp = new Date(1000 * (1_700_000_000 + draw(3, 86_400)));
  if (draw(4, 4) === 0) delete request.userEquipmentInfo;
  if (draw(5, 4) === 0) request.userName = `${imsiOf(index)}@example.org`;
  Object.assign(request.serviceInformation.psInformation, {
    pdpAddress: [address.join(".")],
    calledStationId: ["internet", "ims", "corporate.example.org"][draw(6, 3)],
  });
  request.multipleServicesCreditControl.forEach((service, i) => {
    const [ccInputOctets, ccOutputOctets] = [BigInt(draw(10 + i, 2 ** 20)), BigInt(draw(20 + i, 2 ** 23))];
    const counters = { ccInputOctets, ccOutputOctets, ccTotalOctets: ccInputOctets + ccOutputOctets };
    Object.assign(service.usedServiceUnit[0], counters, { ccTime: draw(30 + i, 3600) });
    service.ratingGroup = answer.multipleServicesCreditControl[i].ratingGroup += draw(40 + i, 10);
  });
  return { ...base, request, answer };
}
