import { DiameterError } from "../../message/index.js";
import { causeOf, CommandError } from "../errors.js";
import { EXIT, type ExitCode } from "../exit.js";
import { formatMilliseconds } from "../names.js";
import { Outputs } from "../reports/index.js";
import { setUpRun, type RunOptions } from "../run-setup.js";
import { Round, type Run } from "../scenario/index.js";
import type { Terminal } from "../terminal.js";
import { formatJson } from "../tree.js";
import { Generator, type Plan, type Round as PacedRound } from "./generator.js";
import { formatPage } from "./html.js";
import { addTestCases, formatCount, formatReport, reportOf } from "./report.js";
import { Schedule } from "./schedule.js";
import { failureName, type ServerOptions, Servers } from "./servers.js";
import { type Figures, Tally } from "./tally.js";
import { Threshold } from "./thresholds.js";
import { Timeline } from "./timeline.js";

export interface LoadOptions extends ServerOptions, RunOptions {
  rate?: number;
  ramp?: string[];
  window?: number;
  duration?: number;
  count?: number;
  threshold?: string[];
  format: "text" | "json";
  quiet?: boolean;
}

/** At a fixed rate, rounds that pause pile up. */
const MAX_ROUNDS = 100_000;
const DEFAULT_SECONDS = 10;

export function load(uri: string, file: string, options: LoadOptions, terminal: Terminal): Promise<ExitCode> {
  return Outputs.during(file, options, terminal, async (outputs) => {
    const schedule = Schedule.of(options.rate, options.ramp);
    const setup = await setUpRun(file, options, outputs, terminal);
    const { scenario, waits, signal } = setup;
    if (scenario.checked.every(({ kind }) => kind === "await"))
      throw new CommandError(`${scenario.name} holds no request`);
    const tally = new Tally(scenario.checked);
    const thresholds = (options.threshold ?? []).map((rule) => new Threshold(rule, tally));
    const timeline = options.html === undefined ? undefined : new Timeline();
    const servers = await Servers.connect(uri, options, setup, terminal);

    let refusal: unknown;
    const stop = (cause?: unknown): void => {
      refusal ??= cause;
      waits.endAll();
      generator.stop();
    };
    const run: Run = {
      ...setup,
      keepsSessionIds: false,
      report(outcome) {
        const name = tally.add(outcome);
        if (name !== undefined) timeline?.add(generator.elapsed, name, outcome.milliseconds);
        // Any other failure would come again at once, and as fast as requests can be made.
        if (outcome.error && failureName(outcome.error) !== "timeout") stop(outcome.error);
      },
    };
    let rounds = 0;
    const plan = planOf(options, schedule);
    const generator: Generator = new Generator(plan, () => pacedRound(run, rounds++, servers, stop));
    const startedAt = new Date();
    signal.addEventListener("abort", () => stop());
    if (signal.aborted) stop();
    const progress = options.quiet ? undefined : showProgress(generator, tally, terminal);
    await generator.run();
    clearInterval(progress);
    const seconds = generator.elapsed / 1000;
    await servers.close();

    const verdicts = thresholds.map((threshold) => threshold.judge(seconds));
    const report = reportOf(tally, seconds, verdicts, options.failover === undefined ? undefined : servers.failovers);
    const excused = new Set(thresholds.flatMap(({ excuses }) => excuses));
    const hasFailure = tally.steps.some((step) => step.failed > 0 && !excused.has(step));
    let status: ExitCode = hasFailure || verdicts.some(({ hasPassed }) => !hasPassed) ? EXIT.negative : EXIT.ok;
    if (hasFailure && report.answered < report.sent) status = EXIT.unreachable;

    terminal.print(options.format === "json" ? formatJson(report) : formatReport(report, terminal.style).join("\n"));
    if (outputs.junit) addTestCases(outputs.junit, report, (index) => excused.has(tally.steps[index] as Figures));
    const hasPassed = status === EXIT.ok && refusal === undefined;
    if (timeline)
      outputs.html = formatPage({
        scenario: scenario.name,
        target: uri,
        startedAt,
        hasPassed,
        report,
        timeline,
        schedule,
      });
    if (refusal !== undefined) {
      if (!(refusal instanceof DiameterError)) throw refusal as Error;
      const exitCode = refusal instanceof CommandError ? refusal.exitCode : EXIT.unreachable;
      throw new CommandError(`stopped early: ${causeOf(refusal)}`, exitCode);
    }
    const sendingSeconds = Math.min(seconds, plan.duration / 1000);
    const planned = schedule?.countBy(sendingSeconds) ?? 0;
    if (seconds > 1 && report.sent < 0.95 * planned - 1) {
      terminal.warn(
        `only ${formatCount(report.sent / sendingSeconds)} of ${formatCount(planned / sendingSeconds)} requests/s were sent`,
      );
    }
    return status;
  });
}

/** A round as the generator takes it. A value that does not fit ends the round, and goes to `fail`. */
function pacedRound(run: Run, index: number, servers: Servers, fail: (error: unknown) => void): PacedRound {
  const { nextSessionId, transact } = servers.routeFor(index);
  const failed = (error: unknown): false => {
    const round = run.scenario.scope.describeRound(index);
    fail(error instanceof CommandError ? new CommandError(`${error.message} (${round})`) : error);
    return false;
  };
  let round: Round;
  try {
    round = new Round(run, index, nextSessionId);
  } catch (error) {
    return { length: 0, advance: () => failed(error), send: () => Promise.resolve(), close() {} };
  }
  return {
    length: round.length,
    advance() {
      try {
        const hasMore = round.advance();
        return typeof hasMore === "boolean" ? hasMore : hasMore.catch(failed);
      } catch (error) {
        return failed(error);
      }
    },
    send: (dueAt) => round.send(transact, dueAt).catch(failed),
    close: () => round.close(),
  };
}

function planOf(
  { window: given, count, duration, connections, ramp = [] }: LoadOptions,
  schedule: Schedule | undefined,
): Plan {
  const window = given ?? (schedule ? 4096 : 16) * connections;
  // A ramp without a rate of its own only leads up to the run.
  const usual = (schedule?.seconds ?? 0) + (ramp.at(-1)?.includes(":") ? 0 : count ? Infinity : DEFAULT_SECONDS);
  return {
    schedule,
    window,
    rounds: schedule ? Math.max(window, MAX_ROUNDS) : window,
    count: count ?? Infinity,
    duration: 1000 * (duration ?? usual),
  };
}

function showProgress(generator: Generator, { total }: Tally, terminal: Terminal): NodeJS.Timeout {
  let last = { elapsed: 0, count: 0 };
  return setInterval(() => {
    const { elapsed, inFlight } = generator;
    const { count } = total.latency;
    const rate = (1000 * (count - last.count)) / (elapsed - last.elapsed);
    last = { elapsed, count };
    const parts = [
      `${Math.round(elapsed / 1000)} s: ${formatCount(count)} answered`,
      `${formatCount(rate)}/s`,
      `${inFlight} in flight`,
      count > 0 && `p99 ${formatMilliseconds(total.latency.percentile(99))}`,
      `${formatCount(total.failed)} failed`,
    ];
    terminal.progress(parts.filter(Boolean).join(", "));
  }, 1000);
}
