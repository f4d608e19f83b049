import { flattenDictionary, formatDictionary, loadDictionary } from "ts-diameter/dictionary";
import { Dictionary } from "ts-diameter/message";
import { describe, expect, it } from "vitest";
import { generate } from "./generate/support.js";
import { contentOf, parseOne } from "./support.js";

const TEXT = `@id 77 @name visit @inherits rfc6733 @inherits tgpp_shared
@avp_types Stay 70001 Grouped M
@messages
VR ::= <Diameter Header: 7001, REQ>
  [ User-Name ] ;! mandatory=false
  { Product-Name } ;! mandatory=true
  [ Stay ]
  [ eDRX-Cycle-Length ]
  [ RAT-Type ]
VA ::= <Diameter Header: 7001>
  [ User-Name ]
@grouped
Stay ::= <AVP Header: 70001>
  [ Route-Record ] ;! list mandatory=false
`;

const load = (sources) => loadDictionary(sources, { dictionary: new Dictionary() }).commands;
const bit = (message, ...path: string[]) => message.findAvp(...path).isMandatory;

describe("the mandatory pragma", () => {
  it.each([
    ["as written", () => TEXT],
    ["formatted", () => formatDictionary(parseOne(TEXT))],
    ["flattened", () => formatDictionary(flattenDictionary(parseOne(TEXT)))],
  ])("decides the M bit of its rule alone, loaded %s", (_, text) => {
    const { VR, VA } = load(text());
    const values = { userName: "u", productName: "p", stay: { routeRecord: "c" }, ratType: 1004 };
    const request = new VR({ ...values, edrxCycleLength: { ratType: 1004 } });

    expect(bit(request, "User-Name")).toBe(false);
    expect(bit(request, "Product-Name")).toBe(true);
    expect(bit(request, "Stay", "Route-Record")).toBe(false);
    expect(bit(request, "eDRX-Cycle-Length", "RAT-Type")).toBe(false);
    expect(bit(request, "RAT-Type")).toBe(false);
    expect(bit(new VA({ userName: "u" }), "User-Name")).toBe(true);
  });

  it("is in the same model after formatting", () => {
    expect(contentOf(parseOne(formatDictionary(parseOne(TEXT))))).toEqual(contentOf(parseOne(TEXT)));
  });

  it("becomes an option of the generated property", () => {
    const code = Object.values(generate(TEXT)).join("\n");
    expect(code).toMatch(/userName: \{ code: 1, mandatory: false \}/);
    expect(code).toMatch(/productName: \{ code: 269, required: true, mandatory: true \}/);
  });

  const related = (keyword: string, pragma: string) => [
    { text: TEXT, file: "visit.dia" },
    {
      file: "tour.dia",
      text: `@id 78 @prefix Tour @inherits rfc6733 @inherits visit
        ;! ${keyword} visit
        @messages
        VR ::= <Diameter Header: 7001, REQ>
          [ User-Name ]
          [ Product-Name ] ;! mandatory=false
          [ Route-Record ] ;! ${pragma}
        VA ::= <Diameter Header: 7001>`,
    },
  ];
  const bitsOf = (type) =>
    ["User-Name", "Product-Name", "Route-Record"].map((name) =>
      bit(new type({ userName: "u", productName: "p", routeRecord: "c" }), name),
    );

  it("is decided by the last grammar that states it, in an amended class", () => {
    expect(bitsOf(load(related("amends", "mandatory=false")).VR)).toEqual([false, false, false]);
  });

  it("does not pass between a specialised class and the general one", () => {
    const { VR, TourVR } = load(related("specialises", "general mandatory=false"));
    expect(bitsOf(VR)).toEqual([false, true, true]);
    expect(bitsOf(TourVR)).toEqual([true, false, false]);
  });

  it.each(["mandatory", "mandatory=", "mandatory=yes"])("refuses %s, naming its place", (word) => {
    expect(() => load({ text: TEXT.replace("mandatory=true", word), file: "visit.dia" })).toThrow(
      `visit.dia:6:20: error: this pragma must be mandatory=true or mandatory=false, not "${word}"`,
    );
  });
});
