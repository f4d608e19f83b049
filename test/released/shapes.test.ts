// The commands that had no grammar in 0.1.0 have one now. Each value that is expected here is what that release gave.
import fc from "fast-check";
import * as D from "ts-diameter";
import { Avp, AvpGroup, constants as C, listOf, Message, UndefinedGroupedAvp, UndefinedMessage } from "ts-diameter";
import { loadDictionary } from "ts-diameter/dictionary";
import { describe, expect, it } from "vitest";
import { propertyName } from "../../src/message/schema/property-names.js";
import { definitionOf, GROUP_CLASSES, MESSAGE_CLASSES, propertiesOf } from "../message/commands/classes.js";
import { connectClient, startServer } from "../support/nodes.js";

const PLR = { commandCode: 8388620, applicationId: C.APP_3GPP_SLG, isRequest: true, isProxyable: true };
const CIR = { ...PLR, commandCode: 8388718, applicationId: C.APP_3GPP_S6T };
const GAINED = MESSAGE_CLASSES.filter((type) => type.prototype instanceof UndefinedMessage) as (typeof Message)[];

const avp = (name: string, value?: unknown) => Avp.new(name, { value });
const features = (id: number) => avp("Supported-Features", [avp("Vendor-Id", 10415), avp("Feature-List-ID", id)]);
const bytesOf = (header, ...avps: Avp[]) => new Message({ header, avps }).asBytes();
const received = (header, ...avps: Avp[]) => Message.fromBytes(bytesOf(header, ...avps));
const resent = (message) => Message.fromBytes(message.asBytes());
const names = (message) => Message.fromBytes(message.asBytes(), { plainMsg: true }).avps.map(({ name }) => name);

describe("every command that gained a grammar reads as it does without one", () => {
  const SAMPLES = { Address: "192.0.2.1", Time: new Date(1e12), OctetString: Buffer.of(1, 2, 3, 4) };
  const sample = (type: string) => SAMPLES[type] ?? (/^(Int|Uns|Enum|Float)/.test(type) ? 1 : "a.example.org");

  function filled(type, count: number, depth = 0): Avp[] {
    const own = propertiesOf(type).flatMap(({ code, vendorId, list, group }) => {
      const one = () => {
        const made = Avp.new(code, vendorId);
        if (!group) made.value = sample(made.definition!.type.dataType);
        else made.value = depth < 3 ? filled(group(), count, depth + 1) : [];
        return made;
      };
      return Array.from({ length: list ? count : 1 }, one);
    });
    return [...own, ...Array.from({ length: count }, () => avp("Service-Context-Id", "outside the grammar"))];
  }

  const plain = (value) => {
    if (Array.isArray(value)) return value.map(plain);
    return value instanceof UndefinedGroupedAvp
      ? Object.entries(value).map(([key, each]) => [key, plain(each)])
      : value;
  };

  it.each(GAINED.map((type) => [type.name, type] as const))("%s", (_, type) => {
    const { header } = new type();
    const properties = [...propertiesOf(type).map((each) => propertyName(definitionOf(each).name)), "serviceContextId"];
    for (const count of [0, 1, 2]) {
      const avps = filled(type, count);
      const [typed, untyped] = [received(header, ...avps), received({ commandCode: 999 }, ...avps)];
      expect(typed.constructor).toBe(type);
      const present = new Set(avps.map(({ name }) => propertyName(name)));
      const read = (message) => properties.map((key) => [key, plain(message[key])]);
      expect(read(typed).filter(([, value]) => value !== undefined)).toHaveLength(present.size);
      expect(read(typed)).toEqual(read(untyped));
      expect(typed.asBytes().equals(bytesOf(header, ...avps))).toBe(true);
    }
  });

  it("which are all of them, while no class that had arrays has lost them", () => {
    expect(GAINED).toHaveLength(114);
    const others = MESSAGE_CLASSES.filter((type) => !GAINED.includes(type as typeof Message));
    const reached = new Set<D.GroupClass>(others);
    for (const type of reached) for (const { group } of propertiesOf(type)) if (group) reached.add(group());
    expect([...reached].filter((type) => propertiesOf(type).some((each) => each.oneOrMany))).toEqual([]);
    // A change in this number means that a class has changed its shape, or that a new one has come.
    expect(GROUP_CLASSES.filter((type) => propertiesOf(type).some((each) => each.oneOrMany))).toHaveLength(102);
  });
});

describe("a property", () => {
  it("is undefined, one value or an array", () => {
    const routes = (...hosts) => received(PLR, ...hosts.map((host) => avp("Route-Record", host))).routeRecord;
    expect([routes(), routes("a"), routes("a", "b")]).toEqual([undefined, "a", ["a", "b"]]);
    expect([routes(), routes("a"), routes("a", "b")].map(listOf)).toEqual([[], ["a"], ["a", "b"]]);
    expect(received(PLR, avp("User-Name", "a"), avp("User-Name", "b")).userName).toEqual(["a", "b"]);
    expect(new D.ProvideLocationRequest({ routeRecord: ["a"] }).routeRecord).toBe("a");
    expect(new D.AreaDefinition({ area: [{ areaType: 1 }] }).area).toEqual({ areaType: 1 });
    expect(D.ProvideLocationRequest.avpDef.find(({ property }) => property === "routeRecord")!.list).toBe(true);
  });

  it.each(["routeRecord", "userName", "serviceContextId"])("%s takes one value, an array or undefined", (key) => {
    const plr = received(PLR);
    for (const value of ["a", ["b", "c"], "d", ["e", "f", "g"], undefined]) {
      plr[key] = value;
      expect([plr[key], resent(plr)[key]]).toEqual([value, value]);
    }
  });

  it("shares no array with the program", () => {
    const [plr, given] = [received(PLR), ["a", "b"]];
    plr.routeRecord = given;
    given.pop();
    plr.routeRecord.shift();
    expect(resent(plr).routeRecord).toEqual(["a", "b"]);
  });

  it.each<[string, () => unknown]>([
    ["its members", () => features(1).value],
    ["a bare group", () => new AvpGroup({ avps: features(1).value })],
    ["an instance", () => new D.SupportedFeatures({ vendorId: 10415, featureListId: 1 })],
    ["one of another class", () => new D.ProxyInfo({ avps: features(1).value as Avp[] })],
    ["another message's", () => received(CIR, features(1)).supportedFeatures],
    ["an untyped message's", () => received({ commandCode: 999 }, features(1)).supportedFeatures],
  ])("takes for a group %s", (_, group) => {
    const answer = received(PLR).toAnswer();
    answer.supportedFeatures = group();
    expect(resent(answer).supportedFeatures).toEqual({ vendorId: 10415, featureListId: 1 });
    answer.setValue(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP, [group(), group()]);
    expect(resent(answer).supportedFeatures).toHaveLength(2);
  });
});

describe("a group that is read", () => {
  const configuration = (...ids: number[]) =>
    avp("Monitoring-Event-Configuration", [
      avp("User-Name", "outside"),
      ...ids.map((id) => avp("SCEF-Reference-ID-for-Deletion", id)),
    ]);

  it("has its members as keys", () => {
    const group = received(CIR, configuration(7)).monitoringEventConfiguration;
    expect({ ...group }).toStrictEqual({ userName: "outside", scefReferenceIdForDeletion: 7 });
    expect(JSON.stringify(group)).toBe('{"userName":"outside","scefReferenceIdForDeletion":7}');
    expect(["userName" in group, "scefId" in group, group instanceof UndefinedGroupedAvp]).toEqual([true, false, true]);
  });

  it("can be edited", () => {
    const cir = received(CIR, configuration(7), features(1));
    cir.monitoringEventConfiguration.scefReferenceIdForDeletion = [8, 9];
    cir.monitoringEventConfiguration.userName = undefined;
    cir.supportedFeatures.featureList = 3;
    expect(resent(cir).monitoringEventConfiguration).toEqual({ scefReferenceIdForDeletion: [8, 9] });
    expect(resent(cir).supportedFeatures.featureList).toBe(3);
  });

  it("is an instance of its class, unless that class has arrays", () => {
    const cir = received(CIR, configuration(7), features(1));
    expect(cir.supportedFeatures).toBeInstanceOf(D.SupportedFeatures);
    expect(cir.monitoringEventConfiguration).not.toBeInstanceOf(D.MonitoringEventConfiguration);
  });

  it("has arrays again in a class that promises them, however often that is built", () => {
    const { monitoringEventConfiguration } = received(CIR, configuration(7));
    for (let round = 0; round < 300; round++) {
      const held = new D.SubscriptionData({ monitoringEventConfiguration }).monitoringEventConfiguration;
      expect(held[0].scefReferenceIdForDeletion).toEqual([7]);
    }
    expect(new D.MonitoringEventConfiguration(monitoringEventConfiguration).scefReferenceIdForDeletion).toEqual([7]);
  });
});

describe("the list of AVPs", () => {
  it("is live, and so are the AVPs in it", () => {
    const plr = received(PLR, avp("Session-Id", "s"), avp("User-Name", "a"), features(1));
    const { avps } = plr;
    avps.splice(1, 1);
    plr.routeRecord = "a";
    avps.push(avp("Route-Record", "b"));
    plr.findAvp("Session-Id").value = "t";
    plr.getValue(C.AVP_TGPP_SUPPORTED_FEATURES, C.VENDOR_TGPP)[1].value = 2;
    for (const { sessionId, userName, routeRecord, supportedFeatures } of [plr, resent(plr)]) {
      expect([sessionId, userName, routeRecord, supportedFeatures.featureListId]).toEqual([
        "t",
        undefined,
        ["a", "b"],
        2,
      ]);
    }
    expect(plr.avps).toBe(avps);
  });

  it("keeps an appended AVP itself, which replaces a default", () => {
    const answer = received({ ...PLR, commandCode: 283, applicationId: 6 }).toAnswer();
    const group = avp("Supported-Features");
    answer.appendAvp(group);
    answer.appendAvp(avp("Auth-Application-Id", 9));
    (group.value as Avp[]).push(avp("Vendor-Id", 1));
    expect([resent(answer).authApplicationId, resent(answer).supportedFeatures]).toEqual([9, { vendorId: 1 }]);
  });

  it("leaves attached the groups and additional AVPs that the program holds", () => {
    const plr = received(PLR, features(1));
    const { supportedFeatures, additionalAvps } = plr;
    plr.avps.push(avp("User-Name", "a"));
    expect(plr.userName).toBe("a");
    supportedFeatures.featureListId = 2;
    additionalAvps.push(avp("Service-Context-Id", "x"));
    expect(resent(plr)).toMatchObject({ supportedFeatures: { featureListId: 2 }, serviceContextId: "x" });
  });

  it("and the properties agree with an untyped message's after any edits", () => {
    const KEYS = { routeRecord: "Route-Record", userName: "User-Name", serviceContextId: "Service-Context-Id" };
    const [key, text] = [fc.constantFrom(...Object.keys(KEYS)), fc.constantFrom("a", "b", "c")];
    const edit = fc.tuple(fc.nat(6), key, text, fc.array(text, { maxLength: 3 }));
    const check = (edits) => {
      const [typed, untyped] = [PLR, { commandCode: 999 }].map((header) => {
        const message = received(header, avp("User-Name", "u"), avp("Route-Record", "r"));
        let held: Avp[] | undefined;
        const seen = edits.map(([kind, property, one, many]) => {
          const { code } = avp(KEYS[property]);
          if (kind === 0) message[property] = many;
          else if (kind === 1) message.appendAvp(avp(KEYS[property], one));
          else if (kind === 2) (held ??= message.avps).push(avp(KEYS[property], one));
          else if (kind === 3) Object.assign(message.findAvp(code) ?? {}, { value: one });
          else if (kind === 4) message.removeAvps(code);
          else if (kind === 5) message.addValue(code, 0, one);
          return kind === 6 && message[property];
        });
        return [seen, ...Object.keys(KEYS).flatMap((each) => [message[each], resent(message)[each]])];
      });
      expect(typed).toEqual(untyped);
    };
    fc.assert(fc.property(fc.array(edit, { maxLength: 10 }), check), { seed: 18, numRuns: 300 });
  });
});

describe("plain data", () => {
  it("may list every AVP as additional", () => {
    const additionalAvps = [avp("User-Name", "a"), avp("Session-Id", "s"), features(1)].map((each) => each.toJSON());
    const plr = Message.fromJSON({ command: "ProvideLocation", header: PLR, additionalAvps });
    expect(names(plr)).toEqual(["User-Name", "Session-Id", "Supported-Features"]);
    expect([plr.userName, plr.supportedFeatures.featureListId]).toEqual(["a", 1]);
  });

  it("may have any AVP at any depth, and any of them repeated", () => {
    const values = { userName: ["a", "b"], supportedFeatures: { vendorId: [1, 2], callingStationId: "x" } };
    expect(resent(Message.fromJSON({ command: "ProvideLocation", header: PLR, ...values }))).toMatchObject(values);
    expect(() => Message.fromJSON({ header: PLR, supportedFeatures: { vendorIt: 1 } })).toThrow(/"vendorIt"/);
  });
});

describe("a program's own class for such a command", () => {
  const classFor = (dictionary, type) => {
    dictionary.registerCommand(type);
    return Message.fromBytes(bytesOf(PLR), { dictionary }).constructor;
  };

  it.each([{}, { request: true }, { applicationId: C.APP_3GPP_SLG }])(
    "is preferred, with the options %j",
    (options) => {
      const own = D.defineCommand(class extends D.ProvideLocation {}, options);
      expect(classFor(new D.Dictionary(), own)).toBe(own);
      const root = new D.Dictionary(null);
      root.registerCommand(D.ProvideLocation, D.ProvideLocationRequest);
      expect(classFor(root, own)).toBe(own);
    },
  );

  it("has the shapes of the dictionary that it was loaded from", () => {
    const text = `@id 16777255\n@inherits diameter_gen_base_rfc6733\n@messages
      PLR ::= < Diameter Header: 8388620, REQ, PXY > * [ User-Name ] * [ Route-Record ] * [ AVP ]
      PLA ::= < Diameter Header: 8388620, PXY > * [ AVP ]`;
    const { dictionary } = loadDictionary({ text, name: "slg.dia" }, { dictionary: new D.Dictionary() });
    const plr = Message.fromBytes(bytesOf(PLR, avp("User-Name", "a"), avp("Route-Record", "r")), { dictionary });
    expect(plr).toMatchObject({ userName: ["a"], routeRecord: ["r"] });
  });
});

describe("an unknown command", () => {
  async function resultOn(id: number, prepare?, options = {}) {
    const server = await startServer({ id, ...options });
    prepare?.(server);
    const { app } = await connectClient(server, { id });
    const header = { commandCode: 9_000_000, applicationId: id, isRequest: true };
    return (await app.sendRequest(new UndefinedMessage({ header, sessionId: "s" }))).result;
  }

  it("reaches requestHandler on an application that had no grammar", async () => {
    expect([await resultOn(C.APP_3GPP_SLG), await resultOn(C.APP_3GPP_SWM)]).toEqual([2001, 2001]);
  });

  it("gets 3001 where only `handle` is used", async () => {
    const prepare = ({ app }) => {
      app.requestHandler = undefined;
      app.handle(D.ProvideLocationRequest, () => ({}));
    };
    expect(await resultOn(C.APP_3GPP_SLG, prepare)).toBe(3001);
  });

  it("gets 3001 on an application that had a grammar, or that the program gives one", async () => {
    const dictionary = new D.Dictionary();
    dictionary.registerCommand(D.defineCommand(class extends Message {}, { code: 1, applicationId: C.APP_3GPP_SLG }));
    expect(await resultOn(C.APP_3GPP_S6A_S6D)).toBe(3001);
    expect(await resultOn(C.APP_3GPP_SLG, undefined, { dictionary })).toBe(3001);
  });
});
