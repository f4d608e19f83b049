import { join } from "node:path";
import * as C from "ts-diameter/constants";
import * as enums from "ts-diameter/enums";
import { loadDictionary, flattenDictionary, formatDictionary, parseDictionary } from "ts-diameter/dictionary";
import { defaultDictionary, Dictionary } from "ts-diameter/message";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { programOf } from "../support/compiler.js";
import { generate, projectFolder, ROOT } from "../dictionary/generate/support.js";

const { bitsOf, nameOf, DayOfWeekMask, Mip6FeatureVector, RatType, S6aFeatureList1, UlrFlags } = enums;

const LAMP = `@id 16777997 @name lamp @vendor 99996 Acme @inherits rfc6733
@avp_types
  Colour 1 Enumerated MV
  Lamp-Flags 2 Unsigned32 V
  Wide-Flags 3 Unsigned64 V
  Owner 4 OctetString V ;! format=tbcd
@messages
  Lamp-Request ::= < Diameter Header: 8389002, REQ > [ Colour ] [ Lamp-Flags ] [ Owner ]
  Lamp-Answer ::= < Diameter Header: 8389002 > [ Result-Code ]
@enum Colour RED 0 dark-green 1
@define Lamp-Flags ;! bits
  ON 0
  BLINKING 3
@define Wide-Flags ;! bits
  FAR 40
@define Result-Code BULB_BLOWN 5999
`;

describe("the bundled objects", () => {
  it("hold the values and masks of the specifications", () => {
    expect(RatType.EUTRAN).toBe(1004);
    expect(UlrFlags).toMatchObject({ S6A_S6D_INDICATOR: 2, SKIP_SUBSCRIBER_DATA: 4, INITIAL_ATTACH_INDICATOR: 32 });
    expect(enums.ExperimentalResultCode).toMatchObject({
      DIAMETER_ERROR_USER_UNKNOWN: 5001,
      DIAMETER_ERROR_ABSENT_USER: 5550,
    });
    expect(S6aFeatureList1.ADDITIONAL_MSISDN).toBe(0x8000_0000);
    expect(Mip6FeatureVector.GTPV2_SUPPORTED).toBe(0x0000_4000_0000_0000n);
    expect(Object.isFrozen(RatType)).toBe(true);
  });

  it("have Sunday's bit, where the constant keeps python-diameter's value", () => {
    expect([DayOfWeekMask.SUNDAY, C.E_DAY_OF_WEEK_MASK_SUNDAY]).toEqual([1, 0]);
  });

  it("name a member after the tail of its constant", () => {
    for (const [name, value] of Object.entries(RatType)) expect(C[`E_RAT_TYPE_${name}`]).toBe(value);
    for (const [name, value] of Object.entries(UlrFlags)) expect(C[`E_ULR_FLAGS_${name}`]).toBe(value);
  });

  it("exist for every 3GPP AVP that is called Flags", () => {
    const flags = defaultDictionary
      .avps()
      .filter(({ name, vendorId }) => vendorId === 10415 && name.endsWith("-Flags"));
    expect(flags.length).toBeGreaterThan(40);
    expect(flags.filter(({ bits }) => bits === undefined).map(({ name }) => name)).toEqual([]);
  });
});

it("nameOf and bitsOf name what they know", () => {
  expect([1004, 77, undefined].map((value) => nameOf(RatType, value))).toEqual(["EUTRAN", undefined, undefined]);
  expect(bitsOf(UlrFlags, 2 ** 30 + 6)).toEqual(["S6A_S6D_INDICATOR", "SKIP_SUBSCRIBER_DATA"]);
  expect(bitsOf(UlrFlags, undefined)).toEqual([]);
  // With bit 31, `|` gives a negative number.
  const { TRACE, ADDITIONAL_MSISDN } = S6aFeatureList1;
  expect(bitsOf(S6aFeatureList1, TRACE | ADDITIONAL_MSISDN)).toEqual(["TRACE", "ADDITIONAL_MSISDN"]);
  expect(bitsOf(Mip6FeatureVector, 2n ** 40n + 1n)).toEqual(["MIP6_INTEGRATED", "PMIP6_SUPPORTED"]);
});

describe("a user's dictionary", () => {
  const expected = {
    Colour: { RED: 0, DARK_GREEN: 1 },
    LampFlags: { ON: 1, BLINKING: 8 },
    WideFlags: { FAR: 2n ** 40n },
    ResultCode: { DIAMETER_SUCCESS: 2001, BULB_BLOWN: 5999 },
  };
  const flattened = () => formatDictionary(flattenDictionary(parseDictionary(LAMP).dictionaries[0]));

  it("gets objects from make", async () => {
    expect(await import(join(projectFolder(generate(LAMP)), "enums.ts"))).toMatchObject(expected);
  });

  it.each([() => LAMP, flattened])("gets objects, bits and formats when it is loaded", (text) => {
    const { enums, dictionary, commands } = loadDictionary(text(), { dictionary: new Dictionary() });
    expect(enums).toMatchObject(expected);
    expect(dictionary.getAvp(2, 99996).bits).toEqual({ 0: "ON", 3: "BLINKING" });
    expect(new commands.LampRequest({ owner: "123" }).findAvp("Owner").payload.toString("hex")).toBe("21f3");
  });

  it("is told of a bit that its AVP cannot have", () => {
    expect(() => parseDictionary(LAMP.replace("BLINKING 3", "BLINKING 32"))).toThrow(
      `"BLINKING" needs a bit's number, from 0 to 31`,
    );
  });
});

it("the compiler refuses another AVP's member, and takes a plain number", { timeout: 120_000 }, () => {
  const folder = projectFolder({
    ...generate(LAMP),
    "use.ts": `
      import { ProvideLocationRequest, SupportedFeatures, UpdateLocationAnswer } from "ts-diameter/message/commands";
      import { ExperimentalResultCode, GxFeatureList1, nameOf, ResultCode, UlaFlags, UlrFlags } from "ts-diameter/enums";
      import { Colour, LampFlags, ResultCode as LampResult } from "./enums.js";
      import { LampAnswer, LampRequest } from "./standalone.js";

      new UpdateLocationAnswer({ resultCode: ResultCode.DIAMETER_SUCCESS, ulaFlags: UlaFlags.SEPARATION_INDICATION | 2 });
      new UpdateLocationAnswer({ resultCode: 2001 });
      new SupportedFeatures({ featureList: GxFeatureList1.REL8 });
      new LampRequest({ colour: Colour.RED, lampFlags: LampFlags.ON });
      new LampAnswer({ resultCode: LampResult.BULB_BLOWN }).resultCode = ResultCode.DIAMETER_SUCCESS;
      // @ts-expect-error
      new UpdateLocationAnswer({ resultCode: ExperimentalResultCode.DIAMETER_ERROR_USER_UNKNOWN });
      // @ts-expect-error
      new UpdateLocationAnswer().ulaFlags = UlrFlags.SKIP_SUBSCRIBER_DATA;
      // @ts-expect-error
      new LampRequest({ colour: LampFlags.ON });
      // @ts-expect-error
      nameOf(Colour, 0) satisfies "RED" | undefined;
      // @ts-expect-error A class under an untyped one takes no unknown name.
      new ProvideLocationRequest({ msidsn: "1" });`,
  });
  const file = join(folder, "use.ts");
  const program = programOf([file], {
    strict: true,
    skipLibCheck: true,
    lib: ["lib.es2023.d.ts"],
    module: ts.ModuleKind.NodeNext,
    types: ["node"],
    typeRoots: [join(ROOT, "node_modules/@types")],
    paths: { "ts-diameter/*": [join(ROOT, "src/*/index.ts")] },
  });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "))).toEqual([]);
});
