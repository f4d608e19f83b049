// The mode "peer": a node that answers from canned rules, from ready servers, and from a handler module.
import { access } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { type Application, type RequestHandler, SimpleThreadingApplication } from "../../../application/index.js";
import * as C from "../../../constants/index.js";
import { commandOf, type Dictionary, type Message } from "../../../message/index.js";
import type { Node } from "../../../node/index.js";
import { causeOf } from "../../errors.js";
import type { Located } from "../../input/document.js";
import { chooseCommand, parseApplication } from "../../names.js";
import { readCsv } from "../../input/csv.js";
import { openSource } from "../../input/source.js";
import { type Profile, readProfiles, ROLES, Subscribers } from "../../simulators/index.js";
import { CannedAnswer } from "./canned.js";
import type { Change, Mode, Setup } from "../setup.js";
import { Schedule } from "./later-requests.js";

/** The rules of each application, by its id. */
type Rules = Map<number, CannedAnswer[]>;

export class Simulator implements Mode {
  readonly #node: Node;
  readonly #schedule = new Schedule();
  readonly #subscribers = new Subscribers();
  #rules: Rules | undefined;
  /** The applications that the node was given. */
  #terms: object | undefined;
  #handler: RequestHandler | undefined;

  constructor(node: Node) {
    this.#node = node;
  }

  async prepare(setup: Setup): Promise<Change> {
    const { config, file, pathOf } = setup;
    const rules = readRules(setup);
    if (config.answers.length === 0 && config.simulate.length === 0 && !config.handler)
      throw file.error('a simulated peer needs "answers" or a "handler", or "simulate"');
    if (rules.size === 0) throw file.error('a handler needs "applications", such as [Gy]', ["handler"]);
    const profiles = await readSubscribers(setup);
    const applications = this.#applicationsFor(rules, setup);
    const terms = applications
      .map(({ applicationId, tolerate }) => ({ applicationId, tolerate }))
      .sort((a, b) => a.applicationId - b.applicationId);
    const roles = [...new Set(config.simulate)].sort();
    if (this.#terms && !isDeepStrictEqual({ terms, roles }, this.#terms)) {
      throw file.error("a change to the applications needs a restart", ["applications"]);
    }
    if (config.handler) this.#handler ??= await importHandler(pathOf(config.handler), file.at("handler"));
    return {
      apply: () => {
        this.#rules = rules;
        this.#subscribers.replace(profiles);
        if (this.#terms) return;
        this.#terms = { terms, roles };
        for (const role of roles.map((name) => ROLES[name])) {
          const own = role.applicationIds.map((id) => applications.find((app) => app.applicationId === id)!);
          role.serve(this.#subscribers, ...own);
          for (const app of own) app.use((request, next) => this.#cannedFirst(app, request, next));
        }
        for (const app of applications) {
          file.explain(() => this.#node.addApplication(app, [], { realms: config.realms }), ["applications"]);
        }
      },
    };
  }

  #applicationsFor(rules: Rules, { config, file }: Setup): Application[] {
    const requestHandler: RequestHandler = (app, request) => this.#handle(app, request);
    return [...rules.keys()].map((id) => {
      const index = config.applications.findIndex(({ application }) => parseApplication(application) === id);
      const { tolerate } = config.applications[index] ?? {};
      return file.explain(
        () => new SimpleThreadingApplication(id, { requestHandler, tolerate }),
        ["applications", index],
      );
    });
  }

  stop(): void {
    this.#schedule.stop();
  }

  /** Canned answers make exceptions to a ready server, such as a failure for one subscriber. */
  async #cannedFirst(
    app: Application,
    request: Message,
    next: () => Promise<Message | undefined>,
  ): Promise<Message | undefined> {
    const canned = this.#rules!.get(app.applicationId)!.find((each) => each.matches(request));
    if (canned === undefined) return next();
    if (canned.rule.delay && !canned.rule.discard) await sleep(1000 * canned.rule.delay);
    return this.#follow(canned, app, request);
  }

  #handle(app: Parameters<RequestHandler>[0], request: Message): ReturnType<RequestHandler> {
    const rules = this.#rules!.get(app.applicationId)!;
    const canned = rules.find((each) => each.matches(request));
    if (canned) {
      const { delay, discard } = canned.rule;
      return delay && !discard
        ? sleep(1000 * delay).then(() => this.#follow(canned, app, request))
        : this.#follow(canned, app, request);
    }
    if (this.#handler) return this.#handler(app, request);
    if (!rules.some(({ commandCode }) => commandCode === request.code)) {
      return app.generateAnswer(request, { resultCode: C.E_RESULT_CODE_DIAMETER_COMMAND_UNSUPPORTED });
    }
    const errorMessage = "No canned answer matches the request";
    return app.generateAnswer(request, { resultCode: C.E_RESULT_CODE_DIAMETER_UNABLE_TO_COMPLY, errorMessage });
  }

  #follow(canned: CannedAnswer, app: Application, request: Message): Message | undefined {
    const answer = canned.rule.discard ? void app.discardRequest(request) : canned.answer(app, request);
    for (const later of canned.laterRequests) this.#schedule.add(later, app, request);
    return answer;
  }
}

async function readSubscribers({ config, file, pathOf, terminal }: Setup): Promise<Profile[]> {
  if (config.simulate.length === 0 && config.subscribers === undefined) return [];
  if (config.simulate.length === 0) throw file.error('"subscribers" needs "simulate", such as [ocs]', ["subscribers"]);
  if (config.subscribers === undefined) throw file.error('"simulate" needs "subscribers", a CSV file', ["simulate"]);
  const path = pathOf(config.subscribers);
  return readProfiles(await readCsv(openSource(path, terminal.stdin)), path, (text) => terminal.warn(text));
}

function readRules({ node: { dictionary }, config, file }: Setup): Rules {
  const listed = config.applications.map(({ application: name }, index) =>
    file.explain(() => parseApplication(name), ["applications", index]),
  );
  listed.push(...config.simulate.flatMap((name) => ROLES[name].applicationIds));
  const rules: Rules = new Map(listed.map((id) => [id, []]));
  for (const [index, rule] of config.answers.entries()) {
    const place = file.at("answers", index);
    const { application } = rule;
    const named = application && place.explain(() => parseApplication(application), ["application"]);
    const { code, usualApplication } = commandNamed(
      rule.command,
      typeof named === "number" ? [named] : listed,
      place,
      dictionary,
    );
    const ids =
      typeof named === "number" ? [named] : listed.length > 0 ? listed : usualApplication ? [usualApplication] : [];
    if (ids.length === 0) throw place.error(`${rule.command} has no application of its own; add "application:"`);
    for (const id of ids)
      rules.set(id, [...(rules.get(id) ?? []), new CannedAnswer(rule, code, id, place, dictionary)]);
  }
  return rules;
}

function commandNamed(
  name: string,
  applications: number[],
  place: Located,
  dictionary: Dictionary,
): { code: number; usualApplication?: number } {
  const { code, type: named } = place.explain(() => chooseCommand(name, dictionary, applications), ["command"]);
  const type = named ?? dictionary.findCommand(0, code, true);
  return { code, usualApplication: type && commandOf(type).applicationId };
}

async function importHandler(path: string, place: Located): Promise<RequestHandler> {
  let module: { default?: unknown };
  try {
    await access(path);
    module = (await import(pathToFileURL(path).href)) as typeof module;
  } catch (error) {
    throw place.error(`cannot load ${path}: ${causeOf(error)}`);
  }
  if (typeof module.default === "function") return module.default as RequestHandler;
  throw place.error(`${path} must have a default export that is a function (app, request) => answer`);
}
