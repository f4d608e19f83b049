// TypeDoc's theme, with one table in place of a panel for each property of a command, a group or an interface.
import {
  type CommentDisplayPart,
  type ContainerReflection,
  type DeclarationReflection,
  DefaultTheme,
  DefaultThemeRenderContext,
  JSX,
  ReflectionKind,
} from "typedoc";
import { defaultDictionary, type NamedAvpProperty } from "../../src/message/index.js";
import { commentOf, grammars } from "./generated.js";
import { h, heading } from "./html.js";
import { modulePage } from "./indexes.js";

export class SiteTheme extends DefaultTheme {
  override ContextClass = class extends DefaultThemeRenderContext {
    constructor(...args: ConstructorParameters<typeof DefaultThemeRenderContext>) {
      super(...args);
      const { reflectionTemplate } = this;
      this.reflectionTemplate = (page) => {
        const { model } = page;
        if (!model.isDeclaration()) return reflectionTemplate(page);
        if (model.kindOf(ReflectionKind.Module)) return modulePage(this, model);
        const rules = grammars.get(model);
        if (rules) return grammarPage(this, model, rules);
        const isOptions = model.kindOf(ReflectionKind.Interface) || /(Options|Settings)$/.test(model.name);
        const hasTable = isOptions && propertiesOf(model).length > 0 && !model.signatures && !model.indexSignatures;
        return hasTable ? optionsPage(this, model) : reflectionTemplate(page);
      };
    }
  };
}

export function avpName({ code, vendorId }: NamedAvpProperty): string {
  return defaultDictionary.getAvp(code, vendorId)?.name ?? `AVP ${code}`;
}

function propertiesOf(model: ContainerReflection): DeclarationReflection[] {
  return model.getChildrenByKind(ReflectionKind.Property | ReflectionKind.Accessor);
}

function minimumOf(rule: NamedAvpProperty): number {
  return rule.min ?? Number(rule.required ?? false);
}

/** As in the tables of RFC 6733 §10. */
function occurrences(rule: NamedAvpProperty): string {
  const [min, max] = [minimumOf(rule), rule.max ?? (rule.list ? Infinity : 1)];
  return max === Infinity ? `${min}+` : min === max ? String(min) : `${min}–${max}`;
}

function grammarPage(
  context: DefaultThemeRenderContext,
  model: DeclarationReflection,
  rules: readonly NamedAvpProperty[],
): JSX.Element {
  const properties = new Map(propertiesOf(model).map((property) => [property.name, property]));
  const grammar = rules
    .filter((rule) => !rule.outsideGrammar)
    .map((rule) => {
      const property = properties.get(rule.property);
      if (!property) throw new Error(`${model.name} declares no property ${rule.property}`);
      properties.delete(rule.property);
      return { rule, property, isRequired: minimumOf(rule) > 0 };
    });
  const required = grammar
    .filter(({ isRequired }) => isRequired)
    .flatMap(({ rule, property }, index) => [
      index > 0 ? ", " : "",
      h("a", { href: `#${context.getAnchor(property)}` }, avpName(rule)),
    ]);
  const rows = grammar.map(({ rule, property, isRequired }) =>
    h(
      "tr",
      { id: context.getAnchor(property), class: isRequired ? "required" : undefined },
      h("td", { class: "occurs" }, occurrences(rule)),
      h("td", null, h("span", { class: "avp" }, avpName(rule)), context.displayParts(factsOf(property, avpName(rule)))),
      h("td", null, signature(context, property)),
    ),
  );
  const others = [...properties.values()];
  return h(
    JSX.Fragment,
    null,
    context.commentSummary(model),
    required.length > 0 && h("p", null, h("strong", null, "Required: "), required),
    rows.length > 0 && [
      heading(context, "Grammar"),
      table("grammar", ["Occurs", "AVP, in wire order", "Property"], rows),
    ],
    others.length > 0 && [heading(context, "Other properties"), propertyTable(context, others)],
    methods(context, model),
    h("p", null, "Its other members are those of its base classes."),
    context.hierarchy(model.typeHierarchy),
  );
}

/** A property's comment, without what its row already shows. */
function factsOf(property: DeclarationReflection, name: string): CommentDisplayPart[] {
  return (commentOf(property)?.summary ?? []).map((part, index) =>
    part.kind === "text"
      ? {
          ...part,
          text: (index === 0 ? part.text.replace(name, "").replace(/^\s*\((.+?)\)/s, "Code $1") : part.text).replace(
            /\sRequired\./,
            "",
          ),
        }
      : part,
  );
}

function optionsPage(context: DefaultThemeRenderContext, model: DeclarationReflection): JSX.Element {
  return h(
    JSX.Fragment,
    null,
    context.commentSummary(model),
    context.commentTags(model),
    model.typeParameters && context.typeParameters(model.typeParameters),
    propertyTable(context, propertiesOf(model)),
    methods(context, model),
    context.hierarchy(model.typeHierarchy),
  );
}

function propertyTable(context: DefaultThemeRenderContext, properties: DeclarationReflection[]): JSX.Element {
  const rows = properties.map((property) => {
    const documented = property.comment ? property : (property.getSignature ?? property);
    return h(
      "tr",
      { id: context.getAnchor(property) },
      h("td", null, signature(context, property)),
      h(
        "td",
        null,
        context.commentSummary(documented),
        property.defaultValue && h("p", null, "Default: ", h("code", null, property.defaultValue)),
        context.commentTags(documented),
        property.type && context.typeDetailsIfUseful(property, property.type),
      ),
    );
  });
  return table("options", ["Property", "Meaning"], rows);
}

function signature(context: DefaultThemeRenderContext, property: DeclarationReflection): JSX.Element {
  const type = property.type ?? property.getSignature?.type;
  // Any AVP may be absent, and an option has its question mark: `| undefined` on every row says nothing.
  const isImplied = property.flags.isOptional || grammars.has(property.parent!);
  const types =
    isImplied && type?.type === "union" ? type.types.filter((each) => String(each) !== "undefined") : [type];
  return h(
    JSX.Fragment,
    null,
    h(
      "a",
      { class: "property", href: `#${context.getAnchor(property)}` },
      property.name,
      property.flags.isOptional && "?",
    ),
    h(
      "div",
      { class: "type" },
      property.flags.isReadonly && "readonly ",
      types.map((each, index) => [index > 0 && " | ", context.type(each)]),
    ),
  );
}

function methods(context: DefaultThemeRenderContext, model: DeclarationReflection): JSX.Children {
  const members = model.getChildrenByKind(ReflectionKind.Constructor | ReflectionKind.Method);
  return members.length > 0 && [heading(context, "Methods"), members.map((member) => context.member(member))];
}

function table(kind: string, headings: string[], rows: JSX.Element[]): JSX.Element {
  const head = h(
    "tr",
    null,
    headings.map((text) => h("th", null, text)),
  );
  return h("table", { class: `members ${kind}` }, h("thead", null, head), h("tbody", null, rows));
}
