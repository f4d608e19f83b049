// Label values for metrics. A peer's text never becomes one, and its numbers only up to a bound.
import * as C from "../../constants/index.js";
import { commandOf, type Message } from "../../message/index.js";
import { experimentalVendorOf, resultOf } from "../../node/requests/answers.js";
import type { Node } from "../../node/node.js";
import { hasApplicationId } from "../../node/telemetry/vitals.js";

const OTHER = "other";
/** Even known values multiply, so these bound the pairs of application and command, and the results of each. */
const MAX_KINDS = 200;
const MAX_RESULTS = 50;

export type KindLabels = Readonly<Record<"application" | "command", string>>;

/** An application and command, with the results that have been seen for them. */
interface Kind {
  readonly labels: KindLabels;
  readonly results: Set<string>;
  readonly experimental: Set<string>;
}

export class Labels {
  readonly #node: Node;
  readonly #kinds = new Map<string, Kind>();
  readonly #other: Kind = {
    labels: { application: OTHER, command: OTHER },
    results: new Set(),
    experimental: new Set(),
  };

  constructor(node: Node) {
    this.#node = node;
  }

  of(request: Message): KindLabels {
    return this.#kindOf(request).labels;
  }

  /**
   * The code if it has a name, and otherwise its class, such as `5xxx`. An Experimental-Result has its vendor in front,
   * as in `10415:5001`, since each vendor has numbers of its own (RFC 6733 §7.7).
   */
  resultOf(answer: Message, request: Message): string {
    const code = resultOf(answer);
    if (code === undefined) return "none";
    const range = code >= 1000 && code < 6000 ? `${Math.floor(code / 1000)}xxx` : OTHER;
    const { results, experimental } = this.#kindOf(request);
    const vendorId = experimentalVendorOf(answer);
    if (vendorId === undefined) {
      const hasName = this.#node.dictionary.getAvp(C.AVP_RESULT_CODE, 0)?.values?.[code] !== undefined;
      return hasName && admits(results, `${code}`) ? `${code}` : range;
    }
    // The dictionary has no names for these, since a number's meaning differs even between one vendor's interfaces.
    const label = `${vendorId}:${code}`;
    const isPlausible = range !== OTHER && C.VENDORS[vendorId] !== undefined;
    return isPlausible && admits(experimental, label) ? label : `experimental:${range}`;
  }

  #kindOf(request: Message): Kind {
    const { dictionary } = this.#node;
    const { applicationId: id } = request.header;
    const isOwn = hasApplicationId(this.#node, id);
    if (!isOwn && !dictionary.knowsApplication(id)) return this.#other;
    // The commands of the base protocol and of accounting belong to every application.
    const { name = OTHER, applicationId: home = 0 } = commandOf(request);
    const command = isOwn || home === id || home === 0 || home === C.APP_DIAMETER_BASE_ACCOUNTING ? name : OTHER;
    const key = `${id} ${command}`;
    let kind = this.#kinds.get(key);
    if (kind !== undefined) return kind;
    if (this.#kinds.size >= MAX_KINDS) return this.#other;
    this.#kinds.set(
      key,
      (kind = { labels: { application: `${id}`, command }, results: new Set(), experimental: new Set() }),
    );
    return kind;
  }
}

/** Whether a label is in use already, or there is room for it. */
function admits(labels: Set<string>, label: string): boolean {
  if (labels.size < MAX_RESULTS) labels.add(label);
  return labels.has(label);
}
