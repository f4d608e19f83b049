import { isIP } from "node:net";
import { describe } from "../../message/text.js";
import { NodeError } from "../errors.js";

/** A look-up cannot be cancelled and holds one of libuv's four threads, so all who ask for a name meanwhile share it. */
const underWay = new Map<string, Promise<string[]>>();

/** A host's addresses, by the system's resolver. */
export async function resolveHost(host: string): Promise<string[]> {
  if (isIP(host) !== 0) return [host];
  let addresses = underWay.get(host);
  if (addresses === undefined) underWay.set(host, (addresses = lookUp(host).finally(() => underWay.delete(host))));
  return [...(await addresses)];
}

async function lookUp(host: string): Promise<string[]> {
  const { lookup } = await import("node:dns/promises");
  try {
    return (await lookup(host, { all: true })).map(({ address }) => address);
  } catch (cause) {
    const problem = `Cannot resolve ${describe(host)} (${(cause as NodeJS.ErrnoException).code})`;
    throw new NodeError("ERR_DIAMETER_PEER_UNAVAILABLE", problem, { cause });
  }
}
