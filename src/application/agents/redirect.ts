import * as C from "../../constants/index.js";
import { type Message, ProtocolError } from "../../message/index.js";
import { type Check, checkOptions, checkValue, is } from "../../node/support/option-checks.js";
import { invalidOption } from "../../node/errors.js";
import { sameName } from "../../node/support/host-names.js";
import { type Destination, DESTINATION_CHECKS, RealmTable } from "../../node/routing/realm-table.js";
import { REALM_NOT_SERVED, UNABLE_TO_DELIVER } from "../../node/result-codes.js";
import { parseDiameterUri } from "../../node/peers/uri.js";
import { ThreadingApplication } from "../threading.js";
import { admitToAgent } from "../../node/requests/forwarding.js";

/** Where a redirect agent sends some requests. */
export interface Redirect extends Destination {
  /** Sent as Redirect-Host: URIs such as `aaa://ocs.example.org:3868`. */
  hosts: readonly string[];
  /** Sent as Redirect-Host-Usage: one of `E_REDIRECT_HOST_USAGE_…`. Without it, clients cache nothing. */
  usage?: number | undefined;
  /** Sent as Redirect-Max-Cache-Time, in whole seconds. It must come with `usage`. */
  maxCacheTime?: number | undefined;
}

/** The options of a {@link RedirectApplication}. */
export interface RedirectOptions {
  /** Where to send the requests for each realm and application. `addRedirect` adds more later. */
  redirects?: readonly Redirect[] | undefined;
}

const CHECKS: Record<keyof Redirect, Check> = {
  ...DESTINATION_CHECKS,
  hosts: (value) =>
    Array.isArray(value) && value.length > 0 ? is.listOf(is.text)(value) : "a list of one URI or more",
  usage: is.integer(0, C.E_REDIRECT_HOST_USAGE_ALL_USER),
  maxCacheTime: is.uint32,
};

function checkRedirect(redirect: Redirect): void {
  const { hosts, usage, maxCacheTime } = checkOptions("a redirect", redirect, CHECKS);
  checkValue("hosts", hosts, CHECKS.hosts);
  for (const uri of hosts!) parseDiameterUri(uri);
  if (usage && maxCacheTime === undefined) throw invalidOption("A redirect with a usage needs a maxCacheTime");
  if (!usage && maxCacheTime !== undefined) throw invalidOption("A redirect with a maxCacheTime needs a usage");
}

/** Makes a node a redirect agent (RFC 6733 §2.8.3): it answers 3006, with the hosts to ask instead. */
export class RedirectApplication extends ThreadingApplication {
  readonly #redirects: Redirect[] = [];
  #table: RealmTable<Redirect> | undefined;

  constructor(options: RedirectOptions = {}) {
    super(C.APP_RELAY, { name: "Redirect" });
    const { redirects = [] } = checkOptions("RedirectApplication", options, { redirects: is.list });
    for (const redirect of redirects) this.addRedirect(redirect);
  }

  /** Adds a redirect, in place of any earlier one for the same realm and application. */
  addRedirect(redirect: Redirect): void {
    checkRedirect(redirect);
    const { realm = "*", applicationId } = redirect;
    const earlier = this.#redirects.findIndex(
      (each) => each.applicationId === applicationId && sameName(each.realm ?? "*", realm),
    );
    this.#redirects[earlier < 0 ? this.#redirects.length : earlier] = { ...redirect, hosts: [...redirect.hosts] };
    this.#table = undefined;
  }

  /** The redirect for a request. Override it to decide by other AVPs, as a subscriber locator does by User-Name. */
  findRedirect(request: Message): Redirect | undefined | Promise<Redirect | undefined> {
    return this.#current().match(realmOf(request), request.header.applicationId);
  }

  /** Answers with what `findRedirect` gives. */
  override async handleRequest(request: Message): Promise<Message> {
    admitToAgent(request, request.connection!);
    const redirect = await this.findRedirect(request);
    if (redirect === undefined) {
      const realm = realmOf(request);
      const isKnown = realm === undefined || sameName(realm, this.node.realmName) || this.#current().names(realm);
      throw new ProtocolError(isKnown ? UNABLE_TO_DELIVER : REALM_NOT_SERVED, "No redirect applies");
    }
    if (!this.#redirects.includes(redirect)) checkRedirect(redirect);
    const answer = this.generateAnswer(request, { resultCode: C.E_RESULT_CODE_DIAMETER_REDIRECT_INDICATION });
    for (const uri of redirect.hosts) answer.addValue(C.AVP_REDIRECT_HOST, 0, uri);
    answer.setValue(C.AVP_REDIRECT_HOST_USAGE, 0, redirect.usage);
    answer.setValue(C.AVP_REDIRECT_MAX_CACHE_TIME, 0, redirect.maxCacheTime);
    return answer;
  }

  #current(): RealmTable<Redirect> {
    return (this.#table ??= RealmTable.of(this.#redirects, (redirect) => redirect));
  }
}

function realmOf(request: Message): string | undefined {
  return request.getValue(C.AVP_DESTINATION_REALM);
}
