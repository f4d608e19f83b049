import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  Avp,
  AvpGrouped,
  constants as C,
  type GroupClass,
  type Message,
  QosCapability,
  QosResources,
} from "ts-diameter";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { allBundled } from "../../src/dictionary/bundled.js";
import { withInherited } from "../../src/dictionary/resolved.js";
import { definitionOf, GROUP_CLASSES, MESSAGE_CLASSES, propertiesOf } from "../message/commands/classes.js";

const folder = mkdtempSync(join(tmpdir(), "classes-"));
afterAll(() => rmSync(folder, { recursive: true }));

const hex = (text: string) => Buffer.from(text, "hex");

const BY_TYPE: Record<string, unknown> = {
  OctetString: Buffer.from("1234"),
  Integer64: 1n,
  Unsigned64: 1n,
  Address: "192.0.2.1",
  Time: new Date("2030-01-02T03:04:05Z"),
  UTF8String: "00101",
  DiameterIdentity: "host.example.org",
  DiameterURI: "aaa://host.example.org",
  IPFilterRule: "permit out ip from any to any",
  QoSFilterRule: "tag out ip from any to any",
};

/** tshark also decodes what these AVPs carry, so they need contents that make sense. */
const BY_NAME: Record<string, unknown> = {
  "3GPP-GPRS-Negotiated-QoS-Profile": "08-4409000186a0000186a0",
  "3GPP-TWAN-Identifier": hex("000474657374"),
  "EAP-Payload": hex("03010004"),
  "EAP-Reissued-Payload": hex("03010004"),
  "EUTRAN-Positioning-Data": hex("4011"),
  "Framed-IPv6-Prefix": "2001:db8::/64",
  // tshark takes it for text, against RFC 7155 §4.4.10.6.1.
  "Framed-IPX-Network": 0x31323334,
  "Group-PLMN-Id": hex("00f110"),
  "MBMS-GGSN-IPv6-Address": hex("20010db8000000000000000000000001"),
  "MBMS-Service-Area": hex("000001"),
  "Presence-Reporting-Area-Elements-List": hex("10000000000000f1100001"),
  RAI: "00101000101",
  "SM-RP-UI": hex("0408915155101000005210102100000005e8329bfd06"),
  TMGI: hex("00000100f110"),
  "User-Equipment-Info-Value": hex("5343090000000010"),
  "Visited-PLMN-Id": hex("00f110"),
};

const NOT_IN_ITS_DICTIONARY = /^$|^Unknown (AVP|Vendor|command|Application Id)|you can add it to dictionary.xml$/;

/** tshark fails an assertion of its own on every value of this AVP. */
const LEFT_OUT = "DER-S6b-Flags";

const filledGroups = new Set<GroupClass>();

/** A value for every property, at every depth. */
function fill(type: GroupClass): Record<string, unknown> {
  filledGroups.add(type);
  const properties = propertiesOf(type).filter((property) => definitionOf(property).name !== LEFT_OUT);
  const entries = properties.map((property) => {
    if (property.group) return [property.property, fill(property.group())];
    const { name, type, values = { 1: "" } } = definitionOf(property);
    return [property.property, BY_NAME[name] ?? BY_TYPE[type.dataType] ?? Number(Object.keys(values)[0])];
  });
  // Failed-AVP and QoS-Parameters name no member, and tshark remarks on an empty group.
  return Object.fromEntries(
    entries.length > 0 ? entries : [["additionalAvps", Avp.new(C.AVP_USER_NAME, 0, { value: "001010123456789" })]],
  );
}

/** The codes of the AVPs, depth first. */
function codesOf(avps: readonly Avp[]): number[] {
  return avps.flatMap((avp) => [avp.code, ...(avp instanceof AvpGrouped ? codesOf(avp.value) : [])]);
}

function isSubsequence(part: number[], whole: number[]): boolean {
  let next = 0;
  return part.every((code) => (next = whole.indexOf(code, next) + 1) > 0);
}

function tshark(messages: Buffer[], fields: string[]): string[][] {
  const [text, capture] = [join(folder, "messages.txt"), join(folder, "messages.pcap")];
  writeFileSync(text, messages.map((bytes) => `000000 ${bytes.toString("hex").replace(/../g, "$& ")}\n`).join(""));
  execFileSync("text2pcap", ["-q", "-T", "3868,3868", text, capture], { stdio: "pipe" });
  const options = ["-r", capture, "-T", "fields", ...fields.flatMap((field) => ["-e", field])];
  const output = execFileSync("tshark", options, { encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 26 });
  return output.split("\n").map((line) => line.split("\t"));
}

describe("tshark decodes a filled instance with no malformed AVP", () => {
  // No command's grammar names these two groups.
  const additionalAvps = [
    Avp.new(C.AVP_QOS_RESOURCES, 0, { value: new QosResources(fill(QosResources)) }),
    Avp.new(C.AVP_QOS_CAPABILITY, 0, { value: new QosCapability(fill(QosCapability)) }),
  ];
  const messages = MESSAGE_CLASSES.map((type) => new type({ ...fill(type), additionalAvps }) as Message);
  let decoded: string[][];
  beforeAll(() => {
    decoded = tshark(
      messages.map((message) => message.asBytes()),
      ["diameter.cmd.code", "diameter.avp.code", "_ws.malformed", "_ws.expert.message"],
    );
  });

  it.each(messages.map((message, index) => [message.constructor.name, index] as const))("%s", (_, index) => {
    const [code, avpCodes, malformed, remarks] = decoded[index];
    const { avps, header } = messages[index];
    const seen = avpCodes.split(",").map(Number);

    expect(Number(code)).toBe(header.commandCode);
    expect(malformed).toBe("");
    expect(remarks.split(",").filter((remark) => !NOT_IN_ITS_DICTIONARY.test(remark))).toEqual([]);
    // tshark does not look inside a group that it does not know.
    expect(isSubsequence(seen, codesOf(avps))).toBe(true);
    expect(
      isSubsequence(
        avps.map((avp) => avp.code),
        seen,
      ),
    ).toBe(true);
  });

  it("of every grouped class, inside those messages", () => {
    expect(GROUP_CLASSES.filter((type) => !filledGroups.has(type)).map(({ name }) => name)).toEqual([]);
  });
});

it("OTP compiles every bundled dictionary", { timeout: 600_000 }, () => {
  const files = withInherited(allBundled()).map(({ name }) =>
    fileURLToPath(new URL(`../../dictionaries/${name}.dia`, import.meta.url)),
  );
  // What diameterc does, in one process. A dictionary must be loaded before another can inherit it.
  const program = `
    Load = fun(File) ->
      case diameter_make:codec(File, [return, forms]) of
        {ok, [Forms]} ->
          {ok, Module, Code} = compile:forms(Forms, [no_copt, no_ssa_opt]),
          {module, _} = code:load_binary(Module, File, Code),
          io:format("ok~n");
        {error, Reason} -> io:format("~s: ~s~n", [File, diameter_make:format_error(Reason)])
      end
    end,
    lists:foreach(Load, init:get_plain_arguments()), halt().`;
  const output = execFileSync("erl", ["-noshell", "-eval", program, "-extra", ...files], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(output.trim().split("\n")).toEqual(files.map(() => "ok"));
});
