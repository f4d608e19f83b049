interface Entry<T> {
  readonly id: number;
  readonly value: T;
  readonly order: number;
  next: Entry<T> | undefined;
}

/**
 * A map from 32-bit ids to the requests in flight. A `Map` that is emptied as fast as it is filled leaves behind a chain
 * of old tables, through which the collector keeps, and copies, every request that was ever in it.
 */
export class IdTable<T> {
  size = 0;
  #buckets: (Entry<T> | undefined)[] = [undefined, undefined, undefined, undefined];
  #added = 0;

  get(id: number): T | undefined {
    let entry = this.#buckets[id & (this.#buckets.length - 1)];
    while (entry !== undefined && entry.id !== id) entry = entry.next;
    return entry?.value;
  }

  /** The id must not be in use. */
  add(id: number, value: T): void {
    if (this.size === this.#buckets.length) this.#grow();
    this.#link({ id, value, order: this.#added++, next: undefined });
    this.size++;
  }

  delete(id: number): void {
    const bucket = id & (this.#buckets.length - 1);
    let previous: Entry<T> | undefined;
    let entry = this.#buckets[bucket];
    for (; entry !== undefined && entry.id !== id; entry = entry.next) previous = entry;
    if (entry === undefined) return;
    if (previous === undefined) this.#buckets[bucket] = entry.next;
    else previous.next = entry.next;
    entry.next = undefined;
    this.size--;
  }

  clear(): void {
    this.#buckets.fill(undefined);
    this.size = 0;
  }

  /** A copy, in the order of adding. */
  values(): T[] {
    return this.#entries()
      .sort((a, b) => a.order - b.order)
      .map(({ value }) => value);
  }

  #entries(): Entry<T>[] {
    const entries: Entry<T>[] = [];
    if (this.size === 0) return entries;
    for (const first of this.#buckets) for (let entry = first; entry; entry = entry.next) entries.push(entry);
    return entries;
  }

  #link(entry: Entry<T>): void {
    const bucket = entry.id & (this.#buckets.length - 1);
    entry.next = this.#buckets[bucket];
    this.#buckets[bucket] = entry;
  }

  #grow(): void {
    const entries = this.#entries();
    this.#buckets = Array.from({ length: 2 * this.#buckets.length });
    for (const entry of entries) this.#link(entry);
  }
}
