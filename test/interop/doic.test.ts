// Other stacks read the AVPs of overload control as this one writes them.
import { execFileSync } from "node:child_process";
import { constants as C } from "ts-diameter";
import { describe, expect, it } from "vitest";
import { ccr, connectClient, startServer } from "../support/nodes.js";
import { dissect } from "./support/dissect.js";

/** A request and its answer as they were on the wire, under the given reports. */
async function exchangeUnder(...reports) {
  const server = await startServer({ overloadControl: true });
  for (const report of reports) server.node.reportOverload(report);
  const client = await connectClient(server, { overloadControl: true });
  const answer = await client.app.sendRequest(ccr());
  const wire = [server.requests[0].asBytes(), answer.asBytes()];
  return { wire, answer };
}

/** Has OTP's own dictionary of RFC 7683 decode a grouped AVP, and gives its members and faults as Erlang text. */
function readByOtp(name, avp) {
  const program = `
    Dictionary = diameter_gen_doic_rfc7683,
    Options = #{module => Dictionary, app_dictionary => Dictionary, decode_format => map, string_decode => false,
                strict_mbit => true, rfc => 6733, failed_avp => false},
    {Members, _, Faults} = diameter_gen:decode_avps('${name}', binary:decode_hex(<<"${avp.payload.toString("hex")}">>), Options),
    io:format("~w ~w", [lists:sort(maps:to_list(maps:remove('AVP', Members))), Faults]),
    halt().`;
  return execFileSync("erl", ["-noshell", "-env", "ERL_CRASH_DUMP_SECONDS", "0", "-eval", program], {
    encoding: "utf8",
  });
}

describe("tshark", () => {
  it("reads the announcement, each type of report, both algorithms and the load", async () => {
    const { wire, answer } = await exchangeUnder(
      { reduction: 40 },
      { type: "realm", reduction: 20 },
      { type: "peer", rate: 250 },
    );
    const names = [
      "OC-Feature-Vector",
      "OC-Peer-Algo",
      "OC-Report-Type",
      "OC-Sequence-Number",
      "OC-Reduction-Percentage",
      "OC-Validity-Duration",
      "SourceID",
      "Load-Type",
      "Load-Value",
    ];
    const [request, read] = dissect(wire, names);
    // Wireshark's dictionary lacks OC-Maximum-Rate.
    expect([...request.complaints, ...read.complaints]).toEqual([expect.stringContaining("Unknown AVP 670")]);
    expect(request.fields).toMatchObject({ "OC-Feature-Vector": ["21"], SourceID: ["gw.example.org"] });
    expect(read.fields).toEqual({
      "OC-Feature-Vector": ["17"],
      "OC-Peer-Algo": ["4"],
      "OC-Report-Type": ["0", "1", "2"],
      "OC-Sequence-Number": answer
        .findAvps([C.AVP_OC_OLR, 0], [C.AVP_OC_SEQUENCE_NUMBER, 0])
        .map(({ value }) => String(value)),
      "OC-Reduction-Percentage": ["40", "20"],
      "OC-Validity-Duration": ["10", "10", "10"],
      SourceID: Array(3).fill("ocs.example.org"),
      "Load-Type": ["0"],
      "Load-Value": [String(answer.findAvp([C.AVP_LOAD, 0], [C.AVP_LOAD_VALUE, 0]).value)],
    });
  });
});

describe("OTP's dictionary of RFC 7683", () => {
  it("reads the features and a report, and skips what later RFCs have added", async () => {
    const { answer } = await exchangeUnder({ type: "realm", reduction: 40 });
    expect(readByOtp("OC-Supported-Features", answer.findAvp([C.AVP_OC_SUPPORTED_FEATURES, 0]))).toBe(
      "[{'OC-Feature-Vector',[17]}] []",
    );
    expect(readByOtp("OC-OLR", answer.findAvp([C.AVP_OC_OLR, 0]))).toBe(
      "[{'OC-Reduction-Percentage',[40]},{'OC-Report-Type',1}," +
        `{'OC-Sequence-Number',${answer.ocOlr.ocSequenceNumber}},{'OC-Validity-Duration',[10]}] []`,
    );
  });
});
