import { BlockList, isIP } from "node:net";
import { inspect } from "node:util";
import { plainAddress } from "./addresses.js";
import { invalidOption } from "./errors.js";

/**
 * An address, a CIDR range (`"10.0.0.0/8"`), a pattern in which `*` is any text (`"10.1.*"`), or a RegExp, which
 * matches anywhere in the address unless it is anchored. An IPv4 peer of an IPv6 socket counts as IPv4.
 */
export type AllowRule = string | RegExp;

/** Makes a listener's `admit` function, which is true of the addresses that match any rule. No rules admit nobody. */
export function allowList(rules: readonly AllowRule[]): (address: string) => boolean {
  // One list per family, since a BlockList also matches IPv4 addresses against IPv6 ranges such as ::/0.
  const ranges = { ipv4: new BlockList(), ipv6: new BlockList() };
  const patterns: RegExp[] = [];
  for (const rule of rules) {
    if (rule instanceof RegExp) {
      patterns.push(rule);
    } else if (typeof rule === "string" && rule.includes("*") && /^[\da-f.:*]+$/i.test(rule)) {
      patterns.push(new RegExp(`^${rule.replaceAll(".", "\\.").replace(/\*+/g, ".*")}$`, "i"));
    } else {
      const { address, prefix } = parseRange(rule);
      ranges[familyOf(address)].addSubnet(address, prefix, familyOf(address));
    }
  }
  return (given) => {
    const address = plainAddress(given);
    const family = familyOf(address);
    // Unlike test(), search() keeps no state in a global or sticky expression.
    return ranges[family].check(address, family) || patterns.some((pattern) => address.search(pattern) >= 0);
  };
}

function familyOf(address: string): "ipv4" | "ipv6" {
  return isIP(address) === 6 ? "ipv6" : "ipv4";
}

function parseRange(rule: unknown): { address: string; prefix: number } {
  const [, written = "", length] = (typeof rule === "string" && /^([^/]+)(?:\/(\d+))?$/.exec(rule)) || [];
  const address = plainAddress(written);
  const bits = isIP(address) === 6 ? 128 : 32;
  const prefix = length === undefined ? bits : Number(length);
  if (isIP(address) === 0 || prefix > bits) {
    throw invalidOption(`The allow-list entry ${inspect(rule)} is not an IP address, a CIDR range or a pattern`);
  }
  return { address, prefix };
}
