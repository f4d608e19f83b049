// A peer is another node that this one knows, connected or not.
//
//   Peer             what users see: options, connections, counters
//   PeerTable        finds a peer by name, and keeps its PeerController
//   PeerController   the peer as a whole: when to dial, how many connections to admit, which events to emit
//   MachineRunner    one for each connection; carries out the table of RFC 6733 §5.6 in peer-machine.ts
//
// A CER or CEA is judged (capabilities-exchange.ts) before it becomes an event of the machine, so the table holds only
// the RFC's rows. advertising.ts decides what this node says of itself to each peer.
export type { Capabilities, CapabilityOverrides, VendorApplication } from "./capabilities.js";
export { Peer, type PeerAlternative, type PeerOptions } from "./peer.js";
export { type DiameterUri, parseDiameterUri } from "./uri.js";
