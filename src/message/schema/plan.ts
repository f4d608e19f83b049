// A class's schema, turned on first use into the tables that decoding, encoding and validation run on.
import { checkNotHidden, defineAccessors } from "../compiled/accessors.js";
import type { Codec } from "../avp/codecs.js";
import { codecOf } from "../avp/custom.js";
import { baseBitOf } from "./base-bits.js";
import type { CellWriter } from "../compiled/property-encoder.js";
import type { PlainReader } from "../compiled/plain-reader.js";
import { mayAlwaysRepeat } from "./choices.js";
import { type AvpDefinition, defaultDictionary, type Dictionary, revision } from "./dictionary.js";
import type { Drafter } from "../compiled/literal-compiler.js";
import { SchemaError } from "../errors.js";
import { offerToClassTransformer } from "../formats/class-transformer.js";
import { formOf, GROUP, OTHER } from "./value-kinds.js";
import type { GroupClass } from "../group.js";
import { FLAG_PROXIABLE, FLAG_REQUEST } from "../wire/header.js";
import { type Instances, instancesOf } from "../compiled/instances.js";
import { LEARN, PLAN } from "../values/symbols.js";
import { type CommandOptions, isOpen, type NamedAvpProperty, optionsOf, propertiesOf } from "./declarations.js";
import type { Walker } from "../compiled/validator.js";
import { FLAG_MANDATORY, FLAG_VENDOR } from "../wire/layout.js";

/** One property of a class, and the AVP that it stands for. */
export class Field {
  readonly property: string;
  readonly code: number;
  readonly vendorId: number;
  readonly list: boolean;
  readonly min: number;
  readonly max: number;
  readonly fixed: boolean;
  readonly outsideGrammar: boolean;
  readonly baseBit: number;
  /** The next field in the same bucket of the plan's table. */
  next: Field | undefined;
  // From the dictionary, and set again whenever that changes.
  definition!: AvpDefinition;
  codec!: Codec;
  flags = 0;
  form = OTHER;
  #group: GroupClass | undefined;
  #groupPlan: Plan | undefined;

  /** @param slot - The index of its value, and its place on the wire. */
  constructor(
    readonly declared: NamedAvpProperty,
    readonly slot: number,
    readonly owner: GroupClass,
  ) {
    this.property = declared.property;
    this.code = declared.code;
    this.vendorId = declared.vendorId ?? 0;
    this.min = declared.min ?? (declared.required ? 1 : 0);
    this.list = declared.list ?? (declared.max ?? this.min) > 1;
    // An AVP that the grammar does not name comes under its `* [ AVP ]`, which has no limit.
    this.max =
      declared.max ??
      (this.list || declared.outsideGrammar || mayAlwaysRepeat(this.code, this.vendorId) ? Infinity : 1);
    this.baseBit = baseBitOf(this.code, this.vendorId);
    this.fixed = declared.fixed ?? false;
    this.outsideGrammar = declared.outsideGrammar ?? false;
  }

  bind(definition: AvpDefinition): void {
    this.definition = definition;
    this.codec = codecOf(definition);
    const mandatory = this.declared.mandatory ?? definition.mandatory;
    this.flags = (mandatory ? FLAG_MANDATORY : 0) | (this.vendorId === 0 ? 0 : FLAG_VENDOR);
    this.form = formOf(this.codec);
  }

  get isGroup(): boolean {
    return this.form === GROUP;
  }

  get group(): GroupClass {
    return (this.#group ??= this.declared.group?.() ?? rootOf(this.owner));
  }

  get groupPlan(): Plan {
    return (this.#groupPlan ??= planOf(this.group)).current();
  }
}

/** AvpGroup, which stands for a group that has no class. */
function rootOf(type: GroupClass): GroupClass {
  const parent = Object.getPrototypeOf(type) as GroupClass;
  return parent === Function.prototype ? type : rootOf(parent);
}

/** An application's M bits, as a message class's options give them. */
export type MBits = NonNullable<CommandOptions["mandatory"]>;

export class Plan {
  readonly options: CommandOptions;
  readonly dictionary: Dictionary;
  // The header of a new message.
  readonly code: number;
  readonly applicationId: number;
  readonly flags: number;
  readonly fields: readonly Field[];
  /** By property, and by each alias. */
  readonly byProperty = new Map<string, Field>();
  readonly required: readonly Field[];
  /** The values that a new instance starts with. */
  readonly defaults: readonly { field: Field; value: unknown }[];
  // What validation and encoding have derived from the plan. They fill these in, and a new binding empties them.
  walkers: (Walker | undefined)[] = [];
  drafter: Drafter | undefined = undefined;
  cellWriter: CellWriter | undefined = undefined;
  plainReader: PlainReader | undefined = undefined;
  /** The dictionaries' revision when the fields were last bound. */
  revision = -1;
  readonly instances: Instances;
  /** The keys of the last constructor argument, with their fields. The next usually comes from the same line of code. */
  readonly #lastKeys: string[] = [];
  readonly #lastFields: (Field | undefined)[] = [];
  readonly #table: (Field | undefined)[];
  readonly #mask: number;
  #answer: Plan | undefined;
  readonly #flips = new Map<MBits, Uint8Array | undefined>();
  #lastBits: MBits | undefined = undefined;
  #lastFlips: Uint8Array | undefined = undefined;

  constructor(readonly type: GroupClass) {
    this.options = optionsOf(type);
    this.dictionary = this.options.dictionary ?? defaultDictionary;
    const { code = 0, applicationId = 0, request, proxiable } = this.options;
    this.code = code;
    this.applicationId = applicationId;
    this.flags = (request ? FLAG_REQUEST : 0) | (proxiable ? FLAG_PROXIABLE : 0);
    this.instances = instancesOf(type);
    this.fields = propertiesOf(type).map((declared, slot) => new Field(declared, slot, type));
    this.required = this.fields.filter(({ min }) => min > 0);
    this.defaults = this.fields
      .map((field) => ({ field, value: this.options.defaults?.[field.property] }))
      .filter(({ value }) => value !== undefined);
    this.#mask = (1 << (32 - Math.clz32(2 * this.fields.length))) - 1;
    this.#table = Array.from({ length: this.#mask + 1 });
    for (const field of this.fields) this.#index(field);
  }

  /** That of the class which a request's class names as its answer. */
  get answer(): Plan | undefined {
    return (this.#answer ??= this.options.answer && planOf(this.options.answer()))?.current();
  }

  /** The field for an AVP, if the class has one. */
  find(code: number, vendorId: number): Field | undefined {
    let field = this.#table[code & this.#mask];
    while (field !== undefined && (field.code !== code || field.vendorId !== vendorId)) field = field.next;
    return field;
  }

  /** The field for the key at `position` in a constructor's argument. */
  fieldForKey(key: string, position: number): Field | undefined {
    if (position >= this.#lastKeys.length || this.#lastKeys[position] !== key) {
      this.#lastKeys[position] = key;
      this.#lastFields[position] = this.byProperty.get(key);
    }
    return this.#lastFields[position];
  }

  /** By slot, the M bit for each field that an application sends otherwise than its `flags` say. Mostly there is none. */
  flipsFor(bits: MBits): Uint8Array | undefined {
    if (bits === this.#lastBits) return this.#lastFlips;
    if (!this.#flips.has(bits)) this.#flips.set(bits, this.#findFlips(bits));
    this.#lastBits = bits;
    return (this.#lastFlips = this.#flips.get(bits));
  }

  #findFlips(bits: MBits): Uint8Array | undefined {
    let flips: Uint8Array | undefined;
    for (const [code, vendorId, mandatory] of bits()) {
      const field = this.find(code, vendorId);
      if (field === undefined || field.declared.mandatory !== undefined || field.definition.mandatory === mandatory)
        continue;
      (flips ??= new Uint8Array(this.fields.length))[field.slot] = FLAG_MANDATORY;
    }
    return flips;
  }

  bind(): void {
    const forms = this.fields.map(({ form }) => form);
    for (const field of this.fields) {
      const definition = this.dictionary.getAvp(field.code, field.vendorId);
      if (definition === undefined) {
        throw new SchemaError(
          `${this.type.name}.${field.property} stands for AVP ${field.code} of vendor ${field.vendorId}, ` +
            "which the dictionary does not know: register it before the class is used",
        );
      }
      field.bind(definition);
    }
    if (isOpen(this.type)) this.type[LEARN](this.dictionary);
    this.walkers = [undefined, undefined, undefined, undefined];
    this.drafter = this.cellWriter = this.plainReader = this.#lastBits = undefined;
    this.#flips.clear();
    // The accessors are made for their fields' forms.
    if (this.revision >= 0 && this.fields.some(({ form }, slot) => form !== forms[slot])) defineAccessors(this);
    this.revision = revision;
  }

  /** Itself, bound again if an AVP has been registered since. */
  current(): this {
    if (this.revision !== revision) this.bind();
    return this;
  }

  #index(field: Field): void {
    const twin = this.find(field.code, field.vendorId);
    if (twin !== undefined) {
      const names = `${this.type.name}.${twin.property} and .${field.property}`;
      throw new SchemaError(`${names} stand for the same AVP: make one an alias of the other`);
    }
    field.next = this.#table[field.code & this.#mask];
    this.#table[field.code & this.#mask] = field;
    for (const name of [field.property, ...(field.declared.aliases ?? [])]) this.byProperty.set(name, field);
  }
}

export function planOf(type: GroupClass): Plan {
  const plan = (type as { [PLAN]?: Plan })[PLAN];
  // A plan found on the parent class is not this class's.
  return plan?.type === type ? plan.current() : makePlan(type);
}

function makePlan(type: GroupClass): Plan {
  const plan = new Plan(type);
  plan.bind();
  defineAccessors(plan);
  Object.defineProperty(type, PLAN, { value: plan, configurable: true });
  try {
    if (plan.fields.length > 0) checkNotHidden(plan);
  } catch (error) {
    Reflect.deleteProperty(type, PLAN);
    throw error;
  }
  offerToClassTransformer(plan);
  return plan;
}
