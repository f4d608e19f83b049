import { PassThrough } from "node:stream";
import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { avp, hex, join, message } from "./capture/build.js";
import * as T from "./decode-trace.js";
import { address, experimental, imsi, msisdn, requestType, result, service, tgpp, Trace } from "./decode-trace.js";
import { diameter, folder, start } from "./run.js";

const decode = (trace: Trace, ...args: string[]) => diameter(["decode", ...args], { stdin: trace.capture });

/** The numbers of the messages that pass. */
async function kept(trace: Trace, ...args: string[]) {
  const { stdout } = await decode(trace, ...args);
  return [...stdout.matchAll(/^#(\d+)/gm)].map(([, number]) => Number(number));
}

describe("decode --failed", () => {
  it.each([
    ["an error", [result(5030)], true],
    ["an experimental error", [experimental(5001)], true],
    ["a refused service", [result(2001), service(1, 2001), service(2, 4012)], true],
    ["no result", [avp(281, "?")], true],
    ["granted services", [result(2001), service(1, 2001)], false],
    ["a limited success", [result(2002)], false],
    ["an experimental success", [experimental(2001)], false],
    ["another round of authentication", [result(1001)], false],
  ])("judges an answer with %s", async (_, answer, isFailure) => {
    const trace = new Trace()
      .call()
      .call({}, ...answer)
      .call();
    expect(await kept(trace, "--failed")).toEqual(isFailure ? [3, 4] : []);
  });

  it("keeps both halves in the capture's order, however the answers are interleaved or lost", async () => {
    const fates = fc.array(fc.tuple(fc.constantFrom(2001, 4012, 0), fc.nat(5)), { minLength: 200, maxLength: 200 });
    for (const calls of fc.sample(fates, { seed: 20, numRuns: 3 })) {
      const [trace, wanted, due] = [new Trace(), [] as number[], [] as (() => void)[][]];
      for (const [index, [code, delay]] of calls.entries()) {
        const { answer } = trace.request({ from: 10 + (index % 3), id: Math.floor(index / 3) });
        if (code !== 2001) wanted.push(trace.messages.length);
        (due[index + delay] ??= []).push(() => {
          if (code !== 0) answer(result(code));
          if (code === 4012) wanted.push(trace.messages.length);
        });
        for (const each of due[index] ?? []) each();
      }
      for (const each of due.slice(calls.length).flat()) each();
      expect(await kept(trace, "--failed")).toEqual(wanted);
    }
  });

  it.each(["tcp", "sctp"] as const)(
    "tells apart %s peers that use the same ports and identifiers",
    async (transport) => {
      const trace = new Trace(transport);
      const [, second] = [trace.request({ from: 7, id: 1 }), trace.request({ from: 8, id: 1 })];
      second.answer(result(2001));
      expect(await kept(trace, "--failed")).toEqual([1]);
    },
  );

  it("takes one answer for a request and its retransmission, but not for two requests", async () => {
    const trace = new Trace();
    const { repeat, answer } = trace.request({ session: "a" });
    repeat();
    answer(result(2001));
    trace.request({ id: 9, session: "b" });
    trace.call({ id: 9, session: "c" });
    expect(await kept(trace, "--failed")).toEqual([4]);
  });

  it("judges a request by an answer that another filter hides, or that is in the next file", async () => {
    const trace = new Trace().call().call({}, result(5012));
    expect(await kept(trace, "--failed", "-c", "CCR")).toEqual([3]);
    const path = folder({ a: trace.messages[0]!, b: join(...trace.messages.slice(1)) });
    const { stdout } = await diameter(["decode", path("a"), path("b"), "--failed", "-f", "hex"]);
    expect(stdout.trim().split("\n")).toEqual(hex(...trace.messages.slice(2)));
  });

  it("finds a late answer behind more messages than it can hold, and gives up requests beyond its limit", async () => {
    const large = (id: number, flags = 0xc0) => message([result(2001), avp(25, Buffer.alloc(2 ** 20))], { id, flags });
    const pairs = Array.from({ length: 36 }, (_, index) => [large(index + 2), large(index + 2, 0)]).flat();
    const lost = Array.from({ length: 40 }, (_, index) => large(index + 100));
    const path = folder({ late: join(large(1), ...pairs, large(1, 0)), lost: join(...lost, large(100, 0)) });
    const late = (await diameter(["decode", path("late"), "-f", "flow"])).stdout;
    expect([late.match(/CC[RA]/g)?.length, late.includes("unanswered")]).toEqual([74, false]);
    const { stdout } = await diameter(["decode", path("lost"), "--failed", "-f", "flow"]);
    expect([stdout.match(/unanswered/g)?.length, stdout.match(/CCA/g)?.length]).toEqual([40, 1]);
  });
});

describe("decode --subscriber", () => {
  const [IMSI, MSISDN, OTHER] = ["001010000000001", "15550100", "001010000000002"];
  const s6a = { from: T.MME, to: T.HSS, applicationId: T.S6A };
  const gx = { to: T.PCRF, applicationId: T.GX };
  const rx = { from: T.PCSCF, to: T.PCRF, applicationId: T.RX, code: 265 };
  const profile = tgpp(1400, tgpp(701, Buffer.from("51551000", "hex")));
  const trace = new Trace()
    .call({ ...s6a, code: 318, session: "mine;air", avps: [avp(1, IMSI)] })
    .call({ ...s6a, code: 318, session: "other;air", avps: [avp(1, OTHER)] })
    .call({ ...rx, session: "other;before", avps: [address(2)] })
    .call({ ...s6a, code: 316, session: "mine;ulr", avps: [avp(1, IMSI)] }, result(2001), profile)
    .call({ ...gx, session: "mine;gx", avps: [imsi(IMSI), address(2)] })
    .call({ ...gx, session: "other;gx", avps: [imsi(OTHER), msisdn(`${MSISDN}1`), address(3)] })
    .call({ session: "mine;gy", avps: [msisdn(MSISDN)] })
    .watchdog()
    .call({ ...rx, session: "mine;rx", avps: [address(2)] })
    .call({ ...rx, session: "other;rx", avps: [address(3)] })
    .call({ from: T.PCRF, to: T.PGW, applicationId: T.GX, code: 258, session: "mine;gx" })
    .call({ session: "mine;gy" }, result(4012))
    .call({ ...gx, session: "mine;gx", avps: [requestType(3), address(2)] })
    .call({ ...rx, code: 275, session: "mine;rx" })
    .call({ ...rx, session: "other;after", avps: [address(2)] });
  const mine = trace.messages.flatMap((bytes, index) => (bytes.includes("mine;") ? [index + 1] : []));

  it.each([IMSI, MSISDN, "+1 555-0100", `imsi-${IMSI}`])("follows %s over S6a, Gx, Gy and Rx", async (number) => {
    expect(await kept(trace, "--subscriber", number)).toEqual(mine);
  });

  it("combines with other filters, matches whole numbers, and refuses what is no number", async () => {
    expect(await kept(trace, "--subscriber", IMSI, "--failed")).toEqual([23, 24]);
    expect(await kept(trace, "--subscriber", MSISDN, "--subscriber", OTHER, "-a", "Rx")).toEqual([
      17, 18, 19, 20, 27, 28,
    ]);
    expect(await decode(trace, "--subscriber", "00101")).toMatchObject({ status: 1, stdout: "" });
    expect(await decode(trace, "--subscriber", "bob")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("IMSI"),
    });
  });

  it("does not stray to others through a shared MSISDN, Session-Id or address", async () => {
    const shared = new Trace()
      .call({ ...gx, session: "a", avps: [imsi(IMSI), msisdn("0"), address(2)] })
      .call({ session: "a", avps: [imsi(OTHER)] })
      .call({ ...gx, session: "b", avps: [imsi(OTHER), msisdn("0"), address(2)] })
      .call({ ...rx, session: "c", avps: [address(2)] });
    expect(await kept(shared, "--subscriber", IMSI)).toEqual([1, 2]);
  });
});

describe("decode", () => {
  const trace = new Trace().call({ code: 257, applicationId: 0 }).watchdog();
  trace.request({ session: "s;1" });
  trace.request({ session: "s;2" }).answerWithError(3002);
  trace.call({ session: "s;3" }, result(2001), service(7, 4012)).call({ code: 282, applicationId: 0 });

  it("hides the base protocol with --no-watchdog", async () => {
    expect(await kept(trace, "--no-watchdog")).toEqual([5, 6, 7, 8, 9]);
  });

  it("keeps an answer without a Session-Id in its request's session", async () => {
    expect(await kept(trace, "-s", "s;2")).toEqual([6, 7]);
  });

  it("marks unanswered requests in a flow, and names each answer's session and refused services", async () => {
    expect((await decode(trace, "-f", "flow", "--no-watchdog")).stdout.split("\n").slice(2, -1)).toEqual([
      "   0.000000 ├───────▶│  CCR  Gy/Ro  s;1  (unanswered)",
      "   0.001000 ├───────▶│  CCR  Gy/Ro  s;2",
      "   0.002000 │◀───────┤  CCA  3002 DIAMETER_UNABLE_TO_DELIVER  1.00 ms  s;2",
      "   0.003000 ├───────▶│  CCR  Gy/Ro  s;3",
      "   0.004000 │◀───────┤  CCA  2001 DIAMETER_SUCCESS  Rating-Group 7: 4012 DIAMETER_CREDIT_LIMIT_REACHED  1.00 ms  s;3",
    ]);
    expect((await decode(trace, "-f", "flow", "-c", "CCR")).stdout.match(/unanswered/g)).toHaveLength(1);
  });

  it("counts requests, results and latency by peer and command", async () => {
    const counted = new Trace();
    const slow = counted.request();
    counted.call().call({}, result(5030)).call({ to: T.PCRF, applicationId: T.GX }).request();
    slow.answer(result(2001), service(1, 4012));
    const { total, rows } = JSON.parse((await decode(counted, "--stats", "-f", "json")).stdout);
    expect(total).toMatchObject({ requests: 5, answers: 4, failed: 2, unanswered: 1 });
    expect(rows).toEqual([
      {
        client: "pgw.example.org (10.0.0.1)",
        server: "ocs.example.org (10.0.0.2)",
        application: "Gy/Ro",
        command: "CCR",
        ...{ requests: 4, answers: 3, failed: 2, unanswered: 1 },
        latencyMs: { min: 1, p50: expect.closeTo(1, 1), p95: 8, p99: 8, max: 8 },
        results: { "2001 DIAMETER_SUCCESS": 2, "5030 DIAMETER_USER_UNKNOWN": 1 },
        refusedServices: { "4012 DIAMETER_CREDIT_LIMIT_REACHED": 1 },
      },
      expect.objectContaining({ server: "pcrf.example.org (10.0.0.3)", application: "Gx", requests: 1, failed: 0 }),
    ]);
    expect((await decode(counted, "--stats")).stdout).toMatch(
      /ocs.example.org \(10.0.0.2\)\n +Gy\/Ro CCR +4 +3 +2 +1 +1.00 ms .* 8.00 ms\n +2 +2001 [^]*\nTotal +5 /,
    );
    expect(await decode(counted, "--stats", "-f", "hex")).toMatchObject({ status: 2, stdout: "" });
  });
});

describe("decode of a live capture", () => {
  const trace = new Trace();
  trace.request({ session: "lost", avps: [imsi("00101")] });
  trace.call({ session: "good" }).call({ session: "bad", avps: [imsi("00101")] }, result(4012));

  function live(...args: string[]) {
    const stdin = new PassThrough();
    const running = start(["decode", ...args], { stdin });
    stdin.write(trace.capture);
    return { ...running, stdin };
  }

  it.each(["-f flow", "-f flow --failed", "-f flow --subscriber 00101"])(
    "flows with %s, and reports a lost request in time",
    async (options) => {
      vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
      onTestFinished(() => void vi.useRealTimers());
      const { output, stdin, finished } = live(...options.split(" "));
      const pass = async (milliseconds: number) => {
        for (let passed = 0; passed < milliseconds; passed += 250) {
          while (vi.getTimerCount() === 0 || stdin.readableLength > 0) await new Promise(setImmediate);
          await vi.advanceTimersByTimeAsync(250);
        }
      };
      await pass(1500);
      expect(output.stdout).toContain("4012");
      expect(output.stdout).not.toContain("unanswered");
      expect(output.stdout.includes("lost")).toBe(!options.includes("--failed"));
      await pass(5000);
      expect(output.stdout).toContain("lost  (unanswered)");
      stdin.end();
      expect((await finished).stdout.match(/unanswered/g)).toHaveLength(1);
    },
  );

  it("prints its statistics at Ctrl-C", async () => {
    const { stdin, signal, finished } = live("--stats");
    await vi.waitUntil(() => stdin.readableLength === 0, 30_000);
    await new Promise(setImmediate);
    signal("SIGINT");
    expect(await finished).toMatchObject({ status: 0, stdout: expect.stringMatching(/Total +3 +2 +1 +1/) });
  });
});
