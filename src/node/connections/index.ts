// One transport connection, from its first byte to its close.
//
// listen-and-dial.ts opens it, and acceptor.ts keeps an incoming one until its CER says which peer it belongs to.
// PeerConnection is what users see of it. Its Link (message-io.ts) decodes what arrives, gathers each turn's output into
// one write, and pushes back. After the CEA, an OpenConnection (message-dispatch.ts) runs the watchdog of RFC 3539 and
// hands each message to the peer's state machine or to the request path.
export { PeerConnection } from "./peer-connection.js";
