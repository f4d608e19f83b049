const MAX_SESSIONS = 1_000_000;

/** Sessions by id. One that has been silent too long ends, as a client that is being tested may never end it. */
export class OpenSessions<T> {
  /** The least recently used first. */
  readonly #entries = new Map<string, { session: T; usedAt: number }>();
  readonly #lifetime: number;
  readonly #onEnd: (session: T) => void;
  #sweptAt = 0;

  /** @param lifetime - In seconds. */
  constructor(lifetime: number, onEnd: (session: T) => void) {
    this.#lifetime = 1000 * lifetime;
    this.#onEnd = onEnd;
  }

  get(id: string): T | undefined {
    const entry = this.#entries.get(id);
    if (entry === undefined) return undefined;
    this.#entries.delete(id);
    this.#entries.set(id, { session: entry.session, usedAt: performance.now() });
    return entry.session;
  }

  /** Ends any earlier session of this id. */
  open(id: string, session: T): T {
    this.end(id);
    const time = performance.now();
    if (time - this.#sweptAt > 1000 || this.#entries.size >= MAX_SESSIONS) this.#sweep((this.#sweptAt = time));
    this.#entries.set(id, { session, usedAt: time });
    return session;
  }

  end(id: string): void {
    const entry = this.#entries.get(id);
    this.#entries.delete(id);
    if (entry !== undefined) this.#onEnd(entry.session);
  }

  #sweep(time: number): void {
    for (const [id, { usedAt }] of this.#entries) {
      if (time - usedAt < this.#lifetime && this.#entries.size < 0.9 * MAX_SESSIONS) return;
      this.end(id);
    }
  }
}
