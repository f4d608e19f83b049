import { existsSync, readFileSync, statSync } from "node:fs";
import { describe, expect, it, onTestFinished } from "vitest";
import { Client, CreditControlRequest, Message } from "ts-diameter";
import { PcapRecorder, type PcapRecorderOptions } from "../../../src/application/recording/index.js";
import { read } from "../../cli/capture/build.js";
import { folder } from "../../cli/run.js";
import { server } from "../../cli/server.js";

/** Records a server while a client sends one CCR for each user. */
async function record(users: string[], options: PcapRecorderOptions = {}, path = folder()("c.pcapng")) {
  const { node, uri } = await server();
  const warnings: string[] = [];
  const recorder = await PcapRecorder.open(path, { onWarning: (text) => warnings.push(text), ...options });
  recorder.attach(node);
  const identity = { originHost: "gw.example.org", originRealm: "example.org" };
  const client = await Client.connect({ ...identity, application: 4, peers: [`aaa://${uri}`] });
  onTestFinished(() => client.close());
  const values = { serviceContextId: "x", ccRequestType: 4, ccRequestNumber: 0 };
  for (const userName of users) await client.sendRequest(new CreditControlRequest({ ...values, userName }));
  const capture = async () => (await recorder.close(), read(readFileSync(path)));
  return { node, recorder, warnings, path, capture };
}

describe("PcapRecorder", () => {
  it("writes both directions with their ends and times, for the owner alone", async () => {
    const { node, capture, path, warnings } = await record(["a"]);
    const { found } = await capture();
    const seen = found.map(({ bytes, sighting }) => [bytes.readUIntBE(5, 3), sighting?.source.port === node.tcpPort]);
    expect(seen.join(" ")).toBe("257,false 257,true 272,false 272,true");
    expect(found[0]?.sighting).toMatchObject({ transport: "tcp", destination: { address: "127.0.0.1" } });
    expect(Math.abs(found[0]!.sighting!.time! / 1000 - Date.now())).toBeLessThan(600_000);
    expect([statSync(path).mode & 0o777, warnings]).toEqual([0o600, []]);
  });

  it("records the chosen requests with their answers", async () => {
    const { capture } = await record(["a", "b", "c"], { filter: (request) => request.getValue(1) === "b" });
    const [request, answer, ...others] = (await capture()).found.map(({ bytes }) => Message.fromBytes(bytes));
    expect([request?.getValue(1), answer?.getValue(263), others]).toEqual(["b", request?.getValue(263), []]);
  });

  it("ends at its size with a whole file, one warning and a count", async () => {
    const { capture, recorder, warnings, path } = await record(Array(20).fill("a"), { maxBytes: 2000 });
    expect(await capture()).toMatchObject({ found: { length: recorder.recorded }, warnings: [] });
    expect(statSync(path).size).toSatisfy((size: number) => size > 1600 && size <= 2000);
    expect([recorder.recorded + recorder.dropped, warnings]).toEqual([42, [expect.stringContaining("2000 bytes")]]);
  });

  it("cuts a message at Wireshark's limit, and goes on", async () => {
    const { capture, warnings } = await record(["a".repeat(300_000), "b"]);
    // All of the six messages but the cut one can be read back.
    expect([(await capture()).found.length, warnings]).toEqual([5, [expect.stringContaining("256 KiB")]]);
  });

  it.runIf(existsSync("/dev/full"))("reports a full disk, while the node serves on", async () => {
    const { recorder, warnings } = await record(["a"], {}, "/dev/full");
    await expect(recorder.close()).rejects.toThrow(/ENOSPC/);
    expect(warnings).toEqual([expect.stringContaining("cannot be written")]);
  });

  it("names a path that cannot be opened", async () => {
    await expect(PcapRecorder.open(folder()("no/c.pcapng"))).rejects.toThrow(/Cannot write .*no\/c\.pcapng/);
  });
});
