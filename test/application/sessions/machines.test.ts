// Each row is written here again from its RFC, in the RFC's order.
import { describe, expect, test } from "vitest";
import * as accounting from "../../../src/application/accounting/machine.js";
import { clientTransition, SERVER } from "../../../src/application/sessions/authorization/machine.js";
import { eventOfResult, SENDING, transition } from "../../../src/application/sessions/credit-control/machine.js";
import { DeadlineHeap } from "../../../src/application/sessions/server/deadline-heap.js";
import { Random } from "../../faults/simulation/random.js";

const rows = (text: string) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/ {2,}/));

describe("RFC 8506 §7", () => {
  test.each(
    rows(`
      PendingI  Success  Grant Open  Grant Open  Grant Open
      PendingI  Failure-To-Send  Deny Idle  Grant Idle  Deny Idle
      PendingI  Temporary-Error  Deny Idle  Grant Idle  Deny Idle
      PendingI  Tx-Expired  Deny Idle  Grant PendingI  Grant PendingI
      PendingI  Service-Denied  Deny Idle  Deny Idle  Deny Idle
      PendingI  User-Unknown  Deny Idle  Deny Idle  Deny Idle
      PendingI  Not-Applicable  Grant Idle  Grant Idle  Grant Idle
      PendingI  Failed-Answer  Deny Idle  Grant Idle  Deny Idle
      PendingI  Modification-Refused  Deny Idle  Grant Idle  Deny Idle
      PendingU  Success  Grant Open  Grant Open  Grant Open
      PendingU  Failure-To-Send  Deny Idle  Grant Idle  Deny Idle
      PendingU  Temporary-Error  Deny Idle  Grant Idle  Deny Idle
      PendingU  Tx-Expired  Deny Idle  Grant PendingU  Grant PendingU
      PendingU  Service-Denied  Deny Idle  Deny Idle  Deny Idle
      PendingU  Not-Applicable  Grant Idle  Grant Idle  Grant Idle
      PendingU  User-Unknown  Deny Idle  Grant Idle  Deny Idle
      PendingU  Failed-Answer  Deny Idle  Grant Idle  Deny Idle
      PendingU  Modification-Refused  Deny Open  Deny Open  Deny Open
      PendingT  Success  Deny Idle  Deny Idle  Deny Idle
      PendingT  Failure-To-Send  Deny Idle  Deny Idle  Deny Idle
      PendingT  Temporary-Error  Deny Idle  Deny Idle  Deny Idle
      PendingT  Failed-Answer  Deny Idle  Deny Idle  Deny Idle
      PendingT  Tx-Expired  Deny PendingT  Deny PendingT  Deny PendingT`),
  )("%s and %s: under TERMINATE %s, CONTINUE %s, RETRY_AND_TERMINATE %s", (state, event, ...expected) => {
    expect([0, 1, 2].map((failureHandling) => transition(state, event, { failureHandling }).join(" "))).toEqual(
      expected,
    );
  });

  test.each(
    rows(`
      debit  Success  Grant Idle  Grant Idle
      debit  Service-Denied  Deny Idle  Deny Idle
      debit  User-Unknown  Deny Idle  Deny Idle
      debit  Not-Applicable  Grant Idle  Grant Idle
      debit  Failed-Answer  Deny Idle  Grant Idle
      debit  Temporary-Error  Deny Idle  Grant Idle
      debit  Tx-Expired  Grant PendingE  Grant PendingE
      debit  Failure-To-Send  Grant-And-Store Idle  Grant Idle
      debit  Temporary-Error-After-Tx  Grant-And-Store Idle  Grant Idle
      refund  Success  Grant Idle  Grant Idle
      refund  Failed-Answer  Deny Idle  Deny Idle
      refund  Failure-To-Send  Deny-And-Store Idle  Deny-And-Store Idle
      refund  Tx-Expired  Deny-And-Store Idle  Deny-And-Store Idle
      refund  Temporary-Error  Deny-And-Store Idle  Deny-And-Store Idle
      balance  Success  Grant Idle  Grant Idle
      balance  Failure-To-Send  Deny Idle  Deny Idle
      balance  Tx-Expired  Deny Idle  Deny Idle
      price  Temporary-Error  Deny Idle  Deny Idle
      price  Failed-Answer  Deny Idle  Deny Idle`),
  )("a %s and %s: under TERMINATE_OR_BUFFER %s, CONTINUE %s", (action, event, ...expected) => {
    const requestedAction = ["debit", "refund", "balance", "price"].indexOf(action);
    const under = (debitFailureHandling) => transition("PendingE", event, { requestedAction, debitFailureHandling });
    expect([0, 1].map((handling) => under(handling).join(" "))).toEqual(expected);
  });

  test("each request leaves one state for another, and each result is an event", () => {
    expect(Object.values(SENDING).map(({ type, from, to }) => `${type} ${from} ${to}`)).toEqual([
      "1 Idle PendingI",
      "2 Open PendingU",
      "3 Open PendingT",
      "4 Idle PendingE",
    ]);
    expect([2001, 2002, 4010, 4011, 4012, 5030, 5012, undefined].map(eventOfResult).join(" ")).toBe(
      "Success Success Service-Denied Not-Applicable Service-Denied User-Unknown Failed-Answer Failed-Answer",
    );
  });
});

describe("RFC 6733 §8.1", () => {
  test.each(
    rows(`
      Idle  Request  Pending  Pending
      Pending  Success  Provide-Service Open  Provide-Service Open
      Pending  Terminate  Discon  Discon
      Pending  Failed-Answer  Idle  Idle
      Pending  Failure-To-Send  Idle  Idle
      Open  Request  Open  Open
      Open  Success  Provide-Service Open  Provide-Service Open
      Open  Failed-Answer  Disconnect-User Idle  Disconnect-User Idle
      Open  RAR-Refused  Disconnect-User Idle  Disconnect-User Idle
      Open  Session-Timeout  Disconnect-User Send-STR Discon  Disconnect-User Clean-Up Idle
      Open  ASR-Accepted  Disconnect-User Send-STR Discon  Disconnect-User Clean-Up Idle
      Open  Authorization-Expired  Disconnect-User Send-STR Discon  Disconnect-User Clean-Up Idle
      Open  Accounting-Failed  Disconnect-User Send-STR Discon  Disconnect-User Clean-Up Idle
      Open  Failure-To-Send  Disconnect-User Idle  Disconnect-User Idle
      Open  Failure-To-Send-Allowed  Extend-Service Open  Extend-Service Open
      Open  Terminate  Discon  Discon
      Discon  ASR-Accepted  Discon  Discon
      Discon  Success  Discon  Discon
      Discon  STA  Clean-Up Idle  Clean-Up Idle`),
  )("a client in %s at %s: stateful %s, stateless %s", (state, event, ...expected) => {
    expect([true, false].map((isStateful) => clientTransition(state, event, isStateful).flat().join(" "))).toEqual(
      expected,
    );
  });

  test.each(
    rows(`
      Authorized  Save
      Not-Authorized  Clean-Up
      RAA-Failed  Clean-Up
      RAA-Success  None
      ASR-Not-Sent  Resend-ASR
      ASA  Clean-Up
      STR  Clean-Up
      Authorized-Stateless  Clean-Up`),
  )("a server at %s: %s", (event, action) => expect(SERVER[event]).toBe(action));
});

describe("RFC 6733 §8.2", () => {
  const inService = `
    Success  Open  Open  Open
    Failure-To-Send  Disconnect  Open  Open
    No-Buffer-Space  Disconnect  Disconnect  Open
    Failed-Answer  Disconnect  Disconnect  Open`;
  test.each([
    ...["PendingS", "PendingI"].flatMap((state) => rows(inService).map((row) => [state, ...row])),
    ...["PendingE", "PendingL"].flatMap((state) =>
      rows(inService).map(([event]) => [state, event, "Idle", "Idle", "Idle"]),
    ),
  ])("%s and %s: under DELIVER_AND_GRANT %s, GRANT_AND_STORE %s, GRANT_AND_LOSE %s", (state, event, ...expected) => {
    const found = [1, 2, 3, undefined, 0, 9].map((realtime) => accounting.transition(state, event, realtime));
    expect(found).toEqual([...expected, expected[1], expected[1], expected[1]]);
  });

  test.each([
    ["Success", [2001, 2002]],
    ["Failure-To-Send", [3002, 3003, 3004, 3005, 3007, 4002, undefined]],
    ["Failed-Answer", [3001, 3008, 3009, 5004, 5012]],
  ])("%s is each of %j", (event, results) => {
    expect(new Set(results.map(accounting.eventOfResult))).toEqual(new Set([event]));
  });
});

test("the heap of deadlines always has the earliest on top", () => {
  const random = new Random(1);
  const heap = new DeadlineHeap();
  const items = new Set();
  for (let step = 0; step < 3000; step++) {
    const item = items.size > 0 && random.chance(0.45) ? random.pick([...items]) : { at: random.next(), index: -1 };
    if (items.delete(item)) heap.remove(item);
    else {
      items.add(item);
      heap.add(item);
    }
    expect(heap.earliest?.at ?? Infinity).toBe(Math.min(...[...items].map(({ at }) => at)));
  }
});
