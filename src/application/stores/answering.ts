// A handler's writes and its answer, in one commit: either both are in the store or neither is.
import { isPlainObject } from "../../message/plain-object.js";
import { encodeMessage } from "../../message/codec/encode.js";
import { Message } from "../../message/index.js";
import { describe } from "../../message/text.js";
import { ByteWriter } from "../../message/wire/byte-writer.js";
import { completeAnswer } from "../../node/requests/answers.js";
import { type ApplicationHost, hostOf } from "../../node/requests/application-host.js";
import { ApplicationError } from "../../node/errors.js";
import type { Node } from "../../node/node.js";
import { bytesOf, contentOf, HEADS, type Store } from "../../node/store.js";
import { type Claim, isSuccess, StoredAnswers } from "../../node/duplicates/stored-answers.js";
import type { WaitOptions } from "../../node/support/waiting.js";
import type { Application } from "../application.js";
import { MemoryStore } from "./memory-store.js";
import { type Attempt, type Job, runJob, runJobFor, type TransactionWork } from "./transaction.js";

const ownStores = new WeakMap<Node, Store>();

/** The node's store, or else one in memory that is made on first use. */
export function storeOf(node: Node): Store {
  if (node.store !== undefined) return node.store;
  let store = ownStores.get(node);
  if (store === undefined) ownStores.set(node, (store = new MemoryStore()));
  return store;
}

export function answerAtomically(
  app: Application,
  request: Message,
  work: TransactionWork<unknown>,
  options?: WaitOptions,
): Promise<Message> {
  const { node } = app;
  const store = storeOf(node);
  const host = hostOf(node);
  const { shared } = host.duplicates;
  const claim = shared instanceof StoredAnswers ? shared.claimOf(request) : undefined;
  const job = new Answering(app, host, request, work, claim);
  return claim === undefined ? runJobFor(request, store, job, options) : runJob(store, claim.records, job, options);
}

class Answering implements Job<unknown, Message> {
  #isReplay = false;
  #isRecorded = false;

  constructor(
    private readonly app: Application,
    private readonly host: ApplicationHost,
    private readonly request: Message,
    private readonly usersWork: TransactionWork<unknown>,
    private readonly claim: Claim | undefined,
  ) {}

  /** The commit is conditional on the claim's record, so of two nodes that both have the request only one succeeds. */
  work(attempt: Attempt, isFirst: boolean): unknown {
    const { claim, usersWork } = this;
    if (claim === undefined) return usersWork(attempt);
    if (!isFirst) return this.#workAgain(attempt, claim);
    attempt.assume(claim.key, claim.token);
    return usersWork(attempt);
  }

  finish(attempt: Attempt, result: unknown): Message {
    const { app, request, claim } = this;
    const answer = isPlainObject(result) ? app.generateAnswer(request, result) : (result as Message);
    this.#isRecorded = this.#isReplay;
    if (!this.#isReplay) {
      const bytes = encodeAnswer(this.host, request, answer, claim !== undefined);
      // A protocol error says that the request was not carried out, and its sender will try again.
      if (answer.header.isError) attempt.rollBack();
      else if (claim !== undefined && (!claim.needsSuccess || isSuccess(answer))) {
        attempt.writeRecord(claim.key, HEADS.answer + bytes, app.node.storedAnswerTime);
        this.#isRecorded = true;
      }
    }
    answer.request = request;
    return answer;
  }

  committed(): void {
    if (this.claim !== undefined && this.#isRecorded) this.claim.isAnswered = true;
  }

  async #workAgain(attempt: Attempt, { key }: Claim): Promise<unknown> {
    const { usersWork } = this;
    const record = await attempt.readRecord(key);
    this.#isReplay = record !== undefined && !record.startsWith(HEADS.claim);
    if (!this.#isReplay) return usersWork(attempt);
    return this.host.duplicates.replay(bytesOf(contentOf("answer", key, record!))!, this.request);
  }
}

/** One writer for many answers spares each a buffer of its own. */
let spareWriter: ByteWriter | undefined;
const LARGEST_SPARE = 64 * 1024;

/**
 * Throws whatever would keep the answer from being sent, while nothing is written yet.
 * @returns Its bytes as they are stored, if they are `wanted`.
 */
function encodeAnswer(host: ApplicationHost, request: Message, answer: unknown, wanted: boolean): string {
  if (host.received(request) === undefined) {
    const problem = `Nothing was written for ${request.name}, since it does not await an answer`;
    throw new ApplicationError("ERR_DIAMETER_APPLICATION", problem);
  }
  if (!(answer instanceof Message)) {
    const problem = `The work of transact returned ${describe(answer)}, and no answer`;
    throw new ApplicationError("ERR_DIAMETER_EMPTY_ANSWER", problem);
  }
  completeAnswer(answer, request, request.connection!);
  const writer = spareWriter ?? new ByteWriter();
  // If encoding throws, the writer is dropped with what it holds.
  spareWriter = undefined;
  encodeMessage(answer, writer);
  const bytes = wanted ? writer.buffer.toString("latin1", 0, writer.offset) : "";
  writer.offset = 0;
  if (writer.limit <= LARGEST_SPARE) spareWriter = writer;
  return bytes;
}
