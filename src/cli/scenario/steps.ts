// What a scenario is once it has been read.
import type { AvpGroup, Message } from "../../message/index.js";
import type { Located } from "../input/document.js";
import type { Check } from "./checks.js";
import type { Save } from "./paths.js";
import type { RequestTemplate } from "./request-template.js";
import type { Values } from "./values.js";
import { type Late, type Scope, valueOf, type Variables } from "./variables.js";

/** What `expect` and `save` ask of the message that a step receives. */
export interface Expectation {
  check?: Check<AvpGroup>;
  /** Whether `check` says which result it wants. Otherwise an answer must be a success. */
  namesResult?: boolean;
  /** Milliseconds. */
  within?: Late<number>;
  save?: Save;
}

interface Checked {
  name: string;
  place: Located;
  /** The name that `session` gives to one of the round's sessions. */
  label: string | undefined;
  expectation: Expectation | undefined;
}

export interface RequestStep extends Checked {
  kind: "request";
  template: RequestTemplate;
  /** Its Session-Id has a variable, and so is never replaced. */
  hasOwnSession: boolean;
  /** The code of the AVP whose value is `next`. */
  counter: number | undefined;
}

export interface AwaitStep extends Checked {
  kind: "await";
  commandCode: number;
  /** Undefined for any. */
  applicationId: number | undefined;
  when: Check<AvpGroup> | undefined;
  answer: Late<Values>;
  /** Seconds. */
  timeout: Late<number> | undefined;
}

export interface PauseStep {
  kind: "pause";
  seconds: Late<number>;
}

export interface RepeatStep {
  kind: "repeat";
  times: Late<number>;
  steps: readonly Step[];
}

export type CheckedStep = RequestStep | AwaitStep;
export type Step = CheckedStep | PauseStep | RepeatStep;

export interface Scenario {
  /** The file's name. */
  name: string;
  steps: readonly Step[];
  /** In the order of the file, each once. */
  checked: readonly CheckedStep[];
  scope: Scope;
  applicationIds: ReadonlySet<number>;
  /** The first request of the first round, whose origin is ours unless an option says otherwise. */
  firstRequest: Message | undefined;
  hasAwaits: boolean;
  hasCounters: boolean;
}

/** The steps in the order in which a round runs them. */
export function* walk(steps: readonly Step[], variables: Variables): Generator<Exclude<Step, RepeatStep>, void> {
  for (const step of steps) {
    if (step.kind !== "repeat") yield step;
    else for (let left = valueOf(step.times, variables); left > 0; left--) yield* walk(step.steps, variables);
  }
}

/** The same for the awaits alone, without going through repeats that have none. */
export function* walkAwaits(steps: readonly Step[], variables: Variables): Generator<AwaitStep, void> {
  for (const step of steps) {
    if (step.kind === "await") yield step;
    else if (step.kind === "repeat" && countSteps(step.steps, "await", variables) > 0) {
      for (let left = valueOf(step.times, variables); left > 0; left--) yield* walkAwaits(step.steps, variables);
    }
  }
}

export function countSteps(steps: readonly Step[], kind: Step["kind"], variables: Variables): number {
  let count = 0;
  for (const step of steps) {
    if (step.kind === "repeat") count += valueOf(step.times, variables) * countSteps(step.steps, kind, variables);
    else if (step.kind === kind) count++;
  }
  return count;
}
