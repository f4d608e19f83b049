/**
 * TCP, TLS, SCTP and in-memory transports, and the parts for one of your own.
 * @module ts-diameter/transport
 */
// A Transport listens and dials, and hands out Connections, which carry whole messages as bytes and decode nothing.
// Every bundled one is a StreamConnection over some duplex stream: that cuts the stream into messages (framer.ts),
// pushes back in both directions, and bounds the close. TLS replaces the stream under an open TCP connection, so
// `aaas://` and in-band TLS share one handshake. SCTP opens its descriptor through libc, and has Node read and write it.
export { allowList, type AllowRule } from "./allow-list.js";
export { TransportError, type TransportErrorCode } from "./errors.js";
export { type MemoryEndpoint, type MemoryLink, MemoryNetwork, type MemoryNetworkOptions } from "./memory/network.js";
export type { SctpOptions } from "./sctp/options.js";
export { SctpTransport } from "./sctp/transport.js";
export { type Endpoints, StreamConnection } from "./stream-connection.js";
export { TcpTransport } from "./tcp.js";
export { TlsTransport } from "./tls.js";
export type {
  Connection,
  ConnectOptions,
  FramingLimits,
  Listener,
  ListenOptions,
  Receiver,
  TlsOptions,
  TlsSession,
  Transport,
} from "./transport.js";
