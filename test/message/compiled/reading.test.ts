// Code that is made for reading received messages must give just what the general code does.
import fc from "fast-check";
import * as m from "ts-diameter/message";
import { expect, it } from "vitest";
import { timeToText } from "../../../src/message/formats/time-text.js";
import { CODE, raw, SESSION, TestRequest, u32, VENDOR, wire } from "../support.js";

const u64 = (high: number, low: number) => Buffer.concat([u32(high), u32(low)]);
const sound = fc.constantFrom(
  raw(CODE.text, "åäö\ufffd"),
  raw(CODE.count, u32(2 ** 32 - 1)),
  raw(CODE.quota, u64(0, 5)),
  raw(CODE.quota, u64(0, 2 ** 31)),
  raw(CODE.quota, u64(2 ** 32 - 1, 1)),
  raw(CODE.delta, u32(2 ** 32 - 3)),
  raw(CODE.moment, u32(3_900_000_000)),
  raw(CODE.blob, "b"),
  raw(CODE.tag, "a"),
  raw(CODE.tag, "bb"),
  raw(CODE.pair, u32(2)),
  raw(900, "?", { flags: 0x80 }),
  raw(CODE.count, u32(1), { vendor: 5, flags: 0x80 }),
);
const malformed = fc.constantFrom(
  raw(CODE.text, Buffer.of(0xff)),
  raw(CODE.count, "x"),
  raw(CODE.quota, u32(1)),
  raw(CODE.moment, "x"),
  raw(CODE.tag, "a", { length: 4 }),
  raw(CODE.tag, "a", { length: 400 }),
);
const avps: fc.Memo<Buffer[]> = fc.memo((levels) => {
  const items =
    levels > 1 ? [avps(levels - 1).map((members) => raw(CODE.item, [raw(CODE.count, u32(1)), ...members]))] : [];
  const weighted = items.map((arbitrary) => ({ weight: 12, arbitrary }));
  return fc.array(fc.oneof({ weight: 30, arbitrary: sound }, malformed, ...weighted), { maxLength: 6 });
});

/** A class like TestRequest, which has learnt nothing, and neither has that of its groups. */
function freshClass() {
  const own = (name: string, more = {}) => ({ [name]: { code: CODE[name], vendorId: VENDOR, ...more } });
  const members = Object.assign({}, ...["text", "count", "quota", "moment", "blob", "delta"].map((name) => own(name)));
  const Item = m.defineGroup(class extends m.AvpGroup {}, {
    avps: { ...members, ...own("item", { group: () => Item }) },
  });
  const lists = { ...own("tag", { list: true }), ...own("item", { list: true, group: () => Item }) };
  const options = {
    code: 16_000_001,
    avps: { sessionId: { code: 263 }, ...members, ...lists },
    defaults: { count: 1 },
  };
  return m.defineCommand(class Fresh extends m.DefinedMessage {}, options);
}

it("gives the same JSON, key for key, once the AVPs have been learnt", () => {
  fc.assert(
    fc.property(avps(3), avps(2), fc.boolean(), (given, other, isValidated) => {
      const Fresh = freshClass();
      const json = (list: Buffer[]) => {
        const message = Fresh.fromBytes(wire([SESSION, ...list]), { lenient: true });
        if (isValidated) message.validate();
        return JSON.stringify(message);
      };
      const expected = json(given);
      for (const list of [other, given]) {
        for (let count = 0; count < 140; count++) json(list);
        expect(json(given)).toBe(expected);
      }
    }),
    { seed: 4, numRuns: 120 },
  );
});

it("gives the same properties of a message that is known to be sound as of one that was not validated", () => {
  const read = (group) => ({
    ...Object.fromEntries(["text", "count", "quota", "delta", "pair", "tags"].map((name) => [name, group[name]])),
    groups: (group.items ?? [group.inner ?? []].flat()).map(read),
  });
  let validated = 0;
  fc.assert(
    fc.property(avps(3), (given) => {
      const [checked, unchecked] = [0, 1].map(() =>
        TestRequest.fromBytes(wire([SESSION, ...given]), { lenient: true }),
      );
      if (checked.validate().length > 0) return;
      validated++;
      expect(read(checked)).toEqual(read(unchecked));
      expect(checked.items[0]).toBe(checked.items[0]);
      checked.count = undefined;
      expect(checked.count).toBeUndefined();
    }),
    { seed: 5, numRuns: 1000 },
  );
  expect(validated).toBeGreaterThan(200);
});

it.each([100, 131_000, 131_020, 131_040, 131_060, 300_000])("finds the AVPs behind one of %i bytes", (length) => {
  const message = TestRequest.fromBytes(wire([SESSION, raw(CODE.blob, Buffer.alloc(length)), raw(CODE.count, u32(7))]));
  expect([message.validate(), message.count, message.sessionId]).toEqual([[], 7, "session;1"]);
});

it("reads an AVP by its latest registration", () => {
  const dictionary = new m.Dictionary();
  dictionary.registerAvps(0, [[70_001, "Changing", m.AvpUnsigned32, true]]);
  const avps = { changing: { code: 70_001 } };
  const Inner = m.defineGroup(class extends m.AvpGroup {}, { dictionary, avps });
  const options = { code: 904, dictionary, avps: { ...avps, inner: { code: 284, group: () => Inner } } };
  const Outer = m.defineCommand(class extends m.DefinedMessage {}, options);
  const changing = raw(70_001, "abcd", { vendor: 0 });
  const values = () => {
    const message = Outer.fromBytes(wire([changing, raw(284, [changing], { vendor: 0 })], { code: 904 }));
    return [message.validate(), message.changing, message.inner.changing];
  };
  expect(values()).toEqual([[], 0x61626364, 0x61626364]);
  dictionary.registerAvps(0, [[70_001, "Changing", m.AvpUtf8String, true]]);
  expect(values()).toEqual([[], "abcd", "abcd"]);
});

it("writes each Time as toISOString does", () => {
  const edges = fc.constantFrom(0, 1, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1, 86_400 * 45_000, 86_400 * 45_000 - 1);
  fc.assert(
    fc.property(fc.oneof(edges, fc.integer({ min: 0, max: 2 ** 32 - 1 })), (seconds) => {
      const { moment } = TestRequest.fromBytes(wire([raw(CODE.moment, u32(seconds))]));
      expect(timeToText(seconds)).toBe(moment!.toISOString());
    }),
    { seed: 6, numRuns: 1000 },
  );
});
