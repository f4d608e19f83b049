import type { AccountingAnswer, AccountingRequest } from "../../message/commands/index.js";
import type { MessageInit } from "../../message/index.js";

/** What became of a record that is now in the store. */
export interface AccountingReceipt {
  readonly sessionId: string;
  readonly accountingRecordNumber: number;
  /** Whether the user gets, or keeps, the service. It is false only under DELIVER_AND_GRANT, if no server took the record. */
  readonly isGranted: boolean;
}

/** A record that a server has refused for good. */
export interface RefusedRecord {
  readonly record: AccountingRequest;
  /** The Result-Code or Experimental-Result-Code. */
  readonly resultCode: number;
  /** Undefined if the record has waited in the store since, as over a restart. */
  readonly answer: AccountingAnswer | undefined;
}

/** The options of an {@link AccountingClient}. Times are in seconds. */
export interface AccountingClientOptions {
  /**
   * Gives the values of an interim record that is due, such as the usage since the last record. The client adds the
   * AVPs that identify the session, and without this option the record has only those.
   */
  interim?: ((sessionId: string, subSessionId: bigint | undefined) => MessageInit<AccountingRequest>) | undefined;
  /**
   * Takes each record that a server has refused for good, at least once. The record leaves the store when this has
   * resolved. If it throws, or without this option, the record stays there for the next client that has the option.
   */
  onRefused?: ((refused: RefusedRecord) => unknown) | undefined;
  /** The wait for each answer, after which the record is sent again. Default 10. */
  timeout?: number | undefined;
}

/** The events of an {@link AccountingClient}. */
export interface AccountingClientEvents {
  /**
   * The session's Accounting-Realtime-Required does not let its service go on. Stop the service, and record its
   * STOP_RECORD. The records that are in the store are still sent.
   */
  disconnect: [sessionId: string, cause: Error];
}
