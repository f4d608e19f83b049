import { join } from "node:path";
import fc from "fast-check";
import {
  CreditControlRequest,
  defaultDictionary,
  getAvpDictionaryEntry,
  Message,
  ProxyInfo,
  UndefinedMessage,
} from "ts-diameter";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { programOf } from "../../support/compiler.js";
import { generate, projectFolder, ROOT } from "./support.js";

const WEATHER = {
  file: "/home/someone/weather.dia",
  text: `@id 16777999 @vendor 99998 Acme
    @inherits diameter_gen_base_rfc6733
    @avp_types
      Forecast 1 Grouped MV
      Sky 2 Enumerated MV
      Rain 3 Unsigned64 V
    @messages
      Weather-Request ::= < Diameter Header: 8389000, REQ, PXY > < Session-Id > { Auth-Application-Id } * [ Forecast ] * [ Proxy-Info ]
      Weather-Answer ::= < Diameter Header: 8389000, PXY > < Session-Id > { Result-Code }
    @grouped
      Forecast ::= < AVP Header: 1 > { Sky } [ Rain ] * [ Forecast ]
    @enum Sky CLEAR 0 OVERCAST 1
    @enum Disconnect-Cause STORM 77`,
};

const AWKWARD_NAMES = [
  "*/ throw 1; /*",
  '"+x+"\\',
  "`${x}`",
  "\u2028throw 1",
  "@internal @ts-nocheck",
  "__proto__",
  "Buffer",
  "Object",
  "Avp-Group",
  "C",
  "then",
  "class",
  "9",
  "漢",
];

/** A dictionary in which each name is a Grouped AVP, a member, a value, and part of a command's name. */
function dictionaryNaming(names: string[]) {
  const rules = names.map((name) => `[ '${name}' ]`).join(" ");
  const text = [
    `@id 16777998 @name '../${names[0]}' @vendor 99997 '${names[0]}' @avp_types Choice-Of-Name 100 Enumerated V`,
    ...names.map((name, index) => `'${name}' ${index} Grouped V`),
    `@messages '${names[0]}R' ::= < Diameter Header: 8389001, REQ > ${rules}`,
    `'${names[0]}A' ::= < Diameter Header: 8389001 > [ Choice-Of-Name ] @grouped`,
    ...names.map((name, index) => `'${name}' ::= < AVP Header: ${index} > ${rules}`),
    "@enum Choice-Of-Name",
    ...names.map((name, index) => `'${name}' ${index}`),
  ].join("\n");
  return { text, file: `${names[0]}\n.dia` };
}

describe("generated files", () => {
  it("say where they come from, without the folder", () => {
    const firstLines = Object.values(generate(WEATHER)).map((text) => text.split("\n")[0]);
    expect(new Set(firstLines)).toEqual(new Set(["// Generated from weather.dia. Do not edit."]));
  });

  it("describe a property's AVP, code, type, source and values", () => {
    expect(generate(WEATHER)["weather.groups.ts"]).toContain(
      "Sky (2, vendor 99998), Enumerated, weather. Required. Values: `Sky`.",
    );
  });

  it("work as a dictionary of their own, and join the default one when their index is imported", async () => {
    const folder = projectFolder(generate(WEATHER));
    const { dictionary, Forecast, WeatherAnswer, WeatherRequest, E_SKY_OVERCAST } = await import(
      join(folder, "standalone.ts")
    );
    const forecast = { sky: E_SKY_OVERCAST, forecast: { sky: 0, rain: 5 } };
    const bytes = new WeatherRequest({
      sessionId: "a",
      forecast,
      proxyInfo: { proxyHost: "b", proxyState: "c" },
    }).asBytes();

    const request = Message.fromBytes(bytes, { dictionary }) as InstanceType<typeof WeatherRequest>;
    expect(request.errors).toEqual([]);
    expect(request.authApplicationId).toBe(16777999);
    expect(request.forecast[0]).toBeInstanceOf(Forecast);
    expect(request.forecast[0].forecast[0].rain).toBe(5n);
    expect(request.proxyInfo[0]).toBeInstanceOf(ProxyInfo);
    expect(request.toAnswer()).toBeInstanceOf(WeatherAnswer);
    expect(Message.fromBytes(bytes)).toBeInstanceOf(UndefinedMessage);
    expect(getAvpDictionaryEntry(2, 99998)).toBeUndefined();

    expect(await import(join(folder, "index.ts"))).toHaveProperty("WeatherRequest", WeatherRequest);
    expect(Message.fromBytes(bytes)).toBeInstanceOf(WeatherRequest);
    expect(getAvpDictionaryEntry(2, 99998).values).toEqual({ 0: "CLEAR", 1: "OVERCAST" });
    expect(defaultDictionary.findAvp("Disconnect-Cause").values).toMatchObject({ 0: "REBOOTING", 77: "STORM" });
  });

  it("replace nothing bundled when the dictionary is a supplement", () => {
    const files = generate(`@id 0 @name extra\n;! supplement
      @avp_types Host 264 Time M Proxy 284 Grouped M Own 70000 Grouped -
      @messages CER ::= < Diameter Header: 257, REQ > [ Own ] CEA ::= < Diameter Header: 257 > [ Own ]
      @grouped Proxy ::= < AVP Header: 284 > [ Host ] Own ::= < AVP Header: 70000 > [ Host ] [ Proxy ]`);

    expect(Object.keys(files)).not.toContain("extra.commands.ts");
    expect(files["avps.ts"].match(/\[\d+, /g)).toEqual(["[70000, "]);
    expect(files["extra.groups.ts"]).toContain("declare host: string | undefined;");
    expect(files["extra.groups.ts"]).toContain("get proxy(): bundled.ProxyInfo | undefined;");
  });

  it("leave the node its own classes for the peer commands, and a known AVP its address format", () => {
    const files = generate(`@id 0 @avp_types Framed-IP-Address 8 OctetString M @messages
      CER ::= < Diameter Header: 257, REQ > [ Framed-IP-Address ] CEA ::= < Diameter Header: 257 > * [ AVP ]
      RAR ::= < Diameter Header: 258, REQ > [ Framed-IP-Address ] RAA ::= < Diameter Header: 258 > * [ AVP ]`);

    expect(files["index.ts"]).toContain("defaultDictionary.registerCommand(RAR, RAA);");
    expect(files["avps.ts"]).toContain('[8, "Framed-IP-Address", AvpRadiusAddress, true]');
  });

  it("give a bundled command a separate class, since its properties may have other types", async () => {
    const files = generate(`@id 4 @avp_types CC-Request-Number 415 UTF8String M @messages
      CCR ::= < Diameter Header: 272, REQ > { CC-Request-Number } CCA ::= < Diameter Header: 272 > * [ AVP ]`);
    const { CCR, dictionary } = await import(join(projectFolder(files), "standalone.ts"));
    const request = Message.fromBytes(new CCR({ ccRequestNumber: "first" }).asBytes(), { dictionary });

    expect(Object.values(files).join()).toContain("declare ccRequestNumber: string | undefined;");
    expect(request).toHaveProperty("ccRequestNumber", "first");
    expect(request).not.toBeInstanceOf(CreditControlRequest);
  });

  it("keep awkward names as text, and stay inside their folder", async () => {
    const files = generate(dictionaryNaming(AWKWARD_NAMES));
    expect(Object.keys(files).filter((path) => !/^\w+(\.\w+)+$/.test(path))).toEqual([]);

    const { dictionary } = await import(join(projectFolder(files), "standalone.ts"));
    expect(AWKWARD_NAMES.map((_, code) => dictionary.getAvp(code, 99997).name)).toEqual(AWKWARD_NAMES);
    expect(Object.values(dictionary.getAvp(100, 99997).values)).toEqual(AWKWARD_NAMES);
    expect(new (dictionary.findCommand(16777998, 8389001, true))().avpDef).toHaveLength(AWKWARD_NAMES.length);
  });

  it("pass tsc --strict with no decorators, whatever the names", { timeout: 120_000 }, () => {
    const name = fc.string({ unit: fc.constantFrom(...'aA1_-*/\\"`$@{ é\u2029\u202e'), minLength: 1, maxLength: 4 });
    const samples = fc.sample(fc.uniqueArray(name, { minLength: 6, maxLength: 6 }), { seed: 7, numRuns: 10 });
    const outputs = [WEATHER, "@name empty\n", ...[AWKWARD_NAMES, ...samples].map(dictionaryNaming)].map(generate);

    const program = programOf(
      outputs.map(projectFolder).flatMap((folder) => [join(folder, "index.ts"), join(folder, "enums.ts")]),
      {
        strict: true,
        erasableSyntaxOnly: true,
        noUnusedLocals: true,
        verbatimModuleSyntax: true,
        skipLibCheck: true,
        module: ts.ModuleKind.NodeNext,
        types: ["node"],
        typeRoots: [join(ROOT, "node_modules/@types")],
        paths: { "ts-diameter/*": [join(ROOT, "src/*/index.ts")] },
      },
    );
    const generated = program.getSourceFiles().filter(({ fileName }) => fileName.includes("/.cache/generated-"));
    const errors = generated.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);

    expect(generated).toHaveLength(outputs.flatMap(Object.keys).length);
    expect(
      errors.map((error) => `${error.file.fileName}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`),
    ).toEqual([]);
  });
});
