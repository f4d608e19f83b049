import { type Application, SimpleThreadingApplication } from "../application/index.js";
import { Node, NodeError, type NodeOptions } from "../node/index.js";
import type { MemoryLink } from "../transport/index.js";
import { connectNodes, type LinkOptions } from "./connect.js";

/** The options of {@link connectPair}. A side that is left out gets a plain application with the other's id. */
export interface PairOptions<Client extends Application, Server extends Application> extends LinkOptions {
  /** The application of `client.example.org`. */
  client?: Client | undefined;
  /** The application of `server.example.org`. */
  server?: Server | undefined;
  /** The options of the client's node, such as `logger`. */
  clientOptions?: NodeOptions | undefined;
  /** The options of the server's node, such as `store`. */
  serverOptions?: NodeOptions | undefined;
}

/** Two applications that are ready to exchange requests. Each has its node as `node`. */
export interface ConnectedPair<Client extends Application, Server extends Application> extends AsyncDisposable {
  /** The application on the node that dialled. */
  readonly client: Client;
  /** The application on the node that accepted the connection. */
  readonly server: Server;
  /** The connection between them, to cut or stall. */
  readonly link: MemoryLink;
  /** Closes both nodes at once, whatever is under way. */
  stop(): Promise<void>;
}

/** Puts a client and a server application on nodes of their own, and connects these in memory. */
export async function connectPair<
  Client extends Application = SimpleThreadingApplication,
  Server extends Application = SimpleThreadingApplication,
>(options: PairOptions<Client, Server>): Promise<ConnectedPair<Client, Server>> {
  const given = options.client ?? options.server;
  if (!given) throw new NodeError("ERR_DIAMETER_INVALID_OPTION", "connectPair needs a client or a server application");
  const { applicationId, isAuthApplication, isAcctApplication, vendorId } = given;
  const counterpart = (): Application =>
    new SimpleThreadingApplication(applicationId, { isAuthApplication, isAcctApplication, vendorId });
  const client = options.client ?? (counterpart() as Client);
  const server = options.server ?? (counterpart() as Server);
  const clientNode = new Node("client.example.org", "example.org", options.clientOptions);
  const serverNode = new Node("server.example.org", "example.org", options.serverOptions);
  clientNode.addApplication(client);
  serverNode.addApplication(server);

  const stop = async (): Promise<void> => {
    await Promise.all([clientNode.stop({ force: true }), serverNode.stop({ force: true })]);
  };
  try {
    const link = await connectNodes(clientNode, serverNode, options);
    return { client, server, link, stop, [Symbol.asyncDispose]: stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
