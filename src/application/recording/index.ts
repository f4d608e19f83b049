// Records a node's messages in a pcapng file for Wireshark. The bytes come from `Node.tap`, above TLS and above the
// transport's framing. So each message is one "exported PDU" that names its dissector and its two ends, and Wireshark
// reads it on any port, with no reassembly and no gaps where a filter left messages out.
export { PcapRecorder, type PcapRecorderOptions } from "./recorder.js";
