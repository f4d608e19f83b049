// Generated from dictionaries/*.dia. Do not edit.
import { defaultDictionary } from "../../schema/dictionary.js";
import {
  AggregatedRUCIReport, AlertServiceCentre, BackgroundDataTransfer, BootstrapingInfo, CapabilitiesUpdate,
  ConfigurationInformation, ConnectionManagement, DataPull, DataUpdate, DeliveryReport, DeviceAction,
  DeviceNotification, DeviceTrigger, DistributedCharging, EricssonBindingData, EricssonSL, EricssonSN,
  EricssonTraceReport, GCSAction, GCSNotification, GbaPushInfo, GetGateway, IKEv2SK, JuniperSessionDiscovery,
  JuniperSyncEvent, LCSRoutingInfo, LocationReport, MIp6, MOData, MOForwardShortMessage, MTData, MTForwardShortMessage,
  MessageProcess, MobileApplication, ModifyUecontext, MsgInterface, NATControl, NIDDInformation, NSNCancelLocationMS,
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
  SipLocationInfoAnswer, SipLocationInfoRequest, SipMultimediaAuthAnswer, SipMultimediaAuthRequest,
  SipPushProfileAnswer, SipPushProfileRequest, SipRegistrationTerminationAnswer, SipRegistrationTerminationRequest,
  SipServerAssignmentAnswer, SipServerAssignmentRequest, SipUserAuthorizationAnswer, SipUserAuthorizationRequest,
} from "./rfc4740_sip.js";
import {
  AbortSessionAnswer, AbortSessionRequest, CapabilitiesExchangeAnswer, CapabilitiesExchangeRequest,
  DeviceWatchdogAnswer, DeviceWatchdogRequest, DisconnectPeerAnswer, DisconnectPeerRequest, ReAuthAnswer, ReAuthRequest,
  SessionTerminationAnswer, SessionTerminationRequest,
} from "./rfc6733.js";
import { AccountingAnswer, AccountingRequest } from "./rfc6733_acct.js";
import { AaAnswer, AaRequest } from "./rfc7155.js";
import { CreditControlAnswer, CreditControlRequest } from "./rfc8506.js";
import {
  GmbAaAnswer, GmbAaRequest, GmbAbortSessionAnswer, GmbAbortSessionRequest, GmbReAuthAnswer, GmbReAuthRequest,
  GmbSessionTerminationAnswer, GmbSessionTerminationRequest,
} from "./ts29061_gmb.js";
import {
  SgmbAbortSessionAnswer, SgmbAbortSessionRequest, SgmbReAuthAnswer, SgmbReAuthRequest, SgmbSessionTerminationAnswer,
  SgmbSessionTerminationRequest,
} from "./ts29061_sgmb.js";
import { ZhMultimediaAuthAnswer, ZhMultimediaAuthRequest } from "./ts29109_zh.js";
import { BootstrapingInfoAnswer, BootstrapingInfoRequest } from "./ts29109_zn.js";
import { GbaPushInfoAnswer, GbaPushInfoRequest } from "./ts29109_zpn.js";
import {
  ConnectionManagementAnswer, ConnectionManagementRequest, MODataAnswer, MODataRequest, MTDataAnswer, MTDataRequest,
  T6aConfigurationInformationAnswer, T6aConfigurationInformationRequest, T6aReportingInformationAnswer,
  T6aReportingInformationRequest,
} from "./ts29128_t6a.js";
import {
  NetworkStatusAnswer, NetworkStatusContinuousReportAnswer, NetworkStatusContinuousReportRequest, NetworkStatusRequest,
} from "./ts29153_ns.js";
import { BackgroundDataTransferAnswer, BackgroundDataTransferRequest } from "./ts29154_nt.js";
import {
  LocationReportAnswer, LocationReportRequest, ProvideLocationAnswer, ProvideLocationRequest,
} from "./ts29172_slg.js";
import { LCSRoutingInfoAnswer, LCSRoutingInfoRequest } from "./ts29173_slh.js";
import { GxCreditControlAnswer, GxCreditControlRequest, GxReAuthAnswer, GxReAuthRequest } from "./ts29212_gx.js";
import { GxxCreditControlAnswer, GxxCreditControlRequest, GxxReAuthAnswer, GxxReAuthRequest } from "./ts29212_gxx.js";
import { S15CreditControlAnswer, S15CreditControlRequest, S15ReAuthAnswer, S15ReAuthRequest } from "./ts29212_s15.js";
import {
  SdCreditControlAnswer, SdCreditControlRequest, SdReAuthAnswer, SdReAuthRequest, TDFSessionAnswer, TDFSessionRequest,
} from "./ts29212_sd.js";
import {
  StSessionTerminationAnswer, StSessionTerminationRequest, StTDFSessionAnswer, StTDFSessionRequest,
  TSSFNotificationAnswer, TSSFNotificationRequest,
} from "./ts29212_st.js";
import {
  RxAaAnswer, RxAaRequest, RxAbortSessionAnswer, RxAbortSessionRequest, RxReAuthAnswer, RxReAuthRequest,
  RxSessionTerminationAnswer, RxSessionTerminationRequest,
} from "./ts29214_rx.js";
import {
  S9CreditControlAnswer, S9CreditControlRequest, S9ReAuthAnswer, S9ReAuthRequest, TriggerEstablishmentAnswer,
  TriggerEstablishmentRequest,
} from "./ts29215_s9.js";
import {
  S9aCreditControlAnswer, S9aCreditControlRequest, S9aReAuthAnswer, S9aReAuthRequest, S9aTriggerEstablishmentAnswer,
  S9aTriggerEstablishmentRequest,
} from "./ts29215_s9a.js";
import {
  S9astarCreditControlAnswer, S9astarCreditControlRequest, S9astarReAuthAnswer, S9astarReAuthRequest,
} from "./ts29215_s9a_star.js";
import {
  AggregatedRUCIReportAnswer, AggregatedRUCIReportRequest, ModifyUecontextAnswer, ModifyUecontextRequest,
  NonAggregatedRUCIReportAnswer, NonAggregatedRUCIReportRequest,
} from "./ts29217_np.js";
import {
  SpendingLimitAnswer, SpendingLimitRequest, SpendingStatusNotificationAnswer, SpendingStatusNotificationRequest,
  SySessionTerminationAnswer, SySessionTerminationRequest,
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
  S6bAaAnswer, S6bAaRequest, S6bAbortSessionAnswer, S6bAbortSessionRequest, S6bDiameterEapAnswer, S6bDiameterEapRequest,
  S6bReAuthAnswer, S6bReAuthRequest, S6bSessionTerminationAnswer, S6bSessionTerminationRequest,
} from "./ts29273_s6b.js";
import {
  StaAaAnswer, StaAaRequest, StaAbortSessionAnswer, StaAbortSessionRequest, StaDiameterEapAnswer, StaDiameterEapRequest,
  StaReAuthAnswer, StaReAuthRequest, StaSessionTerminationAnswer, StaSessionTerminationRequest,
} from "./ts29273_sta.js";
import {
  SwmAaAnswer, SwmAaRequest, SwmAbortSessionAnswer, SwmAbortSessionRequest, SwmDiameterEapAnswer, SwmDiameterEapRequest,
  SwmReAuthAnswer, SwmReAuthRequest, SwmSessionTerminationAnswer, SwmSessionTerminationRequest,
} from "./ts29273_swm.js";
import {
  SwxMultimediaAuthAnswer, SwxMultimediaAuthRequest, SwxPushProfileAnswer, SwxPushProfileRequest,
  SwxRegistrationTerminationAnswer, SwxRegistrationTerminationRequest, SwxServerAssignmentAnswer,
  SwxServerAssignmentRequest,
} from "./ts29273_swx.js";
import {
  ProfileUpdateAnswer, ProfileUpdateRequest, PushNotificationAnswer, PushNotificationRequest,
  SubscribeNotificationsAnswer, SubscribeNotificationsRequest, UserDataAnswer, UserDataRequest,
} from "./ts29329_sh.js";
import { SubscriberInformationAnswer, SubscriberInformationRequest } from "./ts29336_s6m.js";
import {
  ConfigurationInformationAnswer, ConfigurationInformationRequest, NIDDInformationAnswer, NIDDInformationRequest,
  ReportingInformationAnswer, ReportingInformationRequest,
} from "./ts29336_s6t.js";
import {
  DeliveryReportAnswer, DeliveryReportRequest, DeviceTriggerAnswer, DeviceTriggerRequest,
} from "./ts29337_t4.js";
import {
  AlertServiceCentreAnswer, AlertServiceCentreRequest, ReportSMDeliveryStatusAnswer, ReportSMDeliveryStatusRequest,
  SendRoutingInfoforSMAnswer, SendRoutingInfoforSMRequest,
} from "./ts29338_s6c.js";
import {
  MOForwardShortMessageAnswer, MOForwardShortMessageRequest, MTForwardShortMessageAnswer, MTForwardShortMessageRequest,
} from "./ts29338_sgd.js";
import {
  Pc4aResetAnswer, Pc4aResetRequest, ProSeInitialLocationInformationAnswer, ProSeInitialLocationInformationRequest,
  ProSeNotifyAnswer, ProSeNotifyRequest, ProSeSubscriberInformationAnswer, ProSeSubscriberInformationRequest,
  UpdateProSeSubscriberDataAnswer, UpdateProSeSubscriberDataRequest,
} from "./ts29344_pc4a.js";
import {
  ProSeAlertAnswer, ProSeAlertRequest, ProSeAuthorizationAnswer, ProSeAuthorizationRequest, ProSeCancellationAnswer,
  ProSeCancellationRequest, ProSeDiscoveryAnswer, ProSeDiscoveryRequest, ProSeLocationUpdateAnswer,
  ProSeLocationUpdateRequest, ProSeMatchAnswer, ProSeMatchReportInfoAnswer, ProSeMatchReportInfoRequest,
  ProSeMatchRequest, ProSeProximityAnswer, ProSeProximityRequest,
} from "./ts29345_pc6.js";
import {
  DeviceActionAnswer, DeviceActionRequest, DeviceNotificationAnswer, DeviceNotificationRequest,
} from "./ts29368_tsp.js";
import {
  V4ProSeNotifyAnswer, V4ProSeNotifyRequest, V4ProSeSubscriberInformationAnswer, V4ProSeSubscriberInformationRequest,
  V4ResetAnswer, V4ResetRequest, V4UpdateProSeSubscriberDataAnswer, V4UpdateProSeSubscriberDataRequest,
} from "./ts29388_v4.js";
import { GCSActionAnswer, GCSActionRequest, GCSNotificationAnswer, GCSNotificationRequest } from "./ts29468_mb2c.js";

export * from "./registry.js";
export * from "./rfc6733.js";
export * from "./rfc4004.js";
export * from "./rfc7155.js";
export * from "./rfc4072.js";
export * from "./rfc4740_sip.js";
export * from "./rfc6733_acct.js";
export * from "./rfc8506.js";
export * from "./ts29061_gmb.js";
export * from "./ts29061_sgmb.js";
export * from "./ts29109_zh.js";
export * from "./ts29109_zn.js";
export * from "./ts29109_zpn.js";
export * from "./ts29128_t6a.js";
export * from "./ts29153_ns.js";
export * from "./ts29154_nt.js";
export * from "./ts29172_slg.js";
export * from "./ts29173_slh.js";
export * from "./ts29212_gx.js";
export * from "./ts29212_gxx.js";
export * from "./ts29212_s15.js";
export * from "./ts29212_sd.js";
export * from "./ts29212_st.js";
export * from "./ts29214_rx.js";
export * from "./ts29215_s9.js";
export * from "./ts29215_s9a.js";
export * from "./ts29215_s9a_star.js";
export * from "./ts29217_np.js";
export * from "./ts29219_sy.js";
export * from "./ts29229_cx.js";
export * from "./ts29272_s13.js";
export * from "./ts29272_s6a.js";
export * from "./ts29272_s7a.js";
export * from "./ts29273_s6b.js";
export * from "./ts29273_sta.js";
export * from "./ts29273_swm.js";
export * from "./ts29273_swx.js";
export * from "./ts29329_sh.js";
export * from "./ts29336_s6m.js";
export * from "./ts29336_s6t.js";
export * from "./ts29337_t4.js";
export * from "./ts29338_s6c.js";
export * from "./ts29338_sgd.js";
export * from "./ts29344_pc4a.js";
export * from "./ts29345_pc6.js";
export * from "./ts29368_tsp.js";
export * from "./ts29388_v4.js";
export * from "./ts29468_mb2c.js";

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
  SubscribeNotificationsAnswer, PushNotificationRequest, PushNotificationAnswer, GmbAaRequest, GmbAaAnswer,
  GmbSessionTerminationRequest, GmbSessionTerminationAnswer, GmbReAuthRequest, GmbReAuthAnswer, GmbAbortSessionRequest,
  GmbAbortSessionAnswer, SgmbReAuthRequest, SgmbReAuthAnswer, SgmbSessionTerminationRequest,
  SgmbSessionTerminationAnswer, SgmbAbortSessionRequest, SgmbAbortSessionAnswer, ZhMultimediaAuthRequest,
  ZhMultimediaAuthAnswer, GxCreditControlRequest, GxCreditControlAnswer, GxReAuthRequest, GxReAuthAnswer,
  GxxCreditControlRequest, GxxCreditControlAnswer, GxxReAuthRequest, GxxReAuthAnswer, S15CreditControlRequest,
  S15CreditControlAnswer, S15ReAuthRequest, S15ReAuthAnswer, SdCreditControlRequest, SdCreditControlAnswer,
  SdReAuthRequest, SdReAuthAnswer, StSessionTerminationRequest, StSessionTerminationAnswer, RxAaRequest, RxAaAnswer,
  RxReAuthRequest, RxReAuthAnswer, RxSessionTerminationRequest, RxSessionTerminationAnswer, RxAbortSessionRequest,
  RxAbortSessionAnswer, S9CreditControlRequest, S9CreditControlAnswer, S9ReAuthRequest, S9ReAuthAnswer,
  S9aCreditControlRequest, S9aCreditControlAnswer, S9aReAuthRequest, S9aReAuthAnswer, S9astarCreditControlRequest,
  S9astarCreditControlAnswer, S9astarReAuthRequest, S9astarReAuthAnswer, SySessionTerminationRequest,
  SySessionTerminationAnswer, S6bDiameterEapRequest, S6bDiameterEapAnswer, S6bAaRequest, S6bAaAnswer, S6bReAuthRequest,
  S6bReAuthAnswer, S6bAbortSessionRequest, S6bAbortSessionAnswer, S6bSessionTerminationRequest,
  S6bSessionTerminationAnswer, StaDiameterEapRequest, StaDiameterEapAnswer, StaAaRequest, StaAaAnswer, StaReAuthRequest,
  StaReAuthAnswer, StaAbortSessionRequest, StaAbortSessionAnswer, StaSessionTerminationRequest,
  StaSessionTerminationAnswer, SwmDiameterEapRequest, SwmDiameterEapAnswer, SwmAaRequest, SwmAaAnswer, SwmReAuthRequest,
  SwmReAuthAnswer, SwmAbortSessionRequest, SwmAbortSessionAnswer, SwmSessionTerminationRequest,
  SwmSessionTerminationAnswer, SwxMultimediaAuthRequest, SwxMultimediaAuthAnswer, SwxServerAssignmentRequest,
  SwxServerAssignmentAnswer, SwxRegistrationTerminationRequest, SwxRegistrationTerminationAnswer, SwxPushProfileRequest,
  SwxPushProfileAnswer, Pc4aResetRequest, Pc4aResetAnswer, V4ResetRequest, V4ResetAnswer, SipUserAuthorization,
  SipServerAssignment, SipLocationInfo, SipMultimediaAuth, SipRegistrationTermination, SipPushProfile, BootstrapingInfo,
  MessageProcess, GbaPushInfo, MIp6, QoSAuthorization, QoSInstall, CapabilitiesUpdate, IKEv2SK, NATControl,
  WIMAXHRPDSFF, WiMAXDiameterEAP, WiMAXChangeofAuthorization, WiMAXReauthentication, WiMAXSessionTermination,
  WiMAXAbortSession, WiMAXHomeAgentIPv4, WiMAXHomeAgentIPv6, WiMAXDHCP, WiMAXLAA, WiMAXLocationAccounting,
  WiMAXLocationMeasurementQuery, ProvideLocation, LocationReport, LCSRoutingInfo, Notif, MsgInterface,
  MobileApplication, JuniperSyncEvent, JuniperSessionDiscovery, QueryProfile, SubscriptionInformationApplication,
  DistributedCharging, EricssonSL, EricssonSN, TDFSession, DeviceAction, DeviceNotification, SubscriberInformation,
  DeviceTrigger, DeliveryReport, MOForwardShortMessage, MTForwardShortMessage, SendRoutingInfoforSM, AlertServiceCentre,
  ReportSMDeliveryStatus, NSNCancelLocationMS, NSNUserDataMS, NSNProfileUpdateMS, NSNSubscribeNotificationsMS,
  NSNPushNotificationMS, GetGateway, TriggerEstablishment, EricssonBindingData, Tggp2SubscriberInformation,
  VerizonSessionDataRecovery, NokiaCoreService, NokiaExtendedCommand, GCSAction, GCSNotification,
  ProSeSubscriberInformation, UpdateProSeSubscriberData, ProSeNotify, ProSeReset, ProSeAuthorization, ProSeDiscovery,
  ProSeMatch, ProSeMatchReportInfo, ProSeProximity, ProSeLocationUpdate, ProSeAlert, ProSeCancellation, ProXimityAction,
  RivadaXdDSCRegistration, RivadaXdHeartBeat, RivadaXdCellInfoTransfer, RivadaXdCellInfoNotification,
  RivadaXdCellInfoModification, RivadaXdCellInfoModificationNotification, RivadaXdResourceAllocation,
  RivadaXdResourceAllocationNotification, RivadaXdResourceModification, RivadaXdResourceModificationNotification,
  RivadaXdResourceHold, RivadaXdResourceHoldNotification, RivadaXdResourceResume, RivadaXdResourceResumeNotification,
  RivadaXdResourceUsageUpdate, RivadaXdResourceUsageNotification, RivadaXdResourceRelease,
  RivadaXdResourceReleaseNotification, RivadaXmResourceAllocation, RivadaXmResourceHold, RivadaXmResourceRelease,
  RivadaXmResourceModify, RivadaXmResourceAllocationNotify, RivadaXmResourceResume, RivadaXmAddUEContext,
  RivadaXmUpdateUEContext, RivadaXmDeleteUEContext, RivadaXmDetachUE, RivadaXmPageUE, RivadaXmHeartBeat,
  RivadaXaDPCRegistration, RivadaXaHeartBeat, RivadaXaResourceAllocation, RivadaXaResourceRelease,
  RivadaXaResourceReleaseNotification, RivadaXhUserData, ProSeInitialLocationInformation, NokiaSessionSync,
  NokiaSessionMassSync, NokiaFetchSession, EricssonTraceReport, ConfigurationInformation, ReportingInformation,
  NonAggregatedRUCIReport, AggregatedRUCIReport, ModifyUecontext, BackgroundDataTransfer, NetworkStatus,
  NetworkStatusContinuousReport, NIDDInformation, ProXimityApplication, DataPull, DataUpdate, NotificationData,
  TSSFNotification, ConnectionManagement, MOData, MTData, SipUserAuthorizationRequest, SipUserAuthorizationAnswer,
  SipServerAssignmentRequest, SipServerAssignmentAnswer, SipLocationInfoRequest, SipLocationInfoAnswer,
  SipMultimediaAuthRequest, SipMultimediaAuthAnswer, SipRegistrationTerminationRequest,
  SipRegistrationTerminationAnswer, SipPushProfileRequest, SipPushProfileAnswer, BootstrapingInfoRequest,
  BootstrapingInfoAnswer, GbaPushInfoRequest, GbaPushInfoAnswer, T6aConfigurationInformationRequest,
  T6aConfigurationInformationAnswer, T6aReportingInformationRequest, T6aReportingInformationAnswer,
  ConnectionManagementRequest, ConnectionManagementAnswer, MODataRequest, MODataAnswer, MTDataRequest, MTDataAnswer,
  NetworkStatusRequest, NetworkStatusAnswer, NetworkStatusContinuousReportRequest, NetworkStatusContinuousReportAnswer,
  BackgroundDataTransferRequest, BackgroundDataTransferAnswer, ProvideLocationRequest, ProvideLocationAnswer,
  LocationReportRequest, LocationReportAnswer, LCSRoutingInfoRequest, LCSRoutingInfoAnswer, TDFSessionRequest,
  TDFSessionAnswer, StTDFSessionRequest, StTDFSessionAnswer, TSSFNotificationRequest, TSSFNotificationAnswer,
  TriggerEstablishmentRequest, TriggerEstablishmentAnswer, S9aTriggerEstablishmentRequest,
  S9aTriggerEstablishmentAnswer, NonAggregatedRUCIReportRequest, NonAggregatedRUCIReportAnswer,
  AggregatedRUCIReportRequest, AggregatedRUCIReportAnswer, ModifyUecontextRequest, ModifyUecontextAnswer,
  SubscriberInformationRequest, SubscriberInformationAnswer, ConfigurationInformationRequest,
  ConfigurationInformationAnswer, ReportingInformationRequest, ReportingInformationAnswer, NIDDInformationRequest,
  NIDDInformationAnswer, DeviceTriggerRequest, DeviceTriggerAnswer, DeliveryReportRequest, DeliveryReportAnswer,
  SendRoutingInfoforSMRequest, SendRoutingInfoforSMAnswer, AlertServiceCentreRequest, AlertServiceCentreAnswer,
  ReportSMDeliveryStatusRequest, ReportSMDeliveryStatusAnswer, MOForwardShortMessageRequest,
  MOForwardShortMessageAnswer, MTForwardShortMessageRequest, MTForwardShortMessageAnswer,
  ProSeSubscriberInformationRequest, ProSeSubscriberInformationAnswer, UpdateProSeSubscriberDataRequest,
  UpdateProSeSubscriberDataAnswer, ProSeNotifyRequest, ProSeNotifyAnswer, ProSeInitialLocationInformationRequest,
  ProSeInitialLocationInformationAnswer, ProSeAuthorizationRequest, ProSeAuthorizationAnswer, ProSeDiscoveryRequest,
  ProSeDiscoveryAnswer, ProSeMatchRequest, ProSeMatchAnswer, ProSeMatchReportInfoRequest, ProSeMatchReportInfoAnswer,
  ProSeProximityRequest, ProSeProximityAnswer, ProSeLocationUpdateRequest, ProSeLocationUpdateAnswer, ProSeAlertRequest,
  ProSeAlertAnswer, ProSeCancellationRequest, ProSeCancellationAnswer, DeviceActionRequest, DeviceActionAnswer,
  DeviceNotificationRequest, DeviceNotificationAnswer, V4ProSeSubscriberInformationRequest,
  V4ProSeSubscriberInformationAnswer, V4UpdateProSeSubscriberDataRequest, V4UpdateProSeSubscriberDataAnswer,
  V4ProSeNotifyRequest, V4ProSeNotifyAnswer, GCSActionRequest, GCSActionAnswer, GCSNotificationRequest,
  GCSNotificationAnswer,
);
defaultDictionary.admitUnknownCommands([
  0, 1, 2, 3, 4, 5, 16777216, 16777217, 16777236, 16777238, 16777251, 16777252, 16777265, 16777302, 16777308,
]);
