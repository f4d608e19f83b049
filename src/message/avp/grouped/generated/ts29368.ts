// Generated from ts29368.dia. Do not edit.
import { AvpGroup, type GroupInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue, RequiredAvps } from "../../../type-marks.js";

/** Trigger-Data (3003, vendor 10415): TS 29.368. */
export class TriggerData extends AvpGroup {
  declare readonly "~required"?: RequiredAvps<"payload">;

  /** Payload (3004, vendor 10415), OctetString, TS 29.368. Required. */
  declare payload: Buffer | undefined;
  /** Priority-Indication (3006, vendor 10415), Enumerated, TS 29.368. Values: `PriorityIndication`. */
  declare priorityIndication: EnumValue<"Priority-Indication"> | undefined;
  /** Application-Port-Identifier (3010, vendor 10415), Unsigned32, TS 29.368. */
  declare applicationPortIdentifier: number | undefined;

  constructor(init?: GroupInit<TriggerData>) {
    super(init);
  }
}

defineGroup(TriggerData, {
  className: "TriggerData", oneOrMany: true,
  avps: () => readRules(`
    payload 10415:3004 required
    priorityIndication 10415:3006
    applicationPortIdentifier 10415:3010
  `),
});
