/** What a server remembers of a session. */
export interface ServerSession<State> {
  readonly sessionId: string;
  /** The Origin-Host and Origin-Realm of the request that was last saved. */
  readonly clientHost: string;
  readonly clientRealm: string;
  readonly state: State;
}

/**
 * Why a session has ended without a last request from its client. The last two come only for sessions of `track`: the
 * client has answered an ASR, or refused a RAR.
 */
export type SessionEndReason = "timeout" | "clientRestart" | "abort" | "reAuthRefused";

/** The options of {@link ServerSessions}. */
export interface ServerSessionsOptions<State = undefined> {
  /** The seconds after its last `save` at which a session is forgotten (RFC 8506's Tcc). Default 86,400. */
  ttl?: number | undefined;
  /**
   * Is given each session that has ended without a last request, after its removal from the store. With a shared store,
   * only the server that last saved the session calls it: at most once, and not at all if that server has gone. Up to
   * 64 calls run at once. An error goes to the node's `handlerError` event, and the call is not repeated.
   *
   * While the node is stopped or the store fails, the removal is tried again every 5 s, for up to an hour past `ttl`. A
   * step of the system clock does not move an expiry.
   */
  onExpire?: ((session: ServerSession<State>, reason: SessionEndReason) => unknown) | undefined;
  /**
   * Ends the sessions that this server has saved for a client when that client shows a higher Origin-State-Id, in its
   * capabilities exchange or in a request that is saved (RFC 6733 §8.6). Default false.
   */
  endOnClientRestart?: boolean | undefined;
  /**
   * With `onExpire` or `endOnClientRestart`, the sessions that this server watches. Saving one more is a StoreError,
   * which is answered with 3004 (TOO_BUSY). Default 1,000,000.
   */
  maxSessions?: number | undefined;
}
