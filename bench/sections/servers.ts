// The sections that load each stack's server.
import { type Figures, type Lab, type Load, type Stack, STACKS, stacksFor, type Workload } from "../harness/lab.js";
import { atLeast, atMost, figure, NAMES, type Report, type Section, times } from "../harness/report.js";

const OURS_AND_OTP = ["ts-diameter", "otp"] as const;
const HEADINGS = STACKS.map((stack) => NAMES[stack]);

type Run = Record<"ts-diameter" | "otp", Figures> & Partial<Record<Stack, Figures>>;

export const USUAL: Load = { workload: "gy", connections: 1, window: 64 };
export const VARIED: Load = { ...USUAL, workload: "gy-varied" };
const alone = (connections: number): Load => ({ workload: "gy", connections, window: 1 });

/** The usual load, on which the main targets rest. */
export async function usual<S extends Stack | "floor">(lab: Lab, stacks: readonly S[]): Promise<Record<S, Figures>> {
  const repeated = stacks.filter((stack) => stack !== "npm-diameter");
  await lab.serve(repeated, USUAL, lab.timing.rounds);
  return lab.serve(stacks, USUAL);
}

export const server: Section = async (lab) => {
  const { floor, ...gy } = await usual(lab, [...STACKS, "floor"]);
  const once = (workload: Workload): Promise<Run> => lab.serve(stacksFor(workload), { ...USUAL, workload });
  const runs: [string, Run][] = [
    ["Gy CCR", gy],
    ["Gy CCR, AVPs reversed", await once("gy-reversed")],
    ["Gy CCR, values varying", await lab.serve(OURS_AND_OTP, VARIED, lab.timing.rounds)],
    ["S6a ULR", await once("s6a")],
    ["Gx CCR", await once("gx")],
  ];
  const lead = (run: Run): number => run.otp.cpu / run["ts-diameter"].cpu;
  return {
    title: "Server CPU per answer, in µs",
    table: [
      ["Request", ...HEADINGS, NAMES.floor, "OTP ÷ ts-diameter"],
      ...runs.map(([name, run]) => [
        name,
        ...STACKS.map((stack) => figure(run[stack]?.cpu)),
        run === gy ? figure(floor.cpu) : figure(undefined),
        times(lead(run)),
      ]),
    ],
    targets: runs.map(([name, run]) =>
      atLeast(`Answers per core against OTP, ${name}`, lead(run), run === gy ? 10 : 8),
    ),
    chart: runs.map(([title, run]) => ({
      title,
      values: Object.fromEntries(Object.entries(run).map(([stack, { cpu }]) => [stack, 1e6 / cpu])),
    })),
  };
};

export const latency: Section = async (lab) => {
  const stacks = [...STACKS, "floor"] as const;
  const runs = { 1: await lab.serve(stacks, alone(1)), 64: await usual(lab, stacks) };
  const rows = Object.entries(runs).flatMap(([inFlight, run]) =>
    (["p50", "p99"] as const).map((percentile) => [
      `${inFlight} in flight, ${percentile}`,
      ...stacks.map((stack) => figure(run[stack][percentile])),
      times(run.otp[percentile] / run["ts-diameter"][percentile]),
    ]),
  );
  return {
    title: "Latency, in µs",
    table: [["", ...HEADINGS, NAMES.floor, "OTP ÷ ts-diameter"], ...rows],
    targets: [],
  };
};

export const connections: Section = async (lab) => {
  const report: Report = {
    title: "Server CPU per answer with one request in flight on each connection, in µs",
    table: [["Connections", ...HEADINGS, NAMES.floor, "OTP ÷ ts-diameter"]],
    targets: [],
  };
  const { floor, "ts-diameter": ours } = await lab.serve(["ts-diameter", "floor"], alone(100), lab.timing.rounds);
  report.targets.push(atMost("CPU with 100 peers against the bare socket server", ours.cpu / floor.cpu, 1.5));
  for (const count of [1, 100, 1000]) {
    const stacks = [...STACKS, "floor"] as const;
    const run = await lab.serve(stacks, alone(count));
    const cells = stacks.map((stack) => figure(run[stack].cpu));
    report.table.push([figure(count), ...cells, times(run.otp.cpu / run["ts-diameter"].cpu)]);
  }
  return report;
};

export const sizes: Section = async (lab) => {
  const costs = [];
  for (const workload of ["gy", "gy-x10", "gy-x100"] as const) {
    const load = { ...USUAL, workload };
    const [ours, otp] = [await lab.serveOnce("ts-diameter", load), await lab.serveOnce("otp", load)];
    const { length } = lab.message(workload, "request");
    costs.push({ length, ours: (1000 * ours.cpu) / length, otp: (1000 * otp.cpu) / length });
  }
  const base = costs[0]!;
  return {
    title: "Server CPU per byte of request, in ns",
    table: [
      ["Bytes", NAMES["ts-diameter"], NAMES.otp, "OTP ÷ ts-diameter"],
      ...costs.map(({ length, ours, otp }) => [
        length.toLocaleString("en-US"),
        figure(ours),
        figure(otp),
        times(otp / ours),
      ]),
    ],
    targets: costs.slice(1).map(({ length, ours }) => {
      const what = `Cost per byte at ${Math.round(length / base.length)} times the size, against the usual`;
      return atMost(what, ours / base.ours, 1.5);
    }),
  };
};

export const memory: Section = async (lab) => {
  const runs = Object.entries({
    "64 in flight": await usual(lab, STACKS),
    "1,000 connections": await lab.serve(STACKS, alone(1000)),
  });
  return {
    title: "Peak resident memory of the server, in MB",
    table: [
      ["", ...HEADINGS],
      ...runs.map(([name, run]) => [name, ...STACKS.map((stack) => figure(run[stack].memory))]),
    ],
    targets: runs.map(([name, run]) => atMost(`Peak memory, ${name}`, run["ts-diameter"].memory, 150, " MB")),
  };
};
