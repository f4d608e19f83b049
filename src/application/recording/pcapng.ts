// The blocks of a pcapng file (draft-ietf-opsawg-pcapng), with the tags of Wireshark's wsutil/exported_pdu_tlvs.h.
import { parseIp } from "../../message/avp/ip.js";

/** Wireshark refuses a file that has a longer packet. */
export const SNAP_LENGTH = 262_144;

const LINKTYPE_WIRESHARK_UPPER_PDU = 252;
const BLOCK = { section: 0x0a0d0d0a, interface: 1, packet: 6 };
const TAG = { end: 0, dissector: 12, ipv4Source: 20, ipv6Source: 22, portType: 24, sourcePort: 25, targetPort: 26 };
const PORT_TYPE = { sctp: 1, tcp: 2 };
const PACKET_HEADER_SIZE = 28;

export interface End {
  address: string;
  port: number;
}

function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => bytes.writeUInt32BE(value, 4 * index));
  return bytes;
}

/** A big-endian section of version 1.0 and unknown length, with one interface. */
export function fileHeader(): Buffer {
  return Buffer.concat([
    words(BLOCK.section, 28, 0x1a2b3c4d, 0x00010000, 0xffffffff, 0xffffffff, 28),
    words(BLOCK.interface, 20, LINKTYPE_WIRESHARK_UPPER_PDU << 16, SNAP_LENGTH, 20),
  ]);
}

/** What stands before each message that goes from one end to the other. */
export function pduTags(source: End, target: End, isSctp: boolean): Buffer {
  const tag = (code: number, value: Buffer): Buffer[] => [words((code << 16) | value.length), value];
  // The memory transport has no addresses.
  const [from, to] = [source, target].map(({ address }) => parseIp(address) ?? Buffer.alloc(4)) as [Buffer, Buffer];
  const addressTag = (address: Buffer): number => (address.length === 4 ? TAG.ipv4Source : TAG.ipv6Source);
  return Buffer.concat([
    ...tag(TAG.dissector, Buffer.from("diameter")),
    ...tag(addressTag(from), from),
    ...tag(addressTag(to) + 1, to),
    ...tag(TAG.portType, words(isSctp ? PORT_TYPE.sctp : PORT_TYPE.tcp)),
    ...tag(TAG.sourcePort, words(source.port)),
    ...tag(TAG.targetPort, words(target.port)),
    ...tag(TAG.end, Buffer.alloc(0)),
  ]);
}

/** @param microseconds Since 1970. */
export function packetBlock(tags: Buffer, message: Uint8Array, microseconds: number): Buffer {
  const length = tags.length + message.length;
  const captured = Math.min(length, SNAP_LENGTH);
  const size = PACKET_HEADER_SIZE + ((captured + 3) & ~3) + 4;
  const block = Buffer.allocUnsafe(size);
  const header = [BLOCK.packet, size, 0, Math.floor(microseconds / 2 ** 32), microseconds % 2 ** 32, captured, length];
  header.forEach((value, index) => block.writeUInt32BE(value, 4 * index));
  block.writeUInt32BE(0, size - 8);
  block.set(tags, PACKET_HEADER_SIZE);
  block.set(message.subarray(0, captured - tags.length), PACKET_HEADER_SIZE + tags.length);
  block.writeUInt32BE(size, size - 4);
  return block;
}
