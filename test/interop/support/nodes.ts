import { once } from "node:events";
import { SimpleThreadingApplication } from "ts-diameter/application";
import * as C from "ts-diameter/constants";
import type { Message } from "ts-diameter/message";
import { CreditControlRequest, UpdateLocationRequest } from "ts-diameter/message/commands";
import { Node, type NodeOptions, type PeerOptions } from "ts-diameter/node";
import { onTestFailed, onTestFinished } from "vitest";
import type { Daemon } from "./daemon.js";
import { FreeDiameterPeer, type FreeDiameterOptions } from "./freediameter.js";
import { type OtpOptions, OtpPeer } from "./otp.js";

export const GY = "rfc8506";
export const S6A = "ts29272_s6a";
export const IMSI = "001010123456789";
export const USED = 700_000_000_000;
export const PLMN = Buffer.from("00f110", "hex");

/** Long enough for a busy or emulated machine. */
export const PATIENT = { timeout: 90 };

/** Grants each rating group twice what it used, and gives a subscriber its IMSI as MSISDN, as the OTP peer does. */
function answer(app: SimpleThreadingApplication, request: Message) {
  const success = { resultCode: C.E_RESULT_CODE_DIAMETER_SUCCESS };
  if (request instanceof UpdateLocationRequest) {
    const ambr = { maxRequestedBandwidthUl: 50_000_000, maxRequestedBandwidthDl: 100_000_000 };
    const subscriptionData = { msisdn: Buffer.from(request.userName!), ambr };
    return Object.assign(app.generateAnswer(request, success), { ulaFlags: 1, subscriptionData });
  }
  if (!(request instanceof CreditControlRequest)) return app.generateAnswer(request, success);
  const cca = app.generateAnswer(request, success);
  cca.ccRequestType = request.ccRequestType;
  cca.ccRequestNumber = request.ccRequestNumber;
  for (const { ratingGroup, usedServiceUnit } of request.multipleServicesCreditControl) {
    const ccTotalOctets = 2n * usedServiceUnit[0]!.ccTotalOctets!;
    cca.addMultipleServicesCreditControl({ ratingGroup, grantedServiceUnit: { ccTotalOctets } });
  }
  return cca;
}

/** One of our nodes on loopback, with Gy and S6a as client and server. It runs until the test ends. */
export class TestNode {
  /** The bytes of all that any test node has sent. */
  static readonly sent: Buffer[] = [];

  readonly node: Node;
  readonly gy: SimpleThreadingApplication;
  readonly s6a: SimpleThreadingApplication;
  /** The requests that reached its handler. */
  readonly requests: Message[] = [];

  constructor(host: string, options: NodeOptions = {}) {
    const { timeout } = PATIENT;
    this.node = new Node(host, host.replace(/^[^.]+\./, ""), {
      ipAddresses: ["127.0.0.1"],
      acceptPeer: () => true,
      connectTimeout: timeout,
      ceaTimeout: timeout,
      cerTimeout: timeout,
      dwaTimeout: timeout,
      dpaTimeout: timeout,
      messageHook: (direction, bytes) => void (direction === "out" && TestNode.sent.push(Buffer.from(bytes))),
      ...options,
    });
    const requestHandler = (app: SimpleThreadingApplication, request: Message) => {
      this.requests.push(request);
      return answer(app, request);
    };
    const settings = { requestHandler, requestOptions: PATIENT };
    this.gy = new SimpleThreadingApplication(C.APP_DIAMETER_CREDIT_CONTROL_APPLICATION, settings);
    this.s6a = new SimpleThreadingApplication(C.APP_3GPP_S6A_S6D, settings);
    this.node.addApplication(this.gy);
    this.node.addApplication(this.s6a);
    const losses: string[] = [];
    this.node.on("peerDown", (peer, reason, error) => losses.push(`${host} lost ${peer.nodeName}: ${reason} ${error}`));
    onTestFailed(() => console.error(losses.join("\n")));
    onTestFinished(() => this.node.stop({ force: true }));
  }

  static async start(host: string, options: NodeOptions = {}) {
    const started = new TestNode(host, options);
    await started.node.start();
    return started;
  }

  /** Adds a peer on 127.0.0.1, and connects to it. */
  dial(uri: string, options: PeerOptions = {}) {
    return this.node.connectPeer(
      this.node.addPeer(uri, undefined, { ipAddresses: ["127.0.0.1"], ...options }),
      PATIENT,
    );
  }

  /** The `DISCONNECT_REASON_` of the next peer to go down. */
  async nextDown() {
    return (await once(this.node, "peerDown"))[1] as number;
  }

  ccr(ccRequestNumber = 1, used = BigInt(USED)) {
    return new CreditControlRequest({
      sessionId: this.node.sessionGenerator.nextId(),
      destinationRealm: "example.org",
      serviceContextId: "32251@3gpp.org",
      ccRequestType: C.E_CC_REQUEST_TYPE_UPDATE_REQUEST,
      ccRequestNumber,
      multipleServicesCreditControl: [{ ratingGroup: 10, usedServiceUnit: [{ ccTotalOctets: used }] }],
    });
  }

  ulr() {
    return new UpdateLocationRequest({
      sessionId: this.node.sessionGenerator.nextId(),
      destinationRealm: "example.org",
      userName: IMSI,
      ratType: C.E_RAT_TYPE_EUTRAN,
      ulrFlags: 0x22,
      visitedPlmnId: PLMN,
    });
  }

  /** Sends CCRs that each earn another grant, `window` at a time. Returns the numbers of those answered wrongly. */
  async pipeline(count: number, window = count) {
    const wrong: number[] = [];
    let next = 0;
    const sendInTurn = async () => {
      for (let number; (number = next++) < count;) {
        const cca = await this.gy.sendRequest(this.ccr(number, BigInt(number)));
        const grant = cca.multipleServicesCreditControl[0]?.grantedServiceUnit?.ccTotalOctets;
        if (grant !== BigInt(2 * number)) wrong.push(number);
      }
    };
    await Promise.all(Array.from({ length: window }, sendInTurn));
    return wrong;
  }
}

/** `TestNode`'s requests, for OTP to send. */
export const OTP_CCR = {
  "Session-Id": "otp.example.org;1;1",
  "Destination-Realm": "example.org",
  "Auth-Application-Id": 4,
  "Service-Context-Id": "32251@3gpp.org",
  "CC-Request-Type": 2,
  "CC-Request-Number": 1,
  "Multiple-Services-Credit-Control": [{ "Rating-Group": [10], "Used-Service-Unit": [{ "CC-Total-Octets": [USED] }] }],
};
export const OTP_ULR = {
  "Session-Id": "otp.example.org;1;2",
  "Destination-Realm": "example.org",
  "Auth-Session-State": 1,
  "User-Name": IMSI,
  "RAT-Type": 1004,
  "ULR-Flags": 0x22,
  "Visited-PLMN-Id": PLMN,
};

/** Stops a peer when the test ends, and shows what it last said if the test failed. */
export function forThisTest<Peer extends Daemon>(peer: Peer) {
  onTestFinished(() => peer.stop());
  onTestFailed(() =>
    console.error(
      peer.lines
        .slice(-30)
        .map((line) => line.slice(0, 300))
        .join("\n"),
    ),
  );
  return peer;
}

export const startOtp = async (options?: OtpOptions) => forThisTest(await OtpPeer.start(options));
export const startFreeDiameter = async (options?: FreeDiameterOptions) =>
  forThisTest(await FreeDiameterPeer.start(options));
