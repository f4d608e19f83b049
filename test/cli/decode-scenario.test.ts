import { describe, expect, it } from "vitest";
import { Avp, CreditControlRequest, Message, ReAuthRequest, UpdateLocationRequest } from "ts-diameter";
import { avp, join, message } from "./capture/build.js";
import * as T from "./decode-trace.js";
import { experimental, imsi, requestType, result, service, Trace } from "./decode-trace.js";
import { diameter } from "./run.js";
import { server, succeed } from "./server.js";

const IMSI = "001010000000001";

async function scenarioOf(stdin: Buffer, ...args: string[]) {
  const { stdout, stderr, status } = await diameter(["decode", "-f", "yaml", ...args], { stdin });
  expect([status, stderr]).toEqual([0, ""]);
  return stdout;
}

const send = (uri: string, stdin: string, ...args: string[]) =>
  diameter(["send", uri, "-", "-t", "60", ...args], { stdin });

/** Each AVP that is not about the session or the route, in hex. */
const contentOf = (request: Message) =>
  request.avps
    .filter(({ code }) => ![263, 264, 296, 283, 293, 278, 282].includes(code))
    .map((each) => each.asBytes().toString("hex"))
    .sort();

describe("decode --format yaml", () => {
  const route = {
    originHost: "pgw.example.org",
    originRealm: "example.org",
    destinationRealm: "old.example.net",
    destinationHost: "old",
  };

  it("writes values as people do, and send makes the same AVPs of them", async () => {
    const requests = [
      new CreditControlRequest({
        ...route,
        sessionId: "old;1",
        originStateId: 7,
        serviceContextId: "32251@3gpp.org",
        ccRequestType: 1,
        ccRequestNumber: 0,
        userName: "null",
        eventTimestamp: new Date("2030-01-01T12:00:00Z"),
        subscriptionId: [
          { subscriptionIdType: 1, subscriptionIdData: IMSI },
          { subscriptionIdType: 4, subscriptionIdData: "a: b # c\n- command: DPR\x1b[2J\u009b\u202e é" },
        ],
        userEquipmentInfo: { userEquipmentInfoType: 1, userEquipmentInfoValue: Buffer.from("0x12") },
        multipleServicesCreditControl: { requestedServiceUnit: {}, usedServiceUnit: { ccTotalOctets: 2n ** 64n - 1n } },
        additionalAvps: [
          Avp.new("Framed-IP-Address", { value: "192.0.2.1" }),
          Avp.fromBytes(avp(999001, "12").fill(0, 4, 5)),
        ],
      }),
      new UpdateLocationRequest({
        ...route,
        sessionId: "old;2",
        userName: IMSI,
        vendorSpecificApplicationId: { vendorId: 10415, authApplicationId: T.S6A },
        authSessionState: 1,
        ratType: 1004,
        ulrFlags: 34,
        visitedPlmnId: Buffer.from("00f110", "hex"),
      }),
    ].map((request) => Message.fromBytes(request.asBytes()));
    const scenario = await scenarioOf(join(...requests.map((request) => request.asBytes())));
    for (const line of [
      "command: ULR",
      "application: S6a",
      "ccRequestType: INITIAL_REQUEST",
      "visitedPlmnId: 001-01",
      "userName: ${imsi}",
    ]) {
      expect(scenario).toContain(`${line}\n`);
    }
    expect(scenario.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]|old/u);

    const peer = await server();
    expect(await send(peer.uri, scenario)).toMatchObject({ status: 0, stderr: "" });
    expect(peer.requests.map(contentOf)).toEqual(requests.map(contentOf));
    await send(peer.uri, scenario, "--var", "imsi=001019999999999", "--origin-host", "other.example.org");
    expect(peer.requests[3]!.getValue(1)).toBe("001019999999999");
  });

  const ccr = (type: number, number: number) => [
    avp(258, T.GY),
    avp(461, "x@example.org"),
    requestType(type),
    avp(415, number),
    imsi(IMSI),
  ];

  it("expects the captured results, awaits the server's requests, and keeps sessions apart", async () => {
    const trace = new Trace()
      .watchdog()
      .call({ session: "a", avps: ccr(1, 0) })
      .call({ session: "b", avps: ccr(1, 0) }, experimental(5030))
      .call({ session: "a", from: T.OCS, to: T.PGW, code: 258 }, result(2002))
      .call({ session: "a", avps: ccr(3, 1) }, result(2001), service(7, 4012));
    const scenario = await scenarioOf(trace.capture);
    let raa: Promise<Message> | undefined;
    const faithful = await server((app, request) => {
      const answer = succeed(app, request) as Message;
      const count = faithful.requests.length;
      if (count === 3)
        return Object.assign(answer, { multipleServicesCreditControl: [{ ratingGroup: 7, resultCode: 4012 }] });
      if (count === 1) return answer;
      const sessionId = faithful.requests[0]!.getValue(263) as string;
      raa = app.sendRequest(
        new ReAuthRequest({
          sessionId,
          destinationHost: "pgw.example.org",
          destinationRealm: "example.org",
          reAuthRequestType: 0,
        }),
      );
      answer.removeAvps(268);
      answer.appendAvp(Avp.fromBytes(experimental(5030)));
      return answer;
    });
    expect(await send(faithful.uri, scenario)).toMatchObject({ status: 0, stderr: "" });
    expect((await raa)?.result).toBe(2002);
    const [first, second, third] = faithful.requests.map((request) => request.getValue(263));
    expect([first === third, first === second, first === "a"]).toEqual([true, false, false]);

    const { status, stderr } = await send((await server()).uri, await scenarioOf(trace.capture, "-c", "CCR"));
    expect(status).toBe(1);
    expect(stderr).toMatch(/experimentalResult: expected .*5030[^]*multipleServicesCreditControl.*CREDIT_LIMIT/);
  });

  it("takes a request once, though it was relayed or sent again", async () => {
    const trace = new Trace();
    const call = { session: "a", id: 1, avps: ccr(1, 0) };
    trace.request(call).repeat();
    trace.call({ ...call, to: T.PCRF }, result(4012));
    trace.call({ ...call, to: T.PCRF, avps: ccr(2, 1) });
    const scenario = await scenarioOf(trace.capture);
    expect(scenario.match(/(?<=(?:ccRequestType|resultCode): )\w+/g)).toEqual([
      ...["INITIAL_REQUEST", "DIAMETER_CREDIT_LIMIT_REACHED", "UPDATE_REQUEST", "DIAMETER_SUCCESS"],
    ]);
  });

  it("keeps a command that it does not know, and a text that reads like a variable", async () => {
    const bytes = message([avp(263, "s"), avp(1, IMSI), avp(30, "${imsi}")], { code: 9999, applicationId: 77 });
    const peer = await server(succeed, {}, [77]);
    const { stdout } = await send(peer.uri, await scenarioOf(bytes), "-v", "-f", "hex");
    const sent = Message.fromBytes(Buffer.from(stdout.split("\n")[0]!, "hex"));
    expect([sent.code, sent.header.applicationId, sent.getValue(1), sent.getValue(30)]).toEqual([
      9999,
      77,
      IMSI,
      "${imsi}",
    ]);
  });

  it("says when there is nothing to send, or too much", async () => {
    const decode = (stdin: Buffer) => diameter(["decode", "-f", "yaml"], { stdin });
    expect(await decode(new Trace().watchdog().capture)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("no request"),
    });
    const { stdout, stderr } = await decode(join(message([]), message([avp(25, Buffer.alloc(2 ** 22))], { id: 2 })));
    expect([stdout.match(/command:/g)?.length, stderr]).toEqual([1, expect.stringContaining("ends before message 2")]);
  });
});
