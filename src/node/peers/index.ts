export type { Capabilities, CapabilityOverrides, VendorApplication } from "./capabilities.js";
export { Peer, type PeerAlternative, type PeerOptions } from "./peer.js";
export { type DiameterUri, parseDiameterUri } from "./uri.js";
