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

  constructor(port: MessagePort) {
    this.#port = port;
  }

  /** Throws if the answer cannot be encoded. */
  answer(id: number, answer: Message): void {
    this.#answers.add(answer, id);
    if (now() - this.#flushedAt >= GATHERING) return this.flush();
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    setImmediate(() => {
      this.#isScheduled = false;
      this.flush();
    });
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
}
