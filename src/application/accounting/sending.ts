// One stored record on its way to a server.
import * as C from "../../constants/index.js";
import { decodeMessage } from "../../message/codec/decode.js";
import { type AccountingAnswer, AccountingRequest } from "../../message/commands/index.js";
import type { Message } from "../../message/index.js";
import { ApplicationError, asError, NotRoutable } from "../../node/errors.js";
import type { Peer } from "../../node/peers/peer.js";
import { resultOf } from "../../node/requests/answers.js";
import type { RequestOptions } from "../../node/requests/call.js";
import type { Application } from "../application.js";
import { mayHaveArrived } from "../sessions/delivery.js";
import { read } from "../sessions/reading.js";
import { eventOfResult } from "./machine.js";

/** How a try ended. `cause` says why it is no success. */
export type Ending =
  | { readonly event: "Success"; readonly answer: AccountingAnswer }
  | { readonly event: "Failed-Answer"; readonly answer: AccountingAnswer; readonly cause: Error }
  | { readonly event: "Failure-To-Send"; readonly cause: Error };

export function decodeRecord(app: Application, bytes: Buffer): AccountingRequest {
  const { dictionary } = app.node;
  const own = dictionary.findCommand(app.applicationId, C.CMD_ACCOUNTING, true);
  const type = own?.prototype instanceof AccountingRequest ? own : AccountingRequest;
  return decodeMessage(bytes, 0, bytes.length, dictionary, type) as AccountingRequest;
}

export class PendingRecord {
  readonly sessionId: string;
  /** Whether its stored copy has the T bit, which it must before the record leaves. */
  isMarked: boolean;
  #mayHaveArrived: boolean;
  #endToEnd: number;
  #hasNewId = false;
  #lastPeer: Peer | undefined;

  constructor(
    private readonly app: Application,
    readonly position: number,
    readonly bytes: Buffer,
  ) {
    const { header, sessionId } = this.toRequest();
    this.sessionId = sessionId!;
    this.isMarked = this.#mayHaveArrived = header.isRetransmit;
    this.#endToEnd = header.endToEndIdentifier;
  }

  toRequest(): AccountingRequest {
    return decodeRecord(this.app, this.bytes);
  }

  /** The record as it must be sent by a process that does not know what became of it. */
  markedBytes(): Buffer {
    return this.#request(true).asBytes();
  }

  /** Why no peer can take it, if that is so. Asking makes the node dial or discover peers, as a request would. */
  async findObstacle(timeout: number): Promise<Error | undefined> {
    if (this.app.isReady) return undefined;
    const error = await this.app
      .sendRequest(this.toRequest(), { timeout, prepareRequest: () => false })
      .then(() => undefined, asError);
    return error instanceof ApplicationError && error.code === "ERR_DIAMETER_DISCARDED" ? undefined : error;
  }

  /** Sends it, and if that peer fails, once to another (RFC 6733 §9.4). */
  async send(timeout: number): Promise<Ending> {
    const first = await this.#try({ timeout });
    const failed = this.#lastPeer;
    if (first.event !== "Failure-To-Send" || failed === undefined) return first;
    const userFilter = this.app.requestOptions?.filter;
    const filter = (peer: Peer, request: Message): boolean => peer !== failed && (userFilter?.(peer, request) ?? true);
    const second = await this.#try({ timeout, filter });
    return second.event === "Failure-To-Send" && second.cause instanceof NotRoutable ? first : second;
  }

  #request(isRetransmit: boolean): AccountingRequest {
    const request = this.toRequest();
    request.header.endToEndIdentifier = this.#endToEnd ||= this.app.node.endToEndSeq.nextSequence();
    request.header.isRetransmit = isRetransmit;
    return request;
  }

  async #try(options: RequestOptions): Promise<Ending> {
    const request = this.#request(this.#mayHaveArrived);
    const hooks = this.app.requestOptions;
    this.#lastPeer = undefined;
    try {
      const answer = await this.app.sendRequest(request, {
        ...options,
        prepareRequest: (each, connection) => {
          this.#lastPeer = connection.peer;
          return hooks?.prepareRequest?.(each, connection);
        },
        prepareRetransmit: (each, connection) => {
          this.#lastPeer = connection.peer;
          this.#mayHaveArrived ||= each.header.isRetransmit;
          return hooks?.prepareRetransmit?.(each, connection);
        },
      });
      return this.#judge(request, answer);
    } catch (error) {
      this.#mayHaveArrived ||= mayHaveArrived({ error: asError(error) });
      return { event: "Failure-To-Send", cause: asError(error) };
    }
  }

  #judge(request: AccountingRequest, answer: AccountingAnswer): Ending {
    const result = resultOf(answer);
    // A server that knows requests by their End-to-End id alone can replay the answer to another, after a restart.
    const isForAnother = [C.AVP_SESSION_ID, C.AVP_ACCOUNTING_RECORD_NUMBER].some(
      (code) => (read<unknown>(answer, code) ?? request.getValue(code)) !== request.getValue(code),
    );
    const event = isForAnother && this.#mayHaveArrived && !this.#hasNewId ? "Failure-To-Send" : eventOfResult(result);
    if (event === "Success") return { event, answer };
    const record = `accounting record ${request.accountingRecordNumber} of ${JSON.stringify(this.sessionId)}`;
    const cause = new ApplicationError("ERR_DIAMETER_APPLICATION", `The answer to ${record} has the result ${result}`);
    if (event === "Failed-Answer") return { event, answer, cause };
    this.#mayHaveArrived ||= result === undefined || mayHaveArrived({ answer });
    // The server would replay this answer for the same End-to-End id, even once it has room again.
    if (!answer.header.isError) this.#endToEnd = 0;
    this.#hasNewId ||= !answer.header.isError;
    return { event: "Failure-To-Send", cause };
  }
}
