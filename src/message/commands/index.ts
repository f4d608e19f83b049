/**
 * The bundled message classes. Importing them registers them, and their AVPs, in the default dictionary. The classes
 * of the Grouped AVPs are here too, as in python-diameter.
 * @module ts-diameter/message/commands
 */
import "../avp/grouped/index.js";
import "./credit-control.js";

export * from "../avp/grouped/index.js";
export { allCommands, register } from "../schema/register.js";
export type { ServiceOptions } from "./credit-control.js";
export * from "./generated/index.js";
// A group has this name too.
export { LocationInfo } from "./generated/index.js";
