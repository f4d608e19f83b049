// An application is only an id at compile time, so a session takes the values of any bundled form of its command.
import type * as commands from "../../message/commands/index.js";
import type { MessageInit } from "../../message/index.js";

/** Values for the bundled classes whose name ends in `Name`, such as Gx's and Rx's forms of `"ReAuthRequest"`. */
export type BundledValues<Name extends string> = {
  [Key in keyof typeof commands & `${string}${Name}`]: (typeof commands)[Key] extends new () => infer Request
    ? MessageInit<Request>
    : never;
}[keyof typeof commands & `${string}${Name}`];
