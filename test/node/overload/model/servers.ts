// Servers made of the real dispatcher, backlog and hidden queue, with modelled handlers, event loop and worker.
import { Dispatcher } from "../../../../src/application/dispatcher.js";
import { Backlog } from "../../../../src/node/overload/backlog.js";
import { HiddenQueue } from "../../../../src/node/overload/hidden-queue.js";
import type { Clock } from "./clock.js";

export interface Bench {
  readonly clock: Clock;
  readonly shedder;
  /** How many jobs run at once, where that is not one. */
  readonly size: number;
  readonly maxQueueSize: number;
  /** Draws the seconds that a job takes. */
  readonly job: () => number;
  readonly answer: (received, result: number) => void;
}

function dispatcher({ shedder, answer, maxQueueSize }: Bench, maxThreads: number, work: (done) => void) {
  const host = { shedder, mayStart: () => true, deadlineOf: ({ receivedAt }) => receivedAt + 3600 };
  const handlers = {
    start: () => new Promise(work),
    conclude: (received) => answer(received, 2001),
    refuse: (received) => answer(received, 3004),
  };
  const made = new Dispatcher(host as never, handlers, { maxThreads, maxQueueSize });
  return (received) => made.receive(received);
}

/** Runs jobs in order, `size` at once. */
function poolOf({ clock, job }: Bench, size: number) {
  const waiting = [];
  const run = (done) => {
    if (size === 0) return void waiting.push(done);
    size--;
    clock.after(job(), () => {
      size++;
      if (waiting.length > 0) run(waiting.shift());
      done();
    });
  };
  return run;
}

/** The part of a job's time that refusing a request takes, as in the benchmark. */
const REFUSAL_COST = 0.012;
const SLICE = 0.008;

/** Each makes the function that takes a server's requests. */
export const SERVERS = {
  slots: (bench: Bench) => dispatcher(bench, bench.size, (done) => bench.clock.after(bench.job(), done)),
  pool: (bench: Bench) => dispatcher(bench, 0, poolOf(bench, bench.size)),
  unbounded: (bench: Bench) => dispatcher(bench, 0, (done) => bench.clock.after(bench.job(), done)),

  sync({ clock, shedder, job, answer }: Bench) {
    const socket = [];
    let [isAwake, owed] = [false, 0];
    const backlog = new Backlog(
      shedder,
      (received) => {
        owed += Math.min(job() * REFUSAL_COST, 20e-6);
        answer(received, 3004);
      },
      { isBlocking: true },
    );
    const turn = () => {
      for (const received of socket.splice(0)) {
        received.read();
        backlog.add(received, Infinity);
      }
      const served = [];
      for (let next, spent = 0; spent < SLICE && (next = backlog.take()); served.push(next)) {
        const seconds = job();
        backlog.charge(next, seconds);
        [spent, owed] = [spent + seconds, owed + seconds];
      }
      if (!(isAwake = owed > 0)) return;
      clock.after(owed, () => (served.forEach((received) => answer(received, 2001)), turn()));
      owed = 0;
    };
    return (received) => {
      socket.push(received);
      if (!isAwake) turn();
    };
  },

  /** One worker with a synchronous handler, which is given two batches of 10 ms ahead. */
  worker(bench: Bench) {
    const { clock, shedder, answer, maxQueueSize, job } = bench;
    const backlog = new Backlog(shedder, (received) => answer(received, 3004));
    const hiddenQueue = new HiddenQueue(() => flush());
    const work = poolOf(bench, 1);
    let room = 2 * Math.ceil(0.01 / job());
    function flush() {
      while (room > 0 && hiddenQueue.hasRoom && backlog.size > 0) {
        const [next, sentAt] = [backlog.take(), clock.time];
        if (next === undefined) return;
        const number = hiddenQueue.begin(sentAt);
        room--;
        work(() => {
          room++;
          hiddenQueue.ended(number, sentAt, clock.time);
          answer(next, 2001);
          flush();
        });
      }
    }
    return (received) => (backlog.add(received, maxQueueSize), flush());
  },
};
