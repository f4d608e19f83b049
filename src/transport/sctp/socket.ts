import { isIP } from "node:net";
import { plainAddress } from "../addresses.js";
import { TransportError } from "../errors.js";
import { type Libc, systemError } from "./libc.js";
import type { SctpOptions } from "./options.js";

// Linux's numbers, and below its little-endian layouts, from <sys/socket.h> and <linux/sctp.h>.
const AF_INET = 2;
const AF_INET6 = 10;
const SOCK_STREAM_NONBLOCK_CLOEXEC = 0o1 | 0o4000 | 0o2000000;
const SOL_SOCKET = 1;
const SO_REUSEADDR = 2;
const SO_ERROR = 4;
const SO_SNDBUF = 7;
const SO_RCVBUF = 8;
const IPPROTO_SCTP = 132;
const SCTP_RTOINFO = 0;
const SCTP_ASSOCINFO = 1;
const SCTP_INITMSG = 2;
const SCTP_NODELAY = 3;
const SCTP_PEER_ADDR_PARAMS = 9;
const SCTP_STATUS = 14;
const SCTP_DELAYED_SACK = 16;
const SCTP_DEFAULT_SNDINFO = 34;
const SCTP_SOCKOPT_BINDX_ADD = 100;
const SCTP_GET_PEER_ADDRS = 108;
const SCTP_GET_LOCAL_ADDRS = 109;
const SCTP_SOCKOPT_CONNECTX = 110;
const SPP_HB_ENABLE = 1;
const SPP_HB_DISABLE = 2;
const SOCKADDR_IN = { size: 16, address: 4 };
const SOCKADDR_IN6 = { size: 28, address: 8, scope: 24 };

/** RFC 6733 §2.1.1: Diameter in a clear DATA chunk. */
const PPID_DIAMETER = 46;
const MAX_ADDRESSES = 1024;
const MAX_DISCARDED_READS = 65_536;

/** A one-to-one SCTP socket (RFC 6458 §4), for all that Node's own sockets cannot do with the descriptor. */
export class SctpSocket {
  readonly fd: number;
  readonly #libc: Libc;

  constructor(libc: Libc, fd: number) {
    this.#libc = libc;
    this.fd = fd;
  }

  /** An IPv6 socket carries IPv4 too. */
  static open(libc: Libc, ipv6: boolean): SctpSocket {
    try {
      return new SctpSocket(libc, libc.socket(ipv6 ? AF_INET6 : AF_INET, SOCK_STREAM_NONBLOCK_CLOEXEC, IPPROTO_SCTP));
    } catch (cause) {
      const { code = "" } = cause as NodeJS.ErrnoException;
      if (!["EPROTONOSUPPORT", "ESOCKTNOSUPPORT", "EPERM", "EACCES"].includes(code)) throw cause;
      const text =
        `This kernel offers no SCTP (${code}). Load it with \`modprobe sctp\` (on the host, for a container) ` +
        "and allow it in any sandbox, or use TCP";
      throw new TransportError("ERR_DIAMETER_SCTP_UNAVAILABLE", text, { cause });
    }
  }

  /** Sets what later associations inherit. A field of 0 keeps the kernel's value. */
  configure(options: SctpOptions): void {
    const ms = (seconds = 0): number => Math.ceil(seconds * 1000);
    this.#set(SOL_SOCKET, SO_REUSEADDR, integers(1));
    if (options.sendBufferSize) this.#set(SOL_SOCKET, SO_SNDBUF, integers(options.sendBufferSize));
    if (options.receiveBufferSize) this.#set(SOL_SOCKET, SO_RCVBUF, integers(options.receiveBufferSize));
    this.#set(IPPROTO_SCTP, SCTP_NODELAY, integers(1));

    // Stream 0, so that nothing overtakes the CEA (RFC 6733 §2.1.1).
    this.sendOn(0);
    if (options.streams) this.#set(IPPROTO_SCTP, SCTP_INITMSG, integers(options.streams, 0));
    // struct sctp_sack_info: a frequency of 1 acknowledges every packet.
    if (options.delayedAck === false) this.#set(IPPROTO_SCTP, SCTP_DELAYED_SACK, integers(0, 0, 1));

    // The kernel refuses a minimum above the maximum, so a default gives way to the other bound if that was set.
    const rto = this.#libc.getsockopt(this.fd, IPPROTO_SCTP, SCTP_RTOINFO, Buffer.alloc(16));
    const max = ms(options.rtoMax) || Math.max(rto.readUInt32LE(8), ms(options.rtoMin));
    const min = ms(options.rtoMin) || Math.min(rto.readUInt32LE(12), max);
    const initial = ms(options.rtoInitial) || Math.min(rto.readUInt32LE(4), max);
    this.#set(IPPROTO_SCTP, SCTP_RTOINFO, integers(0, initial, max, min));

    const assocparams = Buffer.alloc(20);
    assocparams.writeUInt16LE(options.maxRetransmits ?? 0, 4);
    this.#set(IPPROTO_SCTP, SCTP_ASSOCINFO, assocparams);

    const { heartbeatInterval } = options;
    const paddrparams = Buffer.alloc(152);
    paddrparams.writeUInt32LE(ms(heartbeatInterval), 132);
    paddrparams.writeUInt16LE(options.pathMaxRetransmits ?? 0, 136);
    if (heartbeatInterval !== undefined) {
      paddrparams.writeUInt32LE(heartbeatInterval === 0 ? SPP_HB_DISABLE : SPP_HB_ENABLE, 146);
    }
    this.#set(IPPROTO_SCTP, SCTP_PEER_ADDR_PARAMS, paddrparams);
  }

  /** Chooses the stream of the writes that follow. They are delivered in order. */
  sendOn(stream: number): void {
    const sndinfo = Buffer.alloc(16);
    sndinfo.writeUInt16LE(stream, 0);
    sndinfo.writeUInt32BE(PPID_DIAMETER, 4);
    this.#set(IPPROTO_SCTP, SCTP_DEFAULT_SNDINFO, sndinfo);
  }

  /** The streams that this end may send on, as agreed with the peer; 1 if the association has already ended. */
  get outboundStreams(): number {
    try {
      // struct sctp_status.
      return this.#libc.getsockopt(this.fd, IPPROTO_SCTP, SCTP_STATUS, Buffer.alloc(176)).readUInt16LE(18);
    } catch {
      return 1;
    }
  }

  bind(addresses: readonly string[], port: number): void {
    this.#set(IPPROTO_SCTP, SCTP_SOCKOPT_BINDX_ADD, this.#pack(addresses, port), "bind");
  }

  /** Begins an association with all of `addresses`; `isConnected` tells how it goes. */
  connect(addresses: readonly string[], port: number): void {
    try {
      this.#set(IPPROTO_SCTP, SCTP_SOCKOPT_CONNECTX, this.#pack(addresses, port), "connect");
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EINPROGRESS") throw error;
    }
  }

  /** False while the handshake goes on. Throws if it failed. */
  isConnected(): boolean {
    if (!this.#libc.isWritable(this.fd)) return false;
    const errno = this.#integer(SO_ERROR);
    if (errno !== 0) throw systemError("connect", errno);
    return true;
  }

  /** The kernel refuses a message longer than this with EMSGSIZE. */
  get sendBufferSize(): number {
    return this.#integer(SO_SNDBUF);
  }

  /** The addresses of one end of the association; none if it has already ended. */
  addresses(end: "local" | "remote"): string[] {
    // struct sctp_getaddrs. A one-to-one socket takes any id for its association but 0, which means the endpoint.
    const list = Buffer.concat([integers(-1, 0)], 8 + MAX_ADDRESSES * SOCKADDR_IN6.size);
    try {
      this.#libc.getsockopt(this.fd, IPPROTO_SCTP, end === "local" ? SCTP_GET_LOCAL_ADDRS : SCTP_GET_PEER_ADDRS, list);
    } catch {
      return [];
    }
    let offset = 8;
    return Array.from({ length: list.readUInt32LE(4) }, () => {
      const family = list.readUInt16LE(offset);
      const layout = family === AF_INET ? SOCKADDR_IN : SOCKADDR_IN6;
      const address = list.subarray(offset + layout.address, (offset += layout.size));
      return plainAddress(this.#libc.inetNtop(family, address));
    });
  }

  /** Empties the receive queue: closing over unread input aborts the association, and drops the output not yet sent. */
  discardInput(): void {
    const scrap = Buffer.allocUnsafe(65_536);
    try {
      for (let reads = 0; reads < MAX_DISCARDED_READS && this.#libc.recv(this.fd, scrap) > 0; reads++);
    } catch {
      // EAGAIN: it is empty.
    }
  }

  /** Only for a descriptor that Node has not taken over. */
  close(): void {
    this.#libc.close(this.fd);
  }

  #set(level: number, name: number, value: Buffer, call = "setsockopt"): void {
    try {
      this.#libc.setsockopt(this.fd, level, name, value);
    } catch (error) {
      (error as Error).message = (error as Error).message.replace("setsockopt", call);
      throw error;
    }
  }

  #integer(name: number): number {
    return this.#libc.getsockopt(this.fd, SOL_SOCKET, name, integers(0)).readInt32LE();
  }

  /** Socket addresses laid end to end, as sctp_bindx and sctp_connectx take them. */
  #pack(addresses: readonly string[], port: number): Buffer {
    const packed = addresses.map((written) => {
      const [address = "", zone] = written.split("%");
      const [family, layout] = isIP(address) === 6 ? [AF_INET6, SOCKADDR_IN6] : [AF_INET, SOCKADDR_IN];
      const sockaddr = Buffer.alloc(layout.size);
      sockaddr.writeUInt16LE(family, 0);
      sockaddr.writeUInt16BE(port, 2);
      this.#libc.inetPton(family, address, sockaddr.subarray(layout.address));
      if (zone) sockaddr.writeUInt32LE(Number(zone) || this.#libc.interfaceIndex(zone), SOCKADDR_IN6.scope);
      return sockaddr;
    });
    return Buffer.concat(packed);
  }
}

function integers(...values: number[]): Buffer {
  return Buffer.from(Int32Array.from(values).buffer);
}
