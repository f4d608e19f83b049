import type { Peer } from "../../peers/peer.js";
import { IDLE } from "./avps.js";

/** Seconds for which a reported load counts. */
const LOAD_LIFE = 30;
const READING_INTERVAL = 0.1;
/** A peer that owes answers and has been silent for this many seconds is not as idle as it last said. */
const LONGEST_SILENCE = 1;
/** A fully loaded peer still gets a few requests, whose answers tell when it has recovered. */
const LEAST_WEIGHT = IDLE / 100;

/** The load that peers have reported (RFC 8583), as weights. */
export class PeerLoads {
  readonly #loads = new WeakMap<Peer, { value: number; at: number }>();

  note(peer: Peer, value: number, at: number): void {
    this.#loads.set(peer, { value, at });
  }

  /** Every answer bears the load, and few are worth decoding. */
  isDue(peer: Peer, time: number): boolean {
    return time - (this.#loads.get(peer)?.at ?? -Infinity) >= READING_INTERVAL;
  }

  knowsAny(peers: readonly Peer[], time: number): boolean {
    return peers.some((peer) => this.#valueOf(peer, time) !== undefined);
  }

  /** Draws a peer as RFC 2782 does by weight. One that reports no load has the mean of the others. */
  choose(peers: readonly Peer[], time: number): Peer {
    const values = peers.map((peer) => this.#valueOf(peer, time));
    const known = values.filter((value) => value !== undefined);
    const mean = known.length === 0 ? IDLE : sum(known) / known.length;
    const weights = peers.map((peer, index) =>
      Math.max(isSilent(peer, time) ? 0 : (values[index] ?? mean), LEAST_WEIGHT),
    );
    let draw = Math.random() * sum(weights);
    return peers.find((_, index) => (draw -= weights[index]!) < 0) ?? peers[0]!;
  }

  #valueOf(peer: Peer, time: number): number | undefined {
    const load = this.#loads.get(peer);
    return load !== undefined && time - load.at < LOAD_LIFE ? load.value : undefined;
  }
}

function isSilent(peer: Peer, time: number): boolean {
  return (
    peer.outstandingRequests > 0 &&
    peer.connections.every(({ link }) => time - (link?.lastHeard ?? 0) > LONGEST_SILENCE)
  );
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
