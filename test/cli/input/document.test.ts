import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { stringify } from "yaml";
import { parseDocuments, readEntries } from "../../../src/cli/input/document.js";
import { readQuickly } from "../../../src/cli/input/quick-yaml.js";

const valuesOf = (text: string) => parseDocuments(text, "file").map(({ value }) => value);

describe("a YAML or JSON text", () => {
  it("keeps every scalar as it was written, but for null", () => {
    expect(valuesOf("a: [007, 1e3, 0x1F, no, 2024-01-02, 'null', null, ~]\nb:")).toEqual([
      { a: ["007", "1e3", "0x1F", "no", "2024-01-02", "null", null, null], b: null },
    ]);
  });

  it.each([
    ["YAML documents", "---\na: 1\n---\n---\na: 2\n"],
    ["JSON lines", '{"a":1}\n  \n{"a":2}'],
    ["jq's output", '{\n  "a": 1\n}\n{\n  "a": 2\n}\n'],
    ["a paste with a fence and a comment", '```json\n// two\n{"a":1}\n{"a":2}\n```\n'],
    ["a paste with no-break spaces", "\u00a0\u00a0a:\u00a01\n---\na: 2"],
  ])("may hold several values as %s", (_name, text) => {
    expect(valuesOf(text)).toEqual([{ a: "1" }, { a: "2" }]);
  });

  it("keeps a no-break space inside a value", () => {
    expect(valuesOf("a: b\u00a0c")).toEqual([{ a: "b\u00a0c" }]);
  });

  it("is refused when its aliases multiply without bound", () => {
    const levels = Array.from({ length: 12 }, (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n}, `.repeat(9)}]`);
    expect(() => valuesOf(["k0: &k0 x", ...levels].join("\n"))).toThrow(/^file:1: .*alias/);
  });
});

describe("what a paste leaves in a value", () => {
  it.each([
    ["a: 1\nb: \u201c00101\u201d", /file:2: curly quotes/],
    ["a: \u2018x\u2019", /curly quotes/],
    ["{\u201ca\u201d: \u201c1\u201d}", /curly quotes/],
    ["a: 00101\u00a0", /file:1: a no-break space \(U\+00A0\)/],
    ["a: 1\u202f000", /no-break space/],
    ["a: \u202a4917\u202c", /invisible character \(U\+202A\)/],
    ['{\n"a": 4917 // test SIM\n}', /file:2: a \/\/ comment/],
    ['{\n"a": "4917", // test SIM\n"b": 1\n}', /\/\/.* comment/],
    ['{\n"a": "4917" // test SIM\n}', /file:2: .*\/\/.* comment/],
    ["a: 4917//SIM", /\/\/ comment/],
    ["a: 1 /* one */", /\/\* comment/],
    ["a: { b: ${imsi} }", /variable needs quotes/],
  ])("is refused by name in %j", (text, message) => expect(() => valuesOf(text)).toThrow(message));

  it("gets only a warning in a sentence or in quotes, and none where it is surely meant", () => {
    const warnings: string[] = [];
    const text =
      'a: say \u201chi\u201d\nb: "1\u00a0"\nc: aaa://h:1//x\nd: "\u201cx\u201d // y"\ne: ab3//w==\nf: l\u2019eau';
    expect(parseDocuments(text, "f", (line) => warnings.push(line))[0]?.value).toMatchObject({ b: "1\u00a0" });
    expect(warnings).toEqual([expect.stringMatching(/^f:1: curly/), expect.stringMatching(/^f:2: a no-break/)]);
  });
});

describe("a long text", () => {
  const PADDING = `# ${"x".repeat(70_000)}\n`;
  const entriesOf = (text: string) => [...readEntries(text, "f")];

  it.each([
    "- &a { x: 1, y: [2] }\n- <<: *a\n  x: 3\n- &b\n  <<: *a\n  z: |\n    - text\n-\n  w: *b\n",
    "  - x: 1\n  # note\n  - x:\n    - 1\n    - { y: 'it''s' }\n",
    "%YAML 1.2\n---\nx: 1\n...\n---\n---\n- x: 2\n- x: 3\n--- { x: 4 }",
    '[\n  {"x": "a,]\\"b"},\n  # note, ]\n  &a {x: \'c,\'\']\'}, {y: *a},\n  {"x": [1, {}]},\n]\n',
    '{"x":1}\n\n{\n  "x": null\n}\n',
  ])("has the entries and lines that it has when short (%#)", (text) => {
    const shown = (whole: string) => entriesOf(whole).map((entry) => [entry.value, entry.place(["x"])]);
    expect(shown(`${text}\n${PADDING}`)).toEqual(shown(text));
  });

  it.each([
    ['[{"x":1},\n{"x":2,\n"x":3}]', /f:4: .*unique/],
    ['[{"x":1},\n{"x":2}', /f:\d: /],
    ['[{"x":1}] more', /f:2: /],
    ["- x: 1\n- x: \u201c2\u201d", /f:3: curly/],
    ["- x: 1\n- x: *nothing", /f:3: .*nothing/],
    [`- [${"1,".repeat(200_001)}]`, /f:2: .*200,000 values/],
  ])("has its mistakes named (%#)", (text, message) => expect(() => entriesOf(PADDING + text)).toThrow(message));

  it("means the same to the quick reader as to the yaml package, however it is damaged", () => {
    const word = fc.constantFrom(
      "a",
      "B-c",
      "007",
      "null",
      "x y",
      "a:b",
      "a: b",
      "-1",
      "#",
      "",
      "${v}",
      "é",
      'q"',
      "a,b",
    );
    const { tree } = fc.letrec((tie) => ({
      tree: fc.dictionary(fc.constantFrom("a", "b", "c-d", "3"), tie("node"), { minKeys: 1, maxKeys: 3 }),
      node: fc.oneof({ maxDepth: 3 }, word, fc.constant(null), fc.array(tie("node"), { maxLength: 3 }), tie("tree")),
    }));
    const styles = fc.constantFrom<(value: unknown) => string>(
      (value) => JSON.stringify(value),
      (value) => JSON.stringify(value, null, 1),
      (value) => stringify(value),
      (value) => stringify([value], { indentSeq: false }),
      (value) => stringify(value, { collectionStyle: "flow" }),
    );
    const edit = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom("", " ", "\n", "-", ":", "#", ",", "'", "\t"));
    let compared = 0;
    fc.assert(
      fc.property(tree, styles, fc.array(edit, { maxLength: 2 }), (value, style, edits) => {
        let text = style(value);
        for (const [at, cut, put] of edits) {
          text = text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut);
        }
        const quick = readQuickly(text, new Map(), false);
        if (quick === undefined || quick === null) return;
        compared++;
        expect(quick).toEqual(valuesOf(text)[0]);
      }),
      { seed: 13, numRuns: 1500 },
    );
    expect(compared).toBeGreaterThan(500);
  });
});
