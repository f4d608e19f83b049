/** What the bundled classes must do so that programs written for 0.1 keep working. Users' dictionaries need none of it. */
import type { CommandLayout } from "./command-layout.js";
import type { GroupLayout, Layout } from "./layout.js";
import type { PropertyLayout } from "./properties.js";

/** The applications that had grammars in 0.1. On the others an unknown command reached the application, and still does. */
export const RELEASED_APPLICATIONS = [
  0, 1, 2, 3, 4, 5, 16777216, 16777217, 16777236, 16777238, 16777251, 16777252, 16777265, 16777302, 16777308,
];

/** Not from the constants, which this code generates. An answer may repeat it, although 3GPP writes `[ OC-OLR ]`. */
const AVP_OC_OLR = 623;

/**
 * Marks the classes whose properties are one value, or an array if the AVP repeats: those of the commands that had no
 * grammar, and of the groups that only they have. A group that other commands have too keeps its arrays.
 */
export function keepReleasedShapes(layout: Layout): void {
  const membersOf = ({ properties }: CommandLayout | GroupLayout): GroupLayout[] =>
    properties.map(({ avp }) => layout.groupOf(avp)).filter((group) => typeof group === "object");
  const within = (roots: readonly (CommandLayout | GroupLayout)[]): Set<GroupLayout> => {
    const groups = new Set(roots.flatMap(membersOf));
    for (const group of groups) for (const member of membersOf(group)) groups.add(member);
    return groups;
  };
  const commands = layout.commands.filter(({ parent }) => typeof parent === "object" && isUntyped(parent));
  const reached = within(commands);
  const shared = within([
    ...layout.commands.filter((type) => !commands.includes(type)),
    ...layout.groups.filter((group) => !reached.has(group)),
  ]);
  const hasArrays = (group: GroupLayout): boolean =>
    shared.has(group) && [group, ...within([group])].some(({ properties }) => properties.some(({ list }) => list));

  for (const type of [...commands, ...[...reached].filter((group) => !shared.has(group))]) {
    type.oneOrMany = true;
    for (const property of type.properties) {
      const group = layout.groupOf(property.avp);
      property.shape = { repeats: mayRepeat(property), reshapesGroup: typeof group === "object" && hasArrays(group) };
    }
  }
}

function isUntyped({ parent }: CommandLayout): boolean {
  return parent === "UndefinedMessage";
}

function mayRepeat({ list, max, avp }: PropertyLayout): boolean {
  return list || max > 1 || (avp.code === AVP_OC_OLR && avp.vendorId === 0);
}
