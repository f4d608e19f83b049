// Ways to spoil a message. Most aim at one AVP, since few random bytes are a length, a code or a flag.
import fc from "fast-check";
import { constants as C } from "ts-diameter";
import { rawAvp } from "../../support/raw-peer.js";

const HEADER = 20;

interface Span {
  readonly start: number;
  /** Behind the padding. */
  readonly end: number;
  readonly parents: readonly number[];
}

/** The AVPs at every depth, found without the code under test: a payload that parses as AVPs is taken for a group. */
export function spansOf(bytes: Buffer, start = HEADER, end = bytes.length, parents: number[] = []): Span[] | undefined {
  const spans: Span[] = [];
  while (start < end) {
    if (end - start < 8) return undefined;
    const length = bytes.readUIntBE(start + 5, 3);
    const payload = start + (bytes[start + 4] & 0x80 ? 12 : 8);
    const next = start + Math.ceil(length / 4) * 4;
    if (start + length < payload || next > end) return undefined;
    const members = parents.length < 4 && spansOf(bytes, payload, start + length, [...parents, start]);
    spans.push({ start, end: next, parents }, ...(members || []));
    start = next;
  }
  return spans;
}

type Mutation = (bytes: Buffer) => Buffer;

/** Replaces one AVP, and keeps the lengths of the groups around it true. */
function atAvp(index: number, replace: (avp: Buffer) => Buffer[]): Mutation {
  return (bytes) => {
    const spans = spansOf(bytes);
    if (!spans?.length) return bytes;
    const { start, end, parents } = spans[index % spans.length];
    const replacement = replace(Buffer.from(bytes.subarray(start, end)));
    const result = Buffer.concat([bytes.subarray(0, start), ...replacement, bytes.subarray(end)]);
    for (const at of parents) result.writeUIntBE(bytes.readUIntBE(at + 5, 3) + result.length - bytes.length, at + 5, 3);
    return result;
  };
}

function edited(bytes: Buffer, edit: (copy: Buffer) => unknown) {
  const copy = Buffer.from(bytes);
  edit(copy);
  return copy;
}

function withPayload(avp: Buffer, payload: Uint8Array) {
  const vendor = avp.subarray(8, avp[4] & 0x80 ? 12 : 8);
  return rawAvp(avp.readUInt32BE(0), Buffer.concat([vendor, payload]), { flags: avp[4] });
}

/** The AVPs that a node reads itself, whatever the command. */
const codes = fc.constantFrom(
  ...[C.AVP_SESSION_ID, C.AVP_ORIGIN_HOST, C.AVP_ORIGIN_REALM, C.AVP_DESTINATION_HOST, C.AVP_DESTINATION_REALM],
  ...[C.AVP_RESULT_CODE, C.AVP_EXPERIMENTAL_RESULT, C.AVP_FAILED_AVP, C.AVP_PROXY_INFO, C.AVP_ROUTE_RECORD],
  ...[C.AVP_AUTH_APPLICATION_ID, C.AVP_VENDOR_SPECIFIC_APPLICATION_ID, C.AVP_AUTH_SESSION_STATE],
  ...[C.AVP_ORIGIN_STATE_ID, C.AVP_REDIRECT_HOST, C.AVP_ERROR_MESSAGE, 0, 0xffff_ffff],
);
const index = fc.oneof(fc.nat(7), fc.nat(499));
const junk = fc.oneof(
  fc.uint8Array({ maxLength: 24 }),
  fc.constantFrom("", "ff", "c328", "0a1b5b324a", "00000bbe").map((hex) => Buffer.from(hex, "hex")),
);
const lengths = fc.oneof(fc.nat(40), fc.constant(0xff_ffff));

/** Each kind gives a name and arguments, so that fast-check can print and shrink it. */
const KINDS = {
  flipBit: [[fc.nat(9999), fc.nat(7)], (at, bit) => (bytes) => edited(bytes, (b) => (b[at % b.length] ^= 1 << bit))],
  flipHeaderBit: [[fc.nat(11), fc.nat(7)], (at, bit) => (bytes) => edited(bytes, (b) => (b[at] ^= 1 << bit))],
  truncate: [[fc.nat(9999)], (at) => (bytes) => bytes.subarray(0, HEADER + (at % (bytes.length - HEADER + 1)))],
  append: [[junk], (more) => (bytes) => Buffer.concat([bytes, more])],
  remove: [[index], (i) => atAvp(i, () => [])],
  repeat: [[index], (i) => atAvp(i, (avp) => [avp, avp])],
  setLength: [[index, lengths], (i, length) => atAvp(i, (avp) => [edited(avp, (b) => b.writeUIntBE(length, 5, 3))])],
  setFlags: [[index, fc.nat(255)], (i, flags) => atAvp(i, (avp) => [edited(avp, (b) => (b[4] = flags))])],
  setCode: [[index, codes], (i, code) => atAvp(i, (avp) => [edited(avp, (b) => b.writeUInt32BE(code))])],
  setPayload: [[index, junk], (i, payload) => atAvp(i, (avp) => [withPayload(avp, payload)])],
  insert: [[index, codes, junk], (i, code, payload) => atAvp(i, (avp) => [rawAvp(code, Buffer.from(payload)), avp])],
  nest: [
    [index, fc.constantFrom(1, 31, 33, 200)],
    (i, depth) =>
      atAvp(i, (avp) => [Array.from({ length: depth }).reduce((inner) => rawAvp(C.AVP_PROXY_INFO, inner), avp)]),
  ],
};

export const mutations = fc.array(
  fc.oneof(...Object.entries(KINDS).map(([kind, [parameters]]) => fc.tuple(fc.constant(kind), ...parameters))),
  { minLength: 1, maxLength: 3 },
);

/** The malformed bytes, whose Message Length is true, so that the stream stays framed. */
export function mutate(bytes: Buffer, steps): Buffer {
  const malformed = steps.reduce((current, [kind, ...values]) => KINDS[kind][1](...values)(current), bytes);
  return edited(malformed, (copy) => copy.writeUIntBE(copy.length, 1, 3));
}
