// The two ends of capabilities exchange (RFC 6733 §5.3), on one connection.
import * as C from "../../constants/index.js";
import type { Avp, Message, ProtocolError } from "../../message/index.js";
import { CapabilitiesExchangeRequest } from "../../message/commands/index.js";
import { describe, escapeText } from "../../message/text.js";
import type { TlsOptions } from "../../transport/index.js";
import { errorAnswer } from "../requests/answers.js";
import {
  type Capabilities,
  choosesInbandTls,
  override,
  readCapabilities,
  requireCommonApplication,
  writeCapabilities,
} from "./capabilities.js";
import type { PeerConnection } from "../connections/peer-connection.js";
import type { NodeCore } from "../core.js";
import { CapabilitiesError } from "../errors.js";
import { sameName } from "../support/host-names.js";
import type { Peer } from "./peer.js";
import { echoingSessionId } from "./session-echo.js";
import { AVP_OCCURS_TOO_MANY_TIMES, MISSING_AVP, SUCCESS, UNKNOWN_PEER } from "../result-codes.js";

const TLS = C.E_INBAND_SECURITY_ID_TLS;

/** What both sides have settled on. */
export interface Agreement {
  readonly connection: PeerConnection;
  /** Set if TLS is to start after the CEA. */
  readonly inbandTls: TlsOptions | undefined;
}

/** A CER that was found acceptable, and awaits the peer state machine's verdict. */
export interface Offer extends Agreement {
  readonly cer: Message;
}

/** Whether TLS follows the CEA. A peer that is configured for TLS alone may not come in clear text either. */
function needsInbandTls(connection: PeerConnection, peer: Peer, theirs: readonly number[]): boolean {
  if (connection.tls !== undefined) return false;
  const ours = peer.demandsTls ? [TLS] : connection.localCapabilities.inbandSecurityIds;
  return choosesInbandTls(ours, theirs, connection.link!.transport.startTls !== undefined);
}

/** Throws if the connection is under TLS with a certificate that does not bear the peer's Origin-Host (§13.1). */
export function requireCertifiedIdentity(connection: PeerConnection, originHost: string): void {
  const error = connection.tls?.checkIdentity(originHost);
  if (error) throw new CapabilitiesError(UNKNOWN_PEER, error.message, { cause: error });
}

export function sendCer(core: NodeCore, connection: PeerConnection): void {
  const canStartTls = connection.tls === undefined && connection.link?.transport.startTls !== undefined;
  const cer = new CapabilitiesExchangeRequest();
  writeCapabilities(cer, override(connection.localCapabilities, canStartTls ? {} : { inbandSecurityIds: [] }));
  core.sendPeerRequest(connection, cer);
}

/** Judges a CEA, and throws if the connection cannot be used. */
export function acceptCea(core: NodeCore, connection: PeerConnection, cea: Message): Agreement {
  const peer = connection.peer!;
  const resultCode = cea.result ?? MISSING_AVP;
  if (resultCode < 2000 || resultCode >= 3000) {
    const text = cea.getValue(C.AVP_ERROR_MESSAGE);
    const said = text === undefined ? "" : `, saying ${JSON.stringify(text.slice(0, 200))}`;
    throw new CapabilitiesError(resultCode, escapeText(`${connection.toString()} refused the CER${said}`));
  }
  const remote = readIdentified(cea);
  if (peer.hasKnownIdentity && !sameName(remote.originHost, peer.nodeName)) {
    const problem = `${connection.toString()} calls itself ${describe(remote.originHost)}`;
    throw new CapabilitiesError(UNKNOWN_PEER, `${problem}: correct the URI, or set verifyIdentity to false`);
  }
  requireCertifiedIdentity(connection, remote.originHost);
  // A node without applications, such as a probe, needs none in common if the peer does not mind.
  if (core.applications.registrations.length > 0) requireCommonApplication(connection.localCapabilities, remote);
  const isInband = needsInbandTls(connection, peer, remote.inbandSecurityIds);
  connection.learn(remote);
  return { connection, inbandTls: isInband ? (peer.options.tls ?? core.node.tls ?? {}) : undefined };
}

/** Checks a CER against its grammar and the connection's certificate, and notes what it advertises. */
export function readCer(core: NodeCore, connection: PeerConnection, cer: Message): Capabilities {
  // RFC 3588 allowed several Vendor-Ids in a Vendor-Specific-Application-Id, and peers still send them.
  const isSurplusVendor = ({ resultCode, avp }: ProtocolError): boolean =>
    resultCode === AVP_OCCURS_TOO_MANY_TIMES && avp?.code === C.AVP_VENDOR_ID;
  core.checker.validate(cer);
  const fault = core.checker.refusalOf(cer, connection, undefined, isSurplusVendor);
  if (fault) throw fault;
  const remote = readIdentified(cer);
  requireCertifiedIdentity(connection, remote.originHost);
  connection.learn(remote);
  return remote;
}

/** Judges the CER of an admitted peer, and throws if the connection cannot be used. */
export function acceptCer(connection: PeerConnection, cer: Message, peer: Peer, tls: TlsOptions | undefined): Offer {
  const theirs = connection.capabilities!.inbandSecurityIds;
  const local = connection.localCapabilities;
  requireCommonApplication(local, connection.capabilities!);
  const isInband = needsInbandTls(connection, peer, theirs);
  // The CEA names the choice. Some peers ask for TLS even when they have it, and want that confirmed.
  const isTls = isInband || (connection.tls !== undefined && theirs.includes(TLS));
  const wasNegotiated = connection.tls === undefined && local.inbandSecurityIds.length > 0;
  connection.localCapabilities = override(local, { inbandSecurityIds: isTls ? [TLS] : wasNegotiated ? [0] : [] });
  return { connection, cer, inbandTls: isInband ? (peer.options.tls ?? tls ?? {}) : undefined };
}

export function sendCea(core: NodeCore, { connection, cer }: Offer): void {
  const cea = cer.toAnswer();
  cea.setValue(C.AVP_RESULT_CODE, 0, SUCCESS);
  writeCapabilities(cea, connection.localCapabilities);
  core.sendPeerAnswer(connection, cer, echoingSessionId(cer, cea));
}

/** Answers a CER with a failure. */
export function refuseCer(
  connection: PeerConnection,
  cer: Message,
  resultCode: number,
  text?: string,
  avp?: Avp,
): void {
  const cea = errorAnswer(cer, connection, resultCode, text, avp, (answer) => {
    // With the E bit it is the bare answer-message of §7.2, and an unknown peer learns nothing more.
    if (!answer.header.isError) writeCapabilities(answer, connection.localCapabilities);
  });
  connection.link!.write(echoingSessionId(cer, cea));
}

function readIdentified(message: Message): Capabilities {
  const capabilities = readCapabilities(message);
  if (capabilities.originHost !== "" && capabilities.originRealm !== "") return capabilities;
  throw new CapabilitiesError(MISSING_AVP, "The peer sent no Origin-Host or no Origin-Realm");
}
