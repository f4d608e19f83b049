import { constants } from "node:os";
import { SctpTransport } from "ts-diameter/transport";
import { afterEach, describe, expect, it, vi } from "vitest";

// What needs a kernel with SCTP is in test/sctp.

afterEach(() => {
  vi.doUnmock("koffi");
  vi.restoreAllMocks();
});

/** Checks that SCTP is unavailable on `platform`, with the given koffi, and that both entry points say why. */
async function expectUnavailable(platform: NodeJS.Platform, koffi: () => object, reason: RegExp) {
  vi.resetModules();
  vi.doMock("koffi", koffi);
  vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  const { SctpTransport } = await import("ts-diameter/transport");
  const transport = new SctpTransport();
  const error = { code: "ERR_DIAMETER_SCTP_UNAVAILABLE", message: expect.stringMatching(reason) };
  expect(await SctpTransport.isAvailable()).toBe(false);
  await expect(transport.connect({ host: "127.0.0.1", port: 3868 })).rejects.toMatchObject(error);
  await expect(transport.listen({ addresses: ["127.0.0.1"], port: 0, onConnection() {} })).rejects.toMatchObject(error);
}

describe("without SCTP", () => {
  it("names another operating system", () => expectUnavailable("darwin", () => ({}), /Linux, and this is darwin/));

  it("says how to install koffi", () => {
    const missing = () => {
      throw new Error("Cannot find package 'koffi'");
    };
    return expectUnavailable("linux", missing, /npm install koffi/);
  });

  it("says how to load the kernel's module", () => {
    const refusing = () => ({ load: () => ({ func: () => () => -1 }), errno: () => constants.errno.EPROTONOSUPPORT });
    return expectUnavailable("linux", refusing, /EPROTONOSUPPORT.*modprobe sctp/);
  });
});

describe("SCTP options", () => {
  it.each([
    [{ rtoMin: 0 }, "rtoMin must be from 0.001 to 86400 seconds, not 0"],
    [{ rtoMax: "1" }, "not '1'"],
    [{ sendBufferSize: 1.5 }, "sendBufferSize must be from 1 to"],
    [{ heartbeatInterval: NaN }, "not NaN"],
    [{ rtoMin: 2, rtoMax: 1 }, "rtoMin (2) exceeds rtoMax (1)"],
    [{ streams: 0 }, "streams must be from 1 to 65535"],
    [{ delayedAck: "no" }, "delayedAck must be true or false"],
    [{ rto: 1 }, "rto is not an SCTP option; there are rtoInitial"],
  ])("refuses %o", (options, message) => {
    expect(() => new SctpTransport(options as object)).toThrow(message);
  });
});
