// An online charging system on Gy and Ro (RFC 8506): it reserves what it grants, and debits what is reported.
import type { Application } from "../../application/index.js";
import * as C from "../../constants/index.js";
import { CreditControlRequest } from "../../message/commands/index.js";
import { OpenSessions } from "./open-sessions.js";
import { type Subscriber, type Subscribers, type Unit, UNITS } from "./subscribers.js";

const VALIDITY_TIME = 3600;
/** What is granted when a request names no amount. */
const USUAL_GRANTS: Record<Unit, bigint> = { octets: 10_000_000n, seconds: 300n, events: 1n };

interface Amounts {
  ccTotalOctets?: bigint | undefined;
  ccInputOctets?: bigint | undefined;
  ccOutputOctets?: bigint | undefined;
  ccTime?: number | undefined;
  ccServiceSpecificUnits?: bigint | undefined;
}

/** A Multiple-Services-Credit-Control, or the request itself if it has none. */
interface Service {
  ratingGroup?: number | undefined;
  serviceIdentifier?: number | readonly number[] | undefined;
  requestedServiceUnit?: Amounts | undefined;
  usedServiceUnit: readonly Amounts[];
}

interface Outcome {
  resultCode: number;
  grantedServiceUnit?: Amounts;
  validityTime?: number;
  finalUnitIndication?: { finalUnitAction: number };
}

interface Session {
  readonly subscriber: Subscriber;
  /** The unit of a service that names none: time for a call, and otherwise volume. */
  readonly usualUnit: Unit;
  readonly reservations: Map<string, { unit: Unit; amount: bigint }>;
}

const SUCCESS = { resultCode: C.E_RESULT_CODE_DIAMETER_SUCCESS };
const NO_CREDIT = { resultCode: C.E_RESULT_CODE_DIAMETER_CREDIT_LIMIT_REACHED };

export function serveOcs(subscribers: Subscribers, gy: Application): void {
  const sessions = new OpenSessions<Session>(2 * VALIDITY_TIME, (session) => {
    for (const key of session.reservations.keys()) release(session, key);
  });

  gy.handle(CreditControlRequest, (ccr) => {
    const { sessionId, ccRequestType: type } = ccr;
    const isEvent = type === C.E_CC_REQUEST_TYPE_EVENT_REQUEST;
    let session = sessions.get(sessionId);
    if (isEvent || type === C.E_CC_REQUEST_TYPE_INITIAL_REQUEST) {
      const subscriber = subscribers.named(ccr.subscriptionId);
      if (subscriber === undefined) return { resultCode: C.E_RESULT_CODE_DIAMETER_USER_UNKNOWN };
      const usualUnit = isEvent ? "events" : ccr.serviceInformation?.imsInformation ? "seconds" : "octets";
      session = sessions.open(sessionId, { subscriber, usualUnit, reservations: new Map() });
    }
    if (session === undefined) return { resultCode: C.E_RESULT_CODE_DIAMETER_UNKNOWN_SESSION_ID };

    const isLast = isEvent || type === C.E_CC_REQUEST_TYPE_TERMINATION_REQUEST;
    const multiple = ccr.multipleServicesCreditControl;
    const services: readonly Service[] = multiple.length > 0 ? multiple : [ccr];
    // All usage is debited first, or one service could be granted what another is about to report.
    const units = services.map((service) => settle(session, service));
    const outcomes = services.map((service, index): Outcome => {
      if (isEvent) return chargeEvent(session.subscriber, service, units[index]!, ccr.requestedAction);
      const wantsQuota =
        service.requestedServiceUnit !== undefined || (multiple.length > 0 && ccr.ccRequestNumber === 0);
      return wantsQuota && !isLast ? reserve(session, service, units[index]!) : SUCCESS;
    });
    // RFC 8506 §7: a failure at the command's level ends the session on both sides.
    if (isLast || (multiple.length === 0 && outcomes[0] === NO_CREDIT)) sessions.end(sessionId);
    if (isEvent && ccr.requestedAction === C.E_REQUESTED_ACTION_CHECK_BALANCE) {
      const isShort = outcomes.includes(NO_CREDIT);
      return {
        checkBalanceResult: isShort ? C.E_CHECK_BALANCE_RESULT_NO_CREDIT : C.E_CHECK_BALANCE_RESULT_ENOUGH_CREDIT,
      };
    }
    if (multiple.length === 0) return outcomes[0]!;
    return {
      ...(isEvent && outcomes.every((each) => each === NO_CREDIT) && NO_CREDIT),
      multipleServicesCreditControl: multiple.map(({ ratingGroup, serviceIdentifier }, index) => ({
        ratingGroup,
        serviceIdentifier,
        ...outcomes[index]!,
      })),
    };
  });
}

function amountOf(given: Amounts | undefined, unit: Unit): bigint {
  if (unit === "seconds") return BigInt(given?.ccTime ?? 0);
  if (unit === "events") return given?.ccServiceSpecificUnits ?? 0n;
  return given?.ccTotalOctets ?? (given?.ccInputOctets ?? 0n) + (given?.ccOutputOctets ?? 0n);
}

function asAmounts(unit: Unit, amount: bigint): Amounts {
  if (unit === "seconds") return { ccTime: Number(amount) };
  return unit === "events" ? { ccServiceSpecificUnits: amount } : { ccTotalOctets: amount };
}

function keyOf({ ratingGroup, serviceIdentifier }: Service): string {
  return `${ratingGroup} ${[serviceIdentifier ?? []].flat().join()}`;
}

/** Undefined if there is no limit. */
function available({ profile, used, reserved }: Subscriber, unit: Unit): bigint | undefined {
  const balance = profile.balances[unit];
  return balance === undefined ? undefined : balance - used[unit] - reserved[unit];
}

function release({ subscriber, reservations }: Session, key: string): void {
  const reservation = reservations.get(key);
  if (reservation !== undefined) subscriber.reserved[reservation.unit] -= reservation.amount;
  reservations.delete(key);
}

/** Debits a service's usage and releases its reservation. Returns the unit in which it is to be granted more. */
function settle(session: Session, service: Service): Unit {
  const key = keyOf(service);
  const asked = UNITS.find((unit) => amountOf(service.requestedServiceUnit, unit) > 0n);
  const unit = asked ?? session.reservations.get(key)?.unit ?? session.usualUnit;
  for (const used of service.usedServiceUnit)
    for (const each of UNITS) session.subscriber.used[each] += amountOf(used, each);
  release(session, key);
  return unit;
}

function reserve(session: Session, service: Service, unit: Unit): Outcome {
  release(session, keyOf(service));
  const wanted = amountOf(service.requestedServiceUnit, unit) || USUAL_GRANTS[unit];
  const left = available(session.subscriber, unit);
  if (left !== undefined && left <= 0n) return NO_CREDIT;
  const isFinal = left !== undefined && left <= wanted;
  const amount = isFinal ? left : wanted;
  session.subscriber.reserved[unit] += amount;
  session.reservations.set(keyOf(service), { unit, amount });
  return {
    ...SUCCESS,
    grantedServiceUnit: asAmounts(unit, amount),
    validityTime: VALIDITY_TIME,
    ...(isFinal && { finalUnitIndication: { finalUnitAction: C.E_FINAL_UNIT_ACTION_TERMINATE } }),
  };
}

/** RFC 8506 §6: an event is charged whole or not at all. */
function chargeEvent(subscriber: Subscriber, service: Service, unit: Unit, action: number | undefined): Outcome {
  if (action === C.E_REQUESTED_ACTION_PRICE_ENQUIRY) return { resultCode: C.E_RESULT_CODE_DIAMETER_RATING_FAILED };
  const amount = amountOf(service.requestedServiceUnit, unit) || 1n;
  const isRefund = action === C.E_REQUESTED_ACTION_REFUND_ACCOUNT;
  if (!isRefund && (available(subscriber, unit) ?? amount) < amount) return NO_CREDIT;
  if (action !== C.E_REQUESTED_ACTION_CHECK_BALANCE) subscriber.used[unit] += isRefund ? -amount : amount;
  return { ...SUCCESS, grantedServiceUnit: asAmounts(unit, amount) };
}
