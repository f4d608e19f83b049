// What users stored with the release 0.1.0 must open whole. write.mjs had that release write the fixtures.
import { readFileSync } from "node:fs";
import { constants as C, MemoryStore, Message, ServerSessions, transact } from "ts-diameter";
import { loadDictionary } from "ts-diameter/dictionary";
import { Dictionary } from "ts-diameter/message";
import { expect, test, vi } from "vitest";
import { startSharing } from "../application/stores/contract.js";
import { diameter } from "../cli/run.js";
import { serve } from "../cli/serve/start.js";
import { server } from "../cli/server.js";
import { grant } from "../support/nodes.js";
import { describeLoaded, stablePart, VALUES } from "./samples.mjs";

const path = (name: string) => `test/released/fixtures/0.1.0/${name}`;
const text = (name: string) => readFileSync(path(name), "utf8");
const json = (name: string) => JSON.parse(text(name));
const redis = json("redis.json");

async function releasedStore() {
  const store = new MemoryStore();
  const write = ({ key, latin1 }) => ({ key: key.slice("diameter:".length), value: Buffer.from(latin1, "latin1") });
  await store.commit([], redis.entries.map(write));
  return store;
}

test.each(Object.entries(VALUES))("the stored value %s is read, and written the same", async (key, value) => {
  const [old, fresh] = [await releasedStore(), new MemoryStore()];
  expect(await transact(old, (each) => each.get(key))).toEqual(value);
  await transact(fresh, (each) => each.set(key, value));
  expect(await fresh.get(`data:${key}`)).toEqual(await old.get(`data:${key}`));
});

test("stored sessions are found, and a stored answer is replayed", async () => {
  const { app, client, requests } = await startSharing("new", await releasedStore(), grant);
  for (const sessionId of ["pgw;answered", "pgw;watched"]) {
    const session = { sessionId, clientHost: "PGW.example.org", clientRealm: "example.org", state: { reserved: 10n } };
    expect(await new ServerSessions(app).get(sessionId)).toMatchObject(session);
  }
  const answer = await client.ask(Buffer.from(redis.requests.answered, "hex"));
  expect([answer.originHost, answer.validityTime, requests]).toEqual(["old.example.org", 99, []]);
});

test("a claim of the release holds a request up until it lapses", async () => {
  const store = await releasedStore();
  const key = redis.entries.find(({ latin1 }) => latin1.startsWith("1c")).key.slice("diameter:".length);
  const get = vi.spyOn(store, "get");
  const { client, requests } = await startSharing("new", store, grant);
  client.send(Buffer.from(redis.requests.claimed, "hex"));
  await vi.waitUntil(() => get.mock.calls.filter(([each]) => each === key).length > 1, { timeout: 25_000 });
  expect(requests).toEqual([]);
  await store.commit([], [{ key, value: undefined }]);
  expect((await client.next()).originHost).toBe("new.example.org");
});

test.each(json("messages.json"))("the JSON of $name gives the same bytes", (sample) => {
  expect(Message.fromJSON(sample.json).asBytes().toString("hex")).toBe(sample.hex);
});

test.each(Object.entries(json("sent.json")))("send makes the same requests of %s", async (file, sent) => {
  const { uri, requests } = await server();
  expect((await diameter(["send", uri, path(file)])).status).toBe(0);
  expect(requests.map((request) => stablePart(request.toJSON()))).toEqual(sent);
});

test.each(["peer", "store", "store-url", "relay", "redirect"])("serve accepts serve-%s.yaml", async (name) => {
  const { status, stderr } = await diameter(["serve", path(`serve-${name}.yaml`), "--check"]);
  expect(status, stderr).toBe(0);
});

test("serve gives the answers that its files ask for", async () => {
  const peer = await serve(text("serve-peer.yaml"), { "hss.mjs": text("hss.mjs"), "pragmas.dia": text("pragmas.dia") });
  const answers = [...(await peer.ask(text("session.yaml"))), ...(await peer.ask(text("ulr.json")))];
  expect(answers.map(({ resultCode }) => resultCode)).toEqual([2001, 4012, 2001, 2001]);
  expect(answers[0].multipleServicesCreditControl[0].grantedServiceUnit).toEqual({ ccTotalOctets: "10000000" });
  const agent = await serve(text("serve-redirect.yaml"));
  const [answer] = await agent.ask(text("ulr.json"), "--set", "destinationRealm=example.org");
  const redirect = Message.fromJSON(answer);
  const codes = [C.AVP_RESULT_CODE, C.AVP_REDIRECT_HOST, C.AVP_REDIRECT_MAX_CACHE_TIME];
  expect(codes.map((code) => redirect.getValue(code))).toEqual([3006, "aaa://hss.example.org:3869", 300]);
});

test("pragmas give the same classes, constants and bytes", () => {
  const files = ["pragmas.dia", "metering.dia", "water.dia"].map(path);
  expect(describeLoaded(loadDictionary(files, { dictionary: new Dictionary() }))).toMatchObject(json("loaded.json"));
});

test("send takes a file for a command that has since gained a grammar", async () => {
  const { uri, requests } = await server(undefined, {}, [C.APP_3GPP_SLG]);
  expect((await diameter(["send", uri, path("plr.yaml")])).status).toBe(0);
  expect(requests[0].avps[0].value).toBe("gmlc;1");
  expect(requests[0]).toMatchObject({
    lcsClientType: 1,
    lcsEpsClientName: { lcsNameString: "psap", callingStationId: ["a", "b"] },
    routeRecord: "gmlc.example.org",
    serviceContextId: "x",
  });
});
