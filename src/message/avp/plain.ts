export { avpsFromPlain } from "../formats/avp-input.js";
export { valueFromPlain } from "../formats/value-input.js";
export { integerFromPlain, isPlainObject } from "../plain-object.js";
export * from "./to-plain.js";
