// An online charging server (Gy, Ro) with prepaid balances. It debits messages at once, and reserves for data sessions.
// npx tsx examples/charging-server.ts [PORT]
import { constants as C, CreditControlRequest, drainOnSignal, MemoryStore, Node } from "ts-diameter";
import { ServerSessions, SimpleThreadingApplication, transact } from "ts-diameter";
import type { AnswerValues, Checked, CreditControlAnswer, Store, Transaction } from "ts-diameter";
import { CcRequestType, RequestedAction, ResultCode } from "ts-diameter/enums";

type Ccr = Checked<CreditControlRequest>;
type Cca = AnswerValues<CreditControlAnswer>;

const SUCCESS = ResultCode.DIAMETER_SUCCESS;
const NO_CREDIT = ResultCode.DIAMETER_CREDIT_LIMIT_REACHED;
const CENTS_PER_MESSAGE = 5n;
const OCTETS_PER_CENT = 1_000_000n;
const CENTS_PER_GRANT = 10n;
const VALIDITY_TIME = 600;

interface Account {
  cents: bigint;
  /** What sessions have been granted. A hold lapses, so that a client that dies keeps nobody's money. */
  holds: { sessionId: string; ratingGroup: number; cents: bigint; until: number }[];
}

const available = (account: Account) => account.holds.reduce((cents, hold) => cents - hold.cents, account.cents);

function debitMessages(account: Account, ccr: Ccr): Cca {
  const count = ccr.multipleServicesCreditControl[0]?.requestedServiceUnit?.ccServiceSpecificUnits;
  if (count === undefined || ccr.requestedAction !== RequestedAction.DIRECT_DEBITING) {
    return { resultCode: ResultCode.DIAMETER_RATING_FAILED };
  }
  if (available(account) < count * CENTS_PER_MESSAGE) return { resultCode: NO_CREDIT };
  account.cents -= count * CENTS_PER_MESSAGE;
  const grantedServiceUnit = { ccServiceSpecificUnits: count };
  return { multipleServicesCreditControl: { grantedServiceUnit, resultCode: SUCCESS } };
}

function chargeData(account: Account, ccr: Ccr): Cca {
  const { sessionId } = ccr;
  const isLast = ccr.ccRequestType === CcRequestType.TERMINATION_REQUEST;
  const services = [];
  for (const { ratingGroup = 0, usedServiceUnit, requestedServiceUnit } of ccr.multipleServicesCreditControl) {
    const octets = usedServiceUnit.reduce((sum, used) => sum + (used.ccTotalOctets ?? 0n), 0n);
    account.cents -= (octets + OCTETS_PER_CENT - 1n) / OCTETS_PER_CENT;
    account.holds = account.holds.filter((hold) => hold.sessionId !== sessionId || hold.ratingGroup !== ratingGroup);
    if (isLast || requestedServiceUnit === undefined) continue;

    const cents = available(account) < CENTS_PER_GRANT ? available(account) : CENTS_PER_GRANT;
    if (cents <= 0n) {
      services.push({ ratingGroup, resultCode: NO_CREDIT });
      continue;
    }
    const grantedServiceUnit = { ccTotalOctets: cents * OCTETS_PER_CENT };
    services.push({ ratingGroup, resultCode: SUCCESS, grantedServiceUnit, validityTime: VALIDITY_TIME });
    account.holds.push({ sessionId, ratingGroup, cents, until: Date.now() + 2000 * VALIDITY_TIME });
  }
  if (isLast) account.holds = account.holds.filter((hold) => hold.sessionId !== sessionId);
  return { multipleServicesCreditControl: services };
}

/** One subscriber, 15550100, with 12 cents. With a RedisStore, servers in many processes can share the accounts. */
export async function openAccounts(): Promise<Store> {
  const store = new MemoryStore();
  await transact(store, (accounts) => accounts.set("15550100", { cents: 12n, holds: [] } satisfies Account));
  return store;
}

export async function startChargingServer(store: Store, tcpPort = 0, host = "ocs.example.org"): Promise<Node> {
  const app = new SimpleThreadingApplication(C.APP_DIAMETER_CREDIT_CONTROL_APPLICATION);
  const subscribers = new ServerSessions<string>(app);
  // The debit and its answer are stored in one step, so a request that is sent again is never charged again.
  app.handle(CreditControlRequest, (ccr) => app.transact(ccr, (transaction) => charge(ccr, transaction)));

  async function charge(ccr: Ccr, transaction: Transaction): Promise<Cca> {
    const session = await subscribers.get(ccr.sessionId, transaction);
    const number = session?.state ?? ccr.subscriptionId[0]?.subscriptionIdData;
    const account = number && (await transaction.get<Account>(number));
    if (!account) return { resultCode: ResultCode.DIAMETER_USER_UNKNOWN };

    account.holds = account.holds.filter((hold) => hold.until > Date.now());
    const isEvent = ccr.ccRequestType === CcRequestType.EVENT_REQUEST;
    const values = isEvent ? debitMessages(account, ccr) : chargeData(account, ccr);
    transaction.set(number, account);
    if (isEvent || ccr.ccRequestType === CcRequestType.TERMINATION_REQUEST) {
      await subscribers.delete(ccr.sessionId, transaction);
    } else {
      await subscribers.save(ccr, number, transaction);
    }
    const euros = { unitValue: { valueDigits: account.cents, exponent: -2 }, currencyCode: 978 };
    return { ...values, remainingBalance: euros };
  }

  const node = new Node(host, "example.org", { ipAddresses: ["127.0.0.1"], tcpPort, store, acceptPeer: () => true });
  node.addApplication(app);
  node.on("handlerError", (error) => console.error(error));
  await node.start();
  return node;
}

// The SMS client and the relay import this file for a server of their own.
if (process.argv[1] === import.meta.filename) {
  const node = await startChargingServer(await openAccounts(), Number(process.argv[2] ?? 3868));
  const stopped = drainOnSignal(node);
  console.log(`Charging at aaa://127.0.0.1:${node.tcpPort} until Ctrl-C`);
  await stopped;
}
