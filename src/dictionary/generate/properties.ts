/** From grammars to the properties of one class. */
import { propertyName } from "../../message/schema/property-names.js";
import type { AvpProperty } from "../../message/schema/declarations.js";
import { hasPragma } from "../model.js";
import { type Grammar, identityOf, type ResolvedAvp, type ResolvedRule } from "../resolved.js";
import { isMember } from "./members.js";
import { Namespace, propertyIdentifier } from "./names.js";
import { booleanSetting, setting, settings } from "./pragmas.js";

/** Another name for a property. */
export interface Alias {
  name: string;
  deprecated: boolean;
}

/** A property that stands for an AVP. */
export interface PropertyLayout {
  name: string;
  aliases: Alias[];
  avp: ResolvedAvp;
  fixed: boolean;
  min: number;
  /** `Infinity` when there is no limit. */
  max: number;
  list: boolean;
  outsideGrammar: boolean;
  /** The M bit, if a rule states it. */
  mandatory: boolean | undefined;
  /** Only in a class that is `oneOrMany`: whether the AVP may repeat, and whether its group's class has arrays. */
  shape?: { repeats: boolean; reshapesGroup: boolean };
}

/** The options of `@avp` for a property, without those that have their default, and without `group`. */
export function propertyOptions(property: PropertyLayout): Omit<AvpProperty, "code" | "vendorId" | "group"> {
  const { fixed, min, max, list, outsideGrammar, mandatory, aliases } = property;
  return {
    ...(min > 0 && { required: true }),
    ...(fixed && { fixed }),
    ...((list || max > 1) && { list }),
    ...(min > 1 && { min }),
    ...(max !== (list ? Infinity : 1) && { max }),
    ...(aliases.length > 0 && { aliases: aliases.map(({ name }) => name) }),
    ...(outsideGrammar && { outsideGrammar }),
    ...(mandatory !== undefined && { mandatory }),
  };
}

/** The property for one rule. Its name may still collide with another's: see {@link settleNames}. */
export function propertyFor(rule: ResolvedRule): PropertyLayout {
  const { avp, kind, min, max } = rule;
  const identifier = (text: string): string => propertyIdentifier(text, avp.code);
  const regular = identifier(setting(avp, "property") ?? propertyName(avp.name));
  const name = identifier(setting(rule, "property") ?? regular);
  const aliases = settings(rule, "deprecated").map((alias) => ({ name: identifier(alias), deprecated: true }));
  return {
    name,
    aliases: name === regular ? aliases : [{ name: regular, deprecated: false }, ...aliases],
    avp,
    fixed: kind === "fixed",
    min,
    max: hasPragma(rule, "repeatable") ? Infinity : max,
    list: max > 1 || hasPragma(rule, "list"),
    outsideGrammar: hasPragma(rule, "outside"),
    mandatory: booleanSetting(rule, "mandatory"),
  };
}

/** OTP wants required rules ahead of optional ones. `before=` restores the order of the specification. */
function inWireOrder({ rules }: Grammar): ResolvedRule[] {
  const anchors = new Set(rules.filter((rule) => !setting(rule, "before")).map(({ avp }) => avp.name));
  const moved = rules.filter((rule) => anchors.has(setting(rule, "before") ?? ""));
  return rules
    .filter((rule) => !moved.includes(rule))
    .flatMap((rule) => [...moved.filter((other) => setting(other, "before") === rule.avp.name), rule]);
}

/** The properties of a class that must accept whatever one of these grammars does. */
export function propertiesFor(grammars: readonly Grammar[]): PropertyLayout[] {
  const properties: PropertyLayout[] = [];
  const known = new Map<string, PropertyLayout>();

  for (const [index, grammar] of grammars.entries()) {
    const present = new Set<PropertyLayout>();
    let previous: PropertyLayout | undefined;
    for (const next of inWireOrder(grammar).map(propertyFor)) {
      const property = known.get(identityOf(next.avp)) ?? next;
      if (property !== next) {
        widen(property, next);
      } else if (index === 0) {
        properties.push(property);
      } else {
        property.min = 0;
        const place = previous && !property.outsideGrammar ? properties.indexOf(previous) + 1 : properties.length;
        properties.splice(place, 0, property);
      }
      known.set(identityOf(next.avp), property);
      present.add((previous = property));
    }
    for (const property of properties) if (!present.has(property)) property.min = 0;
  }
  return properties;
}

function widen(property: PropertyLayout, other: PropertyLayout): void {
  property.min = Math.min(property.min, other.min);
  property.max = Math.max(property.max, other.max);
  property.list ||= other.list;
  property.fixed &&= other.fixed;
  property.outsideGrammar &&= other.outsideGrammar;
  property.mandatory = other.mandatory ?? property.mandatory;
  if (property.aliases.length === 0 && other.aliases.length > 0) {
    property.name = other.name;
    property.aliases = other.aliases;
  }
}

/** The property among these for the same AVP as another. */
export function counterpart(properties: readonly PropertyLayout[], of: PropertyLayout): PropertyLayout | undefined {
  return properties.find(({ avp }) => avp.code === of.avp.code && avp.vendorId === of.avp.vendorId);
}

/** Makes the names of a class's properties distinct. One that redeclares an inherited property takes its name and type. */
export function settleNames(properties: PropertyLayout[], inherited: readonly PropertyLayout[] = []): void {
  const names = new Namespace(inherited.flatMap((property) => [property, ...property.aliases]).map(({ name }) => name));
  const claim = (wanted: string, { code }: ResolvedAvp): string =>
    names.claim(isMember(wanted) ? `${wanted}Avp` : wanted, `${wanted}${code}`);

  for (const property of properties) {
    const original = counterpart(inherited, property);
    property.name = original?.name ?? claim(property.name, property.avp);
    property.list ||= original?.list ?? false;
  }
  for (const property of properties) {
    property.aliases =
      counterpart(inherited, property)?.aliases ??
      property.aliases.map((alias) => ({ ...alias, name: claim(alias.name, property.avp) }));
  }
}
