// The duplicate cache in a store. A request's record is first a claim, which lapses unless its node renews it, and
// then the answer. Every write is conditional on what the record held, so an answer is never replaced or removed.
import { hash, randomUUID } from "node:crypto";
import * as C from "../../constants/index.js";
import { decodeMessage } from "../../message/codec/decode.js";
import type { Message } from "../../message/index.js";
import { readOrSkip, resultOf } from "../requests/answers.js";
import { after, now } from "../support/clock.js";
import type { NodeCore } from "../core.js";
import { recordKeyOf } from "./record-key.js";
import type { SharedAnswers } from "./duplicate-detector.js";
import {
  bytesOf,
  contentOf,
  HEADS,
  type Records,
  recordsOf,
  type Store,
  type Stored,
  StoreError,
  storeText,
} from "../store.js";

/** The first and the longest pause between two looks at another node's claim, in seconds. */
const FIRST_POLL = 0.005;
const LONGEST_POLL = 0.2;

/** This node's right to handle one request. */
export interface Claim {
  /** The store, or the request's partition of it. */
  readonly records: Records;
  readonly key: string;
  /** The record while the claim holds. */
  readonly token: string;
  /** Whether only a success is kept. An accounting record that was refused must be handled afresh. */
  readonly needsSuccess: boolean;
  /** Whether the record is known to hold the answer already. */
  isAnswered: boolean;
  /** The sweeps of the renewal timer that it has lived through. */
  age: number;
}

function keyOf(parts: unknown[]): string {
  return `answer:${hash("sha256", JSON.stringify(parts), "base64url")}`;
}

/** The Session-Id is part of it because a client that has restarted may use its End-to-End ids again. */
function requestKey(request: Message, endToEnd: number): string {
  const { applicationId, commandCode } = request.header;
  const host = (request.getValue(C.AVP_ORIGIN_HOST) as string).toLowerCase();
  return keyOf([host, endToEnd, applicationId, commandCode, readOrSkip(request, C.AVP_SESSION_ID) ?? null]);
}

export function isSuccess(answer: Message): boolean {
  return Math.floor((resultOf(answer) ?? 0) / 1000) === 2;
}

export function pause(seconds: number): Promise<void> {
  return new Promise((resolve) => after(seconds, resolve));
}

function replace({ records, key }: Claim, held: Stored, value: Stored, ttl?: number): boolean | Promise<boolean> {
  return records.commit([{ key, value: held }], [{ key, value, ttl }]);
}

export class StoredAnswers implements SharedAnswers {
  readonly store: Store;
  readonly #core: NodeCore;
  #claims = new Map<Message, Claim>();
  #claimsUntilCopy = 0;
  readonly #settling = new Set<Promise<void>>();
  readonly #owner: string;
  #count = 0;
  #renewals: NodeJS.Timeout | undefined;

  constructor(core: NodeCore, store: Store) {
    this.#core = core;
    this.store = store;
    this.#owner = storeText(`${HEADS.claim}${core.node.originHost} ${randomUUID()} `);
  }

  claimOf(request: Message): Claim | undefined {
    return this.#claims.get(request);
  }

  async claim(_originHost: string, endToEnd: number, request: Message): Promise<Buffer | undefined> {
    let records = recordsOf(this.store);
    if (records.partitionOf !== undefined) records = await records.partitionOf(request);
    const recordKey = recordKeyOf(request);
    const key = recordKey === undefined ? requestKey(request, endToEnd) : keyOf([recordKey]);
    const needsSuccess = recordKey !== undefined;
    if (needsSuccess && request.header.isRetransmit) {
      // The release 0.1 kept an accounting answer like any other.
      const oldKey = requestKey(request, endToEnd);
      const old = await records.read(oldKey);
      const answer = old?.startsWith(HEADS.answer) ? bytesOf(contentOf("answer", oldKey, old)) : undefined;
      if (answer !== undefined && this.#isSuccess(answer)) return answer;
    }
    const claim: Claim = { records, key, token: this.#owner + ++this.#count, needsSuccess, isAnswered: false, age: 0 };
    let record: Stored;
    for (let delay = FIRST_POLL; ; delay = Math.min(2 * delay, LONGEST_POLL)) {
      if (record === undefined && (await replace(claim, undefined, claim.token, this.#core.node.claimTimeout))) break;
      record = await records.read(key);
      if (record === undefined) continue;
      if (!record.startsWith(HEADS.claim)) return bytesOf(contentOf("answer", key, record));
      await pause(delay);
      if (this.#core.inbound.exchangeOf(request) === undefined) {
        throw new StoreError(`Gave up waiting for another node's answer to ${request.name}`);
      }
    }
    this.#hold(request, claim);
    return undefined;
  }

  settle(_originHost: string, _endToEnd: number, answer: Buffer | undefined, request: Message): void {
    const claim = this.#claims.get(request);
    if (claim === undefined) return;
    this.#claims.delete(request);
    if (claim.isAnswered) return;
    const isKept = answer !== undefined && (!claim.needsSuccess || this.#isSuccess(answer));
    const settling = (isKept ? this.#keep(claim, HEADS.answer + answer.toString("latin1")) : this.#release(claim))
      .catch((error: unknown) => this.#core.report(error, request))
      .finally(() => this.#settling.delete(settling));
    this.#settling.add(settling);
  }

  /** Resolves once the answers already sent have been stored, or given up on. */
  async flush(): Promise<void> {
    await Promise.all(this.#settling);
    if (this.#claims.size > 0) return;
    clearTimeout(this.#renewals);
    this.#renewals = undefined;
  }

  #hold(request: Message, claim: Claim): void {
    // Once a Map has aged, the tables that it outgrows keep its requests alive until a full collection. A copy is young.
    if (--this.#claimsUntilCopy < 0) {
      this.#claims = new Map(this.#claims);
      this.#claimsUntilCopy = 256 + 4 * this.#claims.size;
    }
    this.#claims.set(request, claim);
    if (this.#renewals === undefined) this.#renewLater();
  }

  #isSuccess(answer: Buffer): boolean {
    return isSuccess(decodeMessage(answer, 0, answer.length, this.#core.node.dictionary));
  }

  /** One timer serves all claims. Each is renewed at every second sweep, so three times in its life. */
  #renewLater(): void {
    const { claimTimeout } = this.#core.node;
    this.#renewals = after(claimTimeout / 6, () => {
      this.#renewals = undefined;
      if (this.#claims.size > 0) this.#renewLater();
      for (const claim of this.#claims.values()) if (++claim.age % 2 === 0) void this.#renew(claim, claimTimeout);
    });
  }

  async #renew(claim: Claim, ttl: number): Promise<void> {
    try {
      await replace(claim, claim.token, claim.token, ttl);
    } catch {
      // A store that is down is reported by what the request does next.
    }
  }

  async #release(claim: Claim): Promise<void> {
    await replace(claim, claim.token, undefined);
  }

  /** Tries for as long as a claim lasts, since a repeat that finds no answer is carried out again. */
  async #keep(claim: Claim, record: string): Promise<void> {
    const { claimTimeout, storedAnswerTime } = this.#core.node;
    for (const deadline = now() + claimTimeout; ; await pause(LONGEST_POLL)) {
      try {
        if (await replace(claim, claim.token, record, storedAnswerTime)) return;
        // The claim has lapsed. The answer is still worth keeping, unless another node has taken the request.
        return void (await replace(claim, undefined, record, storedAnswerTime));
      } catch (error) {
        if (now() >= deadline) throw error;
      }
    }
  }
}
