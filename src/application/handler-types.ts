// The types of `app.handle` and `app.use`. Nothing here exists at run time.
import type { AnswerOf, Avp, AvpGroup, EnumValue, Message, PropertyInit } from "../message/index.js";

/** The values that every answer takes, whatever its class. */
export interface AnswerOptions {
  /** Default: 2001 (SUCCESS). One from 3000 to 3999 also sets the E bit. */
  resultCode?: EnumValue<"Result-Code"> | undefined;
  /** Goes in place of `resultCode`. Its `vendorId` is the application's unless given. */
  experimentalResult?:
    | { vendorId?: number | undefined; experimentalResultCode: EnumValue<"Experimental-Result-Code"> | undefined }
    | undefined;
  /** Sent as Error-Message, for the people who run the peer. */
  errorMessage?: string | undefined;
}

/** The values of an answer of class `Answer`: any of its properties, with plain objects for groups. */
export type AnswerValues<Answer extends Message> = {
  // Unlike PropertiesInit, this sorts keys by name alone, so the compiler reads the types of only those that are given.
  [K in keyof Answer as K extends keyof Message | keyof AnswerOptions ? never : K]?: AnswerValue<Answer[K]> | undefined;
} & CommonValues;

type AnswerValue<V> = V extends (...args: never) => unknown ? never : PropertyInit<V>;

/** With no `header`, the answer of another command does not pass for values. */
interface CommonValues extends AnswerOptions {
  header?: never;
  /** AVPs for which the answer has no property. */
  additionalAvps?: Avp | readonly Avp[] | undefined;
}

/** What a handler gives back for a request: values, an answer, or nothing if it has answered or discarded it itself. */
export type Reply<Request extends Message> = AnswerOf<Request> | AnswerValues<AnswerOf<Request>> | undefined | void;

/** What a handler gets beside its request. */
export interface HandlerContext {
  /**
   * Aborts when the node gives the request up, as it does at `handlerTimeout`. Pass it on to whatever you wait for. It is
   * made when it is first read, which costs about as much as a light handler.
   */
  readonly signal: AbortSignal;
}

/** The required AVPs that a node does without, as known quirks. required-avps.ts has the same list. */
type Excused<T> = "authApplicationId" | "acctApplicationId" | ("featureListId" extends keyof T ? "vendorId" : never);

/** Stands for AvpGroup in the tests below. Comparing each class with all of that would double their cost. */
interface Group {
  readonly additionalAvps: object;
  readonly "~required"?: object;
}

type RequiredOf<T extends Group> = Exclude<keyof NonNullable<T["~required"]>, Excused<T>>;

/** What is known of a property's value beyond its declared type, with which it is intersected. */
type Narrowed<V, All = V> = V extends Group
  ? [All] extends [Group | undefined]
    ? Narrowing<V>
    : Narrowing<V> & NoList
  : V extends { [index: number]: infer Item extends Group }
    ? undefined extends All
      ? CheckedItem<Item>[] & NoGroup
      : CheckedItem<Item>[]
    : V;

type Present<V, All = V> = V extends undefined
  ? never
  : V extends Group
    ? Narrowed<V, All>
    : V extends { push: object; [index: number]: infer Item }
      ? undefined extends All
        ? Item extends Group
          ? Narrowed<V, All>
          : never
        : [CheckedItem<Item>, ...CheckedItem<Item>[]]
      : [Extract<All, { push: object }>] extends [never]
        ? V
        : NonNullable<unknown>;

// Of a OneOrMany property, these keep the intersection from having members that are a group and an array at once.
interface NoList {
  readonly push?: undefined;
}
interface NoGroup {
  readonly additionalAvps?: undefined;
}

type CheckedItem<V> = V extends Group ? Narrowing<V> & V : V;

type Narrowing<T extends Group> = { [K in RequiredOf<T> & keyof T]: Present<T[K]> } & {
  [
    K in keyof T as K extends RequiredOf<T> | keyof Message
      ? never
      : T[K] extends Group | { [index: number]: Group } | undefined
        ? K
        : never
  ]?: Narrowed<T[K]>;
};

/**
 * A request or group as a handler gets it: the AVPs that its grammar requires are not optional, at any depth. If
 * the node has let a request through without one, reading that property throws a ProtocolError with 5005 (MISSING_AVP).
 */
export type Checked<T extends AvpGroup> = Narrowing<T> & T;

/** Answers the requests of one class. */
export type Handler<Request extends Message, Result = Reply<Request> | PromiseLike<Reply<Request>>> = (
  // Inferring the class from here too would have the compiler analyse all of Checked.
  request: NoInfer<Checked<Request>>,
  context: HandlerContext,
) => Result;

/**
 * Runs around every handler. `next` runs the rest, and resolves with the answer or rejects with what the handler threw.
 * Return that answer or nothing to send it; return other values, or throw, to answer in the handler's place.
 */
export type Middleware = (
  request: Message,
  next: () => Promise<Message>,
  context: HandlerContext,
) => Reply<Message> | PromiseLike<Reply<Message>>;

type Leaf = Group | { byteLength: number } | Date | string | number | bigint | boolean | null | undefined | void;
type ItemOf<V> = V extends object & { readonly [index: number]: infer Item; length: number } ? Item : V;
type Deeper = [never, 0, 1, 2, 3, 4, 5, 6];

/** The keys that `Given` has and the class `Target` does not, down to eight levels of groups. */
type StrayKeys<Given, Target, Depth extends number, Allowed = never> = Depth extends unknown
  ? Given extends Leaf
    ? never
    : // What is typed as a class's values was checked where it was made, and has thousands of keys below it.
      Exclude<keyof Target, keyof Message | `add${string}`> extends keyof Given
      ? never
      : {
          [K in keyof Given & string]: K extends Allowed | "additionalAvps"
            ? never
            : K extends keyof Target
              ? StrayMembers<ItemOf<Given[K]>, ItemOf<Target[K]>, Deeper[Depth]>
              : K;
        }[keyof Given & string]
  : never;

type StrayMembers<Given, Target, Depth extends number> = Target extends Group ? StrayKeys<Given, Target, Depth> : never;

type WithoutStrayKeys<Keys> = [Keys] extends [never] ? unknown : { "the answer has no such property": Keys };

/** The compiler does not look for misspelt keys in what a callback returns. With this in its type, it does. */
export type KnownKeys<Result, Answer> = 0 extends 1 & Awaited<Result>
  ? unknown
  : WithoutStrayKeys<StrayKeys<Awaited<Result>, Answer, 7, keyof AnswerOptions>>;
