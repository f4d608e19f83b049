import type { Chunks } from "../input/source.js";

const TICK_MILLISECONDS = 250;

/**
 * The chunks of a live input, and between them a number of milliseconds whenever it has kept us waiting that long in
 * all. At `signal` it calls `stop`, which must end the input.
 */
export async function* withWaits(
  chunks: Chunks,
  signal: AbortSignal,
  stop: () => void,
): AsyncGenerator<Buffer | number> {
  const iterator = chunks[Symbol.asyncIterator]();
  let wake = (): void => {};
  let arrived: { result?: IteratorResult<Buffer>; error?: unknown } | undefined;
  const ask = (): void => {
    arrived = undefined;
    void iterator
      .next()
      .then(
        (result) => (arrived = { result }),
        (error: unknown) => (arrived = { error }),
      )
      .then(() => wake());
  };
  signal.addEventListener("abort", stop);
  try {
    let waited = 0;
    for (ask(); ;) {
      if (!arrived) {
        const start = performance.now();
        let timer: NodeJS.Timeout | undefined;
        await new Promise<void>((resolve) => (timer = setTimeout((wake = resolve), TICK_MILLISECONDS - waited)));
        clearTimeout(timer);
        waited += performance.now() - start;
      } else if (!arrived.result) {
        if (signal.aborted) return;
        throw arrived.error;
      } else if (arrived.result.done) return;
      else {
        yield arrived.result.value;
        ask();
      }
      if (waited < TICK_MILLISECONDS) continue;
      waited = 0;
      yield TICK_MILLISECONDS;
    }
  } finally {
    signal.removeEventListener("abort", stop);
    // An iterator that is reading would return only when the input goes on.
    if (arrived) await iterator.return?.();
    else stop();
  }
}
