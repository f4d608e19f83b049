import { AVP_ERROR_MESSAGE } from "../constants/index.js";
import { type Dictionary, escapeText, type Message } from "../message/index.js";
import { PeerClient, type ConnectionOptions, unreachable } from "./client.js";
import { CommandError } from "./errors.js";
import { EXIT, type ExitCode } from "./exit.js";
import { formatMilliseconds, resultOf, shortName, soundValue } from "./names.js";
import { type JUnitReport, Outputs } from "./reports/index.js";
import { setUpRun, type RunOptions } from "./run-setup.js";
import { type Outcome, problemsOf, Round, type Run } from "./scenario/index.js";
import type { Terminal } from "./terminal.js";
import { describeFault, formatJson, formatTree } from "./tree.js";

export interface SendOptions extends ConnectionOptions, RunOptions {
  format: "tree" | "json" | "hex" | "summary";
  newSessions?: boolean;
  rounds?: number;
  verbose?: boolean;
}

export function send(uri: string, file: string, options: SendOptions, terminal: Terminal): Promise<ExitCode> {
  return Outputs.during(file, options, terminal, async (outputs) => {
    const setup = await setUpRun(file, options, outputs, terminal);
    const { scenario, dictionary, waits, signal } = setup;
    const { junit } = outputs;
    const rounds = options.rounds ?? scenario.scope.rounds;
    const log = new OutcomeLog(options, dictionary, junit, terminal);
    const run: Run = { ...setup, keepsSessionIds: !options.newSessions, report: (outcome) => log.add(outcome) };
    const newRound = (index: number): Round => {
      log.suffix = rounds > 1 ? ` (${scenario.scope.describeRound(index)})` : "";
      return new Round(run, index, () => client.node.sessionGenerator.nextId());
    };
    // Made before connecting, since the peer may send what it awaits at once.
    const first = newRound(0);
    const client = await PeerClient.connect(uri, options, setup);
    client.node.on("peerDown", () => waits.endAll());
    try {
      for (let index = 0; index < rounds; index++) {
        const round = index === 0 ? first : newRound(index);
        while (await round.advance()) {
          const { error } = await round.send((request) => client.send(request, signal), performance.now());
          if (error) throw error;
          await terminal.flush();
        }
        round.close();
        if (waits.hasCutShort) throw new CommandError("the connection was lost", EXIT.unreachable);
      }
    } catch (error) {
      if (error instanceof CommandError && !signal.aborted)
        throw new CommandError(error.message + log.suffix, error.exitCode);
      if (!terminal.isClosed) throw unreachable(error, signal);
      junit?.add(false, () => ({ name: "the run", seconds: 0, problems: ["the output was closed"], isError: true }));
    } finally {
      await client.close();
    }
    return log.hasFailure ? EXIT.negative : EXIT.ok;
  });
}

/** Shows each step's messages and problems as it ends. */
class OutcomeLog {
  readonly #options: SendOptions;
  readonly #dictionary: Dictionary;
  readonly #junit: JUnitReport | undefined;
  readonly #terminal: Terminal;
  /** Names the round, where there are several. */
  suffix = "";
  hasFailure = false;

  constructor(options: SendOptions, dictionary: Dictionary, junit: JUnitReport | undefined, terminal: Terminal) {
    this.#options = options;
    this.#dictionary = dictionary;
    this.#junit = junit;
    this.#terminal = terminal;
  }

  add(outcome: Outcome): void {
    const { step, request, answer, milliseconds, error, hasPassed } = outcome;
    const { verbose } = this.#options;
    const isOurs = step.kind === "request";
    if (request && (verbose || !isOurs)) this.#show(isOurs ? "→" : "←", request, isOurs ? undefined : milliseconds);
    if (answer && (verbose || isOurs)) this.#show(isOurs ? "←" : "→", answer, isOurs ? milliseconds : undefined);
    for (const fault of (isOurs && answer?.errors) || []) {
      this.#terminal.warn(`the answer to ${step.place.place()}: ${describeFault(fault)}`);
    }
    if (error) return;
    this.hasFailure ||= !hasPassed;
    // A refusal that nothing was said about shows in the answer itself.
    if (step.expectation || outcome.mismatches.length > 0) {
      for (const problem of problemsOf(outcome)) this.#terminal.error(problem + this.suffix);
    }
    this.#junit?.add(hasPassed, () => ({
      name: `${step.name} at ${step.place.place()}${this.suffix}`,
      seconds: (milliseconds ?? 0) / 1000,
      problems: problemsOf(outcome),
    }));
  }

  #show(arrow: string, message: Message, milliseconds: number | undefined): void {
    const [terminal, { format }] = [this.#terminal, this.#options];
    const { style } = terminal;
    if (format === "json") return terminal.print(formatJson(message));
    if (format === "hex") return terminal.print(message.asBytes().toString("hex"));
    const result = message.header.isRequest ? undefined : resultOf(message, this.#dictionary);
    const parts = [
      style.bold(shortName(message)),
      result && style[result.isSuccess ? "green" : "red"](result.text),
      milliseconds !== undefined && formatMilliseconds(milliseconds),
      result && escapeText(soundValue<string>(message, AVP_ERROR_MESSAGE) ?? ""),
    ];
    terminal.print(`${arrow} ${parts.filter(Boolean).join("  ")}`);
    if (format === "tree") terminal.print(`${formatTree(message, message.asBytes(), this.#dictionary, style)}\n`);
  }
}
