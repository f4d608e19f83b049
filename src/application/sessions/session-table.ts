import { AVP_SESSION_ID, CMD_ABORT_SESSION, CMD_RE_AUTH } from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { describe } from "../../message/text.js";
import { readOrSkip } from "../../node/requests/answers.js";
import { SessionError } from "./errors.js";

export function isSessionCommand({ code }: Message): boolean {
  return code === CMD_RE_AUTH || code === CMD_ABORT_SESSION;
}

/** An application's open client sessions, each with the function that takes its RAR and ASR. */
export class SessionTable {
  readonly #receivers = new Map<string, (request: Message) => void>();

  add(sessionId: string, receive: (request: Message) => void): void {
    if (this.#receivers.has(sessionId)) {
      throw new SessionError("ERR_DIAMETER_SESSION", `The session ${describe(sessionId)} is already open`);
    }
    this.#receivers.set(sessionId, receive);
  }

  delete(sessionId: string): void {
    this.#receivers.delete(sessionId);
  }

  take(request: Message): boolean {
    if (!isSessionCommand(request)) return false;
    const receive = this.#receivers.get(readOrSkip(request, AVP_SESSION_ID) as string);
    receive?.(request);
    return receive !== undefined;
  }
}
