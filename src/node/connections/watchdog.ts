import { InputFirstTimer, now } from "../support/clock.js";
import { type WatchdogEvent, type WatchdogState, type WatchdogStatus, watchdogTransition } from "./watchdog-machine.js";

/** What a watchdog needs of its connection. Times are in seconds. */
export interface WatchedLink {
  idleTimeout(): number;
  dwaTimeout(): number;
  /** When the peer was last heard from, on the monotonic clock. */
  lastHeard(): number;
  sendWatchdog(): void;
  /** The status, or whether a DWR is unanswered, may have changed. */
  onWatchdogState(state: WatchdogState, previous: WatchdogStatus): void;
}

/** Tw with RFC 3539's jitter of 2 s either way, which shrinks in step with a Tw below the RFC's least, 6 s. */
export function withJitter(idleTimeout: number, random: number = Math.random()): number {
  return idleTimeout + Math.min(2, idleTimeout / 3) * (2 * random - 1);
}

/**
 * Runs the watchdog table for one connection. Traffic never touches the timer: when that fires, it looks at when
 * the peer was last heard, and waits out the rest.
 */
export class Watchdog {
  readonly #link: WatchedLink;
  #state: WatchdogState;
  #timer: InputFirstTimer | undefined;
  #stopped = false;

  /** @param isReopening - Whether the last connection failed, so that this one must first answer three DWRs. */
  constructor(link: WatchedLink, isReopening: boolean) {
    this.#link = link;
    this.#state = { status: isReopening ? "DOWN" : "INITIAL", pending: false, numDwa: 0 };
  }

  get status(): WatchdogStatus {
    return this.#state.status;
  }

  start(): void {
    this.#on("Connection up");
  }

  stop(): void {
    this.#stopped = true;
    this.#timer?.cancel();
  }

  receivedDwa(): void {
    if (!this.#state.pending) return this.receivedOther();
    this.#on("Receive DWA");
    // Each DWR follows the last DWA at once, so that reopening takes three round trips and not a minute.
    if (this.status === "REOPEN") this.#on("Timer expires");
  }

  /** Only a suspect link needs telling. The table's Throwaway is not done: the requests of a reopening peer are served. */
  receivedOther(): void {
    if (this.status === "SUSPECT") this.#on("Receive non-DWA");
  }

  /** Sends a DWR now, unless one is unanswered. */
  probe(): void {
    if (this.status === "OKAY" && !this.#state.pending) this.#on("Timer expires");
  }

  #on(event: WatchdogEvent): void {
    if (this.#stopped) return;
    const previous = this.status;
    const [actions, state] = watchdogTransition(this.#state, event);
    this.#state = state;
    const asks = actions.includes("SendWatchdog");
    if (state.status === "DOWN") this.stop();
    else if (actions.includes("SetWatchdog") || actions.includes("Failback")) {
      this.#arm(asks || state.status !== "OKAY" ? this.#link.dwaTimeout() : withJitter(this.#link.idleTimeout()));
    }
    if (asks) this.#link.sendWatchdog();
    // Failover, Failback and CloseConnection each go with one change of status.
    this.#link.onWatchdogState(state, previous);
  }

  #arm(delay: number): void {
    this.#timer?.cancel();
    const armedAt = now();
    this.#timer = new InputFirstTimer(delay, () => this.#expire(armedAt));
  }

  #expire(armedAt: number): void {
    const lastHeard = this.#link.lastHeard();
    if (this.status === "OKAY" && lastHeard > armedAt) {
      const rest = lastHeard + withJitter(this.#link.idleTimeout()) - now();
      if (rest > 0) return this.#arm(rest);
    }
    this.#on("Timer expires");
  }
}
