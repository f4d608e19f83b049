// Simulated time that leaps from event to event, so that a storm of a minute takes milliseconds.

interface Timer {
  at: number;
  readonly order: number;
  action: (() => void) | undefined;
  unref(): Timer;
}

const isBefore = (a: Timer, b: Timer) => a.at < b.at || (a.at === b.at && a.order < b.order);

export class Clock {
  /** In seconds. */
  time = 1000;
  /** A binary heap. */
  readonly #timers: Timer[] = [];
  #made = 0;

  after(seconds: number, action: () => void): Timer {
    const timer: Timer = { at: this.time + seconds, order: this.#made++, action, unref: () => timer };
    const timers = this.#timers;
    let at = timers.length;
    for (let up; at > 0 && isBefore(timer, timers[(up = (at - 1) >> 1)]); at = up) timers[at] = timers[up];
    return (timers[at] = timer);
  }

  /** Runs `start` and then all events of the next `seconds`, with the global timers on this clock. */
  async run(seconds: number, random: () => number, start: () => void) {
    const { setTimeout, setInterval, clearTimeout, clearInterval } = globalThis;
    const realRandom = Math.random;
    const clear = (timer) => timer && (timer.action = undefined);
    Object.assign(globalThis, {
      setTimeout: (action, milliseconds) => this.after(milliseconds / 1000, action),
      setInterval: (action, milliseconds) => this.#every(milliseconds / 1000, action),
      clearTimeout: clear,
      clearInterval: clear,
    });
    performance.now = () => this.time * 1000;
    Math.random = random;
    try {
      start();
      for (const end = this.time + seconds; this.#timers[0]?.at <= end;) {
        const { at, action } = this.#take();
        this.time = at;
        action?.();
        // An async handler's end reaches its dispatcher.
        await Promise.resolve();
      }
    } finally {
      Object.assign(globalThis, { setTimeout, setInterval, clearTimeout, clearInterval });
      Reflect.deleteProperty(performance, "now");
      Math.random = realRandom;
    }
  }

  #every(seconds: number, action: () => void) {
    const handle = { action, unref: () => handle };
    const tick = () => {
      handle.action?.();
      if (handle.action) this.after(seconds, tick);
    };
    this.after(seconds, tick);
    return handle;
  }

  #take(): Timer {
    const timers = this.#timers;
    const [first, last] = [timers[0], timers.pop()!];
    if (first === last) return first;
    let at = 0;
    for (let child; (child = 2 * at + 1) < timers.length; at = child) {
      if (child + 1 < timers.length && isBefore(timers[child + 1], timers[child])) child++;
      if (isBefore(last, timers[child])) break;
      timers[at] = timers[child];
    }
    timers[at] = last;
    return first;
  }
}
