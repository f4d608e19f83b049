// Builds the captures that the tests of decode's filters and formats read.
import { avp, dataChunk, ipv4, join, message, pcap, sctp, tcp, u32 } from "./capture/build.js";

export const [GY, GX, RX, S6A] = [4, 16777238, 16777236, 16777251];
export const [PGW, OCS, PCRF, MME, HSS, PCSCF] = [1, 2, 3, 4, 5, 6];
const HOSTS = ["", "pgw", "ocs", "pcrf", "mme", "hss", "pcscf"];

export function tgpp(code: number, data: string | Buffer | number) {
  const bytes = avp(code, join(u32(10415), typeof data === "number" ? u32(data) : Buffer.from(data)));
  return bytes.fill(0xc0, 4, 5);
}

export const result = (code: number) => avp(268, code);
export const experimental = (code: number) => avp(297, join(avp(266, 10415), avp(298, code)));
export const service = (ratingGroup: number, code: number) => avp(456, join(avp(432, ratingGroup), result(code)));
export const imsi = (digits: string) => avp(443, join(avp(450, 1), avp(444, digits)));
export const msisdn = (digits: string) => avp(443, join(avp(450, 0), avp(444, digits)));
export const address = (last: number) => avp(8, join([10, 45, 0, last]));
export const requestType = (type: number) => avp(416, type);

interface Call {
  from?: number;
  to?: number;
  code?: number;
  applicationId?: number;
  id?: number;
  session?: string;
  avps?: Buffer[];
}

export class Trace {
  readonly #frames: Buffer[] = [];
  readonly #sequences = new Map<string, number>();
  readonly messages: Buffer[] = [];

  constructor(readonly transport: "tcp" | "sctp" = "tcp") {}

  get capture() {
    return pcap(this.#frames);
  }

  /** Adds a request, and gives functions that add its answer, or the request once more. */
  request({
    from = PGW,
    to = OCS,
    code = 272,
    applicationId = GY,
    id = this.messages.length + 1,
    session,
    avps = [],
  }: Call = {}) {
    const build = (host: number, flags: number, own: Buffer[], hasSession = true) => {
      const head = [avp(264, `${HOSTS[host] ?? `host${host}`}.example.org`), avp(296, "example.org")];
      if (session && hasSession) head.unshift(avp(263, session));
      return message([...head, ...own], { code, applicationId, id, flags });
    };
    this.#add(build(from, 0xc0, avps), from, to);
    return {
      answer: (...own: Buffer[]) => this.#add(build(to, 0x40, own), to, from),
      answerWithError: (code: number) => this.#add(build(to, 0x60, [result(code)], false), to, from),
      repeat: () => this.#add(build(from, 0xd0, avps), from, to),
    };
  }

  /** Adds a request and its answer. */
  call(call: Call = {}, ...answer: Buffer[]) {
    this.request(call).answer(...(answer.length > 0 ? answer : [result(2001)]));
    return this;
  }

  watchdog() {
    return this.call({ code: 280, applicationId: 0 });
  }

  #add(bytes: Buffer, from: number, to: number) {
    const sequence = this.#sequences.get(`${from} ${to}`) ?? 0;
    const isTcp = this.transport === "tcp";
    this.#sequences.set(`${from} ${to}`, sequence + (isTcp ? bytes.length : 1));
    const ports = [3868, 3868];
    const packet = isTcp
      ? tcp(sequence, bytes, { ports })
      : sctp([dataChunk(sequence, bytes)], { ports, tag: 256 * from + to });
    this.#frames.push(ipv4(isTcp ? 6 : 132, packet, { from, to }));
    this.messages.push(bytes);
  }
}
