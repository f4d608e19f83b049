// Finds and describes the faults of RFC 6733 §7.1 in a message's bytes.
import { Avp } from "../avp/avp.js";
import type { Codec } from "../avp/codecs.js";
import { codecOf } from "../avp/custom.js";
import { depthError, exampleAvp, framingError } from "../avp/faults.js";
import { label, valueError } from "../avp/payload-faults.js";
import { isFailedAvp } from "../values/content.js";
import { APPLICATION_IDS, isResultCode, needsApplicationId, RESULTS } from "../schema/choices.js";
import type { Dictionary } from "../schema/dictionary.js";
import { AvpDecodeError, MessageDecodeError, ProtocolError } from "../errors.js";
import type { MessageHeader } from "../wire/header.js";
import { type Field, type Plan, planOf } from "../schema/plan.js";
import * as result from "../result-codes.js";
import { isSound } from "../compiled/index.js";
import type { Source } from "../wire/received-bytes.js";
import { FLAG_MANDATORY, HEADER_LENGTH, MAX_DEPTH } from "../wire/layout.js";

/** How strictly a message is checked. */
export interface ValidateOptions {
  /**
   * Which AVPs with the M bit are refused with 5001: those that no dictionary knows (`"dictionary"`, the default),
   * those that the command's grammar does not name (`"grammar"`), or none (`false`).
   */
  strictMbit?: "dictionary" | "grammar" | false | undefined;
  /** Whether AVPs that are missing (5005) or occur too often (5009) are faults. Default: yes. */
  grammar?: boolean | undefined;
  /** How deep groups may nest. Default: 32. At most 128. */
  maxDepth?: number | undefined;
  /** Picks faults of AVPs to leave out. They do not count towards the 16 that are listed, and so hide no others. */
  ignore?: ((fault: ProtocolError) => boolean) | undefined;
}

export const NO_ERRORS: readonly ProtocolError[] = Object.freeze([]);
/** A message can hold a fault every eight bytes, and only the first is ever reported to its sender. */
const MOST_ERRORS = 16;
/** Describing a fault takes time, so those beyond this many are listed whatever `ignore` says. */
const MOST_IGNORED = 256;

export function findFaults(
  header: MessageHeader,
  plan: Plan,
  source: Source,
  start: number,
  end: number,
  options: ValidateOptions,
): readonly ProtocolError[] {
  const { strictMbit = "dictionary", grammar = true } = options;
  const maxDepth = Math.min(options.maxDepth ?? 32, MAX_DEPTH);
  const errors = findHeaderFaults(header, plan, end - start);
  // Another version's AVPs may have another layout.
  if (header.version !== 1) return errors!;
  const lacksResult = grammar && !header.isRequest && source.countPresent(start, end, RESULTS) === 0;
  if (!lacksResult && isSound(plan, source, start, end, maxDepth, strictMbit === "grammar")) return errors ?? NO_ERRORS;
  // An answer with the E bit follows the grammar of §7.2, and not its command's.
  const hasGrammar = grammar && (header.isRequest || !header.isError);
  const pass = new Pass(header, source, strictMbit, hasGrammar, maxDepth, options.ignore);
  pass.errors = errors ?? [];
  pass.walk(plan, start, end);
  if (lacksResult) pass.reportNoResult(start, end);
  return pass.errors;
}

/**
 * What a message must have. An application with no class of its own (Gxx's CCR, Gq's AAR) borrows another's, and is
 * held only to what every known application requires of that command.
 */
export function requiredOf(plan: Plan, header: MessageHeader, dictionary: Dictionary): readonly Field[] {
  const own = plan.options.applicationId;
  if (!own || header.applicationId === own || header.applicationId === 0) return plan.required;
  const variants = dictionary.variantsOf(header.commandCode, header.isRequest).map(planOf);
  return plan.required.filter(({ code, vendorId }) => variants.every((variant) => variant.find(code, vendorId)?.min));
}

type AvpHeader = Pick<Field, "code" | "vendorId" | "flags">;

function ietfAvp(code: number): AvpHeader {
  return { code, vendorId: 0, flags: FLAG_MANDATORY };
}

class Pass {
  errors: ProtocolError[] = [];
  /** The offsets of the groups being walked, the outermost first. */
  readonly #enclosing: number[] = [];
  #ignored = 0;
  #hasAskedForResult = false;

  /** @param grammar - Whether to hold the AVPs to their grammars. */
  constructor(
    readonly header: MessageHeader,
    readonly source: Source,
    readonly strictMbit: ValidateOptions["strictMbit"],
    readonly grammar: boolean,
    readonly maxDepth: number,
    readonly ignore: ValidateOptions["ignore"],
  ) {}

  /** Unless the grammar has already asked for one, or the AVPs cannot be read to their end. */
  reportNoResult(start: number, end: number): void {
    if (this.#hasAskedForResult || this.source.framedEnd(start, end) < end) return;
    this.#missing(ietfAvp(RESULTS[0]), "is missing, and so is Experimental-Result", start);
  }

  walk(plan: Plan | undefined, start: number, end: number): void {
    const { source, grammar } = this;
    const isStrict = this.strictMbit === "grammar" && grammar && plan !== undefined && plan.fields.length > 0;
    const counts = new Map<Field, number>();
    for (let at = start; at < end && this.errors.length < MOST_ERRORS; at = source.after(at)) {
      // What follows cannot be read, so nothing is called missing either.
      if (source.lengthAt(at, end) === 0) return this.#report(framingError(source, at, end));
      const field = plan?.find(source.codeAt(at), source.vendorAt(at));
      const isMandatory = (source.flagsAt(at) & FLAG_MANDATORY) !== 0;
      const count = field ? (counts.get(field) ?? 0) + 1 : 0;
      if (field) counts.set(field, count);

      if (isStrict && isMandatory && (field?.outsideGrammar ?? true)) this.#unsupported(at);
      else if (field && grammar && count > field.max) this.#tooMany(field, at);
      else if (field) this.#checkValue(field.codec, field.isGroup ? field.groupPlan : undefined, at);
      // Without the M bit, an AVP that the class has no property for may be ignored (§4.1).
      else if (isMandatory) this.#checkUndeclared(at);
    }
    if (plan === undefined || !grammar) return;
    for (const field of this.#enclosing.length > 0 ? plan.required : requiredOf(plan, this.header, source.dictionary)) {
      const count = counts.get(field) ?? 0;
      const isTopResult = this.#enclosing.length === 0 && isResultCode(field.code, field.vendorId);
      if (isTopResult && source.countPresent(start, end, RESULTS) > 0) continue;
      if (count < field.min) this.#missing(field, count ? `occurs fewer than ${field.min} times` : "is missing", start);
    }
  }

  #checkUndeclared(at: number): void {
    const { source } = this;
    const definition = source.dictionary.getAvp(source.codeAt(at), source.vendorAt(at));
    if (definition !== undefined) this.#checkValue(codecOf(definition), undefined, at);
    else if (this.strictMbit !== false) this.#unsupported(at);
  }

  #checkValue(codec: Codec, plan: Plan | undefined, at: number): void {
    const { source, maxDepth } = this;
    const start = source.payloadStart(at);
    const end = source.payloadEnd(at);
    if (codec.kind !== "group") {
      if (!codec.isValid(source.bytes, start, end)) this.#report(valueError(this.#avpAt(at)));
    } else if (!isFailedAvp(source.codeAt(at), source.vendorAt(at))) {
      if (this.#enclosing.length >= maxDepth) return this.#report(depthError(this.#avpAt(at), maxDepth));
      this.#enclosing.push(at);
      this.walk(plan, start, end);
      if (this.grammar && needsApplicationId(source.codeAt(at), source.vendorAt(at))) this.#checkOneId(start, end);
      this.#enclosing.pop();
    }
  }

  #checkOneId(start: number, end: number): void {
    const { source } = this;
    if (source.framedEnd(start, end) < end) return;
    const [auth, acct] = APPLICATION_IDS;
    const count = source.countPresent(start, end, APPLICATION_IDS);
    if (count === 0) this.#missing(ietfAvp(auth), "is missing, and so is Acct-Application-Id", start);
    if (count < 2) return;
    const at = source.seek(start, end, acct, 0);
    this.#refuse(result.AVP_OCCURS_TOO_MANY_TIMES, "stands beside Auth-Application-Id", at);
  }

  #missing({ code, vendorId, flags }: AvpHeader, problem: string, start: number): void {
    if (this.#enclosing.length === 0 && vendorId === 0 && RESULTS.some((each) => each === code))
      this.#hasAskedForResult = true;
    const avp = exampleAvp(this.source.dictionary, code, vendorId, flags);
    const offset = start - this.source.origin;
    this.#report(new ProtocolError(result.MISSING_AVP, `${label(avp)} ${problem}`, { avp, offset }));
  }

  #tooMany({ max }: Field, at: number): void {
    if (max === 0) this.#refuse(result.AVP_NOT_ALLOWED, "is not allowed", at);
    else this.#refuse(result.AVP_OCCURS_TOO_MANY_TIMES, `occurs more than ${max === 1 ? "once" : max}`, at);
  }

  #unsupported(at: number): void {
    this.#refuse(result.AVP_UNSUPPORTED, "has the M bit and is not supported", at);
  }

  #refuse(resultCode: number, problem: string, at: number): void {
    const avp = this.#avpAt(at);
    const { offset } = avp;
    this.#report(new ProtocolError(resultCode, `${label(avp)} at offset ${offset} ${problem}`, { avp, offset }));
  }

  #avpAt(at: number): Avp {
    return Avp.at(this.source, at, this.source.payloadEnd(at));
  }

  /** Adds an AVP's fault, with the AVP alone inside the groups that enclose it (§7.5). */
  #report(error: ProtocolError): void {
    if (this.errors.length >= MOST_ERRORS) return;
    const { source } = this;
    const { avp, offset, resultCode } = error;
    let failedAvp = avp!;
    let message = error.message;
    let parent: ProtocolError["group"];
    for (const at of this.#enclosing.toReversed()) {
      const header = { code: source.codeAt(at), vendorId: source.vendorAt(at), flags: source.flagsAt(at) };
      const group = Avp.typed(source.dictionary, { ...header, payload: failedAvp.asBytes() });
      if (failedAvp === avp) message += `, in ${label(group)}`;
      parent ??= { code: header.code, vendorId: header.vendorId };
      failedAvp = group;
    }
    const type = error instanceof AvpDecodeError ? AvpDecodeError : ProtocolError;
    const fault = parent ? new type(resultCode, message, { avp, failedAvp, offset, group: parent }) : error;
    if (this.#ignored < MOST_IGNORED && this.ignore?.(fault)) this.#ignored++;
    else this.errors.push(fault);
  }
}

export function findHeaderFaults(header: MessageHeader, plan: Plan, avpsLength: number): ProtocolError[] | undefined {
  let errors: ProtocolError[] | undefined;
  if (header.version !== 1) (errors ??= []).push(versionError(header.version));
  if (avpsLength & 3) (errors ??= []).push(unalignedError(HEADER_LENGTH + avpsLength));
  if (header.isRequest && (header.isError || (header.isProxyable && plan.options.proxiable === false))) {
    const problem = header.isError ? "a request has the E bit" : "the command may not have the P bit";
    (errors ??= []).push(new ProtocolError(result.INVALID_HDR_BITS, problem, { offset: 4 }));
  }
  return errors;
}

export function versionError(version: number): MessageDecodeError {
  const problem = `the message has version ${version}, and only version 1 exists`;
  return new MessageDecodeError(result.UNSUPPORTED_VERSION, problem, { offset: 0 });
}

export function unalignedError(length: number): MessageDecodeError {
  const problem = `the message's length, ${length}, is not a multiple of 4`;
  return new MessageDecodeError(result.INVALID_MESSAGE_LENGTH, problem, { offset: 1 });
}
