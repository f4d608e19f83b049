// Generated from dictionaries/*.dia. Do not edit.
import { defaultDictionary } from "../../schema/dictionary.js";
import {
  AggregatedRUCIReport, AlertServiceCentre, BackgroundDataTransfer, BootstrapingInfo, CapabilitiesUpdate,
  ConfigurationInformation, ConnectionManagement, DataPull, DataUpdate, DeliveryReport, DeviceAction,
  DeviceNotification, DeviceTrigger, DistributedCharging, EricssonBindingData, EricssonSL, EricssonSN,
  EricssonTraceReport, GCSAction, GCSNotification, GetGateway, IKEv2SK, JuniperSessionDiscovery, JuniperSyncEvent,
  LCSRoutingInfo, LocationReport, MIp6, MOData, MOForwardShortMessage, MTData, MTForwardShortMessage, MessageProcess,
  MobileApplication, ModifyUecontext, MsgInterface, NATControl, NIDDInformation, NSNCancelLocationMS,
  NSNProfileUpdateMS, NSNPushNotificationMS, NSNSubscribeNotificationsMS, NSNUserDataMS, NetworkStatus,
  NetworkStatusContinuousReport, NokiaCoreService, NokiaExtendedCommand, NokiaFetchSession, NokiaSessionMassSync,
  NokiaSessionSync, NonAggregatedRUCIReport, Notif, NotificationData, ProSeAlert, ProSeAuthorization, ProSeCancellation,
  ProSeDiscovery, ProSeInitialLocationInformation, ProSeLocationUpdate, ProSeMatch, ProSeMatchReportInfo, ProSeNotify,
  ProSeProximity, ProSeReset, ProSeSubscriberInformation, ProXimityAction, ProXimityApplication, ProvideLocation,
  QoSAuthorization, QoSInstall, QueryProfile, ReportSMDeliveryStatus, ReportingInformation, RivadaXaDPCRegistration,
  RivadaXaHeartBeat, RivadaXaResourceAllocation, RivadaXaResourceRelease, RivadaXaResourceReleaseNotification,
  RivadaXdCellInfoModification, RivadaXdCellInfoModificationNotification, RivadaXdCellInfoNotification,
  RivadaXdCellInfoTransfer, RivadaXdDSCRegistration, RivadaXdHeartBeat, RivadaXdResourceAllocation,
  RivadaXdResourceAllocationNotification, RivadaXdResourceHold, RivadaXdResourceHoldNotification,
  RivadaXdResourceModification, RivadaXdResourceModificationNotification, RivadaXdResourceRelease,
  RivadaXdResourceReleaseNotification, RivadaXdResourceResume, RivadaXdResourceResumeNotification,
  RivadaXdResourceUsageNotification, RivadaXdResourceUsageUpdate, RivadaXhUserData, RivadaXmAddUEContext,
  RivadaXmDeleteUEContext, RivadaXmDetachUE, RivadaXmHeartBeat, RivadaXmPageUE, RivadaXmResourceAllocation,
  RivadaXmResourceAllocationNotify, RivadaXmResourceHold, RivadaXmResourceModify, RivadaXmResourceRelease,
  RivadaXmResourceResume, RivadaXmUpdateUEContext, SendRoutingInfoforSM, SipLocationInfo, SipMultimediaAuth,
  SipPushProfile, SipRegistrationTermination, SipServerAssignment, SipUserAuthorization, SubscriberInformation,
  SubscriptionInformationApplication, TDFSession, TSSFNotification, Tggp2SubscriberInformation, TriggerEstablishment,
  UpdateProSeSubscriberData, VerizonSessionDataRecovery, WIMAXHRPDSFF, WiMAXAbortSession, WiMAXChangeofAuthorization,
  WiMAXDHCP, WiMAXDiameterEAP, WiMAXHomeAgentIPv4, WiMAXHomeAgentIPv6, WiMAXLAA, WiMAXLocationAccounting,
  WiMAXLocationMeasurementQuery, WiMAXReauthentication, WiMAXSessionTermination,
} from "./registry.js";
import { AaMobileNodeAnswer, AaMobileNodeRequest, HomeAgentMipAnswer, HomeAgentMipRequest } from "./rfc4004.js";
import { DiameterEapAnswer, DiameterEapRequest } from "./rfc4072.js";
import {
  AbortSessionAnswer, AbortSessionRequest, CapabilitiesExchangeAnswer, CapabilitiesExchangeRequest,
  DeviceWatchdogAnswer, DeviceWatchdogRequest, DisconnectPeerAnswer, DisconnectPeerRequest, ReAuthAnswer, ReAuthRequest,
  SessionTerminationAnswer, SessionTerminationRequest,
} from "./rfc6733.js";
import { AccountingAnswer, AccountingRequest } from "./rfc6733_acct.js";
import { AaAnswer, AaRequest } from "./rfc7155.js";
import { CreditControlAnswer, CreditControlRequest } from "./rfc8506.js";
import { GxCreditControlAnswer, GxCreditControlRequest, GxReAuthAnswer, GxReAuthRequest } from "./ts29212_gx.js";
import {
  RxAaAnswer, RxAaRequest, RxAbortSessionAnswer, RxAbortSessionRequest, RxReAuthAnswer, RxReAuthRequest,
  RxSessionTerminationAnswer, RxSessionTerminationRequest,
} from "./ts29214_rx.js";
import {
  SpendingLimitAnswer, SpendingLimitRequest, SpendingStatusNotificationAnswer, SpendingStatusNotificationRequest,
} from "./ts29219_sy.js";
import {
  LocationInfoAnswer, LocationInfoRequest, MultimediaAuthAnswer, MultimediaAuthRequest, PushProfileAnswer,
  PushProfileRequest, RegistrationTerminationAnswer, RegistrationTerminationRequest, ServerAssignmentAnswer,
  ServerAssignmentRequest, UserAuthorizationAnswer, UserAuthorizationRequest,
} from "./ts29229_cx.js";
import { MeIdentityCheckAnswer, MeIdentityCheckRequest } from "./ts29272_s13.js";
import {
  AuthenticationInformationAnswer, AuthenticationInformationRequest, CancelLocationAnswer, CancelLocationRequest,
  DeleteSubscriberDataAnswer, DeleteSubscriberDataRequest, InsertSubscriberDataAnswer, InsertSubscriberDataRequest,
  NotifyAnswer, NotifyRequest, PurgeUeAnswer, PurgeUeRequest, ResetAnswer, ResetRequest, UpdateLocationAnswer,
  UpdateLocationRequest,
} from "./ts29272_s6a.js";
import {
  CancelVcsgLocationAnswer, CancelVcsgLocationRequest, UpdateVcsgLocationAnswer, UpdateVcsgLocationRequest,
} from "./ts29272_s7a.js";
import {
  SwxMultimediaAuthAnswer, SwxMultimediaAuthRequest, SwxPushProfileAnswer, SwxPushProfileRequest,
  SwxRegistrationTerminationAnswer, SwxRegistrationTerminationRequest, SwxServerAssignmentAnswer,
  SwxServerAssignmentRequest,
} from "./ts29273_swx.js";
import {
  ProfileUpdateAnswer, ProfileUpdateRequest, PushNotificationAnswer, PushNotificationRequest,
  SubscribeNotificationsAnswer, SubscribeNotificationsRequest, UserDataAnswer, UserDataRequest,
} from "./ts29329_sh.js";

export * from "./registry.js";
export * from "./rfc6733.js";
export * from "./rfc4004.js";
export * from "./rfc7155.js";
export * from "./rfc4072.js";
export * from "./rfc6733_acct.js";
export * from "./rfc8506.js";
export * from "./ts29212_gx.js";
export * from "./ts29214_rx.js";
export * from "./ts29219_sy.js";
export * from "./ts29229_cx.js";
export * from "./ts29272_s13.js";
export * from "./ts29272_s6a.js";
export * from "./ts29272_s7a.js";
export * from "./ts29273_swx.js";
export * from "./ts29329_sh.js";

defaultDictionary.registerCommand(
  CapabilitiesExchangeRequest, CapabilitiesExchangeAnswer, ReAuthRequest, ReAuthAnswer, AbortSessionRequest,
  AbortSessionAnswer, SessionTerminationRequest, SessionTerminationAnswer, DeviceWatchdogRequest, DeviceWatchdogAnswer,
  DisconnectPeerRequest, DisconnectPeerAnswer, AaMobileNodeRequest, AaMobileNodeAnswer, HomeAgentMipRequest,
  HomeAgentMipAnswer, AaRequest, AaAnswer, DiameterEapRequest, DiameterEapAnswer, AccountingRequest, AccountingAnswer,
  CreditControlRequest, CreditControlAnswer, SpendingLimitRequest, SpendingLimitAnswer,
  SpendingStatusNotificationRequest, SpendingStatusNotificationAnswer, UserAuthorizationRequest,
  UserAuthorizationAnswer, ServerAssignmentRequest, ServerAssignmentAnswer, LocationInfoRequest, LocationInfoAnswer,
  MultimediaAuthRequest, MultimediaAuthAnswer, RegistrationTerminationRequest, RegistrationTerminationAnswer,
  PushProfileRequest, PushProfileAnswer, MeIdentityCheckRequest, MeIdentityCheckAnswer, UpdateLocationRequest,
  UpdateLocationAnswer, CancelLocationRequest, CancelLocationAnswer, AuthenticationInformationRequest,
  AuthenticationInformationAnswer, InsertSubscriberDataRequest, InsertSubscriberDataAnswer, DeleteSubscriberDataRequest,
  DeleteSubscriberDataAnswer, PurgeUeRequest, PurgeUeAnswer, ResetRequest, ResetAnswer, NotifyRequest, NotifyAnswer,
  UpdateVcsgLocationRequest, UpdateVcsgLocationAnswer, CancelVcsgLocationRequest, CancelVcsgLocationAnswer,
  UserDataRequest, UserDataAnswer, ProfileUpdateRequest, ProfileUpdateAnswer, SubscribeNotificationsRequest,
  SubscribeNotificationsAnswer, PushNotificationRequest, PushNotificationAnswer, GxCreditControlRequest,
  GxCreditControlAnswer, GxReAuthRequest, GxReAuthAnswer, RxAaRequest, RxAaAnswer, RxReAuthRequest, RxReAuthAnswer,
  RxSessionTerminationRequest, RxSessionTerminationAnswer, RxAbortSessionRequest, RxAbortSessionAnswer,
  SwxMultimediaAuthRequest, SwxMultimediaAuthAnswer, SwxServerAssignmentRequest, SwxServerAssignmentAnswer,
  SwxRegistrationTerminationRequest, SwxRegistrationTerminationAnswer, SwxPushProfileRequest, SwxPushProfileAnswer,
  SipUserAuthorization, SipServerAssignment, SipLocationInfo, SipMultimediaAuth, SipRegistrationTermination,
  SipPushProfile, BootstrapingInfo, MessageProcess, MIp6, QoSAuthorization, QoSInstall, CapabilitiesUpdate, IKEv2SK,
  NATControl, WIMAXHRPDSFF, WiMAXDiameterEAP, WiMAXChangeofAuthorization, WiMAXReauthentication,
  WiMAXSessionTermination, WiMAXAbortSession, WiMAXHomeAgentIPv4, WiMAXHomeAgentIPv6, WiMAXDHCP, WiMAXLAA,
  WiMAXLocationAccounting, WiMAXLocationMeasurementQuery, ProvideLocation, LocationReport, LCSRoutingInfo, Notif,
  MsgInterface, MobileApplication, JuniperSyncEvent, JuniperSessionDiscovery, QueryProfile,
  SubscriptionInformationApplication, DistributedCharging, EricssonSL, EricssonSN, TDFSession, DeviceAction,
  DeviceNotification, SubscriberInformation, DeviceTrigger, DeliveryReport, MOForwardShortMessage,
  MTForwardShortMessage, SendRoutingInfoforSM, AlertServiceCentre, ReportSMDeliveryStatus, NSNCancelLocationMS,
  NSNUserDataMS, NSNProfileUpdateMS, NSNSubscribeNotificationsMS, NSNPushNotificationMS, GetGateway,
  TriggerEstablishment, EricssonBindingData, Tggp2SubscriberInformation, VerizonSessionDataRecovery, NokiaCoreService,
  NokiaExtendedCommand, GCSAction, GCSNotification, ProSeSubscriberInformation, UpdateProSeSubscriberData, ProSeNotify,
  ProSeReset, ProSeAuthorization, ProSeDiscovery, ProSeMatch, ProSeMatchReportInfo, ProSeProximity, ProSeLocationUpdate,
  ProSeAlert, ProSeCancellation, ProXimityAction, RivadaXdDSCRegistration, RivadaXdHeartBeat, RivadaXdCellInfoTransfer,
  RivadaXdCellInfoNotification, RivadaXdCellInfoModification, RivadaXdCellInfoModificationNotification,
  RivadaXdResourceAllocation, RivadaXdResourceAllocationNotification, RivadaXdResourceModification,
  RivadaXdResourceModificationNotification, RivadaXdResourceHold, RivadaXdResourceHoldNotification,
  RivadaXdResourceResume, RivadaXdResourceResumeNotification, RivadaXdResourceUsageUpdate,
  RivadaXdResourceUsageNotification, RivadaXdResourceRelease, RivadaXdResourceReleaseNotification,
  RivadaXmResourceAllocation, RivadaXmResourceHold, RivadaXmResourceRelease, RivadaXmResourceModify,
  RivadaXmResourceAllocationNotify, RivadaXmResourceResume, RivadaXmAddUEContext, RivadaXmUpdateUEContext,
  RivadaXmDeleteUEContext, RivadaXmDetachUE, RivadaXmPageUE, RivadaXmHeartBeat, RivadaXaDPCRegistration,
  RivadaXaHeartBeat, RivadaXaResourceAllocation, RivadaXaResourceRelease, RivadaXaResourceReleaseNotification,
  RivadaXhUserData, ProSeInitialLocationInformation, NokiaSessionSync, NokiaSessionMassSync, NokiaFetchSession,
  EricssonTraceReport, ConfigurationInformation, ReportingInformation, NonAggregatedRUCIReport, AggregatedRUCIReport,
  ModifyUecontext, BackgroundDataTransfer, NetworkStatus, NetworkStatusContinuousReport, NIDDInformation,
  ProXimityApplication, DataPull, DataUpdate, NotificationData, TSSFNotification, ConnectionManagement, MOData, MTData,
);
