import {
  AVP_EXPERIMENTAL_RESULT,
  AVP_EXPERIMENTAL_RESULT_CODE,
  AVP_PROXY_INFO,
  AVP_RESULT_CODE,
  AVP_VENDOR_ID,
} from "../constants/index.js";
import { Avp } from "./avp/avp.js";
import { exampleAvp } from "./avp/faults.js";
import { Content } from "./values/content.js";
import { messageFromBytes } from "./codec/from-bytes.js";
import { defaultDictionary, type Dictionary } from "./schema/dictionary.js";
import { defineDynamicProperties, dynamicEntries, isDynamicProperty } from "./values/dynamic-properties.js";
import { encodeContent, encodeMessage } from "./codec/encode.js";
import { Envelope } from "./values/envelope.js";
import type { ProtocolError } from "./errors.js";
import { AvpGroup, type AvpValue, type FindOptions, type PropertiesInit } from "./group.js";
import { assignHeader, FLAG_PROXIABLE, MessageHeader, type MessageHeaderInit } from "./wire/header.js";
import { initialize } from "./values/initial-values.js";
import { LiveAvps } from "./values/live-avps.js";
import { assign } from "./values/one-or-many.js";
import type { AvpSelector } from "./values/search.js";
import { CONTENT, ENVELOPE, KIND, LEARN, LIVE_AVPS } from "./values/symbols.js";
import { messageFromPlain, messageToPlain, type PlainMessage } from "./formats/message-json.js";
import { type Field, type Plan, planOf } from "./schema/plan.js";
import { type CommandOptions, defineStatic, optionsOf } from "./schema/declarations.js";
import { isResultCode } from "./schema/choices.js";
import { Source } from "./wire/received-bytes.js";
import { escapeText } from "./text.js";
import { findFaults, findHeaderFaults, NO_ERRORS, requiredOf, type ValidateOptions } from "./codec/validate.js";
import { HEADER_LENGTH } from "./wire/layout.js";
import { ByteWriter } from "./wire/byte-writer.js";

/** {@link Message} or a subclass. */
export type CommandClass<T extends Message = Message> = new (init?: object) => T;

/** The argument of a message class's constructor: values by property, and optionally a header and AVPs. */
export type MessageInit<T> = PropertiesInit<T, Message> & {
  /** Fields of the header, in place of those that the class sets. */
  header?: MessageHeaderInit | undefined;
  /** AVP objects that the message starts with. */
  avps?: readonly Avp[] | undefined;
};

/** The class of the answer to a request. */
export type AnswerOf<Request extends Message> = ReturnType<Request["toAnswer"]>;

/** The connection on which a message arrived. It is a `PeerConnection`. */
export interface MessageConnection {
  /** Tells it from the node's other connections. */
  readonly ident: string;
  /** The peer's Origin-Host. */
  readonly hostIdentity: string;
}

/** The options of {@link Message.fromBytes}. */
export interface FromBytesOptions {
  /** Return a plain {@link Message}, with `avps` and no properties. */
  plainMsg?: boolean;
  /** The AVPs and commands to know. Default: the default dictionary. */
  dictionary?: Dictionary;
  /** Read a message with a wrong version or length as far as it goes, and leave its faults in `errors`. */
  lenient?: boolean;
}

const DEFAULT_VALIDATION: ValidateOptions = {};

/** A Diameter message: a header and AVPs. */
export class Message extends AvpGroup {
  /** @internal */
  static override readonly [KIND] = "message";

  declare header: MessageHeader;
  /** @internal */
  declare [ENVELOPE]: Envelope;

  /** @param init - Values by property, with an optional `header` and `avps`; or a header alone, which is copied. */
  constructor(init?: object, avps?: readonly Avp[]) {
    super();
    const content = this[CONTENT];
    const { code, applicationId, flags } = content.plan;
    setDefaults(content);
    const header = (this.header = new MessageHeader());
    header.commandCode = code;
    header.applicationId = applicationId;
    header.commandFlags = flags;
    this[ENVELOPE] = new Envelope();
    if (avps !== undefined) this.avps = avps;
    if (init instanceof MessageHeader) {
      takeHeader(header, init, content.plan);
    } else if (init !== undefined) {
      this.initialize(init);
      const given = (init as MessageInit<Message>).header;
      if (given instanceof MessageHeader) takeHeader(header, given, content.plan);
      else if (given !== undefined) assignHeader(header, given);
    }
  }

  /** @internal */
  protected initialize(init: object): void {
    initialize(this, this[CONTENT], init);
  }

  /** The class's command code. */
  static get code(): number {
    return optionsOf(this).code ?? 0;
  }

  /** Declares a command as python-diameter does. The class's `name` is then the command's. */
  static set code(code: number) {
    defineStatic(this, "code", code);
  }

  /** The class for a message with this header. A registered class may override it, to choose among its subclasses. */
  static typeFactory(header: MessageHeader): CommandClass | undefined {
    return defaultDictionary.findCommand(header.applicationId, header.commandCode, header.isRequest);
  }

  /**
   * Decodes one whole message, as the class for its application and command. Called on a command's class, it
   * returns that class or throws.
   *
   * It throws a {@link ProtocolError} if the header or the AVPs' framing is wrong. A malformed value is kept: it is
   * listed in `errors`, and its property throws when read.
   */
  static fromBytes<T extends Message>(this: new () => T, bytes: Uint8Array, options: FromBytesOptions = {}): T {
    return messageFromBytes(this, bytes, options, BASE_CLASSES) as T;
  }

  /** Reads what `toJSON` gives. Keys may be camelCase, snake_case or the AVP's name, and enumerations names. */
  static override fromJSON<T extends AvpGroup>(
    this: new () => T,
    plain: unknown,
    options: { dictionary?: Dictionary } = {},
  ): T {
    return messageFromPlain(this as unknown as CommandClass, plain, options.dictionary, BASE_CLASSES) as AvpGroup as T;
  }

  /** The command code. */
  get code(): number {
    return this.header.commandCode;
  }

  /** The command's name, such as "Credit-Control". */
  get name(): string {
    return this[CONTENT].plan.options.name ?? "Unknown";
  }

  /** The connection on which it arrived. */
  get connection(): MessageConnection | undefined {
    return this[ENVELOPE].connection;
  }

  set connection(connection: MessageConnection | undefined) {
    this[ENVELOPE].connection = connection;
  }

  /** The request that it answers, if `toAnswer` made it or a node received it. */
  get request(): Message | undefined {
    return this[ENVELOPE].request;
  }

  set request(request: Message | undefined) {
    this[ENVELOPE].request = request;
  }

  /** The faults of a received message, as `validate` first found them. */
  get errors(): readonly ProtocolError[] {
    return this[ENVELOPE].errors ?? (this[CONTENT].source ? (this.errors = this.validate()) : NO_ERRORS);
  }

  set errors(errors: readonly ProtocolError[]) {
    this[ENVELOPE].errors = errors;
  }

  /** An answer's Result-Code, or else its Experimental-Result-Code. */
  get result(): number | undefined {
    const resultCode = this.getValue(AVP_RESULT_CODE);
    if (resultCode !== undefined) return resultCode;
    const experimental = this.getValue(AVP_EXPERIMENTAL_RESULT);
    const group = Array.isArray(experimental) ? new AvpGroup({ avps: experimental }) : experimental;
    return group?.getValue(AVP_EXPERIMENTAL_RESULT_CODE);
  }

  /** Sets Result-Code, or with a vendor id Experimental-Result, and removes the other. */
  setResult(code: number, vendorId = 0): void {
    const experimental =
      vendorId === 0
        ? undefined
        : [Avp.new(AVP_VENDOR_ID, { value: vendorId }), Avp.new(AVP_EXPERIMENTAL_RESULT_CODE, { value: code })];
    this.setValue(AVP_RESULT_CODE, 0, experimental ? undefined : code);
    this.setValue(AVP_EXPERIMENTAL_RESULT, 0, experimental && new AvpGroup({ avps: experimental }));
  }

  /** Removes the last Proxy-Info and returns it, as the proxy that added it does with the answer (RFC 6733 §6.2.2). */
  popProxyInfo(): Avp | undefined {
    const last = this.findAvps(AVP_PROXY_INFO).at(-1);
    if (last !== undefined) this.setValue(AVP_PROXY_INFO, 0, this.getValues(AVP_PROXY_INFO).slice(0, -1));
    return last;
  }

  /** The message on the wire. Throws an AvpEncodeError, with the property's path, for a value that does not fit. */
  asBytes(): Buffer {
    const { start, end } = this[CONTENT];
    const writer = new ByteWriter(HEADER_LENGTH + (end - start || 400) + 64);
    encodeMessage(this, writer);
    return writer.take();
  }

  /** A new answer with this message's command, application, ids and P bit. */
  toAnswer(): Message {
    const { plan, dictionary } = this[CONTENT];
    const request = this.header;
    const answer = newMessage(plan.answer ?? planOf(answerClassFor(this)));
    const { header } = answer;
    header.commandFlags = request.commandFlags & FLAG_PROXIABLE;
    header.commandCode = request.commandCode;
    header.applicationId = request.applicationId;
    header.hopByHopIdentifier = request.hopByHopIdentifier;
    header.endToEndIdentifier = request.endToEndIdentifier;
    answer[ENVELOPE].request = this;
    answer[CONTENT].dictionary = dictionary;
    return answer;
  }

  /**
   * The message's faults, at most 16, each with its Result-Code. A node calls it on each request that it receives,
   * so a subclass can override it to add rules of its own.
   */
  validate(options: ValidateOptions = DEFAULT_VALIDATION): readonly ProtocolError[] {
    const content = this[CONTENT];
    const { plan, source, dictionary } = content;
    if (source && !content.touched) return findFaults(this.header, plan, source, content.start, content.end, options);
    const bytes = encodeContent(content);
    return findFaults(this.header, plan, new Source(bytes, -HEADER_LENGTH, dictionary), 0, bytes.length, options);
  }

  override toJSON(): PlainMessage {
    return messageToPlain(this);
  }

  override toString(): string {
    return `${escapeText(this.name)} ${this.header.toString()}`;
  }
}

function setDefaults(content: Content): Content {
  const { defaults } = content.plan;
  for (let index = 0; index < defaults.length; index++) content.set(defaults[index]!.field, defaults[index]!.value);
  return content;
}

/** As `new` would make it, but for the header. */
function newMessage(plan: Plan): Message {
  const { instances, type } = plan;
  return (instances.isPlain ? instances.around(setDefaults(new Content(plan))) : new type()) as Message;
}

/** A MessageHeader has a value for every field, so the class fills in the zeros and says which way it goes. */
function takeHeader(header: MessageHeader, given: MessageHeader, plan: Plan): void {
  assignHeader(header, given);
  header.isRequest = plan.options.request ?? given.isRequest;
  if (given.commandCode !== 0) return;
  header.commandCode = plan.code;
  header.commandFlags |= plan.flags;
  header.applicationId ||= plan.applicationId;
}

function answerClassFor(request: Message): CommandClass {
  const { applicationId, commandCode } = request.header;
  const { plan, dictionary } = request[CONTENT];
  if (!plan.options.request) return chooseAnswer(plan.type as CommandClass, request.header);
  const type = dictionary.findCommand(applicationId, commandCode, false) ?? UndefinedMessage;
  return chooseAnswer(type, request.header);
}

function chooseAnswer(type: CommandClass, { applicationId, commandCode }: MessageHeader): CommandClass {
  const chooser = type as typeof Message;
  if (chooser.typeFactory === Message.typeFactory) return type;
  return chooser.typeFactory(new MessageHeader({ applicationId, commandCode })) ?? type;
}

/** A message whose class declares its AVPs as properties. */
export class DefinedMessage extends Message {}

/**
 * A message of a command with no grammar. Each AVP that a dictionary knows can still be read and set as a property:
 * one value, or an array if it occurs more than once.
 */
export class UndefinedMessage extends Message {
  [property: string]: unknown;

  /** @internal */
  static override readonly [KIND] = "message";

  /** @internal */
  declare [LIVE_AVPS]?: LiveAvps;

  /** @internal */
  static [LEARN](dictionary: Dictionary): void {
    defineDynamicProperties(UndefinedMessage.prototype, dictionary);
  }

  // The bundled subclasses that have a grammar go on treating their AVPs as a live list.

  /** @internal */
  override get avps(): Avp[] {
    return hasGainedGrammar(this) ? LiveAvps.of(this).list : super.avps;
  }

  /** @internal */
  override set avps(avps: readonly Avp[]) {
    super.avps = avps;
    if (hasGainedGrammar(this)) LiveAvps.of(this).list = Object.isFrozen(avps) ? [...avps] : (avps as Avp[]);
  }

  /** @internal */
  override appendAvp(avp: Avp): void {
    if (hasGainedGrammar(this) && avp instanceof Avp) LiveAvps.of(this).append(avp);
    else super.appendAvp(avp);
  }

  /** @internal */
  override findAvps(...path: AvpSelector[] | [...AvpSelector[], FindOptions]): Avp[] {
    const found = super.findAvps(...path);
    if (found.length === 0 || !hasGainedGrammar(this)) return found;
    const last = path.at(-1);
    const options = typeof last === "object" && !Array.isArray(last) ? (path.pop() as FindOptions) : {};
    return super.findAvps(...(path as AvpSelector[]), { altList: options.altList ?? this.avps });
  }

  /** @internal */
  override getValue<Code extends number, Vendor extends number = 0>(
    code: Code,
    vendorId?: Vendor,
  ): AvpValue<Code, Vendor> | undefined {
    return gainedField(this, code, vendorId)?.isGroup
      ? this.getValues(code, vendorId)[0]
      : super.getValue(code, vendorId);
  }

  /** @internal A group's value is the list of its members. */
  override getValues<Code extends number, Vendor extends number = 0>(
    code: Code,
    vendorId?: Vendor,
  ): AvpValue<Code, Vendor>[] {
    if (!gainedField(this, code, vendorId)?.isGroup) return super.getValues(code, vendorId);
    return this.findAvps([code, vendorId ?? 0]).map((avp) => avp.value as AvpValue<Code, Vendor>);
  }

  /** @internal */
  override setValue(code: number, vendorId: number, value: unknown): void {
    const field = gainedField(this, code, vendorId);
    if (field === undefined) super.setValue(code, vendorId, value);
    else assign(this[CONTENT], field, value);
    this[LIVE_AVPS]?.reconcile();
  }

  /** @internal */
  override addValue(code: number, vendorId: number, value: unknown): void {
    super.addValue(code, vendorId, value);
    this[LIVE_AVPS]?.reconcile();
  }

  /** @internal */
  protected override initialize(init: object): void {
    const { byProperty } = this[CONTENT].plan;
    const dynamic = Object.entries(init).filter(([name]) => !byProperty.has(name) && isDynamicProperty(name));
    if (dynamic.length === 0) return super.initialize(init);
    const rest: Record<string, unknown> = { ...init };
    for (const [name] of dynamic) delete rest[name];
    super.initialize(rest);
    Object.assign(this, Object.fromEntries(dynamic));
  }

  /** @internal */
  protected override shown(): Iterable<[string, unknown]> {
    return this[CONTENT].plan.fields.length > 0 ? super.shown() : dynamicEntries(this.avps);
  }
}

function hasGainedGrammar(message: UndefinedMessage): boolean {
  // Reading the Content would reconcile the list, which a run of `appendAvp` can do without.
  return message[LIVE_AVPS] !== undefined || message[CONTENT].plan.options.oneOrMany === true;
}

function gainedField(message: UndefinedMessage, code: number, vendorId = 0): Field | undefined {
  const field = ruleOf(message, code, vendorId);
  return field?.declared.oneOrMany ? field : undefined;
}

/** For the code that Message itself is built on, which cannot import it. */
export const BASE_CLASSES = { Message, UndefinedMessage };
export type BaseClasses = typeof BASE_CLASSES;

/** The options that a message class was given with `@command`, and those that it inherits. */
export function commandOf(message: Message | CommandClass): Readonly<CommandOptions> {
  return typeof message === "function" ? optionsOf(message) : message[CONTENT].plan.options;
}

/** What the message's class says of one AVP, if it has a property for it. */
export function ruleOf(message: Message, code: number, vendorId = 0): Field | undefined {
  return message[CONTENT].plan.find(code, vendorId);
}

/** The faults of a received message's header alone. */
export function headerErrors(message: Message): readonly ProtocolError[] {
  const { plan, start, end } = message[CONTENT];
  return findHeaderFaults(message.header, plan, end - start) ?? NO_ERRORS;
}

/** An example of each AVP that the command requires and the message lacks. `validate` looks inside groups too. */
export function missingAvps(message: Message): Avp[] {
  const { plan, dictionary } = message[CONTENT];
  return requiredOf(plan, message.header, dictionary)
    .filter(({ code, vendorId }) => !message.hasAvp(code, vendorId))
    .filter(({ code, vendorId }) => !(isResultCode(code, vendorId) && message.hasAvp(AVP_EXPERIMENTAL_RESULT)))
    .map(({ code, vendorId, flags }) => exampleAvp(dictionary, code, vendorId, flags));
}
