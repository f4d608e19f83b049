/**
 * Your own dictionaries, in OTP's .dia format or in go-diameter's or Wireshark's XML: load them, or generate classes.
 *
 * Each format is read into one model (`dia/`, `xml/`), whose names are then looked up (`resolve`). A layout
 * (`generate/layout`) decides the classes, their properties and the enum objects. `make` prints that layout as
 * TypeScript, and `loadDictionary` builds the same classes at run time. The bundled classes are printed the same way.
 * @module ts-diameter/dictionary
 */
export type { ApplicationEntry, AvpEntry, CommandEntry, ItemEntry, RuleEntry, VendorEntry } from "./applications.js";
export { type Diagnostic, DictionaryError, formatDiagnostic } from "./diagnostics.js";
export type { CodecModules } from "./load-avps.js";
export { loadDictionary, type LoadOptions, type LoadResult } from "./load.js";
export { DictionaryIndex, unknownAvp } from "./lookup.js";
export { make, type MakeOptions, type MakeResult, type OutputFile } from "./make.js";
export type { DataType, Position } from "./model.js";
export {
  flattenDictionary,
  formatDictionary,
  type ParsedDictionary,
  parseDictionary,
  type ParseOptions,
  type ParseResult,
} from "./parse.js";
export { type DictionarySource, type DictionarySources, MAX_DICTIONARY_SIZE } from "./source.js";
