import { wrongArgument } from "../errors.js";
import type { GroupClass } from "../group.js";
import { checkKeys } from "../plain-object.js";
import type { NamedAvpProperty } from "./declarations.js";

/** The keywords of python-diameter's `AvpGenDef`. */
export interface AvpGenOptions {
  /** Default: 0, for an AVP of the IETF. */
  vendorId?: number;
  /** Whether the AVP must be present. */
  isRequired?: boolean;
  /** Whether it is sent with the M bit. Default: as the dictionary says. */
  isMandatory?: boolean;
  /** The class of a Grouped AVP. */
  typeClass?: GroupClass;
  /** Whether the property is an array, which python-diameter tells by its starting as an empty list. */
  isList?: boolean;
}

const KEYWORDS = ["vendorId", "isRequired", "isMandatory", "typeClass", "isList"];

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- the constructor assigns them
export interface AvpGenDef extends NamedAvpProperty {}

/** One property of a class and its AVP, as python-diameter declares it: `static avpDef = [new AvpGenDef(…)]`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- see above
export class AvpGenDef {
  constructor(attrName: string, avpCode: number, options?: AvpGenOptions);
  constructor(attrName: string, avpCode: number, vendorId: number, options?: AvpGenOptions);
  constructor(attrName: string, avpCode: number, third?: number | AvpGenOptions, fourth?: AvpGenOptions) {
    const options = (typeof third === "number" ? fourth : third) ?? {};
    if (typeof attrName !== "string") throw wrongArgument("a property's name", attrName);
    if (typeof avpCode !== "number") throw wrongArgument("an AVP's code", avpCode);
    if (typeof options !== "object") throw wrongArgument(`options such as { ${KEYWORDS.join(", ")} }`, options);
    checkKeys(options, KEYWORDS);
    const { isRequired, isMandatory, typeClass, isList } = options;
    this.property = attrName;
    this.code = avpCode;
    this.vendorId = typeof third === "number" ? third : (options.vendorId ?? 0);
    if (isRequired) this.required = true;
    if (isMandatory !== undefined) this.mandatory = isMandatory;
    if (typeClass !== undefined) this.group = () => typeClass;
    if (isList) this.list = true;
  }

  /** The same as `property`. */
  get attrName(): string {
    return this.property;
  }

  /** The same as `code`. */
  get avpCode(): number {
    return this.code;
  }

  /** Whether the AVP must be present. */
  get isRequired(): boolean {
    return (this.min ?? Number(this.required ?? false)) > 0;
  }

  /** The same as `mandatory`. */
  get isMandatory(): boolean | undefined {
    return this.mandatory;
  }

  /** The class of a Grouped AVP. */
  get typeClass(): GroupClass | undefined {
    return this.group?.();
  }
}

export function asGenDef(declared: NamedAvpProperty): AvpGenDef {
  return Object.assign(new AvpGenDef(declared.property, declared.code), declared);
}
