// Following a 3006 answer to the hosts that it names (RFC 6733 §6.1.8, §6.12).
import * as C from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import type { NodeCore } from "../core.js";
import type { Peer } from "../peers/peer.js";
import { readUri } from "../peers/uri.js";
import { readOrSkip, resultOf } from "../requests/answers.js";
import type { Attempt, Call } from "../requests/call.js";
import { copyOf } from "../requests/request-copies.js";
import type { Retry, Stage } from "../requests/stages.js";
import { now } from "../support/clock.js";
import { sameName } from "../support/host-names.js";
import { RedirectCache } from "./redirect-cache.js";
import { type RedirectHost, RedirectTargets } from "./redirect-targets.js";
import { usable } from "./router.js";

/** Redirects followed for one call. */
const MAX_REDIRECTS = 4;
/** Redirect-Host AVPs read from one answer. */
const MAX_HOSTS = 8;

/** The stage that follows redirects, and sends later requests straight to a host for as long as its redirect says. */
export class Redirects implements Stage {
  readonly #core: NodeCore;
  readonly #cache = new RedirectCache();
  readonly #targets: RedirectTargets;

  constructor(core: NodeCore) {
    this.#core = core;
    this.#targets = new RedirectTargets(core);
  }

  /** Whether a peer is there only because a redirect named it. */
  isGuest(peer: Peer): boolean {
    return this.#targets.isGuest(peer);
  }

  route(call: Call, peers: readonly Peer[]): readonly Peer[] | undefined {
    if (this.#cache.isEmpty || call.directedBy !== undefined) return undefined;
    // RFC 6733 §5.5.4: a request for a peer that is down is not for any other server.
    const host = call.request.getValue(C.AVP_DESTINATION_HOST);
    if (host !== undefined && peers.length === 0) return undefined;
    const hosts = peers.map((peer) => peer.connection!.hostIdentity);
    for (const cached of this.#cache.matches(call.request, hosts, now())) {
      const found = usable(cached, call);
      if (found.length === 0) continue;
      call.directedBy = "redirect";
      return found;
    }
    return undefined;
  }

  answered(attempt: Attempt, answer: Message): Retry | undefined {
    if (!answer.header.isError || resultOf(answer) !== C.E_RESULT_CODE_DIAMETER_REDIRECT_INDICATION) return undefined;
    const { options, redirects } = attempt.call;
    if (this.#core.node.followRedirects === "off" || options.connection || redirects >= MAX_REDIRECTS) return undefined;
    const redirectTo = this.#follow(attempt, answer).catch((error: unknown) => {
      this.#core.report(error, answer.request);
      return [];
    });
    return { redirectTo };
  }

  async #follow(attempt: Attempt, redirect: Message): Promise<readonly Peer[]> {
    const { call } = attempt;
    const lifetime = (readOrSkip(redirect, C.AVP_REDIRECT_MAX_CACHE_TIME) as number | undefined) ?? 0;
    const usage = readOrSkip(redirect, C.AVP_REDIRECT_HOST_USAGE) as number | undefined;
    const peers = await this.#targets.reach(attempt, hostsOf(redirect), lifetime);
    if (peers.length === 0 || !usage || lifetime === 0) return peers;
    // The entry must match later requests as their callers give them, without a realm that the node filled in.
    const request = copyOf(call.original!, call.given, this.#core.node.dictionary);
    if (call.hasFilledRealm) request.setValue(C.AVP_DESTINATION_REALM, 0, undefined);
    this.#cache.set(usage, request, originOf(redirect) ?? "", peers, now() + lifetime);
    return peers;
  }
}

/** Has a redirected request name its new host, which would otherwise have to refuse it (RFC 6733 §6.1.4). */
export function addressTo(request: Message, connection: PeerConnection, redirect: Message | undefined): void {
  const named = readOrSkip(request, C.AVP_DESTINATION_HOST) as string | undefined;
  const { applicationId } = request.header;
  if (!connection.isRelay) {
    // After a subscriber locator's redirect, Cx and Sh name the HSS in any case (TS 29.229 §5.5, TS 29.329 §5).
    const isWanted = named !== undefined || applicationId === C.APP_3GPP_CX || applicationId === C.APP_3GPP_SH;
    if (isWanted) request.setValue(C.AVP_DESTINATION_HOST, 0, connection.hostIdentity);
  } else if (named !== undefined && redirect !== undefined && sameName(named, originOf(redirect) ?? "")) {
    request.setValue(C.AVP_DESTINATION_HOST, 0, undefined);
  }
}

function originOf(answer: Message): string | undefined {
  return readOrSkip(answer, C.AVP_ORIGIN_HOST) as string | undefined;
}

/** The Redirect-Host AVPs that are sound. */
function hostsOf(redirect: Message): RedirectHost[] {
  return redirect
    .findAvps([C.AVP_REDIRECT_HOST, 0])
    .slice(0, MAX_HOSTS)
    .flatMap(({ payload }) => {
      try {
        const { parts, hasPort } = readUri(payload.toString());
        return { ...parts, hasPort };
      } catch {
        return [];
      }
    });
}
