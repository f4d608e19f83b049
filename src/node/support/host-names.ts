function lower(code: number): number {
  return code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
}

/** Whether two host or realm names are the same, the case of ASCII letters aside (RFC 6733 §5.6.4). */
export function sameName(a: string, b: string): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (lower(a.charCodeAt(i)) !== lower(b.charCodeAt(i))) return false;
  return true;
}

export function includesName(names: readonly string[], name: string): boolean {
  for (const each of names) if (sameName(each, name)) return true;
  return false;
}

/** Derives something from a name, and remembers the last: the next message nearly always bears the same name. */
export class LastName<T> {
  readonly #derive: (name: string) => T;
  #name: string | undefined;
  #value: T | undefined;

  constructor(derive: (name: string) => T) {
    this.#derive = derive;
  }

  of(name: string): T {
    if (name !== this.#name) {
      this.#value = this.#derive(name);
      this.#name = name;
    }
    return this.#value as T;
  }
}
