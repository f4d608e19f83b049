import { AVP_DESTINATION_HOST, AVP_ORIGIN_HOST } from "../../constants/index.js";
import { DiameterError, type Message } from "../../message/index.js";
import { type ConnectionOptions, PeerClient, type Purpose } from "../client.js";
import { CommandError } from "../errors.js";
import { EXIT } from "../exit.js";
import type { Terminal } from "../terminal.js";

export interface ServerOptions extends ConnectionOptions {
  connections: number;
  failover?: string;
}

/** Why a request has no answer, by its error's code. */
const FAILURE_NAMES: Record<string, string> = {
  ERR_DIAMETER_REQUEST_TIMEOUT: "timeout",
  ERR_DIAMETER_EMPTY_ANSWER: "connection lost",
  ERR_DIAMETER_NOT_ROUTABLE: "not connected",
  ERR_DIAMETER_OVERLOADED: "the peer does not read",
};

export function failureName(error: unknown): string | undefined {
  return error instanceof DiameterError ? FAILURE_NAMES[error.code] : undefined;
}

/** The connections to the server under test, and as many to the one to fail over to. */
export class Servers {
  readonly #primary: readonly PeerClient[];
  readonly #secondary: readonly PeerClient[];
  #isClosing = false;
  /** The requests that went to the second server after the first had left them unanswered. */
  failovers = 0;

  private constructor(primary: readonly PeerClient[], secondary: readonly PeerClient[]) {
    this.#primary = primary;
    this.#secondary = secondary;
  }

  /** Both servers must be there at the start, or a run could pass without the failover that it is to test. */
  static async connect(uri: string, options: ServerOptions, purpose: Purpose, terminal: Terminal): Promise<Servers> {
    const primary = await connectAll(uri, options, purpose);
    if (options.failover === undefined) return new Servers(primary, []);
    const secondary = await connectAll(options.failover, { ...options, address: undefined }, purpose).catch(
      async (error: unknown) => {
        await closeAll(primary);
        throw error instanceof CommandError ? new CommandError(`--failover: ${error.message}`, error.exitCode) : error;
      },
    );
    const servers = new Servers(primary, secondary);
    for (const { node, connection } of [...primary, ...secondary]) {
      node.on("peerDown", () => !servers.#isClosing && terminal.warn(`lost ${connection.toString()}`));
    }
    return servers;
  }

  /** A round stays on one connection, and once it has failed over, on the second server. */
  routeFor(round: number): { nextSessionId: () => string; transact: (request: Message) => Promise<Message> } {
    const index = round % this.#primary.length;
    const [primary, secondary] = [this.#primary[index] as PeerClient, this.#secondary[index]];
    let hasMoved = false;
    const toSecondary = (request: Message, client: PeerClient): Promise<Message> => {
      hasMoved = true;
      if (request.getValue(AVP_DESTINATION_HOST) === primary.connection.hostIdentity) {
        request.setValue(AVP_DESTINATION_HOST, 0, client.connection.hostIdentity);
      }
      return client.send(request);
    };
    const transact = (request: Message): Promise<Message> => {
      if (index > 0) request.setValue(AVP_ORIGIN_HOST, 0, primary.node.originHost);
      if (!secondary?.connection.isReady) return primary.send(request);
      if (hasMoved || !primary.connection.isReady) return toSecondary(request, secondary);
      return primary.send(request).catch((error: unknown) => {
        if (failureName(error) === undefined) throw error;
        this.failovers++;
        // It keeps its End-to-End id, by which servers with shared state know a duplicate (RFC 6733 §5.5.4).
        request.header.isRetransmit = true;
        request.header.hopByHopIdentifier = 0;
        return toSecondary(request, secondary);
      });
    };
    return { nextSessionId: () => primary.node.sessionGenerator.nextId(), transact };
  }

  close(): Promise<void> {
    this.#isClosing = true;
    return closeAll([...this.#primary, ...this.#secondary]);
  }
}

/** A peer takes one connection from each host (RFC 6733 §2.1), so each has a name of its own: cli, cli-2, cli-3. */
async function connectAll(uri: string, options: ServerOptions, purpose: Purpose): Promise<PeerClient[]> {
  const first = await PeerClient.connect(uri, options, purpose);
  const clients = [first];
  try {
    while (clients.length < options.connections) {
      const originHost = first.node.originHost.replace(/^[^.]*/, `$&-${clients.length + 1}`);
      clients.push(
        await PeerClient.connect(uri, { ...options, originHost, originRealm: first.node.realmName }, purpose),
      );
    }
  } catch (error) {
    await closeAll(clients);
    if (!(error instanceof CommandError)) throw error;
    throw new CommandError(`connection ${clients.length + 1}: ${error.message}`, EXIT.unreachable, { cause: error });
  }
  return clients;
}

async function closeAll(clients: readonly PeerClient[]): Promise<void> {
  await Promise.all(clients.map((client) => client.close()));
}
