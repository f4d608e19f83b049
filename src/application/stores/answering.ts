// A handler's writes and its answer, in one commit: either both are in the store or neither is.
import { Message } from "../../message/index.js";
import { describe } from "../../message/text.js";
import { completeAnswer } from "../../node/requests/answers.js";
import { ApplicationError } from "../../node/errors.js";
import type { Node } from "../../node/node.js";
import { isRecordOf, packRecord, type Store, unpackRecord } from "../../node/store.js";
import { StoredAnswers } from "../../node/duplicates/stored-answers.js";
import type { WaitOptions } from "../../node/support/waiting.js";
import { MemoryStore } from "./memory-store.js";
import { type Attempt, attemptUntilCommitted, type TransactionWork } from "./transaction.js";

const ownStores = new WeakMap<Node, Store>();

/** The node's store, or else one in memory that is made on first use. */
export function storeOf(node: Node): Store {
  if (node.store !== undefined) return node.store;
  if (!ownStores.has(node)) ownStores.set(node, new MemoryStore());
  return ownStores.get(node)!;
}

export async function answerAtomically(
  node: Node,
  request: Message,
  work: TransactionWork<Message>,
  options: WaitOptions,
): Promise<Message> {
  const { inbound } = node.core;
  const { shared } = inbound.duplicates;
  const claim = shared instanceof StoredAnswers ? shared.claimOf(request) : undefined;
  let isRecorded = false;

  const run = async (attempt: Attempt, conflicts: number): Promise<Message> => {
    // The commit is conditional on this record, so of two nodes that both have the request only one succeeds.
    const record = claim && (await attempt.read(claim.key, conflicts === 0 ? claim.token : undefined));
    isRecorded = record !== undefined && !isRecordOf("claim", record);
    if (isRecorded) return inbound.duplicates.replay(unpackRecord("answer", claim!.key, record!), request);

    const answer = await work(attempt);
    const bytes = encodeAnswer(node, request, answer);
    // A protocol error says that the request was not carried out, and its sender will try again.
    if (answer.header.isError) attempt.rollBack();
    else if (claim) attempt.write({ key: claim.key, value: packRecord("answer", bytes), ttl: node.storedAnswerTime });
    isRecorded = !answer.header.isError;
    return answer;
  };

  const answer = await attemptUntilCommitted(storeOf(node), run, options);
  if (claim && isRecorded) claim.isAnswered = true;
  answer.request = request;
  return answer;
}

/** Throws whatever would keep the answer from being sent, while nothing is written yet. */
function encodeAnswer(node: Node, request: Message, answer: unknown): Buffer {
  const exchange = node.core.inbound.exchangeOf(request);
  if (exchange === undefined) {
    const problem = `Nothing was written for ${request.name}, since it does not await an answer`;
    throw new ApplicationError("ERR_DIAMETER_APPLICATION", problem);
  }
  if (!(answer instanceof Message)) {
    const problem = `The work of transact returned ${describe(answer)}, and no answer`;
    throw new ApplicationError("ERR_DIAMETER_EMPTY_ANSWER", problem);
  }
  completeAnswer(answer, request, exchange.connection);
  return answer.asBytes();
}
