import { E_TERMINATION_CAUSE_DIAMETER_LOGOUT } from "../../constants/index.js";
import { type SessionTerminationAnswer, SessionTerminationRequest } from "../../message/commands/index.js";
import type { AnswerOf, Message, MessageInit } from "../../message/index.js";
import type { RequestOptions } from "../../node/requests/outbound.js";
import type { Application } from "../application.js";
import { newRequest } from "./requests.js";
import { Session, type SessionEvents, type SessionOptions } from "./session.js";

/** A session of any application, as its client (RFC 6733 §8). End it with `terminate` or `close`. */
export class ClientSession extends Session<SessionEvents> implements Disposable {
  constructor(app: Application, options: SessionOptions = {}) {
    super(app, options);
  }

  /** As `Application.sendRequest`, with the session's Session-Id, Destination-Realm and Destination-Host. */
  async sendRequest<R extends Message>(request: R, options: RequestOptions = {}): Promise<AnswerOf<R>> {
    this.requireOpen();
    const { answer, error } = await this.deliver(request, options);
    if (error !== undefined) throw error;
    return answer;
  }

  /** Sends a Session-Termination-Request, by default with the cause LOGOUT, and closes whatever comes of it. */
  async terminate(
    values?: MessageInit<SessionTerminationRequest>,
    options?: RequestOptions,
  ): Promise<SessionTerminationAnswer> {
    const str = newRequest(this.app, SessionTerminationRequest, values);
    str.terminationCause ??= E_TERMINATION_CAUSE_DIAMETER_LOGOUT;
    try {
      return await this.sendRequest(str, options);
    } finally {
      this.close();
    }
  }

  /** Closes the session, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }
}
