// toJSON and findAvps go straight from a message's bytes. They must give what its properties and Avp objects give.
import fc from "fast-check";
import * as D from "ts-diameter";
import { expect, it } from "vitest";
import { CODE, Item, raw, request, SESSION, TestRequest, u32, VENDOR } from "../support.js";

const leaf = fc.constantFrom(
  SESSION,
  raw(CODE.text, "åäö"),
  raw(CODE.text, Buffer.of(0xff)),
  raw(CODE.count, u32(2 ** 32 - 1)),
  raw(CODE.count, u32(1)),
  raw(CODE.count, "x"),
  raw(CODE.quota, Buffer.alloc(8, 0xff)),
  raw(CODE.debt, Buffer.alloc(8, 0xff)),
  raw(CODE.blob, "abc", { padding: 1 }),
  raw(CODE.moment, u32(5)),
  raw(CODE.ratio, u32(2 ** 31)),
  raw(CODE.delta, u32(2 ** 31)),
  raw(CODE.address, "\0\x01abcd"),
  raw(CODE.tag, "a"),
  raw(CODE.tag, "b"),
  raw(CODE.pair, u32(2)),
  raw(900, "?"),
  raw(CODE.item, [raw(CODE.count, u32(3)), Buffer.alloc(4)]),
);
const avps: fc.Memo<Buffer[]> = fc.memo((levels) =>
  fc.array(
    levels > 1
      ? fc.oneof(
          leaf,
          leaf,
          avps(levels - 1).map((members) => raw(CODE.item, members)),
        )
      : leaf,
    { maxLength: 6 },
  ),
);

function touch(group: D.AvpGroup) {
  void group.additionalAvps;
  for (const item of [...group].flatMap(([, value]) => value)) if (item instanceof D.AvpGroup) touch(item);
  return group;
}

it("writes the same JSON from the bytes as from the properties", () => {
  fc.assert(
    fc.property(avps(3), (given) => {
      expect(JSON.stringify(request(...given))).toBe(JSON.stringify(touch(request(...given))));
    }),
    { seed: 17, numRuns: 500 },
  );
});

it("leaves out of JSON what was cleared or emptied", () => {
  const message = request(SESSION, raw(CODE.tag, "a"), raw(CODE.count, u32(1)));
  expect([message.pair, message.toJSON().tags]).toEqual([[], ["a"]]);
  message.tags.pop();
  expect(Object.keys(message.toJSON())).toEqual(["command", "header", "sessionId", "count"]);
});

it("finds the same AVPs in the bytes as in the list, also after an edit", () => {
  const last = fc.constantFrom<D.AvpSelector>("test_count", [CODE.tag, VENDOR], 263, "Unknown", "Test-Item", [
    CODE.blob,
    VENDOR,
  ]);
  const edit = fc.constantFrom({}, { count: 9 }, { tags: ["z"] }, { items: [{ count: 8 }] });
  fc.assert(
    fc.property(avps(3), fc.nat(2), last, edit, (given, depth, step, values) => {
      const message = Object.assign(request(...given), values);
      const path = [...Array<D.AvpSelector>(depth).fill([CODE.item, VENDOR]), step];
      const shown = (found: D.Avp[]) => found.map((avp) => [avp.constructor, avp.asBytes().toString("hex")]);
      expect(shown(message.findAvps(...path))).toEqual(shown(message.findAvps(...path, { altList: message.avps })));
    }),
    { seed: 17, numRuns: 500 },
  );
});

it("makes instances of the plain objects that are added to a list", () => {
  const message = new TestRequest();
  const items = () => message.items;
  items().push({ count: 1 });
  items().unshift({ count: 0 });
  expect(items()).toEqual([new Item({ count: 0 }), new Item({ count: 1 })]);
  items().push({ cuont: 2 });
  expect(items()).toHaveLength(3);
  expect(() => message.asBytes()).toThrow('items[2]: Item has no property "cuont"');
});

it("lets Jest compare the hidden parts of instances by value", () => {
  // Jest's rule for two objects with a nodeType, a nodeName and isEqualNode.
  const isEqual = (a: object, b: object) =>
    Object.getOwnPropertySymbols(a).every(
      (key) => typeof a[key].nodeType === "number" && typeof a[key].nodeName === "string" && a[key].isEqualNode(b[key]),
    );
  const received = request(raw(CODE.item, [raw(CODE.count, u32(1))]), SESSION);
  expect(isEqual(received, new TestRequest({ sessionId: "session;1", items: { count: 1 } }))).toBe(true);
  expect(isEqual(received, new TestRequest({ sessionId: expect.any(String), items: { count: 1 } }))).toBe(true);
  expect(isEqual(received, new TestRequest({ sessionId: "session;1", items: { count: 2 } }))).toBe(false);
});

it("keeps a class's name for JSON where a minifier has changed it", () => {
  const Short = D.defineCommand(class a extends D.DefinedMessage {}, { code: 904, className: "LongRequest" });
  expect([new Short().toJSON().command, new (class b extends Short {})().toJSON().command]).toEqual([
    "LongRequest",
    "b",
  ]);
});

it("opens what was stored without a grammar as the typed subclass, which keeps its dynamic properties", () => {
  const dictionary = new D.Dictionary();
  const Untyped = D.defineCommand(class Untyped extends D.UndefinedMessage {}, { code: 905 });
  const avps = () => ({ userName: { code: 1 } });
  const Typed = D.defineCommand(class Typed extends Untyped {}, { applicationId: 88, request: true, avps });
  dictionary.registerCommand(Untyped, Typed);
  const stored = new Untyped({ header: { applicationId: 88, isRequest: true }, originHost: "h", userName: "u" });
  const opened = D.Message.fromJSON(stored.toJSON(), { dictionary });
  expect(opened).toBeInstanceOf(Typed);
  expect(opened).toMatchObject({ userName: "u", originHost: "h" });
  expect(opened.asBytes()).toEqual(stored.asBytes());
  expect(dictionary.findCommand(89, 905, true)).toBe(Untyped);
});

it("allows several overload reports, and replaces them all", () => {
  const report = (ocReportType: number) =>
    D.Avp.new("OC-OLR", { value: new D.OcOlr({ ocSequenceNumber: 1, ocReportType }) });
  const cca = D.Message.fromBytes(new D.CreditControlAnswer({ avps: [report(0), report(1)] }).asBytes());
  expect(cca.errors.map(({ resultCode }) => resultCode)).not.toContain(5009);
  cca.setValue(D.constants.AVP_OC_OLR, 0, undefined);
  for (const type of [2, 0]) cca.appendAvp(report(type));
  expect(cca.findAvps("OC-OLR", "OC-Report-Type").map(({ value }) => value)).toEqual([2, 0]);
});
