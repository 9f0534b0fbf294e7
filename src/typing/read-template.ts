// A literal template, read by the compiler into its uses. It follows the real parser on sound
// templates and gives `Unread` for all else. Every condition costs compile time, so each state
// hands on to the next instead of returning, and an ordinary placeholder meets about six.
import type { IsNamed } from "./facts";
import type { Argument, Filtered, Kept, Summed } from "./read-arguments";
import type { Closed, Opened, OpenedBy } from "./read-branches";
import type { Past, Tests, UsesIn, WithoutQuoted } from "./read-labels";
import type { ItemReads, KeepsItems, NamedSubject, WithName } from "./read-let";
import type {
  BeforeArgument,
  InInclude,
  ReadFormat,
  ReadPath,
  SkipArgument,
  ToFormat,
} from "./read-placeholder";
import type { FromRoot, Guards, Inside, Join, Keyword, NewScope, Scope, TopScope } from "./scope";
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
import type { Item, Unread, Use } from "./uses";

type InText<Text, In extends Scope, Uses, Fuel> = Fuel extends `.${infer Left}`
  ? In["skips"] extends true
    ? Text extends `${string}${In["open"]}${infer Rest}`
      ? AtOpener<Rest, In, Uses, Left>
      : Uses
    : In["where"] extends "top"
      ? Text extends `${infer Words}${In["open"]}${infer Rest}`
        ? Words extends BlockEnd<In>
          ? Unread
          : AtOpener<Rest, In, Uses, Left>
        : Text extends BlockEnd<In>
          ? Unread
          : Uses
      : Text extends `${infer Words}${In["close"]}${infer Rest}`
        ? Words extends `${infer Head}${In["open"]}${infer Start}`
          ? AtOpener<`${Start}${In["close"]}${Rest}`, Past<Head, In>, Uses | UsesIn<Head, In>, Left>
          : AtCloser<TrimEnd<Words>, Rest, Past<Words, In>, Uses | UsesIn<Words, In>, Left>
        : Unread
  : Unread;

/** Where a closer may be text, one of these outside all blocks shows that an earlier one was. */
type BlockEnd<In extends Scope> = Holding<`]${"" | Space}${In["close"]}`>;

/** In a block, a closer is text, half of an escape or the block's end. After a bracket, a pair could be either. */
type AtCloser<Words, Rest, In extends Scope, Uses, Fuel> = Words extends `${string}]`
  ? Rest extends `${In["close"]}${string}`
    ? Unread
    : InText<Rest, In["outer"], Uses | Closed<In>, Fuel>
  : In["rules"]["closerIsText"] extends true
    ? InText<Rest, In, Uses, Fuel>
    : Rest extends `${In["close"]}${infer Next}`
      ? InText<Next, In, Uses, Fuel>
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
        : InText<Rest, In, Uses | Use<Path, Path, "value", Format, In["where"], In["facts"]>, Fuel>
    : Body extends In["shapes"]["untidy"]
      ? Body extends "."
        ? InText<Rest, In, Uses | Use<In["base"], ".", "value", "", In["where"], In["facts"]>, Fuel>
        : AtUntidy<Text, Body, In, Uses, Fuel>
      : InText<Rest, In, Uses | Use<Body, Body, "value", "", In["where"], In["facts"]>, Fuel>
  : Text extends `${In["open"]}${infer Rest}`
    ? InText<Rest, In, Uses, Fuel>
    : Unread;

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
      : Text extends `let ${infer Name}=${infer Value}`
        ? TrimEnd<TrimStart<Name>> extends
            "" | Holding<Space | Quote | In["close"] | "." | ":" | "," | "[">
          ? AtPath<Text, In, Uses, Fuel>
          : AtLet<TrimEnd<TrimStart<Name>>, NamedSubject<TrimStart<Value>, In>, In, Uses, Fuel>
        : AtPath<Text, In, Uses, Fuel>;

/** `Subject` is as `NamedSubject` gives it. A name for a path is checked where it is used, so the path itself need only be declared. */
type AtLet<Name extends string, Subject, In extends Scope, Uses, Fuel> = Subject extends [
  infer Keys extends string,
  infer Path extends string,
  infer Text extends string,
]
  ? WithInputs<ToFormat<Text, In["close"]>, In> extends [
      infer Format extends string,
      infer Rest,
      infer Inputs,
    ]
    ? TrimStart<Format> extends Keyword | `${Keyword}${Space | "("}${string}`
      ? Unread
      : InText<
          Rest,
          WithName<
            In,
            [Name, KeepsItems<Format> extends true ? Keys : never],
            Kept<Text, Keys, In>
          >,
          | Uses
          | Inputs
          | (Format extends ""
              ? Use<Keys, Path, "if", "", Inside<In>>
              : Use<Keys, Path, "value", Format, In["where"], In["facts"] | IsNamed>)
          | Summed<Format, Keys, Path, In>
          | ItemReads<Format, Keys, Path, In>
          | Filtered<Format, Text, Keys, Path, In>,
          Fuel
        >
    : Unread
  : Unread;

/** Placeholders in a comment nest. An escape or a block in one is not followed. */
type AtComment<Text, In extends Scope, Uses, Fuel> = Fuel extends `.${infer Left}`
  ? Text extends `${infer Body}${In["close"]}${infer Rest}`
    ? Body extends `${string}${In["open"]}${infer Inner}`
      ? Inner extends Holding<In["open"] | Quote | "[" | "//">
        ? Unread
        : AtComment<Rest, In, Uses, Left>
      : Rest extends `${In["close"]}${string}`
        ? Unread
        : InText<Rest, In, Uses, Left>
    : Unread
  : Unread;

type AtCondition<Text extends string, In extends Scope, Uses, Fuel> =
  After<TrimStart<Text>, "if"> extends `${infer Written}then[${infer Rest}`
    ? WithoutQuoted<Written> extends infer Condition extends string
      ? Condition extends Holding<In["open"] | In["close"] | ":">
        ? Unread
        : InText<
            Rest,
            NewScope<In["rules"], In["base"], Inside<In>, In, In["names"], OpenedBy<Written, In>>,
            Uses | Tests<Condition, In, Inside<In>>,
            Fuel
          >
      : Unread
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
    ? InText<Rest, In, Uses | Use<Keys, Path, Kind, "", In["where"], In["facts"]>, Fuel>
    : WithInputs<Text, In, Path extends `@${string}(${string}` ? InInclude : ""> extends [
          infer Format extends string,
          infer Rest,
          infer Inputs,
        ]
      ? InText<
          Rest,
          In,
          | Uses
          | Inputs
          | Use<Keys, Path, Kind, Format, In["where"], In["facts"]>
          | Summed<Format, Keys, Path, In>
          | Filtered<Format, Text, Keys, Path, In>,
          Fuel
        >
      : Unread
  : // Where one string opens and closes, a block's end looks like a placeholder's start.
    In["open"] extends In["close"]
    ? Unread
    : AtBranches<
        SkipArgument<After<TrimStart<Text>, Kind>>,
        Within<Kind, Keys, In, Opened<Kind, Keys, Path, After<TrimStart<Text>, Kind>, In>>,
        Uses | Use<Keys, Path, Kind, "", Own<Kind, In>, In["facts"]>,
        Fuel
      >;

/** A list may have no branch. */
type AtBranches<
  Text extends string,
  In extends Scope,
  Uses,
  Fuel,
> = Text extends In["shapes"]["mayEnd"]
  ? TrimStart<Text> extends `${In["close"]}${infer Rest}`
    ? InText<Rest, In["outer"], Uses | Closed<In>, Fuel>
    : InText<Text, In, Uses, Fuel>
  : InText<Text, In, Uses, Fuel>;

type Within<Kind, Keys extends string, In extends Scope, Inner extends Guards> = NewScope<
  In["rules"],
  Kind extends "list" ? Join<Keys, `.${Item}`> : Kind extends "if" ? In["base"] : Keys,
  Own<Kind, In> extends "fallback" ? "fallback" : "branch",
  In,
  In["names"],
  Inner
>;

/** Where a block's own path stands. Programs rely on `<a:if …>` to take data without `a`, so only `strict` asks for it. */
type Own<Kind, In extends Scope> = Kind extends "if"
  ? In["rules"]["isStrict"] extends true
    ? Inside<In>
    : "fallback"
  : In["where"];

/** `[format, rest, uses]`, with the uses of the placeholders among its arguments. */
type WithInputs<
  Text extends string,
  In extends Scope,
  Read extends string = "",
  Inputs = never,
  Fuel = "........",
> = [ReadFormat<Text, In["close"], Read>, Fuel] extends [
  [infer Format extends string, infer Rest extends string],
  `.${infer Left}`,
]
  ? Format extends `${infer Head}${In["open"]}${infer Input}`
    ? TrimEnd<Head> extends BeforeArgument
      ? ReadPath<`${TrimStart<Input>}:`, In["open"], In["close"]> extends [
          infer Keys extends string,
          infer Path extends string,
          ":",
        ]
        ? WithInputs<
            Rest,
            In,
            `${Head}""`,
            | Inputs
            | Use<FromRoot<Keys, Path, In>, Path, "if", "", Inside<In>>
            | Argument<Head, Rest, FromRoot<Keys, Path, In>, Path, In>,
            Left
          >
        : false
      : [Format, Rest, Inputs]
    : [Format, Rest, Inputs]
  : false;

/** A union of `Use`, or `Unread`. */
export type ReadTemplate<
  Text extends string,
  Delimiters = ["<", ">"],
  CloserIsText = false,
  IsStrict = false,
  Top = TopScope<Delimiters, CloserIsText, IsStrict>,
> = Top extends Scope
  ? Text extends unknown
    ? IsLiteral<Text> extends true
      ? InText<Text, Top, never, Fuel160>
      : Unread
    : never
  : Unread;
