import * as diameter from "ts-diameter";
import { avp, Avp, AvpGroup, constants as C, defineGroup, Message } from "ts-diameter";
import { defaultDictionary } from "ts-diameter/message";
import { describe, expect, it } from "vitest";

const TGPP = 10415;
const RAT_TYPE = C.AVP_TGPP_RAT_TYPE;
const bits = (group: AvpGroup, ...path: string[]) => group.findAvps(...path).map((each) => each.isMandatory);
const ratType = (isMandatory: boolean) => Avp.new(RAT_TYPE, TGPP, { value: 1004, isMandatory });

class Access extends AvpGroup {
  @avp(RAT_TYPE, TGPP, { mandatory: true }) declare ratType: number | undefined;
  @avp(C.AVP_USER_NAME, { mandatory: false, list: true }) declare userName: string[];
  @avp(C.AVP_ORIGIN_HOST) declare originHost: string | undefined;
}

describe("the mandatory option", () => {
  it("sets or clears the M bit of its property alone, and keeps the V bit", () => {
    const access = new Access({ ratType: 1004, userName: ["a", "b"], originHost: "a.example.org" });
    expect(access.avps.map(({ flags }) => flags)).toEqual([0xc0, 0, 0, 0x40]);
    expect(Avp.new(RAT_TYPE, TGPP).isMandatory).toBe(false);
  });

  it("is inherited, and can be changed by a subclass", () => {
    class Same extends Access {}
    const Other = defineGroup(class extends Access {}, {
      avps: { ratType: { code: RAT_TYPE, vendorId: TGPP, mandatory: false } },
    });
    expect(bits(new Same({ ratType: 1004 }), "RAT-Type")).toEqual([true]);
    expect(bits(new Other({ ratType: 1004 }), "RAT-Type")).toEqual([false]);
  });

  it("holds for a surplus value too", () => {
    const access = new Access();
    for (const value of [1000, 1004]) access.addValue(RAT_TYPE, TGPP, value);
    expect(bits(access, "RAT-Type")).toEqual([true, true]);
  });

  it.each([true, false])("leaves an appended AVP its own bit: %s", (isMandatory) => {
    const access = new Access();
    access.appendAvp(ratType(isMandatory));
    expect(access.avps.map((each) => each.asBytes())).toEqual([ratType(isMandatory).asBytes()]);
    expect(access.ratType).toBe(isMandatory ? 1004 : undefined);
    expect(access.getValue(RAT_TYPE, TGPP)).toBe(1004);
  });

  it("accepts the other bit from a peer, and keeps it through an edit", () => {
    const sent = new diameter.UpdateLocationRequest();
    sent.appendAvp(ratType(false));
    const ulr = Message.fromBytes(sent.asBytes()) as diameter.UpdateLocationRequest;
    expect(ulr.ratType).toBe(1004);
    expect(ulr.errors.map((error) => error.avp.name)).not.toContain("RAT-Type");
    ulr.ratType = 1000;
    expect(bits(ulr, "RAT-Type")).toEqual([false]);
  });
});

/** The M bits with which an application's grammars send an AVP, at any depth. */
function bitsIn(applicationId: number, name: string) {
  const { code, vendorId, type } = defaultDictionary.findAvp(name);
  const found = new Set<boolean>();
  const value = type.dataType === "Grouped" ? {} : ({ Enumerated: 1, Address: "192.0.2.1" }[type.dataType] ?? "a");
  for (const command of defaultDictionary.commands()) {
    if (new command().header.applicationId !== applicationId) continue;
    // The shortest way to each class that the command can hold.
    const paths = new Map<typeof AvpGroup, diameter.NamedAvpProperty[]>([[command, []]]);
    for (const [group, path] of paths) {
      for (const step of group.avpDef.filter(({ outsideGrammar }) => !outsideGrammar)) {
        const steps = [...path, step];
        const inner = step.group?.() as typeof AvpGroup | undefined;
        if (inner && !paths.has(inner)) paths.set(inner, steps);
        if (step.code !== code || step.vendorId !== vendorId) continue;
        const values = steps.reduceRight<unknown>((inside, { property }) => ({ [property]: inside }), value);
        const sent = Message.fromBytes(new command(values as object).asBytes());
        found.add(sent.findAvp(...steps.map((each) => [each.code, each.vendorId] as const)).isMandatory);
      }
    }
  }
  return [...found];
}

describe("the bundled applications", () => {
  const IDS = { S6a: 16777251, Gx: 16777238, SWx: 16777265, Cx: 16777216, Ro: 4, Rf: 3 };

  it.each([
    ["S6a", "RAT-Type", true],
    ["S6a", "Visited-Network-Identifier", false],
    ["S6a", "GMLC-Address", false],
    ["S6a", "User-CSG-Information", false],
    ["S6a", "SCEF-ID", false],
    ["S6a", "External-Identifier", false],
    ["S6a", "Charged-Party", false],
    ["S6a", "Supported-Features", false],
    ["Gx", "RAT-Type", false],
    ["Gx", "AN-Trusted", false],
    ["SWx", "AN-Trusted", false],
    ["Cx", "Visited-Network-Identifier", true],
    ["Ro", "Supported-Features", true],
    ["Ro", "User-CSG-Information", true],
    ["Ro", "External-Identifier", true],
    ["Rf", "Supported-Features", true],
    ["Rf", "Charged-Party", true],
  ])("%s sends %s with M = %s everywhere", (application, name, bit) => {
    expect(bitsIn(IDS[application], name)).toEqual([bit]);
  });

  it("put the same AVP on the wire with different bits", () => {
    const sent = (message: Message) => Message.fromBytes(message.asBytes(), { plainMsg: true });
    expect(bits(sent(new diameter.UpdateLocationRequest({ ratType: 1004 })), "RAT-Type")).toEqual([true]);
    expect(bits(sent(new diameter.GxCreditControlRequest({ ratType: 1004 })), "RAT-Type")).toEqual([false]);
  });
});

describe("an application's table of M bits", () => {
  class Shared extends AvpGroup {
    @avp(C.AVP_USER_NAME) declare userName: string | undefined;
    @avp(RAT_TYPE, TGPP, { list: true }) declare ratType: number[];
    @avp(C.AVP_ORIGIN_HOST, { mandatory: true }) declare originHost: string | undefined;
  }
  const avps = { shared: { code: C.AVP_PROXY_INFO, group: () => Shared } };
  const mandatory = () =>
    [
      [C.AVP_USER_NAME, 0, false],
      [RAT_TYPE, TGPP, true],
      [C.AVP_ORIGIN_HOST, 0, false],
    ] as const;
  const Own = diameter.defineCommand(class extends diameter.DefinedMessage {}, { code: 901, avps, mandatory });
  const Other = diameter.defineCommand(class extends diameter.DefinedMessage {}, { code: 902, avps });
  const inside = (message: Message) => message.findAvp(C.AVP_PROXY_INFO).value.map((each) => each.isMandatory);
  const values = { userName: "odd", ratType: [1, 2], originHost: "a.example.org" };

  it("holds inside a shared group for its own messages alone, however often they come", () => {
    for (let count = 0; count < 200; count++) {
      for (const shared of [values, new Shared({ ...values, additionalAvps: [] })]) {
        expect(inside(new Own({ shared }))).toEqual([false, true, true, true]);
        expect(inside(new Other({ shared }))).toEqual([true, false, false, true]);
      }
    }
  });

  it("leaves received and additional AVPs their bits, and gives a new one the application's", () => {
    const message = new Own({ avps: new Other({ shared: { userName: "a" } }).avps });
    Object.assign(message.shared, { userName: "b", ratType: [1] });
    expect(inside(message)).toEqual([true, true]);
    expect(inside(new Own({ shared: { additionalAvps: ratType(false) } }))).toEqual([false]);
  });
});
