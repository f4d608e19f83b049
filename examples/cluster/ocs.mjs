// A charging server. Run as many as you need: all that they know is in Redis.
//   node ocs.mjs --host ocs1.example.org --port 3871 --redis redis://127.0.0.1:6379
import { parseArgs } from "node:util";
import { constants as C, drainOnSignal, Node, ServerSessions, SimpleThreadingApplication } from "ts-diameter";
import { openStore, STORE_OPTIONS } from "./store.mjs";

const { values: args } = parseArgs({
  options: {
    host: { type: "string", default: "ocs1.example.org" },
    port: { type: "string", default: "3871" },
    ...STORE_OPTIONS,
    ttl: { type: "string", default: "3600" },
  },
});

/** The octets reserved at a time. */
const QUOTA = 1_000_000n;
/** The seconds of silence after which a session and its reservation lapse. */
const TTL = Number(args.ttl);

const store = await openStore(args);
const node = new Node(args.host, "example.org", { ipAddresses: ["127.0.0.1"], tcpPort: Number(args.port), store });
node.addPeer("aaa://relay.example.org");
node.on("handlerError", (error) => console.error(error.message));

const app = new SimpleThreadingApplication(C.APP_DIAMETER_CREDIT_CONTROL_APPLICATION, {
  // The balance, the session and the answer are written in one step, or not at all.
  requestHandler: (app, ccr) => app.transact(ccr, (transaction) => charge(ccr, transaction)),
});
const sessions = new ServerSessions(app, { ttl: TTL });

async function charge(ccr, transaction) {
  const { sessionId, ccRequestType, ccRequestNumber } = ccr;
  const answer = (resultCode, values) =>
    Object.assign(app.generateAnswer(ccr, { resultCode }), { ccRequestType, ccRequestNumber }, values);

  const subscriber = ccr.subscriptionId[0]?.subscriptionIdData;
  const [balance, reservations = [], session] = await Promise.all([
    transaction.get(`balance:${subscriber}`),
    transaction.get(`reserved:${subscriber}`),
    sessions.get(sessionId, transaction),
  ]);
  if (balance === undefined) return answer(C.E_RESULT_CODE_DIAMETER_USER_UNKNOWN);
  if (session === undefined && ccRequestType !== C.E_CC_REQUEST_TYPE_INITIAL_REQUEST) {
    return answer(C.E_RESULT_CODE_DIAMETER_UNKNOWN_SESSION_ID);
  }

  // Only what was used leaves the balance. A reservation counts until its time is up, so that of a client which has
  // vanished needs nobody to release it.
  const used = ccr.usedServiceUnit.reduce((sum, units) => sum + (units.ccTotalOctets ?? 0n), 0n);
  transaction.set(`balance:${subscriber}`, balance - used);
  const others = reservations.filter((each) => each.sessionId !== sessionId && each.until > Date.now());
  const available = others.reduce((rest, { octets }) => rest - octets, balance - used);

  const isLast = ccRequestType === C.E_CC_REQUEST_TYPE_TERMINATION_REQUEST;
  if (isLast || available <= 0n) {
    transaction.set(`reserved:${subscriber}`, others);
    await sessions.delete(sessionId, transaction);
    return answer(isLast ? C.E_RESULT_CODE_DIAMETER_SUCCESS : C.E_RESULT_CODE_DIAMETER_CREDIT_LIMIT_REACHED);
  }
  const octets = available < QUOTA ? available : QUOTA;
  transaction.set(`reserved:${subscriber}`, [...others, { sessionId, octets, until: Date.now() + 1000 * TTL }]);
  await sessions.save(ccr, undefined, transaction);
  return answer(C.E_RESULT_CODE_DIAMETER_SUCCESS, {
    grantedServiceUnit: { ccTotalOctets: octets },
    // A client that is still there reports in time (RFC 8506 §13).
    validityTime: Math.ceil(TTL / 2),
    ccSessionFailover: C.E_CC_SESSION_FAILOVER_FAILOVER_SUPPORTED,
  });
}

node.addApplication(app);
await node.start();
console.log(`${node.originHost} listens on port ${node.tcpPort}`);
await drainOnSignal(node);
await store.close();
