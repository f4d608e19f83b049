// A PCRF on Gx and Rx (TS 29.213 §4): each medium of a call becomes a rule in the gateway's session of that address.
import type { Application } from "../../application/index.js";
import * as C from "../../constants/index.js";
import { ExperimentalResultCode } from "../../enums/index.js";
import {
  GxCreditControlRequest,
  GxReAuthRequest,
  RxAaRequest,
  RxAbortSessionRequest,
  RxSessionTerminationRequest,
} from "../../message/commands/index.js";
import { notify } from "./notify.js";
import { OpenSessions } from "./open-sessions.js";
import type { Subscribers } from "./subscribers.js";

const LIFETIME = 24 * 3600;
const UNKNOWN_SESSION = { resultCode: C.E_RESULT_CODE_DIAMETER_UNKNOWN_SESSION_ID };
const QCI_OF_MEDIA: Record<number, number | undefined> = { [C.E_MEDIA_TYPE_AUDIO]: 1, [C.E_MEDIA_TYPE_VIDEO]: 2 };

interface ClientSession {
  readonly sessionId: string;
  readonly destinationHost: string;
  readonly destinationRealm: string;
}

interface Bearer {
  readonly to: ClientSession;
  readonly addresses: string[];
  readonly calls: Set<RxCall>;
  isOpen: boolean;
}

interface RxCall {
  readonly to: ClientSession;
  readonly bearer: Bearer;
  readonly number: number;
  readonly rules: Set<string>;
}

function clientOf(request: { sessionId: string; originHost: string; originRealm: string }): ClientSession {
  return { sessionId: request.sessionId, destinationHost: request.originHost, destinationRealm: request.originRealm };
}

/** A gateway gives an IPv6 prefix of 64 bits, and an application function an address within it. */
function addressesOf(request: { framedIpAddress?: Buffer | undefined; framedIpv6Prefix: readonly Buffer[] }): string[] {
  const { framedIpAddress: v4, framedIpv6Prefix: v6 } = request;
  return [...(v4 ? [v4.toString("hex")] : []), ...v6.map((prefix) => prefix.toString("hex", 2, 10))];
}

export function servePcrf(subscribers: Subscribers, gx: Application, rx: Application): void {
  const byAddress = new Map<string, Bearer>();
  let lastCall = 0;
  const reAuthorize = (bearer: Bearer, rules: object): void => {
    const reAuthRequestType = C.E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_ONLY;
    if (bearer.isOpen) notify(gx, new GxReAuthRequest({ ...bearer.to, reAuthRequestType, ...rules }));
  };
  const bearers = new OpenSessions<Bearer>(LIFETIME, (bearer) => {
    bearer.isOpen = false;
    for (const address of bearer.addresses) if (byAddress.get(address) === bearer) byAddress.delete(address);
    const abortCause = C.E_ABORT_CAUSE_BEARER_RELEASED;
    for (const call of bearer.calls) notify(rx, new RxAbortSessionRequest({ ...call.to, abortCause }));
  });
  const calls = new OpenSessions<RxCall>(LIFETIME, (call) => {
    call.bearer.calls.delete(call);
    if (call.rules.size > 0) reAuthorize(call.bearer, { chargingRuleRemove: { chargingRuleName: [...call.rules] } });
  });

  gx.handle(GxCreditControlRequest, (ccr) => {
    if (ccr.ccRequestType !== C.E_CC_REQUEST_TYPE_INITIAL_REQUEST) {
      if (bearers.get(ccr.sessionId) === undefined) return UNKNOWN_SESSION;
      if (ccr.ccRequestType === C.E_CC_REQUEST_TYPE_TERMINATION_REQUEST) bearers.end(ccr.sessionId);
      return {};
    }
    const profile = subscribers.named(ccr.subscriptionId)?.profile;
    if (profile === undefined) return { resultCode: C.E_RESULT_CODE_DIAMETER_USER_UNKNOWN };
    const bearer = bearers.open(ccr.sessionId, {
      to: clientOf(ccr),
      addresses: addressesOf(ccr),
      calls: new Set(),
      isOpen: true,
    });
    for (const address of bearer.addresses) byAddress.set(address, bearer);
    return {
      qosInformation: { apnAggregateMaxBitrateUl: profile.uplink, apnAggregateMaxBitrateDl: profile.downlink },
      defaultEpsBearerQos: { qosClassIdentifier: profile.qci, allocationRetentionPriority: { priorityLevel: 8 } },
    };
  });

  rx.handle(RxAaRequest, (aar) => {
    let call = calls.get(aar.sessionId);
    const bearer = call?.bearer ?? addressesOf(aar).flatMap((address) => byAddress.get(address) ?? [])[0];
    if (!bearer?.isOpen) {
      return { experimentalResult: { experimentalResultCode: ExperimentalResultCode.IP_CAN_SESSION_NOT_AVAILABLE } };
    }
    call ??= calls.open(aar.sessionId, { to: clientOf(aar), bearer, number: ++lastCall, rules: new Set() });
    bearer.calls.add(call);
    const [chargingRuleDefinition, removed]: [object[], string[]] = [[], []];
    for (const media of aar.mediaComponentDescription) {
      const chargingRuleName = `call-${call.number}-${media.mediaComponentNumber}`;
      if (media.flowStatus === C.E_FLOW_STATUS_REMOVED) {
        if (call.rules.delete(chargingRuleName)) removed.push(chargingRuleName);
        continue;
      }
      call.rules.add(chargingRuleName);
      const { maxRequestedBandwidthUl, maxRequestedBandwidthDl } = media;
      const guaranteedQci = QCI_OF_MEDIA[media.mediaType ?? -1];
      const filters = media.mediaSubComponent.flatMap(({ flowDescription }) => flowDescription);
      chargingRuleDefinition.push({
        chargingRuleName,
        flowStatus: media.flowStatus ?? C.E_FLOW_STATUS_ENABLED,
        flowInformation: filters.map(flowOf),
        qosInformation: {
          qosClassIdentifier: guaranteedQci ?? 5,
          maxRequestedBandwidthUl,
          maxRequestedBandwidthDl,
          ...(guaranteedQci && {
            guaranteedBitrateUl: maxRequestedBandwidthUl,
            guaranteedBitrateDl: maxRequestedBandwidthDl,
          }),
          allocationRetentionPriority: { priorityLevel: 2 },
        },
      });
    }
    if (removed.length > 0) reAuthorize(bearer, { chargingRuleRemove: { chargingRuleName: removed } });
    if (chargingRuleDefinition.length > 0) reAuthorize(bearer, { chargingRuleInstall: { chargingRuleDefinition } });
    return {};
  });

  rx.handle(RxSessionTerminationRequest, ({ sessionId }) => {
    if (calls.get(sessionId) === undefined) return UNKNOWN_SESSION;
    calls.end(sessionId);
    return {};
  });
}

/** TS 29.212 §5.4.2: on Gx every filter is written as "out", from the remote end, and Flow-Direction tells the way. */
function flowOf(filter: string): { flowDescription: string; flowDirection: number } {
  const uplink = /^permit in (\S+) from (.+) to (.+)$/.exec(filter.slice(0, 500));
  if (uplink === null) return { flowDescription: filter, flowDirection: C.E_FLOW_DIRECTION_DOWNLINK };
  const flowDescription = `permit out ${uplink[1]} from ${uplink[3]} to ${uplink[2]}`;
  return { flowDescription, flowDirection: C.E_FLOW_DIRECTION_UPLINK };
}
