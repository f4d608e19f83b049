// A session's quotas: what the server last said of each, its timers, and for those that are counted, its meter.
import * as C from "../../../constants/index.js";
import type { AvpGroup, Message } from "../../../message/index.js";
import { checkOptions, checkValue, is } from "../../../node/support/option-checks.js";
import { Alarm } from "../alarm.js";
import { SessionError } from "../errors.js";
import { read } from "../reading.js";
import { type Grant, idOf, servicesOf } from "./grants.js";
import { Meter } from "./meter.js";
import type { QuotaId, QuotaOutcome } from "./types.js";

/** The quotas of one session. A server that names more gets no update for the rest. */
const MAX_QUOTAS = 1024;

export class Quota {
  /** What the server last said of it. */
  grant: Grant | undefined;
  /** Set once the session counts it. */
  meter: Meter | undefined;
  /** Whether its Validity-Time has ended, and no answer has dealt with it since. */
  hasLapsed = false;
  /** The last Quota-Holding-Time, which holds until another comes. */
  holdingTime = 0;
  readonly validity = new Alarm();
  readonly holding = new Alarm();

  constructor(readonly id: QuotaId) {}

  /** Whether it is the session's own, outside any Multiple-Services-Credit-Control. */
  get isOwn(): boolean {
    return this.id.ratingGroup === undefined && this.id.serviceIdentifier === undefined;
  }

  get isRefused(): boolean {
    return this.meter?.isBlocked ?? this.grant?.outcome.isGranted === false;
  }
}

export type CountedQuota = Quota & { meter: Meter };

/** What a table tells its session. */
export interface QuotaListener {
  /** Some counted quota is to be reported. */
  due(): void;
  /** A Validity-Time has ended. `isStillDue` turns false once an answer has dealt with it. */
  lapsed(id: QuotaId, isStillDue: () => boolean): void;
  finalUnits(outcome: QuotaOutcome): void;
}

export function quotaId(quota: number | QuotaId): QuotaId {
  if (typeof quota === "object") {
    return checkOptions("a quota", quota, { ratingGroup: is.uint32, serviceIdentifier: is.uint32 });
  }
  checkValue("A rating group", quota, is.uint32);
  return { ratingGroup: quota };
}

function keyOf({ ratingGroup, serviceIdentifier }: QuotaId): string {
  return `${ratingGroup} ${serviceIdentifier}`;
}

/** Whether `id` has each member that `scope` has. */
function isWithin(id: QuotaId, { ratingGroup, serviceIdentifier }: QuotaId): boolean {
  return (
    (ratingGroup === undefined || ratingGroup === id.ratingGroup) &&
    (serviceIdentifier === undefined || serviceIdentifier === id.serviceIdentifier)
  );
}

export class QuotaTable {
  readonly #quotas = new Map<string, Quota>();
  readonly #listener: QuotaListener;
  /** The Validity-Time of the answer itself, which covers the whole session. */
  readonly #validity = new Alarm();
  #answers = 0;

  constructor(listener: QuotaListener) {
    this.#listener = listener;
  }

  get counted(): CountedQuota[] {
    return [...this.#quotas.values()].filter((quota): quota is CountedQuota => quota.meter !== undefined);
  }

  get isAnyDue(): boolean {
    return this.counted.some(({ meter }) => meter.due !== undefined);
  }

  get areAllRefused(): boolean {
    const known = [...this.#quotas.values()].filter(({ grant }) => grant !== undefined);
    return known.length > 0 && known.every((quota) => quota.isRefused);
  }

  find(id: QuotaId): Quota | undefined {
    return this.#quotas.get(keyOf(id));
  }

  /** The quota, which is counted from now on. */
  count(id: QuotaId): CountedQuota {
    const quota = this.#findOrAdd(id);
    if (quota === undefined)
      throw new SessionError("ERR_DIAMETER_SESSION", `A session has at most ${MAX_QUOTAS} quotas`);
    if (quota.meter === undefined) (quota.meter = new Meter()).settle(quota.grant);
    return quota as CountedQuota;
  }

  /** Acts on a quota's usage, after traffic or an answer. */
  review(quota: CountedQuota): void {
    if (quota.meter.review()) this.#listener.finalUnits(quota.grant!.outcome);
    if (quota.meter.due !== undefined) this.#listener.due();
  }

  /** Starts a quota's Quota-Holding-Time again, unless a request for it is under way (TS 32.299 §6.5.1.1). */
  hold({ meter, holding, holdingTime }: Quota): void {
    if (holdingTime === 0 || meter?.grant?.isFree !== false || meter.isPending) return;
    holding.set(holdingTime, () => {
      meter.mark("idle");
      this.#listener.due();
    });
  }

  /** Takes in a successful answer to `request`. */
  learn(request: Message, answer: Message, grants: readonly Grant[]): void {
    const answered = new Set<Quota>();
    const asked = this.#namedBy(request);
    const finals: QuotaOutcome[] = [];
    for (const grant of grants) {
      for (const quota of this.#targetsOf(grant, asked)) {
        // RFC 8506 §5.1.2: a second grant in one answer is for after a tariff change. The first one sets the limit.
        if (answered.has(quota)) continue;
        answered.add(quota);
        const wasBlocked = quota.isRefused;
        this.#settle(quota, grant);
        if (quota.meter?.isBlocked && !wasBlocked && grant.finalAction !== undefined) finals.push(grant.outcome);
      }
    }
    for (const quota of this.counted) if (quota.meter.isPending) this.#settle(quota, undefined);
    this.#watchSession(read(answer, C.AVP_VALIDITY_TIME));
    for (const outcome of finals) this.#listener.finalUnits(outcome);
  }

  /** The quotas that a RAR asks for and `underWay` does not name, or undefined if it needs no update (RFC 8506 §5.5). */
  toReauthorize(rar: Message, underWay: Message | undefined): Quota[] | undefined {
    const scope = idOf(rar);
    const pool = read(rar, C.AVP_G_S_U_POOL_IDENTIFIER);
    const wanted = [...this.#quotas.values()].filter(
      ({ id, grant, meter }) =>
        meter?.isActive !== false && (pool === undefined ? isWithin(id, scope) : grant?.pools.includes(pool)),
    );
    if (underWay === undefined) return wanted;
    const services = servicesOf(underWay);
    const asked = this.#namedBy(underWay);
    const rest = wanted.filter((quota) => !asked.includes(quota) && !(quota.isOwn && services.length === 0));
    if (wanted.length > 0) return rest.length > 0 ? rest : undefined;
    const isWholeSession = pool === undefined && isWithin({}, scope);
    const isNamed = pool === undefined && services.some((service) => isWithin(idOf(service), scope));
    return isWholeSession || isNamed ? undefined : [];
  }

  clear(): void {
    this.#validity.clear();
    for (const quota of this.#quotas.values()) {
      quota.validity.clear();
      quota.holding.clear();
    }
  }

  #findOrAdd(id: QuotaId): Quota | undefined {
    const key = keyOf(id);
    if (!this.#quotas.has(key) && this.#quotas.size < MAX_QUOTAS) this.#quotas.set(key, new Quota(id));
    return this.#quotas.get(key);
  }

  #namedBy(request: Message): Quota[] {
    return servicesOf(request).flatMap((service: AvpGroup) => this.#findOrAdd(idOf(service)) ?? []);
  }

  /** Servers add a Service-Identifier that the request lacked, or leave out one that it had, or name nothing at all. */
  #targetsOf(grant: Grant, asked: readonly Quota[]): Quota[] {
    const { ratingGroup, serviceIdentifier } = grant.outcome;
    const id = { ratingGroup, serviceIdentifier };
    const exact = this.find(id);
    if (exact !== undefined && grant.serviceIdentifiers.length < 2) return [exact];
    const named = grant.serviceIdentifiers.flatMap((each) => this.find({ ratingGroup, serviceIdentifier: each }) ?? []);
    if (named.length > 0) return named;
    const near = asked.filter((quota) => isWithin(quota.id, id) || (quota.meter && isWithin(id, quota.id)));
    const isNameless = isWithin({}, id);
    if (near.length === 1 || (near.length > 1 && !isNameless)) return near;
    const added = this.#findOrAdd(id);
    return added ? [added] : [];
  }

  #settle(quota: Quota, grant: Grant | undefined): void {
    const { meter } = quota;
    quota.grant = grant ?? quota.grant;
    quota.holdingTime = grant?.holdingTime ?? quota.holdingTime;
    quota.hasLapsed = false;
    quota.validity.clear();
    quota.holding.clear();
    meter?.settle(grant);
    this.hold(quota);
    // With 0, updates would follow each other as fast as the server answers.
    const seconds = grant?.isService ? grant.outcome.validityTime : undefined;
    if (!seconds) return;
    quota.validity.set(seconds, () => {
      if (quota.meter?.isActive === false) return;
      quota.hasLapsed = true;
      quota.meter?.mark("validityTime");
      this.#listener.lapsed(quota.id, () => quota.hasLapsed);
    });
  }

  #watchSession(seconds: number | undefined): void {
    const answers = ++this.#answers;
    this.#validity.clear();
    if (!seconds) return;
    this.#validity.set(seconds, () => {
      for (const { meter } of this.counted) if (meter.isActive) meter.mark("validityTime");
      this.#listener.lapsed({}, () => this.#answers === answers);
    });
  }
}
