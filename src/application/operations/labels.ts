// Label values for metrics. They come from this process's own tables, never from a peer's text or numbers.
import * as C from "../../constants/index.js";
import { commandOf, type Message } from "../../message/index.js";
import { resultOf } from "../../node/requests/answers.js";
import type { Node } from "../../node/node.js";

const OTHER = "other";
/** Even known values multiply, so these bound the pairs of application and command, and the results of each. */
const MAX_KINDS = 200;
const MAX_RESULTS = 50;

export type KindLabels = Readonly<Record<"application" | "command", string>>;

/** An application and command, with the results that have been seen for them. */
interface Kind {
  readonly labels: KindLabels;
  readonly results: Set<number>;
}

export class Labels {
  readonly #node: Node;
  readonly #kinds = new Map<string, Kind>();
  readonly #other: Kind = { labels: { application: OTHER, command: OTHER }, results: new Set() };

  constructor(node: Node) {
    this.#node = node;
  }

  of(request: Message): KindLabels {
    return this.#kindOf(request).labels;
  }

  /** The code if it has a name, and otherwise its class, such as `5xxx`. */
  resultOf(answer: Message, request: Message): string {
    const code = resultOf(answer);
    if (code === undefined) return "none";
    const { results } = this.#kindOf(request);
    if (results.size < MAX_RESULTS && this.#hasName(code)) results.add(code);
    if (results.has(code)) return `${code}`;
    return code >= 1000 && code < 6000 ? `${Math.floor(code / 1000)}xxx` : OTHER;
  }

  #hasName(result: number): boolean {
    const names = (avp: number): boolean => this.#node.dictionary.getAvp(avp, 0)?.values?.[result] !== undefined;
    return names(C.AVP_RESULT_CODE) || names(C.AVP_EXPERIMENTAL_RESULT_CODE);
  }

  #kindOf(request: Message): Kind {
    const { core, dictionary } = this.#node;
    const { applicationId: id } = request.header;
    const isOwn =
      core.applications.registrations.some(({ application }) => application.applicationId === id) ||
      core.routes.all.some(({ applicationId }) => applicationId === id);
    if (!isOwn && !dictionary.knowsApplication(id)) return this.#other;
    // The commands of the base protocol and of accounting belong to every application.
    const { name = OTHER, applicationId: home = 0 } = commandOf(request);
    const command = isOwn || home === id || home === 0 || home === C.APP_DIAMETER_BASE_ACCOUNTING ? name : OTHER;
    const key = `${id} ${command}`;
    let kind = this.#kinds.get(key);
    if (kind !== undefined) return kind;
    if (this.#kinds.size >= MAX_KINDS) return this.#other;
    this.#kinds.set(key, (kind = { labels: { application: `${id}`, command }, results: new Set() }));
    return kind;
  }
}
