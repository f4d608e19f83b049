// A message as an indented tree, for people. Whatever a peer wrote is escaped.
import * as C from "../constants/index.js";
import * as M from "../message/index.js";
import { Avp, type Dictionary, escapeText, type Message, type ProtocolError } from "../message/index.js";
import { applicationNames, describeApplication, experimentalResults, longName, vendorIn, vendorName } from "./names.js";
import type { Style } from "./terminal.js";

const HEADER_SIZE = 20;
const MAX_DEPTH = 32;
const MAX_LABEL_WIDTH = 56;
const MASKED = "(masked)";

interface View {
  readonly applicationId: number;
  readonly dictionary: Dictionary;
  readonly style: Style;
  readonly mask: boolean;
}

interface Row {
  name: string;
  detail: string;
  value: string;
}

const quote = (text: string): string => escapeText(JSON.stringify(text));
const hex32 = (value: number): string => `0x${value.toString(16).padStart(8, "0")}`;

/** What an AVP's meaning may depend on: its application, and the Feature-List-ID and Vendor-Id before it. */
interface Place {
  readonly applicationId: number;
  readonly siblings: Avp[];
  vendorId: number | undefined;
}

function numberName(avp: Avp, value: number, place: Place): string | undefined {
  const code = avp.vendorId === 0 ? avp.code : undefined;
  if (code === C.AVP_AUTH_APPLICATION_ID || code === C.AVP_ACCT_APPLICATION_ID) return applicationNames().get(value);
  if (code === C.AVP_VENDOR_ID || code === C.AVP_SUPPORTED_VENDOR_ID) return vendorName(value);
  if (code === C.AVP_EXPERIMENTAL_RESULT_CODE) return experimentalResults(place.vendorId).get(value);
  return M.meaningOf(avp, place);
}

function formatOctets(avp: Avp): string {
  const hex = `0x${avp.payload.toString("hex")}`;
  const meaning = M.meaningOf(avp);
  if (meaning) return `${escapeText(meaning)} (${hex})`;
  const text = avp.payload.toString("latin1");
  if (!/^[\x20-\x7e\t\r\n]*$/.test(text)) return hex;
  // A few bytes may be printable by chance.
  return text.length > 4 || text === "" ? quote(text) : `${hex} (${quote(text)})`;
}

function formatValue(avp: Avp, place: Place, style: Style): string {
  let value: unknown;
  try {
    value = avp.value;
  } catch {
    return style.red(`0x${avp.payload.toString("hex")} (malformed)`);
  }
  if (typeof value === "string") return avp instanceof M.AvpAddress ? escapeText(value) : quote(value);
  if (value instanceof Date) return value.toISOString().replace(".000Z", "Z");
  if (typeof value !== "number" && typeof value !== "bigint") return formatOctets(avp);
  const name = typeof value === "number" ? numberName(avp, value, place) : M.meaningOf(avp, place);
  return name === undefined ? String(value) : `${style.cyan(escapeText(name))} (${value})`;
}

const secrets = new WeakMap<object, boolean>();

/** Whether `dump` would hide its value, which depends on its definition alone. */
function isSecret(avp: Avp): boolean {
  const { definition } = avp;
  if (definition === undefined) return false;
  if (!secrets.has(definition)) secrets.set(definition, M.dump(avp, { mask: true }) !== M.dump(avp));
  return secrets.get(definition)!;
}

/** The AVP at the start of `bytes`, shortened to them if it claims more; nothing if its header makes no sense. */
function leadingAvp(bytes: Buffer, dictionary: Dictionary): { avp: Avp; claimed: number } | undefined {
  const headerSize = (bytes[4] ?? 0) & Avp.avpFlagVendor ? 12 : 8;
  const claimed = bytes.length < headerSize ? 0 : bytes.readUIntBE(5, 3);
  if (claimed < headerSize) return undefined;
  let own = bytes.subarray(0, claimed);
  if (own.length < claimed) (own = Buffer.from(own)).writeUIntBE(own.length, 5, 3);
  return { avp: Avp.fromBytes(own, { dictionary }), claimed };
}

/** Walks the bytes itself, since `avps` stops at a fault, and a tree should go as far as it can. */
function addRows(rows: Row[], bytes: Buffer, depth: number, view: View): void {
  const { applicationId, dictionary, style, mask } = view;
  const indent = "  ".repeat(depth);
  const place: Place = { applicationId, siblings: [], vendorId: undefined };
  for (let offset = 0; offset < bytes.length;) {
    const { avp, claimed = 0 } = leadingAvp(bytes.subarray(offset), dictionary) ?? {};
    if (!avp) {
      rows.push({
        name: `${indent}(not an AVP)`,
        detail: "",
        value: style.red(mask ? MASKED : `0x${bytes.toString("hex", offset)}`),
      });
      return;
    }
    if (avp.code === C.AVP_VENDOR_ID && !avp.vendorId) place.vendorId = vendorIn(avp);
    if (avp.code === C.AVP_TGPP_FEATURE_LIST_ID && avp.vendorId === C.VENDOR_TGPP) place.siblings[0] = avp;
    const isGroup = avp instanceof M.AvpGrouped && depth <= MAX_DEPTH;
    const isCut = claimed > avp.length;
    const flags = (avp.isVendor ? "V" : "") + (avp.isMandatory ? "M" : "") + (avp.isPrivate ? "P" : "");
    // Raw bytes may have swallowed a key.
    const isRaw = avp instanceof M.AvpGrouped || isCut;
    let value = "";
    if (!isGroup && mask && (isRaw || isSecret(avp))) value = MASKED;
    else if (!isGroup) value = isRaw ? formatOctets(avp) : formatValue(avp, place, style);
    const cut = isCut ? style.red(`(only ${avp.length} of ${claimed} bytes)`) : "";
    rows.push({
      name: indent + escapeText(avp.name),
      detail: `[${avp.vendorId ? `${avp.vendorId}:` : ""}${avp.code}${flags && ` ${flags}`}]`,
      value: [value, cut].filter(Boolean).join(" "),
    });
    if (isGroup) addRows(rows, avp.payload, depth + 1, view);
    offset += (claimed + 3) & ~3;
  }
}

/** `bytes` are the message's own, as it was or will be on the wire. `mask` hides passwords and keys. */
export function formatTree(
  message: Message,
  bytes: Buffer,
  dictionary: Dictionary,
  style: Style,
  mask = false,
): string {
  const { commandCode, commandFlags, applicationId, hopByHopIdentifier, endToEndIdentifier } = message.header;
  const flags = [..."RPET"].map((letter, bit) => (commandFlags & (0x80 >> bit) ? letter : "-")).join("");
  const details = `hop-by-hop ${hex32(hopByHopIdentifier)}, end-to-end ${hex32(endToEndIdentifier)}, ${bytes.length} bytes`;
  const title = `${style.bold(longName(message))} (${commandCode}), ${describeApplication(applicationId)}, ${flags}`;
  const rows: Row[] = [];
  addRows(rows, bytes.subarray(HEADER_SIZE), 1, { applicationId, dictionary, style, mask });
  const widthOf = (row: Row): number => row.name.length + row.detail.length;
  const width = rows.reduce((widest, row) => Math.min(MAX_LABEL_WIDTH, Math.max(widest, widthOf(row))), 0);
  const lines = rows.map((row) => {
    const gap = row.value && " ".repeat(2 + Math.max(0, width - widthOf(row)));
    return `${row.name} ${style.dim(row.detail)}${gap}${row.value}`;
  });
  return [`${title}${style.dim(`, ${details}`)}`, ...lines].join("\n");
}

export function describeFault({ resultCode, message }: ProtocolError): string {
  const name = M.defaultDictionary.getAvp(C.AVP_RESULT_CODE)?.values?.[resultCode];
  return `${escapeText(message)} (${resultCode}${name ? ` ${name}` : ""})`;
}

/** One line. JSON leaves some characters that steer a terminal as they are; their escapes mean the same. */
export function formatJson(value: unknown): string {
  return escapeText(JSON.stringify(value));
}
