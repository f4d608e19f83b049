import { type Application, type PcapRecorder, SimpleThreadingApplication } from "../application/index.js";
import * as C from "../constants/index.js";
import { DiameterError, type Dictionary, type Message } from "../message/index.js";
import { CapabilitiesError, Node, parseDiameterUri, type PeerConnection } from "../node/index.js";
import { CommandError } from "./errors.js";
import { EXIT } from "./exit.js";
import { parseApplication, soundValue } from "./names.js";
import type { Inbox, Scenario } from "./scenario/index.js";
import { addressesOf, asUri, readTlsFiles, realmOf, type TlsFiles } from "./setup.js";

export interface ConnectionOptions extends TlsFiles {
  originHost?: string;
  originRealm?: string;
  address?: string[];
  application?: string[];
  timeout: number;
  insecure?: boolean;
}

export interface Purpose {
  /** Its identity and applications are those of the connection, unless an option says otherwise. */
  scenario?: Scenario;
  /** Answers the peer's requests. Without one, each gets a success. */
  inbox?: Inbox;
  recorder?: PcapRecorder | undefined;
  dictionary?: Dictionary;
  signal: AbortSignal;
}

const DEFAULT_HOST = "cli.example.org";
/** Seconds to wait for the DPA. */
const LEAVE_TIMEOUT = 1;
const SETTLE_TIMEOUT = 1;

const REFUSAL_HINTS: Record<number, string> = {
  [C.E_RESULT_CODE_DIAMETER_UNKNOWN_PEER]: "use --origin-host to appear as a host that the peer knows",
  [C.E_RESULT_CODE_DIAMETER_NO_COMMON_APPLICATION]: "use --application to advertise one that the peer serves",
};

/** One connection to one peer, for `send`, `ping` and `load`. */
export class PeerClient {
  readonly #applications: Map<number, Application>;
  readonly #timeout: number;

  private constructor(
    readonly node: Node,
    readonly connection: PeerConnection,
    applications: Map<number, Application>,
    timeout: number,
  ) {
    this.#applications = applications;
    this.#timeout = timeout;
  }

  static async connect(target: string, options: ConnectionOptions, purpose: Purpose): Promise<PeerClient> {
    const { scenario, dictionary, signal } = purpose;
    const { timeout } = options;
    const uri = asUri(target);
    const { fqdn, isSecure } = parseDiameterUri(uri);
    if (!isSecure && (options.ca ?? options.cert ?? options.key ?? options.insecure)) {
      throw new CommandError("the TLS options need a URI that starts with aaas://");
    }
    const fromFile = (code: number): string | undefined =>
      scenario?.firstRequest && soundValue(scenario.firstRequest, code);
    const host = options.originHost ?? fromFile(C.AVP_ORIGIN_HOST) ?? DEFAULT_HOST;
    const node = new Node(host, options.originRealm ?? fromFile(C.AVP_ORIGIN_REALM) ?? realmOf(host), {
      // Any other value would tell the peer at each run that this host has restarted and lost its sessions (§8.16).
      stateId: 0,
      connectTimeout: timeout,
      ceaTimeout: timeout,
      followRedirects: "off",
      maxOutstandingRequests: 2 ** 24,
      ...(dictionary && { dictionary }),
      ...(isSecure && { tls: { ...(await readTlsFiles(options)), rejectUnauthorized: !options.insecure } }),
    });
    const applications = applicationsFor(options, purpose);
    purpose.recorder?.attach(node);
    for (const application of applications.values()) node.addApplication(application);
    const ipAddresses = options.address ?? (await addressesOf(fqdn));
    // The URI may give a DNS name or an alias. Under TLS, the certificate is still checked against it.
    const peer = node.addPeer(uri, undefined, { ipAddresses, verifyIdentity: false });
    await node.start();
    try {
      const connection = await node.connectPeer(peer, { timeout: timeout * (ipAddresses.length + 2), signal });
      // OTP drops a request that follows its CEA too closely. A watchdog round trip gives it time, answered or not.
      if (scenario) await node.ping(connection, { timeout: SETTLE_TIMEOUT, signal }).catch(() => {});
      return new PeerClient(node, connection, applications, timeout);
    } catch (error) {
      await node.stop({ force: true });
      throw unreachable(error, signal);
    }
  }

  send(request: Message, signal?: AbortSignal): Promise<Message> {
    const application = this.#applications.get(request.header.applicationId) as Application;
    return application.sendRequest(request, { connection: this.connection, timeout: this.#timeout, signal });
  }

  close(): Promise<void> {
    return this.node.stop({ waitTimeout: LEAVE_TIMEOUT });
  }
}

function applicationsFor(options: ConnectionOptions, { scenario, inbox }: Purpose): Map<number, Application> {
  const used = scenario?.applicationIds ?? [];
  const ids = new Set([...(options.application?.map(parseApplication) ?? []), ...used]);
  // A relay has every application in common with any peer (RFC 6733 §5.3).
  if ([...ids].every((id) => id === 0)) ids.add(C.APP_RELAY);
  const create = (id: number): Application =>
    new SimpleThreadingApplication(id, {
      requestHandler: (app, request) =>
        inbox?.receive(app, request) ?? app.generateAnswer(request, { resultCode: C.E_RESULT_CODE_DIAMETER_SUCCESS }),
    });
  return new Map([...ids].map((id) => [id, create(id)]));
}

/** The error with which a command ends when the peer fails it. */
export function unreachable(error: unknown, signal: AbortSignal): unknown {
  if (signal.aborted) return new CommandError("interrupted", EXIT.unreachable);
  if (!(error instanceof DiameterError)) return error;
  const hint = error instanceof CapabilitiesError ? REFUSAL_HINTS[error.resultCode] : undefined;
  return new CommandError(hint ? `${error.message}; ${hint}` : error.message, EXIT.unreachable, { cause: error });
}
