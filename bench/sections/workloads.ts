// The work that real servers add, each held against OTP's server, which keeps no state and has the same requests.
import { RedisCluster, RedisServer } from "../../test/interop/support/redis.js";
import { authority } from "../../test/transport/support/certificates.js";
import { benchFile, type Figures, type Lab, type Load } from "../harness/lab.js";
import { atMost, figure, type Section, times } from "../harness/report.js";
import { USUAL, VARIED } from "./servers.js";

function serve(lab: Lab, kind: string, load: Load, ...urls: string[]): Promise<Figures> {
  return lab.withServer(
    (port) => lab.command("ts-diameter", "workload-server", port, kind, ...urls),
    lab.cores[0],
    (port, pid) => lab.load(port, pid, load, lab.cores[1]),
  );
}

async function overTls(lab: Lab): Promise<Figures> {
  const issuer = await authority();
  lab.write("server-tls.json", JSON.stringify(await issuer.issue("ocs.example.org")));
  lab.write("client-tls.json", JSON.stringify(await issuer.issue("load.example.org")));
  return lab.withServer(
    (port) => lab.command("ts-diameter", "workload-server", port, "tls"),
    lab.cores[0],
    (serverPort, pid) =>
      lab.withServer(
        (port) => [process.execPath, benchFile("stacks/tls-tunnel.mjs"), port, serverPort],
        lab.cores[1],
        (port) => lab.load(port, pid, VARIED, lab.cores[1]),
      ),
  );
}

async function inRedis(lab: Lab, kind: "redis" | "cluster", load: Load): Promise<Figures> {
  const redis = kind === "redis" ? await RedisServer.start() : await RedisCluster.start();
  try {
    const servers = redis instanceof RedisServer ? [redis] : redis.servers;
    const storePids = servers.map(({ pid }) => pid!);
    for (const pid of storePids) await lab.run(["taskset", "-acp", lab.cores[1], pid]);
    return await serve(lab, kind, { ...load, storePids }, servers[0]!.url);
  } finally {
    await redis.stop();
  }
}

export const workloads: Section = async (lab) => {
  // A shared machine's speed drifts, so OTP is measured again, in turns with what it is compared to.
  const [yardstick, plain, handle, json] = await lab.inTurns([
    () => lab.serveOnce("otp", VARIED),
    ...["plain", "handle", "json"].map((mode) => () => serve(lab, mode, VARIED)),
  ]);
  const otp = yardstick!.cpu;
  const runs: [string, Figures][] = [
    ["`requestHandler`", plain!],
    ["`app.handle`", handle!],
    ["An async handler that waits one turn", await serve(lab, "async", VARIED)],
    ["Gy, S6a and Gx in turn", await serve(lab, "mix", { ...USUAL, workload: "mix" })],
    ["Over mutual TLS", await overTls(lab)],
    ["Each request also written as JSON", json!],
  ];
  return {
    title: "Server CPU per answer with varying values",
    table: [
      ["", "µs", "Against OTP's Gy server"],
      ...runs.map(([name, { cpu }]) => [name, figure(cpu), times(cpu / otp)]),
    ],
    targets: [
      atMost("CPU of app.handle against requestHandler", handle!.cpu / plain!.cpu, 1.2),
      atMost("CPU with JSON against OTP", json!.cpu / otp, 0.5),
    ],
  };
};

export const stores: Section = async (lab) => {
  const [yardstick, memory, redis] = await lab.inTurns([
    () => lab.serveOnce("otp", VARIED),
    () => serve(lab, "memory", VARIED),
    () => inRedis(lab, "redis", VARIED),
  ]);
  const otp = yardstick!.cpu;
  const runs: [string, Figures][] = [
    ["In memory", memory!],
    ["Redis", redis!],
    ["Redis, all requests for one account", await inRedis(lab, "redis", USUAL)],
    ["Redis Cluster of three masters", await inRedis(lab, "cluster", VARIED)],
    ["LMDB", await serve(lab, "lmdb", VARIED)],
  ];
  return {
    title: "CPU per answer with a balance and a session",
    table: [
      ["Store", "Server, µs", "Redis, µs", "Answers per second", "Server against OTP's without state"],
      ...runs.map(([name, { cpu, storeCpu, rate }]) => [
        name,
        ...[cpu, storeCpu || undefined, rate].map(figure),
        times(cpu / otp),
      ]),
    ],
    targets: [
      atMost("CPU with state in memory against OTP", memory!.cpu / otp, 0.333),
      atMost("CPU with state in Redis against OTP", redis!.cpu / otp, 1),
    ],
  };
};
