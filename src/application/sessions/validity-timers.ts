import * as C from "../../constants/index.js";
import type { AvpGroup, Message } from "../../message/index.js";
import { after } from "../../node/support/clock.js";
import type { ReportTrigger } from "./credit-control-types.js";

/** Quotas with a timer of their own. A server that names more gets no update for the rest. */
const MAX_TIMERS = 1024;

/** The Validity-Time of a session and of each of its quotas (RFC 8506 §8.33). The timers keep no process alive. */
export class ValidityTimers {
  readonly #timers = new Map<string, NodeJS.Timeout>();
  readonly #onExpiry: (trigger: ReportTrigger, isStillDue: () => boolean) => void;

  /** @param onExpiry - `isStillDue` turns false once an answer has dealt with that quota. */
  constructor(onExpiry: (trigger: ReportTrigger, isStillDue: () => boolean) => void) {
    this.#onExpiry = onExpiry;
  }

  /** Restarts or stops the timer of the session, and of each quota that an answer names. */
  learn(answer: Message): void {
    this.#restart(answer);
    for (const service of answer.getValues(C.AVP_MULTIPLE_SERVICES_CREDIT_CONTROL) as AvpGroup[]) {
      const ratingGroup = service.getValue(C.AVP_RATING_GROUP) as number | undefined;
      this.#restart(service, { ratingGroup, serviceIdentifier: service.getValue(C.AVP_SERVICE_IDENTIFIER) as number });
    }
  }

  clear(): void {
    for (const timer of this.#timers.values()) clearTimeout(timer);
    this.#timers.clear();
  }

  #restart(group: AvpGroup, quota?: Omit<ReportTrigger, "reason">): void {
    const key = quota ? `${quota.ratingGroup} ${quota.serviceIdentifier}` : "session";
    clearTimeout(this.#timers.get(key));
    this.#timers.delete(key);
    // With 0, updates would follow each other as fast as the server answers.
    const seconds = group.getValue(C.AVP_VALIDITY_TIME) as number | undefined;
    if (!seconds || this.#timers.size >= MAX_TIMERS) return;
    const timer = after(seconds, () =>
      this.#onExpiry({ reason: "validityTime", ...quota }, () => this.#timers.get(key) === timer),
    );
    this.#timers.set(key, timer.unref());
  }
}
