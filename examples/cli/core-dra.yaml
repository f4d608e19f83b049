# yaml-language-server: $schema=serve.schema.json
#
# A routing agent in the core of a mobile network, before two HSSs and two PCRFs.
#   diameter serve core-dra.yaml --check --explain ulr.json   # what would happen to this request?
#   diameter serve core-dra.yaml                              # run it; kill -HUP reloads this file
originHost: dra1.example.org
mode: relay

# On loopback any host may connect. On another address, list the clients among the peers with "dial: false".
listen: { port: 3870, addresses: 127.0.0.1 }

# Without "addresses", a peer's name is looked up before each dial.
peers:
  - { uri: "aaa://hss1.example.org:3871", addresses: 127.0.0.1 }
  - { uri: "aaa://hss2.example.org:3872", addresses: 127.0.0.1 }
  - { uri: "aaa://pcrf1.example.org:3873", addresses: 127.0.0.1 }
  - { uri: "aaa://pcrf2.example.org:3874", addresses: 127.0.0.1 }

routes:
  # Each row names the HSS of a prefix or a range, and the narrowest that holds the subscriber wins.
  - { application: [S6a, Cx, Sh], subscribers: subscribers.csv }

  # The rest of the home network goes to hss1, and to hss2 when that is down or too busy.
  - application: [S6a, Cx, Sh]
    imsi: "00101"
    peers: [hss1.example.org, { peer: hss2.example.org, priority: 1 }]
    retryOn: [DIAMETER_TOO_BUSY]

  # Emergency sessions have a PCRF of their own. Of the routes that match, the first wins.
  - { application: Gx, when: { calledStationId: sos }, binding: policy, peers: pcrf2.example.org }

  # An Rx request goes to the PCRF that has the subscriber's Gx session.
  - { application: [Gx, Rx], binding: policy, peers: [pcrf1.example.org, pcrf2.example.org] }

# Each rule that matches applies. All other bytes pass untouched.
rules:
  # The realm had another name once, and some clients still use it.
  - realm: old.example.org
    request: { set: { destinationRealm: example.org } }

  # One server does not know DRMP, and its Error-Message is of no use to clients.
  - to: hss2.example.org
    request: { remove: [DRMP] }
    answer: { remove: [Error-Message] }

  - { imsi: "001019999999999", reject: DIAMETER_AUTHORIZATION_REJECTED }

# Two agents with the same store share their sessions and bindings. It needs the package ioredis.
# store: redis://127.0.0.1:6379

# Add this and reload, to record one subscriber's transactions for Wireshark.
# trace: { file: trace.pcapng, imsi: "001010000000001", maxBytes: 10MB }

# The status page is at http://127.0.0.1:9464/. With prom-client installed, "metrics: true" adds /metrics.
operations: { port: 9464, metrics: false }

node:
  reconnectWait: 2
