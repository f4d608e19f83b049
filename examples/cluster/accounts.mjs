// Shows subscribers' balances, in octets, after adding to them if asked.
//   node accounts.mjs --add 1000000000000 15550100 15550101
import { parseArgs } from "node:util";
import { transact } from "ts-diameter";
import { openStore, STORE_OPTIONS } from "./store.mjs";

const { values: args, positionals: subscribers } = parseArgs({
  allowPositionals: true,
  options: { ...STORE_OPTIONS, add: { type: "string" } },
});

const store = await openStore(args);
try {
  for (const subscriber of subscribers) {
    const key = `balance:${subscriber}`;
    const balance = await transact(store, async (transaction) => {
      if (args.add) transaction.set(key, ((await transaction.get(key)) ?? 0n) + BigInt(args.add));
      return transaction.get(key);
    });
    console.log(`${subscriber} has ${balance ?? "no account"}`);
  }
} finally {
  await store.close();
}
