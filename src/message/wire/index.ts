// Bytes, and nothing of what they mean. A `Source` wraps received bytes, which never change and are shared by a message
// and its groups; its methods step from AVP to AVP by offset and allocate nothing. A `ByteWriter` is a growing buffer
// that whole batches of messages are appended to. layout.ts has the sizes and flags of RFC 6733 §3 and §4.1.
export { ConversionError } from "./conversion-error.js";
export { MessageHeader, type MessageHeaderInit } from "./header.js";
export { Packer } from "./packer.js";
export { Unpacker } from "./unpacker.js";
