import { HEADER_SIZE } from "../capture/candidate.js";
import { Dissector } from "../capture/dissector.js";
import { LINK_LAYERS } from "../capture/link.js";
import { MessageFinder } from "../capture/message-finder.js";
import type { FoundMessage, MessageSink } from "../capture/types.js";
import type { HexSink } from "./hex.js";

/** tcpdump's default snapshot length. */
const MAX_FRAME_SIZE = 262_144;
const MAX_REMEMBERED = 4096;
/** Ethernet, Linux SLL and SLL2, raw IP, BSD loopback. */
const LINK_TYPES = [1, 113, 276, 101, 0];
/** Ethernet's padding and check sequence, at most. */
const MAX_TRAILER_SIZE = 32;
const TCP_AND_SCTP = [6, 132];

/**
 * Finds the messages in hex. A dump of a whole frame is read as from a capture, since the headers of the next frame
 * would otherwise become part of a message that spans both.
 */
export class DumpedFrames implements HexSink {
  readonly #sink: MessageSink;
  readonly #dissector: Dissector;
  readonly #finder: MessageFinder;
  /** The lines so far of a dump that may be a frame. */
  #lines: Buffer[] = [];
  #size = 0;
  #frames = 0;
  /** Wireshark dumps a reassembled message after its last frame. This tells, for recent ones, if frames gave them. */
  readonly #shown = new Map<string, boolean>();

  constructor(sink: MessageSink) {
    const once: MessageSink = {
      warn: (text) => sink.warn(text),
      message: (found) => {
        if (this.#frames === 0 || !this.#isCopy(found.bytes, found.sighting !== undefined)) sink.message(found);
      },
    };
    this.#sink = sink;
    this.#dissector = new Dissector(once);
    this.#finder = new MessageFinder(once);
    this.#finder.expectMessage();
  }

  bytes(bytes: Buffer, offset?: number): void {
    if (offset !== this.#size || this.#size > MAX_FRAME_SIZE) this.#endDump();
    // What begins with Diameter's version is no frame, and need not wait for the end of its dump.
    if (this.#size === 0 && (offset !== 0 || bytes[0] === 1)) return this.#finder.pushRecord(bytes);
    this.#lines.push(bytes);
    this.#size += bytes.length;
  }

  message(found: FoundMessage): void {
    this.#sink.message(found);
  }

  warn(text: string): void {
    this.#sink.warn(text);
  }

  end(): void {
    this.#endDump();
    this.#dissector.end();
    this.#finder.flush();
  }

  #endDump(): void {
    if (this.#size === 0) return;
    const lines = this.#lines;
    const bytes = Buffer.concat(lines);
    this.#lines = [];
    this.#size = 0;
    const linkType = LINK_TYPES.find((type) => isWholePacket(LINK_LAYERS.get(type)!(bytes)));
    if (linkType === undefined) for (const line of lines) this.#finder.pushRecord(line);
    else this.#dissector.frame({ number: ++this.#frames, time: undefined, linkType, bytes });
  }

  #isCopy(bytes: Buffer, isFromFrames: boolean): boolean {
    const key = `${bytes.toString("hex", 0, HEADER_SIZE)} ${bytes.length}`;
    if (this.#shown.get(key) === !isFromFrames) return this.#shown.delete(key);
    this.#shown.set(key, isFromFrames);
    if (this.#shown.size > MAX_REMEMBERED) this.#shown.delete(this.#shown.keys().next().value!);
    return false;
  }
}

/** Whether this is an IP packet of the length that it declares, with TCP or SCTP in it. */
function isWholePacket(packet: Buffer | undefined): boolean {
  if (!packet || packet.length < 40) return false;
  const version = packet.readUInt8(0) >> 4;
  if (version !== 4 && version !== 6) return false;
  const trailer = packet.length - (version === 4 ? packet.readUInt16BE(2) : 40 + packet.readUInt16BE(4));
  return trailer >= 0 && trailer <= MAX_TRAILER_SIZE && TCP_AND_SCTP.includes(packet.readUInt8(version === 4 ? 9 : 6));
}
