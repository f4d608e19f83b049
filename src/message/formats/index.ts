// Messages for people and other programs. `dump` walks Avp objects, so it shows flags and malformed AVPs. JSON goes by
// the class's plan: the `-json` files write one fixed form, and the `-input` files read that and also what people
// write by hand. class-transformer.ts gives the same forms to that library.
export { type ClassTransformer, useClassTransformer } from "./class-transformer.js";
export { dump, type DumpOptions } from "./dump.js";
export type { PlainGroup } from "./group-json.js";
export type { PlainMessage } from "./message-json.js";
