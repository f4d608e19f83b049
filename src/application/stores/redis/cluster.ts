// Takes each batch to the master of its slot. ioredis's own Cluster is not used, since it does not say on which
// connection a command ran, and WAIT counts only there. A batch is sent again only after a reply which says that it
// was not carried out.
import { pause } from "../../../node/duplicates/stored-answers.js";
import { asError } from "../../../node/errors.js";
import { StoreError } from "../../../node/store.js";
import { within } from "../within.js";
import type { Batch, Reply } from "./batch.js";
import type { Servers } from "./batcher.js";
import { Link, type LinkSettings, NotSent } from "./link.js";

const SLOTS = 16_384;
/** The seconds before a batch that was turned away is tried again, and between two readings of the slots. */
const RETRY_WAIT = 0.02;
const REFRESH_GAP = 0.1;

type SlotRange = [first: number, last: number, ...nodes: [host: string | null, port: number][]];

/** The slot of keys that start with `prefix`: the CRC-16/XMODEM of what is in its braces. */
export function slotOf(prefix: string): number {
  let crc = 0;
  for (const byte of Buffer.from(prefix.slice(prefix.indexOf("{") + 1, prefix.indexOf("}")))) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc % SLOTS;
}

export class Cluster implements Servers {
  readonly #links = new Map<string, Link>();
  #masters: (Link | undefined)[] = [];
  #refreshes = 0;
  #isRefreshing = false;
  #isClosed = false;

  private constructor(
    private readonly seeds: readonly Link[],
    private readonly settings: LinkSettings,
  ) {}

  /** Needs one of `targets` to be up. The other nodes are reached with the password and TLS settings of the first. */
  static async connect(targets: readonly (string | object)[], settings: LinkSettings): Promise<Cluster> {
    const cluster = new Cluster(await Promise.all(targets.map((target) => Link.to(target, settings))), settings);
    try {
      await Promise.any(
        cluster.seeds.map(async (seed) => {
          await seed.connect();
          await cluster.#readSlots(seed);
        }),
      );
      // A master that is down fails only the requests of its own slots.
      const opening = cluster.masters.filter((link) => !link.isReady);
      const opened = opening.map(({ client }) => new Promise((done) => client.once("ready", done).once("close", done)));
      await within(settings.connectTimeout, Promise.all(opened)).catch(() => {});
      return cluster;
    } catch (error) {
      cluster.close();
      const [first] = (error as AggregateError).errors as unknown[];
      throw first instanceof StoreError ? first : new StoreError(`Cannot use the cluster: ${asError(first).message}`);
    }
  }

  get masters(): Link[] {
    return [...new Set(this.#masters)].filter((link) => link !== undefined);
  }

  async run(batch: Batch): Promise<Reply> {
    const slot = slotOf(batch.prefix);
    let asked: Link | undefined;
    for (let tries = 0; ; tries++) {
      const link = asked ?? this.#masters[slot];
      try {
        if (link === undefined) throw new NotSent(`No node of the cluster serves the slot ${slot}`);
        batch.obstacle = undefined;
        return await link.run(batch, asked !== undefined);
      } catch (error) {
        const { message } = asError(error);
        const [kind, , address] = message.split(" ");
        const isRedirect = kind === "MOVED" || kind === "ASK";
        if (kind !== "ASK" && kind !== "TRYAGAIN") this.suspect();
        if (!(isRedirect || error instanceof NotSent || kind === "TRYAGAIN" || kind === "CLUSTERDOWN")) throw error;
        if (this.#isClosed) throw error;
        batch.obstacle = message;
        const colon = address?.lastIndexOf(":");
        const next = isRedirect
          ? this.#linkTo(address!.slice(0, colon), Number(address!.slice(colon! + 1)), link!)
          : undefined;
        if (kind === "MOVED") this.#masters[slot] = next;
        asked = kind === "ASK" ? next : undefined;
        if (!isRedirect || tries > 1) await pause(RETRY_WAIT);
        if (batch.isOver) throw error;
      }
    }
  }

  /** Reads the slots again, from each node in turn, since one that is cut off has an old view. */
  suspect(): void {
    if (this.#isRefreshing || this.#isClosed) return;
    const ready = [...this.#links.values(), ...this.seeds].filter((link) => link.isReady);
    if (ready.length === 0) return;
    this.#isRefreshing = true;
    void this.#readSlots(ready[this.#refreshes++ % ready.length]!)
      .catch(() => {})
      .then(() => setTimeout(() => (this.#isRefreshing = false), 1000 * REFRESH_GAP).unref());
  }

  close(): void {
    this.#isClosed = true;
    for (const link of [...this.#links.values(), ...this.seeds]) link.close();
  }

  async #readSlots(source: Link): Promise<void> {
    const ranges = (await within(this.settings.timeout, source.client.call("cluster", "slots"))) as SlotRange[];
    if (this.#isClosed) return;
    if (ranges.length === 0) throw new StoreError("Cannot use the cluster: it has no slots assigned");
    const masters = new Array<Link | undefined>(SLOTS).fill(undefined);
    const listed = new Set<Link>();
    for (const [first, last, ...nodes] of ranges) {
      // Replicas are connected too: they can name the new master when the only one has died.
      const links = nodes.map(([host, port]) => this.#linkTo(host, Number(port), source));
      masters.fill(links[0], Number(first), Number(last) + 1);
      for (const link of links) listed.add(link);
    }
    this.#masters = masters;
    for (const [address, link] of this.#links) {
      if (listed.has(link) || link.client.status !== "reconnecting") continue;
      this.#links.delete(address);
      link.close();
    }
  }

  /** A node that gives no host means that of the `source` which named it. */
  #linkTo(given: string | null, port: number, source: Link): Link {
    const host = given || source.client.options.host!;
    let link = this.#links.get(`${host}:${port}`);
    if (link === undefined) {
      link = new Link(this.seeds[0]!.client.duplicate({ host, port }), this.settings);
      this.#links.set(`${host}:${port}`, link);
      // The batches that need it are told why it is not connected.
      link.connect().catch(() => {});
    }
    return link;
  }
}
