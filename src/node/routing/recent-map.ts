/** A map of the most recently set keys. Two generations make forgetting the older half free. */
export class RecentMap<T> {
  #young = new Map<string, T>();
  #old = new Map<string, T>();

  get(key: string): T | undefined {
    return this.#young.get(key) ?? this.#old.get(key);
  }

  /** Like `get`, and counts as setting the key again. */
  refresh(key: string, limit: number): T | undefined {
    const young = this.#young.get(key);
    if (young !== undefined) return young;
    const old = this.#old.get(key);
    if (old !== undefined) this.set(key, old, limit);
    return old;
  }

  set(key: string, value: T, limit: number): void {
    if (this.#young.size >= limit / 2) [this.#old, this.#young] = [this.#young, new Map<string, T>()];
    this.#young.set(key, value);
  }
}
