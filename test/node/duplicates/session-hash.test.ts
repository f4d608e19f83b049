import { CreditControlRequest, Message } from "ts-diameter";
import { expect, test } from "vitest";
import { sessionHash } from "../../../src/node/duplicates/session-hash.js";

const hashOf = (sessionId: string, more = {}) =>
  sessionHash(Message.fromBytes(new CreditControlRequest({ sessionId, ...more }).asBytes()));

test("every character of a Session-Id counts, at any length, and nothing else in the message does", () => {
  const ids = new Set<string>();
  for (let length = 1; length <= 40; length++) {
    for (let place = 0; place < length; place++) {
      for (const character of "0123;") ids.add("0".repeat(place) + character + "0".repeat(length - place - 1));
    }
  }
  for (let number = 0; number < 20_000; number++) ids.add(`pgw.example.org;1700000000;${number}`);
  expect(new Set([...ids].map((id) => hashOf(id))).size).toBe(ids.size);
  for (const id of ["a", "abcde", "abcdefghi"]) expect(hashOf(id, { originHost: "other" })).toBe(hashOf(id));
});
