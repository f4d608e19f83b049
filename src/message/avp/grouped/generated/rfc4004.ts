// Generated from rfc4004.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";

/** MIP-MN-AAA-Auth (322): RFC 4004. */
export class MipMnAaaAuth extends AvpGroup {
  /** MIP-MN-AAA-SPI (341), Unsigned32, RFC 4004. Required. */
  @avp(C.AVP_MIP_MN_AAA_SPI, { required: true })
  declare mipMnAaaSpi: number | undefined;

  /** MIP-Auth-Input-Data-Length (338), Unsigned32, RFC 4004. Required. */
  @avp(C.AVP_MIP_AUTH_INPUT_DATA_LENGTH, { required: true })
  declare mipAuthInputDataLength: number | undefined;

  /** MIP-Authenticator-Length (339), Unsigned32, RFC 4004. Required. */
  @avp(C.AVP_MIP_AUTHENTICATOR_LENGTH, { required: true })
  declare mipAuthenticatorLength: number | undefined;

  /** MIP-Authenticator-Offset (340), Unsigned32, RFC 4004. Required. */
  @avp(C.AVP_MIP_AUTHENTICATOR_OFFSET, { required: true })
  declare mipAuthenticatorOffset: number | undefined;

  constructor(init?: GroupInit<MipMnAaaAuth>) {
    super(init);
  }
}

/** MIP-MN-to-FA-MSA (325): RFC 4004. */
export class MipMnToFaMsa extends AvpGroup {
  /** MIP-MN-to-FA-SPI (324), Unsigned32, RFC 4004. */
  @avp(C.AVP_MIP_MN_TO_FA_SPI)
  declare mipMnToFaSpi: number | undefined;

  /** MIP-Algorithm-Type (345), Enumerated, RFC 4004. Required. Values: `E_MIP_ALGORITHM_TYPE_HMAC_SHA_1` (2). */
  @avp(C.AVP_MIP_ALGORITHM_TYPE, { required: true })
  declare mipAlgorithmType: number | undefined;

  /** MIP-Nonce (335), OctetString, RFC 4004. Required. */
  @avp(C.AVP_MIP_NONCE, { required: true })
  declare mipNonce: Buffer | undefined;

  constructor(init?: GroupInit<MipMnToFaMsa>) {
    super(init);
  }
}

/** MIP-FA-to-MN-MSA (326): RFC 4004. */
export class MipFaToMnMsa extends AvpGroup {
  /** MIP-FA-to-MN-SPI (319), Unsigned32, RFC 4004. Required. */
  @avp(C.AVP_MIP_FA_TO_MN_SPI, { required: true })
  declare mipFaToMnSpi: number | undefined;

  /** MIP-Algorithm-Type (345), Enumerated, RFC 4004. Required. Values: `E_MIP_ALGORITHM_TYPE_HMAC_SHA_1` (2). */
  @avp(C.AVP_MIP_ALGORITHM_TYPE, { required: true })
  declare mipAlgorithmType: number | undefined;

  /** MIP-Session-Key (343), OctetString, RFC 4004. Required. */
  @avp(C.AVP_MIP_SESSION_KEY, { required: true })
  declare mipSessionKey: Buffer | undefined;

  constructor(init?: GroupInit<MipFaToMnMsa>) {
    super(init);
  }
}

/** MIP-FA-to-HA-MSA (328): RFC 4004. */
export class MipFaToHaMsa extends AvpGroup {
  /** MIP-FA-to-HA-SPI (318), Unsigned32, RFC 4004. Required. */
  @avp(C.AVP_MIP_FA_TO_HA_SPI, { required: true })
  declare mipFaToHaSpi: number | undefined;

  /** MIP-Algorithm-Type (345), Enumerated, RFC 4004. Required. Values: `E_MIP_ALGORITHM_TYPE_HMAC_SHA_1` (2). */
  @avp(C.AVP_MIP_ALGORITHM_TYPE, { required: true })
  declare mipAlgorithmType: number | undefined;

  /** MIP-Session-Key (343), OctetString, RFC 4004. Required. */
  @avp(C.AVP_MIP_SESSION_KEY, { required: true })
  declare mipSessionKey: Buffer | undefined;

  constructor(init?: GroupInit<MipFaToHaMsa>) {
    super(init);
  }
}

/** MIP-HA-to-FA-MSA (329): RFC 4004. */
export class MipHaToFaMsa extends AvpGroup {
  /** MIP-HA-to-FA-SPI (323), Unsigned32, RFC 4004. Required. */
  @avp(C.AVP_MIP_HA_TO_FA_SPI, { required: true })
  declare mipHaToFaSpi: number | undefined;

  /** MIP-Algorithm-Type (345), Enumerated, RFC 4004. Required. Values: `E_MIP_ALGORITHM_TYPE_HMAC_SHA_1` (2). */
  @avp(C.AVP_MIP_ALGORITHM_TYPE, { required: true })
  declare mipAlgorithmType: number | undefined;

  /** MIP-Session-Key (343), OctetString, RFC 4004. Required. */
  @avp(C.AVP_MIP_SESSION_KEY, { required: true })
  declare mipSessionKey: Buffer | undefined;

  constructor(init?: GroupInit<MipHaToFaMsa>) {
    super(init);
  }
}

/** MIP-MN-to-HA-MSA (331): RFC 4004. */
export class MipMnToHaMsa extends AvpGroup {
  /** MIP-MN-HA-SPI (491), Unsigned32, RFC 5778. */
  @avp(C.AVP_MIP_MN_HA_SPI)
  declare mipMnHaSpi: number | undefined;

  /** MIP-Algorithm-Type (345), Enumerated, RFC 4004. Required. Values: `E_MIP_ALGORITHM_TYPE_HMAC_SHA_1` (2). */
  @avp(C.AVP_MIP_ALGORITHM_TYPE, { required: true })
  declare mipAlgorithmType: number | undefined;

  /**
   * MIP-Replay-Mode (346), Enumerated, RFC 4004. Required. Values: `E_MIP_REPLAY_MODE_NONE` (1),
   * `E_MIP_REPLAY_MODE_TIMESTAMPS` (2), `E_MIP_REPLAY_MODE_NONCES` (3).
   */
  @avp(C.AVP_MIP_REPLAY_MODE, { required: true })
  declare mipReplayMode: number | undefined;

  /** MIP-Nonce (335), OctetString, RFC 4004. Required. */
  @avp(C.AVP_MIP_NONCE, { required: true })
  declare mipNonce: Buffer | undefined;

  constructor(init?: GroupInit<MipMnToHaMsa>) {
    super(init);
  }
}

/** MIP-HA-to-MN-MSA (332): RFC 4004. */
export class MipHaToMnMsa extends AvpGroup {
  /** MIP-MN-HA-SPI (491), Unsigned32, RFC 5778. */
  @avp(C.AVP_MIP_MN_HA_SPI, { aliases: ["mipMnHaSpi"] })
  declare mipHaToMnSpi: number | undefined;
  /** The same as `mipHaToMnSpi`. */
  declare mipMnHaSpi: number | undefined;

  /** MIP-Algorithm-Type (345), Enumerated, RFC 4004. Required. Values: `E_MIP_ALGORITHM_TYPE_HMAC_SHA_1` (2). */
  @avp(C.AVP_MIP_ALGORITHM_TYPE, { required: true })
  declare mipAlgorithmType: number | undefined;

  /**
   * MIP-Replay-Mode (346), Enumerated, RFC 4004. Required. Values: `E_MIP_REPLAY_MODE_NONE` (1),
   * `E_MIP_REPLAY_MODE_TIMESTAMPS` (2), `E_MIP_REPLAY_MODE_NONCES` (3).
   */
  @avp(C.AVP_MIP_REPLAY_MODE, { required: true })
  declare mipReplayMode: number | undefined;

  /** MIP-Session-Key (343), OctetString, RFC 4004. Required. */
  @avp(C.AVP_MIP_SESSION_KEY, { required: true })
  declare mipSessionKey: Buffer | undefined;

  constructor(init?: GroupInit<MipHaToMnMsa>) {
    super(init);
  }
}

/** MIP-Originating-Foreign-AAA (347): RFC 4004. */
export class MipOriginatingForeignAaa extends AvpGroup {
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_REALM, { required: true })
  declare originRealm: string | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_ORIGIN_HOST, { required: true })
  declare originHost: string | undefined;

  constructor(init?: GroupInit<MipOriginatingForeignAaa>) {
    super(init);
  }
}

/** MIP-Home-Agent-Host (348): RFC 4004. */
export class MipHomeAgentHost extends AvpGroup {
  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_REALM, { required: true })
  declare destinationRealm: string | undefined;

  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  @avp(C.AVP_DESTINATION_HOST, { required: true })
  declare destinationHost: string | undefined;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ORIGIN_REALM, { outsideGrammar: true })
  declare originRealm: string | undefined;

  /** Origin-Host (264), DiameterIdentity, RFC 6733. Not in this grammar in the specification. */
  @avp(C.AVP_ORIGIN_HOST, { outsideGrammar: true })
  declare originHost: string | undefined;

  constructor(init?: GroupInit<MipHomeAgentHost>) {
    super(init);
  }
}
