import { CreditControlRequest, DeviceWatchdogRequest } from "ts-diameter/message/commands";
import { SctpTransport } from "ts-diameter/transport";
import { describe, expect, it, vi } from "vitest";
import { loadLibc } from "../../src/transport/sctp/libc.js";
import { SctpSocket } from "../../src/transport/sctp/socket.js";
import { dial, frame, link, listen, range, Recorder, settle } from "../transport/support/links.js";
import { association, blackhole, openDescriptors } from "./support/kernel.js";
import { rawPeer } from "./support/raw-peer.js";

const sctp = new SctpTransport();

describe("on the wire", () => {
  it("each Diameter message is one SCTP message on stream 0 with PPID 46, also under backpressure", async () => {
    const { port, accepted } = await listen(sctp);
    const peer = rawPeer(port);
    const server = await accepted.next();
    new Recorder(server);
    const sent = range(1000).map((id) => frame(id, 1000 + 4 * id));
    for (let i = 0; i < sent.length; i += 10) server.write(Buffer.concat(sent.slice(i, i + 10)));
    await settle();
    expect(server.queuedBytes).toBeGreaterThan(0);
    for (const message of sent) {
      const { bytes, stream, ppid } = await peer.receive();
      expect([bytes.length, bytes.equals(message), stream, ppid]).toEqual([message.length, true, 0, 46]);
    }
  });

  it("several streams are used after the handshake, each session on one and in order, under backpressure", async () => {
    const { port, accepted } = await listen(new SctpTransport({ streams: 16 }));
    const peer = rawPeer(port);
    const server = await accepted.next();
    const atServer = new Recorder(server);
    const ccr = (ccRequestNumber: number) =>
      new CreditControlRequest({
        sessionId: `s;${ccRequestNumber % 100}`,
        ccRequestNumber,
        userName: "x".repeat(2000),
      });
    peer.send(frame(1), 0, 46);
    await atServer.received(1);
    for (const number of range(8)) server.write(ccr(number).asBytes());
    for (let i = 0; i < 8; i++) expect((await peer.receive()).stream).toBe(0);

    peer.send(frame(2), 0, 46);
    await atServer.received(2);
    for (const number of range(500)) server.write(ccr(number).asBytes());
    await settle();
    expect(server.queuedBytes).toBeGreaterThan(0);
    const sessions = new Map<string, { stream: number; last: number }>();
    for (let i = 0; i < 500; i++) {
      const { bytes, stream, ppid } = await peer.receive();
      const { sessionId, ccRequestNumber } = CreditControlRequest.fromBytes(bytes);
      const before = sessions.get(sessionId) ?? { stream, last: ccRequestNumber - 100 };
      expect([stream, ccRequestNumber, ppid]).toEqual([before.stream, before.last + 100, 46]);
      sessions.set(sessionId, { stream, last: ccRequestNumber });
    }
    expect(new Set([...sessions.values()].map(({ stream }) => stream)).size).toBe(16);
    server.write(new DeviceWatchdogRequest().asBytes());
    expect((await peer.receive()).stream).toBe(0);
  });

  it.each([
    [undefined, [2, 2]],
    [false, [1, 1]],
  ])("delayedAck %s has both ends acknowledge every %j packets", async (delayedAck, expected) => {
    const spy = vi.spyOn(SctpSocket.prototype, "addresses");
    await link(new SctpTransport({ delayedAck }));
    const descriptors = [...new Set(spy.mock.contexts.map((socket) => (socket as SctpSocket).fd))];
    spy.mockRestore();
    const libc = await loadLibc();
    const [IPPROTO_SCTP, SCTP_DELAYED_SACK] = [132, 16];
    const frequency = (fd) => libc.getsockopt(fd, IPPROTO_SCTP, SCTP_DELAYED_SACK, Buffer.alloc(12)).readUInt32LE(8);
    expect(descriptors.map(frequency)).toEqual(expected);
  });

  it("messages are taken from any stream, with any PPID", async () => {
    const { port, accepted } = await listen(sctp);
    const peer = rawPeer(port);
    for (const [id, ppid] of [46, 0, 47, 0xffffffff].entries()) peer.send(frame(id, 100), 3 * id, ppid);
    const atServer = new Recorder(await accepted.next());
    await atServer.received(4);
    expect(atServer.ids.toSorted()).toEqual(range(4));
  });

  it("Nagle's algorithm is off at both ends", async () => {
    const spy = vi.spyOn(SctpSocket.prototype, "addresses");
    await link(sctp);
    const descriptors = [...new Set(spy.mock.contexts.map((socket) => (socket as SctpSocket).fd))];
    spy.mockRestore();
    const libc = await loadLibc();
    const [IPPROTO_SCTP, SCTP_NODELAY] = [132, 3];
    const noDelay = (fd: number) => libc.getsockopt(fd, IPPROTO_SCTP, SCTP_NODELAY, Buffer.alloc(4)).readInt32LE();
    expect(descriptors.map(noDelay)).toEqual([1, 1]);
  });
});

describe("settings", () => {
  it("reach the associations of both ends", async () => {
    const times = { rtoInitial: 2, rtoMin: 2, rtoMax: 2, heartbeatInterval: 6 };
    const sizes = { sendBufferSize: 40_000, receiveBufferSize: 50_000 };
    const { client, server } = await link(
      new SctpTransport({ ...times, ...sizes, maxRetransmits: 7, pathMaxRetransmits: 3 }),
    );
    const usual = (await link(sctp)).client;
    const second = association(usual.localPort, usual.remotePort).heartbeat / 30;
    for (const end of [client, server]) {
      expect(end.maxSendSize).toBe(80_000);
      expect(association(end.localPort, end.remotePort)).toMatchObject({
        heartbeat: 6 * second,
        maxRetransmits: 7,
        sendBuffer: 80_000,
        receiveBuffer: 100_000,
        paths: [{ rto: 2 * second, maxRetransmits: 3 }],
      });
    }
  });

  it.each([{ rtoMax: 0.2 }, { rtoMin: 100 }, { heartbeatInterval: 0 }])("%o can be given alone", async (options) => {
    const { client, server } = await link(new SctpTransport(options));
    client.write(frame(1));
    expect(await new Recorder(server).received(1)).toEqual([frame(1)]);
  });
});

describe("addresses", () => {
  it("an association has all those of both ends, in both families", async () => {
    const [servers, clients] = [
      ["127.0.1.1", "127.0.2.1", "::1"],
      ["127.0.1.2", "127.0.2.2", "::1"],
    ];
    const { port, accepted } = await listen(sctp, { addresses: servers });
    const client = await dial(sctp, port, { addresses: servers, localAddresses: clients });
    const server = await accepted.next();
    expect(client.remoteAddresses[0]).toBe("127.0.1.1");
    expect(server.remoteAddresses[0]).toMatch(/^127\./);
    expect([client.remoteAddresses.toSorted(), server.localAddresses.toSorted()]).toEqual([servers, servers]);
    expect([client.localAddresses.toSorted(), server.remoteAddresses.toSorted()]).toEqual([clients, clients]);
  });

  it("a listener on all addresses reports real ones, never the wildcard", async () => {
    expect(process.env.SCTP_TEST_NETWORK).toBe("private");
    const { port, accepted } = await listen(sctp, { addresses: [] });
    const client = await dial(sctp, port);
    expect((await accepted.next()).localAddresses.toSorted()).toEqual(["127.0.0.1", "::1"]);
    expect(client.localAddresses).toEqual(["127.0.0.1"]);
  });

  it("a peer is reached by its second address when the first is dead", async () => {
    const addresses = ["127.0.1.1", "127.0.2.1"];
    const quick = new SctpTransport({ rtoInitial: 0.1, rtoMin: 0.1 });
    const { port, accepted } = await listen(quick, { addresses });
    blackhole("127.0.1.0/24");
    (await dial(quick, port, { addresses, localAddresses: ["127.0.2.2"] })).write(frame(1));
    expect(await new Recorder(await accepted.next()).received(1)).toEqual([frame(1)]);
  });

  it.each([[[]], [["127.0.1.2", "127.0.2.2"]]])("localPort is the source port from %j", async (localAddresses) => {
    const { port, accepted } = await listen(sctp);
    for (let round = 0; round < 2; round++) {
      const client = await dial(sctp, port, { localAddresses, localPort: 3900 });
      const server = await accepted.next();
      expect([client.localPort, server.remotePort]).toEqual([3900, 3900]);
      await Promise.all([new Recorder(server).closed(), client.close(60)]);
    }
  });

  it("one that this machine lacks is named", async () => {
    await expect(listen(sctp, { addresses: ["127.0.0.1", "192.0.2.1"] })).rejects.toThrow(
      /192\.0\.2\.1.*EADDRNOTAVAIL/,
    );
    await expect(listen(sctp, { addresses: ["localhost"] })).rejects.toThrow("localhost is not an IP address");
  });
});

it("no descriptor is left by failed, abandoned or repeated connections", async () => {
  const { port, accepted } = await listen(sctp);
  blackhole("127.0.9.0/24");
  const round = async () => {
    await expect(dial(sctp, port + 1)).rejects.toThrow("ECONNREFUSED");
    await expect(dial(sctp, port, { localAddresses: ["192.0.2.1"] })).rejects.toThrow("EADDRNOTAVAIL");
    await expect(listen(sctp, { port })).rejects.toThrow("EADDRINUSE");
    const silent = { addresses: ["127.0.9.1"], signal: AbortSignal.timeout(10) };
    await expect(dial(sctp, port, silent)).rejects.toMatchObject({ name: "TimeoutError" });
    expect(await SctpTransport.isAvailable()).toBe(true);
    await (await listen(sctp)).listener.close();
    const client = await dial(sctp, port);
    await Promise.all([new Recorder(await accepted.next()).closed(), client.close(60)]);
  };
  await round();
  const before = openDescriptors();
  for (let i = 0; i < 30; i++) await round();
  expect(openDescriptors()).toBe(before);
});
