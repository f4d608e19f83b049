export interface HeapItem {
  /** The key that it is sorted by. Change it only while the item is out of the heap. */
  at: number;
  /** Its place in the heap, or -1. */
  index: number;
}

/** A binary heap from which any item can be removed, so that ended sessions leave nothing behind. */
export class DeadlineHeap<T extends HeapItem> {
  readonly #items: T[] = [];

  get earliest(): T | undefined {
    return this.#items[0];
  }

  add(item: T): void {
    this.#settle(item, this.#items.push(item) - 1);
  }

  remove(item: T): void {
    if (item.index < 0) return;
    const last = this.#items.pop()!;
    if (last !== item) this.#settle(last, item.index);
    item.index = -1;
  }

  /** Moves an item up or down from a free place to where it belongs. */
  #settle(item: T, index: number): void {
    const items = this.#items;
    for (;;) {
      const left = 2 * index + 1;
      const child = left + 1 < items.length && items[left + 1]!.at < items[left]!.at ? left + 1 : left;
      let next = (index - 1) >> 1;
      if (next < 0 || items[next]!.at <= item.at) {
        if (child >= items.length || items[child]!.at >= item.at) break;
        next = child;
      }
      (items[index] = items[next]!).index = index;
      index = next;
    }
    (items[index] = item).index = index;
  }
}
