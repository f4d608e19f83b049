// Generated from rfc5447.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";
import { MipHomeAgentHost } from "./rfc4004.js";

/** MIP6-Agent-Info (486): RFC 5447. */
export class Mip6AgentInfo extends AvpGroup {
  /** MIP-Home-Agent-Address (334), Address, RFC 4004. At most 2. */
  @avp(C.AVP_MIP_HOME_AGENT_ADDRESS, { list: true, max: 2 })
  declare mipHomeAgentAddress: string[];

  /** MIP-Home-Agent-Host (348), Grouped, RFC 4004. */
  @avp(C.AVP_MIP_HOME_AGENT_HOST, { group: () => MipHomeAgentHost })
  declare mipHomeAgentHost: MipHomeAgentHost | undefined;

  /** MIP6-Home-Link-Prefix (125), OctetString, RFC 5447. At most 1. */
  @avp(C.AVP_MIP6_HOME_LINK_PREFIX, { list: true, max: 1 })
  declare mip6HomeLinkPrefix: Buffer[];

  constructor(init?: GroupInit<Mip6AgentInfo>) {
    super(init);
  }
}
