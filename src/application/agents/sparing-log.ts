import type { Node } from "../../node/node.js";
import { now } from "../../node/support/clock.js";

const LINES_A_SECOND = 10;

/** Warnings that may come with every request. Those beyond ten a second are only counted. */
export class SparingLog {
  #second = 0;
  #written = 0;
  #skipped = 0;

  warn(node: Node, text: string): void {
    const second = Math.floor(now());
    if (second !== this.#second) [this.#second, this.#written] = [second, 0];
    if (++this.#written > LINES_A_SECOND) return void this.#skipped++;
    node.core.log?.warn(this.#skipped === 0 ? text : `${text} (${this.#skipped} such lines were left out)`);
    this.#skipped = 0;
  }
}
