import * as C from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { readOrSkip } from "../requests/answers.js";
import type { Peer } from "../peers/peer.js";

const MAX_ENTRIES = 100_000;
/** A longer Session-Id or User-Name is not cached, which bounds the memory too. */
const MAX_KEY_LENGTH = 512;

type KeyOf = (request: Message, host: string) => string | undefined;

const text = (request: Message, code: number): string | undefined => readOrSkip(request, code) as string | undefined;
const realmOf = (request: Message): string => text(request, C.AVP_DESTINATION_REALM)?.toLowerCase() ?? "";

/** What each Redirect-Host-Usage applies to, in the order of precedence of RFC 6733 §6.13. */
const USAGES = new Map<number, KeyOf>([
  [C.E_REDIRECT_HOST_USAGE_ALL_SESSION, (request) => text(request, C.AVP_SESSION_ID)],
  [C.E_REDIRECT_HOST_USAGE_ALL_USER, (request) => text(request, C.AVP_USER_NAME)],
  [C.E_REDIRECT_HOST_USAGE_REALM_AND_APPLICATION, (request) => `${request.header.applicationId} ${realmOf(request)}`],
  [C.E_REDIRECT_HOST_USAGE_ALL_REALM, realmOf],
  [C.E_REDIRECT_HOST_USAGE_ALL_APPLICATION, (request) => `${request.header.applicationId}`],
  [C.E_REDIRECT_HOST_USAGE_ALL_HOST, (_, host) => host.toLowerCase()],
]);

function keyFor(usage: number, request: Message, host: string): string | undefined {
  const key = USAGES.get(usage)?.(request, host);
  return key === undefined || key.length > MAX_KEY_LENGTH ? undefined : `${usage} ${key}`;
}

/** Where earlier redirects have sent requests, oldest first. */
export class RedirectCache {
  readonly #entries = new Map<string, { peers: readonly Peer[]; expires: number }>();

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  /** @param host - The one that gave the redirect. */
  set(usage: number, request: Message, host: string, peers: readonly Peer[], expires: number): void {
    const key = keyFor(usage, request, host);
    if (key === undefined) return;
    this.#entries.delete(key);
    if (this.#entries.size >= MAX_ENTRIES) this.#dropOldest();
    this.#entries.set(key, { peers, expires });
  }

  /**
   * The peers of each entry that applies, the one with precedence first.
   * @param hosts - Where the request would go otherwise.
   */
  *matches(request: Message, hosts: readonly string[], time: number): Generator<readonly Peer[]> {
    for (const usage of USAGES.keys()) {
      for (const host of usage === C.E_REDIRECT_HOST_USAGE_ALL_HOST ? hosts : [""]) {
        const key = keyFor(usage, request, host);
        const entry = key === undefined ? undefined : this.#entries.get(key);
        if (entry === undefined) continue;
        // §6.14: an entry goes when its host is no longer reachable.
        if (entry.expires > time && entry.peers.some((peer) => peer.isReady)) yield entry.peers;
        else this.#entries.delete(key!);
      }
    }
  }

  /** A tenth at once, since finding the front of a Map gets slower with each deletion. */
  #dropOldest(): void {
    for (const key of this.#entries.keys()) {
      if (this.#entries.size <= 0.9 * MAX_ENTRIES) return;
      this.#entries.delete(key);
    }
  }
}
