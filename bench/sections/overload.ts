import type { Command, Lab } from "../harness/lab.js";
import { atLeast, NAMES, type Section } from "../harness/report.js";
import { USUAL } from "./servers.js";

/** The handler's work. It keeps capacity low enough for one core to offer ten times as much. */
const MILLISECONDS = 0.5;
/** The seconds of a storm before the measurement: longer than a sender waits, so that a collapse has set in. */
const RAMP = 2.5;

/** Requests per second. */
type Outcome = Record<"offered" | "useful" | "refused", number>;

interface Series {
  name: string;
  /** Shares of capacity. */
  outcomes: Outcome[];
}

interface Setup {
  readonly server: (port: number) => Command;
  readonly warmUp: number;
  readonly flags?: string[];
  /** The server to take the capacity from instead: the generator accepts no answer that has a Load AVP. */
  readonly twin?: [port: number, pid: number];
  /** Whether it is still working off a storm when that is over, so that its capacity cannot be taken again. */
  readonly staysBusy?: boolean;
}

/** Storms one server at each load in turn. A shared machine's speed drifts, so capacity is taken before and after. */
function measure(
  lab: Lab,
  loads: number[],
  { server, warmUp, flags = [], twin, staysBusy }: Setup,
): Promise<Outcome[]> {
  const { isQuick, seconds } = lab.timing;
  return lab.withServer(server, lab.cores[0], async (port, pid) => {
    const capacity = async (warmUp: number): Promise<number> => {
      return (await lab.load(...(twin ?? [port, pid]), { ...USUAL, warmUp, seconds }, lab.cores[1])).rate;
    };
    const outcomes: Outcome[] = [];
    let before = await capacity(warmUp);
    for (const load of loads) {
      const storm = lab.command(
        "ts-diameter",
        "storm",
        port,
        load * before,
        isQuick ? 0.1 : RAMP,
        2 * seconds,
        ...flags,
      );
      const { offered, useful, refused } = await lab.result<Outcome>(storm, lab.cores[1]);
      const after = staysBusy ? before : await capacity(lab.timing.warmUp / 3);
      const rate = (before + after) / 2;
      outcomes.push({ offered: offered / before, useful: useful / rate, refused: refused / rate });
      before = after;
    }
    return outcomes;
  });
}

const percent = (share: number): string => `${Math.round(100 * share)}%`;

export const overload: Section = async (lab) => {
  const { isQuick, warmUp } = lab.timing;
  const loads = isQuick ? [0.5, 2] : [0.5, 1, 2, 5, 10];
  const calibration = lab.command("ts-diameter", "burn", "calibrate");
  const steps = MILLISECONDS * (await lab.result<{ stepsPerMillisecond: number }>(calibration)).stepsPerMillisecond;
  // At two thousand requests a second, the compiler needs longer to see enough of them.
  const plain = (port: number): Command => lab.command("ts-diameter", "slow-server", port, steps);
  const controlled = (port: number): Command => lab.command("ts-diameter", "slow-server", port, steps, "control");
  // OTP would still be working off one storm during the next, so each has a new server.
  const otp: Outcome[] = [];
  for (const load of loads) {
    const server = (port: number): Command => lab.command("otp", "slow_server", port, MILLISECONDS);
    otp.push(...(await measure(lab, [load], { server, warmUp: warmUp / 3, staysBusy: true })));
  }
  const series: Series[] = [
    { name: NAMES["ts-diameter"], outcomes: await measure(lab, loads, { server: plain, warmUp: 4 * warmUp }) },
    {
      name: `${NAMES["ts-diameter"]} with overload control`,
      outcomes: await lab.withServer(plain, lab.cores[0], (port, pid) =>
        measure(lab, loads, { server: controlled, warmUp: 4 * warmUp, flags: ["control"], twin: [port, pid] }),
      ),
    },
    { name: NAMES.otp, outcomes: otp },
  ];
  const cell = ({ useful, refused }: Outcome): string => `${percent(useful)} (${percent(refused)})`;
  return {
    title: "Successes within 2 s, and in brackets refusals by the server, as shares of capacity",
    table: [
      ["Offered load", ...series.map(({ name }) => name)],
      ...loads.map((load, i) => [`${load}×`, ...series.map(({ outcomes }) => cell(outcomes[i]!))]),
    ],
    targets: [
      atLeast(
        "Load that was offered against that which was meant, at the least",
        Math.min(...series.flatMap(({ outcomes }) => outcomes.map(({ offered }, i) => offered / loads[i]!))),
        0.9,
      ),
      ...series.slice(0, 2).map(({ name, outcomes }) => {
        const least = Math.min(...outcomes.filter((_, i) => loads[i]! >= 2).map(({ useful }) => useful));
        return atLeast(`Useful output in overload against capacity, ${name}`, least, 0.9);
      }),
    ],
    curves: series.map(({ name, outcomes }) => ({
      name,
      points: outcomes.map(({ useful }, i) => [loads[i]!, useful]),
    })),
  };
};
