// What stands behind an instance's properties. Each group or message has one `Content`: the range of bytes that it was
// received as, if any, and a chain of cells for the values that were set, or were read and can be changed. A property
// looks for its cell first, and otherwise decodes its AVP from the bytes. So an instance costs only what is used of
// it, and whatever has no cell is sent on exactly as it came. by-code.ts and search.ts reach the same values without
// a property. one-or-many.ts and live-avps.ts keep the ways of a message with no grammar, for commands that gained one.
export { UndefinedGroupedAvp } from "./dynamic-properties.js";
export { generateAvpsFromDefs } from "./generate-avps.js";
export { listOf } from "./one-or-many.js";
export type { AvpSelector } from "./search.js";
