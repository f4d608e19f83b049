// Generated from registry.dia. Do not edit.
import { UndefinedMessage } from "../../message.js";
import { defineCommand } from "../../schema/decorators.js";

/** SIP-User-Authorization (283). It has no grammar, so its AVPs are untyped. */
export class SipUserAuthorization extends UndefinedMessage {}

defineCommand(SipUserAuthorization, {
  className: "SipUserAuthorization", code: 283, name: "SIP-User-Authorization", proxiable: true,
});

/** SIP-Server-Assignment (284). It has no grammar, so its AVPs are untyped. */
export class SipServerAssignment extends UndefinedMessage {}

defineCommand(SipServerAssignment, {
  className: "SipServerAssignment", code: 284, name: "SIP-Server-Assignment", proxiable: true,
});

/** SIP-Location-Info (285). It has no grammar, so its AVPs are untyped. */
export class SipLocationInfo extends UndefinedMessage {}

defineCommand(SipLocationInfo, { className: "SipLocationInfo", code: 285, name: "SIP-Location-Info", proxiable: true });

/** SIP-Multimedia-Auth (286). It has no grammar, so its AVPs are untyped. */
export class SipMultimediaAuth extends UndefinedMessage {}

defineCommand(SipMultimediaAuth, {
  className: "SipMultimediaAuth", code: 286, name: "SIP-Multimedia-Auth", proxiable: true,
});

/** SIP-Registration-Termination (287). It has no grammar, so its AVPs are untyped. */
export class SipRegistrationTermination extends UndefinedMessage {}

defineCommand(SipRegistrationTermination, {
  className: "SipRegistrationTermination", code: 287, name: "SIP-Registration-Termination", proxiable: true,
});

/** SIP-Push-Profile (288). It has no grammar, so its AVPs are untyped. */
export class SipPushProfile extends UndefinedMessage {}

defineCommand(SipPushProfile, { className: "SipPushProfile", code: 288, name: "SIP-Push-Profile", proxiable: true });

/** Bootstraping-Info (310). It has no grammar, so its AVPs are untyped. */
export class BootstrapingInfo extends UndefinedMessage {}

defineCommand(BootstrapingInfo, {
  className: "BootstrapingInfo", code: 310, name: "Bootstraping-Info", proxiable: true,
});

/** Message-Process (311). It has no grammar, so its AVPs are untyped. */
export class MessageProcess extends UndefinedMessage {}

defineCommand(MessageProcess, { className: "MessageProcess", code: 311, name: "Message-Process", proxiable: true });

/** GBA-Push-Info (312). It has no grammar, so its AVPs are untyped. */
export class GbaPushInfo extends UndefinedMessage {}

defineCommand(GbaPushInfo, { className: "GbaPushInfo", code: 312, name: "GBA-Push-Info", proxiable: true });

/** MIP6 (325). It has no grammar, so its AVPs are untyped. */
export class MIp6 extends UndefinedMessage {}

defineCommand(MIp6, { className: "MIp6", code: 325, name: "MIP6", proxiable: true });

/** QoS-Authorization (326). It has no grammar, so its AVPs are untyped. */
export class QoSAuthorization extends UndefinedMessage {}

defineCommand(QoSAuthorization, {
  className: "QoSAuthorization", code: 326, name: "QoS-Authorization", proxiable: true,
});

/** QoS-Install (327). It has no grammar, so its AVPs are untyped. */
export class QoSInstall extends UndefinedMessage {}

defineCommand(QoSInstall, { className: "QoSInstall", code: 327, name: "QoS-Install", proxiable: true });

/** Capabilities-Update (328). It has no grammar, so its AVPs are untyped. */
export class CapabilitiesUpdate extends UndefinedMessage {}

defineCommand(CapabilitiesUpdate, { className: "CapabilitiesUpdate", code: 328, name: "Capabilities-Update" });

/** IKEv2-SK (329). It has no grammar, so its AVPs are untyped. */
export class IKEv2SK extends UndefinedMessage {}

defineCommand(IKEv2SK, { className: "IKEv2SK", code: 329, name: "IKEv2-SK", proxiable: true });

/** NAT-Control (330). It has no grammar, so its AVPs are untyped. */
export class NATControl extends UndefinedMessage {}

defineCommand(NATControl, { className: "NATControl", code: 330, name: "NAT-Control", proxiable: true });

/** WIMAX-HRPD-SFF (8388608). It has no grammar, so its AVPs are untyped. */
export class WIMAXHRPDSFF extends UndefinedMessage {}

defineCommand(WIMAXHRPDSFF, { className: "WIMAXHRPDSFF", code: 8388608, name: "WIMAX-HRPD-SFF", proxiable: true });

/** WiMAX-Diameter-EAP (8388609). It has no grammar, so its AVPs are untyped. */
export class WiMAXDiameterEAP extends UndefinedMessage {}

defineCommand(WiMAXDiameterEAP, {
  className: "WiMAXDiameterEAP", code: 8388609, name: "WiMAX-Diameter-EAP", proxiable: true,
});

/** WiMAX-Change-of-Authorization (8388610). It has no grammar, so its AVPs are untyped. */
export class WiMAXChangeofAuthorization extends UndefinedMessage {}

defineCommand(WiMAXChangeofAuthorization, {
  className: "WiMAXChangeofAuthorization", code: 8388610, name: "WiMAX-Change-of-Authorization", proxiable: true,
});

/** WiMAX-Reauthentication (8388611). It has no grammar, so its AVPs are untyped. */
export class WiMAXReauthentication extends UndefinedMessage {}

defineCommand(WiMAXReauthentication, {
  className: "WiMAXReauthentication", code: 8388611, name: "WiMAX-Reauthentication", proxiable: true,
});

/** WiMAX-Session-Termination (8388612). It has no grammar, so its AVPs are untyped. */
export class WiMAXSessionTermination extends UndefinedMessage {}

defineCommand(WiMAXSessionTermination, {
  className: "WiMAXSessionTermination", code: 8388612, name: "WiMAX-Session-Termination", proxiable: true,
});

/** WiMAX-Abort-Session (8388613). It has no grammar, so its AVPs are untyped. */
export class WiMAXAbortSession extends UndefinedMessage {}

defineCommand(WiMAXAbortSession, {
  className: "WiMAXAbortSession", code: 8388613, name: "WiMAX-Abort-Session", proxiable: true,
});

/** WiMAX-Home-Agent-IPv4 (8388614). It has no grammar, so its AVPs are untyped. */
export class WiMAXHomeAgentIPv4 extends UndefinedMessage {}

defineCommand(WiMAXHomeAgentIPv4, {
  className: "WiMAXHomeAgentIPv4", code: 8388614, name: "WiMAX-Home-Agent-IPv4", proxiable: true,
});

/** WiMAX-Home-Agent-IPv6 (8388615). It has no grammar, so its AVPs are untyped. */
export class WiMAXHomeAgentIPv6 extends UndefinedMessage {}

defineCommand(WiMAXHomeAgentIPv6, {
  className: "WiMAXHomeAgentIPv6", code: 8388615, name: "WiMAX-Home-Agent-IPv6", proxiable: true,
});

/** WiMAX-DHCP (8388616). It has no grammar, so its AVPs are untyped. */
export class WiMAXDHCP extends UndefinedMessage {}

defineCommand(WiMAXDHCP, { className: "WiMAXDHCP", code: 8388616, name: "WiMAX-DHCP", proxiable: true });

/** WiMAX-LAA (8388617). It has no grammar, so its AVPs are untyped. */
export class WiMAXLAA extends UndefinedMessage {}

defineCommand(WiMAXLAA, { className: "WiMAXLAA", code: 8388617, name: "WiMAX-LAA", proxiable: true });

/** WiMAX-Location-Accounting (8388618). It has no grammar, so its AVPs are untyped. */
export class WiMAXLocationAccounting extends UndefinedMessage {}

defineCommand(WiMAXLocationAccounting, {
  className: "WiMAXLocationAccounting", code: 8388618, name: "WiMAX-Location-Accounting", proxiable: true,
});

/** WiMAX-Location-Measurement-Query (8388619). It has no grammar, so its AVPs are untyped. */
export class WiMAXLocationMeasurementQuery extends UndefinedMessage {}

defineCommand(WiMAXLocationMeasurementQuery, {
  className: "WiMAXLocationMeasurementQuery", code: 8388619, name: "WiMAX-Location-Measurement-Query", proxiable: true,
});

/** 3GPP-Provide-Location (8388620). It has no grammar, so its AVPs are untyped. */
export class ProvideLocation extends UndefinedMessage {}

defineCommand(ProvideLocation, {
  className: "ProvideLocation", code: 8388620, name: "3GPP-Provide-Location", proxiable: true,
});

/** 3GPP-Location-Report (8388621). It has no grammar, so its AVPs are untyped. */
export class LocationReport extends UndefinedMessage {}

defineCommand(LocationReport, {
  className: "LocationReport", code: 8388621, name: "3GPP-Location-Report", proxiable: true,
});

/** 3GPP-LCS-Routing-Info (8388622). It has no grammar, so its AVPs are untyped. */
export class LCSRoutingInfo extends UndefinedMessage {}

defineCommand(LCSRoutingInfo, {
  className: "LCSRoutingInfo", code: 8388622, name: "3GPP-LCS-Routing-Info", proxiable: true,
});

/** Notif (8388623). It has no grammar, so its AVPs are untyped. */
export class Notif extends UndefinedMessage {}

defineCommand(Notif, { className: "Notif", code: 8388623, name: "Notif", proxiable: true });

/** Msg-Interface (8388624). It has no grammar, so its AVPs are untyped. */
export class MsgInterface extends UndefinedMessage {}

defineCommand(MsgInterface, { className: "MsgInterface", code: 8388624, name: "Msg-Interface", proxiable: true });

/** Mobile-Application (8388625). It has no grammar, so its AVPs are untyped. */
export class MobileApplication extends UndefinedMessage {}

defineCommand(MobileApplication, {
  className: "MobileApplication", code: 8388625, name: "Mobile-Application", proxiable: true,
});

/** Juniper-Sync-Event (8388628). It has no grammar, so its AVPs are untyped. */
export class JuniperSyncEvent extends UndefinedMessage {}

defineCommand(JuniperSyncEvent, {
  className: "JuniperSyncEvent", code: 8388628, name: "Juniper-Sync-Event", proxiable: true,
});

/** Juniper-Session-Discovery (8388629). It has no grammar, so its AVPs are untyped. */
export class JuniperSessionDiscovery extends UndefinedMessage {}

defineCommand(JuniperSessionDiscovery, {
  className: "JuniperSessionDiscovery", code: 8388629, name: "Juniper-Session-Discovery", proxiable: true,
});

/** Query Profile (8388630). It has no grammar, so its AVPs are untyped. */
export class QueryProfile extends UndefinedMessage {}

defineCommand(QueryProfile, { className: "QueryProfile", code: 8388630, name: "Query Profile", proxiable: true });

/** Subscription-Information-Application (8388631). It has no grammar, so its AVPs are untyped. */
export class SubscriptionInformationApplication extends UndefinedMessage {}

defineCommand(SubscriptionInformationApplication, {
  className: "SubscriptionInformationApplication", code: 8388631, name: "Subscription-Information-Application",
  proxiable: true,
});

/** Distributed-Charging (8388632). It has no grammar, so its AVPs are untyped. */
export class DistributedCharging extends UndefinedMessage {}

defineCommand(DistributedCharging, {
  className: "DistributedCharging", code: 8388632, name: "Distributed-Charging", proxiable: true,
});

/** Ericsson-SL (8388633). It has no grammar, so its AVPs are untyped. */
export class EricssonSL extends UndefinedMessage {}

defineCommand(EricssonSL, { className: "EricssonSL", code: 8388633, name: "Ericsson-SL", proxiable: true });

/** Ericsson-SN (8388634). It has no grammar, so its AVPs are untyped. */
export class EricssonSN extends UndefinedMessage {}

defineCommand(EricssonSN, { className: "EricssonSN", code: 8388634, name: "Ericsson-SN", proxiable: true });

/** TDF-Session (8388637). It has no grammar, so its AVPs are untyped. */
export class TDFSession extends UndefinedMessage {}

defineCommand(TDFSession, { className: "TDFSession", code: 8388637, name: "TDF-Session", proxiable: true });

/** 3GPP-Device-Action (8388639). It has no grammar, so its AVPs are untyped. */
export class DeviceAction extends UndefinedMessage {}

defineCommand(DeviceAction, { className: "DeviceAction", code: 8388639, name: "3GPP-Device-Action", proxiable: true });

/** 3GPP-Device-Notification (8388640). It has no grammar, so its AVPs are untyped. */
export class DeviceNotification extends UndefinedMessage {}

defineCommand(DeviceNotification, {
  className: "DeviceNotification", code: 8388640, name: "3GPP-Device-Notification", proxiable: true,
});

/** 3GPP-Subscriber-Information (8388641). It has no grammar, so its AVPs are untyped. */
export class SubscriberInformation extends UndefinedMessage {}

defineCommand(SubscriberInformation, {
  className: "SubscriberInformation", code: 8388641, name: "3GPP-Subscriber-Information", proxiable: true,
});

/** 3GPP-Device-Trigger (8388643). It has no grammar, so its AVPs are untyped. */
export class DeviceTrigger extends UndefinedMessage {}

defineCommand(DeviceTrigger, {
  className: "DeviceTrigger", code: 8388643, name: "3GPP-Device-Trigger", proxiable: true,
});

/** 3GPP-Delivery-Report (8388644). It has no grammar, so its AVPs are untyped. */
export class DeliveryReport extends UndefinedMessage {}

defineCommand(DeliveryReport, {
  className: "DeliveryReport", code: 8388644, name: "3GPP-Delivery-Report", proxiable: true,
});

/** MO-Forward-Short-Message (8388645). It has no grammar, so its AVPs are untyped. */
export class MOForwardShortMessage extends UndefinedMessage {}

defineCommand(MOForwardShortMessage, {
  className: "MOForwardShortMessage", code: 8388645, name: "MO-Forward-Short-Message", proxiable: true,
});

/** MT-Forward-Short-Message (8388646). It has no grammar, so its AVPs are untyped. */
export class MTForwardShortMessage extends UndefinedMessage {}

defineCommand(MTForwardShortMessage, {
  className: "MTForwardShortMessage", code: 8388646, name: "MT-Forward-Short-Message", proxiable: true,
});

/** Send-Routing-Info-for-SM (8388647). It has no grammar, so its AVPs are untyped. */
export class SendRoutingInfoforSM extends UndefinedMessage {}

defineCommand(SendRoutingInfoforSM, {
  className: "SendRoutingInfoforSM", code: 8388647, name: "Send-Routing-Info-for-SM", proxiable: true,
});

/** Alert-Service-Centre (8388648). It has no grammar, so its AVPs are untyped. */
export class AlertServiceCentre extends UndefinedMessage {}

defineCommand(AlertServiceCentre, {
  className: "AlertServiceCentre", code: 8388648, name: "Alert-Service-Centre", proxiable: true,
});

/** Report-SM-Delivery-Status (8388649). It has no grammar, so its AVPs are untyped. */
export class ReportSMDeliveryStatus extends UndefinedMessage {}

defineCommand(ReportSMDeliveryStatus, {
  className: "ReportSMDeliveryStatus", code: 8388649, name: "Report-SM-Delivery-Status", proxiable: true,
});

/** NSN-Cancel-LocationMS (8388650). It has no grammar, so its AVPs are untyped. */
export class NSNCancelLocationMS extends UndefinedMessage {}

defineCommand(NSNCancelLocationMS, {
  className: "NSNCancelLocationMS", code: 8388650, name: "NSN-Cancel-LocationMS", proxiable: true,
});

/** NSN-User-DataMS (8388651). It has no grammar, so its AVPs are untyped. */
export class NSNUserDataMS extends UndefinedMessage {}

defineCommand(NSNUserDataMS, { className: "NSNUserDataMS", code: 8388651, name: "NSN-User-DataMS", proxiable: true });

/** NSN-Profile-UpdateMS (8388652). It has no grammar, so its AVPs are untyped. */
export class NSNProfileUpdateMS extends UndefinedMessage {}

defineCommand(NSNProfileUpdateMS, {
  className: "NSNProfileUpdateMS", code: 8388652, name: "NSN-Profile-UpdateMS", proxiable: true,
});

/** NSN-Subscribe-NotificationsMS (8388653). It has no grammar, so its AVPs are untyped. */
export class NSNSubscribeNotificationsMS extends UndefinedMessage {}

defineCommand(NSNSubscribeNotificationsMS, {
  className: "NSNSubscribeNotificationsMS", code: 8388653, name: "NSN-Subscribe-NotificationsMS", proxiable: true,
});

/** NSN-Push-NotificationMS (8388654). It has no grammar, so its AVPs are untyped. */
export class NSNPushNotificationMS extends UndefinedMessage {}

defineCommand(NSNPushNotificationMS, {
  className: "NSNPushNotificationMS", code: 8388654, name: "NSN-Push-NotificationMS", proxiable: true,
});

/** Get-Gateway (8388655). It has no grammar, so its AVPs are untyped. */
export class GetGateway extends UndefinedMessage {}

defineCommand(GetGateway, { className: "GetGateway", code: 8388655, name: "Get-Gateway", proxiable: true });

/** Trigger-Establishment (8388656). It has no grammar, so its AVPs are untyped. */
export class TriggerEstablishment extends UndefinedMessage {}

defineCommand(TriggerEstablishment, {
  className: "TriggerEstablishment", code: 8388656, name: "Trigger-Establishment", proxiable: true,
});

/** Ericsson-Binding-Data (8388657). It has no grammar, so its AVPs are untyped. */
export class EricssonBindingData extends UndefinedMessage {}

defineCommand(EricssonBindingData, {
  className: "EricssonBindingData", code: 8388657, name: "Ericsson-Binding-Data", proxiable: true,
});

/** 3GPP2 Subscriber-Information (8388658). It has no grammar, so its AVPs are untyped. */
export class Tggp2SubscriberInformation extends UndefinedMessage {}

defineCommand(Tggp2SubscriberInformation, {
  className: "Tggp2SubscriberInformation", code: 8388658, name: "3GPP2 Subscriber-Information", proxiable: true,
});

/** Verizon Session Data Recovery (8388659). It has no grammar, so its AVPs are untyped. */
export class VerizonSessionDataRecovery extends UndefinedMessage {}

defineCommand(VerizonSessionDataRecovery, {
  className: "VerizonSessionDataRecovery", code: 8388659, name: "Verizon Session Data Recovery", proxiable: true,
});

/** Nokia Core Service (8388660). It has no grammar, so its AVPs are untyped. */
export class NokiaCoreService extends UndefinedMessage {}

defineCommand(NokiaCoreService, {
  className: "NokiaCoreService", code: 8388660, name: "Nokia Core Service", proxiable: true,
});

/** Nokia Extended Command (8388661). It has no grammar, so its AVPs are untyped. */
export class NokiaExtendedCommand extends UndefinedMessage {}

defineCommand(NokiaExtendedCommand, {
  className: "NokiaExtendedCommand", code: 8388661, name: "Nokia Extended Command", proxiable: true,
});

/** GCS-Action (8388662). It has no grammar, so its AVPs are untyped. */
export class GCSAction extends UndefinedMessage {}

defineCommand(GCSAction, { className: "GCSAction", code: 8388662, name: "GCS-Action", proxiable: true });

/** GCS-Notification (8388663). It has no grammar, so its AVPs are untyped. */
export class GCSNotification extends UndefinedMessage {}

defineCommand(GCSNotification, {
  className: "GCSNotification", code: 8388663, name: "GCS-Notification", proxiable: true,
});

/** ProSe-Subscriber-Information (8388664). It has no grammar, so its AVPs are untyped. */
export class ProSeSubscriberInformation extends UndefinedMessage {}

defineCommand(ProSeSubscriberInformation, {
  className: "ProSeSubscriberInformation", code: 8388664, name: "ProSe-Subscriber-Information", proxiable: true,
});

/** Update-ProSe-Subscriber-Data (8388665). It has no grammar, so its AVPs are untyped. */
export class UpdateProSeSubscriberData extends UndefinedMessage {}

defineCommand(UpdateProSeSubscriberData, {
  className: "UpdateProSeSubscriberData", code: 8388665, name: "Update-ProSe-Subscriber-Data", proxiable: true,
});

/** ProSe-Notify (8388666). It has no grammar, so its AVPs are untyped. */
export class ProSeNotify extends UndefinedMessage {}

defineCommand(ProSeNotify, { className: "ProSeNotify", code: 8388666, name: "ProSe-Notify", proxiable: true });

/** Reset (8388667). It has no grammar, so its AVPs are untyped. */
export class ProSeReset extends UndefinedMessage {}

defineCommand(ProSeReset, { className: "ProSeReset", code: 8388667, name: "Reset", proxiable: true });

/** ProSe-Authorization (8388668). It has no grammar, so its AVPs are untyped. */
export class ProSeAuthorization extends UndefinedMessage {}

defineCommand(ProSeAuthorization, {
  className: "ProSeAuthorization", code: 8388668, name: "ProSe-Authorization", proxiable: true,
});

/** ProSe-Discovery (8388669). It has no grammar, so its AVPs are untyped. */
export class ProSeDiscovery extends UndefinedMessage {}

defineCommand(ProSeDiscovery, { className: "ProSeDiscovery", code: 8388669, name: "ProSe-Discovery", proxiable: true });

/** ProSe-Match (8388670). It has no grammar, so its AVPs are untyped. */
export class ProSeMatch extends UndefinedMessage {}

defineCommand(ProSeMatch, { className: "ProSeMatch", code: 8388670, name: "ProSe-Match", proxiable: true });

/** ProSe-Match-Report-Info (8388671). It has no grammar, so its AVPs are untyped. */
export class ProSeMatchReportInfo extends UndefinedMessage {}

defineCommand(ProSeMatchReportInfo, {
  className: "ProSeMatchReportInfo", code: 8388671, name: "ProSe-Match-Report-Info", proxiable: true,
});

/** ProSe-Proximity (8388672). It has no grammar, so its AVPs are untyped. */
export class ProSeProximity extends UndefinedMessage {}

defineCommand(ProSeProximity, { className: "ProSeProximity", code: 8388672, name: "ProSe-Proximity", proxiable: true });

/** ProSe-Location-Update (8388673). It has no grammar, so its AVPs are untyped. */
export class ProSeLocationUpdate extends UndefinedMessage {}

defineCommand(ProSeLocationUpdate, {
  className: "ProSeLocationUpdate", code: 8388673, name: "ProSe-Location-Update", proxiable: true,
});

/** ProSe-Alert (8388674). It has no grammar, so its AVPs are untyped. */
export class ProSeAlert extends UndefinedMessage {}

defineCommand(ProSeAlert, { className: "ProSeAlert", code: 8388674, name: "ProSe-Alert", proxiable: true });

/** ProSe-Cancellation (8388675). It has no grammar, so its AVPs are untyped. */
export class ProSeCancellation extends UndefinedMessage {}

defineCommand(ProSeCancellation, {
  className: "ProSeCancellation", code: 8388675, name: "ProSe-Cancellation", proxiable: true,
});

/** ProXimity-Action (8388676). It has no grammar, so its AVPs are untyped. */
export class ProXimityAction extends UndefinedMessage {}

defineCommand(ProXimityAction, {
  className: "ProXimityAction", code: 8388676, name: "ProXimity-Action", proxiable: true,
});

/** Rivada Xd DSC-Registration (8388677). It has no grammar, so its AVPs are untyped. */
export class RivadaXdDSCRegistration extends UndefinedMessage {}

defineCommand(RivadaXdDSCRegistration, {
  className: "RivadaXdDSCRegistration", code: 8388677, name: "Rivada Xd DSC-Registration", proxiable: true,
});

/** Rivada Xd Heart-Beat (8388678). It has no grammar, so its AVPs are untyped. */
export class RivadaXdHeartBeat extends UndefinedMessage {}

defineCommand(RivadaXdHeartBeat, {
  className: "RivadaXdHeartBeat", code: 8388678, name: "Rivada Xd Heart-Beat", proxiable: true,
});

/** Rivada Xd Cell-Info-Transfer (8388679). It has no grammar, so its AVPs are untyped. */
export class RivadaXdCellInfoTransfer extends UndefinedMessage {}

defineCommand(RivadaXdCellInfoTransfer, {
  className: "RivadaXdCellInfoTransfer", code: 8388679, name: "Rivada Xd Cell-Info-Transfer", proxiable: true,
});

/** Rivada Xd Cell-Info-Notification (8388680). It has no grammar, so its AVPs are untyped. */
export class RivadaXdCellInfoNotification extends UndefinedMessage {}

defineCommand(RivadaXdCellInfoNotification, {
  className: "RivadaXdCellInfoNotification", code: 8388680, name: "Rivada Xd Cell-Info-Notification", proxiable: true,
});

/** Rivada Xd Cell-Info-Modification (8388681). It has no grammar, so its AVPs are untyped. */
export class RivadaXdCellInfoModification extends UndefinedMessage {}

defineCommand(RivadaXdCellInfoModification, {
  className: "RivadaXdCellInfoModification", code: 8388681, name: "Rivada Xd Cell-Info-Modification", proxiable: true,
});

/** Rivada Xd Cell-Info-Modification-Notification (8388682). It has no grammar, so its AVPs are untyped. */
export class RivadaXdCellInfoModificationNotification extends UndefinedMessage {}

defineCommand(RivadaXdCellInfoModificationNotification, {
  className: "RivadaXdCellInfoModificationNotification", code: 8388682,
  name: "Rivada Xd Cell-Info-Modification-Notification", proxiable: true,
});

/** Rivada Xd Resource-Allocation (8388683). It has no grammar, so its AVPs are untyped. */
export class RivadaXdResourceAllocation extends UndefinedMessage {}

defineCommand(RivadaXdResourceAllocation, {
  className: "RivadaXdResourceAllocation", code: 8388683, name: "Rivada Xd Resource-Allocation", proxiable: true,
});

/** Rivada Xd Resource-Allocation-Notification (8388684). It has no grammar, so its AVPs are untyped. */
export class RivadaXdResourceAllocationNotification extends UndefinedMessage {}

defineCommand(RivadaXdResourceAllocationNotification, {
  className: "RivadaXdResourceAllocationNotification", code: 8388684,
  name: "Rivada Xd Resource-Allocation-Notification", proxiable: true,
});

/** Rivada Xd Resource-Modification (8388685). It has no grammar, so its AVPs are untyped. */
export class RivadaXdResourceModification extends UndefinedMessage {}

defineCommand(RivadaXdResourceModification, {
  className: "RivadaXdResourceModification", code: 8388685, name: "Rivada Xd Resource-Modification", proxiable: true,
});

/** Rivada Xd Resource-Modification-Notification (8388686). It has no grammar, so its AVPs are untyped. */
export class RivadaXdResourceModificationNotification extends UndefinedMessage {}

defineCommand(RivadaXdResourceModificationNotification, {
  className: "RivadaXdResourceModificationNotification", code: 8388686,
  name: "Rivada Xd Resource-Modification-Notification", proxiable: true,
});

/** Rivada Xd Resource-Hold (8388687). It has no grammar, so its AVPs are untyped. */
export class RivadaXdResourceHold extends UndefinedMessage {}

defineCommand(RivadaXdResourceHold, {
  className: "RivadaXdResourceHold", code: 8388687, name: "Rivada Xd Resource-Hold", proxiable: true,
});

/** Rivada Xd Resource-Hold-Notification (8388688). It has no grammar, so its AVPs are untyped. */
export class RivadaXdResourceHoldNotification extends UndefinedMessage {}

defineCommand(RivadaXdResourceHoldNotification, {
  className: "RivadaXdResourceHoldNotification", code: 8388688, name: "Rivada Xd Resource-Hold-Notification",
  proxiable: true,
});

/** Rivada Xd Resource-Resume (8388689). It has no grammar, so its AVPs are untyped. */
export class RivadaXdResourceResume extends UndefinedMessage {}

defineCommand(RivadaXdResourceResume, {
  className: "RivadaXdResourceResume", code: 8388689, name: "Rivada Xd Resource-Resume", proxiable: true,
});

/** Rivada Xd Resource-Resume-Notification (8388690). It has no grammar, so its AVPs are untyped. */
export class RivadaXdResourceResumeNotification extends UndefinedMessage {}

defineCommand(RivadaXdResourceResumeNotification, {
  className: "RivadaXdResourceResumeNotification", code: 8388690, name: "Rivada Xd Resource-Resume-Notification",
  proxiable: true,
});

/** Rivada Xd Resource-Usage-Update (8388691). It has no grammar, so its AVPs are untyped. */
export class RivadaXdResourceUsageUpdate extends UndefinedMessage {}

defineCommand(RivadaXdResourceUsageUpdate, {
  className: "RivadaXdResourceUsageUpdate", code: 8388691, name: "Rivada Xd Resource-Usage-Update", proxiable: true,
});

/** Rivada Xd Resource-Usage-Notification (8388692). It has no grammar, so its AVPs are untyped. */
export class RivadaXdResourceUsageNotification extends UndefinedMessage {}

defineCommand(RivadaXdResourceUsageNotification, {
  className: "RivadaXdResourceUsageNotification", code: 8388692, name: "Rivada Xd Resource-Usage-Notification",
  proxiable: true,
});

/** Rivada Xd Resource-Release (8388693). It has no grammar, so its AVPs are untyped. */
export class RivadaXdResourceRelease extends UndefinedMessage {}

defineCommand(RivadaXdResourceRelease, {
  className: "RivadaXdResourceRelease", code: 8388693, name: "Rivada Xd Resource-Release", proxiable: true,
});

/** Rivada Xd Resource-Release-Notification (8388694). It has no grammar, so its AVPs are untyped. */
export class RivadaXdResourceReleaseNotification extends UndefinedMessage {}

defineCommand(RivadaXdResourceReleaseNotification, {
  className: "RivadaXdResourceReleaseNotification", code: 8388694, name: "Rivada Xd Resource-Release-Notification",
  proxiable: true,
});

/** Rivada Xm Resource-Allocation (8388695). It has no grammar, so its AVPs are untyped. */
export class RivadaXmResourceAllocation extends UndefinedMessage {}

defineCommand(RivadaXmResourceAllocation, {
  className: "RivadaXmResourceAllocation", code: 8388695, name: "Rivada Xm Resource-Allocation", proxiable: true,
});

/** Rivada Xm Resource-Hold (8388696). It has no grammar, so its AVPs are untyped. */
export class RivadaXmResourceHold extends UndefinedMessage {}

defineCommand(RivadaXmResourceHold, {
  className: "RivadaXmResourceHold", code: 8388696, name: "Rivada Xm Resource-Hold", proxiable: true,
});

/** Rivada Xm Resource-Release (8388697). It has no grammar, so its AVPs are untyped. */
export class RivadaXmResourceRelease extends UndefinedMessage {}

defineCommand(RivadaXmResourceRelease, {
  className: "RivadaXmResourceRelease", code: 8388697, name: "Rivada Xm Resource-Release", proxiable: true,
});

/** Rivada Xm Resource-Modify (8388698). It has no grammar, so its AVPs are untyped. */
export class RivadaXmResourceModify extends UndefinedMessage {}

defineCommand(RivadaXmResourceModify, {
  className: "RivadaXmResourceModify", code: 8388698, name: "Rivada Xm Resource-Modify", proxiable: true,
});

/** Rivada Xm Resource-Allocation-Notify (8388699). It has no grammar, so its AVPs are untyped. */
export class RivadaXmResourceAllocationNotify extends UndefinedMessage {}

defineCommand(RivadaXmResourceAllocationNotify, {
  className: "RivadaXmResourceAllocationNotify", code: 8388699, name: "Rivada Xm Resource-Allocation-Notify",
  proxiable: true,
});

/** Rivada Xm Resource-Resume (8388700). It has no grammar, so its AVPs are untyped. */
export class RivadaXmResourceResume extends UndefinedMessage {}

defineCommand(RivadaXmResourceResume, {
  className: "RivadaXmResourceResume", code: 8388700, name: "Rivada Xm Resource-Resume", proxiable: true,
});

/** Rivada Xm Add-UE-Context (8388701). It has no grammar, so its AVPs are untyped. */
export class RivadaXmAddUEContext extends UndefinedMessage {}

defineCommand(RivadaXmAddUEContext, {
  className: "RivadaXmAddUEContext", code: 8388701, name: "Rivada Xm Add-UE-Context", proxiable: true,
});

/** Rivada Xm Update-UE-Context (8388702). It has no grammar, so its AVPs are untyped. */
export class RivadaXmUpdateUEContext extends UndefinedMessage {}

defineCommand(RivadaXmUpdateUEContext, {
  className: "RivadaXmUpdateUEContext", code: 8388702, name: "Rivada Xm Update-UE-Context", proxiable: true,
});

/** Rivada Xm Delete-UE-Context (8388703). It has no grammar, so its AVPs are untyped. */
export class RivadaXmDeleteUEContext extends UndefinedMessage {}

defineCommand(RivadaXmDeleteUEContext, {
  className: "RivadaXmDeleteUEContext", code: 8388703, name: "Rivada Xm Delete-UE-Context", proxiable: true,
});

/** Rivada Xm Detach-UE (8388704). It has no grammar, so its AVPs are untyped. */
export class RivadaXmDetachUE extends UndefinedMessage {}

defineCommand(RivadaXmDetachUE, {
  className: "RivadaXmDetachUE", code: 8388704, name: "Rivada Xm Detach-UE", proxiable: true,
});

/** Rivada Xm Page-UE (8388705). It has no grammar, so its AVPs are untyped. */
export class RivadaXmPageUE extends UndefinedMessage {}

defineCommand(RivadaXmPageUE, {
  className: "RivadaXmPageUE", code: 8388705, name: "Rivada Xm Page-UE", proxiable: true,
});

/** Rivada Xm Heart-Beat (8388706). It has no grammar, so its AVPs are untyped. */
export class RivadaXmHeartBeat extends UndefinedMessage {}

defineCommand(RivadaXmHeartBeat, {
  className: "RivadaXmHeartBeat", code: 8388706, name: "Rivada Xm Heart-Beat", proxiable: true,
});

/** Rivada Xa DPC-Registration (8388707). It has no grammar, so its AVPs are untyped. */
export class RivadaXaDPCRegistration extends UndefinedMessage {}

defineCommand(RivadaXaDPCRegistration, {
  className: "RivadaXaDPCRegistration", code: 8388707, name: "Rivada Xa DPC-Registration", proxiable: true,
});

/** Rivada Xa Heart-Beat (8388708). It has no grammar, so its AVPs are untyped. */
export class RivadaXaHeartBeat extends UndefinedMessage {}

defineCommand(RivadaXaHeartBeat, {
  className: "RivadaXaHeartBeat", code: 8388708, name: "Rivada Xa Heart-Beat", proxiable: true,
});

/** Rivada Xa Resource-Allocation (8388709). It has no grammar, so its AVPs are untyped. */
export class RivadaXaResourceAllocation extends UndefinedMessage {}

defineCommand(RivadaXaResourceAllocation, {
  className: "RivadaXaResourceAllocation", code: 8388709, name: "Rivada Xa Resource-Allocation", proxiable: true,
});

/** Rivada Xa Resource-Release (8388710). It has no grammar, so its AVPs are untyped. */
export class RivadaXaResourceRelease extends UndefinedMessage {}

defineCommand(RivadaXaResourceRelease, {
  className: "RivadaXaResourceRelease", code: 8388710, name: "Rivada Xa Resource-Release", proxiable: true,
});

/** Rivada Xa Resource-Release-Notification (8388711). It has no grammar, so its AVPs are untyped. */
export class RivadaXaResourceReleaseNotification extends UndefinedMessage {}

defineCommand(RivadaXaResourceReleaseNotification, {
  className: "RivadaXaResourceReleaseNotification", code: 8388711, name: "Rivada Xa Resource-Release-Notification",
  proxiable: true,
});

/** Rivada Xh User-Data (8388712). It has no grammar, so its AVPs are untyped. */
export class RivadaXhUserData extends UndefinedMessage {}

defineCommand(RivadaXhUserData, {
  className: "RivadaXhUserData", code: 8388712, name: "Rivada Xh User-Data", proxiable: true,
});

/** ProSe-Initial-Location-Information (8388713). It has no grammar, so its AVPs are untyped. */
export class ProSeInitialLocationInformation extends UndefinedMessage {}

defineCommand(ProSeInitialLocationInformation, {
  className: "ProSeInitialLocationInformation", code: 8388713, name: "ProSe-Initial-Location-Information",
  proxiable: true,
});

/** Nokia Session-Sync (8388714). It has no grammar, so its AVPs are untyped. */
export class NokiaSessionSync extends UndefinedMessage {}

defineCommand(NokiaSessionSync, {
  className: "NokiaSessionSync", code: 8388714, name: "Nokia Session-Sync", proxiable: true,
});

/** Nokia Session-Mass-Sync (8388715). It has no grammar, so its AVPs are untyped. */
export class NokiaSessionMassSync extends UndefinedMessage {}

defineCommand(NokiaSessionMassSync, {
  className: "NokiaSessionMassSync", code: 8388715, name: "Nokia Session-Mass-Sync", proxiable: true,
});

/** Nokia Fetch-Session (8388716). It has no grammar, so its AVPs are untyped. */
export class NokiaFetchSession extends UndefinedMessage {}

defineCommand(NokiaFetchSession, {
  className: "NokiaFetchSession", code: 8388716, name: "Nokia Fetch-Session", proxiable: true,
});

/** Ericsson-Trace-Report (8388717). It has no grammar, so its AVPs are untyped. */
export class EricssonTraceReport extends UndefinedMessage {}

defineCommand(EricssonTraceReport, {
  className: "EricssonTraceReport", code: 8388717, name: "Ericsson-Trace-Report", proxiable: true,
});

/** Configuration-Information (8388718). It has no grammar, so its AVPs are untyped. */
export class ConfigurationInformation extends UndefinedMessage {}

defineCommand(ConfigurationInformation, {
  className: "ConfigurationInformation", code: 8388718, name: "Configuration-Information", proxiable: true,
});

/** Reporting-Information (8388719). It has no grammar, so its AVPs are untyped. */
export class ReportingInformation extends UndefinedMessage {}

defineCommand(ReportingInformation, {
  className: "ReportingInformation", code: 8388719, name: "Reporting-Information", proxiable: true,
});

/** Non-Aggregated-RUCI-Report (8388720). It has no grammar, so its AVPs are untyped. */
export class NonAggregatedRUCIReport extends UndefinedMessage {}

defineCommand(NonAggregatedRUCIReport, {
  className: "NonAggregatedRUCIReport", code: 8388720, name: "Non-Aggregated-RUCI-Report", proxiable: true,
});

/** Aggregated-RUCI-Report (8388721). It has no grammar, so its AVPs are untyped. */
export class AggregatedRUCIReport extends UndefinedMessage {}

defineCommand(AggregatedRUCIReport, {
  className: "AggregatedRUCIReport", code: 8388721, name: "Aggregated-RUCI-Report", proxiable: true,
});

/** Modify-Uecontext (8388722). It has no grammar, so its AVPs are untyped. */
export class ModifyUecontext extends UndefinedMessage {}

defineCommand(ModifyUecontext, {
  className: "ModifyUecontext", code: 8388722, name: "Modify-Uecontext", proxiable: true,
});

/** Background-Data-Transfer (8388723). It has no grammar, so its AVPs are untyped. */
export class BackgroundDataTransfer extends UndefinedMessage {}

defineCommand(BackgroundDataTransfer, {
  className: "BackgroundDataTransfer", code: 8388723, name: "Background-Data-Transfer", proxiable: true,
});

/** Network-Status (8388724). It has no grammar, so its AVPs are untyped. */
export class NetworkStatus extends UndefinedMessage {}

defineCommand(NetworkStatus, { className: "NetworkStatus", code: 8388724, name: "Network-Status", proxiable: true });

/** Network-Status-Continuous-Report (8388725). It has no grammar, so its AVPs are untyped. */
export class NetworkStatusContinuousReport extends UndefinedMessage {}

defineCommand(NetworkStatusContinuousReport, {
  className: "NetworkStatusContinuousReport", code: 8388725, name: "Network-Status-Continuous-Report", proxiable: true,
});

/** NIDD-Information (8388726). It has no grammar, so its AVPs are untyped. */
export class NIDDInformation extends UndefinedMessage {}

defineCommand(NIDDInformation, {
  className: "NIDDInformation", code: 8388726, name: "NIDD-Information", proxiable: true,
});

/** ProXimity-Application (8388727). It has no grammar, so its AVPs are untyped. */
export class ProXimityApplication extends UndefinedMessage {}

defineCommand(ProXimityApplication, {
  className: "ProXimityApplication", code: 8388727, name: "ProXimity-Application", proxiable: true,
});

/** Data-Pull (8388728). It has no grammar, so its AVPs are untyped. */
export class DataPull extends UndefinedMessage {}

defineCommand(DataPull, { className: "DataPull", code: 8388728, name: "Data-Pull", proxiable: true });

/** Data-Update (8388729). It has no grammar, so its AVPs are untyped. */
export class DataUpdate extends UndefinedMessage {}

defineCommand(DataUpdate, { className: "DataUpdate", code: 8388729, name: "Data-Update", proxiable: true });

/** Notification-Data (8388730). It has no grammar, so its AVPs are untyped. */
export class NotificationData extends UndefinedMessage {}

defineCommand(NotificationData, {
  className: "NotificationData", code: 8388730, name: "Notification-Data", proxiable: true,
});

/** TSSF-Notification (8388731). It has no grammar, so its AVPs are untyped. */
export class TSSFNotification extends UndefinedMessage {}

defineCommand(TSSFNotification, {
  className: "TSSFNotification", code: 8388731, name: "TSSF-Notification", proxiable: true,
});

/** Connection-Management (8388732). It has no grammar, so its AVPs are untyped. */
export class ConnectionManagement extends UndefinedMessage {}

defineCommand(ConnectionManagement, {
  className: "ConnectionManagement", code: 8388732, name: "Connection-Management", proxiable: true,
});

/** MO-Data (8388733). It has no grammar, so its AVPs are untyped. */
export class MOData extends UndefinedMessage {}

defineCommand(MOData, { className: "MOData", code: 8388733, name: "MO-Data", proxiable: true });

/** MT-Data (8388734). It has no grammar, so its AVPs are untyped. */
export class MTData extends UndefinedMessage {}

defineCommand(MTData, { className: "MTData", code: 8388734, name: "MT-Data", proxiable: true });
