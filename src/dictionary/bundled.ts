/** The dictionaries that ship with the package, each read when it is first asked for. */
import { listBundledFiles, readBundledFile } from "./bundled-files.js";
import { readDia } from "./dia/read.js";
import { Diagnostics } from "./diagnostics.js";
import { emptyModel, MAX_UNSIGNED32 } from "./model.js";
import { resolveOne } from "./resolve-one.js";
import type { ResolvedDictionary } from "./resolved.js";

export const BASE = "rfc6733";
const RELAY = "diameter_gen_relay";

/** The modules that come with OTP, and what stands in for each. */
export const OTP_NAMES = new Map([
  ["diameter_gen_base_rfc6733", BASE],
  ["diameter_gen_base_rfc3588", BASE],
  ["diameter_gen_acct_rfc6733", "rfc6733_acct"],
  ["diameter_gen_base_accounting", "rfc6733_acct"],
  ["diameter_gen_doic_rfc7683", "rfc7683"],
  [RELAY, RELAY],
]);

const resolved = new Map<string, ResolvedDictionary>();
let names: string[] | undefined;

export function bundledNames(): string[] {
  return (names ??= listBundledFiles().sort());
}

export function findBundled(wanted: string): ResolvedDictionary | undefined {
  const name = OTP_NAMES.get(wanted) ?? wanted;
  if (!resolved.has(name) && (name === RELAY || bundledNames().includes(name))) resolved.set(name, resolve(name));
  return resolved.get(name);
}

export function allBundled(): ResolvedDictionary[] {
  return bundledNames().map((name) => findBundled(name)!);
}

export function isBundled(dictionary: ResolvedDictionary): boolean {
  return resolved.get(dictionary.name) === dictionary;
}

function resolve(name: string): ResolvedDictionary {
  const diagnostics = new Diagnostics();
  const file = `${name}.dia`;
  const model =
    name === RELAY ? { ...emptyModel(file), id: MAX_UNSIGNED32 } : readDia(readBundledFile(name), file, diagnostics);
  const dictionary = resolveOne(
    model,
    model.inherits.map((section) => findBundled(section.name)),
    diagnostics,
  );
  diagnostics.throwIfErrors();
  return dictionary;
}
