import { describe, expect, it } from "vitest";
import { parseCsv } from "../../../src/cli/input/csv.js";

describe("a CSV file", () => {
  it.each([
    ["commas", 'imsi,apn\n00101,"a,b"\n00102,ims\n'],
    ["semicolons", "imsi;apn\n00101;a,b\n00102;ims"],
    ["tabs", "imsi\tapn\n00101\ta,b\n00102\tims"],
    ["Excel's sep= line", "sep=|\nimsi|apn\n00101|a,b\n00102|ims"],
    ["a title, a comment and empty rows", "Subscribers, lab;;\n# May\n;;\nimsi;apn;\n00101;a,b;\n\n;;\n00102;ims;\n"],
    ["spaces around cells", 'imsi , apn\n 00101\u00a0, "a,b"\n00102 , ims'],
    ["zeros kept as text", 'imsi,apn\n="00101","a,b"\n\'00102,ims'],
    ["a code fence", '```csv\nimsi,apn\n00101,"a,b"\n00102,ims\n```'],
    ["an unnamed column", ',imsi,apn\n0,00101,"a,b"\n1,00102,ims'],
  ])("is read with %s", (_name, text) => {
    const { columns, rows } = parseCsv(text, "f");
    expect([columns, ...rows].map((cells) => cells.join(" "))).toEqual(["imsi apn", "00101 a,b", "00102 ims"]);
  });

  it("may have names of groups above its header", () => {
    expect(parseCsv("Who,,Quota\nimsi,name,octets\n1,a,2", "f").columns).toEqual(["imsi", "name", "octets"]);
  });

  it("may have one column under a title, and finds it by any spelling", () => {
    const table = parseCsv("Lab groups\n\nRating-Group\n1\n2", "f");
    expect([table.indexOf("ratingGroup"), table.rows, table.place(1)]).toEqual([0, [["1"], ["2"]], "f:5"]);
  });

  it.each([
    ["imsi,apn\n1.01E+12,a", /f:2: .*1\.01E\+12.*rounded/],
    ["imsi,octets\n1,5\n2,6\nTotal,11", /f:4: .*totals/],
    ["imsi,apn\n1,a\n2,b,c", /f:3: 3 cells under 2 columns/],
    ["00101,a\n00102,b", /f:1: the first row must name/],
    ["imsi,IMSI\n1,2", /f:1: two columns/],
    ['imsi,apn\n1,a\n2,"b\n3,c', /f:3: a quote is not closed/],
    ["imsi,apn\n", /no row below/],
    ["\n", /empty/],
    [",".repeat(5_000_001), /5,000,000 cells/],
  ])("is refused with the cause (%#)", (text, message) => {
    expect(() => parseCsv(text, "f")).toThrow(message);
  });
});
