// An HSS on S6a (TS 29.272), with vectors that a SIM of the same keys accepts.
import { randomBytes } from "node:crypto";
import type { Application } from "../../application/index.js";
import * as C from "../../constants/index.js";
import { ExperimentalResultCode, PuaFlags, UlaFlags, UlrFlags } from "../../enums/index.js";
import {
  AuthenticationInformationRequest,
  CancelLocationRequest,
  NotifyRequest,
  PurgeUeRequest,
  UpdateLocationRequest,
} from "../../message/commands/index.js";
import { encodeTbcd } from "../../message/index.js";
import { kasmeOf, resynchronizedSequence, type Vector, vectorOf } from "./milenage.js";
import { notify } from "./notify.js";
import type { Subscriber, Subscribers } from "./subscribers.js";

const MAX_VECTORS = 5;
/** TS 33.102 §C.3.2: the low five bits of SQN are an index, and the rest count. */
const SQN_STEP = 32;
const SEPARATION_BIT = 0x80;

const failure = (experimentalResultCode: number): { experimentalResult: { experimentalResultCode: number } } => ({
  experimentalResult: { experimentalResultCode },
});
const USER_UNKNOWN = failure(ExperimentalResultCode.DIAMETER_ERROR_USER_UNKNOWN);
const NO_VECTORS = failure(ExperimentalResultCode.DIAMETER_AUTHENTICATION_DATA_UNAVAILABLE);

export function serveHss(subscribers: Subscribers, s6a: Application): void {
  s6a.handle(AuthenticationInformationRequest, (air) => {
    const subscriber = subscribers.withImsi(air.userName);
    if (subscriber === undefined) return USER_UNKNOWN;
    const { requestedEutranAuthenticationInfo: eutran, requestedUtranGeranAuthenticationInfo: utran } = air;
    const { keys } = subscriber.profile;
    if (keys === undefined || (eutran ?? utran) === undefined) return NO_VECTORS;
    const resynchronization = eutran?.reSynchronizationInfo ?? utran?.reSynchronizationInfo;
    if (resynchronization !== undefined) {
      const sqn = resynchronizedSequence(keys, resynchronization);
      if (sqn === undefined) return NO_VECTORS;
      subscriber.sqn = sqn;
    }
    const eUtranVector = vectors(subscriber, eutran, true).map((vector, index) => {
      const { rand, xres, autn } = vector;
      return { itemNumber: index + 1, rand, xres, autn, kasme: kasmeOf(vector, air.visitedPlmnId) };
    });
    const utranVector = vectors(subscriber, utran, false).map(({ ck, ik, ...rest }, index) => {
      return { itemNumber: index + 1, ...rest, confidentialityKey: ck, integrityKey: ik };
    });
    return { authenticationInfo: { eUtranVector, utranVector } };
  });

  s6a.handle(UpdateLocationRequest, ({ userName, originHost, originRealm, ulrFlags }) => {
    const subscriber = subscribers.withImsi(userName);
    if (subscriber === undefined) return USER_UNKNOWN;
    const { mme: earlier, profile } = subscriber;
    const hasMoved = earlier?.destinationHost.toLowerCase() !== originHost.toLowerCase();
    subscriber.mme = { destinationHost: originHost, destinationRealm: originRealm };
    if (earlier !== undefined && hasMoved) {
      const cancellationType = C.E_CANCELLATION_TYPE_MME_UPDATE_PROCEDURE;
      notify(s6a, new CancelLocationRequest({ ...earlier, userName, cancellationType }));
    }
    const ulaFlags = UlaFlags.SEPARATION_INDICATION;
    if (ulrFlags & UlrFlags.SKIP_SUBSCRIBER_DATA && !hasMoved) return { ulaFlags };
    const ambr = { maxRequestedBandwidthUl: profile.uplink, maxRequestedBandwidthDl: profile.downlink };
    return {
      ulaFlags,
      subscriptionData: {
        subscriberStatus: C.E_SUBSCRIBER_STATUS_SERVICE_GRANTED,
        msisdn: profile.msisdn === undefined ? undefined : encodeTbcd(profile.msisdn),
        networkAccessMode: C.E_NETWORK_ACCESS_MODE_ONLY_PACKET,
        ambr,
        apnConfigurationProfile: {
          contextIdentifier: 1,
          allApnConfigurationsIncludedIndicator: 0,
          apnConfiguration: {
            contextIdentifier: 1,
            pdnType: C.E_PDN_TYPE_IPV4V6,
            serviceSelection: profile.apn,
            epsSubscribedQosProfile: {
              qosClassIdentifier: profile.qci,
              allocationRetentionPriority: { priorityLevel: 8 },
            },
            ambr,
          },
        },
      },
    };
  });

  s6a.handle(PurgeUeRequest, ({ userName, originHost }) => {
    const subscriber = subscribers.withImsi(userName);
    if (subscriber === undefined) return USER_UNKNOWN;
    if (subscriber.mme?.destinationHost.toLowerCase() !== originHost.toLowerCase()) return { puaFlags: 0 };
    subscriber.mme = undefined;
    return { puaFlags: PuaFlags.FREEZE_M_TMSI };
  });

  s6a.handle(NotifyRequest, ({ userName }) => (subscribers.withImsi(userName) ? {} : USER_UNKNOWN));
}

/** TS 33.401 §6.1.1: the first bit of AMF is set in the vectors for E-UTRAN, and in no others. */
function vectors(
  subscriber: Subscriber,
  wanted: { numberOfRequestedVectors?: number | undefined } | undefined,
  isEutran: boolean,
): Vector[] {
  const { keys, amf } = subscriber.profile;
  const separated = Buffer.of(isEutran ? amf[0]! | SEPARATION_BIT : amf[0]! & ~SEPARATION_BIT, amf[1]!);
  return Array.from({ length: wanted ? Math.min(wanted.numberOfRequestedVectors || 1, MAX_VECTORS) : 0 }, () => {
    subscriber.sqn = (subscriber.sqn + SQN_STEP) % 2 ** 48;
    return vectorOf(keys!, randomBytes(16), subscriber.sqn, separated);
  });
}
