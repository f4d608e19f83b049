import { isIP, type Socket } from "node:net";
import type * as Tls from "node:tls";
import { escapeText } from "../message/text.js";
import { describe, endpointsOf } from "./addresses.js";
import { invalidOption, MAX_DELAY, milliseconds, TransportError, wrapError } from "./errors.js";
import { InputFirstTimer } from "./input-first-timer.js";
import type { TlsOptions, TlsSession } from "./transport.js";

/** Fails early, and clearly, on credentials that a server could not use. */
export function checkServerCredentials(tls: typeof Tls, options: TlsOptions): void {
  if (options.pfx === undefined && (options.key === undefined || options.cert === undefined)) {
    throw invalidOption("A TLS server needs its `key` and `cert`, or a `pfx`");
  }
  milliseconds("handshakeTimeout", options.handshakeTimeout ?? 0);
  try {
    tls.createSecureContext(options);
  } catch (error) {
    throw wrapError("ERR_DIAMETER_TRANSPORT_OPTION", "The TLS key or certificate cannot be used", error);
  }
}

/** Runs a TLS handshake over an open socket, after the output queued on it. Input buffered in it is TLS too. */
export async function handshake(
  raw: Socket,
  role: "client" | "server",
  options: TlsOptions,
  host: string,
): Promise<{ socket: Tls.TLSSocket; session: TlsSession }> {
  const { remoteAddresses, remotePort } = endpointsOf(raw);
  const seconds = options.handshakeTimeout ?? 10;
  const delay = milliseconds("handshakeTimeout", seconds);
  const pause = role === "client" ? milliseconds("inbandDelay", options.inbandDelay ?? 0.5) : 0;
  let timer: InputFirstTimer | undefined;
  const interrupted = new Promise<never>((_, reject) => {
    timer = new InputFirstTimer((pause + delay) / 1000, () => reject(new Error(`it did not finish in ${seconds} s`)));
    // The TLS socket reports the same close with a better reason, so it gets the first word.
    const closed = (): void => void setTimeout(() => reject(new Error("the connection closed")));
    raw.on("error", reject).once("end", closed).once("close", closed);
  });
  const secure = async (): Promise<{ socket: Tls.TLSSocket; session: TlsSession }> => {
    const tls = await import("node:tls");
    if (pause > 0) await new Promise((resolve) => setTimeout(resolve, pause).unref());
    if (raw.writableLength > 0) await new Promise((resolve) => raw.write("", resolve));
    if (raw.destroyed) throw new Error("the connection closed");
    // The TLS socket inherits this, and would not notice a peer that leaves during the handshake.
    raw.allowHalfOpen = false;
    const socket = await (role === "client" ? connect(tls, raw, options, host) : accept(tls, raw, options));
    return { socket, session: sessionOf(tls, socket, options) };
  };
  try {
    return await Promise.race([secure(), interrupted]);
  } catch (cause) {
    // OpenSSL's `reason` is its `message` without the source file and line. Either may quote the peer's certificate.
    const { library, reason, message } = cause as Error & { library?: string; reason?: string };
    const peer = describe(remoteAddresses, remotePort);
    const text = `The TLS handshake with ${peer} failed: ${escapeText((library && reason) ?? message)}`;
    throw new TransportError("ERR_DIAMETER_TLS_FAILED", text, { cause });
  } finally {
    timer?.cancel();
  }
}

function connect(tls: typeof Tls, raw: Socket, options: TlsOptions, host: string): Promise<Tls.TLSSocket> {
  return new Promise((resolve, reject) => {
    const socket = tls.connect({
      ...options,
      socket: raw,
      host,
      // RFC 6066 §3: a server name is never an address.
      servername: isIP(host) === 0 ? host : undefined,
      rejectUnauthorized: options.rejectUnauthorized !== false,
    });
    socket.on("error", reject).once("secureConnect", () => resolve(socket));
  });
}

function accept(tls: typeof Tls, raw: Socket, options: TlsOptions): Promise<Tls.TLSSocket> {
  return new Promise((resolve, reject) => {
    // Only a tls.Server verifies clients. One per connection also takes up credentials that were renewed in `options`.
    const server = tls.createServer({
      ...options,
      requestCert: options.requestCert !== false,
      rejectUnauthorized: options.rejectUnauthorized !== false,
      // Node would read the seconds as milliseconds; the caller keeps the time.
      handshakeTimeout: MAX_DELAY,
    });
    server.once("secureConnection", (socket) => resolve(socket.on("error", reject)));
    server.on("tlsClientError", (error, { authorizationError }) => {
      reject(authorizationError ? new Error(`its certificate was refused (${String(authorizationError)})`) : error);
    });
    server.emit("connection", raw);
  });
}

function sessionOf(tls: typeof Tls, socket: Tls.TLSSocket, options: TlsOptions): TlsSession {
  // In this order: on a client, getPeerX509Certificate takes the certificate out of the socket's chain.
  const names = socket.getPeerCertificate();
  const peerCertificate = socket.getPeerX509Certificate();
  const verified = options.rejectUnauthorized !== false && peerCertificate !== undefined;
  return {
    protocol: socket.getProtocol() ?? "",
    cipher: socket.getCipher().standardName,
    peerCertificate,
    checkIdentity(originHost) {
      if (!verified || tls.checkServerIdentity(originHost, names) === undefined) return undefined;
      const holder = peerCertificate.subjectAltName ?? peerCertificate.subject;
      const text = `The peer calls itself ${originHost}, but its certificate is for ${holder}`;
      return new TransportError("ERR_DIAMETER_CERTIFICATE_MISMATCH", escapeText(text));
    },
  };
}
