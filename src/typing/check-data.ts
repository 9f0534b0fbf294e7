// Whether a type of data has what a template uses. In doubt it passes: a false alarm costs more than a miss.
import type { Formattable } from "../formats/format-value";
import type { Handler } from "../resolve/resolve";
import type { Holding, IsLiteral } from "./text";
import type { DecodeKey, Item, Use } from "./uses";

/** Any value at all. Naming `Handler` gives an inline handler the types of its parameters. */
export type AnyData = Handler | NonNullable<unknown> | null | undefined;

export type Dictionary = { get(key: never): unknown; has(key: never): unknown };
export type Callable = (...args: never[]) => unknown;
export type Counted = "plural" | "ordinal";
type OrUnknown<Value> = [Value] extends [never] ? unknown : Value;

/** `object` says nothing about its keys; `{}` is what an empty literal has. */
export type IsOpaque<Holder> = [keyof Holder] extends [never]
  ? string extends Holder
    ? false
    : true
  : false;

type Element<List extends readonly unknown[], Key> = Key extends keyof List
  ? List[Key]
  : Key extends `${number}`
    ? number extends List["length"]
      ? OrUnknown<List[number]>
      : Key extends `${"0" | "-"}${number}`
        ? unknown
        : undefined
    : Key extends "Key" | "Value"
      ? 2 extends List["length"]
        ? OrUnknown<List[Key extends "Key" ? 0 : 1]>
        : undefined
      : undefined;

type DotNetMember =
  | [string | Iterable<unknown>, "Length" | "Count"]
  | [
      string | { toJSON(): unknown } | { toDate(): unknown },
      "Year" | "Month" | "Day" | "Hour" | "Minute" | "Second",
    ];

/** What a step finds in each member of a union; undefined where it finds nothing. */
export type Member<Holder, Key> = Holder extends unknown ? MemberOf<Holder, Key> : never;

type MemberOf<Holder, Key> = Key extends Item
  ? Holder extends Iterable<infer Each>
    ? OrUnknown<Each>
    : unknown
  : [Holder, Key] extends DotNetMember
    ? number
    : Holder extends readonly unknown[]
      ? Element<Holder, Key>
      : Holder extends string
        ? Element<string[], Key>
        : Holder extends Dictionary
          ? unknown
          : Key extends keyof Holder
            ? Holder[Key]
            : Key extends `${infer Index extends number & keyof Holder}`
              ? Holder[Index]
              : IsOpaque<Holder> extends true
                ? unknown
                : undefined;

type Child<Holder, Key extends string> = Key extends keyof Holder
  ? Holder[Key]
  : unknown extends Holder
    ? unknown
    : [NonNullable<Holder>] extends [never]
      ? Holder
      : Member<NonNullable<Holder>, DecodeKey<Key>>;

type At<Holder, Keys extends string> = Keys extends keyof Holder
  ? Holder[Keys]
  : Keys extends `${infer Key}.${infer Rest}`
    ? At<Child<Holder, Key>, Rest>
    : Child<Holder, Keys>;

type IsNumeric<Value> = Value extends number | bigint | `${number}` | Formattable
  ? true
  : Value extends string
    ? IsLiteral<Value> extends true
      ? false
      : true
    : Value extends Date | readonly unknown[]
      ? false
      : "toString" extends keyof Value
        ? true
        : false;

/** True among the results if some member of `Value` will do. */
type Serves<Value, Kind> = Kind extends Counted | "list"
  ? unknown extends Value
    ? true
    : [Value] extends [null]
      ? true
      : Kind extends Counted
        ? IsNumeric<NonNullable<Value>>
        : Value extends Iterable<unknown>
          ? true
          : false
  : Value extends undefined
    ? false
    : true;

/** Whether the type has the path at all, even if only as undefined. */
type Declares<Holder, Keys> = Holder extends unknown
  ? Keys extends keyof Holder
    ? true
    : Keys extends `${infer Key}.${infer Rest}`
      ? Declares<Child<Holder, Key>, Rest>
      : false
  : never;

/** Data that is one value, and stands at position 0. */
export type Lone =
  string | number | bigint | boolean | null | Date | Formattable | { toJSON(): unknown } | Error;

/** The other ways in which data can serve: as a handler, as a lone value, or under the whole path. */
type ServesOtherwise<Data, Wanted extends Use> = Data extends Callable
  ? true
  : Wanted["keys"] extends "" | `${Item}${string}`
    ? Wanted["keys"] extends ""
      ? Serves<Data, Wanted["kind"]>
      : false
    : Data extends Lone
      ? Serves<At<{ 0: Data }, Wanted["keys"]>, Wanted["kind"]>
      : Wanted["path"] extends keyof Data & Holding<"." | "[">
        ? true
        : false;

type WithOr = Holding<"|or(" | " or("> | `or(${string}`;

/** A format that has `default` or `or`. */
export type HasStandIn = Holding<"default("> | WithOr;

/** The keys of an include, and of the clock. */
export type NotInData = `@${string}` | `${"$today" | "$now"}${"" | `.${string}`}`;

/** `strict` sends each nullable value to `or`, so there a misspelt path must not pass for an absent one. */
export type Declared<Uses, Formats extends string = WithOr> =
  Uses extends Use<string, string, "value", Formats, "top" | "branch">
    ? Use<Uses["keys"], Uses["path"], "if", "", "branch">
    : never;

type NullableKeys<Uses> = Uses extends Use<string, string, "nullable"> ? Uses["keys"] : never;

/** The uses that data must satisfy. A `null` branch excuses its block's path, and what its branches read beneath it. */
export type Binding<Uses, All = Uses> =
  Uses extends Use<string, string, string, string, "top" | "branch">
    ? [Uses["keys"]] extends [never]
      ? never
      : Uses extends
            | Use<string, string, string, HasStandIn>
            | Use<NotInData>
            | Use<string, ".", "value", string, "branch">
        ? never
        : Uses extends Use<string, string, "value", string, "top">
          ? Uses
          : `${Uses["keys"]}.` extends `${NullableKeys<All>}.${string}`
            ? never
            : Uses
    : never;

export type Complaint<Wanted> = Wanted extends Use
  ? `${Wanted["path"]}${Wanted["kind"] extends Counted ? " (a number)" : Wanted["kind"] extends "list" ? " (a list)" : ""}`
  : never;

export type Unmet<Data, Uses, All = Uses> = Uses extends Use
  ? true extends Serves<At<Data, Uses["keys"]>, Uses["kind"]>
    ? never
    : true extends
          | ServesOtherwise<Data, Uses>
          | (Uses["kind"] extends "if" ? Declares<Data, Uses["keys"]> : false)
      ? never
      : Complaint<Binding<Uses, All>>
  : never;

/** Between angle brackets a tag reads as placeholders, which the data need not have. */
export type WithoutTags<Uses, Names> = Exclude<
  Uses,
  Use<
    Names extends string | number
      ? `${"" | "/"}${Names}${"" | "/" | " /"}` | `${Names} ${string}=${string}`
      : never
  >
>;
