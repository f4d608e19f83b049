import { AVP_ACCOUNTING_RECORD_NUMBER, AVP_CC_REQUEST_NUMBER } from "../../constants/index.js";
import { AvpEncodeError, type Dictionary, type Message } from "../../message/index.js";
import { formatMilliseconds, type Result, resultOf, soundValue } from "../names.js";
import type { Inbox, Mailbox } from "./inbox.js";
import type { Mismatch } from "./paths.js";
import {
  type AwaitStep,
  type CheckedStep,
  countSteps,
  type RequestStep,
  type Scenario,
  walk,
  walkAwaits,
} from "./steps.js";
import { NotSaved, valueOf, type Variables } from "./variables.js";
import type { Waits } from "./waits.js";

/** What all the rounds of a command share. */
export interface Run {
  scenario: Scenario;
  dictionary: Dictionary;
  inbox: Inbox;
  waits: Waits;
  /** Seconds to await a request, where the step does not say. */
  timeout: number;
  /** Whether a Session-Id that the file spells out is sent as it is. */
  keepsSessionIds: boolean;
  report(outcome: Outcome): void;
}

/** How one step of one round went. */
export interface Outcome {
  step: CheckedStep;
  /** For an await, the peer's request and our answer. */
  request?: Message | undefined;
  answer?: Message | undefined;
  /** Of the answer to our request. */
  result?: Result;
  milliseconds?: number;
  /** Why our request has no answer. */
  error?: Error;
  mismatches: readonly Mismatch[];
  hasPassed: boolean;
}

const NONE: readonly Mismatch[] = [];

/** Why a step failed, each cause with its line. */
export function problemsOf({ step, mismatches, error, result, hasPassed }: Outcome): string[] {
  if (hasPassed) return [];
  const causes = mismatches.map((each) => `${step.place.place(each.path)}: ${each.describe()}`);
  if (error) return [`${step.place.place()}: ${error.message}`];
  const isRefused = result && !result.isSuccess && !step.expectation?.namesResult;
  return isRefused ? [`${step.place.place()}: expected a success, got ${result.text}`, ...causes] : causes;
}

/** One pass through a scenario. It goes on after a failed step, so that it ends the sessions that it has opened. */
export class Round {
  readonly #run: Run;
  readonly #nextSessionId: () => string;
  readonly #variables: Variables;
  readonly #steps: ReturnType<typeof walk>;
  readonly #mailbox: Mailbox | undefined;
  /** The fresh Session-Id for each one of the file, and for each `session`. */
  readonly #sessionIds = new Map<string, string>();
  #numbers: Map<string, number> | undefined;
  #pending: { step: RequestStep; request: Message } | undefined;
  /** How many requests it sends, if it can build them all. */
  readonly length: number;

  /** @param index From 0. It chooses the values of ranges and CSV files. */
  constructor(run: Run, index: number, nextSessionId: () => string) {
    const { scope, steps, hasAwaits } = run.scenario;
    this.#run = run;
    this.#nextSessionId = nextSessionId;
    const inputs = scope.variablesFor(index);
    this.#variables = [...inputs];
    this.#steps = walk(steps, inputs);
    this.length = countSteps(steps, "request", inputs);
    this.#mailbox = hasAwaits ? run.inbox.open(walkAwaits(steps, inputs), this.#variables) : undefined;
  }

  /** Runs the pauses and awaits before the next request, and tells whether there is one. Throws for a bad value. */
  advance(): boolean | Promise<boolean> {
    for (let step; (step = this.#steps.next().value);) {
      try {
        if (step.kind === "request") return this.#prepare(step);
        const { waits } = this.#run;
        const waiting =
          step.kind === "await" ? this.#await(step) : waits.begin(valueOf(step.seconds, this.#variables)).done;
        return waiting.then(() => this.advance());
      } catch (error) {
        // A pause whose time was not saved is left out: the step that was to save it has failed.
        if (!(error instanceof NotSaved)) throw error;
        if (step.kind !== "pause") this.#fail(step, `not sent, since ${error.message}`);
      }
    }
    return false;
  }

  /**
   * Sends the request that `advance` has made ready, and reports its outcome.
   * @param dueAt When its latency starts, on the clock of `performance.now()`.
   */
  async send(transact: (request: Message) => Promise<Message>, dueAt: number): Promise<Outcome> {
    const { step, request } = this.#pending as { step: RequestStep; request: Message };
    let answer: Message;
    try {
      answer = await transact(request);
    } catch (error) {
      if (error instanceof AvpEncodeError) {
        step.place.explain(() => {
          throw error;
        });
      }
      return this.#report({ step, request, error: error as Error, mismatches: NONE, hasPassed: false });
    }
    const milliseconds = performance.now() - dueAt;
    const result = resultOf(answer, this.#run.dictionary);
    const mismatches = this.#judge(step, answer, milliseconds);
    const hasPassed = mismatches.length === 0 && (result.isSuccess || step.expectation?.namesResult === true);
    return this.#report({ step, request, answer, result, milliseconds, mismatches, hasPassed });
  }

  close(): void {
    this.#mailbox?.close();
  }

  #prepare(step: RequestStep): true {
    const { template, label, counter } = step;
    const key = label === undefined ? template.session : `\0${label}`;
    const isKept = step.hasOwnSession || key === undefined || (this.#run.keepsSessionIds && Boolean(template.session));
    let sessionId = isKept ? undefined : this.#sessionIds.get(key);
    if (!isKept && sessionId === undefined) this.#sessionIds.set(key, (sessionId = this.#nextSessionId()));
    const request = template.create(sessionId, this.#variables);
    if (this.#run.scenario.hasCounters) this.#count(request, key ?? "", counter);
    this.#mailbox?.noteSent(request, label);
    this.#pending = { step, request };
    return true;
  }

  /** Gives `next` its number: one more than the last that the session has sent. */
  #count(request: Message, session: string, counter: number | undefined): void {
    const numbers = (this.#numbers ??= new Map<string, number>());
    const key = `${request.header.applicationId} ${session}`;
    if (counter !== undefined) request.setValue(counter, 0, (numbers.get(key) ?? -1) + 1);
    const sent =
      soundValue<number>(request, AVP_CC_REQUEST_NUMBER) ?? soundValue<number>(request, AVP_ACCOUNTING_RECORD_NUMBER);
    if (sent !== undefined) numbers.set(key, sent);
  }

  async #await(step: AwaitStep): Promise<void> {
    const { waits } = this.#run;
    const mailbox = this.#mailbox as Mailbox;
    const appointment = mailbox.current;
    const startedAt = performance.now();
    const timeout = savedOr(() => valueOf(step.timeout, this.#variables), undefined) ?? this.#run.timeout;
    if (!appointment.request) {
      const wait = waits.begin(timeout);
      appointment.onArrival = wait.end;
      await wait.done;
    }
    mailbox.finishCurrent();
    const { request, answer, error } = appointment;
    if (!request)
      return waits.isOver ? undefined : this.#fail(step, `expected ${step.name} within ${timeout} s, got none`);
    if (error !== undefined && !(error instanceof NotSaved)) throw error as Error;
    const milliseconds = performance.now() - startedAt;
    const mismatches = [...this.#judge(step, request, milliseconds)];
    if (error)
      mismatches.push({ path: ["answer"], describe: () => `answered with a bare success, since ${error.message}` });
    this.#report({ step, request, answer, milliseconds, mismatches, hasPassed: mismatches.length === 0 });
  }

  #judge({ expectation }: CheckedStep, message: Message, milliseconds: number): readonly Mismatch[] {
    if (!expectation) return NONE;
    const { check, within, save } = expectation;
    const variables = this.#variables;
    let found: readonly Mismatch[];
    try {
      found = check?.(message, variables) ?? NONE;
      const limit = valueOf(within, variables) ?? Infinity;
      const describe = (): string => `expected it within ${limit} ms, got it after ${formatMilliseconds(milliseconds)}`;
      if (milliseconds > limit) found = [...found, { path: ["expect", "within"], describe }];
    } catch (error) {
      if (!(error instanceof NotSaved)) throw error;
      found = [{ path: ["expect"], describe: () => `not checked, since ${error.message}` }];
    }
    const unsaved = save?.(message, variables);
    return unsaved?.length ? [...found, ...unsaved] : found;
  }

  #fail(step: CheckedStep, cause: string): void {
    this.#report({ step, mismatches: [{ path: [], describe: () => cause }], hasPassed: false });
  }

  #report(outcome: Outcome): Outcome {
    this.#run.report(outcome);
    return outcome;
  }
}

function savedOr<T>(read: () => T, otherwise: T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof NotSaved) return otherwise;
    throw error;
  }
}
