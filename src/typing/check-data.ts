// Whether a type of data has what a template uses. In doubt it passes: a false alarm costs more than a miss.
import type { Formattable } from "../formats/format-value";
import type { Handler } from "../resolve/resolve";
import type { Holding, IsLiteral } from "./text";
import type { Beneath, DecodeKey, FirstKeys, Item, Use } from "./uses";

/** Any value at all. Naming `Handler` gives an inline handler the types of its parameters. */
export type AnyData = Handler | NonNullable<unknown> | null | undefined;

type Dictionary = { get(key: never): unknown; has(key: never): unknown };
type Callable = (...args: never[]) => unknown;
type Counted = "plural" | "ordinal";
type OrUnknown<Value> = [Value] extends [never] ? unknown : Value;

/** `object` says nothing about its keys; `{}` is what an empty literal has. */
type IsOpaque<Holder> = [keyof Holder] extends [never]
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
type Member<Holder, Key> = Holder extends unknown ? MemberOf<Holder, Key> : never;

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

/** The other ways in which data can serve: as a handler, as a lone value, or under the whole path. */
type ServesOtherwise<Data, Wanted extends Use> = Data extends Callable
  ? true
  : Wanted["keys"] extends "" | `${Item}${string}`
    ? Wanted["keys"] extends ""
      ? Serves<Data, Wanted["kind"]>
      : false
    : Data extends
          | string
          | number
          | bigint
          | boolean
          | null
          | Date
          | Formattable
          | { toJSON(): unknown }
          | Error
      ? Serves<At<{ 0: Data }, Wanted["keys"]>, Wanted["kind"]>
      : Wanted["path"] extends keyof Data & Holding<"." | "[">
        ? true
        : false;

type WithOr = Holding<"|or(" | " or("> | `or(${string}`;

/** `strict` sends each nullable value to `or`, so there a misspelt path must not pass for an absent one. */
export type Declared<Uses> =
  Uses extends Use<string, string, "value", WithOr, "top" | "branch">
    ? Use<Uses["keys"], Uses["path"], "if", "", "branch">
    : never;

type NullableKeys<Uses> = Uses extends Use<string, string, "nullable"> ? Uses["keys"] : never;

/** The uses that data must satisfy. A `null` branch excuses its block's path, and what its branches read beneath it. */
export type Binding<Uses, All = Uses> =
  Uses extends Use<string, string, string, string, "top" | "branch">
    ? [Uses["keys"]] extends [never]
      ? never
      : Uses extends
            | Use<string, string, string, Holding<"default("> | WithOr>
            | Use<`@${string}` | `${"$today" | "$now"}${"" | `.${string}`}`>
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

type Unmet<Data, Uses, All = Uses> = Uses extends Use
  ? true extends Serves<At<Data, Uses["keys"]>, Uses["kind"]>
    ? never
    : true extends
          | ServesOtherwise<Data, Uses>
          | (Uses["kind"] extends "if" ? Declares<Data, Uses["keys"]> : false)
      ? never
      : Complaint<Binding<Uses, All>>
  : never;

declare const thesePaths: unique symbol;

/** No data has this type, so the compiler's message shows the paths. */
export interface TemplateNeeds<Paths> {
  readonly [thesePaths]: Paths;
  /** No key is to blame for being there, and an editor goes on to offer the keys beneath each. */
  readonly [key: string]: Dictionary | NonNullable<unknown> | null | undefined;
}

type Kinds<Uses> = Uses extends Use<""> ? Uses["kind"] : never;

// The intersection makes errors print the members instead of this name.
type Fields<Uses> = {
  readonly [Key in FirstKeys<Uses> as DecodeKey<Key>]: Inner<Beneath<Uses, Key>>;
} & {};

type Inner<Uses> =
  "list" extends Kinds<Uses>
    ? Iterable<Inner<Beneath<Uses, Item>>> | null | undefined
    : [Kinds<Uses> & Counted] extends [never]
      ? [FirstKeys<Uses>] extends [never]
        ? unknown
        : Fields<Uses> | Indexed<Uses> | Dictionary | null | undefined
      : number | bigint | null | undefined;

type Indexed<Uses> = [FirstKeys<Uses>] extends [`${number}`]
  ? readonly Inner<Beneath<Uses, FirstKeys<Uses>>>[]
  : never;

/**
 * The compiler cannot judge a value of generic type by conditions. It then asks that the value
 * fit both branches of `Checked`, which it does by having the shape `Fields`.
 */
type Shaped<Data, Uses, Sure = Certain<Binding<Uses>>> = [Sure] extends [never]
  ? Data
  : [FirstKeys<Sure>] extends [never]
    ? never
    : Fields<Sure>;

/** A shape cannot ask for a property that is declared but optional, as those of branches and tests often are. */
type Certain<Uses> = Exclude<Extract<Uses, { where: "top" }>, { kind: "sum" }>;

type Keyed<Uses> = [FirstKeys<Uses>] extends [never]
  ? never
  : { readonly [Key in FirstKeys<Uses> as DecodeKey<Key>]: Keyed<Beneath<Uses, Key>> };

/** An editor asks for the type with the data left out, and offers these keys. */
type Offered<Data, Uses> = undefined extends Data ? Keyed<Uses> : never;

/** Data whose keys are not known passes whatever the template, even one of generic type. */
type Open<Data> = string extends keyof Data
  ? Data
  : IsOpaque<NonNullable<Data>> extends true
    ? [Data] extends [object]
      ? Data
      : never
    : never;

/** `Otherwise` while the unmet uses cannot be told yet, and nothing once there are some, so that an error shows only their paths. */
type WhileGeneric<Found, Otherwise> = { open: Otherwise }[[Found] extends [never] ? "open" : never];

/** The type of the data parameter. */
export type Checked<Data, Uses> = [Unmet<Data, Uses>] extends [never]
  ? Data | NoInfer<Offered<Data, Uses>>
  : NoInfer<
      | TemplateNeeds<Unmet<Data, Uses>>
      | WhileGeneric<Unmet<Data, Uses>, Shaped<Data, Uses> | Open<Data>>
    >;

/** Between angle brackets a tag reads as placeholders, which the data need not have. */
export type WithoutTags<Uses, Names> = Exclude<
  Uses,
  Use<
    Names extends string | number
      ? `${"" | "/"}${Names}${"" | "/" | " /"}` | `${Names} ${string}=${string}`
      : never
  >
>;
