import { FreeDiameterPeer } from "../../test/interop/support/freediameter.js";
import { benchFile, type Command, type Figures, type Lab } from "../harness/lab.js";
import { atMost, figure, NAMES, type Section, times } from "../harness/report.js";
import { USUAL } from "./servers.js";

const SERVER = "ocs.example.org";
/** The bare socket server has one answer, which is right for all of these. */
const LOAD = { ...USUAL, workload: "gy-subscribers" } as const;
const RANGES = 100_000;

const PLAIN = `
routes:
  - { realm: example.org, peers: [${SERVER}] }`;

const AGENT = `
routes:
  - { application: Gy, subscribers: ranges.csv }
rules:
  - when: { originRealm: example.org }
    request: { set: { destinationRealm: example.org }, remove: [DRMP] }
    answer: { remove: [Error-Message] }
  - { when: { serviceContextId: { prefix: "32251" } }, request: { set: { originStateId: 7 } } }
  - { when: { userName: "001019999999999" }, reject: DIAMETER_AUTHORIZATION_REJECTED }`;

/** Ranges with gaps between them, so that they cannot be merged. Each of the load's subscribers is in one. */
function rangesAsCsv(): string {
  const imsi = (number: number): string => `00101${String(number).padStart(10, "0")}`;
  const rows = Array.from({ length: RANGES }, (_, i) => `${imsi(1000 * i)}-${imsi(1000 * i + 899)},${SERVER}\n`);
  return `imsi,peers\n${rows.join("")}`;
}

function serve(lab: Lab, serverPort: number, routing: string): Promise<Figures> {
  const command = (port: number): Command => {
    const peer = `{ uri: "aaa://${SERVER}:${serverPort}", addresses: 127.0.0.1 }`;
    lab.write(
      "relay.yaml",
      `originHost: relay.example.net\nmode: relay\nlisten: ${port}\npeers: [${peer}]${routing}\n`,
    );
    return [process.execPath, benchFile("../dist/cli/main.js"), "serve", "relay.yaml"];
  };
  return lab.withServer(command, lab.cores[0], async (port, pid, server) => {
    await server.waitFor(/ocs\.example\.org.* is up/);
    return lab.load(port, pid, LOAD, lab.cores[1]);
  });
}

async function freeDiameter(lab: Lab, port: number): Promise<Figures> {
  const routes = [`* : "${SERVER}" += 100 ;`];
  const peer = await FreeDiameterPeer.start({ relay: true, peers: [{ host: SERVER, port }], routes });
  try {
    await peer.up(SERVER);
    await lab.run(["taskset", "-acp", lab.cores[0], peer.pid!]);
    return await lab.load(peer.port, peer.pid!, LOAD, lab.cores[1]);
  } finally {
    await peer.stop();
  }
}

export const relay: Section = async (lab) => {
  lab.write("ranges.csv", rangesAsCsv());
  const [floor, plain, agent, other] = await lab.withServer(
    (port) => lab.command("floor", "server", port, "gy"),
    lab.cores[1],
    async (port) => [
      ...(await lab.inTurns([
        () => lab.serveOnce("floor", USUAL),
        () => serve(lab, port, PLAIN),
        () => serve(lab, port, AGENT),
      ])),
      await freeDiameter(lab, port),
    ],
  );
  const row = (name: string, { cpu }: Figures): string[] => [name, figure(cpu), times(cpu / floor.cpu)];
  return {
    title: "Relay CPU per transaction",
    table: [
      ["", "µs", "Against a bare socket server"],
      row(`${NAMES["ts-diameter"]}, one route`, plain),
      row(`${NAMES["ts-diameter"]}, ${figure(RANGES)} IMSI ranges and three rules`, agent),
      row("freeDiameter, one route", other),
    ],
    targets: [
      atMost("Relay CPU against the bare socket server", plain.cpu / floor.cpu, 5),
      atMost("CPU with ranges and rules against the plain relay", agent.cpu / plain.cpu, 2),
    ],
  };
};
