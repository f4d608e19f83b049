// Generated from rfc7155.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";

/** Tunneling (401): RFC 7155. */
export class Tunneling extends AvpGroup {
  /**
   * Tunnel-Type (64), Enumerated, RFC 7155. Required. Values: `E_TUNNEL_TYPE_PPTP` (1), `E_TUNNEL_TYPE_L2F` (2),
   * `E_TUNNEL_TYPE_L2TP` (3), `E_TUNNEL_TYPE_ATMP` (4), `E_TUNNEL_TYPE_VTP` (5), `E_TUNNEL_TYPE_AH` (6),
   * `E_TUNNEL_TYPE_IP_IP_ENCAP` (7), `E_TUNNEL_TYPE_MIN_IP_IP` (8), `E_TUNNEL_TYPE_ESP` (9), `E_TUNNEL_TYPE_GRE` (10),
   * `E_TUNNEL_TYPE_DVS` (11), `E_TUNNEL_TYPE_IP_IN_IP_TUNNELING` (12), `E_TUNNEL_TYPE_VLAN` (13).
   */
  @avp(C.AVP_TUNNEL_TYPE, { required: true })
  declare tunnelType: number | undefined;

  /**
   * Tunnel-Medium-Type (65), Enumerated, RFC 7155. Required. Values: `E_TUNNEL_MEDIUM_TYPE_IPV4` (1),
   * `E_TUNNEL_MEDIUM_TYPE_IPV6` (2), `E_TUNNEL_MEDIUM_TYPE_NSAP` (3), `E_TUNNEL_MEDIUM_TYPE_HDLC` (4),
   * `E_TUNNEL_MEDIUM_TYPE_BBN` (5), `E_TUNNEL_MEDIUM_TYPE_IEEE_802` (6), `E_TUNNEL_MEDIUM_TYPE_E_163` (7),
   * `E_TUNNEL_MEDIUM_TYPE_E_164` (8), `E_TUNNEL_MEDIUM_TYPE_F_69` (9), `E_TUNNEL_MEDIUM_TYPE_X_121` (10),
   * `E_TUNNEL_MEDIUM_TYPE_IPX` (11), `E_TUNNEL_MEDIUM_TYPE_APPLETALK_802` (12), `E_TUNNEL_MEDIUM_TYPE_DECNET4` (13),
   * `E_TUNNEL_MEDIUM_TYPE_VINES` (14), `E_TUNNEL_MEDIUM_TYPE_E_164_NSAP` (15).
   */
  @avp(C.AVP_TUNNEL_MEDIUM_TYPE, { required: true })
  declare tunnelMediumType: number | undefined;

  /** Tunnel-Client-Endpoint (66), UTF8String, RFC 7155. Required. */
  @avp(C.AVP_TUNNEL_CLIENT_ENDPOINT, { required: true })
  declare tunnelClientEndpoint: string | undefined;

  /** Tunnel-Server-Endpoint (67), UTF8String, RFC 7155. Required. */
  @avp(C.AVP_TUNNEL_SERVER_ENDPOINT, { required: true })
  declare tunnelServerEndpoint: string | undefined;

  /** Tunnel-Preference (83), Unsigned32, RFC 7155. */
  @avp(C.AVP_TUNNEL_PREFERENCE)
  declare tunnelPreference: number | undefined;

  /** Tunnel-Client-Auth-Id (90), UTF8String, RFC 7155. */
  @avp(C.AVP_TUNNEL_CLIENT_AUTH_ID)
  declare tunnelClientAuthId: string | undefined;

  /** Tunnel-Server-Auth-Id (91), UTF8String, RFC 7155. */
  @avp(C.AVP_TUNNEL_SERVER_AUTH_ID)
  declare tunnelServerAuthId: string | undefined;

  /** Tunnel-Assignment-Id (82), OctetString, RFC 7155. */
  @avp(C.AVP_TUNNEL_ASSIGNMENT_ID)
  declare tunnelAssignmentId: Buffer | undefined;

  /** Tunnel-Password (69), OctetString, RFC 7155. */
  @avp(C.AVP_TUNNEL_PASSWORD)
  declare tunnelPassword: Buffer | undefined;

  /** Tunnel-Private-Group-Id (81), OctetString, RFC 7155. */
  @avp(C.AVP_TUNNEL_PRIVATE_GROUP_ID)
  declare tunnelPrivateGroupId: Buffer | undefined;

  constructor(init?: GroupInit<Tunneling>) {
    super(init);
  }
}

/** CHAP-Auth (402): RFC 7155. */
export class ChapAuth extends AvpGroup {
  /** CHAP-Algorithm (403), Enumerated, RFC 7155. Required. Values: `E_CHAP_ALGORITHM_CHAP_WITH_MD5` (5). */
  @avp(C.AVP_CHAP_ALGORITHM, { required: true })
  declare chapAlgorithm: number | undefined;

  /** CHAP-Ident (404), OctetString, RFC 7155. Required. */
  @avp(C.AVP_CHAP_IDENT, { required: true })
  declare chapIdent: Buffer | undefined;

  /** CHAP-Response (405), OctetString, RFC 7155. */
  @avp(C.AVP_CHAP_RESPONSE)
  declare chapResponse: Buffer | undefined;

  constructor(init?: GroupInit<ChapAuth>) {
    super(init);
  }
}
