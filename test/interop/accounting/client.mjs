// Makes 100,000 records in 100 rounds: each round has the next record of 1,000 sessions, and a session has 10.
import { AccountingClient, AccountingRequest, Application, LmdbStore, Node } from "ts-diameter";

const [folder, port, firstRound] = process.argv.slice(2);
const store = await LmdbStore.open(folder);
const node = new Node("smf.example.org", "example.org", { store, reconnectWait: 0.1 });
node.addPeer(`aaa://cdf.example.org:${port}`, "example.org", { ipAddresses: ["127.0.0.1"], isPersistent: true });
const app = new Application(3);
node.addApplication(app);
const rf = new AccountingClient(app, { onRefused: ({ resultCode }) => console.log(`refused with ${resultCode}`) });
await node.start();

for (let round = Number(firstRound); round < 100; round++) {
  const place = round % 10;
  const records = Array.from({ length: 1000 }, (_, index) => ({
    sessionId: `smf.example.org;${Math.floor(round / 10)};${index}`,
    accountingRecordType: place === 0 ? 2 : place === 9 ? 4 : 3,
    userName: `${place}`,
    // The round that a kill has cut short may be in the store, so it is made again under the numbers that it had.
    accountingRecordNumber: round > 0 && round === Number(firstRound) ? place : undefined,
  }));
  await Promise.all(records.map((values) => rf.record(new AccountingRequest(values))));
  console.log(`stored ${round}`);
  // Keeps the producer from finishing before the kills have begun.
  while (rf.pending > 10_000) await new Promise((resolve) => setTimeout(resolve, 5));
}
await rf.flush({ timeout: 600 });
console.log("flushed");
