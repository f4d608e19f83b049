import type { X509Certificate } from "node:crypto";
import type { SecureContextOptions } from "node:tls";

/** A way of carrying Diameter messages: TCP, TLS, SCTP, memory, or one's own. */
export interface Transport {
  /** A short name for logs and statistics, such as `"tcp"`. */
  readonly name: string;
  /** Binds every address of `options`, or none if one fails, and hands each new connection to its `onConnection`. */
  listen(options: ListenOptions): Promise<Listener>;
  /** Dials a peer. There is no time limit other than `options.signal`. */
  connect(options: ConnectOptions): Promise<Connection>;
}

/** Where to listen, and whom to tell. */
export interface ListenOptions {
  /** The local addresses; all of them when empty. */
  addresses: readonly string[];
  /** 0 takes a port that is free on all the addresses. */
  port: number;
  /** Asked about the peer's address before any byte is read; `false` drops the connection. */
  admit?: ((address: string) => boolean) | undefined;
  /** Takes a new connection, which delivers nothing until its `start` is called. */
  onConnection: (connection: Connection) => void;
  /** Told of a connection that was refused or failed its handshake. The listener goes on. */
  onError?: ((error: Error) => void) | undefined;
}

/** A bound port. */
export interface Listener {
  readonly addresses: readonly string[];
  readonly port: number;
  /** Stops accepting. Connections already handed out stay open, and are not waited for. */
  close(): Promise<void>;
}

/** Whom to dial. */
export interface ConnectOptions {
  /** The peer's name, which its certificate must bear. It is resolved when there are no `addresses`. */
  host: string;
  /** The peer's addresses. TCP tries each in turn; SCTP uses all in one association. */
  addresses?: readonly string[] | undefined;
  /** The port on which the peer listens. */
  port: number;
  /** Addresses to dial from; the system chooses when there is none of the peer's address family. */
  localAddresses?: readonly string[] | undefined;
  /** The port to dial from; the system chooses without one. */
  localPort?: number | undefined;
  /** Gives up the attempt, rejecting with the signal's reason. It has no effect on an open connection. */
  signal?: AbortSignal | undefined;
}

/** Takes what happens on a connection. No method is called from within a call to the connection, and none may throw. */
export interface Receiver {
  /** One whole message, of 20 bytes or more. Its bytes never change afterwards, so they may be kept without a copy. */
  onFrame(buffer: Buffer, start: number, end: number): void;
  /** Follows each run of `onFrame` calls: the moment to send their answers in one write. */
  onBatchEnd(): void;
  /** @internal Asked at the end of the input. If true, the connection stays open until after the next `resume`. */
  putsOffEnd?(): boolean;
  /** The queued output has gone, after a `write` that returned `false`. */
  onDrain(): void;
  /** The last call, made once. There is no error when either side closed in good order. */
  onClose(error?: Error): void;
}

/** Limits on input. Breaking one closes the connection with a `TransportError`. */
export interface FramingLimits {
  /** The longest message in bytes, judged from its header. Default 1 MiB. */
  maxMessageSize?: number | undefined;
  /** Seconds for which a partial message may go without a new byte, time spent paused aside; 0 for ever. Default 30. */
  fragmentTimeout?: number | undefined;
}

/** An open link to one peer. */
export interface Connection {
  /** This end's addresses: one for TCP, perhaps several for SCTP. They stay readable after the close. */
  readonly localAddresses: readonly string[];
  readonly localPort: number;
  /** The peer's addresses, the primary one first. */
  readonly remoteAddresses: readonly string[];
  readonly remotePort: number;
  /** The longest message that `write` can carry, if there is a limit. The caller must refuse longer ones. */
  readonly maxSendSize?: number | undefined;
  /** Bytes written but not yet taken by the system. */
  readonly queuedBytes: number;
  /** Present once the connection is under TLS. */
  readonly tls?: TlsSession | undefined;

  /** Starts delivering to `receiver`, which misses nothing that happened before, a close included. Called once. */
  start(receiver: Receiver, limits?: FramingLimits): void;
  /**
   * Sends one or more whole messages laid end to end, which must not change afterwards. Returns `false` when output
   * is backing up; `onDrain` or `onClose` then follows. Never throws: once closing, it drops the bytes.
   */
  write(messages: Buffer): boolean;
  /** Stops delivery at once, even between the frames of one read, and pushes back on the peer. */
  pause(): void;
  /** Undoes `pause`. */
  resume(): void;
  /** Stops delivery, sends what is queued and closes, giving up after `timeout` seconds. Resolves after `onClose`. */
  close(timeout: number): Promise<void>;
  /** Closes at once, dropping queued output. `onClose` gets `error`. */
  destroy(error?: Error): void;
  /**
   * Turns to TLS in-band, as the client if this end dialled. Call it within the `onFrame` of the CER or CEA, or while
   * paused since then. Earlier writes leave in clear text and later ones under TLS; all input behind that frame goes to
   * the handshake. A failure rejects and closes the connection. Absent where the transport cannot do it.
   */
  startTls?(options: TlsOptions, host: string): Promise<void>;
}

/** Credentials and trust: the options of Node's `tls.createSecureContext` (`key`, `cert`, `ca`…), and these. */
export interface TlsOptions extends SecureContextOptions {
  /** `false` lets clients connect without a certificate, and so under any Origin-Host (RFC 6733 §13.1). Default `true`. */
  requestCert?: boolean | undefined;
  /** `false` accepts any certificate under any name, which is fit only for a lab. Default `true`. */
  rejectUnauthorized?: boolean | undefined;
  /** Seconds allowed for the handshake. Default 10. */
  handshakeTimeout?: number | undefined;
  /**
   * Seconds for which a client waits after the CEA before an in-band handshake. An Erlang/OTP server that is greeted
   * before it is ready finishes the handshake, but never reads again. Default 0.5.
   */
  inbandDelay?: number | undefined;
  /** Handshakes that a TLS listener runs at once; the oldest is dropped to make room. Default 1,024. */
  maxHandshakes?: number | undefined;
}

/** What a TLS handshake established. */
export interface TlsSession {
  /** Such as `"TLSv1.3"`. */
  readonly protocol: string;
  readonly cipher: string;
  /** Absent on a server that does not ask for one. */
  readonly peerCertificate: X509Certificate | undefined;
  /** The reason why the peer may not call itself `originHost`, if its certificate was verified and lacks that name. */
  checkIdentity(originHost: string): Error | undefined;
}
