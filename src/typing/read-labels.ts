// What a block's text between two placeholders says: which branch is open after it, and what its conditions test.
import type { Guarded } from "./read-branches";
import type { NoPath, ReadPath } from "./read-placeholder";
import type { FromRoot, Inside, NewScope, Scope } from "./scope";
import type {
  After,
  Before,
  Fuel40,
  Holding,
  Quote,
  ReadQuoted,
  Space,
  Swap,
  TrimEnd,
  TrimStart,
} from "./text";
import type { Position, Use } from "./uses";

type Rescoped<In extends Scope, Where extends Position, Names extends Scope["names"]> = NewScope<
  In["rules"],
  In["base"],
  Where,
  In["outer"],
  Names,
  In["guards"]
>;

/** The first name is the item. The second is its position, which is not in the data. */
type NamesOf<
  Given extends string,
  Base extends string,
> = Given extends `${infer Item},${infer Position}`
  ? [TrimEnd<TrimStart<Item>>, Base] | [TrimEnd<TrimStart<Position>>, never]
  : [TrimEnd<TrimStart<Given>>, Base];

type WithNames<In extends Scope, Names extends Scope["names"]> = Rescoped<
  In,
  Inside<In["outer"]>,
  Names | Exclude<In["outer"]["names"], [Names[0], string]>
>;

/** The scope after some of a block's text. */
export type Past<Words extends string, In extends Scope> = Guarded<
  Words,
  In,
  PastLabels<Words, In>
>;

/** Text that looks like a label can only loosen the check of paths. */
type PastLabels<Words, In extends Scope> = Words extends In["shapes"]["withLabel"]
  ? Words extends `${string}each(${infer Names})[${infer Rest}`
    ? Rest extends In["shapes"]["withLabel"]
      ? Rescoped<In, "fallback", In["names"]>
      : WithNames<In, NamesOf<Names, In["base"]>>
    : [Words, Words extends Holding<"each(" | "more("> ? true : false] extends [
          Holding<`${"null" | "empty"}${string}]${string}${"other" | "each"}[`>,
          false,
        ]
      ? Rescoped<In, Inside<In["outer"]>, In["names"]>
      : Rescoped<In, "fallback", In["names"]>
  : In["where"] extends "branch"
    ? In
    : Words extends `${string}]${"" | Space}${"other" | "each"}[${string}`
      ? Rescoped<In, Inside<In["outer"]>, In["names"]>
      : In;

/** The mark of a `null` branch, and the paths that each `else if` tests. */
export type UsesIn<Words, In extends Scope> = Words extends In["shapes"]["withUses"]
  ? | (Words extends In["shapes"]["nullBranch"]
        ? Use<In["base"], never, "nullable", "", "fallback">
        : never)
    | LaterTests<Words, In>
  : never;

type LaterTests<Words, In extends Scope, Fuel = Fuel40> = [Words, Fuel] extends [
  `${infer Head}else if${infer Condition}then[${infer Rest}`,
  `.${infer Left}`,
]
  ? | (TrimEnd<Head> extends `${string}]`
        ? Tests<WithoutQuoted<Condition>, In, Inside<In["outer"]>>
        : never)
    | LaterTests<Rest, In, Left>
  : never;

/** Each quoted text becomes a NUL. False where one is not closed. */
export type WithoutQuoted<Text extends string, Fuel = Fuel40> =
  Text extends Holding<Quote>
    ? Before<Before<Text, '"'>, "'"> extends infer Head extends string
      ? [ReadQuoted<After<Text, Head>>, Fuel] extends [
          [string, infer Rest extends string],
          `.${infer Left}`,
        ]
        ? WithoutQuoted<`${Head}\0${Rest}`, Left>
        : false
      : never
    : Text;

type WordsOf<Text, Found = never, Fuel = Fuel40> = Fuel extends `.${infer Left}`
  ? Text extends `${infer Word} ${infer Rest}`
    ? WordsOf<TrimStart<Rest>, Found | TrimEnd<Word>, Left>
    : Found | Text
  : Found;

type TestOf<Word, In extends Scope, Where extends Position> = Word extends NoPath
  ? never
  : ReadPath<`${Word & string}:`, In["open"], In["close"]> extends [
        infer Keys extends string,
        infer Path extends string,
        ":",
      ]
    ? Use<FromRoot<Keys, Path, In>, Path, "if", "", Where>
    : never;

/** The paths that a condition tests. It has been through `WithoutQuoted`. */
export type Tests<Condition, In extends Scope, Where extends Position> = Condition extends string
  ? TestOf<WordsOf<Swap<Swap<Swap<Condition, "(", " ">, ")", " ">, "\n", " ">>, In, Where>
  : never;
