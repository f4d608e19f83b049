import fc from "fast-check";
import { DiameterError, dump, Message, ProtocolError } from "ts-diameter/message";
import { describe, expect, it } from "vitest";
import { MESSAGE_CLASSES } from "../message/commands/classes.js";
import { mutate, mutations, spansOf } from "./mutation/mutations.js";
import { sample, variants } from "./mutation/samples.js";
import { seeds } from "./seeds.js";

const malformed = fc
  .tuple(fc.constantFrom(...MESSAGE_CLASSES), variants, mutations)
  .map(([type, variant, steps]) => mutate(sample(type, variant).asBytes(), steps));

/** The ProtocolError that `action` throws, if any. Any other error fails the test. */
function refusalOf(action: () => unknown): ProtocolError | undefined {
  try {
    action();
  } catch (error) {
    if (error instanceof ProtocolError) return error;
    throw error;
  }
}

function readAll(value) {
  if (Array.isArray(value)) value.forEach(readAll);
  else for (const { property } of value?.avpDef ?? []) readAll(value[property]);
}

it("finds no fault in the samples before they are mutated", () => {
  for (const type of MESSAGE_CLASSES) {
    for (const variant of [0, 1, 2]) expect(Message.fromBytes(sample(type, variant).asBytes()).errors).toEqual([]);
  }
});

describe.each(seeds(1))("a malformed message (seed %i)", (seed) => {
  const check = (property, numRuns = 1000) => fc.assert(fc.property(malformed, property), { seed, numRuns });
  const lenient = (bytes) => Message.fromBytes(bytes, { lenient: true });

  it("is refused exactly when its version or its framing is wrong", () =>
    check((bytes) => {
      const isFramed = bytes[0] === 1 && bytes.length % 4 === 0 && spansOf(bytes) !== undefined;
      expect(refusalOf(() => Message.fromBytes(bytes)) === undefined).toBe(isFramed);
    }));

  it("lists a fault if any property cannot be read, and keeps its bytes", () =>
    check((bytes) => {
      const message = lenient(bytes);
      const { errors } = message;
      for (const { resultCode, failedAvp } of errors) {
        expect([3008, 5001, 5004, 5005, 5008, 5009, 5011, 5014, 5015]).toContain(resultCode);
        if (![3008, 5011, 5015].includes(resultCode)) expect(failedAvp.asBytes().length).toBeGreaterThanOrEqual(8);
      }
      if (refusalOf(() => readAll(message))) expect(errors).not.toEqual([]);
      expect(message.asBytes().toString("hex")).toBe(bytes.toString("hex"));
    }));

  it("can be printed, with no control character", () =>
    check((bytes) => {
      for (const format of ["text", "xml"]) expect(dump(lenient(bytes), { format })).not.toMatch(/[^\P{Cc}\n]/u);
    }, 300));

  it("can be edited and turned into JSON, or says why not", () =>
    check((bytes) => {
      const message = lenient(bytes);
      try {
        JSON.stringify(message);
        message.setValue(263, 0, "edited");
        expect(lenient(message.asBytes()).getValue(263)).toBe("edited");
      } catch (error) {
        if (!(error instanceof DiameterError) || lenient(bytes).errors.length === 0) throw error;
      }
    }, 500));
});
