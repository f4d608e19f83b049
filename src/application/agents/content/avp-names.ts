// From the names and values that a user writes to codes and bytes.
import { avpsFromPlain } from "../../../message/formats/avp-input.js";
import { type AvpDefinition, AvpEncodeError, type Dictionary, propertyName } from "../../../message/index.js";
import { describe, suggestion } from "../../../message/text.js";
import { FLAG_MANDATORY, FLAG_VENDOR } from "../../../message/wire/layout.js";
import { invalidOption } from "../../../node/errors.js";
import type { AvpId } from "./avp-bytes.js";

/** An AVP that a user has named. One named by its code needs no definition. */
export interface NamedAvp extends AvpId {
  readonly name: string;
  readonly definition: AvpDefinition | undefined;
  readonly isGroup: boolean;
  /** The flags with which it is sent. */
  readonly flags: number;
}

/** An AVP by its name in any spelling or by its code, either of which may follow a vendor id and a colon. */
export function avpNamed(text: string, dictionary: Dictionary): NamedAvp {
  const [, vendor, name = ""] = /^(?:(\d{1,10}):)?(.*)$/s.exec(text.trim())!;
  const wantedVendor = vendor === undefined ? undefined : Number(vendor);
  const isCode = /^\d{1,10}$/.test(name) && Number(name) < 2 ** 32 && (wantedVendor ?? 0) < 2 ** 32;
  const definition = isCode ? dictionary.getAvp(Number(name), wantedVendor) : dictionary.findAvp(name, wantedVendor);
  if (definition === undefined && !isCode) {
    const names = dictionary.avps().map((avp) => (name.includes("-") ? avp.name : propertyName(avp.name)));
    throw invalidOption(`no AVP is called ${describe(text)}${suggestion(name, names)}`);
  }
  const { code, vendorId } = definition ?? { code: Number(name), vendorId: wantedVendor ?? 0 };
  const flags = (vendorId === 0 ? 0 : FLAG_VENDOR) | (definition?.mandatory ? FLAG_MANDATORY : 0);
  const isGroup = definition?.type.codec.kind === "group";
  return { code, vendorId, name: definition?.name ?? text, definition, isGroup, flags };
}

/** The AVPs of a path such as `serviceInformation.psInformation.calledStationId`, from the outermost in. */
export function pathNamed(text: string, dictionary: Dictionary): NamedAvp[] {
  const path = text.split(".").map((step) => avpNamed(step, dictionary));
  const leaf = path.slice(0, -1).find(({ definition, isGroup }) => definition !== undefined && !isGroup);
  if (leaf) throw invalidOption(`${leaf.name} is not a Grouped AVP, and so has no members`);
  return path;
}

/** The bytes of one value, which is written as for `Message.fromJSON`. */
export function payloadFor({ code, vendorId, name }: NamedAvp, value: unknown, dictionary: Dictionary): Buffer {
  if (value === undefined || value === null) throw invalidOption(`${name} needs a value`);
  try {
    return avpsFromPlain({ code, vendorId, value }, name, dictionary, 0)[0]!.payload;
  } catch (error) {
    throw error instanceof AvpEncodeError ? invalidOption(error.reason) : error;
  }
}
