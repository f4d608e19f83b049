import { EmptyAnswer } from "ts-diameter";
import { describe, expect, it } from "vitest";
import { ccr, nextEvent, startClient } from "../../support/nodes.js";
import { RawPeer } from "../../support/raw-peer.js";

/** A client of raw servers. Its first request goes to the first of them. */
async function setUp(names = ["one", "two"], realmOf = () => "example.org") {
  const listeners = await Promise.all(names.map((name) => RawPeer.listen({ originHost: `${name}.example.org` })));
  const client = await startClient(listeners);
  client.peers.forEach((peer, i) => (peer.realmName = realmOf(names[i])));
  const raws = await Promise.all(listeners.map((each, i) => each.open({ originRealm: realmOf(names[i]) })));
  await Promise.all(client.peers.map((peer) => client.node.waitForConnection(peer)));
  return { ...client, raws };
}

/** Makes a peer suspect. Its connection then stays for as long as the test needs it. */
async function suspect(node, peer) {
  const suspected = nextEvent(node, "peerSuspect");
  peer.dwaTimeout = 0.001;
  node.sendDwr(peer.connection);
  peer.dwaTimeout = 25;
  await suspected;
}

describe("failover", () => {
  it("marks the peer down, then sends the request as it was with the T bit and the same End-to-End id", async () => {
    const { app, node, raws } = await setUp();
    const order = [];
    node.on("peerDown", (peer) => order.push(`down, ready: ${peer.isReady}`));
    node.observe({ requestFailedOver: (_, from, to) => order.push(`${from.hostIdentity} to ${to.hostIdentity}`) });
    const request = ccr({ ccRequestNumber: 1 });
    const sent = app.sendRequest(request);
    request.ccRequestNumber = 2;
    const first = await raws[0].next();
    raws[0].connection.destroy();

    const second = await raws[1].next();
    expect(order).toEqual(["down, ready: false", "one.example.org to two.example.org"]);
    expect([first.header.isRetransmit, second.header.isRetransmit]).toEqual([false, true]);
    expect(second.header.endToEndIdentifier).toBe(first.header.endToEndIdentifier);
    expect(second.asBytes().subarray(20)).toEqual(first.asBytes().subarray(20));
    raws[1].send(raws[1].answer(second));
    expect(await sent).toMatchObject({ originHost: "two.example.org", ccRequestNumber: 1 });
    expect(node.outstandingRequests).toBe(0);
  });

  it("goes on through a second failure, and fails when no peer is left", async () => {
    const { app, raws } = await setUp(["one", "two", "three"]);
    const outcome = app.sendRequest(ccr()).catch((error) => error);
    for (const raw of raws) {
      await raw.next();
      raw.connection.destroy();
    }
    expect(await outcome).toBeInstanceOf(EmptyAnswer);
  });

  it("leaves a suspect peer, takes whichever answer comes first, and fails back", async () => {
    const { app, node, peers, raws } = await setUp();
    const late = new Promise((resolve) => (app.handleAnswer = resolve));
    const sent = app.sendRequest(ccr());
    const first = await raws[0].next();
    await suspect(node, peers[0]);
    const second = await raws[1].next();
    expect([second.header.isRetransmit, ...peers.map((peer) => peer.outstandingRequests)]).toEqual([true, 0, 1]);

    const recovered = nextEvent(node, "peerRecovered");
    raws[0].send(raws[0].answer(first));
    expect((await sent).originHost).toBe("one.example.org");
    await recovered;
    expect(peers.map((peer) => [peer.isReady, peer.outstandingRequests])).toEqual([
      [true, 0],
      [true, 0],
    ]);
    raws[1].send(raws[1].answer(second));
    expect((await late).originHost).toBe("two.example.org");
  });

  it("stays with a suspect peer when there is no other", async () => {
    const { app, node, peer, raws } = await setUp(["one"]);
    const sent = app.sendRequest(ccr());
    await suspect(node, peer);
    raws[0].send(raws[0].answer(await raws[0].next()));
    expect((await sent).resultCode).toBe(2001);
  });

  it("lets prepareRetransmit edit the copy", async () => {
    const { app, raws } = await setUp();
    const prepareRetransmit = (request, connection) => (request.destinationHost = connection.hostIdentity);
    const sent = app.sendRequest(ccr({ destinationHost: "one.example.org" }), { prepareRetransmit });
    raws[0].connection.destroy();
    const second = await raws[1].next();
    expect(second.destinationHost).toBe("two.example.org");
    raws[1].send(raws[1].answer(second));
    await sent;
  });

  it("changes a Destination-Realm that it filled in itself", async () => {
    const { app, raws } = await setUp(["one", "two"], (name) => `${name}.net`);
    const sent = app.sendRequest(ccr());
    expect((await raws[0].next()).destinationRealm).toBe("one.net");
    raws[0].connection.destroy();
    const second = await raws[1].next();
    expect(second.destinationRealm).toBe("two.net");
    raws[1].send(raws[1].answer(second));
    await sent;
  });

  it.each([
    ["is off", { failover: false }, "ERR_DIAMETER_EMPTY_ANSWER"],
    ["is refused by prepareRetransmit", { prepareRetransmit: () => false }, "ERR_DIAMETER_DISCARDED"],
    ["is filtered out", { filter: (peer) => peer.nodeName.startsWith("one") }, "ERR_DIAMETER_EMPTY_ANSWER"],
  ])("rejects when it %s", async (_, options, code) => {
    const { app, node, raws } = await setUp();
    const sent = app.sendRequest(ccr(), options);
    raws[0].connection.destroy();
    await expect(sent).rejects.toMatchObject({ code });
    expect((await raws[1].ask(raws[1].dwr())).header.isRequest).toBe(false);
    expect(node.outstandingRequests).toBe(0);
  });
});
