import * as C from "ts-diameter/constants";
import { defaultDictionary, getAvpDictionaryEntry, Message } from "ts-diameter/message";
import { AvpEnumerated, AvpUnsigned32 } from "ts-diameter/message/avp";
import { expect, it } from "vitest";

const named = (prefix: string) =>
  Object.entries(C as unknown as Record<string, number | string>).filter(([name]) => name.startsWith(prefix));

it("has a constant for the code of every AVP, and an AVP for every such constant", () => {
  const codes = new Set(defaultDictionary.avps().map((avp) => avp.code));
  expect(new Set(named("AVP_").map(([, code]) => code))).toEqual(codes);
});

it("has a constant for every named value", () => {
  const missing = defaultDictionary
    .avps()
    .flatMap(({ name, values = {} }) =>
      Object.entries(values).filter(
        ([value, label]) => C[`E_${name}_${label}`.replace(/\W/g, "_").toUpperCase()] !== Number(value),
      ),
    );
  // Those names keep python-diameter's wrong values, so the right ones have their value behind.
  expect(missing.map(([value, label]) => `${label}_${value}`)).toEqual([
    "SUNDAY_1",
    "JANUARY_1",
    "OCS_1",
    "PCRF_2",
    "LOCAL_PLMN_2",
  ]);
  expect(C.E_DAY_OF_WEEK_MASK_SUNDAY_1).toBe(1);
});

it.each([
  ["APP_", C.APPLICATIONS],
  ["SERVICE_CONTEXT_", C.SERVICE_CONTEXTS],
])("has a title for every %s constant", (prefix, table) => {
  expect(
    named(prefix)
      .map(([, id]) => `${id}`)
      .sort(),
  ).toEqual(Object.keys(table).sort());
});

it("names the vendor of every AVP", () => {
  expect(defaultDictionary.avps().filter((avp) => !(avp.vendorId in C.VENDORS))).toEqual([]);
  expect(C.VENDORS[C.VENDOR_TGPP]).toBe("TGPP");
});

it("names the values of an Unsigned32 as it does an enumeration's", () => {
  expect(getAvpDictionaryEntry(C.AVP_RESULT_CODE)).toMatchObject({
    type: AvpUnsigned32,
    values: { 2001: "DIAMETER_SUCCESS" },
  });
  expect(getAvpDictionaryEntry(C.AVP_CC_REQUEST_TYPE)).toMatchObject({
    type: AvpEnumerated,
    values: { 4: "EVENT_REQUEST" },
  });
});

it("names 3GPP's experimental results without claiming them for every vendor", () => {
  expect(C.E_EXPERIMENTAL_RESULT_CODE_DIAMETER_ERROR_USER_UNKNOWN).toBe(5001);
  expect(getAvpDictionaryEntry(C.AVP_EXPERIMENTAL_RESULT_CODE).values).toBeUndefined();
});

it.each([
  [C.AVP_TGPP_CAUSE_CODE, C.E_CAUSE_CODE_SUCCESSFUL_TRANSACTION],
  [C.AVP_TGPP_MEDIA_TYPE, C.E_MEDIA_TYPE_OTHER],
])("reads the four 0xFF octets of AVP %i as its constant, %i", (code, value) => {
  const message = new Message();
  message.setValue(code, C.VENDOR_TGPP, value);
  expect(message.avps[0].payload.toString("hex")).toBe("ffffffff");
  expect(Message.fromBytes(message.asBytes()).getValue(code, C.VENDOR_TGPP)).toBe(value);
});
