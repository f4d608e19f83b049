import { dirname, isAbsolute, join } from "node:path";
import { type ListenerOptions, Node, type Peer } from "../../node/index.js";
import { allowList } from "../../transport/index.js";
import { dictionaryWith } from "../dictionaries.js";
import type { Located } from "../input/document.js";
import { openSource } from "../input/source.js";
import { asUri, readTlsFiles, realmOf } from "../setup.js";
import type { Terminal } from "../terminal.js";
import { type Config, readConfig } from "./config/config.js";

/** A configuration that was read, and a node made from it but not started. At a reload, that node is only a model. */
export interface Setup {
  node: Node;
  config: Config;
  file: Located;
  /** Each of `config.peers`, by its key in `node.peers`. */
  peers: Map<string, PeerConfig>;
  terminal: Terminal;
  /** Paths in a configuration are relative to its own folder. */
  pathOf: (path: string) => string;
}

export type PeerConfig = Config["peers"][number];

/** What a node does with requests. It is made once, for the node that runs, and takes each configuration in turn. */
export interface Mode {
  /** Checks and compiles its part of a configuration, and changes nothing. */
  prepare(setup: Setup): Promise<Change>;
  stop?(): void;
}

/** The steps that put a prepared configuration in force. They do not fail. */
export interface Change {
  /** Comes before new peers are added. Those that are `leaving` keep their old terms until they have gone. */
  guard?(leaving: ReadonlySet<Peer>): void;
  apply(): void;
}

const isLoopback = allowList(["127.0.0.0/8", "::1"]);

/** @param running - At a reload, the node whose dictionary stays in use. */
export async function setUp(path: string, terminal: Terminal, running?: Node): Promise<Setup> {
  const { config, file } = await readConfig(openSource(path, terminal.stdin), (text) => terminal.warn(text));
  const pathOf = (relative: string): string => (isAbsolute(relative) ? relative : join(dirname(path), relative));
  const { ca, cert, key, requestCert } = config.tls ?? {};
  const files = { ca: ca && pathOf(ca), cert: cert && pathOf(cert), key: key && pathOf(key) };
  const { files: dictionaries, replace } = config.dictionaries ?? {};
  const isLocal = config.listen.every(({ addresses }) => addresses.every(isLoopback));
  const options = {
    ...config.node,
    listenOn: listenersOf(config, file),
    dictionary:
      running?.dictionary ?? (await dictionaryWith({ dictionary: dictionaries?.map(pathOf), replace }, terminal)),
    tls: config.tls && { ...(await readTlsFiles(files).catch(file.blame("tls"))), requestCert },
    acceptPeer: (config.acceptUnknownPeers ?? isLocal) ? () => true : undefined,
  };
  const realm = config.originRealm ?? realmOf(config.originHost);
  const node = file.explain(() => new Node(config.originHost, realm, options), ["node"]);
  if (!node.acceptPeer && config.peers.length === 0 && !node.discovery) {
    throw file.error('no peer could connect: list "peers", or set "acceptUnknownPeers: true"', ["listen"]);
  }
  for (const [index, peer] of config.peers.entries()) file.explain(() => addPeer(node, peer), ["peers", index]);
  const peers = new Map([...node.peers.keys()].map((name, index) => [name, config.peers[index]!]));
  return { node, config, file, peers, terminal, pathOf };
}

export function addPeer(node: Node, { uri, realm, addresses, dial, ...options }: PeerConfig): Peer {
  const lookUp = dial && addresses === undefined;
  return node.addPeer(asUri(uri), realm, { ...options, ipAddresses: addresses, lookUp, isPersistent: dial });
}

function listenersOf(config: Config, file: Located): ListenerOptions[] {
  return config.listen.map(({ transport, port, addresses, allow }, index) => {
    if (allow) file.explain(() => allowList(allow), ["listen", index, "allow"]);
    if (transport === "tls" && !config.tls?.cert) {
      throw file.error('TLS needs a "tls" section with "cert" and "key"', ["listen", index, "transport"]);
    }
    return {
      transport,
      // 0.1 listened on RFC 6733's 5658, and files that name no port must keep it.
      port: port ?? (transport === "tls" ? 5658 : 3868),
      ipAddresses: addresses,
      allowedAddresses: allow,
    };
  });
}
