// In a planned failover the old master takes writes until Sentinel has finished, and then throws them away. ioredis
// hears only of the end, a second or more after the replica was promoted. So this holds the link from the start.
import type { Redis } from "ioredis";
import { after } from "../../../node/support/clock.js";
import { within } from "../within.js";
import { type Link, loadRedis } from "./link.js";

/** The seconds after which a failover whose end was never announced no longer holds the link. */
const LONGEST_HOLD = 15;
const DEFAULT_PORT = 26379;
const ABORTS = ["-failover-abort-no-good-slave", "-failover-abort-slave-timeout"];

/** Listens to the link's Sentinels, if it has any. Resolves with the function that ends this. */
export async function watchSentinels(link: Link, connectTimeout: number): Promise<() => void> {
  const { client } = link;
  const { options } = client;
  let timer: NodeJS.Timeout | undefined;
  const release = (): void => {
    clearTimeout(timer);
    link.hold = undefined;
  };

  const hear = (event: string, text: string): void => {
    const words = text.split(" ");
    if (event === "+switch-master") {
      const [host, port] = words.splice(-4).slice(2);
      if (words.join(" ") !== options.name) return;
      const isThere = client.stream?.remoteAddress === host && client.stream?.remotePort === Number(port);
      if (isThere || client.status !== "ready") return release();
      link.hold = "Redis has a new master, which is not connected yet";
      client.once("close", release).disconnect(true);
    } else if (words.slice(1, -2).join(" ") === options.name) {
      release();
      if (event !== "+elected-leader") return;
      link.hold = "Sentinel is switching to another master";
      timer = after(LONGEST_HOLD, release);
    }
  };

  const Client = await loadRedis();
  const listeners = (options.sentinels ?? []).map(({ host, port = DEFAULT_PORT, family }): Redis => {
    const listener = new Client({
      ...{ host, port, family, username: options.sentinelUsername, password: options.sentinelPassword },
      ...{ tls: options.sentinelTLS, protocol: options.protocol, enableReadyCheck: false },
      ...{ maxRetriesPerRequest: null, retryStrategy: () => 1000 },
    });
    // A Sentinel that is down is tried again, and the others are heard meanwhile.
    listener.on("error", () => {});
    return listener.on("pmessage", (_pattern: string, event: string, text: string) => hear(event, text));
  });
  const subscribed = listeners.map(
    (listener) =>
      new Promise((done) => {
        listener.once("error", done);
        listener.psubscribe("+elected-leader", "+switch-master", ...ABORTS).then(done, done);
      }),
  );
  await within(connectTimeout, Promise.all(subscribed)).catch(() => {});
  return () => {
    release();
    for (const listener of listeners) listener.disconnect();
  };
}
