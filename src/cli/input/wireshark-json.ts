import { HEADER_SIZE } from "../capture/candidate.js";
import { MessageFinder } from "../capture/message-finder.js";
import { formatEndpoint, type MessageSink, type Sighting } from "../capture/types.js";

const PACKET_START = /"_index"\s*:\s*"packets-|"layers"\s*:\s*\{/;
const TOKEN = /"([^"\\]*(?:\\.[^"\\]*){0,4096})"(\s*:)?|[{}]/g;
const MAX_STREAMS = 4096;
const MAX_PACKET_SIZE = 32 * 1024 * 1024;
/** Each with its size in bytes, in the order of the wire. */
const HEADER_FIELDS = new Map([
  ["diameter.version", 1],
  ["diameter.length", 3],
  ["diameter.flags", 1],
  ["diameter.cmd.code", 3],
  ["diameter.applicationid", 4],
  ["diameter.hopbyhopid", 4],
  ["diameter.endtoendid", 4],
]);
const FACT = /^(?:frame\.(?:number|time\.epoch)|ip(?:v6)?\.(?:src|dst)|(?:tcp|sctp)\.(?:src|dst)port)$/;

/** What one packet's fields give of its bytes. */
class Packet {
  readonly facts = new Map<string, string>();
  /** The messages, as `-x` adds them. */
  readonly raw: Buffer[] = [];
  /** The messages, from their header fields and their top-level AVPs. */
  readonly rebuilt: { depth: number; header: Map<string, number>; avps: Buffer[] }[] = [];
  readonly payloads: Buffer[] = [];
  size = 0;
}

/**
 * Reads Wireshark's JSON (`-T json`, `jsonraw` and `ek`). It goes by tokens, since a packet repeats its keys, of
 * which JSON.parse would keep the last, and since an export may be of any length.
 */
export class WiresharkJson {
  readonly #sink: MessageSink;
  readonly #streams = new Map<string, MessageFinder>();
  #packet = new Packet();
  #key = "";
  #depth = 0;
  hasBytes = false;

  constructor(sink: MessageSink) {
    this.#sink = sink;
  }

  static startsAt(line: string): boolean {
    return PACKET_START.test(line);
  }

  read(line: string): void {
    for (const [token, text, colon] of line.matchAll(TOKEN)) {
      if (text === undefined) this.#depth += token === "{" ? 1 : -1;
      else if (!colon) this.#readValue(text);
      else if (text === "layers") this.#endPacket();
      // `ek` writes "tcp.payload" as "tcp_tcp_payload".
      else
        this.#key = text
          .toLowerCase()
          .replaceAll("_", ".")
          .replace(/^(\w+)\.(?=\1\.)/, "");
    }
  }

  end(): void {
    this.#endPacket();
    for (const finder of this.#streams.values()) finder.flush();
  }

  #readValue(text: string): void {
    const [key, packet] = [this.#key, this.#packet];
    const last = packet.rebuilt.at(-1);
    const keep = (list: Buffer[]): void => {
      const bytes = Buffer.from(text.replaceAll(":", ""), "hex");
      if (bytes.length > 0 && (packet.size += bytes.length + 256) <= MAX_PACKET_SIZE) list.push(bytes);
    };
    if (FACT.test(key)) packet.facts.set(key, text);
    else if (key === "diameter.raw") keep(packet.raw);
    else if (/^(?:tcp\.payload|data\.data|tcp\.payload\.raw)$/.test(key) && packet.payloads.length === 0) {
      keep(packet.payloads);
    } else if (key === "diameter.version" && (packet.size += 256) <= MAX_PACKET_SIZE) {
      packet.rebuilt.push({ depth: this.#depth, header: new Map([[key, Number(text)]]), avps: [] });
    } else if (last?.depth === this.#depth) {
      if (key === "diameter.avp") keep(last.avps);
      else if (HEADER_FIELDS.has(key)) last.header.set(key, Number(text));
    }
  }

  #endPacket(): void {
    const { facts, raw, rebuilt, payloads } = this.#packet;
    this.#packet = new Packet();
    const sighting = sightingOf(facts);
    const whole = rebuilt.flatMap(({ header, avps }) => rebuild(header, avps) ?? []);
    const messages = raw.length > 0 ? raw : whole.length === rebuilt.length ? whole : [];
    const key = sighting ? `${formatEndpoint(sighting.source)} ${formatEndpoint(sighting.destination)}` : "";
    // Wireshark has put these together from the payloads so far.
    if (messages.length > 0) this.#streams.delete(key);
    for (const bytes of messages) {
      const finder = new MessageFinder(this.#sink);
      finder.push(bytes, sighting);
      finder.flush();
    }
    if (messages.length === 0 && payloads[0]) this.#streamFor(key).pushRecord(payloads[0], sighting);
    else if (messages.length === 0 && rebuilt.length > 0) {
      this.#sink.warn(`frame ${sighting?.frame ?? "?"} lacks its bytes; export them too, as \`tshark -x\` does`);
    }
    this.hasBytes ||= messages.length + payloads.length > 0;
  }

  #streamFor(key: string): MessageFinder {
    const finder = this.#streams.get(key) ?? new MessageFinder(this.#sink);
    if (this.#streams.set(key, finder).size > MAX_STREAMS) {
      const [oldest, evicted] = this.#streams.entries().next().value as [string, MessageFinder];
      this.#streams.delete(oldest);
      evicted.flush();
    }
    return finder;
  }
}

function rebuild(fields: Map<string, number>, avps: Buffer[]): Buffer | undefined {
  const header = Buffer.alloc(HEADER_SIZE);
  let offset = 0;
  for (const [name, size] of HEADER_FIELDS) {
    const value = fields.get(name) ?? -1;
    if (!(value >= 0 && value < 256 ** size)) return undefined;
    offset = header.writeUIntBE(value, offset, size);
  }
  const bytes = Buffer.concat([header, ...avps.flatMap((avp) => [avp, Buffer.alloc(-avp.length & 3)])]);
  return bytes.length === fields.get("diameter.length") ? bytes : undefined;
}

function sightingOf(facts: Map<string, string>): Sighting | undefined {
  const transport = facts.has("sctp.srcport") ? "sctp" : "tcp";
  const [source, destination] = ["src", "dst"].map((end) => {
    const address = facts.get(`ip.${end}`) ?? facts.get(`ipv6.${end}`) ?? "";
    return /^[\da-f.:]+$/i.test(address)
      ? { address, port: Number(facts.get(`${transport}.${end}port`)) || 0 }
      : undefined;
  });
  const epoch = facts.get("frame.time.epoch") ?? "";
  const time = Math.round(Number(epoch) * 1e6) || Date.parse(epoch) * 1000 || undefined;
  return (
    source && destination && { frame: Number(facts.get("frame.number")) || 0, time, transport, source, destination }
  );
}
