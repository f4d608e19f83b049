// A rule's `send`: requests such as RAR, ASR or CLR, which a simulated server sends to a client some time after answering.
import type { Application } from "../../../application/index.js";
import * as C from "../../../constants/index.js";
import { type Dictionary, Message } from "../../../message/index.js";
import { causeOf } from "../../errors.js";
import type { Located } from "../../input/document.js";
import { chooseCommand, resultOf, shortName, soundValue } from "../../names.js";
import type { AnswerRule } from "../config/config.js";
import { Template } from "./template.js";

const MAX_WAITING = 100_000;

export class LaterRequest {
  readonly after: number;
  readonly #template: Template;
  readonly #build: (values: Record<string, unknown>) => Message;

  constructor(keys: AnswerRule["send"][number], applicationId: number, place: Located, dictionary: Dictionary) {
    const { code } = place.explain(() => chooseCommand(keys.command, dictionary, [applicationId]), ["command"]);
    const header = { commandCode: code, applicationId, isRequest: true, isProxyable: true };
    this.after = keys.after ?? 0;
    this.#template = new Template(keys.request ?? {}, place.at("request"), dictionary);
    this.#build = (values) => place.explain(() => Message.fromJSON({ ...values, header }, { dictionary }), ["request"]);
    this.#build(this.#template.sample);
  }

  /** A request to the client that sent `cause`. It is in the same session, unless the application keeps none. */
  create(app: Application, cause: Message): Message {
    const request = this.#build(this.#template.valuesFor(cause));
    const isStateless = soundValue(cause, C.AVP_AUTH_SESSION_STATE) === C.E_AUTH_SESSION_STATE_NO_STATE_MAINTAINED;
    const defaults: [number, unknown][] = [
      [C.AVP_SESSION_ID, isStateless ? app.node.sessionGenerator.nextId() : soundValue(cause, C.AVP_SESSION_ID)],
      [C.AVP_DESTINATION_HOST, soundValue(cause, C.AVP_ORIGIN_HOST)],
      [C.AVP_DESTINATION_REALM, soundValue(cause, C.AVP_ORIGIN_REALM)],
    ];
    const requires = (wanted: number): boolean =>
      request.avpDef.some(({ code, vendorId, required }) => required && code === wanted && !vendorId);
    if (requires(C.AVP_USER_NAME)) defaults.push([C.AVP_USER_NAME, soundValue(cause, C.AVP_USER_NAME)]);
    if (requires(C.AVP_RE_AUTH_REQUEST_TYPE))
      defaults.push([C.AVP_RE_AUTH_REQUEST_TYPE, C.E_RE_AUTH_REQUEST_TYPE_AUTHORIZE_ONLY]);
    for (const [code, value] of defaults) if (!request.hasAvp(code)) request.setValue(code, 0, value);
    return request;
  }
}

/** The requests that await their time. */
export class Schedule {
  readonly #timers = new Set<NodeJS.Timeout>();
  #isStopped = false;
  #wasFull = false;

  add(later: LaterRequest, app: Application, cause: Message): void {
    if (this.#isStopped) return;
    if (this.#timers.size >= MAX_WAITING) {
      if (!this.#wasFull) app.node.logger?.warn(`${MAX_WAITING} requests await their time; those beyond are not sent`);
      this.#wasFull = true;
      return;
    }
    const request = later.create(app, cause);
    const timer = setTimeout(() => {
      this.#timers.delete(timer);
      void send(app, request);
    }, 1000 * later.after);
    this.#timers.add(timer);
  }

  stop(): void {
    this.#isStopped = true;
    for (const timer of this.#timers) clearTimeout(timer);
  }
}

async function send(app: Application, request: Message): Promise<void> {
  const { logger, dictionary } = app.node;
  const what = `${shortName(request)} to ${soundValue<string>(request, C.AVP_DESTINATION_HOST)}`;
  try {
    logger?.info(`${what}: ${resultOf(await app.sendRequest(request), dictionary).text}`);
  } catch (error) {
    logger?.warn(`${what}: ${causeOf(error)}`);
  }
}
