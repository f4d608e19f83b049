import type { Application } from "../../application/index.js";
import { AVP_SESSION_ID, AVP_USER_NAME, E_RESULT_CODE_DIAMETER_SUCCESS } from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { soundValue } from "../names.js";
import { isSessionCommand } from "./step-compiler.js";
import type { AwaitStep } from "./steps.js";
import { NotSaved, valueOf, type Variables } from "./variables.js";

/** How many of a round's coming awaits a request is tried against. */
const LOOKAHEAD = 64;
const SUCCESS = { resultCode: E_RESULT_CODE_DIAMETER_SUCCESS };

/** One time that a round will await a request. */
export interface Appointment {
  step: AwaitStep;
  request?: Message;
  answer?: Message;
  /** Why the answer lacks the step's values. */
  error?: unknown;
  /** Completes and sends the answer, if that had to wait for a variable. */
  release?: () => void;
  onArrival?: () => void;
}

/** Hands the peer's requests to the rounds that await them. Any other is answered with a success. */
export class Inbox {
  readonly #mailboxes = new Set<Mailbox>();
  /** By the Session-Id and the User-Name of the requests that rounds have sent. */
  readonly #byKey = new Map<string, Set<Mailbox>>();

  open(awaits: Iterator<AwaitStep, void>, variables: Variables): Mailbox {
    const mailbox = new Mailbox(awaits, variables, this);
    this.#mailboxes.add(mailbox);
    return mailbox;
  }

  register(key: string, mailbox: Mailbox): void {
    this.#byKey.set(key, (this.#byKey.get(key) ?? new Set()).add(mailbox));
  }

  remove(mailbox: Mailbox, keys: Iterable<string>): void {
    this.#mailboxes.delete(mailbox);
    for (const key of keys) {
      const owners = this.#byKey.get(key);
      if (owners?.delete(mailbox) && owners.size === 0) this.#byKey.delete(key);
    }
  }

  receive(app: Application, request: Message): Message | Promise<Message> {
    const owners = this.#byKey.get(sessionKey(request)) ?? this.#byKey.get(userKey(request)) ?? this.#mailboxes;
    for (const mailbox of owners) {
      const taken = mailbox.offer(app, request);
      if (taken) return taken;
    }
    return app.generateAnswer(request, SUCCESS);
  }
}

const sessionKey = (message: Message): string => `s${soundValue<string>(message, AVP_SESSION_ID) ?? ""}`;
const userKey = (message: Message): string => `u${soundValue<string>(message, AVP_USER_NAME) ?? ""}`;

/** The awaits of one round. A request is answered as it arrives, since the peer may hold back its own answer till then. */
export class Mailbox {
  readonly #awaits: Iterator<AwaitStep, void>;
  readonly #variables: Variables;
  readonly #inbox: Inbox;
  readonly #coming: Appointment[] = [];
  /** The round's sessions and users, with the name that `session` gave each. */
  readonly #keys = new Map<string, string | undefined>();
  #hasSessions = false;
  #hasUsers = false;

  constructor(awaits: Iterator<AwaitStep, void>, variables: Variables, inbox: Inbox) {
    this.#awaits = awaits;
    this.#variables = variables;
    this.#inbox = inbox;
  }

  /** The appointment of the await that the round has reached. */
  get current(): Appointment {
    return this.#at(0) as Appointment;
  }

  finishCurrent(): void {
    this.#coming.shift()?.release?.();
  }

  noteSent(request: Message, label: string | undefined): void {
    const [session, user] = [sessionKey(request), userKey(request)];
    this.#hasSessions ||= session.length > 1;
    this.#hasUsers ||= user.length > 1;
    for (const key of [session, user]) {
      if (key.length === 1 || this.#keys.has(key)) continue;
      this.#keys.set(key, label);
      this.#inbox.register(key, this);
    }
  }

  offer(app: Application, request: Message): Message | Promise<Message> | undefined {
    for (let index = 0, appointment; index < LOOKAHEAD && (appointment = this.#at(index)); index++) {
      if (appointment.request || !this.#matches(appointment.step, request)) continue;
      return this.#keep(appointment, app, request);
    }
    return undefined;
  }

  close(): void {
    for (const appointment of this.#coming.splice(0)) appointment.release?.();
    this.#inbox.remove(this, this.#keys.keys());
  }

  #keep(appointment: Appointment, app: Application, request: Message): Message | Promise<Message> {
    const { step } = appointment;
    const answer = (): Message => {
      // The answer may use what its own step saves, which the steps before must not see.
      const variables = [...this.#variables];
      step.expectation?.save?.(request, variables);
      try {
        appointment.error = undefined;
        return (appointment.answer = app.generateAnswer(request, valueOf(step.answer, variables)));
      } catch (error) {
        appointment.error = error;
        return (appointment.answer = app.generateAnswer(request, SUCCESS));
      }
    };
    appointment.request = request;
    appointment.onArrival?.();
    const atOnce = answer();
    if (!(appointment.error instanceof NotSaved)) return atOnce;
    return new Promise((resolve) => (appointment.release = () => resolve(answer())));
  }

  #at(index: number): Appointment | undefined {
    const step = index < this.#coming.length ? undefined : this.#awaits.next().value;
    if (step) this.#coming.push({ step });
    return this.#coming[index];
  }

  #matches(step: AwaitStep, request: Message): boolean {
    const { applicationId, commandCode } = request.header;
    if (commandCode !== step.commandCode || applicationId !== (step.applicationId ?? applicationId)) return false;
    const [session, user] = [sessionKey(request), userKey(request)];
    if (step.label !== undefined && this.#keys.get(session) !== step.label) return false;
    if (step.when) {
      try {
        return step.when(request, this.#variables).length === 0;
      } catch {
        return false;
      }
    }
    if (this.#keys.has(session)) return true;
    if (isSessionCommand(commandCode)) return !this.#hasSessions;
    return user.length === 1 || !this.#hasUsers || this.#keys.has(user);
  }
}
