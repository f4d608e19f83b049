// Offline charging over Rf (TS 32.299): a gateway makes its records while the CDF is down, restarts, and loses none.
// npx tsx examples/accounting/rf.ts        (needs the package lmdb)
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { AccountingClient, AccountingRequest, Application, constants as C, LmdbStore, Node } from "ts-diameter";
import { transact } from "ts-diameter";
import { AccountingRecordType } from "ts-diameter/enums";

const folder = await mkdtemp(join(tmpdir(), "rf-"));

/** The server. A record's octets are added in the same commit that marks it as seen, so a repeat adds nothing. */
async function startCdf(store: LmdbStore) {
  const rf = new Application(C.APP_DIAMETER_BASE_ACCOUNTING);
  rf.handle(AccountingRequest, (acr) =>
    rf.transact(acr, async (transaction) => {
      const key = `octets:${acr.userName ?? "unknown"}`;
      transaction.set(key, ((await transaction.get<bigint>(key)) ?? 0n) + (acr.accountingInputOctets ?? 0n));
      return { acctInterimInterval: 300 };
    }),
  );
  const node = new Node("cdf.example.org", "example.org", {
    ipAddresses: ["127.0.0.1"],
    tcpPort: 0,
    store,
    // A record can come again after its client's longest outage.
    storedAnswerTime: 86_400,
  });
  node.addPeer("aaa://pgw.example.org");
  node.addApplication(rf);
  await node.start();
  return node;
}

/** The client. It sends whatever its store holds as soon as it has a server. */
async function startGateway(store: LmdbStore, cdfPort?: number) {
  const node = new Node("pgw.example.org", "example.org", { store });
  if (cdfPort !== undefined) {
    node.addPeer(`aaa://cdf.example.org:${cdfPort}`, "example.org", { ipAddresses: ["127.0.0.1"], isPersistent: true });
  }
  const app = new Application(C.APP_DIAMETER_BASE_ACCOUNTING);
  node.addApplication(app);
  const rf = new AccountingClient(app, {
    onRefused: ({ record, resultCode }) => console.error(`refused with ${resultCode}: ${JSON.stringify(record)}`),
  });
  await node.start();
  return { node, rf };
}

{
  await using store = await LmdbStore.open(join(folder, "gateway"));
  const { node, rf } = await startGateway(store);
  const session = { sessionId: node.sessionGenerator.nextId(), userName: "alice", serviceContextId: "32251@3gpp.org" };
  for (const [accountingRecordType, accountingInputOctets] of [
    [AccountingRecordType.START_RECORD, 0],
    [AccountingRecordType.INTERIM_RECORD, 4000],
    [AccountingRecordType.STOP_RECORD, 1000],
  ]) {
    await rf.record(new AccountingRequest({ ...session, accountingRecordType, accountingInputOctets }));
  }
  console.log(`gateway: ${rf.pending} records wait for a CDF`);
  await rf.close();
  await node.stop();
}

{
  await using cdfStore = await LmdbStore.open(join(folder, "cdf"));
  await using store = await LmdbStore.open(join(folder, "gateway"));
  const cdf = await startCdf(cdfStore);
  const { node, rf } = await startGateway(store, cdf.tcpPort);
  await rf.flush({ timeout: 30 });
  console.log(`gateway: after its restart ${rf.pending} records wait`);
  const octets = await transact(cdfStore, (transaction) => transaction.get<bigint>("octets:alice"));
  console.log(`cdf: alice has used ${octets} octets`);
  await rf.close();
  await node.stop();
  await cdf.stop();
}

await rm(folder, { recursive: true });
