// Transactions of this process that want the same keys stand in a line, which is served in rounds. A round reads all
// their keys once. Each then runs on the values that the one before it wrote, without waiting for that commit, so a
// hundred requests for one balance cost two round trips. Every commit is still conditional on what it read: if another
// process gets in between, the rest of the round fails and runs again in the next.
import { after, now } from "../../node/support/clock.js";
import type { Condition, Records, Store, Stored } from "../../node/store.js";
import type { Attempt } from "./attempt.js";

/** The seconds for which a line waits for one transaction's work, which may be waiting for another in the line. */
const PATIENCE = 1;

/** A transaction's go. */
export interface Turn {
  /** What the keys will hold once the commits ahead of it are made. */
  readonly expected: ReadonlyMap<string, Stored>;
  /** Lets the next go on, with the writes that are being committed. */
  pass(writes: readonly Condition[], outcome: boolean | Promise<boolean>): void;
}

interface Waiter {
  readonly attempt: Attempt;
  readonly deadline: number;
  readonly timer: NodeJS.Timeout;
  start(turn: Turn | undefined): void;
  fail(error: unknown): void;
}

const linesByStore = new WeakMap<Store, Map<string, Line>>();

/** Whether an attempt would write a key that others stand in line for, and so must not go ahead of them. */
export function mustQueue({ store, reads, writes }: Attempt): boolean {
  const lines = linesByStore.get(store);
  return lines !== undefined && reads.length > 0 && writes.some(({ key }) => lines.has(key));
}

/** Resolves with a turn to run `attempt`'s work again, or with undefined at the deadline. */
export function queue(attempt: Attempt, deadline: number): Promise<Turn | undefined> {
  const { store, reads, writes } = attempt;
  const lines = linesByStore.get(store) ?? new Map<string, Line>();
  linesByStore.set(store, lines);
  const known = writes.find(({ key }) => lines.has(key)) ?? reads.find(({ key }) => lines.has(key));
  return (known === undefined ? new Line(store, lines) : lines.get(known.key)!).join(attempt, deadline);
}

class Line {
  /** The keys under which `lines` has this line. */
  #keys: string[] = [];
  #waiting: Waiter[] = [];
  #isServed = false;

  constructor(
    private readonly store: Store,
    private readonly lines: Map<string, Line>,
  ) {}

  join(attempt: Attempt, deadline: number): Promise<Turn | undefined> {
    this.#cover(attempt);
    if (!this.#isServed) void this.#serve();
    return new Promise((start, fail) => {
      const timer = after(deadline - now(), () => start(undefined));
      this.#waiting.push({ attempt, deadline, timer, start, fail });
    });
  }

  /** Takes the keys that an attempt writes. Those that it only reads, such as a tariff, would join all lines in one. */
  #cover({ writes }: Attempt): void {
    for (const { key } of writes) {
      if (this.lines.has(key)) continue;
      this.lines.set(key, this);
      this.#keys.push(key);
    }
  }

  async #serve(): Promise<void> {
    this.#isServed = true;
    for (;;) {
      // Lets those join who have met their conflict in the same reply, or in the last round.
      await new Promise(setImmediate);
      const time = now();
      const round = this.#waiting.filter(({ deadline }) => deadline > time);
      round.sort((a, b) => a.deadline - b.deadline);
      this.#waiting = [];
      for (const key of this.#keys) this.lines.delete(key);
      this.#keys = [];
      if (round.length === 0) break;
      for (const { attempt } of round) this.#cover(attempt);
      await this.#runRound(round);
    }
    if (this.lines.size === 0 && linesByStore.get(this.store) === this.lines) linesByStore.delete(this.store);
  }

  async #runRound(round: Waiter[]): Promise<void> {
    const expected = new Map<string, Stored>();
    try {
      await readAll(round, expected);
    } catch (error) {
      for (const waiter of round) {
        clearTimeout(waiter.timer);
        waiter.fail(error);
      }
      return;
    }
    const outcomes: Promise<unknown>[] = [];
    let isBroken = false;
    const note = (isCommitted: unknown): void => void (isBroken ||= isCommitted !== true);
    for (const waiter of round) {
      if (isBroken) this.#waiting.push(waiter);
      else if (waiter.deadline > now()) {
        const [writes, outcome] = await giveTurn(waiter, expected);
        for (const { key, value } of writes) expected.set(key, value);
        if (typeof outcome === "boolean") note(outcome);
        else if (waiter.attempt.records.isOrdered) outcomes.push(outcome.then(note, note));
        else await outcome.then(note, note);
      }
    }
    await Promise.all(outcomes);
  }
}

async function readAll(round: readonly Waiter[], values: Map<string, Stored>): Promise<void> {
  const sources = new Map<string, Records>();
  for (const { attempt } of round) for (const { key } of attempt.reads) sources.set(key, attempt.records);
  await Promise.all([...sources].map(async ([key, records]) => values.set(key, await records.read(key))));
}

function giveTurn(waiter: Waiter, expected: Turn["expected"]): Promise<Parameters<Turn["pass"]>> {
  clearTimeout(waiter.timer);
  return new Promise((resolve) => {
    const timer = after(PATIENCE, () => resolve([[], true]));
    const pass: Turn["pass"] = (...passed) => {
      clearTimeout(timer);
      resolve(passed);
    };
    waiter.start({ expected, pass });
  });
}
