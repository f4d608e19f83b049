# A ready OCS, HSS and PCRF, which the scenarios in this folder pass against:  diameter serve core.yaml
originHost: core.example.org
listen: 3868
simulate: [ocs, hss, pcrf]
subscribers: core-subscribers.csv
