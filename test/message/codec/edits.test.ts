import fc from "fast-check";
import { inspect } from "node:util";
import * as m from "ts-diameter/message";
import { describe, expect, it } from "vitest";
import { CODE, Item, raw, request, SESSION, TestRequest, u32, wire } from "../support.js";

const odd = { flags: 0xa1, padding: 0xee };
const tag = (text: string, options = {}) => raw(CODE.tag, text, options);
const item = (count: number, options = {}) =>
  raw(CODE.item, [raw(900, "?", odd), raw(CODE.count, u32(count))], options);
const UNKNOWN = raw(901, "abc", odd);
const MALFORMED = raw(CODE.quota, "x");

function expectEdit(before: Buffer[], edit: (message: TestRequest) => unknown, after: Buffer[]) {
  const message = request(...before);
  edit(message);
  expect(message.asBytes().toString("hex")).toBe(wire(after).toString("hex"));
}

describe("an edit", () => {
  it("keeps the place and flags of what it changes, and every byte of the rest", () => {
    const rest = [UNKNOWN, MALFORMED, raw(CODE.text, "surplus", odd), SESSION];
    expectEdit([raw(CODE.text, "a", { flags: 0x80 }), ...rest], (message) => (message.text = "longer"), [
      raw(CODE.text, "longer", { flags: 0x80 }),
      ...rest,
    ]);
  });

  it("reaches into a group", () => {
    expectEdit([item(1), UNKNOWN, item(2, { flags: 0x80 })], (message) => (message.items[1].count = 3), [
      item(1),
      UNKNOWN,
      item(3, { flags: 0x80 }),
    ]);
  });

  it("is seen when a Buffer or a Date is changed in place", () => {
    expectEdit([raw(CODE.blob, "ab")], (message) => message.blob!.write("x"), [raw(CODE.blob, "xb")]);
    expectEdit([raw(CODE.moment, u32(5))], (message) => message.moment!.setTime(+message.moment! + 1000), [
      raw(CODE.moment, u32(6)),
    ]);
  });

  it("puts Session-Id first and other new AVPs last", () => {
    expectEdit(
      [tag("a"), UNKNOWN],
      (message) => {
        message.tags.push("b");
        message.count = 1;
        message.sessionId = "session;1";
      },
      [SESSION, tag("a"), UNKNOWN, raw(CODE.count, u32(1)), tag("b")],
    );
  });

  it("leaves a list's other items as they were", () => {
    const before = [tag("a", odd), UNKNOWN, tag("b"), tag("c", odd)];
    expectEdit(before, (message) => message.tags.shift(), before.slice(1));
    expectEdit(before, (message) => message.tags.unshift("z"), [tag("z"), ...before]);
    expectEdit(before, (message) => (message.tags[1] = "z"), before.with(2, tag("z")));
    expectEdit([item(1, odd), item(2)], (message) => message.items.reverse(), [item(2), item(1, odd)]);
  });

  it("replaces a malformed value", () => {
    expectEdit([MALFORMED, UNKNOWN], (message) => (message.quota = 0n), [raw(CODE.quota, Buffer.alloc(8)), UNKNOWN]);
  });

  it("that clears a property takes its surplus AVPs too", () => {
    expectEdit([raw(CODE.text, "a"), UNKNOWN, raw(CODE.text, "b")], (message) => (message.text = undefined), [UNKNOWN]);
  });

  it("of an additional AVP stays in its place", () => {
    expectEdit(
      [UNKNOWN, SESSION, raw(902, "x")],
      (message) => (message.additionalAvps[0].payload = Buffer.from("abcd")),
      [raw(901, "abcd", odd), SESSION, raw(902, "x")],
    );
  });

  it("moves a group whole into another message", () => {
    const built = new TestRequest({ items: request(item(1)).items });
    expect(built.asBytes().subarray(20)).toEqual(item(1));
  });

  it("pads a group that came without its last padding only if it grows", () => {
    const unpadded = raw(CODE.item, [raw(CODE.text, "a").subarray(0, 13)]);
    expectEdit([unpadded], (message) => (message.items[0].text = "a"), [unpadded]);
    expectEdit([unpadded], (message) => (message.items[0].count = 1), [
      raw(CODE.item, [raw(CODE.text, "a"), raw(CODE.count, u32(1))]),
    ]);
  });

  it("keeps bytes that are not AVPs, behind what it adds", () => {
    const junk = raw(CODE.text, "a", { length: 3 });
    const message = TestRequest.fromBytes(wire([SESSION, junk]), { lenient: true });
    message.count = 1;
    expect(message.asBytes()).toEqual(wire([SESSION, raw(CODE.count, u32(1)), junk]));
  });
});

describe("for any AVPs", () => {
  const options = fc.record({ flags: fc.integer({ min: 0x80, max: 0xff }), padding: fc.constantFrom(0, 0xee) });
  const payload = fc.oneof(fc.uint8Array({ maxLength: 9 }), fc.uint8Array({ minLength: 4, maxLength: 4 }));
  const { anyAvp } = fc.letrec((tie) => ({
    anyAvp: fc.oneof(
      { maxDepth: 3 },
      fc
        .tuple(fc.integer({ min: 1, max: 17 }), payload, options)
        .map(([code, data, o]) => raw(code, Buffer.from(data), o)),
      fc
        .tuple(fc.array(tie("anyAvp"), { maxLength: 4 }), options)
        .map(([members, o]) => raw(CODE.item, members as Buffer[], o)),
    ),
  }));
  const anyAvps = fc.array(anyAvp, { maxLength: 8 });

  function readEverything(message: m.Message) {
    inspect(message);
    m.dump(message);
    JSON.stringify(message);
    void message.errors;
    void message.additionalAvps.map(String);
  }

  it("reading changes nothing, and an edit changes nothing else", () => {
    fc.assert(
      fc.property(anyAvps, anyAvps, fc.constantFrom(16_000_001, 9), (before, after, code) => {
        const bytes = wire([...before, SESSION, ...after], { code });
        const message = m.Message.fromBytes(bytes) as TestRequest;
        readEverything(message);
        expect(message.asBytes().equals(bytes)).toBe(true);
        message.sessionId = "x";
        expect(message.asBytes().equals(wire([...before, raw(263, "x", { vendor: 0 }), ...after], { code }))).toBe(
          true,
        );
      }),
      { seed: 4, numRuns: 400 },
    );
  });

  it("validation finds the same faults quickly as slowly, and changes no value", () => {
    const valuesOf = (message: m.Message) => JSON.stringify(message);
    fc.assert(
      fc.property(fc.array(anyAvp, { maxLength: 3 }), anyAvps, (avps, others) => {
        const message = request(SESSION, ...avps);
        const found = message.validate().map((error) => error.message);
        // One certain fault at the end forces the slow walk.
        const slowly = request(SESSION, ...avps, raw(900, "?")).validate();
        expect(found.slice(0, 15)).toEqual(slowly.slice(0, -1).map((error) => error.message));
        if (others.length & 1) request(SESSION, ...others).validate();
        expect(valuesOf(message)).toBe(valuesOf(request(SESSION, ...avps)));
      }),
      { seed: 7, numRuns: 600 },
    );
  });

  it("a list reads back as it was left, however it was rearranged", () => {
    const picks = fc.array(fc.nat(6), { maxLength: 7 });
    fc.assert(
      fc.property(picks, picks, (received, wanted) => {
        const message = request(...received.flatMap((count) => [item(count), UNKNOWN, tag(String(count))]));
        message.items = wanted.map((count) => message.items.find((old) => old.count === count) ?? new Item({ count }));
        message.tags = wanted.map(String);
        const again = TestRequest.fromBytes(message.asBytes());
        expect([again.items.map(({ count }) => count), again.tags.map(Number)]).toEqual([wanted, wanted]);
        expect(again.additionalAvps).toHaveLength(received.length);
      }),
      { seed: 5, numRuns: 400 },
    );
  });

  it("damage gives a ProtocolError or a message that keeps its bytes", () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(anyAvps, damage, (avps, changes) => {
        const bytes = wire([SESSION, ...avps]);
        for (const [at, value] of changes) bytes[4 + (at % (bytes.length - 4))] = value;
        const message = m.Message.fromBytes(bytes, { lenient: true });
        readEverything(message);
        expect(message.asBytes().equals(bytes)).toBe(true);
        try {
          m.Message.fromBytes(bytes);
        } catch (error) {
          expect(error).toBeInstanceOf(m.ProtocolError);
          expect(message.errors).not.toEqual([]);
        }
      }),
      { seed: 6, numRuns: 600 },
    );
  });

  it("nesting far beyond any limit does not overflow the stack", () => {
    let nested = raw(CODE.count, u32(1));
    for (let level = 0; level < 3000; level++) nested = raw(CODE.item, nested);
    for (const code of [16_000_001, 9]) {
      const message = m.Message.fromBytes(wire([SESSION, nested], { code }));
      readEverything(message);
      expect(message.errors.some(({ message }) => message.includes("nested deeper than 32"))).toBe(true);
      expect(message.asBytes().equals(wire([SESSION, nested], { code }))).toBe(true);
    }
  });
});
