import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cut, dataChunk, hex, ipv4, join, pcap, read, sample, sctp, u16, u32 } from "./build.js";

const [a, b, c] = [sample(1, 3), sample(2), sample(3)];
const packet = (chunks: Buffer[], options = {}) => ipv4(132, sctp(chunks, options), options);

it.each([24, 40, 54, 96])("an SCTP capture with a snap length of %d says so, once", (snap) => {
  const { warnings } = read(pcap([packet([dataChunk(1, a)]), packet([dataChunk(2, b)])], { snap }));
  expect(warnings.filter((text) => text.includes("snap length"))).toEqual([expect.stringMatching(/^frame 1: /)]);
});

describe("SCTP reassembly", () => {
  it("reads bundled chunks behind a SACK and another protocol's data", () => {
    const sack = join([3, 0], u16(16), Buffer.alloc(12));
    const s1ap = dataChunk(1, Buffer.from("not Diameter!"), { ppid: 18, stream: 1 });
    expect(read(pcap([packet([sack, s1ap, dataChunk(2, a), dataChunk(3, b)])])).messages).toEqual(hex(a, b));
  });

  it("puts fragments together in any order, over any path, across the wrap of the TSN", () => {
    const chunks = fc.array(fc.nat(a.length), { maxLength: 8 }).chain((offsets) => {
      const parts = cut(a, offsets).map(({ data }, index, all) =>
        dataChunk(2 ** 32 - 3 + index, data, { first: index === 0, last: index === all.length - 1 }),
      );
      return fc.shuffledSubarray([...parts, ...parts], { minLength: 2 * parts.length });
    });
    fc.assert(
      fc.property(chunks, (sent) => {
        const frames = sent.map((chunk, index) => packet([chunk], { from: 1 + (index % 2) * 10 }));
        expect(read(pcap(frames))).toMatchObject({ messages: hex(a), warnings: [] });
      }),
      { seed: 4 },
    );
  });

  it("keeps associations apart, and does not take other data under a used TSN for a retransmission", () => {
    const frames = [packet([dataChunk(1, a)]), packet([dataChunk(1, a)], { tag: 8 }), packet([dataChunk(1, b)])];
    expect(read(pcap(frames)).messages).toEqual(hex(a, a, b));
  });

  it("reads user messages that hold several Diameter messages, or part of one", () => {
    const frames = [packet([dataChunk(1, join(a, b, c.subarray(0, 9)))]), packet([dataChunk(2, c.subarray(9))])];
    expect(read(pcap(frames)).messages).toEqual(hex(a, b, c));
  });

  it("does not let a short message swallow the next", () => {
    const frames = [packet([dataChunk(1, a.subarray(0, 30), { ppid: 46 })]), packet([dataChunk(2, b)])];
    expect(read(pcap(frames)).messages).toEqual(hex(a.subarray(0, 30), b));
  });

  it("gives the start of a message whose last fragment is missing, and a warning", () => {
    const result = read(pcap([packet([dataChunk(1, a.subarray(0, 60), { last: false, ppid: 46 }), dataChunk(3, b)])]));
    expect(result.messages).toEqual(hex(b, a.subarray(0, 60)));
    expect(result.warnings).toEqual([expect.stringMatching(/fragments .* missing/)]);
  });

  it("reads interleaved I-DATA fragments", () => {
    const iData = (tsn: number, flags: number, id: number, field: number, data: Buffer) =>
      packet([join([64, flags], u16(20 + data.length), u32(tsn), u32(0), u32(id), u32(field), data)]);
    const frames = [
      iData(1, 2, 0, 46, a.subarray(0, 40)),
      iData(2, 2, 1, 46, b.subarray(0, 40)),
      iData(3, 1, 1, 1, b.subarray(40)),
      iData(4, 1, 0, 1, a.subarray(40)),
    ];
    expect(read(pcap(frames)).messages).toEqual(hex(b, a));
  });
});
