import fc from "fast-check";
import { type AvpGroup, commandOf, type GroupClass, Message } from "ts-diameter/message";
import { describe, expect, it } from "vitest";
import { definitionOf, GROUP_CLASSES, MESSAGE_CLASSES, propertiesOf } from "./classes.js";

const SETTINGS = { seed: 6733, numRuns: 4 };
/** Deeper groups are filled when their own class has its turn. */
const DEPTH = 2;

const text = fc.string({ unit: "grapheme", maxLength: 8 });
const VALUES: Record<string, fc.Arbitrary<unknown>> = {
  OctetString: fc.uint8Array({ maxLength: 9 }).map((bytes) => Buffer.from(bytes)),
  Integer32: fc.integer(),
  Enumerated: fc.integer(),
  Unsigned32: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
  Integer64: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  Unsigned64: fc.bigInt(0n, 2n ** 64n - 1n),
  Float32: fc.float(),
  Float64: fc.double(),
  Address: fc.oneof(fc.ipV4(), fc.constantFrom("2001:db8::1", "::", "15550100")),
  Time: fc.integer({ min: 0, max: 4_000_000_000 }).map((seconds) => new Date(seconds * 1000)),
  UTF8String: text,
  DiameterIdentity: fc.constantFrom("a.example.org", "example.net"),
  DiameterURI: fc.constant("aaa://host.example.org:3868"),
  IPFilterRule: fc.constant("permit out ip from any to any"),
  QoSFilterRule: fc.constant("tag out ip from any to any"),
};

/** Values for a class's constructor. At the top, every property has one. */
function valuesFor(type: GroupClass, depth = 0): fc.Arbitrary<Record<string, unknown>> {
  const entries = propertiesOf(type).flatMap((property) => {
    if (property.group && depth === DEPTH) return [];
    const item = property.group ? valuesFor(property.group(), depth + 1) : VALUES[definitionOf(property).type.dataType];
    const maxLength = Math.min(2, property.max ?? 2);
    return [[property.property, property.list ? fc.array(item!, { minLength: 1, maxLength }) : item]];
  });
  return fc.record(Object.fromEntries(entries), { noNullPrototype: true, ...(depth > 0 && { requiredKeys: [] }) });
}

/** What the properties hold, as plain objects. */
function read(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(read);
  if (typeof value !== "object" || value instanceof Date || value instanceof Buffer) return value;
  return Object.fromEntries([...(value as Iterable<[string, unknown]>)].map(([name, item]) => [name, read(item)]));
}

/** What reading gives for these values: below a one-or-many property, a list of one is that one. */
function asRead(type: GroupClass, values: Record<string, unknown>, isBelow = false): Record<string, unknown> {
  const entries = propertiesOf(type).flatMap(({ property, group, list, oneOrMany = isBelow }) => {
    if (!(property in values)) return [];
    const given = (list ? values[property] : [values[property]]) as Record<string, unknown>[];
    const items = group ? given.map((item) => asRead(group(), item, oneOrMany)) : given;
    return [[property, list && !(oneOrMany && items.length === 1) ? items : items[0]]];
  });
  return Object.fromEntries(entries);
}

const viaJson = (value: unknown) => JSON.parse(JSON.stringify(value));

describe("a filled message keeps its class and values through bytes and JSON", () => {
  it.each(MESSAGE_CLASSES.map((type) => [type.name, type as typeof Message] as const))("%s", (_, type) => {
    const check = (values: Record<string, unknown>) => {
      const bytes = new type(values).asBytes();
      const decoded = Message.fromBytes(bytes);
      expect(decoded.constructor).toBe(type);
      expect(decoded.header.isRequest).toBe(commandOf(type).request);
      expect(read(decoded)).toEqual(asRead(type, values));
      expect(Message.fromJSON(viaJson(decoded)).asBytes().toString("hex")).toBe(bytes.toString("hex"));
    };
    fc.assert(fc.property(valuesFor(type), check), SETTINGS);
  });
});

describe("a filled group keeps its values through bytes and JSON", () => {
  it.each(GROUP_CLASSES.map((type) => [type.name, type] as const))("%s", (_, type) => {
    const check = (values: Record<string, unknown>) => {
      const decoded = new type();
      decoded.avps = new type(values).avps;
      expect(read(decoded)).toEqual(asRead(type, values));
      expect(read((type as typeof AvpGroup).fromJSON(viaJson(decoded)))).toEqual(asRead(type, values));
    };
    fc.assert(fc.property(valuesFor(type), check), SETTINGS);
  });
});

it("covers every bundled class", () => {
  expect(MESSAGE_CLASSES).toHaveLength(282);
  expect(GROUP_CLASSES.length).toBeGreaterThan(400);
});
