// From the names in a file to the numbers that the stages take, and from a stage's complaint back to the file's line.
import { OptionError, type RequestSelector } from "../../../application/index.js";
import type { Dictionary } from "../../../message/index.js";
import type { Located } from "../../input/document.js";
import { parseApplication, parseCommand } from "../../names.js";

/** The keys by which a file selects requests. */
interface SelectorKeys extends Omit<RequestSelector, "applicationId" | "commandCode"> {
  application?: string[] | undefined;
  command?: string[] | undefined;
}

export function applicationIdsOf(names: string[] | undefined, place: Located): number[] | undefined {
  return names?.map((name, index) => place.explain(() => parseApplication(name), [index]));
}

/** An abbreviation that two interfaces use stands for the commands of both. */
export function commandCodesOf(
  names: string[] | undefined,
  place: Located,
  dictionary: Dictionary,
): number[] | undefined {
  const codes = names?.flatMap((name, index) => place.explain(() => parseCommand(name, dictionary), [index]));
  return codes && [...new Set(codes.map(({ code }) => code))];
}

export function selectorOf<T extends SelectorKeys>(
  { application, command, ...rest }: T,
  place: Located,
  dictionary: Dictionary,
): Omit<T, "application" | "command"> & Pick<RequestSelector, "applicationId" | "commandCode"> {
  const applicationId = applicationIdsOf(application, place.at("application"));
  return { ...rest, applicationId, commandCode: commandCodesOf(command, place.at("command"), dictionary) };
}

/** Runs `work`, which gives a stage the options at `place`. */
export function explainOptions<T>(place: Located, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof OptionError) throw place.error(error.cause.message, error.path);
    return place.blame()(error);
  }
}
