/** Looks up the names of one dictionary whose inherited dictionaries are resolved, and checks that it is consistent. */
import { type Diagnostics, quote } from "./diagnostics.js";
import {
  ANY_AVP,
  type AvpReference,
  type DataType,
  type DictionaryModel,
  INTEGER_TYPES,
  type Located,
  modelName,
  type NamedValue,
  namesBits,
  type Rule,
} from "./model.js";
import type { Grammar, ResolvedAvp, ResolvedDictionary, ResolvedMessage, ResolvedRule } from "./resolved.js";
import { Scope } from "./scope.js";

const SIGNED_32 = new Set<DataType>(["Enumerated", "Integer32"]);

/** `parents` has an entry for each of the model's `inherits`, undefined where that could not be found. */
export function resolveOne(
  model: DictionaryModel,
  parents: readonly (ResolvedDictionary | undefined)[],
  diagnostics: Diagnostics,
): ResolvedDictionary {
  return new Resolution(model, diagnostics).run(parents);
}

class Resolution {
  readonly #dictionary: ResolvedDictionary;
  readonly #scope: Scope;
  /** The first place of each thing that may be written only once. */
  readonly #seen = new Map<string, Located>();

  constructor(
    private readonly model: DictionaryModel,
    private readonly diagnostics: Diagnostics,
  ) {
    const name = modelName(model);
    this.#dictionary = { name, model, inherits: [], avps: [], scope: new Map(), commands: [], values: [] };
    this.#scope = new Scope(this.#dictionary, diagnostics);
  }

  run(parents: readonly (ResolvedDictionary | undefined)[]): ResolvedDictionary {
    this.#defineAvps();
    this.#inherit(parents);
    this.#applyVendors();
    this.#applyCodecs();
    this.#resolveGroups();
    this.#resolveCommands();
    this.#resolveValues();
    return this.#dictionary;
  }

  /** Whether this is the first definition of `what`, which is worded for the error that a second one gets. */
  #isFirst(what: string, place: Located, key = what): boolean {
    const first = this.#seen.get(key);
    if (first) this.diagnostics.error(place.position, `${what} is already defined at line ${first.position.line}`);
    else this.#seen.set(key, place);
    return !first;
  }

  #defineAvps(): void {
    const { model } = this;
    const vendors = new Map<string, number>();
    for (const { name, vendorId } of model.groups) if (vendorId !== undefined) vendors.set(name, vendorId);
    for (const { avps, vendorId } of model.avpVendors) for (const { name } of avps) vendors.set(name, vendorId);

    for (const definition of model.avps) {
      const { vendorSpecific, ...fields } = definition;
      const { name, code, position } = definition;
      if (!this.#isFirst(`the AVP ${quote(name)}`, definition, `avp ${name}`)) continue;
      if (name === ANY_AVP) this.diagnostics.error(position, `the name ${ANY_AVP} is reserved for "any AVP"`);

      const vendorId = vendorSpecific ? (vendors.get(name) ?? model.vendor?.id) : 0;
      if (vendorId === undefined) {
        this.diagnostics.error(
          position,
          `${quote(name)} has the V flag, but no @vendor or @avp_vendor_id gives its vendor`,
        );
      } else if (!vendorSpecific && vendors.get(name)) {
        this.diagnostics.error(position, `${quote(name)} is given vendor ${vendors.get(name)}, but lacks the V flag`);
      } else {
        this.#isFirst(`AVP code ${code}${vendorId ? ` of vendor ${vendorId}` : ""}`, definition);
      }
      this.#add({ ...fields, vendorId: vendorId ?? 0, dictionary: this.#dictionary, values: [] });
    }
  }

  #add(avp: ResolvedAvp): ResolvedAvp {
    this.#dictionary.avps.push(avp);
    this.#dictionary.scope.set(avp.name, avp);
    return avp;
  }

  #inherit(parents: readonly (ResolvedDictionary | undefined)[]): void {
    const whole = new Set<ResolvedDictionary>();
    for (const [index, section] of this.model.inherits.entries()) {
      const parent = parents[index];
      if (!parent) this.#scope.incomplete = true;
      else if (section.avps.length > 0) this.#scope.inheritListed(section, parent);
      else whole.add(parent);
    }
    for (const parent of whole) this.#scope.inheritWhole(parent);
    this.#dictionary.inherits = [...new Set(parents)].filter((parent) => parent !== undefined);
  }

  /** An inherited AVP is shared with other dictionaries, so a change is made to a copy. */
  #own(avp: ResolvedAvp, { position }: AvpReference): ResolvedAvp {
    if (avp.dictionary === this.#dictionary) return avp;
    const grammar = avp.grammar && { grammar: { ...avp.grammar, pragmas: [] } };
    return this.#add({
      ...avp,
      ...grammar,
      position,
      pragmas: [],
      dictionary: this.#dictionary,
      values: [...avp.values],
    });
  }

  #applyVendors(): void {
    for (const { avps, vendorId } of this.model.avpVendors) {
      for (const reference of avps) {
        const { name, position } = reference;
        if (!this.#isFirst(`the vendor of ${quote(name)}`, reference, `vendor ${name}`)) continue;
        const avp = this.#scope.find(reference);
        if (!avp || avp.dictionary === this.#dictionary || avp.vendorId === vendorId) continue;
        if (avp.vendorId !== 0) this.#own(avp, reference).vendorId = vendorId;
        else this.diagnostics.warn(position, `${quote(name)} is inherited without the V flag, so it gets no vendor`);
      }
    }
  }

  #applyCodecs(): void {
    for (const { avps, kind, module } of this.model.codecs) {
      for (const reference of avps) {
        if (!this.#isFirst(`the codec of ${quote(reference.name)}`, reference, `codec ${reference.name}`)) continue;
        const avp = this.#scope.find(reference);
        if (avp) this.#own(avp, reference).codec = { kind, module };
      }
    }
  }

  #resolveGroups(): void {
    const defined = new Set(this.model.avps.map(({ name }) => name));
    for (const group of this.model.groups) {
      const { name, code, vendorId, position } = group;
      const grammar = this.#grammar(group);
      const avp = defined.has(name) ? this.#dictionary.scope.get(name) : undefined;
      const fail = (cause: string): void => this.diagnostics.error(position, `the group ${quote(name)} ${cause}`);

      if (!avp) fail(`is not in @avp_types${this.diagnostics.suggest(name, defined)}`);
      else if (avp.type !== "Grouped") fail(`has the type ${avp.type} at line ${avp.position.line}`);
      else if (avp.code !== code) fail(`has code ${code} here, but ${avp.code} at line ${avp.position.line}`);
      else if (vendorId && avp.vendorId && vendorId !== avp.vendorId) {
        fail(`has vendor ${vendorId} here, but ${avp.vendorId} in @avp_vendor_id`);
      } else if (this.#isFirst(`the group ${quote(name)}`, group, `group ${name}`)) avp.grammar = grammar;
    }
  }

  #grammar({ rules, position, pragmas }: Located & { rules: Rule[] }): Grammar {
    const resolved: ResolvedRule[] = [];
    const lines = new Map<string, number>();
    for (const rule of rules) {
      const { name, ...fields } = rule;
      if (lines.has(name)) {
        this.diagnostics.error(rule.position, `${quote(name)} is already in this grammar at line ${lines.get(name)}`);
        continue;
      }
      lines.set(name, rule.position.line);
      const avp = name === ANY_AVP ? undefined : this.#scope.find(rule);
      if (avp) resolved.push({ ...fields, avp });
    }
    return {
      position,
      pragmas,
      rules: resolved,
      extensible: rules.some(({ name, max }) => name === ANY_AVP && max > 0),
    };
  }

  #resolveCommands(): void {
    const { model } = this;
    if (model.id === undefined && model.messages[0]) {
      this.diagnostics.error(model.messages[0].position, "messages need an application id: add an @id section");
    }
    const applicationId = model.id ?? 0;

    const pairs = new Map<number, { request?: ResolvedMessage; answer?: ResolvedMessage }>();
    for (const message of model.messages) {
      const { name, code, request, position } = message;
      const grammar = this.#grammar(message);
      const role = request ? "request" : "answer";
      if ((message.applicationId ?? applicationId) !== applicationId) {
        const cause = `has application id ${message.applicationId}, but the dictionary has ${applicationId}`;
        this.diagnostics.error(position, `${quote(name)} ${cause}`);
      }
      this.#isFirst(`the message ${quote(name)}`, message, `message ${name}`);
      if (!this.#isFirst(`the ${role} with code ${code}`, message)) continue;
      pairs.set(code, { ...pairs.get(code), [role]: { ...message, ...grammar, applicationId } });
    }

    for (const [code, { request, answer }] of pairs) {
      if (request && answer) {
        this.#dictionary.commands.push({ code, applicationId, request, answer });
      } else {
        const { name, position } = (request ?? answer)!;
        this.diagnostics.error(position, `${quote(name)} has no ${request ? "answer" : "request"} with code ${code}`);
      }
    }
    if (model.answerMessage) this.#dictionary.answerMessage = this.#grammar(model.answerMessage);
  }

  #resolveValues(): void {
    for (const section of this.model.values) {
      const { kind, name, position } = section;
      if (!this.#isFirst(`@${kind} ${quote(name)}`, section, `@${kind} ${name}`)) continue;
      const named = kind === "enum" ? this.#scope.find(section) : this.#dictionary.scope.get(name);
      const avp = named && INTEGER_TYPES.has(named.type) ? named : undefined;
      if (kind === "enum" && named && !avp) {
        this.diagnostics.error(position, `${quote(name)} has the type ${named.type}, so it cannot have an @enum`);
      }
      // OTP takes @enum only for Enumerated, and the type of an inherited AVP was not known when the file was read.
      if (avp && avp.type !== "Enumerated") section.kind = "define";
      const values = section.values
        .filter((value) => this.#isFirst(`the value ${quote(value.name)}`, value, `value ${name}\n${value.name}`))
        .map((value) => (namesBits(section) ? this.#maskFor(value, avp) : value))
        .map((value) => (avp ? signedFor(avp, value) : value));

      this.#dictionary.values.push({ ...section, ...(avp && { avp }), values });
      if (avp?.dictionary === this.#dictionary) for (const value of values) avp.values.push(value);
    }
  }

  #maskFor(bit: NamedValue, avp: ResolvedAvp | undefined): NamedValue {
    const width = avp?.type.endsWith("64") ? 64 : 32;
    if (bit.value >= width) {
      this.diagnostics.error(bit.position, `${quote(bit.name)} needs a bit's number, from 0 to ${width - 1}`);
    }
    return { ...bit, value: 2 ** Math.min(bit.value, width - 1) };
  }
}

function signedFor({ type }: ResolvedAvp, named: NamedValue): NamedValue {
  const isNegative = SIGNED_32.has(type) && named.value >= 2 ** 31 && named.value < 2 ** 32;
  return isNegative ? { ...named, value: named.value | 0 } : named;
}
