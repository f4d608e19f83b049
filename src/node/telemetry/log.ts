import { AVP_SESSION_ID } from "../../constants/index.js";
import { dump, escapeText, type Message } from "../../message/index.js";
import { experimentalVendorOf, readOrSkip, resultOf } from "../requests/answers.js";
import { safeError, safeStack } from "./error-text.js";

/**
 * Where a node writes. pino and `console` both fit. A pino logger also gets the fields `err`, `peer`, `sessionId`,
 * `command`, `result` and, for an Experimental-Result, `resultVendorId`, as far as a line has them.
 */
export interface Logger {
  debug(message: string): void;
  info(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}

/** What a line is about. */
export interface Subject {
  readonly error?: Error | undefined;
  /** The peer's name. Default: that of the connection on which the message, or its request, arrived. */
  readonly peer?: string | undefined;
  /** A request or an answer. */
  readonly message?: Message | undefined;
  /** Default: that of the message, if it is an answer. */
  readonly result?: number | undefined;
}

type Level = keyof Logger;

interface Pino extends Record<Level, (fields: object, message: string) => void> {
  isLevelEnabled?(level: Level): boolean;
}

/** Each pino logger has this key, children and Fastify's included. Other loggers differ on where fields go. */
const PINO = Symbol.for("pino.serializers");
const LONGEST_SESSION_ID = 256;

/** Writes to a logger, with control characters escaped so that a peer's text cannot forge a line. */
export class Log implements Logger {
  readonly #logger: Logger;

  constructor(logger: Logger) {
    this.#logger = logger;
  }

  debug(line: string, subject?: Subject): void {
    this.#write("debug", escapeText(line), subject);
  }

  info(line: string, subject?: Subject): void {
    this.#write("info", escapeText(line), subject);
  }

  warn(line: string, subject?: Subject): void {
    this.#write("warn", escapeText(line), subject);
  }

  error(line: string, subject?: Subject): void {
    this.#write("error", escapeText(line), subject);
  }

  /** An error that was thrown, with its stack. */
  thrown(error: Error, request: Message | undefined): void {
    const heading = request ? escapeText(`While handling ${request.name}: `) : "";
    const text = PINO in this.#logger ? escapeText(String(error.message)) : safeStack(error);
    this.#write("error", heading + text, { error, message: request });
  }

  /** A whole message, with keys and passwords masked. `dump` escapes the values itself. */
  message(heading: string, message: Message): void {
    let text: string;
    try {
      text = dump(message, { mask: true }).trimEnd();
    } catch {
      text = `${message.toString()}, whose AVPs cannot be read`;
    }
    this.#write("debug", `${escapeText(heading)}: ${text}`, { message });
  }

  #write(level: Level, text: string, subject: Subject | undefined): void {
    try {
      if (subject === undefined || !(PINO in this.#logger)) return this.#logger[level](text);
      const pino = this.#logger as unknown as Pino;
      if (pino.isLevelEnabled?.(level) !== false) pino[level](fieldsOf(subject), text);
    } catch {
      // There is nowhere left to report a logger that fails, and it must not take a connection with it.
    }
  }
}

/** As much of a message's Session-Id as is fit for a log or a trace. */
export function shortSessionId(message: Message): string | undefined {
  const sessionId = readOrSkip(message, AVP_SESSION_ID);
  return typeof sessionId === "string" ? escapeText(sessionId.slice(0, LONGEST_SESSION_ID)) : undefined;
}

function fieldsOf({ error, message, result, peer }: Subject): object {
  const answer = message?.header.isRequest === false ? message : undefined;
  const name = peer ?? (message?.connection ?? message?.request?.connection)?.hostIdentity;
  return {
    err: error && safeError(error),
    peer: name ? escapeText(name) : undefined,
    sessionId: message && shortSessionId(message),
    command: message && escapeText(message.name),
    result: result ?? (answer && resultOf(answer)),
    resultVendorId: answer && experimentalVendorOf(answer),
  };
}
