// Generated from dictionaries/*.dia. Do not edit.
import { Mip6AgentInfo } from "../../avp/grouped/generated/rfc5447.js";
import {
  ExperimentalResult, FailedAvp, ProxyInfo, VendorSpecificApplicationId,
} from "../../avp/grouped/generated/rfc6733.js";
import { Tunneling } from "../../avp/grouped/generated/rfc7155.js";
import { OcOlr, OcSupportedFeatures } from "../../avp/grouped/generated/rfc7683.js";
import { SubscriptionId } from "../../avp/grouped/generated/rfc8506.js";
import { Load } from "../../avp/grouped/generated/rfc8583.js";
import { MonitoringEventReport, UserIdentifier } from "../../avp/grouped/generated/tgpp_groups.js";
import { UserCsgInformation } from "../../avp/grouped/generated/tgpp_shared.js";
import { ServingNode } from "../../avp/grouped/generated/ts29173.js";
import {
  EventReportIndication, QosInformation, QosRuleInstall, QosRuleRemove, QosRuleReport, UsageMonitoringInformation,
} from "../../avp/grouped/generated/ts29212.js";
import { ChargingInformation, SupportedFeatures } from "../../avp/grouped/generated/ts29229.js";
import { TerminalInformation } from "../../avp/grouped/generated/ts29272.js";
import { AccessNetworkInfo, TraceInfo } from "../../avp/grouped/generated/ts29273.js";
import { SmsmiCorrelationId } from "../../avp/grouped/generated/ts29338.js";
import type { GroupList, OneOrMany, OneOrManyGroup, PropertyInit } from "../../group.js";
import type { EnumValue } from "../../type-marks.js";

/** @hidden */
export interface WithRequiredOriginHost {
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  originHost: string | undefined;
}

/** @hidden */
export interface WithRequiredOriginRealm {
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  originRealm: string | undefined;
}

/** @hidden */
export interface WithOriginStateId {
  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  originStateId: number | undefined;
}

/** @hidden */
export interface WithRequiredResultCode {
  /** Result-Code (268), Unsigned32, RFC 6733. Required. Values: `ResultCode`. */
  resultCode: EnumValue<"Result-Code"> | undefined;
}

/** @hidden */
export interface WithErrorMessage {
  /** Error-Message (281), UTF8String, RFC 6733. */
  errorMessage: string | undefined;
}

/** @hidden */
export interface WithFailedAvp {
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): FailedAvp | undefined;
  set failedAvp(value: PropertyInit<FailedAvp | undefined>);
}

/** @hidden */
export interface WithRequiredSessionId {
  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  sessionId: string | undefined;
}

/** @hidden */
export interface WithDrmp {
  /** DRMP (301), Enumerated, RFC 7944. Values: `Drmp`. */
  drmp: EnumValue<"DRMP"> | undefined;
}

/** @hidden */
export interface WithRequiredDestinationRealm {
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  destinationRealm: string | undefined;
}

/** @hidden */
export interface WithRequiredDestinationHost {
  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  destinationHost: string | undefined;
}

/** @hidden */
export interface WithRequiredAuthApplicationId {
  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  authApplicationId: number | undefined;
}

/** @hidden */
export interface WithUserName {
  /** User-Name (1), UTF8String, RFC 6733. */
  userName: string | undefined;
}

/** @hidden */
export interface WithOriginAaaProtocol {
  /** Origin-AAA-Protocol (408), Enumerated, RFC 7155. Values: `OriginAaaProtocol`. */
  originAaaProtocol: EnumValue<"Origin-AAA-Protocol"> | undefined;
}

/** @hidden */
export interface WithNasIdentifier {
  /** NAS-Identifier (32), UTF8String, RFC 7155. */
  nasIdentifier: string | undefined;
}

/** @hidden */
export interface WithNasIpAddress {
  /** NAS-IP-Address (4), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  nasIpAddress: Buffer | undefined;
}

/** @hidden */
export interface WithNasIpv6Address {
  /** NAS-IPv6-Address (95), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  nasIpv6Address: Buffer | undefined;
}

/** @hidden */
export interface WithNasPort {
  /** NAS-Port (5), Unsigned32, RFC 7155. */
  nasPort: number | undefined;
}

/** @hidden */
export interface WithNasPortId {
  /** NAS-Port-Id (87), UTF8String, RFC 7155. */
  nasPortId: string | undefined;
}

/** @hidden */
export interface WithNasPortType {
  /** NAS-Port-Type (61), Enumerated, RFC 7155. Values: `NasPortType`. */
  nasPortType: EnumValue<"NAS-Port-Type"> | undefined;
}

/** @hidden */
export interface WithServiceType {
  /** Service-Type (6), Enumerated, RFC 7155. Values: `ServiceType`. */
  serviceType: EnumValue<"Service-Type"> | undefined;
  /** @deprecated Use `serviceType`. */
  serviceStype: EnumValue<"Service-Type"> | undefined;
}

/** @hidden */
export interface WithFramedIpAddress {
  /** Framed-IP-Address (8), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  framedIpAddress: Buffer | undefined;
}

/** @hidden */
export interface WithFramedInterfaceId {
  /** Framed-Interface-Id (96), Unsigned64, RFC 7155. */
  framedInterfaceId: bigint | undefined;
}

/** @hidden */
export interface WithCalledStationId {
  /** Called-Station-Id (30), UTF8String, RFC 7155. */
  calledStationId: string | undefined;
}

/** @hidden */
export interface WithCallingStationId {
  /** Calling-Station-Id (31), UTF8String, RFC 7155. */
  callingStationId: string | undefined;
}

/** @hidden */
export interface WithOriginatingLineInfo {
  /** Originating-Line-Info (94), OctetString, RFC 7155. */
  originatingLineInfo: Buffer | undefined;
}

/** @hidden */
export interface WithAcctMultiSessionId {
  /** Acct-Multi-Session-Id (50), UTF8String, RFC 6733. */
  acctMultiSessionId: string | undefined;
}

/** @hidden */
export interface WithState {
  /** State (24), OctetString, RFC 7155. */
  state: Buffer | undefined;
}

/** @hidden */
export interface WithClass {
  /** Class (25), OctetString, RFC 6733. */
  stateClass: Buffer[];
}

/** @hidden */
export interface WithProxyInfo {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): GroupList<ProxyInfo>;
  set proxyInfo(value: PropertyInit<ProxyInfo[]>);
}

/** @hidden */
export interface WithRouteRecord {
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  routeRecord: string[];
}

/** @hidden */
export interface WithErrorReportingHost {
  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  errorReportingHost: string | undefined;
}

/** @hidden */
export interface WithFailedAvp2 {
  /** Failed-AVP (279), Grouped, RFC 6733. */
  get failedAvp(): GroupList<FailedAvp>;
  set failedAvp(value: PropertyInit<FailedAvp[]>);
}

/** @hidden */
export interface WithRedirectHost {
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  redirectHost: string[];
}

/** @hidden */
export interface WithRedirectHostUsage {
  /** Redirect-Host-Usage (261), Enumerated, RFC 6733. Values: `RedirectHostUsage`. */
  redirectHostUsage: EnumValue<"Redirect-Host-Usage"> | undefined;
}

/** @hidden */
export interface WithRedirectMaxCacheTime {
  /** Redirect-Max-Cache-Time (262), Unsigned32, RFC 6733. */
  redirectMaxCacheTime: number | undefined;
}

/** @hidden */
export interface WithAuthorizationLifetime {
  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  authorizationLifetime: number | undefined;
}

/** @hidden */
export interface WithAuthGracePeriod {
  /** Auth-Grace-Period (276), Unsigned32, RFC 6733. */
  authGracePeriod: number | undefined;
}

/** @hidden */
export interface WithDestinationHost {
  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  destinationHost: string | undefined;
}

/** @hidden */
export interface WithRequiredUserName {
  /** User-Name (1), UTF8String, RFC 6733. Required. */
  userName: string | undefined;
}

/** @hidden */
export interface WithAuthSessionState {
  /** Auth-Session-State (277), Enumerated, RFC 6733. Values: `AuthSessionState`. */
  authSessionState: EnumValue<"Auth-Session-State"> | undefined;
}

/** @hidden */
export interface WithRequiredAuthSessionState {
  /** Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `AuthSessionState`. */
  authSessionState: EnumValue<"Auth-Session-State"> | undefined;
}

/** @hidden */
export interface WithPortLimit {
  /** Port-Limit (62), Unsigned32, RFC 7155. */
  portLimit: number | undefined;
}

/** @hidden */
export interface WithCallbackNumber {
  /** Callback-Number (19), UTF8String, RFC 7155. */
  callbackNumber: string | undefined;
}

/** @hidden */
export interface WithFramedIpv6Prefix {
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  framedIpv6Prefix: Buffer[];
}

/** @hidden */
export interface WithFramedIpNetmask {
  /** Framed-IP-Netmask (9), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  framedIpNetmask: Buffer | undefined;
}

/** @hidden */
export interface WithFramedMtu {
  /** Framed-MTU (12), Unsigned32, RFC 7155. */
  framedMtu: number | undefined;
}

/** @hidden */
export interface WithFramedProtocol {
  /** Framed-Protocol (7), Enumerated, RFC 7155. Values: `FramedProtocol`. */
  framedProtocol: EnumValue<"Framed-Protocol"> | undefined;
}

/** @hidden */
export interface WithTunneling {
  /** Tunneling (401), Grouped, RFC 7155. */
  get tunneling(): GroupList<Tunneling>;
  set tunneling(value: PropertyInit<Tunneling[]>);
}

/** @hidden */
export interface WithVendorSpecificApplicationId {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
}

/** @hidden */
export interface WithOcSupportedFeatures {
  /** OC-Supported-Features (621), Grouped, RFC 7683. */
  get ocSupportedFeatures(): OcSupportedFeatures | undefined;
  set ocSupportedFeatures(value: PropertyInit<OcSupportedFeatures | undefined>);
}

/** @hidden */
export interface WithOcOlr {
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OcOlr | undefined;
  set ocOlr(value: PropertyInit<OcOlr | undefined>);
}

/** @hidden */
export interface WithErrorMessage2 {
  /** Error-Message (281), UTF8String, RFC 6733. Not in this grammar in the specification. */
  errorMessage: string | undefined;
}

/** @hidden */
export interface WithSupportedFeatures {
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): GroupList<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<SupportedFeatures[]>);
}

/** @hidden */
export interface WithResultCode {
  /** Result-Code (268), Unsigned32, RFC 6733. Values: `ResultCode`. */
  resultCode: EnumValue<"Result-Code"> | undefined;
}

/** @hidden */
export interface WithExperimentalResult {
  /** Experimental-Result (297), Grouped, RFC 6733. */
  get experimentalResult(): ExperimentalResult | undefined;
  set experimentalResult(value: PropertyInit<ExperimentalResult | undefined>);
}

/** @hidden */
export interface WithLoad {
  /** Load (650), Grouped, RFC 8583. */
  get load(): GroupList<Load>;
  set load(value: PropertyInit<Load[]>);
}

/** @hidden */
export interface WithRequiredVendorSpecificApplicationId {
  /** Vendor-Specific-Application-Id (260), Grouped, RFC 6733. Required. */
  get vendorSpecificApplicationId(): VendorSpecificApplicationId | undefined;
  set vendorSpecificApplicationId(value: PropertyInit<VendorSpecificApplicationId | undefined>);
}

/** @hidden */
export interface WithServerName {
  /** Server-Name (602, vendor 10415), UTF8String, TS 29.229. */
  serverName: string | undefined;
}

/** @hidden */
export interface WithWildcardedPublicIdentity {
  /** Wildcarded-Public-Identity (634, vendor 10415), UTF8String, TS 29.229. */
  wildcardedPublicIdentity: string | undefined;
}

/** @hidden */
export interface WithChargingInformation {
  /** Charging-Information (618, vendor 10415), Grouped, TS 29.229. */
  get chargingInformation(): ChargingInformation | undefined;
  set chargingInformation(value: PropertyInit<ChargingInformation | undefined>);
}

/** @hidden */
export interface WithTerminalInformation {
  /** Terminal-Information (1401, vendor 10415), Grouped, TS 29.272. */
  get terminalInformation(): TerminalInformation | undefined;
  set terminalInformation(value: PropertyInit<TerminalInformation | undefined>);
}

/** @hidden */
export interface WithGmlcAddress {
  /** GMLC-Address (2405, vendor 10415), Address, TS 29.173. */
  gmlcAddress: string | undefined;
}

/** @hidden */
export interface WithRatType {
  /** RAT-Type (1032, vendor 10415), Enumerated, TS 29.212. Values: `RatType`. */
  ratType: EnumValue<"RAT-Type"> | undefined;
}

/** @hidden */
export interface WithMip6AgentInfo {
  /** MIP6-Agent-Info (486), Grouped, RFC 5447. */
  get mip6AgentInfo(): Mip6AgentInfo | undefined;
  set mip6AgentInfo(value: PropertyInit<Mip6AgentInfo | undefined>);
}

/** @hidden */
export interface WithVisitedNetworkIdentifier {
  /** Visited-Network-Identifier (600, vendor 10415), OctetString, TS 29.229. */
  visitedNetworkIdentifier: Buffer | undefined;
}

/** @hidden */
export interface WithServiceSelection {
  /** Service-Selection (493), UTF8String, RFC 5778. */
  serviceSelection: string | undefined;
}

/** @hidden */
export interface WithEmergencyServices {
  /** Emergency-Services (1538, vendor 10415), Unsigned32, TS 29.273. Bits: `EmergencyServices`. */
  emergencyServices: EnumValue<"Emergency-Services"> | undefined;
}

/** @hidden */
export interface WithMsisdn {
  /** MSISDN (701, vendor 10415), OctetString, TS 29.329. Digits given as text are converted to TBCD. */
  msisdn: Buffer | undefined;
}

/** @hidden */
export interface WithWildcardedImpu {
  /** Wildcarded-IMPU (636, vendor 10415), UTF8String, TS 29.229. */
  wildcardedImpu: string | undefined;
}

/** @hidden */
export interface WithRai {
  /** RAI (909, vendor 10415), UTF8String, TS 29.061. */
  rai: string | undefined;
}

/** @hidden */
export interface WithTgppUserLocationInfo {
  /** 3GPP-User-Location-Info (22, vendor 10415), OctetString, TS 29.061. */
  tgppUserLocationInfo: Buffer | undefined;
}

/** @hidden */
export interface WithTgppMsTimezone {
  /** 3GPP-MS-TimeZone (23, vendor 10415), OctetString, TS 29.061. */
  tgppMsTimezone: Buffer | undefined;
}

/** @hidden */
export interface WithQosInformation {
  /** QoS-Information (1016, vendor 10415), Grouped, TS 29.212. */
  get qosInformation(): QosInformation | undefined;
  set qosInformation(value: PropertyInit<QosInformation | undefined>);
}

/** @hidden */
export interface WithRestartCounter {
  /** Restart-Counter (932, vendor 10415), Unsigned32, TS 29.061. */
  restartCounter: number | undefined;
}

/** @hidden */
export interface WithAnTrusted {
  /** AN-Trusted (1503, vendor 10415), Enumerated, TS 29.273. Values: `AnTrusted`. */
  anTrusted: EnumValue<"AN-Trusted"> | undefined;
}

/** @hidden */
export interface WithTgppSgsnAddress {
  /**
   * 3GPP-SGSN-Address (6, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is converted.
   */
  tgppSgsnAddress: Buffer | undefined;
}

/** @hidden */
export interface WithTgppSgsnIpv6Address {
  /**
   * 3GPP-SGSN-IPv6-Address (15, vendor 10415), OctetString, TS 29.061. Bare octets; an address given as text is
   * converted.
   */
  tgppSgsnIpv6Address: Buffer | undefined;
}

/** @hidden */
export interface WithUserLocationInfoTime {
  /** User-Location-Info-Time (2812, vendor 10415), Time, TS 29.212. */
  userLocationInfoTime: Date | undefined;
}

/** @hidden */
export interface WithUserCsgInformation {
  /** User-CSG-Information (2319, vendor 10415), Grouped, TS 32.299. */
  get userCsgInformation(): UserCsgInformation | undefined;
  set userCsgInformation(value: PropertyInit<UserCsgInformation | undefined>);
}

/** @hidden */
export interface WithTgppChargingCharacteristics {
  /** 3GPP-Charging-Characteristics (13, vendor 10415), UTF8String, TS 29.061. */
  tgppChargingCharacteristics: string | undefined;
}

/** @hidden */
export interface WithEventReportIndication {
  /** Event-Report-Indication (1033, vendor 10415), Grouped, TS 29.212. */
  get eventReportIndication(): EventReportIndication | undefined;
  set eventReportIndication(value: PropertyInit<EventReportIndication | undefined>);
}

/** @hidden */
export interface WithUsageMonitoringInformation {
  /** Usage-Monitoring-Information (1067, vendor 10415), Grouped, TS 29.212. */
  get usageMonitoringInformation(): GroupList<UsageMonitoringInformation>;
  set usageMonitoringInformation(value: PropertyInit<UsageMonitoringInformation[]>);
}

/** @hidden */
export interface WithHenbLocalIpAddress {
  /** HeNB-Local-IP-Address (2804, vendor 10415), Address, TS 29.212. */
  henbLocalIpAddress: string | undefined;
}

/** @hidden */
export interface WithUeLocalIpAddress {
  /** UE-Local-IP-Address (2805, vendor 10415), Address, TS 29.212. */
  ueLocalIpAddress: string | undefined;
}

/** @hidden */
export interface WithUdpSourcePort {
  /** UDP-Source-Port (2806, vendor 10415), Unsigned32, TS 29.212. */
  udpSourcePort: number | undefined;
}

/** @hidden */
export interface WithEventTrigger {
  /** Event-Trigger (1006, vendor 10415), Enumerated, TS 29.212. Values: `EventTrigger`. */
  eventTrigger: EnumValue<"Event-Trigger">[];
}

/** @hidden */
export interface WithRevalidationTime {
  /** Revalidation-Time (1042, vendor 10415), Time, TS 29.212. */
  revalidationTime: Date | undefined;
}

/** @hidden */
export interface WithCsgInformationReporting {
  /** CSG-Information-Reporting (1071, vendor 10415), Enumerated, TS 29.212. Values: `CsgInformationReporting`. */
  csgInformationReporting: EnumValue<"CSG-Information-Reporting">[];
}

/** @hidden */
export interface WithSessionReleaseCause {
  /** Session-Release-Cause (1045, vendor 10415), Enumerated, TS 29.212. Values: `SessionReleaseCause`. */
  sessionReleaseCause: EnumValue<"Session-Release-Cause"> | undefined;
}

/** @hidden */
export interface WithIpCanType {
  /** IP-CAN-Type (1027, vendor 10415), Enumerated, TS 29.212. Values: `IpCanType`. */
  ipCanType: EnumValue<"IP-CAN-Type"> | undefined;
}

/** @hidden */
export interface WithAnGwAddress {
  /** AN-GW-Address (1050, vendor 10415), Address, TS 29.212. At most 2. */
  anGwAddress: string[];
}

/** @hidden */
export interface WithTgppSgsnMccMnc {
  /** 3GPP-SGSN-MCC-MNC (18, vendor 10415), UTF8String, TS 29.061. */
  tgppSgsnMccMnc: string | undefined;
}

/** @hidden */
export interface WithNetlocAccessSupport {
  /** NetLoc-Access-Support (2824, vendor 10415), Unsigned32, TS 29.212. Values: `NetlocAccessSupport`. */
  netlocAccessSupport: EnumValue<"NetLoc-Access-Support"> | undefined;
}

/** @hidden */
export interface WithTgpp2Bsid {
  /** 3GPP2-BSID (9010, vendor 5535), UTF8String, 3GPP2. */
  tgpp2Bsid: string | undefined;
}

/** @hidden */
export interface WithQosRuleReport {
  /** QoS-Rule-Report (1055, vendor 10415), Grouped, TS 29.212. */
  get qosRuleReport(): GroupList<QosRuleReport>;
  set qosRuleReport(value: PropertyInit<QosRuleReport[]>);
}

/** @hidden */
export interface WithFramedIpv6Prefix2 {
  /** Framed-IPv6-Prefix (97), OctetString, RFC 7155. Bare octets; an address given as text is converted. */
  framedIpv6Prefix: Buffer | undefined;
}

/** @hidden */
export interface WithQosRuleRemove {
  /** QoS-Rule-Remove (1052, vendor 10415), Grouped, TS 29.212. */
  get qosRuleRemove(): GroupList<QosRuleRemove>;
  set qosRuleRemove(value: PropertyInit<QosRuleRemove[]>);
}

/** @hidden */
export interface WithQosRuleInstall {
  /** QoS-Rule-Install (1051, vendor 10415), Grouped, TS 29.212. */
  get qosRuleInstall(): GroupList<QosRuleInstall>;
  set qosRuleInstall(value: PropertyInit<QosRuleInstall[]>);
}

/** @hidden */
export interface WithMip6FeatureVector {
  /** MIP6-Feature-Vector (124), Unsigned64, RFC 5447. Bits: `Mip6FeatureVector`. */
  mip6FeatureVector: bigint | undefined;
}

/** @hidden */
export interface WithTraceInfo {
  /** Trace-Info (1505, vendor 10415), Grouped, TS 29.273. */
  get traceInfo(): TraceInfo | undefined;
  set traceInfo(value: PropertyInit<TraceInfo | undefined>);
}

/** @hidden */
export interface WithAccessNetworkInfo {
  /** Access-Network-Info (1526, vendor 10415), Grouped, TS 29.273. */
  get accessNetworkInfo(): AccessNetworkInfo | undefined;
  set accessNetworkInfo(value: PropertyInit<AccessNetworkInfo | undefined>);
}

/** @hidden */
export interface WithSubscriptionId {
  /** Subscription-Id (443), Grouped, RFC 8506. */
  get subscriptionId(): SubscriptionId | undefined;
  set subscriptionId(value: PropertyInit<SubscriptionId | undefined>);
}

/** @hidden */
export interface WithMpsPriority {
  /** MPS-Priority (1616, vendor 10415), Unsigned32, TS 29.272. Bits: `MpsPriority`. */
  mpsPriority: EnumValue<"MPS-Priority"> | undefined;
}

/** @hidden */
export interface WithProxyInfo2 {
  /** Proxy-Info (284), Grouped, RFC 6733. */
  get proxyInfo(): OneOrMany<ProxyInfo>;
  set proxyInfo(value: PropertyInit<OneOrMany<ProxyInfo>>);
}

/** @hidden */
export interface WithRouteRecord2 {
  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  routeRecord: OneOrMany<string>;
}

/** @hidden */
export interface WithRedirectHost2 {
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  redirectHost: string | undefined;
}

/** @hidden */
export interface WithSupportedFeatures2 {
  /** Supported-Features (628, vendor 10415), Grouped, TS 29.229. */
  get supportedFeatures(): OneOrMany<SupportedFeatures>;
  set supportedFeatures(value: PropertyInit<OneOrMany<SupportedFeatures>>);
}

/** @hidden */
export interface WithMonitoringEventReport {
  /** Monitoring-Event-Report (3123, vendor 10415), Grouped, TS 29.336. */
  get monitoringEventReport(): OneOrMany<OneOrManyGroup<MonitoringEventReport>>;
  set monitoringEventReport(value: PropertyInit<OneOrMany<OneOrManyGroup<MonitoringEventReport>>>);
}

/** @hidden */
export interface WithUserIdentifier {
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
}

/** @hidden */
export interface WithOcOlr2 {
  /** OC-OLR (623), Grouped, RFC 7683. */
  get ocOlr(): OneOrMany<OcOlr>;
  set ocOlr(value: PropertyInit<OneOrMany<OcOlr>>);
}

/** @hidden */
export interface WithLoad2 {
  /** Load (650), Grouped, RFC 8583. */
  get load(): OneOrMany<Load>;
  set load(value: PropertyInit<OneOrMany<Load>>);
}

/** @hidden */
export interface WithRequiredUserIdentifier {
  /** User-Identifier (3102, vendor 10415), Grouped, TS 29.336. Required. */
  get userIdentifier(): UserIdentifier | undefined;
  set userIdentifier(value: PropertyInit<UserIdentifier | undefined>);
}

/** @hidden */
export interface WithVisitedPlmnId {
  /** Visited-PLMN-Id (1407, vendor 10415), OctetString, TS 29.272. An MCC and MNC given as text are converted. */
  visitedPlmnId: Buffer | undefined;
}

/** @hidden */
export interface WithRedirectHost3 {
  /** Redirect-Host (292), DiameterURI, RFC 6733. */
  redirectHost: OneOrMany<string>;
}

/** @hidden */
export interface WithServingNode {
  /** Serving-Node (2401, vendor 10415), Grouped, TS 29.173. */
  get servingNode(): ServingNode | undefined;
  set servingNode(value: PropertyInit<ServingNode | undefined>);
}

/** @hidden */
export interface WithSmsmiCorrelationId {
  /** SMSMI-Correlation-ID (3324, vendor 10415), Grouped, TS 29.338. */
  get smsmiCorrelationId(): SmsmiCorrelationId | undefined;
  set smsmiCorrelationId(value: PropertyInit<SmsmiCorrelationId | undefined>);
}
