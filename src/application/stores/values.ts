// Users' values as stored: JSON, with a tag for each of the three types that Diameter needs and JSON lacks.
import { describe } from "../../message/text.js";
import { invalidOption } from "../../node/errors.js";
import { contentOf, HEADS, readText, StoreError, storeText } from "../../node/store.js";

const MAX_DEPTH = 64;
const ALLOWED = "text, finite numbers, bigints, booleans, null, Buffers, Dates, arrays and plain objects";

/** A value that would come back as something else. Its path is put together on the way out. */
class Unstorable extends Error {
  path = "";

  constructor(readonly value: unknown) {
    super();
  }
}

export function storeValue(key: string, value: unknown): string {
  try {
    return HEADS.json + toJson(value, 0);
  } catch (error) {
    if (!(error instanceof Unstorable)) throw error;
    const path = describe(key) + error.path;
    throw invalidOption(`Cannot store ${path}, which is ${describe(error.value)}: a store takes ${ALLOWED}`);
  }
}

const LONE_BIGINT = /^1j\{"\$bigint":"(-?\d+)"\}$/;

export function readValue(key: string, record: string): unknown {
  // The commonest value, a balance, needs no parser.
  const digits = LONE_BIGINT.exec(record)?.[1];
  if (digits !== undefined) return BigInt(digits);
  const text = readText(contentOf("json", key, record));
  try {
    return fromJson(JSON.parse(text));
  } catch (cause) {
    throw new StoreError(`The value of ${describe(key)} is damaged`, { cause });
  }
}

const NEEDS_ESCAPE = /[^ !#-[\]-~]/;

function quote(text: string): string {
  return NEEDS_ESCAPE.test(text) ? storeText(JSON.stringify(text)) : `"${text}"`;
}

/** Programs use the same few member names again and again. */
const labels = new Map<string, string>();
const MAX_LABELS = 1024;
const MAX_LABEL_LENGTH = 64;

function labelOf(name: string): string {
  let label = labels.get(name);
  if (label === undefined) {
    label = `${quote(name.startsWith("$") ? `$${name}` : name)}:`;
    if (labels.size >= MAX_LABELS) labels.clear();
    if (name.length <= MAX_LABEL_LENGTH) labels.set(name, label);
  }
  return label;
}

/** The JSON text as it is stored: a character for each byte of its UTF-8. */
function toJson(value: unknown, depth: number): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `{"$bigint":"${value}"}`;
  if (value === null || typeof value === "boolean" || Number.isFinite(value)) return `${value as number}`;
  if (typeof value !== "object") throw new Unstorable(value);
  if (value instanceof Uint8Array) return `{"$bytes":"${Buffer.from(value).toString("base64")}"}`;
  if (value instanceof Date && !Number.isNaN(value.getTime())) return `{"$date":"${value.toISOString()}"}`;
  if (depth >= MAX_DEPTH) throw invalidOption(`Cannot store a value nested deeper than ${MAX_DEPTH}; is it circular?`);
  let members = "";
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) members += (i === 0 ? "" : ",") + memberToJson(value[i], i, depth);
    return `[${members}]`;
  }
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null) throw new Unstorable(value);
  for (const name of Object.keys(value)) {
    const member = (value as Record<string, unknown>)[name];
    if (member !== undefined)
      members += (members === "" ? "" : ",") + labelOf(name) + memberToJson(member, name, depth);
  }
  return `{${members}}`;
}

function memberToJson(member: unknown, step: string | number, depth: number): string {
  try {
    return toJson(member, depth + 1);
  } catch (error) {
    if (error instanceof Unstorable) error.path = (typeof step === "number" ? `[${step}]` : `.${step}`) + error.path;
    throw error;
  }
}

/** Turns the tags of freshly parsed JSON into their values, in place where it can. */
function fromJson(json: unknown): unknown {
  if (typeof json !== "object" || json === null) return json;
  if (Array.isArray(json)) return json.map(fromJson);
  const members = json as Record<string, unknown>;
  let hasEscapedName = false;
  for (const name of Object.keys(members)) {
    const member = members[name];
    if (name === "$bigint") return BigInt(member as string);
    if (name === "$bytes") return Buffer.from(member as string, "base64");
    if (name === "$date") return new Date(member as string);
    hasEscapedName ||= name.startsWith("$");
    if (typeof member === "object") members[name] = fromJson(member);
  }
  if (!hasEscapedName) return members;
  return Object.fromEntries(Object.entries(members).map(([name, member]) => [name.replace(/^\$/, ""), member]));
}
