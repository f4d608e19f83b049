import { constants as C, CreditControlSession, MultipleServicesCreditControl, ReAuthRequest } from "ts-diameter";
import { GxReAuthRequest } from "ts-diameter";
import { describe, expect, test } from "vitest";
import { answering, connectToScript, pass, scriptedPeer, settled } from "./support.js";

const [THRESHOLD, QHT, FINAL, EXHAUSTED, VALIDITY, OTHER_TYPE, CHANGE, FORCED] = [0, 1, 2, 3, 4, 5, 6, 7];
const values = { serviceContextId: "32251@3gpp.org" };

const granting = (...services) => answering({ multipleServicesCreditControl: services });
const octets = (ratingGroup, ccTotalOctets, more = {}) => ({
  ratingGroup,
  grantedServiceUnit: { ccTotalOctets },
  ...more,
});

/** Each service of a request: its rating group, octets, Reporting-Reason, and whether it asks for more. */
const reported = (request) =>
  request.multipleServicesCreditControl.map((service) => [
    service.ratingGroup,
    service.usedServiceUnit.reduce((sum, { ccTotalOctets = 0n }) => sum + Number(ccTotalOctets), 0),
    service.getValue(C.AVP_TGPP_3GPP_REPORTING_REASON, C.VENDOR_TGPP) ?? service.usedServiceUnit[0]?.reportingReason,
    service.requestedServiceUnit !== undefined,
  ]);

async function begin(steps, options = {}, id = 4) {
  const setup = await connectToScript(id);
  const { server } = setup;
  server.script(...steps);
  const session = new CreditControlSession(setup.app, { ...(id === 4 && { values }), ...options });
  const outcome = await settled(session.initial());
  const reAuth = async (fields = {}, Type = ReAuthRequest) => {
    const rar = new Type({
      sessionId: session.sessionId,
      destinationHost: "gw.example.org",
      reAuthRequestType: 0,
      ...fields,
    });
    return (await settled(server.sendRequest(rar))).resultCode;
  };
  return { ...setup, session, outcome, reAuth, updates: () => server.requests.slice(1).map(reported) };
}

describe("the outcome", () => {
  test.each([
    ["a grant", [octets(1, 5)], [true]],
    ["a refusal", [{ ratingGroup: 1, resultCode: 4012 }], [false]],
    ["a refusal with units", [octets(1, 5, { resultCode: 5031 })], [false]],
    ["a zero grant", [octets(1, 0)], [false]],
    ["a redirection at once", [{ ratingGroup: 1, finalUnitIndication: { finalUnitAction: 1 } }], [false]],
    ["final units", [octets(1, 5, { finalUnitIndication: { finalUnitAction: 0 } })], [true]],
    ["no credit control", [{ ratingGroup: 1, resultCode: 4011 }], [true]],
    ["one of two", [{ ratingGroup: 1, resultCode: 4010 }, octets(2, 5)], [false, true]],
  ])("of %s, for a session and for a debit", async (_, services, expected) => {
    const { app, session, outcome } = await begin([granting(...services), granting(...services)]);
    const debit = await settled(new CreditControlSession(app, { values }).event({ requestedAction: 0 }));
    for (const { isGranted, quotas } of [outcome, debit]) {
      expect([isGranted, quotas.map((each) => each.isGranted)]).toEqual([expected.includes(true), expected]);
    }
    expect(session.state).toBe("Open");
  });

  test("describes each quota, and the service goes on until the last is refused", async () => {
    const refuse = (ratingGroup) => granting({ ratingGroup, resultCode: 4012 });
    const first = octets(1, 5, { validityTime: 60, finalUnitIndication: { finalUnitAction: 2 } });
    const { session, outcome } = await begin([granting(first, octets(2, 5)), refuse(1), refuse(2)]);
    const [{ ratingGroup, resultCode, validityTime, grantedServiceUnit, finalUnitIndication }] = outcome.quotas;
    expect([
      ratingGroup,
      resultCode,
      validityTime,
      grantedServiceUnit.ccTotalOctets,
      finalUnitIndication.finalUnitAction,
    ]).toEqual([1, 2001, 60, 5n, 2]);
    expect([(await settled(session.update())).isGranted, (await settled(session.update())).isGranted]).toEqual([
      true,
      false,
    ]);
  });
});

describe("a counted quota", () => {
  test("is asked for, and reported at its threshold, its end and the session's end, each unit once", async () => {
    const steps = [granting(octets(1, 1000, { volumeQuotaThreshold: 200 })), "ignore", granting(octets(1, 50))];
    const { server, session, updates } = await begin(steps, { quotas: [1] });
    expect([reported(server.requests[0]), server.requests[0].multipleServicesIndicator]).toEqual([
      [[1, 0, undefined, true]],
      1,
    ]);
    session.addUsage(1, { ccInputOctets: 700, ccOutputOctets: 99n });
    await pass();
    expect([updates(), session.remaining(1)]).toEqual([[], { ccTotalOctets: 201n }]);
    session.addUsage(1, { ccTotalOctets: 1 });
    await pass();
    expect([session.addUsage(1, { ccTotalOctets: 150 }), session.addUsage(1, { ccTotalOctets: 50 })]).toEqual([
      true,
      false,
    ]);
    await settled(server.answer(server.requests[1], granting(octets(1, 300))));
    expect(session.remaining(1)).toEqual({ ccTotalOctets: 100n });
    session.addUsage(1, { ccTotalOctets: 120 });
    await pass();
    session.addUsage(1, { ccTotalOctets: 7 });
    await settled(session.terminate());
    expect(updates()).toEqual([[[1, 800, THRESHOLD, true]], [[1, 320, EXHAUSTED, true]], [[1, 7, FINAL, false]]]);
    expect(session.takeOwed()).toEqual([]);
  });

  test("of time and volume gives the type that did not trigger its own Used-Service-Unit", async () => {
    const grant = { ratingGroup: 1, grantedServiceUnit: { ccTime: 60, ccTotalOctets: 1000 }, timeQuotaThreshold: 10 };
    const { server, session } = await begin([granting(grant)], { quotas: [1] });
    session.addUsage(1, { ccTime: 50, ccTotalOctets: 3 });
    await pass();
    const used = server.requests[1].multipleServicesCreditControl[0].usedServiceUnit;
    expect(used.map((each) => [each.ccTime, each.ccTotalOctets, each.reportingReason])).toEqual([
      [50, undefined, THRESHOLD],
      [undefined, 3n, OTHER_TYPE],
    ]);
  });

  test("is reported at its Validity-Time, given back after its Quota-Holding-Time, and asked for at new usage", async () => {
    const steps = [
      granting(octets(1, 100, { validityTime: 15, quotaHoldingTime: 10 })),
      granting(octets(1, 100)),
      granting({ ratingGroup: 1, validityTime: 5 }),
    ];
    const { session, updates } = await begin(steps, { quotas: [1] });
    await pass(9);
    session.addUsage(1, { ccTotalOctets: 4 });
    await pass(15);
    expect(updates()).toEqual([[[1, 4, VALIDITY, true]]]);
    await pass(100);
    expect(session.addUsage(1, { ccTotalOctets: 2 })).toBe(false);
    await pass(100);
    expect(updates().slice(1)).toEqual([[[1, 0, QHT, false]], [[1, 2, EXHAUSTED, true]]]);
  });

  test.each([
    [0, FINAL],
    [1, EXHAUSTED],
    [9, FINAL],
  ])(
    "with Final-Unit-Action %i ignores its threshold, says when it is used up, and asks again only at a RAR",
    async (finalUnitAction, reason) => {
      const final = granting(octets(1, 100, { volumeQuotaThreshold: 50, finalUnitIndication: { finalUnitAction } }));
      const { session, updates, reAuth } = await begin([final, 2001, granting(octets(1, 100))], { quotas: [1] });
      const actions = [];
      session.on("finalUnits", ({ finalUnitIndication }) => actions.push(finalUnitIndication.finalUnitAction));
      for (const ccTotalOctets of [60, 40, 5]) {
        session.addUsage(1, { ccTotalOctets });
        await pass();
      }
      expect([actions, await reAuth(), session.addUsage(1, {})]).toEqual([[finalUnitAction], 2002, true]);
      expect(updates()).toEqual([[[1, 100, reason, false]], [[1, 5, FORCED, true]]]);
    },
  );

  test("of the session itself ends the session with its final units", async () => {
    const final = answering({ grantedServiceUnit: { ccTime: 30 }, finalUnitIndication: { finalUnitAction: 0 } });
    const { server, session } = await begin([final], { quotas: [{}] });
    session.addUsage({}, { ccTime: 30 });
    await pass();
    const [initial, last] = server.requests;
    expect([
      initial.requestedServiceUnit !== undefined,
      last.ccRequestType,
      last.usedServiceUnit[0].ccTime,
      session.isClosed,
    ]).toEqual([true, 3, 30, true]);
  });

  test("joins the user's own group without changing it, and ends alone with endUsage", async () => {
    const { server, session, updates, reAuth } = await begin(
      [granting(octets(1, 100), octets(2, 100)), granting(octets(1, 100))],
      { quotas: [1, 2] },
    );
    const own = new MultipleServicesCreditControl({ ratingGroup: 1, requestedServiceUnit: { ccTotalOctets: 9 } });
    session.addUsage(1, { ccTotalOctets: 1 });
    session.addUsage(2, { ccTotalOctets: 2 });
    await settled(session.update({ multipleServicesCreditControl: own }));
    session.endUsage(2);
    await pass();
    await reAuth();
    expect(updates()).toEqual([[[1, 1, CHANGE, true]], [[2, 2, FINAL, false]], [[1, 0, FORCED, true]]]);
    expect([
      own.usedServiceUnit,
      server.requests[1].multipleServicesCreditControl[0].requestedServiceUnit.ccTotalOctets,
    ]).toEqual([[], 9n]);
  });

  test.each([
    [1, { serviceIdentifier: 7 }],
    [1, { ratingGroup: undefined }],
    [{ ratingGroup: 1, serviceIdentifier: 7 }, {}],
  ])("%j gets its grant from a server that names it differently: %j", async (quota, naming) => {
    const { session } = await begin([granting(octets(1, 100, naming))], { quotas: [quota] });
    expect(session.remaining(quota)).toEqual({ ccTotalOctets: 100n });
  });

  test("is reported in two parts after a tariff change", async () => {
    const grant = (_, answer) =>
      answer.addMultipleServicesCreditControl({
        ratingGroup: 1,
        grantedServiceUnit: { ccTotalOctets: 100, tariffTimeChange: new Date(Date.now() + 10_000) },
      });
    const { server, session } = await begin([grant], { quotas: [1] });
    session.addUsage(1, { ccTotalOctets: 30 });
    await pass(11);
    session.addUsage(1, { ccTotalOctets: 12 });
    await settled(session.terminate());
    const used = server.requests[1].multipleServicesCreditControl[0].usedServiceUnit;
    expect(used.map((each) => [each.tariffChangeUsage, each.ccTotalOctets])).toEqual([
      [0, 30n],
      [1, 12n],
    ]);
  });

  test("loses nothing to a caller's mistake, a failing report or a server that fails", async () => {
    const report = () => Promise.reject(new Error("no location"));
    const { server, session, errors } = await begin([granting(octets(1, 10)), "ignore"], { quotas: [1], report });
    for (const usage of [{ ccTime: 0.5 }, { ccTime: -1 }, { ccTime: 2 ** 32 }, { octets: 1 }]) {
      expect(() => session.addUsage(1, usage)).toThrow(Object.keys(usage)[0]);
    }
    session.addUsage(1, { ccTotalOctets: 4 });
    await expect(session.update({ originStateId: -1 })).rejects.toThrow("originStateId");
    session.addUsage(1, { ccTotalOctets: 6 });
    await pass();
    session.addUsage(1, { ccTotalOctets: 3 });
    expect(() => session.takeOwed()).toThrow("is open");
    await pass(11);
    const owed = session.takeOwed();
    expect(
      owed.map((each) => [
        each.ccRequestType,
        each.ccRequestNumber,
        each.header.isRetransmit,
        each.sessionId,
        reported(each)[0][1],
      ]),
    ).toEqual([
      [2, 1, true, session.sessionId, 10],
      [3, 2, true, session.sessionId, 3],
    ]);
    expect([owed[0].header.endToEndIdentifier, session.takeOwed(), errors]).toEqual([
      server.requests[1].header.endToEndIdentifier,
      [],
      ["no location"],
    ]);
  });
});

describe("a RAR", () => {
  const pooled = { gSUPoolReference: { gSUPoolIdentifier: 5, ccUnitType: 2, unitValue: { valueDigits: 1 } } };

  test.each([
    [{ ratingGroup: 1 }, 2001, []],
    [{ ratingGroup: 2 }, 2002, [2]],
    [{ gSUPoolIdentifier: 5 }, 2002, [3]],
    [{}, 2002, [2, 3]],
  ])("for %j during an update of group 1 gets %i, and an update of %j", async (scope, result, groups) => {
    const all = granting(octets(1, 10), octets(2, 10), octets(3, 10, pooled));
    const { server, session, reAuth, updates } = await begin([all, "ignore"], { quotas: [1, 2, 3] });
    session.addUsage(1, { ccTotalOctets: 10 });
    await pass();
    expect(await reAuth(scope)).toBe(result);
    await settled(server.answer(server.requests[1], granting(octets(1, 10))));
    expect(updates().slice(1).flat()).toEqual(groups.map((group) => [group, 0, FORCED, true]));
  });

  test("for a group that is not counted brings one update however often it comes", async () => {
    const report = ({ ratingGroup }) => ({ multipleServicesCreditControl: { ratingGroup } });
    const { server, session, reAuth, updates } = await begin([granting(octets(1, 10), octets(2, 10)), "ignore"], {
      report,
    });
    void session.update({ multipleServicesCreditControl: { ratingGroup: 1 } });
    expect(await Promise.all([2, 2, 2].map((ratingGroup) => reAuth({ ratingGroup })))).toEqual([2002, 2002, 2002]);
    await settled(server.answer(server.requests[1]));
    expect(updates().map(([[group]]) => group)).toEqual([1, 2]);
  });

  test("right behind the answer to an update brings another", async () => {
    const { server, session, reAuth, link } = await begin([2001, "ignore"]);
    void session.update();
    await pass();
    link.stall();
    await server.answer(server.requests[1]);
    const result = reAuth();
    link.release();
    expect([await result, server.requests.length]).toEqual([2002, 3]);
  });
});

describe("on Gx", () => {
  const refusing = (experimentalResultCode) =>
    answering({ resultCode: undefined, experimentalResult: { vendorId: 10415, experimentalResultCode } });

  test.each([4144, 5141, 5149])("%i refuses a modification, and the session stays", async (code) => {
    const { session } = await begin([2001, refusing(code), 5002], {}, C.APP_3GPP_GX);
    expect([(await settled(session.update())).isGranted, session.state]).toEqual([false, "Open"]);
    await settled(session.update());
    expect(session.isClosed).toBe(true);
  });

  test.each(["RAR", "CCA"])("Session-Release-Cause in a %s terminates the session", async (kind) => {
    const { server, session, reAuth } = await begin([2001, answering({ sessionReleaseCause: 0 })], {}, C.APP_3GPP_GX);
    const result =
      kind === "RAR"
        ? await reAuth({ sessionReleaseCause: 0 }, GxReAuthRequest)
        : (await settled(session.update())).isGranted;
    const { ccRequestType, terminationCause } = server.requests.at(-1);
    expect([result, ccRequestType, terminationCause, session.isClosed]).toEqual([kind === "RAR" && 2001, 3, 4, true]);
  });
});

test("a server's Direct-Debiting-Failure-Handling holds for later events of its realm", async () => {
  const { app, server } = await begin([answering({ directDebitingFailureHandling: 1 })]);
  server.script(5012);
  const debit = (options) =>
    settled(new CreditControlSession(app, { values, ...options }).event({ requestedAction: 0 }));
  expect((await debit()).isGranted).toBe(true);
  const { owed } = await debit({ destinationRealm: "elsewhere.example.net" });
  expect([owed.header.isRetransmit, owed.header.endToEndIdentifier > 0]).toEqual([true, true]);
});

test("without Destination-Host a session still keeps to its server", async () => {
  const { node, server, session } = await begin([], { sendDestinationHost: false });
  const other = scriptedPeer(4, { originHost: "other.example.org" });
  await settled(other.connect(node));
  await settled(session.update());
  await settled(server.stop());
  expect((await settled(session.update())).error.name).toBe("NotRoutable");
  expect([server.requests.map((each) => each.destinationHost), other.requests]).toEqual([[undefined, undefined], []]);
});
