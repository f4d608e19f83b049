# A voice call, as the gateway on Gx and the P-CSCF on Rx:  diameter send 127.0.0.1:3868 gx-rx.yaml
# The PCRF binds the two sessions by the address, so under load each round needs its own.
- vars: { imsi: 001010000000001, ip: 10.45.0.2 }

- command: CCR
  application: Gx
  session: bearer
  ccRequestType: INITIAL_REQUEST
  ccRequestNumber: next
  subscriptionId: { subscriptionIdType: END_USER_IMSI, subscriptionIdData: "${imsi}" }
  framedIpAddress: ${ip}
  calledStationId: ims
  ratType: EUTRAN
  expect: { resultCode: DIAMETER_SUCCESS }

- command: AAR
  application: Rx
  session: call
  framedIpAddress: ${ip}
  mediaComponentDescription:
    mediaComponentNumber: 1
    mediaType: AUDIO
    maxRequestedBandwidthUl: 41000
    maxRequestedBandwidthDl: 41000
  expect: { resultCode: DIAMETER_SUCCESS }

# The PCRF gives the gateway a rule for the call, before or after its AAA.
- await: RAR
  session: bearer
  application: Gx
  expect: { chargingRuleInstall.chargingRuleDefinition.qosInformation.qosClassIdentifier: QCI_1 }
  save: { rule: chargingRuleInstall.chargingRuleDefinition.chargingRuleName }

- command: STR
  application: Rx
  session: call
  terminationCause: DIAMETER_LOGOUT

- await: RAR
  session: bearer
  application: Gx
  expect: { chargingRuleRemove.chargingRuleName: "${rule}" }

- command: CCR
  application: Gx
  session: bearer
  ccRequestType: TERMINATION_REQUEST
  ccRequestNumber: next
  terminationCause: DIAMETER_LOGOUT
