// IPFilterRule (RFC 6733 §4.3.1): "action dir proto from src to dst [options]". The encoder checks its text by reading it.
import { refuse } from "../avp/codecs.js";
import { parseIp } from "../avp/ip.js";
import { AvpEncodeError } from "../errors.js";
import { booleanFromPlain } from "../plain-object.js";
import { describe } from "../text.js";
import { fieldsOf, malformed } from "./checks.js";

/** One end of the packets that a rule matches. */
export interface IpFilterEnd {
  /** An IP address with an optional "/bits", or "any", or "assigned" for the terminal's own. */
  address: string;
  /** Whether every other address matches instead. */
  isNegated?: boolean;
  /** Ports, and ranges of ports that include both bounds. Without any, every port matches. */
  ports?: (number | { from: number; to: number })[];
}

/** A packet filter, as in Flow-Description. */
export interface IpFilterRule {
  /** What happens to a packet that matches. */
  action: "permit" | "deny";
  /** "in" is from the terminal, and "out" is to it. */
  direction: "in" | "out";
  /** An IP protocol's number, or "ip" for any. */
  protocol: number | "ip";
  /** What follows "from". */
  source: IpFilterEnd;
  /** What follows "to". */
  destination: IpFilterEnd;
  /** Each option with its argument, such as "established" or "tcpflags syn,!ack". */
  options?: string[];
}

/** How strictly a filter is checked. */
export interface IpFilterOptions {
  /**
   * Also refuse what Rx forbids (TS 29.214 §5.3.8): deny, options, "!", "assigned", and lists or ranges of ports.
   * A PCRF answers such a filter with 5062 (FILTER_RESTRICTIONS).
   */
  rx?: boolean;
}

const ICMP_TYPES = [
  "echo reply",
  "destination unreachable",
  "source quench",
  "redirect",
  "echo request",
  "router advertisement",
  "router solicitation",
  "time-to-live exceeded",
  "IP header bad",
  "timestamp request",
  "timestamp reply",
  "information request",
  "information reply",
  "address mask request",
  "address mask reply",
];
const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1?\d?\d)`;
const listOf = (item: string): string => `(?:${item})(?:,(?:${item}))*`;
const OPTIONS = [
  "frag|established|setup",
  `ipoptions ${listOf("!?(?:ssrr|lsrr|rr|ts)")}`,
  `tcpoptions ${listOf("!?(?:mss|window|sack|ts|cc)")}`,
  `tcpflags ${listOf("!?(?:fin|syn|rst|psh|ack|urg)")}`,
  `icmptypes ${listOf(`${OCTET}(?:-${OCTET})?|${ICMP_TYPES.join("|")}`)}`,
].join("|");
const END = String.raw`(!?) ?(\S+)(?: (\d[\d,-]*))?`;
const RULE = new RegExp(String.raw`^(\S+) (\S+) ([^\s!]+)(?: from |(?=!))${END} to ${END}(?: (.+))?$`);
const LONGEST_RULE = 4096;

type Fail = (problem: string) => never;

/** Reads a filter's text. Host bits beyond a mask are kept, as in the RFC's own 192.0.2.10/24. */
export function decodeIpFilterRule(text: string, options: IpFilterOptions = {}): IpFilterRule {
  return parse(text, options, (problem) => {
    throw malformed(`an IPFilterRule${options.rx ? " for Rx" : ""}: ${problem}`, text);
  });
}

/** A filter's text, such as "permit out 17 from 192.0.2.1 5060 to any". */
export function encodeIpFilterRule(rule: IpFilterRule, options: IpFilterOptions = {}): string {
  const given = fieldsOf(rule, ["action", "direction", "protocol", "source", "destination", "options"]);
  const head = ["action", "direction", "protocol"].map((key) => word(key, given[key]));
  const tail = [given.options ?? []]
    .flat()
    .map((each) => (typeof each === "string" ? each : refuse("an option as text", each)));
  const text = [...head, "from", endText(given.source), "to", endText(given.destination), ...tail].join(" ");
  parse(text, options, (problem) => {
    throw new AvpEncodeError(`${describe(text)} is not an IPFilterRule${options.rx ? " for Rx" : ""}: ${problem}`);
  });
  return text;
}

function word(key: string, value: unknown): string {
  const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
  return /^[^\s,!]+$/.test(text) ? text : refuse(`one word or number for ${key}`, value);
}

function endText(end: unknown): string {
  const { address, isNegated = false, ports = [] } = fieldsOf(end, ["address", "isNegated", "ports"]);
  const list = [ports].flat().map((port) => {
    if (typeof port !== "object") return word("a port", port);
    const { from, to } = fieldsOf(port, ["from", "to"]);
    return `${word("from", from)}-${word("to", to)}`;
  });
  return `${booleanFromPlain("isNegated", isNegated) ? "!" : ""}${word("address", address)} ${list.join(",")}`.trimEnd();
}

function parse(text: string, { rx }: IpFilterOptions, fail: Fail): IpFilterRule {
  if (typeof text !== "string" || text.length > LONGEST_RULE)
    fail(`it must be text of at most ${LONGEST_RULE} characters`);
  const match = RULE.exec(text.trim().replace(/\s+/g, " ").replace(/ ?, ?/g, ","));
  if (match === null) fail('its form is "action dir proto from src [ports] to dst [ports] [options]"');
  const [, action, direction, protocol = ""] = match;
  if (action !== "permit" && action !== "deny") fail(`the action is permit or deny, not ${describe(action)}`);
  if (direction !== "in" && direction !== "out") fail(`the direction is in or out, not ${describe(direction)}`);
  if (protocol !== "ip" && !isNumberUpTo(255, protocol))
    fail(`the protocol is ip or 0 to 255, not ${describe(protocol)}`);
  const rule: IpFilterRule = {
    action,
    direction,
    protocol: protocol === "ip" ? protocol : Number(protocol),
    source: parseEnd(match.slice(4, 7), fail),
    destination: parseEnd(match.slice(7, 10), fail),
    ...(match[10] !== undefined && { options: parseOptions(match[10], fail) }),
  };
  const isForTransport =
    rule.source.ports ?? rule.destination.ports ?? rule.options?.find((each) => each.startsWith("tcpflags"));
  if (isForTransport && rule.options?.includes("frag")) fail("frag cannot go with ports or tcpflags");
  if (rx) checkForRx(rule, fail);
  return rule;
}

function isNumberUpTo(max: number, text: string): boolean {
  return /^\d{1,5}$/.test(text) && Number(text) <= max;
}

function parseEnd([negation, address = "", ports]: (string | undefined)[], fail: Fail): IpFilterEnd {
  if (address !== "any" && address !== "assigned") {
    const [ip = "", bits = "0", ...surplus] = address.split("/");
    const octets = parseIp(ip);
    if (octets === undefined || surplus.length > 0) fail(`${describe(address)} is not an address, any or assigned`);
    if (!isNumberUpTo(8 * octets.length, bits))
      fail(`the mask of ${describe(address)} is 0 to ${8 * octets.length} bits`);
  }
  const list = ports?.split(",").map((item) => {
    const bounds = item.split("-");
    const [from = 0, to] = bounds.map(Number);
    const isSound = bounds.length <= 2 && bounds.every((bound) => isNumberUpTo(65535, bound)) && from <= (to ?? from);
    if (!isSound) fail(`${describe(item)} is not a port from 0 to 65535, or a rising range of ports`);
    return to === undefined ? from : { from, to };
  });
  return { address, ...(negation && { isNegated: true }), ...(list && { ports: list }) };
}

function parseOptions(text: string, fail: Fail): string[] {
  const option = new RegExp(`(${OPTIONS})(?: |$)`, "y");
  const options: string[] = [];
  while (option.lastIndex < text.length) {
    const rest = text.slice(option.lastIndex);
    options.push(option.exec(text)?.[1] ?? fail(`${describe(rest)} is not an option`));
  }
  return options;
}

function checkForRx({ action, source, destination, options }: IpFilterRule, fail: Fail): void {
  if (action !== "permit") fail("the action must be permit");
  if (options !== undefined) fail("it must have no options");
  for (const { address, isNegated, ports = [] } of [source, destination]) {
    if (isNegated) fail('an address must not be inverted with "!"');
    if (address === "assigned") fail('an address must not be "assigned"');
    if (ports.length > 1 || typeof ports[0] === "object") fail("it must have no list or range of ports");
  }
}
