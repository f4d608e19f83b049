// A single Redis does not record the partition of a session or an answer. So `diameter migrate` parks each under
// `moved:` and its key, and the first request that asks for it takes it into its own partition.
import { contentOf, HEADS, type Records, type Stored, StoreError } from "../../../node/store.js";
import { readValue, storeValue } from "../values.js";
import { type Arrivals, isSession, namedBy, type Partitions } from "./partitions.js";

export const STATE = "migration";

/** `until` is the Unix time in milliseconds at which the last parked record expires. */
export type Migration = { isDone: false } | { isDone: true; until: number };

export async function readMigration(partitions: Partitions): Promise<Migration | undefined> {
  const record = await partitions.read(STATE);
  return record === undefined ? undefined : (readValue(STATE, record) as Migration);
}

export async function writeMigration(partitions: Partitions, state: Migration): Promise<void> {
  await partitions.commit([], [{ key: STATE, value: storeValue(STATE, state) }]);
}

/** Where a session or an answer is parked. */
export function parked(partitions: Partitions, key: string): { records: Records; key: string } {
  return { records: partitions.raw(namedBy(key)), key: `moved:${key}` };
}

/** `expires` is a Unix time in milliseconds. */
export function parkedValue(record: string, expires: number): string {
  return `${HEADS.moved}${expires} ${record}`;
}

/** Makes `partitions` look for parked records, for as long as there may be any. */
export async function expectArrivals(partitions: Partitions): Promise<void> {
  const migration = await readMigration(partitions);
  if (migration?.isDone === false) {
    throw new StoreError("The cluster holds half of a migration: run `diameter migrate` again, to its end");
  }
  if (migration !== undefined && migration.until > Date.now())
    partitions.arrivals = new Parked(partitions, migration.until);
}

class Parked implements Arrivals {
  constructor(
    private readonly partitions: Partitions,
    private readonly until: number,
  ) {}

  async peek(key: string): Promise<Stored> {
    return (await this.#find(key))?.value;
  }

  async adopt(key: string, partition: string): Promise<void> {
    const found = await this.#find(key);
    if (found === undefined) return;
    const { value, ttl } = found;
    if (isSession(key)) await this.partitions.point(key, partition, ttl);
    // The mark keeps a slower server from bringing back a session that has ended since.
    const mark = `adopted:${key}`;
    await this.partitions.raw(partition).commit(
      [key, mark].map((each) => ({ key: each, value: undefined })),
      [
        { key, value, ttl },
        { key: mark, value: `${HEADS.json}0`, ttl },
      ],
    );
    const place = parked(this.partitions, key);
    await place.records.commit([], [{ key: place.key, value: undefined }]);
  }

  async #find(key: string): Promise<{ value: string; ttl: number } | undefined> {
    if (Date.now() > this.until) this.partitions.arrivals = undefined;
    const place = parked(this.partitions, key);
    const record = await place.records.read(place.key);
    if (record === undefined) return undefined;
    const content = contentOf("moved", place.key, record);
    const ttl = (parseInt(content) - Date.now()) / 1000;
    return ttl > 0 ? { value: content.slice(content.indexOf(" ") + 1), ttl } : undefined;
  }
}
