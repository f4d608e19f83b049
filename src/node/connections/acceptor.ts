// Incoming connections, up to the CER that says whose state machine they belong to (RFC 6733 §5.6.1).
import { CMD_CAPABILITIES_EXCHANGE } from "../../constants/index.js";
import type { CapabilitiesExchangeRequest } from "../../message/commands/index.js";
import { type Message, ProtocolError } from "../../message/index.js";
import { describe } from "../../message/text.js";
import type { Connection } from "../../transport/index.js";
import { InputFirstTimer } from "../support/clock.js";
import { PeerConnection } from "./peer-connection.js";
import { DISCONNECT_REASON_CER_REJECTED, DISCONNECT_REASON_FAILED_CONNECT_CE } from "../constants.js";
import { DISCONNECT_REASON_NODE_SHUTDOWN, PEER_RECV } from "../constants.js";
import type { NodeCore } from "../core.js";
import { asError, CapabilitiesError, NodeError } from "../errors.js";
import { advertise, applicationsFor, inPeersForm } from "../peers/advertising.js";
import { override } from "../peers/capabilities.js";
import { DescriptorWatch } from "./descriptor-watch.js";
import { acceptCer, readCer, refuseCer } from "../peers/capabilities-exchange.js";
import { PAUSED_BY_HANDSHAKE } from "./message-io.js";
import { UNABLE_TO_COMPLY, UNKNOWN_PEER } from "../result-codes.js";
import type { ListenerOptions } from "../settings.js";

interface Waiting {
  readonly listener: ListenerOptions;
  readonly timer: InputFirstTimer;
}

export class Acceptor {
  readonly descriptors = new DescriptorWatch((error) => {
    this.#core.connectionLog?.error(error.message, { error });
    this.#core.emit("connectionRefused", error, undefined);
  });

  readonly #core: NodeCore;
  /** Oldest first. */
  readonly #waiting = new Map<PeerConnection, Waiting>();

  constructor(core: NodeCore) {
    this.#core = core;
  }

  accept(transport: Connection, transportName: string, listener: ListenerOptions): void {
    const core = this.#core;
    const { node } = core;
    if (!core.isRunning) return transport.destroy();
    this.descriptors.look();
    if (core.connections.size >= node.maxConnections) {
      transport.destroy();
      const problem = `${transport.remoteAddresses[0]} found ${node.maxConnections} connections, which is maxConnections`;
      return this.reportRefusal(new NodeError("ERR_DIAMETER_OVERLOADED", problem), undefined);
    }
    // The oldest gives way, so that idle sockets cannot keep a real peer out.
    const [oldest] = this.#waiting.keys();
    if (oldest !== undefined && this.#waiting.size >= node.maxAwaitingCer) {
      this.#drop(oldest, `${node.maxAwaitingCer} connections await their CER, which is maxAwaitingCer`);
    }

    const applications = applicationsFor(core, undefined, false);
    const capabilities = advertise(core, applications, transport.localAddresses, listener.capabilities);
    const connection = new PeerConnection(core, PEER_RECV, capabilities);
    const timeout = core.peers.cerTimeoutFor(transport.remoteAddresses) ?? node.cerTimeout;
    const timer = new InputFirstTimer(timeout, () =>
      this.#drop(connection, `capabilities exchange took more than ${timeout} s`),
    );
    this.#waiting.set(connection, { listener, timer });
    connection.messageHandler = (_, message) => this.#receiveFirst(connection, message);
    connection.onEnd = ({ error }) => {
      this.#forget(connection);
      if (error !== undefined) this.reportRefusal(error, connection);
    };
    connection.attach(transport, transportName);
  }

  receiveCer(connection: PeerConnection, cer: Message): void {
    const waiting = this.#waiting.get(connection);
    if (waiting === undefined) return;
    const { node, peers } = this.#core;
    const admit = (isAdmitted: boolean): void => {
      if (connection.isClosed) return;
      if (!isAdmitted)
        throw new CapabilitiesError(UNKNOWN_PEER, `${describe(connection.hostIdentity)} is not a known peer`);
      this.#handOver(connection, cer, waiting.listener);
    };
    try {
      const { originHost } = readCer(this.#core, connection, cer);
      const known = peers.find(originHost)?.peer;
      const verdict =
        (known?.isConfigured && !known.isDiscovered) ||
        (node.acceptPeer?.(cer as CapabilitiesExchangeRequest, connection) ?? false);
      if (typeof verdict !== "object" || verdict === null) return admit(verdict);
      Promise.resolve(verdict)
        .then(admit)
        .catch((error: unknown) => this.#refuse(connection, cer, error));
    } catch (error) {
      this.#refuse(connection, cer, error);
    }
  }

  reportRefusal(error: Error, connection: PeerConnection | undefined): void {
    const fields = { peer: connection?.hostIdentity || undefined, error };
    this.#core.connectionLog?.warn(`Refused ${connection?.toString() ?? "a connection"}: ${error.message}`, fields);
    this.#core.emit("connectionRefused", error, connection);
  }

  stop(): void {
    this.descriptors.stop();
    for (const connection of this.#waiting.keys()) connection.destroy(DISCONNECT_REASON_NODE_SHUTDOWN);
  }

  #receiveFirst(connection: PeerConnection, message: Message): void {
    const { commandCode, isRequest } = message.header;
    if (commandCode !== CMD_CAPABILITIES_EXCHANGE || !isRequest) {
      return this.#drop(connection, `its first message is command ${commandCode}, and not a CER`);
    }
    // Whatever follows the CER stays unread until the CEA has left.
    connection.link!.pause(PAUSED_BY_HANDSHAKE);
    this.#core.node.receiveCer(connection, message);
  }

  #handOver(connection: PeerConnection, cer: Message, listener: ListenerOptions): void {
    const { node, peers } = this.#core;
    const { originHost, originRealm } = connection.capabilities!;
    const known = peers.find(originHost);
    const peer = known?.peer ?? peers.newcomer(originHost, originRealm);
    const overrides = [listener.capabilities, peer.options.capabilities];
    const { localAddresses } = connection.link!.transport;
    const local = advertise(this.#core, applicationsFor(this.#core, peer, false), localAddresses, ...overrides);
    connection.localCapabilities = override(inPeersForm(local, connection.capabilities!), ...overrides);
    const offer = acceptCer(connection, cer, peer, listener.tls ?? node.tls);
    this.#forget(connection);
    (known ?? peers.admit(peer)).offer(offer);
  }

  #refuse(connection: PeerConnection, cer: Message, error: unknown): void {
    if (connection.isClosed) return;
    try {
      if (error instanceof ProtocolError) refuseCer(connection, cer, error.resultCode, error.message, error.failedAvp);
      else if (error instanceof CapabilitiesError) refuseCer(connection, cer, error.resultCode, error.problem);
      else {
        this.#core.report(error, cer);
        refuseCer(connection, cer, UNABLE_TO_COMPLY);
      }
    } catch (failure) {
      this.#core.report(failure, cer);
    }
    connection.close(DISCONNECT_REASON_CER_REJECTED, asError(error));
  }

  #drop(connection: PeerConnection, why: string): void {
    const error = new NodeError("ERR_DIAMETER_CAPABILITIES", `The connection was dropped: ${why}`);
    connection.destroy(DISCONNECT_REASON_FAILED_CONNECT_CE, error);
  }

  #forget(connection: PeerConnection): void {
    this.#waiting.get(connection)?.timer.cancel();
    this.#waiting.delete(connection);
  }
}
