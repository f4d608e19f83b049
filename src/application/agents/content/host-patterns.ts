import { LastName } from "../../../node/support/host-names.js";
import type { Check } from "../../../node/support/option-checks.js";
import { listOf, type OneOrMore, oneOrMore } from "./option-path.js";

export const HOST_PATTERNS_CHECK: Check = oneOrMore((value) =>
  typeof value === "string" && /^(?:\*\.)?[^\s*\p{Cc}]{1,255}$/u.test(value)
    ? undefined
    : 'a name, or a pattern such as "*.example.org"',
);

/** Host or realm names in any case, where `*.example.org` stands for every name under that domain. */
export class HostPatterns {
  readonly #names: ReadonlySet<string>;
  readonly #suffixes: readonly string[];
  readonly #last = new LastName((name) => {
    const key = name.toLowerCase();
    return this.#names.has(key) || this.#suffixes.some((suffix) => key.endsWith(suffix));
  });

  constructor(patterns: OneOrMore<string>) {
    const all = listOf(patterns).map((pattern) => pattern.toLowerCase());
    this.#names = new Set(all);
    this.#suffixes = all.filter((pattern) => pattern.startsWith("*.")).map((pattern) => pattern.slice(1));
  }

  has(name: string | undefined): boolean {
    return name !== undefined && this.#last.of(name);
  }

  /** A peer that was added by its address is known by that, and by its Origin-Host. */
  hasPeer(peer: PeerIdentity | undefined): boolean {
    if (peer === undefined) return false;
    const name = peer.peer?.nodeName;
    return this.has(peer.hostIdentity) || (name !== peer.hostIdentity && this.has(name));
  }
}

/** What is needed of a connection to tell who is at its other end. */
export interface PeerIdentity {
  readonly hostIdentity: string;
  readonly peer?: { readonly nodeName: string } | undefined;
}
