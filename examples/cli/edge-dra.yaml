# yaml-language-server: $schema=serve.schema.json
#
# An edge agent, between a network's core and the carrier that brings its roaming partners.
#   openssl rand -hex 32 > hiding.key
#   diameter serve edge-dra.yaml --check --explain ulr.json --from ipx.carrier.example
#   diameter serve edge-dra.yaml
originHost: dea1.example.org
mode: relay

# A peer is trusted to be the host that it says it is. So dial them all, or admit them by "allow" or by TLS:
#   listen: { port: 5868, transport: tls, addresses: 192.0.2.1, allow: 198.51.100.0/24 }
#   tls: { cert: dea1.pem, key: dea1.key, ca: carrier-ca.pem }
listen: []
acceptUnknownPeers: false

peers:
  - { uri: "aaa://dra1.example.org:3870", addresses: 127.0.0.1 }
  - { uri: "aaa://ipx.carrier.example:3880", addresses: 127.0.0.1 }

routes:
  - { realm: example.org, peers: dra1.example.org }
  - { peers: ipx.carrier.example }

# A request from these peers must belong to a partner. Its Origin-Host must lie in its Origin-Realm, and its
# Visited-PLMN-Id must agree with that realm.
partners:
  - name: North Mobile
    peers: ipx.carrier.example
    realms: epc.mnc002.mcc001.3gppnetwork.org
    destinationRealms: example.org
    applications: S6a
    commands: [AIR, ULR, PUR, NOR, CLR, IDR, DSR]
    rateLimit: 500

  # A new partner, whose faults are only logged for now. Its realm names no PLMN, so "plmns" does.
  - name: South Telecom
    peers: ipx.carrier.example
    realms: south.example.net
    plmns: ["001-03", "001-04"]
    applications: S6a
    logOnly: true

# Partners see pseudonyms in place of the hosts under example.org. Give each edge agent the same key, and keep it.
topologyHiding:
  keyFile: hiding.key

rules:
  # A partner does not set priorities in this network, and learns no reasons from it.
  - from: ipx.carrier.example
    request: { remove: [DRMP] }
    answer: { remove: [Error-Message] }

operations: { port: 9465, metrics: false }

node:
  reconnectWait: 2
