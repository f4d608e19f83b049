# One peer that the scenarios in this folder pass against:  diameter serve lab.yaml
originHost: lab.example.org
listen: 3868
applications: [Gy, Gx, Rx, S6a]
handler: pcrf.mjs

answers:
  - { command: CCR, application: Gy, when: { ccRequestType: TERMINATION_REQUEST } }
  - command: CCR
    application: Gy
    answer:
      multipleServicesCreditControl: { ratingGroup: 1, grantedServiceUnit: { ccTotalOctets: 1000000 } }

  - command: AIR
    application: S6a
    when: { userName: 001019999999999 }
    answer:
      experimentalResult: { experimentalResultCode: DIAMETER_ERROR_USER_UNKNOWN }
      resultCode: null
  - command: AIR
    application: S6a
    answer:
      authenticationInfo:
        eUtranVector: # of the right sizes, but no SIM would accept it
          rand: { hex: "00000000000000000000000000000001" }
          xres: { hex: "0000000000000002" }
          autn: { hex: "00000000000000000000000000000003" }
          kasme: { hex: "0000000000000000000000000000000000000000000000000000000000000004" }
  - command: ULR
    application: S6a
    answer:
      subscriptionData: { ambr: { maxRequestedBandwidthUl: 50000000, maxRequestedBandwidthDl: 100000000 } }
  - { command: PUR, application: S6a }
