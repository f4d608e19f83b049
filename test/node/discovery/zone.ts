const notFound = (code = "ENOTFOUND") => Promise.reject(Object.assign(new Error(code), { code }));

/** Records in memory, behind the methods of Node's Resolver. */
export class Zone {
  readonly queries: string[] = [];
  /** The code with which every query fails, if set. */
  failure: string | undefined;
  #records = new Map<string, object[]>();

  clear() {
    this.#records.clear();
    this.queries.length = 0;
    this.failure = undefined;
    return this;
  }

  naptr(name: string, service: string, flags: string, replacement: string, order = 1, regexp = "") {
    return this.#add(`NAPTR ${name}`, { service, flags, replacement, order, preference: 1, regexp });
  }

  srv(name: string, host: string, { port = 3868, priority = 0, weight = 1 } = {}) {
    return this.#add(`SRV ${name}`, { name: host, port, priority, weight });
  }

  a(name: string, address = "127.0.0.1", ttl = 30) {
    return this.#add(`${address.includes(":") ? "AAAA" : "A"} ${name}`, { address, ttl });
  }

  resolveNaptr = (name: string) => this.#ask(`NAPTR ${name}`);
  resolveSrv = (name: string) => this.#ask(`SRV ${name}`);
  resolve4 = (name: string) => this.#ask(`A ${name}`);
  resolve6 = (name: string) => this.#ask(`AAAA ${name}`);
  setServers() {}
  cancel() {}

  #add(key: string, record: object) {
    this.#records.set(key, [...(this.#records.get(key) ?? []), record]);
    return this;
  }

  #ask(key: string) {
    this.queries.push(key);
    return this.failure || !this.#records.has(key) ? notFound(this.failure) : Promise.resolve(this.#records.get(key));
  }
}

export const zone = new Zone();
