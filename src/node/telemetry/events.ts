import type { Message, ProtocolError } from "../../message/index.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import type { ShedCause } from "../overload/shedder.js";
import type { Peer } from "../peers/peer.js";

/** The events of a {@link Node}, with their arguments. */
export interface NodeEvents {
  /** A peer's first connection has become ready for requests. */
  peerUp: [peer: Peer, connection: PeerConnection];
  /** The last connection of a peer that was up has ended. `reason` is one of the `DISCONNECT_REASON_` constants. */
  peerDown: [peer: Peer, reason: number, error: Error | undefined];
  /** The peer has not answered the watchdog and has no other ready connection, so it gets no new requests. */
  peerSuspect: [peer: Peer];
  /** A suspect peer was heard from, and gets requests again. */
  peerRecovered: [peer: Peer];
  /** The peer's Origin-State-Id has changed: it has lost its sessions (RFC 6733 §8.16). */
  peerRestarted: [peer: Peer];
  /** An attempt to connect ended before the peer was up. */
  connectFailed: [peer: Peer, error: Error];
  /**
   * An incoming connection was turned away. There is no `connection` if the listener itself refused it. While no file
   * descriptor is left, it comes at most every 10 s, with the code `ERR_DIAMETER_OVERLOADED` and EMFILE as the cause.
   */
  connectionRefused: [error: Error, connection: PeerConnection | undefined];
  /** A request is served in spite of this fault, which is a known quirk or is listed in `tolerate`. */
  faultTolerated: [fault: ProtocolError, request: Message, connection: PeerConnection];
  /** The node has begun, or ceased, to answer 3004 (TOO_BUSY) because requests keep piling up. */
  shedding: [isShedding: boolean];
  /** A handler, hook or event listener threw, a handler passed `handlerTimeout`, or an answer could not be sent. */
  handlerError: [error: Error, request: Message | undefined];
}

/**
 * Watches application traffic, for metrics and tracing. The methods run on the per-message path, so they should be
 * quick. Times are in seconds.
 */
export interface TrafficObserver {
  /** A request has arrived. `answerSent` or `requestDiscarded` follows. */
  requestReceived?(request: Message, connection: PeerConnection): void;
  answerSent?(answer: Message, request: Message, connection: PeerConnection, elapsed: number): void;
  requestDiscarded?(request: Message, connection: PeerConnection): void;
  /** A request is about to get 3004 (TOO_BUSY) for lack of capacity. */
  requestShed?(request: Message, connection: PeerConnection, cause: ShedCause): void;
  /** A request has left for the first time. `answerReceived` or `requestFailed` follows. */
  requestSent?(request: Message, connection: PeerConnection): void;
  requestFailedOver?(request: Message, from: PeerConnection, to: PeerConnection): void;
  answerReceived?(answer: Message, request: Message, connection: PeerConnection, elapsed: number): void;
  requestFailed?(request: Message, error: unknown, connection: PeerConnection): void;
}

/** One observer that tells all of `observers`, and hands what they throw to `report`. */
export function combineObservers(
  observers: readonly TrafficObserver[],
  report: (error: unknown) => void,
): Required<TrafficObserver> | undefined {
  if (observers.length === 0) return undefined;
  const tell =
    (method: keyof TrafficObserver) =>
    (...details: unknown[]): void => {
      for (const observer of observers) {
        try {
          (observer[method] as ((...details: unknown[]) => void) | undefined)?.apply(observer, details);
        } catch (error) {
          report(error);
        }
      }
    };
  return {
    requestReceived: tell("requestReceived"),
    answerSent: tell("answerSent"),
    requestDiscarded: tell("requestDiscarded"),
    requestShed: tell("requestShed"),
    requestSent: tell("requestSent"),
    requestFailedOver: tell("requestFailedOver"),
    answerReceived: tell("answerReceived"),
    requestFailed: tell("requestFailed"),
  };
}
