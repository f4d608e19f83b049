import * as m from "ts-diameter/message";
import * as avps from "ts-diameter/message/avp";
import ts from "typescript";
import { compileFunction } from "node:vm";
import { describe, expect, it } from "vitest";
import { CODE, raw, request, SESSION, TestAnswer, TestRequest, thrownBy, u32, VENDOR, wire } from "../support.js";

/** Compiles a class as a user's own tsconfig would, and returns it. */
function compile(source: string, experimentalDecorators: boolean) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, experimentalDecorators };
  const { outputText } = ts.transpileModule(`const { avp, command, DefinedMessage } = m; ${source}`, {
    compilerOptions,
  });
  return compileFunction(`${outputText}; return Mine;`, ["m"])(m);
}

const declared = (modifier: string) => `
  @command({ code: 16000002, request: true })
  class Mine extends DefinedMessage {
    @avp(263) ${modifier} sessionId: string;
    @avp(${CODE.tag}, ${VENDOR}, { list: true }) ${modifier} tags: string[];
  }`;

describe("a class of one's own", () => {
  it.each([
    ["legacy decorators", () => compile(declared("declare"), true)],
    ["standard decorators on fields", () => compile(declared(""), false)],
    ["standard decorators on accessors", () => compile(declared("accessor"), false)],
    [
      "no decorators",
      () =>
        m.defineCommand(class extends m.DefinedMessage {}, {
          code: 16_000_002,
          request: true,
          avps: { sessionId: { code: 263 }, tags: { code: CODE.tag, vendorId: VENDOR, list: true } },
        }),
    ],
  ])("works with %s", (_, define) => {
    const Mine = define();
    const message = new Mine({ sessionId: "session;1" });
    message.tags.push("a");
    expect(message.asBytes().subarray(20)).toEqual(Buffer.concat([SESSION, raw(CODE.tag, "a")]));
    const dictionary = new m.Dictionary();
    dictionary.registerCommand(Mine);
    const received = m.Message.fromBytes(message.asBytes(), { dictionary });
    expect(received).toBeInstanceOf(Mine);
    expect(received).toEqual(message);
    expect(m.Message.fromBytes(message.asBytes())).toBeInstanceOf(m.UndefinedMessage);
  });

  it.each(["", "accessor"])(
    "takes a standard %s initial value as a default that never reaches a received message",
    (modifier) => {
      const Mine = compile(declared(modifier).replace("sessionId: string", 'sessionId = "default"'), false);
      expect([new Mine().sessionId, new Mine({ sessionId: "given" }).sessionId]).toEqual(["default", "given"]);
      expect(Mine.fromBytes(wire([], { code: 16_000_002 })).sessionId).toBeUndefined();
    },
  );

  it("is refused, every time, if a class field would hide an AVP", () => {
    const Mine = compile(declared(""), true);
    for (let attempt = 0; attempt < 2; attempt++) expect(() => new Mine()).toThrow('write "declare sessionId"');
  });

  it.each([
    [{ a: { code: 900, vendorId: VENDOR } }, "the dictionary does not know"],
    [{ a: { code: 263 }, b: { code: 263 } }, "stand for the same AVP"],
    [{ asBytes: { code: 263 } }, "has a member of that name"],
    [{ header: { code: 263 } }, "has a member of that name"],
  ])("is refused for the properties %j", (properties, message) => {
    const Mine = m.defineCommand(class extends m.DefinedMessage {}, { avps: properties });
    expect(() => new Mine()).toThrow(message);
  });

  it("adds to its parent's grammar, or replaces it", () => {
    class Wider extends TestRequest {
      @m.avp(264, { required: true }) declare originHost: string;
    }
    @m.command({ applicationId: 78, ownGrammar: true })
    class Other extends TestRequest {
      @m.avp(CODE.count, VENDOR, { required: true }) declare count: number;
    }
    expect(m.missingAvps(new Wider()).map(({ name }) => name)).toEqual(["Session-Id", "Origin-Host"]);
    expect(m.missingAvps(new Other()).map(({ name }) => name)).toEqual(["Test-Count"]);
    expect(new Other({ text: "a", count: 1 }).avps.map(({ value }) => value)).toEqual([1, "a"]);

    m.register(Other);
    expect(m.Message.fromBytes(wire([], { applicationId: 78 })).constructor).toBe(Other);
    expect(m.Message.fromBytes(wire([], { applicationId: 79 })).constructor).toBe(TestRequest);
  });

  it("can choose its subclass with typeFactory", () => {
    @m.command({ code: 16_000_003 })
    class Either extends m.DefinedMessage {
      static override typeFactory = (header: m.MessageHeader) => (header.isError ? TestAnswer : undefined);
    }
    m.register(Either);
    expect(m.Message.fromBytes(wire([], { code: 16_000_003 }))).toBeInstanceOf(Either);
    expect(m.Message.fromBytes(wire([], { code: 16_000_003, flags: 0x20 }))).toBeInstanceOf(TestAnswer);
  });
});

describe("register", () => {
  it("makes an AVP known everywhere", () => {
    m.register(910, "Late-Comer", m.AvpUnsigned32, { vendor: VENDOR, mandatory: true });
    expect(avps.getAvpDictionaryEntry(910, VENDOR)).toBe(avps.AVP_VENDOR_DICTIONARY[VENDOR][910]);
    expect(request(SESSION, raw(910, u32(3))).errors).toEqual([]);
    expect(m.UndefinedMessage.fromBytes(wire([raw(910, u32(3))], { code: 9 })).lateComer).toBe(3);
    expect(avps.AVP_DICTIONARY[263].name).toBe("Session-Id");
  });

  it("gives a custom type to a class that is already in use", () => {
    class AvpDigits extends m.Avp<string> {
      override get value() {
        return m.decodeTbcd(this.payload);
      }
      override set value(digits: string) {
        this.payload = m.encodeTbcd(digits);
      }
    }
    const bytes = wire([SESSION, raw(CODE.blob, Buffer.from([0x21, 0xf3]), { flags: 0x80 })]);
    expect(TestRequest.fromBytes(bytes).blob).toBeInstanceOf(Buffer);

    m.register(CODE.blob, "Test-Blob", AvpDigits, { vendorId: VENDOR });
    const message = TestRequest.fromBytes(bytes);
    expect(message.blob).toBe("123");
    expect(m.Message.fromJSON(message.toJSON()).asBytes()).toEqual(bytes);
    expect(thrownBy(() => new TestRequest({ blob: "x" }).asBytes()).path).toBe("TestRequest.blob");
    expect(request(SESSION, raw(CODE.blob, Buffer.from([0x1f]))).errors).toMatchObject([{ resultCode: 5004 }]);
  });

  it("refuses what is not an AVP or a command", () => {
    expect(() => m.register(-1, "Bad", m.Avp)).toThrow(m.SchemaError);
    expect(() => m.register(911, "Bad", String as never)).toThrow("a subclass of Avp");
    expect(() => m.register(class extends m.DefinedMessage {})).toThrow("no command code");
  });
});

describe("python-diameter's ways of extending", () => {
  it("keeps the bytes of a custom type that cannot take what it gives", () => {
    class Size extends m.Avp {
      get value() {
        return { size: this.payload.length };
      }
    }
    const dictionary = new m.Dictionary();
    m.register(CODE.tag, "Size", Size, { vendorId: VENDOR, dictionary });
    const Mine = m.defineCommand(class extends m.DefinedMessage {}, {
      code: 16_000_003,
      dictionary,
      avps: { size: { code: CODE.tag, vendorId: VENDOR } },
    });
    const bytes = wire([raw(CODE.tag, "abc")], { code: 16_000_003 });
    const message = Mine.fromBytes(bytes);
    expect([message.size, message.asBytes()]).toEqual([{ size: 3 }, bytes]);
    message.size.size = 4;
    expect(() => message.asBytes()).toThrow(m.AvpEncodeError);
  });

  it("has typeFactory choose the class of toAnswer", () => {
    class Special extends m.DefinedMessage {
      static typeFactory = (header) => (header.isRequest ? Request : Answer);
    }
    m.defineCommand(Special, { code: 16_000_004 });
    const Request = m.defineCommand(class extends Special {}, { request: true });
    const Answer = m.defineCommand(class extends Special {}, { request: false });
    m.register(Special);
    expect(m.Message.fromBytes(new Request().asBytes()).toAnswer()).toBeInstanceOf(Answer);
  });
});
