// Names the nodes of a capture after the Origin-Host that each of them sends.
import * as C from "../../constants/index.js";
import { escapeText, type Message } from "../../message/index.js";
import { type Endpoint, formatEndpoint } from "../capture/types.js";
import { isLinkCommand, soundValue } from "../names.js";
import { Recent } from "./recent.js";

const MAX_HOSTS = 65_536;
const MAX_NAME_LENGTH = 120;
const MAX_LIFELINES = 24;

/** A place in a capture, or else only a host's name. */
export type End = Endpoint | string;

export interface Route {
  from: End;
  to: End;
}

export interface Party {
  key: string;
  /** Its host's name, or else its place. */
  name: string;
  /** Both. */
  label: string;
}

export const OTHERS: Party = { key: "", name: "(all others)", label: "(all others)" };

export class Parties {
  readonly #hosts = new Recent<{ name: string; isCertain: boolean }>(MAX_HOSTS);

  learn(source: Endpoint, message: Message): void {
    const key = formatEndpoint(source);
    const isCertain = isLinkCommand(message);
    if (!isCertain && (this.#hosts.get(key) ?? message.hasAvp(C.AVP_ROUTE_RECORD))) return;
    const name = shortText(message, C.AVP_ORIGIN_HOST);
    if (name) this.#hosts.set(key, { name, isCertain });
  }

  /** Who is at each end. Later messages may name them better, so ask as late as possible. */
  of({ from, to }: Route): [Party, Party] {
    return [this.#party(from, to), this.#party(to, from)];
  }

  #party(end: End, other: End): Party {
    if (typeof end === "string") return { key: end, name: end, label: end };
    const endpoint = formatEndpoint(end);
    const host = this.#hosts.get(endpoint);
    // An address is one node, unless nodes talk to each other on it, as on loopback.
    const isShared = typeof other !== "string" && other.address === end.address;
    const place = isShared ? endpoint : end.address;
    const key = isShared && host?.isCertain ? host.name : place;
    return { key, name: host?.name ?? place, label: host ? `${host.name} (${place})` : place };
  }
}

/** The lifelines of a ladder, numbered from 0 in the order in which their parties appear. */
export class Lifelines {
  readonly #numbers = new Map<string, number>();
  readonly parties: Party[] = [];

  numberOf(party: Party): number {
    const shown = this.#numbers.has(party.key) || this.#numbers.size < MAX_LIFELINES ? party : OTHERS;
    const number = this.#numbers.get(shown.key) ?? this.parties.push(shown) - 1;
    this.#numbers.set(shown.key, number);
    if (shown.label.length > (this.parties[number] as Party).label.length) this.parties[number] = shown;
    return number;
  }
}

/** An AVP's text, escaped, and cut to fit a line. */
export function shortText(message: Message, code: number): string | undefined {
  const text = soundValue<unknown>(message, code);
  if (typeof text !== "string") return undefined;
  if (text.length <= MAX_NAME_LENGTH) return escapeText(text);
  // A copy, since a slice would keep the whole text in memory.
  return escapeText(`${Buffer.from(text.slice(0, MAX_NAME_LENGTH)).toString()}…`);
}
