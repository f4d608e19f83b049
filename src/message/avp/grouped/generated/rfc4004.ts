// Generated from rfc4004.dia. Do not edit.
import { AvpGroup, type GroupInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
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
  avps: () => readRules(`
    mipMnAaaSpi 341 required
    mipAuthInputDataLength 338 required
    mipAuthenticatorLength 339 required
    mipAuthenticatorOffset 340 required
  `),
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
  avps: () => readRules(`
    mipMnToFaSpi 324
    mipAlgorithmType 345 required
    mipNonce 335 required
  `),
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
  avps: () => readRules(`
    mipFaToMnSpi 319 required
    mipAlgorithmType 345 required
    mipSessionKey 343 required
  `),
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
  avps: () => readRules(`
    mipFaToHaSpi 318 required
    mipAlgorithmType 345 required
    mipSessionKey 343 required
  `),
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
  avps: () => readRules(`
    mipHaToFaSpi 323 required
    mipAlgorithmType 345 required
    mipSessionKey 343 required
  `),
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
  avps: () => readRules(`
    mipMnHaSpi 491
    mipAlgorithmType 345 required
    mipReplayMode 346 required
    mipNonce 335 required
  `),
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
  avps: () => readRules(`
    mipHaToMnSpi 491 aliases=["mipMnHaSpi"]
    mipAlgorithmType 345 required
    mipReplayMode 346 required
    mipSessionKey 343 required
  `),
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
  avps: () => readRules(`
    originRealm 296 required
    originHost 264 required
  `),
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
  avps: () => readRules(`
    destinationRealm 283 required
    destinationHost 293 required
    originRealm 296 outsideGrammar
    originHost 264 outsideGrammar
  `),
});
