// A policy is a stage: an object with a method for each phase of the request path in which it has a say.
import type { Message } from "../../message/index.js";
import { invalidOption, type Refusal } from "../errors.js";
import type { Node } from "../node.js";
import type { Peer } from "../peers/peer.js";
import { checkValue, is } from "../support/option-checks.js";
import type { Attempt, Call } from "./call.js";
import type { Exchange } from "./exchange.js";

/** A stage's decision on a request: nothing to let it go on, a {@link Refusal}, or `"discard"` to drop it. */
export type Verdict = Refusal | "discard" | undefined | void;

/** What follows an answer in place of handing it to the caller: an attempt at another peer, or at one of these. */
export type Retry = "retry" | { readonly redirectTo: readonly Peer[] | PromiseLike<readonly Peer[]> };

/** A phase's result. A promise of it holds the request, which meanwhile counts against the limits and timeouts. */
export type Held<T> = T | PromiseLike<T>;

/**
 * A policy on a node's requests, added with `node.use`. Requests pass the stages in the order of adding, and answers
 * pass them in reverse. A stage that throws fails the request, as a handler that throws does. The peer messages (CER,
 * DWR and DPR) pass no stage.
 */
export interface Stage {
  /** Called by `node.use`. */
  attach?(node: Node): void;
  /** A request has arrived, and is not yet validated or matched to an application. The stage may edit it. */
  arrived?(exchange: Exchange): Held<Verdict>;
  /** The request is sound and no duplicate, and is about to go to its application. */
  admit?(exchange: Exchange): Held<Verdict>;
  /** An answer is about to leave, be it a refusal or a replay. Edits to it do not enter the duplicate cache. */
  answering?(exchange: Exchange, answer: Message): void;
  /**
   * Narrows or replaces the peers, perhaps none, among which an attempt is routed; nothing leaves them as they are.
   * After a hold the routing starts again, with what the promise gave as this stage's result. A request with the
   * `connection` option is not routed.
   */
  route?(call: Call, peers: readonly Peer[]): Held<readonly Peer[] | undefined | void>;
  /** An attempt is about to leave. `request` is a copy for this attempt alone, with any Route-Record, to be edited. */
  sending?(attempt: Attempt, request: Message): Held<Verdict>;
  /** An attempt's answer has come, and may be edited. If no further attempt can be made, the answer stands. */
  answered?(attempt: Attempt, answer: Message): Held<Retry | undefined | void>;
  /** A request that arrived, or a call, has ended. This is called exactly once for each. */
  settled?(each: Exchange | Call): void;
  /** @internal Spares a lone `answering` stage its copy: the encoded AVPs to append, or undefined if it must edit. */
  answerTrailer?(exchange: Exchange, answer: Message): Buffer | undefined;
  /** @internal The same for a lone `sending` stage and a request of our own. Later attempts keep these AVPs. */
  requestTrailer?(attempt: Attempt, request: Message): Buffer | undefined;
}

const PHASES = ["arrived", "admit", "answering", "route", "sending", "answered", "settled"] as const;
type Phase = (typeof PHASES)[number];

/** The stages that use a phase, or undefined if none does, so that an unused phase costs one comparison. */
export type StagesOf<P extends Phase> = readonly (Stage & Required<Pick<Stage, P>>)[] | undefined;

/** Where a stage stands: users' stages see what redirects have decided, and overload control sees what they have. */
export const POSITION = { redirects: 0, users: 1, discovery: 2, overload: 3, choice: 4 } as const;

/** A node's stages, listed by phase. */
export class Stages {
  arrived: StagesOf<"arrived"> = undefined;
  admit: StagesOf<"admit"> = undefined;
  answering: StagesOf<"answering"> = undefined;
  route: StagesOf<"route"> = undefined;
  sending: StagesOf<"sending"> = undefined;
  answered: StagesOf<"answered"> = undefined;
  settled: StagesOf<"settled"> = undefined;

  #entries: readonly { stage: Stage; position: number }[] = [];

  /** Returns a function that takes the stage out again. Requests on their way pass the stages of the moment. */
  add(stage: Stage, position: number): () => void {
    const entry = { stage, position };
    this.#arrange([...this.#entries, entry].sort((a, b) => a.position - b.position));
    return () => this.#arrange(this.#entries.filter((each) => each !== entry));
  }

  #arrange(entries: readonly { stage: Stage; position: number }[]): void {
    this.#entries = entries;
    for (const phase of PHASES) {
      const stages = entries.map(({ stage }) => stage).filter((stage) => stage[phase] !== undefined);
      if (phase === "answering" || phase === "answered") stages.reverse();
      (this as Record<Phase, unknown>)[phase] = stages.length > 0 ? stages : undefined;
    }
  }
}

export function checkStage(stage: Stage): void {
  checkValue("A stage", stage, is.object);
  const used = PHASES.filter((phase) => stage[phase] !== undefined);
  if (used.length === 0) throw invalidOption(`A stage needs one of the methods ${PHASES.join(", ")}`);
  for (const phase of used) checkValue(`A stage's ${phase}`, Reflect.get(stage, phase), is.function);
}

export function isHeld<T>(result: Held<T>): result is PromiseLike<T> {
  return typeof (result as PromiseLike<T> | null | undefined)?.then === "function";
}
