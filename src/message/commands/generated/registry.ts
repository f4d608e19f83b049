// Generated from registry.dia. Do not edit.
import { UndefinedMessage } from "../../message.js";
import { command } from "../../schema/decorators.js";

/** SIP-User-Authorization (283). It has no grammar, so its AVPs are untyped. */
@command({ code: 283, name: "SIP-User-Authorization" })
export class SipUserAuthorization extends UndefinedMessage {}

/** SIP-Server-Assignment (284). It has no grammar, so its AVPs are untyped. */
@command({ code: 284, name: "SIP-Server-Assignment" })
export class SipServerAssignment extends UndefinedMessage {}

/** SIP-Location-Info (285). It has no grammar, so its AVPs are untyped. */
@command({ code: 285, name: "SIP-Location-Info" })
export class SipLocationInfo extends UndefinedMessage {}

/** SIP-Multimedia-Auth (286). It has no grammar, so its AVPs are untyped. */
@command({ code: 286, name: "SIP-Multimedia-Auth" })
export class SipMultimediaAuth extends UndefinedMessage {}

/** SIP-Registration-Termination (287). It has no grammar, so its AVPs are untyped. */
@command({ code: 287, name: "SIP-Registration-Termination" })
export class SipRegistrationTermination extends UndefinedMessage {}

/** SIP-Push-Profile (288). It has no grammar, so its AVPs are untyped. */
@command({ code: 288, name: "SIP-Push-Profile" })
export class SipPushProfile extends UndefinedMessage {}

/** Bootstraping-Info (310). It has no grammar, so its AVPs are untyped. */
@command({ code: 310, name: "Bootstraping-Info" })
export class BootstrapingInfo extends UndefinedMessage {}

/** Message-Process (311). It has no grammar, so its AVPs are untyped. */
@command({ code: 311, name: "Message-Process" })
export class MessageProcess extends UndefinedMessage {}

/** MIP6 (325). It has no grammar, so its AVPs are untyped. */
@command({ code: 325, name: "MIP6" })
export class MIp6 extends UndefinedMessage {}

/** QoS-Authorization (326). It has no grammar, so its AVPs are untyped. */
@command({ code: 326, name: "QoS-Authorization" })
export class QoSAuthorization extends UndefinedMessage {}

/** QoS-Install (327). It has no grammar, so its AVPs are untyped. */
@command({ code: 327, name: "QoS-Install" })
export class QoSInstall extends UndefinedMessage {}

/** Capabilities-Update (328). It has no grammar, so its AVPs are untyped. */
@command({ code: 328, name: "Capabilities-Update" })
export class CapabilitiesUpdate extends UndefinedMessage {}

/** IKEv2-SK (329). It has no grammar, so its AVPs are untyped. */
@command({ code: 329, name: "IKEv2-SK" })
export class IKEv2SK extends UndefinedMessage {}

/** NAT-Control (330). It has no grammar, so its AVPs are untyped. */
@command({ code: 330, name: "NAT-Control" })
export class NATControl extends UndefinedMessage {}

/** WIMAX-HRPD-SFF (8388608). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388608, name: "WIMAX-HRPD-SFF" })
export class WIMAXHRPDSFF extends UndefinedMessage {}

/** WiMAX-Diameter-EAP (8388609). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388609, name: "WiMAX-Diameter-EAP" })
export class WiMAXDiameterEAP extends UndefinedMessage {}

/** WiMAX-Change-of-Authorization (8388610). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388610, name: "WiMAX-Change-of-Authorization" })
export class WiMAXChangeofAuthorization extends UndefinedMessage {}

/** WiMAX-Reauthentication (8388611). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388611, name: "WiMAX-Reauthentication" })
export class WiMAXReauthentication extends UndefinedMessage {}

/** WiMAX-Session-Termination (8388612). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388612, name: "WiMAX-Session-Termination" })
export class WiMAXSessionTermination extends UndefinedMessage {}

/** WiMAX-Abort-Session (8388613). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388613, name: "WiMAX-Abort-Session" })
export class WiMAXAbortSession extends UndefinedMessage {}

/** WiMAX-Home-Agent-IPv4 (8388614). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388614, name: "WiMAX-Home-Agent-IPv4" })
export class WiMAXHomeAgentIPv4 extends UndefinedMessage {}

/** WiMAX-Home-Agent-IPv6 (8388615). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388615, name: "WiMAX-Home-Agent-IPv6" })
export class WiMAXHomeAgentIPv6 extends UndefinedMessage {}

/** WiMAX-DHCP (8388616). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388616, name: "WiMAX-DHCP" })
export class WiMAXDHCP extends UndefinedMessage {}

/** WiMAX-LAA (8388617). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388617, name: "WiMAX-LAA" })
export class WiMAXLAA extends UndefinedMessage {}

/** WiMAX-Location-Accounting (8388618). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388618, name: "WiMAX-Location-Accounting" })
export class WiMAXLocationAccounting extends UndefinedMessage {}

/** WiMAX-Location-Measurement-Query (8388619). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388619, name: "WiMAX-Location-Measurement-Query" })
export class WiMAXLocationMeasurementQuery extends UndefinedMessage {}

/** 3GPP-Provide-Location (8388620). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388620, name: "3GPP-Provide-Location" })
export class ProvideLocation extends UndefinedMessage {}

/** 3GPP-Location-Report (8388621). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388621, name: "3GPP-Location-Report" })
export class LocationReport extends UndefinedMessage {}

/** 3GPP-LCS-Routing-Info (8388622). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388622, name: "3GPP-LCS-Routing-Info" })
export class LCSRoutingInfo extends UndefinedMessage {}

/** Notif (8388623). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388623, name: "Notif" })
export class Notif extends UndefinedMessage {}

/** Msg-Interface (8388624). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388624, name: "Msg-Interface" })
export class MsgInterface extends UndefinedMessage {}

/** Mobile-Application (8388625). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388625, name: "Mobile-Application" })
export class MobileApplication extends UndefinedMessage {}

/** Juniper-Sync-Event (8388628). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388628, name: "Juniper-Sync-Event" })
export class JuniperSyncEvent extends UndefinedMessage {}

/** Juniper-Session-Discovery (8388629). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388629, name: "Juniper-Session-Discovery" })
export class JuniperSessionDiscovery extends UndefinedMessage {}

/** Query Profile (8388630). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388630, name: "Query Profile" })
export class QueryProfile extends UndefinedMessage {}

/** Subscription-Information-Application (8388631). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388631, name: "Subscription-Information-Application" })
export class SubscriptionInformationApplication extends UndefinedMessage {}

/** Distributed-Charging (8388632). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388632, name: "Distributed-Charging" })
export class DistributedCharging extends UndefinedMessage {}

/** Ericsson-SL (8388633). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388633, name: "Ericsson-SL" })
export class EricssonSL extends UndefinedMessage {}

/** Ericsson-SN (8388634). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388634, name: "Ericsson-SN" })
export class EricssonSN extends UndefinedMessage {}

/** TDF-Session (8388637). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388637, name: "TDF-Session" })
export class TDFSession extends UndefinedMessage {}

/** 3GPP-Device-Action (8388639). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388639, name: "3GPP-Device-Action" })
export class DeviceAction extends UndefinedMessage {}

/** 3GPP-Device-Notification (8388640). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388640, name: "3GPP-Device-Notification" })
export class DeviceNotification extends UndefinedMessage {}

/** 3GPP-Subscriber-Information (8388641). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388641, name: "3GPP-Subscriber-Information" })
export class SubscriberInformation extends UndefinedMessage {}

/** 3GPP-Device-Trigger (8388643). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388643, name: "3GPP-Device-Trigger" })
export class DeviceTrigger extends UndefinedMessage {}

/** 3GPP-Delivery-Report (8388644). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388644, name: "3GPP-Delivery-Report" })
export class DeliveryReport extends UndefinedMessage {}

/** MO-Forward-Short-Message (8388645). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388645, name: "MO-Forward-Short-Message" })
export class MOForwardShortMessage extends UndefinedMessage {}

/** MT-Forward-Short-Message (8388646). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388646, name: "MT-Forward-Short-Message" })
export class MTForwardShortMessage extends UndefinedMessage {}

/** Send-Routing-Info-for-SM (8388647). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388647, name: "Send-Routing-Info-for-SM" })
export class SendRoutingInfoforSM extends UndefinedMessage {}

/** Alert-Service-Centre (8388648). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388648, name: "Alert-Service-Centre" })
export class AlertServiceCentre extends UndefinedMessage {}

/** Report-SM-Delivery-Status (8388649). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388649, name: "Report-SM-Delivery-Status" })
export class ReportSMDeliveryStatus extends UndefinedMessage {}

/** NSN-Cancel-LocationMS (8388650). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388650, name: "NSN-Cancel-LocationMS" })
export class NSNCancelLocationMS extends UndefinedMessage {}

/** NSN-User-DataMS (8388651). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388651, name: "NSN-User-DataMS" })
export class NSNUserDataMS extends UndefinedMessage {}

/** NSN-Profile-UpdateMS (8388652). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388652, name: "NSN-Profile-UpdateMS" })
export class NSNProfileUpdateMS extends UndefinedMessage {}

/** NSN-Subscribe-NotificationsMS (8388653). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388653, name: "NSN-Subscribe-NotificationsMS" })
export class NSNSubscribeNotificationsMS extends UndefinedMessage {}

/** NSN-Push-NotificationMS (8388654). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388654, name: "NSN-Push-NotificationMS" })
export class NSNPushNotificationMS extends UndefinedMessage {}

/** Get-Gateway (8388655). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388655, name: "Get-Gateway" })
export class GetGateway extends UndefinedMessage {}

/** Trigger-Establishment (8388656). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388656, name: "Trigger-Establishment" })
export class TriggerEstablishment extends UndefinedMessage {}

/** Ericsson-Binding-Data (8388657). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388657, name: "Ericsson-Binding-Data" })
export class EricssonBindingData extends UndefinedMessage {}

/** 3GPP2 Subscriber-Information (8388658). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388658, name: "3GPP2 Subscriber-Information" })
export class Tggp2SubscriberInformation extends UndefinedMessage {}

/** Verizon Session Data Recovery (8388659). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388659, name: "Verizon Session Data Recovery" })
export class VerizonSessionDataRecovery extends UndefinedMessage {}

/** Nokia Core Service (8388660). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388660, name: "Nokia Core Service" })
export class NokiaCoreService extends UndefinedMessage {}

/** Nokia Extended Command (8388661). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388661, name: "Nokia Extended Command" })
export class NokiaExtendedCommand extends UndefinedMessage {}

/** GCS-Action (8388662). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388662, name: "GCS-Action" })
export class GCSAction extends UndefinedMessage {}

/** GCS-Notification (8388663). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388663, name: "GCS-Notification" })
export class GCSNotification extends UndefinedMessage {}

/** ProSe-Subscriber-Information (8388664). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388664, name: "ProSe-Subscriber-Information" })
export class ProSeSubscriberInformation extends UndefinedMessage {}

/** Update-ProSe-Subscriber-Data (8388665). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388665, name: "Update-ProSe-Subscriber-Data" })
export class UpdateProSeSubscriberData extends UndefinedMessage {}

/** ProSe-Notify (8388666). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388666, name: "ProSe-Notify" })
export class ProSeNotify extends UndefinedMessage {}

/** Reset (8388667). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388667, name: "Reset" })
export class ProSeReset extends UndefinedMessage {}

/** ProSe-Authorization (8388668). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388668, name: "ProSe-Authorization" })
export class ProSeAuthorization extends UndefinedMessage {}

/** ProSe-Discovery (8388669). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388669, name: "ProSe-Discovery" })
export class ProSeDiscovery extends UndefinedMessage {}

/** ProSe-Match (8388670). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388670, name: "ProSe-Match" })
export class ProSeMatch extends UndefinedMessage {}

/** ProSe-Match-Report-Info (8388671). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388671, name: "ProSe-Match-Report-Info" })
export class ProSeMatchReportInfo extends UndefinedMessage {}

/** ProSe-Proximity (8388672). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388672, name: "ProSe-Proximity" })
export class ProSeProximity extends UndefinedMessage {}

/** ProSe-Location-Update (8388673). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388673, name: "ProSe-Location-Update" })
export class ProSeLocationUpdate extends UndefinedMessage {}

/** ProSe-Alert (8388674). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388674, name: "ProSe-Alert" })
export class ProSeAlert extends UndefinedMessage {}

/** ProSe-Cancellation (8388675). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388675, name: "ProSe-Cancellation" })
export class ProSeCancellation extends UndefinedMessage {}

/** ProXimity-Action (8388676). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388676, name: "ProXimity-Action" })
export class ProXimityAction extends UndefinedMessage {}

/** Rivada Xd DSC-Registration (8388677). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388677, name: "Rivada Xd DSC-Registration" })
export class RivadaXdDSCRegistration extends UndefinedMessage {}

/** Rivada Xd Heart-Beat (8388678). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388678, name: "Rivada Xd Heart-Beat" })
export class RivadaXdHeartBeat extends UndefinedMessage {}

/** Rivada Xd Cell-Info-Transfer (8388679). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388679, name: "Rivada Xd Cell-Info-Transfer" })
export class RivadaXdCellInfoTransfer extends UndefinedMessage {}

/** Rivada Xd Cell-Info-Notification (8388680). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388680, name: "Rivada Xd Cell-Info-Notification" })
export class RivadaXdCellInfoNotification extends UndefinedMessage {}

/** Rivada Xd Cell-Info-Modification (8388681). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388681, name: "Rivada Xd Cell-Info-Modification" })
export class RivadaXdCellInfoModification extends UndefinedMessage {}

/** Rivada Xd Cell-Info-Modification-Notification (8388682). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388682, name: "Rivada Xd Cell-Info-Modification-Notification" })
export class RivadaXdCellInfoModificationNotification extends UndefinedMessage {}

/** Rivada Xd Resource-Allocation (8388683). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388683, name: "Rivada Xd Resource-Allocation" })
export class RivadaXdResourceAllocation extends UndefinedMessage {}

/** Rivada Xd Resource-Allocation-Notification (8388684). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388684, name: "Rivada Xd Resource-Allocation-Notification" })
export class RivadaXdResourceAllocationNotification extends UndefinedMessage {}

/** Rivada Xd Resource-Modification (8388685). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388685, name: "Rivada Xd Resource-Modification" })
export class RivadaXdResourceModification extends UndefinedMessage {}

/** Rivada Xd Resource-Modification-Notification (8388686). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388686, name: "Rivada Xd Resource-Modification-Notification" })
export class RivadaXdResourceModificationNotification extends UndefinedMessage {}

/** Rivada Xd Resource-Hold (8388687). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388687, name: "Rivada Xd Resource-Hold" })
export class RivadaXdResourceHold extends UndefinedMessage {}

/** Rivada Xd Resource-Hold-Notification (8388688). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388688, name: "Rivada Xd Resource-Hold-Notification" })
export class RivadaXdResourceHoldNotification extends UndefinedMessage {}

/** Rivada Xd Resource-Resume (8388689). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388689, name: "Rivada Xd Resource-Resume" })
export class RivadaXdResourceResume extends UndefinedMessage {}

/** Rivada Xd Resource-Resume-Notification (8388690). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388690, name: "Rivada Xd Resource-Resume-Notification" })
export class RivadaXdResourceResumeNotification extends UndefinedMessage {}

/** Rivada Xd Resource-Usage-Update (8388691). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388691, name: "Rivada Xd Resource-Usage-Update" })
export class RivadaXdResourceUsageUpdate extends UndefinedMessage {}

/** Rivada Xd Resource-Usage-Notification (8388692). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388692, name: "Rivada Xd Resource-Usage-Notification" })
export class RivadaXdResourceUsageNotification extends UndefinedMessage {}

/** Rivada Xd Resource-Release (8388693). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388693, name: "Rivada Xd Resource-Release" })
export class RivadaXdResourceRelease extends UndefinedMessage {}

/** Rivada Xd Resource-Release-Notification (8388694). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388694, name: "Rivada Xd Resource-Release-Notification" })
export class RivadaXdResourceReleaseNotification extends UndefinedMessage {}

/** Rivada Xm Resource-Allocation (8388695). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388695, name: "Rivada Xm Resource-Allocation" })
export class RivadaXmResourceAllocation extends UndefinedMessage {}

/** Rivada Xm Resource-Hold (8388696). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388696, name: "Rivada Xm Resource-Hold" })
export class RivadaXmResourceHold extends UndefinedMessage {}

/** Rivada Xm Resource-Release (8388697). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388697, name: "Rivada Xm Resource-Release" })
export class RivadaXmResourceRelease extends UndefinedMessage {}

/** Rivada Xm Resource-Modify (8388698). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388698, name: "Rivada Xm Resource-Modify" })
export class RivadaXmResourceModify extends UndefinedMessage {}

/** Rivada Xm Resource-Allocation-Notify (8388699). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388699, name: "Rivada Xm Resource-Allocation-Notify" })
export class RivadaXmResourceAllocationNotify extends UndefinedMessage {}

/** Rivada Xm Resource-Resume (8388700). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388700, name: "Rivada Xm Resource-Resume" })
export class RivadaXmResourceResume extends UndefinedMessage {}

/** Rivada Xm Add-UE-Context (8388701). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388701, name: "Rivada Xm Add-UE-Context" })
export class RivadaXmAddUEContext extends UndefinedMessage {}

/** Rivada Xm Update-UE-Context (8388702). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388702, name: "Rivada Xm Update-UE-Context" })
export class RivadaXmUpdateUEContext extends UndefinedMessage {}

/** Rivada Xm Delete-UE-Context (8388703). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388703, name: "Rivada Xm Delete-UE-Context" })
export class RivadaXmDeleteUEContext extends UndefinedMessage {}

/** Rivada Xm Detach-UE (8388704). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388704, name: "Rivada Xm Detach-UE" })
export class RivadaXmDetachUE extends UndefinedMessage {}

/** Rivada Xm Page-UE (8388705). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388705, name: "Rivada Xm Page-UE" })
export class RivadaXmPageUE extends UndefinedMessage {}

/** Rivada Xm Heart-Beat (8388706). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388706, name: "Rivada Xm Heart-Beat" })
export class RivadaXmHeartBeat extends UndefinedMessage {}

/** Rivada Xa DPC-Registration (8388707). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388707, name: "Rivada Xa DPC-Registration" })
export class RivadaXaDPCRegistration extends UndefinedMessage {}

/** Rivada Xa Heart-Beat (8388708). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388708, name: "Rivada Xa Heart-Beat" })
export class RivadaXaHeartBeat extends UndefinedMessage {}

/** Rivada Xa Resource-Allocation (8388709). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388709, name: "Rivada Xa Resource-Allocation" })
export class RivadaXaResourceAllocation extends UndefinedMessage {}

/** Rivada Xa Resource-Release (8388710). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388710, name: "Rivada Xa Resource-Release" })
export class RivadaXaResourceRelease extends UndefinedMessage {}

/** Rivada Xa Resource-Release-Notification (8388711). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388711, name: "Rivada Xa Resource-Release-Notification" })
export class RivadaXaResourceReleaseNotification extends UndefinedMessage {}

/** Rivada Xh User-Data (8388712). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388712, name: "Rivada Xh User-Data" })
export class RivadaXhUserData extends UndefinedMessage {}

/** ProSe-Initial-Location-Information (8388713). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388713, name: "ProSe-Initial-Location-Information" })
export class ProSeInitialLocationInformation extends UndefinedMessage {}

/** Nokia Session-Sync (8388714). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388714, name: "Nokia Session-Sync" })
export class NokiaSessionSync extends UndefinedMessage {}

/** Nokia Session-Mass-Sync (8388715). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388715, name: "Nokia Session-Mass-Sync" })
export class NokiaSessionMassSync extends UndefinedMessage {}

/** Nokia Fetch-Session (8388716). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388716, name: "Nokia Fetch-Session" })
export class NokiaFetchSession extends UndefinedMessage {}

/** Ericsson-Trace-Report (8388717). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388717, name: "Ericsson-Trace-Report" })
export class EricssonTraceReport extends UndefinedMessage {}

/** Configuration-Information (8388718). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388718, name: "Configuration-Information" })
export class ConfigurationInformation extends UndefinedMessage {}

/** Reporting-Information (8388719). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388719, name: "Reporting-Information" })
export class ReportingInformation extends UndefinedMessage {}

/** Non-Aggregated-RUCI-Report (8388720). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388720, name: "Non-Aggregated-RUCI-Report" })
export class NonAggregatedRUCIReport extends UndefinedMessage {}

/** Aggregated-RUCI-Report (8388721). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388721, name: "Aggregated-RUCI-Report" })
export class AggregatedRUCIReport extends UndefinedMessage {}

/** Modify-Uecontext (8388722). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388722, name: "Modify-Uecontext" })
export class ModifyUecontext extends UndefinedMessage {}

/** Background-Data-Transfer (8388723). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388723, name: "Background-Data-Transfer" })
export class BackgroundDataTransfer extends UndefinedMessage {}

/** Network-Status (8388724). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388724, name: "Network-Status" })
export class NetworkStatus extends UndefinedMessage {}

/** Network-Status-Continuous-Report (8388725). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388725, name: "Network-Status-Continuous-Report" })
export class NetworkStatusContinuousReport extends UndefinedMessage {}

/** NIDD-Information (8388726). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388726, name: "NIDD-Information" })
export class NIDDInformation extends UndefinedMessage {}

/** ProXimity-Application (8388727). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388727, name: "ProXimity-Application" })
export class ProXimityApplication extends UndefinedMessage {}

/** Data-Pull (8388728). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388728, name: "Data-Pull" })
export class DataPull extends UndefinedMessage {}

/** Data-Update (8388729). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388729, name: "Data-Update" })
export class DataUpdate extends UndefinedMessage {}

/** Notification-Data (8388730). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388730, name: "Notification-Data" })
export class NotificationData extends UndefinedMessage {}

/** TSSF-Notification (8388731). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388731, name: "TSSF-Notification" })
export class TSSFNotification extends UndefinedMessage {}

/** Connection-Management (8388732). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388732, name: "Connection-Management" })
export class ConnectionManagement extends UndefinedMessage {}

/** MO-Data (8388733). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388733, name: "MO-Data" })
export class MOData extends UndefinedMessage {}

/** MT-Data (8388734). It has no grammar, so its AVPs are untyped. */
@command({ code: 8388734, name: "MT-Data" })
export class MTData extends UndefinedMessage {}
