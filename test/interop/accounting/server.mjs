// A CDF that counts each record in its store, and notes any that comes out of order.
import { AccountingRequest, Application, LmdbStore, Node } from "ts-diameter";

const [folder, port] = process.argv.slice(2);
const store = await LmdbStore.open(folder);
let handled = 0;
const app = new Application(3).handle(AccountingRequest, (acr) =>
  app.transact(acr, async (transaction) => {
    // The User-Name is the record's place in its session as its producer knew it, whatever number it was given.
    const places = (await transaction.get(acr.sessionId)) ?? [];
    transaction.set(acr.sessionId, [...places, `${acr.accountingRecordNumber}=${acr.userName}`]);
    if (++handled % 1000 === 0) console.log("handled 1000");
    return { resultCode: 2001 };
  }),
);
const options = { ipAddresses: ["127.0.0.1"], tcpPort: Number(port), acceptPeer: () => true };
const node = new Node("cdf.example.org", "example.org", {
  ...options,
  store,
  storedAnswerTime: 86_400,
  claimTimeout: 1,
});
node.addApplication(app);
await node.start();
console.log("listening");
