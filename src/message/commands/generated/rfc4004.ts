// Generated from rfc4004.dia. Do not edit.
import * as C from "../../../constants/generated/index.js";
import {
  MipFaToHaMsa, MipFaToMnMsa, MipHaToFaMsa, MipHaToMnMsa, MipHomeAgentHost, MipMnAaaAuth, MipMnToFaMsa, MipMnToHaMsa,
  MipOriginatingForeignAaa,
} from "../../avp/grouped/generated/rfc4004.js";
import { FailedAvp, ProxyInfo } from "../../avp/grouped/generated/rfc6733.js";
import { DefinedMessage, type MessageInit } from "../../message.js";
import { avp, command } from "../../schema/decorators.js";

/** AA-Mobile-Node (260). The parent of its request and answer. */
@command({ code: 260, name: "AA-Mobile-Node", applicationId: 2, proxiable: true })
export class AaMobileNode extends DefinedMessage {}

/** AA-Mobile-Node-Request (AMR, code 260, application 2): RFC 4004. */
@command({ request: true, defaults: { authApplicationId: 2 }, answer: () => AaMobileNodeAnswer })
export class AaMobileNodeRequest extends AaMobileNode {
  declare toAnswer: () => AaMobileNodeAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { required: true })
  declare authApplicationId: number | undefined;

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_REALM, { required: true })
  declare destinationRealm: string | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** MIP-Reg-Request (320), OctetString, RFC 4004. Required. */
  @avp(C.AVP_MIP_REG_REQUEST, { required: true })
  declare mipRegRequest: Buffer | undefined;

  /** MIP-MN-AAA-Auth (322), Grouped, RFC 4004. Required. */
  @avp(C.AVP_MIP_MN_AAA_AUTH, { required: true, group: () => MipMnAaaAuth })
  declare mipMnAaaAuth: MipMnAaaAuth | undefined;

  /** Acct-Multi-Session-Id (50), UTF8String, RFC 6733. */
  @avp(C.AVP_ACCT_MULTI_SESSION_ID)
  declare acctMultiSessionId: string | undefined;

  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_DESTINATION_HOST)
  declare destinationHost: string | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** MIP-Mobile-Node-Address (333), Address, RFC 4004. */
  @avp(C.AVP_MIP_MOBILE_NODE_ADDRESS)
  declare mipMobileNodeAddress: string | undefined;

  /** MIP-Home-Agent-Address (334), Address, RFC 4004. */
  @avp(C.AVP_MIP_HOME_AGENT_ADDRESS)
  declare mipHomeAgentAddress: string | undefined;

  /**
   * MIP-Feature-Vector (337), Unsigned32, RFC 4004. Values: `E_MIP_FEATURE_VECTOR_MOBILE_NODE_HOME_ADDRESS_REQUESTED`
   * (1), `E_MIP_FEATURE_VECTOR_HOME_ADDRESS_ALLOCATABLE_ONLY_IN_HOME_REALM` (2),
   * `E_MIP_FEATURE_VECTOR_HOME_AGENT_REQUESTED` (4), `E_MIP_FEATURE_VECTOR_FOREIGN_HOME_AGENT_AVAILABLE` (8),
   * `E_MIP_FEATURE_VECTOR_MN_HA_KEY_REQUEST` (16), `E_MIP_FEATURE_VECTOR_MN_FA_KEY_REQUEST` (32),
   * `E_MIP_FEATURE_VECTOR_FA_HA_KEY_REQUEST` (64), `E_MIP_FEATURE_VECTOR_HOME_AGENT_IN_FOREIGN_NETWORK` (128),
   * `E_MIP_FEATURE_VECTOR_CO_LOCATED_MOBILE_NODE` (256).
   */
  @avp(C.AVP_MIP_FEATURE_VECTOR)
  declare mipFeatureVector: number | undefined;

  /** MIP-Originating-Foreign-AAA (347), Grouped, RFC 4004. */
  @avp(C.AVP_MIP_ORIGINATING_FOREIGN_AAA, { group: () => MipOriginatingForeignAaa })
  declare mipOriginatingForeignAaa: MipOriginatingForeignAaa | undefined;

  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  @avp(C.AVP_AUTHORIZATION_LIFETIME)
  declare authorizationLifetime: number | undefined;

  /**
   * Auth-Session-State (277), Enumerated, RFC 6733. Values: `E_AUTH_SESSION_STATE_STATE_MAINTAINED` (0),
   * `E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED` (1).
   */
  @avp(C.AVP_AUTH_SESSION_STATE)
  declare authSessionState: number | undefined;

  /** MIP-FA-Challenge (344), OctetString, RFC 4004. */
  @avp(C.AVP_MIP_FA_CHALLENGE)
  declare mipFaChallenge: Buffer | undefined;

  /** MIP-Candidate-Home-Agent-Host (336), DiameterIdentity, RFC 4004. */
  @avp(C.AVP_MIP_CANDIDATE_HOME_AGENT_HOST)
  declare mipCandidateHomeAgentHost: string | undefined;

  /** MIP-Home-Agent-Host (348), Grouped, RFC 4004. */
  @avp(C.AVP_MIP_HOME_AGENT_HOST, { group: () => MipHomeAgentHost })
  declare mipHomeAgentHost: MipHomeAgentHost | undefined;

  /** MIP-HA-to-FA-SPI (323), Unsigned32, RFC 4004. */
  @avp(C.AVP_MIP_HA_TO_FA_SPI)
  declare mipHaToFaSpi: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<AaMobileNodeRequest>) {
    super(init);
  }
}

/** AA-Mobile-Node-Answer (AMA, code 260, application 2): RFC 4004. */
@command({ request: false, defaults: { authApplicationId: 2 } })
export class AaMobileNodeAnswer extends AaMobileNode {
  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { required: true })
  declare authApplicationId: number | undefined;

  /**
   * Result-Code (268), Unsigned32, RFC 6733. Required. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE, { required: true })
  declare resultCode: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Acct-Multi-Session-Id (50), UTF8String, RFC 6733. */
  @avp(C.AVP_ACCT_MULTI_SESSION_ID)
  declare acctMultiSessionId: string | undefined;

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. */
  @avp(C.AVP_AUTHORIZATION_LIFETIME)
  declare authorizationLifetime: number | undefined;

  /**
   * Auth-Session-State (277), Enumerated, RFC 6733. Values: `E_AUTH_SESSION_STATE_STATE_MAINTAINED` (0),
   * `E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED` (1).
   */
  @avp(C.AVP_AUTH_SESSION_STATE)
  declare authSessionState: number | undefined;

  /** Error-Message (281), UTF8String, RFC 6733. */
  @avp(C.AVP_ERROR_MESSAGE)
  declare errorMessage: string | undefined;

  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ERROR_REPORTING_HOST)
  declare errorReportingHost: string | undefined;

  /**
   * Re-Auth-Request-Type (285), Enumerated, RFC 6733. Values: `E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_ONLY` (0),
   * `E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_AUTHENTICATE` (1).
   */
  @avp(C.AVP_RE_AUTH_REQUEST_TYPE)
  declare reAuthRequestType: number | undefined;

  /**
   * MIP-Feature-Vector (337), Unsigned32, RFC 4004. Values: `E_MIP_FEATURE_VECTOR_MOBILE_NODE_HOME_ADDRESS_REQUESTED`
   * (1), `E_MIP_FEATURE_VECTOR_HOME_ADDRESS_ALLOCATABLE_ONLY_IN_HOME_REALM` (2),
   * `E_MIP_FEATURE_VECTOR_HOME_AGENT_REQUESTED` (4), `E_MIP_FEATURE_VECTOR_FOREIGN_HOME_AGENT_AVAILABLE` (8),
   * `E_MIP_FEATURE_VECTOR_MN_HA_KEY_REQUEST` (16), `E_MIP_FEATURE_VECTOR_MN_FA_KEY_REQUEST` (32),
   * `E_MIP_FEATURE_VECTOR_FA_HA_KEY_REQUEST` (64), `E_MIP_FEATURE_VECTOR_HOME_AGENT_IN_FOREIGN_NETWORK` (128),
   * `E_MIP_FEATURE_VECTOR_CO_LOCATED_MOBILE_NODE` (256).
   */
  @avp(C.AVP_MIP_FEATURE_VECTOR)
  declare mipFeatureVector: number | undefined;

  /** MIP-Reg-Reply (321), OctetString, RFC 4004. */
  @avp(C.AVP_MIP_REG_REPLY)
  declare mipRegReply: Buffer | undefined;

  /** MIP-MN-to-FA-MSA (325), Grouped, RFC 4004. */
  @avp(C.AVP_MIP_MN_TO_FA_MSA, { group: () => MipMnToFaMsa })
  declare mipMnToFaMsa: MipMnToFaMsa | undefined;

  /** MIP-MN-to-HA-MSA (331), Grouped, RFC 4004. */
  @avp(C.AVP_MIP_MN_TO_HA_MSA, { group: () => MipMnToHaMsa })
  declare mipMnToHaMsa: MipMnToHaMsa | undefined;

  /** MIP-FA-to-MN-MSA (326), Grouped, RFC 4004. */
  @avp(C.AVP_MIP_FA_TO_MN_MSA, { group: () => MipFaToMnMsa })
  declare mipFaToMnMsa: MipFaToMnMsa | undefined;

  /** MIP-FA-to-HA-MSA (328), Grouped, RFC 4004. */
  @avp(C.AVP_MIP_FA_TO_HA_MSA, { group: () => MipFaToHaMsa })
  declare mipFaToHaMsa: MipFaToHaMsa | undefined;

  /** MIP-HA-to-MN-MSA (332), Grouped, RFC 4004. */
  @avp(C.AVP_MIP_HA_TO_MN_MSA, { group: () => MipHaToMnMsa })
  declare mipHaToMnMsa: MipHaToMnMsa | undefined;

  /** MIP-MSA-Lifetime (367), Unsigned32, RFC 4004. */
  @avp(C.AVP_MIP_MSA_LIFETIME)
  declare mipMsaLifetime: number | undefined;

  /** MIP-Home-Agent-Address (334), Address, RFC 4004. */
  @avp(C.AVP_MIP_HOME_AGENT_ADDRESS)
  declare mipHomeAgentAddress: string | undefined;

  /** MIP-Mobile-Node-Address (333), Address, RFC 4004. */
  @avp(C.AVP_MIP_MOBILE_NODE_ADDRESS)
  declare mipMobileNodeAddress: string | undefined;

  /** MIP-Filter-Rule (342), IPFilterRule, RFC 4004. */
  @avp(C.AVP_MIP_FILTER_RULE, { list: true })
  declare mipFilterRule: string[];

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Failed-AVP (279), Grouped, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_FAILED_AVP, { outsideGrammar: true, group: () => FailedAvp })
  declare failedAvp: FailedAvp | undefined;

  constructor(init?: MessageInit<AaMobileNodeAnswer>) {
    super(init);
  }
}

/** Home-Agent-MIP (262). The parent of its request and answer. */
@command({ code: 262, name: "Home-Agent-MIP", applicationId: 2, proxiable: true })
export class HomeAgentMip extends DefinedMessage {}

/** Home-Agent-MIP-Request (HAR, code 262, application 2): RFC 4004. */
@command({ request: true, defaults: { authApplicationId: 2 }, answer: () => HomeAgentMipAnswer })
export class HomeAgentMipRequest extends HomeAgentMip {
  declare toAnswer: () => HomeAgentMipAnswer;

  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { required: true })
  declare authApplicationId: number | undefined;

  /** Authorization-Lifetime (291), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTHORIZATION_LIFETIME, { required: true })
  declare authorizationLifetime: number | undefined;

  /**
   * Auth-Session-State (277), Enumerated, RFC 6733. Required. Values: `E_AUTH_SESSION_STATE_STATE_MAINTAINED` (0),
   * `E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED` (1).
   */
  @avp(C.AVP_AUTH_SESSION_STATE, { required: true })
  declare authSessionState: number | undefined;

  /** MIP-Reg-Request (320), OctetString, RFC 4004. Required. */
  @avp(C.AVP_MIP_REG_REQUEST, { required: true })
  declare mipRegRequest: Buffer | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** User-Name (1), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_USER_NAME, { required: true })
  declare userName: string | undefined;

  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_REALM, { required: true })
  declare destinationRealm: string | undefined;

  /**
   * MIP-Feature-Vector (337), Unsigned32, RFC 4004. Required. Values:
   * `E_MIP_FEATURE_VECTOR_MOBILE_NODE_HOME_ADDRESS_REQUESTED` (1),
   * `E_MIP_FEATURE_VECTOR_HOME_ADDRESS_ALLOCATABLE_ONLY_IN_HOME_REALM` (2), `E_MIP_FEATURE_VECTOR_HOME_AGENT_REQUESTED`
   * (4), `E_MIP_FEATURE_VECTOR_FOREIGN_HOME_AGENT_AVAILABLE` (8), `E_MIP_FEATURE_VECTOR_MN_HA_KEY_REQUEST` (16),
   * `E_MIP_FEATURE_VECTOR_MN_FA_KEY_REQUEST` (32), `E_MIP_FEATURE_VECTOR_FA_HA_KEY_REQUEST` (64),
   * `E_MIP_FEATURE_VECTOR_HOME_AGENT_IN_FOREIGN_NETWORK` (128), `E_MIP_FEATURE_VECTOR_CO_LOCATED_MOBILE_NODE` (256).
   */
  @avp(C.AVP_MIP_FEATURE_VECTOR, { required: true })
  declare mipFeatureVector: number | undefined;

  /** Destination-Host (293), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_DESTINATION_HOST)
  declare destinationHost: string | undefined;

  /** MIP-MN-to-HA-MSA (331), Grouped, RFC 4004. */
  @avp(C.AVP_MIP_MN_TO_HA_MSA, { group: () => MipMnToHaMsa })
  declare mipMnToHaMsa: MipMnToHaMsa | undefined;

  /** MIP-MN-to-FA-MSA (325), Grouped, RFC 4004. */
  @avp(C.AVP_MIP_MN_TO_FA_MSA, { group: () => MipMnToFaMsa })
  declare mipMnToFaMsa: MipMnToFaMsa | undefined;

  /** MIP-HA-to-MN-MSA (332), Grouped, RFC 4004. */
  @avp(C.AVP_MIP_HA_TO_MN_MSA, { group: () => MipHaToMnMsa })
  declare mipHaToMnMsa: MipHaToMnMsa | undefined;

  /** MIP-HA-to-FA-MSA (329), Grouped, RFC 4004. */
  @avp(C.AVP_MIP_HA_TO_FA_MSA, { group: () => MipHaToFaMsa })
  declare mipHaToFaMsa: MipHaToFaMsa | undefined;

  /** MIP-MSA-Lifetime (367), Unsigned32, RFC 4004. */
  @avp(C.AVP_MIP_MSA_LIFETIME)
  declare mipMsaLifetime: number | undefined;

  /** MIP-Originating-Foreign-AAA (347), Grouped, RFC 4004. */
  @avp(C.AVP_MIP_ORIGINATING_FOREIGN_AAA, { group: () => MipOriginatingForeignAaa })
  declare mipOriginatingForeignAaa: MipOriginatingForeignAaa | undefined;

  /** MIP-Mobile-Node-Address (333), Address, RFC 4004. */
  @avp(C.AVP_MIP_MOBILE_NODE_ADDRESS)
  declare mipMobileNodeAddress: string | undefined;

  /** MIP-Home-Agent-Address (334), Address, RFC 4004. */
  @avp(C.AVP_MIP_HOME_AGENT_ADDRESS)
  declare mipHomeAgentAddress: string | undefined;

  /** MIP-Filter-Rule (342), IPFilterRule, RFC 4004. */
  @avp(C.AVP_MIP_FILTER_RULE, { list: true })
  declare mipFilterRule: string[];

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Route-Record (282), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ROUTE_RECORD, { list: true })
  declare routeRecord: string[];

  constructor(init?: MessageInit<HomeAgentMipRequest>) {
    super(init);
  }
}

/** Home-Agent-MIP-Answer (HAA, code 262, application 2): RFC 4004. */
@command({ request: false, defaults: { authApplicationId: 2 } })
export class HomeAgentMipAnswer extends HomeAgentMip {
  /** Session-Id (263), UTF8String, RFC 6733. Required. */
  @avp(C.AVP_SESSION_ID, { required: true, fixed: true })
  declare sessionId: string | undefined;

  /** Auth-Application-Id (258), Unsigned32, RFC 6733. Required. */
  @avp(C.AVP_AUTH_APPLICATION_ID, { required: true })
  declare authApplicationId: number | undefined;

  /**
   * Result-Code (268), Unsigned32, RFC 6733. Required. Values: `E_RESULT_CODE_DIAMETER_MULTI_ROUND_AUTH` (1001),
   * `E_RESULT_CODE_DIAMETER_SUCCESS` (2001), `E_RESULT_CODE_DIAMETER_LIMITED_SUCCESS` (2002),
   * `E_RESULT_CODE_DIAMETER_FIRST_REGISTRATION` (2003) and 69 more `E_RESULT_CODE_…`.
   */
  @avp(C.AVP_RESULT_CODE, { required: true })
  declare resultCode: number | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Acct-Multi-Session-Id (50), UTF8String, RFC 6733. */
  @avp(C.AVP_ACCT_MULTI_SESSION_ID)
  declare acctMultiSessionId: string | undefined;

  /** User-Name (1), UTF8String, RFC 6733. */
  @avp(C.AVP_USER_NAME)
  declare userName: string | undefined;

  /** Error-Reporting-Host (294), DiameterIdentity, RFC 6733. */
  @avp(C.AVP_ERROR_REPORTING_HOST)
  declare errorReportingHost: string | undefined;

  /** Error-Message (281), UTF8String, RFC 6733. */
  @avp(C.AVP_ERROR_MESSAGE)
  declare errorMessage: string | undefined;

  /** MIP-Reg-Reply (321), OctetString, RFC 4004. */
  @avp(C.AVP_MIP_REG_REPLY)
  declare mipRegReply: Buffer | undefined;

  /** MIP-Home-Agent-Address (334), Address, RFC 4004. */
  @avp(C.AVP_MIP_HOME_AGENT_ADDRESS)
  declare mipHomeAgentAddress: string | undefined;

  /** MIP-Mobile-Node-Address (333), Address, RFC 4004. */
  @avp(C.AVP_MIP_MOBILE_NODE_ADDRESS)
  declare mipMobileNodeAddress: string | undefined;

  /** MIP-FA-to-HA-SPI (318), Unsigned32, RFC 4004. */
  @avp(C.AVP_MIP_FA_TO_HA_SPI)
  declare mipFaToHaSpi: number | undefined;

  /** MIP-FA-to-MN-SPI (319), Unsigned32, RFC 4004. */
  @avp(C.AVP_MIP_FA_TO_MN_SPI)
  declare mipFaToMnSpi: number | undefined;

  /** Origin-State-Id (278), Unsigned32, RFC 6733. */
  @avp(C.AVP_ORIGIN_STATE_ID)
  declare originStateId: number | undefined;

  /** Proxy-Info (284), Grouped, RFC 6733. */
  @avp(C.AVP_PROXY_INFO, { list: true, group: () => ProxyInfo })
  declare proxyInfo: ProxyInfo[];

  /** Failed-AVP (279), Grouped, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_FAILED_AVP, { outsideGrammar: true, group: () => FailedAvp })
  declare failedAvp: FailedAvp | undefined;

  constructor(init?: MessageInit<HomeAgentMipAnswer>) {
    super(init);
  }
}
