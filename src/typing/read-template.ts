// A literal template, read by the compiler into its uses. It follows the real parser on sound
// templates and gives `Unread` for all else. Every condition costs compile time, so each state
// hands on to the next instead of returning, and an ordinary placeholder meets about six.
import type { ReadFormat, ReadPath, SkipArgument, ToFormat } from "./read-placeholder";
import type {
  After,
  Fuel160,
  Holding,
  IsLiteral,
  Quote,
  ReadQuoted,
  Space,
  TrimEnd,
  TrimStart,
} from "./text";
import type { Item, Position, Unread, Use } from "./uses";

/** The delimiters and the innermost block. */
interface Scope {
  open: string;
  close: string;
  /** The keys of `<.>`. */
  base: string;
  where: Position;
  outer: Scope;
  shapes: Shapes<string, string>;
}

interface NewScope<Open extends string, Close extends string, Base, Where, Outer> {
  open: Open;
  close: Close;
  base: Base;
  where: Where;
  outer: Outer;
  shapes: Shapes<Open, Close>;
}

type Keyword = "plural" | "ordinal" | "select" | "list" | "if";
type Join<Base extends string, Keys extends string> = Base extends ""
  ? After<Keys, ".">
  : `${Base}${Keys}`;

type FourDots = `${string}.${string}.${string}.${string}.${string}`;

/** The compiler builds an interface's members once, but a union in a condition on every turn. */
interface Shapes<Open extends string, Close extends string> {
  /** A path that is more than names and dots, or so long that only the reader with fuel may take it. */
  untidy:
    | `${FourDots}.${FourDots}`
    | ""
    | `${"." | "//"}${string}`
    | Holding<Open | Space | Quote | "[" | ",">;
  /** A format that is more than text up to the closer. */
  involved: `${Keyword | Space}${string}` | Holding<Quote>;
  block: `${Keyword}${Space | "(" | Close}${string}`;
  nullBranch: Holding<"null[" | "null [" | "null," | "null|">;
  emptyBranch: Holding<"empty[" | "empty [">;
  /** A branch in which a name may stand for an item, or `<.>` for a count. */
  namingBranch: Holding<"each(" | "more(">;
}

type InText<Text, In extends Scope, Uses, Fuel> = Fuel extends `.${infer Left}`
  ? In["where"] extends "top"
    ? Text extends `${string}${In["open"]}${infer Rest}`
      ? AtOpener<Rest, In, Uses, Left>
      : Uses
    : Text extends `${infer Words}${In["close"]}${infer Rest}`
      ? Words extends `${infer Head}${In["open"]}${infer Start}`
        ? AtOpener<`${Start}${In["close"]}${Rest}`, Past<Head, In>, Uses | Nullable<Head, In>, Left>
        : AtCloser<TrimEnd<Words>, Rest, Past<Words, In>, Uses | Nullable<Words, In>, Left>
      : Unread
  : Unread;

type Nullable<Words, In extends Scope> = Words extends In["shapes"]["nullBranch"]
  ? Use<In["base"], never, "nullable", "", "fallback">
  : never;

/** The scope after some of a block's text. Text that looks like a label can only loosen the check. */
type Past<Words, In extends Scope> = Words extends In["shapes"][
  "nullBranch" | "emptyBranch" | "namingBranch"]
  ? [Words, Words extends In["shapes"]["namingBranch"] ? true : false] extends [
      Holding<`${"null" | "empty"}${string}]${string}${"other" | "each"}[`>,
      false,
    ]
    ? Resumed<In>
    : NewScope<In["open"], In["close"], In["base"], "fallback", In["outer"]>
  : In["where"] extends "branch"
    ? In
    : Words extends `${string}]${"" | Space}${"other" | "each"}[${string}`
      ? Resumed<In>
      : In;

type Inside<Outer> = Outer extends { where: "fallback" } ? "fallback" : "branch";
type Resumed<In extends Scope> = NewScope<
  In["open"],
  In["close"],
  In["base"],
  Inside<In["outer"]>,
  In["outer"]
>;

/** In a block, a closer is half of an escape or the block's end. After a bracket, a pair could be either. */
type AtCloser<
  Words,
  Rest,
  In extends Scope,
  Uses,
  Fuel,
> = Rest extends `${In["close"]}${infer Next}`
  ? Words extends `${string}]`
    ? Unread
    : InText<Next, In, Uses, Fuel>
  : Words extends "" | `${string}]`
    ? InText<Rest, In["outer"], Uses, Fuel>
    : Unread;

type AtOpener<
  Text extends string,
  In extends Scope,
  Uses,
  Fuel,
> = Text extends `${infer Body}${In["close"]}${infer Rest}`
  ? Body extends `${infer Path}:${infer Format}`
    ? Path extends In["shapes"]["untidy"]
      ? AtUntidy<Text, Path, In, Uses, Fuel>
      : Format extends In["shapes"]["involved"]
        ? AtFormat<`${Format}${In["close"]}${Rest}`, Path, Path, In, Uses, Fuel>
        : InText<Rest, In, Uses | Use<Path, Path, "value", Format, In["where"]>, Fuel>
    : Body extends In["shapes"]["untidy"]
      ? Body extends "."
        ? InText<Rest, In, Uses | Use<In["base"], ".", "value", "", In["where"]>, Fuel>
        : AtUntidy<Text, Body, In, Uses, Fuel>
      : InText<Rest, In, Uses | Use<Body, Body, "value", "", In["where"]>, Fuel>
  : Text extends `${In["open"]}${infer Rest}`
    ? InText<Rest, In, Uses, Fuel>
    : Unread;

type FromRoot<Keys extends string, Path, In extends Scope> = Join<
  Path extends `.${string}` ? In["base"] : "",
  Keys
>;

/** An index after a name is common enough for a short cut; `Subject` is the text up to the colon or closer. */
type AtUntidy<Text extends string, Subject extends string, In extends Scope, Uses, Fuel> = (
  Subject extends `${infer Head}[${infer Index}]${infer Tail}` ? `${Head}.${Index}${Tail}` : ""
) extends infer Keys extends string
  ? Keys extends In["shapes"]["untidy"]
    ? AtSubject<Text, In, Uses, Fuel>
    : AtFormat<
        Text extends `${Subject}:${infer Format}` ? Format : After<Text, Subject>,
        Keys,
        Subject,
        In,
        Uses,
        Fuel
      >
  : never;

type AtSubject<
  Text extends string,
  In extends Scope,
  Uses,
  Fuel,
> = Text extends `${In["open"]}${infer Rest}`
  ? InText<Rest, In, Uses, Fuel>
  : TrimStart<Text> extends `//${string}`
    ? AtComment<Text, In, Uses, Fuel>
    : TrimStart<Text> extends `if${Space | "("}${string}then${string}[${string}`
      ? AtCondition<Text, In, Uses, Fuel>
      : AtPath<Text, In, Uses, Fuel>;

/** One with placeholders inside it, or an escape, is not followed. */
type AtComment<
  Text,
  In extends Scope,
  Uses,
  Fuel,
> = Text extends `${infer Body}${In["close"]}${infer Rest}`
  ? Body extends Holding<In["open"]>
    ? Unread
    : Rest extends `${In["close"]}${string}`
      ? Unread
      : InText<Rest, In, Uses, Fuel>
  : Unread;

/** What a condition reads may be absent, so only its branches are followed. */
type AtCondition<
  Text extends string,
  In extends Scope,
  Uses,
  Fuel,
> = Text extends `${infer Condition}then[${infer Rest}`
  ? Condition extends Holding<In["open"] | In["close"] | ":">
    ? Unread
    : InText<Rest, NewScope<In["open"], In["close"], In["base"], "fallback", In>, Uses, Fuel>
  : Unread;

type AtPath<Text extends string, In extends Scope, Uses, Fuel> =
  TrimStart<Text> extends `"${string}`
    ? ReadQuoted<TrimStart<Text>> extends [string, infer Rest extends string]
      ? AtFormat<ToFormat<Rest, In["close"]>, never, never, In, Uses, Fuel>
      : Unread
    : ReadPath<TrimStart<Text>, In["open"], In["close"]> extends [
          infer Keys extends string,
          infer Path extends string,
          infer Rest extends string,
        ]
      ? AtFormat<ToFormat<Rest, In["close"]>, FromRoot<Keys, Path, In>, Path, In, Uses, Fuel>
      : Unread;

type KeywordOf<
  Text,
  In extends Scope,
  Word extends Keyword = Keyword,
> = Text extends In["shapes"]["block"]
  ? Word extends unknown
    ? Text extends `${Word}${string}`
      ? Word
      : never
    : never
  : "value";

/** At a format, or at the closer where there is none. */
type AtFormat<
  Text extends string,
  Keys extends string,
  Path extends string,
  In extends Scope,
  Uses,
  Fuel,
  Kind extends string = KeywordOf<TrimStart<Text>, In>,
> = Kind extends "value"
  ? Text extends `${In["close"]}${infer Rest}`
    ? InText<Rest, In, Uses | Use<Keys, Path, Kind, "", In["where"]>, Fuel>
    : ReadFormat<Text, In["close"]> extends [infer Format extends string, infer Rest]
      ? InText<Rest, In, Uses | Use<Keys, Path, Kind, Format, In["where"]>, Fuel>
      : Unread
  : // Where one string opens and closes, a block's end looks like a placeholder's start.
    In["open"] extends In["close"]
    ? Unread
    : InText<
        SkipArgument<After<TrimStart<Text>, Kind>>,
        NewScope<
          In["open"],
          In["close"],
          Kind extends "list" ? Join<Keys, `.${Item}`> : Kind extends "if" ? In["base"] : Keys,
          Kind extends "if" ? "fallback" : Inside<In>,
          In
        >,
        Uses | Use<Keys, Path, Kind, "", Kind extends "if" ? "fallback" : In["where"]>,
        Fuel
      >;

/** The outermost scope; false for delimiters that overlap each other or the grammar. */
type TopScope<Delimiters> = Delimiters extends readonly [
  infer Open extends string,
  infer Close extends string,
]
  ? false extends IsLiteral<Open> | IsLiteral<Close>
    ? false
    : `${Open}${Close}` extends Holding<
          "[" | "]" | "(" | ")" | "." | "," | ":" | "|" | Quote | Space
        >
      ? false
      : [Open extends Holding<Close> ? 1 : 0, Close extends Holding<Open> ? 1 : 0] extends
            [0, 0] | [1, 1]
        ? NewScope<Open, Close, "", "top", never>
        : false
  : false;

/** A union of `Use`, or `Unread`. */
export type ReadTemplate<
  Text extends string,
  Delimiters = ["<", ">"],
  Top = TopScope<Delimiters>,
> = Top extends Scope
  ? Text extends unknown
    ? IsLiteral<Text> extends true
      ? InText<Text, Top, never, Fuel160>
      : Unread
    : never
  : Unread;
