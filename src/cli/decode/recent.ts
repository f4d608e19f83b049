/** A map that forgets its older half when it is full. Reading a key keeps it. */
export class Recent<V> {
  #newer = new Map<string, V>();
  #older = new Map<string, V>();

  constructor(private readonly limit: number) {}

  get(key: string): V | undefined {
    const newer = this.#newer.get(key);
    const older = newer === undefined ? this.#older.get(key) : undefined;
    if (older !== undefined) this.set(key, older);
    return newer ?? older;
  }

  set(key: string, value: V): void {
    if (this.#newer.size >= this.limit / 2) [this.#older, this.#newer] = [this.#newer, new Map<string, V>()];
    this.#newer.set(key, value);
  }
}
