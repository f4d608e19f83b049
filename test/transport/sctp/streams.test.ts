import fc from "fast-check";
import { CreditControlRequest, DeviceWatchdogRequest } from "ts-diameter";
import { expect, it } from "vitest";
import { streamFor } from "../../../src/transport/sctp/streams.js";

const counts = fc.integer({ min: 1, max: 65_535 });

it("a session keeps to one stream, whatever else its messages hold", () => {
  const property = fc.property(fc.string({ minLength: 1 }), fc.nat(), counts, (sessionId, ccRequestNumber, count) => {
    const later = new CreditControlRequest({ sessionId, ccRequestNumber });
    later.header.hopByHopIdentifier = ccRequestNumber;
    expect(streamFor(later.asBytes(), count)).toBe(streamFor(new CreditControlRequest({ sessionId }).asBytes(), count));
  });
  fc.assert(property, { seed: 7 });
});

it("sessions that differ in a counter share the streams evenly", () => {
  const shares = Array(8).fill(0);
  for (let i = 0; i < 4000; i++) shares[streamFor(new CreditControlRequest({ sessionId: `gw;1;${i}` }).asBytes(), 8)]++;
  for (const share of shares) expect(Math.abs(share - 500)).toBeLessThan(100);
});

it("a watchdog keeps to stream 0, and any bytes get a stream that exists", () => {
  const dwr = new DeviceWatchdogRequest({ originHost: "gw.example.org" });
  dwr.header.hopByHopIdentifier = 3;
  expect(streamFor(dwr.asBytes(), 8)).toBe(0);
  const property = fc.property(
    fc.uint8Array({ maxLength: 60, size: "max" }),
    fc.boolean(),
    counts,
    (given, hasId, count) => {
      const bytes = Buffer.from(given);
      if (hasId && bytes.length >= 24) bytes.writeUInt32BE(263, 20);
      const stream = streamFor(bytes, count);
      return Number.isInteger(stream) && stream >= 0 && stream < count;
    },
  );
  fc.assert(property, { seed: 7 });
});
