import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { diameter, folder } from "../cli/run.js";
import { CCR, server } from "../cli/server.js";
import { authority } from "../transport/support/certificates.js";
import { compileDictionaries, compileErlang } from "./support/build.js";
import { Daemon } from "./support/daemon.js";
import { startTap } from "./support/tap.js";

const DICTIONARIES = ["rfc8506", "ts29212_gx", "ts29214_rx", "ts29272_s6a"];
const build = () => [
  compileErlang(fileURLToPath(new URL("scenario_peer.erl", import.meta.url))),
  ...compileDictionaries(DICTIONARIES),
];

beforeAll(() => void build(), 900_000);

async function startOtp() {
  const otp = new Daemon();
  onTestFinished(() => otp.stop());
  otp.spawn("erl", ["+sbwt", "none", "-noshell", "-pa", ...build(), "-s", "scenario_peer", "main"]);
  const port = Number((await otp.waitFor(/^port /)).slice(5));
  // OTP drops a request that comes before it has told itself of the peer, so its CEA is held until then.
  return { otp, uri: `127.0.0.1:${(await startTap(port, () => otp.waitFor(/^up$/))).port}` };
}

/** One row for each packet: its command code, its ends, and any complaint. */
function tshark(path: string) {
  const fields = ["diameter.cmd.code", "ip.src", "exported_pdu.dst_port", "_ws.expert.message", "_ws.malformed"];
  const args = ["-n", "-r", path, "-T", "fields", ...fields.flatMap((field) => ["-e", field])];
  const rows = execFileSync("tshark", args, { encoding: "utf8", stdio: "pipe" }).match(/.+/g) ?? [];
  return rows.map((row) => row.split("\t"));
}

describe("against OTP, the example scenario", () => {
  it.each([
    ["gy", 4, `used ${2n ** 63n + 1n}`],
    ["gx-rx", 6, "answer RAA [2001] []"],
    ["s6a", 4, "up"],
  ])("%s passes, and tshark reads its capture", async (name, transactions, line) => {
    const { otp, uri } = await startOtp();
    const capture = folder()("c.pcapng");
    const args = [uri, `examples/scenarios/${name}.yaml`, "-t", "60"];
    const sent = await diameter(["send", ...args, "--data", "examples/scenarios/subscribers.csv", "--pcap", capture]);
    expect([sent.stderr, sent.status, otp.lines.filter((each) => /^(faults|error)/.test(each))]).toEqual(["", 0, []]);
    expect(otp.lines).toContain(line);

    const rows = tshark(capture);
    expect(rows[0]).toEqual(["257", "127.0.0.1", uri.split(":")[1], "", ""]);
    expect(rows.filter(([code]) => !["257", "280", "282"].includes(code!))).toHaveLength(3 * 2 * transactions);
    expect(rows.flatMap((row) => row.slice(3)).filter(Boolean)).toEqual([]);
  });

  it("gx-rx passes under load", async () => {
    const args = [(await startOtp()).uri, "examples/scenarios/gx-rx.yaml", "-t", "60", "--var", "ip=10.45.0.1..250"];
    const { stdout } = await diameter(["load", ...args, "-n", "400", "-f", "json"]);
    expect(JSON.parse(stdout)).toMatchObject({ answered: 400, failed: 0 });
  });
});

it("tshark reads a TLS link from its capture, of which the command warns, and past a message that is cut", async () => {
  const trusted = await authority();
  const [tls, ours] = [await trusted.issue("ocs.example.org"), await trusted.issue("cli.example.org")];
  const { node } = await server(undefined, { tlsPort: 0, tls });
  const path = folder({ "cert.pem": ours.cert, "key.pem": ours.key });
  const args = [
    `aaas://127.0.0.1:${node.tlsPort}`,
    "-",
    "--insecure",
    "--cert",
    path("cert.pem"),
    "--key",
    path("key.pem"),
  ];
  const stdin = `${CCR}userName: ${"x".repeat(300_000)}\n---\n${CCR}`;
  const { status, stderr } = await diameter(["send", ...args, "-t", "60", "--pcap", path("c.pcapng")], { stdin });
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/^warning: .*TLS link decrypted.*\nwarning: .*256 KiB.*\n$/),
  ]);
  expect(tshark(path("c.pcapng")).filter(([code]) => code === "272")).toHaveLength(4);
});
