// What happened to every request of a run, and each promise of the stack that was broken.
import type { Message, Node } from "ts-diameter";
import { controlTallyOf } from "../../../src/node/overload/control/tally.js";

/** What handlers throw on purpose. */
export class InjectedError extends Error {}

/** The errors after which no handler may have run. */
const NOT_SENT = ["ERR_DIAMETER_NOT_ROUTABLE", "ERR_DIAMETER_OVERLOADED", "ERR_DIAMETER_THROTTLED"];
const IN_DOUBT = ["ERR_DIAMETER_REQUEST_TIMEOUT", "ERR_DIAMETER_EMPTY_ANSWER", "ABORTED"];
/** Seconds by which the coarse timer may be late. */
const SLACK = 0.05;

interface Entry {
  /** A Result-Code, or the code of an error. */
  outcome?: number | string;
  /** The Result-Code with which each node's handler ended, or is going to. */
  readonly runs: Map<Node, number>;
}

export const seconds = () => performance.now() / 1000;

export class Ledger {
  readonly violations: string[] = [];
  /** How often each thing happened, to show that a run put the stack to the test. */
  readonly tally: Record<string, number> = {};
  readonly #entries = new Map<string, Entry>();
  /** Requests that a node's observer has seen begin, and not yet end. */
  readonly #open = new Map<Set<Message>, string>();
  readonly #nodes: Node[] = [];

  /** Enters what overload control has done on every node that there has been. */
  countOverloadControl() {
    let throttled = 0;
    for (const tally of this.#nodes.map(controlTallyOf)) {
      for (const what of ["sent", "throttled", "diverted"] as const) {
        for (const [type, count] of Object.entries(tally[what])) if (count > 0) this.count(`${what}: ${type}`);
      }
      throttled += tally.throttled.host + tally.throttled.realm + tally.throttled.peer;
    }
    const rejected = this.tally.ERR_DIAMETER_THROTTLED ?? 0;
    this.require(rejected <= throttled, `${rejected} requests were throttled, and ${throttled} counted`);
  }

  count(what: string | number) {
    this.tally[what] = (this.tally[what] ?? 0) + 1;
  }

  require(holds: boolean, violation: string) {
    if (!holds) this.violations.push(`${seconds().toFixed(3)} s: ${violation}`);
  }

  /** A promise hides a second settlement, so the node's own account of each request is checked too. */
  watch(node: Node) {
    const name = node.originHost;
    this.#nodes.push(node);
    const [sent, received] = [new Set<Message>(), new Set<Message>()];
    this.#open.set(sent, `sent by ${name}`).set(received, `received by ${name}`);
    const end = (open, request) => this.require(open.delete(request), `${name} ended ${request.sessionId} twice`);
    node.observe({
      requestSent: (request) => sent.add(request),
      answerReceived: (_, request) => end(sent, request),
      requestFailed: (request) => end(sent, request),
      requestFailedOver: () => this.count("failover"),
      requestReceived: (request) => {
        received.add(request);
        if (this.#entries.get(request.sessionId)?.runs.has(node)) this.count("duplicate");
      },
      requestShed: ({ sessionId }, _, cause) => {
        this.count(`shed: ${cause}`);
        this.require(!this.#entries.get(sessionId)!.runs.has(node), `${name} shed ${sessionId}, which it has handled`);
      },
      answerSent: (_, request) => end(received, request),
      requestDiscarded: (request) => end(received, request),
    });

    const up = new Set();
    node.on("peerUp", (peer) => {
      this.require(!up.has(peer), `${name} has ${peer.nodeName} up twice`);
      up.add(peer);
    });
    node.on("peerDown", (peer) => this.require(up.delete(peer), `${name} has ${peer.nodeName} down twice`));
    for (const event of ["peerSuspect", "peerRecovered", "peerRestarted"]) node.on(event, () => this.count(event));
    node.on("handlerError", (error) =>
      this.require(error instanceof InjectedError || /handlerTimeout/.test(error.message), `${name}: ${error.message}`),
    );
  }

  /** Follows one `sendRequest`, and resolves with its outcome. */
  async follow(id: string, timeout: number, send: () => Promise<Message>) {
    const entry: Entry = { runs: new Map() };
    const deadline = seconds() + timeout;
    this.#entries.set(id, entry);
    try {
      const answer = await send();
      entry.outcome = answer.result;
      this.#checkAnswer(id, entry, answer);
    } catch (error) {
      entry.outcome = error.code;
      this.require([...NOT_SENT, ...IN_DOUBT].includes(error.code), `${id} failed with ${error.message}`);
      if (error.code === "ERR_DIAMETER_REQUEST_TIMEOUT") this.require(seconds() >= deadline, `${id} timed out early`);
    }
    this.require(seconds() <= deadline + SLACK, `${id} outlived its timeout`);
    this.count(entry.outcome!);
    return entry.outcome;
  }

  handled(node: Node, id: string, resultCode: number) {
    const { runs } = this.#entries.get(id)!;
    this.require(!runs.has(node), `${node.originHost} handled ${id} twice`);
    runs.set(node, resultCode);
  }

  /** Called when every deadline has passed. */
  requireAllSettled() {
    for (const [open, what] of this.#open) this.require(open.size === 0, `${open.size} requests ${what} never ended`);
    for (const [id, { outcome, runs }] of this.#entries) {
      this.require(outcome !== undefined, `${id} never settled`);
      if (NOT_SENT.includes(outcome)) this.require(runs.size === 0, `${id} was handled after ${outcome}`);
    }
  }

  #checkAnswer(id: string, { runs }: Entry, answer: Message) {
    const { sessionId, originHost, result } = answer;
    this.require(sessionId === id, `${id} got the answer to ${sessionId}`);
    this.require([2001, 3002, 3004, 5012].includes(result), `${id} got ${result}`);
    if (result !== 2001) return;
    const isEarned = [...runs].some(([node, code]) => node.originHost === originHost && code === result);
    this.require(isEarned, `${id} got a success that no handler of ${originHost} gave`);
  }
}
