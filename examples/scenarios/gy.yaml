# A gateway's charging session:  diameter send 127.0.0.1:3868 gy.yaml --data subscribers.csv
- vars: { imsi: 001010000000001 } # unless --var or --data gives it

- &ccr
  command: CCR
  application: Gy
  serviceContextId: 32251@3gpp.org
  ccRequestType: INITIAL_REQUEST
  ccRequestNumber: next
  subscriptionId: { subscriptionIdType: END_USER_IMSI, subscriptionIdData: "${imsi}" }
  multipleServicesCreditControl: { ratingGroup: 1, requestedServiceUnit: { ccTotalOctets: 1000000 } }
  expect:
    resultCode: DIAMETER_SUCCESS
    multipleServicesCreditControl:
      ratingGroup: 1
      grantedServiceUnit: { ccTotalOctets: 1.. }
  save: { quota: multipleServicesCreditControl.0.grantedServiceUnit.ccTotalOctets }

# Twice, use up the grant and ask for more. These requests keep the first one's expect and save.
- repeat: 2
  steps:
    - pause: 20ms
    - <<: *ccr
      ccRequestType: UPDATE_REQUEST
      multipleServicesCreditControl:
        ratingGroup: 1
        requestedServiceUnit: { ccTotalOctets: 1000000 }
        usedServiceUnit: { ccTotalOctets: "${quota}" }

- <<: *ccr
  ccRequestType: TERMINATION_REQUEST
  terminationCause: DIAMETER_LOGOUT
  multipleServicesCreditControl: { ratingGroup: 1, usedServiceUnit: { ccTotalOctets: 1000 } }
  expect:
    resultCode: DIAMETER_SUCCESS
    multipleServicesCreditControl.grantedServiceUnit: absent
  save: {}
