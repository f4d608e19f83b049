/** A queue that can also give up its newest item. Taking from its front moves nothing. */
export class Deque<T> {
  #items: (T | undefined)[] = [];
  #head = 0;

  get size(): number {
    return this.#items.length - this.#head;
  }

  get first(): T | undefined {
    return this.#items[this.#head];
  }

  push(item: T): void {
    this.#items.push(item);
  }

  pop(): T | undefined {
    return this.size > 0 ? this.#items.pop() : undefined;
  }

  shift(): T | undefined {
    if (this.size === 0) return undefined;
    const item = this.#items[this.#head];
    this.#items[this.#head++] = undefined;
    if (this.#head > 64 && 2 * this.#head > this.#items.length) {
      this.#items = this.#items.slice(this.#head);
      this.#head = 0;
    }
    return item;
  }
}

export interface Entry<T> {
  readonly item: T;
  /** Its place in the order of arrival. */
  readonly order: number;
  rank: number;
}

/** One connection's waiting requests. They are served in order of arrival, and shed by rank, the newest first. */
export class Flow<T> {
  readonly connection: { readonly isClosed: boolean };
  size = 0;
  /** The time that its requests have cost, on a scale that all flows share. */
  spent = 0;
  /** What one of its requests has lately cost, in seconds. */
  cost: number | undefined;
  /** Whether it is among the flows that take turns. It may have emptied since it joined them. */
  isListed = false;
  /** Only the ranks that have a request. */
  readonly #byRank = new Map<number, Deque<Entry<T>>>();

  constructor(connection: { readonly isClosed: boolean }) {
    this.connection = connection;
  }

  get worstRank(): number {
    let worst = -1;
    for (const rank of this.#byRank.keys()) if (rank > worst) worst = rank;
    return worst;
  }

  get oldest(): Entry<T> | undefined {
    let oldest: Entry<T> | undefined;
    for (const { first } of this.#byRank.values())
      if (oldest === undefined || first!.order < oldest.order) oldest = first;
    return oldest;
  }

  add(entry: Entry<T>): void {
    let entries = this.#byRank.get(entry.rank);
    if (entries === undefined) this.#byRank.set(entry.rank, (entries = new Deque()));
    entries.push(entry);
    this.size++;
  }

  takeOldest(): Entry<T> {
    return this.#take(this.oldest!.rank, "shift");
  }

  takeLeastWanted(): Entry<T> {
    return this.#take(this.worstRank, "pop");
  }

  takeAll(): Entry<T>[] {
    return Array.from({ length: this.size }, () => this.takeOldest());
  }

  #take(rank: number, end: "shift" | "pop"): Entry<T> {
    const entries = this.#byRank.get(rank)!;
    const entry = entries[end]()!;
    if (entries.size === 0) this.#byRank.delete(rank);
    this.size--;
    return entry;
  }
}

/** The flows that take turns, with the one that has cost the least time first. It is a binary heap. */
export class FlowHeap<T> {
  readonly all: Flow<T>[] = [];

  add(flow: Flow<T>): void {
    const { all } = this;
    let at = all.length;
    for (let parent; at > 0 && all[(parent = (at - 1) >> 1)]!.spent > flow.spent; at = parent) all[at] = all[parent]!;
    all[at] = flow;
    flow.isListed = true;
  }

  take(): Flow<T> | undefined {
    const { all } = this;
    const first = all[0];
    const last = all.pop();
    if (first === undefined || last === undefined) return undefined;
    first.isListed = false;
    if (first === last) return first;
    let at = 0;
    for (let child; (child = 2 * at + 1) < all.length; at = child) {
      if (child + 1 < all.length && all[child + 1]!.spent < all[child]!.spent) child++;
      if (all[child]!.spent >= last.spent) break;
      all[at] = all[child]!;
    }
    all[at] = last;
    return first;
  }
}
