import * as m from "ts-diameter/message";
import { describe, expect, it } from "vitest";
import { CODE, Item, raw, request, SESSION, TestAnswer, TestRequest, u32, wire } from "../support.js";

const throughJson = (message: m.Message) => m.Message.fromJSON(JSON.parse(JSON.stringify(message)));

describe("toJSON", () => {
  it("has the documented form", () => {
    const message = new TestRequest({
      quota: 2n ** 64n - 1n,
      blob: Buffer.from([0, 255]),
      moment: new Date("2026-01-31T12:00:00Z"),
      ratio: NaN,
      precise: -0,
      items: { count: 1 },
      additionalAvps: [
        m.Avp.new("Result-Code", { value: 2001 }),
        new m.Avp({ code: 900, vendorId: 5, payload: u32(1) }),
      ],
    });
    expect(message.toJSON()).toEqual({
      command: "TestRequest",
      header: {
        version: 1,
        commandFlags: 0xc0,
        commandCode: 16_000_001,
        applicationId: 77,
        hopByHopIdentifier: 0,
        endToEndIdentifier: 0,
      },
      quota: "18446744073709551615",
      blob: { hex: "00ff" },
      moment: "2026-01-31T12:00:00.000Z",
      ratio: "NaN",
      precise: "-0",
      items: [{ count: 1 }],
      additionalAvps: [
        { name: "Result-Code", code: 268, vendorId: 0, flags: 0x40, value: 2001 },
        { code: 900, vendorId: 5, flags: 0x80, payload: { hex: "00000001" } },
      ],
    });
    expect(throughJson(message).asBytes()).toEqual(message.asBytes());
  });

  it("keeps malformed, surplus and unknown AVPs", () => {
    const message = request(SESSION, raw(CODE.count, "x"), raw(263, "again", { vendor: 0 }), raw(900, "?"));
    expect(throughJson(message).asBytes()).toEqual(message.asBytes());
  });

  it("keeps a command with no class", () => {
    const bytes = wire([SESSION, raw(CODE.item, [raw(CODE.quota, Buffer.alloc(8, 1))])], { code: 9 });
    expect(throughJson(m.Message.fromBytes(bytes)).asBytes()).toEqual(bytes);
  });

  it("does not bring a class's default back", () => {
    const bytes = wire([SESSION], { code: 272, applicationId: 4 });
    expect(throughJson(m.Message.fromBytes(bytes)).asBytes()).toEqual(bytes);
  });
});

describe("fromJSON", () => {
  it("takes keys in any spelling, enumerations by name, and numbers as text", () => {
    const plain = {
      session_id: "s",
      "Test-Colour": "dark red",
      count: "007",
      Test_Item: { "Test-Quota": 5 },
      blob: new Uint8Array([1]),
    };
    expect(TestRequest.fromJSON(plain)).toEqual(
      new TestRequest({ sessionId: "s", colour: 1, count: 7, items: { quota: 5n }, blob: "\x01" }),
    );
    expect(TestRequest.fromJSON({ colour: "E_TEST_COLOUR_GREEN" }).colour).toBe(2);
    expect(Item.fromJSON({ count: 1 })).toEqual(new Item({ count: 1 }));
  });

  it("takes the bytes of an AVP of any type", () => {
    const hex = raw(CODE.count, u32(1)).toString("hex");
    const additionalAvps = [{ code: CODE.item, vendorId: 99_999, value: { hex } }];
    const item = raw(CODE.item, [raw(CODE.count, u32(1))]);
    expect(
      TestRequest.fromJSON({ count: { hex: "00000002" }, items: { hex }, additionalAvps })
        .asBytes()
        .subarray(20),
    ).toEqual(Buffer.concat([raw(CODE.count, u32(2)), item, item]));
    expect(() => TestRequest.fromJSON({ count: { hex: "02" } })).toThrow("the bytes of a AvpUnsigned32");
  });

  it("finds the class by name or by header", () => {
    expect(m.Message.fromJSON({ command: "Test-Answer" })).toBeInstanceOf(TestAnswer);
    expect(m.Message.fromJSON({ header: { command_code: 16_000_001, isRequest: true } })).toBeInstanceOf(TestRequest);
  });

  it("takes any known AVP by name in a command with no grammar", () => {
    const message = m.Message.fromJSON({ header: { commandCode: 9 }, "Test-Item": { "Test-Count": [1, 2] } });
    expect(message.asBytes().subarray(20)).toEqual(raw(CODE.item, [raw(CODE.count, u32(1)), raw(CODE.count, u32(2))]));
  });

  it.each([
    [{ sesionId: "s" }, 'no property "sesionId"; did you mean "sessionId"?'],
    [{ items: [{}, { quota: "1.5" }] }, "TestRequest.items[1].quota: expected a bigint"],
    [{ quota: 2 ** 60 }, "or a safe integer"],
    [{ colour: "GREN" }, 'did you mean "GREEN"?'],
    [{ text: 5 }, "TestRequest.text: expected a string"],
    [{ text: { constructor: 1 } }, "TestRequest.text: expected a string"],
    [{ blob: { hex: "abc" } }, "pairs of hex digits"],
    [{ moment: "2026-02-30T00:00:00Z" }, "a time with its zone"],
    [{ moment: "2026-02-01T00:00:00" }, "a time with its zone"],
    [{ count: 1, test_count: 2 }, "given twice"],
    [{ header: { hopByHop: 1 } }, 'header: unknown key "hopByHop"'],
    [{ additionalAvps: [{ value: 1 }] }, "additionalAvps[0]: an AVP needs a name or a code"],
    [{ command: "TestAnswer" }, "expected a TestRequest"],
    [{ command: "TestRequets" }, 'did you mean "TestRequest"?'],
    [JSON.parse('{"__proto__": {"count": 1}}'), 'no property "__proto__"'],
    ["text", "a message as an object"],
  ])("refuses %j", (plain, message) => {
    expect(() => TestRequest.fromJSON(plain)).toThrow(message);
  });
});
