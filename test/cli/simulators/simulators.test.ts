import { readFileSync } from "node:fs";
import { CancelLocationRequest, constants as C, UpdateLocationRequest } from "ts-diameter";
import { describe, expect, it } from "vitest";
import { ccr, connectClient, Inbox } from "../../support/nodes.js";
import { diameter, folder } from "../run.js";
import { serve } from "../serve/start.js";

const read = (file) => readFileSync(`examples/scenarios/${file}`, "utf8");
const CONFIG = read("core.yaml").replace("listen: 3868", "listen: 0");
const start = (csv = read("core-subscribers.csv"), more = "") => serve(CONFIG + more, { "core-subscribers.csv": csv });
const connect = ({ port }, options = {}) => connectClient({ originHost: "core.example.org", port }, options);

it("the example scenarios pass against the ready servers", async () => {
  const { uri } = await start();
  for (const name of ["gy", "gx-rx", "s6a"]) {
    const { stdout, stderr, status } = await diameter(["send", uri, `examples/scenarios/${name}.yaml`, "-t", "30"]);
    expect(status, stdout + stderr).toBe(0);
  }
});

describe("the OCS", () => {
  const CSV = "imsi;msisdn;balance;events\n001010000000001;+15550100;25 MB;2\n";
  const subscriptionId = { subscriptionIdType: 0, subscriptionIdData: "15550100" };
  const quota =
    (app) =>
    async (sessionId, ccRequestType, used = 0n) => {
      const service = { ratingGroup: 7, requestedServiceUnit: {}, usedServiceUnit: { ccTotalOctets: used } };
      const cca = await app.sendRequest(
        ccr({ sessionId, ccRequestType, subscriptionId, multipleServicesCreditControl: service }),
      );
      const [{ resultCode = cca.result, grantedServiceUnit, finalUnitIndication } = {}] =
        cca.multipleServicesCreditControl;
      return `${resultCode} ${grantedServiceUnit?.ccTotalOctets ?? "-"}${finalUnitIndication ? " final" : ""}`;
    };

  it("reserves for each session, ends with final units, and is topped up by a reload", async () => {
    const server = await start(CSV);
    const ask = quota((await connect(server)).app);
    expect([await ask("a", 1), await ask("b", 1), await ask("c", 1), await ask("d", 1)]).toEqual([
      "2001 10000000",
      "2001 10000000",
      "2001 5000000 final",
      "4012 -",
    ]);
    expect([await ask("a", 3, 4_000_000n), await ask("d", 2), await ask("a", 2)]).toEqual([
      "2001 -",
      "2001 6000000 final",
      "5002 -",
    ]);
    await server.reload(CONFIG);
    expect(await ask("d", 2, 6_000_000n)).toBe("4012 -");
    await server.reload(CONFIG, { "core-subscribers.csv": CSV.replace("25 MB", "1GB") });
    expect(await ask("d", 2)).toBe("2001 10000000");
  });

  it("debits and refunds events, knows no stranger, and gives way to a canned answer", async () => {
    const canned =
      "answers: [{ command: CCR, application: Gy, when: { userName: barred }, answer: { resultCode: 4010 } }]\n";
    const { app } = await connect(await start(CSV, canned));
    const event = async (requestedAction, values = {}) =>
      (await app.sendRequest(ccr({ ccRequestType: 4, requestedAction, subscriptionId, ...values }))).result;
    expect([await event(0), await event(0), await event(0), await event(1), await event(0)]).toEqual([
      2001, 2001, 4012, 2001, 2001,
    ]);
    expect([await event(0, { subscriptionId: [] }), await event(0, { userName: "barred" })]).toEqual([5030, 4010]);
  });
});

it("the HSS cancels a subscriber at the MME that it has left", async () => {
  const server = await start();
  const cancelled = new Inbox();
  for (const name of ["mme1", "mme2"]) {
    const { app } = await connect(server, { name, id: C.APP_3GPP_S6A_S6D });
    app.handle(CancelLocationRequest, ({ destinationHost }) => (cancelled.push(destinationHost), {}));
    const values = { userName: "001010000000003", ratType: 1004, ulrFlags: 34, visitedPlmnId: "00101" };
    const { subscriptionData } = await app.sendRequest(new UpdateLocationRequest(values));
    expect(subscriptionData.apnConfigurationProfile.apnConfiguration[0].serviceSelection).toBe("ims");
  }
  expect(await cancelled.next()).toBe("mme1.example.org");
});

it.each([
  ["name\nx", /needs a column imsi or msisdn/],
  ["imsi\n1010000000001", /csv:2: imsi: .*leading zeros/],
  ["imsi,k,opc\n001010000000001,secret,00", /csv:2: k: expected 32 hex digits$/m],
  ["msisdn,octets\n1,1.5GB", /octets: expected a whole number/],
  ["msisdn\n1\n1", /csv:3: msisdn 1 is in an earlier row/],
])("the subscribers %j are refused", async (csv, problem) => {
  const path = folder({ "core.yaml": CONFIG, "core-subscribers.csv": csv });
  expect((await diameter(["serve", path("core.yaml"), "--check"])).stderr).toMatch(problem);
});
