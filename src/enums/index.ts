/**
 * An object for each enumeration and each bit mask of the bundled dictionaries.
 *
 * An object is named after its AVP, and a member after the tail of its `E_` constant: `E_RAT_TYPE_EUTRAN` is
 * `RatType.EUTRAN`. The members of a bit mask are combined with `|` and tested with `&`. The bits of Feature-List have
 * an object for each interface and Feature-List-ID, such as `S6aFeatureList1`.
 *
 * At run time a member is a plain number. Its type names its AVP, so the compiler refuses it in another AVP's property.
 * @module ts-diameter/enums
 */
export { bitsOf, enumeration, type Enumeration, nameOf } from "./enumeration.js";
export * from "./generated/index.js";
