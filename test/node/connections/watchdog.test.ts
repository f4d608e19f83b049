import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { now } from "../../../src/node/support/clock.js";
import { watchdogTransition } from "../../../src/node/connections/watchdog-machine.js";
import { Watchdog, withJitter } from "../../../src/node/connections/watchdog.js";

describe("the watchdog table of RFC 3539", () => {
  // Each state is written as status/Pending/NumDWA.
  const ROWS = `
    OKAY/1/0    | Receive DWA     | SetWatchdog                          | OKAY/0/0
    OKAY/1/0    | Receive non-DWA | SetWatchdog                          | OKAY/1/0
    SUSPECT/1/0 | Receive DWA     | Failback SetWatchdog                 | OKAY/0/0
    SUSPECT/1/0 | Receive non-DWA | Failback SetWatchdog                 | OKAY/1/0
    REOPEN/1/2  | Receive DWA     | Failback                             | OKAY/0/3
    REOPEN/1/1  | Receive DWA     |                                      | REOPEN/0/2
    REOPEN/1/-1 | Receive DWA     |                                      | REOPEN/0/0
    REOPEN/1/1  | Receive non-DWA | Throwaway                            | REOPEN/1/1
    INITIAL/1/0 | Receive DWA     | Throwaway                            | INITIAL/0/0
    INITIAL/0/0 | Receive non-DWA | Throwaway                            | INITIAL/0/0
    DOWN/1/0    | Receive DWA     | Throwaway                            | DOWN/0/0
    DOWN/0/0    | Receive non-DWA | Throwaway                            | DOWN/0/0
    OKAY/0/0    | Timer expires   | SendWatchdog SetWatchdog             | OKAY/1/0
    OKAY/1/0    | Timer expires   | Failover SetWatchdog                 | SUSPECT/1/0
    SUSPECT/1/0 | Timer expires   | CloseConnection SetWatchdog          | DOWN/1/0
    INITIAL/0/0 | Timer expires   | AttemptOpen SetWatchdog              | INITIAL/0/0
    DOWN/0/0    | Timer expires   | AttemptOpen SetWatchdog              | DOWN/0/0
    REOPEN/0/1  | Timer expires   | SendWatchdog SetWatchdog             | REOPEN/1/1
    REOPEN/1/-1 | Timer expires   | CloseConnection SetWatchdog          | DOWN/1/-1
    REOPEN/1/0  | Timer expires   | SetWatchdog                          | REOPEN/1/-1
    INITIAL/0/0 | Connection up   | SetWatchdog                          | OKAY/0/0
    DOWN/0/2    | Connection up   | SendWatchdog SetWatchdog             | REOPEN/1/0
    OKAY/0/0    | Connection down | CloseConnection Failover SetWatchdog | DOWN/0/0
    SUSPECT/1/0 | Connection down | CloseConnection SetWatchdog          | DOWN/1/0
    REOPEN/1/0  | Connection down | CloseConnection SetWatchdog          | DOWN/1/0
    OKAY/0/0    | Connection up   |                                      | OKAY/0/0`;

  function state(text: string) {
    const [status, pending, numDwa] = text.split("/");
    return { status, pending: pending === "1", numDwa: Number(numDwa) };
  }

  const lines = ROWS.trim().split("\n");
  it.each(lines.map((line) => line.split("|").map((cell) => cell.trim())))(
    "in %s, on %s, does [%s] and goes to %s",
    (before, event, actions, after) => {
      expect(watchdogTransition(state(before), event)).toEqual([actions.split(" ").filter(Boolean), state(after)]);
    },
  );
});

describe("a watchdog", () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  function watch(isReopening = false) {
    const link = {
      heard: now(),
      sent: 0,
      idleTimeout: () => 30,
      dwaTimeout: () => 4,
      lastHeard: () => link.heard,
      sendWatchdog: () => link.sent++,
      onWatchdogState() {},
    };
    const watchdog = new Watchdog(link, isReopening);
    watchdog.start();
    return { link, watchdog };
  }

  const pass = (seconds) => vi.advanceTimersByTime(seconds * 1000);

  it("varies Tw by 2 s either way, and by less when Tw is short", () => {
    expect([0, 0.5, 1].map((random) => withJitter(30, random))).toEqual([28, 30, 32]);
    expect([0, 1].map((random) => withJitter(3, random))).toEqual([2, 4]);
  });

  it("asks after Tw of silence, suspects without a DWA, and then gives up", () => {
    const { link, watchdog } = watch();
    pass(27.9);
    expect(link.sent).toBe(0);
    while (link.sent === 0) pass(0.1);
    pass(3.8);
    expect(watchdog.status).toBe("OKAY");
    pass(0.4);
    expect(watchdog.status).toBe("SUSPECT");
    pass(4);
    expect([watchdog.status, link.sent, vi.getTimerCount()]).toEqual(["DOWN", 1, 0]);
  });

  it("keeps one timer, and sends nothing, while traffic flows", () => {
    const { link } = watch();
    for (let second = 0; second < 300; second++) {
      link.heard = now();
      pass(1);
      expect(vi.getTimerCount()).toBe(1);
    }
    expect(link.sent).toBe(0);
    pass(31.1);
    expect(link.sent).toBe(1);
  });

  it("trusts a suspect link again on any message", () => {
    const { watchdog } = watch();
    watchdog.probe();
    pass(4.1);
    expect(watchdog.status).toBe("SUSPECT");
    watchdog.receivedOther();
    expect(watchdog.status).toBe("OKAY");
  });

  it("reopens after three DWAs, asking for each as soon as the last has come", () => {
    const { link, watchdog } = watch(true);
    for (const sent of [1, 2, 3]) {
      expect([watchdog.status, link.sent]).toEqual(["REOPEN", sent]);
      watchdog.receivedDwa();
    }
    expect([watchdog.status, link.sent]).toEqual(["OKAY", 3]);
  });

  it("closes a reopening link that misses two deadlines", () => {
    const { watchdog } = watch(true);
    pass(4.1);
    expect(watchdog.status).toBe("REOPEN");
    pass(4.1);
    expect(watchdog.status).toBe("DOWN");
  });
});
