// Which of a received request's faults it is refused for, and making known those that are let through.
import { AVP_ORIGIN_HOST } from "../../constants/index.js";
import type { Message, ProtocolError } from "../../message/index.js";
import { CONTENT } from "../../message/values/symbols.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import type { NodeCore } from "../core.js";
import { RecentMap } from "../routing/recent-map.js";
import { readOrSkip } from "./answers.js";
import type { NodeApplication } from "./application-table.js";
import { isKnownQuirk } from "./known-quirks.js";
import { entryFor, isTolerated } from "./tolerated-faults.js";

/** The length at which `validate` ends its list. */
const FULL_LIST = 16;
const MAX_PEERS = 20_000;
const MAX_LINES_PER_PEER = 32;

export class RequestChecker {
  readonly #core: NodeCore;
  /** What has been logged, by peer. */
  readonly #logged = new RecentMap<Set<string>>();

  constructor(core: NodeCore) {
    this.#core = core;
  }

  /** Checks a request by the node's settings, and leaves all its faults in its `errors`. */
  validate(request: Message): readonly ProtocolError[] {
    return (request.errors = this.#faultsOf(request, undefined));
  }

  /**
   * The fault to refuse a validated request for, if one is neither a known quirk nor tolerated.
   * @param isAllowed - Picks further faults to let through, in silence.
   */
  refusalOf(
    request: Message,
    connection: PeerConnection,
    application?: NodeApplication,
    isAllowed?: (fault: ProtocolError) => boolean,
  ): ProtocolError | undefined {
    const { node, peers } = this.#core;
    const { errors } = request;
    if (errors.length === 0) return undefined;
    // A CER comes before its connection has a peer.
    const host = connection.hostIdentity || ((readOrSkip(request, AVP_ORIGIN_HOST) as string | undefined) ?? "");
    const peer = connection.peer ?? peers.find(host)?.peer;
    const options = peer?.options;
    const servesQuirks = options?.knownQuirks ?? node.knownQuirks;
    const isReadable = isFramed(request);
    const passed: ProtocolError[] = [];
    const passes = (fault: ProtocolError): boolean => {
      if (isAllowed?.(fault)) return true;
      const lists = [node.tolerate, options?.tolerate, application?.tolerate];
      const isLetThrough =
        isReadable &&
        ((servesQuirks && isKnownQuirk(request, fault)) ||
          lists.some((entries) => isTolerated(entries, fault, node.dictionary)));
      if (isLetThrough) passed.push(fault);
      return isLetThrough;
    };
    const refusal =
      errors.length < FULL_LIST ? errors.find((fault) => !passes(fault)) : this.#faultsOf(request, passes)[0];
    if (refusal === undefined && peer !== undefined) peer.counters.toleratedFaults += passed.length;
    if (refusal === undefined) for (const fault of passed) this.#letThrough(fault, request, connection, host);
    else if (isReadable && refusal.avp !== undefined && !application?.acceptsFaultyRequests) {
      const line = `Refusing ${request.name} from ${connection.toString()} with ${refusal.resultCode}: ${refusal.message}`;
      const level = this.#isNews(host, `refused ${entryFor(refusal)}`) ? "warn" : "debug";
      this.#core.log?.[level](`${line}. To serve such requests, add ${entryFor(refusal)} to tolerate`, {
        message: request,
        result: refusal.resultCode,
      });
    }
    return refusal;
  }

  #letThrough(fault: ProtocolError, request: Message, connection: PeerConnection, host: string): void {
    const core = this.#core;
    core.emit("faultTolerated", fault, request, connection);
    if (!this.#isNews(host, entryFor(fault))) return;
    const from = connection.hostIdentity ? connection.toString() : `${host.slice(0, 255)} (${connection.toString()})`;
    core.log?.warn(
      `Serving ${request.name} from ${from} in spite of a fault, which is logged only once: ${fault.message}`,
      { message: request },
    );
  }

  #isNews(host: string, kind: string): boolean {
    if (this.#core.log === undefined) return false;
    const key = host.slice(0, 255).toLowerCase();
    const kinds = this.#logged.refresh(key, MAX_PEERS) ?? new Set<string>();
    if (kinds.has(kind) || kinds.size >= MAX_LINES_PER_PEER) return false;
    this.#logged.set(key, kinds.add(kind), MAX_PEERS);
    return true;
  }

  #faultsOf(request: Message, ignore: ((fault: ProtocolError) => boolean) | undefined): readonly ProtocolError[] {
    const { strictMbit, validateReceivedRequestAvps: grammar, maxNestingDepth: maxDepth } = this.#core.node;
    return request.validate({ strictMbit, grammar, maxDepth, ignore });
  }
}

/** Behind an AVP with a wrong length nothing can be read, and so nothing has been checked. */
function isFramed(request: Message): boolean {
  const { source, start, end } = request[CONTENT];
  return source === undefined || source.framedEnd(start, end) === end;
}
