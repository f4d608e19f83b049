import { closeSync, openSync } from "node:fs";
import { devNull } from "node:os";
import { NodeError } from "../errors.js";
import { now } from "../support/clock.js";

/** Seconds between two looks, and between two reports. */
const LOOK_INTERVAL = 1;
const REPORT_INTERVAL = 10;
/** Free descriptors that end a shortage. With fewer, readiness would flap at each connection. */
const RECOVERY_MARGIN = 4;

/**
 * Notices when the process has no file descriptor left. libuv then accepts and closes each new connection without a
 * word to Node.js, so the only way to know is to try opening one: after each accept, and once a second.
 */
export class DescriptorWatch {
  /** Whether new connections are being lost now. */
  isExhausted = false;
  /** How often that has begun. */
  shortages = 0;

  readonly #report: (error: Error) => void;
  #timer: NodeJS.Timeout | undefined;
  #reportedAt = -Infinity;

  constructor(report: (error: Error) => void) {
    this.#report = report;
  }

  start(): void {
    this.#timer ??= setInterval(() => this.look(), LOOK_INTERVAL * 1000).unref();
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.isExhausted = false;
  }

  look(): void {
    if (this.#timer === undefined) return;
    const cause = shortageOf(this.isExhausted ? RECOVERY_MARGIN : 1);
    if (cause !== undefined && !this.isExhausted) this.shortages++;
    this.isExhausted = cause !== undefined;
    if (cause === undefined || now() - this.#reportedAt < REPORT_INTERVAL) return;
    this.#reportedAt = now();
    const limit = cause.code === "EMFILE" ? "the process's limit (ulimit -n)" : "the system's limit (fs.file-max)";
    const problem = `No file descriptor is left (${cause.code}), so new connections are dropped: raise ${limit}`;
    this.#report(new NodeError("ERR_DIAMETER_OVERLOADED", problem, { cause }));
  }
}

/** The system's error, if it cannot give this many descriptors. */
function shortageOf(count: number): NodeJS.ErrnoException | undefined {
  const opened: number[] = [];
  try {
    while (opened.length < count) opened.push(openSync(devNull, "r"));
    return undefined;
  } catch (thrown) {
    const error = thrown as NodeJS.ErrnoException;
    return error.code === "EMFILE" || error.code === "ENFILE" ? error : undefined;
  } finally {
    for (const descriptor of opened) closeSync(descriptor);
  }
}
