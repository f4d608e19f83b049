import type { Dictionary, Message } from "../message/index.js";
import { readScenario, type ScenarioOptions } from "./scenario/reader.js";
import type { Terminal } from "./terminal.js";

/** The requests of a scenario as its first round would make them, for a command that only looks at them. */
export async function readRequests(
  path: string,
  options: ScenarioOptions,
  dictionary: Dictionary,
  terminal: Terminal,
): Promise<{ message: Message; place: string; create: (sessionId?: string) => Message }[]> {
  const { checked, scope } = await readScenario(path, options, dictionary, terminal);
  // What an answer would have given is left out.
  const variables = scope.variablesFor(0, "");
  return checked.flatMap((step) => {
    if (step.kind !== "request") return [];
    const create = (sessionId?: string): Message => step.template.create(sessionId, variables);
    return [{ message: create(), place: step.template.place, create }];
  });
}
