/** What stages remember about one request between their phases. A short list is cheaper than a WeakMap. */
export class Notes {
  /** Absent until it is needed: a base class with a field to set would make each request dearer to construct. */
  declare private notes: unknown[] | undefined;

  /** What was noted under `key`, which is usually the stage itself. */
  getNote<T>(key: object): T | undefined {
    const { notes } = this;
    if (notes === undefined) return undefined;
    for (let i = notes.length - 2; i >= 0; i -= 2) if (notes[i] === key) return notes[i + 1] as T;
    return undefined;
  }

  /** Keeps `value` with this request, for a later phase. */
  setNote(key: object, value: unknown): void {
    if (this.notes === undefined) this.notes = [key, value];
    else this.notes.push(key, value);
  }
}
