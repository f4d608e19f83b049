/** The pauses and awaits of all rounds, which an interrupt ends at once. A signal is slow with so many listeners. */
export class Waits {
  readonly #ends = new Set<() => void>();
  isOver = false;
  /** Whether any wait has ended before its time. */
  hasCutShort = false;

  begin(seconds: number): { done: Promise<void>; end: () => void } {
    let end = (): void => {};
    const done = new Promise<void>((resolve) => {
      this.hasCutShort ||= this.isOver;
      if (this.isOver) return resolve();
      end = () => {
        clearTimeout(timer);
        this.#ends.delete(end);
        resolve();
      };
      const timer = setTimeout(end, 1000 * seconds);
      this.#ends.add(end);
    });
    return { done, end };
  }

  /** Ends those under way, and all later ones as they begin. */
  endAll(): void {
    this.isOver = true;
    this.hasCutShort ||= this.#ends.size > 0;
    for (const end of this.#ends) end();
  }
}
