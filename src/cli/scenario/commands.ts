// Which class and header a step's `command`, `application` and `header` mean.
import { AVP_SESSION_ID } from "../../constants/index.js";
import { type CommandClass, type Dictionary, Message, type MessageHeader } from "../../message/index.js";
import { isRecord, type Located } from "../input/document.js";
import { chooseCommand, isLinkCommand, parseApplication, shortName } from "../names.js";
import { keyOf } from "./members.js";

const MAX_REMEMBERED = 1024;

export interface MessageKind {
  type: CommandClass;
  answerType: CommandClass;
  /** Shared by all messages of the kind, and so never changed. */
  header: MessageHeader;
  /** Such as CCR. */
  name: string;
  hasGrammar: boolean;
  /** Whether its grammar has a Session-Id, or it has no grammar. */
  needsSession: boolean;
  /** Whether it is a request that is not about the link itself. */
  isSent: boolean;
}

/** Looking a command up takes longer than building its message, and a file has few kinds. */
export class MessageKinds {
  readonly #dictionary: Dictionary;
  readonly #kinds = new Map<string, MessageKind>();
  readonly #applicationIds: number[];

  /** @param applicationIds Those of `--application`, which choose among commands with one abbreviation. */
  constructor(dictionary: Dictionary, applicationIds: number[]) {
    this.#applicationIds = applicationIds;
    this.#dictionary = dictionary;
  }

  /** @param commandKey The key under which the step names its command. */
  find(place: Located, command: unknown, application: unknown, given: unknown, commandKey = "command"): MessageKind {
    if (!isRecord(given ?? {})) throw place.error("expected the header's fields by name", ["header"]);
    const header: Record<string, unknown> = {};
    let endToEnd: unknown;
    for (const [key, value] of Object.entries(given ?? {})) {
      const name = typeof value === "string" && /^\d{1,10}$/.test(value) && Number(value) < 2 ** 32 ? keyOf(key) : "";
      if (name === "endtoendidentifier") endToEnd = value;
      else if (name !== "hopbyhopidentifier") header[key] = value;
    }
    const key = JSON.stringify([command, application, header]);
    const kind = this.#kinds.get(key) ?? this.#resolve(place, command, application, { ...header }, commandKey);
    if (this.#kinds.size < MAX_REMEMBERED) this.#kinds.set(key, kind);
    if (!kind.header.isRetransmit || endToEnd === undefined) return kind;
    const own = new kind.type(kind.header).header;
    own.endToEndIdentifier = Number(endToEnd);
    return { ...kind, header: own };
  }

  #resolve(
    place: Located,
    command: unknown,
    application: unknown,
    header: Record<string, unknown>,
    commandKey: string,
  ): MessageKind {
    const dictionary = this.#dictionary;
    const keyFor = (name: string): string => Object.keys(header).find((key) => keyOf(key) === keyOf(name)) ?? name;
    if (typeof application === "string") {
      header[keyFor("applicationId")] = place.explain(() => parseApplication(application), ["application"]);
    }
    const hasDirection = ["commandFlags", "isRequest"].some((name) => keyFor(name) in header);
    let className = command;
    if (typeof command === "string") {
      const id = header[keyFor("applicationId")];
      const ids = typeof id === "number" ? [id] : this.#applicationIds;
      const {
        code,
        isRequest = true,
        type,
      } = place.explain(() => chooseCommand(command, dictionary, ids), [commandKey]);
      className = type?.name;
      header[keyFor("commandCode")] ??= code;
      if (!hasDirection) header.isRequest = isRequest;
      if (!hasDirection && !className) header[keyFor("isProxyable")] ??= true;
    } else if (!hasDirection) header.isRequest = true;
    const bare = place.explain(() => Message.fromJSON({ command: className, header }, { dictionary }));
    // A server would take the old identifiers for a duplicate, which only a request with the T bit means to be.
    bare.header.hopByHopIdentifier = 0;
    if (!bare.header.isRetransmit) bare.header.endToEndIdentifier = 0;
    const { applicationId, commandCode } = bare.header;
    const grammar = bare.avpDef;
    return {
      type: bare.constructor as CommandClass,
      answerType:
        dictionary.findCommand(applicationId, commandCode, false) ?? (bare.toAnswer().constructor as CommandClass),
      header: bare.header,
      name: shortName(bare),
      hasGrammar: grammar.length > 0,
      needsSession: grammar.length === 0 || grammar.some(({ code, vendorId }) => code === AVP_SESSION_ID && !vendorId),
      isSent: bare.header.isRequest && !isLinkCommand(bare),
    };
  }
}
