// Whether a type of data has what a template uses. In doubt it passes: a false alarm costs more than a miss.
import type { Formattable } from "../formats/enum-value";
import type { Handler } from "../resolve/resolve";
import type { Item, Use } from "./read-template";
import type { IsLiteral } from "./text";

/** Any value at all. Naming `Handler` gives an inline handler the types of its parameters. */
export type AnyData = Handler | NonNullable<unknown> | null | undefined;

type Dictionary = { get(key: never): unknown; has(key: never): unknown };
type Callable = (...args: never[]) => unknown;
type Counted = "plural" | "ordinal";

type Element<List extends readonly unknown[], Key> = Key extends "length"
  ? number
  : Key extends `${number}`
    ? Key extends keyof List
      ? List[Key]
      : number extends List["length"]
        ? List[number]
        : Key extends `0${number}`
          ? unknown
          : undefined
    : Property<List, Key>;

type Property<Holder, Key> = Key extends keyof Holder
  ? Holder[Key]
  : Key extends `${infer Index extends number & keyof Holder}`
    ? Holder[Index]
    : // `object` says nothing about its keys; `{}` is what an empty literal has.
      [keyof Holder, string extends Holder ? true : false] extends [never, false]
      ? unknown
      : undefined;

/** What a step finds in each member of a union; undefined where it finds nothing. */
type Child<Holder, Key> = Key extends Item
  ? Holder extends Iterable<infer Each>
    ? Each
    : unknown
  : Holder extends Dictionary
    ? unknown
    : Holder extends readonly unknown[]
      ? Element<Holder, Key>
      : Holder extends string
        ? Element<string[], Key>
        : Holder extends object
          ? Property<Holder, Key>
          : undefined;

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

type IsKind<Value, Kind> = Kind extends Counted
  ? IsNumeric<Value>
  : Kind extends "list"
    ? Value extends Iterable<unknown>
      ? true
      : false
    : Value extends Callable
      ? false
      : true;

/** True among the results if some member of `Value` has the path. */
type Has<Value, Keys, Wanted extends Use> = unknown extends Value
  ? true
  : [Value] extends [null | undefined]
    ? [Value] extends [never]
      ? true
      : null extends Value
        ? true
        : false
    : Keys extends [infer Key, ...infer Rest]
      ? | Has<Child<NonNullable<Value>, Key>, Rest, Wanted>
        | HasWholePath<NonNullable<Value>, Wanted, Rest>
      : IsKind<NonNullable<Value>, Wanted["kind"]>;

type HasWholePath<Holder, Wanted extends Use, Rest> = Rest extends []
  ? false
  : Wanted["path"] extends keyof Holder | `.${keyof Holder & string}`
    ? Wanted["path"] extends `${string}${"." | "["}${string}`
      ? true
      : false
    : false;

type Root<Data, Keys> = Data extends Callable
  ? unknown
  : Keys extends []
    ? Data
    : Data extends string | number | bigint | boolean | null
      ? { 0: Data }
      : Data extends Date | Formattable
        ? Data | { 0: Data }
        : Data;

type Complaint<Wanted extends Use> = Wanted["kind"] extends Counted
  ? `${Wanted["path"]} (a number)`
  : Wanted["kind"] extends "list"
    ? `${Wanted["path"]} (a list)`
    : Wanted["path"];

type Faults<Data, Wanted> = Wanted extends Use
  ? true extends Has<Root<Data, Wanted["keys"]>, Wanted["keys"], Wanted>
    ? never
    : Complaint<Wanted>
  : never;

/** No data has this type, so the compiler's message shows the paths. */
export interface TemplateNeeds<Paths> {
  readonly "the template needs": Paths;
}

type Verdict<Paths> = [Paths] extends [never] ? unknown : TemplateNeeds<Paths>;

/** The uses one step further in. */
export type Beneath<Uses, Key> = Uses extends { keys: [Key, ...infer Rest] }
  ? { [Name in keyof Uses]: Name extends "keys" ? Rest : Uses[Name] }
  : never;

export type FirstKeys<Uses> = Uses extends { keys: [infer Key, ...unknown[]] } ? Key : never;

type Kinds<Uses> = Uses extends { keys: []; kind: infer Kind } ? Kind : never;

// The intersection makes errors print the members instead of this name.
type Fields<Uses> = { readonly [Key in FirstKeys<Uses> & string]: Inner<Beneath<Uses, Key>> } & {};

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

/** Data whose keys are not known passes whatever the template, even one of generic type. */
type Open<Data> = string extends keyof Data
  ? Data
  : [
        keyof Data,
        string extends Data ? true : false,
        [Data] extends [object] ? true : false,
      ] extends [never, false, true]
    ? Data
    : never;

type Accepted<Data, Uses> = [Uses] extends [never]
  ? Data
  : | (Data & Verdict<Faults<Data, Uses>>)
    | ([FirstKeys<Uses>] extends [never] ? never : Fields<Uses>);

/**
 * The type of the data parameter. The bare `Data` is what the compiler infers from. It cannot
 * judge a value of generic type by conditions, so such a value passes by having the shape `Fields`.
 */
export type Checked<Data, Uses> = [Data] extends [never] ? Data : Accepted<Data, Uses> | Open<Data>;
