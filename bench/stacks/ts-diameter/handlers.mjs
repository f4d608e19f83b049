// The servers' handlers, written as a user would. Each reads what a real one would need, and builds its answer anew.
import { GrantedServiceUnit } from "ts-diameter";
import { QUOTA, SUCCESS, WORKLOADS } from "../../workloads.mjs";

/** What was read goes here, so that the compiler cannot drop the reading. */
const seen = { subscriber: "", octets: 0n, network: undefined, access: 0, flags: 0, apn: "" };

export function gy(app, ccr) {
  const cca = app.generateAnswer(ccr, { resultCode: SUCCESS });
  cca.ccRequestType = ccr.ccRequestType;
  cca.ccRequestNumber = ccr.ccRequestNumber;
  seen.subscriber = ccr.subscriptionId[0].subscriptionIdData;
  for (const service of ccr.multipleServicesCreditControl) {
    seen.octets = service.usedServiceUnit[0].ccTotalOctets;
    cca.addMultipleServicesCreditControl({
      grantedServiceUnit: new GrantedServiceUnit({ ccTotalOctets: QUOTA }),
      ratingGroup: service.ratingGroup,
      validityTime: 3600,
      resultCode: SUCCESS,
    });
  }
  return cca;
}

/** The same for `app.handle`, which adds Result-Code and what an answer repeats of its request. */
export function gyValues(ccr) {
  seen.subscriber = ccr.subscriptionId[0].subscriptionIdData;
  return {
    multipleServicesCreditControl: ccr.multipleServicesCreditControl.map((service) => {
      seen.octets = service.usedServiceUnit[0].ccTotalOctets;
      const { ratingGroup } = service;
      return { grantedServiceUnit: { ccTotalOctets: QUOTA }, ratingGroup, validityTime: 3600, resultCode: SUCCESS };
    }),
  };
}

export function s6a(app, ulr) {
  const profile = WORKLOADS.s6a.answer;
  seen.subscriber = ulr.userName;
  seen.network = ulr.visitedPlmnId;
  seen.access = ulr.ratType;
  seen.flags = ulr.ulrFlags;
  const ula = app.generateAnswer(ulr, { resultCode: SUCCESS });
  ula.ulaFlags = profile.ulaFlags;
  ula.subscriptionData = profile.subscriptionData;
  return ula;
}

export function gx(app, ccr) {
  const policy = WORKLOADS.gx.answer;
  seen.subscriber = ccr.subscriptionId[0].subscriptionIdData;
  seen.network = ccr.framedIpAddress;
  seen.access = ccr.ratType;
  seen.apn = ccr.calledStationId;
  const cca = app.generateAnswer(ccr, { resultCode: SUCCESS });
  cca.ccRequestType = ccr.ccRequestType;
  cca.ccRequestNumber = ccr.ccRequestNumber;
  cca.eventTrigger = policy.eventTrigger;
  cca.chargingRuleInstall = policy.chargingRuleInstall;
  cca.qosInformation = policy.qosInformation;
  cca.defaultEpsBearerQos = policy.defaultEpsBearerQos;
  return cca;
}
