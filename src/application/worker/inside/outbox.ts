import type { MessagePort } from "node:worker_threads";
import type { Message } from "../../../message/index.js";
import { now } from "../../../node/support/clock.js";
import { BatchWriter, type FromWorker, post } from "../protocol.js";

/** Seconds for which a busy worker gathers answers. Each batch costs the main thread a wake-up and a write. */
const GATHERING = 0.004;

/** All that a worker tells the main thread, in order, with the answers in batches. */
export class Outbox {
  readonly #port: MessagePort;
  readonly #answers = new BatchWriter();
  #flushedAt = 0;
  #isScheduled = false;
  /** The batches of requests that have come in this turn of the event loop, and when the first did. */
  #batches = 0;
  #batchesSince = 0;

  constructor(port: MessagePort) {
    this.#port = port;
  }

  /** Throws if the answer cannot be encoded. */
  answer(id: number, answer: Message): void {
    this.#answers.add(answer, id);
    if (now() - this.#flushedAt >= GATHERING) return this.flush();
    this.#schedule();
  }

  /** Called as a batch of requests comes. The main thread sends the next once it hears how long this one took. */
  timeBatch(): void {
    if (this.#batches++ === 0) this.#batchesSince = now();
    this.#schedule();
  }

  post(message: FromWorker): void {
    this.flush();
    post(this.#port, message);
  }

  flush(): void {
    if (this.#answers.isEmpty) return;
    this.#flushedAt = now();
    post(this.#port, { kind: "answers", batch: this.#answers.take() });
  }

  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    setImmediate(() => {
      const batches = this.#batches;
      this.#isScheduled = false;
      this.#batches = 0;
      if (batches === 0) this.flush();
      else this.post({ kind: "taken", batches, seconds: now() - this.#batchesSince });
    });
  }
}
