// Generated from vendor_onem2m.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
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
  avps: () => ({
    applicationEntityId: { code: C.AVP_ONEM2M_APPLICATION_ENTITY_ID, vendorId: C.VENDOR_ONEM2M },
    externalId: { code: C.AVP_ONEM2M_EXTERNAL_ID, vendorId: C.VENDOR_ONEM2M },
    receiver: { code: C.AVP_ONEM2M_RECEIVER, vendorId: C.VENDOR_ONEM2M },
    originator: { code: C.AVP_ONEM2M_ORIGINATOR, vendorId: C.VENDOR_ONEM2M },
    hostingCseId: { code: C.AVP_ONEM2M_HOSTING_CSE_ID, vendorId: C.VENDOR_ONEM2M },
    targetId: { code: C.AVP_ONEM2M_TARGET_ID, vendorId: C.VENDOR_ONEM2M },
    protocolType: { code: C.AVP_ONEM2M_PROTOCOL_TYPE, vendorId: C.VENDOR_ONEM2M },
    requestOperation: { code: C.AVP_ONEM2M_REQUEST_OPERATION, vendorId: C.VENDOR_ONEM2M },
    requestHeadersSize: { code: C.AVP_ONEM2M_REQUEST_HEADERS_SIZE, vendorId: C.VENDOR_ONEM2M },
    requestBodySize: { code: C.AVP_ONEM2M_REQUEST_BODY_SIZE, vendorId: C.VENDOR_ONEM2M },
    responseHeadersSize: { code: C.AVP_ONEM2M_RESPONSE_HEADERS_SIZE, vendorId: C.VENDOR_ONEM2M },
    responseBodySize: { code: C.AVP_ONEM2M_RESPONSE_BODY_SIZE, vendorId: C.VENDOR_ONEM2M },
    responseStatusCode: { code: C.AVP_ONEM2M_RESPONSE_STATUS_CODE, vendorId: C.VENDOR_ONEM2M },
    ratingGroup: { code: C.AVP_RATING_GROUP },
    m2mEventRecordTimestamp: { code: C.AVP_ONEM2M_M2M_EVENT_RECORD_TIMESTAMP, vendorId: C.VENDOR_ONEM2M },
    controlMemorySize: { code: C.AVP_ONEM2M_CONTROL_MEMORY_SIZE, vendorId: C.VENDOR_ONEM2M },
    dataMemorySize: { code: C.AVP_ONEM2M_DATA_MEMORY_SIZE, vendorId: C.VENDOR_ONEM2M },
    accessNetworkIdentifier: { code: C.AVP_ONEM2M_ACCESS_NETWORK_IDENTIFIER, vendorId: C.VENDOR_ONEM2M },
    occupancy: { code: C.AVP_ONEM2M_OCCUPANCY, vendorId: C.VENDOR_ONEM2M },
    groupName: { code: C.AVP_ONEM2M_GROUP_NAME, vendorId: C.VENDOR_ONEM2M },
    maximumNumberMembers: { code: C.AVP_ONEM2M_MAXIMUM_NUMBER_MEMBERS, vendorId: C.VENDOR_ONEM2M },
    currentNumberMembers: { code: C.AVP_ONEM2M_CURRENT_NUMBER_MEMBERS, vendorId: C.VENDOR_ONEM2M },
    subgroupName: { code: C.AVP_ONEM2M_SUBGROUP_NAME, vendorId: C.VENDOR_ONEM2M },
    nodeId: { code: C.AVP_TGPP_NODE_ID, vendorId: C.VENDOR_TGPP },
  }),
});
