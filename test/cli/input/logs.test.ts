import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { avp, hex, message, read, sample } from "../capture/build.js";

const a = message([avp(263, `gw;'1';"2"\\x\n`), avp(25, Buffer.from("00ff80c3a90a0d091b7f01", "hex")), avp(1, "cafe")]);
const b = sample(2);

const pairs = (bytes: Buffer) => bytes.toString("hex").match(/../g)!;
const wrapped = (text: string, width: number) => text.match(new RegExp(`.{1,${width}}`, "g"))!;
const rows = (bytes: Buffer, size: number) =>
  wrapped(bytes.toString("hex"), 2 * size).map((row) => Buffer.from(row, "hex"));
const SHORT: Record<number, string> = { 9: "\\t", 10: "\\n", 13: "\\r", 39: "\\'", 92: "\\\\" };
const escaped = (bytes: Buffer) =>
  [...bytes]
    .map((byte, at) => SHORT[byte] ?? (byte > 31 && byte < 127 ? String.fromCharCode(byte) : `\\x${pairs(bytes)[at]}`))
    .join("");
const prefixed = (lines: string[]) => lines.map((line) => ` 3(2214) DEBUG: cdp [receiver.c:601]: ${line}`).join("\n");

const STYLES: Record<string, (bytes: Buffer) => string> = {
  "Open5GS in colour": (bytes) =>
    `\x1b[32m04/19 10:24:18.697\x1b[0m: [diam] ERROR: 92B msg from 'mme': ${hex(bytes)[0]!.toUpperCase()}\x1b[0m (init.c:116)`,
  "text after hex": (bytes) => `[DEBUG] Sending: ${hex(bytes)[0]} to 10.0.0.1 on 3868.`,
  "numbers around hex": (bytes) => `7\t0.001\t${hex(bytes)[0]}\t3868`,
  "hex in JSON": (bytes) => JSON.stringify({ in: hex(bytes)[0], port: 1 }),
  "hex in a Python literal": (bytes) => `b'${hex(bytes)[0]}'`,
  "pairs after a time": (bytes) => `10:24:18.697 ${pairs(bytes).join(" ")}`,
  "pairs with colons": (bytes) => `payload=${pairs(bytes).join(":")} ok`,
  "hex wrapped after a label": (bytes) => wrapped(`recv from mme: ${hex(bytes)[0]}`, 61).join("\n"),
  "hex over prefixed lines": (bytes) => prefixed(wrapped(hex(bytes)[0]!, 64)),
  "a dump with prefixed lines": (bytes) =>
    prefixed(rows(bytes, 16).map((row, at) => `00${at}0  ${pairs(row).join(" ").padEnd(47)}   |................|`)),
  "Open5GS's dump": (bytes) =>
    rows(bytes, 16)
      .map((row, at) => `00${at}0: ${wrapped(hex(row)[0]!, 8).join(" ").padEnd(35)}   ................`)
      .join("\n"),
  "a quoted mail": (bytes) =>
    rows(bytes, 16)
      .map((row, at) => `> 00${at}0   ${pairs(row).join(" ")}`)
      .join("\n"),
  Python: (bytes) => `b'${escaped(bytes)}'`,
  "Python in a log": (bytes) => `got bytearray(b'${escaped(bytes)}') from ('10.0.0.1', 3868)`,
  "Python in JSON": (bytes) => JSON.stringify({ text: `got b'${escaped(bytes)}'` }),
  "Python's pprint": (bytes) =>
    `(${rows(bytes, 12)
      .map((row) => `b'${escaped(row)}'`)
      .join("\n ")})`,
  "Go's %q": (bytes) => `read "${escaped(bytes).replaceAll('"', '\\"').replace("\\xc3\\xa9", "é")}"`,
  "octal escapes": (bytes) => `"${[...bytes].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("")}"`,
  "a JSON string": (bytes) => JSON.stringify(bytes.toString("latin1")),
  Erlang: (bytes) => `<<${bytes.join()}>>`,
  "Erlang over lines": (bytes) =>
    `{packet,<<${rows(bytes, 7)
      .map((row) => row.join())
      .join(",\n          ")}>>,[]}`,
  "Go's %v": (bytes) => `2030/01/01 12:00:00 read [${bytes.join(" ")}]`,
  "Go's %#v": (bytes) => `msg := []uint8{${[...bytes].map((byte) => `0x${byte.toString(16)}`).join(", ")}}`,
  Java: (bytes) => `[${new Int8Array(bytes).join(", ")}]`,
  "Java's source": (bytes) => `byte[] m = new byte[] {${[...bytes].map((byte) => `(byte) ${byte}`).join(", ")}};`,
  "bare decimals": (bytes) => bytes.join(),
  "a Buffer in indented JSON": (bytes) => JSON.stringify(bytes, null, 2),
  base64: (bytes) => bytes.toString("base64"),
  "base64url in a log": (bytes) => `level=debug raw=${bytes.toString("base64url")} peer=a`,
  "wrapped base64": (bytes) => wrapped(bytes.toString("base64"), 30).join("\n"),
};

const NOISE = [
  "07:00:00 INFO peer 10.0.0.1 connected",
  "2030-01-01 12:00:01",
  "20300101: 10 peers up",
  "request 0100cafe-0001-4000-8000-00163e5e6c00 done in 1 ms",
  "commit 0100a1b2c3d4e5f60718293a4b5c6d7e8f901234",
  "retries: 1",
  "Überlast – 1, 0, 0",
  "==== AQAB ====",
];

describe("a log", () => {
  it.each(Object.entries(STYLES))("gives its messages as %s, alone or among other lines", (_name, style) => {
    expect(read(`${style(a)}\n${style(b)}`, 7)).toMatchObject({ messages: hex(a, b), warnings: [] });
    const noise = fc.array(fc.constantFrom(...NOISE), { maxLength: 3 });
    fc.assert(
      fc.property(noise, noise, noise, (before, between, after) => {
        const text = [...before, style(a), ...between, style(b), ...after].join("\n");
        expect(read(text)).toMatchObject({ messages: hex(a, b), warnings: [] });
      }),
      { seed: 13, numRuns: 40 },
    );
  });

  it("gives what there is of a message that the log has cut, and the next whole", () => {
    const cut = a.subarray(0, 40);
    expect(read(`rx <<${cut.join()},...>>\nrx <<${b.join()}>>`).messages).toEqual(hex(cut, b));
    expect(read(`rx ${hex(cut)[0]}...\n${NOISE[3]}\nrx ${hex(b)[0]}`).messages).toEqual(hex(cut, b));
  });

  it("gives a malformed message that has its length, and two on one line", () => {
    const broken = Buffer.from(a).fill(0xff, 25, 28);
    expect(read(`bad ${hex(broken)[0]} !\nrx ${hex(a, b).join(" tx ")}`).messages).toEqual(hex(broken, a, b));
  });

  it("gives a message that has lost a byte, for its fault to be shown", () => {
    const damaged = Buffer.concat([b.subarray(0, 30), b.subarray(31)]);
    expect(read(`rx ${hex(damaged)[0]}\nrx ${hex(a)[0]}`).messages).toEqual(hex(damaged, a));
  });

  it("says what was looked for when it has none", () => {
    expect(() => read("peer up\nAVP: 'Session-Id'(263) l=20")).toThrow(/input:1: "peer" is not hex.*base64/);
    expect(() => read('[\n{\n"_index": "packets-2030-01-01"\n}\n]')).toThrow(/Wireshark's JSON.*-x/);
  });
});
