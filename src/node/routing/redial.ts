import { APP_RELAY, AVP_DESTINATION_HOST, AVP_DESTINATION_REALM } from "../../constants/index.js";
import type { NodeCore } from "../core.js";
import { allApplicationIds } from "../peers/capabilities.js";
import type { Peer } from "../peers/peer.js";
import type { Call } from "../requests/call.js";
import type { Stage } from "../requests/stages.js";
import { includesName, sameName } from "../support/host-names.js";

/** The stage that dials a peer which left with BUSY, when a request has nowhere else to go (RFC 6733 §5.4). */
export function redialStage({ peers: table }: NodeCore): Stage {
  const couldTake = (peer: Peer, call: Call): boolean => {
    const { request, route, registration } = call;
    const offered = allApplicationIds(peer.capabilities!);
    if (!offered.has(request.header.applicationId) && !offered.has(APP_RELAY)) return false;
    const host = request.getValue(AVP_DESTINATION_HOST);
    if (host !== undefined && table.find(host)?.peer === peer) return true;
    if (route !== undefined) return route.tiers.some((tier) => tier.includes(peer));
    if (peer.isDefault) return true;
    const realm = request.getValue(AVP_DESTINATION_REALM);
    const leadsToRealm =
      realm === undefined ||
      offered.has(APP_RELAY) ||
      includesName(registration!.realms, realm) ||
      sameName(realm, peer.realmName);
    return leadsToRealm && registration!.serves(peer);
  };
  return {
    route(call, peers) {
      if (peers.length > 0 || table.resting.size === 0 || call.directedBy !== undefined) return undefined;
      const dials = [...table.resting].flatMap((peer) => (couldTake(peer, call) && table.redial(peer)) || []);
      return dials.length === 0 ? undefined : firstSuccess(dials);
    },
  };
}

/** Resolves once one dial has succeeded, or all have failed. */
function firstSuccess(dials: Promise<boolean>[]): Promise<void> {
  return new Promise((resolve) => {
    void Promise.all(dials.map(async (dial) => (await dial) && resolve())).then(() => resolve());
  });
}
