/**
 * Tells from Origin-State-Id when a peer has restarted (RFC 6733 §8.16). Each process of a peer has an id of its own,
 * so an unknown id means a restart only when no other connection is open, or when a connection changes its id.
 */
export class RestartDetector {
  readonly #byConnection = new WeakMap<object, number>();
  /** The ids of the latest connections, oldest first. */
  readonly #recent = new Set<number>();

  /**
   * @param isAlone - Whether this is the peer's only open connection.
   * @param limit - How many processes the peer can have connected.
   */
  note(connection: object, stateId: unknown, isAlone: boolean, limit: number): "restart" | "newcomer" | undefined {
    const own = this.#byConnection.get(connection);
    // 0 says that nothing can be inferred.
    if (typeof stateId !== "number" || stateId === 0 || stateId === own) return undefined;
    this.#byConnection.set(connection, stateId);
    // The first value seen is the baseline.
    const isNew = this.#recent.size > 0 && !this.#recent.has(stateId);
    const isRestart = isNew && (isAlone || own !== undefined);
    if (isRestart) this.#recent.clear();
    this.#remember(stateId);
    for (const oldest of this.#recent) if (this.#recent.size > limit) this.#recent.delete(oldest);
    return isRestart ? "restart" : isNew ? "newcomer" : undefined;
  }

  /** The process of a connection that has closed is the likeliest to come back. */
  closed(connection: object): void {
    const stateId = this.#byConnection.get(connection);
    if (stateId !== undefined) this.#remember(stateId);
  }

  #remember(stateId: number): void {
    this.#recent.delete(stateId);
    this.#recent.add(stateId);
  }
}
