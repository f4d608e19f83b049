// Keeps the type `Checked` true. `tolerate` and its kin can let a request through without an AVP that the type promises,
// so such a property throws when it is read, as that of a malformed AVP does. A handler that never reads it is served.
import { exampleAvp } from "../message/avp/faults.js";
import { AvpGroup, type CommandClass, type Message, ProtocolError } from "../message/index.js";
import { type Field, type Plan, planOf } from "../message/schema/plan.js";
import { MISSING_AVP } from "../node/result-codes.js";

/** The required AVPs that a node does without, as known quirks. The type `Checked` has the same list. */
function isExcused({ property }: Field, plan: Plan): boolean {
  if (property === "vendorId") return plan.byProperty.has("featureListId");
  return property === "authApplicationId" || property === "acctApplicationId";
}

/** What the class of a handler promises of the requests of one class, which is that or a subclass. */
export class GrammarPromise {
  readonly #plan: Plan;
  /** Whether the node holds such a request to all that is promised. Gx's CCR requires less than its parent does. */
  readonly #isChecked: boolean;

  constructor(promised: CommandClass, actual: CommandClass) {
    const theirs = planOf(actual);
    this.#plan = planOf(promised);
    this.#isChecked = this.#plan.fields.every((field) => {
      const other = theirs.byProperty.get(field.property);
      return other !== undefined && other.min >= field.min && (!field.isGroup || other.group === field.group);
    });
  }

  guard(request: Message, checksGrammar: boolean): void {
    const { applicationId } = this.#plan;
    // An application with no class of its own borrows one, and is not held to all of its grammar.
    const isBorrowed = applicationId !== 0 && applicationId !== request.header.applicationId;
    if (!this.#isChecked || isBorrowed || !checksGrammar || request.errors.length > 0) guardGroup(request, this.#plan);
  }
}

function guardGroup(group: AvpGroup, plan: Plan): void {
  for (const field of plan.fields) {
    if (!field.isGroup && field.min === 0) continue;
    if (group.hasAvp(field.code, field.vendorId)) {
      if (field.isGroup) for (const member of membersOf(group, field)) guardGroup(member, field.groupPlan);
    } else if (field.min > 0 && !isExcused(field, plan)) throwOnRead(group, field, plan);
  }
}

function membersOf(group: AvpGroup, { property }: Field): AvpGroup[] {
  try {
    return [Reflect.get(group, property) as unknown].flat().filter((value) => value instanceof AvpGroup);
  } catch (error) {
    // It is malformed, and throws again when the handler reads it.
    if (error instanceof ProtocolError) return [];
    throw error;
  }
}

function throwOnRead(group: AvpGroup, field: Field, { dictionary }: Plan): void {
  const { property, code, vendorId } = field;
  const inherited = Object.getPrototypeOf(group) as object;
  Object.defineProperty(group, property, {
    configurable: true,
    get(): unknown {
      if (group.hasAvp(code, vendorId)) return Reflect.get(inherited, property, group);
      const failedAvp = exampleAvp(dictionary, code, vendorId, field.flags);
      throw new ProtocolError(MISSING_AVP, `${field.definition.name} is missing`, { failedAvp });
    },
    set(value: unknown): void {
      Reflect.set(inherited, property, value, group);
    },
  });
}
