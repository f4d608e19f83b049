import { type Link, PAUSED_BY_SET_ASIDE } from "../connections/message-io.js";
import type { Exchange } from "../requests/exchange.js";

const POLL_MILLISECONDS = 10;

/** Requests that were read ahead from a peer which does not read its answers. Serving them would only pile up output. */
export class SetAside {
  size = 0;
  readonly #byLink = new Map<Link, Exchange[]>();
  readonly #takeBack: (exchanges: readonly Exchange[]) => void;
  #timer: NodeJS.Timeout | undefined;

  constructor(takeBack: (exchanges: readonly Exchange[]) => void) {
    this.#takeBack = takeBack;
  }

  /** Takes a request if its peer is behind, or if earlier requests of that peer are here. */
  keeps(exchange: Exchange): boolean {
    const link = exchange.connection.link!;
    const kept = this.#byLink.get(link);
    if (kept !== undefined) kept.push(exchange);
    else if (!link.isPausedByOutput || exchange.connection.isClosed) return false;
    else {
      this.#byLink.set(link, [exchange]);
      link.pause(PAUSED_BY_SET_ASIDE);
      this.#timer ??= setInterval(() => this.#review(), POLL_MILLISECONDS).unref();
    }
    this.size++;
    return true;
  }

  clear(): Exchange[] {
    const all = [...this.#byLink.values()].flat();
    this.#byLink.clear();
    this.size = 0;
    this.#review();
    return all;
  }

  #review(): void {
    for (const [link, kept] of this.#byLink) {
      // While some of the link's requests are still in the backlog, these would get behind them.
      if (kept.length < link.deferredRequests || (link.isPausedByOutput && !kept[0]!.connection.isClosed)) continue;
      this.#byLink.delete(link);
      this.size -= kept.length;
      this.#takeBack(kept);
      link.resume(PAUSED_BY_SET_ASIDE);
    }
    if (this.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
