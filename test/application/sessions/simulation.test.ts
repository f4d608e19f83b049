// Counting sessions against two servers that share a store, while links are cut and stalled, servers restart, and RARs
// and ASRs come at any moment. Whatever happens, the servers must charge exactly the units that the client counted.
import {
  Application,
  CreditControlRequest,
  CreditControlSession,
  MemoryNetwork,
  MemoryStore,
  ServerSessions,
  transact,
} from "ts-diameter";
import { expect, onTestFinished, test, vi } from "vitest";
import { seeds } from "../../faults/seeds.js";
import { Random } from "../../faults/simulation/random.js";
import { makeNode, REALM } from "../../support/nodes.js";
import { freezeTime, pass, settled } from "./support.js";

const GROUPS = [1, 2, 3];
const STEPS = 1200;

function grantFor(random: Random, { ratingGroup, requestedServiceUnit }) {
  if (!requestedServiceUnit) return { ratingGroup };
  if (random.chance(0.05)) return { ratingGroup, resultCode: 4012, validityTime: 2 };
  const sometimes = (probability, value) => (random.chance(probability) ? value : undefined);
  return {
    ratingGroup,
    grantedServiceUnit: {
      ccTotalOctets: 1000,
      ccTime: sometimes(0.3, 5),
      tariffTimeChange: sometimes(0.2, new Date(Date.now() + 1000)),
    },
    volumeQuotaThreshold: sometimes(0.5, 300),
    validityTime: sometimes(0.5, 2),
    quotaHoldingTime: sometimes(0.3, 1),
    finalUnitIndication: sometimes(0.08, { finalUnitAction: random.pick([0, 1]) }),
  };
}

async function startServer(index, { network, store, random, reasons }) {
  const app = new Application(4);
  const sessions = new ServerSessions(app);
  app.handle(CreditControlRequest, async (ccr) => {
    if (random.chance(0.02)) return { resultCode: 3004 };
    await new Promise((resolve) => setTimeout(resolve, random.between(0, 40)));
    return app.transact(ccr, async (transaction) => {
      for (const service of ccr.multipleServicesCreditControl) {
        const key = `${ccr.sessionId} ${service.ratingGroup}`;
        const [octets, seconds] = (await transaction.get(key)) ?? [0, 0];
        const total = (unit) => service.usedServiceUnit.reduce((sum, used) => sum + Number(used[unit] ?? 0), 0);
        transaction.set(key, [octets + total("ccTotalOctets"), seconds + total("ccTime")]);
        reasons.add(service.getValue(872, 10415) ?? service.usedServiceUnit[0]?.reportingReason);
      }
      await sessions.save(ccr, undefined, transaction);
      if (random.chance(0.01)) return { resultCode: 4012 };
      return {
        ccSessionFailover: 1,
        multipleServicesCreditControl: ccr.multipleServicesCreditControl.map((each) => grantFor(random, each)),
      };
    });
  });
  const address = `10.0.0.${index}`;
  const listenOn = [{ transport: network.transport(address), port: 3868, ipAddresses: [address] }];
  const node = makeNode(`ocs${index}`, { store, listenOn, acceptPeer: () => true });
  node.addApplication(app);
  await node.start();
  return { node, sessions, address };
}

test.each(seeds(3))("the units charged are the units counted, with seed %i", async (seed) => {
  freezeTime();
  const random = new Random(seed);
  const spy = vi.spyOn(Math, "random").mockImplementation(() => random.next());
  onTestFinished(() => spy.mockRestore());
  const network = new MemoryNetwork({
    latency: () => random.between(0.001, 0.03),
    readSize: () => random.pick([50, 65_536]),
  });
  const world = { network, random, store: new MemoryStore(), reasons: new Set() };
  const servers = [await startServer(1, world), await startServer(2, world)];
  const node = makeNode("pgw", { reconnectWait: 0.3, idleTimeout: 6 });
  const app = new Application(4);
  for (const { node: server, address } of servers) {
    node.addPeer(`aaa://${server.originHost}`, REALM, {
      ipAddresses: [address],
      transport: network.transport("10.0.0.9"),
      isPersistent: true,
    });
  }
  node.addApplication(app);
  const errors = [];
  node.on("handlerError", (error) => errors.push(error));
  await node.start();
  await pass(1);

  const counted = new Map<string, number[]>();
  const all: CreditControlSession[] = [];
  const seen = { moves: 0, owed: 0, reAuths: 0 };
  const open = () => {
    const options = { values: { serviceContextId: "x" }, quotas: [1, 2], destinationRealm: REALM, tx: 1, timeout: 2 };
    const session = new CreditControlSession(app, { ...options, failureHandling: random.pick([0, 1, 2]) });
    let host;
    session.on("outcome", () => {
      if ((host ??= session.serverHost) !== session.serverHost) seen.moves++;
      host = session.serverHost;
    });
    session.on("reAuth", () => seen.reAuths++);
    all.push(session);
    void session.initial();
    return session;
  };
  const ignore = () => {};
  const live = Array.from({ length: 5 }, open);
  for (let step = 0; step < STEPS; step++) {
    const index = Math.floor(random.between(0, live.length));
    const [session, server, group, link] = [
      live[index],
      random.pick(servers),
      random.pick(GROUPS),
      random.pick(network.links),
    ];
    const usage = { ccTotalOctets: Math.floor(random.between(1, 500)), ccTime: random.pick([0, 1]) };
    const [octets, seconds] = counted.get(`${session.sessionId} ${group}`) ?? [0, 0];
    counted.set(`${session.sessionId} ${group}`, [octets + usage.ccTotalOctets, seconds + usage.ccTime]);
    session.addUsage(group, usage);
    if (session.isClosed) live[index] = open();
    if (random.chance(0.12))
      server.sessions
        .reAuth(session.sessionId, random.pick([{}, { ratingGroup: group }]), { timeout: 1 })
        .catch(ignore);
    if (random.chance(0.005)) server.sessions.abort(session.sessionId, {}, { timeout: 1 }).catch(ignore);
    if (random.chance(0.02)) session.update().catch(ignore);
    if (random.chance(0.02)) session.endUsage(group);
    if (random.chance(0.005)) session.terminate().catch(ignore);
    if (random.chance(0.015)) link?.cut();
    if (link && random.chance(0.005)) {
      link.stall();
      setTimeout(() => link.release(), random.between(100, 3000));
    }
    if (random.chance(0.003))
      void server.node
        .stop({ force: true })
        .then(() => server.node.start())
        .catch(ignore);
    await vi.advanceTimersByTimeAsync(random.between(0, 80));
  }

  await pass(20);
  for (const session of all) void session[Symbol.asyncDispose]();
  await pass(10);
  const paying = all.map(async (session) => {
    for (const request of session.takeOwed()) {
      seen.owed++;
      request.destinationHost = undefined;
      while ((await app.sendRequest(request, { timeout: 2 })).resultCode === 3004);
    }
  });
  await pass(10);
  await settled(Promise.all(paying));

  const charged = await transact(world.store, (transaction) =>
    Promise.all([...counted.keys()].map(async (key) => [key, await transaction.get(key)])),
  );
  expect(new Map(charged)).toEqual(counted);
  expect(errors).toEqual([]);
  // The run must have met what it is about.
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
  expect([...world.reasons]).toEqual(expect.arrayContaining([0, 1, 2, 3, 4, 6, 7]));
});
