// The mode "relay": each section of the file becomes a stage, and a reload swaps the stages.
import { type MessageRule, MessageRules, RelayApplication } from "../../../application/index.js";
import type { Node, Route, Stage } from "../../../node/index.js";
import { parseResult, withResultNumbers } from "../results.js";
import type { Change, Mode, Setup } from "../setup.js";
import { checkPeerNames, type Edge, EdgeStages, readEdge } from "./edge.js";
import { explainOptions, selectorOf } from "./options.js";
import { readRoutes, type Routes } from "./routes.js";

/** A relay's part of one configuration, compiled. */
export interface RelayPolicy {
  readonly edge: Edge;
  readonly rules: MessageRules;
  readonly routes: Routes;
}

const ORDER = ["edgeFirst", "rules", "routes", "edgeLast"] as const;

export class Relay implements Mode {
  /** For `--explain`. It is let go once it is in force, since it holds an object for each range. */
  policy: RelayPolicy | undefined;
  readonly #node: Node;
  readonly #app = new RelayApplication();
  readonly #edge: EdgeStages;
  /** A stage is added when a file first needs it. It then stays, to finish the requests that its forerunner began. */
  readonly #stages: Partial<Record<(typeof ORDER)[number], Stage>> = {};
  #removers: (() => void)[] = [];
  #routes: Route[] = [];
  #routesDigest: string | undefined;

  constructor(node: Node) {
    this.#node = node;
    this.#edge = new EdgeStages(node);
    node.addApplication(this.#app);
  }

  async prepare(setup: Setup): Promise<Change> {
    const { config } = setup;
    const stages = this.#stages;
    const [edge, rules] = [await readEdge(setup), readRules(setup)];
    let routes = await readRoutes(setup, this.#routesDigest);
    this.policy = routes && { edge, rules, routes };
    return {
      guard: (leaving) => {
        this.#edge.change(edge, leaving);
        if (edge.screening ?? edge.hiding) stages.edgeFirst = this.#edge.first;
        if (edge.hiding) stages.edgeLast = this.#edge.last;
        this.#arrange();
      },
      apply: () => {
        this.#app.requestOptions = { timeout: config.requestTimeout };
        if (stages.rules ?? config.rules.length > 0) stages.rules = rules;
        if (routes) this.#changeRoutes(routes);
        this.#arrange();
        this.policy = routes = undefined;
      },
    };
  }

  #changeRoutes({ byContent, byRealm, stage, digest }: Routes): void {
    if (this.#stages.routes ?? byContent.length > 0) this.#stages.routes = stage;
    for (const route of this.#routes) this.#node.removeRoute(route);
    this.#routes = byRealm.map(({ route }) => this.#node.addRoute(route));
    this.#routesDigest = digest;
  }

  #arrange(): void {
    for (const remove of this.#removers) remove();
    this.#removers = ORDER.flatMap((name) => (this.#stages[name] ? this.#node.use(this.#stages[name]) : []));
  }
}

function readRules(setup: Setup): MessageRules {
  const { config, file } = setup;
  const { dictionary } = setup.node;
  const rules = config.rules.map(({ reject, answer, ...keys }, index): MessageRule => {
    const place = file.at("rules", index);
    for (const key of ["from", "to"] as const) checkPeerNames(keys[key], place.at(key), setup);
    const numbered = (key: "when" | "set" | "add"): Record<string, unknown> | undefined =>
      answer?.[key] && withResultNumbers(answer[key], place.at("answer", key));
    const result =
      reject && place.explain(() => parseResult(reject.resultCode, dictionary, reject.vendorId), ["reject"]);
    return {
      ...selectorOf(keys, place, dictionary),
      answer: answer && { ...answer, when: numbered("when"), set: numbered("set"), add: numbered("add") },
      reject: result && { ...reject, ...result },
    };
  });
  return explainOptions(file, () => new MessageRules({ rules, dictionary }));
}
