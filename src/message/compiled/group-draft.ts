import type { Cell } from "../values/content.js";
import type { Plan } from "../schema/plan.js";
import type { ByteWriter } from "../wire/byte-writer.js";

/**
 * The values of an object literal, copied into one small record. Most groups that a program builds are only ever sent,
 * so the instance and the cells that reading would need are made when someone does read. drafter.ts makes the subclasses.
 */
export abstract class Draft {
  /** That of the class which it stands for. It is on the prototype. */
  declare readonly plan: Plan;
  /** The next item of a list. */
  declare next: Draft | undefined;

  abstract toCells(): Cell | undefined;

  /** Appends the AVPs. */
  abstract write(writer: ByteWriter, depth: number): void;
}
