// The sections `partners` and `topologyHiding`.
import { readFile } from "node:fs/promises";
import { PartnerScreening, TopologyHiding } from "../../../application/index.js";
import type { Call, Exchange, Node, Peer, PeerConnection, Stage } from "../../../node/index.js";
import { causeOf } from "../../errors.js";
import type { Located } from "../../input/document.js";
import { didYouMean } from "../../names.js";
import type { Setup } from "../setup.js";
import { applicationIdsOf, commandCodesOf, explainOptions } from "./options.js";

export interface Edge {
  readonly screening?: PartnerScreening | undefined;
  readonly hiding?: TopologyHiding | undefined;
}

export async function readEdge(setup: Setup): Promise<Edge> {
  const { config, file, node } = setup;
  const partners = config.partners.map(({ applications, commands, ...partner }, index) => {
    const place = file.at("partners", index);
    checkPeerNames(partner.peers, place.at("peers"), setup);
    const applicationIds = applicationIdsOf(applications, place.at("applications"));
    return {
      ...partner,
      applicationIds,
      commandCodes: commandCodesOf(commands, place.at("commands"), node.dictionary),
    };
  });
  const screening = partners.length > 0 ? explainOptions(file, () => new PartnerScreening({ partners })) : undefined;
  return { screening, hiding: await readHiding(setup) };
}

/** A misspelt name would leave a partner unscreened. Where unknown hosts may connect, it may be one of theirs. */
export function checkPeerNames(names: readonly string[] | undefined, place: Located, { node, terminal }: Setup): void {
  const known = [...node.peers.values()].map(({ nodeName }) => nodeName.toLowerCase());
  // A peer that is dialled by its address has yet to tell its name.
  const mayBeOther = node.acceptPeer !== undefined || [...node.peers.keys()].some((key) => key.includes(":"));
  for (const [index, name] of (names ?? []).entries()) {
    if (name.startsWith("*.") || known.includes(name.toLowerCase())) continue;
    const hint = didYouMean(name, known);
    const problem = `"${name}" is not the host of any of "peers"${hint}`;
    if (!mayBeOther) throw place.error(problem, [index]);
    if (hint) terminal.warn(`${place.place([index])}: ${problem}`);
  }
}

async function readHiding(setup: Setup): Promise<TopologyHiding | undefined> {
  const { config, file, node, pathOf } = setup;
  if (config.topologyHiding === undefined) return undefined;
  const place = file.at("topologyHiding");
  const { key, keyFile, except = [], ...options } = config.topologyHiding;
  if ((key === undefined) === (keyFile === undefined))
    throw place.error('topologyHiding needs either a "key" or a "keyFile"');
  checkPeerNames(options.peers, place.at("peers"), setup);
  const peers = options.peers ?? config.partners.flatMap((partner) => partner.peers);
  if (peers.length === 0) throw place.error('topologyHiding needs "peers" to hide from, or "partners"');
  const secret = key ?? (await readKey(pathOf(keyFile!), place.at("keyFile")));
  // A partner's realm may lie under ours. One that holds ours, such as "*.3gppnetwork.org", must not unhide our hosts.
  const own = `.${node.realmName.toLowerCase()}`;
  const theirs = config.partners
    .flatMap(({ realms = [] }) => realms.map((realm) => realm.toLowerCase().replace(/^\*\./, "")))
    .filter((realm) => realm.endsWith(own));
  const shown = [...except, ...theirs.map((realm) => `*.${realm}`)];
  return explainOptions(
    place,
    () => new TopologyHiding({ ...options, peers, key: secret, except: shown.length > 0 ? shown : undefined }),
  );
}

/** Without the line end, so that the same key serves whichever editor saved it. */
async function readKey(path: string, place: Located): Promise<Buffer> {
  const bytes = await readFile(path).catch((error) => Promise.reject(place.error(`${path}: ${causeOf(error)}`)));
  return Buffer.from(bytes.toString("latin1").replace(/^\xef\xbb\xbf|\r?\n$/g, ""), "latin1");
}

/** Has each request meet the edge that was in force for its peer when it began, whatever reloads follow. */
export class EdgeStages {
  readonly #node: Node;
  #current: Edge = {};
  readonly #ofLeavingPeers = new WeakMap<Peer, Edge>();

  /** Goes before the rules, which so see only what was screened, and with its real names. */
  readonly first: Stage = {
    arrived: (exchange) => {
      const { screening, hiding } = this.#begin(exchange, exchange.connection);
      const verdict = screening?.arrived(exchange);
      hiding?.arrived(exchange);
      return verdict;
    },
    answering: (exchange, answer) => this.#of(exchange, exchange.connection).hiding?.answering(exchange, answer),
  };

  /** Goes after the rules, so that what they add is hidden too. */
  readonly last: Stage = {
    sending: (attempt, request) => this.#begin(attempt.call, attempt.connection).hiding?.sending(attempt, request),
    answered: (attempt, answer) => this.#of(attempt.call, attempt.connection).hiding?.answered(attempt, answer),
  };

  constructor(node: Node) {
    this.#node = node;
  }

  change(edge: Edge, leaving: ReadonlySet<Peer>): void {
    for (const peer of leaving) this.#ofLeavingPeers.set(peer, this.#current);
    edge.screening?.attach(this.#node);
    edge.hiding?.attach(this.#node);
    this.#current = edge;
  }

  #begin(each: Exchange | Call, { peer }: PeerConnection): Edge {
    const edge = this.#ofLeavingPeers.get(peer!) ?? this.#current;
    each.setNote(peer!, edge);
    return edge;
  }

  /** A request that began before there was any edge has met none. */
  #of(each: Exchange | Call, { peer }: PeerConnection): Edge {
    return each.getNote<Edge>(peer!) ?? {};
  }
}
