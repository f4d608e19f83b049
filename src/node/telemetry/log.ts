import { dump, escapeText, type Message } from "../../message/index.js";

/** Where a node writes. pino and `console` both fit. */
export interface Logger {
  debug(message: string): void;
  info(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}

/** Writes to a logger, with control characters escaped so that a peer's text cannot forge a line. */
export class Log implements Logger {
  readonly #logger: Logger;

  constructor(logger: Logger) {
    this.#logger = logger;
  }

  debug(line: string): void {
    this.#write("debug", escapeText(line));
  }

  info(line: string): void {
    this.#write("info", escapeText(line));
  }

  warn(line: string): void {
    this.#write("warn", escapeText(line));
  }

  error(line: string): void {
    this.#write("error", escapeText(line));
  }

  /** A whole message, with keys and passwords masked. `dump` escapes the values itself. */
  message(heading: string, message: Message): void {
    let text: string;
    try {
      text = dump(message, { mask: true }).trimEnd();
    } catch {
      text = `${message.toString()}, whose AVPs cannot be read`;
    }
    this.#write("debug", `${escapeText(heading)}: ${text}`);
  }

  #write(level: keyof Logger, text: string): void {
    try {
      this.#logger[level](text);
    } catch {
      // There is nowhere left to report a logger that fails, and it must not take a connection with it.
    }
  }
}
