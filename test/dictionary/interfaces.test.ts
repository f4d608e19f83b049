import * as D from "ts-diameter";
import { describe, expect, it } from "vitest";
import { abbreviate, chooseCommand, parseApplication } from "../../src/cli/names.js";
import { allBundled } from "../../src/dictionary/bundled.js";

const { commandOf, defaultDictionary, Message, UndefinedMessage } = D;
const classes = defaultDictionary.commands();
const viaBytes = (message: D.Message) => Message.fromBytes(message.asBytes());

describe("each interface has a request and an answer class for its commands", () => {
  const SESSION = [258, 274, 275];
  it.each<[string, number, number[]]>([
    ["S6b", 16777272, [...SESSION, 265, 268]],
    ["SWm", 16777264, [...SESSION, 265, 268]],
    ["SWa", 16777250, [...SESSION, 265, 268]],
    ["SLg", 16777255, [8388620, 8388621]],
    ["SLh", 16777291, [8388622]],
    ["S6c", 16777312, [8388647, 8388648, 8388649]],
    ["SGd", 16777313, [8388645, 8388646]],
    ["Sd", 16777303, [258, 272, 8388637]],
    ["Gxx", 16777266, [258, 272]],
    ["St", 16777349, [275, 8388637, 8388731]],
    ["Sy", 16777302, [275, 8388635, 8388636]],
    ["S6m", 16777310, [8388641]],
    ["S6t", 16777345, [8388718, 8388719, 8388726]],
    ["T6a", 16777346, [8388718, 8388719, 8388732, 8388733, 8388734]],
    ["T4", 16777311, [8388643, 8388644]],
    ["Tsp", 16777309, [8388639, 8388640]],
    ["S9", 16777267, [258, 272, 8388656]],
    ["Zh", 16777221, [303]],
    ["Zn", 16777220, [310]],
    ["Gmb", 16777223, [...SESSION, 265]],
    ["SGmb", 16777292, SESSION],
    ["MB2-C", 16777335, [8388662, 8388663]],
    ["Np", 16777342, [8388720, 8388721, 8388722]],
    ["Nt", 16777348, [8388723]],
    ["Ns", 16777347, [8388724, 8388725]],
    ["PC4a", 16777336, [322, 8388664, 8388665, 8388666, 8388713]],
    ["PC6", 16777340, [8388668, 8388669, 8388670, 8388671, 8388672, 8388673, 8388674, 8388675]],
    ["V4", 16777355, [322, 8388664, 8388665, 8388666]],
    ["S9a", 16777319, [258, 272, 8388656]],
    ["S9a*", 16777320, [258, 272]],
    ["S15", 16777318, [258, 272]],
    ["Zpn", 16777268, [312]],
    ["SIP", 6, [283, 284, 285, 286, 287, 288]],
  ])("%s", (name, id, codes) => {
    expect(parseApplication(name)).toBe(id);
    const own = classes.map((type) => commandOf(type)).filter(({ applicationId }) => applicationId === id);
    for (const request of [true, false]) {
      const found = own.filter((each) => each.request === request);
      expect(new Set(found.map(({ code }) => code))).toEqual(new Set(codes));
    }
    expect(own.filter(({ proxiable }) => !proxiable)).toEqual([]);
    expect(own.filter(({ defaults }) => (defaults?.authApplicationId ?? id) !== id)).toEqual([]);
  });
});

describe("a class without a grammar", () => {
  it("sets the P bit, unless its command stays on one link", () => {
    const untyped = classes.filter((type) => commandOf(type).request === undefined);
    expect(untyped).toHaveLength(136);
    // RFC 6737 §4.1.
    expect(untyped.filter((type) => !new type().header.isProxyable)).toEqual([D.CapabilitiesUpdate]);
  });

  it("is the parent of the classes that have its grammar, and they keep its properties", () => {
    const request = new D.MOForwardShortMessageRequest({ scAddress: "15550199" });
    Object.assign(request, { callingStationId: "x" });
    const decoded = viaBytes(request);
    expect(decoded.constructor).toBe(D.MOForwardShortMessageRequest);
    expect(decoded).toBeInstanceOf(D.MOForwardShortMessage);
    expect(decoded).toBeInstanceOf(UndefinedMessage);
    expect(decoded).toHaveProperty("callingStationId", "x");
  });

  it("goes on serving another application that uses its code", () => {
    expect(defaultDictionary.findCommand(16777314, 8388620, true)).toBe(D.ProvideLocation);
  });
});

describe("a shared group takes the M bits of the application that sends it", () => {
  const bit = (message: D.Message, ...path: string[]) => viaBytes(message).findAvp(...path).isMandatory;

  it("APN-Configuration: TS 29.272 table 7.3.1/2 against TS 29.273", () => {
    const apnConfiguration = { visitedNetworkIdentifier: "visited" };
    const path = ["APN-Configuration", "Visited-Network-Identifier"];
    const ula = new D.UpdateLocationAnswer({ subscriptionData: { apnConfigurationProfile: { apnConfiguration } } });
    expect(bit(ula, "Subscription-Data", "APN-Configuration-Profile", ...path)).toBe(false);
    expect(bit(new D.SwmDiameterEapAnswer({ apnConfiguration }), ...path)).toBe(true);
  });

  it("Used-Service-Unit: TS 29.212 table 5.4.0.1 against RFC 8506", () => {
    const usedServiceUnit = { ccTotalOctets: 1 };
    const path = ["Used-Service-Unit", "CC-Total-Octets"];
    const gx = new D.GxCreditControlRequest({ usageMonitoringInformation: { usedServiceUnit } });
    const gy = new D.CreditControlRequest({ multipleServicesCreditControl: { usedServiceUnit } });
    expect(bit(gx, "Usage-Monitoring-Information", path[0])).toBe(false);
    expect(bit(gx, "Usage-Monitoring-Information", ...path)).toBe(false);
    expect(bit(gy, "Multiple-Services-Credit-Control", ...path)).toBe(true);
  });

  it("Serving-Node: TS 29.338 table 5.3.3.1/2 against TS 29.173", () => {
    const servingNode = { mmeRealm: "example.org" };
    expect(bit(new D.SendRoutingInfoforSMAnswer({ servingNode }), "Serving-Node", "MME-Realm")).toBe(true);
    expect(bit(new D.LCSRoutingInfoAnswer({ servingNode }), "Serving-Node", "MME-Realm")).toBe(false);
  });

  it("Supported-Features: Ro's table does not reach Gx, whose class extends Ro's", () => {
    const supportedFeatures = { featureList: 1 };
    const path = ["Supported-Features", "Feature-List"];
    const ro = new D.CreditControlRequest({ serviceInformation: { psInformation: { supportedFeatures } } });
    expect(bit(ro, "Service-Information", "PS-Information", ...path)).toBe(true);
    expect(bit(new D.GxCreditControlRequest({ supportedFeatures }), ...path)).toBe(false);
  });
});

describe("a command's name", () => {
  const choose = (text: string, ...applications: string[]) =>
    chooseCommand(text, defaultDictionary, applications.map(parseApplication)).type.name;

  it("is abbreviated as in its specification", () => {
    const commands = allBundled().flatMap((dictionary) => dictionary.commands);
    const wrong = commands.filter(({ applicationId, code, request }) => {
      const { name } = commandOf(defaultDictionary.findCommand(applicationId, code, true));
      return abbreviate(name, code, true) !== request.name;
    });
    expect(commands.length).toBeGreaterThan(130);
    expect(wrong.map(({ request }) => request.name)).toEqual([]);
  });

  it.each([
    [["SRR", "S6c"], "SendRoutingInfoforSMRequest"],
    [["RIR", "SLh"], "LCSRoutingInfoRequest"],
    [["RIA", "T6a"], "T6aReportingInformationAnswer"],
    [["PUR", "Sh"], "ProfileUpdateRequest"],
    [["PUR", "Gx", "S6a"], "PurgeUeRequest"],
    [["MAR", "SIP"], "SipMultimediaAuthRequest"],
    [["Credit-Control", "Sd"], "SdCreditControlRequest"],
    [["Configuration-Information", "99"], "ConfigurationInformation"],
    [["ConfigurationInformationRequest"], "ConfigurationInformationRequest"],
    [["OFR"], "MOForwardShortMessageRequest"],
    [["MAR"], "MultimediaAuthRequest"],
    [["CCR"], "CreditControlRequest"],
    [["CER"], "CapabilitiesExchangeRequest"],
    [["DER"], "DiameterEapRequest"],
  ])("%j means %s", ([text, ...applications], expected) => {
    expect(choose(text, ...applications)).toBe(expected);
  });

  it("that could mean several is an error that lists them", () => {
    expect(() => choose("PUR")).toThrow(/^"PUR" could be .*Purge-UE \(321\) on S6a\/S6d.*; name the application/);
    expect(() => choose("PUR", "S6a", "Sh")).toThrow(/Profile-Update \(307\) on Sh.*; write its full name$/);
    expect(() => choose("RIR")).toThrow(
      /LCS-Routing-Info \(8388622\) on SLh.*Reporting-Information \(8388719\) on S6t/,
    );
    expect(() => choose("CIR")).toThrow(/on T6a\/T6b, .* on S6t; name the application$/);
  });
});
