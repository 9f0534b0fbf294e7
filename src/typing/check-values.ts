// Under `checkValues`: whether the type of each value suits its place. Each fault is a sentence with the path and the remedy.
import type { NamesWith } from "../formats/formatters/table";
import type { HasStandIn, NotInData, Unmet } from "./check-data";
import type { IsNamed, Present } from "./facts";
import type {
  FirstStep,
  FormatTakes,
  NameOf,
  ReadingStep,
  Taken,
  UsersFormatter,
} from "./format-takes";
import type { IsLiteral } from "./text";
import type { Item, Use } from "./uses";
import type { PlainlyAt, ValueAt } from "./value-at";
import type { Absent, Fitting, Misfit, SortOf } from "./value-sorts";

/** What a call's options and result mean for its values. These stand among its uses. A message is `shared` by its callers. */
export type Manner =
  "parts" | "query" | "compiled" | "shared" | "strict" | "custom format" | UsersFormatter<string>;

type MayBe<Sorts> = Absent extends Sorts ? "null or undefined" : Sorts & string;

/** `Allowed` are the absent sorts that this place takes. */
type Absence<
  Path extends string,
  Sorts,
  Allowed,
  Remedy extends string,
  Left = Exclude<Extract<Sorts, Absent>, Allowed>,
> = [Left] extends [never] ? never : `${Path} may be ${MayBe<Left>}; ${Remedy}`;

type ItemsOf<Value> =
  Value extends Iterable<infer Each> ? ([SortOf<Value>] extends ["list"] ? Each : never) : never;

/** The sorts that need no text: an element among parts, and bytes in a query. */
type Textless<Kind, How> = [Kind] extends ["bare"]
  ? "parts" extends How
    ? "object" | "bytes" | "function" | "promise"
    : "query" extends How
      ? "bytes"
      : never
  : never;

/** With no format, `strict` refuses a library's date, and a compiled message a Date. */
type NeedsFormat<Kind, How> = [Kind] extends ["bare"]
  ? "query" extends How
    ? never
    : ("strict" extends How ? "library time" : never) | ("compiled" extends How ? "date" : never)
  : never;

type Fits<Kind extends Taken, How> =
  Exclude<Fitting[Kind], NeedsFormat<Kind, How>> | Textless<Kind, How>;

/** A compiled message joins no list unless it has a format, or is rich text. */
type Joined<Wanted extends Use, How> = ["compiled", Wanted["format"]] extends [How, ""]
  ? "parts" extends How
    ? "list"
    : never
  : "list";

/** A format goes to each item of a list. A query takes null, and no list inside a list. */
type OfItems<
  Path extends string,
  Items,
  User extends string,
  Kind extends Taken,
  How,
  Sorts = SortOf<Items>,
> = Kind[] extends "any"[]
  ? never
  : | Absence<
        `an item of ${Path}`,
        Sorts,
        "query" extends How ? "null" : never,
        "write list each[<.:or(...)>]"
      >
    | (Exclude<
        Sorts,
        Absent | Fits<Kind, How> | ("query" extends How ? never : "list")
      > extends infer Odd
        ? Odd extends "object" | "list"
          ? `${Path} is a list of ${Odd}s; write list each[...] with their ${Odd extends "list" ? "items" : "properties"}`
          : Misfit<`an item of ${Path}`, Odd, User, Kind>
        : never);

type NoList<Path extends string, Value, User extends string> = unknown extends Value
  ? never
  : Value extends Iterable<unknown> | null | undefined
    ? never
    : [SortOf<Value>] extends [never]
      ? never
      : `${Path} is no list, which ${User} needs; pass an array, or Object.entries of an object`;

type KindOf<Wanted extends Use, How> = "custom format" extends How
  ? "any"
  : [FormatTakes<Wanted["format"], Extract<How, UsersFormatter<string>>>] extends [
        infer Kind extends Taken,
      ]
    ? [Kind, IsNamed] extends ["bare", Wanted["facts"]]
      ? "any"
      : Kind
    : never;

type TakesAbsent<Format extends string, How> = Format extends HasStandIn
  ? Absent
  : "query" extends How
    ? "null"
    : NameOf<FirstStep<Format>> extends NamesWith<{ keepsKinds: true }>
      ? "null"
      : never;

/** Rich text takes whatever its host does, which may be null, or children that were not given. */
type IsElement<Sorts, Kind, How> = ["parts", "object", Kind] extends [How, Sorts, "bare"]
  ? true
  : false;

type OfValue<
  Value,
  Wanted extends Use,
  How,
  Path extends string,
  Kind extends Taken = KindOf<Wanted, How>,
  Step extends string = FirstStep<Wanted["format"]>,
  Sorts = SortOf<"query" extends How ? Spread<Value> : Value>,
> =
  IsElement<Sorts, Kind, How> extends true
    ? never
    : | Absence<
          Path,
          Sorts,
          TakesAbsent<Wanted["format"], How>,
          "query" extends How
            ? "add default(null), or put an if around it"
            : "add or(...), or put an if around it"
        >
      | ([NameOf<Step>, Kind] extends [NamesWith<{ takes: "list" }>, Taken]
          ? UsersFormatter<NameOf<Step>> extends How
            ? never
            : NoList<Path, Value, NameOf<Step>>
          : Misfit<
              Path,
              Exclude<Sorts, Absent | Joined<Wanted, How> | Fits<Kind, How>>,
              ReadingStep<Wanted["format"]>,
              Kind
            >)
      | OfItems<
          Path,
          ItemsOf<"query" extends How ? Spread<Value> : Value>,
          ReadingStep<Wanted["format"]>,
          Kind,
          How
        >;

/** A query spreads any list, such as the keys of a Map. */
type Spread<Value> = Value extends string | ArrayBufferView
  ? Value
  : Value extends Iterable<infer Each>
    ? Each[]
    : Value;

type OfOne<
  Value,
  Path extends string,
  User extends string,
  Kind extends Taken,
  Allowed,
  Remedy extends string,
> =
  | Absence<Path, SortOf<Value>, Allowed, Remedy>
  | Misfit<Path, Exclude<SortOf<Value>, Absent | Fitting[Kind]>, User, Kind>;

type AroundIt = "put an if around it";

/** `empty[…]` takes null, but a missing list is an error there too. */
type OfList<Value, Path extends string, Labels, How> =
  | Absence<
      Path,
      SortOf<Value>,
      "undefined" | ("empty" extends Labels ? "null" : never),
      `add an empty[...] branch, or ${AroundIt}`
    >
  | Absence<Path, SortOf<Value>, "null", AroundIt>
  | NoList<Path, Value, "list">
  | ("each" extends Labels
      ? never
      : OfItems<
          Path,
          Value extends Iterable<infer Each> ? Each : never,
          "list",
          "custom format" extends How ? "any" : "bare",
          How
        >);

type Literals<Value> = Value extends string | number | bigint | boolean ? `${Value}` : string;

type IsSeveral<Texts, All = Texts> = Texts extends unknown
  ? [All] extends [Texts]
    ? false
    : true
  : never;

/** One literal alone is what inline data has, and says nothing of other calls. */
type OfLabel<Texts extends string, Path extends string, Label extends string> = [Label] extends [
  Texts,
]
  ? never
  : [IsSeveral<Texts>, Texts extends unknown ? IsLiteral<Texts> : never] extends [true, true]
    ? [true] extends [IsSeveral<Texts>]
      ? [`${Path} is never ${Label}; write one of`, Texts]
      : never
    : never;

/** Whether a path goes through a list that is written inline, whose items have only the literals that they happen to hold. */
type IsInTuple<Data, Keys> = Keys extends `${infer List}.${Item}${string}`
  ? PlainlyAt<Data, List> extends readonly [unknown, ...unknown[]]
    ? true
    : false
  : false;

/** An inner `<.>` or a name is shown by the path that it stands for. */
type Shown<Wanted extends Use> = Wanted["path"] extends `.${string}`
  ? Wanted["keys"] extends ""
    ? "."
    : ShownKeys<Wanted["keys"]>
  : Wanted["path"];

type ShownKeys<Keys extends string> = Keys extends `${infer List}.${Item}${infer Rest}`
  ? `${List}${Item}${ShownKeys<Rest>}`
  : Keys;

interface Judged<
  Data,
  Wanted extends Use,
  How,
  Value = ValueAt<Data, Wanted>,
  Path extends string = Shown<Wanted>,
> {
  value: OfValue<Value, Wanted, How, Path>;
  plural: OfOne<Value, Path, "plural", "number", never, AroundIt>;
  ordinal: OfOne<Value, Path, "ordinal", "number", never, AroundIt>;
  sum: OfOne<Value, Path, "sum", "number", never, "put where(...) before sum">;
  argument: OfOne<Value, Path, "an argument", Extract<Wanted["format"], Taken>, never, AroundIt>;
  "stand-in": Absence<
    Path,
    SortOf<Value>,
    ["query", Wanted["format"]] extends [How, "default"] ? "null" : never,
    "add another or(...) after it"
  >;
  compared: Misfit<
    Path,
    Exclude<SortOf<Value>, Absent | "list" | Fitting[Extract<Wanted["format"], Taken>]>,
    "a comparison",
    "text"
  >;
  if: [SortOf<Value>] extends ["function" | "promise"]
    ? Misfit<Path, SortOf<Value>, "if", "any">
    : never;
  label: IsInTuple<Data, Wanted["keys"]> extends true
    ? never
    : unknown extends Value
      ? never
      : OfLabel<Literals<NonNullable<Value>>, Path, Wanted["format"]>;
  "whole select": OfOne<
    Value,
    Path,
    "select",
    "label" extends Wanted["format"] ? "text" : "any",
    "null" extends Wanted["format"] ? Absent : never,
    `add a null[...] branch, or ${AroundIt}`
  >;
  "whole list": OfList<Value, Path, Wanted["format"], How>;
}

type FaultOf<Data, Wanted extends Use, How> = Wanted["kind"] extends keyof Judged<Data, Wanted, How>
  ? Judged<Data, Wanted, How>[Wanted["kind"]]
  : never;

/** Where only the data itself may be absent, the remedy lies before the call. */
type Blamed<Data, Wanted extends Use, How, Fault = FaultOf<Data, Wanted, How>> = [Fault] extends [
  never,
]
  ? never
  : [Extract<Data, null | undefined>] extends [never]
    ? Fault
    : [FaultOf<NonNullable<Data>, Wanted, How>] extends [never]
      ? `the data for ${Wanted["path"]} may be ${MayBe<Extract<SortOf<Data>, Absent>>}; test it before the call`
      : FaultOf<NonNullable<Data>, Wanted, How>;

type Primitive = string | number | bigint;

/** The types that surely do in a place. Most values are one of them, and need no more work. */
type Plain<Kind, Format extends string, All> = Kind extends "value"
  ? Format extends ""
    ? Primitive | boolean | ("compiled" extends All ? never : Date)
    : NameOf<FirstStep<Format>> extends NamesWith<{ takes: "list" }>
      ? never
      : PlainFor<FormatTakes<Format>>
  : Kind extends "plural" | "ordinal"
    ? number | bigint
    : Kind extends "if" | "compared"
      ? Primitive
      : never;

type PlainFor<Kind> = Kind extends "date"
  ? string | Date
  : Kind extends "duration"
    ? string
    : Primitive;

/** Where the reader has lost its way, the value is taken to be there. */
type Trusting<Wanted extends Use> = string extends Wanted["facts"]
  ? Use<
      Wanted["keys"],
      Wanted["path"],
      Wanted["kind"],
      Wanted["format"],
      Wanted["where"],
      Present<Wanted["keys"]>
    >
  : Wanted;

/** A caller of a message may hold only some of the values that it has labels for. A slip would leave one of those with none. */
type IsCovered<Data, Wanted extends Use, All> = ["shared", Wanted["kind"]] extends [All, "label"]
  ? [Literals<NonNullable<ValueAt<Data, Wanted>>>] extends [
      Extract<All, Use<Wanted["keys"], string, "label">>["format"],
    ]
    ? true
    : false
  : false;

/** A path that the data lacks is reported as it is without `checkValues`. One that it has gets the fault of its value. */
type Examined<Data, Wanted extends Use, All, Lacking = Unmet<Data, Wanted, All>> = true extends (
  Wanted["keys"] extends NotInData ? true : IsCovered<Data, Wanted, All>
)
  ? never
  : [Lacking] extends [never]
    ? Blamed<Data, Trusting<Wanted>, Extract<All, Manner>>
    : [SortOf<ValueAt<NonNullable<Data>, Trusting<Wanted>>>] extends [Absent]
      ? Lacking
      : [Blamed<Data, Trusting<Wanted>, Extract<All, Manner>>] extends [never]
        ? Lacking
        : Blamed<Data, Trusting<Wanted>, Extract<All, Manner>>;

export type Faults<Data, Uses, All = Uses> = Uses extends Use
  ? PlainlyAt<Data, Uses["keys"]> extends Plain<Uses["kind"], Uses["format"], All>
    ? never
    : Examined<Data, Uses, All>
  : never;
