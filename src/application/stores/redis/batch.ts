// The reads and commits of one turn of the event loop, as one run of one script. A command costs the client and Redis
// far more than the keys in it do.
import type { Condition, Stored, Write } from "../../../node/store.js";

/**
 * ARGV[1] is a MessagePack array. It starts with the number of commits. Each commit has the numbers of its conditions
 * and writes, then (key, value) for each condition and (key, value, milliseconds) for each write. The keys to read
 * come last. A key is an index into KEYS, and false is no value or no expiry. The reply is a "1" or "0" for each commit,
 * and then the values read.
 *
 * Each key is written once, at the end: a cluster that is moving the slot would refuse a write after a delete. With
 * ARGV[2] "1" a run that only reads appends nothing to a key, so that a WAIT behind it covers what it has seen.
 */
export const SCRIPT = `
local call, held, ttls, outcomes = redis.call, {}, {}, {}
for from = 1, #KEYS, 1000 do
  local values = call("MGET", unpack(KEYS, from, math.min(from + 999, #KEYS)))
  if from == 1 then held = values else for i = 1, #values do held[from + i - 1] = values[i] end end
end
local p, at = cmsgpack.unpack(ARGV[1]), 2
for commit = 1, p[1] do
  local writes = at + 2 + 2 * p[at]
  local after, outcome = writes + 3 * p[at + 1], "1"
  for i = at + 2, writes - 1, 2 do
    if held[p[i]] ~= p[i + 1] then outcome = "0" break end
  end
  if outcome == "1" then
    for i = writes, after - 1, 3 do held[p[i]], ttls[p[i]] = p[i + 1], p[i + 2] end
  end
  outcomes[commit], at = outcome, after
end
for key, ttl in pairs(ttls) do
  if ttl then call("SET", KEYS[key], held[key], "PX", ttl)
  elseif held[key] then call("SET", KEYS[key], held[key])
  else call("DEL", KEYS[key]) end
end
if ARGV[2] == "1" and next(ttls) == nil then
  for key = 1, #KEYS do
    if held[key] then redis.pcall("APPEND", KEYS[key], "") break end
  end
end
local reply = { table.concat(outcomes) }
for i = at, #p do reply[i - at + 2] = held[p[i]] end
return reply`.replace(/\n */g, "\n");

export type Reply = [outcomes: Buffer, ...values: (Buffer | null)[]];

/** A batch is closed at these sizes, so that Redis is never busy with one for long. */
const MAX_OPERATIONS = 512;
const MAX_BYTES = 1 << 20;

const FALSE = "\xc2";
const COMMITTED = "1".charCodeAt(0);

/** MessagePack's head of a kind that has 32 bits of length or value, as latin1. */
function head(kind: number, number: number): string {
  return String.fromCharCode(kind, number >>> 24, (number >>> 16) & 255, (number >>> 8) & 255, number & 255);
}

const packNumber = (number: number): string => (number < 128 ? String.fromCharCode(number) : head(0xce, number));
const packText = (text: Stored): string => (text === undefined ? FALSE : head(0xdb, text.length) + text);

export class Batch {
  /** The start of each of its keys in Redis. */
  readonly prefix: string;
  readonly keys: string[] = [];
  /** Its reads and commits. */
  size = 0;
  /** Whether its callers have had their outcome. It must then not be sent. */
  isOver = false;
  /** Why it has not been sent yet. */
  obstacle: string | undefined;
  readonly #places = new Map<string, string>();
  #commits = "";
  #reads = "";
  #items = 1;
  readonly #onCommit: ((isCommitted: boolean) => void)[] = [];
  readonly #onRead: ((value: Stored) => void)[] = [];
  readonly #onFailure: ((error: Error) => void)[] = [];

  constructor(prefix: string) {
    this.prefix = prefix;
  }

  get isFull(): boolean {
    return this.size >= MAX_OPERATIONS || this.#commits.length >= MAX_BYTES;
  }

  /** Whether it only reads each of its keys once, which needs no script. */
  get isPlainRead(): boolean {
    return this.#onCommit.length === 0 && this.size === this.keys.length;
  }

  get program(): Buffer {
    return Buffer.from(
      head(0xdd, this.#items) + packNumber(this.#onCommit.length) + this.#commits + this.#reads,
      "latin1",
    );
  }

  read(key: string): Promise<Stored> {
    this.#reads += this.#placeOf(key);
    this.size++;
    this.#items++;
    return new Promise((resolve, reject) => {
      this.#onRead.push(resolve);
      this.#onFailure.push(reject);
    });
  }

  commit(conditions: readonly Condition[], writes: readonly Write[]): Promise<boolean> {
    let packed = packNumber(conditions.length) + packNumber(writes.length);
    for (const { key, value } of conditions) packed += this.#placeOf(key) + packText(value);
    for (const { key, value, ttl } of writes) {
      // As text, since Lua would write a large number with an exponent.
      const life = ttl === undefined || value === undefined ? FALSE : packText(`${Math.ceil(1000 * ttl)}`);
      packed += this.#placeOf(key) + packText(value) + life;
    }
    this.size++;
    this.#commits += packed;
    this.#items += 2 + 2 * conditions.length + 3 * writes.length;
    return new Promise((resolve, reject) => {
      this.#onCommit.push(resolve);
      this.#onFailure.push(reject);
    });
  }

  settle(reply: Reply): void {
    this.isOver = true;
    this.#onCommit.forEach((resolve, i) => resolve(reply[0][i] === COMMITTED));
    this.#onRead.forEach((resolve, i) => resolve(reply[i + 1]?.toString("latin1")));
    // The client may hold on to the command, which must not keep every caller's request alive.
    this.#onCommit.length = this.#onRead.length = this.#onFailure.length = 0;
  }

  fail(error: Error): void {
    this.isOver = true;
    for (const reject of this.#onFailure) reject(error);
  }

  #placeOf(key: string): string {
    let place = this.#places.get(key);
    if (place === undefined) this.#places.set(key, (place = packNumber(this.keys.push(this.prefix + key))));
    return place;
  }
}
