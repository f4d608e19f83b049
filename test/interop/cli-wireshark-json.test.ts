import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { avp, dataChunk, hex, ipv4, message, pcap, read, sample, sctp, tcp } from "../cli/capture/build.js";
import { folder } from "../cli/run.js";

const grouped = message([avp(263, "s;1"), avp(443, Buffer.concat([avp(450, 1), avp(444, "00101")])), avp(1, "x")]);
const messages = [sample(1, 3), grouped, sample(3)];
const stream = Buffer.concat(messages);

const overTcp = (port: number) =>
  [
    tcp(0, stream.subarray(0, 50), { ports: [40000, port] }),
    tcp(50, stream.subarray(50), { ports: [40000, port] }),
  ].map((segment) => ipv4(6, segment));
const overSctp = messages.map((bytes, index) => ipv4(132, sctp([dataChunk(index, bytes)], { ports: [40000, 3868] })));

describe("Wireshark's JSON", () => {
  it.each([
    ["-T json", overTcp(3868)],
    ["-T json", overTcp(40001)],
    ["-T json", overSctp],
    ["-T json --no-duplicate-keys", overSctp],
    ["-T json -x", overSctp],
    ["-T jsonraw", overTcp(3868)],
    ["-T ek", overTcp(3868)],
    ["-T ek -x", overSctp],
    ["-T json -e tcp.payload", overTcp(3868)],
  ])("gives the messages of the capture with %s (%#)", (options, frames) => {
    const path = folder({ "c.pcap": pcap(frames) })("c.pcap");
    const json = execFileSync("tshark", ["-n", "-r", path, ...options.split(" ")], { stdio: "pipe" });
    const result = read(json, 1000);
    expect(result).toMatchObject({ messages: hex(...messages), warnings: [] });
    if (options === "-T json") expect(result.found[0]?.sighting?.source).toEqual({ address: "10.0.0.1", port: 40000 });
  });
});
