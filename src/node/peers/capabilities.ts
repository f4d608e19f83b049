// Capabilities exchange (RFC 6733 §5.3), as pure functions of what each side advertises.
import * as C from "../../constants/index.js";
import type { AvpGroup, Message } from "../../message/index.js";
import { VendorSpecificApplicationId } from "../../message/avp/index.js";
import { is, nested } from "../support/option-checks.js";
import { CapabilitiesError } from "../errors.js";
import { NO_COMMON_APPLICATION, NO_COMMON_SECURITY } from "../result-codes.js";

const CLEAR_TEXT = C.E_INBAND_SECURITY_ID_NO_INBAND_SECURITY;
const TLS = C.E_INBAND_SECURITY_ID_TLS;

/** One Vendor-Specific-Application-Id. */
export interface VendorApplication {
  readonly vendorId: number;
  readonly authApplicationId?: number | undefined;
  readonly acctApplicationId?: number | undefined;
}

/** What one side of a connection says of itself in its CER or CEA. */
export interface Capabilities {
  readonly originHost: string;
  readonly originRealm: string;
  readonly hostIpAddresses: readonly string[];
  readonly vendorId: number;
  readonly productName: string;
  readonly firmwareRevision: number | undefined;
  readonly originStateId: number | undefined;
  readonly supportedVendorIds: readonly number[];
  readonly authApplicationIds: readonly number[];
  readonly acctApplicationIds: readonly number[];
  readonly vendorSpecificApplicationIds: readonly VendorApplication[];
  readonly inbandSecurityIds: readonly number[];
}

/** What a listener or a peer is told in place of the node's own identity and capabilities. */
export type CapabilityOverrides = Partial<Capabilities>;

export const SECURITY_IDS_CHECK = is.listOf(is.oneOf(CLEAR_TEXT, TLS));

export const CAPABILITY_CHECK = nested<Capabilities>("capabilities", {
  originHost: is.name,
  originRealm: is.name,
  hostIpAddresses: is.listOf(is.address),
  vendorId: is.uint32,
  productName: is.text,
  firmwareRevision: is.uint32,
  originStateId: is.uint32,
  supportedVendorIds: is.listOf(is.uint32),
  authApplicationIds: is.listOf(is.uint32),
  acctApplicationIds: is.listOf(is.uint32),
  vendorSpecificApplicationIds: is.listOf(
    nested<VendorApplication>("a vendor-specific application", {
      vendorId: is.uint32,
      authApplicationId: is.uint32,
      acctApplicationId: is.uint32,
    }),
  ),
  inbandSecurityIds: SECURITY_IDS_CHECK,
});

/** `base` with the overrides that are not undefined; the later ones win. */
export function override(base: Capabilities, ...overrides: (CapabilityOverrides | undefined)[]): Capabilities {
  const changes = overrides.flatMap((each) => Object.entries(each ?? {})).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(changes) };
}

/** Reads a CER or CEA. Throws an AvpDecodeError if one of these AVPs is malformed. */
export function readCapabilities(message: Message): Capabilities {
  const number = (group: AvpGroup, code: number): number | undefined => group.getValue(code) as number | undefined;
  const text = (code: number): string => (message.getValue(code) as string | undefined) ?? "";
  const list = <T>(code: number): T[] => [...(message.getValues(code) as T[])];
  return {
    originHost: text(C.AVP_ORIGIN_HOST),
    originRealm: text(C.AVP_ORIGIN_REALM),
    hostIpAddresses: list(C.AVP_HOST_IP_ADDRESS),
    vendorId: number(message, C.AVP_VENDOR_ID) ?? 0,
    productName: text(C.AVP_PRODUCT_NAME),
    firmwareRevision: number(message, C.AVP_FIRMWARE_REVISION),
    originStateId: number(message, C.AVP_ORIGIN_STATE_ID),
    supportedVendorIds: list(C.AVP_SUPPORTED_VENDOR_ID),
    authApplicationIds: list(C.AVP_AUTH_APPLICATION_ID),
    acctApplicationIds: list(C.AVP_ACCT_APPLICATION_ID),
    vendorSpecificApplicationIds: list<AvpGroup>(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID).map((group) => ({
      vendorId: number(group, C.AVP_VENDOR_ID) ?? 0,
      authApplicationId: number(group, C.AVP_AUTH_APPLICATION_ID),
      acctApplicationId: number(group, C.AVP_ACCT_APPLICATION_ID),
    })),
    inbandSecurityIds: list(C.AVP_INBAND_SECURITY_ID),
  };
}

/** Fills a CER or CEA. */
export function writeCapabilities(message: Message, capabilities: Capabilities): void {
  const set = (code: number, value: unknown): void => message.setValue(code, 0, value);
  const add = (code: number, values: readonly unknown[]): void =>
    values.forEach((value) => message.addValue(code, 0, value));
  set(C.AVP_ORIGIN_HOST, capabilities.originHost);
  set(C.AVP_ORIGIN_REALM, capabilities.originRealm);
  add(C.AVP_HOST_IP_ADDRESS, capabilities.hostIpAddresses);
  set(C.AVP_VENDOR_ID, capabilities.vendorId);
  set(C.AVP_PRODUCT_NAME, capabilities.productName);
  set(C.AVP_ORIGIN_STATE_ID, capabilities.originStateId);
  add(C.AVP_SUPPORTED_VENDOR_ID, capabilities.supportedVendorIds);
  add(C.AVP_AUTH_APPLICATION_ID, capabilities.authApplicationIds);
  add(C.AVP_INBAND_SECURITY_ID, capabilities.inbandSecurityIds);
  add(C.AVP_ACCT_APPLICATION_ID, capabilities.acctApplicationIds);
  add(C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, capabilities.vendorSpecificApplicationIds.map(vendorApplicationAvp));
  set(C.AVP_FIRMWARE_REVISION, capabilities.firmwareRevision);
}

export function vendorApplicationAvp(application: VendorApplication): VendorSpecificApplicationId {
  const { vendorId, authApplicationId, acctApplicationId } = application;
  return new VendorSpecificApplicationId({ vendorId, authApplicationId, acctApplicationId });
}

/** The ids of one kind, whether advertised plainly or with a vendor. */
export function applicationIds(capabilities: Capabilities, kind: "auth" | "acct"): number[] {
  const withVendor = capabilities.vendorSpecificApplicationIds.flatMap((each) => each[`${kind}ApplicationId`] ?? []);
  return [...new Set([...capabilities[`${kind}ApplicationIds`], ...withVendor])];
}

export function allApplicationIds(capabilities: Capabilities): Set<number> {
  return new Set([...applicationIds(capabilities, "auth"), ...applicationIds(capabilities, "acct")]);
}

/** Throws unless the two share an application. A relay shares every one (§5.3). */
export function requireCommonApplication(local: Capabilities, remote: Capabilities): void {
  const [ours, theirs] = [allApplicationIds(local), allApplicationIds(remote)];
  if (ours.has(C.APP_RELAY) || theirs.has(C.APP_RELAY) || [...ours].some((id) => theirs.has(id))) return;
  const listed = (ids: Set<number>): string => [...ids].slice(0, 20).join(", ") || "none";
  throw new CapabilitiesError(
    NO_COMMON_APPLICATION,
    `No common application: this node has ${listed(ours)}, and the peer has ${listed(theirs)}`,
  );
}

/** Whether TLS follows the CEA on a connection in clear text (§6.10). Throws if no choice suits both sides. */
export function choosesInbandTls(ours: readonly number[], theirs: readonly number[], canStartTls: boolean): boolean {
  if (canStartTls && ours.includes(TLS) && theirs.includes(TLS)) return true;
  const allowsClearText = (ids: readonly number[]): boolean => ids.length === 0 || ids.includes(CLEAR_TEXT);
  if (allowsClearText(ours) && allowsClearText(theirs)) return false;
  throw new CapabilitiesError(
    NO_COMMON_SECURITY,
    allowsClearText(ours)
      ? "No common security: the peer demands in-band security that this node does not offer"
      : `No common security: this node demands TLS, which the ${canStartTls ? "peer" : "transport"} does not offer`,
  );
}
