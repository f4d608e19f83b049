// What this node says of itself to one peer (RFC 6733 §5.3).
import type { NodeCore } from "../core.js";
import type { NodeApplication } from "../requests/application-table.js";
import { type Capabilities, type CapabilityOverrides, override } from "./capabilities.js";
import type { Peer } from "./peer.js";

type ApplicationIds = Pick<Capabilities, "authApplicationIds" | "acctApplicationIds" | "vendorSpecificApplicationIds">;

/** Stands for a peer that no application names. */
const STRANGER = {} as Peer;

/**
 * The applications that a peer is told of: those that serve it. A peer that no application names is also told of those
 * whose requests it can be sent, or it would refuse the connection.
 */
export function applicationsFor(core: NodeCore, peer: Peer | undefined, isDialled: boolean): NodeApplication[] {
  const all = core.applications.registrations;
  const serving = all.filter((each) => each.serves(peer ?? STRANGER));
  const isNamed = serving.some((each) => !each.serves(STRANGER));
  if (peer === undefined || isNamed) return serving.map(({ application }) => application);
  // A peer that is dialled for no application can only be meant as the target of redirects.
  const takesAny = peer.isDefault || peer.isTransient || (isDialled && serving.length === 0);
  return all
    .filter((each) => takesAny || serving.includes(each) || core.routes.leadsTo(peer, each.application.applicationId))
    .map(({ application }) => application);
}

/** The application ids for a CER or CEA. One with a vendor appears in both forms, since peers differ. */
export function idsOf(applications: readonly NodeApplication[]): ApplicationIds {
  const auth = distinct(applications.filter((each) => each.isAuthApplication));
  const acct = distinct(applications.filter((each) => each.isAcctApplication));
  return {
    authApplicationIds: auth.map((each) => each.applicationId),
    acctApplicationIds: acct.map((each) => each.applicationId),
    vendorSpecificApplicationIds: [
      ...auth.flatMap(({ vendorId, applicationId }) =>
        vendorId ? { vendorId, authApplicationId: applicationId } : [],
      ),
      ...acct.flatMap(({ vendorId, applicationId }) =>
        vendorId ? { vendorId, acctApplicationId: applicationId } : [],
      ),
    ],
  };
}

/** What this node advertises on a connection with these local addresses. The later overrides win. */
export function advertise(
  { node }: NodeCore,
  applications: readonly NodeApplication[],
  localAddresses: readonly string[],
  ...overrides: (CapabilityOverrides | undefined)[]
): Capabilities {
  const ids = idsOf(applications);
  const vendors = ids.vendorSpecificApplicationIds.map(({ vendorId }) => vendorId);
  const own: Capabilities = {
    originHost: node.originHost,
    originRealm: node.realmName,
    // A link-local address comes with its interface, which means nothing to the peer.
    hostIpAddresses: localAddresses.map((address) => address.split("%")[0]!),
    vendorId: node.vendorId,
    productName: node.productName,
    firmwareRevision: node.firmwareRevision,
    originStateId: node.stateId,
    supportedVendorIds: [...new Set([...node.vendorIds, ...vendors])],
    inbandSecurityIds: node.inbandSecurityIds,
    ...ids,
  };
  return override(own, ...overrides);
}

/**
 * `local`, with its plain application ids also under the vendors that the peer's CER has them under, if this node
 * supports those. Kamailio sends no request on Ro to a server that lists credit control without 3GPP's vendor id.
 */
export function inPeersForm(local: Capabilities, remote: Capabilities): Capabilities {
  const listed = [...local.vendorSpecificApplicationIds];
  for (const kind of ["authApplicationId", "acctApplicationId"] as const) {
    for (const { vendorId, [kind]: id } of remote.vendorSpecificApplicationIds) {
      const isOurs = id !== undefined && local[`${kind}s`].includes(id) && local.supportedVendorIds.includes(vendorId);
      if (isOurs && !listed.some((each) => each[kind] === id)) listed.push({ vendorId, [kind]: id });
    }
  }
  return { ...local, vendorSpecificApplicationIds: listed };
}

function distinct(applications: NodeApplication[]): NodeApplication[] {
  return [...new Map(applications.map((each) => [each.applicationId, each])).values()];
}
