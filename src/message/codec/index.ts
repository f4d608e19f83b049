// Whole messages to and from bytes. Decoding reads only the header, which chooses the class. Encoding has three cases: a
// message that was built is written from its values (encode.ts), one that was received is copied, and one that was then
// edited is copied with patches (encode-edited.ts). Validation first asks compiled/validator.ts whether the bytes are
// sound, and only if they may not be does validate.ts walk them again to describe each fault.
export type { ValidateOptions } from "./validate.js";
