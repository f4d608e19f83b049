// Has a built release write its stored formats, for the tests beside this file. Needs redis-server.
//   node test/released/write.mjs PATH_OF_THE_RELEASE test/released/fixtures/VERSION
// The YAML and .dia files in the folder are input. Never write a folder again with a later build.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { Redis } from "ioredis";
import { describeLoaded, stablePart, VALUES } from "./samples.mjs";

const [release, folder] = process.argv.slice(2).map((path) => resolve(path));
const D = await import(join(release, "dist/index.js"));
const { loadDictionary } = await import(join(release, "dist/dictionary/index.js"));
const { Dictionary } = await import(join(release, "dist/message/index.js"));
const save = (name, content) => writeFileSync(join(folder, name), `${JSON.stringify(content, undefined, 2)}\n`);
const diameter = (...args) =>
  promisify(execFile)("node", [join(release, "dist/cli/main.js"), ...args], { cwd: folder });
const identity = { originHost: "PGW.example.org", originRealm: "example.org" };

async function startServer(requestHandler, options) {
  const settings = { ipAddresses: ["127.0.0.1"], tcpPort: 0, acceptPeer: () => true, ...options };
  const node = new D.Node("old.example.org", "example.org", settings);
  for (const id of [4, 16777251]) node.addApplication(new D.SimpleThreadingApplication(id, { requestHandler }));
  await node.start();
  return node;
}

async function writeRedis() {
  const scratch = mkdtempSync(join(tmpdir(), "released-"));
  const path = join(scratch, "redis.sock");
  const server = spawn("redis-server", ["--port", "0", "--unixsocket", path, "--save", ""]);
  const raw = new Redis({ path }).on("error", () => {});
  await raw.ping();
  const store = await D.RedisStore.connect({ path });
  await D.transact(store, (each) => Object.entries(VALUES).forEach(([key, value]) => each.set(key, value)));
  await D.transact(store, (each) => each.set("expiring", 1, { ttl: 3600 }));

  const requests = {};
  let onHeld;
  const held = new Promise((resolve) => (onHeld = resolve));
  const node = await startServer(
    (app, ccr) => {
      requests[ccr.serviceContextId] = ccr.asBytes().toString("hex");
      if (ccr.serviceContextId === "claimed") return new Promise(onHeld);
      const sessions = new D.ServerSessions(app, ccr.serviceContextId === "watched" ? { onExpire() {} } : {});
      return app.transact(ccr, async (transaction) => {
        await sessions.save(ccr, { reserved: 10n }, transaction);
        const values = { ccRequestType: 1, ccRequestNumber: 0, validityTime: 99 };
        return Object.assign(app.generateAnswer(ccr, { resultCode: 2001 }), values);
      });
    },
    { store },
  );
  const client = await D.Client.connect({ ...identity, application: 4, peers: [`aaa://127.0.0.1:${node.tcpPort}`] });
  const send = (name) => {
    const values = { sessionId: `pgw;${name}`, serviceContextId: name, ccRequestType: 1, ccRequestNumber: 0 };
    return client.app.sendRequest(new D.CreditControlRequest({ ...values, destinationRealm: "example.org" }));
  };
  await send("answered");
  await send("watched");
  send("claimed").catch(() => {});
  await held;
  await D.checkReadiness(node);
  const entries = [];
  for (const key of (await raw.keys("*")).sort()) {
    entries.push({ key, latin1: (await raw.getBuffer(key)).toString("latin1"), ttl: await raw.ttl(key) });
  }
  save("redis.json", { requests, entries });
  await node.stop({ force: true });
  server.kill();
  await once(server, "exit");
  rmSync(scratch, { recursive: true });
}

function writeMessages() {
  const common = { ...identity, sessionId: "pgw;1", header: { hopByHopIdentifier: 1, endToEndIdentifier: 2 } };
  const ccr = new D.CreditControlRequest({
    ...common,
    ccRequestType: 2,
    eventTimestamp: new Date("2040-01-01T00:00:00Z"),
    ccCorrelationId: Buffer.from([0, 255]),
    routeRecord: ["a.example.org", "b.example.org"],
    multipleServicesCreditControl: [{ ratingGroup: 1, usedServiceUnit: [{ ccTotalOctets: 2n ** 64n - 1n }] }],
    requestedServiceUnit: { ccMoney: { unitValue: { valueDigits: -5n, exponent: -2 } } },
    serviceInformation: { psInformation: { sgsnAddress: ["192.0.2.1", "2001:db8::1"], calledStationId: "ünï" } },
  });
  const subscriptionData = { msisdn: Buffer.from([0x51, 0x55]), subscriberStatus: 0 };
  const ula = new D.UpdateLocationAnswer({ ...common, resultCode: 2001, ulaFlags: 1, subscriptionData });
  const withBytes = (message, hex) => {
    const bytes = Buffer.concat([message.asBytes(), Buffer.from(hex, "hex")]);
    bytes.writeUIntBE(bytes.length, 1, 3);
    return D.Message.fromBytes(bytes);
  };
  const unknownCommand = ccr.asBytes();
  unknownCommand.writeUIntBE(16_000_000, 5, 3);
  const messages = {
    request: ccr,
    answer: ula,
    "an unknown AVP": withBytes(ccr, "000000078000000d00007ed901000000"),
    "a malformed AVP": withBytes(ccr, "0000019f4000000a00010000"),
    "an unknown command": D.Message.fromBytes(unknownCommand),
  };
  const sample = ([name, message]) => {
    const json = JSON.parse(JSON.stringify(message));
    return { name, json, hex: D.Message.fromJSON(json).asBytes().toString("hex") };
  };
  save("messages.json", Object.entries(messages).map(sample));
}

async function writeSent() {
  const sent = {};
  for (const file of ["send.yaml", "session.yaml", "ulr.json"]) {
    const requests = (sent[file] = []);
    const node = await startServer((app, request) => {
      requests.push(stablePart(request.toJSON()));
      return app.generateAnswer(request, { resultCode: 2001 });
    });
    await diameter("send", `127.0.0.1:${node.tcpPort}`, file);
    await node.stop({ force: true });
  }
  save("sent.json", sent);
}

await writeRedis();
writeMessages();
await writeSent();
for (const name of ["peer", "store", "store-url", "relay", "redirect"]) {
  await diameter("serve", `serve-${name}.yaml`, "--check");
}
const files = ["pragmas.dia", "metering.dia", "water.dia"].map((name) => join(folder, name));
save("loaded.json", describeLoaded(loadDictionary(files, { dictionary: new Dictionary() })));
process.exit();
