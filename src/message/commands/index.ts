/**
 * The bundled message classes. Importing them registers them, and their AVPs, in the default dictionary.
 * @module ts-diameter/message/commands
 */
import "../avp/grouped/index.js";
import "./credit-control.js";

export { register } from "../schema/register.js";
export type { ServiceOptions } from "./credit-control.js";
export * from "./generated/index.js";
