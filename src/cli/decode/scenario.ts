// `--format yaml`: the client's side of a capture, as a scenario for `send` and `load`.
import { Document, isScalar, Scalar, visit } from "yaml";
import { subscriberOf } from "../../application/index.js";
import * as C from "../../constants/index.js";
import { DiameterError, type Dictionary, escapeText, type GroupClass, Message } from "../../message/index.js";
import { CommandError } from "../errors.js";
import { EXIT } from "../exit.js";
import { applicationNames, chooseCommand, findApplication, isLinkCommand, shortName, soundValue } from "../names.js";
import { Members } from "../scenario/members.js";
import type { Values } from "../scenario/values.js";
import type { Terminal } from "../terminal.js";
import type { Outcome } from "./outcome.js";
import type { DecodedMessage, Printer } from "./printers.js";
import { readableValues } from "./readable-values.js";
import type { Transaction } from "./transactions.js";

const MAX_STEPS = 2000;
const MAX_BYTES = 4 * 1024 * 1024;
const MAX_LINE_VALUES = 3;

/** Requests that a server sends to its client. */
const SERVER_COMMANDS = new Set<number>([
  ...[C.CMD_RE_AUTH, C.CMD_ABORT_SESSION, C.CMD_SPENDING_STATUS_NOTIFICATION, C.CMD_TGPP_PUSH_NOTIFICATION],
  ...[
    C.CMD_3GPP_CANCEL_LOCATION,
    C.CMD_3GPP_INSERT_SUBSCRIBER_DATA,
    C.CMD_3GPP_DELETE_SUBSCRIBER_DATA,
    C.CMD_3GPP_RESET,
  ],
  ...[C.CMD_TGPP_REGISTRATION_TERMINATION, C.CMD_TGPP_PUSH_PROFILE],
]);

/** What belongs to the captured run and its route, and not to the request. */
const RUN_AVPS = [
  ...[C.AVP_SESSION_ID, C.AVP_ORIGIN_STATE_ID, C.AVP_DESTINATION_HOST, C.AVP_DESTINATION_REALM],
  ...[C.AVP_ROUTE_RECORD, C.AVP_PROXY_INFO],
];

const HEADING = `# Run this with:  diameter send HOST:PORT FILE
# Each run gets fresh Session-Ids, and the destination is the peer that it connects to.`;

interface Call {
  number: number;
  request: Message;
  origin: string | undefined;
  time: number | undefined;
  transaction: Transaction;
}

export class ScenarioPrinter implements Printer {
  readonly waits = "fully";
  readonly #members: Members;
  readonly #calls: Call[] = [];
  /** By what stays the same when a request is relayed or sent again. */
  readonly #byIdentity = new Map<string, Call>();
  /** The name of each session that the scenario opens, and the host that opened it. */
  readonly #sessions = new Map<string | undefined, { label: string; origin: string | undefined }>();
  readonly #labelCounts = new Map<string, number>();
  #bytes = 0;
  #isFull = false;
  #hasOrigin = false;

  constructor(
    private readonly terminal: Terminal,
    private readonly dictionary: Dictionary,
  ) {
    this.#members = new Members(dictionary);
  }

  print({ number, message, bytes, sighting, isCut, faults }: DecodedMessage, transaction: Transaction): void {
    if (!message.header.isRequest || isLinkCommand(message) || this.#isFull) return;
    if (isCut) return this.terminal.warn(`message ${number} is left out: ${faults.join()}`);
    const origin = soundValue<string>(message, C.AVP_ORIGIN_HOST);
    const counter = soundValue(message, C.AVP_CC_REQUEST_NUMBER) ?? soundValue(message, C.AVP_ACCOUNTING_RECORD_NUMBER);
    const type = soundValue(message, C.AVP_CC_REQUEST_TYPE) ?? soundValue(message, C.AVP_ACCOUNTING_RECORD_TYPE);
    const identity = JSON.stringify([
      origin,
      message.header.endToEndIdentifier,
      message.code,
      transaction.session,
      counter,
      type,
    ]);
    const first = this.#byIdentity.get(identity);
    if (first && isCopyOf(first, message, transaction)) {
      if (!first.transaction.outcome) first.transaction = transaction;
      return;
    }
    this.#isFull = this.#calls.length === MAX_STEPS || (this.#bytes += bytes.length) > MAX_BYTES;
    if (this.#isFull) {
      return this.terminal.warn(
        `the scenario ends before message ${number}, at 2,000 requests or 4 MiB; use --session or --subscriber`,
      );
    }
    const request = Message.fromBytes(Buffer.from(bytes), { lenient: true, dictionary: this.dictionary });
    const call = { number, request, origin, time: sighting?.time, transaction };
    this.#calls.push(call);
    this.#byIdentity.set(identity, call);
  }

  end(): void {
    const calls = this.#calls;
    const hasClient = calls.some(({ request }) => !SERVER_COMMANDS.has(request.code));
    const variables = variablesOf(calls);
    const steps = calls.flatMap((call, index) => {
      try {
        return [[commentOn(call, calls[index - 1]), formatStep(this.#stepOf(call, hasClient), variables)].join("\n")];
      } catch (error) {
        if (!(error instanceof DiameterError)) throw error;
        this.terminal.warn(`message ${call.number} is left out: ${error.message}`);
        return [];
      }
    });
    if (steps.length === 0)
      throw new CommandError("found no request of an application to make a scenario of", EXIT.negative);
    const vars = Object.fromEntries([...variables].map(([value, name]) => [name, value]));
    this.terminal.print(
      [HEADING, ...(variables.size > 0 ? [formatStep({ vars }, new Map())] : []), ...steps].join("\n\n"),
    );
  }

  #stepOf({ request, origin, transaction }: Call, hasClient: boolean): Values {
    const { applicationId } = request.header;
    const [command, application] = [this.#commandOf(request), applicationOf(applicationId)];
    const opened = this.#sessions.get(transaction.session);
    const { outcome } = transaction;
    if (opened ? opened.origin !== origin : hasClient && SERVER_COMMANDS.has(request.code)) {
      const answer = outcome?.code === C.E_RESULT_CODE_DIAMETER_SUCCESS ? undefined : this.#resultOf(outcome);
      return { await: command, application, session: opened?.label, answer };
    }
    for (const code of RUN_AVPS) request.setValue(code, 0, undefined);
    // The first request gives the connection its identity, which the others share.
    if (this.#hasOrigin)
      for (const code of [C.AVP_ORIGIN_HOST, C.AVP_ORIGIN_REALM]) request.setValue(code, 0, undefined);
    const plain: Values = request.toJSON();
    for (const key of ["command", "header"]) delete plain[key];
    const values = readableValues(this.#members, request.constructor as GroupClass, plain);
    this.#hasOrigin = true;
    const session = opened?.label ?? this.#open(transaction.session, application, origin);
    return { command, application, session, ...values, expect: this.#expectationOf(request, outcome) };
  }

  #open(session: string | undefined, application: string | number, origin: string | undefined): string | undefined {
    if (session === undefined) return undefined;
    const name = typeof application === "string" ? application.toLowerCase() : "session";
    const count = (this.#labelCounts.get(name) ?? 0) + 1;
    const label = count === 1 ? name : `${name}-${count}`;
    this.#labelCounts.set(name, count);
    this.#sessions.set(session, { label, origin });
    return label;
  }

  /** Its abbreviation, unless a scenario would take that for another command. */
  #commandOf(request: Message): string | number {
    const name = shortName(request);
    try {
      if (chooseCommand(name, this.dictionary, [request.header.applicationId]).code === request.code) return name;
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
    }
    return request.code;
  }

  #resultOf(outcome: Outcome | undefined): Values | undefined {
    if (outcome?.code === undefined) return undefined;
    const { code, vendorId } = outcome;
    if (!outcome.isExperimental) return { resultCode: this.#nameOf(code) };
    return { experimentalResult: { vendorId, experimentalResultCode: code } };
  }

  #expectationOf(request: Message, outcome: Outcome | undefined): Values | undefined {
    const result = this.#resultOf(outcome);
    if (!outcome?.refusals.length || request.code !== C.CMD_CREDIT_CONTROL) return result;
    const services = outcome.refusals.map(({ ratingGroup, serviceIdentifier, code }) => ({
      ratingGroup,
      serviceIdentifier,
      resultCode: this.#nameOf(code),
    }));
    return { ...result, multipleServicesCreditControl: services };
  }

  #nameOf(resultCode: number): string | number {
    return this.dictionary.getAvp(C.AVP_RESULT_CODE)?.values?.[resultCode] ?? resultCode;
  }
}

/** Some test tools reuse identifiers, so a new request on the first one's link is a copy only if it says so. */
function isCopyOf(first: Call, request: Message, transaction: Transaction): boolean {
  const isSameLink =
    JSON.stringify([first.transaction.from, first.transaction.to]) ===
    JSON.stringify([transaction.from, transaction.to]);
  return (
    first.transaction === transaction ||
    !isSameLink ||
    request.header.isRetransmit ||
    request.hasAvp(C.AVP_ROUTE_RECORD)
  );
}

function applicationOf(id: number): string | number {
  const name = applicationNames().get(id)?.split("/")[0];
  return name !== undefined && findApplication(name) === id ? name : id;
}

/** The subscriber's numbers with their variables' names, if all requests are about one subscriber. */
function variablesOf(calls: Call[]): Map<string, string> {
  const variables = new Map<string, string>();
  // A captured text that reads like a variable stays as it is only while that name is not defined.
  if (calls.some(({ request }) => request.asBytes().includes("${"))) return variables;
  const subscribers = calls.map(({ request }) => subscriberOf(request));
  for (const name of ["imsi", "msisdn"] as const) {
    const [only, other] = new Set(subscribers.flatMap((each) => each[name] ?? []));
    if (only !== undefined && other === undefined && only.length >= 6) variables.set(only, name);
  }
  return variables;
}

function commentOn({ number, time, transaction }: Call, previous: Call | undefined): string {
  const seconds = time === undefined || previous?.time === undefined ? 0 : (time - previous.time) / 1e6;
  const gap = seconds >= 1 ? `, ${seconds.toFixed(1)} s later` : "";
  return `# Message ${number}${gap}${transaction.outcome ? "" : ", unanswered"}`;
}

function formatStep(step: Values, variables: Map<string, string>): string {
  const document = new Document([step], { aliasDuplicateObjects: false });
  visit(document, {
    Map(_key, map, path) {
      const isSmall = map.items.length <= MAX_LINE_VALUES && map.items.every(({ value }) => isScalar(value));
      map.flow = isSmall && path.length > 2;
    },
    Pair(_key, { key, value }) {
      if (!isScalar(key) || !isScalar(value) || typeof value.value !== "string") return;
      if (key.value !== "hex") {
        value.value = value.value.replace(/(?<=^|^sip:\+?|^tel:\+?|^\+)\d+(?=$|@)/, (digits) =>
          variables.has(digits) ? `\${${variables.get(digits)}}` : digits,
        );
      }
    },
    Scalar(_key, scalar) {
      if (typeof scalar.value === "string" && /[^\x20-\x7e]/.test(scalar.value)) scalar.type = Scalar.QUOTE_DOUBLE;
    },
  });
  // Between double quotes, YAML reads the escapes that keep a peer's text from steering a terminal.
  return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true }).trimEnd().split("\n").map(escapeText).join("\n");
}
