import { AVP_SESSION_ID } from "../../constants/index.js";
import { Avp, type Dictionary, Message } from "../../message/index.js";
import type { Located } from "../input/document.js";
import { soundValue } from "../names.js";
import type { MessageKind } from "./commands.js";
import type { Values } from "./values.js";
import { isLate, type Late, type Variables } from "./variables.js";

/** A request of the file, from which any number of fresh copies can be made. */
export class RequestTemplate {
  readonly #kind: MessageKind;
  readonly #place: Located;
  readonly #dictionary: Dictionary;
  readonly #source: Buffer | ((variables: Variables) => Values);
  /** The Session-Id that the file gives it; "" if it should have one and has none; undefined if it needs none. */
  readonly session: string | undefined;

  /** @param session The Session-Id as the file has it, if any. */
  constructor(
    kind: MessageKind,
    values: Late<Values>,
    session: string | undefined,
    place: Located,
    dictionary: Dictionary,
  ) {
    this.#kind = kind;
    this.#place = place;
    this.#dictionary = dictionary;
    if (isLate(values)) this.#source = values;
    else {
      const message = this.#build(values);
      session = soundValue<string>(message, AVP_SESSION_ID);
      // A copy, since the encoder leaves room behind the bytes.
      this.#source = Buffer.from(place.explain(() => message.asBytes()));
    }
    this.session = session ?? (kind.needsSession ? "" : undefined);
  }

  /** `file:line`. */
  get place(): string {
    return this.#place.place();
  }

  /** The bytes that it keeps, or 0 if it has variables. */
  get size(): number {
    return typeof this.#source === "function" ? 0 : this.#source.length;
  }

  create(sessionId: string | undefined, variables: Variables = []): Message {
    const source = this.#source;
    const request =
      typeof source === "function"
        ? this.#build(source(variables))
        : Message.fromBytes(source, { dictionary: this.#dictionary, lenient: true });
    if (sessionId !== undefined) request.setValue(AVP_SESSION_ID, 0, sessionId);
    return request;
  }

  #build(values: Values): Message {
    const { type, header } = this.#kind;
    const message = this.#place.explain(() => new type(values));
    const own = message.header;
    [own.version, own.commandFlags, own.commandCode] = [header.version, header.commandFlags, header.commandCode];
    [own.applicationId, own.endToEndIdentifier] = [header.applicationId, header.endToEndIdentifier];
    // Without a grammar, nothing else would put it first (RFC 6733 §8.8).
    if (!this.#kind.hasGrammar) {
      const [sessionId = Avp.new(AVP_SESSION_ID)] = message.removeAvps(AVP_SESSION_ID);
      message.avps.unshift(sessionId);
    }
    return message;
  }
}
