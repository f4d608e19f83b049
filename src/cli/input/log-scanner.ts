import { ByteQueue } from "../capture/byte-queue.js";
import { Candidate, declaredLength, HEADER_SIZE, resemblesHeader, type Verdict } from "../capture/candidate.js";
import { type Notation, NOTATIONS } from "./notations.js";

/** Chance resemblances mostly claim more. A larger message is found only if it is whole on one line. */
const MAX_UNFINISHED_SIZE = 1024 * 1024;
const RESERVED_AVP_FLAGS = 0x1f;
/** Fewer bytes than this on a line continue a message only if they end it, or are all that the line has. */
const MIN_PART_SIZE = 4;
const EVIDENT_SIZE = HEADER_SIZE + 8;
const MAX_DOUBTFUL = 32;

type Emit = (message: Buffer) => void;

/**
 * Finds messages among other text, in any notation, on one line or on several in a row that may each have a prefix.
 * Only a header whose AVPs fit its length counts, so times, ids and addresses are never taken for bytes.
 */
export class LogScanner {
  readonly #scanners: NotationScanner[];
  /** Whether any message has been found, whole or cut short. */
  hasFound = false;

  constructor(emit: Emit) {
    const counting: Emit = (message) => {
      this.hasFound = true;
      for (const scanner of this.#scanners) scanner.forgetDoubtful();
      emit(message);
    };
    this.#scanners = NOTATIONS.map((notation) => new NotationScanner(notation, counting));
  }

  /** Takes the line if it goes on with a message that the line before left unfinished. */
  continues(line: string): boolean {
    return this.#scanners.filter((scanner) => scanner.continues(line)).length > 0;
  }

  scan(line: string): void {
    this.#scanners.some((scanner) => scanner.scan(line));
  }

  /** Hands on a message that was cut short. */
  flush(): void {
    for (const scanner of this.#scanners) scanner.flush();
  }
}

/** The start of a message, which later lines may continue. */
class OpenMessage {
  readonly #notation: Notation;
  readonly #queue = new ByteQueue();
  readonly #candidate = new Candidate(0, 0);
  /** The last characters, where they make no whole unit. */
  #rest: string;
  #width: number;
  /** What it has, without a line that did not fit. */
  bytes: Buffer;

  constructor(notation: Notation, run: string, start: number) {
    const whole = run.length - (run.length % notation.unit);
    this.#notation = notation;
    this.#queue.append((this.bytes = this.#decode(run.slice(0, whole)).subarray(start)));
    [this.#rest, this.#width] = [run.slice(whole), run.length];
  }

  add(line: string): Verdict {
    const run = this.#nextPart(line);
    if (run === undefined) return "broken";
    const text = this.#rest + run;
    const all = this.#decode(text);
    const size = this.bytes.length + all.length;
    const isEnough = size >= 4 && size >= lengthIn(this.bytes, all);
    const whole = isEnough ? text.length : text.length - (text.length % this.#notation.unit);
    this.#queue.append(isEnough ? all : this.#decode(text.slice(0, whole)));
    [this.#rest, this.#width] = [text.slice(whole), run.length];
    const verdict = judge(this.#candidate, this.#queue.bytes);
    if (verdict !== "broken") this.bytes = this.#queue.bytes;
    return verdict;
  }

  /** The run that is as wide as the last line's, or that ends the message, or else the longest. */
  #nextPart(line: string): string | undefined {
    const missing = this.bytes.length < 4 ? Infinity : declaredLength(this.bytes) - this.bytes.length;
    const isAlone = this.#notation.bareLine.test(line);
    let [best, bestScore] = ["", 0];
    for (const run of this.#notation.runs(line, true)) {
      const { length } = this.#decode(this.#rest + run);
      const isSure = length === missing || (run.length === this.#width && length >= MIN_PART_SIZE);
      // Only the first line is narrower than the rest, where a label has taken its room.
      if (!isSure && !isAlone && (run.length < this.#width || length < MIN_PART_SIZE)) continue;
      const score = run.length + (isSure ? line.length : 0);
      if (score >= bestScore) [best, bestScore] = [run, score];
    }
    return best === "" || isEvident(this.#decode(best)) ? undefined : best;
  }

  #decode(text: string): Buffer {
    return Buffer.from(text, this.#notation.encoding);
  }
}

class NotationScanner {
  readonly #notation: Notation;
  readonly #emit: Emit;
  /** One evident message, or a few that are too short to tell. */
  #open: OpenMessage[] = [];

  constructor(notation: Notation, emit: Emit) {
    this.#notation = notation;
    this.#emit = emit;
  }

  /** Tells whether the line held a whole message. */
  scan(line: string): boolean {
    let hasFound = false;
    for (const run of this.#notation.runs(line, false)) hasFound = this.#search(run) || hasFound;
    return hasFound;
  }

  /** A doubtful start does not keep the line from being read in another way. */
  continues(line: string): boolean {
    for (const open of this.#open.splice(0).reverse()) {
      const verdict = open.add(line);
      const { bytes } = open;
      if (verdict === "sound") {
        this.#open = [];
        this.#emit(bytes.subarray(0, declaredLength(bytes)));
        this.#search(bytes.subarray(declaredLength(bytes)).toString(this.#notation.encoding));
        return true;
      }
      if (!isEvident(bytes)) {
        if (verdict === "open" && bytes.length < EVIDENT_SIZE) this.#open.unshift(open);
      } else if (verdict === "broken") this.#emit(bytes);
      else {
        this.#open = [open];
        return true;
      }
    }
    return false;
  }

  flush(): void {
    for (const { bytes } of this.#open.splice(0)) if (isEvident(bytes)) this.#emit(bytes);
  }

  forgetDoubtful(): void {
    this.#open = this.#open.filter(({ bytes }) => isEvident(bytes));
  }

  #search(run: string): boolean {
    // Most runs are the numbers of a time or an address, with nothing like a version and a length in them.
    if (this.#notation.encoding === "hex" && !run.includes("010")) return false;
    const bytes = Buffer.from(run, this.#notation.encoding);
    let hasFound = false;
    for (let at = bytes.indexOf(1); at >= 0; at = bytes.indexOf(1, at + 1)) {
      const rest = bytes.subarray(at);
      const isHeader = rest.length >= HEADER_SIZE && resemblesHeader(rest, 0);
      const length = isHeader ? declaredLength(rest) : Infinity;
      const isExact = at === 0 && length === rest.length;
      const candidate = new Candidate(0, RESERVED_AVP_FLAGS);
      const verdict = isHeader ? candidate.judge(rest, 0) : undefined;
      // A log often shows a message because it is malformed.
      const isDamaged = at === 0 && verdict === "broken" && isEvident(rest.subarray(0, EVIDENT_SIZE));
      if (isExact || isDamaged || verdict === "sound") {
        this.flush();
        this.#emit(rest.subarray(0, length));
        [hasFound, at] = [true, at + length - 1];
      } else if (judge(candidate, rest) !== "open") continue;
      else if (isEvident(rest)) {
        this.flush();
        this.#open = [new OpenMessage(this.#notation, run, at)];
        break;
      } else if (rest.length < EVIDENT_SIZE && !this.#open.some((open) => isEvident(open.bytes))) {
        if (this.#open.push(new OpenMessage(this.#notation, run, at)) > MAX_DOUBTFUL) this.#open.shift();
      }
    }
    return hasFound;
  }
}

function lengthIn(first: Buffer, second: Buffer): number {
  return declaredLength(first.length >= 4 ? first : Buffer.concat([first, second], 4));
}

/** As `Candidate.judge`, for any number of bytes from a message's first. */
function judge(candidate: Candidate, bytes: Buffer): Verdict {
  if ((bytes[1] ?? 0) > MAX_UNFINISHED_SIZE >> 16) return "broken";
  if (bytes.length < 8) return "open";
  return resemblesHeader(bytes, 0) ? candidate.judge(bytes, 0) : "broken";
}

/** Whether these bytes are surely the start of a message: a header, and the header of an AVP that fits it. */
function isEvident(bytes: Buffer): boolean {
  if (bytes.length < EVIDENT_SIZE || declaredLength(bytes) % 4 !== 0) return false;
  return judge(new Candidate(0, RESERVED_AVP_FLAGS), bytes) !== "broken";
}
