# A simulated HSS for core-dra.yaml:  diameter serve hss1.yaml
originHost: hss1.example.org
listen: 3871
answers:
  - command: ULR
    answer: { ulaFlags: 1 }
