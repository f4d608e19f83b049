import { describe, expect, it } from "vitest";
import { avp, ethernet, hex, ipv4, ipv6, join, message, read, sample, tcp } from "../capture/build.js";

// Its text looks like hex, and it has lines that repeat.
const a = message([avp(263, "abcdef0123456789 ab cd ef 01 23 45"), avp(25, Buffer.alloc(70)), avp(1, "cafe")]);
const b = sample(2);
const pairs = (bytes: Buffer) => bytes.toString("hex").match(/../g)!;
const text = (bytes: Buffer) => bytes.toString("latin1").replace(/[^ -~]/g, ".");
const offset = (value: number, width: number, radix = 16) => value.toString(radix).padStart(width, "0");
const spaced = (bytes: Buffer) => pairs(bytes).join(" ");
const halves = (bytes: Buffer) => `${spaced(bytes).slice(0, 23)}  ${spaced(bytes).slice(24)}`;
const grouped = (bytes: Buffer, digits: number) =>
  bytes.toString("hex").replace(new RegExp(`.{${digits}}(?!$)`, "g"), "$& ");

function dump(bytes: Buffer, line: (row: Buffer, at: number) => string, squeeze = false) {
  const lines: string[] = [];
  for (let at = 0; at < bytes.length; at += 16) {
    const row = bytes.subarray(at, at + 16);
    if (!squeeze || at === 0 || !row.equals(bytes.subarray(at - 16, at))) lines.push(line(row, at));
    else if (lines.at(-1) !== "*") lines.push("*");
  }
  return lines.join("\n");
}

const wireshark = (bytes: Buffer) =>
  dump(bytes, (row, at) => `${offset(at, 4)}   ${spaced(row).padEnd(47)}   ${text(row)}`);

const STYLES: Record<string, (bytes: Buffer) => string> = {
  "bare digits": (bytes) => bytes.toString("hex"),
  "upper case after 0x": (bytes) => `0x${bytes.toString("hex").toUpperCase()}`,
  spaces: spaced,
  "no-break spaces": (bytes) => pairs(bytes).join("\u00a0"),
  colons: (bytes) => pairs(bytes).join(":"),
  dashes: (bytes) => pairs(bytes).join("-"),
  "one word a line": (bytes) => grouped(bytes, 8).replaceAll(" ", "\n"),
  "rows of words": (bytes) => dump(bytes, (row) => grouped(row, 8)),
  "rows of half words": (bytes) => dump(bytes, (row) => grouped(row, 4)),
  "lines wrapped inside a byte": (bytes) => grouped(bytes, 75).replaceAll(" ", "\n"),
  "quotes and comments": (bytes) => `# a request\n"${bytes.toString("hex")}", // done`,
  "typographic quotes": (bytes) => `“${bytes.toString("hex")}”`,
  "a C array": (bytes) =>
    `static const unsigned char pkt1[${bytes.length}] = {\n${dump(bytes, (row) => `${[...row].map((byte) => `0x${byte.toString(16)},`).join(" ")} /* ${text(row)} */`)}\n};`,
  "xxd -i": (bytes) =>
    `unsigned char m[] = {\n  0x${pairs(bytes).join(", 0x")}\n};\nunsigned int m_len = ${bytes.length};`,
  "a Go slice": (bytes) => `[]byte{0x${pairs(bytes).join(", 0x")}}`,
  "Java's casts": (bytes) => `(byte) 0x${pairs(bytes).join(", (byte) 0x")}`,
  "a line of a log": (bytes) => `2030-01-01 12:00:00 DEBUG received(${bytes.toString("hex")})`,
  "tshark's fields": (bytes) => `7\t${bytes.toString("hex")}`,
  "tshark's followed stream": (bytes) =>
    `=====\nFollow: tcp,raw\nFilter: tcp.stream eq 0\nNode 0: 10.0.0.1:1\nNode 1: 10.0.0.2:2\n\t${bytes.toString("hex")}\n=====`,
  "tshark's summary and dump": (bytes) =>
    `  1 0.000000  10.0.0.1 → 10.0.0.2  DIAMETER 118 cmd=272\n\n${wireshark(bytes)}`,
  "Wireshark's dissection and dump": (bytes) =>
    `No.  Time  Source\n 1 0.0 a b\n\nFrame 1: 90 bytes on wire\n    0000 00.. = Codepoint: 0\n    Data: 0102\n\n${wireshark(bytes)}`,
  "an escaped string": (bytes) => dump(bytes, (row) => `"\\x${pairs(row).join("\\x")}" \\`),
  "Wireshark's dump": wireshark,
  "Wireshark's dump without text": (bytes) => dump(bytes, (row, at) => `${offset(at, 4)}   ${spaced(row)}`),
  "Wireshark's dump with its spaces collapsed": (bytes) => wireshark(bytes).replace(/ +/g, " "),
  "tshark's dump": (bytes) => `Reassembled TCP (${bytes.length} bytes):\n${wireshark(bytes)}\n`,
  "a followed stream": (bytes) =>
    dump(
      bytes,
      (row, at) =>
        `    ${offset(at + 0x90, 8).toUpperCase()}  ${halves(row).padEnd(48)}   ${text(row).slice(0, 8)} ${text(row).slice(8)}`,
    ),
  xxd: (bytes) => dump(bytes, (row, at) => `${offset(at, 8)}: ${grouped(row, 4).padEnd(39)}  ${text(row)}`),
  "xxd -g1": (bytes) => dump(bytes, (row, at) => `${offset(at, 8)}: ${spaced(row).padEnd(47)}  ${text(row)}`),
  "hexdump -C": (bytes) =>
    `${dump(bytes, (row, at) => `${offset(at, 8)}  ${halves(row).padEnd(48)}  |${text(row)}|`, true)}\n${offset(bytes.length, 8)}`,
  "od -tx1": (bytes) =>
    `${dump(bytes, (row, at) => `${offset(at, 7, 8)} ${spaced(row)}`, true)}\n${offset(bytes.length, 7, 8)}`,
  "tcpdump -X": (bytes) =>
    `12:00:00.000001 IP 10.0.0.1.1 > 10.0.0.2.3868: Flags [P.]\n${dump(bytes, (row, at) => `\t0x${offset(at, 4)}:  ${grouped(row, 4).padEnd(39)}  ${text(row)}`)}`,
};

describe("hex", () => {
  it.each(Object.entries(STYLES))("is read as %s", (_name, style) => {
    expect(read(`${style(a)}\n${style(b)}`, 5)).toMatchObject({ messages: hex(a, b), warnings: [] });
  });

  it("finds the message in the dump of a whole frame", () => {
    const result = read(wireshark(join(Buffer.alloc(54, 0x45), a)));
    expect(result).toMatchObject({ messages: hex(a), warnings: [expect.stringContaining("54 bytes")] });
  });

  describe("of frames that split a message", () => {
    const at = a.length - 2;
    const segments = [tcp(0, a.subarray(0, at)), tcp(at, join(a.subarray(at), b))];
    const frames = segments.map((segment) => wireshark(ethernet(ipv4(6, segment))));
    const reassembled = STYLES["tshark's dump"]!(a);

    it.each(["tcpdump -X", "hexdump -C", "od -tx1"])("is reassembled from %s", (style) => {
      const result = read(segments.map((segment) => STYLES[style]!(ipv6(6, segment))).join("\n"));
      expect(result).toMatchObject({ messages: hex(a, b), warnings: [] });
      expect(result.found[0]?.sighting).toMatchObject({ frame: 2, source: { address: "2001:db8::1" } });
    });

    it("gives the message once when Wireshark has reassembled it too", () => {
      expect(read([...frames, reassembled].join("\n\n"))).toMatchObject({ messages: hex(a, b), warnings: [] });
    });

    it("gives Wireshark's reassembly when the first frame is left out", () => {
      expect(read([frames[1], reassembled].join("\n\n")).messages.sort()).toEqual(hex(a, b).sort());
    });
  });

  it("says that a dissection lacks its bytes", () => {
    expect(() => read("Frame 1: 90 bytes on wire\nDiameter Protocol\n")).toThrow(/input:2: .*tshark -x/);
  });

  it("does not let a line that was cut short swallow the next", () => {
    expect(read(hex(a.subarray(0, 30), b).join("\n")).messages).toEqual(hex(a.subarray(0, 30), b));
  });

  it("names the line of a word that is not hex", () => {
    expect(() => read(`${hex(a)[0]}\r\n\r\n01 00 O0 14`)).toThrow('input:3: "O0" is not hex');
  });

  it("refuses the swapped words of a bare hexdump", () => {
    expect(() => read("0000000 0001 4000 0080 1801 0000 0000 8c86 cdcb\n")).toThrow(/hexdump -C/);
  });

  it("names the line that lacks a digit", () => {
    const short = a.toString("hex").slice(0, -1);
    expect(() => read(`\n${short}`)).toThrow(/input:2: an odd number/);
    expect(() => read(`${short}\n${hex(b)[0]}\n${short}`)).toThrow(/input:1: an odd number/);
  });
});
