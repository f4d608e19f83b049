// SIGHUP. All of the new file is checked and compiled first. Then new peers are dialled, routes and rules change in one
// step, and only then are the peers that have gone from the file drained, so that a request always has somewhere to go.
import { isDeepStrictEqual } from "node:util";
import type { Node, Peer } from "../../node/index.js";
import { asUri } from "../setup.js";
import type { Config } from "./config/config.js";
import { addPeer, type Mode, type PeerConfig, type Setup, setUp } from "./setup.js";
import type { Trace } from "./trace.js";

/** What peers were told when they connected, or what the process holds open. */
const FIXED_KEYS = [
  "originHost",
  "originRealm",
  "mode",
  "listen",
  "dictionaries",
  "realms",
  "handler",
  "store",
  "operations",
] as const;
/** The settings that a node reads as it starts. */
const FIXED_SETTINGS = ["discovery", "overloadControl", "sctp"] as const;
/** The longest wait for a new peer's link, before routes may lead to it. */
const DIAL_SECONDS = 5;

export interface Running {
  readonly path: string;
  readonly node: Node;
  readonly mode: Mode;
  readonly trace: Trace;
  /** The configuration in force. */
  setup: Setup;
}

/** Throws, and changes nothing, if the file has a mistake. */
export async function reload(running: Running, signal: AbortSignal): Promise<void> {
  const { node, setup: old } = running;
  const next = await setUp(running.path, old.terminal, node);
  const fixed = FIXED_KEYS.find((key) => !isDeepStrictEqual(old.config[key], next.config[key]));
  if (fixed) throw next.file.error(`a change to "${fixed}" needs a restart`, [fixed]);
  const setting = FIXED_SETTINGS.find((key) => !isDeepStrictEqual(old.config.node?.[key], next.config.node?.[key]));
  if (setting) throw next.file.error(`a change to "${setting}" needs a restart`, ["node", setting]);
  const change = await running.mode.prepare(next);
  await running.trace.prepare(next)();

  running.setup = next;
  takeSettings(node, old.config, next);
  const isUnwelcome = ([name, peer]: [string, Peer]): boolean =>
    !next.peers.has(name) && (old.peers.has(name) || (!peer.isConfigured && !node.acceptPeer));
  const leaving = new Set([...node.peers].filter(isUnwelcome).map(([, peer]) => peer));
  change.guard?.(leaving);
  const added = [...next.peers].filter(([name]) => !old.peers.has(name));
  await Promise.all(added.map(([, peer]) => join(node, peer, signal)));
  change.apply();
  for (const [name, { rateLimit, tolerate, knownQuirks }] of next.peers) {
    if (old.peers.has(name)) Object.assign(node.peers.get(name)!, { rateLimit, tolerate, knownQuirks });
  }

  const drain = { waitTimeout: next.config.drainTimeout, signal };
  const changed = [...next.peers].filter(
    ([name, peer]) => old.peers.has(name) && needsNewLink(old.peers.get(name)!, peer),
  );
  const removals = [...leaving].map((peer) => node.removePeer(peer, drain));
  // One at a time, so that the other peers of a route take its requests meanwhile.
  for (const [name, peer] of changed) {
    await node.removePeer(node.peers.get(name)!, drain);
    await join(node, peer, signal);
  }
  await Promise.all(removals);
}

function needsNewLink(old: PeerConfig, next: PeerConfig): boolean {
  const linkOf = ({ uri, realm, addresses, dial, localPort }: PeerConfig): unknown => [
    asUri(uri),
    realm,
    addresses,
    dial,
    localPort,
  ];
  return !isDeepStrictEqual(linkOf(old), linkOf(next));
}

/** A setting that has left the file goes back to its default, which the model node has. */
function takeSettings(node: Node, old: Config, { node: model, config }: Setup): void {
  const names = [...Object.keys({ ...old.node, ...config.node }), "acceptPeer"];
  for (const name of names) Reflect.set(node, name, Reflect.get(model, name));
  node.tls = model.tls;
}

/** A peer that cannot be reached is in the log already, and is dialled again later. */
async function join(node: Node, config: PeerConfig, signal: AbortSignal): Promise<void> {
  const peer = addPeer(node, config);
  if (config.dial) await node.connectPeer(peer, { timeout: DIAL_SECONDS, signal }).catch(() => {});
}
