// Wireshark must read in the octet strings what was put there.
import { execFileSync } from "node:child_process";
import * as D from "ts-diameter";
import { expect, it } from "vitest";
import { LOCATIONS } from "../message/telecom/samples.js";

/** All that tshark shows of each AVP, which is sent alone in a CCR. */
function shown(avps: [name: string, value: unknown][]) {
  const messages = avps.map(([name, value]) => new D.CreditControlRequest({ avps: [D.Avp.new(name, { value })] }));
  const input = messages.map((each) => `000000 ${each.asBytes().toString("hex").replace(/../g, "$& ")}\n`).join("");
  const command = "text2pcap -q -T 3868,3868 - - | tshark -n -r - -T pdml";
  return execFileSync("sh", ["-c", command], { input, encoding: "utf8", stdio: "pipe" }).split("<packet>").slice(1);
}

const numberIn = (packet: string, field: string) =>
  Number(new RegExp(`name="${field}"[^>]* show="([^"]*)"`).exec(packet)?.[1]);

// Wireshark 4.0 does not read an NG-RAN node. It takes an NCI's spare bits from the end, against TS 29.061 §16.4.7.2.
const FIELDS = {
  cgi: { lac: "uli_cgi_lac", ci: "uli_cgi_ci" },
  sai: { lac: "sai_lac", sac: "sai_sac" },
  rai: { lac: "rai_lac" },
  tai: { tac: "tai_tac" },
  ecgi: { eci: "ecgi_eci" },
  enodeb: { id: "macro_enodeb_id" },
  extendedEnodeb: { id: "ext_macro_enodeb_id", isShort: "smenb" },
  tai5gs: { tac: "5gs_tai_tac" },
  ncgi: {},
};

it("finds the fields of each type of user location", () => {
  const locations = LOCATIONS.map(([, location]) => location).filter(({ ngRanNode }) => ngRanNode === undefined);
  const packets = shown(locations.map((location) => ["3GPP-User-Location-Info", location]));
  expect(packets).toHaveLength(13);
  for (const [index, packet] of packets.entries()) {
    expect(packet).not.toContain("_ws.malformed");
    expect([numberIn(packet, "e212[.\\w]*mcc"), numberIn(packet, "e212[.\\w]*mnc")]).toEqual([1, 1]);
    for (const [part, values] of Object.entries(locations[index])) {
      for (const [key, field] of Object.entries<string>(FIELDS[part])) {
        expect(numberIn(packet, `gtpv2.${field}`), `${part}.${key}`).toBe(Number(values[key] ?? 0));
      }
    }
  }
});

it("finds digits, networks, time zones and access types", () => {
  const cases = [
    ["MSISDN", "15550100123", /name="e164.msisdn"[^>]* show="15550100123"/],
    ["Visited-PLMN-Id", "310260", /name="e212.mcc"[^>]* show="310"[^]*name="e212.mnc"[^>]* show="260"/],
    ["3GPP-MS-TimeZone", { offset: "-03:30", daylightSaving: 1 }, /GMT - 3 hours 30 minutes[^]*\+1 hour/],
    ["3GPP-RAT-Type", "EUTRAN_NB_IOT", /EUTRAN-NB-IoT/],
    ["3GPP-RAT-Type", "NR", /NG-RAN \(51\)/],
  ] as const;
  const packets = shown(cases.map(([name, value]) => [name, value]));
  for (const [index, [, , pattern]] of cases.entries()) expect(packets[index]).toMatch(pattern);
});
