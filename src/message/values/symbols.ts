/** Where a group or message keeps its AVPs. */
export const CONTENT: unique symbol = Symbol("content");
/** Where a message keeps what is known of it beside its bytes. */
export const ENVELOPE: unique symbol = Symbol("envelope");
/** Where a class keeps its plan. */
export const PLAN: unique symbol = Symbol("plan");
/** Marks the two base classes, whose constructors instances.ts can stand in for. */
export const KIND: unique symbol = Symbol("kind");
/** A static method of a class that takes any known AVP as a property. It defines those of a dictionary. */
export const LEARN: unique symbol = Symbol("learn");
/** On Avp's prototype. The code that Avp itself is built on cannot import it for `instanceof`. */
export const IS_AVP: unique symbol = Symbol("is Avp");
/** The same on AvpGroup's prototype. */
export const IS_GROUP: unique symbol = Symbol("is AvpGroup");
/** On a group as one-or-many.ts gives it. */
export const IS_VIEW: unique symbol = Symbol("is view");
/** Where a message keeps its LiveAvps, if it has any. */
export const LIVE_AVPS: unique symbol = Symbol("live AVPs");
