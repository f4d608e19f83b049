// Debian's Kamailio as the IMS core, driven by SIP, against a node whose checks are all at their defaults.
import * as D from "ts-diameter";
import { describe, expect, it, onTestFinished } from "vitest";
import { Inbox } from "../support/nodes.js";
import { Kamailio, KAMAILIO_HOST } from "./support/kamailio.js";
import { forThisTest, PATIENT } from "./support/nodes.js";
import { DOMAIN, SipPhone } from "./support/sip-phone.js";

const C = D.constants;

/** `respond` gives the values of each answer, besides its 2001. */
async function serveKamailio(role: "Ro" | "Cx" | "Rx", applicationId: number, respond: (request) => object) {
  const node = new D.Node("localhost", DOMAIN, { ipAddresses: ["127.0.0.1"], tcpPort: 0 });
  onTestFinished(() => node.stop({ force: true }));
  const requests = new Inbox<D.Message>();
  const app = new D.SimpleThreadingApplication(applicationId, {
    requestHandler(app, request) {
      requests.push(request);
      return Object.assign(app.generateAnswer(request, { resultCode: 2001 }), respond(request));
    },
  });
  node.addPeer(`aaa://${KAMAILIO_HOST}`);
  node.addApplication(app);
  const refusals: string[] = [];
  node.observe({ answerSent: (answer) => void (answer.errorMessage && refusals.push(answer.errorMessage)) });
  node.on("connectionRefused", ({ message }) => refusals.push(message));
  node.on("handlerError", ({ message }) => refusals.push(message));
  onTestFinished(() => expect(refusals).toEqual([]));
  await node.start();
  const kamailio = forThisTest(await Kamailio.start(role, node.tcpPort));
  await kamailio.until("connect", () => app.isReady || refusals.length > 0);
  // It has read the CEA once it answers a DWR.
  await node.ping(await node.waitForConnection(undefined, { timeout: 0 }), PATIENT);
  const [alice, bob] = await Promise.all(["alice", "bob"].map((user) => SipPhone.start(user, kamailio.sipPort)));
  return { app, kamailio, requests, alice, bob };
}

describe("Kamailio", () => {
  it("has a whole call charged on Ro", async () => {
    const { requests, alice, bob } = await serveKamailio("Ro", C.APP_DIAMETER_CREDIT_CONTROL_APPLICATION, (ccr) => ({
      ccRequestType: ccr.ccRequestType,
      ccRequestNumber: ccr.ccRequestNumber,
      // It asks again 5 s before a grant runs out.
      multipleServicesCreditControl: [
        { grantedServiceUnit: { ccTime: ccr.ccRequestType === 1 ? 7 : 600 }, validityTime: 600, resultCode: 2001 },
      ],
    }));
    const hangUp = await alice.call(bob);
    const [initial, update] = await requests.take(2);
    await hangUp();
    const ccrs = [initial, update, await requests.next()];
    expect(ccrs.map(({ ccRequestType }) => ccRequestType)).toEqual([1, 2, 3]);
    expect(new Set(ccrs.map(({ sessionId }) => sessionId)).size).toBe(1);
    expect(initial.subscriptionId[0].subscriptionIdData).toBe(alice.identity);
    expect(initial.multipleServicesCreditControl[0].requestedServiceUnit.ccTime).toBe(30);
    expect(update.multipleServicesCreditControl[0].usedServiceUnit[0].ccTime).toBeGreaterThan(0);
  });

  it("gets its UAR, LIR and MAR answered on Cx", async () => {
    const [challenge, key] = [Buffer.alloc(32, 7), Buffer.alloc(16, 1)];
    const identityIn = (request) => request.getValue(C.AVP_TGPP_PUBLIC_IDENTITY, C.VENDOR_TGPP);
    const vector = {
      sipItemNumber: 1,
      sipAuthenticationScheme: "Digest-AKAv1-MD5",
      sipAuthenticate: challenge,
      sipAuthorization: Buffer.alloc(8, 2),
      confidentialityKey: key,
      integrityKey: key,
    };
    const { requests, alice, bob } = await serveKamailio("Cx", C.APP_3GPP_CX, (request) =>
      request.code === 303
        ? {
            userName: request.userName,
            publicIdentity: identityIn(request),
            sipNumberAuthItems: 1,
            sipAuthDataItem: [vector],
          }
        : { serverName: "sip:chosen.example.org" },
    );
    const registration = [
      `Authorization: Digest username="alice@${DOMAIN}", realm="${DOMAIN}", nonce="", uri="sip:${DOMAIN}", response=""`,
      `P-Visited-Network-ID: ${DOMAIN}`,
      "Expires: 600",
    ];
    const register = (...more: string[]) =>
      alice.ask("REGISTER", `sip:${DOMAIN}`, alice.identity, [...registration, ...more]);

    expect(await register()).toMatch(/^SIP\/2.0 302[^]*X-Next-Hop: sip:chosen.example.org/);
    expect(await bob.ask("MESSAGE", alice.identity, alice.identity)).toMatch(
      /^SIP\/2.0 302[^]*X-Next-Hop: sip:chosen.example.org/,
    );
    const challenged = await register("X-Serving: yes");
    expect(challenged).toMatch(/^SIP\/2.0 401/);
    expect(challenged).toContain(`nonce="${challenge.toString("base64")}"`);
    expect(requests.all.map((request) => [request.code, identityIn(request)])).toEqual(
      [300, 302, 303].map((code) => [code, alice.identity]),
    );
  });

  it("gets its AAR and STR answered on Rx, and answers an ASR by ending the call", async () => {
    const { app, kamailio, requests, alice, bob } = await serveKamailio("Rx", C.APP_3GPP_RX, () => ({}));
    const hangUp = await alice.call(bob);
    const first = await requests.next();
    expect(first.code).toBe(C.CMD_AA);
    expect(first.mediaComponentDescription[0].mediaSubComponent[0].flowDescription.join()).toContain("40000");
    await kamailio.waitFor(/AAA gave 1/);
    await hangUp();
    expect(await requests.next()).toMatchObject({ code: C.CMD_SESSION_TERMINATION, sessionId: first.sessionId });

    await alice.call(bob);
    const { sessionId } = await requests.next();
    await kamailio.waitFor(/AAA gave 1/, 2);
    const asr = new D.AbortSessionRequest({
      sessionId,
      destinationHost: KAMAILIO_HOST,
      authApplicationId: C.APP_3GPP_RX,
    });
    asr.setValue(C.AVP_TGPP_ABORT_CAUSE, C.VENDOR_TGPP, 0);
    expect((await app.sendRequest(asr, PATIENT)).resultCode).toBe(2001);
    expect(await requests.next()).toMatchObject({ code: C.CMD_SESSION_TERMINATION, sessionId });
    await Promise.all([alice.next(/^BYE/), bob.next(/^BYE/)]);
  });
});
