/** The property for an AVP: `CC-Request-Type` is `ccRequestType`, and `3GPP-IMSI` is `tgppImsi`. */
export function propertyName(avpName: string): string {
  const [first = "", ...rest] = avpName
    .toLowerCase()
    .replace(/^3gpp/, "tgpp")
    .split(/[^a-z0-9]+/)
    .filter(Boolean);
  return first + rest.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

/** What is left of a name without its spelling, so that `Session-Id`, `session_id` and `sessionId` compare equal. */
export function nameKey(name: string): string {
  return name
    .toLowerCase()
    .replace(/^3gpp/, "tgpp")
    .replace(/[^\p{L}\p{N}]+/gu, "");
}
