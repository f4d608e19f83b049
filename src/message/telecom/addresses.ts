// The addresses that RADIUS holds as bare octets.
import { refuse } from "../avp/codecs.js";
import { formatIpv4, formatIpv6, parseIp, parseIpv6Prefix } from "../avp/ip.js";
import { malformed } from "./checks.js";

/** An IP address as bare octets with no family, as in Framed-IP-Address. */
export function encodeRadiusAddress(address: string): Buffer {
  return (typeof address === "string" ? parseIp(address) : undefined) ?? refuse("an IPv4 or IPv6 address", address);
}

/** The text of an IP address that is held as 4 or 16 bare octets. */
export function decodeRadiusAddress(bytes: Uint8Array): string {
  if (bytes.length !== 4 && bytes.length !== 16) throw malformed("an IP address", bytes);
  return bytes.length === 4 ? formatIpv4(bytes, 0) : formatIpv6(bytes, 0);
}

/** `address/length` as in Framed-IPv6-Prefix (RFC 3162 §2.3). */
export function encodeIpv6Prefix(prefix: string): Buffer {
  const bytes = typeof prefix === "string" ? parseIpv6Prefix(prefix) : undefined;
  return bytes ?? refuse('an IPv6 prefix such as "2001:db8::/64"', prefix);
}

/** Reads what {@link encodeIpv6Prefix} writes. */
export function decodeIpv6Prefix(bytes: Uint8Array): string {
  const length = bytes[1] ?? Infinity;
  if (length > 128 || bytes.length > 18 || bytes.length < 2 + length / 8) throw malformed("an IPv6 prefix", bytes);
  return `${formatIpv6(Buffer.concat([bytes.subarray(2)], 16), 0)}/${length}`;
}
