// Marks that exist only for the compiler. Their keys begin with "~" so that an editor lists them last.

/** Names the properties that a class's grammar requires, which `app.handle` then types as present. */
export type RequiredAvps<Property extends string> = { readonly [K in Property | "~any"]?: true };

/** A member of an object of `ts-diameter/enums`: a number that fits only the AVP named `Avp`. */
export type EnumMember<Avp extends string> = number & { readonly "~enum": Avp; readonly "~member": true };

/** The value of an enumeration or bit mask. It takes any number but a member of another AVP's enum object. */
export type EnumValue<Avp extends string> = number & ({ readonly "~enum"?: Avp } | { readonly "~member"?: never });
