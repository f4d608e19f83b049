// Generated from vendor_onem2m.dia. Do not edit.
import * as C from "../../../../constants/generated/index.js";
import { AvpGroup, type GroupInit } from "../../../group.js";
import { avp } from "../../../schema/decorators.js";

/** M2M-Information (1011, vendor 45687): oneM2M. */
export class M2mInformation extends AvpGroup {
  /** Application-Entity-ID (1001, vendor 45687), UTF8String, oneM2M. */
  @avp(C.AVP_ONEM2M_APPLICATION_ENTITY_ID, C.VENDOR_ONEM2M)
  declare applicationEntityId: string | undefined;

  /** External-ID (1005, vendor 45687), UTF8String, oneM2M. */
  @avp(C.AVP_ONEM2M_EXTERNAL_ID, C.VENDOR_ONEM2M)
  declare externalId: string | undefined;

  /** Receiver (1014, vendor 45687), UTF8String, oneM2M. */
  @avp(C.AVP_ONEM2M_RECEIVER, C.VENDOR_ONEM2M)
  declare receiver: string | undefined;

  /** Originator (1008, vendor 45687), UTF8String, oneM2M. */
  @avp(C.AVP_ONEM2M_ORIGINATOR, C.VENDOR_ONEM2M)
  declare originator: string | undefined;

  /** Hosting-CSE-ID (1007, vendor 45687), UTF8String, oneM2M. */
  @avp(C.AVP_ONEM2M_HOSTING_CSE_ID, C.VENDOR_ONEM2M)
  declare hostingCseId: string | undefined;

  /** Target-ID (1022, vendor 45687), UTF8String, oneM2M. */
  @avp(C.AVP_ONEM2M_TARGET_ID, C.VENDOR_ONEM2M)
  declare targetId: string | undefined;

  /**
   * Protocol-Type (1013, vendor 45687), Enumerated, oneM2M. Values: `E_PROTOCOL_TYPE_HTTP` (0), `E_PROTOCOL_TYPE_COAP`
   * (1), `E_PROTOCOL_TYPE_MQTT` (2).
   */
  @avp(C.AVP_ONEM2M_PROTOCOL_TYPE, C.VENDOR_ONEM2M)
  declare protocolType: number | undefined;

  /**
   * Request-Operation (1017, vendor 45687), Enumerated, oneM2M. Values: `E_REQUEST_OPERATION_CREATE` (1),
   * `E_REQUEST_OPERATION_RETRIEVE` (2), `E_REQUEST_OPERATION_UPDATE` (3), `E_REQUEST_OPERATION_DELETE` (4),
   * `E_REQUEST_OPERATION_NOTIFY` (5).
   */
  @avp(C.AVP_ONEM2M_REQUEST_OPERATION, C.VENDOR_ONEM2M)
  declare requestOperation: number | undefined;

  /** Request-Headers-Size (1016, vendor 45687), Unsigned32, oneM2M. */
  @avp(C.AVP_ONEM2M_REQUEST_HEADERS_SIZE, C.VENDOR_ONEM2M)
  declare requestHeadersSize: number | undefined;

  /** Request-Body-Size (1015, vendor 45687), Unsigned32, oneM2M. */
  @avp(C.AVP_ONEM2M_REQUEST_BODY_SIZE, C.VENDOR_ONEM2M)
  declare requestBodySize: number | undefined;

  /** Response-Headers-Size (1019, vendor 45687), Unsigned32, oneM2M. */
  @avp(C.AVP_ONEM2M_RESPONSE_HEADERS_SIZE, C.VENDOR_ONEM2M)
  declare responseHeadersSize: number | undefined;

  /** Response-Body-Size (1018, vendor 45687), Unsigned32, oneM2M. */
  @avp(C.AVP_ONEM2M_RESPONSE_BODY_SIZE, C.VENDOR_ONEM2M)
  declare responseBodySize: number | undefined;

  /**
   * Response-Status-Code (1020, vendor 45687), Enumerated, oneM2M. Values: `E_RESPONSE_STATUS_CODE_ACCEPTED` (1000),
   * `E_RESPONSE_STATUS_CODE_OK` (2000), `E_RESPONSE_STATUS_CODE_CREATED` (2001), `E_RESPONSE_STATUS_CODE_DELETED`
   * (2002) and 34 more `E_RESPONSE_STATUS_CODE_…`.
   */
  @avp(C.AVP_ONEM2M_RESPONSE_STATUS_CODE, C.VENDOR_ONEM2M)
  declare responseStatusCode: number | undefined;

  /** Rating-Group (432), Unsigned32, RFC 8506. */
  @avp(C.AVP_RATING_GROUP)
  declare ratingGroup: number | undefined;

  /** M2M-Event-Record-Timestamp (1010, vendor 45687), Time, oneM2M. */
  @avp(C.AVP_ONEM2M_M2M_EVENT_RECORD_TIMESTAMP, C.VENDOR_ONEM2M)
  declare m2mEventRecordTimestamp: Date | undefined;

  /** Control-Memory-Size (1002, vendor 45687), Unsigned32, oneM2M. */
  @avp(C.AVP_ONEM2M_CONTROL_MEMORY_SIZE, C.VENDOR_ONEM2M)
  declare controlMemorySize: number | undefined;

  /** Data-Memory-Size (1004, vendor 45687), Unsigned32, oneM2M. */
  @avp(C.AVP_ONEM2M_DATA_MEMORY_SIZE, C.VENDOR_ONEM2M)
  declare dataMemorySize: number | undefined;

  /** Access-Network-Identifier (1000, vendor 45687), Unsigned32, oneM2M. */
  @avp(C.AVP_ONEM2M_ACCESS_NETWORK_IDENTIFIER, C.VENDOR_ONEM2M)
  declare accessNetworkIdentifier: number | undefined;

  /** Occupancy (1012, vendor 45687), Unsigned32, oneM2M. */
  @avp(C.AVP_ONEM2M_OCCUPANCY, C.VENDOR_ONEM2M)
  declare occupancy: number | undefined;

  /** Group-Name (1006, vendor 45687), UTF8String, oneM2M. */
  @avp(C.AVP_ONEM2M_GROUP_NAME, C.VENDOR_ONEM2M)
  declare groupName: string | undefined;

  /** Maximum-Number-Members (1009, vendor 45687), Unsigned32, oneM2M. */
  @avp(C.AVP_ONEM2M_MAXIMUM_NUMBER_MEMBERS, C.VENDOR_ONEM2M)
  declare maximumNumberMembers: number | undefined;

  /** Current-Number-Members (1003, vendor 45687), Unsigned32, oneM2M. */
  @avp(C.AVP_ONEM2M_CURRENT_NUMBER_MEMBERS, C.VENDOR_ONEM2M)
  declare currentNumberMembers: number | undefined;

  /** Subgroup-Name (1021, vendor 45687), UTF8String, oneM2M. */
  @avp(C.AVP_ONEM2M_SUBGROUP_NAME, C.VENDOR_ONEM2M)
  declare subgroupName: string | undefined;

  /** Node-Id (2064, vendor 10415), UTF8String, TS 32.299. */
  @avp(C.AVP_TGPP_NODE_ID, C.VENDOR_TGPP)
  declare nodeId: string | undefined;

  constructor(init?: GroupInit<M2mInformation>) {
    super(init);
  }
}
