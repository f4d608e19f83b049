// The stage that routes by subscriber, by any AVP, by session and by policy binding.
import * as C from "../../../constants/index.js";
import { defaultDictionary, type Message } from "../../../message/index.js";
import { asError, invalidOption, Refusal } from "../../../node/errors.js";
import type { Node } from "../../../node/node.js";
import type { Peer } from "../../../node/peers/peer.js";
import { resultOf } from "../../../node/requests/answers.js";
import type { Attempt, Call } from "../../../node/requests/call.js";
import type { Held, Retry, Stage } from "../../../node/requests/stages.js";
import { TOO_BUSY, UNABLE_TO_DELIVER } from "../../../node/result-codes.js";
import { RoutePeers } from "../../../node/routing/route-peers.js";
import type { RouteTarget } from "../../../node/routing/route-table.js";
import { type Check, checkOptions, checkValue, is } from "../../../node/support/option-checks.js";
import { storeOf } from "../../stores/answering.js";
import { integerOf, spanOf } from "../content/avp-bytes.js";
import { eachOption } from "../content/option-path.js";
import type { DictionaryOption, Explanation } from "../content/selector.js";
import { SparingLog } from "../sparing-log.js";
import { BINDING_APPLICATIONS, PolicyBindings, subscriberKeyOf } from "./policy-bindings.js";
import { type ContentRoute, type Pool, RouteList } from "./route-list.js";
import { needsRenewal, type Placement, type SessionStep, sessionStepOf, storedSessions } from "./session-routes.js";
import { type SessionLimits, SessionTable } from "./session-table.js";

/** The options of {@link ContentRoutes}. */
export interface ContentRoutesOptions extends DictionaryOption {
  /**
   * Of the routes with `imsi` or `msisdn`, the one with the narrowest match counts. Of that one and all the others that
   * match, the first in this list wins. A request that meets none is left to the node's own routes.
   */
  routes: readonly ContentRoute[];
  /**
   * How many of the most recently active sessions this process is sure to remember; it holds up to twice as many. A
   * node's `store` holds any number. Default 1,000,000, which takes about 50 MB.
   */
  maxSessions?: number | undefined;
  /** The seconds for which a silent session and its bindings are kept, and up to twice that. Default: a week. */
  maxAge?: number | undefined;
}

const CHECKS: Record<keyof ContentRoutesOptions, Check> = {
  routes: is.list,
  dictionary: is.object,
  maxSessions: is.integer(1, 2 ** 23),
  maxAge: (value) => (value === Infinity ? "a finite number of seconds" : is.seconds(value)),
};

/** What is known of one call. */
interface Plan {
  pool: Pool | undefined;
  readonly session: SessionStep | undefined;
  /** Where its session is served, if it has one already. */
  placement: Placement | undefined;
  /** The PCRF that its subscriber is bound to. */
  pcrf: string | undefined;
  /** The results after which this attempt is made again. */
  retryOn: readonly number[] | undefined;
}

type Peers = readonly Peer[] | undefined;

// Plans and sessions belong to no instance, so that a stage that replaces another carries on with them.
const PLAN = {};
const sessionsOfNodes = new WeakMap<Node, SessionTable<Placement>>();
/** The routes that were last added to each node, for its status page. */
export const routesOfNodes = new WeakMap<Node, ContentRoutes>();

/**
 * A stage that routes requests by what they hold. A session's later requests go to the peer that accepted its first,
 * and with a `store` on the node they do so from every agent that shares it. A Destination-Host that names a ready peer
 * wins over all of this. To change the routes, take this stage out and use a new one: sessions and bindings stay.
 */
export class ContentRoutes implements Stage {
  readonly #list: RouteList;
  readonly #limits: SessionLimits;
  readonly #hasBindings: boolean;
  readonly #pools = new Map<string, Pool>();
  readonly #log = new SparingLog();
  #node!: Node;
  #sessions!: SessionTable<Placement>;

  /** Throws an {@link OptionError} for a mistake in a route. So does `node.use`, for a peer that the node lacks. */
  constructor(options: ContentRoutesOptions) {
    const given = checkOptions("ContentRoutes", options, CHECKS);
    const { routes, dictionary = defaultDictionary, maxSessions = 1_000_000, maxAge = 7 * 86_400 } = given;
    checkValue("routes", routes, is.list);
    this.#list = new RouteList(routes!, dictionary);
    this.#limits = { maxSessions, maxAge };
    this.#hasBindings = this.#list.all.some(({ pool }) => pool.hasBinding);
  }

  /** The route that a request from the peer `from` meets, sessions and Destination-Host aside. */
  explain(request: Message, from: string): Explanation | undefined {
    const avps = spanOf(request);
    const route = this.#list.match(avps, request.header, { hostIdentity: from });
    return route && { index: route.index, range: this.#list.rangeOf(route, avps) };
  }

  /** @internal For the status page. */
  get routes(): { conditions: string; targets: readonly RouteTarget[]; requests: number }[] {
    return this.#list.all.map(({ conditions, pool, requests }) => {
      return { conditions, requests, targets: pool.peers?.routes[0]!.peers ?? [] };
    });
  }

  /** Finds the routes' peers among the node's. */
  attach(node: Node): void {
    if (this.#node !== undefined && this.#node !== node) throw invalidOption("These ContentRoutes already have a node");
    this.#node = node;
    const { routes } = node.core;
    eachOption("routes", this.#list.all, ({ pool }) => {
      if (!this.#pools.has(pool.name)) this.#pools.set(pool.name, pool);
      pool.peers ??= new RoutePeers([routes.make(pool.init)], routes);
    });
    if (!sessionsOfNodes.has(node)) sessionsOfNodes.set(node, new SessionTable());
    this.#sessions = sessionsOfNodes.get(node)!;
    routesOfNodes.set(node, this);
  }

  /** Chooses by the session, the binding or the route. */
  route(call: Call, peers: readonly Peer[]): Held<Peers> {
    const { request, cameFrom } = call;
    const earlier = call.getNote<Plan>(PLAN);
    if (earlier !== undefined) return this.#choose(call, earlier, peers);
    if (this.#list.applicationIds?.has(request.header.applicationId) === false) return undefined;
    const avps = spanOf(request);
    const route = this.#list.match(avps, request.header, cameFrom);
    const session = sessionStepOf(avps, request.header);
    if (route === undefined && (session === undefined || session.phase === "first")) return undefined;
    if (route !== undefined) route.requests++;
    const plan: Plan = { pool: route?.pool, session, placement: undefined, pcrf: undefined, retryOn: undefined };
    call.setNote(PLAN, plan);
    if (call.directedBy !== undefined) return undefined;
    const isLater = session !== undefined && session.phase !== "first";
    if (isLater) plan.placement = this.#sessions.get(session.fingerprint, this.#limits, call.startedAt);
    const needsStore = (isLater && this.#node.store !== undefined) || (plan.pool?.hasBinding && !plan.placement);
    if (!needsStore) return this.#choose(call, plan, peers);
    return this.#chooseAfterLookUp(call, plan, peers, isLater);
  }

  /** Retries, or notes where a session is served. */
  answered({ call, connection }: Attempt, answer: Message): Held<Retry | undefined> {
    const plan = call.getNote<Plan>(PLAN);
    if (plan === undefined) return undefined;
    const result = integerOf(spanOf(answer), C.AVP_RESULT_CODE) ?? resultOf(answer) ?? 0;
    if (plan.retryOn?.includes(result)) return "retry";
    const { session, pool, placement } = plan;
    // After a protocol error or a transient failure, the request may come again (RFC 6733 §7.1).
    if (session === undefined || (result >= 3000 && result < 5000)) return undefined;
    const { fingerprint, phase } = session;
    const { store } = this.#node;
    const { maxAge } = this.#limits;
    const isUnknown = result === C.E_RESULT_CODE_DIAMETER_UNKNOWN_SESSION_ID && answer.hasAvp(C.AVP_RESULT_CODE);
    const makesBindings = this.#hasBindings && BINDING_APPLICATIONS.has(answer.header.applicationId);
    const writes: Promise<void>[] = [];
    if (phase === "last" || isUnknown) {
      this.#sessions.delete(fingerprint);
      if (store) writes.push(storedSessions.set(store, session.id, undefined, maxAge));
      if (makesBindings) writes.push(this.#bindings().close(session.id));
    } else if (result >= 1000 && result < 3000) {
      const peer = connection.hostIdentity;
      const isDue = placement?.peer !== peer || (store !== undefined && needsRenewal(placement.at ?? 0, maxAge));
      if (pool !== undefined && isDue && (call.directedBy === undefined || pool.hosts.hasPeer(connection))) {
        const served = placementAt(pool, peer);
        this.#sessions.set(fingerprint, served, this.#limits, call.startedAt);
        if (store) writes.push(storedSessions.set(store, session.id, served, maxAge));
      }
      if (makesBindings && answer.header.commandCode === C.CMD_CREDIT_CONTROL) {
        if (phase === "later") writes.push(this.#bindings().update(session.id, spanOf(call.request)));
        else if (pool?.hasBinding) writes.push(this.#bindings().open(session.id, peer, spanOf(call.request)));
      }
    }
    // The answer waits, since the next request may go to another agent as soon as it has arrived.
    if (writes.length === 0) return undefined;
    return Promise.all(writes).then(
      () => undefined,
      (error) => void this.#log.warn(this.#node, `A session's route was not stored: ${asError(error).message}`),
    );
  }

  #bindings(): PolicyBindings {
    return new PolicyBindings(storeOf(this.#node), this.#limits.maxAge);
  }

  async #chooseAfterLookUp(call: Call, plan: Plan, peers: readonly Peer[], isLater: boolean): Promise<Peers> {
    await this.#lookUp(call, plan, isLater);
    return this.#choose(call, plan, peers);
  }

  /** Without the store, a request goes on by what this process knows, unless that could be the wrong PCRF. */
  async #lookUp(call: Call, plan: Plan, isLater: boolean): Promise<void> {
    const { store } = this.#node;
    const makesBinding = BINDING_APPLICATIONS.has(call.request.header.applicationId);
    const avps = spanOf(call.request);
    try {
      if (isLater && store) plan.placement = (await storedSessions.get(store, plan.session!.id)) ?? plan.placement;
      if (plan.placement !== undefined || !plan.pool?.hasBinding) return;
      plan.pcrf = await (makesBinding ? this.#bindings().pcrfOfSubscriber(avps) : this.#bindings().pcrfFor(avps));
    } catch (error) {
      this.#log.warn(this.#node, `A session's route was not looked up: ${asError(error).message}`);
      const isFree = plan.pool !== undefined && (!plan.pool.hasBinding || (makesBinding && !isLater));
      if (plan.placement === undefined && !isFree) throw new Refusal(TOO_BUSY, "The agent's store is unavailable");
    }
  }

  #choose(call: Call, plan: Plan, peers: readonly Peer[]): Peers {
    plan.retryOn = undefined;
    if (call.directedBy !== undefined) return undefined;
    const { router, routes } = this.#node.core;
    const { request } = call;
    if (plan.placement !== undefined) {
      const server = routes.find(plan.placement.peer);
      // The server's own requests are on their way to the client.
      if (server !== undefined && server === call.cameFrom?.peer) return (plan.pool = undefined);
      plan.pool = this.#pools.get(plan.placement.pool) ?? plan.pool;
      if (server?.isReady) return [server];
      // Another PCRF would know neither the session nor its subscriber's other sessions.
      if (plan.pool?.hasBinding) return nowhere(call, "The session's PCRF is down");
    }
    const { pool } = plan;
    if (pool === undefined) return undefined;
    const route = pool.peers!;
    const pcrf = plan.pcrf === undefined ? undefined : routes.find(plan.pcrf);
    if (pool.hasBinding && !BINDING_APPLICATIONS.has(request.header.applicationId)) {
      if (plan.pcrf === undefined) throw unbound(request);
      return pcrf?.isReady ? [pcrf] : nowhere(call, "The subscriber's PCRF is down");
    }
    plan.retryOn = call.options.retryOn === undefined ? route.retryOn : undefined;
    if (pcrf !== undefined && call.canUse(pcrf)) return [pcrf];
    const usable = router.along(route, call, peers);
    if (usable.length === 0) return nowhere(call, "No peer of the request's route can take it");
    // By the hash, two agents that each get a session of one subscriber at the same moment choose the same PCRF.
    const key = pool.hasBinding ? subscriberKeyOf(spanOf(request)) : undefined;
    const chosen = usable.length > 1 && (key || route.isBalanced) ? route.choose(usable, request, key) : undefined;
    return chosen ? [chosen] : usable;
  }
}

/** All the sessions of one pool and peer share one object. */
function placementAt({ placements, name }: Pool, peer: string): Placement {
  let placement = placements.get(peer);
  if (placement === undefined) placements.set(peer, (placement = { peer, pool: name }));
  return placement;
}

function nowhere(call: Call, why: string): Peers {
  if (call.cameFrom === undefined) return [];
  throw new Refusal(UNABLE_TO_DELIVER, why);
}

/** What the PCRF itself would answer (TS 29.214 §5.5.3). */
function unbound({ header }: Message): Refusal {
  if (header.commandCode === C.CMD_SESSION_TERMINATION) {
    return new Refusal(C.E_RESULT_CODE_DIAMETER_UNKNOWN_SESSION_ID, "No PCRF is known to have this session");
  }
  const result = C.E_EXPERIMENTAL_RESULT_CODE_IP_CAN_SESSION_NOT_AVAILABLE;
  return new Refusal(result, "No PCRF is known to have the subscriber's Gx session", { vendorId: C.VENDOR_TGPP });
}
