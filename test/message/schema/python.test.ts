// The members that are there for programs translated from python-diameter.
import * as D from "ts-diameter";
import { AvpGenDef, constants as C, ConversionError, Packer, Unpacker } from "ts-diameter";
import { describe, expect, it } from "vitest";
import { thrownBy } from "../support.js";

class Special extends D.DefinedMessage {
  static override code = 999;

  static override typeFactory(header: D.MessageHeader) {
    return header.isRequest ? SpecialRequest : SpecialAnswer;
  }
}

class SpecialRequest extends Special {
  declare sessionId: string;
  declare ids: D.SubscriptionId[];
  static override avpDef = [
    new AvpGenDef("sessionId", C.AVP_SESSION_ID, { isRequired: true }),
    new AvpGenDef("ids", C.AVP_SUBSCRIPTION_ID, 0, { typeClass: D.SubscriptionId, isList: true, isMandatory: false }),
  ];

  constructor(init?: object) {
    super(init);
    this.header.isRequest = this.header.isProxyable = true;
  }
}

class SpecialAnswer extends Special {
  static override avpDef = [new AvpGenDef("resultCode", C.AVP_RESULT_CODE, { isRequired: true })];
}

D.register(Special);

describe("a command with static avpDef", () => {
  const build = () => new SpecialRequest({ sessionId: "a;1", ids: { subscriptionIdType: 0, subscriptionIdData: "1" } });

  it("round-trips through bytes and JSON, and is answered", () => {
    const received = D.Message.fromBytes(build().asBytes());
    expect(received).toBeInstanceOf(SpecialRequest);
    expect(received.header).toMatchObject({ commandCode: 999, commandFlags: 0xc0 });
    expect(received.avps.map(({ code, flags }) => [code, flags])).toEqual([
      [263, 0x40],
      [443, 0],
    ]);
    expect(D.Message.fromJSON(received.toJSON()).asBytes()).toEqual(build().asBytes());
    expect(received.toAnswer()).toBeInstanceOf(SpecialAnswer);
    expect(new SpecialRequest().validate().map(({ avp }) => avp.name)).toEqual(["Session-Id"]);
  });

  it("is in allCommands, beside the bundled ones", () => {
    expect([D.allCommands[999], D.allCommands[272], D.allCommands[998]]).toEqual([Special, D.CreditControl, undefined]);
    expect(Object.keys(D.allCommands)).toEqual(expect.arrayContaining(["257", "999"]));
  });
});

it("gives a bundled class's avpDef python-diameter's names", () => {
  const def = new D.CreditControlRequest().avpDef.find(({ attrName }) => attrName === "subscriptionId");
  expect(def).toMatchObject({ avpCode: 443, vendorId: 0, isRequired: false, typeClass: D.SubscriptionId, list: true });
});

it("generates the AVPs of any object with avpDef", () => {
  const holder = { avpDef: SpecialRequest.avpDef, ids: [{ subscriptionIdType: 1 }], additionalAvps: [new D.Avp(900)] };
  expect(D.generateAvpsFromDefs(holder).map((avp) => avp.asBytes())).toEqual(
    new SpecialRequest({ ids: holder.ids, additionalAvps: holder.additionalAvps }).avps.map((avp) => avp.asBytes()),
  );
  for (const subject of [holder, new SpecialRequest()]) {
    expect(() => D.generateAvpsFromDefs(subject, { strict: true })).toThrow("sessionId: it is required");
  }
});

it("takes keywords as one object", () => {
  D.register({ avp: 90_000_001, name: "Own-Id", typeCls: D.AvpUtf8String, vendor: 9_999_999, mandatory: true });
  expect(D.Avp.new("Own-Id")).toMatchObject({ code: 90_000_001, vendorId: 9_999_999, flags: 0xc0 });
  const [byName, byPlace] = [new D.CreditControlRequest(), new D.CreditControlRequest()];
  byName.addSubscriptionId({ subscriptionIdType: 1, subscriptionIdData: "2" });
  byPlace.addSubscriptionId(1, "2");
  expect(byName.asBytes()).toEqual(byPlace.asBytes());
});

/* eslint-disable @typescript-eslint/unbound-method -- python-diameter's callers pass methods */
describe("Packer and Unpacker", () => {
  it("write and read XDR", () => {
    const packer = new Packer();
    packer.packBool(true);
    packer.packEnum(-2);
    packer.packString("abcde");
    packer.packFstring(2, Buffer.from("x"));
    packer.packList([7], packer.packUint);
    packer.packArray([Buffer.of(1)], packer.packBytes);
    const words =
      "00000001 fffffffe 00000005 61626364 65000000 78000000 00000001 00000007 00000000 00000001 00000001 01000000";
    expect(packer.getBuffer().toString("hex")).toBe(words.replaceAll(" ", ""));
    const from = new Unpacker(packer.getBuffer());
    expect([from.unpackBool(), from.unpackEnum(), String(from.unpackString()), String(from.unpackFstring(1))]).toEqual([
      true,
      -2,
      "abcde",
      "x",
    ]);
    expect(() => from.done()).toThrow("24 bytes are unread");
    expect([from.unpackList(from.unpackUint), from.unpackArray(from.unpackBytes)]).toEqual([[7], [Buffer.of(1)]]);
    from.done();
  });

  it("throw ConversionErrors that are still the codec's errors", () => {
    const from = new Unpacker(Buffer.from("ffffffff00000002", "hex"));
    const errors = [
      () => new Packer().packUint(-1),
      () => new Packer().packFarray(2, [], () => {}),
      () => from.unpackArray(from.unpackUint),
    ].map(thrownBy);
    for (const error of errors) expect(error).toBeInstanceOf(ConversionError);
    expect(errors.map((error) => error.constructor)).toEqual([D.AvpEncodeError, D.AvpEncodeError, D.AvpDecodeError]);
    expect(new D.AvpEncodeError("other")).not.toBeInstanceOf(ConversionError);
  });
});
