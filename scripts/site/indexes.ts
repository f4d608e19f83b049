// A module's page. TypeDoc gives each name two lines, which is too many for the hundreds that are generated: commands
// are listed by interface, and other long lists stand in columns.
import {
  type DeclarationReflection,
  type DefaultThemeRenderContext,
  JSX,
  type Reflection,
  ReflectionKind,
} from "typedoc";
import { applicationNames } from "../../src/cli/names.js";
import { commandFacts, grammars } from "./generated.js";
import { h, heading } from "./html.js";

type Context = DefaultThemeRenderContext;

/** The interfaces that most readers look for come first. The others follow by name. */
const BEST_KNOWN = ["Base", "Gy/Ro", "Accounting/Rf", "Gx", "Rx", "S6a/S6d", "Cx/Dx", "Sh"];

const LISTS: Record<string, (context: Context, members: Reflection[]) => JSX.Children> = {
  Commands: commandsByInterface,
  "Grouped AVPs": (context, members) => [heading(context, "Grouped AVPs"), columns(context, members)],
  Enumerations: (context, members) => [heading(context, "Enumerations"), columns(context, members)],
  References: borrowedNames,
};

export function modulePage(context: Context, module: DeclarationReflection): JSX.Element {
  const groups = module.groups ?? [];
  // The commands are what their module is opened for.
  const ordered = groups.toSorted((a, b) => Number(b.title === "Commands") - Number(a.title === "Commands"));
  const sections = ordered.map(({ title, children }) =>
    Object.hasOwn(LISTS, title)
      ? LISTS[title]!(context, children)
      : [
          heading(context, title),
          h("dl", { class: "tsd-member-summaries" }, children.map(context.moduleMemberSummary)),
        ],
  );
  return h(JSX.Fragment, null, context.commentSummary(module), context.commentTags(module), sections);
}

function link(context: Context, target: Reflection, text = target.name): JSX.Element {
  return h("a", { href: context.urlTo(target), title: target.name }, text);
}

function groupBy<T, Key>(items: T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

function commandsByInterface(context: Context, classes: Reflection[]): JSX.Children {
  const messages = classes.flatMap((type) => {
    const facts = commandFacts(type);
    return facts ? { type, ...facts } : [];
  });
  const rank = (name: string): number => (BEST_KNOWN.includes(name) ? BEST_KNOWN.indexOf(name) : BEST_KNOWN.length);
  const interfaces = [...groupBy(messages, ({ applicationId }) => applicationId)]
    .map(([id, own]) => {
      const name = applicationNames().get(id) ?? String(id);
      return { id, name, anchor: context.slugger.slug(name), commands: [...groupBy(own, ({ code }) => code)] };
    })
    .sort((a, b) => rank(a.name) - rank(b.name) || a.name.localeCompare(b.name, "en"));

  const row = ([code, both]: [number, typeof messages]): JSX.Element => {
    const pair = both.toSorted((a, b) => Number(b.isRequest) - Number(a.isRequest));
    const links = pair.map(({ type, abbreviation }) => link(context, type, abbreviation));
    return h("li", null, links, h("span", null, pair[0]!.name, " ", h("small", null, String(code))));
  };
  const blocks = interfaces.map(({ id, name, anchor, commands }) =>
    h("section", null, heading(context, `${name} (${id})`, anchor), h("ul", null, commands.map(row))),
  );
  const jumps = interfaces.map(({ name, anchor }) => h("a", { href: `#${anchor}` }, name));
  const parents = classes.filter((type) => !commandFacts(type));
  return [
    h("nav", { class: "jumps", "aria-label": "Interfaces" }, jumps),
    h("div", { class: "interfaces" }, blocks),
    heading(context, "Parent classes"),
    folded(`${parents.length} classes that stand for a command in either direction`, columns(context, parents)),
  ];
}

function columns(context: Context, members: Reflection[]): JSX.Element {
  const items = members.map((member) =>
    member.isReference()
      ? h("li", { id: context.getAnchor(member) }, link(context, member.getTargetReflectionDeep(), member.name))
      : h("li", null, link(context, member)),
  );
  return h("ul", { class: "columns" }, items);
}

function folded(summary: string, content: JSX.Element): JSX.Element {
  return h("details", { class: "folded" }, h("summary", null, summary), content);
}

/** The names that are documented under another module, or under another name. */
function borrowedNames(context: Context, references: Reflection[]): JSX.Children {
  const targetOf = (each: Reflection): Reflection => (each.isReference() ? each.getTargetReflectionDeep() : each);
  const homeOf = (each: Reflection): Reflection => (each.kindOf(ReflectionKind.Module) ? each : homeOf(each.parent!));
  const lists = [...groupBy(references, (each) => homeOf(targetOf(each)))].map(([home, names]) => {
    const generated = names.filter((each) => grammars.has(targetOf(each)));
    const written = names.filter((each) => !generated.includes(each));
    return [
      h("h3", null, "From ", link(context, home)),
      written.length > 0 && columns(context, written),
      generated.length > 0 && folded(`Generated classes (${generated.length})`, columns(context, generated)),
    ];
  });
  return [heading(context, "Also exported"), lists];
}
