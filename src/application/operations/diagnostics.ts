import { channel } from "node:diagnostics_channel";
import type { Message } from "../../message/index.js";
import type { PeerConnection } from "../../node/connections/peer-connection.js";
import type { Node } from "../../node/node.js";

/** What the channels of {@link publishDiagnostics} carry. */
export interface DiagnosticsEvent {
  readonly node: Node;
  /** The same object in all the events of one request, so it can key a WeakMap. In a relay, in both directions. */
  readonly request: Message;
  readonly connection: PeerConnection;
  /** On `…:answer`. */
  readonly answer?: Message;
  /** On `…:answer`: the seconds since the request. */
  readonly elapsed?: number;
  /** On `outgoing:error`. */
  readonly error?: unknown;
  /** On `outgoing:failover`: the connection that was left. */
  readonly from?: PeerConnection;
}

/**
 * Publishes a node's application traffic on the `diagnostics_channel` channels `ts-diameter:incoming:request`,
 * `:answer` and `:discard`, and `ts-diameter:outgoing:request`, `:failover`, `:answer` and `:error`. A discard is a
 * request that ended without an answer, and an error is a timeout, an abort or a lost connection. Returns a function that
 * ends this.
 */
export function publishDiagnostics(node: Node): () => void {
  const publisher = (name: string): ((event: DiagnosticsEvent) => void) => {
    const target = channel(`ts-diameter:${name}`);
    return (event) => target.publish(event);
  };
  const received = publisher("incoming:request");
  const answered = publisher("incoming:answer");
  const discarded = publisher("incoming:discard");
  const sent = publisher("outgoing:request");
  const failedOver = publisher("outgoing:failover");
  const completed = publisher("outgoing:answer");
  const failed = publisher("outgoing:error");
  return node.observe({
    requestReceived: (request, connection) => received({ node, request, connection }),
    answerSent: (answer, request, connection, elapsed) => answered({ node, request, connection, answer, elapsed }),
    requestDiscarded: (request, connection) => discarded({ node, request, connection }),
    requestSent: (request, connection) => sent({ node, request, connection }),
    requestFailedOver: (request, from, connection) => failedOver({ node, request, connection, from }),
    answerReceived: (answer, request, connection, elapsed) => completed({ node, request, connection, answer, elapsed }),
    requestFailed: (request, error, connection) => failed({ node, request, connection, error }),
  });
}
