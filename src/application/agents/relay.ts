import { APP_RELAY } from "../../constants/index.js";
import type { Message } from "../../message/index.js";
import { checkOptions, is } from "../../node/support/option-checks.js";
import type { RequestOptions } from "../../node/requests/call.js";
import { type ApplicationHost, hostOf } from "../../node/requests/application-host.js";
import { Application } from "../application.js";

/** The options of a {@link RelayApplication}. */
export interface RelayOptions {
  /** How each request is passed on: `timeout` (default 30 s), `failover`, `filter`, `pick` and the hooks. */
  requestOptions?: RequestOptions | undefined;
}

/**
 * Makes a node a relay agent (RFC 6733 §2.8.1). It passes on each request that no other application of the node
 * takes, by Destination-Host and by the node's routes, with its AVPs untouched and a Route-Record appended.
 */
export class RelayApplication extends Application {
  #host: ApplicationHost | undefined;

  constructor(options: RelayOptions = {}) {
    super(APP_RELAY, { ...checkOptions("RelayApplication", options, { requestOptions: is.object }), name: "Relay" });
  }

  /** Passes a request on. An override may answer some requests itself, or throw a ProtocolError to refuse them. */
  override handleRequest(request: Message): unknown {
    const host = (this.#host ??= hostOf(this.node));
    const options = host.forwarding.options(request, undefined, this.requestOptions);
    // Not `forwardRequest`: a promise would cost more than all the rest, and put the write off to a later turn.
    return this.dispatch(request, options, request.connection, this.#sendBack, (error) =>
      host.fail(request, host.forwarding.refusal(request, error)),
    );
  }

  readonly #sendBack = (answer: Message): void => void this.sendAnswer(answer);
}
