import { LINKTYPE_WIRESHARK_UPPER_PDU, readExportedPdu } from "./exported-pdu.js";
import type { FlowLimits } from "./flow-table.js";
import { IpReader } from "./ip.js";
import { LINK_LAYERS } from "./link.js";
import { MessageFinder } from "./message-finder.js";
import { SctpReader } from "./sctp.js";
import { TcpReader } from "./tcp.js";
import { sctpOverUdp, tunnelledPacket } from "./tunnel.js";
import type { Datagram, Frame, FrameSink, MessageSink, Sighting } from "./types.js";

const TCP = 6;
const SCTP = 132;
/** LINKTYPE_USER0 to LINKTYPE_USER15, under which tools store bare messages. */
const isPrivate = (linkType: number): boolean => linkType >= 147 && linkType <= 162;
const MAX_TUNNEL_DEPTH = 8;
/** For TCP and for SCTP each. */
const LIMITS: FlowLimits = { flows: 32_768, bytes: 64 * 1024 * 1024 };

/** Takes a capture's frames through their link, network and transport layers to the Diameter messages in them. */
export class Dissector implements FrameSink {
  readonly #sink: MessageSink;
  readonly #ip = new IpReader();
  readonly #tcp: TcpReader;
  readonly #sctp: SctpReader;
  readonly #unknownLinkTypes = new Set<number>();
  #hasNotedCut = false;

  constructor(sink: MessageSink, limits = LIMITS) {
    this.#sink = sink;
    this.#tcp = new TcpReader(sink, limits);
    this.#sctp = new SctpReader(sink, limits);
  }

  frame(frame: Frame): void {
    const unwrap = LINK_LAYERS.get(frame.linkType);
    if (unwrap) this.#readPacket(unwrap(frame.bytes), frame, 0);
    else if (frame.linkType === LINKTYPE_WIRESHARK_UPPER_PDU) this.#readExported(frame);
    else if (isPrivate(frame.linkType)) this.#search(frame.bytes);
    else if (!this.#unknownLinkTypes.has(frame.linkType)) {
      this.#unknownLinkTypes.add(frame.linkType);
      this.warn(`frame ${frame.number}: link type ${frame.linkType} is not supported; its frames are skipped`);
    }
  }

  warn(text: string): void {
    this.#sink.warn(text);
  }

  end(): void {
    this.#tcp.end();
    this.#sctp.end();
  }

  #readPacket(packet: Buffer | undefined, frame: Frame, depth: number): void {
    const datagram = packet && depth <= MAX_TUNNEL_DEPTH ? this.#ip.read(packet, frame.time ?? 0) : undefined;
    if (!datagram) return;
    // A TCP stream reports its own gaps, if it has a whole header to go by.
    if (datagram.protocol === TCP && datagram.missing > 0 && datagram.payload.length < 20)
      this.#noteCut(datagram, frame);
    if (datagram.protocol === TCP) return this.#tcp.read(datagram, frame);
    const sctp = datagram.protocol === SCTP ? datagram.payload : sctpOverUdp(datagram);
    if (!sctp) return this.#readPacket(tunnelledPacket(datagram), frame, depth + 1);
    if (datagram.missing > 0) this.#noteCut(datagram, frame);
    this.#sctp.read({ ...datagram, payload: sctp }, frame);
  }

  #noteCut({ missing }: Datagram, frame: Frame): void {
    if (this.#hasNotedCut) return;
    this.#hasNotedCut = true;
    const cut = `${missing} bytes were cut off by the capture's snap length, and later frames may be cut too`;
    this.warn(`frame ${frame.number}: ${cut}; capture whole packets, as \`tcpdump -s 0\` does`);
  }

  #readExported(frame: Frame): void {
    const { payload, sighting } = readExportedPdu(frame);
    this.#search(payload, sighting);
  }

  #search(payload: Buffer, sighting?: Sighting): void {
    const finder = new MessageFinder(this.#sink);
    finder.push(payload, sighting);
    finder.flush();
  }
}
