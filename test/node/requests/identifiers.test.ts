import { NodeError, parseDiameterUri, SequenceGenerator, SessionGenerator } from "ts-diameter/node";
import { describe, expect, it, vi } from "vitest";

// The generators start at random; this starts them at the top of their range, to see them wrap.
vi.mock("node:crypto", async (original) => ({ ...(await original()), randomInt: (...range) => range.at(-1) - 1 }));

describe("SequenceGenerator", () => {
  it("counts up, and wraps to 1", () => {
    const generator = new SequenceGenerator();
    expect([1, 2, 3].map(() => generator.nextSequence())).toEqual([0xffff_ffff, 1, 2]);
    expect(generator.sequence).toBe(2);
  });

  it("puts the low 12 bits of a time at the top, as End-to-End ids need", () => {
    expect(new SequenceGenerator(0x6543_2abc).sequence >>> 20).toBe(0xabc);
  });
});

describe("SessionGenerator", () => {
  it("gives identity;high;low, carries into the high half, and appends optional parts", () => {
    const generator = new SessionGenerator("gw.example.org");
    const [host, high, low] = generator.nextId().split(";");
    expect([host, low]).toEqual(["gw.example.org", "4294967295"]);
    expect(generator.nextId("a", "b")).toBe(`gw.example.org;${Number(high) + 1};0;a;b`);
  });
});

describe("parseDiameterUri", () => {
  it.each([
    ["aaa://ocs.example.org", { scheme: "aaa", fqdn: "ocs.example.org", port: 3868, params: {}, isSecure: false }],
    ["aaas://ocs.example.org", { scheme: "aaas", port: 5658, isSecure: true }],
    [
      "AAA://h:6666;transport=SCTP;protocol=diameter",
      { port: 6666, params: { transport: "sctp", protocol: "diameter" } },
    ],
    ["aaa://[::1]:3869", { fqdn: "::1", port: 3869 }],
  ])("reads %s", (uri, parts) => {
    expect(parseDiameterUri(uri)).toMatchObject(parts);
  });

  it.each([
    "ocs.example.org",
    "http://h",
    "aaa://",
    "aaa://h:0",
    "aaa://h:70000",
    "aaa://h;tcp",
    "aaa://[h]",
    undefined,
  ])("refuses %s", (uri) => {
    expect(() => parseDiameterUri(uri)).toThrow(NodeError);
  });
});
