import { after } from "../../node/support/clock.js";
import type { AccountingEvent } from "./machine.js";

interface Waiter {
  readonly position: number;
  settle(isDelivered: boolean): void;
}

/** The callers that wait for a record's first try, as DELIVER_AND_GRANT demands, by Session-Id. */
export class Deliveries {
  readonly #waiters = new Map<string, Set<Waiter>>();

  /** Resolves with whether a server has taken the record. */
  wait(sessionId: string, position: number, seconds: number): Promise<boolean> {
    return new Promise((resolve) => {
      const waiters = this.#waiters.get(sessionId) ?? new Set<Waiter>();
      const settle = (isDelivered: boolean): void => {
        clearTimeout(timer);
        waiters.delete(waiter);
        if (waiters.size === 0) this.#waiters.delete(sessionId);
        resolve(isDelivered);
      };
      const waiter = { position, settle };
      const timer = after(seconds, () => settle(false));
      this.#waiters.set(sessionId, waiters.add(waiter));
    });
  }

  /** A record that cannot be sent holds up the later ones of its session too. */
  settle(sessionId: string, position: number, event: AccountingEvent): void {
    for (const waiter of this.#waiters.get(sessionId) ?? []) {
      if (waiter.position === position || event === "Failure-To-Send") waiter.settle(event === "Success");
    }
  }

  clear(): void {
    for (const waiters of this.#waiters.values()) for (const waiter of waiters) waiter.settle(false);
  }
}
