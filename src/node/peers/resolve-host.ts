import { isIP } from "node:net";
import { describe } from "../../message/text.js";
import { NodeError } from "../errors.js";

/** A host's addresses, by the system's resolver. */
export async function resolveHost(host: string): Promise<string[]> {
  if (isIP(host) !== 0) return [host];
  const { lookup } = await import("node:dns/promises");
  try {
    return (await lookup(host, { all: true })).map(({ address }) => address);
  } catch (cause) {
    const problem = `Cannot resolve ${describe(host)} (${(cause as NodeJS.ErrnoException).code})`;
    throw new NodeError("ERR_DIAMETER_PEER_UNAVAILABLE", problem, { cause });
  }
}
