import { expect, it } from "vitest";
import { GY, imsi, startHost, step } from "../../application/agents/network.js";
import { diameter } from "../run.js";
import { serve } from "./start.js";

const HEAD = "originHost: ocs.example.org\nlisten: 0\n";
const CCR = { serviceContextId: "x@example.org" };

async function clientOf(rest: string) {
  const server = await serve(HEAD + rest);
  const client = await startHost("gw", { to: { originHost: "ocs.example.org", port: server.port } });
  return {
    server,
    client,
    ask: async (values = {}) => (await client.ask(GY, 272, step("s", 1, { ...CCR, ...values }))).toJSON(),
  };
}

it("an answer uses the request's values, and gives each rating group its own grant", async () => {
  const { ask } = await clientOf(`answers:
  - command: CCR
    answer:
      redirectHost: "aaa://\${request.subscriptionId.0.subscriptionIdData}.\${other}"
      multipleServicesCreditControl:
        forEach: multipleServicesCreditControl
        ratingGroup: \${each.ratingGroup}
        validityTime: \${request.ccRequestType}
        grantedServiceUnit: \${each.requestedServiceUnit}`);
  const units = { ccTotalOctets: "18446744073709551615" };
  const answer = await ask({
    ...imsi("00101"),
    multipleServicesCreditControl: [{ ratingGroup: 7, requestedServiceUnit: units }, { ratingGroup: 9 }],
  });
  expect([answer.redirectHost, answer.multipleServicesCreditControl]).toEqual([
    ["aaa://00101.${other}"],
    [
      { ratingGroup: 7, validityTime: 1, grantedServiceUnit: units },
      { ratingGroup: 9, validityTime: 1 },
    ],
  ]);
  const bare = await ask();
  expect([bare.resultCode, bare.redirectHost, bare.multipleServicesCreditControl]).toEqual([
    2001,
    undefined,
    undefined,
  ]);
});

it("a rule sends requests later, in the same session, and one that still waits does not hold up a stop", async () => {
  const { ask, client, server } = await clientOf(`answers:
  - command: CCR
    send:
      - { after: 20ms, command: RAR, request: { ratingGroup: "\${request.multipleServicesCreditControl.ratingGroup}" } }
      - { after: 1h, command: ASR }`);
  await ask({ multipleServicesCreditControl: { ratingGroup: 7 } });
  await server.waitFor(/RAR to gw.example.org: 2001/);
  expect(
    client.requests.map((request) => [request.code, request.sessionId, request.getValue(432), request.errors]),
  ).toEqual([[258, "s", 7, []]]);
  expect((await server.stop()).status).toBe(0);
});

it.each([
  ["node: { tolerate: { resultCode: MISSING_AVP, avp: Service-Context-Id } }", 2001],
  ["peers: { uri: gw.example.org, dial: no, tolerate: [{ resultCode: 5005, avp: 461 }] }", 2001],
  ["applications: { application: Gy, tolerate: 5005 }", 2001],
  ["node: { knownQuirks: no, tolerate: 5001 }", 5005],
])("%s", async (option, resultCode) => {
  const { ask } = await clientOf(`answers: { command: CCR }\n${option}`);
  expect(await ask({ serviceContextId: null })).toMatchObject({ resultCode });
});

it.each([
  ["answer:\n      userName: ${request.usrName}", /:6: no AVP is called "usrName".*"userName"/],
  ["answer:\n      userName: ${each.userName}", /:6: "each" has a value only/],
  [
    "answer:\n      multipleServicesCreditControl:\n        forEach: subscriptionId\n        ratingGrup: 1",
    /:8: .*"ratingGroup"/,
  ],
  ["send:\n      command: RAR\n      request:\n        reAuthRequestType: NEVER", /:8: .*has no value/],
])("a mistake in a rule is found before any request comes (%#)", async (rest, message) => {
  const stdin = `${HEAD}answers:\n  - command: CCR\n    ${rest}`;
  expect(await diameter(["serve", "-", "--check"], { stdin })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

it.each(["true", "{ algorithm: rate, reportTo: gw.example.org }"])("overloadControl: %s", async (value) => {
  const { ask } = await clientOf(`answers: { command: CCR }\nnode: { overloadControl: ${value} }`);
  expect(JSON.stringify(await ask({ ocSupportedFeatures: { ocFeatureVector: 5 } }))).toMatch(
    /oc-?Supported-?Features/i,
  );
});
