import { now } from "../support/clock.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import type { PeerStats } from "./statistics.js";

/**
 * Counts one link's requests and answers until its output is next written. The answers to one read mostly have the same
 * command and result, so they enter the statistics together, with one reading of the clock.
 */
export class TrafficCount {
  readonly #connection: PeerConnection;
  readonly #totals: PeerStats;
  #requests = 0;
  #answers = 0;
  // What those answers have in common.
  #command = "";
  #result: number | undefined = undefined;
  #receivedAt = 0;

  constructor(connection: PeerConnection, totals: PeerStats) {
    this.#connection = connection;
    this.#totals = totals;
  }

  addRequest(): void {
    this.#requests++;
  }

  addAnswer(command: string, result: number | undefined, receivedAt: number): void {
    if (command !== this.#command || result !== this.#result || receivedAt !== this.#receivedAt) {
      if (this.#answers > 0) this.commit();
      this.#command = command;
      this.#result = result;
      this.#receivedAt = receivedAt;
    }
    this.#answers++;
  }

  commit(): void {
    if (this.#requests === 0 && this.#answers === 0) return;
    const time = now();
    this.#enter(this.#totals, time);
    this.#enter(this.#connection.peer!.statistics, time);
    this.#requests = this.#answers = 0;
  }

  #enter(statistics: PeerStats, time: number): void {
    if (this.#requests > 0) statistics.receivedReqCounter.addAt(time, this.#requests);
    if (this.#answers === 0) return;
    statistics.addProcessedReqTime(this.#command, time - this.#receivedAt, this.#answers);
    if (this.#result !== undefined) statistics.addSentResultCodeAt(time, this.#result, this.#answers);
  }
}
