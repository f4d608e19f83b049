// Generated from rfc4004.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** MIP-MN-AAA-Auth (322): RFC 4004. */
export class MipMnAaaAuth extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"mipMnAaaSpi" | "mipAuthInputDataLength" | "mipAuthenticatorLength" | "mipAuthenticatorOffset">;

  /** MIP-MN-AAA-SPI (341), Unsigned32, RFC 4004. Required. */
  declare mipMnAaaSpi: number | undefined;
  /** MIP-Auth-Input-Data-Length (338), Unsigned32, RFC 4004. Required. */
  declare mipAuthInputDataLength: number | undefined;
  /** MIP-Authenticator-Length (339), Unsigned32, RFC 4004. Required. */
  declare mipAuthenticatorLength: number | undefined;
  /** MIP-Authenticator-Offset (340), Unsigned32, RFC 4004. Required. */
  declare mipAuthenticatorOffset: number | undefined;

  constructor(init?: GroupInit<MipMnAaaAuth>) {
    super(init);
  }
}

defineGroup(MipMnAaaAuth, {
  className: "MipMnAaaAuth",
  avps: () => ({
    mipMnAaaSpi: { code: C.AVP_MIP_MN_AAA_SPI, required: true },
    mipAuthInputDataLength: { code: C.AVP_MIP_AUTH_INPUT_DATA_LENGTH, required: true },
    mipAuthenticatorLength: { code: C.AVP_MIP_AUTHENTICATOR_LENGTH, required: true },
    mipAuthenticatorOffset: { code: C.AVP_MIP_AUTHENTICATOR_OFFSET, required: true },
  }),
});

/** MIP-MN-to-FA-MSA (325): RFC 4004. */
export class MipMnToFaMsa extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"mipAlgorithmType" | "mipNonce">;

  /** MIP-MN-to-FA-SPI (324), Unsigned32, RFC 4004. */
  declare mipMnToFaSpi: number | undefined;
  /** MIP-Algorithm-Type (345), Enumerated, RFC 4004. Required. Values: `MipAlgorithmType`. */
  declare mipAlgorithmType: EnumValue<"MIP-Algorithm-Type"> | undefined;
  /** MIP-Nonce (335), OctetString, RFC 4004. Required. */
  declare mipNonce: Buffer | undefined;

  constructor(init?: GroupInit<MipMnToFaMsa>) {
    super(init);
  }
}

defineGroup(MipMnToFaMsa, {
  className: "MipMnToFaMsa",
  avps: () => ({
    mipMnToFaSpi: { code: C.AVP_MIP_MN_TO_FA_SPI },
    mipAlgorithmType: { code: C.AVP_MIP_ALGORITHM_TYPE, required: true },
    mipNonce: { code: C.AVP_MIP_NONCE, required: true },
  }),
});

/** MIP-FA-to-MN-MSA (326): RFC 4004. */
export class MipFaToMnMsa extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"mipFaToMnSpi" | "mipAlgorithmType" | "mipSessionKey">;

  /** MIP-FA-to-MN-SPI (319), Unsigned32, RFC 4004. Required. */
  declare mipFaToMnSpi: number | undefined;
  /** MIP-Algorithm-Type (345), Enumerated, RFC 4004. Required. Values: `MipAlgorithmType`. */
  declare mipAlgorithmType: EnumValue<"MIP-Algorithm-Type"> | undefined;
  /** MIP-Session-Key (343), OctetString, RFC 4004. Required. */
  declare mipSessionKey: Buffer | undefined;

  constructor(init?: GroupInit<MipFaToMnMsa>) {
    super(init);
  }
}

defineGroup(MipFaToMnMsa, {
  className: "MipFaToMnMsa",
  avps: () => ({
    mipFaToMnSpi: { code: C.AVP_MIP_FA_TO_MN_SPI, required: true },
    mipAlgorithmType: { code: C.AVP_MIP_ALGORITHM_TYPE, required: true },
    mipSessionKey: { code: C.AVP_MIP_SESSION_KEY, required: true },
  }),
});

/** MIP-FA-to-HA-MSA (328): RFC 4004. */
export class MipFaToHaMsa extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"mipFaToHaSpi" | "mipAlgorithmType" | "mipSessionKey">;

  /** MIP-FA-to-HA-SPI (318), Unsigned32, RFC 4004. Required. */
  declare mipFaToHaSpi: number | undefined;
  /** MIP-Algorithm-Type (345), Enumerated, RFC 4004. Required. Values: `MipAlgorithmType`. */
  declare mipAlgorithmType: EnumValue<"MIP-Algorithm-Type"> | undefined;
  /** MIP-Session-Key (343), OctetString, RFC 4004. Required. */
  declare mipSessionKey: Buffer | undefined;

  constructor(init?: GroupInit<MipFaToHaMsa>) {
    super(init);
  }
}

defineGroup(MipFaToHaMsa, {
  className: "MipFaToHaMsa",
  avps: () => ({
    mipFaToHaSpi: { code: C.AVP_MIP_FA_TO_HA_SPI, required: true },
    mipAlgorithmType: { code: C.AVP_MIP_ALGORITHM_TYPE, required: true },
    mipSessionKey: { code: C.AVP_MIP_SESSION_KEY, required: true },
  }),
});

/** MIP-HA-to-FA-MSA (329): RFC 4004. */
export class MipHaToFaMsa extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"mipHaToFaSpi" | "mipAlgorithmType" | "mipSessionKey">;

  /** MIP-HA-to-FA-SPI (323), Unsigned32, RFC 4004. Required. */
  declare mipHaToFaSpi: number | undefined;
  /** MIP-Algorithm-Type (345), Enumerated, RFC 4004. Required. Values: `MipAlgorithmType`. */
  declare mipAlgorithmType: EnumValue<"MIP-Algorithm-Type"> | undefined;
  /** MIP-Session-Key (343), OctetString, RFC 4004. Required. */
  declare mipSessionKey: Buffer | undefined;

  constructor(init?: GroupInit<MipHaToFaMsa>) {
    super(init);
  }
}

defineGroup(MipHaToFaMsa, {
  className: "MipHaToFaMsa",
  avps: () => ({
    mipHaToFaSpi: { code: C.AVP_MIP_HA_TO_FA_SPI, required: true },
    mipAlgorithmType: { code: C.AVP_MIP_ALGORITHM_TYPE, required: true },
    mipSessionKey: { code: C.AVP_MIP_SESSION_KEY, required: true },
  }),
});

/** MIP-MN-to-HA-MSA (331): RFC 4004. */
export class MipMnToHaMsa extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"mipAlgorithmType" | "mipReplayMode" | "mipNonce">;

  /** MIP-MN-HA-SPI (491), Unsigned32, RFC 5778. */
  declare mipMnHaSpi: number | undefined;
  /** MIP-Algorithm-Type (345), Enumerated, RFC 4004. Required. Values: `MipAlgorithmType`. */
  declare mipAlgorithmType: EnumValue<"MIP-Algorithm-Type"> | undefined;
  /** MIP-Replay-Mode (346), Enumerated, RFC 4004. Required. Values: `MipReplayMode`. */
  declare mipReplayMode: EnumValue<"MIP-Replay-Mode"> | undefined;
  /** MIP-Nonce (335), OctetString, RFC 4004. Required. */
  declare mipNonce: Buffer | undefined;

  constructor(init?: GroupInit<MipMnToHaMsa>) {
    super(init);
  }
}

defineGroup(MipMnToHaMsa, {
  className: "MipMnToHaMsa",
  avps: () => ({
    mipMnHaSpi: { code: C.AVP_MIP_MN_HA_SPI },
    mipAlgorithmType: { code: C.AVP_MIP_ALGORITHM_TYPE, required: true },
    mipReplayMode: { code: C.AVP_MIP_REPLAY_MODE, required: true },
    mipNonce: { code: C.AVP_MIP_NONCE, required: true },
  }),
});

/** MIP-HA-to-MN-MSA (332): RFC 4004. */
export class MipHaToMnMsa extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"mipAlgorithmType" | "mipReplayMode" | "mipSessionKey">;

  /** MIP-MN-HA-SPI (491), Unsigned32, RFC 5778. */
  declare mipHaToMnSpi: number | undefined;
  /** The same as `mipHaToMnSpi`. */
  declare mipMnHaSpi: number | undefined;
  /** MIP-Algorithm-Type (345), Enumerated, RFC 4004. Required. Values: `MipAlgorithmType`. */
  declare mipAlgorithmType: EnumValue<"MIP-Algorithm-Type"> | undefined;
  /** MIP-Replay-Mode (346), Enumerated, RFC 4004. Required. Values: `MipReplayMode`. */
  declare mipReplayMode: EnumValue<"MIP-Replay-Mode"> | undefined;
  /** MIP-Session-Key (343), OctetString, RFC 4004. Required. */
  declare mipSessionKey: Buffer | undefined;

  constructor(init?: GroupInit<MipHaToMnMsa>) {
    super(init);
  }
}

defineGroup(MipHaToMnMsa, {
  className: "MipHaToMnMsa",
  avps: () => ({
    mipHaToMnSpi: { code: C.AVP_MIP_MN_HA_SPI, aliases: ["mipMnHaSpi"] },
    mipAlgorithmType: { code: C.AVP_MIP_ALGORITHM_TYPE, required: true },
    mipReplayMode: { code: C.AVP_MIP_REPLAY_MODE, required: true },
    mipSessionKey: { code: C.AVP_MIP_SESSION_KEY, required: true },
  }),
});

/** MIP-Originating-Foreign-AAA (347): RFC 4004. */
export class MipOriginatingForeignAaa extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"originRealm" | "originHost">;

  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Required. */
  declare originRealm: string | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Required. */
  declare originHost: string | undefined;

  constructor(init?: GroupInit<MipOriginatingForeignAaa>) {
    super(init);
  }
}

defineGroup(MipOriginatingForeignAaa, {
  className: "MipOriginatingForeignAaa",
  avps: () => ({
    originRealm: { code: C.AVP_ORIGIN_REALM, required: true },
    originHost: { code: C.AVP_ORIGIN_HOST, required: true },
  }),
});

/** MIP-Home-Agent-Host (348): RFC 4004. */
export class MipHomeAgentHost extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"destinationRealm" | "destinationHost">;

  /** Destination-Realm (283), DiameterIdentity, RFC 6733. Required. */
  declare destinationRealm: string | undefined;
  /** Destination-Host (293), DiameterIdentity, RFC 6733. Required. */
  declare destinationHost: string | undefined;
  /** Origin-Realm (296), DiameterIdentity, RFC 6733. Not in this grammar in the specification. */
  declare originRealm: string | undefined;
  /** Origin-Host (264), DiameterIdentity, RFC 6733. Not in this grammar in the specification. */
  declare originHost: string | undefined;

  constructor(init?: GroupInit<MipHomeAgentHost>) {
    super(init);
  }
}

defineGroup(MipHomeAgentHost, {
  className: "MipHomeAgentHost",
  avps: () => ({
    destinationRealm: { code: C.AVP_DESTINATION_REALM, required: true },
    destinationHost: { code: C.AVP_DESTINATION_HOST, required: true },
    originRealm: { code: C.AVP_ORIGIN_REALM, outsideGrammar: true },
    originHost: { code: C.AVP_ORIGIN_HOST, outsideGrammar: true },
  }),
});
