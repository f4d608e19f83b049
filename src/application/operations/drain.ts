import { checkOptions, is } from "../../node/support/option-checks.js";
import type { Node } from "../../node/node.js";

/** The options of {@link drainOnSignal}. */
export interface DrainOptions {
  /** Default SIGTERM and SIGINT. */
  signals?: readonly NodeJS.Signals[] | undefined;
  /** Seconds to wait for the answers still owed. Default 25, which is less than Kubernetes waits by default. */
  waitTimeout?: number | undefined;
}

/**
 * Stops a node when the process gets a signal, and resolves once it has stopped. The node turns unready, sends each
 * peer a DPR and finishes what is in flight. A second signal closes its connections at once.
 */
export async function drainOnSignal(node: Node, options: DrainOptions = {}): Promise<void> {
  const checks = { signals: is.listOf(is.text), waitTimeout: is.secondsOrZero };
  const { signals = ["SIGTERM", "SIGINT"], waitTimeout = 25 } = checkOptions("drainOnSignal", options, checks);
  const hurry = new AbortController();
  let begin: (() => void) | undefined;
  const signalled = new Promise<void>((resolve) => (begin = resolve));
  const onSignal = (): void => {
    if (begin === undefined) hurry.abort();
    begin?.();
    begin = undefined;
  };
  // Signal listeners do not keep a process alive, and a node that only dials may have nothing else that does.
  const keepAlive = setInterval(() => {}, 2 ** 30);
  try {
    for (const signal of signals) process.on(signal, onSignal);
    await signalled;
    await node.stop({ waitTimeout, signal: hurry.signal });
  } finally {
    clearInterval(keepAlive);
    for (const signal of signals) process.off(signal, onSignal);
  }
}
