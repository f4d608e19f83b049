import * as m from "ts-diameter/message";
import { describe, expect, it } from "vitest";
import { CODE, raw, request, SESSION, TestRequest, u32, VENDOR, wire } from "../support.js";

const count = (value: number) => raw(CODE.count, u32(value));
const codes = (message: m.Message, options?: m.ValidateOptions) =>
  message.validate(options).map((error) => error.resultCode);

describe("validate", () => {
  it("passes a sound message, with an unlisted enumeration value and an unknown AVP without the M bit", () => {
    expect(request(SESSION, raw(CODE.colour, u32(99)), raw(900, "?", { flags: 0x80 })).errors).toEqual([]);
  });

  it.each([
    ["an unknown AVP with the M bit", [raw(900, "?")], 5001, raw(900, "?")],
    ["bad UTF-8", [raw(CODE.text, Buffer.from([0xc0, 0x80]))], 5004, raw(CODE.text, Buffer.from([0xc0, 0x80]))],
    ["a second of a single AVP", [count(1), count(2)], 5009, count(2)],
    ["a third of at most two", [1, 2, 3].map((n) => raw(CODE.pair, u32(n))), 5009, raw(CODE.pair, u32(3))],
    ["a wrong size", [raw(CODE.quota, u32(1))], 5014, raw(CODE.quota, u32(1))],
    ["a short IPv4 address", [raw(CODE.address, "\0\x01abc")], 5014, raw(CODE.address, "\0\x01abc")],
    ["a malformed AVP outside the grammar", [raw(268, "x", { vendor: 0 })], 5014, raw(268, "x", { vendor: 0 })],
    ["a member that is missing", [raw(CODE.item, [raw(CODE.text, "a")])], 5005, raw(CODE.item, [count(0)])],
    [
      "a member past its group's end",
      [raw(CODE.item, [raw(CODE.count, u32(1), { length: 20 })]), raw(CODE.text, "a")],
      5014,
      raw(CODE.item, [count(0)]),
    ],
    [
      "a malformed member, which is not also missing",
      [raw(CODE.item, [count(1), raw(CODE.item, [raw(CODE.text, "a"), raw(CODE.count, "x")])])],
      5014,
      raw(CODE.item, [raw(CODE.item, [raw(CODE.count, "x")])]),
    ],
  ])("reports %s once, inside its groups", (_, avps, resultCode, failed) => {
    const { errors } = request(SESSION, ...avps);
    expect(errors.map((error) => [error.resultCode, error.failedAvp?.asBytes()])).toEqual([[resultCode, failed]]);
  });

  it.each([
    [{ version: 2 }, 5011],
    [{ flags: 0xe0 }, 3008],
  ])("reports the header %o", (header, resultCode) => {
    expect(codes(m.Message.fromBytes(wire([SESSION], header), { lenient: true }))).toEqual([resultCode]);
  });

  it("reports the P bit on a command that no agent may forward", () => {
    expect(codes(m.Message.fromBytes(wire([], { code: 280, applicationId: 0 })), { grammar: false })).toEqual([3008]);
  });

  it("is as strict about the M bit as it is told", () => {
    const message = request(SESSION, raw(900, "?"), raw(268, u32(1), { vendor: 0 }), raw(CODE.delta, u32(1)));
    expect(codes(message, { strictMbit: false })).toEqual([]);
    expect(codes(message)).toEqual([5001]);
    expect(codes(message, { strictMbit: "grammar" })).toEqual([5001, 5001, 5001]);
  });

  it("can leave the grammar out", () => {
    const message = request(count(1), count(2), raw(CODE.quota, "x"));
    expect(codes(message)).toEqual([5009, 5014, 5005]);
    expect(codes(message, { grammar: false })).toEqual([5014]);
  });

  it("holds neither an error answer to its command's grammar, nor what is inside Failed-AVP against it", () => {
    const failed = raw(279, [raw(900, "?"), raw(CODE.count, "x", { length: 2 })], { vendor: 0 });
    expect(
      codes(
        m.Message.fromBytes(
          wire([raw(268, u32(3002), { vendor: 0 }), failed], { flags: 0x20, code: 272, applicationId: 4 }),
        ),
      ),
    ).toEqual([]);
  });

  it("holds an application that borrows a class only to what all applications require", () => {
    const missing = (applicationId: number) =>
      m.Message.fromBytes(wire([], { code: 272, applicationId })).errors.map(({ avp }) => avp?.name);
    const classless = 16777999;
    expect(missing(4)).toContain("Service-Context-Id");
    expect(missing(classless)).toEqual(missing(4).filter((name) => name !== "Service-Context-Id"));
  });

  it("limits nesting", () => {
    const message = request(SESSION, raw(CODE.item, [count(1), raw(CODE.item, [count(1)])]));
    expect([codes(message, { maxDepth: 2 }), codes(message, { maxDepth: 1 })]).toEqual([[], [5004]]);
  });

  it("stops after 16 faults", () => {
    expect(request(...Array.from({ length: 1000 }, () => raw(900, "?"))).errors).toHaveLength(16);
  });

  it("checks a message that was built or edited", () => {
    const message = new TestRequest();
    expect(codes(message)).toEqual([5005]);
    expect(m.missingAvps(message).map((avp) => avp.name)).toEqual(["Session-Id"]);
    message.sessionId = "s";
    expect([codes(message), m.missingAvps(message)]).toEqual([[], []]);
  });

  it("can be overridden", () => {
    class Picky extends TestRequest {
      override validate(options?: m.ValidateOptions) {
        const avp = m.Avp.new(CODE.count, VENDOR, { value: this.count });
        return [
          ...super.validate(options),
          ...(this.count === 13 ? [new m.ProtocolError(5004, "unlucky", { avp })] : []),
        ];
      }
    }
    expect(Picky.fromBytes(wire([SESSION, count(13)])).errors).toMatchObject([{ resultCode: 5004 }]);
  });
});
