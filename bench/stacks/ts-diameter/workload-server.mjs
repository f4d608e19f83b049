// A Gy server with some of the work that real ones add. Arguments: PORT KIND [REDIS_URL...]
import { mkdtempSync, readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import * as D from "ts-diameter";
import { QUOTA } from "../../workloads.mjs";
import * as handlers from "./handlers.mjs";
import { serve } from "./listen.mjs";

const [port, kind, ...urls] = process.argv.slice(2);
const { gy, gyValues } = handlers;
const kept = { json: "" };

const answering = (requestHandler, id = 4) => new D.SimpleThreadingApplication(id, { requestHandler });

function handling(handler) {
  const app = new D.SimpleThreadingApplication(4);
  app.handle(D.CreditControlRequest, handler);
  return app;
}

/** Reads and writes a balance and a session. With a store, the request is also claimed and its answer stored. */
function charge(store) {
  const app = answering((app, ccr) =>
    app.transact(ccr, async (transaction) => {
      const account = `balance:${ccr.subscriptionId[0].subscriptionIdData}`;
      let [balance = 0n] = await Promise.all([transaction.get(account), sessions.get(ccr.sessionId, transaction)]);
      for (const service of ccr.multipleServicesCreditControl) balance -= service.usedServiceUnit[0].ccTotalOctets;
      transaction.set(account, balance);
      await sessions.save(ccr, { reserved: QUOTA }, transaction);
      return gy(app, ccr);
    }),
  );
  // Every request opens a session, so they are kept briefly: as many then lapse as begin.
  const sessions = new D.ServerSessions(app, { ttl: 1 });
  return serve(app, { store });
}

const SERVERS = {
  plain: () => serve(answering(gy)),
  handle: () => serve(handling(gyValues)),
  async: () =>
    serve(
      answering(async (app, ccr) => {
        await setImmediate();
        return gy(app, ccr);
      }),
    ),
  json: () =>
    serve(
      answering((app, ccr) => {
        kept.json = JSON.stringify(ccr);
        return gy(app, ccr);
      }),
    ),
  mix: () => serve([answering(gy), answering(handlers.s6a, 16_777_251), answering(handlers.gx, 16_777_238)]),
  tls() {
    const tls = JSON.parse(readFileSync("server-tls.json", "utf8"));
    return serve(answering(gy), { tcpPort: undefined, tlsPort: Number(port), tls });
  },
  memory: () => charge(undefined),
  lmdb: async () => charge(await D.LmdbStore.open(mkdtempSync("lmdb-"), { timeout: 60 })),
  redis: async () => charge(await D.RedisStore.connect(urls[0], { timeout: 60 })),
  cluster: async () => charge(await D.RedisStore.connectCluster(urls, { timeout: 60 })),
};

await SERVERS[kind]();
