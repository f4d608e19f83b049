import { AVP_RESULT_CODE, VENDOR_TGPP } from "../../constants/index.js";
import type { Dictionary } from "../../message/index.js";
import { CommandError } from "../errors.js";
import { describeVendor, didYouMean, experimentalResults, parseCode, plainName } from "../names.js";
import { isRecord, isSameKey, type Located } from "../input/document.js";

/**
 * An answer's values, with an Experimental-Result-Code that is given by name turned into its number. The dictionary
 * cannot do that, since each vendor numbers its own (RFC 6733 §7.7).
 */
export function withResultNumbers(values: Record<string, unknown>, place: Located): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => {
      if (!isSameKey(key, "experimentalResult") || !isRecord(value)) return [key, value];
      return [key, place.explain(() => numbered(value), [key, "experimentalResultCode"])];
    }),
  );
}

function numbered(result: Record<string, unknown>): Record<string, unknown> {
  const keyOf = (name: string): string => Object.keys(result).find((key) => isSameKey(key, name)) ?? name;
  const [codeKey, vendorKey] = [keyOf("experimentalResultCode"), keyOf("vendorId")];
  const [name, vendor] = [result[codeKey], result[vendorKey]];
  const vendorId = typeof vendor === "string" ? parseCode(vendor) : VENDOR_TGPP;
  if (typeof name !== "string" || !/^[a-z]/i.test(name) || vendorId === undefined) return result;

  const known = experimentalResults(vendorId);
  const [code] = [...known].find(([, each]) => plainName(each) === plainName(name)) ?? [];
  if (code !== undefined) return { ...result, [vendorKey]: vendor ?? vendorId, [codeKey]: code };
  const problem = `no Experimental-Result-Code of vendor ${describeVendor(vendorId)} is called "${name}"`;
  throw new CommandError(problem + (didYouMean(name, known.values()) || "; give its number"));
}

/** A result by its code or its name. The name of a vendor's result, by default one of 3GPP's, gives the vendor too. */
export function parseResult(
  text: string,
  dictionary: Dictionary,
  vendorId?: number,
): { resultCode: number; vendorId?: number | undefined } {
  const code = parseCode(text);
  if (code !== undefined) return { resultCode: code, vendorId };
  const base = vendorId ? [] : Object.entries(dictionary.getAvp(AVP_RESULT_CODE)?.values ?? {});
  const vendor = vendorId || VENDOR_TGPP;
  const known = [
    ...base.map(([each, name]) => ({ name, resultCode: Number(each), vendorId: undefined })),
    ...[...experimentalResults(vendor)].map(([resultCode, name]) => ({ name, resultCode, vendorId: vendor })),
  ];
  const keyOf = (name: string): string => plainName(name).replace(/^diameter/, "");
  const named = known.filter(({ name }) => keyOf(name) === keyOf(text));
  // The SIP application (RFC 4740) has Result-Codes with the names of 3GPP's DIAMETER_ERROR_ results.
  const found = vendorId === undefined && keyOf(text).startsWith("error") ? named.at(-1) : named[0];
  if (found) return { resultCode: found.resultCode, vendorId: found.vendorId };
  const hint = didYouMean(
    text,
    known.map(({ name }) => name),
  );
  throw new CommandError(`no result is called "${text}"${hint || "; give its code"}`);
}
