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

const MOST_KEYS = 4096;
const keys = new Map<string, string>();

/** `nameKey` for the names of a dictionary or a program, which come again and again. */
export function knownNameKey(name: string): string {
  let key = keys.get(name);
  if (key === undefined) {
    if (keys.size >= MOST_KEYS) keys.clear();
    keys.set(name, (key = nameKey(name)));
  }
  return key;
}
