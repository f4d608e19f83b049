// The quick validator may only pass what the full one would, and what it notes must not change what is read.
import fc from "fast-check";
import * as m from "ts-diameter/message";
import { describe, expect, it, vi } from "vitest";
import { CODE, raw, request, SESSION, TestRequest, u32, wire } from "../support.js";

const quick = vi.hoisted(() => ({ isOn: true, passed: 0 }));
vi.mock("../../../src/message/compiled/index.js", async (original) => {
  const { isSound } = await original<typeof import("../../../src/message/compiled/index.js")>();
  return { isSound: (...given: Parameters<typeof isSound>) => quick.isOn && isSound(...given) && ++quick.passed > 0 };
});

const ietf = (code: number, data: Parameters<typeof raw>[1], flags = 0x40) => raw(code, data, { vendor: 0, flags });
const count = raw(CODE.count, u32(1));
const summary = (message: m.Message, options?: m.ValidateOptions) =>
  message.validate(options).map(({ resultCode, avp, group }) => [resultCode, avp?.code, group?.code]);

const sound = fc.constantFrom(
  raw(CODE.text, "text"),
  raw(CODE.text, "åäö"),
  raw(CODE.quota, Buffer.alloc(8)),
  raw(CODE.tag, "a"),
  raw(CODE.tag, "bb"),
  raw(CODE.pair, u32(2)),
  raw(CODE.delta, u32(3)),
  raw(CODE.address, "\0\x01abcd"),
  raw(900, "?", { flags: 0x80 }),
  ietf(1, "user"),
  ietf(1, Buffer.of(0xff), 0),
  ietf(260, [ietf(266, u32(1)), ietf(258, u32(4))]),
);
const faulty = fc.constantFrom(
  count,
  SESSION,
  raw(900, "?"),
  raw(CODE.text, Buffer.of(0x61, 0xff)),
  raw(CODE.quota, u32(1)),
  raw(CODE.address, "\0\x01abc"),
  raw(CODE.tag, "a", { length: 4 }),
  raw(CODE.tag, "a", { length: 400 }),
  raw(263, "s", { vendor: 0, flags: 0xc0 }),
  ietf(1, Buffer.of(0xff)),
  ietf(260, [ietf(266, u32(1))]),
  ietf(260, [ietf(258, u32(4)), ietf(259, u32(3))]),
  raw(CODE.item, []),
);
const avps: fc.Memo<Buffer[]> = fc.memo((levels) => {
  const groups =
    levels > 1
      ? [CODE.item, 284, 279].map((code) =>
          avps(levels - 1).map((members) =>
            code === CODE.item ? raw(code, [count, ...members]) : ietf(code, members),
          ),
        )
      : [];
  return fc.array(fc.oneof({ weight: 12, arbitrary: sound }, faulty, ...groups, ...groups.slice(0, 1)), {
    maxLength: 4,
  });
});

it("finds the same faults and reads the same values with the quick validator as without", () => {
  const options = fc.record({
    strictMbit: fc.constantFrom("dictionary", "grammar", false),
    grammar: fc.boolean(),
    maxDepth: fc.constantFrom(1, 2, 32),
  });
  let faultless = 0;
  fc.assert(
    fc.property(avps(4), options, (given, asked) => {
      const [fast, full] = [true, false].map((isOn) => {
        quick.isOn = isOn;
        const message = TestRequest.fromBytes(wire([SESSION, ...given]), { lenient: true });
        const faults = message.validate(asked as m.ValidateOptions).map((error) => error.message);
        return { faults, values: faults.length > 0 ? [] : [...message] };
      });
      quick.isOn = true;
      if (full.faults.length === 0) faultless++;
      expect(fast).toEqual(full);
    }),
    { seed: 12, numRuns: 1500 },
  );
  expect(faultless).toBeGreaterThan(300);
  expect(faultless).toBeLessThan(1200);
  const canCompile = !process.execArgv.includes("--disallow-code-generation-from-strings");
  expect(quick.passed > faultless / 2).toBe(canCompile);
});

it("reads every property of a class with many, each time from its own message", () => {
  const codes = Array.from({ length: 100 }, (_, index) => 71_000 + index);
  const dictionary = new m.Dictionary();
  dictionary.registerAvps(
    0,
    codes.map((code) => [code, `Wide-${code}`, m.AvpUnsigned32, true]),
  );
  const properties = Object.fromEntries(codes.map((code) => [`p${code}`, { code, list: true }]));
  const Wide = m.defineCommand(class extends m.DefinedMessage {}, { code: 903, dictionary, avps: properties });
  const lists = fc.array(fc.array(fc.constantFrom(...codes), { maxLength: 40 }), { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(lists, (sent) => {
      const messages = sent.map((each) =>
        Wide.fromBytes(
          wire(
            each.map((code) => ietf(code, u32(code))),
            { code: 903 },
          ),
        ),
      );
      expect(messages.flatMap((message) => message.validate())).toEqual([]);
      const read = messages.map((message) => codes.flatMap((code) => message[`p${code}`]));
      expect(read).toEqual(sent.map((each) => each.toSorted()));
    }),
    { seed: 12, numRuns: 50 },
  );
});

it.each([0, 300_000])("reads what follows %i bytes, also after a stricter check", (size) => {
  const message = request(SESSION, raw(CODE.blob, Buffer.alloc(size)), raw(CODE.delta, u32(3)), count);
  expect([message.validate().length, message.validate({ strictMbit: "grammar" }).length]).toEqual([0, 1]);
  expect(message).toMatchObject({ delta: 3, count: 1, text: undefined });
});

describe("the strict M bit", () => {
  const inGroups = (avp: Buffer) => [
    raw(CODE.item, [count, avp]),
    raw(CODE.item, [count, raw(CODE.item, [count, avp])]),
  ];

  it.each(inGroups(ietf(1, "user")))("refuses a known AVP that a group's grammar lacks %#", (group) => {
    expect(summary(request(SESSION, group), { strictMbit: "grammar" })).toEqual([[5001, 1, CODE.item]]);
    expect(summary(request(SESSION, group))).toEqual([]);
  });

  it.each(inGroups(ietf(1, "user", 0)))("lets it pass without the bit %#", (group) => {
    expect(summary(request(SESSION, group), { strictMbit: "grammar" })).toEqual([]);
  });

  it.each(inGroups(raw(900, "?")))("refuses an unknown AVP in a group unless it is off %#", (group) => {
    expect(summary(request(SESSION, group))).toEqual([[5001, 900, CODE.item]]);
    expect(summary(request(SESSION, group), { strictMbit: false })).toEqual([]);
  });
});

describe("an answer's result", () => {
  const answer = (flags: number, ...given: Buffer[]) => m.Message.fromBytes(wire([SESSION, ...given], { flags }));
  const experimental = ietf(297, [ietf(266, u32(10415)), ietf(298, u32(5001))]);

  it.each([0x40, 0x60])("is required, with flags %i", (flags) => {
    expect(summary(answer(flags))).toEqual([[5005, 268, undefined]]);
    expect(summary(answer(flags), { grammar: false })).toEqual([]);
    expect(summary(answer(flags, ietf(268, u32(3002))))).toEqual([]);
    expect(summary(answer(flags, experimental))).toEqual([]);
  });

  it("is reported once where the grammar requires Result-Code, for which Experimental-Result will do", () => {
    const dwa = (...given: Buffer[]) =>
      m.Message.fromBytes(wire([ietf(264, "a"), ietf(296, "b"), ...given], { code: 280, applicationId: 0, flags: 0 }));
    expect(summary(dwa())).toEqual([[5005, 268, undefined]]);
    expect([summary(dwa(experimental)), m.missingAvps(dwa(experimental))]).toEqual([[], []]);
  });
});

describe("Vendor-Specific-Application-Id", () => {
  const [vendor, auth, acct] = [ietf(266, u32(10415)), ietf(258, u32(4)), ietf(259, u32(3))];
  const cer = (group: Buffer) =>
    m.Message.fromBytes(
      wire([ietf(264, "a"), ietf(296, "b"), ietf(257, "\0\x01abcd"), vendor, ietf(269, "p"), group], {
        code: 257,
        applicationId: 0,
        flags: 0x80,
      }),
    );

  it.each([
    [[auth], []],
    [[acct], []],
    [[], [[5005, 258, 260]]],
    [[auth, acct], [[5009, 259, 260]]],
  ])("needs exactly one id, whether or not the class declares it %#", (ids, faults) => {
    const group = ietf(260, [vendor, ...ids]);
    expect([summary(cer(group)), summary(request(SESSION, group))]).toEqual([faults, faults]);
    expect(summary(cer(group), { grammar: false })).toEqual([]);
  });
});

it("does not let ignored faults hide another", () => {
  const message = request(SESSION, ...Array<Buffer>(20).fill(raw(900, "?")), raw(CODE.quota, u32(1)));
  expect(message.validate()).toHaveLength(16);
  expect(summary(message, { ignore: ({ resultCode }) => resultCode === 5001 })).toEqual([
    [5014, CODE.quota, undefined],
  ]);
});
