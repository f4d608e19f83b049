import { now } from "../support/clock.js";

/** How many of the latest response times are kept. */
const SAMPLES = 1024;
/** The periods of NodeStats' counters: 1, 5 and 15 minutes. */
const PERIODS = [60, 300, 900] as const;
const COUNTER_AGE = 1000;
/** Command names come from the dictionary, but this bounds them whatever a caller passes. */
const MAX_COMMANDS = 255;
/** Result codes of 6000 and above share one range, so that no traffic can add counters without end. */
const RANGE_NAMES = ["0xxx", "1xxx", "2xxx", "3xxx", "4xxx", "5xxx", "other"] as const;

/** Counts events by the second, and forgets those older than `maxage` seconds. */
export class SecondSlotCounter {
  readonly #size: number;
  /** Bytes, until some second has more events than one can count: a node may have thousands of quiet peers. */
  #slots: Uint8Array | Uint32Array | undefined;
  #second = 0;
  #index = 0;

  constructor(maxage: number) {
    this.#size = Math.max(1, Math.ceil(maxage));
  }

  /** Counts `count` events now. */
  addCount(count = 1): void {
    this.addAt(now(), count);
  }

  /** @internal */
  addAt(time: number, count: number): void {
    let slots = this.#slots !== undefined && time < this.#second + 1 ? this.#slots : this.#advance(time);
    const total = slots[this.#index]! + count;
    if (total > 0xff && slots instanceof Uint8Array) slots = this.#slots = new Uint32Array(slots);
    slots[this.#index] = total;
  }

  /** The events of the last `sinceSeconds` seconds, or all that are remembered. */
  getCount(sinceSeconds: number = this.#size): number {
    if (this.#slots === undefined) return 0;
    const slots = this.#advance(now());
    let total = 0;
    for (let age = Math.min(Math.ceil(sinceSeconds), this.#size) - 1; age >= 0; age--) {
      total += slots[(this.#index - age + this.#size) % this.#size]!;
    }
    return total;
  }

  /** `getCount` for several periods. */
  getCounts(...sinceSeconds: number[]): number[] {
    return sinceSeconds.map((period) => this.getCount(period));
  }

  #advance(time: number): Uint8Array | Uint32Array {
    const slots = (this.#slots ??= new Uint8Array(this.#size));
    const second = Math.max(Math.floor(time), this.#second);
    for (let passed = Math.min(second - this.#second, this.#size); passed > 0; passed--) {
      this.#index = (this.#index + 1) % this.#size;
      slots[this.#index] = 0;
    }
    this.#second = second;
    return slots;
  }
}

/** The latest numbers of a series. It starts small, since most peers of a large node are quiet. */
class Samples {
  readonly #type: typeof Float64Array | typeof Uint8Array;
  #values: Float64Array | Uint8Array;
  #next = 0;
  #count = 0;

  constructor(type: typeof Float64Array | typeof Uint8Array) {
    this.#type = type;
    this.#values = new type(8);
  }

  add(value: number, times: number): void {
    // `fill` is a call into C++, which costs more than the rest of counting one answer.
    if (times === 1 && this.#next < this.#values.length) this.#values[this.#next++] = value;
    else this.#fill(value, times);
    this.#count = Math.min(this.#count + times, SAMPLES);
  }

  #fill(value: number, times: number): void {
    for (let left = times; left > 0;) {
      if (this.#next === this.#values.length) this.#wrapOrGrow();
      const run = Math.min(left, this.#values.length - this.#next);
      this.#values.fill(value, this.#next, (this.#next += run));
      left -= run;
    }
  }

  /** Oldest first. */
  toArray(): number[] {
    return [...this.#values.subarray(this.#next, this.#count), ...this.#values.subarray(0, this.#next)];
  }

  #wrapOrGrow(): void {
    if (this.#next === SAMPLES) {
      this.#next = 0;
      return;
    }
    const values = new this.#type(this.#next * 2);
    values.set(this.#values);
    this.#values = values;
  }
}

function averageOf(times: readonly number[]): number {
  return times.length === 0 ? 0 : times.reduce((sum, time) => sum + time) / times.length;
}

function rateOf(times: readonly number[]): number {
  const average = averageOf(times);
  return average === 0 ? 0 : 1 / average;
}

/** The messages received from a peer, over all its connections. */
export class PeerCounters {
  cer = 0;
  cea = 0;
  dwr = 0;
  dwa = 0;
  dpr = 0;
  dpa = 0;
  /** All requests, those above included. */
  requests = 0;
  /** All answers, those above included. */
  answers = 0;
  /** The faults that its requests were served in spite of. */
  toleratedFaults = 0;

  constructor(init?: Partial<PeerCounters>) {
    Object.assign(this, init);
  }
}

/** How a peer's requests were served. Times are in seconds, over the last 1,024 requests. */
export class PeerStats {
  /** The requests received, by the second. */
  readonly receivedReqCounter = new SecondSlotCounter(COUNTER_AGE);

  readonly #commands: string[] = [];
  /** The response times by index in `#commands`. All commands beyond MAX_COMMANDS share the last. */
  readonly #times: Samples[] = [];
  /** The index of each of the latest requests' commands, which spares keeping their times twice. */
  readonly #order = new Samples(Uint8Array);
  readonly #byRange: (SecondSlotCounter | undefined)[] = RANGE_NAMES.map(() => undefined);

  /** The answers sent, by the second, for each range of result codes that has occurred, such as "2xxx". */
  get sentResultCodeRangeCounters(): Record<string, SecondSlotCounter> {
    return Object.fromEntries(
      this.#byRange.flatMap((counter, range) => (counter ? [[RANGE_NAMES[range]!, counter]] : [])),
    );
  }

  /** The latest response times, oldest first. */
  get processedReqTimeTotal(): number[] {
    const times = this.#times.map((samples) => samples.toArray());
    const newestFirst = this.#order.toArray().reverse();
    return newestFirst.map((command) => times[command]!.pop()!).reverse();
  }

  /** The latest response times by command name, oldest first. */
  get processedReqTime(): Record<string, number[]> {
    return this.#perCommand((times) => times);
  }

  /** The mean time from request to answer, by command name. */
  get avgResponseTime(): Record<string, number> {
    return this.#perCommand(averageOf);
  }

  /** The mean time from request to answer. */
  get avgResponseTimeOverall(): number {
    return averageOf(this.processedReqTimeTotal);
  }

  /** Requests per second of time spent on them, by command name. */
  get processedReqPerSecond(): Record<string, number> {
    return this.#perCommand(rateOf);
  }

  /** Requests per second of time spent on them. */
  get processedReqPerSecondOverall(): number {
    return rateOf(this.processedReqTimeTotal);
  }

  /** Records that `count` requests named `reqName` each took `reqTime` seconds to answer. */
  addProcessedReqTime(reqName: string, reqTime: number, count = 1): void {
    let command = this.#commands.indexOf(reqName);
    if (command < 0) command = this.#commands.length < MAX_COMMANDS ? this.#commands.push(reqName) - 1 : MAX_COMMANDS;
    (this.#times[command] ??= new Samples(Float64Array)).add(reqTime, count);
    this.#order.add(command, count);
  }

  /** Counts a received request. */
  addReceivedReq(): void {
    this.receivedReqCounter.addCount(1);
  }

  /** Counts a sent answer. */
  addSentResultCode(resultCode: number): void {
    this.addSentResultCodeAt(now(), resultCode, 1);
  }

  /** @internal */
  addSentResultCodeAt(time: number, resultCode: number, count: number): void {
    const range = Math.min((resultCode / 1000) >>> 0, RANGE_NAMES.length - 1);
    (this.#byRange[range] ??= new SecondSlotCounter(COUNTER_AGE)).addAt(time, count);
  }

  #perCommand<T>(read: (times: number[]) => T): Record<string, T> {
    return Object.fromEntries(this.#commands.map((name, command) => [name, read(this.#times[command]!.toArray())]));
  }
}

/** A snapshot of how a node served all its peers. It is plain data, fit for `JSON.stringify`. */
export class NodeStats {
  /** When it was taken, as a Unix time. */
  readonly timestamp = Math.floor(Date.now() / 1000);
  /** The mean seconds from request to answer, by command name. */
  readonly avgResponseTime: Record<string, number>;
  /** The mean seconds from request to answer. */
  readonly avgResponseTimeOverall: number;
  /** Requests per second of time spent on them, by command name. */
  readonly processedReqPerSecond: Record<string, number>;
  /** Requests per second of time spent on them. */
  readonly processedReqPerSecondOverall: number;
  /** The requests received in the last 1, 5 and 15 minutes. */
  readonly receivedReqCounters: number[];
  /** The answers sent in the last 1, 5 and 15 minutes, by range of result codes, such as "2xxx". */
  readonly sentResultCodeRangeCounters: Record<string, number[]>;

  /** @internal */
  constructor(totals: PeerStats) {
    this.avgResponseTime = totals.avgResponseTime;
    this.avgResponseTimeOverall = totals.avgResponseTimeOverall;
    this.processedReqPerSecond = totals.processedReqPerSecond;
    this.processedReqPerSecondOverall = totals.processedReqPerSecondOverall;
    this.receivedReqCounters = totals.receivedReqCounter.getCounts(...PERIODS);
    this.sentResultCodeRangeCounters = Object.fromEntries(
      Object.entries(totals.sentResultCodeRangeCounters).map(([range, counter]) => [
        range,
        counter.getCounts(...PERIODS),
      ]),
    );
  }
}
