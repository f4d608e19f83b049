// The duplicate cache in a store. A request's record is first a claim, which lapses unless its node renews it, and
// then the answer. Every write is conditional on what the record held, so an answer is never replaced or removed.
import { createHash, randomUUID } from "node:crypto";
import { AVP_ORIGIN_HOST, AVP_SESSION_ID } from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { readOrSkip } from "../requests/answers.js";
import { after, now } from "../support/clock.js";
import type { NodeCore } from "../core.js";
import type { SharedAnswers } from "./duplicate-detector.js";
import { isRecordOf, packRecord, type Store, StoreError, unpackRecord } from "../store.js";

/** The first and the longest pause between two looks at another node's claim, in seconds. */
const FIRST_POLL = 0.005;
const LONGEST_POLL = 0.2;

/** This node's right to handle one request. */
export interface Claim {
  readonly key: string;
  /** The record while the claim holds. */
  readonly token: Buffer;
  /** Whether the record is known to hold the answer already. */
  isAnswered: boolean;
  renewal: NodeJS.Timeout | undefined;
}

/** The Session-Id is part of it because a client that has restarted may use its End-to-End ids again. */
function keyOf(request: Message, endToEnd: number): string {
  const { applicationId, commandCode } = request.header;
  const host = (request.getValue(AVP_ORIGIN_HOST) as string).toLowerCase();
  const parts = [host, endToEnd, applicationId, commandCode, readOrSkip(request, AVP_SESSION_ID) ?? null];
  return `answer:${createHash("sha256").update(JSON.stringify(parts)).digest("base64url")}`;
}

export function pause(seconds: number): Promise<void> {
  return new Promise((resolve) => after(seconds, resolve));
}

export class StoredAnswers implements SharedAnswers {
  readonly store: Store;
  readonly #core: NodeCore;
  readonly #claims = new Map<Message, Claim>();
  readonly #settling = new Set<Promise<void>>();
  readonly #id = randomUUID();
  #count = 0;

  constructor(core: NodeCore, store: Store) {
    this.#core = core;
    this.store = store;
  }

  claimOf(request: Message): Claim | undefined {
    return this.#claims.get(request);
  }

  async claim(_originHost: string, endToEnd: number, request: Message): Promise<Buffer | undefined> {
    const key = keyOf(request, endToEnd);
    const token = packRecord("claim", `${this.#core.node.originHost} ${this.#id} ${++this.#count}`);
    const claim: Claim = { key, token, isAnswered: false, renewal: undefined };
    let record: Buffer | undefined;
    for (let delay = FIRST_POLL; ; delay = Math.min(2 * delay, LONGEST_POLL)) {
      if (record === undefined && (await this.#replace(key, undefined, token, this.#core.node.claimTimeout))) break;
      record = await this.store.get(key);
      if (record === undefined) continue;
      if (!isRecordOf("claim", record)) return unpackRecord("answer", key, record);
      await pause(delay);
      if (this.#core.inbound.exchangeOf(request) === undefined) {
        throw new StoreError(`Gave up waiting for another node's answer to ${request.name}`);
      }
    }
    this.#claims.set(request, claim);
    this.#renewLater(claim, request);
    return undefined;
  }

  settle(_originHost: string, _endToEnd: number, answer: Buffer | undefined, request: Message): void {
    const claim = this.#claims.get(request);
    if (claim === undefined) return;
    this.#claims.delete(request);
    clearTimeout(claim.renewal);
    if (claim.isAnswered) return;
    const settling = (answer === undefined ? this.#release(claim) : this.#keep(claim, packRecord("answer", answer)))
      .catch((error: unknown) => this.#core.report(error, request))
      .finally(() => this.#settling.delete(settling));
    this.#settling.add(settling);
  }

  /** Resolves once the answers already sent have been stored, or given up on. */
  async flush(): Promise<void> {
    await Promise.all(this.#settling);
  }

  #replace(key: string, held: Buffer | undefined, value: Buffer | undefined, ttl?: number): Promise<boolean> {
    return this.store.commit([{ key, value: held }], [{ key, value, ttl }]);
  }

  #renewLater(claim: Claim, request: Message): void {
    const { claimTimeout } = this.#core.node;
    claim.renewal = after(claimTimeout / 3, () => {
      this.#renewLater(claim, request);
      // A store that is down is reported by what the request does next.
      this.#replace(claim.key, claim.token, claim.token, claimTimeout).catch(() => {});
    });
  }

  async #release({ key, token }: Claim): Promise<void> {
    await this.#replace(key, token, undefined);
  }

  /** Tries for as long as a claim lasts, since a repeat that finds no answer is carried out again. */
  async #keep({ key, token }: Claim, record: Buffer): Promise<void> {
    const { claimTimeout, storedAnswerTime } = this.#core.node;
    for (const deadline = now() + claimTimeout; ; await pause(LONGEST_POLL)) {
      try {
        if (await this.#replace(key, token, record, storedAnswerTime)) return;
        // The claim has lapsed. The answer is still worth keeping, unless another node has taken the request.
        return void (await this.#replace(key, undefined, record, storedAnswerTime));
      } catch (error) {
        if (now() >= deadline) throw error;
      }
    }
  }
}
