// Hands the refused records back to the user, oldest first. Each leaves the store only once the user has it.
import type { AccountingAnswer } from "../../message/commands/index.js";
import type { Application } from "../application.js";
import { reportError } from "../sessions/events.js";
import type { Journal } from "./journal.js";
import { decodeRecord } from "./sending.js";
import type { RefusedRecord } from "./types.js";

/** The answers that are kept in memory for records that wait to be handed back. */
const MAX_ANSWERS = 1024;

export class Refusals {
  readonly #answers = new Map<string, AccountingAnswer>();
  #running: Promise<void> | undefined;
  #isClosed = false;

  constructor(
    private readonly app: Application,
    private readonly journal: Journal,
    private readonly onRefused: (refused: RefusedRecord) => unknown,
  ) {}

  remember(bytes: Buffer, answer: AccountingAnswer): void {
    if (this.#answers.size < MAX_ANSWERS) this.#answers.set(bytes.toString("latin1"), answer);
  }

  /** Resolves when all have been handed back, or one could not be, which is reported. */
  handBack(): Promise<void> {
    const { firstRefused, nextRefused } = this.journal.head;
    if (firstRefused === nextRefused) return Promise.resolve();
    return (this.#running ??= this.#handBackAll()
      .catch((error: unknown) => reportError(this.app, error))
      .finally(() => (this.#running = undefined)));
  }

  close(): void {
    this.#isClosed = true;
  }

  async #handBackAll(): Promise<void> {
    const { journal } = this;
    while (journal.head.firstRefused < journal.head.nextRefused && !this.#isClosed) {
      const position = journal.head.firstRefused;
      const stored = await journal.readRefused(position);
      if (stored !== undefined) {
        const key = stored.bytes.toString("latin1");
        const answer = this.#answers.get(key);
        this.#answers.delete(key);
        await this.onRefused({ record: decodeRecord(this.app, stored.bytes), resultCode: stored.resultCode, answer });
      }
      await journal.change({ kind: "removeRefused", position });
    }
  }
}
