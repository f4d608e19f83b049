// Generated from vendor_onem2m.dia. Do not edit.
import { AvpGroup, type GroupInit } from "../../../group.js";
import { readRules } from "../../../schema/bundled-tables.js";
import { defineGroup } from "../../../schema/decorators.js";
import type { EnumValue } from "../../../type-marks.js";

/** M2M-Information (1011, vendor 45687): oneM2M. */
export class M2mInformation extends AvpGroup {
  /** Application-Entity-ID (1001, vendor 45687), UTF8String, oneM2M. */
  declare applicationEntityId: string | undefined;
  /** External-ID (1005, vendor 45687), UTF8String, oneM2M. */
  declare externalId: string | undefined;
  /** Receiver (1014, vendor 45687), UTF8String, oneM2M. */
  declare receiver: string | undefined;
  /** Originator (1008, vendor 45687), UTF8String, oneM2M. */
  declare originator: string | undefined;
  /** Hosting-CSE-ID (1007, vendor 45687), UTF8String, oneM2M. */
  declare hostingCseId: string | undefined;
  /** Target-ID (1022, vendor 45687), UTF8String, oneM2M. */
  declare targetId: string | undefined;
  /** Protocol-Type (1013, vendor 45687), Enumerated, oneM2M. Values: `ProtocolType`. */
  declare protocolType: EnumValue<"Protocol-Type 45687"> | undefined;
  /** Request-Operation (1017, vendor 45687), Enumerated, oneM2M. Values: `RequestOperation`. */
  declare requestOperation: EnumValue<"Request-Operation 45687"> | undefined;
  /** Request-Headers-Size (1016, vendor 45687), Unsigned32, oneM2M. */
  declare requestHeadersSize: number | undefined;
  /** Request-Body-Size (1015, vendor 45687), Unsigned32, oneM2M. */
  declare requestBodySize: number | undefined;
  /** Response-Headers-Size (1019, vendor 45687), Unsigned32, oneM2M. */
  declare responseHeadersSize: number | undefined;
  /** Response-Body-Size (1018, vendor 45687), Unsigned32, oneM2M. */
  declare responseBodySize: number | undefined;
  /** Response-Status-Code (1020, vendor 45687), Enumerated, oneM2M. Values: `ResponseStatusCode`. */
  declare responseStatusCode: EnumValue<"Response-Status-Code 45687"> | undefined;
  /** Rating-Group (432), Unsigned32, RFC 8506. */
  declare ratingGroup: number | undefined;
  /** M2M-Event-Record-Timestamp (1010, vendor 45687), Time, oneM2M. */
  declare m2mEventRecordTimestamp: Date | undefined;
  /** Control-Memory-Size (1002, vendor 45687), Unsigned32, oneM2M. */
  declare controlMemorySize: number | undefined;
  /** Data-Memory-Size (1004, vendor 45687), Unsigned32, oneM2M. */
  declare dataMemorySize: number | undefined;
  /** Access-Network-Identifier (1000, vendor 45687), Unsigned32, oneM2M. */
  declare accessNetworkIdentifier: number | undefined;
  /** Occupancy (1012, vendor 45687), Unsigned32, oneM2M. */
  declare occupancy: number | undefined;
  /** Group-Name (1006, vendor 45687), UTF8String, oneM2M. */
  declare groupName: string | undefined;
  /** Maximum-Number-Members (1009, vendor 45687), Unsigned32, oneM2M. */
  declare maximumNumberMembers: number | undefined;
  /** Current-Number-Members (1003, vendor 45687), Unsigned32, oneM2M. */
  declare currentNumberMembers: number | undefined;
  /** Subgroup-Name (1021, vendor 45687), UTF8String, oneM2M. */
  declare subgroupName: string | undefined;
  /** Node-Id (2064, vendor 10415), UTF8String, TS 32.299. */
  declare nodeId: string | undefined;

  constructor(init?: GroupInit<M2mInformation>) {
    super(init);
  }
}

defineGroup(M2mInformation, {
  className: "M2mInformation",
  avps: () => readRules(`
    applicationEntityId 45687:1001
    externalId 45687:1005
    receiver 45687:1014
    originator 45687:1008
    hostingCseId 45687:1007
    targetId 45687:1022
    protocolType 45687:1013
    requestOperation 45687:1017
    requestHeadersSize 45687:1016
    requestBodySize 45687:1015
    responseHeadersSize 45687:1019
    responseBodySize 45687:1018
    responseStatusCode 45687:1020
    ratingGroup 432
    m2mEventRecordTimestamp 45687:1010
    controlMemorySize 45687:1002
    dataMemorySize 45687:1004
    accessNetworkIdentifier 45687:1000
    occupancy 45687:1012
    groupName 45687:1006
    maximumNumberMembers 45687:1009
    currentNumberMembers 45687:1003
    subgroupName 45687:1021
    nodeId 10415:2064
  `),
});
