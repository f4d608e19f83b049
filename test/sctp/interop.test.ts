import { PEER_TRANSPORT_SCTP } from "ts-diameter/node";
import { describe, expect, it } from "vitest";
import * as exchanges from "../interop/support/exchanges.js";
import { GY, OTP_CCR, PATIENT, S6A, startFreeDiameter, startOtp, TestNode } from "../interop/support/nodes.js";
import type { OtpPeer } from "../interop/support/otp.js";

const HOST = "ours.example.org";
const ADDRESSES = ["127.0.0.1", "127.0.0.2"];
const OTP = { dictionaries: [GY, S6A], quiet: true };
const SLOW = 600_000;
/** OTP ends an association when its own send buffer is full, so no more is kept in flight than that can hold. */
const WINDOW = 100;

async function expectAllServed(ours: TestNode, otp: OtpPeer) {
  await exchanges.expectOtpCcrServed(otp);
  await exchanges.expectOtpUlrServed(otp);
  await exchanges.expectOurCcrServed(ours);
  await exchanges.expectOurUlrServed(ours);
}

describe("OTP's diameter_sctp", () => {
  // OTP takes each SCTP message for one Diameter message, so it would not answer any that were merged or split.
  it(
    "as the listener exchanges CCR and ULR both ways, and answers 10,000 pipelined requests",
    { timeout: SLOW },
    async () => {
      const otp = await startOtp(OTP);
      const port = await otp.listen({ sctp: true, addresses: ADDRESSES });
      const ours = await TestNode.start(HOST, { messageHook: undefined });
      const connection = await ours.dial(`aaa://otp.example.org:${port};transport=sctp`, { ipAddresses: ADDRESSES });
      expect(connection.remoteAddresses).toEqual(ADDRESSES);
      await expectAllServed(ours, otp);

      expect(await ours.pipeline(10_000, WINDOW)).toEqual([]);
      expect(await otp.counters()).toMatchObject({ "recv 272 request": 10_001, "send 272 answer": 10_001 });
      await ours.node.stop({ waitTimeout: 90 });
      await otp.event("down");
    },
  );

  it(
    "as the dialler exchanges CCR and ULR both ways, and gets its pipelined requests answered",
    { timeout: SLOW },
    async () => {
      const ours = await TestNode.start(HOST, { ipAddresses: ADDRESSES, sctpPort: 0, messageHook: undefined });
      const otp = await startOtp(OTP);
      await otp.connect(ours.node.sctpPort!, { sctp: true, addresses: ADDRESSES });
      expect((await otp.up(GY)).host_ip_address).toHaveLength(2);
      await expectAllServed(ours, otp);
      expect(await otp.load(GY, "CCR", OTP_CCR, WINDOW, 10)).toEqual({ 2001: 1000 });
    },
  );
});

describe("freeDiameter over SCTP", () => {
  it("exchanges CCR both ways, on several streams", async () => {
    const freeDiameter = await startFreeDiameter({ sctp: true });
    const ours = await TestNode.start(HOST, { sctp: { streams: 8, delayedAck: false } });
    await ours.dial(`aaa://fd.example.net:${freeDiameter.port};transport=sctp`);
    await exchanges.expectFreeDiameterCharging(ours, freeDiameter);
  });

  it("relays CCR and ULR from a node that dials it to one that it dials", async () => {
    const server = await TestNode.start(HOST, { sctpPort: 0 });
    const peers = [{ host: HOST, port: server.node.sctpPort! }];
    const relay = await startFreeDiameter({ sctp: true, relay: true, peers });
    const client = await TestNode.start("client.example.com");
    await client.dial(`aaa://fd.example.net:${relay.port};transport=sctp`, { isDefault: true });
    await exchanges.routedBy(relay, server, client);
    expect((await server.node.waitForConnection(undefined, PATIENT)).socketProto).toBe(PEER_TRANSPORT_SCTP);
    await exchanges.expectOurCcrServed(client);
    await exchanges.expectOurUlrServed(client);
    expect(await client.pipeline(500)).toEqual([]);
  });
});
