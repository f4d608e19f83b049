# An MME attaches a subscriber, and purges it:  diameter send 127.0.0.1:3868 s6a.yaml
- vars: { imsi: 001010000000001, plmn: 00101 }

- command: AIR
  session: authentication
  userName: ${imsi}
  visitedPlmnId: ${plmn}
  requestedEutranAuthenticationInfo: { numberOfRequestedVectors: 1 }
  expect:
    resultCode: DIAMETER_SUCCESS
    authenticationInfo.eUtranVector: { rand: present, xres: present, autn: present, kasme: present }

- command: ULR
  session: location
  userName: ${imsi}
  visitedPlmnId: ${plmn}
  ratType: EUTRAN
  ulrFlags: 34
  expect:
    resultCode: DIAMETER_SUCCESS
    subscriptionData.ambr: { maxRequestedBandwidthUl: 1.., maxRequestedBandwidthDl: 1.. }

- command: PUR
  application: S6a
  session: purge
  userName: ${imsi}

# A refusal passes where it is expected.
- name: unknown subscriber
  command: AIR
  session: stranger
  userName: 001019999999999
  visitedPlmnId: ${plmn}
  requestedEutranAuthenticationInfo: { numberOfRequestedVectors: 1 }
  expect:
    experimentalResult: { experimentalResultCode: DIAMETER_ERROR_USER_UNKNOWN }
    authenticationInfo: absent
