import { isIPv6 } from "node:net";
import { describe } from "../../message/text.js";
import { NodeError } from "../errors.js";

/** The parts of a DiameterURI (RFC 6733 §4.3.1). */
export interface DiameterUri {
  scheme: "aaa" | "aaas";
  /** The host; an IPv6 address comes without its brackets. */
  fqdn: string;
  /** The port given, or else 3868 for `aaa` and 5658 for `aaas`. A node that dials the latter tries 5868 first. */
  port: number;
  /** The parameters given, such as `transport` and `protocol`, in lower case. */
  params: Record<string, string>;
  /** Whether TLS starts with the first byte. */
  isSecure: boolean;
}

export const DIAMETER_PORT = 3868;
/** RFC 6733 gives 5658 for TLS in §2.1 and §4.3.1, but the port that IANA assigned is 5868 (§11.4). */
export const DIAMETER_TLS_PORT = 5658;
export const IANA_TLS_PORT = 5868;

const AUTHORITY = /^(?:\[([^\]]*)\]|([\w.-]{1,255}))(?::(\d{1,5}))?$/;
const PARAMETER = /^([a-z][\w-]*)=([\w+.-]+)$/;

/** Splits a URI such as `aaa://ocs.example.org:3868;transport=sctp`. Throws a NodeError if it is not one. */
export function parseDiameterUri(uri: string): DiameterUri {
  return readUri(uri).parts;
}

/** As `parseDiameterUri`, and also says whether the URI gave its port. */
export function readUri(uri: string): { parts: DiameterUri; hasPort: boolean } {
  const invalid = (why: string): NodeError =>
    new NodeError("ERR_DIAMETER_INVALID_URI", `${describe(uri)} is not a Diameter URI: ${why}`);

  const scheme = /^(aaas?):\/\//i.exec(uri)?.[1]?.toLowerCase();
  if (scheme !== "aaa" && scheme !== "aaas") throw invalid("it must start with aaa:// or aaas://");

  const [authority = "", ...parameters] = uri.slice(`${scheme}://`.length).split(";");
  const [, address, name, usualPort] = AUTHORITY.exec(authority) ?? [];
  // python-diameter's examples write `aaa://host;3868;transport=tcp`.
  const portText = usualPort ?? (/^\d+$/.test(parameters[0] ?? "") ? parameters.shift() : undefined);
  const fqdn = address !== undefined && isIPv6(address) ? address : name;
  if (fqdn === undefined) throw invalid("expected a host name and an optional port after the scheme");

  const isSecure = scheme === "aaas";
  const port = portText === undefined ? (isSecure ? DIAMETER_TLS_PORT : DIAMETER_PORT) : Number(portText);
  if (port < 1 || port > 65_535) throw invalid("the port must be from 1 to 65535");

  const params: Record<string, string> = {};
  for (const parameter of parameters) {
    const [, key, value] = PARAMETER.exec(parameter.toLowerCase()) ?? [];
    if (key === undefined || value === undefined) throw invalid("a parameter must have the form name=value");
    params[key] = value;
  }
  return { parts: { scheme, fqdn, port, params, isSecure }, hasPort: portText !== undefined };
}
