// Code that is made at run time, for what comes often, must do just what the general code does.
import assert from "node:assert";
import fc from "fast-check";
import {
  avp,
  AvpGroup,
  AvpUnsigned32,
  AvpUtf8String,
  CreditControlRequest,
  defineGroup,
  Dictionary,
} from "ts-diameter";
import { expect, it } from "vitest";
import { CODE, Item, raw, request, SESSION, TestRequest, thrownBy, u32, VENDOR } from "../support.js";

const OFTEN = 300;

/** The last of many results, by which time the keys have been learnt. */
function often<T>(build: () => T) {
  for (let count = 0; count < OFTEN; count++) build();
  return build();
}

/** The same values in objects without a prototype, which are always read the general way. */
function general(value) {
  if (Array.isArray(value)) return value.map(general);
  if (value?.constructor !== Object) return value;
  return Object.assign(Object.create(null), ...Object.keys(value).map((key) => ({ [key]: general(value[key]) })));
}

function outcome(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return (error as Error).message;
  }
}

/** New classes, which have learnt nothing: a group with a property of each kind, two of which hold its like. */
function freshGroup() {
  class Group extends AvpGroup {}
  const others = ["text", "count", "quota", "blob", "address", "moment", "ratio", "debt", "delta", "bare"];
  return defineGroup(Group, {
    avps: {
      ...Object.fromEntries(others.map((name) => [name, { code: CODE[name], vendorId: VENDOR }])),
      userName: { code: 1, aliases: ["oldName"] },
      originHost: { code: 264 },
      tags: { code: CODE.tag, vendorId: VENDOR, list: true },
      pair: { code: CODE.pair, vendorId: VENDOR, list: true },
      classes: { code: 25, list: true },
      items: { code: CODE.item, vendorId: VENDOR, list: true, group: () => Group },
      inner: { code: 284, group: () => Group },
    },
  }) as new (init?: object) => AvpGroup & Record<string, never>;
}

const mostly = (usual: unknown[], odd: unknown[]) =>
  fc.oneof(
    { weight: 40, arbitrary: fc.constantFrom(...usual) },
    { weight: 1, arbitrary: fc.constantFrom(undefined, null, ...odd) },
  );
const someOf = (model: Record<string, fc.Arbitrary<unknown>>) =>
  fc
    .shuffledSubarray(Object.keys(model), { maxLength: 6 })
    .chain((keys) => fc.record(Object.fromEntries(keys.map((key) => [key, model[key]])), { noNullPrototype: true }));
const literal: fc.Memo<object> = fc.memo((levels) =>
  someOf({
    text: mostly(["", "abc", "åäö", "a text that is longer than a short one", "x".repeat(3000)], [5, "\ud800"]),
    count: mostly([0, 7, 2 ** 32 - 1], [-1, 0.5, "7"]),
    quota: mostly([5, 2n ** 64n - 1n], ["5", -1n]),
    blob: mostly(["b", Buffer.from("bytes"), new Uint8Array(3)], [1]),
    address: mostly(["192.0.2.1", "2001:db8::1", "15550100"], ["nowhere"]),
    moment: mostly([new Date(1_700_000_000_123)], [0]),
    ratio: mostly([0.1], ["x"]),
    debt: mostly([-5, -(2n ** 63n)], [2n ** 63n]),
    delta: mostly([1, -1], [2 ** 31]),
    bare: mostly(["192.0.2.1"], ["x"]),
    userName: mostly(["new"], []),
    oldName: mostly(["old"], []),
    originHost: mostly(["a.example.org", "bb.example.org"], [1]),
    tags: mostly(["a", [], ["a", "b"]], [["a", 1], [undefined]]),
    pair: mostly([1, [1, 2 ** 31]], [[1, -1]]),
    classes: mostly(["a", ["a", Buffer.from("b")]], [[1]]),
    ...(levels > 1 && {
      items: fc.oneof(literal(levels - 1), fc.array(literal(levels - 1), { maxLength: 3 }), mostly([[]], [[{}, 5]])),
      inner: fc.oneof(literal(levels - 1), mostly([{}], [5, { qouta: 1 }, [{}]])),
    }),
  }),
);

it("writes, reads and refuses keys that come often as it does keys that come once", () => {
  fc.assert(
    fc.property(literal(3), literal(1), (values, other) => {
      const Group = freshGroup();
      const outcomes = (init: object) => [
        outcome(() => new Group(init).avps.map((each) => each.asBytes().toString("hex"))),
        outcome(() => [...new Group(init)]),
      ];
      const expected = outcomes(general(values));
      for (const init of [general(other), general(values), values]) often(() => outcome(() => new Group(init).avps));
      expect(outcomes(general(values))).toEqual(expected);
      expect(outcomes(values)).toEqual(expected);
    }),
    { seed: 8, numRuns: 100 },
  );
});

it("still sees a key more, and a spread instance, after it has learnt the keys", () => {
  for (let count = 0; count < OFTEN; count++) expect(new Item({ count }).count).toBe(count);
  expect(thrownBy(() => new Item({ count: 1, qouta: 1 })).message).toContain('no property "qouta"');
  expect(new Item({ ...new Item({ text: "kept" }), count: 1 }).text).toBe("kept");
});

it("writes and reads each of many names that are nearly the same", () => {
  const names = Array.from(
    { length: 600 },
    (_, index) => `gateway.${String(index % 200).padStart(index % 7, "0")}.org`,
  );
  for (const originHost of [...names, "gateway.å.org", "a.b", ""]) {
    const bytes = new CreditControlRequest({ originHost }).asBytes();
    expect(bytes.includes(raw(264, originHost, { vendor: 0 }))).toBe(true);
    expect(CreditControlRequest.fromBytes(bytes).originHost).toBe(originHost);
  }
});

it("keeps a class's default unless the keys replace it", () => {
  for (let count = 0; count < OFTEN; count++) {
    expect(new CreditControlRequest({ ccRequestNumber: count }).authApplicationId).toBe(4);
    expect(new CreditControlRequest({ authApplicationId: count }).authApplicationId).toBe(count);
  }
});

it("takes a literal's values when it is given, so that the literal can be used again", () => {
  const item = { count: 0, inner: { count: 0 } };
  const messages = Array.from({ length: OFTEN }, (_, count) => {
    item.count = item.inner.count = count;
    return new TestRequest({ items: [item] });
  });
  const counts = messages.map((each) => TestRequest.fromBytes(each.asBytes()).items[0].inner?.count);
  expect(counts).toEqual([...messages.keys()]);
});

it("gives one instance for each literal, whose edits are sent, also beside instances in a list", () => {
  const own = new Item({ count: 3 });
  const message = often(() => new TestRequest({ items: [{ count: 1 }, { count: 2 }] }));
  const mixed = often(() => new TestRequest({ items: [{ count: 1 }, { count: 2 }, own] }));
  message.items[1].text = "added";
  message.items.push(own);
  expect(message.items[0]).toBe(message.items[0]);
  expect(mixed.items[2]).toBe(own);
  expect(mixed.items.map(({ count }) => count)).toEqual([1, 2, 3]);
  expect(TestRequest.fromBytes(message.asBytes()).items).toEqual([
    new Item({ count: 1 }),
    new Item({ count: 2, text: "added" }),
    own,
  ]);
});

it("puts literals that come often into a received message", () => {
  const edited = often(() => Object.assign(request(SESSION, raw(900, "?")), { items: [{ count: 1 }] }).asBytes());
  expect(edited).toEqual(request(SESSION, raw(900, "?"), raw(CODE.item, [raw(CODE.count, u32(1))])).asBytes());
});

it("runs a group's own constructor for every literal, and for what is received", () => {
  let made = 0;
  class Numbered extends Item {
    isMade = true;

    constructor(init?: object) {
      super(init);
      if (init) this.count ??= ++made;
    }
  }
  class Outer extends AvpGroup {
    @avp(CODE.item, VENDOR, { group: () => class extends Numbered {} }) declare item: Item | undefined;
  }
  const outer = often(() => new Outer({ item: { text: "x" } }));
  expect(outer.item?.count).toBe(OFTEN + 1);
  expect(new Outer({ avps: outer.avps }).item).toMatchObject({ count: OFTEN + 1, isMade: true });
});

it("writes an AVP by its latest registration, also in a group that was built before", () => {
  const dictionary = new Dictionary();
  dictionary.registerAvps(0, [[70_001, "Changing", AvpUnsigned32, true]]);
  const Group = defineGroup(class extends AvpGroup {}, { dictionary, avps: { changing: { code: 70_001 } } });
  const before = often(() => new Group({ changing: "text" }));
  dictionary.registerAvps(0, [[70_001, "Changing", AvpUtf8String, false]]);
  for (const group of [often(() => new Group({ changing: "text" })), before]) {
    expect(group.avps[0].asBytes()).toEqual(raw(70_001, "text", { vendor: 0, flags: 0 }));
  }
});

it("names the item of a list that has the wrong value", () => {
  const Group = freshGroup();
  const build = (count: number) => new Group({ inner: { items: [{ count: 1 }, { count }] } }).avps;
  often(() => build(1));
  expect(thrownBy(() => build(-1)).path).toBe("Group.inner.items[1].count");
});

it("refuses literals that nest too deep, however often they come", () => {
  const Group = freshGroup();
  let values = {};
  for (let level = 0; level < 129; level++) values = { inner: values };
  expect(thrownBy(() => often(() => new Group(values)).avps).message).toContain("nested deeper than 128");
});

it("builds groups that node:assert finds equal, whichever way their keys were read", () => {
  const build = (count: number) => ({ items: [{ count: 1, inner: { count } }] });
  const first = new TestRequest(general(build(2)));
  assert.deepStrictEqual(
    often(() => new TestRequest(build(2))),
    first,
  );
  assert.notDeepStrictEqual(new TestRequest(build(3)), first);
});

it("lets null clear a class's default, however often it comes", () => {
  class Fresh extends CreditControlRequest {}
  const build = () => new Fresh({ authApplicationId: null, userEquipmentInfo: null, eventTimestamp: null });
  const first = build();
  expect(often(build).asBytes()).toHaveLength(20);
  assert.deepStrictEqual(often(build), first);
});

it("reads a literal in the order of its keys, however often it comes", () => {
  const Group = freshGroup();
  const build = (next = 0) =>
    new Group({
      get delta() {
        return next++;
      },
      get count() {
        return next++;
      },
    });
  expect(often(build)).toMatchObject({ delta: 0, count: 1 });
});

it("refuses a hole in a list of literals that come often", () => {
  const items = Object.assign([], { 0: { count: 1 }, 2: { count: 2 } });
  expect(thrownBy(() => often(() => new TestRequest({ items })).asBytes()).path).toBe("TestRequest.items[1]");
});

it("does not change a message by reading a group that was built before a registration", () => {
  const dictionary = new Dictionary();
  dictionary.registerAvps(0, [[70_001, "Changing", AvpUnsigned32, true]]);
  const Inner = defineGroup(class extends AvpGroup {}, { dictionary, avps: { changing: { code: 70_001 } } });
  const Outer = defineGroup(class extends AvpGroup {}, { avps: { inner: { code: 284, group: () => Inner } } });
  const outer = often(() => new Outer({ inner: { changing: 1 } }));
  dictionary.registerAvps(0, [[70_001, "Changing", AvpUnsigned32, false]]);
  const unread = outer.avps[0].asBytes();
  expect(outer.inner.changing).toBe(1);
  expect(outer.avps[0].asBytes()).toEqual(unread);
});
