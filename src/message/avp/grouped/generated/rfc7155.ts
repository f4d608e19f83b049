// Generated from rfc7155.dia. Do not edit.
import { AvpGroup, type GroupInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** Tunneling (401): RFC 7155. */
export class Tunneling extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"tunnelType" | "tunnelMediumType" | "tunnelClientEndpoint" | "tunnelServerEndpoint">;

  /** Tunnel-Type (64), Enumerated, RFC 7155. Required. Values: `TunnelType`. */
  declare tunnelType: EnumValue<"Tunnel-Type"> | undefined;
  /** Tunnel-Medium-Type (65), Enumerated, RFC 7155. Required. Values: `TunnelMediumType`. */
  declare tunnelMediumType: EnumValue<"Tunnel-Medium-Type"> | undefined;
  /** Tunnel-Client-Endpoint (66), UTF8String, RFC 7155. Required. */
  declare tunnelClientEndpoint: string | undefined;
  /** Tunnel-Server-Endpoint (67), UTF8String, RFC 7155. Required. */
  declare tunnelServerEndpoint: string | undefined;
  /** Tunnel-Preference (83), Unsigned32, RFC 7155. */
  declare tunnelPreference: number | undefined;
  /** Tunnel-Client-Auth-Id (90), UTF8String, RFC 7155. */
  declare tunnelClientAuthId: string | undefined;
  /** Tunnel-Server-Auth-Id (91), UTF8String, RFC 7155. */
  declare tunnelServerAuthId: string | undefined;
  /** Tunnel-Assignment-Id (82), OctetString, RFC 7155. */
  declare tunnelAssignmentId: Buffer | undefined;
  /** Tunnel-Password (69), OctetString, RFC 7155. */
  declare tunnelPassword: Buffer | undefined;
  /** Tunnel-Private-Group-Id (81), OctetString, RFC 7155. */
  declare tunnelPrivateGroupId: Buffer | undefined;

  constructor(init?: GroupInit<Tunneling>) {
    super(init);
  }
}

defineGroup(Tunneling, {
  className: "Tunneling",
  avps: () => readRules(`
    tunnelType 64 required
    tunnelMediumType 65 required
    tunnelClientEndpoint 66 required
    tunnelServerEndpoint 67 required
    tunnelPreference 83
    tunnelClientAuthId 90
    tunnelServerAuthId 91
    tunnelAssignmentId 82
    tunnelPassword 69
    tunnelPrivateGroupId 81
  `),
});

/** CHAP-Auth (402): RFC 7155. */
export class ChapAuth extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"chapAlgorithm" | "chapIdent">;

  /** CHAP-Algorithm (403), Enumerated, RFC 7155. Required. Values: `ChapAlgorithm`. */
  declare chapAlgorithm: EnumValue<"CHAP-Algorithm"> | undefined;
  /** CHAP-Ident (404), OctetString, RFC 7155. Required. */
  declare chapIdent: Buffer | undefined;
  /** CHAP-Response (405), OctetString, RFC 7155. */
  declare chapResponse: Buffer | undefined;

  constructor(init?: GroupInit<ChapAuth>) {
    super(init);
  }
}

defineGroup(ChapAuth, {
  className: "ChapAuth",
  avps: () => readRules(`
    chapAlgorithm 403 required
    chapIdent 404 required
    chapResponse 405
  `),
});
