import { type FileHandle, open } from "node:fs/promises";
import { DiameterError, Message } from "../../message/index.js";
import type { PeerConnection } from "../../node/connections/peer-connection.js";
import { asError } from "../../node/errors.js";
import type { Node } from "../../node/node.js";
import { type Check, checkOptions, checkValue, is } from "../../node/support/option-checks.js";
import { fileHeader, packetBlock, pduTags, SNAP_LENGTH } from "./pcapng.js";

/** The options of {@link PcapRecorder.open}. */
export interface PcapRecorderOptions {
  /** The largest size of the file. Recording ends there, with a warning. Default: 1 GiB. */
  maxBytes?: number | undefined;
  /** Chooses the requests of an attached node to record, each with its answer. Default: every message. */
  filter?: ((request: Message, connection: PeerConnection) => boolean) | undefined;
  /**
   * Told once of each of these: a TLS link is recorded decrypted, the file is full, the disk is too slow, a message
   * is cut at Wireshark's limit of 256 KiB, or a write has failed. Default: `process.emitWarning`.
   */
  onWarning?: ((text: string) => void) | undefined;
}

const CHECKS: Record<keyof PcapRecorderOptions, Check> = {
  maxBytes: is.integer(1024, Number.MAX_SAFE_INTEGER),
  filter: is.function,
  onWarning: is.function,
};

const MAX_UNWRITTEN_BYTES = 32 * 1024 * 1024;
/** For each direction of a connection: the chosen requests whose answer has not come. */
const MAX_UNANSWERED = 16_384;
const REQUEST_BIT = 0x80;

type Direction = "in" | "out";

/**
 * Writes messages to a pcapng file that Wireshark and `diameter decode` read. It never holds the node up: what a slow
 * disk cannot take is left out, and counted. The file holds keys and subscribers' data as they are, even those of a
 * TLS link, so only its owner may read it.
 *
 * ```ts
 * const recorder = await PcapRecorder.open("gy.pcapng", { filter: (request) => request.code === 272 });
 * recorder.attach(node);
 * await recorder.close(); // later
 * ```
 */
export class PcapRecorder {
  readonly #path: string;
  readonly #file: FileHandle;
  readonly #options: PcapRecorderOptions;
  readonly #tags = new WeakMap<PeerConnection, Record<Direction, Buffer>>();
  readonly #unanswered = new WeakMap<PeerConnection, Record<Direction, Set<number>>>();
  readonly #detachers = new Set<() => void>();
  readonly #warned = new Set<string>();
  #blocks: Buffer[] = [];
  #size = 0;
  #written = 0;
  #recorded = 0;
  #dropped = 0;
  #isFull = false;
  #writing: Promise<void> | undefined;
  #closing: Promise<void> | undefined;
  #failure: DiameterError | undefined;

  private constructor(path: string, file: FileHandle, options: PcapRecorderOptions) {
    this.#path = path;
    this.#file = file;
    this.#options = options;
    this.#append(fileHeader());
  }

  /** Creates the file, or replaces its content. */
  static async open(path: string, options: PcapRecorderOptions = {}): Promise<PcapRecorder> {
    checkValue("The path of a capture", path, is.text);
    checkOptions("a PcapRecorder", options, CHECKS);
    const file = await open(path, "w", 0o600).catch((error: unknown) => Promise.reject(cannotWrite(path, error)));
    return new PcapRecorder(path, file, { ...options });
  }

  /** How many messages it has taken. */
  get recorded(): number {
    return this.#recorded;
  }

  /** How many messages it has left out because the file was full, the disk was slow or a write had failed. */
  get dropped(): number {
    return this.#dropped;
  }

  /** Records what a node sends and receives from now on. Returns a function that ends this, as `close` does too. */
  attach(node: Node): () => void {
    const detach = node.tap((direction, bytes, connection) => {
      if (this.#isChosen(direction, bytes, connection, node)) this.record(direction, bytes, connection);
    });
    this.#detachers.add(detach);
    return () => {
      if (this.#detachers.delete(detach)) detach();
    };
  }

  /**
   * Records one message, whatever the filter says.
   * @param time - When it passed, in milliseconds since 1970. Default: now.
   */
  record(direction: "in" | "out", bytes: Uint8Array, connection: PeerConnection, time?: number): void {
    if (this.#closing) return;
    if (this.#isFull || this.#failure) return void this.#dropped++;
    if (this.#size - this.#written > MAX_UNWRITTEN_BYTES)
      return this.#drop("is written too slowly; messages are left out");
    const tags = this.#tagsOf(connection)[direction];
    const block = packetBlock(tags, bytes, Math.round(1000 * (time ?? performance.timeOrigin + performance.now())));
    const { maxBytes = 2 ** 30 } = this.#options;
    this.#isFull = this.#size + block.length > maxBytes;
    if (this.#isFull) return this.#drop(`has reached its limit of ${maxBytes} bytes; recording has ended`);
    if (tags.length + bytes.length > SNAP_LENGTH) this.#warn("holds only the first 256 KiB of a longer message");
    this.#recorded++;
    this.#append(block);
  }

  /** Detaches from all nodes, writes what is left and closes the file. Rejects if a write has failed. */
  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  async #close(): Promise<void> {
    for (const detach of this.#detachers) detach();
    this.#detachers.clear();
    await this.#writing;
    await this.#file.close();
    if (this.#failure) throw this.#failure;
  }

  #isChosen(direction: Direction, bytes: Buffer, connection: PeerConnection, { dictionary }: Node): boolean {
    const { filter } = this.#options;
    if (!filter) return true;
    const hopByHop = bytes.readInt32BE(12);
    let unanswered = this.#unanswered.get(connection);
    if (!(bytes.readUInt8(4) & REQUEST_BIT)) {
      return unanswered?.[direction === "in" ? "out" : "in"].delete(hopByHop) ?? false;
    }
    if (!filter(Message.fromBytes(bytes, { dictionary, lenient: true }), connection)) return false;
    if (!unanswered) this.#unanswered.set(connection, (unanswered = { in: new Set(), out: new Set() }));
    const ids = unanswered[direction].add(hopByHop);
    if (ids.size > MAX_UNANSWERED) ids.delete(ids.values().next().value as number);
    return true;
  }

  #tagsOf(connection: PeerConnection): Record<Direction, Buffer> {
    // A link that starts TLS after its CEA has none at its first message.
    if (connection.tls) this.#warn("holds the messages of a TLS link decrypted; guard it as you would the keys");
    let tags = this.#tags.get(connection);
    if (tags) return tags;
    const transport = connection.link?.transport;
    const local = { address: transport?.localAddresses[0] ?? "", port: transport?.localPort ?? 0 };
    const remote = { address: connection.ip, port: connection.port };
    const isSctp = connection.transportName === "sctp";
    tags = { in: pduTags(remote, local, isSctp), out: pduTags(local, remote, isSctp) };
    this.#tags.set(connection, tags);
    return tags;
  }

  #append(block: Buffer): void {
    this.#size += block.length;
    this.#blocks.push(block);
    this.#writing ??= this.#writeAll();
  }

  /** What comes during one write goes out in the next. */
  async #writeAll(): Promise<void> {
    try {
      while (this.#blocks.length > 0) {
        const bytes = Buffer.concat(this.#blocks.splice(0));
        await this.#file.writeFile(bytes);
        this.#written += bytes.length;
      }
    } catch (error) {
      this.#failure = cannotWrite(this.#path, error);
      this.#blocks = [];
      this.#warn(`cannot be written (${asError(error).message}); recording has ended`);
    } finally {
      this.#writing = undefined;
    }
  }

  #drop(why: string): void {
    this.#dropped++;
    this.#warn(why);
  }

  #warn(what: string): void {
    if (this.#warned.has(what)) return;
    this.#warned.add(what);
    const text = `The capture ${this.#path} ${what}`;
    if (this.#options.onWarning) this.#options.onWarning(text);
    else process.emitWarning(text);
  }
}

function cannotWrite(path: string, cause: unknown): DiameterError {
  return new DiameterError("ERR_DIAMETER_RECORDING", `Cannot write ${path}: ${asError(cause).message}`, { cause });
}
