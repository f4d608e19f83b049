// Turns one entry of a file into a step.
import * as C from "../../constants/index.js";
import type { CommandClass, Dictionary } from "../../message/index.js";
import { CommandError } from "../errors.js";
import { isRecord, type Located, type Path } from "../input/document.js";
import { didYouMean } from "../names.js";
import { parseSeconds } from "../option-values.js";
import { compileCheck, namesResult } from "./checks.js";
import { type MessageKind, MessageKinds } from "./commands.js";
import { keyOf, Members } from "./members.js";
import { compileSave } from "./paths.js";
import { RequestTemplate } from "./request-template.js";
import type { AwaitStep, Expectation, RequestStep } from "./steps.js";
import { about, compileValues, type Context, type Values } from "./values.js";
import { asText, isLate, type Late, mapLate, type Scope } from "./variables.js";

const REQUEST_KEYS = ["name", "session", "expect", "save", "repeat"];
const AWAIT_KEYS = ["await", "application", "when", "answer", "timeout", ...REQUEST_KEYS];
const COUNTERS = [C.AVP_CC_REQUEST_NUMBER, C.AVP_ACCOUNTING_RECORD_NUMBER] as number[];
const CCR_SUFFIXES: Record<string, string> = { 1: "-I", 2: "-U", 3: "-T", 4: "-E" };

/** A step, with the `repeat` of its entry. */
export interface Compiled<T> {
  step: T;
  kind: MessageKind;
  repeat: unknown;
}

export class StepCompiler {
  readonly #scope: Scope;
  readonly #members: Members;
  readonly #kinds: MessageKinds;

  constructor(scope: Scope, dictionary: Dictionary, applicationIds: number[]) {
    this.#scope = scope;
    this.#members = new Members(dictionary);
    this.#kinds = new MessageKinds(dictionary, applicationIds);
  }

  contextOf(entry: Located): Context {
    return { place: entry.withoutValue(), scope: this.#scope, members: this.#members };
  }

  /** Gives nothing for an answer or a watchdog, which a trace has between its requests. */
  request(context: Context, fields: Values): Compiled<RequestStep> | undefined {
    const { place, members } = context;
    const { command, application, header, ...values } = fields;
    const kind = this.#kinds.find(place, command, application ?? applicationIn(header, values), header);
    if (!kind.isSent) return undefined;
    const own: Values = {};
    let counter: number | undefined;
    let session: unknown;
    let suffix = "";
    for (const key in values) {
      // A key that is an AVP's name keeps that meaning.
      const member = members.hasGrammar(kind.type) ? members.declared(kind.type, key) : members.find(kind.type, key);
      const code = member?.definition.vendorId === 0 ? member.definition.code : -1;
      const value = values[key];
      if (!member && REQUEST_KEYS.includes(key)) [own[key], values[key]] = [value, undefined];
      else if (value === "next" && COUNTERS.includes(code)) [counter, values[key]] = [code, undefined];
      else if (code === C.AVP_SESSION_ID) session = value;
      else if (code === C.AVP_CC_REQUEST_TYPE && typeof value === "string") suffix = suffixOf(value);
    }
    const compiled = compileValues(context, kind.type, values, [], REQUEST_KEYS);
    const sessionId = typeof session === "string" ? session : undefined;
    const step: RequestStep = {
      kind: "request",
      name: textAt(place, own, "name") ?? kind.name + suffix,
      place,
      label: textAt(place, own, "session"),
      template: new RequestTemplate(kind, compiled, sessionId, place, members.dictionary),
      hasOwnSession: isLate(this.#scope.substitute(sessionId)),
      counter,
      expectation: compileExpectation(context, kind.answerType, own),
    };
    return { step, kind, repeat: own.repeat };
  }

  /** @param usualApplication That of the request before, by which a command that many applications have is read. */
  await(context: Context, fields: Values, usualApplication: number | undefined): Compiled<AwaitStep> {
    const { place } = context;
    refuseOtherKeys(place, fields, AWAIT_KEYS);
    if (typeof fields.await !== "string") throw place.error("await: expected a command, such as RAR", ["await"]);
    let kind = this.#kinds.find(place, fields.await, fields.application, undefined, "await");
    if (!kind.isSent) throw place.error("await: expected a request of an application, such as RAR", ["await"]);
    const hasApplication = fields.application !== undefined;
    const isShared = kind.header.applicationId === 0 || isSessionCommand(kind.header.commandCode);
    if (!hasApplication && usualApplication !== undefined && isShared) {
      kind = this.#kinds.find(place, fields.await, String(usualApplication), undefined, "await");
    }
    if (!isRecord(fields.when ?? {})) throw place.error("when: expected values by property", ["when"]);
    const step: AwaitStep = {
      kind: "await",
      name: textAt(place, fields, "name") ?? kind.name,
      place,
      label: textAt(place, fields, "session"),
      commandCode: kind.header.commandCode,
      applicationId: hasApplication ? kind.header.applicationId : undefined,
      when: isRecord(fields.when) ? compileCheck(context, kind.type, fields.when, ["when"]) : undefined,
      timeout: fields.timeout === undefined ? undefined : compileSeconds(context, fields.timeout, ["timeout"]),
      expectation: compileExpectation(context, kind.type, fields),
      answer: compileAnswer(context, kind.answerType, fields.answer ?? {}),
    };
    return { step, kind, repeat: fields.repeat };
  }
}

/** RAR and ASR, which are about a session that their receiver has opened. */
export function isSessionCommand(code: number): boolean {
  return code === C.CMD_RE_AUTH || code === C.CMD_ABORT_SESSION;
}

function suffixOf(requestType: string): string {
  return CCR_SUFFIXES[requestType] ?? (/^[IUTE][A-Z]+_REQUEST$/.test(requestType) ? `-${requestType[0]}` : "");
}

/** The header follows the application id in the AVPs, unless it has its own. */
function applicationIn(header: unknown, values: Values): unknown {
  const named = (record: unknown, name: string): unknown => {
    if (!isRecord(record)) return undefined;
    for (const key in record) if (key.length >= name.length && keyOf(key) === name) return record[key];
    return undefined;
  };
  return named(header, "applicationid") ?? named(values, "authapplicationid") ?? named(values, "acctapplicationid");
}

function textAt(place: Located, fields: Values, key: string): string | undefined {
  const value = fields[key] ?? undefined;
  if (value !== undefined && typeof value !== "string") throw place.error(`${key}: expected a name`, [key]);
  return value;
}

export function refuseOtherKeys(place: Located, fields: Values, keys: readonly string[]): void {
  const other = Object.keys(fields).find((key) => !keys.includes(key));
  if (other === undefined) return;
  const advice = didYouMean(other, keys) || `; it takes ${keys.join(", ")}`;
  throw place.error(`this step has no key "${other}"${advice}`, [other]);
}

export function compileSeconds(context: Context, plain: unknown, path: Path): Late<number> {
  return mapLate(context.scope.substitute(plain), (value) =>
    about(context, path, () => {
      const text = asText(value).replace(" ", "");
      const seconds = /^0+(?:ms|s)?$/.test(text) ? 0 : parseSeconds(text);
      if (seconds === undefined) throw new CommandError(`expected a time, such as 5, 200ms or 2m, got "${text}"`);
      return seconds;
    }),
  );
}

function compileExpectation(context: Context, type: CommandClass, { expect, save }: Values): Expectation | undefined {
  if (expect === undefined && save === undefined) return undefined;
  const expectation: Expectation = {};
  if (expect !== undefined) {
    if (!isRecord(expect))
      throw context.place.error("expect: expected values, such as { resultCode: 2001 }", ["expect"]);
    const { within, ...wanted } = expect;
    expectation.check = compileCheck(context, type, wanted, ["expect"]);
    expectation.namesResult = namesResult(context, type, wanted);
    if (within !== undefined) {
      expectation.within = mapLate(compileSeconds(context, within, ["expect", "within"]), (seconds) => 1000 * seconds);
    }
  }
  if (save !== undefined) expectation.save = compileSave(context, type, save);
  return expectation;
}

function compileAnswer(context: Context, type: CommandClass, plain: unknown): Late<Values> {
  return mapLate(compileValues(context, type, plain, ["answer"]), (values) => {
    context.place.explain(() => new type(values).asBytes(), ["answer"]);
    return values;
  });
}
