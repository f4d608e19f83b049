// Generated from rfc5447.dia. Do not edit.
import { AvpGroup, type GroupInit, type PropertyInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import { MipHomeAgentHost } from "./rfc4004.js";

/** MIP6-Agent-Info (486): RFC 5447. */
export class Mip6AgentInfo extends AvpGroup {
  /** MIP-Home-Agent-Address (334), Address, RFC 4004. At most 2. */
  declare mipHomeAgentAddress: string[];
  /** MIP6-Home-Link-Prefix (125), OctetString, RFC 5447. At most 1. */
  declare mip6HomeLinkPrefix: Buffer[];

  constructor(init?: GroupInit<Mip6AgentInfo>) {
    super(init);
  }
}

export interface Mip6AgentInfo {
  /** MIP-Home-Agent-Host (348), Grouped, RFC 4004. */
  get mipHomeAgentHost(): MipHomeAgentHost | undefined;
  set mipHomeAgentHost(value: PropertyInit<MipHomeAgentHost | undefined>);
}

defineGroup(Mip6AgentInfo, {
  className: "Mip6AgentInfo",
  avps: () => readRules(`
    mipHomeAgentAddress 334 list max=2
    mipHomeAgentHost 348 group
    mip6HomeLinkPrefix 125 list max=1
  `, [MipHomeAgentHost]),
});
