import type { ProtocolError } from "../errors.js";
import type { Message, MessageConnection } from "../message.js";
import { compareBy } from "./comparing.js";

/** What is known of a message beside its bytes. */
export class Envelope {
  connection: MessageConnection | undefined = undefined;
  request: Message | undefined = undefined;
  errors: readonly ProtocolError[] | undefined = undefined;
  /** The number under which a node keeps a request until it is answered. */
  ticket = 0;

  /** See Content's. */
  get [Symbol.toStringTag](): string {
    return "Envelope";
  }
}

compareBy(Envelope.prototype, () => true);
