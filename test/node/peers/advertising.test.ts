import * as D from "ts-diameter";
import { describe, expect, it } from "vitest";
import { GY, LOOPBACK, makeNode, startServer } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";

const GX = D.constants.APP_3GPP_GX;
const S6A = D.constants.APP_3GPP_S6A_S6D;

describe("an application that is limited to some peers", () => {
  async function ceaFor(name: string, authApplicationId: number[]) {
    const node = makeNode("mixed", { ipAddresses: LOOPBACK, tcpPort: 0, acceptPeer: () => true });
    node.addApplication(new D.Application(GX), [node.addPeer("aaa://dra", { isDefault: true })]);
    node.addApplication(new D.Application(GY), [node.addPeer("aaa://pgw")]);
    node.addApplication(new D.Application(S6A));
    node.addRoute({ applicationId: GY, peers: [node.addPeer("aaa://routed")] });
    await node.start();
    const raw = await RawPeer.connect({ port: node.tcpPort }, { originHost: name });
    return raw.ask(raw.cer({ authApplicationId }));
  }

  it.each([
    ["dra", [GX, S6A]],
    ["pgw", [GY, S6A]],
    ["routed", [GY, S6A]],
    ["stranger", [S6A]],
  ])("is in the CEA for %s only if it is for that peer", async (name, ids) => {
    const cea = await ceaFor(name, [D.constants.APP_RELAY]);
    expect(cea.authApplicationId).toEqual(ids);
    expect(cea.vendorSpecificApplicationId.every((each) => ids.includes(each.authApplicationId))).toBe(true);
  });

  it("is not in common with the others", async () => {
    expect(await ceaFor("pgw", [GX])).toMatchObject({ resultCode: 5010, authApplicationId: [GY, S6A] });
  });

  it.each([
    ["that has its own", {}, true, [GX]],
    ["that takes what has nowhere else to go", { isDefault: true }, false, [GY, GX]],
    ["that only a redirect can lead to", {}, false, [GY, GX]],
  ])("is in the CER for a peer %s as needed", async (_, options, isNamed, ids) => {
    const listener = await RawPeer.listen();
    const node = makeNode("mixed");
    const uri = `aaa://raw.example.org:${listener.port}`;
    const peer = node.addPeer(uri, { ipAddresses: LOOPBACK, isPersistent: true, ...options });
    const other = node.addPeer("aaa://other");
    node.addApplication(new D.Application(GY), [other]);
    node.addApplication(new D.Application(GX), [isNamed ? peer : other]);
    await node.start();
    expect((await (await listener.accept()).next()).authApplicationId).toEqual(ids);
  });
});

it.each([
  [10_415, GY, [[10_415, GY]]],
  [10_415, GX, []],
  [193, GY, []],
])(
  "a CER that lists vendor %i with application %i gets that form back as %j",
  async (vendorId, authApplicationId, ids) => {
    const raw = await RawPeer.open(await startServer(), {
      cer: { vendorSpecificApplicationId: [{ vendorId, authApplicationId }] },
    });
    const [cea] = raw.received.all;
    expect(cea.vendorSpecificApplicationId.map((each) => [each.getValue(266), each.authApplicationId])).toEqual(ids);
  },
);

describe("a Session-Id in a request of the base protocol", () => {
  const withSession = (request) => (request.setValue(263, 0, "raw;1"), request);
  const firstAvp = (answer) => [
    answer.resultCode,
    answer.avps[0].code,
    answer
      .findAvps([263, 0])
      .map(({ value }) => value)
      .join(),
  ];

  it("comes first in the CEA, DWA and DPA", async () => {
    const raw = await RawPeer.connect(await startServer());
    for (const request of [raw.cer(), raw.dwr(), raw.dpr()]) {
      expect(firstAvp(await raw.ask(withSession(request)))).toEqual([2001, 263, "raw;1"]);
    }
  });

  it("comes first in a CEA that refuses", async () => {
    const raw = await RawPeer.connect(await startServer());
    expect(firstAvp(await raw.ask(withSession(raw.cer({ authApplicationId: [9] }))))).toEqual([5010, 263, "raw;1"]);
  });
});
